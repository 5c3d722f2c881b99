//! Garside theory, written once for every group with a Garside structure.

#[cfg(not(target_family = "wasm"))]
mod ahead;
mod blocks;
pub mod centralizer;
mod circuit;
mod commuting;
pub mod conjugacy;
mod element;
mod element_set;
pub mod graph;
mod metered;
mod opposite;
pub mod orbits;
pub mod order;
pub mod path;
mod product;
pub mod settle;
mod shared_arrows;
mod short_word;
pub mod standard_form;
mod structure;
mod subgroup;
pub mod summit;
#[cfg(test)]
mod tests;
pub mod trace;

pub use commuting::normal_form;
pub use element::Element;
pub use element_set::ElementSet;
pub use metered::Metered;
pub use opposite::right_form;
pub use product::Product;
pub use short_word::short_word;
pub use structure::Garside;
