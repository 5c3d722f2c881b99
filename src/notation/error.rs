//! Why a text was refused: the cause, the place, and what to write instead.

use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    pub message: String,
    /// The first character at fault and the one after the last, counted in Unicode scalar values from 0.
    pub span: Option<[usize; 2]>,
    pub hint: Option<String>,
}

impl Error {
    pub(super) fn new(message: impl Into<String>, hint: impl Into<String>) -> Error {
        Error { message: message.into(), span: None, hint: Some(hint.into()) }
    }

    pub fn too_much_text() -> Error {
        Error::new("The text is longer than the limit of 16 MB.", "Powers make a word shorter, as in (1 2)^500.")
    }
}

/// An error while reading, when places are still byte offsets.
#[derive(Debug)]
pub(super) struct Fault {
    error: Error,
    bytes: Range<usize>,
    /// The text is well formed, but this reading needs other strands. Another reading may fit.
    pub misfit: bool,
}

impl Fault {
    pub fn new(bytes: Range<usize>, message: impl Into<String>, hint: impl Into<String>) -> Fault {
        Fault { error: Error::new(message, hint), bytes, misfit: false }
    }

    pub fn misfit(bytes: Range<usize>, message: impl Into<String>, hint: impl Into<String>) -> Fault {
        Fault { misfit: true, ..Fault::new(bytes, message, hint) }
    }

    pub fn with_hint(self, hint: &str) -> Fault {
        Fault { error: Error { hint: Some(hint.into()), ..self.error }, ..self }
    }

    /// In bytes.
    pub fn start(&self) -> usize {
        self.bytes.start
    }

    pub fn locate(self, text: &str) -> Error {
        let start = text[..self.bytes.start].chars().count();
        Error { span: Some([start, start + text[self.bytes].chars().count()]), ..self.error }
    }
}
