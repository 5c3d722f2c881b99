//! The export dialog: the options that apply to a figure, a preview, and the buttons that save it.

mod choices;
mod conventions;

use std::rc::Rc;

use yew::prelude::*;

use super::answers::{Pace, Shared, use_answer};
use super::commands::close_dialog;
use super::widgets::button::{Button, Icon};
use super::widgets::dialog::Dialog;
use super::widgets::markup::use_markup;
use super::{files, store};
use crate::editor::Braid;
use crate::figure::finish::{Finish, SIZES, STRAND_WIDTHS, holds};
use crate::figure::plate::{Pieces, Plate};
use crate::figure::scene::{Ink, Item, Scene, Shape};
use crate::figure::style::Style;
use crate::figure::{formula, raster, svg, tikz};
use crate::query::answer::NormalForm;
use crate::query::{Op, Query};
pub use choices::option;
use choices::{Choices, DIRECTIONS, FORMATS, Form, Format, HANDS, Key};

/// More crossings than this could not be told apart in the preview.
const PREVIEWED: usize = 120;
/// A PNG has this many pixels to each of the figure's, which is enough for print.
const PNG_SCALE: f64 = 3.0;

pub fn open_for_braid() {
    let subject = Subject::Braid(store::read(|editor| editor.braid().clone()));
    store::show_dialog(html! { <Export name="braid" title="Export the braid" {subject} /> });
}

pub fn open_for_figure(name: &'static str, title: &str, scene: Scene) {
    let subject = Subject::Figure(Shared::new(scene));
    store::show_dialog(html! { <Export {name} title={format!("Export: {title}")} {subject} /> });
}

pub fn open_conventions() {
    store::show_dialog(html! { <conventions::Conventions /> });
}

/// Saves the braid as the page draws it, with no questions.
pub fn save_braid(style: &Style) {
    let braid = store::read(|editor| editor.braid().clone());
    let plate = Plate { direction: style.direction, ..Plate::default() };
    files::export("braid", &plate.scene(&braid.group, &Pieces::word(&braid.word), &braid.colours), style);
}

#[derive(Clone, PartialEq)]
enum Subject {
    Braid(Rc<Braid>),
    Figure(Shared<Scene>),
}

/// A subject with all that has been chosen for it.
struct Order {
    name: &'static str,
    subject: Subject,
    /// Of a braid.
    pieces: Pieces,
    plate: Plate,
    finish: Finish,
    style: Style,
    format: Format,
}

impl Order {
    fn scene(&self, pieces: &Pieces) -> Scene {
        self.finish.apply(match &self.subject {
            Subject::Braid(braid) => self.plate.scene(&braid.group, pieces, &braid.colours),
            Subject::Figure(scene) => Scene::clone(scene),
        })
    }

    fn latex(&self) -> String {
        match (&self.subject, self.format) {
            (Subject::Braid(braid), Format::Pic) => {
                let rows = self.plate.rows(&braid.group, &self.pieces).0;
                tikz::pic(braid.breadth(), &rows, &braid.colours, &self.style)
            }
            _ => tikz::standalone(&self.scene(&self.pieces), &self.style),
        }
    }

    fn save(&self) {
        match self.format {
            Format::Svg => files::export(self.name, &self.scene(&self.pieces), &self.style),
            Format::Png => files::png(self.name, &self.scene(&self.pieces), &self.style, PNG_SCALE),
            Format::Tikz | Format::Pic => files::download(&format!("{}.tex", self.name), "text/x-tex", &self.latex()),
        }
    }

    /// The preview, and a line on what will be saved or on why it cannot be.
    fn preview(&self) -> (Scene, Result<String, String>) {
        let mut scene = self.scene(&self.pieces.start(PREVIEWED));
        scene.items.insert(0, Shape::filled(scene.size.to_rect(), Ink::Paper).into());
        let (letters, size) = (self.pieces.letters(), scene.size.round());
        let note = match self.format {
            _ if letters > PREVIEWED => Ok(format!(
                "The first {PREVIEWED} of {} are shown. The file has them all.",
                formula::count(letters, "letter")
            )),
            Format::Svg => {
                Ok(format!("{} × {} pixels. Braidscope can open it again.", size.width as u32, size.height as u32))
            }
            Format::Png => raster::pixels(size, PNG_SCALE).map(|[width, height]| format!("{width} × {height} pixels.")),
            Format::Tikz => Ok("A tikzpicture to \\input, set in your document's fonts.".into()),
            Format::Pic => Ok("For the TikZ braids package, which draws the curves its own way.".into()),
        };
        (scene, note)
    }
}

#[derive(Properties, PartialEq)]
struct ExportProps {
    name: &'static str,
    title: AttrValue,
    subject: Subject,
}

