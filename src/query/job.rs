//! A query being worked out, a slice at a time.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::input::Input;
use super::task::Task;
use super::{
    Answer, Error, Op, Query, Structure, centralizer, combing, conjugate, diagram, monoid, order, summit, trace, words,
};
use crate::algebra::artin::Spherical;
use crate::algebra::braid::{NarrowBraids, WideBraids};
use crate::algebra::garside::{Garside, Metered};
use crate::algebra::group::Group;
use crate::algebra::meter::{Count, MAX_ELEMENT_BYTES, MAX_SEARCH_BYTES, Meter, Stop};
use crate::algebra::shared::Shared;

const DEFAULT_LIMIT: usize = 1_000_000;

/// Why [`Job::advance`] returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    /// The budget is spent, and there is more to do.
    Running,
    /// There is no more to do, or no more memory to do it in; the answer says which.
    Done,
    /// The search holds as many elements as it may. [`Job::raise_limit`] lets it go on.
    AtLimit,
}

/// How far a job has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Progress {
    pub count: usize,
    pub unit: Unit,
}

/// What a job is counting at present.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Unit {
    Letters,
    Steps,
    Elements,
    Cosets,
}

impl std::fmt::Display for Unit {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(match self {
            Unit::Letters => "letters",
            Unit::Steps => "steps",
            Unit::Elements => "elements",
            Unit::Cosets => "cosets",
        })
    }
}

/// A query being worked out. Drop it to cancel. It stays on the thread that made it.
///
/// ```
/// use braidscope::{Job, Op, Query, Status, SummitSet};
///
/// let mut job = Job::new(&Query::new(Op::SummitSet).strands(5).word([1]).limit(2))?;
/// while job.advance(100_000) == Status::Running {}
/// assert!(!SummitSet::try_from(job.answer()?)?.complete);
///
/// job.raise_limit(100);
/// while job.advance(100_000) == Status::Running {}
/// assert_eq!(SummitSet::try_from(job.answer()?)?.size, 4);
/// # Ok::<(), braidscope::Error>(())
/// ```
pub struct Job {
    task: Task,
    meter: Rc<Meter>,
    /// `None` once the task has ended.
    stop: Option<Stop>,
    warnings: Vec<String>,
}

impl Job {
    /// Checks the query and reads its words. The algebra waits for [`advance`](Job::advance).
    pub fn new(query: &Query) -> Result<Job, Error> {
        let limit = if query.op == Op::Cosets { super::cosets::DEFAULT_LIMIT } else { DEFAULT_LIMIT };
        let meter = Rc::new(Meter::new(query.limit.unwrap_or(limit)));
        let (warnings, task) = if query.op == Op::Cosets {
            super::cosets::start(query, meter.clone())?
        } else if matches!(query.op, Op::Comb | Op::CombEqual) {
            let mut input = combing::PureInput::read(query)?;
            (std::mem::take(&mut input.warnings), combing::start(query, input, meter.clone())?)
        } else {
            let mut input = Input::read(query)?;
            (std::mem::take(&mut input.warnings), dispatch(query, input, meter.clone())?)
        };
        Ok(Job { task, meter, stop: Some(Stop::Budget), warnings })
    }

    /// Does about `budget` units of work, and always some. A unit takes 10 to 20 ns natively.
    pub fn advance(&mut self, budget: u64) -> Status {
        if self.stop.is_some() {
            self.stop = self.meter.run(self.task.work.as_mut(), budget).err();
        }
        match self.stop {
            Some(Stop::Budget) => Status::Running,
            Some(Stop::Limit) => Status::AtLimit,
            Some(Stop::SearchTooLarge | Stop::ElementTooLarge) | None => Status::Done,
        }
    }

    /// Lets a search hold up to `limit` elements in all. It never lowers the limit.
    pub fn raise_limit(&mut self, limit: usize) {
        self.meter.raise_limit(limit);
    }

    /// Lets a large search through a summit set use up to `threads` threads, the caller's among them. Without this, a
    /// job starts none. The answer is the same, and no thread outlives a call of [`advance`](Job::advance), which may
    /// then pass its budget by some milliseconds. In wasm it has no effect.
    pub fn set_threads(&mut self, threads: usize) {
        self.meter.set_threads(threads);
    }

    /// The memory that its search holds.
    pub(crate) fn search_bytes(&self) -> usize {
        self.meter.bytes()
    }

