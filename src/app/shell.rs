//! The page around the panels: its header, its notice, and the keys and drops that work everywhere.

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::browser::{closest, document, listen, window};
use super::store::{self, Notice, send, sends};
use super::widgets::button::{Button, Icon};
use super::widgets::setting::{Settings, use_setting};
use super::{commands, files, present, rest, reveal, tabs};
use crate::editor::lesson::{LESSON, RECORD};
use crate::editor::{Message, examples};
use crate::figure::style::Style;

#[function_component]
pub fn Shell() -> Html {
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        store::subscribe(Callback::from(move |()| redraw.force_update()));
        let listeners = listen_everywhere();
        move || drop(listeners)
    });
    let style = Style {
        theme: store::theme(),
        strand_width: present::strand_width(),
        ..store::read(|editor| editor.document().style())
    };
    use_effect_with(style.theme, |&theme| {
        document().document_element().map(|root| root.set_attribute("data-theme", store::theme_name(theme)));
    });
    let [frame, show] = ["frame", "show"].map(|key| store::read(|editor| editor.document().setting(key).to_owned()));
    let (presenting, framed) = (frame == "present", matches!(&*frame, "present" | "embed"));
    use_effect(move || _ = framed.then(|| present::mark_shown(&show)));
    use_effect(reveal::if_wanted);
    store::read(|editor| {
        let settings = Settings(editor.document().view.clone().into());
        let tab = tabs::current(editor.document().setting("tab"));
        let in_lesson = [LESSON, RECORD].iter().any(|key| !editor.document().setting(key).is_empty());
        html! {
            <ContextProvider<Style> context={style}>
                <ContextProvider<Settings> context={settings}>
                    <div>if presenting { { rest::view(|rest| (rest.present_bar)()) } } else if !framed { <Header /> }</div>
                    <div class="lesson-slot">if in_lesson { { rest::view(|rest| (rest.lesson_bar)(editor.document())) } }</div>
                    <main class={classes!(framed.then_some("framed"), presenting.then_some("present"))}>{ (tab.body)(editor) }</main>
                    <div>if frame == "embed" { { super::embed::full_link(editor.document()) } }</div>
                    <div>{ store::dialog() }</div>
                    <NoticeBar notice={store::notice()} />
                </ContextProvider<Settings>>
            </ContextProvider<Style>>
        }
    })
}

fn listen_everywhere() -> [EventListener; 5] {
    let window = window();
    let dropped = |event: &DragEvent| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            open_file(file);
        }
    };
    [
        listen(&window, "hashchange", |_: &Event| store::follow_address()),
        listen(&window, "keydown", on_key),
        listen(&window, "pointerup", |_: &Event| rest::prefetch()),
        listen(&window, "dragover", Event::prevent_default),
        listen(&window, "drop", dropped),
    ]
}

fn open_file(file: web_sys::File) {
    rest::with(|rest| (rest.open_file)(file));
}

fn on_key(event: &KeyboardEvent) {
    let command = event.ctrl_key() || event.meta_key();
    let expanded = store::read(|editor| !editor.document().setting("panel").is_empty());
    // A text box has its own undo.
    let in_text = closest(event, "textarea, input[type=text], input[type=search]").is_some();
    let in_dialog = closest(event, "dialog").is_some();
    let message = match event.key().to_ascii_lowercase().as_str() {
        "k" if command => {
            event.prevent_default();
            return rest::with(|rest| (rest.palette)());
        }
        // Ctrl+K may follow, and then typing at once.
        "control" | "meta" => return rest::prefetch(),
        _ if event.default_prevented() || in_text => return,
        "z" if command && !event.shift_key() => Message::Undo,
        "z" | "y" if command => Message::Redo,
        "?" if !command && !in_dialog => {
            event.prevent_default();
            return rest::with(|rest| (rest.help)());
        }
        "escape" if in_dialog => return,
        "escape" if expanded => Message::Set("panel", String::new()),
        "escape" => Message::Cancel,
        _ => return,
    };
    event.prevent_default();
    send(message);
}

#[function_component]
fn Header() -> Html {
    let (style, picker) = (use_context::<Style>().unwrap_or_default(), use_node_ref());
    let tab = use_setting("tab");
    let export = move |()| {
        let style = style.clone();
        rest::with(move |rest| (rest.save_braid)(&style));
    };
    let copy_link = |()| files::copy("Link", store::read(|editor| store::address(editor.document())));
    let pick = {
        let picker = picker.clone();
        move |()| picker.cast::<HtmlInputElement>().into_iter().for_each(|picker| picker.click())
    };
    let picked = |event: Event| {
        let picker = event.target_unchecked_into::<HtmlInputElement>();
        picker.files().and_then(|list| list.get(0)).into_iter().for_each(open_file);
        picker.set_value("");
    };
    html! {
        <header class="top" onpointerover={|_| rest::prefetch()} onfocusin={|_| rest::prefetch()}>
            <h1>{ "Braidscope" }</h1>
            { tabs::navigation(&tab) }
            <div class="actions">
                { Button::icon(Icon::THEME, "Switch theme", |()| store::toggle_theme()).html() }
                { Button::icon(Icon::OPEN, "Open", pick).hint("Open an exported SVG, or a word in a text file").html() }
                { Button::new("Copy link", copy_link).with_icon(Icon::LINK).html() }
                { Button::new("Export SVG", export).with_icon(Icon::DOWNLOAD).class("primary").html() }
                { commands::menu() }
            </div>
            <input type="file" hidden=true ref={picker} onchange={picked} />
        </header>
    }
}

#[derive(Properties, PartialEq)]
struct NoticeProps {
    notice: Option<Notice>,
}

#[function_component]
fn NoticeBar(props: &NoticeProps) -> Html {
    use_effect_with(props.notice.clone(), |notice| {
        let timer = matches!(notice, Some(Notice::Done(_))).then(|| Timeout::new(2500, || store::notify(None)));
        move || drop(timer)
    });
    let (role, text) = match &props.notice {
        None => return Html::default(),
        Some(Notice::Done(text)) => ("status", text),
        Some(Notice::Problem(text) | Notice::BrokenLink(text)) => ("alert", text),
    };
    html! {
        <div class="notice" {role}>
            <p>{ text }</p>
            if matches!(props.notice, Some(Notice::BrokenLink(_))) {
                { Button::new("Open the example", sends(Message::Load(examples::opening()))).class("primary").html() }
            }
            { Button::icon(Icon::CLOSE, "Dismiss", |()| store::notify(None)).html() }
        </div>
    }
}
