//! The view Enumeration: the tables and the diagram step by step, beside a chart of the whole run.

use yew::prelude::*;

use super::PresentedProps;
use super::standing::{Run, Subject};
use crate::app::answers::{Pace, Shared, Standing, use_answer};
use crate::app::files;
use crate::app::store::{self, Notice};
use crate::app::widgets::button::Button;
use crate::app::widgets::panel::Panel;
use crate::app::widgets::setting::{switch, use_setting};
use crate::app::widgets::stepper::{Stepper, use_step};
use crate::figure::enumeration::replay::{self, Replay};
use crate::figure::enumeration::{self, history};
use crate::notation::presentation::tables;
use crate::query::Status;
use crate::query::answer::Cosets;

const ABOUT: &str = "The first table gives each coset times each generator. Each relator has a table too, in which \
    a row follows the relator from one coset and must come back to it. A gap gets a new coset; a row with one gap left \
    gives a deduction; a row whose ends disagree gives a coincidence. When no gap is left, the cosets are all there.";
const ABOUT_CHART: &str = "Each definition adds a coset, and each coincidence takes one away. A table may grow far \
    beyond its final size before it collapses, so growth alone never shows that the index is infinite.";
const STRATEGIES: &[(&str, &str)] = &[("", "Default"), ("hlt", "HLT"), ("felsch", "Felsch")];

#[function_component]
pub fn EnumerationView(PresentedProps { presented }: &PresentedProps) -> Html {
    let (strategy, run) = (use_setting("strategy"), use_context::<Run>().unwrap_or_default());
    let subject: Subject = (presented.clone(), strategy.clone());
    let asked = use_answer::<_, Cosets, _>(subject.clone(), Pace::Quick, |(presented, strategy)| {
        presented.query_by(strategy).map(replay::query)
    });
    let replay = Shared::from(use_memo(asked.latest, |latest| {
        let (presented, found) = latest.as_ref().map(|it| (&it.subject.0, &it.answer))?;
        Replay::of(&presented.presentation, &presented.subgroup, found)
    }));
    let last = Option::as_ref(&replay).map_or(0, |replay| replay.events.len());
    let (step, on_step) = use_step(subject.clone());
    let step = step.min(last);
    let (summary, sentence, now) = match &*replay {
        Some(replay) => (replay.summary(step), replay.sentence(step), Some(replay.time(step))),
        None if asked.standing.error.is_some() => ("No tables".into(), String::new(), None),
        None if asked.standing.fresh => ("The relators are too long to watch".into(), String::new(), None),
        None => ("Working…".into(), String::new(), None),
    };
    // The replay's own limit is no reason to go on.
    let status = if asked.standing.status == Status::AtLimit { Status::Done } else { asked.standing.status };
    let standing = Standing { status, ..asked.standing };
    let draw = use_callback((replay, step), |frame, (replay, step)| {
        Some(enumeration::scene(Option::as_ref(replay)?, *step, &frame))
    });

    let found = run.latest.as_ref().map(|it| &it.answer);
    let chart = use_callback((run.latest.clone(), now), |frame, (latest, now)| {
        Some(history::scene(&latest.as_ref()?.answer, *now, &frame))
    });
    let index = found.and_then(|found| found.index).filter(|_| run.fresh);
    let toolbar =
        html! { <>{ switch("strategy", &strategy, "Strategy", STRATEGIES) }<SaveTable {subject} {index} /></> };
    html! {
        <div class="enumeration">
            <Panel name="enumeration" title="Coset enumeration" {summary} about={ABOUT} {draw} {standing} {toolbar}>
                <p class="step-sentence" aria-live="polite">{ sentence }</p>
                <Stepper {step} {last} {on_step} pace={700} />
            </Panel>
            <Panel name="live-cosets" title="Live cosets" summary={found.map(history::summary).unwrap_or_default()}
                about={ABOUT_CHART} draw={chart} lagging={!run.fresh} />
        </div>
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Csv,
    Gap,
}

#[derive(Properties, PartialEq)]
struct SaveTableProps {
    subject: Subject,
    index: Option<usize>,
}

/// The table may be large, so it is fetched only when it is wanted.
#[function_component]
fn SaveTable(&SaveTableProps { ref subject, index }: &SaveTableProps) -> Html {
    let wanted = use_state_eq(|| None::<(Subject, Format)>);
    let asked = use_answer::<_, Cosets, _>((*wanted).clone(), Pace::Quick, |wanted| {
        let ((presented, strategy), _) = wanted.as_ref()?;
        Some(presented.query_by(strategy)?.permutations(index?))
    });
    let done = wanted.setter();
    use_effect_with(asked.latest, move |latest| {
        let Some(it) = latest else { return };
        let (Some((_, format)), names) = (&it.subject, &it.answer.generators) else { return };
        match (&it.answer.permutations, format) {
            (Some(images), Format::Csv) => files::download("cosets.csv", "text/csv", &tables::csv(names, images)),
            (Some(images), Format::Gap) => files::download("cosets.g", "text/plain", &tables::gap(names, images)),
            (None, _) => store::notify(Notice::Problem("This table is too large to save from the page.".into())),
        }
        done.set(None);
    });
    let button = |name, format, hint| {
        let (wanted, subject) = (wanted.setter(), subject.clone());
        Button::new(name, move |()| wanted.set(Some((subject.clone(), format))))
            .hint(hint)
            .enabled(index.is_some())
            .html()
    };
    html! {
        <>
            { button("Save as CSV", Format::Csv, "Save the finished table for a spreadsheet") }
            { button("Save for GAP", Format::Gap, "Save the finished table as permutations for GAP") }
        </>
    }
}
