//! Words as tiles, for the groups that have no strands: each generator has a lane and a colour, and an inverse is hollow.

use kurbo::{Point, Rect, Size};

use super::scene::{Ink, Item, Label, Shape};
use super::strands;
use crate::algebra::group::Group;
use crate::algebra::word::Letter;

/// In pixels.
const LEAST_ROW: f64 = 3.0;

/// The letters in as few rows as their order allows: each rises until it meets one that it does not commute with.
pub fn pack(group: &Group, word: &[Letter]) -> Vec<Vec<Letter>> {
    if group.strands().is_some() {
        return strands::pack(word);
    }
    let (mut rows, mut depths) = (Vec::<Vec<Letter>>::new(), vec![0; group.generators()]);
    for &letter in word {
        let blocking = (1..).zip(&depths).filter(|&(other, _)| !group.commute(letter, other));
        let row = blocking.map(|(_, &depth)| depth).max().unwrap_or(0);
        depths[letter.unsigned_abs() as usize - 1] = row + 1;
        rows.resize(rows.len().max(row + 1), Vec::new());
        rows[row].push(letter);
    }
    rows
}

/// One letter in its cell, with its number if there is room.
pub fn tile(letter: Letter, cell: Rect, opacity: f64) -> Vec<Item> {
    let (ink, side) = (Ink::Generator(letter.unsigned_abs() as usize - 1), cell.size().min_side());
    let size = Size::new(0.86 * cell.width(), (0.84 * cell.height()).min(0.9 * cell.width()));
    let (face, line) = (Rect::from_center_size(cell.center(), size), (0.06 * side).clamp(0.6, 2.0));
    let mut items: Vec<Item> = Vec::new();
    let numbered = side >= 11.0;
    if numbered || letter < 0 {
        items.push(Shape::card(face, Ink::Paper.faded(opacity)).into());
    }
    let fill = ink.faded(
        opacity
            * if letter < 0 {
                0.0
            } else if numbered {
                0.3
            } else {
                1.0
            },
    );
    let shape = Shape::card(face, fill).border(ink.faded(opacity), line);
    items.push(if letter < 0 && side >= 20.0 { shape.dashed() } else { shape }.into());
    if numbered && opacity > 0.5 {
        let text = format!("{}{}", letter.abs(), if letter < 0 && side >= 20.0 { "⁻¹" } else { "" });
        let label = Label::math(cell.center(), &text, (0.68 * side).min(17.0)).fitted(0.88 * size.width, 6.0);
        items.push(label.into());
    }
    items
}

/// The thread that runs down a generator's lane; generators are numbered from 0.
pub fn lane(generator: usize, [start, end]: [Point; 2]) -> Item {
    Shape::line(start, end, Ink::Generator(generator).faded(0.3), 1.0).into()
}

/// Rows of tiles that fill the height of `rect`.
pub fn rows(generators: usize, rows: &[Vec<Letter>], rect: Rect) -> Vec<Item> {
    let height = rect.height() / rows.len().max(1) as f64;
    let width = (rect.width() / generators as f64).min(40.0).min((2.0 * height).max(14.0));
    let left = |lane: usize| rect.center().x + (lane as f64 - generators as f64 / 2.0) * width;
    let lanes = (0..generators).filter(|_| width >= 3.0);
    let mut items: Vec<Item> =
        lanes.map(|index| lane(index, [rect.y0, rect.y1].map(|y| Point::new(left(index) + width / 2.0, y)))).collect();
    // Rows too thin to tell apart are drawn as one, so that a long word costs no more than its picture has pixels.
    let merged = (LEAST_ROW / height).floor().max(1.0) as usize;
    for (rows, row) in rows.chunks(merged).zip((0..).step_by(merged)) {
        let mut taken = vec![false; generators];
        let firsts = rows
            .iter()
            .flatten()
            .filter(|letter| !std::mem::replace(&mut taken[letter.unsigned_abs() as usize - 1], true));
        for &letter in firsts {
            let corner = (left(letter.unsigned_abs() as usize - 1), rect.y0 + f64::from(row) * height);
            items.extend(tile(letter, Rect::from_origin_size(corner, (width, rows.len() as f64 * height)), 1.0));
        }
    }
    items
}
