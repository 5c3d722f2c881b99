//! The catalogue's dialog: a search, the groups that match, and the chosen one with its parameters.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::commands::close_dialog;
use crate::app::store;
use crate::app::widgets::button::Button;
use crate::app::widgets::dialog::Dialog;
use crate::editor::presented::Presented;
use crate::notation::catalogue::{self, Entry, Item, Parameter, Section, typeset};

pub fn button() -> Html {
    Button::new("Catalogue", |()| show()).html()
}

pub fn show() {
    store::show_dialog(html! { <Catalogue /> });
}

fn open(entry: &Entry, subgroup: &str) {
    store::send(Presented::new(&entry.presentation, subgroup).open());
    close_dialog().emit(());
}

fn typed(event: &InputEvent) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

fn symbol(item: &str) -> Html {
    let run = |(level, text): (i8, String)| match level {
        0 => html! { {text} },
        1.. => html! { <sup>{ text }</sup> },
        _ => html! { <sub>{ text }</sub> },
    };
    html! { <b>{ for typeset(item).into_iter().map(run) }</b> }
}

/// What the user has typed and chosen. Until they choose, the first match stands.
#[derive(Clone, Default)]
struct Choice {
    search: String,
    place: (usize, usize),
    values: Option<Vec<String>>,
}

#[function_component]
fn Catalogue() -> Html {
    let state = use_state(Choice::default);
    let found = use_memo(state.search.clone(), |search| catalogue::search(search));
    let sections = found.as_deref().unwrap_or_default();
    let chosen = sections.get(state.place.0).and_then(|section| section.items.get(state.place.1));
    let parameters = chosen.map_or(&[][..], Item::parameters);
    let examples = || parameters.iter().map(|parameter| parameter.example.to_string()).collect();
    let values: Vec<String> = state.values.clone().unwrap_or_else(examples);
    let entry = chosen.map(|item| item.entry(&values));

    let section = |(at, Section { title, items }): (usize, &Section)| {
        let item = |(index, item): (usize, &Item)| {
            let pressed = (state.place == (at, index)).to_string();
            let state = state.clone();
            let onclick = move |_| state.set(Choice { place: (at, index), values: None, search: state.search.clone() });
            // A key that chooses a group goes on to its details, past the rest of the list.
            let onkeyup = |event: KeyboardEvent| {
                if event.key() == "Enter" {
                    focus(".catalogue .chosen :is(input, button)");
                }
            };
            html! {
                <button type="button" aria-pressed={pressed} {onclick} {onkeyup}>
                    { symbol(item.symbol()) }<span>{ item.names() }</span><small>{ item.size() }</small>
                </button>
            }
        };
        html! { <><h3>{ *title }</h3>{ for items.iter().enumerate().map(item) }</> }
    };
    let field = |(at, &Parameter { name, least, most, .. }): (usize, &Parameter)| {
        let (state, all) = (state.clone(), values.clone());
        let oninput = move |event| {
            let mut values = all.clone();
            values[at] = typed(&event);
            state.set(Choice { values: Some(values), ..(*state).clone() });
        };
        html! {
            <label><i>{ name }</i>
                <input class="field" type="number" min={least.to_string()} max={most.to_string()}
                    value={values[at].clone()} {oninput} />
            </label>
        }
    };
    let oninput = {
        let state = state.clone();
        move |event| state.set(Choice { search: typed(&event), ..Choice::default() })
    };
    let onkeydown = {
        let entry = entry.clone();
        Callback::from(move |event: KeyboardEvent| {
            let is_field = event.target_dyn_into::<HtmlInputElement>().is_some();
            if let (Some(Ok(entry)), true) = (&entry, is_field && event.key() == "Enter") {
                event.prevent_default();
                open(entry, "");
            }
        })
    };
    use_effect_with((), |()| focus(".catalogue [type=search]"));
    html! {
        <Dialog title="Catalogue" class="catalogue" on_close={close_dialog()}>
            <input class="field" type="search" aria-label="Search the catalogue" autofocus=true spellcheck="false"
                autocapitalize="off" placeholder="[3,5], quaternion, order 24, LF(2,7), p4m"
                value={state.search.clone()} {oninput} onkeydown={&onkeydown} />
            <div class="halves">
                <div class="entries" role="group" aria-label="Groups">
                    { for sections.iter().enumerate().map(section) }
                    if let Err(problem) = &*found {
                        <p class="problem" role="alert">{ problem }</p>
                    } else if sections.is_empty() {
                        <p class="aside" role="status">{ "No group matches. Try a symbol, a name, or “order 24”." }</p>
                    }
                </div>
                <div class="chosen" role="group" aria-label="Chosen group" {onkeydown}>
                    if !parameters.is_empty() { <div class="row">{ for parameters.iter().enumerate().map(field) }</div> }
                    { entry.map(details) }
                </div>
            </div>
        </Dialog>
    }
}

fn focus(selector: &str) {
    if let Ok(Some(element)) = crate::app::browser::document().query_selector(selector) {
        let _ = wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlElement>(element).focus();
    }
}

fn details(entry: Result<Entry, String>) -> Html {
    let entry = match entry {
        Ok(entry) => entry,
        Err(problem) => return html! { <p class="problem" role="alert">{ problem }</p> },
    };
    let opener = |name, subgroup: &str| {
        let (entry, subgroup) = (entry.clone(), subgroup.to_owned());
        Button::new(name, move |()| open(&entry, &subgroup))
    };
    html! {
        <>
            <p class="name" role="status">{ symbol(&entry.symbol) }{ " " }<span>{ entry.order.to_string() }</span></p>
            <p class="aside">{ format!("Coxeter and Moser, {}", entry.source) }</p>
            <div class="relations" tabindex="0" role="group" aria-label="Relations">
                <p>{ symbol(&entry.presentation) }</p>
                if !entry.subgroup.is_empty() { <p class="aside">{ "Suggested subgroup: " }{ symbol(&entry.subgroup) }</p> }
            </div>
            <div class="row">
                { opener("Open", "").class("primary").html() }
                if !entry.subgroup.is_empty() { { opener("Open over the subgroup", &entry.subgroup).html() } }
            </div>
        </>
    }
}
