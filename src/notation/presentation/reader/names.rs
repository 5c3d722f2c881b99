//! The names of generators, where they are listed and where they are used.

use super::{IDENTITIES, Reader, check_generators, starts_name};
use crate::algebra::word::Letter;
use crate::notation::error::Fault;
use crate::notation::limits::MAX_NAME;
use crate::notation::write::SUBSCRIPTS;

impl Reader<'_> {
    /// `a, b, c`, with or without GAP's quotes.
    pub fn declarations(mut self) -> Result<Vec<String>, Fault> {
        loop {
            self.take_while(|c| c.is_whitespace() || c == ',' || c == '"');
            let (start, mut name) = (self.at, String::new());
            while self.unit(&mut name) {}
            let refuse = |message, hint| Err(Fault::new(start..self.at, message, hint));
            match name.chars().count() {
                0 if self.peek().is_none() => return Ok(self.names),
                0 => return Err(self.expected("the name of a generator", "List names with commas: <a, b | …>.")),
                length if length > MAX_NAME => {
                    return refuse("This name is longer than the limit of 32 characters.".into(), "Shorten it.");
                }
                _ if self.names.contains(&name) => return refuse(format!("{name} is listed twice."), "Remove one."),
                _ => self.names.push(name),
            }
            check_generators(self.names.len(), start..self.at)?;
        }
    }

    /// The longest name that is next, so that `ab` is a product unless it is itself a generator.
    pub(super) fn generator(&mut self) -> Result<Vec<Letter>, Fault> {
        let (start, mut name) = (self.at, String::new());
        self.unit(&mut name);
        let (first, first_end) = (name.clone(), self.at);
        self.saw_run |= self.peek().is_some_and(starts_name);
        let mut found = self.numbers.get(&name).map(|&letter| (letter, self.at));
        while name.len() < self.longest && self.unit(&mut name) {
            found = self.numbers.get(&name).map(|&letter| (letter, self.at)).or(found);
        }
        self.at = found.map_or(first_end, |(_, end)| end);
        let letter = match found {
            Some((letter, _)) => letter,
            None if first == "ε" || !self.surveying && IDENTITIES.contains(&first.as_str()) => return Ok(vec![]),
            None if self.surveying && first.len() <= MAX_NAME => {
                check_generators(self.names.len() + 1, start..self.at)?;
                self.names.push(first.clone());
                self.uses_in_words.push(0);
                self.numbers.insert(first, self.names.len() as Letter);
                self.names.len() as Letter
            }
            None => self.by_position(&first).ok_or_else(|| self.unknown(start))?,
        };
        if self.surveying {
            self.uses_in_words[letter as usize - 1] += 1;
        }
        Ok(vec![letter])
    }

    /// GAP's `F.2` is the second generator, whatever its name.
    fn by_position(&self, name: &str) -> Option<Letter> {
        let position: usize = name.split_once('.')?.1.parse().ok()?;
        (1..=self.names.len()).contains(&position).then_some(position as Letter)
    }

    fn unknown(&self, start: usize) -> Fault {
        let name = String::from_iter(self.text[start..self.at].chars().take(MAX_NAME));
        let hint = match self.names.len() {
            0 => "List the generators before the bar: <a, b | …>.".into(),
            1..=12 => format!("The generators are {}. A power is written {}^2.", self.names.join(", "), self.names[0]),
            count => format!("The generators run from {} to {}.", self.names[0], self.names[count - 1]),
        };
        Fault::new(start..self.at, format!("{name} is not a generator."), hint)
    }

    /// Appends one letter with its index and primes, if one is next.
    fn unit(&mut self, name: &mut String) -> bool {
        let Some(letter) = self.peek().filter(|&c| starts_name(c)) else { return false };
        self.at += letter.len_utf8();
        name.push(letter);
        let bare = self.at;
        let mark = ["_{", "_", "."].into_iter().find(|mark| self.eat(mark));
        let index = match self.take_while(|c| c.is_ascii_digit()) {
            "" => self.take_while(|c| SUBSCRIPTS.contains(&c)),
            digits => digits,
        };
        if index.is_empty() || mark == Some("_{") && !self.eat("}") {
            self.at = bare;
        } else {
            name.extend((mark == Some(".")).then_some('.'));
            let plain = |c| SUBSCRIPTS.iter().position(|&s| s == c).map_or(c, |d| char::from(b'0' + d as u8));
            name.extend(index.chars().map(plain));
        }
        name.extend(self.take_while(|c| matches!(c, '\'' | '′' | '’')).chars().map(|_| '\''));
        true
    }
}
