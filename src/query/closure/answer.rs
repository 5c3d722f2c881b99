//! The answer to `closure`, and its polynomials as text.

use std::fmt;

use serde::{Deserialize, Serialize, Serializer};

/// The answer to `closure`. A polynomial is `None` until it is worked out, and past a limit, which a warning names.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Closure {
    /// 1 for a knot.
    pub components: usize,
    /// The strands of each component, by where they start, from 1, in the order that it runs through them.
    pub cycles: Vec<Vec<usize>>,
    /// Positive crossings minus negative ones.
    pub writhe: i64,
    /// The linking number of each two components, with 0 on the diagonal.
    pub linking: Vec<Vec<i64>>,
    /// The coefficients from the lowest power up, with the powers symmetric about 0. Empty for zero.
    pub alexander: Option<Vec<Coefficient>>,
    pub jones: Option<Polynomial>,
    /// With `"burau": true`, the rows of the reduced Burau matrix.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub burau: Option<Vec<Vec<Polynomial>>>,
    /// With `"pd": true`, the planar diagram code: the four arcs at each crossing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pd: Option<Vec<[usize; 4]>>,
    /// Whether all that was asked for is here.
    pub complete: bool,
}

impl Closure {
    /// `alexander` with its powers.
    pub fn alexander_polynomial(&self) -> Option<Polynomial> {
        let coefficients = self.alexander.clone()?;
        Some(Polynomial { low: (1.0 - coefficients.len().max(1) as f64) / 2.0, coefficients })
    }
}

/// A Laurent polynomial in t. It displays as `−t⁻¹ + 3 − t`, or `−t¹ᐟ² − t⁵ᐟ²`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Polynomial {
    /// The lowest power: a whole number, or half of an odd one.
    #[serde(serialize_with = "whole_if_possible")]
    pub low: f64,
    /// Those of t^low, t^(low + 1) and so on. Empty for zero.
    pub coefficients: Vec<Coefficient>,
}

fn whole_if_possible<S: Serializer>(power: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    if power.fract() == 0.0 { serializer.serialize_i64(*power as i64) } else { serializer.serialize_f64(*power) }
}

/// An exact integer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Coefficient {
    /// Less than 2⁵³ in size.
    Small(i64),
    /// Any other, in decimal.
    Large(String),
}

impl fmt::Display for Coefficient {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Coefficient::Small(number) => number.fmt(out),
            Coefficient::Large(digits) => digits.fmt(out),
        }
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut signs = ["", "−"];
        for (step, coefficient) in self.coefficients.iter().enumerate() {
            let (text, halves) = (coefficient.to_string(), (2.0 * self.low) as i64 + 2 * step as i64);
            let digits = text.trim_start_matches('-');
            if digits == "0" {
                continue;
            }
            out.write_str(signs[usize::from(text.starts_with('-'))])?;
            signs = [" + ", " − "];
            if digits != "1" || halves == 0 {
                out.write_str(digits)?;
            }
            match halves {
                0 => {}
                2 => out.write_str("t")?,
                _ if halves % 2 == 0 => write!(out, "t{}", raised(halves / 2))?,
                _ => write!(out, "t{}ᐟ²", raised(halves))?,
            }
        }
        if signs[0].is_empty() { out.write_str("0") } else { Ok(()) }
    }
}

fn raised(number: i64) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    number.to_string().chars().map(|sign| sign.to_digit(10).map_or('⁻', |digit| DIGITS[digit as usize])).collect()
}
