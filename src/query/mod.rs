//! The typed questions and answers, their limits, and the jobs that work them out.

pub mod answer;
mod centralizer;
mod closure;
pub mod combing;
mod compare;
mod conjugate;
mod cosets;
mod diagram;
mod dispatch;
mod error;
mod facts;
#[cfg(test)]
mod group_tests;
mod input;
mod job;
mod monoid;
mod order;
mod request;
mod setting;
mod settle;
mod speller;
mod summit;
mod summit_graph;
mod task;
#[cfg(test)]
mod tests;
mod thurston;
#[cfg(test)]
mod thurston_tests;
mod trace;
mod words;

pub use answer::Answer;
pub use cosets::Strategy;
pub use error::Error;
pub use input::Input;
pub use job::{Job, Progress, Status, Unit};
pub use request::{FactorRange, Kind, Op, Query, Side, Structure, WordInput};
pub(crate) use trace::kind_of;

/// Works a query out to its end, or to its limit. [`Job`] does the same a slice at a time.
pub fn answer(query: &Query) -> Result<Answer, Error> {
    let mut job = Job::new(query)?;
    while job.advance(u64::MAX) == Status::Running {}
    job.answer()
}
