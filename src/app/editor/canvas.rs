//! The drawn braid, and the pointer and keyboard events that become the editor's messages.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Interval;
use kurbo::{Point, Rect, Vec2};
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::first_hint::FirstHint;
use crate::app::answers::Shared;
use crate::app::browser::{listen, point_in, window};
use crate::app::store::send_to;
use crate::app::widgets::figure::{CLICK, arrow, bind, zoom_buttons};
use crate::app::widgets::markup::use_markup;
use crate::app::widgets::viewport::{overflow, use_viewport};
use crate::editor::{Braid, Grip, Message, Slot};
use crate::figure::diagram::Diagram;
use crate::figure::frame::Frame;
use crate::figure::grid::Grid;
use crate::figure::pose::Pose;
use crate::figure::style::{Direction, Hand, Style};
use crate::figure::svg;

#[derive(Properties, PartialEq)]
pub struct CanvasProps {
    pub slot: Slot,
    pub braid: Rc<Braid>,
    pub pose: Option<Shared<Pose>>,
    pub selected: Option<usize>,
    pub dragging: bool,
}

/// A pointer that is down on the braid.
struct Press {
    pointer: i32,
    grip: Option<Grip>,
    from: Point,
    /// The grid stays as it was, so that the braid does not rescale under the pointer.
    grid: Grid,
    /// The latest move, once the press has become a drag.
    latest: Option<PointerEvent>,
}

struct Controls {
    slot: Slot,
    node: NodeRef,
    braid: Rc<Braid>,
    frame: Option<Frame>,
    grid: Option<Grid>,
    direction: Direction,
    hand: Hand,
    zoom: UseStateHandle<f64>,
    press: Rc<RefCell<Option<Press>>>,
}

impl Controls {
    fn send(&self, message: Message) {
        send_to(self.slot, message);
    }

    fn down(&self, event: PointerEvent) {
        let (Some(element), Some(grid)) = (self.node.cast::<HtmlElement>(), self.grid) else { return };
        let from = point_in(&element, &event);
        let on_scroll_bar = from.x > f64::from(element.scroll_left() + element.client_width())
            || from.y > f64::from(element.scroll_top() + element.client_height());
        if event.button() != 0 || !event.is_primary() || on_scroll_bar {
            return;
        }
        // A grip speaks of the right hand, whose over is the left hand's under. Tiles have no hand.
        let swapped = self.hand == Hand::Left && self.braid.group.strands().is_some();
        let grip = Grip::at(&self.braid, grid.locate(from), event.shift_key() != swapped);
        self.press.replace(Some(Press { pointer: event.pointer_id(), grip, from, grid, latest: None }));
        let _ = element.set_pointer_capture(event.pointer_id());
    }

    fn moved(&self, event: PointerEvent) {
        let mut press = self.press.borrow_mut();
        let Some(press) = press.as_mut().filter(|press| press.pointer == event.pointer_id()) else { return };
        let (Some(element), Some(grip)) = (self.node.cast::<Element>(), press.grip) else { return };
        let to = point_in(&element, &event);
        if press.latest.is_some() || to.distance(press.from) > CLICK {
            press.latest = Some(event);
            self.send(Message::Drag(grip, press.grid.locate(to) - press.grid.locate(press.from)));
        }
    }

    fn up(&self, event: PointerEvent) {
        let press = self.press.borrow_mut().take_if(|press| press.pointer == event.pointer_id());
        match press {
            Some(Press { latest: Some(_), .. }) => self.send(Message::Finish),
            Some(Press { grip: Some(Grip::Crossing(index)), .. }) => self.send(Message::Select(Some(index))),
            Some(_) => self.send(Message::Select(None)),
            None => {}
        }
    }

    fn cancel(&self) {
        if self.press.take().is_some_and(|press| press.latest.is_some()) {
            self.send(Message::Cancel);
        }
    }

    /// Scrolls while a drag rests near an edge, or beyond it.
    fn scroll_on(&self) -> Option<()> {
        let (element, event) = (self.node.cast::<Element>()?, self.press.borrow().as_ref()?.latest.clone()?);
        let (before, inner) = (seen(&element), seen(&element).inset(-12.0));
        let at = point_in(&element, &event);
        let beyond = at - Point::new(at.x.max(inner.x0).min(inner.x1), at.y.max(inner.y0).min(inner.y1));
        if beyond != Vec2::ZERO {
            element.scroll_by_with_x_and_y(beyond.x / 3.0, beyond.y / 3.0);
        }
        (seen(&element) != before).then(|| self.moved(event))
    }

    fn reveal(&self, index: usize) -> Option<()> {
        let element = self.node.cast::<Element>()?;
        let (cell, seen) =
            (self.grid?.cell(*self.braid.word.get(index)?, index as f64).inflate(8.0, 8.0), seen(&element));
        let beyond = |low: f64, high: f64| low.min(0.0) + high.max(0.0);
        let (x, y) = (beyond(cell.x0 - seen.x0, cell.x1 - seen.x1), beyond(cell.y0 - seen.y0, cell.y1 - seen.y1));
        element.scroll_by_with_x_and_y(x, y);
        Some(())
    }

    fn zoom_to_fit(&self) -> f64 {
        self.frame.as_ref().map_or(1.0, |frame| {
            Grid::zoom_to_fit(&self.braid.group, self.braid.word.len(), frame.size, self.direction)
        })
    }

    fn zoom(&self, factor: f64) {
        self.zoom.set((*self.zoom * factor).min(3.0).max(self.zoom_to_fit().max(0.05)));
    }

