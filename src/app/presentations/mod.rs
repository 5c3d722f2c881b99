//! The Presentations tab: generators and relations, a subgroup, and one view at a time of its cosets.

mod bar;
mod catalogue;
mod diagram;
mod enumeration;
mod facts;
mod standing;
mod tiling;
pub mod torsion;

use std::rc::Rc;

use yew::prelude::*;

pub use self::catalogue::show as open_catalogue;
use super::widgets::setting::switch;
use crate::editor::Editor;
use crate::editor::presented::Presented;

#[derive(Clone, Properties, PartialEq)]
pub struct PresentedProps {
    pub presented: Rc<Presented>,
}

/// A view's value of the link's `cosets`, its name, and its panel. The first is the default.
type View = (&'static str, &'static str, fn(PresentedProps) -> Html);

#[rustfmt::skip]
const VIEWS: &[View] = &[
    ("", "Diagram", |props| html! { <tiling::TilingOrDiagram ..props /> }),
    ("enumeration", "Enumeration", |props| html! { <enumeration::EnumerationView ..props /> }),
    ("facts", "Facts", |props| html! { <facts::FactsView ..props /> }),
];

pub fn tab(editor: &Editor) -> Html {
    let presented = Rc::new(Presented::of(editor.document()));
    let key = editor.document().setting("cosets");
    let (.., view) = VIEWS.iter().find(|view| view.0 == key).unwrap_or(&VIEWS[0]);
    html! {
        <>
            { bar::bar(editor, &presented) }
            <standing::Enumerated presented={presented.clone()}>
            <div class="views presented">
                { switch("cosets", key, "View", &VIEWS.iter().map(|&(key, name, _)| (key, name)).collect::<Vec<_>>()) }
                { view(PresentedProps { presented }) }
            </div>
            </standing::Enumerated>
        </>
    }
}
