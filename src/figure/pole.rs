//! Type B as braids round a fixed pole, which stands right of the n strands. The generator n takes the last strand
//! once round it: behind on the way out, and in front on the way back, as σₙ² would if the pole were a strand.

use kurbo::{BezPath, CubicBez, ParamCurve, Point};

use super::gaps::{Gap, Gaps};
use super::scene::{Ink, Item, Shape};
use super::shape::polyline;
use super::strands::{Weave, colours_after};
use super::style::Hand;
use crate::algebra::word::Letter;

/// How far right of the last strand the pole stands, and a loop reaches, in columns.
const POLE: f64 = 0.62;
const REACH: f64 = 1.05;

/// Like [`Weave::items`], for rows that may hold the letter `weave.strands`.
pub fn items(weave: &Weave, place: &dyn Fn(f64, f64) -> Point) -> Vec<Item> {
    let (last, mut items) = (weave.strands - 1, Vec::new());
    let mut colours: Vec<usize> =
        (0..=last).map(|strand| weave.colours.get(strand).copied().unwrap_or(strand)).collect();
    let pole_at = |row: f64| place(last as f64 + POLE, row);
    let mut in_pole = Vec::new();
    let turn = |row: &Vec<Letter>| row.iter().copied().find(|letter| letter.unsigned_abs() as usize == weave.strands);
    let mut top = 0.0;
    for rows in weave.rows.chunk_by(|a, b| turn(a).is_none() && turn(b).is_none()) {
        let shifted = |column: f64, row: f64| place(column, top + row);
        let strands = weave.strands - usize::from(turn(&rows[0]).is_some());
        items.extend(Weave { strands, rows, colours: &colours, ..*weave }.items(shifted));
        if let Some(letter) = turn(&rows[0]) {
            let (strand, gaps, left) = round(letter, weave.width, |x, y| shifted(last as f64 + x, y));
            items.push(Shape::strand(strand, gaps, Ink::Strand(colours[last]), weave.width).into());
            in_pole.extend(left.map(|gap| Gap { middle: top + gap.middle, ..gap }));
        }
        colours = colours_after(&colours, &rows.concat());
        top += rows.len() as f64;
    }
    let (pole, gaps) = (polyline([pole_at(0.0), pole_at(top)]), Gaps { heights: vec![0.0, top], list: in_pole });
    items.insert(0, Shape::strand(pole, gaps, Ink::Muted, 1.2 * weave.width).into());
    items
}

/// One loop in a row of height 1, its gaps, and those that it leaves in the pole.
fn round(letter: Letter, width: f64, place: impl Fn(f64, f64) -> Point) -> (BezPath, Gaps, [Gap; 2]) {
    let out = CubicBez::new((0.0, 0.0), (0.0, 0.26), (REACH, 0.14), (REACH, 0.5));
    let meeting = (0..100).map(|step| f64::from(step) / 100.0).find(|&t| out.eval(t).x >= POLE).unwrap_or(0.5);
    // The way back is the way out upside down, and so is an inverse.
    let (there, back) = (|p: Point| place(p.x, p.y), |p: Point| place(p.x, 1.0 - p.y));
    let mut path = BezPath::new();
    path.move_to(there(out.p0));
    path.curve_to(there(out.p1), there(out.p2), there(out.p3));
    path.curve_to(back(out.p2), back(out.p1), back(out.p0));

    let clearance = 1.1 * width + (0.35 * width).max(0.7);
    let spare = (clearance / place(0.0, 0.0).distance(place(1.5 * REACH, 0.0))).min(0.3);
    let (behind, in_front) = if letter > 0 { (Hand::Right, Hand::Left) } else { (Hand::Left, Hand::Right) };
    let pair = |middle: f64, half, [first, second]: [Hand; 2]| {
        [Gap { middle, half, hand: first }, Gap { middle: 1.0 - middle, half, hand: second }]
    };
    let gaps = Gaps { heights: vec![0.0, 0.5, 1.0], list: pair(meeting / 2.0, spare / 2.0, [behind, in_front]).into() };
    let half = clearance / place(POLE, 0.0).distance(place(POLE, 1.0));
    (path, gaps, pair(out.eval(meeting).y, half, [in_front, behind]))
}
