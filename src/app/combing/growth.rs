//! The view "Growth": the braids βₘ are combed one after another in the worker, and the chart fills in.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::algebra::combing::{Surface, beta};
use crate::app::answers::{Pace, Shared, Standing, use_answer};
use crate::app::store::send;
use crate::app::widgets::button::Button;
use crate::app::widgets::panel::Panel;
use crate::app::widgets::setting::use_setting;
use crate::editor::Message;
use crate::editor::pure::Pure;
use crate::figure::compressed::growth::{Growth, MOST_M, Sample, USUAL_M};
use crate::query::Status;
use crate::query::answer::Combing;

const ABOUT: &str = "βₘ is A₃₄ conjugated m times by A₁₂⁻¹A₂₃. Each time adds four letters to the word, and makes its \
    combed length almost six times as great. The straight-line program that spells the combed word grows only in step \
    with m, and stays under González-Meneses and Silvero's bound. Every point of the chart is combed here and now.";

#[function_component]
pub fn GrowthPanel() -> Html {
    let m = use_setting("m").parse().unwrap_or(USUAL_M).clamp(1, MOST_M);
    let growth = use_state(|| Shared::new(Growth::default()));
    let wanted = growth.wanted(m);
    let asked = use_answer::<_, Combing, _>(wanted, Pace::Streamed, |m| m.map(Sample::query));
    use_effect_with(asked.latest, {
        let growth = growth.clone();
        move |latest| {
            let found = latest.as_ref().and_then(|solved| solved.subject.zip(Sample::of(&solved.answer)));
            if let Some((m, sample)) = found {
                let mut grown = Growth::clone(&growth);
                grown.0.insert(m, sample);
                growth.set(Shared::new(grown));
            }
        }
    });
    let status = if wanted.is_some() && asked.standing.error.is_none() { Status::Running } else { Status::Done };
    let standing = Standing { fresh: wanted != Some(m) || status == Status::Done, status, ..asked.standing };

    let draw = use_callback(((*growth).clone(), m), |frame, (growth, m)| Some(growth.scene(*m, &frame)));
    let oninput =
        |event: InputEvent| send(Message::Set("m", event.target_unchecked_into::<HtmlInputElement>().value()));
    let open = move |()| send(Message::Pure(Pure { surface: Surface::disc(4), word: beta(m) }));
    let toolbar = html! {
        <>
            <span class="aside">{ "βₘ is A₃₄, conjugated m times by A₁₂⁻¹A₂₃." }</span>
            <div class="slid">
                <span aria-hidden="true">{ format!("m = {m}") }</span>
                <input type="range" aria-label="m" min="1" max={MOST_M.to_string()} value={m.to_string()} {oninput} />
            </div>
            { Button::new("Open in the editor", open).html() }
        </>
    };
    html! {
        <Panel name="growth" title="Growth of the combed length" summary={growth.summary(m)} about={ABOUT} {draw}
            {toolbar} {standing} />
    }
}
