//! Works a query out against the clock, and shows how far it has come on a terminal.

use std::thread;
use std::time::{Duration, Instant};

use indicatif::{HumanCount, ProgressBar};

use super::args::Patience;
use super::failure::{Code, Failure, Outcome};
use crate::query::{Answer, Job, Query, Status};

/// The work between two looks at the clock.
const SLICE: u64 = 100_000;
/// Work that ends sooner shows no progress.
const LONG: Duration = Duration::from_millis(250);

pub struct Worked {
    pub answer: Answer,
    status: Status,
}

impl Worked {
    /// The command's outcome, once the answer has been shown.
    pub fn finished(&self) -> Outcome {
        if self.status == Status::Done { Ok(()) } else { Err(Failure::silent(Code::Unfinished)) }
    }
}

/// How a query goes on for its next slice.
pub struct Turn {
    pub threads: usize,
    pub shows_progress: bool,
}

pub fn threads(patience: &Patience) -> usize {
    patience.threads.map_or_else(|| thread::available_parallelism().map_or(1, usize::from), usize::from)
}

/// A search that runs out of time answers with what it has. Other work has nothing to show, and fails.
pub fn run(query: &Query, patience: &Patience) -> Outcome<Worked> {
    let threads = threads(patience);
    run_in_turns(query, patience.timeout, |_| Some(Turn { threads, shows_progress: true }))
}

/// The same beside other queries. After each slice, `turn` is told how much memory the search holds. It may wait, which
/// stops the clock, and gives `None` if nobody is left to read the answer.
pub fn run_in_turns(
    query: &Query,
    timeout: Option<Duration>,
    mut turn: impl FnMut(usize) -> Option<Turn>,
) -> Outcome<Worked> {
    let mut start = Instant::now();
    let mut job = Job::new(query)?;
    let mut spinner = None;
    let status = loop {
        let (status, elapsed) = (job.advance(SLICE), start.elapsed());
        if status != Status::Running || timeout.is_some_and(|timeout| elapsed >= timeout) {
            break status;
        }
        let turn = turn(job.search_bytes()).ok_or(Failure::silent(Code::PipeClosed))?;
        start += start.elapsed() - elapsed;
        job.set_threads(turn.threads);
        if elapsed >= LONG && turn.shows_progress {
            let progress = job.progress();
            let message = format!("{} {} in {} s", HumanCount(progress.count as u64), progress.unit, elapsed.as_secs());
            // It draws nothing unless standard error is a terminal.
            spinner.get_or_insert_with(ProgressBar::new_spinner).set_message(message);
        }
    };
    spinner.inspect(ProgressBar::finish_and_clear);
    let mut answer = job.answer();
    if let (Status::Running, Some(timeout)) = (status, timeout) {
        let message = format!("The work was stopped by the timeout of {} s.", timeout.as_secs_f64());
        match &mut answer {
            Ok(answer) => answer.warnings.push(message),
            Err(_) => return Err(Failure::new(Code::Unfinished, message, "Raise --timeout, or leave it out.")),
        }
    }
    Ok(Worked { answer: answer?, status })
}
