//! A braid on a card with its formula beneath, to be picked as a whole.

use kurbo::Rect;

use super::scene::{Face, Ink, Item, Label, Part, Shape, Tag};
use super::tiles::pack;
use super::{formula, thumbnail};
use crate::algebra::group::Group;
use crate::algebra::word::Letter;

/// The height of the formula's line, and of the heading's.
const LINE: f64 = 22.0;
/// A card shows fewer rows than this at either end of a word, so the middle is never laid out.
const END_ROWS: usize = 400;

pub struct Captioned<'a> {
    pub group: &'a Group,
    pub heading: &'a str,
    /// The power of Δ, which is named above the word and not drawn.
    pub power: i64,
    pub word: &'a [Letter],
    /// Whether it is a result, and so stands out from what was given.
    pub result: bool,
}

/// Δ⁻¹σ₂σ₁.
pub fn power_and_word(power: i64, word: &[Letter]) -> String {
    match (power, word) {
        (0, _) => formula::sigmas(word),
        (_, []) => formula::delta(power),
        _ => format!("{}·{}", formula::delta(power), formula::sigmas(word)),
    }
}

impl Captioned<'_> {
    /// `name` is what picking it does, and is followed by the formula.
    pub fn part(&self, tag: Tag, name: &str, card: Rect) -> Part {
        let text = power_and_word(self.power, self.word);
        let (wash, edge) = if self.result { (Ink::AccentWash, Ink::Accent) } else { (Ink::Card, Ink::Muted) };
        let mut items: Vec<Item> = vec![Shape::card(card, wash).border(edge.faded(0.45), 1.0).into()];
        let mut body = Rect { y1: card.y1 - LINE + 4.0, ..card };
        let caption = Label::math((card.center().x, card.y1 - LINE / 2.0 - 2.0), &text, 14.0);
        items.push(caption.fitted(card.width() - 8.0, 10.0).into());

        if !self.heading.is_empty() {
            let heading = Label::new((card.center().x, card.y0 + 13.0), self.heading).face(Face::Bold);
            let heading =
                heading.ink(if self.result { Ink::Accent } else { Ink::Text }).fitted(card.width() - 8.0, 9.0);
            items.push(heading.into());
            body.y0 += LINE - 6.0;
        }
        if self.power != 0 {
            let band = Rect::new(card.x0 + 8.0, body.y0 + 8.0, card.x1 - 8.0, body.y0 + 8.0 + LINE);
            let band = if self.word.is_empty() { Rect { y1: body.y1 - 8.0, ..band } } else { band };
            items.push(Shape::card(band, Ink::Paper).border(Ink::Rule, 1.0).into());
            items.push(Label::math(band.center(), &formula::delta(self.power), 14.0).fitted(band.width(), 9.0).into());
            body.y0 = band.y1 - 4.0;
        }
        if self.power == 0 || !self.word.is_empty() {
            items.extend(self.picture_in(body));
        }
        Part::new(tag.kind, tag.index, format!("{name}: {text}"), card, items)
    }

    /// A word too long for the card shows its first and last rows, since a sketch would lose its signs.
    fn picture_in(&self, body: Rect) -> Vec<Item> {
        let (word, end) = (self.word, END_ROWS * self.group.generators());
        let rows = if word.len() > 2 * end {
            let (middle, tail) = word[end..].split_at(word.len() - 2 * end);
            [pack(self.group, &word[..end]), vec![middle.to_vec()], pack(self.group, tail)].concat()
        } else {
            pack(self.group, word)
        };
        if rows.len() as f64 * 4.5 <= body.height() - 24.0 {
            return thumbnail::factors(self.group, &[self.word], &[], body).items;
        }
        let pieces: Vec<_> = rows.chunks(self.group.generators().div_ceil(2).clamp(1, 2)).map(<[_]>::concat).collect();
        thumbnail::factors(self.group, &pieces, &[], body).items
    }
}
