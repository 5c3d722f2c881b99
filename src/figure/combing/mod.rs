//! Combing in pictures: the combed form strand by strand, the steps that lead to it, and where two forms part.

pub mod band;
pub mod combed;
pub mod compare;
pub mod steps;
mod weave;

use kurbo::Size;

use super::frame::Frame;
use super::scene::Scene;
use crate::algebra::combing::{Loop, Surface, artin};
use crate::algebra::group::Group;
use crate::algebra::word::Word;
use crate::notation::limits::MAX_LETTERS;
use crate::query::answer::{Combing, CombingEquality};
pub use weave::Posts;

/// The disc of a braid group, and words of it in the generators A. Only words that have been combed come here.
fn on_disc<const N: usize>(group: &Group, words: [&Word; N]) -> (Surface, [Vec<Loop>; N]) {
    let strands = group.strands().unwrap_or(1);
    let words = words.map(|word| artin::from_sigmas(strands, word, MAX_LETTERS).unwrap_or_default());
    (Surface::disc(strands), words)
}

pub fn alone(group: &Group, word: &Word, combing: &Combing) -> Scene {
    let (surface, [word]) = on_disc(group, [word]);
    alone_on(surface, &word, combing)
}

/// A pure braid's steps, if the answer has them, and otherwise its combed form, at a size that suits it.
pub fn alone_on(surface: Surface, word: &[Loop], combing: &Combing) -> Scene {
    let posts = Posts { surface, colours: &[] };
    if let Some(steps) = &combing.steps {
        return steps::Rewriting::new(steps).storyboard(&posts);
    }
    let rows = 1 + combing.lengths.iter().filter(|length| *length != "0").count().min(6);
    let height = 30.0 + rows as f64 * (48.0 + 20.0 * posts.surface.strands.min(8) as f64);
    combed::scene(&posts, word, combing, None, &Frame::new(Size::new(900.0, height)))
}

pub fn pair(group: &Group, words: [&Word; 2], verdict: &CombingEquality) -> Scene {
    let (surface, [first, second]) = on_disc(group, words);
    pair_on(surface, [&first, &second], verdict)
}

pub fn pair_on(surface: Surface, words: [&[Loop]; 2], verdict: &CombingEquality) -> Scene {
    compare::scene(&Posts { surface, colours: &[] }, words, verdict, &Frame::new(Size::new(900.0, 380.0)))
}
