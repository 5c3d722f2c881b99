//! What the header's menu offers, and the one dialog that is open over the page.

use yew::prelude::*;

use super::store;
use super::widgets::menu::{Choice, Menu};

pub struct Command {
    pub name: &'static str,
    pub note: &'static str,
    pub act: fn(),
}

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command { name: "Find a feature…", note: "Or press Ctrl+K", act: super::palette::open },
    Command { name: "Export…", note: "The braid as SVG, PNG or TikZ, with a preview", act: super::export::open_for_braid },
    Command { name: "Direction and handedness…", note: "Which way braids run, and which strand is on top", act: super::export::open_conventions },
    Command { name: "Copy as…", note: "LaTeX, SageMath, GAP, Magma and more", act: super::copy_as::show },
    Command { name: "Ask a query…", note: "Any op with any option, answered in JSON", act: super::ask::open },
    Command { name: "Shelf…", note: "Keep braids under names", act: super::shelf::show },
    Command { name: "Present", note: "Full screen, with one or two panels in large type", act: super::present::start },
    Command { name: "Save for offline use", note: "The whole app and this braid, in one HTML file", act: super::offline::save },
    Command { name: "Copy embed code", note: "Chosen panels, live in a course page", act: super::embed::open },
    Command { name: "Keys and glossary", note: "Or press ?", act: super::help::open },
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
