//! The room that an element has, and the part of its content that is in view.

use kurbo::{Rect, Size};
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, ResizeObserver};
use yew::prelude::*;

use crate::app::browser::listen;
use crate::app::store;
use crate::figure::frame::Frame;
use crate::figure::scene::Scene;

/// The window moves in steps of this many pixels, so that most scrolling needs no drawing.
const STEP: f64 = 128.0;

fn measure(element: &HtmlElement) -> Option<Frame> {
    // Scroll bars are counted as room: otherwise their coming and going could feed back into the size.
    let size = Size::new(element.offset_width().into(), element.offset_height().into());
    let corner = |scroll: i32| (f64::from(scroll) / STEP).floor() * STEP;
    let origin = (corner(element.scroll_left()), corner(element.scroll_top()));
    let window = Rect::from_origin_size(origin, size + Size::new(STEP, STEP)).inflate(STEP / 2.0, STEP / 2.0);
    (size.min_side() > 0.0).then(|| Frame { window: Some(window), ..Frame::new(size) })
}

/// The frame of a scrolling element, once it has been laid out.
#[hook]
pub fn use_viewport(node: &NodeRef) -> Option<Frame> {
    let frame = use_state_eq(|| None);
    let setter = frame.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<HtmlElement>().and_then(|element| {
            let measured = element.clone();
            let update = move || setter.set(measure(&measured));
            update();
            let resized = Closure::<dyn Fn()>::new(update.clone());
            let observer = ResizeObserver::new(resized.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            let scrolled = listen(&element, "scroll", move |_: &Event| {
                store::note_scrolling();
                update();
            });
            Some((observer, resized, scrolled))
        });
        move || watch.into_iter().for_each(|(observer, ..)| observer.disconnect())
    });
    (*frame).clone()
}

/// The classes that let an element scroll just the ways in which its scene overflows.
pub fn overflow(scene: &Scene, frame: &Frame) -> Classes {
    let over = |length: f64, room: f64, class: &'static str| (length > room + 0.5).then_some(class);
    classes!(over(scene.size.width, frame.size.width, "wide"), over(scene.size.height, frame.size.height, "tall"))
}
