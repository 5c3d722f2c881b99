//! A quick proof that a braid is pseudo-Anosov. A pure power of a reducible braid keeps a curve, so each strand outside
//! the curve links all those inside alike; and in a pure power of a periodic braid all strands link alike. If no set of
//! strands is linked alike by all the others, the braid is neither. If one is, nothing follows.

use crate::algebra::meter::Meter;
use crate::algebra::word::Letter;

/// Whether every set of at least two strands, but not all, has a strand outside that links two of its members unequally.
/// There must be at least three strands.
pub async fn rules_out_curves(meter: &Meter, strands: usize, word: &[Letter]) -> bool {
    meter.spend((word.len() + strands * strands) as u64 / 2).await;
    let linking = mean_crossings(strands, word);
    let tells_apart = |by: usize, a: usize, b: usize| linking[by * strands + a] != linking[by * strands + b];

    // The least such set that holds the strands 0 and `second`.
    for second in 1..strands {
        let (mut inside, mut outside) = (vec![second], Vec::from_iter((1..strands).filter(|&other| other != second)));
        while !outside.is_empty() {
            let Some(member) = inside.pop() else { return false };
            meter.spend(outside.len() as u64 / 4 + 1).await;
            inside.extend(outside.extract_if(.., |by| tells_apart(*by, 0, member)));
        }
    }
    // Any set without strand 0 stays within one part, however often a strand outside a part splits it.
    let mut parts = vec![Vec::from_iter(1..strands)];
    while let Some(mut part) = parts.pop() {
        meter.spend((part.len() * strands) as u64 / 8 + 1).await;
        let first = part[0];
        let splits = |&by: &usize| part.binary_search(&by).is_err() && part.iter().any(|&b| tells_apart(by, first, b));
        let Some(by) = (0..strands).find(splits) else { return false };
        let unlike = Vec::from_iter(part.extract_if(.., |other| tells_apart(by, first, *other)));
        parts.extend([part, unlike].into_iter().filter(|part| part.len() > 1));
    }
    true
}

/// For each two strands, their signed crossings in a pure power, divided by that power. Division rounds equal fractions
/// to equal floats, so strands are never told apart wrongly.
fn mean_crossings(strands: usize, word: &[Letter]) -> Vec<f64> {
    let (mut at, mut crossings) = (Vec::from_iter(0..strands), vec![0.0; strands * strands]);
    for &letter in word {
        let right = letter.unsigned_abs() as usize;
        at.swap(right - 1, right);
        crossings[at[right - 1] * strands + at[right]] += f64::from(letter.signum());
        crossings[at[right] * strands + at[right - 1]] += f64::from(letter.signum());
    }
    let (mut seen, mut orbit) = (vec![false; crossings.len()], Vec::new());
    for mut pair in 0..crossings.len() {
        while !std::mem::replace(&mut seen[pair], true) {
            orbit.push(pair);
            pair = at[pair / strands] * strands + at[pair % strands];
        }
        let mean = orbit.iter().map(|&pair| crossings[pair]).sum::<f64>() / orbit.len() as f64;
        orbit.drain(..).for_each(|pair| crossings[pair] = mean);
    }
    crossings
}

#[cfg(test)]
mod tests {
    use std::pin::pin;

    use super::*;

    fn ruled_out(strands: usize, word: &[Letter]) -> bool {
        let meter = Meter::new(0);
        meter.run(pin!(rules_out_curves(&meter, strands, word)), u64::MAX).unwrap()
    }

    #[test]
    fn the_search_agrees_with_trying_every_set_in_a_pure_power() {
        let (mut random, mut proofs) = (fastrand::Rng::with_seed(1), 0);
        for strands in (3..=6).cycle().take(200) {
            let word = Vec::from_iter((0..12).map(|_| random.i32(1..strands as i32) * [1, -1][random.usize(..2)]));
            let linking = mean_crossings(strands, &word.repeat(60));
            let is_alike = |set: u32| {
                let (inside, outside): (Vec<_>, Vec<_>) = (0..strands).partition(|strand| set >> strand & 1 == 1);
                let alike = |by| inside.iter().all(|a| linking[by * strands + a] == linking[by * strands + inside[0]]);
                inside.len() > 1 && outside.into_iter().all(alike)
            };
            let expected = !(0..(1 << strands) - 1).any(is_alike);
            assert_eq!(ruled_out(strands, &word), expected, "{word:?}");
            proofs += usize::from(expected);
        }
        assert!((20..180).contains(&proofs), "{proofs}");
    }

    #[test]
    fn a_rotation_with_one_crossing_changed_keeps_no_curve() {
        assert!(ruled_out(30, &Vec::from_iter((1..29).chain([-29]))));
        assert!(!ruled_out(30, &Vec::from_iter(1..30)));
        assert!(!ruled_out(4, &[-2, 3, 2, 1, 3, 2, 1, 1, 1, -3, 2]));
    }
}
