//! Combed words too long to write: the straight-line program that stands for one, a window on its letters, and how
//! both grow along González-Meneses and Silvero's braids βₘ.

mod answers;
pub mod growth;
pub mod magnitude;
pub mod rules;
pub mod window;

use crate::algebra::combing::{Loop, Surface};

/// The letters in which one strand moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Alphabet {
    pub surface: Surface,
    /// From 1.
    pub strand: usize,
}

impl Alphabet {
    /// That of the strand asked for, if there is such a strand; otherwise of the last strand that moves before an
    /// earlier one does, since combing rewrites only those; otherwise of the last that moves at all.
    pub fn chosen(surface: &Surface, word: &[Loop], asked: Option<usize>) -> Alphabet {
        let movers = || word.iter().map(|letter| surface.strand_of(letter.j));
        let rewritten = movers().zip(movers().skip(1)).filter_map(|(strand, next)| (next < strand).then_some(strand));
        let last = || rewritten.max().or_else(|| movers().max()).unwrap_or(surface.strands);
        let strand = asked.filter(|strand| (1..=surface.strands).contains(strand)).unwrap_or_else(last);
        Alphabet { surface: *surface, strand }
    }

    /// The second index of every letter.
    fn second(self) -> usize {
        self.surface.second_index(self.strand) as usize
    }
}
