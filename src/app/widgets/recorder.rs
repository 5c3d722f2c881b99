//! Saves a stepper's run: goes through the steps, and keeps what the panel round it draws at each.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use js_sys::Promise;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use super::button::{Button, Icon};
use super::dialog::Dialog;
use super::figure::Drawing;
use super::tween::set_scrubbed;
use crate::app::store::{self, Notice};
use crate::app::{files, rest};
use crate::figure::run::{MOST_FRAMES, Run, STRIP_SCALE};
use crate::figure::scene::Scene;
use crate::figure::style::Style;
use crate::figure::tikz;

/// How long to wait for one step's answer, and how often to look, in milliseconds.
const PATIENCE: u32 = 30_000;
const GLANCE: u32 = 5;

/// What a panel tells the stepper inside it.
#[derive(Clone, PartialEq)]
pub struct Stage {
    pub name: &'static str,
    pub draw: Drawing,
    /// Whether the drawing is still that of an earlier question.
    pub waiting: bool,
    pub failed: bool,
}

#[derive(Clone, Properties, PartialEq)]
pub struct RecorderProps {
    pub step: usize,
    pub last: usize,
    pub pace: u32,
    pub on_step: Callback<usize>,
}

/// The stepper and its panel as last rendered; `None` once they have left the page.
type Live = Rc<RefCell<Option<(RecorderProps, Stage)>>>;

async fn glance() {
    let mut wait = |resolve: js_sys::Function, _| {
        Timeout::new(GLANCE, move || drop(resolve.call0(&JsValue::NULL))).forget();
    };
    let _ = JsFuture::from(Promise::new(&mut wait)).await;
}

fn jump(live: &Live, step: usize) {
    let now = live.borrow().clone();
    if let Some((stepper, _)) = now {
        set_scrubbed(true);
        stepper.on_step.emit(step);
    }
}

/// Goes to a step, and waits until the panel shows it.
async fn reach(live: &Live, step: usize) -> Result<Stage, &'static str> {
    jump(live, step);
    // Yew spreads a long render over several tasks, so a glance may catch the panel halfway, or not yet begun.
    let (mut shown, mut missed) = (0, 0);
    for _ in 0..PATIENCE / GLANCE {
        glance().await;
        match live.borrow().clone() {
            Some((_, stage)) if stage.failed => return Err("a step could not be worked out"),
            Some((_, stage)) if stage.waiting => shown = 0,
            Some((stepper, stage)) if stepper.step == step && shown == 2 => return Ok(stage),
            Some((stepper, _)) if stepper.step == step => shown += 1,
            Some(_) if missed < 100 => missed += 1,
            _ => return Err("the view changed"),
        }
    }
    Err("a step took too long to work out")
}

async fn record(live: &Live, last: usize) -> Result<Run, &'static str> {
    let braid = || store::read(|editor| editor.document().braid.clone());
    let (before, mut scenes) = (braid(), Vec::new());
    // Only a change of step stops a figure that is still gliding to step 0.
    reach(live, 1).await?;
    for step in 0..MOST_FRAMES.min(last + 1) {
        let stage = reach(live, step).await?;
        if braid() != before {
            return Err("the braid changed");
        }
        scenes.push(stage.draw.emit(Run::frame()).ok_or("a step has no picture")?);
    }
    Ok(Run { scenes, last })
}

fn offer(name: &str, run: Run, style: Style, pace: u32) -> Html {
    let link = store::read(|editor| editor.document().link());
    let film = run.animation(&style, None, Some(&link), pace.clamp(900, 2500));
    let preview = format!("data:image/svg+xml,{}", String::from(js_sys::encode_uri_component(&film)));
    let (summary, strip) = (run.summary(), Rc::new((format!("{name}-steps"), run.strip(), style)));
    let file = format!("{name}-animation.svg");
    let save = |label: &'static str, write: fn(&str, &Scene, &Style)| {
        let strip = strip.clone();
        Button::new(label, move |()| write(&strip.0, &strip.1, &strip.2)).html()
    };
    html! {
        <Dialog title="Download the run" class="run" on_close={|()| store::show_dialog(Html::default())}>
            <img src={preview} alt={format!("{}, played step by step", strip.1.title)} />
            <p class="aside">{ summary }</p>
            <div class="row">
                { Button::new("Animated SVG", move |()| files::download(&file, "image/svg+xml", &film)).class("primary").html() }
                { save("Strip as SVG", files::export) }
                { save("Strip as PNG", |name, scene, style| files::png(name, scene, style, STRIP_SCALE)) }
                { save("Strip as TikZ", |name, scene, style| {
                    files::download(&format!("{name}.tex"), "application/x-tex", &tikz::standalone(scene, style));
                }) }
            </div>
        </Dialog>
    }
}

/// A press of the button.
pub struct Recording {
    name: &'static str,
    stepper: RecorderProps,
    live: Live,
    busy: Rc<RefCell<bool>>,
    style: Style,
}

pub fn start(Recording { name, stepper, live, busy, style }: Recording) {
    if busy.replace(true) {
        return;
    }
    spawn_local(async move {
        match record(&live, stepper.last).await {
            Ok(run) => {
                jump(&live, stepper.step);
                store::show_dialog(offer(name, run, style, stepper.pace));
            }
            Err(why) => store::notify(Notice::Problem(format!("The run was not recorded: {why}."))),
        }
        busy.replace(false);
    });
}

/// A button, in a stepper that is inside a panel.
#[function_component]
pub fn Recorder(props: &RecorderProps) -> Html {
    let (stage, style) = (use_context::<Stage>(), use_context::<Style>().unwrap_or_default());
    let (live, busy): (Live, _) = (use_mut_ref(|| None), use_mut_ref(|| false));
    live.replace(stage.clone().map(|stage| (props.clone(), stage)));
    use_effect_with((), {
        let live = live.clone();
        move |()| move || drop(live.take())
    });
    let Some(Stage { name, failed, .. }) = stage else { return Html::default() };
    let (stepper, last) = (props.clone(), props.last);
    let start = move |()| {
        let recording =
            Recording { name, stepper: stepper.clone(), live: live.clone(), busy: busy.clone(), style: style.clone() };
        rest::with(|rest| (rest.record_run)(recording));
    };
    Button::icon(Icon::FILM, "Download the run", start).enabled(last > 0 && !failed).html()
}
