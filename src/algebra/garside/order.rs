//! The prefix order, in which a ≼ b when a⁻¹·b is positive. It makes the whole group a lattice, and multiplying on the
//! left keeps it; so a ∧ b = a·(1 ∧ a⁻¹b) and a ∨ b = a·(1 ∨ a⁻¹b), and each bracket is half of a reduced fraction.

use super::product::Product;
use super::{Element, Garside, Metered, normal_form, right_form};
use crate::algebra::word::{Letter, Word};

/// The greatest common prefix. Where a⁻¹b = n⁻¹·p, and n and p share no prefix, it is a·n⁻¹.
pub async fn gcd<G: Garside>(g: &Metered<G>, a: &[Letter], b: &[Letter]) -> Element<G::Simple> {
    let (inf, mut factors) = normal_form(g, &quotient_word(a, b)).await.into_parts();
    factors.truncate(inverted(inf, factors.len()));
    product(g, &[&normal_form(g, a).await, &Element::from_canonical(inf.min(0), factors)]).await
}

/// The least common multiple. Where a⁻¹b = p·n⁻¹, and p and n share no suffix, it is a·p.
pub async fn lcm<G: Garside>(g: &Metered<G>, a: &[Letter], b: &[Letter]) -> Element<G::Simple> {
    let (inf, mut factors) = right_form(g, &quotient_word(a, b)).await;
    factors.truncate(factors.len() - inverted(inf, factors.len()));
    let mut multiple = Product::new(g);
    multiple.push_word(a).await;
    multiple.push_simples(factors).await;
    multiple.push_element(&Element::from_canonical(inf.max(0), Vec::new())).await;
    multiple.finish()
}

/// The product of the elements, from left to right.
pub async fn product<G: Garside>(g: &Metered<G>, elements: &[&Element<G::Simple>]) -> Element<G::Simple> {
    let mut product = Product::new(g);
    for element in elements {
        product.push_element(element).await;
    }
    product.finish()
}

/// How many of the factors next to Δ^inf belong to the negative half of the fraction: one for each Δ⁻¹.
fn inverted(inf: i64, factors: usize) -> usize {
    (-inf).clamp(0, factors as i64) as usize
}

fn quotient_word(a: &[Letter], b: &[Letter]) -> Word {
    a.iter().rev().map(|letter| -letter).chain(b.iter().copied()).collect()
}
