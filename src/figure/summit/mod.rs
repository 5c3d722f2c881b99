//! A summit set as a graph: its elements as small braids, and minimal simple conjugators as arrows between them.

mod arrows;
pub mod census;
pub mod export;
pub mod orbits;
mod rings;
#[cfg(test)]
mod tests;

use kurbo::{CubicBez, ParamCurve, Point, QuadBez, Rect, Size, Vec2};

use self::arrows::arrows;
use super::frame::Frame;
use super::layout::{self, BOX, Placement, square_distance};
use super::scene::{Anchor, Ink, Item, Label, Part, Scene, Shape};
use super::space::Space;
use super::{formula, thumbnail};
use crate::algebra::group::Group;
use crate::query::Kind;
use crate::query::answer::{SummitGraph, SummitNode, SummitSet};

/// Elements become dots when their cards would be smaller than this (long braids: twice this), or too many are in view.
const LEAST_CARD: f64 = 24.0;
const MOST_CARDS: usize = 120;
/// Among up to this many cards, an arrow bends further to go round one in its way.
const MOST_AVOIDED: usize = 16;
/// The width of a card, for a height of 1.
const SLIM: f64 = 0.9;
const FOOTER: f64 = 18.0;

/// The ends of some parallel arrows, and their indices.
type Bundle = ((usize, usize), Vec<usize>);

/// Where the elements of a graph go, whatever the frame.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layout {
    placement: Placement,
    bundles: Vec<Bundle>,
}

impl Layout {
    pub fn new(graph: &SummitGraph) -> Layout {
        let bundles = bundles(graph);
        let edges: Vec<_> = bundles.iter().map(|bundle| bundle.0).collect();
        Layout { placement: layout::place(graph.nodes.len(), &edges), bundles }
    }
}

fn bundles(graph: &SummitGraph) -> Vec<Bundle> {
    let mut bundles: Vec<Bundle> = Vec::new();
    let mut known = hashbrown::HashMap::new();
    for (index, arrow) in graph.arrows.iter().enumerate().filter(|(_, a)| a.from.max(a.to) < graph.nodes.len()) {
        let bundle = *known.entry((arrow.from, arrow.to)).or_insert_with(|| {
            bundles.push(((arrow.from, arrow.to), Vec::new()));
            bundles.len() - 1
        });
        bundles[bundle].1.push(index);
    }
    bundles
}

pub fn title(kind: Kind) -> &'static str {
    match kind {
        Kind::Summit => "Garside’s summit set",
        Kind::Ultra => "Ultra summit set",
        Kind::Sliding => "Set of sliding circuits",
        _ => "Super summit set",
    }
}

fn is_ultra(node: &SummitNode) -> bool {
    matches!(node.smallest, Kind::Ultra | Kind::Sliding)
}

/// An element's tooltip and spoken name.
fn describe(group: &Group, node: &SummitNode) -> String {
    let fact = match node.smallest {
        _ if node.rigid => "is rigid",
        Kind::Sliding => "lies on a cycle and on a sliding circuit",
        Kind::Ultra => "lies on a cycle",
        Kind::Summit => "has the greatest inf but not the least sup",
        _ => "lies on no cycle",
    };
    format!("Open {}, which {fact}", formula::form(group, &node.form))
}

pub fn summary(set: &SummitSet) -> String {
    let braids = formula::count(set.size, "braid");
    let nodes = set.graph.as_ref().map_or(&[][..], |graph| &graph.nodes);
    let cyclic = nodes.iter().filter(|node| node.on_cycle).count();
    match set.size {
        0 => "Climbing to the summit…".into(),
        _ if !set.complete => format!("At least {braids}"),
        size if nodes.len() < size => format!("{braids}, complete"),
        1 => "1 braid, alone at the summit".into(),
        size if cyclic == size => format!("{braids}, complete; all lie on cycles"),
        _ if cyclic == 1 => format!("{braids}, complete; the green one lies on a cycle"),
        _ => format!("{braids}, complete; the {cyclic} in green lie on cycles"),
    }
}

