//! The page reduced to some chosen panels of the current tab: for a projector, or embedded in another page.
//! The link's `frame` is `present` or `embed`, and its `show` lists the panels.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::browser::{closest, document, listen, window};
use super::store::{self, send};
use super::tabs;
use super::widgets::button::{Button, Icon};
use super::widgets::setting::use_setting;
use crate::editor::Message;

/// How many panels a projector shows, and an embedded page unless it names others.
const USUAL: usize = 2;

fn elements(selector: &str) -> Vec<Element> {
    let Ok(found) = document().query_selector_all(selector) else { return Vec::new() };
    (0..found.length()).filter_map(|index| found.item(index)?.dyn_into().ok()).collect()
}

/// The name and the title of each panel of the current tab.
fn panels() -> Vec<(String, String)> {
    let named = |panel: &Element| panel.get_attribute("data-panel").zip(panel.get_attribute("aria-label"));
    elements("main .panel[data-panel]").iter().filter_map(named).collect()
}

/// Those of `show` that the current tab has; failing that, its first two.
pub fn shown(show: &str) -> Vec<String> {
    let mut all: Vec<String> = panels().into_iter().map(|(name, _)| name).collect();
    if show.split(',').any(|name| all.iter().any(|own| own == name)) {
        return show.split(',').filter(|name| all.iter().any(|own| own == name)).map(String::from).collect();
    }
    if all.get(1).is_some_and(|second| second == "other") {
        all.remove(1);
    }
    all.truncate(USUAL);
    all
}

/// Marks the panels to show, after each render of the page.
pub fn mark_shown(show: &str) {
    let shown = shown(show);
    for panel in elements("main .panel[data-panel]") {
        let chosen = panel.get_attribute("data-panel").is_some_and(|name| shown.contains(&name));
        let _ = panel.toggle_attribute_with_force("data-shown", chosen);
    }
}

/// Strands must be seen from the back of the room.
pub fn strand_width() -> f64 {
    if store::read(|editor| editor.document().setting("frame") == "present") { 1.25 } else { 1.0 }
}

pub fn start() {
    // A browser may refuse the full screen; the window then serves.
    document().document_element().map(|root| root.request_fullscreen());
    send(Message::Set("panel", String::new()));
    send(Message::Set("frame", "present".into()));
}

fn stop((): ()) {
    if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
    send(Message::Set("show", String::new()));
    send(Message::Set("frame", String::new()));
}

#[derive(Properties, PartialEq)]
pub struct ChooserProps {
    /// The link's `show`.
    pub show: AttrValue,
    pub on_change: Callback<String>,
    /// A further choice drops the oldest.
    #[prop_or(usize::MAX)]
    pub most: usize,
}

/// A toggle for each panel of the current tab. The last one chosen stays.
#[function_component]
pub fn PanelChooser(ChooserProps { show, on_change, most }: &ChooserProps) -> Html {
    // The link's other settings decide which panels there are.
    let _settings = use_context::<super::widgets::setting::Settings>();
    let found = use_state_eq(Vec::new);
    use_effect({
        let found = found.setter();
        move || found.set(panels())
    });
    let chosen = shown(show);
    let toggle = |(name, title): &(String, String)| {
        let mut next: Vec<&str> = chosen.iter().filter(|other| *other != name).map(String::as_str).collect();
        if next.len() == chosen.len() || next.is_empty() {
            next.push(name);
        }
        let next = next[next.len().saturating_sub(*most)..].join(",");
        Button::new(title.clone(), on_change.reform(move |()| next.clone())).pressed(chosen.contains(name)).html()
    };
    html! { <div class="switch" role="group" aria-label="Panels on show">{ for found.iter().map(toggle) }</div> }
}

/// Arrow keys and a clicker work the stepper on show, and when that has no step left, the lesson.
fn on_key(event: &KeyboardEvent) {
    if event.default_prevented() || event.ctrl_key() || event.meta_key() || event.alt_key() {
        return;
    }
    let way = match event.key().as_str() {
        _ if closest(event, "textarea, input, dialog").is_some() => return,
        "ArrowRight" | "ArrowDown" | "PageDown" => "next",
        "ArrowLeft" | "ArrowUp" | "PageUp" => "back",
        _ => return,
    };
    let stepper = format!("[data-shown] .stepper button[aria-label='{way}' i]:enabled");
    let lesson = format!(".lesson-bar .{}:enabled", if way == "next" { "onward" } else { "backward" });
    if let Some(button) = [stepper, lesson].iter().flat_map(|selector| elements(selector)).next() {
        event.prevent_default();
        button.unchecked_into::<HtmlElement>().click();
    }
}

/// What stands in for the header on a projector.
pub fn bar() -> Html {
    html! { <PresentBar /> }
}

#[function_component]
fn PresentBar() -> Html {
    let (tab, show) = (use_setting("tab"), use_setting("show"));
    use_effect_with((), |()| {
        let left = |_: &Event| {
            if document().fullscreen_element().is_none() {
                stop(());
            }
        };
        let escape = |event: &KeyboardEvent| {
            let busy = store::read(|editor| editor.is_dragging()) || closest(event, "dialog, textarea").is_some();
            if event.key() == "Escape" && !busy {
                stop(());
            }
        };
        // The document hears a key before the window does, where the page's other keys are.
        let page = document();
        let listeners = [
            listen(&page, "keydown", on_key),
            listen(&page, "keydown", escape),
            listen(&window(), "fullscreenchange", left),
        ];
        move || drop(listeners)
    });
    let on_change = Callback::from(|show| send(Message::Set("show", show)));
    html! {
        <header class="top presenting">
            <h1 class="unseen">{ "Braidscope" }</h1>
            { tabs::navigation(&tab) }
            <PanelChooser {show} {on_change} most={USUAL} />
            <div class="actions">
                { Button::icon(Icon::THEME, "Switch theme", |()| store::toggle_theme()).html() }
                { Button::icon(Icon::CLOSE, "Stop presenting", stop).hint("Stop presenting (Esc)").html() }
            </div>
        </header>
    }
}
