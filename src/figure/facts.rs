//! A group at a glance: its Coxeter graph with the involution, its numbers, and Δ_J, Δ and the centre as words.

use kurbo::{Point, QuadBez, Rect, Size};

use super::arrow::Arrows;
use super::captioned::Captioned;
use super::coxeter_graph::Graph;
use super::formula;
use super::frame::Frame;
use super::label::superscript;
use super::scene::{Face, Ink, Item, Label, Part, Scene, Shape, Tag};
use crate::algebra::artin::{Coxeter, MAX_RANK};
use crate::algebra::group::Group;
use crate::algebra::word::Letter;
use crate::query::answer::GroupFacts;

const GAP: f64 = 10.0;
const LINE: f64 = 20.0;
const TILE_HEIGHT: f64 = 52.0;
const LEAST_CARD: Size = Size::new(150.0, 190.0);
/// A longer power of Δ is named and not drawn.
const MOST_DRAWN: usize = 10_000;

pub const SIZE: Size = Size::new(760.0, 600.0);

pub fn summary(facts: &GroupFacts) -> String {
    let (initial, rest) = facts.name.split_at_checked(1).unwrap_or_default();
    let name = initial.to_uppercase() + rest;
    match facts.delta_central {
        Some(true) => format!("{name}: Δ commutes with everything"),
        Some(false) => format!("{name}: Δ swaps some generators, and Δ² commutes with everything"),
        None => "This group is of infinite type: its generators have no common multiple Δ".into(),
    }
}

/// The word of a part of the kind "subset", "delta" or "centre".
pub fn word_at(facts: &GroupFacts, tag: Tag) -> Option<&[Letter]> {
    match tag.kind {
        "subset" => facts.subset.as_ref()?.delta.as_deref(),
        "delta" => facts.delta.as_deref(),
        "centre" => Some(&facts.centre.as_ref()?.get(tag.index)?.word),
        _ => None,
    }
}

/// The nodes are parts of the kind "generator". The scene grows downward if the words do not fit.
pub fn scene(group: &Group, facts: &GroupFacts, frame: &Frame) -> Scene {
    let mut scene = Scene::new(frame.size, "Group", summary(facts));
    let Size { width, height } = frame.size;
    let room = Rect::new(0.0, 0.0, width, (0.29 * height).clamp(110.0, 190.0));
    scene.items.extend(graph(group, facts, room));

    let note = match facts.delta_central {
        Some(false) => "Arrows take each generator a to Δ⁻¹aΔ.",
        Some(true) => "Δ⁻¹aΔ = a for each generator a.",
        None => "Only some sets of generators have a common multiple.",
    };
    scene.add(Label::note((width / 2.0, room.y1 + LINE / 2.0), note).size(12.0).fitted(width - 4.0, 9.0));

    let (tiles, mut top) = (numbers(facts), room.y1 + LINE + 2.0);
    let columns = if width < 520.0 { 2 } else { tiles.len() };
    for row in tiles.chunks(columns) {
        let pitch = Size::new(width / row.len() as f64, TILE_HEIGHT + GAP);
        for (column, (value, meaning)) in row.iter().enumerate() {
            let tile = Rect::from_origin_size((column as f64 * pitch.width, top), pitch).inset(-GAP / 2.0);
            let (middle, across) = (tile.center().x, tile.width() - 10.0);
            scene.add(Shape::card(tile, Ink::Card));
            scene.add(Label::new((middle, tile.y0 + 18.0), value).face(Face::Bold).size(17.0).fitted(across, 10.0));
            scene.add(Label::note((middle, tile.y1 - 13.0), meaning).fitted(across, 9.0));
        }
        top += pitch.height;
    }

    let count = 1 + usize::from(facts.finite) + facts.centre.as_ref().map_or(0, Vec::len);
    let rows = count.div_ceil(((width / (LEAST_CARD.width + GAP)) as usize).max(1));
    let columns = count.div_ceil(rows);
    let pitch = Size::new(width / columns as f64, ((height - top) / rows as f64).max(LEAST_CARD.height + GAP));
    scene.size.height = height.max((top + rows as f64 * pitch.height).floor());
    for index in 0..count {
        let corner = ((index % columns) as f64 * pitch.width, top + (index / columns) as f64 * pitch.height);
        let card = Rect::from_origin_size(corner, pitch).inset(-GAP / 2.0);
        scene.items.extend(match index {
            0 => subset_card(group, facts, card),
            1 => vec![word_card(group, facts, Tag { kind: "delta", index: 0 }, "Δ", 1, card)],
            _ => vec![centre_card(group, facts, index - 2, card)],
        });
    }
    scene
}

fn graph(group: &Group, facts: &GroupFacts, room: Rect) -> Vec<Item> {
    let rank = facts.rank;
    if !(1..=MAX_RANK).contains(&rank) {
        let path = format!("The Coxeter graph is a path of {}.", formula::count(rank, "node"));
        let text = if rank == 0 { "On one strand there is no generator." } else { &path };
        return vec![Label::note(room.center(), text).size(13.0).fitted(room.width(), 9.0).into()];
    }
    // A hypercube group has no Coxeter graph: its generators stand as those of a path do, without the bonds.
    let path = Coxeter::from_fn(rank, |i, j| if i + 1 == j { 3 } else { 2 });
    let margin = if facts.delta_central == Some(false) { 10.0 } else { 0.0 };
    let matrix = if let Group::Artin(matrix) = group { matrix } else { &path };
    let graph = Graph::spread(matrix, room.inflate(-margin, -margin));
    let mut items = if let Group::Cube(_) = group { Vec::new() } else { graph.bonds() };

    let mut arrows = Arrows::new((0.6 * graph.radius).max(3.0));
    let images = facts.involution.iter().flatten().map(|&image| image as usize - 1);
    for (from, to) in images.enumerate().filter(|(from, to)| from < to) {
        for half in arc(&graph, [from, to], room) {
            arrows.add(half);
        }
    }
    items.extend(arrows.items(Ink::Accent, (0.11 * graph.radius).max(0.6)));
    let marked = facts.subset.iter().flat_map(|subset| &subset.generators).map(|&letter| letter as usize - 1);
    items.extend(graph.nodes(&marked.collect::<Vec<_>>()));
    items
}

