//! The one routine that draws strands. σ_i takes strand i+1 over strand i, unless the style has the
//! other hand, and the under-strand has a real gap.

use kurbo::{BezPath, CubicBez, ParamCurve, ParamCurveDeriv, Point};

use super::gaps::{Gap, Gaps, extend};
use super::scene::{Ink, Item, Shape};
use super::style::Hand;
use crate::algebra::word::Letter;

/// Rows of crossings, ready to draw.
pub struct Weave<'a> {
    pub strands: usize,
    /// The crossings of one row share no strand.
    pub rows: &'a [Vec<Letter>],
    /// The index of each strand's `Ink::Strand`, by its position at the top; that position, if it has none.
    pub colours: &'a [usize],
    /// Of the line.
    pub width: f64,
}

impl Weave<'_> {
    /// One shape for each strand, in their order at the top. `place` takes a column and a row boundary, both from 0
    /// and not always whole, to the page; it may be any smooth map.
    pub fn items(&self, place: impl Fn(f64, f64) -> Point) -> Vec<Item> {
        self.placed(&place)
    }

    /// Not generic, so that the wasm holds it once.
    fn placed(&self, place: &dyn Fn(f64, f64) -> Point) -> Vec<Item> {
        let mut paths = vec![BezPath::new(); self.strands];
        for (column, path) in paths.iter_mut().enumerate() {
            path.move_to(place(column as f64, 0.0));
        }
        let mut gaps = vec![Gaps { heights: vec![0.0], list: Vec::new() }; self.strands];
        // The strand in each column, and the column's sideways step in the rows before, at and after this one.
        let mut order: Vec<usize> = (0..self.strands).collect();
        let (mut before, mut now) = (self.steps(usize::MAX), self.steps(0));
        for (row, letters) in self.rows.iter().enumerate() {
            let after = self.steps(row + 1);
            let curve = |column: usize| {
                let step = now[column];
                // A strand that goes on the same way keeps its slope, and so sweeps across without a wobble.
                let slope = |goes_on: bool| if goes_on { f64::from(step) / 3.0 } else { 0.0 };
                let end = column.wrapping_add_signed(step.into());
                let (x0, x1, y) = (column as f64, end as f64, row as f64);
                let (lead_in, lead_out) = (slope(before[column] == -step), slope(after[end] == step));
                let rest = if lead_in == lead_out && step != 0 { 0.42 } else { 0.27 };
                let ease = |slope: f64| if slope == 0.0 { rest } else { 1.0 / 3.0 };
                CubicBez::new(
                    (x0, y),
                    (x0 + lead_in, y + ease(lead_in)),
                    (x1 - lead_out, y + 1.0 - ease(lead_out)),
                    (x1, y + 1.0),
                )
            };
            let placed = |curve: CubicBez| {
                let [a, b, c, d] = [curve.p0, curve.p1, curve.p2, curve.p3].map(|point| place(point.x, point.y));
                CubicBez::new(a, b, c, d)
            };
            for column in (0..self.strands).filter(|&column| now[column] == 0) {
                let (path, heights) = (&mut paths[order[column]], &mut gaps[order[column]].heights);
                extend(path, placed(curve(column)));
                heights.truncate(path.elements().len() - 1);
                heights.push(row as f64 + 1.0);
            }
            for &letter in letters {
                let Some(left) = left_column(letter, self.strands) else { continue };
                let (over, under) = if letter > 0 { (left + 1, left) } else { (left, left + 1) };
                let (top, bottom, t) = (placed(curve(over)), placed(curve(under)), meeting(curve(over), curve(under)));
                for (column, own, other, hand) in [(under, bottom, top, Hand::Right), (over, top, bottom, Hand::Left)] {
                    let Gaps { heights, list } = &mut gaps[order[column]];
                    paths[order[column]].curve_to(own.p1, own.p2, own.p3);
                    heights.push(row as f64 + 1.0);
                    list.push(Gap { middle: row as f64 + t, half: self.gap(other, own, t), hand });
                }
                order.swap(left, left + 1);
            }
            (before, now) = (now, after);
        }
        let ink = |strand: usize| Ink::Strand(self.colours.get(strand).copied().unwrap_or(strand));
        let shape = |(strand, (path, gaps))| Shape::strand(path, gaps, ink(strand), self.width).into();
        paths.into_iter().zip(gaps).enumerate().map(shape).collect()
    }

    /// How far each column's strand moves to the right in this row.
    fn steps(&self, row: usize) -> Vec<i8> {
        let mut steps = vec![0; self.strands];
        for left in self.rows.get(row).into_iter().flatten().filter_map(|&letter| left_column(letter, self.strands)) {
            (steps[left], steps[left + 1]) = (1, -1);
        }
        steps
    }

    /// How much of `under` to leave out on either side of `t`, so that its round ends keep clear of `over` at any angle.
    fn gap(&self, over: CubicBez, under: CubicBez, t: f64) -> f64 {
        let [along, across] = [over, under].map(|curve| curve.deriv().eval(t).to_vec2());
        let parting = along.cross(across).abs() / along.length().max(1e-9);
        let clearance = self.width + (0.4 * self.width).max(0.8);
        (clearance / parting.max(1e-9)).min(t - 0.04).min(0.96 - t)
    }
}

/// The left one of the two columns that a letter crosses, if there are that many.
fn left_column(letter: Letter, strands: usize) -> Option<usize> {
    let right = letter.unsigned_abs() as usize;
    (1..strands).contains(&right).then(|| right - 1)
}

/// The parameter at which two curves that swap columns are in the same one.
fn meeting(a: CubicBez, b: CubicBez) -> f64 {
    0.5 - (a.eval(0.5).x - b.eval(0.5).x) / (a.deriv().eval(0.5).x - b.deriv().eval(0.5).x)
}

/// The letters in as few rows as their order allows: each rises until it meets one that shares a strand.
pub fn pack(word: &[Letter]) -> Vec<Vec<Letter>> {
    let mut rows: Vec<Vec<Letter>> = Vec::new();
    let mut depths = Vec::new();
    for &letter in word {
        let right = letter.unsigned_abs() as usize;
        depths.resize(depths.len().max(right + 1), 0);
        let row = depths[right - 1].max(depths[right]);
        (depths[right - 1], depths[right]) = (row + 1, row + 1);
        match rows.get_mut(row) {
            Some(letters) => letters.push(letter),
            None => rows.push(vec![letter]),
        }
    }
    rows
}

/// The colours by position below `word`, given those above it.
pub fn colours_after(colours: &[usize], word: &[Letter]) -> Vec<usize> {
    let mut after = colours.to_vec();
    carry_colours(&mut after, word);
    after
}

/// As [`colours_after`], in place.
pub fn carry_colours(colours: &mut [usize], word: &[Letter]) {
    let strands = colours.len();
    for left in word.iter().filter_map(|&letter| left_column(letter, strands)) {
        colours.swap(left, left + 1);
    }
}
