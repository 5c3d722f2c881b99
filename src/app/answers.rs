//! The hook through which a component asks a query, and keeps the last answer while the next is on its way.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use serde::de::DeserializeOwned;
use yew::prelude::*;

use super::rest;
use super::worker::client::Search;
use super::worker::{Reply, Wanted};
use crate::query::{Answer, Error, Job, Progress, Query, Status};

/// About a millisecond of work, which the page may spend itself.
const AT_ONCE: u64 = 60_000;
/// Longer JSON goes straight to the worker: even reading it would take too much of a frame.
const LONGEST_AT_ONCE: usize = 8_000;

/// An `Rc` that equals only itself, so that comparing large answers costs nothing.
pub struct Shared<T>(Rc<T>);

impl<T> Shared<T> {
    pub fn new(value: T) -> Self {
        Shared(Rc::new(value))
    }
}

impl<T> From<Rc<T>> for Shared<T> {
    fn from(value: Rc<T>) -> Self {
        Shared(value)
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Shared(self.0.clone())
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Pace {
    /// In this very render if it is quick, and otherwise in the worker.
    Quick,
    /// In this very render if it is quick, and otherwise streamed.
    Eager,
    /// In the worker, with partial answers.
    Streamed,
}

/// An answer, with what it is about.
pub struct Solved<S, T> {
    pub subject: S,
    pub answer: T,
}

/// How the search for the current subject stands.
#[derive(Clone, PartialEq)]
pub struct Standing {
    /// Whether the latest answer, or the error, is about the current subject.
    pub fresh: bool,
    pub status: Status,
    pub progress: Option<Progress>,
    pub error: Option<Error>,
    /// Lets a search that is at its limit go on, or tries a failed one again.
    pub go_on: Callback<()>,
}

impl Standing {
    /// An answer about a subject that itself lags is stale too.
    pub fn lagging(self, lagging: bool) -> Standing {
        Standing { fresh: self.fresh && !lagging, ..self }
    }
}

pub struct Asked<S, T> {
    pub latest: Option<Shared<Solved<S, T>>>,
    pub standing: Standing,
}

/// Asks the query that `ask` makes of `subject`, and cancels it when the subject changes.
#[hook]
pub fn use_answer<S, T, F>(subject: S, pace: Pace, ask: F) -> Asked<S, T>
where
    S: Clone + PartialEq + 'static,
    T: DeserializeOwned + TryFrom<Answer, Error = Error> + 'static,
    F: FnOnce(&S) -> Option<Query>,
{
    let latest = use_mut_ref(|| None);
    let keep: Keep = {
        let (latest, subject) = (latest.clone(), subject.clone());
        Box::new(move |arrival| {
            let answer = match arrival {
                Arrival::Here(answer) => T::try_from(*answer),
                Arrival::Sent(json) => serde_json::from_str(&json).map_err(|e| Error::new(e.to_string())),
                Arrival::Nothing => {
                    latest.take();
                    return Ok(());
                }
            };
            latest.replace(Some(Shared::new(Solved { subject: subject.clone(), answer: answer? })));
            Ok(())
        })
    };
    let (redraw, attempt) = (use_force_update(), use_state(|| 0));
    let task = use_memo((subject, *attempt), |(subject, _)| {
        let retry = Callback::from(move |()| attempt.set(*attempt + 1));
        Task::start(ask(subject), pace, keep, Callback::from(move |()| redraw.force_update()), retry)
    });
    Asked { latest: latest.borrow().clone(), standing: task.borrow().standing.clone() }
}

enum Arrival {
    Here(Box<Answer>),
    Sent(String),
    Nothing,
}

/// Stores an answer under its own type. Everything else is the same for all types, and is compiled once.
type Keep = Box<dyn Fn(Arrival) -> Result<(), Error>>;

struct Task {
    standing: Standing,
    keep: Keep,
    search: Option<Search>,
    limit: usize,
}

impl Task {
    fn start(
        query: Option<Query>,
        pace: Pace,
        keep: Keep,
        redraw: Callback<()>,
        retry: Callback<()>,
    ) -> Rc<RefCell<Task>> {
        let task = Rc::new_cyclic(|task: &std::rc::Weak<RefCell<Task>>| {
            let (task, redraw) = (task.clone(), redraw.clone());
            let go_on = Callback::from(move |()| {
                let resumed = task.upgrade().and_then(|task| task.borrow_mut().resume());
                if resumed.is_some() { redraw.emit(()) } else { retry.emit(()) }
            });
            let standing = Standing { fresh: false, status: Status::Running, progress: None, error: None, go_on };
            let limit = query.as_ref().and_then(|query| query.limit).unwrap_or(0);
            RefCell::new(Task { standing, keep, search: None, limit })
        });
        let Some(query) = query else {
            task.borrow_mut().settle(Status::Done, Ok(Arrival::Nothing));
            return task;
        };
        let json = serde_json::to_string(&query).unwrap_or_default();
        if let Some(answer) =
            (pace != Pace::Streamed && json.len() < LONGEST_AT_ONCE).then(|| at_once(&query)).flatten()
        {
            task.borrow_mut().settle(Status::Done, answer.map(|answer| Arrival::Here(Box::new(answer))));
            return task;
        }
        let wanted = if pace == Pace::Quick { Wanted::Drawable } else { Wanted::Streamed };
        let weak = Rc::downgrade(&task);
        task.borrow_mut().search = Some(Search::start(&json.into(), wanted, move |reply, answer| {
            if let Some(task) = weak.upgrade() {
                task.borrow_mut().hear(reply, answer.as_string());
                redraw.emit(());
            }
        }));
        task
    }

    fn hear(&mut self, reply: Reply, answer: Option<String>) {
        self.standing.progress = reply.progress;
        match (reply.error, answer) {
            (Some(error), _) => self.settle(reply.status, Err(error)),
            (None, Some(json)) => self.settle(reply.status, Ok(Arrival::Sent(json))),
            (None, None) => {}
        }
    }

    fn settle(&mut self, status: Status, arrival: Result<Arrival, Error>) {
        self.standing.error = arrival.and_then(&self.keep).err();
        if self.standing.error.is_some() {
            let _ = (self.keep)(Arrival::Nothing);
        }
        (self.standing.fresh, self.standing.status) = (true, status);
    }

    fn resume(&mut self) -> Option<()> {
        let search = self.search.as_ref().filter(|_| self.standing.status == Status::AtLimit)?;
        let held = self.standing.progress.map_or(0, |progress| progress.count);
        self.limit = self.limit.max(held).max(1).saturating_mul(5);
        search.raise_limit(self.limit);
        self.standing.status = Status::Running;
        Some(())
    }
}

fn at_once(query: &Query) -> Option<Result<Answer, Error>> {
    let finish = |mut job: Job| (job.advance(AT_ONCE) == Status::Done).then(|| job.answer());
    rest::job(query)?.map_or_else(|error| Some(Err(error)), finish)
}
