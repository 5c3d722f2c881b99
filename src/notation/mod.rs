//! Text to words and back, with spans and hints. `docs/notation.md` lists the spellings.
//! A text is surveyed once, then read in each way that the survey allows. The first reading that fits the
//! strands is the answer, and the others are offered as alternatives.

pub mod catalogue;
mod encoding;
mod error;
mod grammar;
pub mod group;
mod lexer;
pub mod limits;
pub mod models;
pub mod presentation;
mod prose;
pub mod pure;
mod scanner;
mod spelling;
mod survey;
#[cfg(test)]
mod tests;
pub mod write;

pub use encoding::{Encoding, decode};
pub use error::Error;
pub use prose::is_blank;
pub use spelling::Spelling;

use crate::algebra::group::Group;
use crate::algebra::word::{Letter, Word};
use error::Fault;
use grammar::{Alphabet, Reader, Reading};
use scanner::Scanner;
use survey::Survey;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parsed {
    pub strands: usize,
    pub word: Word,
    pub alternatives: Vec<Alternative>,
    /// All that the user should be told: the message of each alternative, then doubts that have none to offer.
    pub warnings: Vec<String>,
}

/// Another reading of the same text, within the limits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alternative {
    /// The warning, which names this reading.
    pub message: String,
    pub strands: usize,
    pub word: Word,
}

/// Reads a braid word in any notation. With no `strands`, it is on those that the text names, or the fewest that fit.
pub fn parse(text: &str, strands: Option<usize>) -> Result<Parsed, Error> {
    parse_text(text, strands.map(Group::Braids).as_ref())
}

/// Reads a word in a group's generators, with Δ for the group's own. `strands` in the result is one more than their number.
pub fn parse_in(text: &str, group: &Group) -> Result<Parsed, Error> {
    parse_text(text, Some(group))
}

fn parse_text(text: &str, group: Option<&Group>) -> Result<Parsed, Error> {
    group.and_then(Group::strands).map_or(Ok(()), check_strands)?;
    prose::read(text, |text| choose(Scanner::new(text), group))
}

/// What to say of a letter that is past the last generator.
pub fn generators_hint(generators: usize) -> String {
    match generators {
        1 => "Its only generator is σ₁.".into(),
        _ => format!("Its generators are σ₁ to {}.", write::sigma(&[generators as Letter])),
    }
}

fn check_strands(strands: usize) -> Result<(), Error> {
    let hint = "Choose from 1 to 1,024 strands.";
    match strands {
        0 => Err(Error::new("A braid needs at least one strand.", hint)),
        1..=limits::MAX_STRANDS => Ok(()),
        _ => Err(Error::new("There are more strands than the limit of 1,024.", hint)),
    }
}

/// A reading that is worth trying, and how a warning describes it.
struct Candidate<'a> {
    start: Scanner<'a>,
    reading: Reading,
    manner: String,
}

/// The likeliest first.
fn candidates<'a>(start: Scanner<'a>, survey: &Survey) -> Result<Vec<Candidate<'a>>, Fault> {
    let usual = Reading { zero_based: survey.zero_based, identity: survey.lone_e(), ..Reading::default() };
    let braids = grammar::several_braids(start)?;
    if braids.len() > 1 {
        let reading = Reading { one_bracket: true, ..usual };
        let nth = |(k, start)| Candidate { start, reading, manner: format!("as braid {} of the list", k + 1) };
        return Ok(braids.into_iter().enumerate().map(nth).collect());
    }
    let runs = (Reading { runs: true, ..usual }, "with each digit as a letter");
    let indices = (usual, "with each number as one index");
    let readings = if survey.may_be_runs() {
        if survey.prefers_runs() { vec![runs, indices] } else { vec![indices, runs] }
    } else if survey.may_be_sage() {
        vec![(usual, "counting from 1"), (Reading { zero_based: true, ..usual }, "counting from 0, as Sage does")]
    } else if survey.may_be_fifth_letter() {
        vec![(usual, "with e as the identity"), (Reading { identity: false, ..usual }, "with e as the fifth letter")]
    } else {
        vec![(usual, "")]
    };
    Ok(readings.into_iter().map(|(reading, manner)| Candidate { start, reading, manner: manner.into() }).collect())
}

fn choose(start: Scanner, group: Option<&Group>) -> Result<Parsed, Fault> {
    let strands = group.map(|group| group.generators() + 1);
    let survey = Survey::of(start, strands)?;
    let (mut fits, mut misfits) = (vec![], vec![]);
    for candidate in candidates(start, &survey)? {
        match read(&candidate, &survey, group) {
            Ok(braid) => fits.push((candidate.manner, braid)),
            // Another reading of the same letters may be too long, where Δ has grown with the strands.
            Err(fault) if fault.misfit || !(fits.is_empty() || candidate.reading.one_bracket) => misfits.push(fault),
            Err(fault) => return Err(fault),
        }
    }
    if fits.is_empty() {
        return Err(misfits.swap_remove(0));
    }
    let (manner, (fitted, word)) = fits.remove(0);
    let taken = || format!("Read {manner}: {}.", preview(&word));
    let offer = |(other, (strands, word)): (String, (usize, Word))| Alternative {
        message: format!("{} Read {other}, it is {}.", taken(), preview(&word)),
        strands,
        word,
    };
    let alternatives: Vec<_> = fits.into_iter().map(offer).collect();
    let mut warnings: Vec<_> = alternatives.iter().map(|alternative| alternative.message.clone()).collect();
    if strands.is_none() && survey.may_be_runs() && survey.is_one_number() && !misfits.is_empty() {
        warnings.push(format!("{} As one large index, the number would pass the limits.", taken()));
    }
    warnings.extend(survey.remarks.iter().map(|&remark| remark.into()));
    warnings.extend(survey.first_letter().and_then(|at| prose::doubt(start.whole(), at)));
    Ok(Parsed { strands: fitted, word, alternatives, warnings })
}

/// Δ depends on the strands, and they may depend on the other letters. So a text with Δ is read twice.
fn read(candidate: &Candidate, survey: &Survey, group: Option<&Group>) -> Result<(usize, Word), Fault> {
    let strands = group.map(|group| group.generators() + 1);
    let braids = group.is_none_or(|group| group.strands().is_some());
    let read =
        |strands, delta| Reader::read(candidate.start, survey, candidate.reading, Alphabet { strands, braids, delta });
    let (fitted, letters) = read(strands, &[])?;
    let Some(bytes) = survey.delta.clone() else { return Ok((fitted, letters.into())) };
    if strands.is_none() && fitted == 1 {
        let symbol = if matches!(&candidate.start.whole()[bytes.clone()], "δ" | r"\delta") { 'δ' } else { 'Δ' };
        let message = format!("{symbol} depends on the number of strands.");
        return Err(Fault::new(bytes, message, "Give the number of strands."));
    }
    let Some(delta) = group.unwrap_or(&Group::Braids(fitted)).delta() else {
        let message = "This Artin group is of infinite type, so it has no Δ.";
        return Err(Fault::new(bytes, message, "Write the word in the generators."));
    };
    read(Some(fitted), &delta).map(|(strands, letters)| (strands, letters.into()))
}

fn preview(word: &[Letter]) -> String {
    const SHOWN: usize = 8;
    write::sigma(&word[..word.len().min(SHOWN)]) + if word.len() > SHOWN { " …" } else { "" }
}
