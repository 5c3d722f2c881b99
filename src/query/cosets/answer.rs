//! The answer to `cosets`. Cosets are numbered from 0, which is the subgroup, and generators from 1.

use serde::{Deserialize, Serialize};

/// The answer to `cosets`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cosets {
    /// `None` unless the table has closed.
    pub index: Option<usize>,
    /// Whether the table has closed, and all else that was asked for is done.
    pub complete: bool,
    /// The names of the generators.
    pub generators: Vec<String>,
    /// The cosets defined so far, with those that proved equal to others.
    pub defined: u64,
    /// The cosets that no coincidence has removed.
    pub live: usize,
    /// The most that were live at once.
    pub peak: usize,
    /// `[step, defined, live]`, evenly spaced. A step is a definition or a coincidence.
    pub history: Vec<[u64; 3]>,
    /// With `"permutations": N` and an index of at most N, the image of each coset under each generator.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub permutations: Option<Vec<Vec<u32>>>,
    /// With `"representatives": N`, a shortest word in each of the first N cosets.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub representatives: Option<Vec<Vec<i32>>>,
    /// With `"events": N`, the first N steps of the enumeration.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub events: Vec<CosetEvent>,
    /// Whether more happened than `events` tells.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub more_events: bool,
    /// What the table says of each of `words`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub words: Vec<CosetWord>,
    /// With `"orders": N`, no subgroup and an order of at most N: `[order, how many elements have it]`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub orders: Option<Vec<[usize; 2]>>,
    /// With `"rewrite": N` and an index of at most N.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub subgroup: Option<SubgroupPresentation>,
    /// With `"abelianisation": true`, whether or not the table closes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub abelianisation: Option<Abelianisation>,
}

/// One step. Here cosets are numbered as they are defined, not as in the finished table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CosetEvent {
    pub kind: CosetEventKind,
    pub coset: usize,
    pub letter: i32,
    pub image: usize,
    pub cause: CosetCause,
}

/// What a step found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CosetEventKind {
    /// `image` is a new coset, defined as `coset`·`letter`.
    Define,
    /// A row closed and showed that `coset`·`letter` = `image`.
    Deduce,
    /// `image` is the same coset as the smaller `coset`, which replaces it.
    Coincide,
}

/// What the enumeration was doing. Words are numbered from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CosetCause {
    /// Scanning this relator, cyclically reduced, from the coset `at`.
    Relator { index: usize, at: usize },
    /// Scanning this generator of the subgroup.
    Subgroup { index: usize },
    /// Filling a gap in the table.
    Gap,
    /// Merging the rows of an earlier coincidence.
    Coincidence,
}

/// Where a word leads from the subgroup.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CosetWord {
    pub coset: usize,
    /// Whether it lies in the subgroup. Over the trivial one, whether it is the identity.
    pub member: bool,
    /// Its least positive power that lies in the subgroup. Over the trivial one, its order.
    pub order: usize,
    /// A shortest word in the same coset.
    pub shortest: Vec<i32>,
}

/// Generators and relators of the subgroup.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SubgroupPresentation {
    /// Text that `presentation` takes.
    pub presentation: String,
    pub names: Vec<String>,
    /// Each of its generators, as a word in those of the group.
    pub generators: Vec<Vec<i32>>,
}

/// The group made commutative: a product of cyclic groups.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Abelianisation {
    /// How many are infinite. If any is, so is the group.
    pub rank: usize,
    /// The orders of the others in decimal, each dividing the next.
    pub torsion: Vec<String>,
}
