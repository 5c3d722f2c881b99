//! The Artin groups of finite type against their presentations, the papers, and the braid groups.

use std::collections::HashSet;

use fastrand::Rng;

use super::structures::Slow;
use super::summits::{NESTED, all_simples, check_against_all_simples, explored, holds};
use super::{check_forms, check_moves, check_simples, conjugated, form, is_conjugate};
use super::{metered, random_word, spelled, word_of};
use crate::algebra::artin::{Coxeter, MAX_ORDER, Spherical, Type};
use crate::algebra::braid::WideBraids;
use crate::algebra::garside::{Garside, Metered};
use crate::algebra::word::Letter;

/// Types such as "E8", with "I7" for I₂(7).
fn types(names: &str) -> Vec<Type> {
    let read = |name: &str| match (name.as_bytes()[0] as char, name[1..].parse().unwrap()) {
        ('I', p) => Type::new('I', 2, p),
        (family, rank) => Type::new(family, rank as usize, 0),
    };
    names.split(' ').map(|name| read(name).unwrap()).collect()
}

/// Every kind of root system: by table, by signed pairs, and dihedral.
const SAMPLE: &str = "A1 A2 A3 A8 A9 B2 B3 B8 B9 D4 D5 D8 D9 D10 E6 E7 E8 F4 G2 H3 H4 I5 I8 I129";

fn group(matrix: &Coxeter) -> Metered<Spherical> {
    metered(Spherical::new(matrix).unwrap())
}

pub(super) fn named(names: &str) -> Metered<Spherical> {
    group(&Coxeter::product(&types(names)))
}

fn shuffled(random: &mut Rng, matrix: &Coxeter) -> Coxeter {
    let mut order = Vec::from_iter(0..matrix.rank());
    random.shuffle(&mut order);
    matrix.restricted(&order)
}

#[test]
fn the_simples_are_as_many_as_the_degrees_say() {
    for (name, count) in [("A3", 24), ("B3", 48), ("H3", 120), ("D4", 192), ("F4", 1152), ("I7", 14), ("A1 G2", 24)] {
        assert_eq!(all_simples(&*named(name)).len(), count);
        assert_eq!(types(name).iter().flat_map(Type::degrees).product::<u32>(), count as u32);
    }
    assert_eq!(types("E8")[0].degrees().iter().product::<u32>(), 696_729_600);
}

#[test]
fn delta_has_a_letter_for_each_reflection() {
    for kind in [types(SAMPLE), types("A64 B64 D63 D64"), types(&format!("I{MAX_ORDER}"))].concat() {
        let g = group(&kind.matrix());
        let word = spelled(&*g, &[g.delta().clone()]);
        assert_eq!(word.len() as u32, kind.degrees().iter().map(|degree| degree - 1).sum::<u32>(), "{kind:?}");
        // Built letter by letter, it owes nothing to the table of involutions.
        let mut longest = g.identity().clone();
        while (0..g.atoms()).any(|atom| g.try_append(&mut longest, atom)) {}
        assert_eq!(longest, *g.delta(), "{kind:?}");
    }
}

#[test]
fn garside_gives_delta_for_t3_and_i3() {
    for (m, power) in [(4, 3), (5, 5)] {
        let g = group(&Coxeter::new(&[vec![1, m, 2], vec![m, 1, 3], vec![2, 3, 1]]).unwrap());
        assert_eq!(form(&g, &[1, 2, 3].repeat(power)).into_parts(), (1, vec![]));
        assert_eq!(g.tau_order(), 1);
    }
}

#[test]
fn delta_is_central_except_in_brieskorn_and_saitos_list() {
    let not_central = types("A2 A3 A8 A9 D5 D9 E6 I5 I129");
    for kind in types(SAMPLE) {
        let g = metered(Slow(Spherical::new(&kind.matrix()).unwrap()));
        let moved = |atom: usize| g.complement(&g.complement(&g.atom(atom)));
        assert!((0..kind.rank).all(|atom| moved(atom) == g.atom(kind.involution(atom))), "{kind:?}");
        assert_eq!((0..kind.rank).any(|atom| moved(atom) != g.atom(atom)), not_central.contains(&kind), "{kind:?}");
        // §7.1: the product of the generators, to the power h, is Δ².
        let word = Vec::from_iter(1..=kind.rank as Letter).repeat(kind.coxeter_number() as usize);
        assert_eq!(form(&group(&kind.matrix()), &word).into_parts(), (2, vec![]), "{kind:?}");
    }
}

#[test]
fn the_relations_hold_and_no_shorter_ones() {
    let mut random = Rng::with_seed(21);
    for kind in types(SAMPLE) {
        let matrix = shuffled(&mut random, &kind.matrix());
        let g = group(&matrix);
        for (i, j) in (0..kind.rank).flat_map(|j| (0..j).map(move |i| (i, j))) {
            let side = |pair: [usize; 2], length| Vec::from_iter((0..length).map(|k| pair[k % 2] as Letter + 1));
            let m = matrix.order(i, j).unwrap() as usize;
            assert_eq!((1..=m).find(|&k| form(&g, &side([i, j], k)) == form(&g, &side([j, i], k))), Some(m));
            assert_eq!(matrix.delta_of(&[j, i]), Some(side([i, j], m)));
        }
    }
}

