//! JSON Lines: one query in, one answer out, in order. The queries are worked out on all cores, as [`schedule`] shares
//! them out.

use std::path::Path;
use std::time::{Duration, Instant};

use serde::Serialize;

use super::args::Patience;
use super::failure::{Failure, Outcome};
use super::lines::{Line, Lines, trimmed};
use super::schedule::{self, Chunk, Fault};
use super::{files, work};
use crate::query::{Answer, Query};

/// After this long on one chunk, its queries are no quick ones, and the rest of them are left to any thread.
const QUICK: Duration = Duration::from_millis(1);

pub fn run(file: Option<&Path>, patience: Patience) -> Outcome {
    let path = file.unwrap_or(Path::new("-"));
    let lines = Lines::new(files::open(path)?).map_err(|cause| files::unreadable(path, &cause))??;
    let answer_chunk = move |chunk: &mut Chunk| answer_chunk(chunk, patience.timeout);
    schedule::run(lines, work::threads(&patience), answer_chunk).map_err(|fault| match fault {
        Fault::Reading(cause) => files::unreadable(path, &cause),
        Fault::Writing(cause) => Failure::of_output(cause),
    })
}

fn answer_chunk(chunk: &mut Chunk, timeout: Option<Duration>) {
    let start = Instant::now();
    while let Some(line) = chunk.next_line() {
        let answer = answer(line, timeout, chunk);
        chunk.answer(answer.map_or_else(|failure| failure.json_line(), |answer| json_line(&answer)));
        if start.elapsed() > QUICK {
            break;
        }
    }
}

fn answer(line: Line, timeout: Option<Duration>, chunk: &mut Chunk) -> Outcome<Answer> {
    let query = Query::from_json(trimmed(&line?))?;
    Ok(work::run_in_turns(&query, timeout, |bytes| chunk.turn(bytes))?.answer)
}

pub fn json_line(value: &impl Serialize) -> Vec<u8> {
    let mut line = serde_json::to_vec(value).expect("answers are plain data");
    line.push(b'\n');
    line
}
