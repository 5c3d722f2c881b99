//! The page: Yew components, pointer events and the worker. It lays out and wires, and computes nothing.

mod answers;
mod ask;
mod browser;
mod canvas;
mod closure;
mod combing;
mod commands;
mod conjugacy;
mod copy_as;
mod editor;
mod embed;
mod exercise;
mod export;
mod files;
mod help;
mod lattice;
mod lessons;
mod offline;
mod palette;
mod panels;
mod present;
mod presentations;
mod rest;
mod reveal;
mod shelf;
mod shell;
mod store;
mod tabs;
mod widgets;
mod worker;

use std::cell::RefCell;
use std::rc::Rc;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::editor::Slot;
use crate::query::Status;

/// Mounts the page. `spawn` makes a new worker that has been sent both modules, and `pack` makes the single file.
#[wasm_bindgen]
pub fn start_page(spawn: js_sys::Function, pack: js_sys::Function) {
    offline::install(pack);
    worker::client::install(spawn);
    store::open_address();
    if let Some(root) = browser::document().get_element_by_id("app") {
        yew::Renderer::<shell::Shell>::with_root(root).render();
    }
}

/// `window.braidscope.query`: a promise of the line that `batch` would print for a query in JSON.
#[wasm_bindgen]
pub fn query(json: &js_sys::JsString) -> js_sys::Promise {
    js_sys::Promise::new(&mut |resolve, _| {
        // The search keeps itself alive until it ends.
        let slot = Rc::new(RefCell::new(None));
        let own = slot.clone();
        slot.replace(Some(worker::client::Search::start(json, worker::Wanted::Whole, move |reply, answer| {
            if reply.status != Status::Running {
                own.take();
                let _ = resolve.call1(&JsValue::NULL, &reply.into_line(answer));
            }
        })));
    })
}

/// `window.braidscope.state`: the braid on screen, in JSON.
#[wasm_bindgen]
pub fn state() -> String {
    #[derive(Serialize)]
    struct State<'a> {
        strands: usize,
        /// Outside the braid groups, the group as a link names it; `strands` is then one more than its generators.
        group: Option<String>,
        word: &'a [i32],
        /// B, if the document has one.
        other: Option<&'a [i32]>,
        link: String,
    }
    store::read(|editor| {
        let braid = editor.braid();
        let other = editor.document().other.as_ref().map(|_| &editor.braid_in(Slot::B).word[..]);
        let group = braid.group.strands().is_none().then(|| crate::notation::group::write(&braid.group));
        let state = State { strands: braid.breadth(), group, word: &braid.word, other, link: editor.document().link() };
        serde_json::to_string(&state).unwrap_or_default()
    })
}
