//! The part of the program that the first screen does without, and which is fetched when it is first needed.
//!
//! The build moves whatever only [`table`] leads to into a second wasm module. So the first screen must reach that
//! code through a [`Rest`]: a direct call still works, but brings the code back into the first download.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::{SplitLoaderError, wasm_split};
use yew::prelude::*;

use super::store::{self, Notice};
use super::widgets::button::Button;
use super::widgets::recorder::{self, Recording};
use super::{
    ask, closure, combing, conjugacy, copy_as, editor, embed, export, files, help, lattice, lessons, palette, panels,
    present, presentations, shelf, worker,
};
use crate::algebra::group::Group;
use crate::editor::{Braid, Document, Editor};
use crate::figure::scene::Scene;
use crate::figure::style::Style;
use crate::query::{Error, Job, Query};

const UNFETCHED: &str = "This part of Braidscope could not be fetched. Check the connection, and try again.";

pub struct Rest {
    pub job: fn(&Query) -> Result<Job, Error>,
    pub serve: fn(Vec<JsValue>) -> Result<(), JsValue>,
    pub conjugacy_tab: fn(&Editor) -> Html,
    pub lattice_tab: fn(&Editor) -> Html,
    pub combing_tab: fn(&Editor) -> Html,
    pub presentations_tab: fn(&Editor) -> Html,
    pub closure_tab: fn(&Editor) -> Html,
    pub lessons_tab: fn(&Editor) -> Html,
    pub infinite_panels: fn(&Rc<Braid>) -> Html,
    pub present_bar: fn() -> Html,
    pub lesson_bar: fn(&Document) -> Html,
    pub group_chooser: fn(&Group) -> Html,
    pub open_file: fn(web_sys::File),
    pub record_run: fn(Recording),
    pub export_figure: fn(&'static str, &str, Scene),
    pub export_braid: fn(),
    pub save_braid: fn(&Style),
    pub palette: fn(),
    pub conventions: fn(),
    pub copy_as: fn(),
    pub ask: fn(),
    pub shelf: fn(),
    pub embed: fn(),
    pub help: fn(),
}

#[wasm_split(rest, fallible)]
fn table() -> Result<&'static Rest, SplitLoaderError> {
    Ok(&Rest {
        job: Job::new,
        serve: worker::host::serve,
        conjugacy_tab: conjugacy::tab,
        lattice_tab: lattice::tab,
        combing_tab: combing::tab,
        presentations_tab: presentations::tab,
        closure_tab: closure::tab,
        lessons_tab: lessons::tab,
        infinite_panels: panels::fundamental::panels,
        present_bar: present::bar,
        lesson_bar: lessons::bar,
        group_chooser: editor::group_chooser,
        open_file: files::open,
        record_run: recorder::start,
        export_figure: export::open_for_figure,
        export_braid: export::open_for_braid,
        save_braid: export::save_braid,
        palette: palette::open,
        conventions: export::open_conventions,
        copy_as: copy_as::show,
        ask: ask::open,
        shelf: shelf::show,
        embed: embed::open,
        help: help::open,
    })
}

thread_local! {
    static LOADED: Cell<Option<&'static Rest>> = const { Cell::new(None) };
}

pub fn loaded() -> Option<&'static Rest> {
    LOADED.get()
}

/// A failure is not kept: the next call tries again.
pub async fn load() -> Result<&'static Rest, &'static str> {
    let rest = table().await.map_err(|_| UNFETCHED)?;
    LOADED.set(Some(rest));
    Ok(rest)
}

/// `None` if the query needs the rest, and that is not here yet.
pub fn job(query: &Query) -> Option<Result<Job, Error>> {
    Job::basic(query).or_else(|| Some((loaded()?.job)(query)))
}

/// Starts the download, because it is likely to be needed soon.
pub fn prefetch() {
    if loaded().is_none() {
        spawn_local(async { _ = load().await });
    }
}

/// Acts at once if the rest is here, and otherwise when it has come.
pub fn with(act: impl FnOnce(&'static Rest) + 'static) {
    fn boxed(act: Box<dyn FnOnce(&'static Rest)>) {
        match loaded() {
            Some(rest) => act(rest),
            None => {
                spawn_local(async { load().await.map_or_else(|why| store::notify(Notice::Problem(why.into())), act) })
            }
        }
    }
    boxed(Box::new(act));
}

/// A part of the shell, or a line that stands in for it while the rest is fetched.
pub fn view(draw: impl FnOnce(&'static Rest) -> Html) -> Html {
    loaded().map_or_else(|| html! { <Fetching /> }, draw)
}

#[function_component]
fn Fetching() -> Html {
    let failure = use_state_eq(|| None);
    use_effect_with(failure.clone(), |failure| {
        let failure = failure.clone();
        if failure.is_none() {
            spawn_local(async move { load().await.map_or_else(|why| failure.set(Some(why)), |_| store::redraw()) });
        }
    });
    match *failure {
        None => html! { <p class="plain" role="status" aria-busy="true">{ "Loading…" }</p> },
        Some(why) => html! {
            <p class="plain" role="alert">{ why }{ " " }{ Button::new("Try again", move |()| failure.set(None)).html() }</p>
        },
    }
}
