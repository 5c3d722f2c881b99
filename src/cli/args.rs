//! The commands and their flags. The doc comments here are the text of `--help`.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueHint};
use serde::de::{DeserializeOwned, IntoDeserializer, value};

use crate::figure::{catalogue, pairs};
use crate::notation::Spelling;
use crate::query::{Kind, Op, Query, Side};

const EXAMPLES: &str = "\
Examples:
  braidscope                                  open the app in a browser
  braidscope normal-form 1 -2 1
  braidscope equal 's1 s2 s1' Delta
  braidscope conjugate '1 1 2' '2 2 1'
  braidscope normal-form --type E8 1 -3 4 2
  braidscope draw '(1 -2)^3' -o borromean.svg

A word may be written as 1 -2 1, σ1 σ2^-1 σ1 or aBa, or pasted from LaTeX, Sage, GAP, Magma or KnotInfo.";

/// Garside theory for braids. With no command, serves the app and opens it in a browser.
#[derive(Parser)]
#[command(name = "braidscope", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Serve the app to this computer only, and print its address
    Serve {
        /// 0 picks a free port [default: 8417, or a free one if that is taken]
        #[arg(long, value_name = "N")]
        port: Option<u16>,
        /// Do not open a browser
        #[arg(long)]
        no_open: bool,
    },
    /// Write the app as static files, for any web server
    Site {
        /// The folder, which is created if need be
        #[arg(value_hint = ValueHint::DirPath)]
        dir: PathBuf,
        /// Write only an index.html that holds everything, and needs no server
        #[arg(long)]
        single_file: bool,
    },
    /// Answer JSON queries, one a line, in order
    Batch {
        /// The queries [default: standard input]
        file: Option<PathBuf>,
        #[command(flatten)]
        patience: Patience,
    },
    /// Draw a braid, or what Garside theory says of it, as SVG
    Draw(Box<Drawing>),
    #[command(flatten)]
    Ask(Question),
    /// The type of a group, its Δ, involution and centre
    #[command(mut_arg("strands", |strands| strands.help("The braids on N strands")))]
    #[command(group = clap::ArgGroup::new("setting").required(true))]
    Group {
        #[command(flatten)]
        group: GroupArguments,
        /// Also give Δ_J, the lcm of these generators: 1,3,4
        #[arg(long, value_name = "J", value_delimiter = ',')]
        subset: Option<Vec<i32>>,
        /// Print the answer, or the error, as one line of JSON
        #[arg(long)]
        json: bool,
    },
    /// Artin's combed form of a pure braid, on the disc or another surface
    Comb(super::combing::CombArguments),
    /// Whether two pure braids on a surface are the same, and where their combed forms first differ
    CombEqual(super::combing::PureArguments),
    /// Enumerate the cosets of a subgroup in a group given by generators and relations
    Cosets(super::cosets::CosetsArguments),
    /// List or search the presentations of Coxeter and Moser
    Catalogue {
        /// A symbol, a name or an order: '[3,5]', quaternion, order 24 [default: everything]
        search: Vec<String>,
    },
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

