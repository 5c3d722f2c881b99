//! Shares the lines of `batch` out among threads, and writes their answers in order.
//!
//! All threads are alike. Each takes the earliest lines that wait, or reads more if none do, and whichever finishes the
//! line that is due writes all that is ready. Answers are buffered only while there are quick queries at hand.

use std::collections::BTreeMap;
use std::io::{self, BufWriter, Stdout, Write};
use std::sync::{Arc, Condvar, Mutex, MutexGuard};
use std::{mem, panic, process, thread};

use super::lines::{Line, Lines, trimmed};
use super::work::Turn;
use crate::algebra::meter::MAX_SEARCH_BYTES;

/// Lines are taken several at once, so that the threads seldom meet at the lock over quick queries.
const CHUNK_LINES: usize = 32;
const CHUNK_BYTES: usize = 8192;
/// While this much memory holds answers that wait for an earlier one, no later line is begun.
const MAX_EARLY_BYTES: usize = 16 << 20;
/// As much as a main thread usually has.
const STACK_BYTES: usize = 8 << 20;

pub enum Fault {
    Reading(io::Error),
    Writing(io::Error),
}

type Answering = dyn Fn(&mut Chunk) + Send + Sync;

struct Schedule {
    state: Mutex<State>,
    /// Wakes an idle thread.
    work: Condvar,
    /// Wakes the searches that wait for memory.
    room: Condvar,
    threads: usize,
    answer: Box<Answering>,
}

struct State {
    /// `None` while a thread reads, and after the end.
    input: Option<Lines>,
    /// How the input ended.
    end: Option<io::Result<()>>,
    out: BufWriter<Stdout>,
    broken: Option<io::Error>,
    /// How many lines have been read, and how many answers written.
    read: usize,
    written: usize,
    /// Runs of lines, by the number of the first.
    waiting: BTreeMap<usize, Vec<Line>>,
    /// Runs of answers, by the number of the first, with how many they are.
    early: BTreeMap<usize, (usize, Vec<u8>)>,
    early_bytes: usize,
    /// The memory of all the searches under way.
    search_bytes: usize,
    /// How many threads there are, and how many of them are answering, waiting for work, and waiting for memory.
    started: usize,
    busy: usize,
    idle: usize,
    paused: usize,
}

/// Runs `answer` on all the lines, a chunk at a time, and prints the answers.
pub fn run(input: Lines, threads: usize, answer: impl Fn(&mut Chunk) + Send + Sync + 'static) -> Result<(), Fault> {
    let state = Mutex::new(State::new(input));
    let schedule = Schedule { state, work: Condvar::new(), room: Condvar::new(), threads, answer: Box::new(answer) };
    let schedule = Arc::new(schedule);
    // The other threads end with the process: one of them may be waiting for input that never comes.
    let mut state = schedule.serve();
    state.broken.take().map_or(Ok(()), Err).map_err(Fault::Writing)?;
    state.end.take().unwrap_or(Ok(())).map_err(Fault::Reading)
}

impl Schedule {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().expect("a panic ends the process")
    }

    /// The life of one thread.
    fn serve(self: &Arc<Self>) -> MutexGuard<'_, State> {
        let mut state = self.lock();
        while state.broken.is_none() {
            if state.may_begin()
                && let Some((first, lines)) = state.waiting.pop_first()
            {
                state.busy += 1;
                self.call_for_help(state);
                let lines = lines.into_iter();
                let mut chunk = Chunk { schedule: self, lines, first, count: 0, answers: Vec::new(), search_bytes: 0 };
                (self.answer)(&mut chunk);
                state = chunk.hand_in(0);
                state.busy -= 1;
                continue;
            }
            state.flush();
            if state.broken.is_some() || (state.end.is_some() && state.written == state.read) {
                break;
            }
            if state.may_begin()
                && let Some(input) = state.input.take()
            {
                state = self.read(state, input);
            } else {
                state.idle += 1;
                state = self.work.wait(state).expect("a panic ends the process");
                state.idle -= 1;
            }
        }
        self.work.notify_all();
        self.room.notify_all();
        state
    }

    /// Waits for a line, and takes those that came with it. Blank lines are left out.
    fn read(&self, state: MutexGuard<State>, mut input: Lines) -> MutexGuard<'_, State> {
        let mut number = state.read;
        drop(state);
        let (mut runs, mut bytes) = (Vec::<(usize, Vec<Line>)>::new(), 0);
        let end = loop {
            let line = match input.next() {
                Ok(Some(line)) => line,
                Ok(None) => break Some(Ok(())),
                Err(cause) => break Some(Err(cause)),
            };
            if !line.as_ref().is_ok_and(|line| trimmed(line).is_empty()) {
                let length = line.as_ref().map_or(0, String::len);
                bytes += length;
                match runs.last_mut() {
                    // A few lines are likely to be slow ones, so runs grow with the input.
                    Some((_, run)) if run.len() < CHUNK_LINES.min(number / 16) && bytes <= CHUNK_BYTES => {
                        run.push(line)
                    }
                    _ => {
                        runs.push((number, vec![line]));
                        bytes = length;
                    }
                }
                number += 1;
            }
            if !input.has_line() {
                break None;
            }
        };
        let mut state = self.lock();
        state.waiting.extend(runs);
        (state.read, state.input, state.end) = (number, end.is_none().then_some(input), end);
        state
    }

    /// Wakes or starts one more thread, if there is something for it to do.
    fn call_for_help(self: &Arc<Self>, mut state: MutexGuard<State>) {
        if !state.may_begin() || (state.waiting.is_empty() && state.input.is_none()) {
            return;
        }
        if state.idle > 0 {
            drop(state);
            self.work.notify_one();
        } else if state.started < self.threads {
            state.started += 1;
            drop(state);
            let schedule = Arc::clone(self);
            // If the system refuses a thread, the others do its share.
            drop(thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
                if panic::catch_unwind(panic::AssertUnwindSafe(|| drop(schedule.serve()))).is_err() {
                    // The rest would wait for its answers for ever.
                    process::abort();
                }
            }));
        }
    }
}

