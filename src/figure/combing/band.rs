//! A stretch of a word in the generators A as a row of a figure: its weave, with the letters beneath.

use std::ops::Range;

use kurbo::{Point, Rect};

use super::weave::{Posts, Weaving};
use crate::algebra::combing::Loop;
use crate::figure::scene::{Ink, Item, Label, Run, Script, Shape};

/// The least and the greatest width of a crossing, in pixels.
const NARROWEST: f64 = 7.0;
const WIDEST: f64 = 36.0;
/// The height of the letters under the weave.
pub const FOOT: f64 = 20.0;
/// The room for the dots at either end.
const DOTS: f64 = 18.0;

pub struct Band<'a> {
    pub posts: &'a Posts<'a>,
    pub word: &'a [Loop],
    /// The highest index that is drawn.
    pub top: usize,
    /// Whether the word is a factor, in which only the top strand moves.
    pub factor: bool,
    /// The letters to mark, which are kept in view, and the marker's ink.
    pub marked: Option<(Range<usize>, Ink)>,
    /// Whether the word has more letters before those given, and after them.
    pub goes_on: [bool; 2],
}

/// A₁₄⁻¹ or A₁,₁₀. Unicode has no small comma, so the runs are made by hand.
pub fn letter(at: impl Into<Point>, Loop { i, j, inverse }: Loop, size: f64) -> Label {
    let mut label = Label::math(at, "A", size);
    label.runs.push(Run { text: format!("{i}{}{j}", if j > 9 { "," } else { "" }), script: Script::Sub });
    label.runs.extend(inverse.then(|| Run { text: "−1".into(), script: Script::Super }));
    label
}

impl Band<'_> {
    /// The letters that fit in a row of this width: from the start, or else round the marked ones.
    pub fn fitting(&self, width: f64) -> Range<usize> {
        let room = ((width - self.posts.margin() - 2.0 * DOTS) / NARROWEST) as usize;
        let fits = |range: &Range<usize>| {
            range.end <= self.word.len() && Weaving::new(&self.word[range.clone()], self.factor).columns() <= room
        };
        let marked = self.marked.as_ref().map_or(0..0, |(marked, _)| marked.clone());
        let start = marked.start.min(self.word.len());
        let mut shown = start..start;
        loop {
            let before = shown.clone();
            shown = Some(shown.start..shown.end + 1).filter(fits).unwrap_or(shown);
            if shown.end >= marked.end.min(self.word.len()) {
                shown = Some(shown.start.saturating_sub(1)..shown.end).filter(fits).unwrap_or(shown);
            }
            if shown == before {
                return shown;
            }
        }
    }

    pub fn items(&self, row: Rect) -> Vec<Item> {
        let shown = self.fitting(row.width());
        let word = &self.word[shown.clone()];
        let weaving = Weaving::new(word, self.factor);
        let cut = [self.goes_on[0] || shown.start > 0, self.goes_on[1] || shown.end < self.word.len()];
        let lines = Rect::new(row.x0 + self.posts.margin(), row.y0, row.x1, row.y1 - FOOT);
        let inner = Rect {
            x0: lines.x0 + if cut[0] { DOTS } else { 0.0 },
            x1: lines.x1 - if cut[1] { DOTS } else { 0.0 },
            ..lines
        };
        let step = (inner.width() / weaving.columns() as f64).min(WIDEST);
        let x = |column: usize| inner.x0 + step * column as f64;
        let mut items = Vec::new();
        if let Some((marked, ink)) = &self.marked {
            let spans = weaving.letters.iter().zip(shown.clone()).filter(|(_, place)| marked.contains(place));
            if let Some((from, to)) = spans.map(|(span, _)| (span.start, span.end)).reduce(|a, b| (a.0, b.1)) {
                let reach = |place: usize| {
                    self.word.get(place).filter(|_| !self.factor).map_or(0, |it| it.j - it.i - 1) as usize
                };
                let last = marked.end.min(shown.end) - 1;
                let (left, right) = (x(from.saturating_sub(reach(marked.start))), x(to + reach(last)));
                let card = Rect::new(left - 0.45 * step, row.y0, right + 0.45 * step, row.y1);
                items.push(Shape::card(card, ink.faded(if *ink == Ink::Highlight { 0.4 } else { 1.0 })).into());
            }
        }
        items.extend(self.posts.names(self.top, lines));
        items.extend(weaving.items(self.posts, self.top, self.factor.then_some(self.top), inner, step));
        for (_, middle) in cut.into_iter().zip([lines.x0 + 7.0, lines.x1 - 7.0]).filter(|(cut, _)| *cut) {
            let dots = [-5.0, 0.0, 5.0].map(|by| Point::new(middle + by, lines.center().y));
            items.push(Shape::dots(dots, Ink::Muted, 1.2).into());
        }
        items.extend(captions(word, weaving.letters.iter().map(|span| (x(span.start) + x(span.end)) / 2.0), row));
        items
    }
}

/// Each letter under its place, at the largest size at which none touch; failing that, only the first indices.
fn captions(word: &[Loop], places: impl Iterator<Item = f64> + Clone, row: Rect) -> Vec<Item> {
    let y = row.y1 - FOOT / 2.0 - 1.0;
    let spelled = |&(size, whole): &(f64, bool)| {
        let label = |(&one, x): (&Loop, f64)| match whole {
            true => letter((x, y), one, size),
            false => Label::note((x, y), &crate::figure::label::signed(one.signed().into())).size(size),
        };
        let labels: Vec<Label> = word.iter().zip(places.clone()).map(label).collect();
        let apart = labels.windows(2).all(|pair| pair[0].bounds().x1 <= pair[1].bounds().x0);
        (apart && labels.last().is_none_or(|last| last.bounds().x1 <= row.x1)).then_some(labels)
    };
    let one_strand = word.windows(2).all(|pair| pair[0].j == pair[1].j);
    let ways = [(14.0, true), (12.0, true), (10.5, true), (10.0, false)];
    let labels = ways.iter().filter(|way| way.1 || one_strand).find_map(spelled);
    labels.into_iter().flatten().map(Item::from).collect()
}
