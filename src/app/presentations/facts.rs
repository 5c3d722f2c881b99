//! What follows from the table: order, abelianisation, the word problem, permutations and the subgroup's presentation.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::PresentedProps;
use crate::app::answers::{Pace, use_answer};
use crate::app::files::download;
use crate::app::store::{send, sends};
use crate::app::widgets::button::Button;
use crate::app::widgets::panel::Panel;
use crate::app::widgets::setting::use_setting;
use crate::editor::Message;
use crate::editor::presented::Presented;
use crate::figure::group_facts;
use crate::notation::presentation::{parse, spell, subscripted, tables};
use crate::query::answer::Cosets;

const ABOUT: &str = "Over the trivial subgroup each coset is one element. Its order is the number of times its word \
    must be followed through the table to come back to the start.";
/// Characters of one formula on screen.
const SHOWN: usize = 600;

#[function_component]
pub fn FactsView(PresentedProps { presented }: &PresentedProps) -> Html {
    let path = use_setting("path");
    let fault = use_memo((presented.clone(), path.clone()), |(presented, path)| {
        parse(&presented.presentation).ok()?.word(path).err()
    });
    let word = Some(path.to_string()).filter(|word| fault.is_none() && !word.trim().is_empty());
    let asked = use_answer::<_, Cosets, _>((presented.clone(), word), Pace::Streamed, |(presented, word)| {
        Some(group_facts::query(presented.query()?).permutations(20_000).words(Vec::from_iter(word.clone())))
    });
    let latest = asked.latest.clone().filter(|_| asked.standing.error.is_none());
    let draw = use_callback(latest.clone(), |frame, latest| {
        latest.as_ref().map(|solved| group_facts::scene(&solved.answer, &frame))
    });
    let found = latest.as_ref().map(|solved| (&solved.answer, solved.subject.0.subgroup.is_empty()));
    let summary = found.map_or("Working…".into(), |(cosets, whole)| {
        let subject = match (cosets.index, whole) {
            (None, _) => "The enumeration is",
            (_, true) => "The group has",
            (_, false) => "The subgroup has",
        };
        format!("{subject} {}", group_facts::verdict(cosets, whole))
    });
    let verdict = match (&*fault, found) {
        (Some(fault), _) => fault.message.clone(),
        (_, Some((cosets, whole))) if asked.standing.fresh && !cosets.words.is_empty() => {
            format!("It {}.", group_facts::word(&cosets.generators, &cosets.words[0], whole))
        }
        (_, Some((Cosets { index: None, .. }, _))) => "Words are decided once the table has closed.".into(),
        _ => "Type a word to find its order and its shortest form.".into(),
    };
    let placeholder =
        found.map(|(cosets, _)| format!("Such as {}", cosets.generators[..cosets.generators.len().min(2)].join(" ")));
    let oninput = |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        send(Message::Typing(Box::new(Message::Write(vec![("path", text)]))));
    };
    let export = |name, file: &'static str, media: &'static str, write: fn(&[String], &[Vec<u32>]) -> String| {
        let latest = latest.clone();
        let save = move |()| {
            if let Some(Cosets { generators, permutations: Some(images), .. }) = latest.as_ref().map(|s| &s.answer) {
                download(file, media, &write(generators, images));
            }
        };
        Button::new(name, save).html()
    };
    html! {
        <div class="group-facts">
            <Panel name="orders" title="Orders of the elements" {summary} about={ABOUT} {draw} standing={asked.standing.clone()} />
            <section class="panel sheet" aria-label="Facts" tabindex="0">
                if let Some(abelian) = found.and_then(|(cosets, _)| cosets.abelianisation.as_ref()) {
                    <h2>{ "Abelianisation" }</h2>
                    <p>{ clipped(&group_facts::abelianisation(abelian)) }</p>
                }
                <h2>{ "Word problem" }</h2>
                <input class="field" aria-label="Word to test" spellcheck="false" autocapitalize="off" value={path} {placeholder}
                    aria-invalid={fault.is_some().to_string()} {oninput} onchange={|_| send(Message::Finish)} />
                <p class={if fault.is_some() { "problem" } else { "aside" }} role="status">{ clipped(&verdict) }</p>
                { found.map(|(cosets, _)| subgroup(cosets)) }
                if let Some((Cosets { generators, permutations: Some(images), .. }, _)) = found {
                    <h2>{ "Permutations of the cosets" }</h2>
                    { for generators.iter().zip(images).take(24).map(|(name, images)| equation(name, &tables::cycles(images, "\u{a0}"))) }
                    <div class="row">
                        { export("Save as CSV", "cosets.csv", "text/csv", tables::csv) }
                        { export("Save for GAP", "cosets.g", "text/plain", tables::gap) }
                    </div>
                }
            </section>
        </div>
    }
}

fn subgroup(cosets: &Cosets) -> Html {
    let Some(found) = &cosets.subgroup else { return Html::default() };
    let generators = found.names.iter().zip(&found.generators).take(24);
    html! {
        <>
            <h2>{ "Presentation of the subgroup" }</h2>
            <p class="formula">{ clipped(&found.presentation) }</p>
            { for generators.map(|(name, word)| equation(name, &spell(&cosets.generators, word))) }
            <div class="row">
                { Button::new("Open the subgroup", sends(Presented::new(&found.presentation, "").open())).class("small").html() }
            </div>
        </>
    }
}

fn equation(name: &str, value: &str) -> Html {
    html! { <p class="formula">{ format!("{} = {}", subscripted(name), clipped(value)) }</p> }
}

fn clipped(text: &str) -> String {
    text.char_indices().nth(SHOWN).map_or_else(|| text.into(), |(end, _)| format!("{} …", &text[..end]))
}
