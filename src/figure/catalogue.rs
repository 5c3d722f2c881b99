//! The figures that can be asked for by name, each with the query behind it and a size that suits it.

use kurbo::Size;

use super::frame::Frame;
use super::look::breadth;
use super::scene::Scene;
use super::{bands, centralizer, diagram, divisors, facts, lattice, normal_form, settling, summit, trace};
use super::{closed, combing, division, fundamental, word_diagram};
use crate::algebra::garside::trace::Move;
use crate::algebra::group::Group;
use crate::algebra::word::Word;
use crate::query::answer::{Body, NormalForm, SummitSet, Trace};
use crate::query::{self, Answer, Op, Query};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Braid,
    NormalForm,
    Cycling,
    Decycling,
    Sliding,
    WordAlgorithm,
    Summit,
    /// How the super summit set grows with the distance from its first element.
    SummitGrowth,
    Lattice,
    /// The group, with the word's generators as J.
    Group,
    /// The diagram of Δ with the word itself on it.
    Route(lattice::Form),
    Centralizer,
    StandardForm,
    Partitions,
    DualForm,
    FundamentalForm,
    /// The steps towards the fundamental form.
    FundamentalSteps,
    WordDiagram,
    Combed,
    CombingSteps,
    Closed(closed::Form),
    /// One of the four summit sets, by its orbits.
    Orbits(query::Kind),
}

impl Kind {
    pub const ALL: [Kind; 28] = [
        Kind::Braid,
        Kind::NormalForm,
        Kind::Cycling,
        Kind::Decycling,
        Kind::Sliding,
        Kind::WordAlgorithm,
        Kind::Summit,
        Kind::SummitGrowth,
        Kind::Lattice,
        Kind::Group,
        Kind::Route(lattice::Form::Solid),
        Kind::Route(lattice::Form::Hasse),
        Kind::Route(lattice::Form::Cayley),
        Kind::Centralizer,
        Kind::StandardForm,
        Kind::Partitions,
        Kind::DualForm,
        Kind::FundamentalForm,
        Kind::FundamentalSteps,
        Kind::WordDiagram,
        Kind::Combed,
        Kind::CombingSteps,
        Kind::Closed(closed::Form::Beside),
        Kind::Closed(closed::Form::Annulus),
        Kind::Orbits(query::Kind::Summit),
        Kind::Orbits(query::Kind::Super),
        Kind::Orbits(query::Kind::Ultra),
        Kind::Orbits(query::Kind::Sliding),
    ];

