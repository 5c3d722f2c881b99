//! Seeded property tests: fast paths against the trait's default methods, and algorithms against their definitions.

mod artin;
mod dual;
mod long_sweeps;
mod order;
mod settling;
mod short_words;
mod structures;
mod summits;
mod threads;

use std::cell::{Cell, RefCell};
use std::pin::pin;
use std::rc::Rc;

use fastrand::Rng;
use structures::{Bands, Slow};

use super::conjugacy::{Verdict, decide};
use super::trace::{Move, trace};
use super::{Element, Garside, Metered, normal_form, right_form};
use crate::algebra::braid::{NarrowBraids, WideBraids};
use crate::algebra::meter::{MAX_SEARCH_BYTES, Meter, Stop};
use crate::algebra::word::{Letter, Word};

fn metered<G: Garside>(structure: G) -> Metered<G> {
    Metered::new(structure, Rc::new(Meter::new(usize::MAX)))
}

fn narrow(strands: usize) -> Metered<NarrowBraids> {
    metered(NarrowBraids::new(strands).unwrap())
}

fn run<G: Garside, T>(g: &Metered<G>, algorithm: impl Future<Output = T>) -> T {
    g.meter.run(pin!(algorithm), u64::MAX).unwrap()
}

fn form<G: Garside>(g: &Metered<G>, word: &[Letter]) -> Element<G::Simple> {
    run(g, normal_form(g, word))
}

fn random_word(random: &mut Rng, strands: usize, most: usize) -> Word {
    let negative = [0.0, 0.5, 0.5, 0.9][random.usize(..4)];
    let length = random.usize(..=most);
    (0..length).map(|_| random.i32(1..strands as i32) * if random.f64() < negative { -1 } else { 1 }).collect()
}

fn spelled<G: Garside>(g: &G, simples: &[G::Simple]) -> Word {
    let mut letters = Vec::new();
    simples.iter().for_each(|s| g.spell(s, &mut letters));
    letters.into()
}

fn delta_power<G: Garside>(g: &G, power: i64) -> Word {
    let word = spelled(g, &vec![g.delta().clone(); power.unsigned_abs() as usize]);
    if power < 0 { word.inverse() } else { word }
}

fn word_of<G: Garside>(g: &G, x: &Element<G::Simple>) -> Vec<Letter> {
    [&delta_power(g, x.inf())[..], &spelled(g, x.factors())].concat()
}

fn conjugated(word: &[Letter], by: &Word) -> Vec<Letter> {
    [&by.inverse()[..], word, by].concat()
}

fn check_forms<G: Garside>(g: &Metered<G>, word: &Word) {
    let slow = metered(Slow(G::clone(g)));
    let x = form(g, word);
    assert_eq!(x, form(&slow, word), "{word:?}");
    assert_eq!(x, form(g, &word_of(&**g, &x)));
    let short = run(g, super::short_word(g, &x, usize::MAX)).unwrap();
    assert_eq!(x, form(g, &short));
    assert!(short.is_empty() || run(g, super::short_word(g, &x, short.len() - 1)).is_none());
    assert_eq!(x.inverse(g), form(g, &word.inverse()));
    assert!(x.factors().iter().all(|s| s != g.identity() && s != g.delta()));
    assert!(x.factors().windows(2).all(|pair| slow.meet(&g.complement(&pair[0]), &pair[1]) == *g.identity()));

    let (inf, factors) = run(g, right_form(g, word));
    assert_eq!((inf, factors.len()), (x.inf(), x.factors().len()));
    assert_eq!(x, form(g, &[&spelled(&**g, &factors)[..], &delta_power(&**g, inf)].concat()));
    assert!(factors.windows(2).all(|pair| slow.suffix_meet(&pair[0], &g.left_complement(&pair[1])) == *g.identity()));
}

fn check_simples<G: Garside>(g: &Metered<G>, word: &Word) {
    let slow = Slow(G::clone(g));
    let simples = form(g, word).into_parts().1;
    for (a, b) in simples.iter().zip(simples.iter().rev()) {
        assert_eq!(g.meet(a, b), slow.meet(a, b));
        assert_eq!(g.suffix_meet(a, b), slow.suffix_meet(a, b));
        assert_eq!(spelled(&**g, &[g.meet(a, b)]), spelled(&slow, &[g.meet(a, b)]));
        let mut bytes = Vec::new();
        g.pack(a, &mut bytes);
        assert_eq!((bytes.len(), g.complement(&g.unpack(&bytes))), (g.packed_len(), g.complement(a)));
    }
}

