//! All of a braid as a figure for print: in any direction, one crossing to a row or packed, and as it is written
//! or as its normal form with a line between the factors.

use std::ops::Range;

use kurbo::Rect;

use super::diagram;
use super::finish::Finish;
use super::formula;
use super::grid::Grid;
use super::look::breadth;
use super::scene::{Ink, Label, Scene, Shape};
use super::style::Direction;
use super::tiles::pack;
use crate::algebra::group::Group;
use crate::algebra::word::Letter;
use crate::query::answer::NormalForm;

/// A normal form can be far longer than its word, since each inverse letter may bring a whole Δ⁻¹.
const MOST_LETTERS: usize = 200_000;
/// A letter takes up to 1 kB of SVG, and the file must stay small enough to be opened again.
const MOST_DRAWN: usize = 50_000;
/// Letters times strands, since every strand is followed through every row.
const MOST_CELLS: usize = 5_000_000;

/// A word in pieces, which are drawn with a line between them.
#[derive(Clone, Debug, PartialEq)]
pub struct Pieces {
    pub words: Vec<Vec<Letter>>,
    /// So many of the first are Δ; or Δ⁻¹, if it is negative.
    power: i64,
}

impl Pieces {
    pub fn word(word: &[Letter]) -> Pieces {
        Pieces { words: vec![word.to_vec()], power: 0 }
    }

    /// Each Δ or Δ⁻¹, and then each factor.
    pub fn factors(group: &Group, form: &NormalForm) -> Result<Pieces, &'static str> {
        let mut delta = group.delta().ok_or("This group has no Δ, and so no factors to divide.")?;
        let copies = usize::try_from(form.inf.unsigned_abs()).unwrap_or(usize::MAX);
        let letters =
            form.factors.iter().map(Vec::len).sum::<usize>().saturating_add(copies.saturating_mul(delta.len()));
        if letters > MOST_LETTERS {
            return Err("The normal form has more than 200,000 letters, which is too many to draw.");
        }
        if form.inf < 0 {
            delta = delta.iter().rev().map(|letter| -letter).collect();
        }
        Ok(Pieces { words: [vec![delta; copies], form.factors.clone()].concat(), power: form.inf })
    }

    pub fn letters(&self) -> usize {
        self.words.iter().map(Vec::len).sum()
    }

    /// How many letters a plate draws, and a sentence that says so, if that is not all of them.
    pub fn cut_short(&self, group: &Group) -> Option<(usize, String)> {
        let (most, all) = (MOST_DRAWN.min(MOST_CELLS / breadth(group)), self.letters());
        (all > most).then(|| (most, format!("Only the first {most} of {all} letters are drawn.")))
    }

    /// No more than the first so many letters.
    pub fn start(&self, mut letters: usize) -> Pieces {
        let kept = |word: &Vec<Letter>| {
            let length = word.len().min(letters);
            letters -= length;
            (length > 0).then(|| word[..length].to_vec())
        };
        Pieces { words: self.words.iter().map_while(kept).collect(), power: self.power }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Plate {
    pub direction: Direction,
    /// Whether crossings that commute share a row.
    pub packed: bool,
    /// Whether the labels, and the room for them, are left out.
    pub bare: bool,
}

impl Plate {
    /// The letters of each row, and the rows of each piece.
    pub fn rows(&self, group: &Group, pieces: &Pieces) -> (Vec<Vec<Letter>>, Vec<Range<usize>>) {
        let (mut rows, mut spans) = (Vec::<Vec<Letter>>::new(), Vec::new());
        for word in &pieces.words {
            let start = rows.len();
            if self.packed {
                rows.extend(pack(group, word));
            } else {
                rows.extend(word.iter().map(|&letter| vec![letter]));
            }
            spans.push(start..rows.len());
        }
        rows.iter_mut().for_each(|row| row.sort_by_key(|letter| letter.abs()));
        (rows, spans)
    }

    pub fn scene(&self, group: &Group, pieces: &Pieces, colours: &[usize]) -> Scene {
        if let Some((most, caption)) = pieces.cut_short(group) {
            return Finish { labels: true, scale: 1.0, caption }.apply(self.scene(group, &pieces.start(most), colours));
        }
        let (mut rows, spans) = self.rows(group, pieces);
        let abreast = if self.bare { 0 } else { rows.iter().map(Vec::len).max().unwrap_or(1) };
        let spare = if pieces.power == 0 || self.bare { 0.0 } else { 34.0 };
        let grid = Grid::printed(group, rows.len(), self.direction, abreast, spare);
        let description = diagram::description(&rows.concat(), self.direction);
        let mut scene = Scene::new(grid.size(rows.len()), diagram::title(group), description);
        self.add_dividers(&mut scene, &grid, &spans, pieces.power);

        rows.resize(Grid::length(rows.len()), Vec::new());
        let colours: Vec<usize> =
            (0..breadth(group)).map(|strand| colours.get(strand).copied().unwrap_or(strand)).collect();
        diagram::add_strands(&mut scene, &grid, group, &rows, &colours, 0);
        if group.strands().is_none() {
            let tiles =
                rows.iter().zip(0..).flat_map(|(letters, row)| letters.iter().map(move |&l| (l, f64::from(row))));
            diagram::add_tiles(&mut scene, &grid, group, &tiles.collect::<Vec<_>>(), 0..rows.len(), None);
        }
        if !self.bare {
            diagram::add_numbers(&mut scene, &grid, group);
            for (row, letters) in rows.iter().enumerate() {
                let labels = letters.iter().rev().enumerate().filter_map(|(out, &l)| grid.letter(l, row as f64, out));
                scene.items.extend(labels.map(Into::into));
            }
        }
        scene
    }

    /// A line between each two pieces, and a named band behind each Δ.
    fn add_dividers(&self, scene: &mut Scene, grid: &Grid, spans: &[Range<usize>], power: i64) {
        let far = grid.columns as f64 - 0.5;
        for (span, _) in spans.iter().zip(0..power.unsigned_abs()) {
            let (start, end) = (span.start as f64, span.end as f64);
            scene.add(Shape::filled(Rect::from_points(grid.place(-0.5, start), grid.place(far, end)), Ink::Card));
            if !self.bare {
                let at = grid.place(far + 24.0 / grid.pitch, (start + end) / 2.0);
                scene.add(Label::math(at, &formula::delta(power.signum()), 17.0));
            }
        }
        for row in spans.iter().skip(1).map(|span| span.start as f64) {
            scene.add(Shape::line(grid.place(-0.5, row), grid.place(far, row), Ink::Muted, 1.0).dashed());
        }
    }
}