#[test]
fn types_are_recognised_in_any_numbering() {
    let (mut random, sample) = (Rng::with_seed(22), types(SAMPLE));
    for &kind in &sample {
        let [component] = &kind.matrix().components()[..] else { panic!("{kind:?} is connected") };
        assert_eq!((component.kind, &component.generators), (Some(kind), &Vec::from_iter(0..kind.rank)));
    }
    for _ in 0..300 {
        let mut factors: Vec<Type> = (0..random.usize(1..4)).map(|_| *random.choice(&sample).unwrap()).collect();
        let matrix = shuffled(&mut random, &Coxeter::product(&factors));
        for component in matrix.components() {
            let kind = factors.remove(factors.iter().position(|&kind| Some(kind) == component.kind).unwrap());
            assert_eq!(matrix.restricted(&component.generators), kind.matrix());
        }
        assert!(factors.is_empty());
    }
}

/// Gaussian elimination on the matrix of cosines. An affine type has a last pivot of zero.
fn is_positive_definite(matrix: &Coxeter) -> bool {
    let cosine = |&m: &u32| if m == 0 { -1.0 } else { -(std::f64::consts::PI / f64::from(m)).cos() };
    let mut rows: Vec<Vec<f64>> = matrix.rows().iter().map(|row| row.iter().map(cosine).collect()).collect();
    while let Some(pivot) = rows.pop() {
        let last = rows.len();
        if pivot[last] < 1e-9 {
            return false;
        }
        for row in &mut rows {
            let ratio = row[last] / pivot[last];
            row.iter_mut().zip(&pivot).for_each(|(entry, above)| *entry -= ratio * above);
        }
    }
    true
}

#[test]
fn the_type_is_finite_just_when_the_form_is_positive_definite() {
    let (mut random, mut seen) = (Rng::with_seed(23), HashSet::new());
    for _ in 0..6000 {
        let rank = random.usize(2..11);
        let mut rows = vec![vec![2; rank]; rank];
        for j in (1..rank).chain(random.choice([None, None, None, Some(rank - 1)]).unwrap()) {
            let i = if random.u8(..4) == 0 { random.usize(..j) } else { j - 1 };
            rows[i][j] = if random.u8(..6) == 0 { random.choice([0, 2, 4, 4, 5, 5, 6, 7]).unwrap() } else { 3 };
        }
        let matrix = shuffled(&mut random, &Coxeter::from_fn(rank, |i, j| rows[i][j]));
        assert_eq!(matrix.is_finite(), is_positive_definite(&matrix), "{matrix:?}");
        seen.extend(matrix.components().iter().map(|component| component.kind.map(|kind| kind.family)));
    }
    assert_eq!(seen.len(), "ABDEFGHI".len() + 1);
}

#[test]
fn fast_paths_agree_with_the_default_methods() {
    let mut random = Rng::with_seed(24);
    for names in SAMPLE.split(' ').chain(["A2 B3", "I5 A1 E6", "A9 I7"]) {
        let g = group(&shuffled(&mut random, &Coxeter::product(&types(names))));
        for _ in 0..3 {
            let word = random_word(&mut random, g.atoms() + 1, 24);
            check_forms(&g, &word);
            check_simples(&g, &word);
            check_moves(&g, &word);
            for s in form(&g, &word).factors() {
                assert_eq!(g.product(s, &g.complement(s)), *g.delta());
                assert_eq!(g.product(&g.left_complement(s), s), *g.delta());
            }
        }
    }
}

#[test]
fn type_a_is_the_braid_group() {
    let mut random = Rng::with_seed(25);
    for rank in [1, 2, 3, 5, 8, 9, 20, 64] {
        let (artin, braids) = (named(&format!("A{rank}")), metered(WideBraids::new(rank + 1)));
        for _ in 0..8 {
            let word = random_word(&mut random, rank + 1, 60);
            assert_eq!(word_of(&*artin, &form(&artin, &word)), word_of(&*braids, &form(&braids, &word)));
        }
    }
}

#[test]
fn summit_sets_depend_only_on_the_class() {
    let mut random = Rng::with_seed(26);
    for names in ["B3", "H3", "D4", "I5", "A2 B2"].repeat(3) {
        let g = &named(names);
        let [word, by] = [5, 12].map(|most| random_word(&mut random, g.atoms() + 1, most));
        let other = word_of(&**g, &form(g, &conjugated(&word, &by)));
        assert!(is_conjugate(g, &word, &other));
        for summit in NESTED {
            let (first, second) = (explored(g, summit, &word), explored(g, summit, &other));
            assert!(holds(g, &first, &second) && holds(g, &second, &first), "{summit:?} of {word:?} in {names}");
        }
    }
    for names in ["B3", "I5", "A1 A2"].repeat(3) {
        let g = &named(names);
        check_against_all_simples(g, &random_word(&mut random, g.atoms() + 1, 6));
    }
}