/// Elements are parts of the kind "element". The arrows of the `pointed` one stand out, with their conjugators.
pub fn scene(group: &Group, set: &SummitSet, layout: &Layout, pointed: Option<usize>, frame: &Frame) -> Scene {
    let mut scene = Scene::new(frame.size, "Super summit set", summary(set));
    let bounds = frame.size.to_rect();
    let laid_out = |graph: &&SummitGraph| !graph.nodes.is_empty() && graph.nodes.len() == layout.placement.points.len();
    let Some(graph) = set.graph.as_ref().filter(laid_out) else {
        scene.add(Label::note(bounds.center(), "Looking for the first summit braid…").size(12.0));
        return scene;
    };
    let footer = footer(set, graph, frame.size);
    let room = Rect { y1: bounds.y1 - if footer.is_some() { FOOTER } else { 0.0 }, ..bounds };
    let view = View::new(layout, graph.nodes[0].form.factors.len(), room, frame);
    let mut space = Space::new(bounds);
    if let Some(footer) = &footer {
        space.block(footer.bounds());
    }

    let mut elements = Vec::new();
    for (index, node) in graph.nodes.iter().enumerate().filter(|(index, _)| view.shows(*index)) {
        let card = view.card(index);
        elements.push(element(group, node, index, card, pointed == Some(index), &view).into());
        space.block(card.inflate(2.0, 0.0));
    }
    let pointed = pointed.filter(|&index| index < graph.nodes.len());
    let labels = arrows(&mut scene, graph, &mut layout.bundles.iter(), pointed, &view, &mut space);
    scene.items.extend(elements);
    for label in labels.into_iter().chain(footer) {
        scene.add(Shape::card(label.bounds(), Ink::Paper.faded(0.92)));
        scene.add(label);
    }
    scene
}

fn footer(set: &SummitSet, graph: &SummitGraph, size: Size) -> Option<Label> {
    let text = if graph.nodes.len() < set.size {
        let at_least = if set.complete { "" } else { "at least " };
        format!("The first {} of {at_least}{}; green ones lie on cycles", graph.nodes.len(), formula::number(set.size))
    } else if size.height >= 330.0 {
        "An arrow c leads from x to c⁻¹·x·c. Cycling returns to the green braids.".into()
    } else {
        return None;
    };
    Some(Label::note((2.0, size.height - 8.0), &text).anchor(Anchor::Start).fitted(size.width - 4.0, 9.0))
}

/// The layout as the camera sees it.
struct View {
    centres: Vec<Point>,
    /// The side of a card, or the diameter of a dot.
    side: f64,
    cards: bool,
    room: Rect,
}

impl View {
    fn new(layout: &Layout, factors: usize, room: Rect, frame: &Frame) -> View {
        let Placement { points, spacing } = &layout.placement;
        let loops = layout.bundles.iter().any(|((from, to), _)| from == to);
        let inner = room.inflate(-4.0, if loops { -8.0 - (0.06 * room.height()).min(18.0) } else { -4.0 });
        // A card takes this share of the box's height, and needs half of itself as margin all round.
        let share = spacing * if points.len() <= 12 { 0.6 } else { 0.7 };
        let fitting = |length: f64, span: f64| share * length / (span + share);
        let (long, short) = (inner.size().max_side(), inner.size().min_side());
        let side = fitting(long, BOX.width()).min(fitting(short, BOX.height())).clamp(1.0, 150.0);
        let scale = Vec2::new((long - side) / BOX.width(), (short - side) / BOX.height());
        let (camera, middle) = (frame.camera, frame.size.to_rect().center());
        let seen = |point: &Point| {
            let (along, across) = (point.x * scale.x.min(1.3 * scale.y), point.y * scale.y);
            let fitted =
                inner.center() + if inner.width() >= inner.height() { (along, across) } else { (across, along) };
            middle + (fitted - middle) * camera.zoom + camera.pan
        };
        let mut view = View { centres: points.iter().map(seen).collect(), side: side * camera.zoom, cards: true, room };
        let least = (6.0 * factors as f64).clamp(LEAST_CARD, 2.0 * LEAST_CARD);
        if view.side < least || (0..points.len()).filter(|&index| view.shows(index)).count() > MOST_CARDS {
            (view.side, view.cards) = ((0.6 * view.side).clamp(5.0, 13.0), false);
        }
        view
    }

    fn card(&self, index: usize) -> Rect {
        Rect::from_center_size(self.centres[index], (SLIM * self.side, self.side))
    }

