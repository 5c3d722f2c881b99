//! A scene on the page: measured, drawn, and open to pointing, picking, panning, zooming and turning.

use std::cell::RefCell;
use std::rc::Rc;

use kurbo::{Point, Vec2};
use web_sys::Element;
use yew::prelude::*;

use super::button::{Button, Icon};
use super::markup::use_markup;
use super::viewport::{overflow, use_viewport};
use crate::app::answers::Shared;
use crate::app::browser::{closest, point_in};
use crate::figure::frame::{Camera, Frame};
use crate::figure::scene::{Item, Part, Scene, Tag};
use crate::figure::style::Style;
use crate::figure::svg::{self, Inline};

/// Draws a figure to fit a frame. Make it with `use_callback`: it is drawn again only when it changes.
pub type Drawing = Callback<Frame, Option<Scene>>;

/// A press that moves less than this many pixels is a click.
pub const CLICK: f64 = 4.0;

/// What dragging a figure does.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Motion {
    #[default]
    None,
    Pan,
    Turn,
}

#[derive(Properties, PartialEq)]
pub struct FigureProps {
    pub name: AttrValue,
    pub draw: Drawing,
    #[prop_or_default]
    pub motion: Motion,
    /// Names what is looked at. When it changes, the camera goes back to its default.
    #[prop_or_default]
    pub scenery: usize,
    #[prop_or_default]
    pub on_point: Callback<Option<Tag>>,
    #[prop_or_default]
    pub on_pick: Callback<Tag>,
    /// Kept up to date with the frame on screen, for exports.
    #[prop_or_default]
    pub frame: Rc<RefCell<Option<Frame>>>,
}

struct Finger {
    id: i32,
    from: Point,
    at: Point,
}

struct Press {
    first: Finger,
    /// With a second finger, the press is a pinch.
    second: Option<Finger>,
    camera: Camera,
    tag: Option<Tag>,
    moved: bool,
}

fn parts(items: &[Item]) -> Vec<&Part> {
    let outer = items.iter().filter_map(|item| if let Item::Part(part) = item { Some(part) } else { None });
    outer.flat_map(|part| std::iter::once(part).chain(parts(&part.items))).collect()
}

fn tag_under(event: &Event, scene: &Scene) -> Option<Tag> {
    let element = closest(event, ".part")?;
    let name =
        element.get_attribute_names().iter().filter_map(|name| name.as_string()).find(|n| n.starts_with("data-"))?;
    let index: usize = element.get_attribute(&name)?.parse().ok()?;
    parts(&scene.items).into_iter().map(|part| part.tag).find(|tag| tag.index == index && name[5..] == *tag.kind)
}

fn dragged(camera: Camera, motion: Motion, by: Vec2) -> Camera {
    match motion {
        Motion::None => camera,
        Motion::Pan => Camera { pan: camera.pan + by, ..camera },
        Motion::Turn => Camera { turn: camera.turn + by * 0.01, ..camera },
    }
}

/// Keeps still the point that is `about` away from the centre.
fn zoomed(camera: Camera, factor: f64, about: Vec2) -> Camera {
    let zoom = (camera.zoom * factor).clamp(0.25, 200.0);
    Camera { zoom, pan: about + (camera.pan - about) * (zoom / camera.zoom), ..camera }
}

/// The direction of an arrow key.
pub fn arrow(key: &str) -> Option<Vec2> {
    match key {
        "ArrowLeft" => Some(Vec2::new(-1.0, 0.0)),
        "ArrowRight" => Some(Vec2::new(1.0, 0.0)),
        "ArrowUp" => Some(Vec2::new(0.0, -1.0)),
        "ArrowDown" => Some(Vec2::new(0.0, 1.0)),
        _ => None,
    }
}

/// All that the event handlers need.
struct Controls {
    node: NodeRef,
    motion: Motion,
    scene: Rc<Option<(Scene, Shared<Inline>)>>,
    camera: UseStateHandle<Camera>,
    /// The part that the keyboard is on.
    focus: UseStateHandle<Option<Tag>>,
    press: Rc<RefCell<Option<Press>>>,
    on_point: Callback<Option<Tag>>,
    on_pick: Callback<Tag>,
}

impl Controls {
    fn parts(&self) -> Vec<&Part> {
        self.scene.iter().flat_map(|(scene, _)| parts(&scene.items)).collect()
    }

