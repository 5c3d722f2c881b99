//! Time and memory of every op on a usual input and on one ten times as large, through the public API:
//! `cargo bench --no-default-features --bench growth [-- PART_OF_A_NAME]`.
//!
//! A time is the best of up to five runs of `answer`, spelling included, and memory is the heap's peak above the query.
//! Each row says by which power of the size the job itself must grow, and fails if either ratio is far beyond that.

mod common;

use std::process::ExitCode;
use std::sync::atomic::Ordering::Relaxed;

use braidscope::{Job, Query, Status};
use common::{PEAK, milliseconds};
use serde_json::{Value, json};

/// How far a ratio may pass the need: logarithms, caches and tables that double all fit, and one more power does not.
const SLACK: f64 = 3.5;
/// A run is cut off after so long.
const MAX_MILLISECONDS: f64 = 20_000.0;
/// Smaller times and heaps count as this much, since their ratios are noise.
const FLOOR: [f64; 2] = [0.05, 0.05];

type Word = Vec<i32>;

/// The powers of the size by which time and memory must grow, and why.
#[derive(Clone, Copy)]
struct Need([i32; 2], &'static str);

const LINEAR: Need = Need([1, 1], "");
const FORMS: Need = Need([2, 2], "n steps, each a form of n factors");
const ORBIT: Need = Need([2, 2], "an orbit of n forms of n factors");
const SLIDINGS: Need = Need([2, 1], "n slidings of n factors");
const REWRITING: Need = Need([2, 1], "each letter rewrites the word");
const NUMBERS: Need = Need([2, 1], "n sums of numbers of n digits");

struct Table {
    filter: String,
    faults: usize,
}

impl Table {
    fn row(&mut self, name: &str, size: usize, Need(powers, why): Need, query: impl Fn(usize) -> Value) {
        if !name.contains(&self.filter) {
            return;
        }
        let [small, large] = [size, 10 * size].map(|size| measure(&serde_json::from_value(query(size)).unwrap()));
        let ratios = [0, 1].map(|i| large[i].max(FLOOR[i]) / small[i].max(FLOOR[i]));
        let needs = powers.map(|power| 10_f64.powi(power));
        let fault = large[0] > MAX_MILLISECONDS || (0..2).any(|i| ratios[i] > SLACK * needs[i]);
        self.faults += usize::from(fault);
        print!("| {name:<44} | {size:>6} |");
        for i in 0..2 {
            print!(" {:8.2} | {:8.2} | {:5.1} | {:>4} |", small[i], large[i], ratios[i], needs[i]);
        }
        println!(" {}{why} |", if fault { "FAULT " } else { "" });
    }
}

/// Milliseconds and megabytes.
fn measure(query: &Query) -> [f64; 2] {
    let (mut best, mut spent) = ([f64::MAX; 2], 0.0);
    for _ in 0..5 {
        PEAK.store(0, Relaxed);
        drop(std::hint::black_box(Box::new(0)));
        let before = PEAK.load(Relaxed);
        let (mut time, mut job) = milliseconds(|| Job::new(query).unwrap());
        loop {
            let (slice, status) = milliseconds(|| job.advance(1_000_000));
            time += slice;
            if status != Status::Running {
                time += milliseconds(|| job.answer().unwrap()).0;
            }
            if status != Status::Running || time > MAX_MILLISECONDS {
                break;
            }
        }
        best = [best[0].min(time), (PEAK.load(Relaxed) - before) as f64 / 1e6];
        spent += time;
        if spent > 200.0 {
            break;
        }
    }
    best
}

fn drawn_from(seed: u64, letters: &[i32], length: usize) -> Word {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..length).map(|_| letters[random.usize(..letters.len())]).collect()
}

fn random(seed: u64, strands: i32, length: usize) -> Word {
    drawn_from(seed, &Vec::from_iter((1..strands).flat_map(|letter| [letter, -letter])), length)
}

fn positive(seed: u64, strands: i32, length: usize) -> Word {
    drawn_from(seed, &Vec::from_iter(1..strands), length)
}

fn inverse(word: &[i32]) -> Word {
    word.iter().rev().map(|letter| -letter).collect()
}

/// Powers of the words, one after another, with about `length` letters in all.
fn powers(words: &[&[i32]], length: usize) -> Word {
    words.iter().flat_map(|word| word.repeat(length / words.len() / word.len())).collect()
}

/// The word after σ₁σ₂…σ₅, so that its letters do not fall into sets that commute.
fn joined(word: Word) -> Word {
    [&[1, 2, 3, 4, 5], &word[5..]].concat()
}

/// The same braid, with distant neighbours swapped at random.
fn respelled(mut word: Word) -> Word {
    let mut random = fastrand::Rng::with_seed(9);
    for _ in 0..4 * word.len() {
        let at = random.usize(1..word.len());
        if word[at - 1].abs().abs_diff(word[at].abs()) > 1 {
            word.swap(at - 1, at);
        }
    }
    word
}

