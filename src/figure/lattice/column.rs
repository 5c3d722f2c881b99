//! The column beside a diagram, or the band under it: the colour of each generator, what is shown, the node that is
//! pointed at, and the picks with their meet and join.

use kurbo::{Point, Rect, Size};

use super::{Diagram, Form, Marks, polygon};
use crate::algebra::word::Letter;
use crate::figure::scene::{Anchor, Face, Ink, Item, Label, Part, Scene, Shape, Tag};
use crate::figure::strands::colours_after;
use crate::figure::style::GENERATOR_COLOURS;
use crate::figure::{formula, thumbnail};

const TURN: &str = "Drag to turn";
const CARD_HEIGHT: f64 = 112.0;

/// The room for the diagram, at most `aspect` times as wide as it is tall; and for the column, beside or under it.
pub fn divide(Size { width, height }: Size, inspected: bool, aspect: f64) -> (Rect, Rect) {
    let stacked = |split: f64, half: f64| {
        (Rect::new(0.0, 0.0, width, split), Rect::new(width / 2.0 - half, split, width / 2.0 + half, height))
    };
    if inspected && width < 560.0 {
        return stacked(height - CARD_HEIGHT - 52.0, width / 2.0 - 4.0);
    }
    if !inspected && height >= width + 140.0 {
        return stacked(height - 190.0, 50.0);
    }
    let column = if inspected {
        280.0
    } else if height >= 330.0 && width >= 600.0 {
        130.0
    } else {
        104.0
    };
    let wide = (width - column).min(height * aspect);
    let right = (width - column + wide) / 2.0;
    (Rect::new(right - wide, 0.0, right, height), Rect::new(right + 4.0, 0.0, right + column - 2.0, height))
}

pub fn ink_of_pick(index: usize) -> Ink {
    [Ink::Accent, Ink::Accent, Ink::Good, Ink::Warm][index]
}

pub fn draw(scene: &mut Scene, diagram: &Diagram, marks: &Marks, pointed: Option<Tag>, rect: Rect) {
    if !marks.inspected {
        return legend(scene, diagram, marks.factor, rect);
    }
    let (tall, paired) = (rect.height() >= 2.0 * CARD_HEIGHT + 130.0, marks.picked.len() == 4);
    let mut y = if tall { (rect.center().y - CARD_HEIGHT - 72.0).max(rect.y0) } else { rect.y0 };
    let keys = keys(diagram, 14.0);
    let pitch = (rect.width() / keys.len().max(1) as f64).min(70.0);
    for (index, (ink, label)) in keys.into_iter().enumerate() {
        let (x, line) = (rect.x0 + 2.0 + index as f64 * pitch, (0.25 * pitch).min(18.0));
        scene.add(Shape::line((x, y + 11.0), (x + line - 3.0, y + 11.0), ink, 3.0));
        scene.add(label.at((x + line + 2.0, y + 11.0)).anchor(Anchor::Start).fitted(pitch - line - 3.0, 9.0));
    }
    y += 26.0;
    if tall {
        let census = diagram.census().into_iter().map(|(count, sides)| formula::count(count, &polygon(sides)));
        for note in [counts(diagram).join(", "), Vec::from_iter(census).join(", ")] {
            if !note.is_empty() {
                scene.add(left(Label::note((rect.x0, y + 9.0), &note).size(12.0), rect.width()));
                y += 18.0;
            }
        }
        y += 10.0;
    }
    let card = |y: f64| Rect::new(rect.x0, y, rect.x1, y + CARD_HEIGHT);
    let node = pointed.filter(|tag| tag.kind == "node" && tag.index < diagram.interval.nodes()).map(|tag| tag.index);
    let end = if diagram.form == Form::Cayley { "Where the walk ends" } else { "Where the route ends" };
    if tall || node.is_some() || !paired {
        let (heading, word) = match (node, marks.picked.get(marks.picked.len().min(2).wrapping_sub(1))) {
            (Some(node), _) => ("This node", diagram.word(node)),
            (None, Some(picked)) => (picked.name, picked.word.clone()),
            (None, None) => (end, diagram.word(marks.end().unwrap_or(0))),
        };
        let node = node.or(marks.picked.get(marks.picked.len().min(2).wrapping_sub(1)).map_or(marks.end(), |p| p.node));
        describe(scene, diagram, heading, &word, node.unwrap_or(0), card(y));
        y += CARD_HEIGHT + 10.0;
    }
    if paired && (tall || node.is_none()) {
        picks(scene, diagram, marks, card(y));
        y += CARD_HEIGHT + 10.0;
    }
    if let Some(flip) = pointed.and_then(|tag| marks.flip(tag)) {
        scene.add(Part::hint(left(Label::math((rect.x0, y + 4.0), &flip.relation, 15.0).ink(Ink::Warm), rect.width())));
    } else if tall {
        let hints = [
            (diagram.turnable(), "Drag, or press the arrow keys, to turn."),
            (marks.picked.len() != 1, "Pick two nodes for their meet and join."),
            (marks.picked.len() == 1, "Pick a second node."),
            (!paired, "Click a + to walk along its link."),
            (!paired && diagram.form == super::Form::Cayley, "Numbers count the steps of the walk."),
            (!paired && !marks.flips.is_empty(), "Click a yellow face to flip the route."),
        ];
        for (line, (_, hint)) in hints.into_iter().filter(|hint| hint.0).enumerate() {
            let label = Label::note((rect.x0, y + 6.0 + 18.0 * line as f64), hint).size(12.0);
            scene.add(Part::hint(left(label, rect.width())));
        }
    }
}

