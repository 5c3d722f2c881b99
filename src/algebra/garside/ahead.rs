//! The arrows from a stretch of a search's frontier, worked out on several threads while the graph stands still.
//!
//! This only spares the [`Explorer`](super::graph::Explorer) work. It still follows the arrows one by one in its own
//! order, and works out whatever it is not given, so the graph does not depend on the threads.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::ops::Range;
use std::pin::pin;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::{panic, thread};

use super::element_set::Packed;
use super::graph::Graph;
use super::shared_arrows::SharedArrows;
use super::summit::Summit;
use super::{Element, ElementSet, Garside, Metered};
use crate::algebra::meter::Meter;

/// Tests scale all this work down, so that small searches have many stretches.
const SCALE: u64 = if cfg!(test) { 50 } else { 1_000 };
/// The least work, in the meter's units, that is worth starting a thread for.
const MIN_SHARE: u64 = 25 * SCALE;
/// The most work that is planned for one thread. Nothing pauses during a stretch.
const MAX_SHARE: u64 = 400 * SCALE;
/// The work that a thread takes from the stretch at a time.
const GRAIN: u64 = 2 * SCALE;
/// An element that takes more work than this is left to the explorer, which can pause in the middle of it.
const MAX_ELEMENT: u64 = 2000 * SCALE;

/// Where an arrow leads.
#[derive(Clone)]
pub enum Target<Bytes> {
    Known(usize),
    /// A packed element that the graph did not hold when the stretch began.
    Other(Bytes),
}

/// What one thread has found. It lies end to end, since memory is slow to free on another thread.
#[derive(Default)]
struct Sheet {
    conjugators: Vec<u8>,
    targets: Vec<Target<Range<usize>>>,
    elements: Vec<u8>,
    expansions: Vec<Expansion>,
    spent: u64,
    gave_up: bool,
}

/// The arrows from one element.
struct Expansion {
    index: usize,
    arrows: Range<usize>,
    /// If they were found afresh, what they give for the rest of its orbit.
    orbit: Option<SharedArrows>,
}

#[derive(Default)]
pub struct Ahead {
    sheets: Vec<Sheet>,
    /// For each element left in the stretch, the numbers of its sheet and of its expansion there.
    stretch: VecDeque<Option<(usize, usize)>>,
    /// The sheet of the element being expanded, and the arrows still to be followed.
    current: (usize, Range<usize>),
    /// What the meter had spent when the search began.
    origin: u64,
    /// The work for one element in the last stretch.
    cost: Option<u64>,
    /// No stretch starts before this element.
    resume: usize,
}

impl Ahead {
    /// Turns to the element `index`; each must come in its turn. False if its arrows are not at hand.
    pub async fn turn_to<G: Garside>(
        &mut self,
        g: &Metered<G>,
        summit: Summit,
        graph: &RefCell<Graph>,
        shared: &mut SharedArrows,
        index: usize,
    ) -> bool {
        if index == 0 {
            self.origin = g.meter.spent();
        } else if self.stretch.is_empty() && g.meter.threads() > 1 && index >= self.resume {
            self.work_out(g, summit, &graph.borrow().elements, shared, index);
        }
        let Some((number, at)) = self.stretch.pop_front().flatten() else { return false };
        let sheet = &mut self.sheets[number];
        let (arrows, orbit) = (sheet.expansions[at].arrows.clone(), sheet.expansions[at].orbit.take());
        let conjugators = &sheet.conjugators[arrows.start * g.packed_len()..arrows.end * g.packed_len()];
        let adopted = shared.adopt(&g.meter, graph.borrow().elements.bytes_of(index), conjugators, orbit);
        let Some(bytes) = adopted else { return false };
        g.meter.reserve(bytes).await;
        g.meter.spend(1 + 2 * arrows.len() as u64).await;
        self.current = (number, arrows);
        true
    }

    /// The next conjugator from the element that was turned to, and where it leads.
    pub fn next_arrow<G: Garside>(&mut self, g: &G) -> Option<(G::Simple, Target<&[u8]>)> {
        let arrow = self.current.1.next()?;
        let sheet = &self.sheets[self.current.0];
        let target = match sheet.targets[arrow].clone() {
            Target::Known(to) => Target::Known(to),
            Target::Other(bytes) => Target::Other(&sheet.elements[bytes]),
        };
        Some((g.unpack(&sheet.conjugators[arrow * g.packed_len()..][..g.packed_len()]), target))
    }

    #[cfg(test)]
    pub fn has_arrows(&self) -> bool {
        !self.current.1.is_empty()
    }