/// The word of `length` letters, of which half are in copies of Δ and Δ⁻¹ that are spread through `base`.
fn stuffed(strands: i32, length: usize, base: impl Fn(usize) -> Word) -> Word {
    let delta = Vec::from_iter((1..strands).flat_map(|top| (1..=top).rev()));
    let (mut random, twists) = (fastrand::Rng::with_seed(3), [inverse(&delta), delta]);
    let (mut word, mut flipped) = (Vec::new(), false);
    for piece in base(length / 2 - twists[0].len()).chunks(twists[0].len()) {
        word.extend(piece.iter().map(|&letter| if flipped { strands * letter.signum() - letter } else { letter }));
        word.extend(&twists[random.usize(..2)]);
        flipped = !flipped;
    }
    word
}

/// A word of about so many letters, on so many strands.
type Family = fn(i32, usize) -> Word;

const FAMILIES: [(&str, Family); 15] = [
    ("random", |strands, n| random(1, strands, n)),
    ("positive", |strands, n| positive(1, strands, n)),
    ("negative", |strands, n| inverse(&positive(1, strands, n))),
    ("w·w⁻¹ respelled", |strands, n| {
        [random(1, strands, n / 2), respelled(inverse(&random(1, strands, n / 2)))].concat()
    }),
    ("random with Δ^±1", |strands, n| stuffed(strands, n, |n| random(1, strands, n))),
    ("σ₁^k σ₃^k", |_, n| powers(&[&[1], &[3]], n)),
    ("σ₁^k σ₃^-k", |_, n| powers(&[&[1], &[-3]], n)),
    ("σ₁^-k σ₃^-k", |_, n| powers(&[&[-1], &[-3]], n)),
    ("σ₁^k σ₃^-k with Δ^±1", |strands, n| stuffed(strands, n, |n| powers(&[&[1], &[-3]], n))),
    ("cable (σ₂σ₁σ₃σ₂σ₁⁻¹)^k", |_, n| powers(&[&[2, 1, 3, 2, -1]], n)),
    ("random in σ₁ σ₂", |_, n| random(1, 3, n)),
    ("u σ₁^k σ₃^k σ₅^k", |_, n| joined(powers(&[&[1], &[3], &[5]], n))),
    ("u (σ₁σ₂⁻¹)^k σ₄^2k", |_, n| joined(powers(&[&[1, -2], &[4]], n))),
    ("random in σ₁ σ₂ σ₄ σ₅", |_, n| drawn_from(1, &[1, -1, 2, -2, 4, -4, 5, -5], n)),
    ("u random in σ₁ σ₂ σ₄ σ₅", |_, n| joined(drawn_from(1, &[1, -1, 2, -2, 4, -4, 5, -5], n))),
];

fn normal_forms(table: &mut Table) {
    // An answer spells about n²/2 letters for each inverse, so the wider groups are timed through `equal`.
    let groups = [
        ("B4", 4, 100_000, json!({"op": "normal-form", "strands": 4})),
        ("B8", 8, 20_000, json!({"op": "normal-form", "strands": 8})),
        ("B16", 16, 10_000, json!({"op": "equal", "other": [], "strands": 16})),
        ("B17", 17, 4000, json!({"op": "equal", "other": [], "strands": 17})),
        ("B64", 64, 8000, json!({"op": "equal", "other": [], "strands": 64})),
        ("dual B8", 8, 4000, json!({"op": "equal", "other": [], "strands": 8, "structure": "dual"})),
        ("type A7", 8, 4000, json!({"op": "equal", "other": [], "type": "A7"})),
        ("type D16", 16, 2000, json!({"op": "equal", "other": [], "type": "D16"})),
    ];
    for (group, strands, size, query) in groups {
        for (index, (name, family)) in FAMILIES.into_iter().enumerate().take(if strands < 6 { 11 } else { 15 }) {
            let last = index == FAMILIES.len() - 1;
            let (size, need) = if last { (1000, Need([2, 2], "known: no block repeats")) } else { (size, LINEAR) };
            // One Δ must be a small part of the word, or ten times the letters are far more than ten times the job.
            let size = if name.contains('Δ') { size.max(10 * (strands * strands) as usize) } else { size };
            table.row(&format!("form, {group}, {name}"), size, need, |n| {
                let mut query = query.clone();
                query["word"] = family(strands, n).into();
                query
            });
        }
    }
}

