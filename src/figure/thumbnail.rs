//! Products of simple elements, drawn to fit a rectangle with as much detail as its size allows.

use kurbo::{BezPath, Point, Rect};

use super::look::{self, Look, breadth};
use super::scene::{Ink, Item, Scene, Shape};
use super::shape::polyline;
use super::strands::{Weave, colours_after};
use super::{pole, tiles};
use crate::algebra::group::Group;
use crate::algebra::word::Letter;

/// Below these sizes, in pixels, a crossing's gap cannot be seen.
const LEAST_ROW: f64 = 4.0;
const LEAST_COLUMN: f64 = 3.5;
/// The height of the dots that stand for factors left out.
const BREAK: f64 = 14.0;

pub struct Thumbnail {
    pub items: Vec<Item>,
    /// The heights at which the drawn factors end, from the first on and up to any that are left out.
    pub ends: Vec<f64>,
    /// The height at which the last factor starts.
    pub last_start: f64,
}

impl Thumbnail {
    fn new(items: Vec<Item>, ends: Vec<f64>, top: f64) -> Thumbnail {
        Thumbnail { items, last_start: ends.iter().rev().nth(1).copied().unwrap_or(top), ends }
    }
}

/// The factors from top to bottom, inside the margins of `card`. Of too many, only the first and last few.
pub fn factors<F: AsRef<[Letter]>>(group: &Group, factors: &[F], colours: &[usize], card: Rect) -> Thumbnail {
    fitted(group, &Vec::from_iter(factors.iter().map(F::as_ref)), colours, card)
}

fn fitted(group: &Group, factors: &[&[Letter]], colours: &[usize], card: Rect) -> Thumbnail {
    let strands = breadth(group);
    let margin = (card.size().min_side() * 0.12).clamp(3.0, 12.0);
    let rect = card.inflate(-margin * 0.7, -margin);
    let room = (rect.height() / (strands as f64 * 3.0).clamp(6.0, 26.0).min(rect.height() / 5.0).max(5.0)) as usize;
    if factors.len() <= room.max(2) {
        return stack(group, factors, colours, rect);
    }
    let tail = (room.saturating_sub(1) / 2).max(1);
    let head = room.saturating_sub(1 + tail).max(1);
    let gap = BREAK.min(rect.height() / 3.0);
    let split = rect.y0 + (rect.height() - gap) * head as f64 / (head + tail) as f64;
    let (skipped, last) = factors.split_at(factors.len() - tail);
    let mut lower = (0..strands).map(|strand| colours.get(strand).copied().unwrap_or(strand)).collect::<Vec<_>>();
    for factor in skipped {
        look::carry_colours(group, &mut lower, factor);
    }
    let mut drawn = stack(group, &factors[..head], colours, Rect { y1: split, ..rect });
    let rest = stack(group, last, &lower, Rect { y0: split + gap, ..rect });
    drawn.items.extend(rest.items);
    drawn.last_start = rest.last_start;
    let dots = [-5.0, 0.0, 5.0].map(|dx| Point::new(rect.center().x + dx, split + gap / 2.0));
    drawn.items.push(Shape::dots(dots, Ink::Muted, 1.1).into());
    drawn
}

/// The first crossings of a word, as a picture beside a title.
pub fn cover(group: &Group, word: &[Letter], colours: &[usize]) -> Scene {
    const MOST: usize = 12;
    let card = Rect::new(0.0, 0.0, 64.0, 80.0);
    let mut scene = Scene::new(card.size(), "Braid", "");
    scene.items = factors(group, &[&word[..word.len().min(MOST)]], colours, card).items;
    scene
}

fn stack(group: &Group, factors: &[&[Letter]], colours: &[usize], rect: Rect) -> Thumbnail {
    let strands = breadth(group);
    let column = (rect.width() / (strands as f64 - 0.4)).min(rect.height() / 2.0).min(56.0);
    let x = |position: f64, column: f64| rect.center().x + (position - (strands as f64 - 1.0) / 2.0) * column;
    let sketched = || sketch(strands, factors, colours, rect, |position| x(position, column));
    if column < LEAST_COLUMN && group.strands().is_some() {
        return sketched();
    }
    let mut rows = Vec::new();
    let mut ends = Vec::new();
    for factor in factors {
        rows.extend(tiles::pack(group, factor));
        ends.push(rows.len());
    }
    // A lone crossing is not stretched over a tall card: it gets straight ends instead.
    let spare = ((rect.height() / (2.0 * column) - rows.len() as f64) / 2.0).max(0.0).round() as usize;
    let spare = if factors.len() > 1 { 0 } else { spare.max(usize::from(rows.is_empty())) };
    rows.splice(0..0, vec![Vec::new(); spare]);
    rows.extend(vec![Vec::new(); spare]);
    let row = rect.height() / rows.len() as f64;
    // A crossing much wider than it is tall does not show which strand is on top.
    let column = column.min(2.0 * row);
    let weave =
        |strands| Weave { strands, rows: &rows, colours, width: (0.21 * column).min(0.26 * row).clamp(1.1, 6.5) };
    let place = |c, r| Point::new(x(c, column), rect.y0 + r * row);
    let items = match Look::of(group) {
        Look::Strands(_) if row < LEAST_ROW => return sketched(),
        Look::Strands(strands) => weave(strands).items(place),
        Look::Pole(strands) if row >= 2.0 * LEAST_ROW && column >= 2.0 * LEAST_COLUMN => {
            pole::items(&Weave { width: 0.75 * weave(strands).width, ..weave(strands) }, &place)
        }
        Look::Pole(generators) | Look::Tiles(generators) => tiles::rows(generators, &rows, rect),
    };
    Thumbnail::new(items, ends.iter().map(|end| rect.y0 + (end + 2 * spare) as f64 * row).collect(), rect.y0)
}

/// Each factor as its permutation, which determines it: a curve from where each strand starts to where it ends.
fn sketch(strands: usize, factors: &[&[Letter]], colours: &[usize], rect: Rect, x: impl Fn(f64) -> f64) -> Thumbnail {
    let band = rect.height() / factors.len().max(1) as f64;
    let start = |strand| polyline([Point::new(x(strand as f64), rect.y0)]);
    let mut paths: Vec<BezPath> = (0..strands).map(start).collect();
    let mut order: Vec<usize> = (0..strands).collect();
    let mut ends = Vec::new();
    for index in 0..factors.len().max(1) {
        order = colours_after(&order, factors.get(index).copied().unwrap_or_default());
        let y = rect.y0 + (index + 1) as f64 * band;
        for (position, &strand) in order.iter().enumerate() {
            let from = paths[strand].elements().last().and_then(|last| last.end_point()).unwrap_or_default();
            let to = Point::new(x(position as f64), y);
            paths[strand].curve_to(Point::new(from.x, from.y + 0.4 * band), Point::new(to.x, y - 0.4 * band), to);
        }
        ends.push(y);
    }
    let width = (0.4 * (x(1.0) - x(0.0))).clamp(0.4, 1.2);
    let line = |(strand, path): (usize, BezPath)| {
        Shape::outlined(path, Ink::Strand(colours.get(strand).copied().unwrap_or(strand)), width).into()
    };
    Thumbnail::new(paths.into_iter().enumerate().map(line).collect(), ends, rect.y0)
}
