//! The ops `centralizer` and `central`.

use std::cell::RefCell;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Error;
use super::answer::Body;
use super::input::Input;
use super::task::{Task, finished};
use crate::algebra::garside::centralizer::{Found, centralizer, witness};
use crate::algebra::garside::{Garside, Metered, normal_form};

/// The answer to `centralizer`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Centralizer {
    /// Words that commute with the word, shortest first. They generate all that does, if `complete`.
    pub generators: Vec<Vec<i32>>,
    /// Whether the word commutes with everything; `None` until that is known.
    pub central: Option<bool>,
    /// Whether the generators are known to give the whole centralizer.
    pub complete: bool,
}

/// The answer to `central`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Centrality {
    pub central: bool,
    /// The first generator that does not commute with the word.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub witness: Option<i32>,
}

pub fn start<G: Garside>(g: Metered<G>, Input { words, .. }: Input) -> Task {
    let found = Rc::new(RefCell::default());
    let so_far = Rc::clone(&found);
    Task::new(async move { centralizer(&g, &words[0], &found).await }, move |_| report(&so_far.borrow()))
}

fn report(found: &Found) -> Result<Body, Error> {
    if found.unverified {
        return Err(Error::new("A generator that was found failed its check.")
            .with_hint("This is a bug in Braidscope. Please report it with the word."));
    }
    let generators = found.generators.iter().map(|word| word.to_vec()).collect();
    Ok(Body::Centralizer(Centralizer { generators, central: found.central, complete: found.complete }))
}

pub fn central<G: Garside>(g: Metered<G>, Input { words, .. }: Input) -> Task {
    let work = async move { witness(&g, &normal_form(&g, &words[0]).await).await };
    Task::with_result(work, |result| {
        let witness = *finished(result)?;
        Ok(Body::Central(Centrality { central: witness.is_none(), witness }))
    })
}
