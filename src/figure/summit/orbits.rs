//! A summit set by its orbits, with as much detail as the zoom allows: braids, then dots, then one disc an orbit.

use kurbo::{Affine, BezPath, Circle, Line, Point, Rect, Vec2};

use super::rings::{Orbit, Rings, place_under};
use super::{Bundle, FOOTER, LEAST_CARD, MOST_CARDS, View, arrows, bundles, element, is_ultra, title};
use crate::algebra::group::Group;
use crate::figure::arrow::Arrows;
use crate::figure::formula;
use crate::figure::frame::Frame;
use crate::figure::scene::{Anchor, Ink, Item, Label, Part, Scene, Shape};
use crate::figure::shape::polyline;
use crate::figure::space::Space;
use crate::query::Kind;
use crate::query::answer::{SummitGraph, SummitSet};

/// A set of more elements than this is large: it may collapse to orbits.
pub const SMALL: usize = 60;
/// Up to this many elements, every arrow is drawn.
const FEW: usize = 16;
/// With more than this in view, elements collapse to orbits.
const MOST_DOTS: usize = 2500;
/// With more than this in view, marks are drawn in bulk and do not answer the pointer.
const MOST_PARTS: usize = 300;
/// The pixels between neighbours when one element is looked at.
const CLOSE_UP: f64 = 84.0;

/// How many elements of a large set to ask for: ten thousand, or fewer if their forms are long.
pub fn worth_drawing(set: &SummitSet) -> usize {
    let first = set.graph.as_ref().and_then(|graph| graph.nodes.first());
    let letters: usize = first.iter().flat_map(|node| &node.form.factors).map(|factor| factor.len() + 4).sum();
    (1_000_000 / letters.max(1)).clamp(SMALL, 10_000)
}

/// What is worked out once for a graph, whatever the frame.
#[derive(Clone, Debug, PartialEq)]
pub struct Atlas {
    /// Cycling or sliding.
    pub by: Kind,
    pub rings: Rings,
    bundles: Vec<Bundle>,
}

impl Atlas {
    pub fn new(graph: &SummitGraph, by: Kind) -> Atlas {
        Atlas { by, rings: Rings::new(graph, by), bundles: bundles(graph) }
    }

    fn motion(&self) -> &'static str {
        if self.by == Kind::Sliding { "sliding" } else { "cycling" }
    }
}

/// One set, and how it is looked at.
pub struct Sight<'a> {
    pub group: &'a Group,
    pub kind: Kind,
    /// Gives the size. It may have grown beyond the graph.
    pub set: &'a SummitSet,
    pub graph: &'a SummitGraph,
    pub atlas: &'a Atlas,
    pub pointed: Option<usize>,
    /// Whether to look closely at the braid that was asked about, rather than at the whole.
    pub close_up: bool,
}

