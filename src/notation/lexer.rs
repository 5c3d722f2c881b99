//! The tokens of all notations at once. They are read on demand, so a long text needs no memory of its own.

use std::ops::Range;

use super::error::Fault;
use super::scanner::{Scanner, excerpt};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// `3`, `-3` or `+3`.
    Number {
        value: u32,
        sign: Option<char>,
    },
    /// `σ₃`, `s_3`, `S3` or `B.3`, with the exponent that LaTeX may put before the index.
    /// A `plain` one is spelled as Sage prints it.
    Generator {
        name: char,
        index: u32,
        power: i64,
        plain: bool,
    },
    /// A letter with no index.
    Letter(char),
    Delta,
    /// δ, which is to the band generators what Δ is to the crossings.
    DualDelta,
    Identity,
    /// `braid`, `B` or `BR`, before its bracket.
    Constructor,
    /// `BraidGroup(4)`, `\in B_4`, or TikZ's `number of strands=4`.
    Strands(u32),
    Power(i64),
    Open(char),
    Close(char),
    /// One of `, * . / -`. A semicolon is a comma.
    Mark(char),
    End,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub bytes: Range<usize>,
    /// Whether blank space comes before it.
    pub spaced: bool,
}

pub(super) const EXAMPLES: &str = "Write a word such as 1 -2 1, σ1 σ2^-1 σ1 or aBa.";

/// LaTeX commands that only change how a word looks.
const LAYOUT: [&str; 15] = [
    "left",
    "right",
    "big",
    "bigl",
    "bigr",
    "Big",
    "Bigl",
    "Bigr",
    "bigg",
    "biggl",
    "biggr",
    "quad",
    "qquad",
    "displaystyle",
    "textstyle",
];

