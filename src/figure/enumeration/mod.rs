//! Coset enumeration as it happens: the tables and the diagram at each step, and a chart of the whole run.

mod graph;
pub mod history;
mod narration;
pub mod replay;
mod tables;
#[cfg(test)]
mod tests;

use kurbo::{Rect, Size};

use super::frame::Frame;
use super::scene::{Ink, Scene};
use replay::{Cause, Entry, Event, Replay, Table};

/// In a narrower frame the diagram stands above the tables.
const LEAST_SIDE_BY_SIDE: f64 = 620.0;

/// What one step shows.
struct Moment<'a> {
    replay: &'a Replay,
    table: Table<'a>,
    event: Option<Event>,
    cause: Option<Cause>,
}

impl Moment<'_> {
    /// A coincidence is shown while both of its cosets are still there, unless it is the last word.
    fn new(replay: &Replay, step: usize) -> Moment<'_> {
        let (event, cause) = (replay.event(step), replay.cause(step));
        match event {
            Some(Event::Coincidence { .. }) if step == replay.events.len() => {
                Moment { replay, table: replay.table(step), event: None, cause: None }
            }
            Some(Event::Coincidence { .. }) => Moment { replay, table: replay.table(step - 1), event, cause },
            _ => Moment { replay, table: replay.table(step), event, cause },
        }
    }

    fn ink(&self) -> Ink {
        match self.event {
            Some(Event::Deduction(_)) => Ink::Good,
            Some(Event::Coincidence { .. }) => Ink::Warm,
            _ => Ink::Accent,
        }
    }

    fn is_new(&self, entry: Entry) -> bool {
        matches!(self.event, Some(Event::Definition(new) | Event::Deduction(new)) if self.replay.same(new, entry))
    }

    fn merges(&self, coset: usize) -> bool {
        matches!(self.event, Some(Event::Coincidence { kept, lost }) if coset == kept || coset == lost)
    }
}

pub fn scene(replay: &Replay, step: usize, frame: &Frame) -> Scene {
    let (moment, room) = (Moment::new(replay, step), frame.size.to_rect().inset(-6.0));
    let (tables, graph) = if frame.size.width < LEAST_SIDE_BY_SIDE {
        let y = room.y0 + room.height() * 0.56;
        (Rect { y0: y, ..room }, Rect { y1: y, ..room })
    } else {
        let x = room.x0 + tables::natural(&moment).0.min(room.width() * 0.62);
        (Rect { x1: x, ..room }, Rect { x0: x, ..room })
    };
    let items = [tables::items(&moment, tables), graph::items(&moment, graph)].concat();
    Scene { items, ..Scene::new(frame.size, "Coset enumeration", replay.sentence(step)) }
}

/// The last step, at a size that shows every row.
pub fn alone(replay: &Replay) -> Scene {
    let last = replay.events.len();
    let (width, height) = tables::natural(&Moment::new(replay, last));
    let size = Size::new((width / 0.6).clamp(width.min(1500.0) + 420.0, 2400.0), height.max(360.0) + 13.0);
    scene(replay, last, &Frame::new(size))
}
