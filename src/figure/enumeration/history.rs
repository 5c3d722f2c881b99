//! A whole enumeration: how it stands, in a line, and a chart of its live cosets over time.

use kurbo::Rect;

use crate::figure::chart::{self, Series};
use crate::figure::formula::{count, number};
use crate::figure::frame::Frame;
use crate::figure::scene::{Anchor, Ink, Label, Scene, Shape};
use crate::query::answer::Cosets;

/// Why there is no index yet.
#[derive(Clone, Copy, PartialEq)]
pub enum Pending {
    Running,
    AtLimit,
    Cancelled,
}

/// The verdict, and a remark on it. Only the abelianisation can call a group infinite.
pub fn standing(found: &Cosets, over_subgroup: bool, pending: Pending) -> (String, String) {
    let live = count(found.live, "coset");
    let verdict = match (found.index, pending) {
        (Some(index), _) if over_subgroup => format!("Index {}", number(index)),
        (Some(index), _) => format!("Order {}", number(index)),
        (None, Pending::Running) => format!("Enumerating: {live} so far"),
        (None, Pending::AtLimit) => format!("Not finished after {live}"),
        (None, Pending::Cancelled) => format!("Cancelled after {live}"),
    };
    let infinite = found.abelianisation.as_ref().is_some_and(|abelian| abelian.rank > 0);
    let remark = match (found.index, infinite) {
        (Some(_), _) => format!("The table closed with {} defined.", count(found.defined as usize, "coset")),
        (None, true) if over_subgroup => {
            "The abelianisation proves the group infinite; the index may be finite.".into()
        }
        (None, true) => "The abelianisation proves the group infinite.".into(),
        (None, false) if pending == Pending::Running => String::new(),
        (None, false) => "That leaves open whether the table would ever close.".into(),
    };
    (verdict, remark)
}

pub fn summary(found: &Cosets) -> String {
    format!("At most {}; {} defined", number(found.peak), number(found.defined as usize))
}

/// `now` is a step to mark, counted in definitions and coincidences.
pub fn scene(found: &Cosets, now: Option<u64>, frame: &Frame) -> Scene {
    let mut scene = Scene::new(frame.size, "Live cosets", summary(found));
    let points = found.history.iter().map(|&[step, _, live]| (step as i64, live as i64)).collect();
    let room = Rect::new(4.0, 4.0, frame.size.width, frame.size.height - 18.0);
    let Some(plot) = chart::lines(room, &[Series { name: "live", ink: Ink::Accent, points, dotted: false }]) else {
        return scene;
    };
    let last = found.history.last().map_or(0, |sample| sample[0]);
    if let Some(now) = now.filter(|&now| now <= last) {
        let x = plot.at(now as f64, 0.0).x;
        scene.add(Shape::line((x, plot.area.y0), (x, plot.area.y1), Ink::Warm, 1.5).dashed());
    }
    scene.items.extend(plot.items);
    let caption = Label::note((room.center().x, room.y1 + 7.0), "definitions and coincidences");
    scene.add(caption.anchor(Anchor::Middle).elided(room.width()));
    scene
}