/// The commands that are one query each.
#[derive(Subcommand)]
pub enum Question {
    /// Read a word in any notation, and print its letters
    Parse {
        #[command(flatten)]
        spelled: Spelled,
        #[command(flatten)]
        asking: Asking,
    },
    /// The canonical form of a braid
    NormalForm {
        /// The side on which the power of Δ stands [default: left]
        #[arg(long, value_parser = named::<Side>(&["left", "right"]))]
        side: Option<Side>,
        #[command(flatten)]
        spelled: Spelled,
        #[command(flatten)]
        asking: Asking,
    },
    /// Whether two words are the same braid
    Equal(Asking),
    /// Whether two braids are conjugate, and by what
    Conjugate(Searching),
    /// Each step of the word algorithm, one crossing at a time
    Settle {
        /// Start from the canonical form instead, and make this move
        #[arg(long, value_parser = named::<Kind>(&["cycling", "decycling", "sliding"]))]
        kind: Option<Kind>,
        #[command(flatten)]
        search: Searching,
    },
    /// Cycle, decycle or slide a braid until a form comes again
    Trace {
        /// [default: cycling]
        #[arg(long, value_parser = named::<Kind>(&["cycling", "decycling", "sliding"]))]
        kind: Option<Kind>,
        #[command(flatten)]
        search: Searching,
    },
    /// Generators of all the braids that commute with a braid
    Centralizer(Searching),
    /// Whether a braid commutes with every braid
    Central(Asking),
    /// The link that a braid closes to: its components, and its Alexander and Jones polynomials
    Closure {
        /// Give the reduced Burau matrix too
        #[arg(long)]
        burau: bool,
        /// Give the planar diagram code too, as SnapPy reads it
        #[arg(long)]
        pd: bool,
        #[command(flatten)]
        asking: Asking,
    },
    /// Whether a braid is periodic, reducible or pseudo-Anosov, and its entropy
    Thurston(Searching),
    /// The greatest common prefix of two braids
    Gcd(Asking),
    /// The least braid that has two braids as prefixes
    Lcm(Searching),
    /// Which of two braids is less in Dehornoy's order, by handle reduction
    Compare(Watching),
    /// Garside's standard form: a power of Δ, then the least positive word
    StandardForm(Asking),
    /// Brieskorn and Saito's normal form: a power of Δ, then the lcms of sets of generators
    FundamentalForm(Watching),
    /// Divide the first positive word by the second, from the left
    Divide(Watching),
    /// Count the nodes, links and routes of Garside's diagram D(W) of a positive word
    Diagram {
        /// With --json, give the links among the first N nodes too
        #[arg(long, value_name = "N", requires = "json")]
        graph: Option<usize>,
        #[command(flatten)]
        search: Searching,
    },
    /// A finite set of conjugates of a braid that depends only on its class
    SummitSet {
        /// Garside's own set, the super or ultra summit set, or the sliding circuits [default: super]
        #[arg(long, value_parser = named::<Kind>(&["summit", "super", "ultra", "sliding"]))]
        kind: Option<Kind>,
        /// List the elements if there are at most N [default: 100]
        #[arg(long, value_name = "N")]
        list: Option<usize>,
        #[command(flatten)]
        search: Searching,
    },
}

impl Question {
    pub fn spelling(&self) -> Option<Spelling> {
        match self {
            Question::Parse { spelled, .. } | Question::NormalForm { spelled, .. } => spelled.spelling,
            _ => None,
        }
    }

    /// The query without its words, how many words it takes, and the flags that every question has.
    pub fn parts(&self) -> (Query, usize, &Asking) {
        match self {
            Question::Parse { asking, .. } => (Query::new(Op::Parse), 1, asking),
            Question::NormalForm { side, asking, .. } => {
                (Query { side: *side, ..Query::new(Op::NormalForm) }, 1, asking)
            }
            Question::Equal(asking) => (Query::new(Op::Equal), 2, asking),
            Question::Conjugate(search) => (search.query(Op::Conjugate), 2, &search.asking),
            Question::Settle { kind, search } => (Query { kind: *kind, ..search.query(Op::Settle) }, 1, &search.asking),
            Question::Centralizer(search) => (search.query(Op::Centralizer), 1, &search.asking),
            Question::Central(asking) => (Query::new(Op::Central), 1, asking),
            Question::Closure { burau, pd, asking } => (Query::new(Op::Closure).burau(*burau).pd(*pd), 1, asking),
            Question::Thurston(search) => (search.query(Op::Thurston), 1, &search.asking),
            Question::Gcd(asking) => (Query::new(Op::Gcd), 2, asking),
            Question::Lcm(search) => (search.query(Op::Lcm), 2, &search.asking),
            Question::FundamentalForm(Watching { steps, search }) => {
                (search.query(Op::FundamentalForm).steps(*steps), 1, &search.asking)
            }
            Question::Divide(Watching { steps, search }) => (search.query(Op::Divide).steps(*steps), 2, &search.asking),
            Question::Compare(Watching { steps, search }) => {
                (search.query(Op::Compare).steps(*steps), 2, &search.asking)
            }
            Question::Diagram { graph, search } => {
                (Query { graph: *graph, ..search.query(Op::Diagram) }, 1, &search.asking)
            }
            Question::StandardForm(asking) => (Query::new(Op::StandardForm), 1, asking),
            Question::Trace { kind, search } => {
                (search.query(Op::Trace).kind(kind.unwrap_or(Kind::Cycling)), 1, &search.asking)
            }
            Question::SummitSet { kind, list, search } => (
                Query { list: *list, ..search.query(Op::SummitSet).kind(kind.unwrap_or(Kind::Super)) },
                1,
                &search.asking,
            ),
        }
    }
}

