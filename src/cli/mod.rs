//! The `braidscope` command: arguments, files and the static server. It computes nothing itself.
//! A new op is a variant of [`args::Question`] with its query, and an arm in [`report`].

mod args;
mod batch;
mod catalogue;
mod closure;
mod combing;
mod compressed;
mod cosets;
mod draw;
mod drawing;
mod dynamics;
mod failure;
mod files;
mod formats;
mod lines;
mod page;
mod png;
mod presented;
mod report;
mod schedule;
mod spelled;
mod surface;
mod thurston;
mod words;
mod work;

use std::process::ExitCode;

use clap::{ArgMatches, CommandFactory, FromArgMatches};

use args::{Arguments, Command, GroupArguments, Question};
use failure::{Failure, Outcome};
use words::Words;

use crate::query::{Answer, Op, Query};

pub fn main() -> ExitCode {
    let matches = Arguments::command().get_matches_from(args::shield_words(std::env::args_os()));
    let arguments = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let outcome = match arguments.command.zip(matches.subcommand()) {
        None => page::serve(None, true),
        Some((command, (_, matches))) => run(command, matches),
    };
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn run(command: Command, matches: &ArgMatches) -> Outcome {
    match command {
        Command::Serve { port, no_open } => page::serve(port, !no_open),
        Command::Site { dir, single_file } => page::write_site(&dir, single_file),
        Command::Batch { file, patience } => batch::run(file.as_deref(), patience),
        Command::Draw(drawing) => draw::run(&drawing, matches),
        Command::Ask(question) => ask(&question, matches),
        Command::Group { group, subset, json } => {
            describe(&group, subset, json).map_err(|failure| if json { failure.in_json() } else { failure })
        }
        Command::Comb(arguments) => combing::comb(&arguments, matches),
        Command::CombEqual(arguments) => combing::ask(Query::new(Op::CombEqual), &arguments, matches),
        Command::Cosets(arguments) => cosets::run(&arguments),
        Command::Catalogue { search } => catalogue::run(&search.join(" ")),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "braidscope", &mut script);
            files::print(&script)
        }
    }
}

fn ask(question: &Question, matches: &ArgMatches) -> Outcome {
    let (query, count, asking) = question.parts();
    let outcome = Words::read(&asking.words, count, matches).and_then(|words| {
        let query = words.fill(query);
        let worked = work::run(&query, &asking.patience).map_err(|failure| words.blame(failure))?;
        match question.spelling() {
            Some(spelling) => spelled::print(spelling, &words, &query, &worked.answer)?,
            None => print(&query, &worked.answer, asking.json)?,
        }
        worked.finished()
    });
    outcome.map_err(|failure| if asking.json { failure.in_json() } else { failure })
}

fn describe(group: &GroupArguments, subset: Option<Vec<i32>>, json: bool) -> Outcome {
    let query = words::named_group(group)?.iter().fold(Query { subset, ..Query::new(Op::Group) }, Query::group);
    print(&query, &crate::query::answer(&query)?, json)
}

fn print(query: &Query, answer: &Answer, json: bool) -> Outcome {
    if json {
        return files::print(&batch::json_line(answer));
    }
    answer.warnings.iter().for_each(|warning| failure::warn(warning));
    files::print(report::readable(query, answer).as_bytes())
}
