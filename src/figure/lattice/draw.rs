//! The scene of a diagram, back to front: faces, the route, links, what can be clicked, nodes and names.

use kurbo::{BezPath, Circle, ParamCurve, PathSeg, Point, Rect, Shape as _, Size, Vec2};

use super::view::View;
use super::{Diagram, Form, Lattice, Marks, Scope, column, geometry};
use crate::algebra::group::Group;
use crate::algebra::word::Letter;
use crate::figure::arrow::Arrows;
use crate::figure::frame::Frame;
use crate::figure::scene::{Face, Ink, Item, Label, Part, Scene, Shape, Tag};
use crate::figure::shape::polyline;
use crate::figure::space::Space;
use crate::figure::style::GENERATOR_COLOURS;
use crate::figure::{formula, thumbnail};

/// The steps of a walk are numbered if there are no more than this.
const NUMBERED_STEPS: usize = 30;

/// The parts are of the kinds "node", "link" (by its letter), "back", "face" (by its place in the word) and "pick".
pub fn scene(diagram: &Diagram, marks: &Marks, pointed: Option<Tag>, frame: &Frame) -> Scene {
    let mut scene = Scene::new(frame.size, diagram.form.title(), diagram.summary());
    let (room, aside) = column::divide(frame.size, marks.inspected, if diagram.gap.is_some() { 1.7 } else { 1.3 });
    let view = View::new(diagram, room, !marks.inspected || diagram.gap.is_some(), frame);
    let mut space = Space::new(room);

    faces(&mut scene, &view, marks);
    flips(&mut scene, &view, marks, pointed);
    links(&mut scene, &view, marks);
    let handles = if marks.inspected { steps(&mut scene, &view, marks, pointed) } else { Vec::new() };
    nodes(&mut scene, &view, marks, frame.camera.held, &mut space);
    handles.into_iter().for_each(|handle| space.block(handle));
    if let Some(&at) = pointed.filter(|tag| tag.kind == "node").and_then(|tag| view.points.get(tag.index)) {
        let ring = ring(&view, at, Ink::Accent, 1.5);
        scene.add(Part::hint(ring));
    }
    names(&mut scene, &view, marks, &mut space);
    if frame.camera.zoom > 1.0 || frame.camera.pan != Vec2::ZERO {
        scene.add(Shape::card(aside.inflate(4.0, 0.0), Ink::Paper.faded(0.9)));
    }
    column::draw(&mut scene, diagram, marks, pointed, aside);
    scene
}

fn outline(view: &View, face: &[usize]) -> BezPath {
    polyline(face.iter().map(|&node| view.points[node]))
}

fn extend(path: &mut BezPath, curve: PathSeg) {
    path.move_to(curve.start());
    path.push(curve.as_path_el());
}

/// The faces that look at the viewer, shaded as if lit from the upper left.
fn faces(scene: &mut Scene, view: &View, marks: &Marks) {
    for (face, &normal) in view.diagram.faces.iter().zip(&view.normals).filter(|(_, normal)| normal[2] > 0.0) {
        // Yellow over blue would be mud.
        if !marks.flips.iter().any(|flip| flip.face.iter().all(|node| face.contains(node))) {
            scene.add(Shape::filled(outline(view, face), Ink::Accent.faded(geometry::shade(normal))));
        }
    }
}

/// The faces that the route runs along, each with a sign at its middle. Near ones lie over far ones.
fn flips(scene: &mut Scene, view: &View, marks: &Marks, pointed: Option<Tag>) {
    let depth = |face: &[usize]| face.iter().map(|&node| view.turned[node][2]).sum::<f64>() / face.len() as f64;
    let mut flips = Vec::from_iter(&marks.flips);
    flips.sort_by_cached_key(|flip| (1e3 * depth(&flip.face)) as i64 - flip.face.len() as i64);
    for flip in flips {
        let (area, near) = (outline(view, &flip.face), depth(&flip.face) > -1e-6);
        let chosen = pointed.and_then(|tag| marks.flip(tag)) == Some(flip);
        let wash = if chosen {
            0.6
        } else if near {
            0.3
        } else {
            0.14
        };
        let mut items: Vec<Item> = vec![Shape::filled(area.clone(), Ink::Highlight.faded(wash)).into()];
        if chosen {
            let other = flip.face[flip.other.len()..].iter().chain(&flip.face[..1]).map(|&node| view.points[node]);
            items.push(Shape::outlined(polyline(other), Ink::Warm.faded(0.5), 4.0 + 2.0 * view.line).into());
        }
        let (sum, count) = (flip.face.iter().map(|&node| view.points[node].to_vec2()), flip.face.len() as f64);
        let (middle, mut sign) = ((sum.fold(Vec2::ZERO, |a, b| a + b) / count).to_point(), Arrows::new(5.0));
        for way in [1.0, -1.0] {
            sign.add(kurbo::Line::new(middle + Vec2::new(-6.0, -3.0) * way, middle + Vec2::new(7.0, -3.0) * way));
        }
        if area.area().abs() > 500.0 {
            items.push(
                Part::new(
                    Part::HINT,
                    0,
                    String::new(),
                    BezPath::new(),
                    sign.items(Ink::Warm.faded(if near { 1.0 } else { 0.4 }), 1.3).into(),
                )
                .into(),
            );
        }
        scene.add(Part::new("face", flip.at, format!("Flip the route: {}", flip.relation), area, items));
    }
}

