//! The word itself, one crossing or tile to a row: the editor's figure, at rest or in mid-drag.

use std::ops::Range;

use kurbo::Rect;

use super::formula::count;
use super::frame::Frame;
use super::grid::Grid;
use super::look::{self, Look};
use super::plate::{Pieces, Plate};
use super::pose::Pose;
use super::scene::{Ink, Label, Part, Scene, Shape};
use super::strands::Weave;
use super::style::Direction;
use super::{pole, tiles};
use crate::algebra::group::Group;
use crate::algebra::word::Letter;
use crate::notation::write;

/// What to draw. There is one colour for each strand, by its position at the top.
#[derive(Clone, Copy)]
pub struct Diagram<'a> {
    pub group: &'a Group,
    pub word: &'a [Letter],
    pub colours: &'a [usize],
    pub selected: Option<usize>,
    /// Drawn instead of the word while a crossing or strand is in hand.
    pub pose: Option<&'a Pose>,
}

impl Diagram<'_> {
    pub fn scene(&self, grid: &Grid, frame: &Frame) -> Scene {
        let rows = self.pose.map_or(self.word.len(), |pose| pose.rows);
        let mut scene = Scene::new(grid.size(rows), title(self.group), description(self.word, grid.direction));
        let seen = grid.in_view(Grid::length(rows), frame.window);

        let selected = self.selected.and_then(|row| Some((*self.word.get(row)?, row as f64)));
        if let Some((_, row)) = self.pose.map_or(selected, |pose| pose.held) {
            scene.add(Shape::card(grid.band(row), Ink::AccentWash).border(Ink::Accent, 1.0));
        }
        let lettered = (seen.start..seen.end.min(self.word.len())).map(|row| (self.word[row], row));
        let shown = seen.start as f64 - 0.5..seen.end as f64 - 0.5;
        let letters: Vec<(Letter, f64)> = match self.pose {
            Some(pose) => pose.crossings.iter().copied().filter(|(_, row)| shown.contains(row)).collect(),
            None => lettered.clone().map(|(letter, row)| (letter, row as f64)).collect(),
        };
        match (self.group.strands(), self.pose) {
            (Some(_), Some(pose)) => {
                let heights = seen.start as f64..seen.end as f64;
                scene.items.extend(pose.strands(heights, grid.width(), |x, y| grid.place(x, y)));
            }
            _ => {
                let rows: Vec<Vec<Letter>> =
                    seen.clone().map(|row| self.word.get(row).into_iter().copied().collect()).collect();
                let above = &self.word[..seen.start.min(self.word.len())];
                let colours = look::colours_after(self.group, self.colours, above);
                add_strands(&mut scene, grid, self.group, &rows, &colours, seen.start);
            }
        }
        if self.group.strands().is_none() {
            add_tiles(&mut scene, grid, self.group, &letters, seen, self.pose);
        }
        add_numbers(&mut scene, grid, self.group);
        scene.items.extend(letters.iter().filter_map(|&(letter, row)| grid.letter(letter, row, 0)).map(Into::into));
        // Thinner rows cannot be pointed at.
        for (letter, row) in lettered.filter(|_| grid.row >= 4.0) {
            let name = Diagram::crossing_name(letter, row);
            scene.add(Part::new("crossing", row, name, grid.cell(letter, row as f64), Vec::new()));
        }
        scene
    }

    pub fn crossing_name(letter: Letter, row: usize) -> String {
        format!("Crossing {}: {}", row + 1, write::sigma(&[letter]))
    }
}

pub(super) fn title(group: &Group) -> String {
    match Look::of(group) {
        Look::Strands(strands) => format!("A braid on {}", count(strands, "strand")),
        Look::Pole(strands) => format!("A braid on {} round a pole", count(strands, "strand")),
        Look::Tiles(generators) => format!("A word in {}", count(generators, "generator")),
    }
}

pub(super) fn description(word: &[Letter], direction: Direction) -> String {
    let way = match direction {
        Direction::Down => "top to bottom",
        Direction::Up => "bottom to top",
        Direction::Right => "left to right",
        Direction::Left => "right to left",
    };
    match word.len() {
        0 => "The empty word.".into(),
        1..=60 => format!("From {way}: {}.", write::sigma(word)),
        length => format!("{length} crossings, from {way}: {} and so on.", write::sigma(&word[..60])),
    }
}

/// Draws `rows` from the row `first` on, if the group has strands.
pub(super) fn add_strands(
    scene: &mut Scene,
    grid: &Grid,
    group: &Group,
    rows: &[Vec<Letter>],
    colours: &[usize],
    first: usize,
) {
    let weave = |strands| Weave { strands, rows, colours, width: grid.width() };
    let from = |left: usize| move |column, row| grid.place(column + left as f64, row + first as f64);
    scene.items.extend(match Look::of(group) {
        Look::Strands(strands) => weave(strands).items(from(0)),
        Look::Pole(strands) => pole::items(&Weave { width: 0.8 * grid.width(), ..weave(strands) }, &from(strands + 1)),
        Look::Tiles(_) => Vec::new(),
    });
}

/// The tile in hand lies on top, and follows the pointer sideways too.
pub(super) fn add_tiles(
    scene: &mut Scene,
    grid: &Grid,
    group: &Group,
    letters: &[(Letter, f64)],
    seen: Range<usize>,
    pose: Option<&Pose>,
) {
    for lane in 0..group.generators() {
        scene.add(tiles::lane(lane, [seen.start, seen.end].map(|row| grid.place(lane as f64 + 0.5, row as f64))));
    }
    let held = pose.and_then(|pose| pose.held);
    let pulled = pose.and_then(|pose| pose.pull).map_or(0.0, |pull| pull.by);
    let resting = letters.iter().filter(|&&tile| Some(tile) != held).map(|&tile| (tile, 0.0));
    for ((letter, row), aside) in resting.chain(held.map(|tile| (tile, pulled))) {
        let right = f64::from(letter.abs()) + aside;
        let cell = Rect::from_points(grid.place(right - 1.0, row), grid.place(right, row + 1.0));
        scene.items.extend(tiles::tile(letter, cell, 1.0));
    }
}

/// Numbers the strands, or else the lanes between them.
pub(super) fn add_numbers(scene: &mut Scene, grid: &Grid, group: &Group) {
    let (last, lag) = group.strands().map_or((group.generators(), 0.5), |strands| (strands, 1.0));
    let room = if grid.direction.is_sideways() { 16.0 } else { 9.0 * grid.columns.to_string().len() as f64 + 3.0 };
    let every = [1, 2, 5, 10, 20, 50, 100].into_iter().find(|&k| k as f64 * grid.pitch >= room).unwrap_or(500);
    for strand in (every..=last).step_by(every) {
        let at = grid.place(strand as f64 - lag, -19.0 / grid.row);
        scene.add(Label::new(at, &strand.to_string()).size(13.0).ink(Ink::Muted));
    }
}

/// All of a braid, at a size that suits a page.
pub fn whole(group: &Group, word: &[Letter], colours: &[usize]) -> Scene {
    Plate::default().scene(group, &Pieces::word(word), colours)
}
