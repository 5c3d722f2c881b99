//! The flags of `draw` that name a surface, the pure braids given on it, and the figures of their combing.

use clap::{ArgMatches, Args};

use super::args::{Drawing, Figure};
use super::compressed::Kind;
use super::draw::Drawn;
use super::failure::{Code, Failure, Outcome, warn};
use super::words::Words;
use super::work;
use crate::algebra::word::Word;
use crate::editor::Document;
use crate::editor::pure::Pure;
use crate::figure::combing::{alone_on, combed, pair_on};
use crate::figure::{catalogue, pairs};
use crate::query::answer::Body;
use crate::query::combing::{PureInput, is_in_loops};
use crate::query::{Error, Op, Query};

#[derive(Args)]
pub struct SurfaceArguments {
    /// For the surface or a figure of combing, the number of handles [default: 0]
    #[arg(long, value_name = "G", help_heading = "Surface")]
    genus: Option<usize>,
    /// For those figures, the number of boundary components [default: 1]
    #[arg(long, value_name = "P", help_heading = "Surface")]
    boundaries: Option<usize>,
}

impl SurfaceArguments {
    fn is_given(&self) -> bool {
        self.genus.or(self.boundaries).is_some()
    }

    pub fn check(&self, figure: Figure) -> Outcome {
        if self.is_given()
            && !is_combing(figure)
            && !matches!(figure, Figure::Compressed(Kind::Program | Kind::Word) | Figure::Surface)
        {
            let hint = "Leave out --genus and --boundaries, or choose --figure surface.";
            return Err(Failure::new(Code::Usage, "This figure is drawn only on the disc.", hint));
        }
        Ok(())
    }
}

/// Whether [`combing`] is to draw: the figure is one of combing, and its words are in the generators A.
pub fn combs_loops(drawing: &Drawing) -> bool {
    let typed_so = drawing.words.words.iter().any(|word| crate::notation::pure::is_meant(word));
    is_combing(drawing.figure) && (typed_so || drawing.surface.is_given())
}

fn is_combing(figure: Figure) -> bool {
    use catalogue::Kind::{Combed, CombingSteps};
    matches!(figure, Figure::Single(Combed | CombingSteps) | Figure::Pair(pairs::Kind::Combing))
}

/// The combed form, the steps to it, or the comparison of two words.
pub fn combing(drawing: &Drawing, matches: &ArgMatches) -> Outcome<Drawn> {
    let is_pair = matches!(drawing.figure, Figure::Pair(_));
    let (pure, rival, mut document) = read_words(drawing, matches, is_pair)?;
    let (view, query) = match (&rival, drawing.figure) {
        (Some(rival), _) => ("compare", pure.query(Op::CombEqual).other(rival.triples())),
        (_, Figure::Single(catalogue::Kind::CombingSteps)) => ("steps", pure.query(Op::Comb).steps(true)),
        _ => ("", pure.query(Op::Comb).slice(combed::start_of_last(pure.surface.strands))),
    };
    document.view.insert("combing".into(), view.into());
    document.view.extend(rival.iter().map(|rival| ("rival".into(), rival.link_text())));
    document.view.retain(|_, value| !value.is_empty());
    let worked = work::run(&query, &drawing.patience)?;
    let scene = match (&worked.answer.body, rival) {
        (Body::CombEqual(verdict), Some(rival)) => pair_on(pure.surface, [&pure.word, &rival.word], verdict),
        (Body::Comb(found), _) => alone_on(pure.surface, &pure.word, found),
        _ => return Err(Error::new("The answer belongs to another op.").into()),
    };
    Ok((document, scene, vec![worked]))
}

/// The pure braid that was given, and a document that opens on it.
pub fn read(drawing: &Drawing, matches: &ArgMatches) -> Outcome<(Pure, Document)> {
    read_words(drawing, matches, false).map(|(pure, _, document)| (pure, document))
}

fn read_words(drawing: &Drawing, matches: &ArgMatches, is_pair: bool) -> Outcome<(Pure, Option<Pure>, Document)> {
    let (count, op) = if is_pair { (2, Op::CombEqual) } else { (1, Op::Comb) };
    let (words, SurfaceArguments { genus, boundaries }) =
        (Words::read(&drawing.words, count, matches)?, &drawing.surface);
    let mut query = words.fill(Query { genus: *genus, boundaries: *boundaries, ..Query::new(op) });
    let on_disc = (genus.unwrap_or(0), boundaries.unwrap_or(1)) == (0, 1);
    query.pure = query.word.take_if(|word| is_in_loops(word, on_disc));
    let mut input = PureInput::read(&query)?;
    input.warnings.iter().for_each(|warning| warn(warning));
    let pure = Pure { surface: input.surface, word: input.words.swap_remove(0) };
    let document = Document::new(pure.surface.strands, Word::default()).with_pure(&pure);
    let mut document = document.map_err(|why| Failure::new(Code::Refused, why, "Give a shorter word."))?;
    document.view.extend([("tab", "combing"), ("combing", "surface")].map(|(key, value)| (key.into(), value.into())));
    let rival = input.words.pop().map(|word| pure.with_word(word));
    Ok((pure, rival, document))
}
