//! The tabs. All of them show the one current braid.

use web_sys::Element;
use yew::prelude::*;

use super::store::sends;
use super::{editor, panels, rest};
use crate::editor::{Editor, Message};

pub struct Tab {
    /// Its value of the link's `tab`.
    pub key: &'static str,
    pub name: &'static str,
    pub body: fn(&Editor) -> Html,
}

#[rustfmt::skip]
pub const TABS: &[Tab] = &[
    Tab { key: "", name: "Braid", body: first_screen },
    Tab { key: "conjugacy", name: "Conjugacy", body: |editor| rest::view(|rest| (rest.conjugacy_tab)(editor)) },
    Tab { key: "lattice", name: "Lattice", body: |editor| rest::view(|rest| (rest.lattice_tab)(editor)) },
    Tab { key: "combing", name: "Combing", body: |editor| rest::view(|rest| (rest.combing_tab)(editor)) },
    Tab { key: "presentations", name: "Presentations", body: |editor| rest::view(|rest| (rest.presentations_tab)(editor)) },
    Tab { key: "closure", name: "Closure", body: |editor| rest::view(|rest| (rest.closure_tab)(editor)) },
    Tab { key: "lessons", name: "Lessons", body: |editor| rest::view(|rest| (rest.lessons_tab)(editor)) },
];

pub fn current(key: &str) -> &'static Tab {
    TABS.iter().find(|tab| tab.key == key).unwrap_or(&TABS[0])
}

pub fn navigation(key: &str) -> Html {
    html! { <Navigation tab={current(key).key} /> }
}

#[derive(Properties, PartialEq)]
struct NavigationProps {
    tab: &'static str,
}

/// Where the tabs scroll sideways, this brings the current one to the middle.
fn centre_current(row: &Element) -> Option<()> {
    let middle = |element: &Element| {
        let bounds = element.get_bounding_client_rect();
        bounds.left() + bounds.width() / 2.0
    };
    let tab = row.query_selector("[aria-current]").ok()??;
    row.scroll_by_with_x_and_y(middle(&tab) - middle(row), 0.0);
    Some(())
}

#[function_component]
fn Navigation(&NavigationProps { tab: key }: &NavigationProps) -> Html {
    let row = use_node_ref();
    use_effect_with((key, row.clone()), |(_, row)| {
        // On a phone, a lesson's card or the palette may open a tab from far down another.
        super::browser::window().scroll_to_with_x_and_y(0.0, 0.0);
        _ = row.cast().as_ref().and_then(centre_current);
    });
    let button = |tab: &Tab| {
        let current = (tab.key == key).then_some("page");
        html! { <button type="button" aria-current={current} onclick={sends(Message::Set("tab", tab.key.into()))}>{ tab.name }</button> }
    };
    html! { <nav ref={row} aria-label="Tabs">{ for TABS.iter().map(button) }</nav> }
}

fn first_screen(editor: &Editor) -> Html {
    html! {
        <>
            { editor::word_bar(editor) }
            <div class="board">
                { editor::braid_panel(editor) }
                <panels::Panels braid={editor.braid().clone()} dragging={editor.is_dragging()} />
            </div>
        </>
    }
}
