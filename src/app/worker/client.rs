//! The page's side: starts searches, hands out their replies, and replaces a worker that has died.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use hashbrown::HashMap;
use js_sys::JsString;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Event, MessageEvent, Worker};

use super::bundle::Bundle;
use super::{Command, Reply, Request, Wanted};
use crate::app::browser::listen;
use crate::app::rest;
use crate::app::store::{self, REST};
use crate::query::{Error, Status};

/// JSON of this length takes some milliseconds to read.
const LONG_ANSWER: u32 = 100_000;
/// So many requests go at once, and the worker begins on them while the page makes more.
const FULL_BUNDLE: usize = 100;

/// Hears a reply, and its text.
type Hear = dyn Fn(Reply, JsValue);

#[derive(Default)]
struct Client {
    spawn: Option<js_sys::Function>,
    worker: Option<(Worker, [EventListener; 2])>,
    listeners: HashMap<u32, Rc<Hear>>,
    last_id: u32,
    /// Requests that are made together go together.
    outbox: Bundle<Request>,
}

thread_local! {
    static CLIENT: RefCell<Client> = RefCell::default();
}

/// Says how to make a worker. The first is made when a search needs it.
pub fn install(spawn: js_sys::Function) {
    CLIENT.with_borrow_mut(|client| client.spawn = Some(spawn));
}

/// A query in the worker. Dropping it cancels the search.
pub struct Search(u32);

impl Search {
    pub fn start(query: &JsValue, wanted: Wanted, hear: impl Fn(Reply, JsValue) + 'static) -> Search {
        CLIENT.with_borrow_mut(|client| {
            client.last_id = client.last_id.wrapping_add(1);
            client.listeners.insert(client.last_id, Rc::new(hear));
            client.post(client.last_id, Command::Start(wanted), query);
            Search(client.last_id)
        })
    }

    pub fn raise_limit(&self, limit: usize) {
        CLIENT.with_borrow_mut(|client| client.post(self.0, Command::RaiseLimit(limit), &JsValue::NULL));
    }
}

impl Drop for Search {
    fn drop(&mut self) {
        // The listener is dropped outside the borrow, since it may own other searches.
        let _listener = CLIENT.with_borrow_mut(|client| {
            let listener = client.listeners.remove(&self.0)?;
            client.post(self.0, Command::Cancel, &JsValue::NULL);
            Some(listener)
        });
    }
}

impl Client {
    fn worker(&mut self) -> Option<&Worker> {
        if self.worker.is_none() {
            let worker: Worker = self.spawn.as_ref()?.call0(&JsValue::NULL).ok()?.unchecked_into();
            let died = |event: &Event| {
                event.prevent_default();
                fail_all("The search stopped unexpectedly, perhaps for lack of memory. The braid is kept.");
            };
            let listeners = [listen(&worker, "message", deliver), listen(&worker, "error", died)];
            self.worker = Some((worker, listeners));
        }
        self.worker.as_ref().map(|(worker, _)| worker)
    }

    fn post(&mut self, id: u32, command: Command, text: &JsValue) {
        if self.outbox.len() == 0 {
            spawn_local(flush());
        }
        self.outbox.push(Request { id, command }, text);
        if self.outbox.len() >= FULL_BUNDLE && self.worker.is_some() {
            // Only the start of a worker can fail.
            self.send();
        }
    }

    fn send(&mut self) -> Option<()> {
        self.outbox.take().map_or(Some(()), |requests| self.worker()?.post_message(&requests).ok())
    }
}

async fn flush() {
    // A new worker is handed the second module, so the page must have it first.
    if let Err(why) = rest::load().await {
        return fail_all(why);
    }
    if CLIENT.with_borrow_mut(Client::send).is_none() {
        fail_all("The browser would not start a worker.");
    }
}

fn deliver(event: &MessageEvent) {
    Bundle::open(event.data()).for_each(|(reply, answer)| hand_over(reply, answer));
}

/// The hand comes first: while it drags or scrolls, a partial answer is passed over, and a long one waits.
fn hand_over(reply: Reply, answer: JsValue) {
    if store::hand_is_moving() {
        if reply.status == Status::Running {
            return;
        }
        if answer.dyn_ref::<JsString>().is_some_and(|json| json.length() > LONG_ANSWER) {
            Timeout::new(REST, move || hand_over(reply, answer)).forget();
            return;
        }
    }
    if let Some(hear) = CLIENT.with_borrow(|client| client.listeners.get(&reply.id).cloned()) {
        hear(reply, answer);
    }
}

/// Ends the worker and tells every search why. The next search gets a new one.
fn fail_all(why: &str) {
    let (worker, listeners) = CLIENT.with_borrow_mut(|client| {
        client.outbox = Bundle::default();
        (client.worker.take(), std::mem::take(&mut client.listeners))
    });
    if let Some((worker, _)) = worker {
        worker.terminate();
    }
    for (id, hear) in listeners {
        hear(Reply::failure(id, Error::new(why)), JsValue::NULL);
    }
}