#[test]
fn fast_paths_agree_with_the_default_methods_and_each_other() {
    let mut random = Rng::with_seed(1);
    for strands in [2, 3, 4, 5, 8, 9, 15, 16, 17, 23] {
        let wide = metered(WideBraids::new(strands));
        for _ in 0..12 {
            let word = random_word(&mut random, strands, 60);
            check_forms(&wide, &word);
            check_simples(&wide, &word);
            if let Some(g) = NarrowBraids::new(strands).map(metered) {
                check_forms(&g, &word);
                check_simples(&g, &word);
                assert_eq!(word_of(&*g, &form(&g, &word)), word_of(&*wide, &form(&wide, &word)));
            }
        }
    }
}

#[test]
fn band_generators_give_the_same_group() {
    let (mut random, bands, g) = (Rng::with_seed(2), metered(Bands), narrow(3));
    for _ in 0..300 {
        let (word, other) = (random_word(&mut random, 3, 8), random_word(&mut random, 3, 8));
        assert_eq!(form(&g, &word_of(&Bands, &form(&bands, &word))), form(&g, &word));
        let (inf, factors) = run(&bands, right_form(&bands, &word));
        assert_eq!(form(&g, &[&spelled(&Bands, &factors)[..], &delta_power(&Bands, inf)].concat()), form(&g, &word));
        check_moves(&bands, &word);
        assert!(is_conjugate(&bands, &word, &word_of(&*g, &form(&g, &conjugated(&word, &other)))));
        assert_eq!(is_conjugate(&bands, &word, &other), is_conjugate(&g, &word, &other));
    }
}

fn check_moves<G: Garside>(g: &Metered<G>, word: &Word) {
    let x = form(g, word);
    for by in [Move::Cycling, Move::Decycling, Move::Sliding] {
        let conjugator = by.conjugator(&**g, &x);
        let next = run(g, conjugator.apply(g, &x));
        let letters = spelled(&**g, &[conjugator.simple]);
        assert_eq!(next, form(g, &conjugated(word, &if conjugator.inverted { letters.inverse() } else { letters })));
        assert!(next.inf() >= x.inf() && next.sup() <= x.sup());
    }
}

#[test]
fn moves_are_conjugations_by_their_conjugators() {
    let mut random = Rng::with_seed(3);
    for strands in (2..=16).cycle().take(300) {
        check_moves(&narrow(strands), &random_word(&mut random, strands, 40));
    }
}

fn is_conjugate<G: Garside>(g: &Metered<G>, word: &[Letter], other: &[Letter]) -> bool {
    match run(g, decide(g, [word, other], &Cell::default())) {
        Verdict::Conjugate(by) => {
            assert_eq!(form(g, &conjugated(word, &by)), form(g, other));
            true
        }
        Verdict::Unverified => panic!("a wrong conjugator from {word:?} to {other:?}"),
        _ => false,
    }
}

#[test]
fn disguised_conjugates_are_recognised() {
    let mut random = Rng::with_seed(5);
    for strands in (2..=6).cycle().take(200) {
        let g = &narrow(strands);
        let (word, by) = (random_word(&mut random, strands, 14), random_word(&mut random, strands, 20));
        assert!(is_conjugate(g, &word, &word_of(&**g, &form(g, &conjugated(&word, &by)))));
    }
}

#[test]
fn a_closed_3_braid_can_differ_from_its_reverse() {
    // A flype (Birman and Menasco): the same link and the same invariants, but another conjugacy class.
    let verdict = {
        let g = &narrow(3);
        run(g, decide(g, [&[1, 1, 1, -2, -2, 1, 1, -2], &[1, 1, 1, -2, 1, 1, -2, -2]], &Cell::default()))
    };
    assert!(matches!(verdict, Verdict::DisjointSets { .. }), "{verdict:?}");
}

#[test]
fn a_long_sweep_pauses_and_a_full_search_stops() {
    let g = &narrow(4);
    let word = [[1; 300], [3; 300]].concat();
    let mut work = pin!(normal_form(g, &word));
    let slices = (0..).take_while(|_| g.meter.run(work.as_mut(), 100) == Err(Stop::Budget)).count();
    assert!(slices > 20, "{slices}");

    run(g, g.meter.reserve(MAX_SEARCH_BYTES - 100));
    let trajectory = RefCell::default();
    let work = pin!(trace(g, Move::Cycling, form(g, &[1, -2, 3, 3, -2, 1, 1]), &trajectory));
    assert_eq!(g.meter.run(work, u64::MAX), Err(Stop::SearchTooLarge));
}
