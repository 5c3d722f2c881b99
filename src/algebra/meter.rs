//! Budgets of work and limits on memory.
//!
//! Long algorithms are `async` only so that they can be suspended: each charges a [`Meter`] as it goes, and pauses
//! when the budget is spent or a limit is met. Polling it again resumes it. There is no executor and no waking.

use std::cell::Cell;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};

/// The most memory for all the elements that one search holds.
pub const MAX_SEARCH_BYTES: usize = 500_000_000;
/// The most memory for one unpacked element, of which an algorithm holds a few.
pub const MAX_ELEMENT_BYTES: usize = 300_000_000;

/// Why an algorithm paused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    Budget,
    /// It holds as many elements as it may.
    Limit,
    /// It would pass [`MAX_SEARCH_BYTES`], and never goes on.
    SearchTooLarge,
    /// It would pass [`MAX_ELEMENT_BYTES`], and never goes on.
    ElementTooLarge,
}

/// What an algorithm has got through so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Count {
    Letters(usize),
    Steps(usize),
    Elements(usize),
    Cosets(usize),
}

/// The account that an algorithm shares with whoever drives it. A unit takes 10 to 20 ns natively.
pub struct Meter {
    budget: Cell<i64>,
    /// What has been spent and what is left of the budget, together. It wraps round.
    granted: Cell<i64>,
    threads: Cell<usize>,
    limit: Cell<usize>,
    elements: Cell<usize>,
    bytes: Cell<usize>,
    stop: Cell<Stop>,
    count: Cell<Count>,
}

impl Meter {
    pub fn new(limit: usize) -> Self {
        Meter {
            budget: Cell::new(0),
            granted: Cell::new(0),
            threads: Cell::new(1),
            limit: Cell::new(limit),
            elements: Cell::new(0),
            bytes: Cell::new(0),
            stop: Cell::new(Stop::Budget),
            count: Cell::new(Count::Letters(0)),
        }
    }

    /// Runs an algorithm that charges this meter until it ends or pauses.
    pub fn run<T>(&self, algorithm: Pin<&mut (dyn Future<Output = T> + '_)>, budget: u64) -> Result<T, Stop> {
        let budget = i64::try_from(budget).unwrap_or(i64::MAX);
        self.granted.set(budget.wrapping_add_unsigned(self.spent()));
        self.budget.set(budget);
        self.stop.set(Stop::Budget);
        match algorithm.poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(output) => Ok(output),
            Poll::Pending => Err(self.stop.get()),
        }
    }

    /// All the work that has been charged.
    pub fn spent(&self) -> u64 {
        self.granted.get().wrapping_sub(self.budget.get()) as u64
    }

    /// The memory that is reserved.
    pub fn bytes(&self) -> usize {
        self.bytes.get()
    }

    /// How many threads the algorithm may use, its own among them.
    pub fn threads(&self) -> usize {
        self.threads.get()
    }

    pub fn set_threads(&self, threads: usize) {
        self.threads.set(threads);
    }

    pub fn limit(&self) -> usize {
        self.limit.get()
    }

    pub fn raise_limit(&self, limit: usize) {
        self.limit.set(limit.max(self.limit.get()));
    }

    pub fn count(&self) -> Count {
        self.count.get()
    }

    pub fn report(&self, count: Count) {
        self.count.set(count);
    }

    /// Charges for work whose caller pauses soon enough.
    #[inline(always)]
    pub fn charge(&self, units: u64) {
        self.budget.set(self.budget.get() - units as i64);
    }

    /// Charges for work, and pauses if that spends the budget.
    #[inline(always)]
    pub fn spend(&self, units: u64) -> Pause {
        self.charge(units);
        Pause(self.budget.get() < 0)
    }

    /// Waits until the limit allows one more element, and counts it.
    pub async fn admit(&self) {
        while self.elements.get() >= self.limit.get() {
            self.halt(Stop::Limit).await;
        }
        self.elements.set(self.elements.get() + 1);
        self.report(Count::Elements(self.elements.get()));
    }

    /// Accounts for memory that a search is about to take and keep.
    pub async fn reserve(&self, bytes: usize) {
        self.bytes.set(self.bytes.get().saturating_add(bytes));
        while self.bytes.get() > MAX_SEARCH_BYTES {
            self.halt(Stop::SearchTooLarge).await;
        }
    }

    /// Gives back memory that was reserved.
    pub fn release(&self, bytes: usize) {
        self.bytes.set(self.bytes.get() - bytes);
    }

    /// Pauses for the given reason.
    pub fn halt(&self, stop: Stop) -> Pause {
        self.stop.set(stop);
        Pause(true)
    }
}

/// Suspends the algorithm that awaits it once, or not at all.
#[must_use]
pub struct Pause(bool);

impl Future for Pause {
    type Output = ();

    #[inline(always)]
    fn poll(mut self: Pin<&mut Self>, _: &mut Context) -> Poll<()> {
        if self.0 {
            self.0 = false;
            return Poll::Pending;
        }
        Poll::Ready(())
    }
}