#[derive(Args)]
pub struct WordArguments {
    /// A braid word in any notation. Where a command takes two, put quotes round each
    #[arg(value_name = "WORD")]
    pub words: Vec<String>,
    /// Read a word from a file of text or an exported SVG; - is standard input
    #[arg(long = "file", short, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub group: GroupArguments,
    /// For braids, take band generators and δ in place of crossings and Δ
    #[arg(long, conflicts_with_all = ["artin_type", "coxeter", "cube"], help_heading = "Group")]
    pub dual: bool,
}

#[derive(Args)]
pub struct GroupArguments {
    /// The number of strands [default: the fewest that fit]
    #[arg(long, short = 'n', value_name = "N", group = "setting", help_heading = "Group")]
    pub strands: Option<usize>,
    /// An Artin group by name, in Bourbaki's numbering: E8, A2xB3, I2(7)
    #[arg(long = "type", value_name = "NAME", group = "setting", help_heading = "Group")]
    pub artin_type: Option<String>,
    /// An Artin group by its Coxeter matrix, with 0 for ∞: '1,3,2;3,1,4;2,4,1'
    #[arg(long, value_name = "MATRIX", group = "setting", help_heading = "Group")]
    pub coxeter: Option<String>,
    /// Garside's hypercube group on M generators
    #[arg(long, value_name = "M", group = "setting", help_heading = "Group")]
    pub cube: Option<usize>,
}

#[derive(Args)]
pub struct Asking {
    #[command(flatten)]
    pub words: WordArguments,
    /// Print the answer, or the error, as one line of JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub patience: Patience,
}

#[derive(Args)]
pub struct Spelled {
    /// Print only the result, as another system takes it
    #[arg(long = "as", value_parser = spelling(), ignore_case = true, conflicts_with_all = ["json", "dual"])]
    spelling: Option<Spelling>,
}

fn spelling() -> impl TypedValueParser<Value = Spelling> {
    let names = ["latex", "sage", "gap", "magma", "braidlab", "knottheory"];
    let values =
        names.map(|name| clap::builder::PossibleValue::new(name).aliases((name == "sage").then_some("sagemath")));
    PossibleValuesParser::new(values).try_map(|name| {
        let meant = |spelling: &Spelling| spelling.name().to_lowercase().starts_with(&name.to_lowercase());
        Spelling::ALL.iter().copied().find(meant).ok_or("there is no such spelling")
    })
}

#[derive(Args)]
pub struct Searching {
    /// Stop when the search holds N elements [default: 1000000]
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    #[command(flatten)]
    asking: Asking,
}

#[derive(Args)]
pub struct Watching {
    /// Print each step of the algorithm
    #[arg(long)]
    steps: bool,
    #[command(flatten)]
    search: Searching,
}

impl Searching {
    fn query(&self, op: Op) -> Query {
        Query { limit: self.limit, ..Query::new(op) }
    }
}

