//! The editor on the page: the braid that is dragged, its word, and the badge.

mod badge;
mod canvas;
mod first_hint;
mod group_picker;
mod word_box;

use std::rc::Rc;

use kurbo::Vec2;
use yew::prelude::*;

use super::answers::Shared;
use super::store::{sends, sends_to};
use super::widgets::button::{Button, Icon};
use super::widgets::menu::{Choice, Menu};
use crate::editor::{Editor, Message, Mode, Slot, examples};
use badge::Badge;
use canvas::Canvas;
pub use group_picker::group_chooser;
pub use word_box::WordBox;

/// The group, the word, the examples, undo and redo.
pub fn word_bar(editor: &Editor) -> Html {
    html! {
        <div class="word-bar">
            { group_picker(editor) }
            { word_box(editor, Slot::A) }
            <Examples />
            { history_buttons(editor) }
        </div>
    }
}

pub fn group_picker(editor: &Editor) -> Html {
    html! { <group_picker::GroupPicker group={editor.braid().group.clone()} /> }
}

pub fn history_buttons(editor: &Editor) -> Html {
    let button = |icon, name, hint, message, enabled| {
        Button::icon(icon, name, sends(message)).class("").hint(hint).enabled(enabled).html()
    };
    html! {
        <>
            { button(Icon::UNDO, "Undo", "Undo (Ctrl+Z)", Message::Undo, editor.can_undo()) }
            { button(Icon::REDO, "Redo", "Redo (Ctrl+Shift+Z)", Message::Redo, editor.can_redo()) }
        </>
    }
}

pub fn mode_switch(editor: &Editor) -> Html {
    let button = |name, mode, setting: &str, hint| {
        Button::new(name, sends(Message::Set("mode", setting.into()))).pressed(editor.mode() == mode).hint(hint).html()
    };
    html! {
        <div class="switch" role="group" aria-label="Dragging">
            { button("Slide", Mode::Slide, "", "Crossings move by the braid relations (S)") }
            { button("Edit", Mode::Edit, "edit", "Crossings go to any row and column (E)") }
        </div>
    }
}

fn word_box(editor: &Editor, slot: Slot) -> Html {
    html! { <WordBox {slot} braid={Rc::clone(editor.braid_in(slot))} dragging={editor.is_dragging()} /> }
}

#[function_component]
fn Examples() -> Html {
    let choice = |example: &examples::Example| Choice {
        name: example.name.into(),
        note: example.note.into(),
        act: sends(Message::Open(example.braid())),
    };
    html! { <Menu name="Examples" choices={examples::EXAMPLES.iter().map(choice).collect::<Vec<_>>()} /> }
}

/// The current braid with its badge.
pub fn braid_panel(editor: &Editor) -> Html {
    let pinned = editor.document().pinned.is_some();
    let pin = Button::icon(Icon::PIN, "Pin", sends(Message::TogglePin)).pressed(pinned);
    html! {
        <section class="panel editor" data-panel="braid" aria-label="Braid">
            <header>
                { mode_switch(editor) }
                <Badge braid={Rc::clone(editor.braid())} reference={editor.reference().cloned()} {pinned}
                    dragging={editor.is_dragging()} />
                { pin.hint("Compare with this braid from now on (P)").html() }
            </header>
            { canvas(editor, Slot::A) }
        </section>
    }
}

/// One of two braids side by side, with its own word box.
pub fn slot_panel(editor: &Editor, slot: Slot, buttons: Html) -> Html {
    html! {
        <section class="panel editor" data-panel={if slot == Slot::A { "braid" } else { "other" }} aria-label={format!("Braid {slot}")}>
            <header><h2>{ slot.to_string() }</h2>{ buttons }</header>
            { word_box(editor, slot) }
            { canvas(editor, slot) }
        </section>
    }
}

/// The current braid in an exercise: no badge to give the answer away, and no tools but those that slide.
pub fn sliding_panel(editor: &Editor, buttons: Html) -> Html {
    let (selected, dragging) = (editor.selected(), editor.is_dragging());
    let nudge = |name, icon, y| {
        Button::new(name, sends(Message::Nudge(Vec2::new(0.0, y)))).with_icon(icon).class("quiet").html()
    };
    html! {
        <section class="panel editor" data-panel="braid" aria-label="Braid">
            <header><h2>{ "A" }</h2>{ buttons }</header>
            <Canvas slot={Slot::A} braid={Rc::clone(editor.braid())} pose={editor.pose().cloned().map(Shared::from)} {selected} {dragging} />
            <footer>
                if selected.is_some() && !dragging {
                    <div class="tools" role="group" aria-label="Selected crossing">
                        { nudge("Move up", Icon::UP, -1.0) }{ nudge("Move down", Icon::DOWN, 1.0) }
                    </div>
                } else if !editor.braid().word.is_empty() {
                    <p class="hint">{ "Drag a crossing" }</p>
                }
            </footer>
        </section>
    }
}

fn canvas(editor: &Editor, slot: Slot) -> Html {
    let active = editor.slot() == slot;
    let pose = editor.pose().filter(|_| active).cloned().map(Shared::from);
    html! {
        <>
            <Canvas {slot} braid={Rc::clone(editor.braid_in(slot))} {pose} selected={editor.selected().filter(|_| active)}
                dragging={active && editor.is_dragging()} />
            <footer>{ tools(editor, slot) }</footer>
        </>
    }
}

/// A button for each gesture on the selected crossing, or a hint on what to drag.
fn tools(editor: &Editor, slot: Slot) -> Html {
    let tool = |icon, name, hint, message| Button::icon(icon, name, sends_to(slot, message)).hint(hint).html();
    let add =
        tool(Icon::PLUS, "Add a crossing", "Add a crossing (A), or drag a strand over its neighbour", Message::Add);
    if editor.slot() != slot || editor.selected().is_none() || editor.is_dragging() {
        let tiled = editor.braid_in(slot).group.strands().is_none();
        let hint = match editor.mode() {
            _ if tiled && editor.document().shows_both() => "Drag a tile",
            _ if tiled => "Drag a tile, or draw a new one out of a lane",
            _ if editor.braid_in(slot).word.is_empty() => "Drag a strand over its neighbour",
            Mode::Slide if editor.document().shows_both() => "Drag a crossing",
            Mode::Slide => "Drag a crossing off either end to conjugate",
            Mode::Edit => "Drag a crossing to any row and column",
        };
        return html! { <><p class="hint">{ hint }</p>{ add }</> };
    }
    let direction = editor.document().style().direction;
    let nudge = |x, y| Message::Nudge(direction.on_grid(Vec2::new(x, y)));
    html! {
        <div class="tools" role="group" aria-label="Selected crossing">
            { tool(Icon::UP, "Move up", "Move up (Shift+↑)", nudge(0.0, -1.0)) }
            { tool(Icon::DOWN, "Move down", "Move down (Shift+↓)", nudge(0.0, 1.0)) }
            { tool(Icon::LEFT, "Move left", "Move left (Shift+←)", nudge(-1.0, 0.0)) }
            { tool(Icon::RIGHT, "Move right", "Move right (Shift+→)", nudge(1.0, 0.0)) }
            { Button::new("Flip", sends_to(slot, Message::Flip)).with_icon(Icon::FLIP).class("quiet").hint("Flip (F)").html() }
            { Button::new("Delete", sends_to(slot, Message::Delete)).with_icon(Icon::DELETE).class("quiet").hint("Delete (Del)").html() }
            { add }
        </div>
    }
}
