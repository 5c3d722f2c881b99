//! Artin groups (Brieskorn and Saito): one generator for each row of a Coxeter matrix, and for each finite entry m
//! the relation aba… = bab…, with m letters on each side.

mod classify;
mod coxeter;
mod roots;
mod signed;
mod spherical;
mod types;

pub use classify::Component;
pub use coxeter::{Coxeter, Fault, MAX_ORDER, MAX_RANK};
pub use spherical::Spherical;
pub use types::Type;
