//! `draw --figure program`, `combed-word` and `growth`: the figures of compressed combing, and their flags.

use clap::{ArgMatches, Args};
use kurbo::Size;
use num_bigint::BigUint;

use super::args::{Drawing, Figure};
use super::failure::{Code, Failure, Outcome};
use super::work;
use crate::algebra::combing::{artin::to_sigmas, beta};
use crate::editor::Document;
use crate::figure::compressed::Alphabet;
use crate::figure::compressed::growth::{Growth, MOST_M, Sample, USUAL_M};
use crate::figure::compressed::magnitude::exact;
use crate::figure::compressed::rules::{Rules, USUAL_LEVELS, Unfolding};
use crate::figure::compressed::window::{Place, Slice};
use crate::figure::frame::Frame;
use crate::figure::scene::Scene;
use crate::query::answer::Combing;
use crate::query::{Op, Query};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Program,
    Word,
    Growth,
}

pub const KINDS: [(&str, Kind); 3] =
    [("program", Kind::Program), ("combed-word", Kind::Word), ("growth", Kind::Growth)];

#[derive(Args)]
#[command(next_help_heading = "Compressed combing")]
pub struct CompressedArguments {
    /// With --figure program or combed-word, the strand [default: the last that combing rewrites]
    #[arg(long, value_name = "K")]
    strand: Option<usize>,
    /// With --figure program, the levels of rules to unfold [default: 4]
    #[arg(long, value_name = "N")]
    levels: Option<usize>,
    /// With --figure combed-word, the first letter to draw [default: 1]
    #[arg(long, value_name = "N", value_parser = Place::read)]
    place: Option<BigUint>,
    /// With --figure growth, which βₘ to mark, from 1 to 200 [default: 20]
    #[arg(long, value_name = "M", value_parser = clap::value_parser!(u16).range(1..=MOST_M as i64))]
    beta: Option<u16>,
}

impl CompressedArguments {
    /// Refuses the flags that this figure would ignore.
    pub fn check(&self, figure: Figure) -> Outcome {
        let is = |wanted| matches!(figure, Figure::Compressed(kind) if kind == wanted);
        let flags = [
            ("--strand", self.strand.is_some() && !is(Kind::Program) && !is(Kind::Word), "program or combed-word"),
            ("--levels", self.levels.is_some() && !is(Kind::Program), "program"),
            ("--place", self.place.is_some() && !is(Kind::Word), "combed-word"),
            ("--beta", self.beta.is_some() && !is(Kind::Growth), "growth"),
        ];
        flags.iter().find(|flag| flag.1).map_or(Ok(()), |(flag, _, figures)| {
            let hint = format!("Leave it out, or choose --figure {figures}.");
            Err(Failure::new(Code::Usage, format!("{flag} does not apply to this figure."), &hint))
        })
    }
}

fn comb(query: &Query, drawing: &Drawing) -> Outcome<Combing> {
    let worked = work::run(query, &drawing.patience)?;
    worked.finished()?;
    Ok(worked.answer.try_into()?)
}

/// The figure, and a document that opens on it.
pub fn draw(kind: Kind, drawing: &Drawing, matches: &ArgMatches) -> Outcome<(Document, Scene)> {
    if kind == Kind::Growth {
        return growth(drawing);
    }
    let CompressedArguments { strand, levels, place, .. } = &drawing.compressed;
    let (pure, mut document) = super::surface::read(drawing, matches)?;
    let alphabet = Alphabet::chosen(&pure.surface, &pure.word, *strand);
    if let Some(strand) = strand.filter(|&strand| strand != alphabet.strand) {
        let hint = format!("The strands run from 1 to {}.", pure.surface.strands);
        return Err(Failure::new(Code::Usage, format!("There is no strand {strand}."), &hint));
    }
    let mut keep = |key: &str, value: String| document.view.insert(key.into(), value);
    keep("combing", "program".into());
    keep("strand", alphabet.strand.to_string());
    let lacking = || Failure::new(Code::Refused, Rules::lack(alphabet), "The command comb gives the combed form.");
    let scene = if kind == Kind::Program {
        let query = Rules::query(pure.query(Op::Comb), alphabet).ok_or_else(lacking)?;
        let rules = Rules::of(&comb(&query, drawing)?, alphabet).ok_or_else(lacking)?;
        let unfolding = Unfolding { levels: levels.unwrap_or(USUAL_LEVELS), flipped: Vec::new() };
        keep("levels", unfolding.levels.to_string());
        rules.scene(&unfolding, None, &[], &Frame::new(Size::new(160.0, 280.0)))
    } else {
        let before = place.clone().unwrap_or_default();
        let found = comb(&Slice::query(pure.query(Op::Comb), alphabet, &before), drawing)?;
        let slice = Slice::of(&found, alphabet).ok_or_else(lacking)?;
        let place = Place::new(before.clone(), &slice.length);
        if place.before != before {
            let hint = format!("Its length is {}.", exact(&slice.length));
            return Err(Failure::new(Code::Refused, "The word ends before that place.", &hint));
        }
        keep("place", place.number().to_string());
        slice.scene(&place, &[], &Frame::new(Size::new(960.0, 150.0)))
    };
    Ok((document, scene))
}

fn growth(drawing: &Drawing) -> Outcome<(Document, Scene)> {
    if !(drawing.words.words.is_empty() && drawing.words.files.is_empty()) {
        return Err(Failure::new(Code::Usage, "This figure takes no word.", "Choose its braid with --beta."));
    }
    let (m, mut growth) = (drawing.compressed.beta.map_or(USUAL_M, usize::from), Growth::default());
    while let Some(next) = growth.wanted(m) {
        let sample = Sample::of(&comb(&Sample::query(next), drawing)?);
        growth.0.insert(next, sample.ok_or_else(|| crate::query::Error::new("The answer has no program sizes."))?);
    }
    let mut document = Document::new(4, to_sigmas(&beta(m)));
    let view = [("tab", "combing"), ("combing", "growth"), ("m", &m.to_string())];
    document.view.extend(view.map(|(key, value)| (key.into(), value.into())));
    Ok((document, growth.scene(m, &Frame::new(Size::new(860.0, 480.0)))))
}
