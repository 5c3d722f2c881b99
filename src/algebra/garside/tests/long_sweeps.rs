//! Words whose sweeps are long: runs, blocks and commuting parts against plain sweeps, and the growth of their work.

use super::*;
use crate::algebra::braid::DualBraids;
use crate::algebra::cube::Cube;
use crate::algebra::garside::{Product, blocks};

/// One sweep for each letter, and nothing else.
fn swept<G: Garside>(g: &Metered<G>, word: &[Letter]) -> Element<G::Simple> {
    run(g, async {
        let mut product = Product::new(g);
        for &letter in word {
            let atom = g.atom(g.atom_of(letter));
            if letter > 0 { product.push(atom).await } else { product.push_inverse(&atom).await }
        }
        product.finish()
    })
}

fn drawn_from(random: &mut Rng, letters: &[Letter], length: usize) -> Vec<Letter> {
    (0..length).map(|_| letters[random.usize(..letters.len())]).collect()
}

/// Words in five generators. The first letters of most join all five, so that they do not fall into parts.
fn families(k: usize) -> Vec<Vec<Letter>> {
    let random = &mut Rng::with_seed(7);
    let joined = |parts: &[Vec<Letter>]| [vec![2, 4, 5, -3, 1], parts.concat()].concat();
    vec![
        joined(&[vec![1; k], vec![3; k]]),
        joined(&[vec![1; k], vec![-3; k]]),
        joined(&[vec![-1; k], vec![-3; k]]),
        joined(&[[1, -2].repeat(k / 2), vec![5; k]]),
        joined(&[[2, 1, 3, 2, -1].repeat(k / 2)]),
        joined(&[drawn_from(random, &[1, 2, -1, -2], 3 * k)]),
        drawn_from(random, &[1, 2, -1, -2, 4, 5, -4], 3 * k),
        [vec![-1; k], vec![3; k], vec![-5; k / 2]].concat(),
    ]
}

fn check_families<G: Garside>(g: &Metered<G>, k: usize) {
    for (index, word) in families(k).iter().enumerate() {
        assert!(form(g, word) == swept(g, word), "family {index}");
    }
}

#[test]
fn long_sweeps_give_the_plain_form_in_braids() {
    check_families(&narrow(6), 130);
}

#[test]
fn long_sweeps_give_the_plain_form_in_the_dual_structure() {
    check_families(&metered(DualBraids::new(6)), 110);
}

#[test]
fn long_sweeps_give_the_plain_form_in_other_groups() {
    check_families(&artin::named("D5"), 110);
    check_families(&metered(Cube::new(5)), 110);
}

#[test]
fn long_sweeps_give_the_right_form_and_the_lcm() {
    let g = &narrow(6);
    for word in families(110) {
        let (inf, factors) = run(g, right_form(g, &word));
        assert!(form(g, &word) == form(g, &[&spelled(&**g, &factors)[..], &delta_power(&**g, inf)].concat()));
        assert!(factors.windows(2).all(|pair| g.suffix_meet(&pair[0], &g.left_complement(&pair[1])) == *g.identity()));
    }
    let lcm = run(g, crate::algebra::garside::order::lcm(g, &[1; 200], &[3; 300]));
    assert!(lcm == swept(g, &[vec![1; 200], vec![3; 300]].concat()));
}

#[test]
fn blocks_multiply_as_the_default_methods_do() {
    let (mut random, g) = (Rng::with_seed(8), &narrow(4));
    let slow = &metered(Slow(NarrowBraids::clone(g)));
    for _ in 0..60 {
        let [left, right] = [(); 2].map(|()| form(g, &random_word(&mut random, 4, 30)).into_parts().1);
        let expected = swept(slow, &spelled(&**g, &[&left[..], &right].concat())).into_parts();
        assert_eq!(run(g, blocks::multiply(g, &left, &right)), Some((expected.1, expected.0)));
    }
}

#[test]
fn four_times_the_letters_take_far_less_than_sixteen_times_the_work() {
    let g = &narrow(6);
    let slices = |word: &[Letter]| {
        let mut work = pin!(normal_form(g, word));
        (0..).take_while(|_| g.meter.run(work.as_mut(), 2000).is_err()).count() + 1
    };
    for (index, (short, long)) in families(500).iter().zip(families(2000)).enumerate() {
        let (short, long) = (slices(short), slices(&long));
        assert!(long < 8 * short, "family {index}: {short}, then {long}");
    }
}
