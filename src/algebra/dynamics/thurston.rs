//! The Nielsen–Thurston type of a braid, decided exactly, and its entropy.
//!
//! What makes the verdict "pseudo-Anosov" sound: a reducible braid has a conjugate that permutes round curves, and
//! cyclic sliding keeps such curves round (González-Meneses, "On reduction curves and Garside properties of braids",
//! from the theorem of Benardete, Gutiérrez and Nitecki). So *some* element of its set of sliding circuits permutes
//! round curves, and a braid that is not periodic is pseudo-Anosov once the *whole* set has been searched in vain.
//! González-Meneses and Wiest make do with one element, but need its powers and almost round curves; that is not used.
//! The set can be huge, so linking numbers are tried first.

use std::cell::RefCell;
use std::rc::Rc;

use super::round::{Orbit, round_orbit};
use super::{Curves, growth, linking};
use crate::algebra::braid::invariants::exponent_sum;
use crate::algebra::braid::{NarrowBraids, WideBraids};
use crate::algebra::garside::graph::{Explorer, Graph};
use crate::algebra::garside::summit::{Summit, slide_to_circuit};
use crate::algebra::garside::{Element, Garside, Metered, Product, normal_form, short_word};
use crate::algebra::meter::{Meter, Stop};
use crate::algebra::word::Letter;

/// The longest word that a conjugate is spelled as.
const MAX_SPELLED: usize = 25_000_000;

/// A periodic braid is conjugate to a power of δ = σ₁…σₙ₋₁ or of ε = δσ₁, where δⁿ = εⁿ⁻¹ = Δ² (Kerékjártó, Eilenberg).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rotation {
    /// Whether the root is ε. A central braid is a power of both, and is given as one of δ.
    pub epsilon: bool,
    pub power: i64,
    /// The least positive power of the braid that is central.
    pub order: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Periodic(Rotation),
    /// Not periodic, and these curves have been checked to be invariant.
    Reducible(Curves),
    PseudoAnosov,
    /// The curves that were found failed their check, which only a bug can cause.
    Unverified,
}

/// What is known of a braid so far.
#[derive(Debug, Default)]
pub struct Findings {
    /// See [`growth::series`].
    pub growth: Vec<f64>,
    pub verdict: Option<Verdict>,
    /// If there is none when `complete`, the iteration did not settle.
    pub entropy: Option<f64>,
    pub complete: bool,
}

/// `found` can be read whenever this pauses.
pub async fn classify(meter: &Rc<Meter>, strands: usize, word: &[Letter], found: &RefCell<Findings>) {
    let series = growth::series(meter, strands, word).await;
    found.borrow_mut().growth = series;
    let shape = shape(meter, strands, word).await;
    let verdict = match &shape {
        Shape::Periodic(rotation) => Verdict::Periodic(*rotation),
        Shape::PseudoAnosov(_) => Verdict::PseudoAnosov,
        Shape::Reducible { orbit, by, .. } => {
            let circles = Vec::from_iter(orbit.starts.iter().map(|start| (start + 1, start + orbit.size)));
            let back = Vec::from_iter(by.iter().rev().map(|letter| -letter));
            let curves = moved(meter, Curves::circles(strands, &circles), &back).await;
            let invariant = moved(meter, curves.clone(), word).await == curves;
            if invariant { Verdict::Reducible(curves) } else { Verdict::Unverified }
        }
    };
    found.borrow_mut().verdict = Some(verdict);
    let entropy = entropy(meter, strands, shape).await;
    let mut found = found.borrow_mut();
    (found.entropy, found.complete) = (entropy, true);
}

async fn moved(meter: &Meter, mut curves: Curves, word: &[Letter]) -> Curves {
    for &letter in word {
        curves.apply(letter);
        let [a, b] = &curves.coordinates()[letter.unsigned_abs() as usize];
        meter.spend(15 + a.bits().max(b.bits()) / 128).await;
    }
    curves
}

/// The greatest entropy among the pieces, which are cut along round curves until none is reducible.
async fn entropy(meter: &Rc<Meter>, strands: usize, whole: Shape) -> Option<f64> {
    // With each piece, how many passes of the whole braid make one of its own.
    let (mut pieces, mut greatest) = (vec![(strands, whole, 1)], 0.0_f64);
    while let Some((strands, piece, period)) = pieces.pop() {
        match piece {
            Shape::Periodic(_) => {}
            Shape::PseudoAnosov(word) => {
                greatest = greatest.max(growth::entropy(meter, strands, &word).await? / period as f64);
            }
            Shape::Reducible { orbit, word, .. } => {
                let circles = orbit.starts.len();
                meter.spend(((word.len() + strands) * (circles + 1)) as u64 / 4).await;
                let parts = [(orbit.outside(strands, &word), period), (orbit.inside(strands, &word), period * circles)];
                for ((strands, word), period) in parts {
                    pieces.push((strands, shape(meter, strands, &word).await, period));
                }
            }
        }
    }
    Some(greatest)
}

