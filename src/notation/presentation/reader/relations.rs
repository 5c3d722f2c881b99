//! Equations, relators and the book's sign for commuting, as words that equal the identity.

use std::ops::Range;

use super::{Reader, commutator, inverse};
use crate::algebra::word::{Letter, Word};
use crate::notation::error::Fault;

const COMMUTES: [&str; 4] = ["⇄", "⇆", "⇌", "↔"];

impl Reader<'_> {
    /// All the relations, as words that equal the identity.
    pub fn relators(&mut self) -> Result<Vec<Word>, Fault> {
        let mut relators = Relators::default();
        // In the book, `A, B ⇄ C, D` says that A and B each commute with C and D.
        let (mut waiting, mut left): (Vec<Vec<Letter>>, Vec<Vec<Letter>>) = (vec![], vec![]);
        while self.next_item() {
            let start = self.at;
            let first = self.word()?;
            let first_end = self.at;
            if self.eat_any(&COMMUTES) {
                self.remark_on_list(!waiting.is_empty());
                left = std::mem::take(&mut waiting);
                left.push(first);
                let mut letters = 0;
                loop {
                    let next = self.word()?;
                    letters += next.len();
                    self.allow(letters, 0, start)?;
                    self.commute(&left, &next, &mut relators, start)?;
                    if !self.eat_any(&COMMUTES) {
                        break;
                    }
                    left.push(next);
                }
            } else if self.peek() != Some('=') && matches!(first[..], [1..=Letter::MAX]) {
                self.remark_on_list(!left.is_empty());
                self.commute(&left, &first, &mut relators, start)?;
                waiting.extend(left.is_empty().then_some(first));
                self.allow(waiting.len(), 0, start)?;
            } else {
                left.clear();
                waiting.drain(..).for_each(|word| relators.push(word));
                self.chain(first, start..first_end, &mut relators)?;
            }
            self.end_item()?;
        }
        waiting.into_iter().for_each(|word| relators.push(word));
        self.allow(relators.letters, 0, 0)?;
        Ok(relators.words)
    }

    fn remark_on_list(&mut self, is_list: bool) {
        if is_list && self.remarks.is_empty() {
            self.remarks.push("Generators listed beside ⇄ are each read as commuting with its other side.");
        }
    }

    fn commute(
        &mut self,
        left: &[Vec<Letter>],
        right: &[Letter],
        out: &mut Relators,
        start: usize,
    ) -> Result<(), Fault> {
        for word in left {
            let length = 2 * (word.len() + right.len());
            self.allow(out.letters + length, length + 1, start)?;
            out.push(commutator(word, right));
        }
        Ok(())
    }

    /// `u = v = w`, or a relator alone.
    fn chain(&mut self, first: Vec<Letter>, mut bytes: Range<usize>, out: &mut Relators) -> Result<(), Fault> {
        let (start, mut letters) = (bytes.start, first.len());
        let is_equation = self.peek() == Some('=');
        let mut sides = vec![first];
        loop {
            if let Some(&[letter @ 1..=Letter::MAX]) = sides.last().map(Vec::as_slice)
                && self.surveying
                && is_equation
                && self.text[bytes.clone()].trim() == self.names[letter as usize - 1]
            {
                self.uses_in_words[letter as usize - 1] -= 1;
            }
            if !self.eat("=") {
                break;
            }
            let from = self.at;
            let side = self.word()?;
            bytes = from..self.at;
            letters += side.len().max(1);
            self.allow(letters, 0, start)?;
            sides.push(side);
        }
        // A survey takes E for a generator, so the relators that it would make are not the real ones.
        if !is_equation || self.surveying || sides.iter().any(Vec::is_empty) {
            sides.into_iter().for_each(|side| out.push(side));
        } else {
            sides.windows(2).for_each(|pair| out.push([pair[0].clone(), inverse(&pair[1])].concat()));
        }
        self.allow(out.letters, 0, start)
    }
}

#[derive(Default)]
struct Relators {
    words: Vec<Word>,
    letters: usize,
}

impl Relators {
    fn push(&mut self, word: Vec<Letter>) {
        self.letters += word.len();
        self.words.extend((!word.is_empty()).then(|| word.into()));
    }
}
