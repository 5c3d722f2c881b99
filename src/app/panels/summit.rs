//! The super summit set as a graph of small braids.

use yew::prelude::*;

use super::{BraidProps, open_form};
use crate::app::answers::{Pace, Shared, use_answer};
use crate::app::widgets::figure::Motion;
use crate::app::widgets::panel::{Panel, use_expanded};
use crate::figure::scene::Tag;
use crate::figure::summit::{self, Layout};
use crate::query::answer::SummitSet;
use crate::query::{Kind, Op};

const ABOUT: &str = "Of all the conjugates of the braid, these have the shortest forms. Slide a crossing and they stay \
    the same, since they depend only on the class. Point at one to read its arrows; click it to open it in the editor.";

#[function_component]
pub fn SummitPanel(BraidProps { braid, lagging }: &BraidProps) -> Html {
    let drawn = if use_expanded("summit") { 300 } else { 24 };
    let asked = use_answer::<_, SummitSet, _>((braid.clone(), drawn), Pace::Eager, |(braid, drawn)| {
        Some(braid.query(Op::SummitSet).kind(Kind::Super).list(0).graph(*drawn).limit(100_000))
    });
    let graph = asked.latest.as_ref().and_then(|solved| solved.answer.graph.clone()).unwrap_or_default();
    let layout = Shared::from(use_memo(graph, Layout::new));
    let pointed = use_state_eq(|| None);

    let draw = use_callback((asked.latest.clone(), layout, *pointed), |frame, (latest, layout, pointed)| {
        latest.as_ref().map(|solved| summit::scene(&solved.subject.0.group, &solved.answer, layout, *pointed, &frame))
    });
    let on_point = use_callback(pointed.setter(), |tag: Option<Tag>, pointed| pointed.set(tag.map(|tag| tag.index)));
    let on_pick = use_callback(asked.latest.clone(), |tag: Tag, latest| {
        let Some(solved) = latest else { return };
        if let Some(node) = solved.answer.graph.as_ref().and_then(|graph| graph.nodes.get(tag.index)) {
            open_form(&solved.subject.0, &node.form);
        }
    });
    let summary = asked.latest.as_ref().map_or("Working…".into(), |solved| summit::summary(&solved.answer));
    html! {
        <Panel name="summit" title="Super summit set" {summary} about={ABOUT} {draw} motion={Motion::Pan} {on_point} {on_pick}
            standing={asked.standing.lagging(*lagging)} />
    }
}
