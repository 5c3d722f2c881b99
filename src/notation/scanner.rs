//! A place in a text, and the characters after it. Look-alikes that come with pasted text (full-width forms,
//! typographic minus signs, mathematical italics) are folded into the plain characters here.

use super::error::Fault;
use super::write::{SUBSCRIPTS, SUPERSCRIPTS};

#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    text: &'a str,
    /// In bytes.
    pub at: usize,
}

pub(super) fn fold(c: char) -> char {
    match c {
        '\0'..='\x7F' => c,
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(c as u32 - 0xFEE0).unwrap_or(c),
        '\u{2010}'..='\u{2015}' | '−' | '﹣' => '-',
        '\u{200B}'..='\u{200F}' | '\u{2060}'..='\u{2062}' | '\u{FEFF}' => ' ',
        '𝛔' | '𝜎' | '𝝈' | '𝞂' | '𝞼' => 'σ',
        '∆' | '𝚫' | '𝛥' | '𝜟' => 'Δ',
        '·' | '⋅' | '∙' | '•' | '・' | '∘' => '.',
        '×' | '∗' => '*',
        '⟨' | '〈' => '<',
        '⟩' | '〉' => '>',
        '“' | '”' => '"',
        '、' => ',',
        _ => c,
    }
}

impl<'a> Scanner<'a> {
    /// Starts after what surrounds a word copied from a program: a prompt, `b =` or `b :=`, and single quotes.
    pub fn new(text: &'a str) -> Self {
        let mut scanner = Scanner { text: text.trim_end(), at: 0 };
        scanner.skip_spaces();
        scanner.eat_any(&["sage:", "gap>", "julia>", ">>>", ">>"]);
        scanner.attempt(|s| {
            s.skip_spaces();
            let name = s.take_while(|c| c.is_alphanumeric() || c == '_' || c == '\\');
            s.skip_spaces();
            (name.starts_with(|c: char| !c.is_numeric()) && s.eat_any(&[":=", "="])).then_some(())
        });
        scanner.skip_spaces();
        if let Some(inside) = scanner.rest().strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')) {
            scanner.at += 1;
            scanner.text = &text[..scanner.at + inside.len()];
        }
        scanner
    }

    pub fn whole(&self) -> &'a str {
        self.text
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn since(&self, start: usize) -> &'a str {
        &self.text[start..self.at]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next().map(fold)
    }

    pub fn bump(&mut self) -> Option<char> {
        let c = self.rest().chars().next()?;
        self.at += c.len_utf8();
        Some(fold(c))
    }

    pub fn eat(&mut self, c: char) -> bool {
        self.peek() == Some(c) && self.bump().is_some()
    }

    /// Passes the first of these that comes next.
    pub fn eat_any(&mut self, words: &[&str]) -> bool {
        let word = words.iter().find(|word| self.rest().starts_with(**word));
        self.at += word.map_or(0, |word| word.len());
        word.is_some()
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let start = self.at;
        while self.peek().is_some_and(&wanted) {
            self.bump();
        }
        self.since(start)
    }

    pub fn skip_spaces(&mut self) {
        self.take_while(|c| c.is_whitespace());
    }

    /// Moves on only if `read` succeeds.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let found = read(&mut ahead)?;
        *self = ahead;
        Some(found)
    }

    pub fn number(&mut self) -> Option<u32> {
        self.digits(|c| c.to_digit(10))
    }

    pub fn subscript(&mut self) -> Option<u32> {
        self.digits(|c| SUBSCRIPTS.iter().position(|&digit| digit == c).map(|value| value as u32))
    }

    pub fn superscript(&mut self) -> Option<u32> {
        self.digits(|c| SUPERSCRIPTS.iter().position(|&digit| digit == c).map(|value| value as u32))
    }

    /// Saturates: a number that large is past every limit.
    fn digits(&mut self, value: impl Fn(char) -> Option<u32>) -> Option<u32> {
        let mut number = None;
        while let Some(digit) = self.peek().and_then(&value) {
            self.bump();
            number = Some(number.unwrap_or(0u32).saturating_mul(10).saturating_add(digit));
        }
        number
    }

    /// What `read` finds between one of these opening brackets and its partner.
    pub fn bracketed<T>(&mut self, opening: &str, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.attempt(|s| {
            let open = s.bump().filter(|&c| opening.contains(c))?;
            s.skip_spaces();
            let found = read(s)?;
            s.skip_spaces();
            s.eat(partner(open)).then_some(found)
        })
    }

    /// A fault in what has been passed since `start`.
    pub fn fault(&self, start: usize, message: impl Into<String>, hint: impl Into<String>) -> Fault {
        Fault::new(start..self.at, message, hint)
    }
}

pub(super) fn partner(open: char) -> char {
    match open {
        '(' => ')',
        '[' => ']',
        '{' => '}',
        _ => '>',
    }
}

/// The digits of a run such as `1321`, which may be full-width.
pub(super) fn digits_of(run: &str) -> impl Iterator<Item = u32> {
    run.chars().filter_map(|c| fold(c).to_digit(10))
}

/// The start of a piece of the user's text, short enough for a message.
pub(super) fn excerpt(text: &str) -> String {
    text.char_indices().nth(24).map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}