    pub fn progress(&self) -> Progress {
        match self.meter.count() {
            Count::Letters(count) => Progress { count, unit: Unit::Letters },
            Count::Steps(count) => Progress { count, unit: Unit::Steps },
            Count::Elements(count) => Progress { count, unit: Unit::Elements },
            Count::Cosets(count) => Progress { count, unit: Unit::Cosets },
        }
    }

    /// The answer so far. An unfinished search says `complete: false`; any other unfinished query is an error.
    pub fn answer(&self) -> Result<Answer, Error> {
        let mut warnings = self.warnings.clone();
        match self.stop {
            Some(Stop::ElementTooLarge) => {
                let limit = MAX_ELEMENT_BYTES / 1_000_000;
                return Err(Error::new(format!("A normal form would pass the limit of {limit} MB of memory."))
                    .with_hint("Use a shorter word or a smaller group."));
            }
            Some(Stop::SearchTooLarge) => {
                let limit = MAX_SEARCH_BYTES / 1_000_000;
                warnings.push(format!("The search stopped at the limit of {limit} MB of memory."));
                // Work with no partial answer would say only that it was stopped.
                let body = (self.task.report)(&mut warnings).map_err(|_| {
                    Error::new(format!("The work would pass the limit of {limit} MB of memory."))
                        .with_hint("Use a shorter word or a smaller group.")
                })?;
                return Ok(Answer { body, warnings });
            }
            _ => {}
        }
        let body = (self.task.report)(&mut warnings)?;
        Ok(Answer { body, warnings })
    }
}

/// Starts the op over the simple elements of its group.
fn dispatch(query: &Query, input: Input, meter: Rc<Meter>) -> Result<Task, Error> {
    match &input.group {
        _ if query.op == Op::Parse => Ok(words::parse(input)),
        _ if query.op == Op::Compare => super::compare::start(query, input, meter),
        _ if query.op == Op::Closure => super::closure::start(query, input, meter),
        _ if query.op == Op::Group => super::facts::start(query),
        _ if query.op == Op::Thurston => super::thurston::start(input, meter),
        &Group::Braids(strands) if query.structure == Some(Structure::Dual) => {
            start(Metered::new(Shared::dual(strands), meter), query, input)
        }
        &Group::Braids(strands) => match NarrowBraids::new(strands) {
            Some(braids) => start(Metered::new(braids, meter), query, input),
            None => start(Metered::new(WideBraids::new(strands), meter), query, input),
        },
        Group::Artin(matrix) => match Spherical::new(matrix) {
            Some(artin) => start(Metered::new(Shared::artin(artin), meter), query, input),
            None => monoid::infinite(query, input, meter),
        },
        &Group::Cube(dimension) => start(Metered::new(Shared::cube(dimension), meter), query, input),
    }
}

fn start<G: Garside>(g: Metered<G>, query: &Query, input: Input) -> Result<Task, Error> {
    Ok(match query.op {
        Op::Parse => words::parse(input),
        Op::NormalForm => words::normal_form(g, query, input),
        Op::Equal => words::equal(g, input),
        Op::Settle => super::settle::start(g, query, input)?,
        Op::Gcd | Op::Lcm => order::bound(g, query.op, input),
        Op::Compare => unreachable!("handle reduction needs no Garside structure, and starts in `dispatch`"),
        Op::StandardForm => order::standard_form(g, input),
        Op::FundamentalForm => monoid::fundamental_form(g, query, input)?,
        Op::Divide => monoid::divide(query, input, g.meter)?,
        Op::Diagram => diagram::start(g, query, input)?,
        Op::Group => super::facts::start(query)?,
        Op::Closure => unreachable!("a closure needs no Garside structure, and starts in `dispatch`"),
        Op::Central => centralizer::central(g, input),
        Op::Thurston => unreachable!("the type needs the classical structure, and starts in `dispatch`"),
        Op::Centralizer => centralizer::start(g, input),
        Op::Trace => trace::start(g, query, input)?,
        Op::SummitSet => summit::start(g, query, input)?,
        Op::Conjugate => conjugate::start(g, query, input),
        Op::Cosets => unreachable!("a presentation has no Garside structure, and starts in `Job::new`"),
        Op::Comb | Op::CombEqual => unreachable!("combing has no Garside structure, and starts in `Job::new`"),
    })
}
