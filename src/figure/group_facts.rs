//! What a coset enumeration found, in sentences, and a bar chart of the orders of the elements.

use kurbo::{Rect, Size};

use super::formula::{count, number};
use super::frame::Frame;
use super::scene::{Ink, Label, Scene, Shape};
use crate::notation::presentation::{spell, subscripted};
use crate::query::Query;
use crate::query::answer::{Abelianisation, CosetWord, Cosets};

/// Adds to an enumeration what these facts need.
pub fn query(enumeration: Query) -> Query {
    let whole = enumeration.subgroup.as_ref().is_none_or(Vec::is_empty);
    let query = enumeration.limit(1_000_000).abelianisation(true);
    if whole { query.orders(200_000) } else { query.rewrite(500) }
}

/// `whole` says that no subgroup was given, so that the index is the order.
pub fn verdict(cosets: &Cosets, whole: bool) -> String {
    match cosets.index {
        Some(index) => format!("{} {}", if whole { "order" } else { "index" }, number(index)),
        None => format!("not finished after {}", count(cosets.defined.try_into().unwrap_or(usize::MAX), "coset")),
    }
}

pub fn abelianisation(Abelianisation { rank, torsion }: &Abelianisation) -> String {
    let finite = torsion.iter().map(|order| subscripted(&format!("C{order}")));
    let product = Vec::from_iter(finite.chain(std::iter::repeat_n("Z".into(), *rank))).join(" × ");
    match rank {
        0 if torsion.is_empty() => "trivial, so the group is perfect".into(),
        0 => product,
        _ => product + ", so the group is infinite",
    }
}

pub fn word(names: &[String], found: &CosetWord, whole: bool) -> String {
    let (shortest, order) = (spell(names, &found.shortest), found.order);
    match (found.member, whole) {
        (true, true) => "is the identity".into(),
        (true, false) => "lies in the subgroup".into(),
        (false, true) => format!("equals {shortest}, and has order {order}"),
        (false, false) => {
            format!("lies in coset {}, with {shortest}; its least power in the subgroup is {order}", found.coset + 1)
        }
    }
}

/// It grows sideways if the bars do not fit.
pub fn scene(cosets: &Cosets, frame: &Frame) -> Scene {
    let orders = cosets.orders.as_deref().unwrap_or_default();
    let told = Vec::from_iter(orders.iter().map(|[order, many]| format!("{many} of order {order}"))).join(", ");
    let size = Size::new(frame.size.width.max(44.0 * orders.len() as f64), frame.size.height.max(120.0));
    let mut scene = Scene::new(size, "Orders of the elements", told);
    let Some(most) = orders.iter().map(|[_, many]| *many).max() else {
        let note = "Counted for a group of up to 200,000 elements, with no subgroup.";
        scene.add(Label::note(size.to_rect().center(), note).size(12.0).fitted(size.width - 8.0, 9.0));
        return scene;
    };
    let pitch = (size.width / orders.len() as f64).min(90.0);
    let (left, base) = ((size.width - pitch * orders.len() as f64) / 2.0, size.height - 46.0);
    for (k, &[order, many]) in orders.iter().enumerate() {
        let (x, top) = (left + pitch * (k as f64 + 0.5), base - ((base - 28.0) * many as f64 / most as f64).max(1.5));
        scene.add(Shape::filled(Rect::new(x - 0.32 * pitch, top, x + 0.32 * pitch, base), Ink::Accent));
        scene.add(Label::note((x, top - 11.0), &number(many)).size(12.0).ink(Ink::Text));
        scene.add(Label::note((x, base + 13.0), &order.to_string()).size(12.0).ink(Ink::Text));
    }
    scene.add(Shape::line((left, base), (size.width - left, base), Ink::Rule, 1.0));
    scene.add(
        Label::note((size.width / 2.0, base + 33.0), "Order. A bar counts the elements that have it.")
            .size(12.0)
            .fitted(size.width - 8.0, 9.0),
    );
    scene
}
