//! Equal, conjugate, not conjugate or undecided, with the conjugator or the reason.

use std::rc::Rc;

use yew::prelude::*;

use super::PairProps;
use crate::app::answers::{Pace, Standing, use_answer};
use crate::app::panels::fundamental::{Comparison, use_comparison};
use crate::app::reveal;
use crate::app::store::{send, sends};
use crate::app::widgets::button::Button;
use crate::app::widgets::glossary::explained;
use crate::app::widgets::panel::go_on;
use crate::app::widgets::setting::use_setting;
use crate::editor::{Braid, Message};
use crate::figure::formula;
use crate::notation::write;
use crate::query::answer::Conjugacy;
use crate::query::{Op, Query, Status};

/// The page's first limit on a search for a conjugator.
const LIMIT: usize = 100_000;

/// Whether b is a conjugate of a. Braids on different strands are in different groups, so there is nothing to ask.
pub fn question((a, b): &(Rc<Braid>, Rc<Braid>)) -> Option<Query> {
    (a.group == b.group).then(|| a.query(Op::Conjugate).other(&b.word[..]).limit(LIMIT))
}

/// A class, a heading and a sentence.
fn wording(answer: Option<&Conjugacy>, standing: &Standing) -> (&'static str, &'static str, String) {
    let seen = standing.progress.map_or(String::new(), |p| format!("{} {} so far. ", formula::number(p.count), p.unit));
    let answer = answer.filter(|_| standing.fresh);
    match (answer.and_then(|answer| answer.conjugate), answer.and_then(|answer| answer.conjugator.as_deref())) {
        (Some(true), Some(c @ [_, ..])) => {
            let more =
                if c.len() > 24 { format!(" … ({} letters)", formula::number(c.len())) } else { String::new() };
            ("conjugate", "Conjugate", format!("B = c⁻¹·A·c for c = {}{more}", write::sigma(&c[..c.len().min(24)])))
        }
        (Some(true), _) => ("same", "Equal", "A and B have the same left-canonical form.".into()),
        (Some(false), _) => {
            ("other", "Not conjugate", answer.and_then(|answer| answer.reason.clone()).unwrap_or_default())
        }
        _ if !standing.fresh || standing.status == Status::Running => ("open", "Deciding…", seen),
        _ => {
            let stopped = format!("{seen}The search stopped at its limit.");
            ("open", "Undecided", standing.error.as_ref().map_or(stopped, |error| error.message.clone()))
        }
    }
}

#[function_component]
pub fn Verdict(PairProps { a, b, lagging }: &PairProps) -> Html {
    let asked = use_answer::<_, Conjugacy, _>((a.clone(), b.clone()), Pace::Quick, question);
    let (standing, view) = (asked.standing.lagging(*lagging), use_setting("view"));
    let compared = use_comparison(Some(a.clone()), b.clone());
    let standing = standing.lagging(compared == Some(Comparison::Working));
    let (class, heading, sentence, action) = if let Some(compared) = compared {
        let (class, heading) = match compared {
            Comparison::Working => ("open", "Deciding…"),
            Comparison::Equal => ("same", "Equal"),
            Comparison::Unequal => ("open", "Not equal"),
            Comparison::HasInverses => ("open", "No answer"),
        };
        (class, heading, compared.sentence().into(), Html::default())
    } else if a.group == b.group {
        let (class, heading, sentence) = wording(asked.latest.as_ref().map(|solved| &solved.answer), &standing);
        let show = |()| {
            send(Message::Set("view", String::new()));
            reveal::view();
        };
        let why = Button::new("Show why", show).class("small");
        (
            class,
            heading,
            sentence,
            if class == "open" {
                go_on(&standing)
            } else if view.is_empty() {
                Html::default()
            } else {
                why.html()
            },
        )
    } else {
        let wider = if a.breadth() < b.breadth() { b } else { a };
        let (name, sentence) = match (a.group.strands(), b.group.strands()) {
            (Some(a), Some(b)) => (format!("Put both on {}", a.max(b)), format!("A has {a} strands, and B has {b}.")),
            _ => {
                let [of_a, of_b] = [a, b].map(|braid| crate::notation::group::name(&braid.group));
                (
                    format!("Use {}’s group", if Rc::ptr_eq(wider, a) { "A" } else { "B" }),
                    format!("A: {of_a}. B: {of_b}."),
                )
            }
        };
        let mend = Button::new(name, sends(Message::Group(wider.group.clone()))).class("small").html();
        ("open", "Different groups", sentence, mend)
    };
    html! {
        <section class={classes!("finding", class)} data-panel="verdict" aria-label="Verdict" aria-busy={(!standing.fresh).to_string()}>
            <div role="status"><h2>{ heading }</h2><p>{ explained(&sentence) }</p></div>
            { action }
        </section>
    }
}
