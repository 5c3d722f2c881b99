//! `draw`: one figure as a file that also holds its braid.

use clap::ArgMatches;

use super::args::{Drawing, Figure};
use super::failure::{Code, Failure, Outcome, warn};
use super::formats::{Format, Steps};
use super::words::{Source, Words};
use super::work::Worked;
use super::{files, png, work};
use crate::algebra::group::Group;
use crate::algebra::word::Word;
use crate::editor::presented::Presented;
use crate::editor::pure::Pure;
use crate::editor::{Braid, Document, Slot};
use crate::figure::enumeration::replay::Replay;
use crate::figure::plate::Pieces;
use crate::figure::run::{MOST_FRAMES, Run, STRIP_SCALE};
use crate::figure::scene::Scene;
use crate::figure::style::{Style, Theme};
use crate::figure::summit::export;
use crate::figure::surface::Picture;
use crate::figure::{catalogue, pairs, svg, tikz};
use crate::query::answer::Body;
use crate::query::{Error, Input, Op, Query};

const PNG_SCALE: f64 = 3.0;
const STEP_MILLIS: u32 = 1500;

pub fn run(drawing: &Drawing, matches: &ArgMatches) -> Outcome {
    let output = drawing.output.as_deref().filter(|path| !files::is_standard_stream(path));
    let format = drawing.formats.choose(output, drawing.figure)?;
    let is_dual = matches!(drawing.figure, Figure::Single(catalogue::Kind::Partitions | catalogue::Kind::DualForm));
    if drawing.words.dual && !is_dual {
        let message = "This figure is drawn only in the classical structure.";
        return Err(Failure::new(
            Code::Usage,
            message,
            "Leave out --dual, or choose --figure dual-form or partitions.",
        ));
    }
    drawing.options.check(drawing.figure)?;
    drawing.compressed.check(drawing.figure)?;
    drawing.surface.check(drawing.figure)?;
    drawing.presented.check(drawing.figure)?;
    drawing.dynamics.check(drawing.figure)?;
    let (mut document, scene, worked) = match drawing.figure {
        Figure::Presented(kind) => super::presented::draw(kind, drawing)?,
        Figure::Single(catalogue::Kind::Braid) => braid(drawing, format, matches)?,
        _ if super::surface::combs_loops(drawing) => super::surface::combing(drawing, matches)?,
        Figure::Single(kind) => single(kind, drawing, matches)?,
        Figure::Compressed(kind) => {
            let (document, scene) = super::compressed::draw(kind, drawing, matches)?;
            (document, scene, Vec::new())
        }
        Figure::Pair(kind) => pair(kind, drawing, matches)?,
        Figure::Stirring => stirring(drawing, matches)?,
        Figure::Thurston => thurston(drawing, matches)?,
        Figure::Surface => {
            let (Pure { surface, word }, document) = super::surface::read(drawing, matches)?;
            (document, Picture::new(surface, &word, word.len() as f64).alone(), Vec::new())
        }
    };
    worked.iter().flat_map(|worked| &worked.answer.warnings).for_each(|warning| warn(warning));

    drawing.options.record(&mut document);
    let finish = drawing.options.finish();
    let style = Style {
        theme: if drawing.dark { Theme::Dark } else { Theme::Light },
        monochrome: drawing.monochrome,
        ..drawing.options.style(&document)
    };
    let run = drawing.formats.steps.map(|_| steps(drawing.figure, &document, &worked)).transpose()?;
    let film = run.as_ref().filter(|_| drawing.formats.steps == Some(Steps::Animation));
    let scene = finish.apply(run.as_ref().map_or(scene, Run::strip));
    let set = match (drawing.figure, worked.first().map(|worked| &worked.answer.body)) {
        (Figure::Single(kind), Some(Body::SummitSet(set))) => kind.summit_set().map(|kind| (kind, set)),
        _ => None,
    };
    let figure: Vec<u8> = match (format, set, film) {
        (_, _, Some(run)) => run.animation(&style, Some(&finish), Some(&document.link()), STEP_MILLIS).into(),
        (Format::Dot, Some((kind, set)), _) => export::dot(&document.braid.group, kind, set).into(),
        (Format::Json, Some((kind, set)), _) => export::json(&document.braid.group, kind, set).into(),
        (Format::Png, ..) => png::encode(&scene, &style, if run.is_some() { STRIP_SCALE } else { PNG_SCALE })?,
        (Format::Tikz, ..) => tikz::standalone(&scene, &style).into(),
        (Format::Pic, ..) => pic(drawing, &document, &worked, &style)?.into(),
        _ => svg::standalone(&scene, &style, Some(&document.link())).into(),
    };
    match output {
        Some(path) => files::write(path, &figure)?,
        None => files::print(&figure)?,
    }
    worked.iter().try_for_each(Worked::finished)
}

