//! Garside theory for braids and Artin groups, with combing, coset enumeration and the invariants of closed braids.
//!
//! There is one way in. Build a [`Query`] for an [`Op`], and give it to [`answer`]; `try_from` then takes the op's own
//! struct out of the [`Answer`]. Queries and answers serialise to the JSON of `braidscope batch`. With
//! `default-features = false` the crate has no web or command-line dependency.
//!
//! A word is a list of generators, numbered from 1 and negative for inverses, or text in any usual notation.
//!
//! ```
//! use braidscope::{NormalForm, Op, Query, answer};
//!
//! let form = NormalForm::try_from(answer(&Query::new(Op::NormalForm).word("σ₁σ₂⁻¹"))?)?;
//! assert_eq!((form.inf, form.factors), (-1, vec![vec![2], vec![2, 1]]));
//! # Ok::<(), braidscope::Error>(())
//! ```
//!
//! Answers come with proof. A conjugator c takes x to c⁻¹·x·c, here in the Artin group E₆:
//!
//! ```
//! use braidscope::{Conjugacy, Equality, Op, Query, answer};
//!
//! let ask = |op, word: &[i32]| answer(&Query::new(op).artin_type("E6").word(word).other([6]));
//! let by = Conjugacy::try_from(ask(Op::Conjugate, &[1])?)?.conjugator.expect("the generators are conjugate");
//! let back: Vec<i32> = by.iter().rev().map(|letter| -letter).collect();
//! assert!(Equality::try_from(ask(Op::Equal, &[back, vec![1], by].concat())?)?.equal);
//! # Ok::<(), braidscope::Error>(())
//! ```
//!
//! Bad input is an [`Error`] that says where the fault lies:
//!
//! ```
//! use braidscope::{Op, Query, answer};
//!
//! let error = answer(&Query::new(Op::NormalForm).strands(3).word("1 2 7")).unwrap_err();
//! assert_eq!(error.span, Some([4, 5]));
//! ```
//!
//! A search stops at the query's `limit`, and its answer then says `complete: false`. To show progress, to cancel, to
//! go on past the limit or to use several threads, run the query as a [`Job`].

// Only a build with both front ends uses every private item; that is the build which is linted.
#![cfg_attr(not(all(feature = "web", feature = "cli")), allow(dead_code, unused_imports))]

mod algebra;
#[cfg(feature = "web")]
mod app;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "figure")]
mod editor;
#[cfg(feature = "figure")]
mod figure;
mod notation;
mod query;

pub use query::answer::{
    Abelianisation, CosetCause, CosetEvent, CosetEventKind, CosetWord, Cosets, SubgroupPresentation,
};
pub use query::answer::{
    Alternative, Answer, Arrow, Body, Conjugacy, Equality, FactorSets, Form, Invariant, NormalForm, OrbitPlace,
    ParsedWord, PathStep, Stage, SummitGraph, SummitNode, SummitSet, Trace,
};
pub use query::answer::{Bound, Centrality, Centralizer, StandardForm};
pub use query::answer::{CentralElement, GroupComponent, GroupFacts, Parabolic};
pub use query::answer::{Closure, Coefficient, Polynomial};
pub use query::answer::{
    Combing, CombingDifference, CombingEquality, CombingEvent, CombingSteps, FactorSlice, ProgramRule, ProgramSymbol,
};
pub use query::answer::{Comparison, HandleStep, Order};
pub use query::answer::{Division, DivisionEvent, DivisionStep, FundamentalForm, NoMultiple, RankedGraph, WordDiagram};
pub use query::answer::{Rotation, Thurston, ThurstonType, TwistRoot};
pub use query::answer::{Settling, SettlingEvent, SettlingStep};
pub use query::{
    Error, FactorRange, Job, Kind, Op, Progress, Query, Side, Status, Strategy, Structure, Unit, WordInput,
};

/// Works a query out to its end, or to its limit. [`Job`] does the same a slice at a time.
pub fn answer(query: &Query) -> Result<Answer, Error> {
    query::answer(query)
}

/// The entry point of the `braidscope` command. Not part of the library's interface.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as run_command;
