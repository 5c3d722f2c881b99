//! The command `cosets`: its flags, and its answer for people to read.

use std::path::PathBuf;

use clap::Args;

use super::args::{Patience, named};
use super::failure::{self, Failure, Outcome, blame};
use super::{files, work};
use crate::figure::group_facts;
use crate::notation::presentation::{parse, spell, split, subscripted, tables};
use crate::query::answer::{Body, Cosets};
use crate::query::{Op, Query, Strategy};

#[derive(Args)]
pub struct CosetsArguments {
    /// Relations, such as 'R^2 = S^3 = (RS)^5 = E' or '<a, b | a^2, [a,b]>'
    #[arg(required_unless_present_any = ["file", "entry"], conflicts_with_all = ["file", "entry"])]
    presentation: Option<String>,
    /// Take the presentation from the catalogue, by a symbol such as '[3,5]'
    #[arg(long, value_name = "SYMBOL", conflicts_with = "file")]
    entry: Option<String>,
    /// Read the presentation from a file; - is standard input
    #[arg(long, short, value_name = "FILE")]
    file: Option<PathBuf>,
    /// Words that generate the subgroup, with commas between [default: the trivial subgroup]
    #[arg(long, value_name = "WORDS")]
    subgroup: Vec<String>,
    /// The order in which cosets are defined [default: chosen to suit the relators]
    #[arg(long, value_parser = named::<Strategy>(&["hlt", "felsch"]))]
    strategy: Option<Strategy>,
    /// Say where this word leads; may be repeated
    #[arg(long = "word", value_name = "WORD")]
    words: Vec<String>,
    /// Count the elements of each order
    #[arg(long, conflicts_with = "subgroup")]
    orders: bool,
    /// Give a presentation of the subgroup
    #[arg(long)]
    rewrite: bool,
    /// Print only the finished table, as CSV or as GAP permutations
    #[arg(long, value_name = "FORMAT", value_parser = ["csv", "gap"], conflicts_with_all = ["json", "words", "orders", "rewrite"])]
    table: Option<String>,
    /// The most cosets to hold at once [default: 10,000,000]
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    /// Print the answer, or the error, as one line of JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    patience: Patience,
}

pub fn run(arguments: &CosetsArguments) -> Outcome {
    ask(arguments).map_err(|failure| if arguments.json { failure.in_json() } else { failure })
}

fn ask(arguments: &CosetsArguments) -> Outcome {
    let text = match (&arguments.file, &arguments.entry) {
        (Some(path), _) => files::text(path)?,
        (_, Some(symbol)) => super::catalogue::entry(symbol)?.presentation,
        _ => arguments.presentation.clone().unwrap_or_default(),
    };
    let named = parse(&text).map_err(|error| blame("the presentation", &text, error))?;
    for (flag, texts) in [("--subgroup", &arguments.subgroup), ("--word", &arguments.words)] {
        for text in texts {
            named.words(text).map_err(|error| blame(flag, text, error))?;
        }
    }
    let all = |wanted: bool| wanted.then_some(usize::MAX);
    let listed = |texts: &[String]| Some(texts.iter().flat_map(|text| split(text)).collect());
    let query = Query {
        presentation: Some(text),
        subgroup: listed(&arguments.subgroup),
        words: listed(&arguments.words),
        strategy: arguments.strategy,
        permutations: all(arguments.table.is_some()),
        orders: all(arguments.orders),
        rewrite: all(arguments.rewrite),
        abelianisation: Some(arguments.table.is_none()),
        limit: arguments.limit,
        ..Query::new(Op::Cosets)
    };
    let worked = work::run(&query, &arguments.patience)?;
    let (Some(format), Body::Cosets(cosets)) = (&arguments.table, &worked.answer.body) else {
        return super::print(&query, &worked.answer, arguments.json).and_then(|()| worked.finished());
    };
    worked.answer.warnings.iter().for_each(|warning| failure::warn(warning));
    let Some(permutations) = &cosets.permutations else {
        let message = format!("There is no table to print: {}.", group_facts::verdict(cosets, false));
        return Err(Failure::new(failure::Code::Unfinished, message, "Raise --limit, or take a larger subgroup."));
    };
    let write = if format == "csv" { tables::csv } else { tables::gap };
    files::print(write(&cosets.generators, permutations).as_bytes())
}

pub fn readable(query: &Query, cosets: &Cosets) -> Vec<String> {
    let (names, whole) = (&cosets.generators, query.subgroup.as_ref().is_none_or(Vec::is_empty));
    let mut lines = vec![group_facts::verdict(cosets, whole)];
    lines.push(format!("cosets defined: {}; most at once: {}", cosets.defined, cosets.peak));
    lines.extend(
        cosets.abelianisation.iter().map(|found| format!("abelianisation {}", group_facts::abelianisation(found))),
    );
    for (text, found) in query.words.iter().flatten().zip(&cosets.words) {
        lines.push(format!("{text} {}", group_facts::word(names, found, whole)));
    }
    lines.extend(cosets.orders.iter().flatten().map(|[order, many]| format!("{many} of order {order}")));
    if let Some(subgroup) = &cosets.subgroup {
        lines.push(format!("subgroup {}", subgroup.presentation));
        let new = subgroup.names.iter().zip(&subgroup.generators);
        lines.extend(new.map(|(name, word)| format!("{} = {}", subscripted(name), spell(names, word))));
    }
    lines
}
