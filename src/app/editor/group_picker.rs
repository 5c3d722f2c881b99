//! The choice of group: presets, a Coxeter graph that is edited by clicking, and a box for a name or a matrix.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::algebra::group::Group;
use crate::app::rest;
use crate::app::store::{send, sends};
use crate::app::widgets::button::{Button, Icon};
use crate::app::widgets::dialog::Dialog;
use crate::app::widgets::figure::Figure;
use crate::editor::{Message, groups};
use crate::figure::coxeter_graph::Graph;
use crate::figure::formula;
use crate::figure::frame::Frame;
use crate::figure::scene::{Scene, Tag};
use crate::notation::{self, group::name};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub group: Group,
}

/// The strand count or the group's name, which opens the dialog.
#[function_component]
pub fn GroupPicker(Props { group }: &Props) -> Html {
    let open = use_state_eq(|| false);
    let (opener, closer) = (open.setter(), open.setter());
    let onclick = move |_| {
        let opener = opener.clone();
        rest::with(move |_| opener.set(true));
    };
    let text = group.strands().map_or_else(|| capitalised(&name(group)), |strands| formula::count(strands, "strand"));
    let step = |icon, name, by| {
        let strands = group.strands()?.saturating_add_signed(by);
        Some(Button::icon(icon, name, sends(Message::Strands(strands))).html())
    };
    html! {
        <div class="strands" role="group" aria-label="Group">
            { step(Icon::MINUS, "Remove a strand", -1) }
            <button type="button" class="chooser" title="Choose another group" aria-haspopup="dialog" {onclick}>
                <span>{ text }</span>{ Icon::CHEVRON.html() }
            </button>
            { step(Icon::PLUS, "Add a strand", 1) }
            if *open {
                <Dialog title="Choose a group" class="groups" on_close={move |()| closer.set(false)}>
                    { rest::loaded().map(|rest| (rest.group_chooser)(group)) }
                </Dialog>
            }
        </div>
    }
}

/// What the dialog holds.
pub fn group_chooser(group: &Group) -> Html {
    html! {
        <>
            { presets(group) }
            <GraphEditor group={group.clone()} />
            <GroupBox group={group.clone()} />
            { crate::app::presentations::torsion::row() }
        </>
    }
}

fn capitalised(text: &str) -> String {
    text.chars().take(1).map(|initial| initial.to_ascii_uppercase()).chain(text.chars().skip(1)).collect()
}

fn presets(current: &Group) -> Html {
    let button = |text: &&str| {
        let group = groups::read(text).ok()?;
        let pressed = group == *current;
        Some(Button::new(groups::preset_name(text), sends(Message::Group(group))).pressed(pressed).html())
    };
    let row = |&(heading, texts): &(&'static str, &[&str])| {
        html! { <><span class="aside">{ heading }</span><div class="row" role="group" aria-label={heading}>{ for texts.iter().filter_map(button) }</div></> }
    };
    html! { <div class="presets">{ for groups::PRESETS.iter().map(row) }</div> }
}

#[function_component]
fn GraphEditor(Props { group }: &Props) -> Html {
    let (matrix, first) = (groups::matrix(group), use_state_eq(|| None::<usize>));
    let draw = use_callback((matrix.clone(), *first, name(group)), |frame: Frame, (matrix, first, name)| {
        let graph = Graph::ring(matrix.as_ref()?, frame.size.to_rect());
        let items = [graph.bonds_to_pick(), graph.nodes(first.as_slice())].concat();
        Some(Scene { items, ..Scene::new(frame.size, "Coxeter graph", name) })
    });
    let on_pick = use_callback((matrix.clone(), first), |tag: Tag, (matrix, first)| {
        let Some(matrix) = matrix else { return };
        let pair = match (tag.kind, first.filter(|&first| first < matrix.rank())) {
            ("bond", _) => [tag.index / matrix.rank(), tag.index % matrix.rank()],
            (_, Some(other)) if other != tag.index => [other, tag.index],
            (_, before) => return first.set(before.xor(Some(tag.index))),
        };
        first.set(None);
        send(Message::Group(groups::with_next_entry(matrix, pair)));
    });
    let resize = |icon, name, by| {
        let resized = groups::resized(group, group.generators().saturating_add_signed(by));
        let message = Message::Group(resized.clone().unwrap_or_else(|| group.clone()));
        Button::icon(icon, name, sends(message)).enabled(resized.is_some()).html()
    };
    let advice = match group {
        _ if matrix.is_some() => "Click a line, or two nodes, to raise their m: aba… = bab… with m letters a side.",
        Group::Cube(_) => {
            "This is no Artin group. With r′ = m + 1 − r, σᵣ commutes with σᵣ′, and turns into it as it passes any generator between them."
        }
        _ => "The graph can be edited on 1 to 64 generators.",
    };
    html! {
        <>
            <div class="row">
                <h3 role="status">{ capitalised(&name(group)) }</h3>
                { resize(Icon::MINUS, "Remove a generator", -1) }
                <span class="aside">{ formula::count(group.generators(), "generator") }</span>
                { resize(Icon::PLUS, "Add a generator", 1) }
            </div>
            if matrix.is_some() { <Figure name="Coxeter graph" {draw} {on_pick} /> }
            <p class="aside">{ advice }</p>
        </>
    }
}

/// Text is taken on Enter, since half of a name is often another group, which would drop letters.
#[function_component]
fn GroupBox(Props { group }: &Props) -> Html {
    let refused = use_state(|| None::<(Group, String, notation::Error)>);
    let onchange = {
        let (refused, group) = (refused.setter(), group.clone());
        move |event: Event| {
            let text = event.target_unchecked_into::<HtmlInputElement>().value();
            match groups::read(&text) {
                Ok(read) => {
                    refused.set(None);
                    send(Message::Group(read));
                }
                Err(error) => refused.set(Some((group.clone(), text, error))),
            }
        }
    };
    let refused = refused.as_ref().filter(|(then, ..)| then == group);
    let written = || match group {
        Group::Braids(_) => String::new(),
        _ => notation::group::write(group),
    };
    html! {
        <>
            <input type="text" class="field" aria-label="Type or Coxeter matrix" spellcheck="false" autocomplete="off"
                placeholder="A type, such as D5 or A2xB3, or a matrix: 1,5;5,1" aria-invalid={refused.is_some().to_string()}
                value={refused.map_or_else(written, |(_, text, _)| text.clone())} {onchange} />
            <p class="problem" role="alert">
                if let Some((.., error)) = refused { { &error.message }{ " " }{ error.hint.clone() } }
            </p>
        </>
    }
}
