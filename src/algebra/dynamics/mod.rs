//! Braids as motions of a punctured disc: what they do to curves, and their Nielsen–Thurston type.

mod curves;
mod growth;
mod linking;
mod round;
pub mod thurston;

#[cfg(test)]
pub use curves::is_trivial;
pub use curves::{Curves, Intersections};
