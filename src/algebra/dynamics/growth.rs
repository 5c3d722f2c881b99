//! How fast a braid stretches curves. Two systems are stirred: the circles round punctures 1 2, 3 4, … and those round
//! 2 3, 4 5, …. Together they fill the disc, so no stretching escapes them. A pseudo-Anosov braid stretches every curve
//! alike, so the first system is enough for its entropy.
//!
//! Each pass of the word is exact, since floating point would lose thin strands that later letters multiply. Low bits
//! are dropped only between passes, and only 64 bits below the most that a pass has been seen to stretch.

use std::f64::consts::LN_2;
use std::ops::{AddAssign, ShrAssign, SubAssign};

use num_bigint::BigInt;

use super::curves::twist;
use crate::algebra::meter::Meter;
use crate::algebra::word::Letter;

/// The most passes in a series, and about the most letters.
const SERIES: (usize, usize) = (20, 10_000);
/// The most passes in search of the entropy, and about the most letters.
const SEARCH: (usize, usize) = (200_000, 50_000_000);
/// How little the shape and the rate must change in a pass to count as settled.
const SETTLED: f64 = 1e-11;

/// The logarithm of how much the sum of the absolute coordinates has grown after 0, 1, 2, … passes.
pub async fn series(meter: &Meter, strands: usize, word: &[Letter]) -> Vec<f64> {
    let passes = (SERIES.1 / word.len().max(1)).clamp(1, SERIES.0);
    let mut series = vec![0.0];
    let mut watch = |pass: usize, rate: f64, _: f64| {
        series.truncate(pass + 1);
        series.push(series[pass] + rate);
        pass + 1 < passes
    };
    stir(meter, strands, word, 2, &mut watch).await;
    series
}

/// The entropy of a pseudo-Anosov braid: the rate at which it stretches the shape that all curves tend to. `None` if
/// they do not settle.
pub async fn entropy(meter: &Meter, strands: usize, word: &[Letter]) -> Option<f64> {
    let passes = (SEARCH.1 / (word.len() + strands)).clamp(50, SEARCH.0);
    let (mut last, mut settled) = (0.0, false);
    let mut watch = |pass: usize, rate: f64, change: f64| {
        settled = pass > 0 && rate > 0.0 && change < SETTLED && (rate - last).abs() < SETTLED * rate.max(1.0);
        last = rate;
        !settled && pass < passes
    };
    stir(meter, strands, word, 1, &mut watch).await;
    settled.then_some(last)
}

/// Is told the number of a pass, the logarithm of its stretch and how far the shape moved, and says whether to go on.
/// The passes may start again from 0.
type Watch<'a> = &'a mut dyn FnMut(usize, f64, f64) -> bool;

async fn stir(meter: &Meter, strands: usize, word: &[Letter], systems: usize, watch: Watch<'_>) {
    if stir_in::<i128>(meter, strands, word, systems, watch).await.is_none() {
        stir_in::<BigInt>(meter, strands, word, systems, watch).await;
    }
}

/// `None` if the numbers outgrow their type.
async fn stir_in<T: Whole>(
    meter: &Meter,
    strands: usize,
    word: &[Letter],
    systems: usize,
    watch: Watch<'_>,
) -> Option<()> {
    let mut pairs = vec![[T::default(), T::default()]; 2 * strands];
    for left in 0..strands - 1 {
        let first = left % 2 * strands + left;
        (pairs[first][1], pairs[first + 1][1]) = (T::from(-1), T::from(1));
    }
    pairs.truncate(systems * strands);
    let mut shape = vec![0.0; 2 * pairs.len()];
    let (mut bits, mut size, _) = measure(&pairs, &mut shape);
    let mut stretch = 0;
    for pass in 0.. {
        for &letter in word {
            let (mut most, right) = (0, letter.unsigned_abs() as usize);
            for system in pairs.chunks_exact_mut(strands) {
                twist(system, letter);
                most = most.max(T::most_bits(system[right - 1..=right].as_flattened()));
            }
            if most > T::ROOM {
                return None;
            }
            meter.spend(T::COST + most / 64).await;
        }
        meter.spend(strands as u64 * (T::COST + bits / 64)).await;
        let (new_bits, new_size, change) = measure(&pairs, &mut shape);
        if !watch(pass, (new_size / size).ln() + (new_bits as f64 - bits as f64) * LN_2, change) {
            break;
        }
        stretch = stretch.max(new_bits.saturating_sub(bits));
        (bits, size) = (new_bits.min(64 + stretch), new_size);
        pairs.as_flattened_mut().iter_mut().for_each(|x| *x >>= new_bits - bits);
    }
    Some(())
}

/// Sets `shape` to the coordinates, scaled to an absolute sum of 1. Returns the bits of the largest, their absolute sum
/// over 2^bits, and how far `shape` moved.
fn measure<T: Whole>(pairs: &[[T; 2]], shape: &mut [f64]) -> (u64, f64, f64) {
    let bits = T::most_bits(pairs.as_flattened());
    let shift = bits.saturating_sub(62);
    let tops = || pairs.as_flattened().iter().map(|x| x.top(shift) as f64);
    let sum = tops().map(f64::abs).sum::<f64>().max(1.0);
    let scale = sum.recip();
    let moves = tops().zip(shape).map(|(top, old)| (top * scale - std::mem::replace(old, top * scale)).abs());
    (bits, sum / (1u64 << (bits - shift)) as f64, moves.sum())
}

trait Whole:
    Clone + Default + PartialOrd + From<i8> + ShrAssign<u64> + for<'a> AddAssign<&'a Self> + for<'a> SubAssign<&'a Self>
{
    /// The most bits at which one more letter is safe.
    const ROOM: u64;
    /// What a letter costs on small numbers, in the units of the meter.
    const COST: u64;

    /// The bits of the largest absolute value.
    fn most_bits(numbers: &[Self]) -> u64;
    /// The number without its lowest `shift` bits, which must leave at most 62.
    fn top(&self, shift: u64) -> i64;
}

impl Whole for i128 {
    const ROOM: u64 = 123;
    const COST: u64 = 2;

    fn most_bits(numbers: &[Self]) -> u64 {
        u64::from(128 - numbers.iter().fold(0, |all, x| all | x.unsigned_abs()).leading_zeros())
    }

    fn top(&self, shift: u64) -> i64 {
        (self >> shift) as i64
    }
}

impl Whole for BigInt {
    const ROOM: u64 = u64::MAX;
    const COST: u64 = 30;

    fn most_bits(numbers: &[Self]) -> u64 {
        numbers.iter().map(BigInt::bits).fold(0, u64::max)
    }

    fn top(&self, shift: u64) -> i64 {
        i64::try_from(self >> shift).expect("at most 62 bits are left")
    }
}
