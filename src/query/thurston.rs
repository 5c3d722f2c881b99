//! The op `thurston`.

use std::cell::RefCell;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Error;
use super::answer::Body;
use super::input::Input;
use super::task::Task;
use crate::algebra::dynamics::thurston::{Findings, Verdict, classify};
use crate::algebra::meter::Meter;

/// The answer to `thurston`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Thurston {
    /// `None` until it is known.
    #[serde(rename = "type")]
    pub kind: Option<ThurstonType>,
    /// The natural logarithm of the dilatation; for a reducible braid, the greatest among its pieces. `None` until it
    /// is known, or if the iteration did not settle.
    pub entropy: Option<f64>,
    /// `None` without an entropy, or if it is too large for a float.
    pub dilatation: Option<f64>,
    /// Only for a periodic braid.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rotation: Option<Rotation>,
    /// Only for a reducible braid: Dynnikov's `[a, b]` at each puncture, in decimal, of curves that the word preserves.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub curves: Vec<[String; 2]>,
    /// The natural logarithm of how much curves that fill the disc have grown after 0, 1, … passes, up to 20.
    pub growth: Vec<f64>,
    pub complete: bool,
}

/// The Nielsen–Thurston type. A periodic braid is never called reducible.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ThurstonType {
    /// Some power is central.
    Periodic,
    /// It permutes a family of disjoint essential curves.
    Reducible,
    /// It stretches every essential curve exponentially.
    PseudoAnosov,
}

/// A periodic braid is conjugate to `root` to the `power`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rotation {
    pub root: TwistRoot,
    pub power: i64,
    /// The order modulo the centre.
    pub order: usize,
}

/// A root of the full twist Δ².
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TwistRoot {
    /// δ = σ₁…σₙ₋₁, an nth root.
    Delta,
    /// ε = δσ₁, an (n − 1)th root.
    Epsilon,
}

pub fn start(Input { group, words, .. }: Input, meter: Rc<Meter>) -> Result<Task, Error> {
    let Some(strands) = group.strands() else {
        return Err(Error::new("Only braids have a Nielsen–Thurston type.").with_hint("Give a number of strands."));
    };
    let found = Rc::new(RefCell::default());
    let so_far = Rc::clone(&found);
    let work = async move { classify(&meter, strands, &words[0], &found).await };
    Ok(Task::new(work, move |warnings| report(&so_far.borrow(), warnings)))
}

fn report(found: &Findings, warnings: &mut Vec<String>) -> Result<Body, Error> {
    let mut answer = Thurston {
        entropy: found.entropy,
        dilatation: found.entropy.map(f64::exp).filter(|dilatation| dilatation.is_finite()),
        growth: found.growth.clone(),
        complete: found.complete,
        ..Thurston::default()
    };
    answer.kind = match &found.verdict {
        None => None,
        Some(Verdict::Periodic(rotation)) => {
            let root = if rotation.epsilon { TwistRoot::Epsilon } else { TwistRoot::Delta };
            answer.rotation = Some(Rotation { root, power: rotation.power, order: rotation.order });
            Some(ThurstonType::Periodic)
        }
        Some(Verdict::Reducible(curves)) => {
            answer.curves = curves.coordinates().iter().map(|[a, b]| [a.to_string(), b.to_string()]).collect();
            Some(ThurstonType::Reducible)
        }
        Some(Verdict::PseudoAnosov) => Some(ThurstonType::PseudoAnosov),
        Some(Verdict::Unverified) => {
            return Err(Error::new("The curves that were found failed their check.")
                .with_hint("This is a bug in Braidscope. Please report it with the word."));
        }
    };
    if found.complete && found.entropy.is_none() {
        warnings.push("The growth of curves did not settle, so there is no entropy. The type is exact.".into());
    }
    Ok(Body::Thurston(answer))
}