fn left(label: Label, width: f64) -> Label {
    label.anchor(Anchor::Start).fitted(width, 10.0)
}

fn counts(diagram: &Diagram) -> Vec<String> {
    vec![formula::count(diagram.interval.nodes(), "node"), formula::count(diagram.interval.links.len(), "link")]
}

/// Colours come round again, so a key may name several generators.
fn keys(diagram: &Diagram, size: f64) -> Vec<(Ink, Label)> {
    let mut names = vec![Vec::new(); GENERATOR_COLOURS];
    for &letter in &diagram.letters {
        names[(letter as usize - 1) % GENERATOR_COLOURS].push(formula::sigmas(&[letter]));
    }
    let used = names.iter().enumerate().filter(|(_, names)| !names.is_empty());
    used.map(|(colour, names)| (Ink::Generator(colour), Label::math(Point::ZERO, &names.join(" "), size))).collect()
}

/// A node as a picture, with its word, permutation, complement, and starting and finishing sets.
fn describe(scene: &mut Scene, diagram: &Diagram, heading: &str, word: &[Letter], node: usize, card: Rect) {
    let (group, simples, key) = (&diagram.lattice.group, &diagram.lattice.simples, diagram.interval.key(node));
    let picture = Rect::from_origin_size((card.x0 + 6.0, card.y0 + 6.0), (72.0, card.height() - 12.0));
    scene.add(Shape::card(card, Ink::Card));
    scene.add(Shape::card(picture, Ink::Paper));
    scene.items.extend(thumbnail::factors(group, &[word], &[], picture).items);
    let order = match group.strands() {
        Some(strands) => {
            let mut ends = vec![String::new(); strands];
            for (end, strand) in colours_after(&Vec::from_iter(0..strands), word).into_iter().enumerate() {
                ends[strand] = (end + 1).to_string();
            }
            format!("permutation {}", ends.join(" "))
        }
        None => format!("length {}", formula::number(word.len())),
    };
    let [starts, finishes] = simples.sets(key).map(|set| formula::set(&set));
    let rest = simples.word(&simples.rest(key));
    let complement = if rest.len() > 8 { formula::indices(group, &rest) } else { formula::sigmas(&rest) };
    let lines = [
        Label::new(Point::ZERO, heading).face(Face::Bold),
        Label::math(Point::ZERO, &formula::sigmas(word), 15.0),
        Label::new(Point::ZERO, &order),
        Label::new(Point::ZERO, &format!("complement {complement}")),
        Label::new(Point::ZERO, &format!("S {starts}, F {finishes}")),
    ];
    for (line, label) in lines.into_iter().enumerate() {
        let at = (picture.x1 + 8.0, card.y0 + 16.0 + 20.0 * line as f64);
        scene.add(left(label.at(at), card.x1 - at.0 - 4.0));
    }
}

