//! The questions that can be asked, as plain data that reads and writes the JSON of the interface.

use std::fmt;

use serde::de::{self, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::algebra::group::Group;
use crate::notation::limits::MAX_LETTERS;

/// What a query asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Op {
    /// The letters of `word`, with powers expanded and nothing cancelled.
    Parse,
    /// The canonical form of `word`. Takes `side`, `sets` and `short`.
    NormalForm,
    /// Whether `word` and `other` are the same element.
    Equal,
    /// What repeated cycling, decycling or sliding does to `word`. Takes `kind`, `window` and `limit`.
    Trace,
    /// Each step of the word algorithm on `word` or, with a `kind`, after one move on its form. Takes `limit`.
    Settle,
    /// The conjugates of `word` at the summit. Takes `kind`, `list`, `graph` and `limit`.
    SummitSet,
    /// Whether `other` is a conjugate of `word`, and by what. Takes `path` and `limit`.
    Conjugate,
    /// Generators of all that commutes with `word`. Takes `limit`.
    Centralizer,
    /// Whether `word` commutes with everything.
    Central,
    /// Whether `word` is periodic, reducible or pseudo-Anosov, and its entropy. Takes `limit`.
    Thurston,
    /// The type, Δ, involution and centre of the group. Takes `subset`, and no word.
    Group,
    /// The greatest common prefix of `word` and `other`.
    Gcd,
    /// The least element that has both `word` and `other` as prefixes.
    Lcm,
    /// Which of `word` and `other` is less in Dehornoy's order. Takes `steps` and `limit`.
    Compare,
    /// Garside's standard form of `word`.
    StandardForm,
    /// Brieskorn and Saito's normal form of `word`. Takes `steps` and `limit`.
    FundamentalForm,
    /// What is left of `word` after its prefix `other`, if that is one. Takes `steps` and `limit`.
    Divide,
    /// Garside's diagram of all the positive words that equal `word`. Takes `graph` and `limit`.
    Diagram,
    /// The components and polynomials of the link that `word` closes to. Takes `burau` and `pd`.
    Closure,
    /// Artin's combed form of `pure`, or of a pure `word`, on a surface. Takes `steps`, `program`, `slice` and `limit`.
    Comb,
    /// Whether `pure`, or a pure `word`, and `other` are the same braid on a surface. Takes `limit`.
    CombEqual,
    /// The cosets of `subgroup` in the group of a `presentation`, and what follows from their table.
    Cosets,
}

/// Which canonical form is meant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    /// Δ stands at the left, and each factor takes all that it can from the next.
    #[default]
    Left,
    /// The mirror image of that.
    Right,
}

/// A Garside structure of the braid groups.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Structure {
    /// Permutation braids, and the half twist Δ.
    #[default]
    Classical,
    /// Non-crossing partitions in the band generators, and δ = σₙ₋₁…σ₁.
    Dual,
}

/// The kind of a trace (`Cycling`, `Decycling`, `Sliding`) or of a summit set (`Summit`, `Super`, `Ultra`, `Sliding`).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    /// The first factor goes round to the end.
    Cycling,
    /// The last factor goes round to the front.
    Decycling,
    /// The preferred prefix goes round. As a set, the conjugates to which sliding returns.
    Sliding,
    /// The conjugates of greatest inf and least sup.
    Super,
    /// The conjugates of greatest inf.
    Summit,
    /// The super summit elements to which cycling returns.
    Ultra,
}

/// A word as a query gives it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum WordInput {
    /// Generators numbered from 1, negative for inverses.
    Letters(Vec<i32>),
    /// Text in any notation.
    Text(String),
    /// `[i, j, ±1]` for each A_{i,j} or its inverse. Only combing takes these.
    Loops(Vec<[i32; 3]>),
}

/// A part of one strand's combed factor.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct FactorRange {
    /// Numbered from 1.
    pub strand: usize,
    /// How many letters come before the part, in decimal.
    pub from: String,
    pub count: usize,
}

impl FactorRange {
    /// `count` letters of the factor of `strand`, after the first `from`.
    pub fn new(strand: usize, from: impl Into<String>, count: usize) -> Self {
        FactorRange { strand, from: from.into(), count }
    }
}

