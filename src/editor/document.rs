//! Everything that a link or an exported figure restores.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::Braid;
use super::scramble::scrambled;
use crate::algebra::group::Group;
use crate::algebra::word::Word;
use crate::figure::style::{Direction, Hand, Style};
use crate::figure::svg;
use crate::notation;

/// Which of the document's two braids is meant. A is the current braid, which every tab shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Slot {
    #[default]
    A,
    B,
}

impl Slot {
    pub fn opposite(self) -> Slot {
        if self == Slot::A { Slot::B } else { Slot::A }
    }
}

impl std::fmt::Display for Slot {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(if *self == Slot::A { "A" } else { "B" })
    }
}

/// Whether a file means to be JSON of this `format`, in whatever encoding and however damaged the rest is.
pub(super) fn claims_format(bytes: &[u8], format: &str) -> bool {
    /// A file of another kind may be far larger, and is not searched to its end.
    const SEARCHED: usize = 32 << 20;
    // Without its zero bytes, ASCII in UTF-16 is ASCII.
    let ascii = |byte: &&u8| byte.is_ascii() && **byte != 0;
    let text: String = bytes.iter().take(SEARCHED).filter(ascii).map(|&byte| char::from(byte)).collect();
    !text.trim_start().starts_with('<') && text.contains(&format!("\"{format}\""))
}

#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub braid: Rc<Braid>,
    /// B, once a view of two braids has been opened.
    pub other: Option<Rc<Braid>>,
    /// The braid that the badge compares with, in place of the one before the last change.
    pub pinned: Option<Rc<Braid>>,
    /// How the page shows it, by the link's own keys. Undo leaves all but the content alone, and unknown keys are kept.
    pub view: BTreeMap<String, String>,
}

impl Document {
    /// The keys of the view that hold what the user wrote, and which undo therefore restores.
    pub const CONTENT: &[&str] = &["genus", "holes", "path", "points", "presentation", "pure", "rival", "subgroup"];

    pub fn new(strands: usize, word: Word) -> Document {
        Document { braid: Rc::new(Braid::new(strands, word)), other: None, pinned: None, view: BTreeMap::new() }
    }

    /// Reads an exported figure, or a word in a text file. With it comes a warning if the word was ambiguous.
    pub fn from_file(bytes: &[u8]) -> Result<(Document, Option<String>), String> {
        let text = notation::decode(bytes).map_err(|error| error.message)?;
        if let Some(document) = Document::from_figure(&text) {
            return Ok((document?, None));
        }
        if notation::is_blank(&text) {
            return Err("There is no word in it.".into());
        }
        let parsed = notation::parse(&text, None).map_err(|error| error.message)?;
        let warning =
            parsed.warnings.into_iter().chain(parsed.alternatives.into_iter().map(|other| other.message)).next();
        Ok((Document::new(parsed.strands, parsed.word), warning))
    }

    /// The document inside an exported figure; `None` if the text is not SVG at all.
    pub fn from_figure(text: &str) -> Option<Result<Document, String>> {
        (text.trim_start().starts_with('<') && text.contains("svg")).then(|| {
            let link = svg::embedded(text).ok_or("This SVG holds no braid that this release can read.")?;
            Document::from_link(&link).map_err(|why| format!("The braid in this SVG is damaged: {why}"))
        })
    }

    pub fn braid_in(&self, slot: Slot) -> &Rc<Braid> {
        self.other.as_ref().filter(|_| slot == Slot::B).unwrap_or(&self.braid)
    }

    pub fn with_braid(&self, slot: Slot, braid: Rc<Braid>) -> Document {
        match slot {
            Slot::A => Document { braid, ..self.clone() },
            Slot::B => Document { other: Some(braid), ..self.clone() },
        }
    }

    pub fn shows_both(&self) -> bool {
        self.setting("tab") == "conjugacy"
            || ["tab", "closure", "against"].map(|key| self.setting(key)) == ["closure", "order", "b"]
    }

    /// Gives a view of two braids a second one to start from.
    pub(super) fn complete(&mut self) {
        if self.shows_both() {
            self.other = Some(self.second());
        }
    }

    /// B or, until there is one, the conjugate of A that it will start as.
    pub(super) fn second(&self) -> Rc<Braid> {
        self.other.clone().unwrap_or_else(|| Rc::new(scrambled(&self.braid, 1)))
    }

    /// Changes the strands of every braid on show.
    pub(super) fn with_strands(&self, strands: usize) -> Result<Document, String> {
        let mut document = self.with_braid(Slot::A, Rc::new(self.braid.with_strands(strands)?));
        if self.shows_both() {
            document.other = Some(Rc::new(self.braid_in(Slot::B).with_strands(strands)?));
        }
        Ok(document)
    }

    pub(super) fn in_group(&self, group: &Group) -> Document {
        let moved = |braid: &Rc<Braid>| Rc::new(braid.moved_to(group.clone()));
        Document { braid: moved(&self.braid), other: self.other.as_ref().map(moved), ..self.clone() }
    }

    /// The default style, with the direction and the hand that this document sets.
    pub fn style(&self) -> Style {
        let (direction, hand) = (Direction::named(self.setting("direction")), Hand::named(self.setting("hand")));
        Style { direction, hand, ..Style::default() }
    }

    /// This content, in the other's view.
    pub(super) fn seen_like(mut self, other: &Document) -> Document {
        let is_content = |key: &str| Document::CONTENT.contains(&key);
        self.view.retain(|key, _| is_content(key));
        self.view.extend(other.view.clone().into_iter().filter(|(key, _)| !is_content(key)));
        self
    }

    /// A setting of the view; empty if it has its default.
    pub fn setting(&self, key: &str) -> &str {
        self.view.get(key).map_or("", String::as_str)
    }
}
