//! Pure braids in the generators A_{i,j}, as text and back: `A_{1,2}^{-1} A13`, `A₁₂⁻¹`, `(A[1,2] A(2,3))^5`.

use super::error::Fault;
use super::limits::{MAX_DEPTH, MAX_LETTERS};
use super::scanner::{Scanner, excerpt, partner};
use super::write::{IDENTITY, SUBSCRIPTS, push_digits};
use super::{Error, check_strands, prose};
use crate::algebra::combing::{Loop, Surface};

/// The most handles, and the most boundary components.
pub const MAX_FEATURES: usize = 1024;

const SPELLING: &str = "Write a generator as A_{1,3}, A13, A₁₃ or A[1,3].";

/// Reads a word in the surface's generators, with powers expanded and nothing cancelled.
pub fn parse(text: &str, surface: &Surface) -> Result<Vec<Loop>, Error> {
    check_surface(surface)?;
    prose::read(text, |text| {
        let mut reader = Reader { scanner: Scanner::new(text), surface, word: Vec::new(), dropped: 0 };
        reader.product(None, 0).map(|()| reader.word)
    })
}

/// Whether the text is meant as an A-word rather than a σ-word, where a bare `A` is σ₁⁻¹.
pub fn is_meant(text: &str) -> bool {
    let text = prose::plain(text);
    let mut scanner = Scanner::new(&text);
    let indexed = |(at, _)| {
        scanner.at = at + 1;
        at < scanner.whole().len() && indices(&mut scanner).is_some()
    };
    text.match_indices('A').any(indexed)
}

/// `A₁₂⁻¹ A₃,₁₀`, which reads back as the same word.
pub fn write(word: &[Loop]) -> String {
    if word.is_empty() { IDENTITY.into() } else { Vec::from_iter(word.iter().map(|&one| letter(one))).join(" ") }
}

pub fn letter(Loop { i, j, inverse }: Loop) -> String {
    let mut text = String::from("A");
    push_digits(&mut text, i.into(), &SUBSCRIPTS);
    text.push_str(if i.max(j) > 9 { "," } else { "" });
    push_digits(&mut text, j.into(), &SUBSCRIPTS);
    text + if inverse { "⁻¹" } else { "" }
}

/// Refuses a surface past the limits.
pub fn check_surface(surface: &Surface) -> Result<(), Error> {
    let hint = "Choose a smaller surface.";
    if surface.genus > MAX_FEATURES {
        return Err(Error::new("The genus is past the limit of 1,024.", hint));
    }
    if surface.boundaries > MAX_FEATURES {
        return Err(Error::new("There are more boundary components than the limit of 1,024.", hint));
    }
    check_strands(surface.strands)
}

/// What to say of a generator that the surface lacks.
pub fn generators_hint(surface: &Surface) -> String {
    match (surface.second_index(1).max(2), surface.second_index(surface.strands)) {
        (_, 1) => "One strand on this surface has no generators. Add a strand, a hole or a handle.".into(),
        (first, last) if first == last => format!("Its generators A_{{i,j}} have 1 ≤ i < j and j = {last}."),
        (first, last) => format!("Its generators A_{{i,j}} have 1 ≤ i < j and {first} ≤ j ≤ {last}."),
    }
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    surface: &'a Surface,
    word: Vec<Loop>,
    /// Letters under a zeroth power. They count towards the limit, which then bounds the time too.
    dropped: usize,
}

