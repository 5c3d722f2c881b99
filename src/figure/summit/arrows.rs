//! The arrows of a summit graph, and where their conjugators are written.

use kurbo::{CubicBez, ParamCurve, Point, Vec2};

use super::{Bundle, View};
use crate::figure::arrow::Arrows;
use crate::figure::formula;
use crate::figure::scene::{Ink, Label, Scene};
use crate::figure::space::Space;
use crate::query::answer::SummitGraph;

/// Among up to this many arrows, a label keeps off the others if it can.
const MOST_DODGED: usize = 40;

/// Draws the arrows, and returns the conjugators for which there is room.
pub fn arrows(
    scene: &mut Scene,
    graph: &SummitGraph,
    bundles: &mut dyn Iterator<Item = &Bundle>,
    pointed: Option<usize>,
    view: &View,
    space: &mut Space,
) -> Vec<Label> {
    let in_view = |&&((from, to), _): &&((usize, usize), _)| view.card(from).union(view.card(to)).overlaps(view.room);
    let bundles: Vec<_> = bundles.filter(in_view).collect();
    // Pixels of the frame to an arrow.
    let leisure = view.room.area() / bundles.len().max(1) as f64;
    let head = (0.14 * view.side).clamp(4.5, 9.0);
    let (mut quiet, mut lit) = (Arrows::new(head), Arrows::new(head.max(6.5)));
    let mut labels = Vec::new();
    let curves = Vec::from_iter(bundles.iter().map(|((from, to), _)| view.curve(*from, *to)));
    let dodged = if curves.len() <= MOST_DODGED { &curves[..] } else { &[] };
    for (((from, to), members), &(curve, side)) in bundles.into_iter().zip(&curves) {
        let leaves = pointed == Some(*from);
        if leaves || pointed == Some(*to) { &mut lit } else { &mut quiet }.add(curve);
        if leaves || (pointed.is_none() && view.cards && leisure >= 12_000.0) {
            let words =
                members.iter().flat_map(|&index| graph.arrows.get(index)).map(|arrow| formula::sigmas(&arrow.by));
            let size = if view.side >= 84.0 { 15.0 } else { 12.0 };
            let label = Label::math(Point::ZERO, &Vec::from_iter(words).join(", "), size).elided(9.0 * size);
            let label = label.ink(if leaves { Ink::Accent } else { Ink::Text });
            let placed = Vec::from_iter(spots(&label, curve, side, from == to).map(|at| label.clone().at(at)));
            let is_clear = |label: &&Label| dodged.iter().all(|(other, _)| *other == curve || !passes(other, label));
            labels.extend(space.place(placed.iter().filter(is_clear).chain(&placed).cloned()));
        }
    }
    let opacity = (leisure / 2500.0).clamp(0.35, 1.0) * if pointed.is_some() { 0.4 } else { 1.0 };
    scene.items.extend(quiet.items(Ink::Muted.faded(opacity), if view.side >= 40.0 { 1.3 } else { 0.9 }));
    scene.items.extend(lit.items(Ink::Accent, 1.7));
    labels
}

/// Where a label may go, best first: on its arrow, where it cannot be taken for another's, and else beside it.
fn spots(label: &Label, curve: CubicBez, side: Vec2, looped: bool) -> impl Iterator<Item = Point> {
    let half = label.bounds().size() / 2.0;
    let reach = side.x.abs() * half.width + side.y.abs() * half.height + 4.0;
    let covered = 2.0 * (side.y.abs() * half.width + side.x.abs() * half.height);
    let long = !looped && curve.p0.distance(curve.p3) >= covered + 40.0;
    let along: &[f64] = if looped { &[0.7] } else { &[0.25, 0.5, 0.7, 0.37, 0.6, 0.16, 0.8] };
    let offsets = [0.0, reach, -reach].into_iter().skip(usize::from(!long));
    offsets.flat_map(move |offset| along.iter().map(move |&t| curve.eval(t) + side * offset))
}

/// Whether an arrow comes so near a label that the label could be taken for its own.
fn passes(curve: &CubicBez, label: &Label) -> bool {
    let near = label.bounds().inflate(4.0, 4.0);
    (0..=64).any(|step| near.contains(curve.eval(f64::from(step) / 64.0)))
}