/// One question. A field that its `op` does not take is refused.
///
/// ```
/// use braidscope::{Op, Query};
///
/// let query = Query::new(Op::Equal).strands(3).word([1, 2, 1]).other("s2 s1 s2");
/// assert_eq!(serde_json::to_string(&braidscope::answer(&query)?)?, r#"{"equal":true}"#);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a query, such as {\"op\": \"normal-form\", \"word\": [1, -2]}")]
#[non_exhaustive]
pub struct Query {
    pub op: Op,
    /// Left out, the fewest that fit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub strands: Option<usize>,
    /// An Artin group by name, such as `E8` or `A2xB3`.
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    pub artin_type: Option<String>,
    /// An Artin group by its Coxeter matrix, with 0 for ∞.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub coxeter: Option<Vec<Vec<u32>>>,
    /// Garside's hypercube group on so many generators.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cube: Option<usize>,
    /// Which simple elements the braid groups have.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub structure: Option<Structure>,
    /// The handles of the surface on which a braid is combed. Left out, none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub genus: Option<usize>,
    /// The boundary components of that surface. Left out, one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub boundaries: Option<usize>,
    /// A pure braid in the generators A_{i,j}.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pure: Option<WordInput>,
    /// The element that the op is about.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub word: Option<WordInput>,
    /// The second element, for an op that takes two.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub other: Option<WordInput>,
    /// Left out, the left form.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub side: Option<Side>,
    /// The generators J, numbered from 1, whose Δ_J is wanted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub subset: Option<Vec<i32>>,
    /// Whether to give each factor's starting and finishing set.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sets: Option<bool>,
    /// Whether to give the element as a short word too.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub short: Option<bool>,
    /// Whether to give every step from `word` to its conjugate, and the invariants compared.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub path: Option<bool>,
    /// Whether to give every step of the division algorithm, of handle reduction, or of plain combing.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steps: Option<bool>,
    /// Whether to give the rules of each strand's straight-line program.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub program: Option<bool>,
    /// Whether to give the reduced Burau matrix.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub burau: Option<bool>,
    /// Whether to give the planar diagram code of the closure.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pd: Option<bool>,
    /// The part of a combed factor to write out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub slice: Option<FactorRange>,
    /// Left out, cycling for a trace and the super summit set for a set.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<Kind>,
    /// `[from, count]`: the steps of a trace to list.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub window: Option<[usize; 2]>,
    /// The largest summit set whose elements are listed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub list: Option<usize>,
    /// How many elements of a summit set, or nodes of a diagram, to give as a graph.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub graph: Option<usize>,
    /// Generators and relations, as text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub presentation: Option<String>,
    /// Words that generate a subgroup of the presented group. Left out, the trivial one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub subgroup: Option<Vec<String>>,
    /// How cosets are defined. Left out, it is chosen to suit the relators.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub strategy: Option<super::Strategy>,
    /// The largest index at which the generators' permutations are given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub permutations: Option<usize>,
    /// For how many cosets to give a shortest word.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub representatives: Option<usize>,
    /// How many steps of an enumeration to give.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub events: Option<usize>,
    /// Words to follow through a coset table.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub words: Option<Vec<String>>,
    /// The largest group whose elements are counted by their orders.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub orders: Option<usize>,
    /// The largest index at which a presentation of the subgroup is given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rewrite: Option<usize>,
    /// Whether to give the presented group made commutative.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub abelianisation: Option<bool>,
    /// The most elements that a search may hold.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<usize>,
}

macro_rules! setters {
    ($($field:ident: $type:ty),*) => {$(
        #[doc = concat!("Sets `", stringify!($field), "`.")]
        #[must_use]
        pub fn $field(mut self, $field: $type) -> Self {
            self.$field = Some($field.into());
            self
        }
    )*};
}

impl Query {
    /// A query with every other field left out.
    pub fn new(op: Op) -> Self {
        Query {
            op,
            strands: None,
            artin_type: None,
            coxeter: None,
            cube: None,
            structure: None,
            genus: None,
            boundaries: None,
            pure: None,
            word: None,
            other: None,
            side: None,
            subset: None,
            sets: None,
            short: None,
            path: None,
            steps: None,
            program: None,
            burau: None,
            pd: None,
            slice: None,
            kind: None,
            window: None,
            list: None,
            graph: None,
            presentation: None,
            subgroup: None,
            strategy: None,
            permutations: None,
            representatives: None,
            events: None,
            words: None,
            orders: None,
            rewrite: None,
            abelianisation: None,
            limit: None,
        }
    }

    pub(crate) fn group(self, group: &Group) -> Self {
        match group {
            Group::Braids(strands) => self.strands(*strands),
            Group::Artin(matrix) => self.coxeter(matrix.rows().to_vec()),
            Group::Cube(dimension) => self.cube(*dimension),
        }
    }