/// A, B, their meet and their join, each of which opens in the editor.
fn picks(scene: &mut Scene, diagram: &Diagram, marks: &Marks, rect: Rect) {
    let (group, pitch) = (&diagram.lattice.group, (rect.width() + 5.0) / 4.0);
    for (index, picked) in marks.picked.iter().enumerate() {
        let card = Rect::from_origin_size((rect.x0 + index as f64 * pitch, rect.y0), (pitch - 5.0, rect.height()));
        let (x, ink) = (card.center().x, ink_of_pick(index));
        let word = if picked.word.is_empty() { "empty".into() } else { formula::indices(group, &picked.word) };
        let mut items: Vec<Item> = vec![
            Shape::card(card.inset(-0.5), Ink::Card).border(ink.faded(0.6), 1.0).into(),
            Label::new((x, card.y0 + 12.0), picked.name).face(Face::Bold).ink(ink).into(),
            Label::math((x, card.y1 - 11.0), &word, 12.0).fitted(card.width() - 6.0, 9.0).into(),
        ];
        items.extend(thumbnail::factors(group, &[&picked.word[..]], &[], card.inflate(-2.0, -18.0)).items);
        let name = format!("Open {}: {}", ["A", "B", "the meet", "the join"][index], formula::sigmas(&picked.word));
        scene.add(Part::new("pick", index, name, card, items));
    }
}

/// The narrow column of a small panel.
fn legend(scene: &mut Scene, diagram: &Diagram, factor: Option<usize>, rect: Rect) {
    let scale = if rect.width() >= 120.0 { 1.2 } else { 1.0 };
    let mut keys = Vec::from_iter(keys(diagram, 14.0 * scale).into_iter().map(|(ink, label)| (ink, 3.0, label)));
    if let Some(index) = factor {
        keys.push((Ink::Highlight, 9.0, Label::new((0.0, 0.0), &format!("factor {}", index + 1)).size(12.0 * scale)));
    }
    let mut notes = counts(diagram);
    notes.extend(diagram.turnable().then(|| TURN.into()));

    let notes_height = 15.0 * scale * notes.len() as f64 + 6.0;
    let pitch = ((rect.height() - notes_height) / keys.len().max(1) as f64).min(22.0 * scale);
    let mut y = rect.center().y - (pitch * keys.len() as f64 + notes_height) / 2.0;
    for (ink, width, label) in keys {
        let middle = y + pitch / 2.0;
        let [from, to] = [rect.x0 + width / 2.0, rect.x0 + 24.0 - width / 2.0];
        scene.add(Shape::line((from, middle), (to, middle), ink, width));
        let size = label.size.min(pitch / 1.2);
        scene
            .add(label.size(size).at((rect.x0 + 31.0, middle)).anchor(Anchor::Start).fitted(rect.width() - 32.0, 11.0));
        y += pitch;
    }
    for (line, note) in notes.iter().enumerate() {
        let at = (rect.x0, y + 6.0 + 15.0 * scale * (line as f64 + 0.5));
        let label = Label::note(at, note).size(11.0 * scale).anchor(Anchor::Start).fitted(rect.width(), 9.0);
        if note == TURN { scene.add(Part::hint(label)) } else { scene.add(label) }
    }
}
