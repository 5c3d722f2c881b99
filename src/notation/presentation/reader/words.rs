//! Products, powers, conjugates, commutators and brackets.

use super::{Reader, commutator, inverse, starts_name};
use crate::algebra::word::Letter;
use crate::notation::error::Fault;
use crate::notation::limits::MAX_DEPTH;
use crate::notation::write::SUPERSCRIPTS;

const MINUS: [&str; 3] = ["-", "−", "–"];

impl Reader<'_> {
    pub(super) fn word(&mut self) -> Result<Vec<Letter>, Fault> {
        let mut word = vec![];
        loop {
            self.take_while(char::is_whitespace);
            let start = self.at;
            let factor = self.factor()?;
            self.allow(word.len() + factor.len(), factor.len(), start)?;
            word.extend(factor);
            if self.eat_any(&["*", "·", "⋅"]) {
                self.saw_star = true;
            } else if !self.peek().is_some_and(|c| starts_name(c) || matches!(c, '(' | '[' | '{')) {
                return Ok(word);
            }
        }
    }

    fn factor(&mut self) -> Result<Vec<Letter>, Fault> {
        let start = self.at;
        let mut word = self.atom()?;
        loop {
            self.skip();
            if let Some(power) = self.power()? {
                let times = usize::try_from(power.unsigned_abs()).unwrap_or(usize::MAX);
                let length = word.len().saturating_mul(times);
                self.allow(length, length, start)?;
                word = if power < 0 { inverse(&word) } else { word }.repeat(times.min(length));
            } else if self.eat("^") {
                self.skip();
                if !self.peek().is_some_and(|c| starts_name(c) || matches!(c, '(' | '[' | '{')) {
                    return Err(self.expected("an exponent", "Write a power as A^-2, or a conjugate as A^B."));
                }
                let from = self.at;
                let known = self.names.len();
                let by = self.atom()?;
                // `A^n` is far likelier a parameter left unfilled than a conjugate by a generator seen nowhere before.
                if let Some(name) = self.names.get(known).filter(|name| "klmnpq".contains(name.as_str())) {
                    let hint = format!("Put a number for it. For a conjugate, list the generators: <a, {name} | …>.");
                    return Err(Fault::new(from..self.at, format!("The exponent {name} is not a number."), hint));
                }
                let length = word.len() + 2 * by.len();
                self.allow(length, length, start)?;
                word = [inverse(&by), word, by].concat();
            } else {
                return Ok(word);
            }
        }
    }

    /// `⁻²`, `^-2`, `^{-2}` or `^(-2)`, if one is next.
    fn power(&mut self) -> Result<Option<i64>, Fault> {
        let start = self.at;
        let value = |digits: &str, negative: bool| {
            let digit = |c| SUPERSCRIPTS.iter().position(|&s| s == c).map_or(c as i64 - '0' as i64, |d| d as i64);
            let size = digits.chars().fold(0_i64, |size, c| size.saturating_mul(10).saturating_add(digit(c)));
            Some(if negative { -size } else { size })
        };
        let negative = self.eat("⁻");
        match self.take_while(|c| SUPERSCRIPTS.contains(&c)) {
            "" if negative => return Err(self.expected("a raised digit", "An inverse is written A⁻¹ or A^-1.")),
            "" => {}
            digits => return Ok(value(digits, negative)),
        }
        if self.eat("^") {
            self.skip();
            let close = [("{", "}"), ("(", ")")].into_iter().find(|(open, _)| self.eat(open));
            self.skip();
            let negative = self.eat_any(&MINUS);
            self.skip();
            let digits = self.take_while(|c| c.is_ascii_digit());
            self.skip();
            if !digits.is_empty() && close.is_none_or(|(_, close)| self.eat(close)) {
                return Ok(value(digits, negative));
            }
        }
        self.at = start;
        Ok(None)
    }

    fn atom(&mut self) -> Result<Vec<Letter>, Fault> {
        let start = self.at;
        for (open, close) in [("(", ")"), ("{", "}"), ("[", "]"), ("Comm(", ")")] {
            if self.eat(open) {
                return self.bracketed(start, close, matches!(open, "[" | "Comm("));
            }
        }
        if self.peek().is_some_and(starts_name) {
            return self.generator();
        }
        if self.eat("<identity ...>") || self.take_while(|c| c.is_ascii_digit()) == "1" {
            self.saw_one = true;
            return Ok(vec![]);
        }
        self.at = start;
        Err(self.expected("a word", "A word is made of letters, as in (AB^-1)^2. The identity is 1."))
    }

    fn bracketed(&mut self, start: usize, close: &str, is_commutator: bool) -> Result<Vec<Letter>, Fault> {
        let open = start..self.at;
        if self.depth >= MAX_DEPTH {
            return Err(Fault::new(open, "Brackets are nested past the limit of 100.", "Remove some of them."));
        }
        self.depth += 1;
        let mut word = self.word()?;
        if is_commutator && self.peek() == Some(']') {
            return Err(self.expected("a comma", "Square brackets are for a commutator, [a,b]. Group with (…)."));
        }
        while is_commutator && self.eat(",") {
            let next = self.word()?;
            let length = 2 * (word.len() + next.len());
            self.allow(length, length, start)?;
            word = commutator(&word, &next);
        }
        self.depth -= 1;
        match self.peek() {
            _ if self.eat(close) => Ok(word),
            None | Some('=' | ',') => Err(Fault::new(open, "This bracket is never closed.", format!("Add {close}."))),
            _ => Err(self.expected(close, "A power is written A^2, and an inverse A^-1.")),
        }
    }
}