    fn tag(&self, event: &Event) -> Option<Tag> {
        tag_under(event, &self.scene.as_ref().as_ref()?.0)
    }

    fn down(&self, event: PointerEvent) {
        let Some(element) = self.node.cast::<Element>().filter(|_| event.button() == 0) else { return };
        let from = point_in(&element, &event);
        let (finger, camera) = (Finger { id: event.pointer_id(), from, at: from }, *self.camera);
        let earlier = self.press.take().filter(|_| !event.is_primary());
        self.press.replace(Some(match earlier {
            Some(Press { first, .. }) => Press {
                first: Finger { from: first.at, ..first },
                second: Some(finger),
                camera,
                tag: None,
                moved: true,
            },
            None => Press { first: finger, second: None, camera, tag: self.tag(&event), moved: false },
        }));
        if self.motion != Motion::None {
            let _ = element.set_pointer_capture(event.pointer_id());
        }
    }

    fn moved(&self, event: PointerEvent) {
        let mut press = self.press.borrow_mut();
        match (press.as_mut().filter(|_| event.buttons() != 0), self.node.cast::<Element>()) {
            (Some(press), Some(element)) => {
                let mut fingers = std::iter::once(&mut press.first).chain(&mut press.second);
                let Some(finger) = fingers.find(|finger| finger.id == event.pointer_id()) else { return };
                finger.at = point_in(&element, &event);
                press.moved |= finger.at.distance(finger.from) > CLICK;
                if press.moved && self.motion != Motion::None {
                    self.camera.set(Camera { held: true, ..self.followed(press, &element) });
                }
            }
            _ => self.on_point.emit(self.tag(&event)),
        }
    }

    /// The camera as the fingers have moved it since they came down.
    fn followed(&self, Press { first, second, camera, .. }: &Press, element: &Element) -> Camera {
        let Some(second) = second else { return dragged(*camera, self.motion, first.at - first.from) };
        let (from, at) = (first.from.midpoint(second.from), first.at.midpoint(second.at));
        let factor = first.at.distance(second.at) / first.from.distance(second.from).max(1.0);
        dragged(zoomed(*camera, factor, self.pivot(element, from)), self.motion, at - from)
    }

    /// What a zoom at this point keeps still, measured from the centre. A solid stays in the middle.
    fn pivot(&self, element: &Element, at: Point) -> Vec2 {
        let centre = Vec2::new(element.client_width().into(), element.client_height().into()) / 2.0;
        if self.motion == Motion::Pan { at.to_vec2() - centre } else { Vec2::ZERO }
    }

    /// Ends a press, and lets go of the camera.
    fn release(&self) -> Option<Press> {
        let press = self.press.take()?;
        if press.moved {
            self.camera.set(Camera { held: false, ..*self.camera });
        }
        Some(press)
    }

    fn up(&self, _: PointerEvent) {
        if let Some(Press { tag: Some(tag), moved: false, .. }) = self.release() {
            self.on_pick.emit(tag);
        }
    }

    fn leave(&self, event: PointerEvent) {
        if event.target_dyn_into::<Element>() == self.node.cast::<Element>() {
            self.release();
            self.on_point.emit(None);
        }
    }

    fn wheel(&self, event: WheelEvent) {
        if let Some(element) = self.node.cast::<Element>().filter(|_| self.motion != Motion::None) {
            event.prevent_default();
            let about = self.pivot(&element, point_in(&element, &event));
            self.camera.set(zoomed(*self.camera, (-event.delta_y().clamp(-100.0, 100.0) / 400.0).exp(), about));
        }
    }

    fn zoom(&self, factor: f64) {
        self.camera.set(zoomed(*self.camera, factor, Vec2::ZERO));
    }

    fn step_focus(&self, forward: bool) {
        let mut parts = self.parts();
        parts.retain(|part| part.tag.kind != Part::HINT);
        let at = parts.iter().position(|part| Some(part.tag) == *self.focus);
        let next = at.map_or(0, |at| if forward { at + 1 } else { at + parts.len() - 1 } % parts.len());
        let tag = parts.get(next).map(|part| part.tag);
        self.focus.set(tag);
        self.on_point.emit(tag);
    }