/// The type of a braid x, with a conjugate that shows it.
enum Shape {
    Periodic(Rotation),
    /// `word` = by⁻¹·x·by permutes the circles.
    Reducible {
        orbit: Orbit,
        word: Vec<Letter>,
        by: Vec<Letter>,
    },
    /// A word of a conjugate on a sliding circuit.
    PseudoAnosov(Vec<Letter>),
}

async fn shape(meter: &Rc<Meter>, strands: usize, word: &[Letter]) -> Shape {
    if strands <= 2 || word.is_empty() {
        return Shape::Periodic(Rotation { epsilon: false, power: exponent_sum(word), order: 1 });
    }
    match NarrowBraids::new(strands) {
        Some(braids) => shape_in(&Metered::new(braids, meter.clone()), word).await,
        None => shape_in(&Metered::new(WideBraids::new(strands), meter.clone()), word).await,
    }
}

async fn shape_in<G: Garside>(g: &Metered<G>, word: &[Letter]) -> Shape {
    let x = normal_form(g, word).await;
    // A braid that leaves out a generator has two strands that never link, so it is periodic only if trivial.
    if let Some(orbit) = Orbit::of_split(g.atoms() + 1, word).filter(|_| x.inf() != 0 || x.sup() != 0) {
        return Shape::Reducible { orbit, word: word.to_vec(), by: Vec::new() };
    }
    let (top, mut path) = slide_to_circuit(g, x).await;
    if let Some(rotation) = rotation(g, &top, exponent_sum(word)).await {
        return Shape::Periodic(rotation);
    }
    let (orbit, conjugate) = match round_orbit(g, &top).await {
        Some(orbit) => (orbit, top),
        None if linking::rules_out_curves(&g.meter, g.atoms() + 1, word).await => {
            return Shape::PseudoAnosov(spelled(g, &top).await);
        }
        None => {
            let graph = RefCell::<Graph>::default();
            let mut explorer = Explorer::new(g, Summit::Sliding, top.clone(), &graph).await;
            loop {
                let Some(arrow) = explorer.next_arrow().await else {
                    return Shape::PseudoAnosov(spelled(g, &top).await);
                };
                let discovered = arrow.discovered.then(|| graph.borrow().elements.get(&**g, arrow.to));
                if let Some(conjugate) = discovered
                    && let Some(orbit) = round_orbit(g, &conjugate).await
                {
                    path.extend(graph.borrow().path_to(&**g, arrow.to));
                    break (orbit, conjugate);
                }
            }
        }
    };
    let mut by = Vec::new();
    for simple in &path {
        let before = by.len();
        g.spell(simple, &mut by);
        g.meter.reserve((by.len() - before) * 2 * size_of::<Letter>()).await;
        g.meter.spend((by.len() - before) as u64).await;
    }
    Shape::Reducible { orbit, word: spelled(g, &conjugate).await, by }
}

async fn spelled<G: Garside>(g: &Metered<G>, x: &Element<G::Simple>) -> Vec<Letter> {
    if let Some(word) = short_word(g, x, MAX_SPELLED).await {
        return word.into_letters();
    }
    loop {
        g.meter.halt(Stop::SearchTooLarge).await;
    }
}

/// If xⁿ or xⁿ⁻¹ is Δ^2k, then x is conjugate to δ^k or ε^k, as roots are unique up to conjugacy. x must be at the
/// summit, where a periodic braid has at most one factor (Lee and Lee).
async fn rotation<G: Garside>(g: &Metered<G>, x: &Element<G::Simple>, exponent_sum: i64) -> Option<Rotation> {
    let strands = g.atoms() + 1;
    for (epsilon, turn, letters) in [(false, strands, strands - 1), (true, strands - 1, strands)] {
        if x.factors().len() > 1 || exponent_sum % letters as i64 != 0 {
            continue;
        }
        let power = exponent_sum / letters as i64;
        let order = (1..turn).find(|&order| order as i64 * power % turn as i64 == 0).unwrap_or(turn);
        let mut product = Product::new(g);
        for _ in 0..order {
            product.push_element(x).await;
        }
        if product.finish().factors().is_empty() {
            return Some(Rotation { epsilon, power, order });
        }
    }
    None
}