impl Reader<'_> {
    /// Reads to the end of the text, or past the partner of the bracket `open`, which is given with its bytes.
    fn product(&mut self, open: Option<(char, [usize; 2])>, depth: usize) -> Result<(), Fault> {
        loop {
            self.skip_separators();
            let (start, from) = (self.scanner.at, self.word.len());
            match (self.scanner.bump(), open) {
                (None, None) => return Ok(()),
                (None, Some((bracket, [start, end]))) => {
                    let hint = format!("Close it with {}.", partner(bracket));
                    return Err(Fault::new(start..end, "This bracket is never closed.", hint));
                }
                (Some(c), Some((bracket, _))) if c == partner(bracket) => return Ok(()),
                (Some('(' | '{'), _) if depth == MAX_DEPTH => {
                    return Err(self.scanner.fault(start, "Brackets nest past the limit of 100.", "Use fewer."));
                }
                (Some(c @ ('(' | '{')), _) => self.product(Some((c, [start, self.scanner.at])), depth + 1)?,
                (Some('A'), _) => self.generator(start)?,
                (Some('ε'), _) => {}
                (Some('1'), _) if depth == 0 && from == 0 && self.scanner.rest().is_empty() => {}
                (Some(c), _) => return Err(self.stray(start, c)),
            }
            self.scanner.skip_spaces();
            let power = self.scanner.power().map_err(|fault| fault.with_hint("Write a power as A12^3 or A12^{-1}."))?;
            self.raise(start, from, power.unwrap_or(1))?;
        }
    }

    fn skip_separators(&mut self) {
        let separator = |c: char| c.is_whitespace() || matches!(c, '*' | '.' | ',' | '$');
        loop {
            // `**` is a power, and one that follows no letter must not pass for two separators.
            let skipped = !self.scanner.rest().starts_with("**")
                && self.scanner.attempt(|s| s.bump().filter(|&c| separator(c))).is_some();
            if !skipped && !self.scanner.eat_any(&[r"\cdot", r"\left", r"\right", r"\,", r"\;", r"\ "]) {
                return;
            }
        }
    }

    fn stray(&self, start: usize, c: char) -> Fault {
        let (message, hint) = match c {
            ')' | '}' => ("This bracket closes nothing.".into(), "Remove it, or open it first."),
            '[' => (
                "A square bracket could be a product or a commutator.".into(),
                "Group with round brackets, and write a commutator out.",
            ),
            '^' => ("This power has nothing to raise.".into(), "For a power of a power, use brackets: (A12^2)^3."),
            _ => (format!("“{}” is not part of a word in the A_{{i,j}}.", c.escape_debug()), SPELLING),
        };
        self.scanner.fault(start, message, hint)
    }

    fn generator(&mut self, start: usize) -> Result<(), Fault> {
        let Some((i, j)) = indices(&mut self.scanner) else {
            self.scanner.take_while(|c| c.is_ascii_digit() || c == '_' || SUBSCRIPTS.contains(&c));
            let hint = format!("{SPELLING} An index past 9 needs the comma.");
            return Err(self.scanner.fault(start, "A generator needs two indices.", hint));
        };
        if !self.surface.has(Loop::new(i, j)) {
            let message = format!("This surface has no generator {}.", excerpt(self.scanner.since(start)));
            return Err(self.scanner.fault(start, message, generators_hint(self.surface)));
        }
        self.word.push(Loop::new(i, j));
        Ok(())
    }

    /// Raises the letters from `from` on, whose text began at `start`.
    fn raise(&mut self, start: usize, from: usize, power: i64) -> Result<(), Fault> {
        let length = self.word.len() - from;
        let total = (length as u64).saturating_mul(power.unsigned_abs().max(1));
        if total.saturating_add((from + self.dropped) as u64) > MAX_LETTERS as u64 {
            let message = "The word is longer than the limit of 1,000,000 letters.";
            return Err(self.scanner.fault(start, message, "Use a smaller power or a shorter word."));
        }
        if power == 0 {
            self.dropped += length;
            self.word.truncate(from);
            return Ok(());
        }
        if power < 0 {
            self.word[from..].reverse();
            self.word[from..].iter_mut().for_each(|letter| *letter = letter.inverted());
        }
        while self.word.len() < from + total as usize {
            self.word.extend_from_within(from..from + length);
        }
        Ok(())
    }
}

/// The two indices after an `A`.
fn indices(scanner: &mut Scanner) -> Option<(u32, u32)> {
    scanner.attempt(|s| {
        s.eat('_');
        s.bracketed("{[(", |s| pair(s, Scanner::number, true))
            .or_else(|| s.attempt(|s| pair(s, Scanner::number, false)))
            .or_else(|| pair(s, Scanner::subscript, false))
    })
}

/// Two numbers with a mark between them, or a run of just two digits.
fn pair<'a>(s: &mut Scanner<'a>, number: fn(&mut Scanner<'a>) -> Option<u32>, spaced: bool) -> Option<(u32, u32)> {
    let start = s.at;
    let first = number(s)?;
    let run = s.since(start);
    let second = s.attempt(|s| {
        let mark = s.take_while(|c| matches!(c, ',' | '_') || spaced && c.is_whitespace());
        number(s).filter(|_| !mark.is_empty())
    });
    match second {
        Some(second) => Some((first, second)),
        None => (run.chars().count() == 2).then_some((first / 10, first % 10)),
    }
}
