//! The figures of compressed combing are legible, and say what the answers say.

use num_bigint::BigUint;

use super::{SIZES, faults_of, parts};
use crate::algebra::combing::{Loop, Surface, beta};
use crate::figure::compressed::Alphabet;
use crate::figure::compressed::growth::{Growth, Sample};
use crate::figure::compressed::magnitude::exact;
use crate::figure::compressed::rules::{Rules, Unfolding};
use crate::figure::compressed::window::{Place, Slice};
use crate::figure::frame::Frame;
use crate::figure::scene::Scene;
use crate::query::answer::Combing;
use crate::query::combing::triples;
use crate::query::{Op, Query, answer};

fn ask(query: Query) -> Combing {
    answer(&query).unwrap().try_into().unwrap()
}

fn legible(draw: impl Fn(&Frame) -> Scene) {
    for size in SIZES {
        assert_eq!(faults_of(&draw(&Frame::new(size))), Vec::<String>::new(), "at {size}");
    }
}

fn subject(surface: Surface, word: &[Loop]) -> (Query, Alphabet) {
    let query = Query::new(Op::Comb).strands(surface.strands).genus(surface.genus).boundaries(surface.boundaries);
    (query.pure(triples(word)), Alphabet::chosen(&surface, word, None))
}

#[test]
fn the_program_opens_on_a_strand_that_combing_rewrites() {
    let chosen = |seconds: &[u32], asked| {
        let word = Vec::from_iter(seconds.iter().map(|&j| Loop::from_signed(1, j)));
        Alphabet::chosen(&Surface::disc(5), &word, asked).strand
    };
    assert_eq!(chosen(&[3, 2, 3, 4], None), 3);
    assert_eq!(chosen(&[3, 4, 2], None), 4);
    assert_eq!(chosen(&[2, 3], None), 3);
    assert_eq!([None, Some(2), Some(6)].map(|asked| chosen(&[], asked)), [5, 2, 5]);
}

#[test]
fn programs_and_windows_are_legible() {
    let (wide, mut rng) = (Surface { genus: 3, boundaries: 3, strands: 4 }, fastrand::Rng::with_seed(3));
    let generators: Vec<_> = wide.generators().flat_map(|letter| [letter, letter.inverted()]).collect();
    let random: Vec<_> = (0..40).map(|_| generators[rng.usize(..generators.len())]).collect();
    for (surface, word) in
        [(Surface::disc(1), vec![]), (Surface::disc(4), beta(1)), (Surface::disc(4), beta(30)), (wide, random)]
    {
        let (query, alphabet) = subject(surface, &word);
        let found = ask(Rules::query(query.clone(), alphabet).unwrap());
        let rules = Rules::of(&found, alphabet).unwrap();
        let length: BigUint = found.programs.unwrap()[alphabet.strand - 1][0].length.parse().unwrap();
        for levels in ["0", "2", "1000"] {
            let unfolding = Unfolding::read(levels, "");
            legible(|frame| rules.scene(&unfolding, None, &[], frame));
            let scene = rules.scene(&unfolding, None, &[], &Frame::new(SIZES[0]));
            assert!(word.is_empty() || parts(&scene)[0].name.ends_with(&exact(&length)));
        }
        let start = Place::new(BigUint::ZERO, &found.lengths[alphabet.strand - 1].parse().unwrap());
        for place in [0, start.stops() / 3, start.stops()].map(|stop| start.at_stop(stop)) {
            let found = ask(Slice::query(query.clone(), alphabet, &Slice::start(&place.before)));
            let slice = Slice::of(&found, alphabet).unwrap();
            assert!([-1400, 0, 1400].iter().all(|&by| slice.covers(&place.moved(by))));
            legible(|frame| slice.scene(&place, &[], frame));
        }
    }
}

#[test]
fn a_rule_unfolds_as_in_example_5_3() {
    let word = [Loop::new(1, 4), Loop::new(1, 3), Loop::new(2, 4).inverted(), Loop::new(1, 2)];
    let (query, alphabet) = subject(Surface::disc(4), &word);
    let rules = Rules::of(&ask(query.program(true)), alphabet).unwrap();
    let names = |flipped: &str| {
        let scene = rules.scene(&Unfolding::read("1", flipped), None, &[], &Frame::new(SIZES[2]));
        parts(&scene).iter().map(|part| part.name.clone()).collect::<Vec<_>>()
    };
    assert_eq!(names("")[0], "X₄ → X₁,₂ X₋₂,₁, of length 20");
    assert_eq!([names("0.0").len(), names("").len(), names("-2.1").len()], [1, 3, 6]);
    assert_eq!(Unfolding::read("", "1.2,junk,-2.1").flipping((1, 2)), "-2.1");
}

#[test]
fn a_slider_comes_back_to_its_stop() {
    for length in [2u64, 3, 195, 1001, 1002, u64::MAX] {
        let start = Place::new(BigUint::ZERO, &length.into());
        assert!((0..=start.stops()).all(|stop| start.at_stop(stop).stop() == stop), "{length}");
        assert_eq!(start.at_stop(start.stops()).number(), length.into());
    }
    assert_eq!(Place::read("1,000"), Ok(999u32.into()));
    assert!(["0", "-1", "1e9", ""].iter().all(|text| Place::read(text).is_err()));
}

#[test]
fn growth_is_legible_as_it_fills_in() {
    let mut growth = Growth::default();
    legible(|frame| growth.scene(7, frame));
    while let Some(m) = growth.wanted(7) {
        growth.0.insert(m, Sample::of(&ask(Sample::query(m))).unwrap());
        legible(|frame| growth.scene(7, frame));
    }
    assert!(growth.0.len() == 10 && growth.summary(4).contains("length is 1,151,"));
    growth.0.insert(200, Sample { length: BigUint::from(7u32).pow(500), size: 12_000, bound: 76_095 });
    legible(|frame| growth.scene(200, frame));
}
