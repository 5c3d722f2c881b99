//! A first look at the whole text. It settles which spelling is in use, refuses mixtures that have no safe
//! reading, and finds out which of the ambiguities apply.

use std::ops::Range;

use super::error::Fault;
use super::lexer::{EXAMPLES, Kind, Token};
use super::scanner::{Scanner, digits_of, excerpt};

#[derive(Default)]
pub(super) struct Survey {
    numbers: usize,
    /// The most digits in a bare number.
    longest: usize,
    /// Something shows that bare numbers are indices and not runs of letters: a sign, a list, a digit 0.
    listed: bool,
    /// The letter of the generators, in lower case, and the first of them.
    name: Option<(char, Range<usize>)>,
    lower_case: bool,
    /// Some generator is not spelled as Sage prints it.
    unlike_sage: bool,
    starred: bool,
    pub zero_based: bool,
    /// Bit k is set if the k-th letter of the alphabet occurs with no index.
    alphabet: u32,
    letters: usize,
    /// From the first letter with no index to the last.
    letters_at: Range<usize>,
    /// The first letter with no index, other than D.
    stray: Option<Range<usize>>,
    lone_e: bool,
    angled: bool,
    squared: bool,
    pub delta: Option<Range<usize>>,
    /// What may surprise, where there is no other reading to offer.
    pub remarks: Vec<&'static str>,
}

/// The place of a letter in the alphabet, from 1.
pub(super) fn ordinal(letter: char) -> u32 {
    letter.to_ascii_lowercase() as u32 - 'a' as u32 + 1
}

impl Survey {
    pub fn of(mut scanner: Scanner, strands: Option<usize>) -> Result<Survey, Fault> {
        let mut survey = Survey::default();
        let mut previous = Kind::End;
        loop {
            let token = scanner.token()?;
            if token.kind == Kind::End {
                return survey.check(scanner, strands).map(|()| survey);
            }
            survey.note_pair(previous, &token)?;
            survey.note(&token, scanner.since(token.bytes.start))?;
            previous = token.kind;
        }
    }

    fn note(&mut self, token: &Token, spelling: &str) -> Result<(), Fault> {
        let bytes = token.bytes.clone();
        match token.kind {
            Kind::Number { sign, .. } => {
                self.numbers += 1;
                self.longest = self.longest.max(digits_of(spelling).count());
                self.listed |= sign.is_some() || digits_of(spelling).any(|digit| digit == 0);
            }
            Kind::Generator { name, index, plain, .. } => {
                let (first, _) = *self.name.get_or_insert((name.to_ascii_lowercase(), bytes.clone()));
                if first != name.to_ascii_lowercase() {
                    let message = "The generators have more than one name.";
                    return Err(Fault::new(bytes, message, "Use one letter for all of them, as in s1 s2."));
                }
                self.lower_case |= name == first;
                self.unlike_sage |= !plain;
                self.zero_based |= index == 0;
            }
            Kind::Letter(letter) => {
                self.letters_at = if self.letters == 0 { bytes.start } else { self.letters_at.start }..bytes.end;
                self.letters += 1;
                self.alphabet |= 1 << ordinal(letter);
                self.lone_e = self.letters == 1 && letter == 'e';
                self.stray = self.stray.take().or((letter != 'D').then_some(bytes));
            }
            Kind::Delta | Kind::DualDelta => self.delta = self.delta.take().or(Some(bytes)),
            Kind::Open('(') | Kind::Mark('.') => {}
            Kind::Open(_) | Kind::Mark(_) | Kind::Constructor => self.listed = true,
            _ => {}
        }
        self.starred |= matches!(token.kind, Kind::Mark('*' | '/'));
        self.angled |= token.kind == Kind::Open('<');
        self.squared |= token.kind == Kind::Open('[');
        Ok(())
    }

