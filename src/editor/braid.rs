//! A braid as the editor holds it: a word, its group, and the colour of each strand.

use crate::algebra::group::Group;
use crate::algebra::word::{Letter, Word};
use crate::figure::look::breadth;
use crate::notation::limits::{MAX_LETTERS, MAX_STRANDS};
use crate::notation::{self, Parsed};
use crate::query::answer::{Form, NormalForm};
use crate::query::{Error, Job, Op, Query};

/// The work that may go into shortening a word between two frames.
const SHORTENING_BUDGET: u64 = 300_000;

type Starter = fn(&Query) -> Option<Result<Job, Error>>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Braid {
    pub group: Group,
    pub word: Word,
    /// A permutation: the colour of the strand at each position at the top. Conjugation changes it, so that the
    /// rest of the picture keeps its colours. Outside the braid groups it is the identity.
    pub colours: Vec<usize>,
}

impl Braid {
    pub fn new(strands: usize, word: Word) -> Braid {
        Braid::in_group(Group::Braids(strands.max(word.least_strands())), word)
    }

    /// The word must be in the group's generators.
    pub fn in_group(group: Group, word: Word) -> Braid {
        Braid { colours: (0..breadth(&group)).collect(), group, word }
    }

    /// Another word of the same group, in fresh colours.
    pub fn sibling(&self, word: impl Into<Word>) -> Braid {
        Braid::in_group(self.group.clone(), word.into())
    }

    /// Another word of the same group, in the same colours.
    pub fn with_word(&self, word: Word) -> Braid {
        Braid { group: self.group.clone(), word, colours: self.colours.clone() }
    }

    /// Its strands or, outside the braid groups, one more than its generators.
    pub fn breadth(&self) -> usize {
        self.colours.len()
    }

    /// The word in another group, without the letters that this group lacks.
    pub fn moved_to(&self, group: Group) -> Braid {
        let word = self.word.iter().copied().filter(|letter| letter.unsigned_abs() as usize <= group.generators());
        let word = word.collect();
        if group == self.group { self.clone() } else { Braid::in_group(group, word) }
    }

    /// The same word on another number of strands.
    pub fn with_strands(&self, strands: usize) -> Result<Braid, String> {
        let least = self.word.least_strands();
        if strands > MAX_STRANDS {
            Err("The limit is 1,024 strands.".into())
        } else if strands == 0 {
            Err("A braid needs at least one strand.".into())
        } else if strands < least {
            Err(format!("Strand {least} still has a crossing. Delete its crossings first."))
        } else {
            let kept = self.colours.iter().copied().filter(|&colour| colour < strands);
            let colours = kept.chain(self.breadth()..strands).collect();
            Ok(Braid { group: Group::Braids(strands), word: self.word.clone(), colours })
        }
    }

    /// The word with `removed` letters at `at` replaced by `added`.
    pub fn spliced(&self, at: usize, removed: usize, added: &[Letter]) -> Braid {
        self.with_word([&self.word[..at], added, &self.word[at + removed..]].concat().into())
    }

    /// Whether all of its figures can be redrawn within one frame.
    pub fn is_small(&self) -> bool {
        self.breadth() <= 5 && self.word.len() <= 40
    }

    pub fn has_room_for(&self, letters: usize) -> bool {
        self.word.len() + letters <= MAX_LETTERS
    }

    /// A query about this braid.
    pub fn query(&self, op: Op) -> Query {
        Query::new(op).group(&self.group).word(&self.word[..])
    }

    /// The braid that a form in this group stands for. It is shortened, if `start` has the job for that at hand.
    pub fn with_form(&self, form: &Form, start: Starter) -> Result<Braid, String> {
        let text = notation::write::form(form.inf, &form.factors);
        let parsed = notation::parse_in(&text, &self.group).map_err(|error| error.message)?;
        let spelled = self.sibling(parsed.word);
        Ok(spelled.short_word(start).map_or_else(|| spelled.clone(), |word| spelled.with_word(word)))
    }

    /// The word with each Δ⁻¹ cancelled against a factor, if that is quick to find.
    fn short_word(&self, start: Starter) -> Option<Word> {
        let mut job = start(&self.query(Op::NormalForm).short(true))?.ok()?;
        job.advance(SHORTENING_BUDGET);
        NormalForm::try_from(job.answer().ok()?).ok()?.short_word.map(Word::from)
    }

    /// Reads typed text in this group. A braid that does not fit these strands gets those that it asks for.
    pub fn read(&self, text: &str) -> Result<Parsed, notation::Error> {
        notation::parse_in(text, &self.group).or_else(|error| match self.group {
            Group::Braids(_) => notation::parse(text, None),
            _ => Err(error),
        })
    }

    /// The braid that [`read`](Braid::read) found.
    pub fn as_read(&self, strands: usize, word: Word) -> Braid {
        if self.group.strands().is_some_and(|own| own != strands) {
            Braid::new(strands, word)
        } else {
            self.with_word(word)
        }
    }
}