/// An arch between two nodes, on the side that is clear of the others, as two curves that run down from its top.
fn arc(graph: &Graph, ends: [usize; 2], room: Rect) -> [QuadBez; 2] {
    let [from, to] = ends.map(|end| graph.points[end]);
    let (middle, along, span) = (from.midpoint(to), (to - from).normalize(), from.distance(to));
    let side = along.turn_90();
    let crowding: f64 = graph.points.iter().map(|&point| (point - middle).dot(side)).sum();
    let side = if crowding > graph.radius || (crowding > -graph.radius && side.y > 0.0) { -side } else { side };
    // Wider arches rise higher, so that nested ones never touch.
    let edge = if side.y < 0.0 { middle.y - room.y0 } else { room.y1 - middle.y };
    let most = if side.y.abs() > 0.5 { edge - 4.0 } else { 60.0 };
    let rise = graph.radius + (most - graph.radius).max(8.0) * (0.2 + 0.8 * (span / 330.0).tanh());
    [from, to].map(|end: Point| {
        let control = end.lerp(middle, 0.3) + side * rise;
        QuadBez::new(middle + side * rise, control, end + (control - end).normalize() * (1.2 * graph.radius + 1.0))
    })
}

/// Values, each with what it counts.
fn numbers(facts: &GroupFacts) -> Vec<(String, &'static str)> {
    let mut tiles = vec![(formula::number(facts.rank), if facts.rank == 1 { "generator" } else { "generators" })];
    tiles.push(match &facts.simples {
        Some(digits) => (large(digits), "simple elements"),
        None => ("∞".into(), "elements in the Coxeter group"),
    });
    tiles.extend(facts.delta_length.map(|length| (formula::number(length), "letters in Δ")));
    let numbers = facts.components.iter().map(|component| component.coxeter_number.map(|h| h.to_string()));
    let numbers: Vec<String> = numbers.map(|h| h.unwrap_or("∞".into())).collect();
    let meaning = if numbers.len() == 1 { "Coxeter number" } else { "Coxeter numbers" };
    tiles.extend((facts.finite && !numbers.is_empty()).then(|| (numbers.join(", "), meaning)));
    tiles
}

/// 696,729,600; past nine digits, the first three and the power of ten.
fn large(digits: &str) -> String {
    match digits.parse() {
        Ok(number) if digits.len() <= 9 => formula::number(number),
        _ => format!("{}.{}… × 10{}", &digits[..1], &digits[1..3], superscript(digits.len() as i64 - 1)),
    }
}

fn word_card(group: &Group, facts: &GroupFacts, tag: Tag, heading: &str, power: usize, card: Rect) -> Item {
    let word = word_at(facts, tag).unwrap_or_default();
    let whole = facts.delta_length.is_some_and(|length| length * power == word.len());
    let (power, word) = if whole && word.len() > MOST_DRAWN { (power as i64, &[][..]) } else { (0, word) };
    Captioned { group, heading, power, word, result: tag.kind == "subset" }.part(tag, "Open", card).into()
}

fn centre_card(group: &Group, facts: &GroupFacts, index: usize, card: Rect) -> Item {
    let basis = facts.centre.as_deref().unwrap_or_default();
    let (z, power) = (&basis[index], formula::delta(basis[index].power as i64));
    let heading = if basis.len() == 1 {
        format!("{power} generates the centre")
    } else {
        let support: Vec<Letter> = (1..=facts.rank as Letter).filter(|letter| z.word.contains(letter)).collect();
        format!("Centre: {power} of {}", formula::set(&support))
    };
    word_card(group, facts, Tag { kind: "centre", index }, &heading, z.power, card)
}

fn subset_card(group: &Group, facts: &GroupFacts, card: Rect) -> Vec<Item> {
    let line = |place: f64, text: &str| {
        Label::note(card.center() + (0.0, place * LINE), text).size(12.0).fitted(card.width() - 10.0, 9.0)
    };
    let outline = Shape::card(card, Ink::Paper).border(Ink::Muted.faded(0.45), 1.0).dashed();
    let Some(subset) = facts.subset.as_ref().filter(|subset| !subset.generators.is_empty()) else {
        let hints =
            [line(0.0, "Click some in the graph"), line(1.0, "to see their lcm.")].map(|hint| Part::hint(hint).into());
        return [outline.into(), line(-1.0, "No generator is chosen.").into()].into_iter().chain(hints).collect();
    };
    let set = formula::set(&subset.generators);
    if subset.delta.is_none() {
        let lines = [line(-1.0, &format!("J = {set}")), line(0.0, "is of infinite type:"), line(1.0, "it has no lcm.")];
        return [outline.into()].into_iter().chain(lines.map(Item::from)).collect();
    }
    vec![word_card(group, facts, Tag { kind: "subset", index: 0 }, &format!("Δ of J = {set}"), 1, card)]
}