    fn note_pair(&mut self, previous: Kind, token: &Token) -> Result<(), Fault> {
        match (previous, token.kind) {
            (Kind::Number { .. }, Kind::Number { .. } | Kind::Power(_)) => self.listed = true,
            // Copying σ₁⁻¹ from a PDF gives σ1−1.
            (Kind::Generator { .. }, Kind::Number { .. }) if !token.spaced => {
                let hint = "Write a power with ^, as in σ1^-1.";
                return Err(Fault::new(token.bytes.clone(), "This number is neither an index nor a power.", hint));
            }
            (Kind::Number { .. }, Kind::Generator { .. }) if !token.spaced => {
                let hint = "Write a power after its letter, as in σ1^3.";
                return Err(Fault::new(token.bytes.clone(), "A number stands straight before this generator.", hint));
            }
            _ => {}
        }
        match (previous, token.kind) {
            (Kind::Number { .. }, Kind::Number { sign: Some('-'), .. }) if !token.spaced => {
                self.remark("A dash between numbers was read as a minus sign: 1-2 is σ₁ σ₂⁻¹.");
            }
            (Kind::Close(']'), Kind::Open('[')) => self.remark("The lists were multiplied into one braid."),
            (Kind::Generator { .. } | Kind::Letter(_), Kind::Mark(',')) if self.squared => {
                self.remark("Generators with commas between them were read as a product, not as a commutator.");
            }
            _ => {}
        }
        Ok(())
    }

    fn remark(&mut self, remark: &'static str) {
        if !self.remarks.contains(&remark) {
            self.remarks.push(remark);
        }
    }

    fn check(&mut self, end: Scanner, strands: Option<usize>) -> Result<(), Fault> {
        if self.indexed() && self.letters > 0 {
            if let Some(bytes) = self.stray.clone() {
                let hint = "Give every generator an index, as in s1 s2, or use only letters, as in aBa. A comment starts with #.";
                return Err(Fault::new(bytes, "This letter has no index.", hint));
            }
            self.delta.get_or_insert(self.letters_at.clone());
        } else if !self.is_alphabetic(strands) {
            let spelling = &end.since(self.letters_at.start)[..self.letters_at.len()];
            let message = format!("“{}” is not a braid word.", excerpt(spelling));
            return Err(Fault::new(self.letters_at.clone(), message, EXAMPLES));
        }
        let Some((name, first)) = self.name.clone() else { return Ok(()) };
        if !self.lower_case && name != 's' {
            let message = "A capital is the inverse of a small letter, but this word has no small letter.";
            return Err(Fault::new(first, message, "Write generators as s1, and their inverses as S1 or s1^-1."));
        }
        if self.numbers > 0 && self.zero_based {
            let message = "These generators count from 0, but bare numbers count from 1.";
            return Err(Fault::new(first, message, "Use only one of the two spellings."));
        }
        if self.numbers > 0 {
            self.remark("A bare number among generators was read as a generator too. Write a power with ^.");
        }
        Ok(())
    }

    /// Any prose is a string of letters. One that uses little of the alphabet up to its last letter is taken
    /// for a braid only on strands that were asked for.
    fn is_alphabetic(&self, strands: Option<usize>) -> bool {
        let last = self.alphabet.checked_ilog2().unwrap_or(0);
        last <= 2 * self.alphabet.count_ones() + 3 || self.only_s() || strands.is_some_and(|n| (last as usize) < n)
    }

    /// Whether generators are told apart by numbers. The only letter with no index is then D, for Δ.
    pub fn indexed(&self) -> bool {
        self.numbers > 0 || self.name.is_some()
    }

    /// Where the first letter is, in a word that is spelled with the alphabet.
    pub fn first_letter(&self) -> Option<usize> {
        (self.letters > 0 && !self.indexed()).then_some(self.letters_at.start)
    }

    /// The one generator on two strands is written `s` or `σ`.
    pub fn only_s(&self) -> bool {
        self.alphabet == 1 << ordinal('s')
    }

    /// Whether the one letter is `e`, the identity.
    pub fn lone_e(&self) -> bool {
        self.lone_e
    }

    /// Whether that `e` may be the fifth letter instead. In braidlab's `< e >` it may not.
    pub fn may_be_fifth_letter(&self) -> bool {
        self.lone_e && !self.angled
    }

    /// Whether Sage, which counts from 0, may have printed this.
    pub fn may_be_sage(&self) -> bool {
        self.name.is_some() && self.starred && !self.unlike_sage && !self.zero_based && self.numbers == 0
    }

    /// Whether a number may be a run of one-digit letters.
    pub fn may_be_runs(&self) -> bool {
        self.longest > 1 && !self.listed && self.name.is_none()
    }

    /// Whether that is the likelier reading: `1213` and `(21)(12)`, but not `12`.
    pub fn prefers_runs(&self) -> bool {
        self.longest > 2 || self.numbers > 1
    }

    pub fn is_one_number(&self) -> bool {
        self.numbers == 1
    }
}
