//! The document, its moves, undo and links, as plain functions. Nothing here knows the browser.

pub mod asking;
mod braid;
mod document;
pub mod examples;
pub mod exercise;
#[cfg(test)]
mod fuzz;
mod gesture;
pub mod groups;
pub mod lesson;
mod link;
pub mod markov;
pub mod presented;
pub mod pure;
mod scramble;
pub mod shelf;
mod slide;
mod state;
#[cfg(test)]
mod tests;

pub use braid::Braid;
pub use document::{Document, Slot};
pub use gesture::{Grip, Mode};
pub use state::{Editor, Message};
