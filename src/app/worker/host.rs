//! The worker's side: runs its jobs in turn, in slices short enough that a cancellation is heard at once.

use std::cell::RefCell;
use std::collections::VecDeque;

use js_sys::Date;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent, MessagePort};

use super::{Command, Reply, Request, to_json};
use crate::app::browser::to_js;
use crate::app::rest;
use crate::query::{Error, Job, Query, Status};

const SLICE_MS: f64 = 5.0;
/// Work between two looks at the clock.
const BUDGET: u64 = 20_000;
const FIRST_REPORT_MS: f64 = 25.0;
const REPORT_MS: f64 = 150.0;

struct Task {
    id: u32,
    job: Job,
    status: Status,
    /// When the next partial answer is due; never, unless it is streamed.
    due: f64,
}

/// A query whose code has yet to be fetched.
struct Waiting {
    id: u32,
    query: Query,
    streamed: bool,
}

#[derive(Default)]
struct Host {
    tasks: VecDeque<Task>,
    waiting: Vec<Waiting>,
    /// A message to oneself yields to the page's messages without a timer's delay.
    alarm: Option<MessagePort>,
    alarm_set: bool,
}

thread_local! {
    static HOST: RefCell<Host> = RefCell::default();
}

/// Acts on the host, and sees to it that whatever can run then does.
fn handle(act: impl FnOnce(&mut Host)) {
    HOST.with_borrow_mut(|host| {
        act(host);
        host.set_alarm();
    });
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(reply: &Reply) {
    let _ = scope().post_message(&to_js(reply));
}

#[wasm_bindgen]
pub fn start_worker() -> Result<(), JsValue> {
    let channel = MessageChannel::new()?;
    handle(|host| host.alarm = Some(channel.port1()));
    let handler = |hear: fn(MessageEvent)| Closure::<dyn Fn(MessageEvent)>::new(hear).into_js_value();
    scope().set_onmessage(Some(handler(|event| handle(|host| host.obey(event.data()))).unchecked_ref()));
    channel.port2().set_onmessage(Some(handler(|_| handle(Host::work)).unchecked_ref()));
    Ok(())
}

async fn fetch_for_waiting() {
    let loaded = rest::load().await;
    handle(|host| {
        for waiting in std::mem::take(&mut host.waiting) {
            match loaded {
                Ok(_) => host.start(waiting),
                Err(why) => post(&Reply::failure(waiting.id, Error::new(why))),
            }
        }
    });
}

impl Host {
    fn obey(&mut self, request: JsValue) {
        let Ok(Request { id, command }) = serde_wasm_bindgen::from_value(request) else { return };
        match command {
            Command::Start { query, streamed } => match Query::from_json(&query) {
                Ok(query) => self.start(Waiting { id, query, streamed }),
                Err(error) => post(&Reply::failure(id, error)),
            },
            Command::RaiseLimit(limit) => {
                if let Some(task) = self.tasks.iter_mut().find(|task| task.id == id) {
                    task.job.raise_limit(limit);
                    task.status = Status::Running;
                }
            }
            Command::Cancel => {
                self.tasks.retain(|task| task.id != id);
                self.waiting.retain(|waiting| waiting.id != id);
            }
        }
    }

    fn start(&mut self, asked: Waiting) {
        match rest::job(&asked.query) {
            Some(Ok(job)) => {
                let due = if asked.streamed { Date::now() + FIRST_REPORT_MS } else { f64::INFINITY };
                self.tasks.push_back(Task { id: asked.id, job, status: Status::Running, due });
            }
            Some(Err(error)) => post(&Reply::failure(asked.id, error)),
            None => {
                self.waiting.push(asked);
                spawn_local(fetch_for_waiting());
            }
        }
    }

    fn set_alarm(&mut self) {
        if !self.alarm_set && self.tasks.iter().any(|task| task.status == Status::Running) {
            self.alarm_set = self.alarm.as_ref().is_some_and(|alarm| alarm.post_message(&JsValue::NULL).is_ok());
        }
    }

    fn work(&mut self) {
        self.alarm_set = false;
        let next = self.tasks.iter().position(|task| task.status == Status::Running);
        let Some(mut task) = next.and_then(|index| self.tasks.remove(index)) else { return };
        let end = Date::now() + SLICE_MS;
        while task.status == Status::Running && Date::now() < end {
            task.status = task.job.advance(BUDGET);
        }
        if task.status != Status::Running || Date::now() >= task.due {
            task.report();
        }
        if task.status != Status::Done {
            self.tasks.push_back(task);
        }
    }
}

impl Task {
    fn report(&mut self) {
        let began = Date::now();
        let (answer, error) = match self.job.answer() {
            Ok(answer) => (to_json(&answer), None),
            Err(error) => (JsValue::NULL, Some(error).filter(|_| self.status != Status::Running)),
        };
        post(&Reply { id: self.id, status: self.status, progress: Some(self.job.progress()), answer, error });
        // Large partial answers come more seldom, so that they take a small share of either thread.
        self.due = self.due.max(Date::now() + REPORT_MS.max(10.0 * (Date::now() - began)));
    }
}
