//! A query being worked out, a slice at a time.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::dispatch::{dispatch, start_basic};
use super::input::Input;
use super::task::Task;
use super::{Answer, Error, Op, Query, Structure, combing, cosets};
use crate::algebra::braid::NarrowBraids;
use crate::algebra::garside::Metered;
use crate::algebra::meter::{Count, MAX_ELEMENT_BYTES, MAX_SEARCH_BYTES, Meter, Stop};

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
        match query.op {
            Op::Cosets => {
                Job::metered(query.limit.unwrap_or(cosets::DEFAULT_LIMIT), |meter| cosets::start(query, meter))
            }
            Op::Comb | Op::CombEqual => Job::metered(query.limit.unwrap_or(DEFAULT_LIMIT), |meter| {
                let mut input = combing::PureInput::read(query)?;
                Ok((std::mem::take(&mut input.warnings), combing::start(query, input, meter)?))
            }),
            _ => Job::on_words(query, dispatch),
        }
    }

    /// What [`new`](Job::new) gives, for the queries of the page's first screen on up to 16 strands; otherwise `None`.
    /// It leads to no other algebra, which the first download can therefore leave out.
    pub(crate) fn basic(query: &Query) -> Option<Result<Job, Error>> {
        let narrow = query.strands.is_some_and(|strands| NarrowBraids::new(strands.max(1)).is_some());
        let basic = matches!(query.op, Op::NormalForm | Op::Equal | Op::Trace | Op::SummitSet | Op::Conjugate);
        (basic && narrow && query.structure != Some(Structure::Dual)).then(|| {
            Job::on_words(query, |query, input, meter| {
                let braids = input.group.strands().and_then(NarrowBraids::new).expect("the query names few strands");
                start_basic(Metered::new(braids, meter), query, input)
            })
        })
    }

    fn on_words(query: &Query, start: fn(&Query, Input, Rc<Meter>) -> Result<Task, Error>) -> Result<Job, Error> {
        Job::metered(query.limit.unwrap_or(DEFAULT_LIMIT), |meter| {
            let mut input = Input::read(query)?;
            Ok((std::mem::take(&mut input.warnings), start(query, input, meter)?))
        })
    }

    /// `start` gives the warnings about the input, and the task.
    fn metered(
        limit: usize,
        start: impl FnOnce(Rc<Meter>) -> Result<(Vec<String>, Task), Error>,
    ) -> Result<Job, Error> {
        let meter = Rc::new(Meter::new(limit));
        let (warnings, task) = start(meter.clone())?;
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

    /// What the job is counting at present, and how far it has come.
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
