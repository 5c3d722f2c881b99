//! The op `compare`: which of two braids is less in Dehornoy's order, by handle reduction of word⁻¹·other.

#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::answer::Body;
use super::input::Input;
use super::speller::{MAX_ANSWER_LETTERS, TooLong};
use super::task::Task;
use super::{Error, Query};
use crate::algebra::handles::{Handle, main_letter, reduce};
use crate::algebra::meter::Meter;

const MOST_STEPS: usize = 1_000;
/// Bounds the letters listed, and the work of playing them back on a long word.
const MOST_WEIGHT: usize = 300_000;

/// The answer to `compare`. `word` is less than `other` when word⁻¹·other can be written so that its lowest generator
/// has only positive powers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Comparison {
    /// How `word` stands to `other`; `None` if the reduction has not ended.
    pub order: Option<Order>,
    /// A word for word⁻¹·other in which the generator `main` has one sign; empty if the two are equal.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reduced: Option<Vec<i32>>,
    /// The lowest generator in `reduced`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub main: Option<i32>,
    /// How many handles have been removed.
    pub handles: usize,
    /// With `"steps": true`, the first of them, starting from word⁻¹·other with nothing cancelled.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub steps: Vec<HandleStep>,
    /// Whether the reduction ended within the query's `limit`.
    pub complete: bool,
}

/// How one braid stands to another in Dehornoy's order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Order {
    Less,
    Equal,
    Greater,
}

/// The handle of `length` letters from place `at`, counted from 0, gives way to `put`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct HandleStep {
    pub at: usize,
    pub length: usize,
    pub put: Vec<i32>,
}

impl HandleStep {
    pub(crate) fn apply(&self, word: &mut Vec<i32>) {
        word.splice(self.at..self.at + self.length, self.put.iter().copied());
    }
}

pub fn start(query: &Query, Input { group, words, .. }: Input, meter: Rc<Meter>) -> Result<Task, Error> {
    if group.strands().is_none() {
        return Err(Error::new("Dehornoy's order is defined here only for the braid groups.")
            .with_hint("Choose a number of strands in place of this group."));
    }
    let state = Rc::new(RefCell::new(Comparison::default()));
    let (found, listing) = (state.clone(), query.steps == Some(true));
    let work = async move {
        let mut weight = 0_usize;
        let watch = |Handle { at, length, put, word_length }: Handle| {
            let mut found = found.borrow_mut();
            found.handles += 1;
            weight = weight.saturating_add(put.len() + word_length / 64);
            if listing && found.handles <= MOST_STEPS && weight <= MOST_WEIGHT {
                found.steps.push(HandleStep { at, length, put: put.to_vec() });
            }
        };
        let reduced = reduce(&meter, &[&words[0].inverse()[..], &words[1][..]].concat(), watch).await;
        let (main, mut found) = (main_letter(&reduced), found.borrow_mut());
        found.order = Some(main.map_or(Order::Equal, |main| if main > 0 { Order::Less } else { Order::Greater }));
        (found.main, found.reduced, found.complete) = (main.map(i32::abs), Some(reduced), true);
    };
    Ok(Task::new(work, move |_| {
        let found = state.borrow();
        if found.reduced.as_ref().is_some_and(|reduced| reduced.len() > MAX_ANSWER_LETTERS) {
            return Err(TooLong.into());
        }
        Ok(Body::Compare(found.clone()))
    }))
}