    fn key(&self, event: KeyboardEvent) {
        let (key, still) = (event.key(), self.motion == Motion::None);
        match (key.as_str(), arrow(&key), *self.focus) {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            ("." | ",", ..) => self.step_focus(key == "."),
            ("Enter" | " ", _, Some(tag)) => self.on_pick.emit(tag),
            (_, Some(way), _) if still && way.y == 0.0 => self.step_focus(way.x > 0.0),
            _ if still => return,
            (_, Some(way), _) => self.camera.set(dragged(*self.camera, self.motion, way * 20.0)),
            ("+" | "=", ..) => self.zoom(1.4),
            ("-", ..) => self.zoom(1.0 / 1.4),
            ("0", ..) => self.camera.set(Camera::default()),
            _ => return,
        }
        event.prevent_default();
    }

    /// Outlines the part that the keyboard is on.
    fn mark_focus(&self) -> Option<()> {
        let (element, tag) = (self.node.cast::<Element>()?, *self.focus);
        if let Some(marked) = element.query_selector(".part.focused").ok()? {
            marked.set_attribute("class", "part").ok()?;
        }
        let selector = format!(r#"[data-{}="{}"]"#, tag?.kind, tag?.index);
        element.query_selector(&selector).ok()??.set_attribute("class", "part focused").ok()
    }
}

/// A handler that calls a method of some shared controls.
pub fn bind<C: 'static, E: 'static>(controls: &Rc<C>, method: fn(&C, E)) -> Callback<E> {
    let controls = controls.clone();
    Callback::from(move |event| method(&controls, event))
}

#[function_component]
pub fn Figure(props: &FigureProps) -> Html {
    let style = use_context::<Style>().unwrap_or_default();
    let (node, camera, focus) = (use_node_ref(), use_state_eq(Camera::default), use_state_eq(|| None));
    use_effect_with((props.scenery, camera.setter()), |(_, camera)| camera.set(Camera::default()));
    let frame = use_viewport(&node).map(|frame| Frame { camera: *camera, ..frame });
    props.frame.replace(frame.clone());
    let scene = use_memo((props.draw.clone(), frame.clone(), style), |(draw, frame, style)| {
        let scene = draw.emit(frame.clone()?)?;
        let markup = Shared::new(svg::inline(&scene, style));
        Some((scene, markup))
    });
    use_markup(&node, scene.as_ref().as_ref().map(|(_, markup)| markup.clone()));
    let (on_point, on_pick, press) = (props.on_point.clone(), props.on_pick.clone(), use_mut_ref(|| None));
    let controls = Rc::new(Controls { node, motion: props.motion, scene, camera, focus, press, on_point, on_pick });
    use_effect({
        let controls = controls.clone();
        move || _ = controls.mark_focus()
    });

    let drawn = controls.scene.as_ref().as_ref();
    let class = classes!(
        "figure",
        (props.motion != Motion::None).then_some("movable"),
        drawn.zip(frame).map(|((scene, _), frame)| overflow(scene, &frame))
    );
    let spoken =
        controls.focus.and_then(|tag| Some(controls.parts().iter().find(|part| part.tag == tag)?.name.clone()));
    html! {
        <div class="stage">
            <div {class} ref={&controls.node} tabindex="0" role="group" aria-label={props.name.clone()}
                onpointerdown={bind(&controls, Controls::down)} onpointermove={bind(&controls, Controls::moved)}
                onpointerup={bind(&controls, Controls::up)} onpointerleave={bind(&controls, Controls::leave)}
                onwheel={bind(&controls, Controls::wheel)} onkeydown={bind(&controls, Controls::key)}
                onblur={bind(&controls, |controls, _| controls.focus.set(None))} />
            if props.motion != Motion::None {
                { zoom_buttons(bind(&controls, Controls::zoom), bind(&controls, |c, ()| c.camera.set(Camera::default()))) }
            }
            <span class="unseen" aria-live="polite">{ spoken }</span>
        </div>
    }
}

pub fn zoom_buttons(zoom: Callback<f64>, fit: Callback<()>) -> Html {
    html! {
        <div class="zoom">
            { Button::icon(Icon::ZOOM_IN, "Zoom in", zoom.reform(|()| 1.4)).hint("Zoom in (+)").html() }
            { Button::icon(Icon::ZOOM_OUT, "Zoom out", zoom.reform(|()| 1.0 / 1.4)).hint("Zoom out (−)").html() }
            { Button::icon(Icon::FIT, "Fit", fit).hint("Fit (0)").html() }
        </div>
    }
}