/// What was given, its figure, and the work behind that.
pub type Drawn = (Document, Scene, Vec<Worked>);

fn braid(drawing: &Drawing, format: Format, matches: &ArgMatches) -> Outcome<Drawn> {
    let mut document = document(&Words::read(&drawing.words, 1, matches)?)?;
    drawing.options.record(&mut document);
    let Braid { group, word, colours } = &*document.braid;
    let form = drawing.options.dividers.then(|| Query::new(Op::NormalForm).group(group).word(&word[..]));
    let worked = work_out(form, drawing)?;
    let pieces = pieces(&document.braid, &worked)?;
    if let Some((_, why)) = pieces.cut_short(group).filter(|_| format != Format::Pic) {
        warn(&why);
    }
    let scene = drawing.options.plate(&document).scene(group, &pieces, colours);
    Ok((document, scene, worked))
}

/// The braid's factors, if they have been worked out, and otherwise its word.
fn pieces(braid: &Braid, worked: &[Worked]) -> Outcome<Pieces> {
    match worked.first().map(|worked| &worked.answer.body) {
        Some(Body::NormalForm(form)) => {
            Pieces::factors(&braid.group, form).map_err(|why| Failure::new(Code::Refused, why, "Leave out --dividers."))
        }
        _ => Ok(Pieces::word(&braid.word)),
    }
}

fn single(kind: catalogue::Kind, drawing: &Drawing, matches: &ArgMatches) -> Outcome<Drawn> {
    let document = document(&Words::read(&drawing.words, 1, matches)?)?;
    let (group, word) = (&document.braid.group, &document.braid.word);
    let mut query = kind.query(group, word);
    if drawing.formats.steps.is_some()
        && matches!(kind, catalogue::Kind::Cycling | catalogue::Kind::Decycling | catalogue::Kind::Sliding)
    {
        // Each step is drawn beside its neighbours.
        query = query.map(|query| query.window([0, MOST_FRAMES + 4]));
    }
    let worked = work_out(query, drawing)?;
    let scene = kind.scene(group, word, worked.first().map(|worked| &worked.answer));
    Ok((document, scene, worked))
}

fn stirring(drawing: &Drawing, matches: &ArgMatches) -> Outcome<Drawn> {
    let mut document = document(&Words::read(&drawing.words, 1, matches)?)?;
    drawing.options.record(&mut document);
    drawing.dynamics.record(&mut document)?;
    let scene = super::dynamics::stirring(&document).alone(document.style().hand);
    Ok((document, scene, Vec::new()))
}

fn thurston(drawing: &Drawing, matches: &ArgMatches) -> Outcome<Drawn> {
    let mut document = document(&Words::read(&drawing.words, 1, matches)?)?;
    drawing.options.record(&mut document);
    super::dynamics::open_on_dynamics(&mut document);
    let Braid { group, word, colours } = &*document.braid;
    let worked = work_out([Query::new(Op::Thurston).group(group).word(&word[..])], drawing)?;
    let Body::Thurston(found) = &worked[0].answer.body else {
        return Err(Error::new("The answer belongs to another op.").into());
    };
    let scene = crate::figure::dynamics::verdict::alone(found, colours, document.style().hand);
    Ok((document, scene, worked))
}