fn links(scene: &mut Scene, view: &View, marks: &Marks) {
    // Far, near and lit links, each as one path to a colour.
    let mut layers: [[BezPath; GENERATOR_COLOURS]; 3] = Default::default();
    let mut markers: [BezPath; 2] = Default::default();
    let mut arrows = Arrows::new((3.0 * view.line + 3.0).max(7.0));
    for (index, link) in view.diagram.interval.links.iter().enumerate() {
        let (curve, near, used) = (view.curve(index), usize::from(view.near_links[index]), marks.used[index]);
        if !Rect::from_points(curve.start(), curve.end()).overlaps(scene.size.to_rect()) {
            continue;
        }
        let lit = used.contains(&true);
        if lit {
            extend(&mut markers[near], curve);
        }
        for (way, _) in [curve, curve.reverse()].iter().zip(used).filter(|way| way.1) {
            arrows.add(way.subsegment(0.62..0.8));
        }
        let layer = if lit { near + 1 } else { near };
        extend(&mut layers[layer][(link.letter as usize - 1) % GENERATOR_COLOURS], curve);
    }
    for (marker, opacity) in markers.into_iter().zip([0.55, 0.95]) {
        scene.add(Shape::outlined(marker, Ink::Highlight.faded(opacity), 7.0 + 2.0 * view.line));
    }
    let crowded = view.diagram.faces.is_empty() && view.elbow.min_side() < 30.0;
    let pens =
        [(0.25, (0.5 * view.line).max(0.5)), (if crowded { 0.7 } else { 1.0 }, view.line), (1.0, view.line.max(2.0))];
    for (paths, (opacity, width)) in layers.into_iter().zip(pens) {
        for (colour, path) in paths.into_iter().enumerate() {
            scene.add(Shape::outlined(path, Ink::Generator(colour).faded(opacity), width));
        }
    }
    if view.diagram.form == Form::Cayley {
        scene.items.extend(arrows.items(Ink::Text, 1.0));
    }
}

/// The links at the end of the route: those that lead on, each with a plus, and the one that it came by. Returns the
/// room that their handles take at rest, so that pointing at one moves no name.
fn steps(scene: &mut Scene, view: &View, marks: &Marks, pointed: Option<Tag>) -> Vec<Rect> {
    let (interval, Some(end)) = (&view.diagram.interval, marks.end()) else { return Vec::new() };
    let (radius, mut handles) = ((0.2 * view.elbow.min_side()).clamp(3.0, 8.0), Vec::new());
    for link in interval.links_at(end) {
        let Some(curve) = interval.between(link.from, link.to).map(|index| view.curve(index)) else { continue };
        let (letter, at) = (formula::sigmas(&[link.letter]), curve.eval(0.5));
        let (kind, name) = match marks.can_take(view.diagram, link.letter) {
            true => ("link", format!("Walk along {letter}")),
            false if marks.letters.last() == Some(&link.letter) => ("back", format!("Take back {letter}")),
            false => continue,
        };
        let tag = Tag { kind, index: link.letter as usize };
        let ink = Ink::Generator(tag.index - 1);
        handles.push(Rect::from_center_size(at, (2.0 * radius, 2.0 * radius)));
        let size = radius + if pointed == Some(tag) { 2.0 } else { 0.0 };
        let mut sign = polyline([-0.45, 0.45].map(|by| at + Vec2::new(by * size, 0.0)));
        if kind == "link" {
            sign.extend(polyline([-0.45, 0.45].map(|by| at + Vec2::new(0.0, by * size))));
        }
        let disc = Shape::filled(Circle::new(at, size), Ink::Paper).border(ink, 1.5);
        let items = vec![Part::hint(disc).into(), Part::hint(Shape::outlined(sign, ink, 1.5)).into()];
        let side = (curve.end() - curve.start()).turn_90();
        let side = side * (size + 2.0) / side.length().max(1e-6);
        let [from, to] = [0.15, 0.85].map(|t| curve.eval(t));
        let area = polyline([from + side, at + side, to + side, to - side, at - side, from - side]);
        scene.add(Part::new(kind, tag.index, name, area, items));
    }
    handles
}

