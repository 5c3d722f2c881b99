//! What stands in for the canonical form in infinite type, and how two words compare there.

use std::rc::Rc;

use yew::prelude::*;

use super::BraidProps;
use crate::app::answers::{Pace, use_answer};
use crate::app::store::send;
use crate::app::widgets::button::Button;
use crate::app::widgets::panel::Panel;
use crate::editor::{Braid, Message};
use crate::figure::fundamental;
use crate::figure::scene::Tag;
use crate::query::Op;
use crate::query::answer::{Equality, FundamentalForm};

const ABOUT: &str = "This group is of infinite type, so it has no Δ. A positive word still has one fundamental form, and \
    two positive words are equal exactly when their forms agree. Click a factor to open it in the editor.";

const BEYOND: &str = "This group’s generators have no common multiple, so it has no Δ, and with that no cycling, no \
    summit sets and no solid. The theory gives no answer here about inverses or conjugacy. Positive words can still be \
    compared and divided.";

fn open_division((): ()) {
    send(Message::Set("lattice", "division".into()));
    send(Message::Set("tab", "lattice".into()));
}

/// The first screen's panels in infinite type.
pub fn panels(braid: &Rc<Braid>) -> Html {
    html! {
        <>
            <FundamentalPanel braid={braid.clone()} lagging={false} />
            <section class="panel beyond" aria-label="Infinite type">
                <h2>{ "Infinite type" }</h2>
                <p>{ BEYOND }</p>
                { Button::new("Watch the division", Callback::from(open_division)).html() }
            </section>
        </>
    }
}

#[function_component]
pub fn FundamentalPanel(BraidProps { braid, lagging }: &BraidProps) -> Html {
    let asked =
        use_answer::<_, FundamentalForm, _>(braid.clone(), Pace::Quick, |braid| Some(braid.query(Op::FundamentalForm)));
    let draw = use_callback(asked.latest.clone(), |frame, latest| {
        latest.as_ref().map(|solved| fundamental::scene(&solved.subject.group, &solved.answer, &frame))
    });
    let on_pick = use_callback(asked.latest.clone(), |tag: Tag, latest| {
        let Some(solved) = latest.as_ref().filter(|_| tag.kind == "factor") else { return };
        if let Some(factor) = solved.answer.factors.get(tag.index) {
            send(Message::Open(solved.subject.sibling(factor.clone())));
        }
    });
    let idle = if asked.standing.error.is_some() { "Only positive words have one" } else { "Working…" };
    let summary = asked.latest.as_ref().map_or(idle.into(), |solved| fundamental::summary(&solved.answer));
    html! {
        <Panel name="normal-form" title="Fundamental form" {summary} about={ABOUT} {draw} {on_pick}
            standing={asked.standing.lagging(*lagging)} />
    }
}

/// How two words of one group of infinite type compare.
#[derive(Clone, Copy, PartialEq)]
pub enum Comparison {
    Working,
    Equal,
    Unequal,
    HasInverses,
}

impl Comparison {
    pub fn sentence(self) -> &'static str {
        match self {
            Comparison::Working => "One word is being divided by the other.",
            Comparison::Equal => "The two positive words have the same fundamental form.",
            Comparison::Unequal => "The two are not equal. In infinite type the theory gives no answer on conjugacy.",
            Comparison::HasInverses => "In infinite type the theory gives no answer for words with inverses.",
        }
    }
}

/// `None` unless both words are in one group of infinite type.
#[hook]
pub fn use_comparison(a: Option<Rc<Braid>>, b: Rc<Braid>) -> Option<Comparison> {
    let a = a.filter(|a| a.group == b.group && !a.group.is_garside());
    let applies = a.is_some();
    let asked = use_answer::<_, Equality, _>((a, b), Pace::Quick, |(a, b)| {
        Some(a.as_ref()?.query(Op::Equal).other(&b.word[..]))
    });
    applies.then(|| match asked.latest {
        _ if !asked.standing.fresh => Comparison::Working,
        Some(solved) if solved.answer.equal => Comparison::Equal,
        Some(_) => Comparison::Unequal,
        None => Comparison::HasInverses,
    })
}
