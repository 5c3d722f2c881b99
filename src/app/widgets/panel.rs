//! A card with a title, one sentence and a figure, which exports and expands to the full window.

use yew::prelude::*;

use super::button::{Button, Icon};
use super::figure::{Drawing, Figure, Motion};
use super::glossary::explained;
use super::recorder::Stage;
use super::setting::use_setting;
use crate::app::answers::Standing;
use crate::app::store::sends;
use crate::app::{files, rest};
use crate::editor::Message;
use crate::figure::frame::Frame;
use crate::figure::scene::{Scene, Tag};
use crate::figure::style::Style;
use crate::query::Status;

#[hook]
pub fn use_expanded(name: &'static str) -> bool {
    use_setting("panel") == name
}

#[derive(Properties, PartialEq)]
pub struct PanelProps {
    /// Its `data-panel`, and the name of its export.
    pub name: &'static str,
    pub title: AttrValue,
    pub summary: AttrValue,
    /// A few sentences for a newcomer, shown when the panel is expanded.
    #[prop_or_default]
    pub about: AttrValue,
    pub draw: Drawing,
    #[prop_or_default]
    pub standing: Option<Standing>,
    /// For a figure that asks no query: whether the editor has moved on from what it shows.
    #[prop_or_default]
    pub lagging: bool,
    #[prop_or_default]
    pub motion: Motion,
    /// Names what is looked at. When it changes, the camera goes back to its default.
    #[prop_or_default]
    pub scenery: usize,
    #[prop_or_default]
    pub on_point: Callback<Option<Tag>>,
    #[prop_or_default]
    pub on_pick: Callback<Tag>,
    /// Controls above the figure.
    #[prop_or_default]
    pub toolbar: Html,
    /// Controls under the figure.
    #[prop_or_default]
    pub children: Html,
}

/// All of a figure, unless that would be a file too large to open; then the part on screen.
fn whole_scene(draw: &Drawing, frame: Frame) -> Option<Scene> {
    let shown = draw.emit(frame.clone())?;
    if shown.size.area() > 2e8 { Some(shown) } else { draw.emit(Frame { window: None, ..frame }) }
}

/// The button that lets a stopped search go on.
pub fn go_on(standing: &Standing) -> Html {
    let name = match standing {
        Standing { status: Status::AtLimit, .. } => "Go on",
        Standing { error: Some(_), .. } => "Try again",
        _ => return Html::default(),
    };
    Button::new(name, standing.go_on.clone()).class("small").html()
}

#[function_component]
pub fn Panel(props: &PanelProps) -> Html {
    let (name, standing) = (props.name, props.standing.as_ref());
    let (style, expanded) = (use_context::<Style>().unwrap_or_default(), use_expanded(name));
    let frame = use_mut_ref(|| None::<Frame>);
    let with_scene = |act: Box<dyn Fn(Scene)>| {
        let (draw, frame) = (props.draw.clone(), frame.clone());
        move |()| {
            let frame = frame.borrow().clone();
            frame.and_then(|frame| whole_scene(&draw, frame)).into_iter().for_each(&act);
        }
    };
    let export = with_scene(Box::new(move |scene| files::export(name, &scene, &style)));
    let title = props.title.clone();
    let choose = with_scene(Box::new(move |scene| {
        let title = title.clone();
        rest::with(move |rest| (rest.export_figure)(name, &title, scene));
    }));
    let (icon, verb, target) = if expanded { (Icon::SHRINK, "Shrink", "") } else { (Icon::EXPAND, "Expand", name) };
    let stale = props.lagging || standing.is_some_and(|standing| !standing.fresh);
    let running = standing.is_some_and(|standing| standing.status == Status::Running);
    let error = standing.and_then(|standing| standing.error.as_ref());
    let stage = Stage { name, draw: props.draw.clone(), waiting: stale || running, failed: error.is_some() };
    html! {
        <section class={classes!("panel", expanded.then_some("expanded"), running.then_some("running"))}
            data-panel={name} aria-busy={stale.to_string()} aria-label={props.title.clone()}>
            <header>
                <h2>{ explained(&props.title) }</h2>
                { standing.map(go_on) }
                { Button::icon(Icon::SLIDERS, format!("Export options: {}", props.title), choose).enabled(error.is_none()).html() }
                { Button::icon(Icon::DOWNLOAD, format!("Save figure: {}", props.title), export).enabled(error.is_none()).html() }
                { Button::icon(icon, format!("{verb} {}", props.title), sends(Message::Set("panel", target.into()))).html() }
            </header>
            // A running search would talk without end.
            <p class="summary" role="status" aria-live={if running { "off" } else { "polite" }}>{ explained(&props.summary) }</p>
            if expanded { <p class="about">{ explained(&props.about) }</p> }
            <div class="toolbar">{ props.toolbar.clone() }</div>
            if let Some(error) = error {
                <p class="failure" role="alert">{ &error.message }{ " " }{ error.hint.clone() }</p>
            }
            <Figure name={props.title.clone()} draw={props.draw.clone()} motion={props.motion} scenery={props.scenery} {frame}
                on_point={props.on_point.clone()} on_pick={props.on_pick.clone()} />
            <ContextProvider<Stage> context={stage}>{ props.children.clone() }</ContextProvider<Stage>>
        </section>
    }
}