#[function_component]
fn Export(ExportProps { name, title, subject }: &ExportProps) -> Html {
    let form = Form { choices: use_state(Choices::latest), page: use_context::<Style>().unwrap_or_default() };
    let braid = if let Subject::Braid(braid) = subject { Some(braid) } else { None };
    let formats = if braid.is_some_and(|braid| braid.group.strands().is_some()) { 4 } else { 3 };
    let (format, style) = (form.format(formats), form.style());
    let has_factors = braid.is_some_and(|braid| braid.group.is_garside());
    let factored = braid.filter(|_| has_factors && form.get(Key::Word) == 1);
    let asked = use_answer::<_, NormalForm, _>(factored.cloned(), Pace::Quick, |braid| {
        braid.as_ref().map(|braid| Query::new(Op::NormalForm).group(&braid.group).word(&braid.word[..]))
    });
    let pieces = match (factored, &asked.standing.error, asked.latest.as_ref().filter(|_| asked.standing.fresh)) {
        (None, ..) => Ok(Pieces::word(braid.map_or(&[], |braid| &braid.word[..]))),
        (_, Some(error), _) => Err(error.message.clone()),
        (Some(braid), _, Some(solved)) => Pieces::factors(&braid.group, &solved.answer).map_err(String::from),
        _ => Err("Working out the normal form…".into()),
    };
    // A \pic holds nothing but strands.
    let is_scene = format != Format::Pic;
    let finish = if is_scene { form.finish() } else { Finish { labels: false, scale: 1.0, caption: String::new() } };
    let plate = Plate { direction: style.direction, packed: form.get(Key::Rows) == 1, bare: !finish.labels };
    let order = pieces.map(|pieces| {
        let pieces = if is_scene { pieces } else { Pieces::word(&pieces.words.concat()) };
        Rc::new(Order { name, subject: subject.clone(), pieces, plate, finish, style, format })
    });
    let (markup, note) = match &order {
        Ok(order) => {
            let (scene, note) = order.preview();
            (Some(Shared::new(svg::inline(&scene, &order.style))), note)
        }
        Err(why) => (None, Err(why.clone())),
    };
    let node = use_node_ref();
    use_markup(&node, markup);

    let sample = use_memo(subject.clone(), |subject| match subject {
        Subject::Braid(braid) => Shared::new(Plate::default().scene(
            &braid.group,
            &Pieces::word(&braid.word[..braid.word.len().min(1)]),
            &[],
        )),
        Subject::Figure(scene) => scene.clone(),
    });
    let has = |sought| holds(&sample.items, sought);
    let has_strands = has(|item| matches!(item, Item::Shape(shape) if shape.is_strand()));
    let has_crossings =
        has(|item| matches!(item, Item::Shape(Shape { gaps: Some(gaps), .. }) if !gaps.list.is_empty()));
    let has_labels = has(|item| matches!(item, Item::Label(_)));
    let button = |name: String, act: fn(&Order)| {
        let order = order.clone();
        Button::new(name, move |()| order.iter().for_each(|order| act(order))).enabled(note.is_ok())
    };
    html! {
        <Dialog title={title} class="export" on_close={close_dialog()}>
            <div class="export-body">
                <div class="preview" ref={node} />
                <div class="options">
                    { form.switch(Key::Format, "Format", &FORMATS[..formats]) }
                    if braid.is_some() { { form.switch(Key::Direction, "Direction", &DIRECTIONS) } }
                    if has_crossings { { form.switch(Key::Hand, "On top in σᵢ", &HANDS) } }
                    if braid.is_some() { { form.switch(Key::Rows, "Crossings", &["One to a row", "Packed"]) } }
                    if has_factors { { form.switch(Key::Word, "Word", &["As written", "Normal form"]) } }
                    { form.switch(Key::Colours, "Colours", &["Colour", "Black and white", "Dark"]) }
                    if has_labels && is_scene { { form.switch(Key::Labels, "Labels", &["On", "Off"]) } }
                    if has_strands { { form.slider(Key::Width, "Strand width", STRAND_WIDTHS) } }
                    if is_scene {
                        { form.slider(Key::Size, "Size", SIZES) }
                        { form.caption() }
                    }
                </div>
            </div>
            <footer class="row">
                <p class={if note.is_ok() { "aside" } else { "problem" }} aria-live="polite">
                    { note.clone().unwrap_or_else(|why| why) }
                </p>
                if matches!(format, Format::Tikz | Format::Pic) {
                    { button("Copy".into(), |order| files::copy("LaTeX", order.latex())).html() }
                }
                { button(format!("Save {}", FORMATS[format as usize]), Order::save).with_icon(Icon::DOWNLOAD).class("primary").html() }
            </footer>
        </Dialog>
    }
}