    pub fn name(self) -> &'static str {
        match self {
            Kind::Braid => "braid",
            Kind::NormalForm => "normal-form",
            Kind::Cycling => "cycling",
            Kind::Decycling => "decycling",
            Kind::Sliding => "sliding",
            Kind::WordAlgorithm => "word-algorithm",
            Kind::Summit => "summit",
            Kind::SummitGrowth => "summit-growth",
            Kind::Lattice => "lattice",
            Kind::Group => "group",
            Kind::Route(lattice::Form::Solid) => "solid",
            Kind::Route(lattice::Form::Hasse) => "hasse",
            Kind::Route(lattice::Form::Cayley) => "cayley",
            Kind::Centralizer => "centralizer",
            Kind::StandardForm => "standard-form",
            Kind::Partitions => "partitions",
            Kind::DualForm => "dual-form",
            Kind::FundamentalForm => "fundamental-form",
            Kind::FundamentalSteps => "fundamental-steps",
            Kind::WordDiagram => "diagram",
            Kind::Combed => "combed",
            Kind::CombingSteps => "combing-steps",
            Kind::Closed(closed::Form::Beside) => "closure",
            Kind::Closed(closed::Form::Annulus) => "annulus",
            Kind::Orbits(query::Kind::Summit) => "summit-orbits",
            Kind::Orbits(query::Kind::Ultra) => "ultra-orbits",
            Kind::Orbits(query::Kind::Sliding) => "sliding-orbits",
            Kind::Orbits(_) => "super-orbits",
        }
    }

    pub fn from_name(name: &str) -> Option<Kind> {
        Kind::ALL.into_iter().find(|kind| kind.name() == name)
    }

    /// The move of a figure that is a trace.
    pub(super) fn by(self) -> Move {
        match self {
            Kind::Decycling => Move::Decycling,
            Kind::Sliding => Move::Sliding,
            _ => Move::Cycling,
        }
    }

    /// Whether only a positive word has this figure.
    #[cfg(test)]
    pub fn needs_positive_word(self) -> bool {
        matches!(self, Kind::FundamentalSteps | Kind::WordDiagram)
    }

    /// Whether only a pure braid has this figure.
    #[cfg(test)]
    pub fn needs_pure_word(self) -> bool {
        matches!(self, Kind::Combed | Kind::CombingSteps)
    }

    /// The summit set that the figure shows, if it shows one.
    pub fn summit_set(self) -> Option<query::Kind> {
        match self {
            Kind::Summit => Some(query::Kind::Super),
            Kind::Orbits(set) => Some(set),
            _ => None,
        }
    }

    /// What must be worked out before the figure can be drawn.
    pub fn query(self, group: &Group, word: &Word) -> Option<Query> {
        let ask = |op| Query::new(op).group(group).word(&word[..]);
        match self {
            Kind::Braid => None,
            Kind::NormalForm => Some(ask(Op::NormalForm).sets(true)),
            Kind::Cycling | Kind::Decycling | Kind::Sliding => {
                Some(ask(Op::Trace).kind(query::kind_of(self.by())).window([0, 8]))
            }
            Kind::WordAlgorithm => settling::fits(group, word).then(|| ask(Op::Settle)),
            Kind::Summit | Kind::SummitGrowth => Some(ask(Op::SummitSet).kind(query::Kind::Super).list(0).graph(100)),
            Kind::Orbits(set) => Some(ask(Op::SummitSet).kind(set).list(0).graph(10_000)),
            Kind::Group => {
                Some(Query::new(Op::Group).group(group).subset(word.iter().map(|letter| letter.abs()).collect()))
            }
            Kind::Lattice => group.is_garside().then(|| ask(Op::NormalForm)),
            Kind::Route(_) => None,
            // The figure needs no answer, but the query refuses a group that has no strands.
            Kind::Closed(_) => group.strands().is_none().then(|| ask(Op::Closure)),
            Kind::Centralizer => Some(ask(Op::Centralizer)),
            Kind::Partitions | Kind::DualForm => Some(ask(Op::NormalForm).structure(query::Structure::Dual)),
            Kind::StandardForm => Some(ask(Op::StandardForm)),
            Kind::FundamentalForm => Some(ask(Op::FundamentalForm)),
            Kind::FundamentalSteps => (word.len() <= division::MOST_LETTERS)
                .then(|| ask(Op::FundamentalForm).steps(true).limit(division::MOST_LISTED)),
            Kind::Combed => Some(ask(Op::Comb).slice(combing::combed::start_of_last(breadth(group)))),
            Kind::CombingSteps => Some(ask(Op::Comb).steps(true)),
            Kind::WordDiagram => {
                Some(ask(Op::Diagram).graph(word_diagram::MOST_DRAWN).limit(word_diagram::MOST_COUNTED))
            }
        }
    }

    /// `answer` is the answer to [`Kind::query`]. Without it there is only the braid itself to draw.
    pub fn scene(self, group: &Group, word: &Word, answer: Option<&Answer>) -> Scene {
        let colours: Vec<usize> = (0..breadth(group)).collect();
        match (self, answer.map(|answer| &answer.body)) {
            (Kind::NormalForm, Some(Body::NormalForm(form))) => {
                normal_form::scene(group, form, &colours, None, &Frame::new(size_of_form(group, form)))
            }
            (Kind::WordAlgorithm, Some(Body::Settle(steps))) => settling::storyboard(group, steps, &colours),
            (Kind::WordAlgorithm, _) => settling::too_long(&Frame::new(Size::new(520.0, 90.0))),
            (_, Some(Body::Trace(steps))) => {
                trace::scene(group, self.by(), steps, 0, &Frame::new(size_of_trace(steps)))
            }
            (Kind::Summit, Some(Body::SummitSet(set))) => {
                let layout = set.graph.as_ref().map(summit::Layout::new).unwrap_or_default();
                summit::scene(group, set, &layout, None, &Frame::new(size_of_set(set)))
            }
            (Kind::SummitGrowth, Some(Body::SummitSet(set))) => {
                let growth = set.graph.as_ref().map_or(&[][..], |graph| &graph.growth);
                summit::census::growth(growth, &Frame::new(Size::new(480.0, 300.0)))
            }
            (Kind::Orbits(kind), Some(Body::SummitSet(set))) => {
                summit::orbits::whole(group, kind, set, &Frame::new(size_of_set(set) + Size::new(120.0, 140.0)))
            }
            (Kind::Lattice, Some(Body::NormalForm(form))) => {
                let first = form.factors.first().map(Vec::as_slice);
                let frame = Frame::new(Size::new(760.0, 560.0));
                lattice::of_factor(group, first, &frame)
            }
            (Kind::Lattice, _) => lattice::of_word(group, lattice::Form::Solid, word),
            (Kind::Closed(form), _) => closed::whole(form, word, &colours),
            (Kind::Route(form), _) => lattice::of_word(group, form, word),
            (Kind::Partitions, Some(Body::NormalForm(form))) => bands::lattice::alone(breadth(group), form),
            (Kind::DualForm, Some(Body::NormalForm(dual))) => {
                let forms = bands::forms::Forms { colours: &colours, dual, classical: None };
                forms.scene(None, &Frame::new(forms.size()))
            }
            (Kind::Centralizer, Some(Body::Centralizer(found))) => {
                centralizer::scene(group, found, &Frame::new(centralizer::size(found)))
            }
            (Kind::Group, Some(Body::Group(found))) => facts::scene(group, found, &Frame::new(facts::SIZE)),
            (Kind::StandardForm, Some(Body::StandardForm(standard))) => divisors::standard_form(group, standard),
            (Kind::FundamentalForm, Some(Body::FundamentalForm(form))) => {
                fundamental::scene(group, form, &Frame::new(fundamental::size(form)))
            }
            (Kind::FundamentalSteps, Some(Body::FundamentalForm(form))) => {
                division::storyboard(&form.steps, form.complete)
            }
            (Kind::FundamentalSteps, _) => division::too_long(&Frame::new(Size::new(520.0, 90.0))),
            (Kind::Combed | Kind::CombingSteps, Some(Body::Comb(found))) => combing::alone(group, word, found),
            (_, Some(Body::Diagram(found))) => {
                let layout = word_diagram::Layout::new(found);
                layout.scene(0, &Frame::new(layout.size()))
            }
            _ => diagram::whole(group, word, &colours),
        }
    }
}

/// Up to eight factors stand in one row. More fill rows, and the scene grows downward to hold them.
fn size_of_form(group: &Group, form: &NormalForm) -> Size {
    let card = (22.0 * breadth(group) as f64 + 12.0).clamp(80.0, 170.0);
    match form.factors.len() {
        0 => Size::new(300.0, 240.0),
        factors @ ..=8 => Size::new(90.0 + factors as f64 * card, 240.0),
        _ => Size::new(90.0 + 8.0 * card, 420.0),
    }
}

fn size_of_trace(trace: &Trace) -> Size {
    Size::new((190.0 * trace.steps.len() as f64).clamp(520.0, 1230.0), 560.0)
}

fn size_of_set(set: &SummitSet) -> Size {
    let nodes = set.graph.as_ref().map_or(0, |graph| graph.nodes.len());
    Size::new(2.0, 1.0) * (170.0 * (nodes as f64).sqrt()).clamp(220.0, 800.0).round()
}
