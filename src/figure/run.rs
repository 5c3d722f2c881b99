//! A stepper's run: one scene for each step, laid out as a strip or played as an animation.

use kurbo::{Affine, Rect, Size, Vec2};

use super::catalogue::Kind;
use super::combing::Posts;
use super::combing::steps::Rewriting;
use super::dynamics::stirring::Stirring;
use super::enumeration::replay::Replay;
use super::finish::Finish;
use super::frame::Frame;
use super::handles::Reduction;
use super::look::breadth;
use super::proof::Proof;
use super::scene::{Anchor, Face, Ink, Item, Label, Part, Scene, Shape};
use super::settling::{self, paragraph};
use super::style::{Hand, Style};
use super::surface::Picture;
use super::{division, enumeration, svg, trace, word_diagram};
use crate::algebra::combing::{Loop, Surface};
use crate::algebra::group::Group;
use crate::algebra::word::Word;
use crate::query::answer::{Body, CombingSteps, DivisionStep};

/// Later steps are left out, and the figure says so.
pub const MOST_FRAMES: usize = 36;
/// Pixels of a strip's PNG to each of its own: fewer than other figures get, since a strip is large.
pub const STRIP_SCALE: f64 = 1.5;
const GAP: f64 = 12.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    /// From step 0.
    pub scenes: Vec<Scene>,
    /// The last step that there is, which may be beyond the scenes.
    pub last: usize,
}

impl Run {
    /// The room that each step is drawn in, whatever the screen.
    pub fn frame() -> Frame {
        Frame::new(Size::new(640.0, 400.0))
    }

    fn new(steps: usize, draw: impl Fn(usize, &Frame) -> Scene) -> Option<Run> {
        let scenes = (0..steps.min(MOST_FRAMES)).map(|step| draw(step, &Run::frame())).collect();
        Some(Run { scenes, last: steps.checked_sub(1)? })
    }

    /// The run of a named figure, from its answer and the words given; `None` if there are no steps.
    pub fn of(kind: Option<Kind>, group: &Group, words: &[&Word], answer: &Body) -> Option<Run> {
        let colours: Vec<usize> = (0..breadth(group)).collect();
        let divided = |steps: &[DivisionStep]| {
            Run::new(steps.len(), |step, frame| division::scene(group, &colours, &steps[..=step], frame))
        };
        match (answer, words) {
            (Body::Trace(found), _) => {
                let by = kind?.by();
                Run::new(found.levels.len(), |step, frame| trace::scene(group, by, found, step, frame))
            }
            (Body::Settle(found), _) => Run::new(found.steps.len(), |step, frame| {
                settling::word_scene(group, found, &colours, step as f64, frame)
            }),
            (Body::FundamentalForm(found), _) => divided(&found.steps),
            (Body::Divide(found), _) => divided(&found.steps),
            (Body::Diagram(found), _) => {
                let layout = word_diagram::Layout::new(found);
                Run::new(layout.last_route + 1, |route, frame| layout.scene(route, frame))
            }
            (Body::Compare(found), &[a, b]) => {
                let reduction = Reduction { strands: group.strands()?, words: [a, b], colours: &colours, found };
                Run::new(reduction.last() + 1, |step, frame| reduction.scene(step, frame))
            }
            (Body::Conjugate(verdict), &[a, b]) => {
                Run::new(verdict.path.len(), |step, frame| Proof { group, a, b, verdict }.scene(step as f64, frame))
            }
            _ => None,
        }
    }

    /// A word played on its surface, letter by letter.
    pub fn on_surface(surface: Surface, word: &[Loop]) -> Option<Run> {
        Run::new(word.len() + 1, |step, frame| Picture::new(surface, word, step as f64).scene(frame))
    }

    /// Plain combing, relation by relation.
    pub fn combed(surface: Surface, steps: &CombingSteps) -> Option<Run> {
        let (posts, rewriting) = (Posts { surface, colours: &[] }, Rewriting::new(steps));
        Run::new(rewriting.last() + 1, |step, frame| rewriting.scene(&posts, step, frame))
    }

    /// A coset enumeration, event by event.
    pub fn enumerated(replay: &Replay) -> Option<Run> {
        Run::new(replay.events.len() + 1, |step, frame| enumeration::scene(replay, step, frame))
    }

    /// A curve stirred crossing by crossing.
    pub fn stirred(stirring: &Stirring, hand: Hand) -> Option<Run> {
        Run::new(stirring.last + 1, |step, frame| stirring.moment(step).scene(0.0, hand, frame))
    }

