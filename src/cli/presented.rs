//! The figures of `draw` that show a presentation and not a braid. The doc comments on the flags are `--help`.

use clap::Args;
use kurbo::Size;

use super::args::{Drawing, Figure};
use super::failure::{Code, Failure, Outcome, blame, warn};
use super::work::{self, Worked};
use crate::algebra::word::Word;
use crate::editor::Document;
use crate::editor::presented::Presented;
use crate::figure::cayley::{self, Diagram, Layout, Marks};
use crate::figure::enumeration::{self, history, replay};
use crate::figure::frame::Frame;
use crate::figure::scene::Scene;
use crate::figure::tiling::Tiling;
use crate::notation::presentation::{self, Named};
use crate::query::Error;
use crate::query::answer::Body;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Diagram,
    Enumeration,
    LiveCosets,
    Tiling,
}

pub const KINDS: [(&str, Kind); 4] = [
    ("coset-tables", Kind::Enumeration),
    ("live-cosets", Kind::LiveCosets),
    ("cayley-diagram", Kind::Diagram),
    ("tiling", Kind::Tiling),
];

const SIZE: Size = Size::new(820.0, 620.0);

#[derive(Args)]
#[command(next_help_heading = "Presentation")]
pub struct PresentedArguments {
    /// For a figure of a presentation, its relations: 'R^2 = S^3 = (RS)^5 = E'
    #[arg(long, value_name = "TEXT")]
    presentation: Option<String>,
    /// The generators of a subgroup, with commas between [default: the trivial subgroup]
    #[arg(long, value_name = "WORDS", requires = "presentation")]
    subgroup: Option<String>,
    /// A word to draw as a path from coset 1
    #[arg(long, value_name = "WORD", requires = "presentation")]
    path: Option<String>,
    /// The layout of cayley-diagram [default: the best]
    #[arg(long, requires = "presentation", value_parser = Layout::ALL.map(|layout| layout.names().0))]
    layout: Option<String>,
}

impl PresentedArguments {
    /// Refuses the flags that this figure would ignore.
    pub fn check(&self, figure: Figure) -> Outcome {
        let (message, hint) = match (figure, &self.presentation) {
            (Figure::Presented(kind), Some(_)) if kind != Kind::Diagram && self.layout.is_some() => {
                ("This figure has only one layout.", "Leave out --layout.")
            }
            (Figure::Presented(_), None) => {
                ("This figure needs a presentation.", "Give one, such as --presentation 'A^3 = B^3 = (AB)^2 = E'.")
            }
            (Figure::Presented(_), Some(_)) | (_, None) => return Ok(()),
            _ => ("This figure does not show a presentation.", "Choose --figure cayley-diagram."),
        };
        Err(Failure::new(Code::Usage, message, hint))
    }
}

/// A document that opens on the figure, the figure, and the work behind it.
pub fn draw(kind: Kind, drawing: &Drawing) -> Outcome<(Document, Scene, Vec<Worked>)> {
    let (given, words) = (&drawing.presented, &drawing.words);
    let group = &words.group;
    let has_group =
        group.strands.is_some() || group.artin_type.is_some() || group.coxeter.is_some() || group.cube.is_some();
    if has_group || !words.words.is_empty() || !words.files.is_empty() {
        let message = "A figure of a presentation takes no braid and no other group.";
        return Err(Failure::new(Code::Usage, message, "Give a word in its generators with --path."));
    }
    let [text, subgroup, path, layout] =
        [&given.presentation, &given.subgroup, &given.path, &given.layout].map(|text| text.as_deref().unwrap_or(""));
    let named = presentation::parse(text).map_err(|error| blame("the presentation", text, error))?;
    named.words(subgroup).map_err(|error| blame("the subgroup", subgroup, error))?;
    let word = named.word(path).map_err(|error| blame("the path", path, error))?;
    let presented = Presented::new(text, subgroup);

    let mut document = Document::new(1, Word::default());
    let keys =
        [("tab", "presentations"), ("presentation", text), ("subgroup", subgroup), ("path", path), ("layout", layout)];
    document.view.extend(keys.iter().filter(|key| !key.1.is_empty()).map(|&(key, value)| (key.into(), value.into())));
    let (scene, worked) = match kind {
        Kind::Enumeration | Kind::LiveCosets => {
            document.view.insert("cosets".into(), "enumeration".into());
            enumerated(kind, &presented, drawing)?
        }
        Kind::Tiling => (tiling(named, &presented, &word)?, Vec::new()),
        Kind::Diagram => diagram(&named, &presented, &word, Layout::from_name(layout), drawing)?,
    };
    Ok((document, scene, worked))
}

fn tiling(named: Named, presented: &Presented, path: &Word) -> Outcome<Scene> {
    if !presented.subgroup.is_empty() {
        return Err(Failure::new(Code::Usage, "A tiling shows elements, not cosets.", "Leave out --subgroup."));
    }
    let message = "These are not the relations of a plane group, an infinite triangle group or a small map on a torus.";
    let hint = "For a finite group, choose --figure cayley-diagram.";
    let tiling = Tiling::of(named).ok_or_else(|| Failure::new(Code::Refused, message, hint))?;
    Ok(tiling.scene(&Frame::new(SIZE), path, None))
}

fn diagram(
    named: &Named,
    presented: &Presented,
    path: &Word,
    layout: Option<Layout>,
    drawing: &Drawing,
) -> Outcome<(Scene, Vec<Worked>)> {
    let query = presented.query().map(cayley::query).ok_or_else(|| Error::new("There is nothing to enumerate."))?;
    let worked = work::run(&query, &drawing.patience)?;
    let Body::Cosets(found) = &worked.answer.body else {
        return Err(Error::new("The answer belongs to another op.").into());
    };
    let code = if found.complete { Code::Refused } else { Code::Unfinished };
    let diagram = Diagram::new(named, !presented.subgroup.is_empty(), found, layout)
        .map_err(|why| Failure::new(code, why, "A larger --subgroup has fewer cosets."))?;
    if layout.is_some_and(|layout| layout != diagram.layout) {
        warn(&format!("This diagram has no such layout, and is drawn as {}.", diagram.layout.names().0));
    }
    Ok((cayley::scene(&diagram, &Marks { path, pointed: None }, &Frame::new(SIZE)), vec![worked]))
}

fn enumerated(kind: Kind, presented: &Presented, drawing: &Drawing) -> Outcome<(Scene, Vec<Worked>)> {
    let query = presented.query().ok_or_else(|| Error::new("There is nothing to enumerate."))?;
    let query = if kind == Kind::Enumeration { replay::query(query) } else { query };
    let worked = work::run(&query, &drawing.patience)?;
    let Body::Cosets(found) = &worked.answer.body else {
        return Err(Error::new("The answer belongs to another op.").into());
    };
    let scene = if kind == Kind::Enumeration {
        let replay = replay::Replay::of(&presented.presentation, &presented.subgroup, found);
        enumeration::alone(
            &replay.ok_or_else(|| Error::new("The relators are too long for their tables to be drawn."))?,
        )
    } else {
        history::scene(found, None, &Frame::new(SIZE))
    };
    Ok((scene, vec![worked]))
}
