//! Relations and words by recursive descent. Every power is checked against the limits before it is expanded.

mod names;
mod relations;
mod words;

use std::ops::Range;

use hashbrown::HashMap;

use crate::algebra::word::{Letter, Word};
use crate::notation::error::Fault;
use crate::notation::limits::{MAX_GENERATORS, MAX_LETTERS};

/// The letters that mean the identity unless they are generators.
pub const IDENTITIES: [&str; 3] = ["E", "e", "I"];
/// Letters written in all, with those that a later power or inverse writes again.
const MAX_WORK: usize = 20 * MAX_LETTERS;

pub struct Reader<'a> {
    /// The text up to the end of what is to be read.
    text: &'a str,
    at: usize,
    depth: usize,
    work: usize,
    /// Whether a new letter is a new generator.
    surveying: bool,
    numbers: HashMap<String, Letter>,
    longest: usize,
    pub names: Vec<String>,
    /// In a survey, how often each name is anything but a whole side of an equation.
    pub uses_in_words: Vec<usize>,
    pub saw_one: bool,
    pub saw_star: bool,
    /// Whether two letters stood side by side.
    pub saw_run: bool,
    pub remarks: Vec<&'static str>,
}

pub fn check_generators(count: usize, bytes: Range<usize>) -> Result<(), Fault> {
    if count <= MAX_GENERATORS {
        return Ok(());
    }
    Err(Fault::new(bytes, "There are more generators than the limit of 1,024.", "Eliminate some of them."))
}

fn inverse(word: &[Letter]) -> Vec<Letter> {
    word.iter().rev().map(|letter| -letter).collect()
}

fn commutator(a: &[Letter], b: &[Letter]) -> Vec<Letter> {
    [&inverse(a), &inverse(b), a, b].concat()
}

fn starts_name(c: char) -> bool {
    c.is_alphabetic() || c == '_'
}

impl<'a> Reader<'a> {
    /// With no `names`, a survey.
    pub fn new(text: &'a str, bytes: Range<usize>, names: Option<&[String]>) -> Self {
        let known = names.unwrap_or_default();
        Reader {
            text: &text[..bytes.end],
            at: bytes.start,
            depth: 0,
            work: 0,
            surveying: names.is_none(),
            numbers: known.iter().cloned().zip(1..).collect(),
            longest: known.iter().map(String::len).max().unwrap_or(0),
            names: known.to_vec(),
            uses_in_words: vec![],
            saw_one: false,
            saw_star: false,
            saw_run: false,
            remarks: vec![],
        }
    }

    pub fn lone_word(mut self) -> Result<Word, Fault> {
        self.depth = 1;
        self.skip();
        let word = if self.peek().is_none() { vec![] } else { self.word()? };
        match self.peek() {
            None => Ok(word.into()),
            Some(_) => Err(self.expected("the end of the word", "Write one word, such as AB^-1.")),
        }
    }

    pub fn word_list(mut self) -> Result<Vec<Word>, Fault> {
        let (mut words, mut letters) = (vec![], 0);
        while self.next_item() {
            let start = self.at;
            let word = self.word()?;
            letters += word.len().max(1);
            self.allow(letters, 0, start)?;
            words.push(word.into());
            self.end_item()?;
        }
        Ok(words)
    }

    fn next_item(&mut self) -> bool {
        self.take_while(|c| c.is_whitespace() || c == ',' || c == ';');
        self.peek().is_some()
    }

    fn end_item(&self) -> Result<(), Fault> {
        match self.peek() {
            None | Some(',' | ';' | '\n') => Ok(()),
            Some(')' | ']' | '}') => Err(Fault::new(self.here(), "This bracket was never opened.", "Remove it.")),
            _ => Err(self.expected("a generator or a comma", "A power is written A^2, and an inverse A^-1.")),
        }
    }

    /// Refuses to hold `letters`, or to write `work` more of them, past the limits.
    fn allow(&mut self, letters: usize, work: usize, start: usize) -> Result<(), Fault> {
        self.work = self.work.saturating_add(work);
        if letters <= MAX_LETTERS && self.work <= MAX_WORK {
            return Ok(());
        }
        let message = "Written out, this passes the limit of 1,000,000 letters.";
        Err(Fault::new(start..self.at, message, "Use smaller powers."))
    }

    fn peek(&self) -> Option<char> {
        self.text[self.at..].chars().next()
    }

    fn here(&self) -> Range<usize> {
        self.at..self.at + self.peek().map_or(0, char::len_utf8)
    }

    fn eat(&mut self, mark: &str) -> bool {
        let found = self.text[self.at..].starts_with(mark);
        self.at += if found { mark.len() } else { 0 };
        found
    }

    fn eat_any(&mut self, marks: &[&str]) -> bool {
        marks.iter().any(|mark| self.eat(mark))
    }

    fn take_while(&mut self, wanted: fn(char) -> bool) -> &'a str {
        let rest = &self.text[self.at..];
        let taken = &rest[..rest.len() - rest.trim_start_matches(wanted).len()];
        self.at += taken.len();
        taken
    }

    /// Skips blanks. Outside brackets a new line ends a relation, unless the next line plainly goes on with it.
    fn skip(&mut self) {
        let start = self.at;
        let blanks = self.take_while(char::is_whitespace);
        if self.depth == 0 && !matches!(self.peek(), Some('=' | '*' | '^')) {
            self.at = start + blanks.find('\n').unwrap_or(blanks.len());
        }
    }

    fn expected(&self, what: &str, hint: &str) -> Fault {
        let message = match self.peek() {
            None | Some('\n') => format!("The text ends where {what} should follow."),
            Some(c) => format!("Found “{}” where {what} should be.", c.escape_debug()),
        };
        Fault::new(self.here(), message, hint)
    }
}