    pub fn summary(&self) -> String {
        match self.scenes.len().saturating_sub(1) {
            0 if self.last == 0 => "Step 0, the only one.".into(),
            shown if shown < self.last => format!("Steps 0 to {shown} of {}. The later ones are left out.", self.last),
            shown => format!("Steps 0 to {shown}."),
        }
    }

    fn sheet(&self, size: Size) -> Scene {
        Scene::new(size, self.scenes.first().map_or("", |scene| &scene.title), self.summary())
    }

    /// The steps on cards of one size, each under its number.
    fn cards(&self) -> (Size, Vec<Vec<Item>>) {
        // Some figures leave the step's sentence to the page, and have it only as their description.
        let told = self.scenes.windows(2).any(|pair| pair[0].description != pair[1].description)
            && !self.scenes.iter().all(shows_description);
        let head = if told { 70.0 } else { 32.0 };
        let inner = self.scenes.iter().fold(Run::frame().size, |size, scene| {
            Size::new(size.width.max(scene.size.width), size.height.max(scene.size.height))
        });
        let size = inner + Size::new(2.0 * GAP, head + GAP);
        let card = |(step, scene): (usize, &Scene)| {
            let mut card = Scene::new(size, "", "");
            card.add(Shape::outlined(size.to_rect().inset(-1.0).to_rounded_rect(8.0), Ink::Rule, 1.0));
            let number = Label::new((GAP, 18.0), &format!("Step {step} of {}", self.last));
            card.add(number.size(13.0).face(Face::Bold).anchor(Anchor::Start));
            if step + 1 == self.scenes.len() && step < self.last {
                card.add(Label::note((size.width - GAP, 18.0), "The later steps are left out.").anchor(Anchor::End));
            }
            if told {
                paragraph(&mut card, &scene.description, Rect::new(GAP, 30.0, size.width - GAP, head));
            }
            add_moved(&mut card.items, &scene.items, Vec2::new(GAP, head));
            card.items
        };
        (size, self.scenes.iter().enumerate().map(card).collect())
    }

    /// The steps in reading order, in rows of up to four.
    pub fn strip(&self) -> Scene {
        let (size, cards) = self.cards();
        let rows = cards.len().div_ceil(4).max(1);
        let (columns, pitch) = (cards.len().div_ceil(rows).max(1), size + Size::new(GAP, GAP));
        let mut scene = self.sheet(Size::new(pitch.width * columns as f64 + GAP, pitch.height * rows as f64 + GAP));
        for (place, card) in cards.iter().enumerate() {
            let corner = Vec2::new(pitch.width * (place % columns) as f64, pitch.height * (place / columns) as f64);
            add_moved(&mut scene.items, card, corner + Vec2::new(GAP, GAP));
        }
        scene
    }

    /// An SVG file that shows each step for `millis`, over and over.
    pub fn animation(&self, style: &Style, finish: Option<&Finish>, document: Option<&str>, millis: u32) -> String {
        let (mut size, mut cards) = self.cards();
        if let Some(finish) = finish {
            let blank = self.sheet(size);
            for card in &mut cards {
                let finished = finish.apply(Scene { items: std::mem::take(card), ..blank.clone() });
                (size, *card) = (finished.size, finished.items);
            }
        }
        svg::animated(&self.sheet(size), &cards, millis, style, document)
    }
}

/// Whether some label is the opening of the scene's description.
fn shows_description(scene: &Scene) -> bool {
    let text = |label: &Label| label.runs.iter().map(|run| &run.text[..]).collect::<String>();
    let whole = text(&Label::new((0.0, 0.0), &scene.description));
    let opens = |line: String| line.contains(' ') && whole.starts_with(&line);
    scene.items.iter().any(|item| matches!(item, Item::Label(label) if opens(text(label))))
}

fn add_moved(to: &mut Vec<Item>, items: &[Item], by: Vec2) {
    for item in items {
        match item {
            Item::Shape(shape) => {
                let mut shape = shape.clone();
                shape.path.apply_affine(Affine::translate(by));
                to.push(shape.into());
            }
            Item::Label(label) => to.push(label.clone().at(label.at + by).into()),
            Item::Part(part) if part.tag.kind == Part::HINT => {}
            Item::Part(part) => add_moved(to, &part.items, by),
        }
    }
}
