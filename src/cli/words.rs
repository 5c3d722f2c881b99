//! The words of a command: from its arguments, from files of text, or from exported figures.

use std::path::Path;

use clap::ArgMatches;

use super::args::{GroupArguments, WordArguments};
use super::failure::{Code, Failure, Outcome, point_at};
use super::files;
use crate::algebra::group::Group;
use crate::editor::Document;
use crate::notation;
use crate::query::{Error, Query, Structure, WordInput};

pub enum Source {
    Text { name: String, text: String },
    Figure(Document),
}

pub struct Words {
    /// In the order of the command line.
    pub sources: Vec<Source>,
    /// `None` for braids on the fewest strands that fit.
    pub group: Option<Group>,
    pub dual: bool,
}

impl Words {
    /// Exactly `count` words, which is 1 or 2. A single word needs no quotes.
    pub fn read(arguments: &WordArguments, count: usize, matches: &ArgMatches) -> Outcome<Words> {
        let WordArguments { words, files, dual, .. } = arguments;
        let texts = if count == 1 && words.len() > 1 { vec![words.join(" ")] } else { words.clone() };
        check_count(texts.len() + files.len(), count)?;
        if files.iter().filter(|path| files::is_standard_stream(path)).count() > 1 {
            return Err(Failure::new(Code::Usage, "Standard input holds only one word.", "Put the other in a file."));
        }
        let file_first = !files.is_empty() && matches.index_of("files") < matches.index_of("words");
        let names = if count == 1 { ["the word"; 2] } else { ["the first word", "the second word"] };
        let named = texts.into_iter().zip(&names[usize::from(file_first)..]);
        let mut sources: Vec<_> = named.map(|(text, &name)| Source::Text { name: name.into(), text }).collect();
        for path in files {
            sources.insert(if file_first { 0 } else { sources.len() }, read_file(path)?);
        }
        let group = match named_group(&arguments.group)? {
            None => drawn_in(&sources)?,
            named => named,
        };
        Ok(Words { sources, group, dual: *dual })
    }

    pub fn fill(&self, query: Query) -> Query {
        let mut words = self.sources.iter().map(|source| match source {
            Source::Text { text, .. } => WordInput::from(text.as_str()),
            Source::Figure(document) => WordInput::from(&document.braid.word[..]),
        });
        let query = self.group.iter().fold(query, Query::group);
        Query { structure: self.dual.then_some(Structure::Dual), word: words.next(), other: words.next(), ..query }
    }

    /// Adds the text that a failure's span points into: the first that is faulty by itself, or else the last.
    pub fn blame(&self, mut failure: Failure) -> Failure {
        let Some(span) = failure.error.as_ref().and_then(|error| error.span) else { return failure };
        for source in &self.sources {
            if let Source::Text { name, text } = source {
                failure.place = point_at(name, text, span);
                let alone = match &self.group {
                    Some(group) => notation::parse_in(text, group),
                    None => notation::parse(text, None),
                };
                if alone.is_err_and(|error| error.span == Some(span)) {
                    break;
                }
            }
        }
        failure
    }
}

pub fn named_group(arguments: &GroupArguments) -> Outcome<Option<Group>> {
    let refuse = |error| Failure::from(Error { span: None, ..Error::from(error) });
    Ok(match (arguments.artin_type.as_ref().or(arguments.coxeter.as_ref()), arguments.cube) {
        (Some(text), _) => Some(notation::group::read(text).map_err(refuse)?),
        (None, Some(dimension)) => Some(notation::group::cube(dimension).map_err(refuse)?),
        (None, None) => arguments.strands.map(Group::Braids),
    })
}

/// The group of the exported figures among the sources. Braids meet on the larger number of strands.
fn drawn_in(sources: &[Source]) -> Outcome<Option<Group>> {
    let mut groups = sources.iter().filter_map(|source| match source {
        Source::Figure(document) => Some(&document.braid.group),
        Source::Text { .. } => None,
    });
    match (groups.next(), groups.next()) {
        (Some(Group::Braids(first)), Some(Group::Braids(second))) => Ok(Some(Group::Braids(*first.max(second)))),
        (Some(first), Some(second)) if first != second => {
            let [first, second] = [first, second].map(notation::group::name);
            let message = format!("The two figures are in different groups: {first}, and {second}.");
            Err(Failure::new(Code::Refused, message, "Name the group to read both in, as with --type."))
        }
        (first, _) => Ok(first.cloned()),
    }
}

fn check_count(given: usize, wanted: usize) -> Outcome {
    let (words, hint) = match wanted {
        _ if given == wanted => return Ok(()),
        1 => ("one word", "Give a word, such as 1 -2 1, or a --file that holds one."),
        _ => ("two words", "Put quotes round each, as in \"1 2 1\" \"2 1 2\", or give a --file for each."),
    };
    Err(Failure::new(Code::Usage, format!("This command takes {words}, but has {given}."), hint))
}

fn read_file(path: &Path) -> Outcome<Source> {
    let (name, text) = (files::name(path), files::text(path)?);
    if notation::is_blank(&text) {
        let but = if text.trim().is_empty() { "" } else { " but comments" };
        let message = format!("There is nothing{but} in {name}.");
        return Err(Failure::new(Code::Refused, message, "Write the empty word as []."));
    }
    let Some(document) = Document::from_figure(&text) else { return Ok(Source::Text { name, text }) };
    let refuse = |why| Failure::new(Code::Refused, format!("{name}: {why}"), "Give an SVG that Braidscope exported.");
    document.map(Source::Figure).map_err(refuse)
}