    /// Works out a stretch from `start` on, if the search is large enough and its frontier long enough.
    fn work_out<G: Garside>(
        &mut self,
        g: &Metered<G>,
        summit: Summit,
        elements: &ElementSet,
        shared: &SharedArrows,
        start: usize,
    ) {
        // A search may end at any arrow, so it looks ahead by only a part of what it has done.
        let spent = g.meter.spent() - self.origin;
        let (share, cost) = ((spent / 4).min(MAX_SHARE), self.cost.unwrap_or(spent / start as u64).max(1));
        let frontier = (elements.len() - start) as u64;
        let threads = (g.meter.threads() as u64).min(frontier).min(frontier * cost / MIN_SHARE);
        if share < MIN_SHARE || threads < 2 || cost > MAX_ELEMENT / 2 {
            return;
        }
        let length = frontier.min(threads * share.div_ceil(cost)) as usize;
        let stretch = Stretch {
            summit,
            elements,
            shared,
            indices: start..start + length,
            grain: GRAIN.div_ceil(cost) as usize,
            next: AtomicUsize::new(start),
            in_orbit: (0..length).map(|_| AtomicBool::new(false)).collect(),
        };
        self.sheets.clear();
        self.sheets = stretch.share_out(&**g, threads);

        let taken = length.min(stretch.next.into_inner() - start);
        self.stretch.resize(taken, None);
        for (number, sheet) in self.sheets.iter().enumerate() {
            for (at, expansion) in sheet.expansions.iter().enumerate() {
                if let Some(slot) = self.stretch.get_mut(expansion.index - start) {
                    *slot = Some((number, at));
                }
            }
        }
        let work: u64 = self.sheets.iter().map(|sheet| sheet.spent).sum();
        g.meter.charge(work);
        self.cost = Some((work / taken as u64).min(MAX_ELEMENT / 2));
        // Work that was given up is done twice, so it is tried ever more rarely.
        if self.sheets.iter().any(|sheet| sheet.gave_up) {
            self.resume = 2 * start;
        }
    }
}

/// What the threads share.
struct Stretch<'a> {
    summit: Summit,
    elements: &'a ElementSet,
    shared: &'a SharedArrows,
    indices: Range<usize>,
    grain: usize,
    /// The first element that no thread has taken.
    next: AtomicUsize,
    /// The elements that are served along with an earlier one of their orbit.
    in_orbit: Vec<AtomicBool>,
}

impl Stretch<'_> {
    fn share_out<G: Garside>(&self, g: &G, threads: u64) -> Vec<Sheet> {
        thread::scope(|scope| {
            // If the system refuses a thread, the others do its share.
            let spawn = |_| thread::Builder::new().spawn_scoped(scope, || self.work(g)).ok();
            let others = Vec::from_iter((1..threads).map_while(spawn));
            let own = self.work(g);
            let sheets = others.into_iter().map(|other| other.join().unwrap_or_else(|why| panic::resume_unwind(why)));
            sheets.chain([own]).collect()
        })
    }

    fn work<G: Garside>(&self, g: &G) -> Sheet {
        let (g, mut sheet) = (Metered::new(g.clone(), Rc::new(Meter::new(usize::MAX))), Sheet::default());
        while !sheet.gave_up && g.meter.spent() < 4 * MAX_SHARE {
            let first = self.next.fetch_add(self.grain, Relaxed);
            if first >= self.indices.end {
                break;
            }
            let grain = async {
                for index in first..self.indices.end.min(first + self.grain) {
                    self.expand(&g, index, &mut sheet).await;
                }
            };
            let gave_up = g.meter.run(pin!(grain), MAX_ELEMENT).is_err();
            sheet.gave_up = gave_up;
        }
        Sheet { spent: g.meter.spent(), ..sheet }
    }

    async fn expand<G: Garside>(&self, g: &Metered<G>, index: usize, sheet: &mut Sheet) {
        if self.in_orbit[index - self.indices.start].load(Relaxed) {
            return;
        }
        let x = self.elements.get(&**g, index);
        if let Some(conjugators) = self.shared.peek(&**g, self.elements.bytes_of(index)) {
            let arrows = self.follow(g, &x, &conjugators, sheet).await;
            return sheet.expansions.push(Expansion { index, arrows, orbit: None });
        }
        // An orbit's arrows are carried from its first element. If another comes before this one, the walk is cut off.
        let (is_first, later) = (Cell::new(true), RefCell::new(Vec::new()));
        let is_served = |y: &Packed| {
            if !is_first.get() || self.shared.holds(y) {
                return true;
            }
            let Some(at) = self.elements.find(y) else { return false };
            if (self.indices.start..index).contains(&at) {
                is_first.set(false);
            } else if (index + 1..self.indices.end).contains(&at) {
                self.in_orbit[at - self.indices.start].store(true, Relaxed);
                later.borrow_mut().push(at);
            }
            at <= index
        };
        let mut orbit = SharedArrows::default();
        let conjugators = orbit.of(g, self.summit, &x, is_served).await;
        if !is_first.get() {
            return;
        }
        for index in later.into_inner() {
            let carried = orbit.peek(&**g, self.elements.bytes_of(index)).expect("what was not served is carried to");
            let arrows = self.follow(g, &self.elements.get(&**g, index), &carried, sheet).await;
            sheet.expansions.push(Expansion { index, arrows, orbit: None });
        }
        let arrows = self.follow(g, &x, &conjugators, sheet).await;
        sheet.expansions.push(Expansion { index, arrows, orbit: Some(orbit) });
    }

    /// Writes down where each conjugator takes x, and returns the numbers of those arrows.
    async fn follow<G: Garside>(
        &self,
        g: &Metered<G>,
        x: &Element<G::Simple>,
        conjugators: &[G::Simple],
        sheet: &mut Sheet,
    ) -> Range<usize> {
        let first = sheet.targets.len();
        for by in conjugators {
            let packed = Packed::new(g, &x.conjugate(g, by).await);
            g.pack(by, &mut sheet.conjugators);
            sheet.targets.push(match self.elements.find(&packed) {
                Some(to) => Target::Known(to),
                None => {
                    sheet.elements.extend_from_slice(&packed);
                    Target::Other(sheet.elements.len() - packed.len()..sheet.elements.len())
                }
            });
        }
        first..sheet.targets.len()
    }
}