    /// Shows as much as can be told apart; a second time, goes back to the size for dragging.
    fn fit(&self, (): ()) {
        let fitted = self.zoom_to_fit().max(0.05);
        self.zoom.set(if *self.zoom == fitted { 1.0 } else { fitted });
    }

    fn key(&self, event: KeyboardEvent) {
        let key = event.key();
        match (key.to_ascii_lowercase().as_str(), arrow(&key).map(|way| self.direction.on_grid(way))) {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() || self.press.borrow().is_some() => return,
            (_, Some(way)) if event.shift_key() || way.y == 0.0 => self.send(Message::Nudge(way)),
            (_, Some(Vec2 { y, .. })) => self.send(Message::SelectNext(y as isize)),
            ("home", _) => self.send(Message::Select(Some(0))),
            ("end", _) => self.send(Message::Select(self.braid.word.len().checked_sub(1))),
            ("f", _) => self.send(Message::Flip),
            ("delete" | "backspace", _) => self.send(Message::Delete),
            ("a" | "insert", _) => self.send(Message::Add),
            ("p", _) => self.send(Message::TogglePin),
            ("s", _) => self.send(Message::Set("mode", String::new())),
            ("e", _) => self.send(Message::Set("mode", "edit".into())),
            ("+" | "=", _) => self.zoom(1.4),
            ("-", _) => self.zoom(1.0 / 1.4),
            ("0", _) => self.fit(()),
            _ => return,
        }
        event.prevent_default();
    }
}

/// The part of an element's content that is in view.
fn seen(element: &Element) -> Rect {
    let [x, y, width, height] =
        [element.scroll_left(), element.scroll_top(), element.client_width(), element.client_height()].map(f64::from);
    Rect::new(x, y, x + width, y + height)
}

#[function_component]
pub fn Canvas(props: &CanvasProps) -> Html {
    let style = use_context::<Style>().unwrap_or_default();
    let (node, zoom, press) = (use_node_ref(), use_state_eq(|| 1.0), use_mut_ref(|| None::<Press>));
    let (frame, braid) = (use_viewport(&node), props.braid.clone());
    let Style { direction, hand, .. } = style;
    let fitted = frame.as_ref().map(|frame| Grid::new(&braid.group, braid.word.len(), frame.size, *zoom, direction));
    let grid = press.borrow().as_ref().map(|press| press.grid).or(fitted);
    let controls = Rc::new(Controls { slot: props.slot, node, braid, frame, grid, direction, hand, zoom, press });

    use_effect_with((), {
        let controls = controls.clone();
        move |()| {
            // A touch that lands on a crossing drags it; any other may scroll.
            let press = controls.press.clone();
            let touch = controls.node.get().map(|node| {
                listen(&node, "touchstart", move |event: &Event| {
                    if matches!(*press.borrow(), Some(Press { grip: Some(Grip::Crossing(_)), .. })) {
                        event.prevent_default();
                    }
                })
            });
            // The shell's Escape abandons the drag; the pointer must then not take it up again.
            let press = controls.press.clone();
            let escape = listen(&window(), "keydown", move |event: &KeyboardEvent| {
                press.borrow_mut().take_if(|_| event.key() == "Escape");
            });
            move || drop((touch, escape))
        }
    });
    use_effect_with((props.dragging, props.selected.filter(|_| !props.dragging)), {
        let controls = controls.clone();
        move |&(dragging, selected)| {
            selected.and_then(|index| controls.reveal(index));
            let timer = dragging.then(|| Interval::new(16, move || _ = controls.scroll_on()));
            move || drop(timer)
        }
    });

    let (word, colours) = (&props.braid.word[..], &props.braid.colours[..]);
    let diagram =
        Diagram { group: &props.braid.group, word, colours, selected: props.selected, pose: props.pose.as_deref() };
    let drawn = controls.frame.as_ref().zip(grid).map(|(frame, grid)| (diagram.scene(&grid, frame), frame));
    use_markup(&controls.node, drawn.as_ref().map(|(scene, _)| Shared::new(svg::inline(scene, &style))));
    let class =
        classes!("figure", "canvas", props.dragging.then_some("dragging"), drawn.as_ref().map(|(s, f)| overflow(s, f)));
    let spoken = props.selected.filter(|_| !props.dragging).map(|index| Diagram::crossing_name(word[index], index));
    let along = if direction.is_sideways() { "Left and right" } else { "Up and down" };
    // The last crossing is nearest to the hint's words. The tools of a selection take their place.
    let at_rest = props.selected.is_none()
        && direction == Direction::Down
        && controls.zoom_to_fit() >= 1.0
        && *controls.zoom == 1.0;
    let last = word.last().filter(|_| at_rest).zip(grid).map(|(&last, grid)| grid.cell(last, word.len() as f64 - 1.0));
    html! {
        <div class="stage">
            <div {class} ref={&controls.node} tabindex="0" role="application"
                aria-label={format!("Braid diagram. {along} select a crossing; with Shift, arrows move it.")}
                onpointerdown={bind(&controls, Controls::down)} onpointermove={bind(&controls, Controls::moved)}
                onpointerup={bind(&controls, Controls::up)} onpointercancel={bind(&controls, |controls, _| controls.cancel())}
                onkeydown={bind(&controls, Controls::key)} />
            if controls.zoom_to_fit() < 1.0 || *controls.zoom != 1.0 {
                { zoom_buttons(bind(&controls, Controls::zoom), bind(&controls, Controls::fit)) }
            }
            <FirstHint crossing={last} dragging={props.dragging} />
            <span class="unseen" aria-live="polite">{ spoken }</span>
        </div>
    }
}
