//! The conjugacy problem: two elements are conjugate exactly when their sets of sliding circuits meet (Gebhardt and
//! González-Meneses). Both sets grow in turn, and the search stops at the first meeting.

use std::cell::{Cell, RefCell};

use super::graph::{Arrow, Explorer};
use super::product::Product;
use super::short_word::{by_letter, shorten_conjugator, without_loops};
use super::summit::{Summit, slide_to_circuit};
use super::trace::{Conjugator, Move};
use super::{Element, Garside, Metered, normal_form};
use crate::algebra::word::{Letter, Word};

/// How many letters are taken round from each end of a word before any search.
const ROTATIONS: usize = 24;
/// How many generators are tried alone before any search.
const SINGLE_LETTERS: usize = 32;

/// The inf and sup at the summit of each of two elements.
pub type Levels = [[i64; 2]; 2];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The second is c⁻¹·first·c for this c, which has been checked. It is empty exactly when they are equal.
    Conjugate(Word),
    DifferentLevels(Levels),
    /// The sliding circuits of the first (0) or second (1) have `size` elements, and none is in the other's.
    DisjointSets {
        exhausted: usize,
        size: usize,
    },
    /// The conjugator that was found failed its check, which only a bug can cause.
    Unverified,
}

/// Sets `levels` as soon as it knows them, if it needs them at all.
pub async fn decide<G: Garside>(g: &Metered<G>, words: [&[Letter]; 2], levels: &Cell<Option<Levels>>) -> Verdict {
    let (x, y) = (normal_form(g, words[0]).await, normal_form(g, words[1]).await);
    if x == y {
        return Verdict::Conjugate(Word::default());
    }
    let conjugator = match guess(g, words, [&x, &y]).await {
        Some(conjugator) => without_loops(g, &x, conjugator).await,
        None => match search(g, [&x, &y], levels).await {
            Ok(route) => shorten_conjugator(g, &x, &route).await,
            Err(verdict) => return verdict,
        },
    };
    let mut check = Product::new(g);
    check.push_word(&conjugator.inverse()).await;
    check.push_element(&x).await;
    check.push_word(&conjugator).await;
    if check.finish() == y { Verdict::Conjugate(conjugator) } else { Verdict::Unverified }
}

/// Tries what a person does to make a conjugate, fewest letters first: taking a few letters from one end of either word
/// to its other end, or conjugating by one generator. These are found at once, however large the summit sets are.
async fn guess<G: Garside>(g: &Metered<G>, words: [&[Letter]; 2], ends: [&Element<G::Simple>; 2]) -> Option<Word> {
    let ways = [(0, false), (0, true), (1, false), (1, true)];
    let mut rotated = ways.map(|(side, _)| (ends[side].clone(), Vec::new()));
    for taken in 0..ROTATIONS {
        for (&(side, backwards), (element, by)) in ways.iter().zip(&mut rotated) {
            let word = words[side];
            if taken >= word.len() {
                continue;
            }
            let letter = if backwards { -word[word.len() - 1 - taken] } else { word[taken] };
            *element = by_letter(g, element, letter).await;
            by.push(letter);
            if element == ends[1 - side] {
                let by = Word::from(std::mem::take(by));
                return Some(if side == 0 { by } else { by.inverse() });
            }
        }
        if taken == 0
            && let Some(letter) = single_letter(g, words, ends).await
        {
            return Some(vec![letter].into());
        }
    }
    None
}

/// A generator from the words, or its inverse, that conjugates the first element to the second.
async fn single_letter<G: Garside>(
    g: &Metered<G>,
    words: [&[Letter]; 2],
    ends: [&Element<G::Simple>; 2],
) -> Option<Letter> {
    let mut tried = Vec::new();
    for generator in words[1].iter().chain(words[0]).map(|letter| letter.abs()) {
        g.meter.spend(1).await;
        if tried.len() < SINGLE_LETTERS && !tried.contains(&generator) {
            tried.push(generator);
            for letter in [generator, -generator] {
                if by_letter(g, ends[0], letter).await == *ends[1] {
                    return Some(letter);
                }
            }
        }
    }
    None
}

/// Conjugators that lead from the first element to the second, through their sliding circuits.
async fn search<G: Garside>(
    g: &Metered<G>,
    ends: [&Element<G::Simple>; 2],
    known: &Cell<Option<Levels>>,
) -> Result<Vec<Conjugator<G::Simple>>, Verdict> {
    let (first, up) = slide_to_circuit(g, ends[0].clone()).await;
    let (second, down) = slide_to_circuit(g, ends[1].clone()).await;
    let levels = [&first, &second].map(|top| [top.inf(), top.sup()]);
    known.set(Some(levels));
    if levels[0] != levels[1] {
        return Err(Verdict::DifferentLevels(levels));
    }
    let graphs = [RefCell::default(), RefCell::default()];
    let mut explorers = [
        Explorer::new(g, Summit::Sliding, first.clone(), &graphs[0]).await,
        Explorer::new(g, Summit::Sliding, second.clone(), &graphs[1]).await,
    ];
    let meeting = match meet_on_orbit(g, &explorers[0], first, &second).await {
        Some(index) => [index, 0],
        None => meet_in_graphs(&mut explorers).await?,
    };

    let [there, back] = [0, 1].map(|side| graphs[side].borrow().path_to(&**g, meeting[side]));
    let forwards = up.into_iter().chain(there).map(|simple| Conjugator { simple, inverted: false });
    let backwards = down.into_iter().chain(back).rev().map(|simple| Conjugator { simple, inverted: true });
    Ok(forwards.chain(backwards).collect())
}

/// Adds the orbit of the root under cycling and τ to its graph, until `goal` turns up, and returns the goal's index.
/// For a generic element that orbit holds every sliding circuit, and it costs one conjugation an element.
async fn meet_on_orbit<G: Garside>(
    g: &Metered<G>,
    explorer: &Explorer<'_, G>,
    mut x: Element<G::Simple>,
    goal: &Element<G::Simple>,
) -> Option<usize> {
    let mut index = 0;
    loop {
        let (mut twisted, mut at) = (x.clone(), index);
        for _ in 0..g.tau_order() {
            if twisted == *goal {
                return Some(at);
            }
            twisted.tau(g, 1);
            at = explorer.link(at, g.delta().clone(), &twisted).await.to;
        }
        let by = Move::Cycling.conjugator(&**g, &x).simple;
        let next = x.conjugate(g, &by).await;
        let arrow = explorer.link(index, by, &next).await;
        (index, x) = arrow.discovered.then_some((arrow.to, next))?;
    }
}

/// Grows both graphs in turn, and returns the indices in each of the first element that they share.
async fn meet_in_graphs<G: Garside>(explorers: &mut [Explorer<'_, G>; 2]) -> Result<[usize; 2], Verdict> {
    let mut side = 0;
    loop {
        let Some(Arrow { to, discovered, .. }) = explorers[side].next_arrow().await else {
            return Err(Verdict::DisjointSets { exhausted: side, size: explorers[side].graph.borrow().elements.len() });
        };
        let [own, other] = [side, 1 - side].map(|side| explorers[side].graph.borrow());
        if discovered && let Some(there) = other.elements.find(own.elements.bytes_of(to)) {
            return Ok(if side == 0 { [to, there] } else { [there, to] });
        }
        side = 1 - side;
    }
}
