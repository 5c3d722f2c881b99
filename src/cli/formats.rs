//! The kinds of file that `draw` writes, and which one a command line asks for.

use std::path::Path;

use clap::{Args, ValueEnum};

use super::args::Figure;
use super::failure::{Code, Failure, Outcome};
use crate::figure::catalogue::Kind;
use crate::figure::pairs;

#[derive(Args)]
pub struct Formats {
    /// The kind of file [default: by the ending of --output, or svg]
    #[arg(long)]
    format: Option<Format>,
    /// Draw each step of a figure that has steps
    #[arg(long, value_name = "HOW")]
    pub steps: Option<Steps>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    Svg,
    Png,
    /// A tikzpicture, for the endings .tex and .tikz
    Tikz,
    /// A braid for the TikZ braids package
    Pic,
    /// A summit set for Graphviz
    Dot,
    /// A summit set as data
    Json,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Steps {
    /// Side by side on one sheet
    Strip,
    /// One after another, as an animated SVG
    Animation,
}

fn has_steps(figure: Figure) -> bool {
    use Kind::{CombingSteps, Cycling, Decycling, FundamentalSteps, Sliding, WordAlgorithm, WordDiagram};
    matches!(
        figure,
        Figure::Single(Cycling | Decycling | Sliding | WordAlgorithm | FundamentalSteps | WordDiagram | CombingSteps)
            | Figure::Presented(super::presented::Kind::Enumeration)
            | Figure::Pair(pairs::Kind::Conjugacy | pairs::Kind::Division | pairs::Kind::Order)
            | Figure::Surface
            | Figure::Stirring
    )
}

impl Formats {
    /// Refuses what cannot be written before any work is done.
    pub fn choose(&self, output: Option<&Path>, figure: Figure) -> Outcome<Format> {
        let refuse = |message: &str, hint| Err(Failure::new(Code::Usage, message, hint));
        let ending = output.and_then(Path::extension).map(|ending| ending.to_string_lossy().to_lowercase());
        let by_ending = match ending.as_deref() {
            None => Some(Format::Svg),
            Some("tex") => Some(Format::Tikz),
            Some(ending) => Format::from_str(ending, false).ok(),
        };
        let is_set = matches!(figure, Figure::Single(kind) if kind.summit_set().is_some());
        let format = self.format.or(by_ending);
        let Some(format) = format.filter(|format| is_set || !matches!(format, Format::Dot | Format::Json)) else {
            let named = format.and_then(|format| Some(format.to_possible_value()?.get_name().to_owned()));
            return refuse(
                &format!("This figure has no writer for .{} files.", named.or(ending).unwrap_or_default()),
                "Give the file the ending .svg, .png, .tex or .tikz; a summit set also takes .dot and .json.",
            );
        };
        if format == Format::Pic && !matches!(figure, Figure::Single(Kind::Braid)) {
            refuse("The TikZ braids package draws only the braid itself.", "Leave out --figure, or use --format tikz.")
        } else if self.steps.is_some() && !has_steps(figure) {
            refuse(
                "This figure has no steps.",
                "These have: cycling, decycling, sliding, word-algorithm, fundamental-steps, diagram, division, conjugacy, order, combing-steps, coset-tables, stirring, surface.",
            )
        } else if self.steps == Some(Steps::Animation) && format != Format::Svg {
            refuse("Only an SVG can be animated.", "Give the file the ending .svg, or use --steps strip.")
        } else {
            Ok(format)
        }
    }
}