fn pair(kind: pairs::Kind, drawing: &Drawing, matches: &ArgMatches) -> Outcome<Drawn> {
    let given = Words::read(&drawing.words, 2, matches)?;
    let input = Input::read(&given.fill(Query::new(Op::Equal))).map_err(|error| given.blame(error.into()))?;
    input.warnings.iter().for_each(|warning| warn(warning));
    let (group, [a, b]) = (&input.group, [&input.words[0], &input.words[1]]);
    let worked = work_out(kind.queries(group, [a, b]), drawing)?;
    let answers: Vec<_> = worked.iter().map(|worked| &worked.answer.body).collect();
    if let Some(Body::NoMultiple(none)) = answers.last() {
        let (code, message) = if none.complete {
            (Code::Refused, "The two words have no common multiple, so there is no diamond to draw.")
        } else {
            (Code::Unfinished, "The search for a common multiple stopped undecided, so there is no diamond to draw.")
        };
        return Err(Failure::new(code, message, "The commands gcd and lcm say what is known."));
    }
    let scene = kind.scene(group, [a, b], &answers).ok_or_else(|| Error::new("The answer belongs to another op."))?;
    let document = holding(group, a).with_braid(Slot::B, Braid::in_group(group.clone(), b.clone()).into());
    Ok((document, scene, worked))
}

fn work_out(queries: impl IntoIterator<Item = Query>, drawing: &Drawing) -> Outcome<Vec<Worked>> {
    queries.into_iter().map(|query| work::run(&query, &drawing.patience)).collect()
}

/// The steps of the figure that has been worked out.
fn steps(figure: Figure, document: &Document, worked: &[Worked]) -> Outcome<Run> {
    let kind = if let Figure::Single(kind) = figure { Some(kind) } else { None };
    let words: Vec<_> =
        [Some(&document.braid), document.other.as_ref()].iter().flatten().map(|braid| &braid.word).collect();
    let pure = || Pure::read(document, &document.braid).ok();
    let run = match (figure, worked.first().map(|worked| &worked.answer.body)) {
        (Figure::Surface, _) => pure().and_then(|pure| Run::on_surface(pure.surface, &pure.word)),
        (_, Some(Body::Comb(found))) => pure().and_then(|pure| Run::combed(pure.surface, found.steps.as_ref()?)),
        (_, Some(Body::Cosets(found))) => {
            let Presented { presentation, subgroup } = Presented::of(document);
            Replay::of(&presentation, &subgroup, found).and_then(|replay| Run::enumerated(&replay))
        }
        (Figure::Stirring, _) => Run::stirred(&super::dynamics::stirring(document), document.style().hand),
        (_, answer) => answer.and_then(|answer| Run::of(kind, &document.braid.group, &words, answer)),
    };
    let run = run.ok_or_else(|| {
        Failure::new(Code::Refused, "There are no steps to draw.", "The figure without --steps shows why.")
    })?;
    if run.scenes.len() <= run.last {
        warn(&run.summary());
    }
    Ok(run)
}

fn pic(drawing: &Drawing, document: &Document, worked: &[Worked], style: &Style) -> Outcome<String> {
    let braid = &document.braid;
    let strands = braid.group.strands().ok_or_else(|| {
        Failure::new(Code::Refused, "The TikZ braids package draws only braids.", "Use --format tikz for this group.")
    })?;
    let rows = drawing.options.plate(document).rows(&braid.group, &pieces(braid, worked)?).0;
    Ok(tikz::pic(strands, &rows, &braid.colours, style))
}

fn document(words: &Words) -> Outcome<Document> {
    if let [Source::Figure(document)] = &words.sources[..]
        && words.group.as_ref() == Some(&document.braid.group)
    {
        return Ok(document.clone());
    }
    let input = Input::read(&words.fill(Query::new(Op::Parse))).map_err(|error| words.blame(error.into()))?;
    input.warnings.iter().for_each(|warning| warn(warning));
    Ok(holding(&input.group, &input.words[0]))
}

fn holding(group: &Group, word: &Word) -> Document {
    Document::new(1, Word::default()).with_braid(Slot::A, Braid::in_group(group.clone(), word.clone()).into())
}
