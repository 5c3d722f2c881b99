//! Why a query has no answer.

use serde::{Deserialize, Serialize};

use crate::notation;

/// A refusal: what is wrong, where, and what to try.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Error {
    /// What is wrong, in whole sentences.
    pub message: String,
    /// The start and end of the fault, if it lies in a word given as text.
    pub span: Option<[usize; 2]>,
    /// What to try instead.
    pub hint: Option<String>,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Error { message: message.into(), span: None, hint: None }
    }

    pub(crate) fn with_hint(self, hint: impl Into<String>) -> Self {
        Error { hint: Some(hint.into()), ..self }
    }
}

impl From<notation::Error> for Error {
    fn from(error: notation::Error) -> Self {
        Error { message: error.message, span: error.span, hint: error.hint }
    }
}
