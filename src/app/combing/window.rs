//! The window on one strand's reduced word. It asks for thousands of letters at a time, and moves among them freely.

use std::rc::Rc;

use num_bigint::BigUint;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::use_colours;
use crate::app::answers::{Pace, Shared, Standing, use_answer};
use crate::app::browser::closest;
use crate::app::store::send;
use crate::app::widgets::button::{Button, Icon};
use crate::app::widgets::panel::Panel;
use crate::app::widgets::setting::use_setting;
use crate::app::widgets::settled::use_settled;
use crate::editor::Message;
use crate::editor::pure::Pure;
use crate::figure::compressed::Alphabet;
use crate::figure::compressed::magnitude::rough;
use crate::figure::compressed::window::{Place, STOPS, Slice};
use crate::query::Op;
use crate::query::answer::Combing;

const ABOUT: &str = "The strand's word once all that can cancel has cancelled. Only the letters near the window are ever \
    written out. Each takes the strand once round what its first index names. Move with the \
    slider, the wheel, the arrow keys, Page Up and Page Down, or type a place.";
/// The letters in a long step.
const LEAP: i32 = 10;
/// The pixels that the wheel turns for one letter.
const NOTCH: f64 = 40.0;

#[derive(Properties, PartialEq)]
pub struct WindowProps {
    pub pure: Rc<Pure>,
    pub alphabet: Alphabet,
    pub lagging: bool,
}

fn go(to: &Place) {
    send(Message::Set("place", if to.before.bits() == 0 { String::new() } else { to.number().to_string() }));
}

fn after_key(place: &Place, key: &str) -> Option<Place> {
    Some(match key {
        "ArrowLeft" => place.moved(-1),
        "ArrowRight" => place.moved(1),
        "PageUp" => place.moved(-LEAP),
        "PageDown" => place.moved(LEAP),
        "Home" => place.at_stop(0),
        "End" => place.at_stop(STOPS),
        _ => return None,
    })
}

#[function_component]
pub fn WindowPanel(WindowProps { pure, alphabet, lagging }: &WindowProps) -> Html {
    let wanted = Place::read(&use_setting("place")).unwrap_or_default();
    // A slider in motion asks for nothing until it rests.
    let (start, resting) = use_settled(Slice::start(&wanted), true);
    let asked =
        use_answer::<_, Combing, _>((pure.clone(), *alphabet, start), Pace::Quick, |(pure, alphabet, start)| {
            Some(Slice::query(pure.query(Op::Comb), *alphabet, start))
        });
    let slice = use_memo(asked.latest.clone(), |latest| {
        latest.as_ref().and_then(|solved| Slice::of(&solved.answer, solved.subject.1)).map(Shared::new)
    });
    let slice = Option::clone(&slice);
    let place = Place::new(wanted, slice.as_ref().map_or(&BigUint::ZERO, |slice| &slice.length));
    let current = asked.latest.is_some_and(|solved| solved.subject.0 == *pure && solved.subject.1 == *alphabet);
    let covered = current && slice.as_ref().is_some_and(|slice| slice.covers(&place));
    // A place far beyond the end has fetched nothing, but has learnt where the end is.
    let lost = current && slice.is_some() && !covered && asked.standing.fresh && !resting;
    use_effect_with(lost.then(|| place.clone()), |end| end.iter().for_each(go));
    let fresh = covered || (asked.standing.fresh && !resting);
    let standing = Standing { fresh, ..asked.standing }.lagging(*lagging);
    let colours = use_colours();
    let draw = use_callback((slice.clone(), place.clone(), colours), |frame, (slice, place, colours)| {
        Some(slice.as_ref()?.scene(place, colours, &frame))
    });

    let (place, on_figure) = (Rc::new(place), |event: &Event| closest(event, ".figure").is_some());
    let onkeydown = {
        let place = place.clone();
        move |event: KeyboardEvent| {
            let plain = on_figure(&event) && !(event.alt_key() || event.ctrl_key() || event.meta_key());
            if let Some(to) = after_key(&place, &event.key()).filter(|_| plain) {
                event.prevent_default();
                go(&to);
            }
        }
    };
    let onwheel = {
        let (place, turned) = (place.clone(), use_mut_ref(|| 0.0));
        move |event: WheelEvent| {
            if on_figure(&event) && !event.ctrl_key() {
                event.prevent_default();
                let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { NOTCH } else { 1.0 };
                let letters: f64 = turned.take() + (event.delta_x() + event.delta_y()) / unit;
                turned.replace(letters.fract());
                go(&place.moved(letters as i32));
            }
        }
    };
    let idle = if standing.fresh { "No word" } else { "Working…" };
    let summary = slice.map_or(idle.into(), |slice| slice.summary());
    html! {
        <div class="scroller" {onkeydown} {onwheel}>
            <Panel name="combed-word" title="Reduced word" {summary} about={ABOUT} {draw} {standing}>
                <Controls {place} />
            </Panel>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ControlsProps {
    place: Rc<Place>,
}

#[function_component]
fn Controls(ControlsProps { place }: &ControlsProps) -> Html {
    // What was typed stays in the box, until something else moves the window.
    let draft = use_state(|| None::<(String, Rc<Place>)>);
    let typed = draft.as_ref().filter(|(_, at)| at == place).map(|(text, _)| text.clone());
    let problem = typed.as_ref().filter(|text| !text.is_empty()).and_then(|text| match Place::read(text) {
        Ok(before) => {
            (before >= place.length).then_some("The word ends before that place, so this is its last letter.")
        }
        Err(why) => Some(why),
    });
    let value = |event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value();
    let on_text = {
        let (draft, place) = (draft.clone(), place.clone());
        move |event| {
            let text = value(event);
            let to = Place::read(&text).map_or(place.clone(), |before| Place::new(before, &place.length).into());
            draft.set(Some((text, to.clone())));
            go(&to);
        }
    };
    let on_slide = {
        let place = place.clone();
        move |event| go(&place.at_stop(value(event).parse().unwrap_or(0)))
    };
    let step = |icon, name: &'static str, by| {
        let to = place.moved(by);
        let moves = to != **place;
        Button::icon(icon, name, move |()| go(&to)).enabled(moves).html()
    };
    let empty = place.length.bits() == 0;
    html! {
        <>
            <div class="stepper" role="group" aria-label="Place in the word">
                { step(Icon::BACK, "Ten letters back", -LEAP) }
                { step(Icon::LEFT, "One letter back", -1) }
                { step(Icon::RIGHT, "One letter on", 1) }
                { step(Icon::NEXT, "Ten letters on", LEAP) }
                <input type="range" aria-label="Whole word" aria-valuetext={format!("letter {}", rough(&place.number()))}
                    min="0" max={place.stops().to_string()} value={place.stop().to_string()} disabled={empty} oninput={on_slide} />
                <span aria-hidden="true">{ "Place" }</span>
                <input type="text" class="field" inputmode="numeric" autocomplete="off" aria-label="Place"
                    aria-invalid={problem.is_some().to_string()} value={typed.unwrap_or_else(|| place.number().to_string())}
                    disabled={empty} oninput={on_text} />
            </div>
            <p class="problem" role={problem.map(|_| "alert")}>{ problem }</p>
        </>
    }
}
