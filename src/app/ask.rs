//! The dialog that asks any query about the document, with any of its options, and shows the answer as JSON.

use std::rc::Rc;

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::commands::close_dialog;
use super::widgets::button::Button;
use super::widgets::dialog::Dialog;
use super::worker::Wanted;
use super::worker::client::Search;
use super::{files, store};
use crate::editor::asking::{Asking, QUESTIONS, meaning};
use crate::query::{Error, Status};

/// A browser takes seconds to lay out megabytes of text.
const SHOWN: usize = 20_000;

pub fn open() {
    store::show_dialog(html! { <Ask /> });
}

/// The answer to a query in JSON, once it has come. A new query cancels the last.
#[hook]
fn use_reply(query: Rc<Result<String, String>>) -> Option<Result<String, String>> {
    let reply = use_state(|| None);
    use_effect_with(query.clone(), {
        let reply = reply.setter();
        move |query| {
            let asked = query.clone();
            let explain = |error: Error| format!("{} {}", error.message, error.hint.unwrap_or_default());
            let search = query.as_ref().clone().map(|json| {
                Search::start(&json.into(), Wanted::Whole, move |heard, answer| {
                    if heard.status != Status::Running {
                        let text = answer.as_string().unwrap_or_default();
                        reply.set(Some((asked.clone(), heard.error.map(explain).map_or(Ok(text), Err))));
                    }
                })
            });
            move || drop(search)
        }
    });
    match &*query {
        Ok(_) => reply.as_ref().filter(|(asked, _)| *asked == query).map(|(_, reply)| reply.clone()),
        Err(why) => Some(Err(why.clone())),
    }
}

#[function_component]
fn Ask() -> Html {
    let asking = use_state(Asking::default);
    let query = use_memo((*asking).clone(), |asking| store::read(|editor| asking.json(editor.document())));
    let reply = use_reply(query.clone());
    let onchange = {
        let asking = asking.setter();
        move |event: Event| {
            let question = event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize;
            asking.set(Asking { question, ..Asking::default() });
        }
    };
    let on_further = {
        let asking = asking.clone();
        move |event: InputEvent| {
            let further = event.target_unchecked_into::<HtmlInputElement>().value();
            asking.set(Asking { further, ..(*asking).clone() });
        }
    };
    let field = |(index, &(name, values)): (usize, &(&'static str, &'static [&'static str]))| {
        let button = |(value, text): (usize, &&'static str)| {
            let (mut next, setter) = ((*asking).clone(), asking.setter());
            next.chosen.insert(index, value);
            let pressed = asking.value(index) == value;
            Button::new(text.trim_matches('"'), move |()| setter.set(next.clone())).pressed(pressed).html()
        };
        let buttons = values.iter().enumerate().map(button);
        super::export::option(
            name,
            html! {
                <div class="explained">
                    <div class="switch" role="group" aria-label={name}>{ for buttons }</div>
                    { meaning(name).map(|meaning| html! { <p class="aside">{ meaning }</p> }) }
                </div>
            },
        )
    };
    let copy = |name, what, text: Option<&String>| {
        let (text, ready) = (text.cloned().unwrap_or_default(), text.is_some());
        let copy = move |()| {
            close_dialog().emit(());
            files::copy(what, text.clone());
        };
        Button::new(name, copy).enabled(ready)
    };
    let (question, answer) = (&QUESTIONS[asking.question], reply.as_ref().and_then(|reply| reply.as_ref().ok()));
    let shown: String = answer.iter().flat_map(|answer| answer.chars()).take(SHOWN).collect();
    let cut = answer.is_some_and(|answer| answer.len() > shown.len());
    let options = QUESTIONS.iter().enumerate().map(|(index, question)| {
        html! { <option selected={index == asking.question}>{ question.name() }</option> }
    });
    html! {
        <Dialog title="Ask a query" class="copy-as ask" on_close={close_dialog()}>
            { super::export::option("op", html! { <select class="field" aria-label="op" {onchange}>{ for options }</select> }) }
            <p class="aside">{ question.about }</p>
            { for question.fields.iter().enumerate().map(field) }
            { super::export::option("more fields", html! {
                <input class="field" aria-label="more fields" placeholder={if question.further.is_empty() { "This op takes no more" } else { question.further }} value={asking.further.clone()}
                    spellcheck="false" autocapitalize="off" oninput={on_further} />
            }) }
            <textarea class="field" readonly=true aria-label="Answer" aria-busy={reply.is_none().to_string()}
                placeholder={reply.is_none().then_some("Working…")} value={shown} />
            if let Some(Err(why)) = &reply { <p class="problem" role="alert">{ why.clone() }</p> }
            if cut { <p class="aside">{ "Only the start is shown; Copy takes it all." }</p> }
            <div class="row ends">
                { copy("Copy the query", "Query", query.as_ref().as_ref().ok()).hint("As a line for braidscope batch").html() }
                { copy("Copy the answer", "Answer", answer).class("primary").html() }
            </div>
        </Dialog>
    }
}
