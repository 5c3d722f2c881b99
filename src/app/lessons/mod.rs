//! The Lessons tab, a page of cards in sections, and the bar that a lesson or the recorder puts above any tab.

mod bar;
mod checks;
mod recorder;
mod saved;

use yew::prelude::*;

use super::answers::Shared;
use super::store::{self, send};
use super::widgets::button::Button;
use super::widgets::markup::use_markup;
use crate::editor::lesson::{COURSE, LESSON, Lesson, RECORD};
use crate::editor::{Document, Editor, Message};
use crate::figure::formula::count;
use crate::figure::style::Style;
use crate::figure::{svg, thumbnail};

pub fn tab(editor: &Editor) -> Html {
    if let Some(exercise) = super::exercise::running(editor) {
        return exercise;
    }
    html! {
        <div class="course">
            { section("Lessons", "A few minutes each, on the live panels. Start at the first if Δ is new to you.", (1..).zip(COURSE).map(card).collect()) }

            { super::exercise::cards() }

            { section("Your own lesson", "For a lecture, or for homework.", own_card()) }
        </div>
    }
}

/// A heading, a line under it, and a grid of `.card`s.
pub fn section(title: &'static str, note: &'static str, cards: Html) -> Html {
    html! {
        <section aria-label={title}>
            <header><h2>{ title }</h2><p class="aside">{ note }</p></header>
            <div class="cards">{ cards }</div>
        </section>
    }
}

/// What stands between the header and the tab.
pub fn bar(now: &Document) -> Html {
    if !now.setting(LESSON).is_empty() {
        html! { <bar::LessonBar now={now.clone()} /> }
    } else if !now.setting(RECORD).is_empty() {
        html! { <recorder::Recorder draft={saved::draft_text()} /> }
    } else {
        Html::default()
    }
}

/// Plays the lesson in a file; `None` if the file is of another kind.
pub fn open_file(bytes: &[u8]) -> Option<Result<(), String>> {
    Some(Lesson::from_file(bytes)?.map(|lesson| open_step(&lesson, &lesson.write(), 0)))
}

pub fn open_step(lesson: &Lesson, name: &str, index: usize) {
    store::read(|editor| lesson.open(name, index, editor.document())).map(Message::Load).into_iter().for_each(send);
}

fn card((number, &(name, _)): (usize, &(&'static str, &str))) -> Html {
    let Ok(lesson) = Lesson::named(name) else { return Html::default() };
    let (title, about, cover) = (lesson.title.clone(), lesson.about.clone(), thumbnail(&lesson.cover));
    let steps = count(lesson.steps.len(), "step");
    html! {
        <button type="button" class="card lesson" onclick={move |_| open_step(&lesson, name, 0)}>
            { cover }
            <span>
                <b>{ format!("{number}. {title}") }</b>
                <span>{ about }</span>
                <span class="aside">{ steps }if saved::is_done(name) { <em>{ " · done" }</em> }</span>
            </span>
        </button>
    }
}

fn own_card() -> Html {
    let draft = Lesson::read(&saved::draft_text()).ok().filter(|draft| !draft.steps.is_empty());
    html! {
        <div class="card own">
            <h3>{ draft.as_ref().map_or("Record a lesson".into(), |draft| format!("{}, {}", draft.title(), count(draft.steps.len(), "step"))) }</h3>
            <p>{ "Set up the page, write a caption, add the step, and repeat. Share the run as a link or a file; drop such a file here to play it." }</p>
            <div class="row">
                { Button::new("Record steps", recorder::record).html() }
                { Button::new("Arrange and share", recorder::arrange).html() }
            </div>
        </div>
    }
}

/// A small picture of the braid in a link's fragment.
fn thumbnail(state: &str) -> Html {
    html! { <Thumbnail state={state.to_owned()} /> }
}

#[derive(Properties, PartialEq)]
struct ThumbnailProps {
    state: String,
}

#[function_component]
fn Thumbnail(ThumbnailProps { state }: &ThumbnailProps) -> Html {
    let (style, node) = (use_context::<Style>().unwrap_or_default(), use_node_ref());
    let markup = use_memo((state.clone(), style), |(state, style)| {
        let braid = Document::from_link(state).ok()?.braid;
        Some(Shared::new(svg::inline(&thumbnail::cover(&braid.group, &braid.word, &braid.colours), style)))
    });
    use_markup(&node, Option::clone(&markup));
    html! { <span ref={node} class="cover" aria-hidden="true" /> }
}
