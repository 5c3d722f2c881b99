//! Cycling, decycling and sliding, played move by move.

use std::rc::Rc;

use yew::prelude::*;

use crate::algebra::garside::trace::Move;
use crate::app::answers::{Pace, use_answer};
use crate::app::panels::BraidProps;
use crate::app::panels::cycling::{TracePanel, pick_step, trace_query};
use crate::app::widgets::panel::Panel;
use crate::app::widgets::setting::{switch, use_setting};
use crate::app::widgets::stepper::{Stepper, use_step};
use crate::app::widgets::tween::use_paced_tween;
use crate::editor::Braid;
use crate::figure::{settling, trace};
use crate::query::answer::{Settling, Trace};
use crate::query::{Op, kind_of};

const ABOUT: &str = "Cycling takes the first factor round to the end, decycling takes the last to the front, and \
    sliding takes only as much of the first as the last has room for. Each is a conjugation after which inf is no \
    lower and sup no higher, so sooner or later the steps repeat. Click the braid to open it in the editor.";

/// The steps are listed from the first, since each conjugator bears on the colours, and so many more at a time.
const PAGE: usize = 64;

#[function_component]
pub fn Moves(BraidProps { braid, lagging }: &BraidProps) -> Html {
    let key = use_setting("move");
    let by = match &*key {
        "decycling" => Move::Decycling,
        "sliding" => Move::Sliding,
        _ => Move::Cycling,
    };
    let toolbar = switch("move", &key, "Move", &[("", "Cycle"), ("decycling", "Decycle"), ("sliding", "Slide round")]);
    let (braid, lagging) = (braid.clone(), *lagging);
    html! {
        if settling::fits(&braid.group, &braid.word) {
            <Film {braid} {lagging} {by} {toolbar} />
        } else {
            <TracePanel {braid} {lagging} {by} {toolbar} about={ABOUT} remark="Too long to animate: " />
        }
    }
}

#[derive(Properties, PartialEq)]
struct FilmProps {
    braid: Rc<Braid>,
    lagging: bool,
    by: Move,
    toolbar: Html,
}

#[function_component]
fn Film(FilmProps { braid, lagging, by, toolbar }: &FilmProps) -> Html {
    let subject = (braid.clone(), *by);
    let (step, on_step) = use_step(subject.clone());
    let asked = use_answer::<_, Trace, _>((braid.clone(), *by, step / PAGE), Pace::Quick, |(braid, by, page)| {
        Some(trace_query(braid, *by, [0, (page + 1) * PAGE + 1]))
    });
    // The move that closes the cycle is played too.
    let last = asked
        .latest
        .as_ref()
        .map_or(0, |solved| (solved.answer.levels.len() + usize::from(solved.answer.complete)).saturating_sub(1));
    let step = step.min(last);
    // A move takes the longer the more happens in it, which is known from the render before.
    let millis = use_mut_ref(|| 0);
    let pace = *millis.borrow();
    let time = use_paced_tween(subject, step, pace.max(1));
    let from = (time as usize).min(last.saturating_sub(1));

    let film = use_answer::<_, Settling, _>((asked.latest.clone(), from), Pace::Quick, |(solved, from)| {
        let solved = solved.as_ref()?;
        let start = solved.subject.0.with_form(solved.answer.steps.get(*from)?, crate::app::rest::job).ok()?;
        Some(start.query(Op::Settle).kind(kind_of(solved.subject.1)))
    });
    millis.replace(film.latest.as_ref().map_or(0, |film| (film.answer.steps.len() as u32 * 750 - 750).min(9_000)));
    let draw = use_callback((film.latest.clone(), time), |frame, (film, time)| {
        let film = film.as_ref()?;
        let (solved, from) = (film.subject.0.as_ref()?, film.subject.1);
        let colours =
            settling::colours_of_step(&solved.subject.0.group, &solved.subject.0.colours, &solved.answer, from);
        let at = (from, (time - from as f64).clamp(0.0, 1.0));
        Some(settling::move_scene(
            &solved.subject.0.group,
            solved.subject.1,
            &solved.answer,
            &film.answer,
            &colours,
            at,
            &frame,
        ))
    });
    let on_pick = use_callback((asked.latest.clone(), on_step.clone()), |tag, (latest, on_step)| {
        latest.iter().for_each(|solved| pick_step(tag, &solved.subject.0, &solved.answer, on_step));
    });
    let summary =
        asked.latest.as_ref().map_or("Working…".into(), |solved| trace::summary(solved.subject.1, &solved.answer));
    let standing = asked.standing.lagging(*lagging || !film.standing.fresh);
    html! {
        <Panel name="cycling" title={trace::name(*by)} {summary} about={ABOUT} {draw} {on_pick} {standing} toolbar={toolbar.clone()}>
            <Stepper {step} {last} {on_step} pace={pace + 700} />
        </Panel>
    }
}
