//! Words whose letters fall into sets that commute with each other, as those of a split link do. The parts slide past
//! one another in every sweep, so each is normalised alone, and their factors are then dealt out side by side.

use super::{Element, Garside, Metered, Product};
use crate::algebra::word::Letter;

/// Parts are worth finding in a word with so many letters for each generator that it uses.
const LONG: usize = 64;

/// The left-canonical form of a word.
pub async fn normal_form<G: Garside>(g: &Metered<G>, word: &[Letter]) -> Element<G::Simple> {
    let commute = |a, b| g.plainly_commutes(&g.atom(g.atom_of(a)), g.atom_of(b));
    let parts = commuting_parts(word, g.generators(), &commute);
    let mut product = Product::new(g);
    if parts.is_empty() {
        product.push_word(word).await;
    } else {
        Box::pin(push_parts(g, &mut product, parts)).await;
    }
    product.finish()
}

/// Each part is n⁻¹·p, with n and p in its own subgroup. The forms of all the n, and of all the p, multiply factor by
/// factor, counted from the middle of the fraction.
async fn push_parts<G: Garside>(g: &Metered<G>, product: &mut Product<'_, G>, parts: Vec<Vec<Letter>>) {
    let (mut forms, mut low, mut high) = (Vec::new(), 0, 0);
    for part in parts {
        let mut form = Product::new(g);
        form.push_word(&part).await;
        let form = form.finish();
        (low, high) = (low.min(form.inf()), high.max(form.sup()));
        forms.push(form);
    }
    for level in low..high {
        // No part holds a Δ, so inf ≤ 0 ≤ sup, and the factors below level 0 are the complements of those of n.
        let mut side_by_side = g.identity().clone();
        for form in forms.iter().filter(|form| (form.inf()..form.sup()).contains(&level)) {
            g.step().await;
            let mut factor = form.factors()[(level - form.inf()) as usize].clone();
            if level < 0 {
                g.tau(&mut factor, -level);
                factor = g.left_complement(&factor);
            }
            side_by_side = g.product(&side_by_side, &factor);
        }
        if level < 0 { product.push_inverse(&side_by_side).await } else { product.push(side_by_side).await }
    }
}

/// The subwords in each set of generators that commutes with all the others; none if the word is short or in one piece.
fn commuting_parts(word: &[Letter], generators: usize, commute: &dyn Fn(Letter, Letter) -> bool) -> Vec<Vec<Letter>> {
    if word.len() < 4 * LONG {
        return Vec::new();
    }
    let (mut part_of, mut used) = (vec![usize::MAX; generators + 1], Vec::new());
    for letter in word.iter().map(|letter| letter.abs()) {
        if std::mem::replace(&mut part_of[letter as usize], 0) != 0 {
            used.push(letter);
            if used.len() == generators || used.len() * LONG > word.len() {
                return Vec::new();
            }
        }
    }
    let mut parts = 0;
    while let Some(first) = used.pop() {
        let mut reached = vec![first];
        while let Some(a) = reached.pop() {
            part_of[a as usize] = parts;
            reached.extend(used.extract_if(.., |b| !commute(a, *b)));
        }
        parts += 1;
    }
    if parts < 2 {
        return Vec::new();
    }
    let mut subwords = vec![Vec::new(); parts];
    word.iter().for_each(|&letter| subwords[part_of[letter.unsigned_abs() as usize]].push(letter));
    subwords
}