impl Sight<'_> {
    pub fn summary(&self) -> String {
        let (set, graph) = (self.set, self.graph);
        if graph.nodes.is_empty() {
            return "Climbing to the summit…".into();
        }
        let braids = formula::count(set.size, "braid");
        let size = if !set.complete {
            format!("At least {braids}")
        } else if graph.nodes.len() < set.size {
            format!("{braids}, complete")
        } else {
            let rigid = formula::number(graph.nodes.iter().filter(|node| node.rigid).count());
            format!("{braids} in {}, {rigid} rigid", formula::count(self.atlas.rings.orbits.len(), "orbit"))
        };
        let own =
            if graph.holds_word { "is the marked one" } else { "is not in the set, and climbs to the marked one" };
        format!("{size}. Your braid {own}.")
    }

    /// Elements are parts of the kind "element", and collapsed orbits of the kind "orbit", by their first members.
    pub fn scene(&self, frame: &Frame) -> Scene {
        let mut scene = Scene::new(frame.size, title(self.kind), self.summary());
        let (bounds, points) = (frame.size.to_rect(), &self.atlas.rings.points);
        if points.is_empty() {
            scene.add(Label::note(bounds.center(), "Looking for the first summit braid…").size(12.0));
            return scene;
        }
        let room = Rect { y1: bounds.y1 - FOOTER, ..bounds };
        let (to_screen, unit) = self.projection(room, frame);
        let centres = points.iter().map(|&point| to_screen * point).collect();
        let side = unit * if points.len() <= FEW { 0.5 } else { 0.66 };
        let mut view = View { centres, side, cards: true, room };
        let shown: Vec<usize> = (0..points.len()).filter(|&index| view.shows(index)).collect();
        if view.side < LEAST_CARD || shown.len() > MOST_CARDS {
            (view.side, view.cards) = ((0.55 * unit).clamp(3.0, 13.0), false);
        }
        let collapsed = shown.len() > MOST_DOTS || (unit < 7.0 && points.len() > SMALL);
        if collapsed {
            self.discs(&mut scene, to_screen, unit, room);
        } else {
            self.tracks(&mut scene, to_screen, unit, &view, &shown);
            self.elements(&mut scene, &view, &shown);
        }
        for (index, ink) in [(Some(self.graph.start), Ink::Accent), (self.pointed, Ink::Text)] {
            let Some(&at) = index.and_then(|index| view.centres.get(index)).filter(|_| !view.cards) else { continue };
            scene.add(Shape::outlined(Circle::new(at, view.side / 2.0 + 4.0), ink, 2.0));
        }
        scene.add(Shape::filled(Rect { y0: room.y1, ..bounds }, Ink::Paper));
        let footer = Label::note((2.0, bounds.y1 - 8.0), &self.footer(collapsed)).anchor(Anchor::Start);
        scene.add(footer.fitted(bounds.width() - 4.0, 9.0));
        scene
    }

    /// From the layout to the screen, and the pixels in a unit.
    fn projection(&self, room: Rect, frame: &Frame) -> (Affine, f64) {
        let Rings { points, bounds, .. } = &self.atlas.rings;
        let inner = room.inflate(-4.0, -10.0);
        let fitting = (inner.width() / bounds.width()).min(inner.height() / bounds.height()).clamp(1e-3, 230.0);
        let (centre, unit) = match points.get(self.graph.start).filter(|_| self.close_up) {
            Some(&start) => (start, fitting.max(CLOSE_UP)),
            None => (bounds.center(), fitting),
        };
        let (camera, middle) = (frame.camera, frame.size.to_rect().center());
        let seen = middle + (room.center() - middle) * camera.zoom + camera.pan;
        let unit = unit * camera.zoom;
        // A few cards spread into the spare width, which gives their arrows room for labels.
        let stretch =
            if points.len() <= FEW { (inner.width() / (fitting * bounds.width())).clamp(1.0, 1.5) } else { 1.0 };
        let scale = Affine::scale_non_uniform(stretch * unit, unit);
        (Affine::translate(seen.to_vec2()) * scale * Affine::translate(-centre.to_vec2()), unit)
    }

    fn footer(&self, collapsed: bool) -> String {
        let (drawn, motion) = (self.graph.nodes.len(), self.atlas.motion());
        let part =
            if drawn < self.set.size { format!("The first {}. ", formula::number(drawn)) } else { String::new() };
        if collapsed {
            format!("{part}A disc is an orbit of {motion}; zoom in.")
        } else {
            format!("{part}Green: {motion}. Dashes: τ. Diamond: rigid.")
        }
    }

    fn discs(&self, scene: &mut Scene, to_screen: Affine, unit: f64, room: Rect) {
        let disc = |orbit: &Orbit| Circle::new(to_screen * orbit.ring.center, (orbit.reach + 0.4) * unit);
        let in_view = |orbit: &&Orbit| kurbo::Shape::bounding_box(&disc(orbit)).overlaps(room);
        let shown: Vec<_> = self.atlas.rings.orbits.iter().filter(in_view).collect();
        let (large, small) =
            shown.split_at(shown.iter().take(MOST_PARTS).take_while(|o| disc(o).radius >= 4.0).count());
        for orbit in large {
            let (disc, size) = (disc(orbit), orbit.members.len());
            let wash = if orbit.on_cycle == size { Ink::GoodWash } else { Ink::Card };
            let mut items = vec![Shape::filled(disc, wash).border(Ink::Muted.faded(0.4), 1.0).into()];
            if orbit.on_cycle > 0 {
                items.push(
                    Shape::outlined(Circle::new(disc.center, (orbit.ring.radius * unit).max(1.0)), Ink::Good, 1.5)
                        .into(),
                );
            }
            let label = Label::note(disc.center, &formula::number(size)).ink(Ink::Text);
            let fits_ring = orbit.on_cycle == 0 || label.width() <= 1.8 * orbit.ring.radius * unit;
            if label.width() <= disc.radius * if fits_ring { 1.8 } else { 1.0 } {
                items.push(label.at(disc.center + (0.0, if fits_ring { 0.0 } else { 0.55 * disc.radius })).into());
            }
            let name =
                format!("An orbit of {}, {} on its cycle. Open one", formula::count(size, "braid"), orbit.on_cycle);
            scene.items.push(Part::new("orbit", orbit.members[0], name, disc, items).into());
        }
        for alike in small.chunk_by(|a, b| a.members.len() == b.members.len()) {
            let radius = disc(alike[0]).radius.clamp(0.6, 6.0);
            scene.add(Shape::dots(alike.iter().map(|orbit| disc(orbit).center), Ink::Good.faded(0.7), radius));
        }
    }

    /// The way that the move takes: round each ring, and in to it.
    fn tracks(&self, scene: &mut Scene, to_screen: Affine, unit: f64, view: &View, shown: &[usize]) {
        let (mut rings, mut spokes) = (BezPath::new(), BezPath::new());
        let mut chevrons = Arrows::new((0.1 * unit).clamp(4.0, 10.0));
        let place = |index: usize| place_under(self.atlas.by, &self.graph.nodes[index]);
        for orbit in self.atlas.rings.orbits.iter().filter(|orbit| orbit.on_cycle > 1) {
            let ring = to_screen * orbit.ring;
            if !kurbo::Shape::bounding_box(&ring).overlaps(view.room) {
                continue;
            }
            rings.extend(kurbo::Shape::path_elements(&ring, 0.1));
            for &index in orbit.members[..orbit.on_cycle].iter().filter(|&&index| view.cards && view.shows(index)) {
                let Circle { center, radius } = orbit.ring;
                let angle =
                    (self.atlas.rings.points[index] - center).atan2() + std::f64::consts::PI / orbit.on_cycle as f64;
                let (out, at) = (Vec2::from_angle(angle), center + Vec2::from_angle(angle) * radius);
                let (at, along) = (to_screen * at, (to_screen * (at + out.turn_90()) - to_screen * at).normalize());
                chevrons.add(Line::new(at - along * 4.0, at + along * 4.0));
            }
        }
        let few = self.graph.nodes.len() <= SMALL;
        for &index in shown.iter().filter(|&&index| (few || self.pointed == Some(index)) && place(index).depth > 0) {
            spokes
                .extend(place(index).next.into_iter().flat_map(|to| polyline([view.centres[index], view.centres[to]])));
        }
        let width = (0.12 * unit).clamp(1.5, 14.0);
        scene.add(Shape::outlined(rings, Ink::Good.faded(0.22), width));
        scene.add(Shape::outlined(spokes, Ink::Good.faded(0.14), 0.7 * width));
        scene.items.extend(chevrons.items(Ink::Good, 1.2));
    }

    fn elements(&self, scene: &mut Scene, view: &View, shown: &[usize]) {
        let (graph, nodes) = (self.graph, &self.graph.nodes);
        let pointed = self.pointed.filter(|&index| index < nodes.len());
        let (mut space, mut front) = (Space::new(view.room), Vec::<Item>::new());
        if shown.len() <= MOST_PARTS {
            for &index in shown {
                let card = view.card(index);
                space.block(card.inflate(4.0, 2.0));
                if view.cards && index == graph.start {
                    front.push(Shape::card(card.inflate(2.5, 2.5), Ink::Accent).into());
                }
                front.push(element(self.group, &nodes[index], index, card, pointed == Some(index), view).into());
            }
        } else {
            for (ultra, paint) in [(false, Ink::Muted.faded(0.45)), (true, Ink::Good.into())] {
                let alike = shown.iter().filter(|&&index| is_ultra(&nodes[index]) == ultra);
                front.push(Shape::dots(alike.map(|&index| view.centres[index]), paint, view.side / 2.0).into());
            }
        }
        let rigid = shown.iter().filter(|&&index| nodes[index].rigid && shown.len() <= MOST_PARTS);
        let corners = rigid.map(|&index| view.card(index)).map(|card| Point::new(card.x1, card.y0));
        let marks: BezPath = corners.flat_map(|at| diamond(at, (0.1 * view.side).clamp(3.0, 6.5))).collect();
        front.push(Shape::filled(marks, Ink::Warm).into());

        // Among many, only one element's arrows can be followed by eye.
        let followed = pointed.or((nodes.len() > FEW).then_some(graph.start));
        self.twins(scene, view, followed);
        let drawn = |((from, _), _): &&Bundle| nodes.len() <= FEW || Some(*from) == followed;
        let labels = arrows(scene, graph, &mut self.atlas.bundles.iter().filter(drawn), followed, view, &mut space);
        scene.items.extend(front);
        for label in labels {
            scene.add(Shape::card(label.bounds(), Ink::Paper.faded(0.92)));
            scene.add(label);
        }
    }

    /// Joins x to τ(x): for the followed element, or else for all if they are few.
    fn twins(&self, scene: &mut Scene, view: &View, followed: Option<usize>) {
        let nodes = &self.graph.nodes;
        let mut lines = BezPath::new();
        for (index, twin) in nodes.iter().enumerate().filter_map(|(index, node)| Some((index, node.tau?))) {
            if followed.map_or(nodes.len() <= FEW && index < twin, |followed| followed == index && twin != index) {
                let (from, to) = (view.centres[index], view.centres[twin]);
                lines.move_to(from);
                lines.quad_to(from.midpoint(to) + (to - from).turn_90() * 0.36, to);
            }
        }
        scene.add(Shape::outlined(lines, Ink::Warm.faded(0.75), 1.2).dashed());
    }
}

/// A set at rest: by the orbits of sliding if it is the set of sliding circuits, and else by those of cycling.
pub fn whole(group: &Group, kind: Kind, set: &SummitSet, frame: &Frame) -> Scene {
    let empty = SummitGraph::default();
    let graph = set.graph.as_ref().unwrap_or(&empty);
    let atlas = Atlas::new(graph, if kind == Kind::Sliding { kind } else { Kind::Cycling });
    Sight { group, kind, set, graph, atlas: &atlas, pointed: None, close_up: false }.scene(frame)
}

pub(super) fn diamond(at: Point, radius: f64) -> BezPath {
    polyline([(0.0, -radius), (radius, 0.0), (0.0, radius), (-radius, 0.0)].map(|corner| at + corner))
}