impl State {
    fn new(input: Lines) -> State {
        State {
            input: Some(input),
            end: None,
            out: BufWriter::with_capacity(1 << 16, io::stdout()),
            broken: None,
            read: 0,
            written: 0,
            waiting: BTreeMap::new(),
            early: BTreeMap::new(),
            early_bytes: 0,
            search_bytes: 0,
            started: 1,
            busy: 0,
            idle: 0,
            paused: 0,
        }
    }

    /// The line that is due may always begin, since nothing else makes room.
    fn may_begin(&self) -> bool {
        self.early_bytes < MAX_EARLY_BYTES || self.waiting.contains_key(&self.written)
    }

    fn write(&mut self, first: usize, count: usize, answers: Vec<u8>) {
        self.early_bytes += answers.capacity();
        self.early.insert(first, (count, answers));
        while self.broken.is_none()
            && let Some((count, answers)) = self.early.remove(&self.written)
        {
            self.broken = self.out.write_all(&answers).err();
            self.early_bytes -= answers.capacity();
            self.written += count;
        }
    }

    fn flush(&mut self) {
        if self.broken.is_none() {
            self.broken = self.out.flush().err();
        }
    }
}

/// Consecutive lines that one thread has taken.
pub struct Chunk<'a> {
    schedule: &'a Arc<Schedule>,
    lines: std::vec::IntoIter<Line>,
    /// The answers that have not been handed in: the number of the first, how many they are, and their text.
    first: usize,
    count: usize,
    answers: Vec<u8>,
    search_bytes: usize,
}

impl<'a> Chunk<'a> {
    /// The next line, which must be answered before another is asked for. Those never asked for go back.
    pub fn next_line(&mut self) -> Option<Line> {
        self.lines.next()
    }

    pub fn answer(&mut self, answer: Vec<u8>) {
        if self.answers.is_empty() {
            self.answers = answer;
        } else {
            self.answers.extend(answer);
        }
        self.count += 1;
    }

    /// Between two slices of a long query whose search holds `bytes`: sends what is ready, and leaves the rest of the
    /// chunk to others. While the searches together hold more than one may, only the line that is due goes on.
    pub fn turn(&mut self, bytes: usize) -> Option<Turn> {
        let schedule = self.schedule;
        let mut state = self.hand_in(1);
        state.flush();
        state.search_bytes += bytes;
        self.search_bytes = bytes;
        schedule.call_for_help(state);

        let mut state = schedule.lock();
        while state.search_bytes > MAX_SEARCH_BYTES && state.written != self.first && state.broken.is_none() {
            state.paused += 1;
            state = schedule.room.wait(state).expect("a panic ends the process");
            state.paused -= 1;
        }
        let threads = schedule.threads / (state.busy - state.paused);
        state.broken.is_none().then_some(Turn { threads, shows_progress: state.written == self.first })
    }

    /// Gives up the answers, the claim to memory, and the lines after the `under_way` that are being answered.
    fn hand_in(&mut self, under_way: usize) -> MutexGuard<'a, State> {
        let mut state = self.schedule.lock();
        state.search_bytes -= mem::take(&mut self.search_bytes);
        if self.count > 0 {
            state.write(self.first, self.count, mem::take(&mut self.answers));
            self.first += mem::take(&mut self.count);
            if state.paused > 0 {
                self.schedule.room.notify_all();
            }
        }
        state.waiting.extend((self.first + under_way..).zip(self.lines.by_ref().map(|line| vec![line])));
        state
    }
}
