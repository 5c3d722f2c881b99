//! The commands `comb` and `comb-equal`: their flags, and their answers for people to read.

use std::path::PathBuf;

use clap::{ArgMatches, Args};

use super::args::{GroupArguments, Patience, WordArguments};
use super::failure::{Failure, Outcome, point_at};
use super::words::{Source, Words};
use super::work;
use crate::algebra::combing::{Loop, Surface};
use crate::notation::pure;
use crate::query::answer::{Combing, CombingEquality};
use crate::query::combing::{is_in_loops, loops};
use crate::query::{FactorRange, Op, Query};

#[derive(Args)]
pub struct PureArguments {
    /// A word in the A_{i,j}, such as 'A12^-1 A13', or on the disc a pure braid in any notation
    #[arg(value_name = "WORD")]
    words: Vec<String>,
    /// Read a word from a file; - is standard input
    #[arg(long = "file", short, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The number of strands [default: the fewest that fit]
    #[arg(long, short = 'n', value_name = "N", help_heading = "Surface")]
    strands: Option<usize>,
    /// The number of handles [default: 0]
    #[arg(long, value_name = "G", help_heading = "Surface")]
    genus: Option<usize>,
    /// The number of boundary components [default: 1]
    #[arg(long, value_name = "P", help_heading = "Surface")]
    boundaries: Option<usize>,
    /// The most steps to print or, on a closed surface, letters to hold
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    /// Print the answer, or the error, as one line of JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    patience: Patience,
}

#[derive(Args)]
pub struct CombArguments {
    /// Print each relation and cancellation of the plain combing
    #[arg(long)]
    steps: bool,
    /// With --json, give the rules of each strand's straight-line program too
    #[arg(long, requires = "json")]
    program: bool,
    /// Print COUNT letters of a strand's factor, after the first FROM
    #[arg(long, value_name = "STRAND,FROM,COUNT", value_parser = range)]
    slice: Option<FactorRange>,
    #[command(flatten)]
    pure: PureArguments,
}

fn range(text: &str) -> Result<FactorRange, &'static str> {
    let read = || match Vec::from_iter(text.split(',').map(str::trim))[..] {
        [strand, from, count] => Some(FactorRange::new(strand.parse().ok()?, from, count.parse().ok()?)),
        _ => None,
    };
    read().ok_or("give three numbers, such as 4,1000000,20")
}

pub fn comb(CombArguments { steps, program, slice, pure }: &CombArguments, matches: &ArgMatches) -> Outcome {
    let (steps, program) = (steps.then_some(true), program.then_some(true));
    ask(Query { steps, program, slice: slice.clone(), ..Query::new(Op::Comb) }, pure, matches)
}

pub fn ask(query: Query, arguments: &PureArguments, matches: &ArgMatches) -> Outcome {
    let outcome = read(arguments, if query.op == Op::Comb { 1 } else { 2 }, matches).and_then(|words| {
        let PureArguments { genus, boundaries, limit, .. } = *arguments;
        let mut query = words.fill(Query { genus, boundaries, limit, ..query });
        let on_disc = surface(&query, 1).is_disc();
        query.pure = query.word.take_if(|word| is_in_loops(word, on_disc));
        let worked = work::run(&query, &arguments.patience).map_err(|why| blame(&words, &query, why))?;
        super::print(&query, &worked.answer, arguments.json)?;
        worked.finished()
    });
    outcome.map_err(|failure| if arguments.json { failure.in_json() } else { failure })
}

fn read(arguments: &PureArguments, count: usize, matches: &ArgMatches) -> Outcome<Words> {
    let group = GroupArguments { strands: arguments.strands, artin_type: None, coxeter: None, cube: None };
    let (words, files) = (arguments.words.clone(), arguments.files.clone());
    Words::read(&WordArguments { words, files, group, dual: false }, count, matches)
}

/// Adds the text that a failure's span points into: the first, if it has that fault by itself.
fn blame(words: &Words, query: &Query, mut failure: Failure) -> Failure {
    let Some(span) = failure.error.as_ref().and_then(|error| error.span) else { return failure };
    let alone = crate::query::Job::new(&Query { op: Op::Comb, other: None, ..query.clone() });
    let source =
        if alone.is_err_and(|error| error.span == Some(span)) { words.sources.first() } else { words.sources.last() };
    if let Some(Source::Text { name, text }) = source {
        failure.place = point_at(name, text, span);
    }
    failure
}

fn surface(query: &Query, strands: usize) -> Surface {
    Surface { genus: query.genus.unwrap_or(0), boundaries: query.boundaries.unwrap_or(1), strands }
}

fn factor(query: &Query, strand: usize, firsts: &[i32]) -> Vec<Loop> {
    let j = surface(query, strand).second_index(strand);
    firsts.iter().map(|&first| Loop::from_signed(first, j)).collect()
}

pub fn combed(query: &Query, combing: &Combing) -> Vec<String> {
    let mut lines = vec![match &combing.factors {
        Some(factors) => {
            let moving = factors.iter().zip(1..).filter(|(firsts, _)| !firsts.is_empty());
            let written = moving.map(|(firsts, strand)| format!("({})", pure::write(&factor(query, strand, firsts))));
            Some(written.collect::<String>()).filter(|text| !text.is_empty()).unwrap_or_else(|| pure::write(&[]))
        }
        None if !combing.complete => "unfinished".into(),
        None => "too long to write; --slice gives any part of it".into(),
    }];
    if query.boundaries == Some(0) && combing.factors.as_ref().is_some_and(|factors| !factors[0].is_empty()) {
        // Without the section, the line would be another braid.
        lines[0].insert(0, 's');
    }
    lines.extend(combing.lengths.iter().zip(1..).map(|(length, strand)| format!("strand {strand}: length {length}")));
    if let Some(slice) = &combing.slice {
        let letters = pure::write(&factor(query, slice.strand, &slice.letters));
        lines.push(format!("strand {} from place {}: {letters}", slice.strand, slice.from));
    }
    if let Some(run) = &combing.steps {
        let mut word = loops(&run.start);
        lines.push(format!("step 0: {}", pure::write(&word)));
        // The whole word at each step would be quadratic in the steps.
        for (step, k) in run.events.iter().zip(1..) {
            let taken = pure::write(&word[step.at..step.at + 2]);
            let (put, why) = (pure::write(&loops(&step.put)), step.relation.as_deref().unwrap_or("they cancel"));
            lines.push(format!("step {k}: at place {}, {taken} = {put}  # {why}", step.at));
            step.apply(&mut word);
        }
        lines.extend((!run.complete).then(|| "More steps follow; a higher --limit prints them.".into()));
    }
    lines
}

pub fn compared(query: &Query, verdict: &CombingEquality) -> Vec<String> {
    let mut lines = vec![match verdict.equal {
        Some(true) => "equal".into(),
        Some(false) => "not equal".into(),
        None => "undecided".into(),
    }];
    if let Some(found) = &verdict.difference {
        lines.push(format!(
            "The factors of strand {} first differ at place {}, counting from 0.",
            found.strand, found.place
        ));
        for (name, firsts) in [("first", &found.word), ("second", &found.other)] {
            lines.push(format!(
                "{name}, from place {}: {}",
                found.from,
                pure::write(&factor(query, found.strand, firsts))
            ));
        }
    }
    lines
}
