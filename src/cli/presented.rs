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
use crate::figure::group_facts;
use crate::figure::scene::Scene;
use crate::figure::tiling::Tiling;
use crate::notation::presentation::{self, Named};
use crate::query::answer::Cosets;
use crate::query::{Error, Query};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Diagram,
    Enumeration,
    LiveCosets,
    Orders,
    Tiling,
}

pub const KINDS: [(&str, Kind); 5] = [
    ("coset-tables", Kind::Enumeration),
    ("live-cosets", Kind::LiveCosets),
    ("cayley-diagram", Kind::Diagram),
    ("element-orders", Kind::Orders),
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
    /// The order in which coset-tables and live-cosets define cosets [default: chosen to suit the relators]
    #[arg(long, requires = "presentation", value_parser = ["hlt", "felsch"])]
    strategy: Option<String>,
}

impl PresentedArguments {
    /// Refuses the flags that this figure would ignore.
    pub fn check(&self, figure: Figure) -> Outcome {
        let (message, hint) = match (figure, &self.presentation) {
            (Figure::Presented(kind), Some(_)) if kind != Kind::Diagram && self.layout.is_some() => {
                ("This figure has only one layout.", "Leave out --layout.")
            }
            (Figure::Presented(Kind::Diagram | Kind::Orders | Kind::Tiling), _) if self.strategy.is_some() => {
                ("This figure does not show an enumeration.", "Leave out --strategy.")
            }
            (Figure::Presented(Kind::Orders), _) if self.subgroup.is_some() || self.path.is_some() => {
                ("This figure counts the elements of the whole group.", "Leave out --subgroup and --path.")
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
    let [text, subgroup, path, layout, strategy] =
        [&given.presentation, &given.subgroup, &given.path, &given.layout, &given.strategy]
            .map(|text| text.as_deref().unwrap_or(""));
    let named = presentation::parse(text).map_err(|error| blame("the presentation", text, error))?;
    named.words(subgroup).map_err(|error| blame("the subgroup", subgroup, error))?;
    let word = named.word(path).map_err(|error| blame("the path", path, error))?;
    let presented = Presented::new(text, subgroup);

    let mut document = Document::new(1, Word::default());
    let keys = [
        ("tab", "presentations"),
        ("presentation", text),
        ("subgroup", subgroup),
        ("path", path),
        ("layout", layout),
        ("strategy", strategy),
    ];
    document.view.extend(keys.iter().filter(|key| !key.1.is_empty()).map(|&(key, value)| (key.into(), value.into())));
    let (scene, worked) = match kind {
        Kind::Enumeration | Kind::LiveCosets => {
            document.view.insert("cosets".into(), "enumeration".into());
            enumerated(kind, &presented, strategy, drawing)?
        }
        Kind::Orders => {
            document.view.insert("cosets".into(), "facts".into());
            orders(&presented, drawing)?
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
    let (found, worked) = enumerate(presented.query().map(cayley::query), drawing)?;
    let code = if found.complete { Code::Refused } else { Code::Unfinished };
    let diagram = Diagram::new(named, !presented.subgroup.is_empty(), &found, layout)
        .map_err(|why| Failure::new(code, why, "A larger --subgroup has fewer cosets."))?;
    if layout.is_some_and(|layout| layout != diagram.layout) {
        warn(&format!("This diagram has no such layout, and is drawn as {}.", diagram.layout.names().0));
    }
    Ok((cayley::scene(&diagram, &Marks { path, pointed: None }, &Frame::new(SIZE)), vec![worked]))
}

fn enumerate(query: Option<Query>, drawing: &Drawing) -> Outcome<(Cosets, Worked)> {
    let query = query.ok_or_else(|| Error::new("There is nothing to enumerate."))?;
    let worked = work::run(&query, &drawing.patience)?;
    Ok((worked.answer.clone().try_into()?, worked))
}

fn orders(presented: &Presented, drawing: &Drawing) -> Outcome<(Scene, Vec<Worked>)> {
    let (found, worked) = enumerate(presented.query().map(group_facts::query), drawing)?;
    if found.orders.is_none() {
        let code = if found.complete { Code::Refused } else { Code::Unfinished };
        let message = "The orders are drawn for a finite group of up to 200,000 elements.";
        return Err(Failure::new(code, message, "The command cosets says what is known of this one."));
    }
    Ok((group_facts::scene(&found, &Frame::new(Size::new(560.0, 380.0))), vec![worked]))
}

fn enumerated(kind: Kind, presented: &Presented, strategy: &str, drawing: &Drawing) -> Outcome<(Scene, Vec<Worked>)> {
    let query = presented.query_by(strategy);
    let (found, worked) = enumerate(if kind == Kind::Enumeration { query.map(replay::query) } else { query }, drawing)?;
    let scene = if kind == Kind::Enumeration {
        let replay = replay::Replay::of(&presented.presentation, &presented.subgroup, &found);
        enumeration::alone(
            &replay.ok_or_else(|| Error::new("The relators are too long for their tables to be drawn."))?,
        )
    } else {
        history::scene(&found, None, &Frame::new(SIZE))
    };
    Ok((scene, vec![worked]))
}
