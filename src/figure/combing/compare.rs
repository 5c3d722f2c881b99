//! Two pure braids side by side: the factors in which their combed forms first differ, or else the two words.

use kurbo::Rect;

use super::Posts;
use super::band::{Band, FOOT};
use super::combed::{HEAD, MOST_LINES, grouped, heading, letters, of_strand};
use crate::algebra::combing::Loop;
use crate::figure::formula::count;
use crate::figure::frame::Frame;
use crate::figure::label::subscript;
use crate::figure::scene::{Anchor, Ink, Label, Scene};
use crate::notation::pure;
use crate::query::answer::{CombingDifference, CombingEquality};
use num_bigint::BigUint;

fn number(digits: &str) -> BigUint {
    digits.parse().unwrap_or_default()
}

pub fn summary(verdict: &CombingEquality) -> String {
    match (verdict.equal, &verdict.difference) {
        (Some(true), _) => "The same braid: both words have one combed form".into(),
        (None, _) => "Undecided so far. On a closed surface the work is exponential".into(),
        (_, None) => "Different braids".into(),
        (_, Some(CombingDifference { strand, place, .. })) => {
            let place = (number(place) + 1u32).to_string();
            let place = match place.len() {
                ..=15 => format!("letter {}", grouped(&place)),
                digits => format!("a place of {}", count(digits, "digit")),
            };
            format!("Different braids: they first differ on strand {strand}, at {place}")
        }
    }
}

pub fn scene(posts: &Posts, words: [&[Loop]; 2], verdict: &CombingEquality, frame: &Frame) -> Scene {
    let mut scene = Scene::new(frame.size, "Two pure braids", summary(verdict));
    let strand = verdict.difference.as_ref().map_or(posts.surface.strands, |difference| difference.strand);
    let (top, mut y) = (posts.surface.second_index(strand) as usize, 0.0);
    let room = frame.size.height - 2.0 * (HEAD + FOOT + 8.0) - 2.0 * HEAD;
    let lane = (room / (2 * top) as f64).clamp(13.0, 36.0);
    let row = |scene: &mut Scene, y: &mut f64, band: Band| {
        if top <= MOST_LINES {
            let row = Rect::new(0.0, *y, frame.size.width - 8.0, *y + top as f64 * lane + FOOT);
            scene.items.extend(band.items(row));
            *y = row.y1 + 8.0;
        }
    };
    let mut notes = Vec::new();
    if let Some(CombingDifference { place, from, word, other, lengths, .. }) = &verdict.difference {
        let at = usize::try_from(number(place) - number(from).min(number(place))).unwrap_or(0);
        let mut found = Vec::new();
        for ((name, firsts), length) in ["first", "second"].into_iter().zip([word, other]).zip(lengths) {
            let word = &of_strand(&posts.surface, strand, firsts);
            let name = format!("α{} of the {name}", subscript(strand as i64));
            heading(&mut scene, &mut y, Some(posts.ink(top)), &name, &letters(length));
            let goes_on = [from != "0", number(from) + word.len() < number(length)];
            let marked = Some((at..at + 1, Ink::Highlight));
            row(&mut scene, &mut y, Band { posts, word, top, factor: true, marked, goes_on });
            found.push(word.get(at).map_or("ends".into(), |&letter| format!("has {}", pure::letter(letter))));
        }
        heading(&mut scene, &mut y, None, "Common start", &letters(place));
        notes.push(format!("Then the first {}, and the second {}.", found[0], found[1]));
        notes.extend((strand > 1).then(|| format!("The factors before strand {strand} agree.")));
    } else {
        for (name, word) in ["The first word", "The second word"].into_iter().zip(words) {
            heading(&mut scene, &mut y, None, name, &count(word.len(), "letter"));
            row(&mut scene, &mut y, Band { posts, word, top, factor: false, marked: None, goes_on: [false; 2] });
        }
    }
    let note = |text: &str, y| Label::new((8.0, y + 9.0), text).size(13.0).anchor(Anchor::Start);
    let joined = notes.join(" ");
    for text in if note(&joined, y).width() < frame.size.width - 16.0 { vec![joined] } else { notes } {
        scene.add(note(&text, y).fitted(frame.size.width - 16.0, 9.0));
        y += 19.0;
    }
    scene.size.height = frame.size.height.max(y);
    scene
}
