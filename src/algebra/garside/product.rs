//! The word algorithm: a product that stays canonical while it is multiplied on the right.
//!
//! The power of Δ is kept at the right end, where a new factor passes it by one τ. A Δ that forms during a sweep
//! leaves by the right end too, so neither it nor an inverse letter has to cross the whole word.
//!
//! Where sweeps stay long, as in σ₁^k σ₃^k, the product so far is set aside as a run and a new one begins. Runs of like
//! length are multiplied as in a merge sort, through `blocks` if the sweeps between them are long too.

use super::element::left_weight_at;
use super::{Element, Garside, Metered, blocks};
use crate::algebra::meter::{Count, MAX_ELEMENT_BYTES, Stop};
use crate::algebra::word::Letter;

/// The pair steps that a sweep may take on average, and how many more in all, before sweeps count as long.
const USUAL_SWEEP: isize = 16;
const MOST_STRAIN: isize = 2048;
/// Blocks gain nothing on a form with fewer factors.
const SHORT_FORM: usize = 48;

/// x₁…x_r·Δ^power, with the factors left-weighted, and none 1 or Δ.
pub struct Product<'g, G: Garside> {
    g: &'g Metered<G>,
    factors: Vec<G::Simple>,
    power: i64,
    max_factors: usize,
    /// The pair steps taken beyond [`USUAL_SWEEP`] for each sweep.
    strain: isize,
}

impl<'g, G: Garside> Product<'g, G> {
    pub fn new(g: &'g Metered<G>) -> Self {
        Product { g, factors: Vec::new(), power: 0, max_factors: MAX_ELEMENT_BYTES / g.simple_bytes(), strain: 0 }
    }

    /// Multiplies by a simple element, sweeping left as far as the first pair that does not change.
    pub async fn push(&mut self, mut s: G::Simple) {
        let g = self.g;
        if s == *g.identity() {
            return;
        }
        while self.factors.len() >= self.max_factors {
            g.meter.halt(Stop::ElementTooLarge).await;
        }
        g.tau(&mut s, -self.power);
        let mut at = self.factors.len();
        self.factors.push(s);
        loop {
            g.step().await;
            if self.factors[at] == *g.delta() {
                self.release_delta(at);
                break;
            }
            if at == 0 || !left_weight_at(&**g, &mut self.factors, at) {
                break;
            }
            at -= 1;
        }
        self.strain = (self.strain + (self.factors.len() - at) as isize - USUAL_SWEEP).max(-MOST_STRAIN);
        if self.factors.last() == Some(g.identity()) {
            self.factors.pop();
        }
    }

    /// Δ·y = τ⁻¹(y)·Δ, for the factors y that the sweep has passed.
    #[inline]
    fn release_delta(&mut self, at: usize) {
        self.factors.remove(at);
        for factor in &mut self.factors[at..] {
            self.g.tau(factor, -1);
        }
        self.power += 1;
    }

    /// Multiplies by s⁻¹ = ∂s·Δ⁻¹.
    pub async fn push_inverse(&mut self, s: &G::Simple) {
        if s != self.g.identity() {
            self.push(self.g.complement(s)).await;
            self.power -= 1;
        }
    }

    pub async fn push_element(&mut self, x: &Element<G::Simple>) {
        self.power += x.inf();
        self.push_canonical(x.factors()).await;
    }

    async fn push_canonical(&mut self, factors: &[G::Simple]) {
        let mut blocks_may_help = true;
        self.strain = 0;
        for (done, factor) in factors.iter().enumerate() {
            let rest = &factors[done..];
            let strained = self.strain > MOST_STRAIN / 4 + 2 * self.factors.len() as isize;
            if strained && blocks_may_help && rest.len().min(self.factors.len()) >= SHORT_FORM {
                if Box::pin(self.push_blocks(rest)).await {
                    break;
                }
                blocks_may_help = false;
            }
            self.push(factor.clone()).await;
        }
        self.strain = 0;
    }

    /// Multiplies by canonical factors all at once, unless too little repeats.
    async fn push_blocks(&mut self, right: &[G::Simple]) -> bool {
        let g = self.g;
        self.twist(self.power);
        let product = blocks::multiply(g, &self.factors, right).await;
        let found = product.is_some();
        if let Some((factors, inf)) = product {
            (self.factors, self.power) = (factors, self.power + inf);
        }
        self.twist(-self.power);
        while self.factors.len() > self.max_factors {
            g.meter.halt(Stop::ElementTooLarge).await;
        }
        found
    }

    fn twist(&mut self, power: i64) {
        self.g.charge_pass(self.factors.len());
        self.factors.iter_mut().for_each(|factor| self.g.tau(factor, power));
    }

    pub async fn push_word(&mut self, word: &[Letter]) {
        let (mut done, mut runs) = (0, Vec::new());
        while done < word.len() {
            let (numerator, denominator, letters) = leading_fraction(&**self.g, &word[done..]);
            self.g.meter.charge(letters as u64);
            self.push(numerator).await;
            self.push_inverse(&denominator).await;
            done += letters;
            self.g.meter.report(Count::Letters(done));
            if self.is_run_over(&runs, done == word.len()) {
                Box::pin(self.end_run(&mut runs, done == word.len())).await;
            }
        }
    }

    /// Multiplies by any simple elements in turn.
    pub async fn push_simples(&mut self, simples: Vec<G::Simple>) {
        let (mut left, mut runs) = (simples.len(), Vec::new());
        for s in simples {
            self.push(s).await;
            left -= 1;
            if self.is_run_over(&runs, left == 0) {
                Box::pin(self.end_run(&mut runs, left == 0)).await;
            }
        }
    }

    #[inline(always)]
    fn is_run_over(&self, runs: &[Self], last: bool) -> bool {
        if last { !runs.is_empty() } else { self.strain > MOST_STRAIN }
    }

    /// Takes in the earlier runs that are not much longer, and joins them on the stack. The last run takes in all.
    async fn end_run(&mut self, runs: &mut Vec<Self>, last: bool) {
        while let Some(earlier) = runs.pop_if(|run| last || 2 * run.factors.len() <= 3 * self.factors.len()) {
            let later = std::mem::replace(self, earlier);
            self.push_canonical(&later.factors).await;
            self.power += later.power;
        }
        if !last {
            runs.push(std::mem::replace(self, Product::new(self.g)));
        }
    }

    pub fn finish(mut self) -> Element<G::Simple> {
        self.twist(self.power);
        Element::from_canonical(self.power, self.factors)
    }
}

/// Reads as many letters as plainly make p·q⁻¹ with p and q simple, so that two sweeps serve them all.
/// Returns p, q and the number of letters, which is at least one.
#[inline]
fn leading_fraction<G: Garside>(g: &G, word: &[Letter]) -> (G::Simple, G::Simple, usize) {
    let (mut p, mut q) = (g.identity().clone(), g.identity().clone());
    let mut letters = 0;
    for &letter in word {
        let atom = g.atom_of(letter);
        let fits = if letter < 0 {
            g.try_prepend(&mut q, atom)
        } else {
            g.plainly_commutes(&q, atom) && g.try_append(&mut p, atom)
        };
        if !fits {
            break;
        }
        letters += 1;
    }
    (p, q, letters)
}
