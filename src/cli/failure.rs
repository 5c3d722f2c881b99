//! How a command ends badly: a message with its place and a hint, and an exit code.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use super::{batch, files};
use crate::query::Error;

pub type Outcome<T = ()> = Result<T, Failure>;

/// Exit codes, as `docs/command-line.md` lists them.
#[derive(Clone, Copy, Debug)]
pub enum Code {
    /// Whoever read the output has seen enough, as `head` does.
    PipeClosed = 0,
    Refused = 1,
    Usage = 2,
    Unfinished = 3,
}

#[derive(Debug)]
pub struct Failure {
    code: Code,
    /// `None` if all has been said.
    pub error: Option<Error>,
    /// The line at fault, with carets under the place.
    pub place: String,
}

impl Failure {
    pub fn new(code: Code, message: impl Into<String>, hint: &str) -> Failure {
        Failure { code, ..Error::new(message).with_hint(hint).into() }
    }

    pub fn silent(code: Code) -> Failure {
        Failure { code, error: None, place: String::new() }
    }

    /// `action` completes "Cannot …".
    pub fn io(action: impl Display, cause: &io::Error) -> Failure {
        Error::new(format!("Cannot {action}: {cause}.")).into()
    }

    pub fn of_output(cause: io::Error) -> Failure {
        match cause.kind() {
            io::ErrorKind::BrokenPipe => Failure::silent(Code::PipeClosed),
            _ => Failure::io("write the output", &cause),
        }
    }

    /// The error as `batch` answers it.
    pub fn json_line(&self) -> Vec<u8> {
        self.error.as_ref().map_or_else(Vec::new, |error| batch::json_line(&serde_json::json!({ "error": error })))
    }

    /// Prints the error where a program expects the answer, if that is still possible.
    pub fn in_json(self) -> Failure {
        if files::print(&self.json_line()).is_ok() { Failure::silent(self.code) } else { self }
    }

    pub fn report(self) -> ExitCode {
        if let Some(Error { message, hint, .. }) = self.error {
            let hint = hint.map_or_else(String::new, |hint| format!("\nhint: {hint}"));
            tell(&format!("error: {message}{}{hint}", self.place));
        }
        ExitCode::from(self.code as u8)
    }
}

impl<E: Into<Error>> From<E> for Failure {
    fn from(error: E) -> Failure {
        Failure { code: Code::Refused, error: Some(error.into()), place: String::new() }
    }
}

pub fn warn(warning: &str) {
    tell(&format!("warning: {warning}"));
}

/// Writes a line to standard error. If even that fails, there is nobody left to tell.
pub fn tell(message: &str) {
    let harmless: String = message.chars().map(|c| if c.is_control() && c != '\n' { ' ' } else { c }).collect();
    let _ = writeln!(io::stderr(), "{harmless}");
}

/// Points into the text that a fault lies in.
pub fn blame(name: &str, text: &str, error: crate::notation::Error) -> Failure {
    let place = error.span.map(|span| point_at(name, text, span)).unwrap_or_default();
    Failure { place, ..error.into() }
}

/// The part of `text` round `span`, with carets under the span.
pub fn point_at(name: &str, text: &str, [start, end]: [usize; 2]) -> String {
    const CONTEXT: usize = 32;
    let (before, after) = text.split_at(text.char_indices().nth(start).map_or(text.len(), |(at, _)| at));
    let line = before.matches(['\n', '\r']).count() - before.matches("\r\n").count() + 1;
    let before = before.rsplit(['\n', '\r']).next().unwrap_or_default();
    let after = after.split(['\n', '\r']).next().unwrap_or_default();
    let column = before.chars().count();

    let mut lead = String::from(if column > CONTEXT { "…" } else { "" });
    lead.extend(before.chars().skip(column.saturating_sub(CONTEXT)));
    let mut rest = after.chars();
    let marked: String = rest.by_ref().take((end - start).min(CONTEXT)).collect();
    let mut tail: String = rest.by_ref().take(CONTEXT).collect();
    tail.extend(rest.next().map(|_| '…'));

    let (indent, carets) = (" ".repeat(width(&lead)), "^".repeat(width(&marked).max(1)));
    format!("\n  in {name}, line {line}, column {}:\n    {lead}{marked}{tail}\n    {indent}{carets}", column + 1)
}

/// Columns on a terminal. [`tell`] shows a control character as a space.
fn width(text: &str) -> usize {
    text.chars().map(|c| unicode_width::UnicodeWidthChar::width(c).unwrap_or(1)).sum()
}