fn words(table: &mut Table) {
    let one = |op: &'static str, strands| move |n| json!({"op": op, "strands": strands, "word": random(1, strands, n)});
    let two = |op: &'static str| move |n| json!({"op": op, "word": random(1, 8, n), "other": random(2, 8, n)});
    let apart = |op: &'static str| move |n| json!({"op": op, "word": vec![1; n], "other": vec![-3; n]});
    let text = |n| Vec::from_iter(random(1, 8, n).iter().map(|l| format!("s{}^{}", l.abs(), l.signum()))).join(" ");
    table.row("parse", 10_000, LINEAR, |n| json!({"op": "parse", "word": text(n)}));
    for (name, field, value) in [("right", "side", json!("right")), ("short", "short", json!(true))] {
        let query = |word| json!({"op": "normal-form", "strands": 8, "word": word, field: value});
        table.row(&format!("normal-form, {name}"), 10_000, LINEAR, |n| query(random(1, 8, n)));
        let name = format!("normal-form, {name}, u σ₁^k σ₃^-k");
        table.row(&name, 10_000, LINEAR, |n| query(joined(powers(&[&[1], &[-3]], n))));
    }
    for op in ["equal", "gcd", "lcm"] {
        table.row(op, 10_000, LINEAR, two(op));
        table.row(&format!("{op}, σ₁^k and σ₃^-k"), 10_000, LINEAR, apart(op));
    }
    table.row("central", 10_000, LINEAR, one("central", 8));
    table.row("standard-form", 200, REWRITING, one("standard-form", 6));
    table.row("compare", 200, REWRITING, two("compare"));
    table.row("fundamental-form", 1000, LINEAR, |n| json!({"op": "fundamental-form", "word": positive(1, 6, n)}));
    table.row(
        "divide",
        200,
        REWRITING,
        |n| json!({"op": "divide", "word": respelled(positive(1, 6, n)), "other": positive(1, 6, n / 2)}),
    );
    table.row("settle", 10, Need([3, 3], "n² steps, each a word of n letters"), one("settle", 4));
    table.row("diagram, nodes", 10_000, LINEAR, |n| json!({"op": "diagram", "word": positive(1, 8, 200), "limit": n}));
    table.row("group, rank", 6, Need([3, 2], "Δ has n² letters"), |n| json!({"op": "group", "type": format!("B{n}")}));
    table.row("closure", 30, Need([3, 2], "n sums of n numbers of n digits"), one("closure", 5));
}

fn conjugacy(table: &mut Table) {
    let one = |op: &'static str| move |n| json!({"op": op, "strands": 5, "word": random(1, 5, n)});
    let hidden = |word: Word, n| [inverse(&random(2, 5, n)), word, random(2, 5, n)].concat();
    table.row("trace", 100, FORMS, |n| json!({"op": "trace", "kind": "cycling", "word": random(1, 5, n)}));
    for kind in ["super", "summit", "ultra", "sliding"] {
        let query = |word, limit| json!({"op": "summit-set", "kind": kind, "word": word, "limit": limit, "list": 0});
        if kind.starts_with("su") {
            table.row(&format!("summit-set, {kind}, elements"), 5000, LINEAR, |n| query(random(1, 8, 200), n));
        } else {
            table.row(&format!("summit-set, {kind}"), 200, ORBIT, |n| query(random(1, 5, n), 1_000_000));
        }
    }
    table.row(
        "conjugate",
        200,
        ORBIT,
        |n| json!({"op": "conjugate", "word": random(1, 5, n), "other": hidden(random(1, 5, n), n)}),
    );
    table.row(
        "conjugate, a long conjugator",
        200,
        SLIDINGS,
        |n| json!({"op": "conjugate", "word": random(1, 5, 30), "other": hidden(random(1, 5, 30), n)}),
    );
    table.row("centralizer", 100, ORBIT, one("centralizer"));
    table.row("thurston", 200, NUMBERS, one("thurston"));
    table.row(
        "thurston, σ₁…σₙ₋₁σₙ⁻¹",
        4,
        Need([4, 3], "n³ passes of n letters to settle"),
        |n| json!({"op": "thurston", "word": Vec::from_iter((1..n as i32).chain([-(n as i32)]))}),
    );
}

fn presentations(table: &mut Table) {
    let pure = |seed, n| {
        let mut random = fastrand::Rng::with_seed(seed);
        let letter = |j| [random.i32(1..j), j, [1, -1][random.usize(..2)]];
        Vec::from_iter([2, 3, 4, 4, 3].into_iter().cycle().take(n).map(letter))
    };
    table.row("comb", 100, Need([2, 2], "n lengths of n digits"), |n| json!({"op": "comb", "pure": pure(1, n)}));
    table.row(
        "comb-equal",
        100,
        Need([2, 2], "n lengths of n digits"),
        |n| json!({"op": "comb-equal", "pure": pure(1, n), "other": ([pure(1, n - 1), pure(2, 1)].concat())}),
    );
    table.row(
        "cosets, held",
        100_000,
        LINEAR,
        |n| json!({"op": "cosets", "presentation": "<a, b | a^2, b^3, (a*b)^7>", "limit": n}),
    );
}

fn main() -> ExitCode {
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with("--")).unwrap_or_default();
    let mut table = Table { filter, faults: 0 };
    println!("| query | size | ms | at 10× | ratio | need | MB | at 10× | ratio | need | why |");
    println!("{}|", "|---".repeat(11));
    for part in [words, conjugacy, presentations, normal_forms] {
        part(&mut table);
    }
    println!("\n{} rows grow more than {SLACK} times beyond their need", table.faults);
    if table.faults == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