fn ring(view: &View, at: Point, ink: Ink, width: f64) -> Shape {
    match view.card {
        Some(side) => Shape::outlined(
            Rect::from_center_size(at, (0.82 * side + 4.0, side + 4.0)).to_rounded_rect(7.0),
            ink,
            width,
        ),
        None => Shape::outlined(Circle::new(at, view.dot() + 4.5), ink, width),
    }
}

/// While the solid is `held` nothing can be pointed at, and all dots are three shapes, which keeps turning smooth.
fn nodes(scene: &mut Scene, view: &View, marks: &Marks, held: bool, space: &mut Space) {
    let (diagram, interval) = (view.diagram, &view.diagram.interval);
    let mut lit = vec![false; interval.nodes()];
    for (link, _) in interval.links.iter().zip(&marks.used).filter(|(_, used)| used.contains(&true)) {
        (lit[link.from], lit[link.to]) = (true, true);
    }
    let marked = |node: usize| node == 0 || lit[node] || (node == interval.last() && diagram.scope != Scope::Near);
    // Where nodes are too close to point at, only the marked ones are drawn.
    let roomy = view.elbow.min_side() >= 12.0 || marks.inspected;
    let drawn = |&node: &usize| scene.size.to_rect().contains(view.points[node]) && (roomy || marked(node));
    let mut order: Vec<usize> = (0..interval.nodes()).filter(drawn).collect();
    order.sort_by_cached_key(|&node| (-1e6 * view.turned[node][2]) as i64);

    let (mut dots, mut parts): ([Vec<Point>; 3], _) = (Default::default(), Vec::new());
    let verb = if marks.inspected { "Pick" } else { "Open" };
    for node in order {
        let (at, near) = (view.points[node], view.near_nodes[node]);
        let card = view.card.map(|side| Rect::from_center_size(at, (0.82 * side, side)));
        let card = card.filter(|&card| (near || marked(node)) && space.claim(card));
        let mut items = Vec::new();
        if let Some(card) = card {
            let (edge, width) = if lit[node] { (Ink::Highlight.into(), 2.5) } else { (Ink::Muted.faded(0.5), 1.0) };
            items.push(Shape::card(card, Ink::Paper).border(edge, width).into());
            items.extend(thumbnail::factors(&diagram.lattice.group, &[&diagram.word(node)[..]], &[], card).items);
        } else {
            dots[if marked(node) { 2 } else { usize::from(near) }].push(at);
            if held {
                continue;
            }
        }
        let reach = (2.0 * view.dot() + 8.0).min(view.elbow.min_side().max(5.0));
        let name = match (diagram.scope, formula::sigmas(interval.path(node))) {
            (Scope::Near, path) => format!("{verb} the chosen element times {path}"),
            (_, word) => format!("{verb} {word}"),
        };
        parts.push(Part::new(
            "node",
            node,
            name,
            card.unwrap_or(Rect::from_center_size(at, Size::new(reach, reach))),
            items,
        ));
    }
    let pens = [(0.3, 0.7 * view.dot()), (1.0, view.dot()), (1.0, view.dot().max(2.8))];
    for (dots, (opacity, radius)) in dots.into_iter().zip(pens) {
        scene.add(Shape::dots(dots, Ink::Text.faded(opacity), radius));
    }
    scene.items.extend(parts.into_iter().rev().map(Item::from));
}