impl Scanner<'_> {
    pub fn token(&mut self) -> Result<Token, Fault> {
        let before = self.at;
        loop {
            let start = self.at;
            if let Some(kind) = self.kind(start)? {
                return Ok(Token { kind, bytes: start..self.at, spaced: start > before });
            }
        }
    }

    /// `None` for blank space and layout.
    fn kind(&mut self, start: usize) -> Result<Option<Kind>, Fault> {
        let Some(c) = self.peek() else { return Ok(Some(Kind::End)) };
        if c.is_ascii_digit() {
            return self.bare_number(start, None).map(Some);
        }
        if c.is_ascii_alphabetic() {
            return self.name(start).map(Some);
        }
        if let Some(power) = self.power()? {
            return Ok(Some(Kind::Power(power)));
        }
        self.bump();
        Ok(Some(match c {
            '-' | '+' if self.peek().is_some_and(|c| c.is_ascii_digit()) => self.bare_number(start, Some(c))?,
            '#' if self.eat_any(&["n=", "w="]) => {
                return Err(self.fault(start, "This is a link, not a word.", "The word is the part after w=."));
            }
            '.' if self.peek() == Some('.') => return Err(self.ellipsis(start)),
            '…' | '⋯' => return Err(self.ellipsis(start)),
            '(' | '[' | '{' | '<' => Kind::Open(c),
            ')' | ']' | '}' | '>' => Kind::Close(c),
            ',' | '*' | '.' | '/' | '-' => Kind::Mark(c),
            ';' => Kind::Mark(','),
            'σ' => self.generator(start, 's')?,
            'Δ' => self.delta(start)?,
            'δ' => self.delta(start).map(|_| Kind::DualDelta)?,
            'ε' | 'ϵ' | '∅' => Kind::Identity,
            '∈' => self.membership(start)?,
            '\\' => return self.command(start),
            '$' | '~' | '"' | '`' | '|' => return Ok(None),
            _ if c.is_whitespace() => return Ok(None),
            _ => return Err(self.stranger(start, c)),
        }))
    }

    fn ellipsis(&mut self, start: usize) -> Fault {
        self.take_while(|c| c == '.');
        self.fault(start, "Dots cannot stand for letters.", "Write every letter, or a power such as (1 2)^5.")
    }

    fn stranger(&self, start: usize, c: char) -> Fault {
        let hint = match c {
            '\'' | '′' | '’' | '\u{304}' | '\u{305}' => "Write an inverse as σ1^-1 or -1.",
            '+' => "Write the letters one after another; a product needs no sign.",
            '=' => "Give one side of the equation at a time.",
            '_' | '₀'..='₉' => "An index comes straight after its letter, as in σ_1.",
            '\u{FFFD}' => "The text was damaged by a change of encoding. Copy it again from its source.",
            _ => EXAMPLES,
        };
        let shown = if c.is_control() { format!("U+{:04X}", c as u32) } else { format!("“{c}”") };
        self.fault(start, format!("The character {shown} is not part of a braid word."), hint)
    }

    fn bare_number(&mut self, start: usize, sign: Option<char>) -> Result<Kind, Fault> {
        let padded = self.peek() == Some('0');
        match self.number() {
            Some(value) if !padded => Ok(Kind::Number { value, sign }),
            Some(1..) => Err(self.fault(start, "An index cannot start with 0.", "Put a space between two letters.")),
            _ => Err(self.fault(
                start,
                "There is no generator 0.",
                "Numbers count from 1, and -1 is the inverse of 1. To count from 0, write s0 s1.",
            )),
        }
    }

    /// `^-2`, `^{-2}`, `^(-2)`, `**-2` or `⁻²`.
    pub(super) fn power(&mut self) -> Result<Option<i64>, Fault> {
        let start = self.at;
        let signed = |negative: bool, size: u32| if negative { -i64::from(size) } else { i64::from(size) };
        let integer = |s: &mut Self| {
            let negative = !s.eat('+') && s.eat('-');
            s.skip_spaces();
            Some(signed(negative, s.number()?))
        };
        let power = if self.eat('^') || self.eat_any(&["**"]) {
            self.attempt(|s| {
                s.skip_spaces();
                s.bracketed("{(", integer).or_else(|| integer(s))
            })
        } else {
            let negative = !self.eat('⁺') && self.eat('⁻');
            self.superscript().map(|size| signed(negative, size))
        };
        if power.is_none() && self.at > start {
            return Err(self.fault(start, "A power needs a whole number.", "Write a power as σ1^3, σ1^-1 or σ1^{-2}."));
        }
        Ok(power)
    }

    /// What starts with a Latin letter.
    fn name(&mut self, start: usize) -> Result<Kind, Fault> {
        if self.eat_any(&["sigma"]) {
            return self.generator(start, 's');
        }
        if self.eat_any(&["B.delta()", "FundamentalElement(B)", "Delta", "delta", "w0"]) {
            return self.delta(start);
        }
        if self.eat_any(&["B.one()", "Id(B)", "One(B)", "identity ...", "identity", "Id", "id"]) {
            return Ok(Kind::Identity);
        }
        if let Some(kind) = self.attempt(Self::constructor) {
            return Ok(kind);
        }
        let name = self.bump().unwrap_or_default();
        // Magma and GAP number the generators of a group B as B.1, B.2, …
        match self.attempt(|s| (name != 'D' && s.eat('.')).then(|| s.number())?) {
            Some(index) => Ok(Kind::Generator { name: name.to_ascii_lowercase(), index, power: 1, plain: false }),
            None => self.generator(start, name),
        }
    }

    fn constructor(&mut self) -> Option<Kind> {
        if self.eat_any(&["BraidGroup"]) {
            return self.bracketed("(", Self::number).map(Kind::Strands);
        }
        self.eat_any(&["braidlab.braid", "braid=", "braid", "Braid", "BR", "B"]).then_some(())?;
        self.skip_spaces();
        self.eat('!');
        self.skip_spaces();
        // In B(ab), B is a letter.
        let mut ahead = *self;
        let open = ahead.bump().filter(|c| "([{".contains(*c))?;
        ahead.skip_spaces();
        (open != '(' || ahead.peek().is_some_and(|c| c.is_ascii_digit() || "-[)".contains(c)))
            .then_some(Kind::Constructor)
    }

    /// What follows the letter of a generator.
    fn generator(&mut self, start: usize, name: char) -> Result<Kind, Fault> {
        let generator = |index, power, plain| Kind::Generator { name, index, power, plain };
        if let Some(index) = self.number() {
            return Ok(generator(index, 1, name == 's' && self.at - start <= 5 && self.since(start).starts_with('s')));
        }
        let mut ahead = *self;
        let power = ahead.power()?.unwrap_or(1);
        if let Some(index) = ahead.index(start)? {
            *self = ahead;
            return Ok(generator(index, power, false));
        }
        Ok(self.bracketed("[(", Self::number).map_or(Kind::Letter(name), |index| generator(index, 1, false)))
    }

    /// `₁₂`, `_12` or `_{12}`.
    fn index(&mut self, start: usize) -> Result<Option<u32>, Fault> {
        if !self.eat('_') {
            return Ok(self.subscript());
        }
        let index = self.number().or_else(|| self.bracketed("{(", Self::number));
        let hint = "Write σ_1 or σ_{12}. Spell a generator with two indices in the σ_i.";
        index.map(Some).ok_or_else(|| self.fault(start, "An index must be one whole number.", hint))
    }

    fn delta(&mut self, start: usize) -> Result<Kind, Fault> {
        // Some authors count the strands in Δ₃, others the generators.
        if self.number().is_some() || self.index(start)?.is_some() {
            let hint = "Δ belongs to the whole group. Set the strands or the type, and write a power as Δ^2.";
            return Err(self.fault(start, "Δ takes no index.", hint));
        }
        Ok(Kind::Delta)
    }

    /// The `B_4` of `\in B_4`.
    fn membership(&mut self, start: usize) -> Result<Kind, Fault> {
        self.skip_spaces();
        let strands = if self.eat('B') { self.index(start)? } else { None };
        let hint = r"Write \in B_4 for the braids on 4 strands, or give the word alone.";
        strands.map(Kind::Strands).ok_or_else(|| self.fault(start, "This names no braid group.", hint))
    }

    /// What follows a backslash.
    fn command(&mut self, start: usize) -> Result<Option<Kind>, Fault> {
        Ok(Some(match self.take_while(|c| c.is_ascii_alphabetic()) {
            "sigma" => self.generator(start, 's')?,
            "Delta" | "varDelta" => self.delta(start)?,
            "delta" => self.delta(start).map(|_| Kind::DualDelta)?,
            "epsilon" | "varepsilon" => Kind::Identity,
            "cdot" | "circ" => Kind::Mark('.'),
            "times" | "ast" => Kind::Mark('*'),
            "in" => self.membership(start)?,
            "langle" => Kind::Open('<'),
            "rangle" => Kind::Close('>'),
            "dots" | "cdots" | "ldots" => return Err(self.ellipsis(start)),
            "braid" | "pic" => return Ok(self.tikz_options().map(Kind::Strands)),
            name if LAYOUT.contains(&name) => return Ok(None),
            "" if self.eat_any(&[",", ";", ":", "!", " ", "\\", "(", ")", "[", "]"]) => return Ok(None),
            "" if matches!(self.peek(), Some('{' | '}')) => return Ok(None),
            _ => {
                let message = format!("The command {} is not part of a braid word.", excerpt(self.since(start)));
                return Err(self.fault(start, message, r"In LaTeX, write \sigma_1 \sigma_2^{-1} or \Delta^2."));
            }
        }))
    }

    /// Passes the options of a TikZ braid, and finds the number of strands among them.
    fn tikz_options(&mut self) -> Option<u32> {
        self.skip_spaces();
        let options = self.bracketed("[", |s| Some(s.take_while(|c| c != ']' && c != '[')))?;
        let (_, value) = options.split_once("number of strands")?;
        Scanner::new(value.trim_start().strip_prefix('=')?).number()
    }
}
