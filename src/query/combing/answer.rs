//! What `comb` and `comb-equal` answer. A letter of a strand's factor is its first index, negative for an inverse.
//! Places count from 0. They and the lengths are decimal strings, since they can pass 2⁵³.

use serde::{Deserialize, Serialize};

use crate::algebra::combing::Loop;

/// The answer to `comb`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Combing {
    /// The length of each strand's reduced factor.
    pub lengths: Vec<String>,
    /// The reduced factors, if they have at most 10,000 letters in all.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub factors: Option<Vec<Vec<i32>>>,
    /// The length m of the word in the A_{i,j}.
    pub letters: usize,
    /// The number of symbols in each strand's straight-line program.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sizes: Vec<usize>,
    /// The paper's bound on each size, 19(2g + p + n)m.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bound: Option<u64>,
    /// Each strand's rules, if the query says `"program": true`. The first spells the factor.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub programs: Option<Vec<Vec<ProgramRule>>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub slice: Option<FactorSlice>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub steps: Option<CombingSteps>,
    /// False only on a closed surface, at the limit.
    pub complete: bool,
}

/// The paper's X_{letter,depth}: `letter` conjugated by the last `depth` loops of earlier strands. The root has 0 and 0.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ProgramRule {
    pub letter: i32,
    pub depth: usize,
    pub body: Vec<ProgramSymbol>,
    /// How many letters it spells before any cancel.
    pub length: String,
}

/// A member of a rule's right-hand side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ProgramSymbol {
    Letter(i32),
    /// The index of a later rule.
    Rule(usize),
}

/// The letters of a reduced factor from the place `from` on. They are fewer than were asked for if it ends sooner.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FactorSlice {
    pub strand: usize,
    pub from: String,
    pub letters: Vec<i32>,
}

/// Plain combing, as changes to a word of triples `[i, j, ±1]`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CombingSteps {
    pub start: Vec<[i32; 3]>,
    pub events: Vec<CombingEvent>,
    /// Whether the last event leaves the word combed.
    pub complete: bool,
}

/// The letters at `at` and `at + 1` give way to `put`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CombingEvent {
    pub at: usize,
    /// Such as `PR3` or `ER1′`; `None` where the two letters cancel.
    pub relation: Option<String>,
    /// The second letter, and then the conjugate of the first by it.
    pub put: Vec<[i32; 3]>,
}

impl CombingEvent {
    pub(crate) fn apply(&self, word: &mut Vec<Loop>) {
        word.splice(self.at..self.at + 2, super::loops(&self.put));
    }
}

/// The answer to `comb-equal`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CombingEquality {
    /// `None` only on a closed surface, at the limit.
    pub equal: Option<bool>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub difference: Option<CombingDifference>,
    pub complete: bool,
}

/// The first strand whose two factors differ, and the first place where they do.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CombingDifference {
    pub strand: usize,
    /// Counted from 0, in decimal.
    pub place: String,
    /// The place where `word` and `other` start.
    pub from: String,
    /// The letters round `place` in the first braid's factor.
    pub word: Vec<i32>,
    pub other: Vec<i32>,
    /// Of the two factors.
    pub lengths: [String; 2],
}
