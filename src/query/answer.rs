//! What a query answers, as plain data that serialises to the JSON of the interface.

use serde::{Deserialize, Serialize};

use super::Error;
pub use super::centralizer::{Centrality, Centralizer};
pub use super::closure::answer::{Closure, Coefficient, Polynomial};
pub use super::combing::answer::{
    Combing, CombingDifference, CombingEquality, CombingEvent, CombingSteps, FactorSlice, ProgramRule, ProgramSymbol,
};
pub use super::compare::{Comparison, HandleStep, Order};
pub use super::cosets::answer::{
    Abelianisation, CosetCause, CosetEvent, CosetEventKind, CosetWord, Cosets, SubgroupPresentation,
};
pub use super::diagram::{RankedGraph, WordDiagram};
pub use super::facts::{CentralElement, GroupComponent, GroupFacts, Parabolic};
pub use super::monoid::{Division, FundamentalForm, NoMultiple};
pub use super::order::{Bound, StandardForm};
pub use super::settle::{Settling, SettlingEvent, SettlingStep};
pub use super::thurston::{Rotation, Thurston, ThurstonType, TwistRoot};
pub use crate::algebra::monoid::division::{DivisionEvent, DivisionStep};

/// The answer to a query. `try_into` takes out the struct that belongs to its op.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Answer {
    #[serde(flatten)]
    pub body: Body,
    /// Other readings of ambiguous text, and whatever had to be left out of the answer.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

macro_rules! bodies {
    ($($op:ident($answer:ident)),*) => {
        /// What an [`Answer`] holds, by the op that was asked.
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[serde(untagged)]
        #[non_exhaustive]
        pub enum Body {
            $($op($answer)),*
        }

        $(impl TryFrom<Answer> for $answer {
            type Error = Error;

            fn try_from(answer: Answer) -> Result<Self, Error> {
                match answer.body {
                    Body::$op(body) => Ok(body),
                    _ => Err(Error::new("The answer belongs to another op.")),
                }
            }
        })*
    };
}

bodies!(
    Parse(ParsedWord),
    NormalForm(NormalForm),
    Equal(Equality),
    Bound(Bound),
    Compare(Comparison),
    StandardForm(StandardForm),
    FundamentalForm(FundamentalForm),
    Divide(Division),
    NoMultiple(NoMultiple),
    Diagram(WordDiagram),
    Group(GroupFacts),
    Central(Centrality),
    Thurston(Thurston),
    Centralizer(Centralizer),
    Closure(Closure),
    Comb(Combing),
    CombEqual(CombingEquality),
    Cosets(Cosets),
    Trace(Trace),
    Settle(Settling),
    SummitSet(SummitSet),
    Conjugate(Conjugacy)
);

/// The answer to `parse`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ParsedWord {
    /// `None` outside the braid groups.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub strands: Option<usize>,
    /// The letters, with powers expanded and nothing cancelled.
    pub word: Vec<i32>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub alternatives: Vec<Alternative>,
}

/// Another reading of ambiguous text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Alternative {
    pub message: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub strands: Option<usize>,
    pub word: Vec<i32>,
}

/// The answer to `equal`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Equality {
    pub equal: bool,
}

/// Δ^inf times the factors, each spelled as its lexicographically least word, none trivial or Δ.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Form {
    pub inf: i64,
    pub factors: Vec<Vec<i32>>,
}

/// The answer to `normal-form`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct NormalForm {
    /// The power of Δ, which stands at the right in a right form.
    pub inf: i64,
    /// Spelled as in a [`Form`].
    pub factors: Vec<Vec<i32>>,
    /// Each factor's starting and finishing set, if the query says `"sets": true`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sets: Vec<FactorSets>,
    /// The same element as a short word, if the query says `"short": true`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub short_word: Option<Vec<i32>>,
}

/// The generators that a simple element can start with, and finish with.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FactorSets {
    pub starting: Vec<i32>,
    pub finishing: Vec<i32>,
}

