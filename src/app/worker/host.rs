//! The worker's side: runs its jobs in turn, in slices short enough that a cancellation is heard at once.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{self, Write};

use js_sys::Date;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent, MessagePort};

use super::bundle::Bundle;
use super::{Command, Reply, Request, Wanted};
use crate::query::{Error, Job, Query, Status};

const SLICE_MS: f64 = 5.0;
/// Work between two looks at the clock.
const BUDGET: u64 = 20_000;
const FIRST_REPORT_MS: f64 = 25.0;
const REPORT_MS: f64 = 150.0;
/// The page reads this much JSON in about a second.
const MOST_DRAWN_BYTES: usize = 32_000_000;

struct Task {
    id: u32,
    job: Job,
    wanted: Wanted,
    status: Status,
    /// When the next partial answer is due; never, unless it is streamed.
    due: f64,
}

#[derive(Default)]
struct Host {
    tasks: VecDeque<Task>,
    /// Sent as one message when the host next yields.
    replies: Bundle<Reply>,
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
        if let Some(replies) = host.replies.take() {
            let _ = scope().post_message(&replies);
        }
        host.set_alarm();
    });
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// Answers the page's messages from now on, beginning with those that came `early`.
pub fn serve(early: Vec<JsValue>) -> Result<(), JsValue> {
    let channel = MessageChannel::new()?;
    let handler = |hear: fn(MessageEvent)| Closure::<dyn Fn(MessageEvent)>::new(hear).into_js_value();
    scope().set_onmessage(Some(handler(|event| handle(|host| host.hear(event.data()))).unchecked_ref()));
    channel.port2().set_onmessage(Some(handler(|_| handle(Host::work)).unchecked_ref()));
    handle(|host| {
        host.alarm = Some(channel.port1());
        early.into_iter().for_each(|message| host.hear(message));
    });
    Ok(())
}

impl Host {
    fn hear(&mut self, message: JsValue) {
        for (request, text) in Bundle::open(message) {
            self.obey(request, &text.as_string().unwrap_or_default());
        }
    }

    fn obey(&mut self, Request { id, command }: Request, text: &str) {
        match command {
            Command::Start(wanted) => match Query::from_json(text).and_then(|query| Job::new(&query)) {
                Ok(job) => {
                    let due = if wanted == Wanted::Streamed { Date::now() + FIRST_REPORT_MS } else { f64::INFINITY };
                    self.tasks.push_back(Task { id, job, wanted, status: Status::Running, due });
                }
                Err(error) => self.replies.push(Reply::failure(id, error), &JsValue::NULL),
            },
            Command::RaiseLimit(limit) => {
                if let Some(task) = self.tasks.iter_mut().find(|task| task.id == id) {
                    task.job.raise_limit(limit);
                    task.status = Status::Running;
                }
            }
            Command::Cancel => self.tasks.retain(|task| task.id != id),
        }
    }

    fn set_alarm(&mut self) {
        if !self.alarm_set && self.tasks.iter().any(|task| task.status == Status::Running) {
            self.alarm_set = self.alarm.as_ref().is_some_and(|alarm| alarm.post_message(&JsValue::NULL).is_ok());
        }
    }

    /// One slice, which the tasks take in turn for as long as they finish.
    fn work(&mut self) {
        self.alarm_set = false;
        let end = Date::now() + SLICE_MS;
        while let Some(mut task) = self.next_task() {
            task.status = task.job.advance(BUDGET);
            while task.status == Status::Running && Date::now() < end {
                task.status = task.job.advance(BUDGET);
            }
            if task.status != Status::Running || Date::now() >= task.due {
                task.report(&mut self.replies);
            }
            if task.status != Status::Done {
                self.tasks.push_back(task);
            }
            if Date::now() >= end {
                break;
            }
        }
    }

    fn next_task(&mut self) -> Option<Task> {
        self.tasks.remove(self.tasks.iter().position(|task| task.status == Status::Running)?)
    }
}

impl Task {
    fn answer(&self) -> Result<String, Error> {
        let mut json = JsonBytes(Vec::with_capacity(1024));
        serde_json::to_writer(&mut json, &self.job.answer()?).map_err(|cause| Error::new(cause.to_string()))?;
        let json = String::from_utf8(json.0).unwrap_or_default();
        if json.len() > MOST_DRAWN_BYTES && self.wanted != Wanted::Whole {
            return Err(Error::new(format!(
                "The answer takes {} MB, and is too large to draw.",
                json.len() / 1_000_000
            ))
            .with_hint("Use a shorter word or a smaller group, or ask on the command line."));
        }
        Ok(json)
    }

    fn report(&mut self, replies: &mut Bundle<Reply>) {
        let began = Date::now();
        let (answer, error) = match self.answer() {
            Ok(json) => (json.into(), None),
            Err(error) => (JsValue::NULL, Some(error).filter(|_| self.status != Status::Running)),
        };
        // Large partial answers come more seldom, so that they take a small share of either thread.
        self.due = self.due.max(Date::now() + REPORT_MS.max(10.0 * (Date::now() - began)));
        let progress = (self.wanted != Wanted::Whole).then(|| self.job.progress());
        replies.push(Reply { id: self.id, status: self.status, progress, error }, &answer);
    }
}

/// An answer is written mostly a byte at a time, and a `Vec` would call out of the wasm to copy each.
struct JsonBytes(Vec<u8>);

impl Write for JsonBytes {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline(always)]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        match *bytes {
            [byte] => self.0.push(byte),
            _ => self.0.extend_from_slice(bytes),
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
