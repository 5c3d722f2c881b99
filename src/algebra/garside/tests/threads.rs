//! Searches on several threads against the same on one.

use std::cell::{Cell, RefCell};
use std::pin::pin;
use std::rc::Rc;

use fastrand::Rng;

use super::summits::NESTED;
use super::{conjugated, form, random_word, run};
use crate::algebra::artin::{Spherical, Type};
use crate::algebra::braid::{NarrowBraids, WideBraids};
use crate::algebra::garside::conjugacy::decide;
use crate::algebra::garside::graph::Explorer;
use crate::algebra::garside::summit::{Summit, climb};
use crate::algebra::garside::{Garside, Metered};
use crate::algebra::meter::{MAX_SEARCH_BYTES, Meter, Stop};
use crate::algebra::shared::Shared;
use crate::algebra::word::Letter;

fn on_threads<G: Garside>(structure: &G, threads: usize, limit: usize) -> Metered<G> {
    let meter = Meter::new(limit);
    meter.set_threads(threads);
    Metered::new(structure.clone(), Rc::new(meter))
}

/// All that can be seen of a search.
#[derive(Debug, PartialEq)]
struct Seen<S> {
    arrows: Vec<(usize, usize, S, bool)>,
    elements: Vec<Vec<u8>>,
    bytes: usize,
    end: Result<(), Stop>,
}

/// Searches in short slices to the end or to a limit, and tells whether threads had a part in it.
fn search<G: Garside>(g: &Metered<G>, summit: Summit, word: &[Letter]) -> (Seen<G::Simple>, bool) {
    let (top, graph) = (run(g, climb(g, form(g, word))).top, RefCell::default());
    let (mut arrows, mut helped) = (Vec::new(), false);
    let end = {
        let mut work = pin!(async {
            let mut explorer = Explorer::new(g, summit, top, &graph).await;
            while let Some(arrow) = explorer.next_arrow().await {
                arrows.push((arrow.from, arrow.to, arrow.by, arrow.discovered));
                helped |= explorer.ahead.has_arrows();
            }
        });
        std::iter::repeat_with(|| g.meter.run(work.as_mut(), 500)).find(|end| *end != Err(Stop::Budget)).unwrap()
    };
    let set = graph.take().elements;
    let elements = (0..set.len()).map(|at| set.bytes_of(at).to_vec()).collect();
    (Seen { arrows, elements, bytes: g.meter.bytes(), end }, helped)
}

/// Compares each kind of set on seeded words, until threads have had a part in it `times` times.
fn check<G: Garside>(structure: &G, letters: usize, limit: usize, times: usize) {
    let mut random = Rng::with_seed(11);
    for summit in NESTED {
        let mut compare = |round: &usize| {
            let word = random_word(&mut random, structure.generators() + 1, letters);
            let (alone, helped) = search(&on_threads(structure, 1, limit + round), summit, &word);
            assert!(!helped);
            let (together, helped) = search(&on_threads(structure, 2 + round % 3, limit + round), summit, &word);
            assert!(alone == together, "{summit:?} of {word:?}");
            helped
        };
        assert_eq!((0..100).filter(&mut compare).take(times).count(), times, "{summit:?}");
    }
}

#[test]
fn narrow_braids_have_the_same_graphs() {
    check(&NarrowBraids::new(6).unwrap(), 10, 300, 3);
    check(&NarrowBraids::new(10).unwrap(), 14, 200, 2);
}

#[test]
fn wide_braids_have_the_same_graphs() {
    check(&WideBraids::new(7), 10, 100, 2);
}

#[test]
fn dual_braids_have_the_same_graphs() {
    check(&Shared::dual(6), 7, 100, 2);
}

#[test]
fn artin_groups_have_the_same_graphs() {
    let matrix = Type::new('E', 6, 0).unwrap().matrix();
    check(&Shared::artin(Spherical::new(&matrix).unwrap()), 9, 100, 2);
}

#[test]
fn memory_runs_out_at_the_same_element() {
    for summit in NESTED {
        let [(alone, _), (together, helped)] = [1, 3].map(|threads| {
            let g = &on_threads(&NarrowBraids::new(12).unwrap(), threads, usize::MAX);
            run(g, g.meter.reserve(MAX_SEARCH_BYTES - 30_000));
            search(g, summit, &Vec::from_iter(1..12))
        });
        assert_eq!((alone.end, helped), (Err(Stop::SearchTooLarge), true));
        assert!(alone.arrows == together.arrows && alone.elements == together.elements, "{summit:?}");
    }
}

#[test]
fn verdicts_and_conjugators_are_the_same() {
    let (mut random, braids) = (Rng::with_seed(12), NarrowBraids::new(9).unwrap());
    let compare = |_: &usize| {
        let word = random_word(&mut random, 9, 14);
        let reverse = Vec::from_iter(word.iter().rev().copied());
        let other = conjugated(&reverse, &random_word(&mut random, 9, 20));
        let [alone, together] = [1, 3].map(|threads| {
            let g = &on_threads(&braids, threads, 400);
            (g.meter.run(pin!(decide(g, [&word, &other], &Cell::default())), u64::MAX), g.meter.spent())
        });
        assert_eq!(alone.0, together.0, "{word:?}");
        // Only work that is done ahead changes the bill.
        alone.1 != together.1
    };
    assert_eq!((0..300).filter(compare).take(3).count(), 3);
}
