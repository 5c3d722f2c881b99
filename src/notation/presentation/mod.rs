//! Presentations as text: as Coxeter and Moser write them, in angle brackets, and as GAP prints them.
//! Where the generators are not listed, the text is read twice: once to find them, and once in their terms.

mod frame;
mod reader;
pub mod tables;
#[cfg(test)]
mod tests;
mod write;

pub use write::{spell, subscripted};

use super::error::Fault;
use super::{Error, limits, prose};
use crate::algebra::presentation::Presentation;
use crate::algebra::word::{Letter, Word};
use reader::{IDENTITIES, Reader};

/// A presentation with a name for each generator.
#[derive(Clone, Debug, PartialEq)]
pub struct Named {
    /// In the order listed, or else in alphabetical order. An index is in plain digits: R₁ is `R1`.
    pub names: Vec<String>,
    pub presentation: Presentation,
    /// How doubtful text was read.
    pub warnings: Vec<String>,
}

pub fn parse(text: &str) -> Result<Named, Error> {
    prose::read(text, read)
}

impl Named {
    /// Reads a word in the generators. Blank text is the identity.
    pub fn word(&self, text: &str) -> Result<Word, Error> {
        check_size(text)?;
        Reader::new(text, 0..text.len(), Some(&self.names)).lone_word().map_err(|fault| fault.locate(text))
    }

    /// Reads words with commas between them, such as the generators of a subgroup.
    pub fn words(&self, text: &str) -> Result<Vec<Word>, Error> {
        check_size(text)?;
        Reader::new(text, 0..text.len(), Some(&self.names)).word_list().map_err(|fault| fault.locate(text))
    }

    /// `R₁²S⁻¹` or `(RS)⁵`, which [`word`](Named::word) reads back.
    pub fn write(&self, word: &[Letter]) -> String {
        spell(&self.names, word)
    }

    /// `⟨R, S | R², S³, (RS)⁵⟩`, which [`parse`] reads back.
    pub fn text(&self) -> String {
        write::whole(&self.names, &self.presentation.relators)
    }
}

/// The words of a list, each as it was written. Commas within brackets do not part words.
pub fn split(text: &str) -> Vec<String> {
    let mut depth = 0_usize;
    let parts = text.split(|c| {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && matches!(c, ',' | ';' | '\n')
    });
    parts.map(str::trim).filter(|part| !part.is_empty()).map(String::from).collect()
}

fn check_size(text: &str) -> Result<(), Error> {
    if text.len() > limits::MAX_TEXT { Err(Error::too_much_text()) } else { Ok(()) }
}

fn read(text: &str) -> Result<Named, Fault> {
    let frame::Frame { names, relations, mut warnings } = frame::find(text)?;
    let names = match names {
        Some(names) => names,
        None => {
            let mut survey = Reader::new(text, relations.clone(), None);
            survey.relators()?;
            warnings.extend(prose::doubt(text, relations.start));
            generators(&survey, &mut warnings)
        }
    };
    let mut reader = Reader::new(text, relations, Some(&names));
    let relators = reader.relators()?.into_iter().map(Word::into_letters).collect();
    warnings.extend(reader.remarks.iter().map(|&remark| remark.into()));
    Ok(Named { presentation: Presentation { generators: names.len(), relators }, names, warnings })
}

/// The letters that a survey met, less any E, e or I that is only ever a whole side of an equation.
fn generators(survey: &Reader, warnings: &mut Vec<String>) -> Vec<String> {
    let met = |name: &str| survey.names.iter().position(|other| other == name);
    let mut names = survey.names.clone();
    let mut has_identity = survey.saw_one;
    for (name, before) in IDENTITIES.into_iter().zip(["D", "d", "H"]) {
        let Some(at) = met(name) else { continue };
        if survey.uses_in_words[at] > 0 {
            warnings
                .push(format!("{name} is read as a generator, since it occurs in a word. Write 1 for the identity."));
            continue;
        }
        if has_identity || met(before).is_some() {
            warnings.push(format!(
                "{name} is read as the identity. To make it a generator, list the generators: <{before}, {name} | …>."
            ));
        }
        has_identity = true;
        names.retain(|other| other != name);
    }
    if let Some(small) = names.iter().find(|&name| *name != name.to_uppercase() && names.contains(&name.to_uppercase()))
    {
        let capital = small.to_uppercase();
        warnings.push(format!("{small} and {capital} are read as two generators. An inverse is written {small}^-1."));
    }
    if survey.saw_star && survey.saw_run {
        warnings
            .push("Each letter is read as a generator. For longer names, list the generators: <ab, cd | …>.".into());
    }
    // By letter, and then by index as a number.
    names.sort_by_cached_key(|name| (name.chars().next(), name.trim_end_matches('\'').len(), name.clone()));
    names
}
