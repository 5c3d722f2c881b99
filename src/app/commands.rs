//! What the header's menu offers, and the one dialog that is open over the page.

use yew::prelude::*;

use super::widgets::menu::{Choice, Menu};
use super::{rest, store};

pub struct Command {
    pub name: &'static str,
    pub note: &'static str,
    pub act: fn(),
}

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command { name: "Find a feature…", note: "Or press Ctrl+K", act: || rest::with(|rest| (rest.palette)()) },
    Command { name: "Export…", note: "The braid as SVG, PNG or TikZ, with a preview", act: || rest::with(|rest| (rest.export_braid)()) },
    Command { name: "Direction and handedness…", note: "Which way braids run, and which strand is on top", act: || rest::with(|rest| (rest.conventions)()) },
    Command { name: "Copy as…", note: "LaTeX, SageMath, GAP, Magma and more", act: || rest::with(|rest| (rest.copy_as)()) },
    Command { name: "Ask a query…", note: "Any op with any option, answered in JSON", act: || rest::with(|rest| (rest.ask)()) },
    Command { name: "Shelf…", note: "Keep braids under names", act: || rest::with(|rest| (rest.shelf)()) },
    Command { name: "Present", note: "Full screen, with one or two panels in large type", act: super::present::start },
    Command { name: "Save for offline use", note: "The whole app and this braid, in one HTML file", act: super::offline::save },
    Command { name: "Copy embed code", note: "Chosen panels, live in a course page", act: || rest::with(|rest| (rest.embed)()) },
    Command { name: "Keys and glossary", note: "Or press ? for this help", act: || rest::with(|rest| (rest.help)()) },
];

pub fn menu() -> Html {
    let choice = |&Command { name, note, act }| Choice {
        name: name.into(),
        note: note.into(),
        act: Callback::from(move |()| act()),
    };
    html! { <Menu name="More" choices={COMMANDS.iter().map(choice).collect::<Vec<_>>()} /> }
}

/// The `on_close` of a dialog that [`store::show_dialog`] opened.
pub fn close_dialog() -> Callback<()> {
    Callback::from(|()| store::show_dialog(Html::default()))
}