    /// Reads one line of JSON.
    pub(crate) fn from_json(text: &str) -> Result<Query, super::Error> {
        let refuse = |cause: &str| {
            super::Error::new(format!("This is not a query: {cause}."))
                .with_hint(r#"Write one query a line, such as {"op":"normal-form","word":[1,-2]}."#)
        };
        // serde would also take an array for a query, field by field.
        if !text.starts_with('{') {
            return Err(refuse("it is not a JSON object"));
        }
        serde_json::from_str(text)
            .map_err(|cause| refuse(&cause.to_string().replace(" at line 1 column", " at column")))
    }

    setters!(strands: usize, word: impl Into<WordInput>, other: impl Into<WordInput>, side: Side, sets: bool);
    setters!(artin_type: impl Into<String>, coxeter: Vec<Vec<u32>>, cube: usize, structure: Structure);
    setters!(short: bool, path: bool, steps: bool);
    setters!(presentation: impl Into<String>, subgroup: Vec<String>, strategy: super::Strategy, words: Vec<String>);
    setters!(permutations: usize, representatives: usize, events: usize, orders: usize, rewrite: usize);
    setters!(abelianisation: bool);
    setters!(burau: bool, pd: bool);
    setters!(subset: Vec<i32>);
    setters!(genus: usize, boundaries: usize, pure: impl Into<WordInput>, program: bool, slice: FactorRange);
    setters!(kind: Kind, window: [usize; 2], list: usize, graph: usize, limit: usize);
}

impl From<Vec<i32>> for WordInput {
    fn from(letters: Vec<i32>) -> Self {
        WordInput::Letters(letters)
    }
}

impl From<&[i32]> for WordInput {
    fn from(letters: &[i32]) -> Self {
        WordInput::Letters(letters.to_vec())
    }
}

impl<const N: usize> From<[i32; N]> for WordInput {
    fn from(letters: [i32; N]) -> Self {
        WordInput::Letters(letters.to_vec())
    }
}

impl From<Vec<[i32; 3]>> for WordInput {
    fn from(triples: Vec<[i32; 3]>) -> Self {
        WordInput::Loops(triples)
    }
}

impl From<String> for WordInput {
    fn from(text: String) -> Self {
        WordInput::Text(text)
    }
}

impl From<&str> for WordInput {
    fn from(text: &str) -> Self {
        WordInput::Text(text.to_owned())
    }
}

// By hand, because an untagged enum would buffer the array, and could not say which entry is wrong.
impl<'de> Deserialize<'de> for WordInput {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(WordVisitor)
    }
}

struct WordVisitor;

impl<'de> Visitor<'de> for WordVisitor {
    type Value = WordInput;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a word: an array of non-zero integers, or text")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<WordInput, E> {
        Ok(text.into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut entries: A) -> Result<WordInput, A::Error> {
        let (mut letters, mut triples) = (Vec::new(), Vec::new());
        while let Some(entry) = entries.next_element()? {
            if letters.len() + triples.len() == MAX_LETTERS {
                return Err(de::Error::custom(super::input::too_many_letters()));
            }
            match entry {
                Entry::Letter(letter) if triples.is_empty() => letters.push(letter),
                Entry::Triple(triple) if letters.is_empty() => triples.push(triple),
                _ => return Err(de::Error::custom("a word mixes integers and triples")),
            }
        }
        Ok(if triples.is_empty() { WordInput::Letters(letters) } else { WordInput::Loops(triples) })
    }
}

enum Entry {
    Letter(i32),
    Triple([i32; 3]),
}

impl<'de> Deserialize<'de> for Entry {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(EntryVisitor)
    }
}

struct EntryVisitor;

impl<'de> Visitor<'de> for EntryVisitor {
    type Value = Entry;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a 32-bit integer or, for combing, a triple [i, j, ±1]")
    }

    fn visit_i64<E: de::Error>(self, letter: i64) -> Result<Entry, E> {
        letter.try_into().map(Entry::Letter).map_err(|_| E::invalid_value(de::Unexpected::Signed(letter), &self))
    }

    fn visit_u64<E: de::Error>(self, letter: u64) -> Result<Entry, E> {
        letter.try_into().map(Entry::Letter).map_err(|_| E::invalid_value(de::Unexpected::Unsigned(letter), &self))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut entries: A) -> Result<Entry, A::Error> {
        let mut next = || entries.next_element::<i32>();
        if let (Some(i), Some(j), Some(sign)) = (next()?, next()?, next()?)
            && next()?.is_none()
        {
            return Ok(Entry::Triple([i, j, sign]));
        }
        Err(de::Error::custom("an array within a word must be a triple [i, j, ±1]"))
    }
}
