//! A trace: a chart of inf and sup, and the stepper over the drawn steps.

use std::rc::Rc;

use yew::prelude::*;

use super::open_form;
use crate::algebra::garside::trace::Move;
use crate::app::answers::{Pace, use_answer};
use crate::app::widgets::panel::Panel;
use crate::app::widgets::stepper::{Stepper, use_step};
use crate::editor::Braid;
use crate::figure::scene::Tag;
use crate::figure::trace;
use crate::query::answer::Trace;
use crate::query::{Op, Query, kind_of};

const ABOUT: &str = "Cycling takes the first factor round to the end and settles the form again. The result is a \
    conjugate whose inf is no lower and whose sup is no higher, and sooner or later the steps repeat. Click a drawn \
    step to open it in the editor.";

/// The most steps that are asked for at once, and about the most letters in them all.
const MOST_STEPS: usize = 16;
const MOST_LETTERS: usize = 500_000;

#[derive(Properties, PartialEq)]
pub struct TraceProps {
    pub braid: Rc<Braid>,
    pub lagging: bool,
    #[prop_or(Move::Cycling)]
    pub by: Move,
    #[prop_or(ABOUT)]
    pub about: &'static str,
    /// Stands before the summary.
    #[prop_or_default]
    pub remark: &'static str,
    #[prop_or_default]
    pub toolbar: Html,
}

pub fn trace_query(braid: &Braid, by: Move, window: [usize; 2]) -> Query {
    braid.query(Op::Trace).kind(kind_of(by)).window(window).limit(5_000)
}

/// The steps come in pages, with half a page more on either side for the strip of neighbours.
fn window_at(step: usize, letters: usize) -> [usize; 2] {
    let count = (MOST_LETTERS / letters.max(1)).clamp(1, MOST_STEPS);
    let page = count.div_ceil(2);
    [(step / page * page).saturating_sub(page / 2), count]
}

/// Opens a drawn step in the editor, or goes to a step of the chart.
pub fn pick_step(tag: Tag, braid: &Braid, trace: &Trace, on_step: &Callback<usize>) {
    match trace.steps.get(tag.index.wrapping_sub(trace.from)) {
        Some(form) if tag.kind == "open" => open_form(braid, form),
        _ => on_step.emit(tag.index),
    }
}

#[function_component]
pub fn TracePanel(TraceProps { braid, lagging, by, about, remark, toolbar }: &TraceProps) -> Html {
    let (step, on_step) = use_step((braid.clone(), *by));
    let subject = (braid.clone(), *by, window_at(step, braid.word.len()));
    let asked =
        use_answer::<_, Trace, _>(subject, Pace::Quick, |(braid, by, window)| Some(trace_query(braid, *by, *window)));
    let last = asked.latest.as_ref().map_or(0, |solved| solved.answer.levels.len().saturating_sub(1));
    let step = step.min(last);

    let draw = use_callback((asked.latest.clone(), step), |frame, (latest, step)| {
        let solved = latest.as_ref()?;
        Some(trace::scene(&solved.subject.0.group, solved.subject.1, &solved.answer, *step, &frame))
    });
    let on_pick = use_callback((asked.latest.clone(), on_step.clone()), |tag, (latest, on_step)| {
        latest.iter().for_each(|solved| pick_step(tag, &solved.subject.0, &solved.answer, on_step));
    });
    let summary = asked
        .latest
        .as_ref()
        .map_or("Working…".into(), |solved| format!("{remark}{}", trace::summary(solved.subject.1, &solved.answer)));
    html! {
        <Panel name="cycling" title={trace::name(*by)} {summary} about={*about} {draw} {on_pick} toolbar={toolbar.clone()}
            standing={asked.standing.lagging(*lagging)}>
            <Stepper {step} {last} {on_step} />
        </Panel>
    }
}
