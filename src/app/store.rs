//! The page's one editor, its notice and its theme, and the address bar that mirrors the document.

use std::cell::RefCell;

use js_sys::Date;
use wasm_bindgen::JsValue;
use yew::{Callback, Html};

use super::browser::{self, window};
use crate::algebra::word::Word;
use crate::editor::{Document, Editor, Message, Slot, examples};
use crate::figure::style::Theme;

const THEME_KEY: &str = "braidscope.1.theme";
/// After so many milliseconds without a move, the hand is at rest.
pub const REST: u32 = 120;

/// A line at the foot of the page.
#[derive(Clone, PartialEq)]
pub enum Notice {
    /// Something went well; it fades by itself.
    Done(String),
    Problem(String),
    /// Offers the opening example.
    BrokenLink(String),
}

struct Store {
    editor: Editor,
    notice: Option<Notice>,
    dialog: Html,
    theme: Theme,
    redraw: Callback<()>,
    /// When the editor last had a message.
    touched: f64,
    /// When a figure was last scrolled.
    scrolled: f64,
}

thread_local! {
    static STORE: RefCell<Store> = RefCell::new(Store {
        editor: Editor::new(examples::opening()),
        notice: None,
        dialog: Html::default(),
        theme: preferred_theme(),
        redraw: Callback::noop(),
        touched: 0.0,
        scrolled: 0.0,
    });
}

fn update(change: impl FnOnce(&mut Store)) {
    STORE.with_borrow_mut(change);
    STORE.with_borrow(|store| store.redraw.clone()).emit(());
}

/// Calls `redraw` after every change.
pub fn subscribe(redraw: Callback<()>) {
    STORE.with_borrow_mut(|store| store.redraw = redraw);
}

pub fn redraw() {
    update(|_| {});
}

pub fn read<T>(look: impl FnOnce(&Editor) -> T) -> T {
    STORE.with_borrow(|store| look(&store.editor))
}

pub fn send(message: Message) {
    send_to(Slot::A, message);
}

pub fn send_to(slot: Slot, message: Message) {
    update(|store| {
        let before = store.editor.document().clone();
        store.editor.apply_to(slot, message);
        store.touched = Date::now();
        if *store.editor.document() != before {
            store.notice = write_address(store.editor.document()).err();
        }
        if let Some(why) = store.editor.refusal() {
            store.notice = Some(Notice::Problem(why.into()));
        }
    });
}

pub fn note_scrolling() {
    STORE.with_borrow_mut(|store| store.scrolled = Date::now());
}

/// Whether a drag or a scroll is going on, and has not come to rest.
pub fn hand_is_moving() -> bool {
    let recent = |time: f64| Date::now() - time < f64::from(REST);
    STORE.with_borrow(|store| store.editor.is_dragging() && recent(store.touched) || recent(store.scrolled))
}

/// A handler that sends one message.
pub fn sends<E>(message: Message) -> Callback<E> {
    sends_to(Slot::A, message)
}

pub fn sends_to<E>(slot: Slot, message: Message) -> Callback<E> {
    Callback::from(move |_| send_to(slot, message.clone()))
}

pub fn notice() -> Option<Notice> {
    STORE.with_borrow(|store| store.notice.clone())
}

pub fn notify(notice: impl Into<Option<Notice>>) {
    update(|store| store.notice = notice.into());
}

pub fn dialog() -> Html {
    STORE.with_borrow(|store| store.dialog.clone())
}

/// Opens a dialog over the page, in place of any other.
pub fn show_dialog(dialog: Html) {
    update(|store| store.dialog = dialog);
}

/// The page's address with a document as its fragment.
pub fn address(document: &Document) -> String {
    let here = window().location().href().unwrap_or_default();
    format!("{}#{}", here.split('#').next().unwrap_or_default(), document.link())
}

fn write_address(document: &Document) -> Result<(), Notice> {
    /// Chromium's limit on an address.
    const LONGEST: usize = 2 << 20;
    let (address, history) = (address(document), window().history().ok());
    let replace = |history: web_sys::History| history.replace_state_with_url(&JsValue::NULL, "", Some(&address)).ok();
    let written = history.filter(|_| address.len() < LONGEST).and_then(replace);
    written.ok_or_else(|| Notice::Problem("The address cannot hold this braid. Export SVG keeps it.".into()))
}

fn read_address() -> Option<Result<Document, Notice>> {
    let fragment =
        window().location().hash().ok().filter(|fragment| fragment.len() > 1).or_else(super::offline::stored_link)?;
    let broken = |why: String| Notice::BrokenLink(format!("This link is broken: {}.", why.trim_end_matches('.')));
    Some(Document::from_link(&fragment).map_err(broken))
}

/// Starts from the address. A broken link stays in the address bar, to be mended, until the first edit.
pub fn open_address() {
    update(|store| match read_address() {
        Some(Ok(document)) => store.editor = Editor::new(document),
        Some(Err(notice)) => {
            store.editor = Editor::new(Document::new(3, Word::default()));
            store.notice = Some(notice);
        }
        None => {}
    });
}

/// Follows a change of the address, as one undo step.
pub fn follow_address() {
    match read_address() {
        Some(Ok(document)) => {
            notify(None);
            send(Message::Load(document));
        }
        Some(Err(notice)) => notify(notice),
        None => {}
    }
}

pub fn theme() -> Theme {
    STORE.with_borrow(|store| store.theme)
}

fn preferred_theme() -> Theme {
    let stored = browser::stored(THEME_KEY);
    let dark = stored.map_or_else(|| browser::matches_media("(prefers-color-scheme: dark)"), |name| name == "dark");
    if dark { Theme::Dark } else { Theme::Light }
}

pub fn theme_name(theme: Theme) -> &'static str {
    if theme == Theme::Dark { "dark" } else { "light" }
}

pub fn toggle_theme() {
    let theme = if theme() == Theme::Dark { Theme::Light } else { Theme::Dark };
    // Where storage is blocked, the choice lasts until the page closes.
    browser::keep(THEME_KEY, theme_name(theme));
    update(|store| store.theme = theme);
}