/// The names of picked nodes, of the two ends, of a walk's steps, and of every node where there is room.
fn names(scene: &mut Scene, view: &View, marks: &Marks, space: &mut Space) {
    let (diagram, interval) = (view.diagram, &view.diagram.interval);
    let size = if view.room.height() >= 330.0 { 18.0 } else { 14.0 };
    let mut wanted: Vec<(usize, Label, bool)> = Vec::new();
    for (index, picked) in marks.picked.iter().enumerate() {
        if let Some(node) = picked.node {
            scene.add(ring(view, view.points[node], column::ink_of_pick(index), 2.5));
            let label = Label::new(Point::ZERO, picked.name).face(Face::Bold).size(13.0);
            wanted.push((node, label.ink(column::ink_of_pick(index)), true));
        }
    }
    if diagram.scope == Scope::Near && marks.picked.is_empty() {
        scene.add(ring(view, view.points[0], Ink::Accent, 2.5));
    }
    let simples = &diagram.lattice.simples;
    let (one, delta) = (interval.find(&simples.one()), interval.find(&simples.top()));
    let small = diagram.scope == Scope::Whole && interval.nodes() <= 12 && diagram.lattice.group.generators() <= 2;
    for node in 0..interval.nodes() {
        let text = match (diagram.scope, marks.factor) {
            _ if Some(node) == delta => if one == delta { "1 = Δ" } else { "Δ" }.into(),
            _ if Some(node) == one => "1".into(),

            (Scope::Under { complete: true, .. }, Some(index)) if node == interval.last() => {
                format!("factor {}", index + 1)
            }
            (Scope::Under { .. }, _) if node == interval.last() => formula::sigmas(interval.path(node)),
            _ if small => formula::sigmas(interval.path(node)),
            _ => continue,
        };
        let label = Label::math(Point::ZERO, &text, size).fitted(0.5 * view.room.width(), 12.0);
        wanted.push((node, label, diagram.form == Form::Cayley && Some(node) != delta));
    }
    if diagram.form == Form::Cayley && marks.followed() <= NUMBERED_STEPS {
        let visits = |node| (1..marks.stops.len()).filter(move |&step| marks.stops[step] == Some(node));
        for node in (0..interval.nodes()).filter(|&node| visits(node).next().is_some()) {
            let text = Vec::from_iter(visits(node).map(|step| step.to_string())).join(", ");
            wanted.push((
                node,
                Label::new(Point::ZERO, &text).face(Face::Bold).size(11.0).ink(Ink::Warm).elided(70.0),
                true,
            ));
        }
    }
    if diagram.form == Form::Hasse && diagram.scope == Scope::Whole && !small && view.elbow.height >= 15.0 {
        for node in 1..interval.last() {
            // The index 1 alone would be read as the bottom.
            let word = interval.path(node);
            let text =
                if word.len() == 1 { formula::sigmas(word) } else { formula::indices(&diagram.lattice.group, word) };
            let label = Label::math(Point::ZERO, &text, 11.0);
            if label.width() + view.card.unwrap_or(0.0) + 14.0 < view.elbow.width {
                wanted.push((node, label, true));
            }
        }
    }
    for (node, label, backed) in wanted {
        let [x, y, _] = view.turned[node];
        let across = (view.card.map_or(0.0, |side| 0.41 * side) + 9.0 + label.width() / 2.0) * (x + 0.3).signum();
        let upright = Vec2::new(0.0, -(view.card.map_or(0.0, |side| side / 2.0) + 0.6 * label.size + 6.0) * y.signum());
        let beside = Vec2::new(across, 0.0);
        let spots = if backed { [beside, -beside, upright, -upright] } else { [upright, beside, -beside, -upright] };
        // The end of a walk has handles on all sides, so its numbers may have to stand between or beyond them.
        let corners = [beside + upright, upright - beside, beside - upright, -beside - upright];
        let further = corners.into_iter().chain(spots.map(|spot| 2.0 * spot));
        let spots = spots.into_iter().chain(further.filter(|_| marks.end() == Some(node)));
        if let Some(label) = space.place(spots.map(|offset| label.clone().at(view.points[node] + offset))) {
            // Under the nodes, so as not to take the pointer from them.
            let first_node = scene.items.iter().position(
                |item| matches!(item, Item::Part(part) if part.tag.kind != "face" && part.tag.kind != Part::HINT),
            );
            let backing = backed.then(|| Shape::card(label.bounds().inflate(1.5, 0.0), Ink::Paper.faded(0.85)).into());
            let place = first_node.unwrap_or(scene.items.len());
            scene.items.splice(place..place, backing.into_iter().chain([label.into()]));
        }
    }
}

/// What stands in for the diagram in infinite type.
pub fn no_delta(frame: &Frame) -> Scene {
    let mut scene = Scene::new(frame.size, Form::Solid.title(), super::NO_DELTA);
    let (middle, width) = (frame.size.to_rect().center(), frame.size.width - 12.0);
    scene.add(Label::math(middle - Vec2::new(0.0, 18.0), "There is no Δ", 22.0).fitted(width, 10.0));
    for (line, text) in ["The Coxeter group is infinite,", "so it has no longest element."].into_iter().enumerate() {
        scene.add(Label::note(middle + Vec2::new(0.0, 12.0 + 18.0 * line as f64), text).size(13.0).fitted(width, 9.0));
    }
    scene
}

/// The figure of a word as the Lattice tab first shows it.
pub fn of_word(group: &Group, form: Form, word: &[Letter]) -> Scene {
    let Some(lattice) = Lattice::new(group) else { return no_delta(&Frame::new(Size::new(360.0, 120.0))) };
    let diagram = lattice.near(form, word, &[]);
    scene(&diagram, &Marks::of_word(&diagram, word, &[]), None, &Frame::new(Size::new(1000.0, 620.0)))
}

/// The figure of the first screen, with the route of a factor.
pub fn of_factor(group: &Group, factor: Option<&[Letter]>, frame: &Frame) -> Scene {
    let Some(diagram) = Lattice::new(group).map(|lattice| lattice.under(factor)) else { return no_delta(frame) };
    scene(&diagram, &Marks::of_factor(&diagram, factor.map(|factor| (0, factor))), None, frame)
}