#[derive(Args)]
pub struct Drawing {
    #[command(flatten)]
    pub words: WordArguments,
    /// What to draw; conjugacy, gcd-lcm, division and order take two words
    #[arg(long, value_name = "KIND", default_value = "braid", value_parser = figure_kind())]
    pub figure: Figure,
    /// The file to write [default: standard output]
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub formats: super::formats::Formats,
    /// Use the colours for a dark background
    #[arg(long)]
    pub dark: bool,
    /// Use only greys, for print
    #[arg(long)]
    pub monochrome: bool,
    #[command(flatten)]
    pub patience: Patience,
    #[command(flatten)]
    pub options: super::drawing::Options,
    #[command(flatten)]
    pub surface: super::surface::SurfaceArguments,
    #[command(flatten)]
    pub dynamics: super::dynamics::DynamicsArguments,
    #[command(flatten)]
    pub compressed: super::compressed::CompressedArguments,
    #[command(flatten)]
    pub presented: super::presented::PresentedArguments,
}

#[derive(Clone, Copy)]
pub enum Figure {
    Presented(super::presented::Kind),
    Single(catalogue::Kind),
    Pair(pairs::Kind),
    Compressed(super::compressed::Kind),
    Surface,
    Stirring,
    Thurston,
}

fn figure_kind() -> impl TypedValueParser<Value = Figure> {
    let names =
        catalogue::Kind::ALL.map(catalogue::Kind::name).into_iter().chain(pairs::Kind::ALL.map(pairs::Kind::name));
    let names = names.chain(["stirring", "thurston"]);
    let names = names.chain(super::compressed::KINDS.map(|(name, _)| name));
    let names = names.chain(super::presented::KINDS.map(|(name, _)| name));
    PossibleValuesParser::new(names.chain(["surface"])).try_map(|name| {
        if let Some((_, kind)) = super::presented::KINDS.into_iter().find(|known| known.0 == name) {
            return Ok(Figure::Presented(kind));
        }
        match &*name {
            "surface" => return Ok(Figure::Surface),
            "stirring" => return Ok(Figure::Stirring),
            "thurston" => return Ok(Figure::Thurston),
            _ => {}
        }
        if let Some((_, kind)) = super::compressed::KINDS.into_iter().find(|known| known.0 == name) {
            return Ok(Figure::Compressed(kind));
        }
        let pair = pairs::Kind::ALL.into_iter().find(|kind| kind.name() == name).map(Figure::Pair);
        pair.or(catalogue::Kind::from_name(&name).map(Figure::Single)).ok_or("there is no such figure")
    })
}

#[derive(Args, Clone, Copy)]
pub struct Patience {
    /// Stop work on a query after this long, with what has been found
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Work on at most N threads; the answers are the same [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let number = text.strip_suffix('s').unwrap_or(text).parse().ok().filter(|&seconds| seconds > 0.0);
    number.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()).ok_or("give a positive number, such as 2.5")
}

/// One of these names, meaning what it means in a JSON query.
pub fn named<T>(names: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: DeserializeOwned + Clone + Send + Sync + 'static,
{
    let read = |name: String| -> Result<T, value::Error> { T::deserialize(name.into_deserializer()) };
    PossibleValuesParser::new(names).try_map(read)
}

/// Gives a word such as `-1 2` a true minus sign, which the notation reads and clap does not take for a flag.
/// Allowing hyphens in words instead would turn a misspelt flag, or `-n4`, into a word.
pub fn shield_words(arguments: impl Iterator<Item = OsString>) -> impl Iterator<Item = OsString> {
    let mut is_path = false;
    arguments.map(move |argument| {
        let text = argument.to_str().unwrap_or_default();
        let was_path =
            std::mem::replace(&mut is_path, matches!(text, "-f" | "--file" | "-o" | "--output" | "--caption" | "--"));
        match text.strip_prefix('-') {
            Some(rest) if !was_path && rest.starts_with(|c: char| c.is_ascii_digit()) => format!("−{rest}").into(),
            _ => argument,
        }
    })
}
