//! Small conveniences over web-sys.

use gloo_events::{EventListener, EventListenerOptions};
use kurbo::Point;
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, EventTarget, MouseEvent, Window};

pub fn window() -> Window {
    web_sys::window().expect_throw("the page runs in a window")
}

pub fn document() -> Document {
    window().document().expect_throw("the window has a document")
}

/// Listens, with the right to prevent the default, until the result is dropped.
pub fn listen<E: JsCast>(target: &EventTarget, name: &'static str, hear: impl Fn(&E) + 'static) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(target, name, options, move |event| hear(event.unchecked_ref()))
}

/// Where an event happened, in the coordinates of an element's scrolled content.
pub fn point_in(element: &Element, event: &MouseEvent) -> Point {
    let corner = element.get_bounding_client_rect();
    // A projector magnifies the page.
    let scale =
        element.dyn_ref::<web_sys::HtmlElement>().map_or(1.0, |own| corner.width() / f64::from(own.offset_width()));
    let scale = if (scale - 1.0).abs() > 0.05 { scale } else { 1.0 };
    let along = |client: i32, edge: f64, scroll: i32| (f64::from(client) - edge) / scale + f64::from(scroll);
    Point::new(
        along(event.client_x(), corner.x(), element.scroll_left()),
        along(event.client_y(), corner.y(), element.scroll_top()),
    )
}

/// The nearest element, from an event's target outward, that matches a selector.
pub fn closest(event: &web_sys::Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// `None` if there is none, or storage is blocked.
pub fn stored(key: &str) -> Option<String> {
    window().local_storage().ok()??.get_item(key).ok()?
}

/// `None` if storage is blocked or full.
pub fn keep(key: &str, value: &str) -> Option<()> {
    window().local_storage().ok()??.set_item(key, value).ok()
}