    fn shows(&self, index: usize) -> bool {
        self.card(index).overlaps(self.room)
    }

    /// The arrow between two elements, bent to its left so that the one back has room; and a vector to that side.
    fn curve(&self, from: usize, to: usize) -> (CubicBez, Vec2) {
        let (a, b) = (self.centres[from], self.centres[to]);
        if from == to {
            let (top, reach) = (a - (0.0, self.side / 2.0 + 1.5), (0.4 * self.side).clamp(10.0, 22.0));
            let at = |x: f64, y: f64| top + Vec2::new(x, y) * reach;
            return (CubicBez::new(at(-0.35, 0.0), at(-1.0, -1.1), at(1.0, -1.1), at(0.35, 0.0)), Vec2::new(1.0, 0.0));
        }
        let left = -(b - a).turn_90() / a.distance(b).max(1e-9);
        let bent = |times: f64| QuadBez::new(a, a.midpoint(b) + left * times * (0.16 * a.distance(b)).min(60.0), b);
        // An arrow that passed under a third card would seem to end there.
        let is_free = |curve: &QuadBez| {
            let others = (0..self.centres.len()).filter(|&index| index != from && index != to);
            let mut cards = others.map(|index| self.card(index).inflate(5.0, 5.0));
            cards.all(|card| (1..16).all(|step| !card.contains(curve.eval(f64::from(step) / 16.0))))
        };
        let few = self.cards && self.centres.len() <= MOST_AVOIDED;
        let whole = [1.0, 1.5, 2.0, 2.5].into_iter().filter(|_| few).map(bent).find(is_free).unwrap_or(bent(1.0));
        // Bisects for the point at which the curve, from the end at `inside` on, gets clear of that end's card.
        let clear = |mut inside: f64, mut outside: f64| {
            let centre = whole.eval(inside);
            for _ in 0..8 {
                let t = f64::midpoint(inside, outside);
                let Vec2 { x, y } = whole.eval(t) - centre;
                let distance = if self.cards { square_distance(Vec2::new(x / SLIM, y)) } else { x.hypot(y) };
                if distance < self.side / 2.0 + 2.5 { inside = t } else { outside = t }
            }
            outside
        };
        (whole.subsegment(clear(0.0, 0.47)..clear(1.0, 0.53)).raise(), left)
    }
}

fn element(group: &Group, node: &SummitNode, index: usize, card: Rect, pointed: bool, view: &View) -> Part {
    let text = formula::form(group, &node.form);
    let (wash, ink) = if is_ultra(node) { (Ink::GoodWash, Ink::Good) } else { (Ink::Card, Ink::Muted) };
    let mut items: Vec<Item> = Vec::new();
    if view.cards {
        let edge = if pointed { Ink::Accent.into() } else { ink.faded(if is_ultra(node) { 0.8 } else { 0.4 }) };
        let shape = Shape::card(card, wash).border(edge, if pointed { 2.0 } else { 1.0 });
        items.push(if node.smallest == Kind::Summit { shape.dashed() } else { shape }.into());
        let named = view.side >= 84.0 && !node.form.factors.is_empty();
        let body = Rect { y1: card.y1 - if named { 16.0 } else { 0.0 }, ..card };
        let name = if node.form.factors.is_empty() {
            Some(Label::math(card.center(), &text, (0.3 * view.side).min(26.0)))
        } else {
            items.extend(thumbnail::factors(group, &node.form.factors, &[], body).items);
            named.then(|| Label::math((card.center().x, card.y1 - 12.0), &text, 13.0))
        };
        let name = name.map(|name| name.fitted(card.width() - 8.0, 10.0));
        items.extend(name.filter(|name| view.room.contains_rect(name.bounds())).map(Item::from));
    } else {
        let (ink, grow) = if pointed { (Ink::Accent, 2.0) } else { (ink, 0.0) };
        items.push(Shape::dots([card.center()], ink, view.side / 2.0 + grow).into());
        // Hollow, so that the difference does not rest on colour.
        items.extend((!is_ultra(node)).then(|| Shape::dots([card.center()], Ink::Paper, view.side / 2.0 - 1.3).into()));
    }
    Part::new("element", index, describe(group, node), card.inflate(2.0, 2.0), items)
}
