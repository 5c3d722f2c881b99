//! The division algorithm on the drawn word, one letter to a row, and all its steps as a list.

pub mod narration;

use kurbo::{Point, Rect, Size};

use super::formula::{self, sigmas};
use super::frame::Frame;
use super::look::{Look, breadth};
use super::scene::{Anchor, Ink, Item, Label, Scene, Shape};
use super::strands::Weave;
use super::{pole, tiles};
use crate::algebra::group::Group;
use crate::algebra::word::Letter;
use crate::query::answer::{DivisionEvent, DivisionStep};

/// The longest word whose division is drawn.
pub const MOST_LETTERS: usize = 80;
/// The most steps in a storyboard.
pub const MOST_LISTED: usize = 300;

const TITLE: &str = "Division";

/// Rows that are marked, and what is written beside them.
struct Band {
    rows: std::ops::Range<usize>,
    wash: Ink,
    ink: Ink,
    text: String,
}

/// The marks on the last of these steps. They do not overlap; one may lie on the row after the word.
fn bands(steps: &[DivisionStep]) -> Vec<Band> {
    let Some(step @ &DivisionStep { done, at, span, .. }) = steps.last() else { return Vec::new() };
    let good = |rows, text| Band { rows, wash: Ink::GoodWash, ink: Ink::Good, text };
    let lit = |rows, ink, text| Band { rows, wash: Ink::Highlight, ink, text };
    let factors = steps.iter().filter(|step| step.event == DivisionEvent::Factor);
    let mut bands: Vec<_> = factors.map(|it| good(it.at..it.at + it.span, narration::delta_of(&it.set))).collect();
    bands.push(good(bands.last().map_or(0, |band| band.rows.end)..done, "divided off".into()));

    let (source, target) = (sigmas(&[step.source]), sigmas(&[step.target]));
    let chain = Band { rows: done..at, wash: Ink::AccentWash, ink: Ink::Accent, text: format!("{source}-chain") };
    match step.event {
        DivisionEvent::Seek | DivisionEvent::Chain => {
            bands.extend([chain, lit(at..at + 1, Ink::Text, format!("needs {target}"))]);
        }
        DivisionEvent::End | DivisionEvent::Free => {
            bands.extend([chain, lit(at..at + 1, Ink::Warm, format!("no {target}"))]);
        }
        DivisionEvent::Relation => bands.push(lit(at..at + span, Ink::Text, "relation".into())),
        DivisionEvent::Found => bands.push(lit(at..at + 1, Ink::Text, format!("{source} divides"))),
        DivisionEvent::Gather => {
            bands.push(Band { rows: done..step.word.len(), text: format!("I = {}", formula::set(&step.set)), ..chain });
        }
        DivisionEvent::Start | DivisionEvent::Take | DivisionEvent::Factor => {}
    }
    bands.retain(|band| !band.rows.is_empty());
    bands
}

fn picture(group: &Group, word: &[Letter], colours: &[usize], rect: Rect) -> Vec<Item> {
    let rows: Vec<_> = word.iter().map(|&letter| vec![letter]).collect();
    let (row, columns) = (rect.height() / rows.len().max(1) as f64, breadth(group) as f64);
    let column = (rect.width() / columns).min(1.7 * row);
    let place = |c: f64, r: f64| Point::new(rect.center().x + (c - (columns - 1.0) / 2.0) * column, rect.y0 + r * row);
    let weave = |strands| Weave { strands, rows: &rows, colours, width: (0.17 * column.min(row)).clamp(0.5, 5.5) };
    match Look::of(group) {
        Look::Strands(strands) => weave(strands).items(place),
        Look::Pole(strands) => pole::items(&weave(strands), &place),
        Look::Tiles(generators) => tiles::rows(generators, &rows, rect),
    }
}

/// The last of the steps so far.
pub fn scene(group: &Group, colours: &[usize], steps: &[DivisionStep], frame: &Frame) -> Scene {
    let Some(step) = steps.last() else { return Scene::new(frame.size, TITLE, "") };
    let rows = step.word.len() as f64 + 1.0;
    let row = ((frame.size.height - 12.0) / rows).clamp(18.0, 52.0);
    let size = Size::new(frame.size.width, frame.size.height.max(rows * row + 12.0));
    let mut scene = Scene::new(size, TITLE, narration::sentence(step));
    let (letters, notes) = (52.0, 124.0);
    let width = (56.0 * breadth(group) as f64 + letters + notes).min(size.width - 8.0);
    let (left, top) = ((size.width - width) / 2.0, (size.height - rows * row) / 2.0);
    let y = |rows: usize| top + rows as f64 * row;
    for Band { rows, wash, ink, text } in bands(steps) {
        let rect = Rect::new(left, y(rows.start) + 1.0, left + width, y(rows.end) - 1.0);
        let opacity = if wash == Ink::Highlight { 0.45 } else { 1.0 };
        scene.add(Shape::card(rect, wash.faded(opacity)).border(ink.faded(0.3), 1.0));
        let label = Label::new((rect.x1 - notes + 8.0, rect.center().y), &text).size(14.0).anchor(Anchor::Start);
        scene.add(label.ink(ink).fitted(notes - 14.0, 9.0));
    }
    for (place, &letter) in step.word.iter().enumerate() {
        let label =
            Label::math((left + letters / 2.0, y(place) + row / 2.0), &sigmas(&[letter]), (0.75 * row).min(17.0));
        scene.add(label.fitted(letters - 4.0, 9.0));
    }
    let rect = Rect::new(left + letters, top, left + width - notes, y(step.word.len()));
    scene.items.extend(picture(group, &step.word, colours, rect));
    scene
}

pub fn too_long(frame: &Frame) -> Scene {
    let text = &format!("Division is drawn for up to {MOST_LETTERS} letters.");
    let mut scene = Scene::new(frame.size, TITLE, text);
    let middle = frame.size.to_rect().center();
    scene.add(Label::note(middle, text).size(13.0).fitted(frame.size.width - 8.0, 9.0));
    scene
}

/// Every step on a line: the word as tiles with its marks, and the sentence.
pub fn storyboard(steps: &[DivisionStep], complete: bool) -> Scene {
    let (cell, line) = (22.0, 30.0);
    let text = 16.0 + cell * (steps.first().map_or(0, |step| step.word.len()) + 1) as f64;
    let size = Size::new(text + 640.0, line * (steps.len() + usize::from(!complete)) as f64 + 12.0);
    let mut scene = Scene::new(size, TITLE, formula::count(steps.len(), "step") + " of the division algorithm");
    let middle = |index: usize| 6.0 + line * (index as f64 + 0.5);
    let cells = |index, from: usize, to: usize| {
        Rect::new(8.0 + cell * from as f64, middle(index) - 11.0, 8.0 + cell * to as f64, middle(index) + 11.0)
    };
    for (index, step) in steps.iter().enumerate() {
        for Band { rows, wash, ink, .. } in bands(&steps[..=index]) {
            scene.add(
                Shape::card(cells(index, rows.start, rows.end).inflate(0.0, 2.5), wash).border(ink.faded(0.5), 1.0),
            );
        }
        for (place, &letter) in step.word.iter().enumerate() {
            scene.items.extend(tiles::tile(letter, cells(index, place, place + 1), 1.0));
        }
        let sentence = Label::new((text, middle(index)), &narration::sentence(step)).size(13.0);
        scene.add(sentence.anchor(Anchor::Start).fitted(632.0, 10.0));
    }
    if !complete {
        scene.add(Label::note((text, middle(steps.len())), "The later steps are left out.").anchor(Anchor::Start));
    }
    scene
}
