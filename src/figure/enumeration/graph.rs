//! The coset diagram at one step. Cosets appear and vanish, and none ever moves.

use kurbo::{Circle, CubicBez, Line, ParamCurve, PathSeg, Point, QuadBez, Rect, Vec2};

use super::Moment;
use super::replay::{Entry, Event};
use crate::figure::arrow::Arrows;
use crate::figure::scene::{Ink, Item, Label, Shape};

const MARGIN: f64 = 30.0;
/// Smaller discs have no room for a number.
const LEAST_NUMBERED: f64 = 7.0;

/// The cosets' places in the room, and the radius that keeps their discs apart.
fn fitted(points: &[Point], room: Rect) -> (Vec<Point>, f64) {
    let start = Rect::from_origin_size(points[0], (0.0, 0.0));
    let (bounds, inner) = (points.iter().fold(start, |bounds, &at| bounds.union_pt(at)), room.inset(-MARGIN));
    let scale = |room: f64, extent: f64| (room.max(1.0) / extent.max(0.4)).min(80.0 * points.len() as f64);
    let (x, y) = (scale(inner.width(), bounds.width()), scale(inner.height(), bounds.height()));
    let place = |&at: &Point| room.center() + Vec2::new((at - bounds.center()).x * x, (at - bounds.center()).y * y);
    let points: Vec<Point> = points.iter().map(place).collect();
    let gaps = (0..points.len()).flat_map(|a| (0..a).map(move |b| (a, b))).map(|(a, b)| points[a].distance(points[b]));
    let radius = (gaps.fold(f64::MAX, f64::min) * 0.46).clamp(3.0, 12.0);
    (points, radius)
}

pub(super) fn items(moment: &Moment, room: Rect) -> Vec<Item> {
    let (replay, (points, radius)) = (moment.replay, fitted(&moment.replay.placement.points, room));
    let mut entries = moment.table.entries();
    entries.retain(|entry| entry.from <= entry.to || !replay.is_involution(entry.letter));
    let curve = |entry: &Entry| -> PathSeg {
        let (from, to) = (points[entry.from - 1], points[entry.to - 1]);
        let joins = |other: &&Entry| [(other.from, other.to), (other.to, other.from)].contains(&(entry.from, entry.to));
        let rank = entries.iter().filter(joins).take_while(|other| *other != entry).count();
        if entry.from == entry.to {
            let way = |turn: f64| Vec2::from_angle(2.4 * f64::from(entry.letter) + turn);
            let [near, far] = [radius, radius + 24.0];
            return CubicBez::new(
                from + way(-0.5) * near,
                from + way(-0.6) * far,
                from + way(0.6) * far,
                from + way(0.5) * near,
            )
            .into();
        }
        // Links between the same two cosets bow out to either side in turn.
        let side = if (rank % 2 == 0) == (entry.from < entry.to) { 1.0 } else { -1.0 };
        let bend = from.midpoint(to) + (to - from).normalize().turn_90() * side * 22.0 * rank.div_ceil(2) as f64;
        let rim = |centre: Point| centre + (bend - centre).normalize() * radius;
        QuadBez::new(rim(from), bend, rim(to)).into()
    };
    // Faint dots keep the places of the cosets to come, so that the first steps do not stand in a void.
    let coming = points.iter().skip(moment.table.defined()).copied();
    let mut items: Vec<Item> = vec![Shape::dots(coming, Ink::Muted.faded(0.2), 0.45 * radius).into()];
    for entry in entries.iter().filter(|&&entry| moment.is_new(entry)) {
        items.push(Shape::outlined(curve(entry), moment.ink().faded(0.3), 8.0).into());
    }
    for (generator, letter) in (1..).take(replay.names.len()).enumerate() {
        let curves = entries.iter().filter(|entry| entry.letter == letter).map(curve);
        if replay.is_involution(letter) {
            let path = kurbo::BezPath::from_path_segments(curves);
            items.push(Shape::outlined(path, Ink::Generator(generator), 1.6).into());
        } else {
            let mut arrows = Arrows::new(radius.clamp(5.0, 8.0));
            curves.for_each(|curve| arrows.add(curve));
            items.extend(arrows.items(Ink::Generator(generator), 1.6));
        }
    }
    let marked = match moment.event {
        Some(Event::Definition(entry) | Event::Deduction(entry)) => [entry.from, entry.to],
        Some(Event::Coincidence { kept, lost }) => {
            let tie = Line::new(points[lost - 1], points[kept - 1]);
            items.push(Shape::line(tie.start(), tie.end(), moment.ink(), 2.5).dashed().into());
            [kept, lost]
        }
        None => [1, 1],
    };
    // The marked cosets come last, and are numbered even in a crowd.
    for coset in moment.table.live().filter(|coset| !marked.contains(coset)).chain(marked) {
        let (at, marked) = (points[coset - 1], marked.contains(&coset));
        let (radius, ink, width) =
            if marked { (radius.max(9.0), moment.ink(), 2.0) } else { (radius, Ink::Muted, 1.0) };
        items.push(Shape::filled(Circle::new(at, radius), Ink::Paper).border(ink, width).into());
        if radius >= LEAST_NUMBERED {
            let size = (radius * if coset > 99 { 0.9 } else { 1.15 }).min(11.0);
            items.push(Label::new(at, &coset.to_string()).size(size).into());
        }
    }
    items
}