/// The answer to `trace`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trace {
    /// The distinct forms from the word's own on; with `"window": [from, count]`, only those.
    pub steps: Vec<Form>,
    /// For each listed step x, the word c for which c⁻¹·x·c is the next step.
    pub conjugators: Vec<Vec<i32>>,
    /// The index of the first listed step.
    pub from: usize,
    /// `[inf, sup]` of every step, listed or not.
    pub levels: Vec<[i64; 2]>,
    /// The index of the step that follows the last; `None` until the trace closes.
    pub cycle_start: Option<usize>,
    /// Whether the trace has closed.
    pub complete: bool,
}

/// The answer to `summit-set`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SummitSet {
    /// How many elements there are; a lower bound unless `complete`.
    pub size: usize,
    /// `None` while the search is still climbing to the summit.
    pub inf: Option<i64>,
    pub sup: Option<i64>,
    /// Whether the search found the whole set.
    pub complete: bool,
    /// All of them, if there are no more than the query's `list`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub elements: Option<Vec<Form>>,
    /// With `"graph": N`, the first N elements found and the arrows among them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub graph: Option<SummitGraph>,
}

/// Elements of a summit set, and the minimal simple conjugators between them. A whole set is sorted by its forms, so
/// it is the same for every conjugate; a part of one is in the order found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SummitGraph {
    pub nodes: Vec<SummitNode>,
    pub arrows: Vec<Arrow>,
    /// The node that the search began at: the word itself if `holds_word`, and else the one that sliding takes it to.
    pub start: usize,
    pub holds_word: bool,
    /// Entry k counts the elements found within k arrows of `start`, whether or not they are among the nodes.
    pub growth: Vec<usize>,
}

/// One element of a summit set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SummitNode {
    pub form: Form,
    /// Whether cycling returns to this element.
    pub on_cycle: bool,
    /// Whether its preferred prefix is trivial, so that it stays in canonical form as it is cycled.
    pub rigid: bool,
    /// The smallest of the four sets that holds it.
    pub smallest: super::Kind,
    /// The node of its conjugate by Δ, if that is among the nodes.
    pub tau: Option<usize>,
    pub cycling: OrbitPlace,
    pub sliding: OrbitPlace,
}

/// Where an element stands under cycling, or under sliding.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct OrbitPlace {
    /// Elements that run into the same cycle share this number, which counts from 0 in the order of the nodes.
    pub orbit: usize,
    /// How many moves bring it to that cycle.
    pub depth: usize,
    /// The node of its image, if that is among the nodes.
    pub next: Option<usize>,
}

/// `by`⁻¹ · `from` · `by` = `to`, where `from` and `to` index the nodes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub by: Vec<i32>,
}

/// The answer to `conjugate`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Conjugacy {
    /// `None` if the search has not decided.
    pub conjugate: Option<bool>,
    /// c with other = c⁻¹·word·c; empty exactly when the two are equal.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub conjugator: Option<Vec<i32>>,
    /// Why they are not conjugate, as one plain sentence.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// Whether the search has decided.
    pub complete: bool,
    /// With `"path": true`, the forms from that of `word` to that of `other`. Empty unless they are conjugate.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub path: Vec<PathStep>,
    /// With `"path": true`, the invariants compared so far.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub invariants: Vec<Invariant>,
}

/// One form on the way from a braid to its conjugate.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PathStep {
    pub form: Form,
    /// `by`⁻¹ · the previous form · `by` = `form`; empty for the first step.
    pub by: Vec<i32>,
    pub stage: Stage,
}

/// How a step of a path was reached.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Stage {
    #[default]
    Start,
    /// By sliding towards a circuit.
    Up,
    /// By a simple conjugator within the set of sliding circuits.
    Across,
    /// By undoing a slide of the other braid.
    Down,
}

/// Something that conjugates share, with its value for each braid as text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Invariant {
    pub name: String,
    pub word: String,
    pub other: String,
}
