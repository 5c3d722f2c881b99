//! "Add σᵏ = 1": sends the current group to the Presentations tab, with the current word as a path.

use yew::prelude::*;

use crate::app::store::{self, Notice, send};
use crate::app::widgets::button::Button;
use crate::app::widgets::menu::{Choice, Menu};
use crate::editor::Message;
use crate::editor::presented::Presented;
use crate::figure::label::superscript;

const NAME: &str = "Add σᵏ\u{a0}=\u{a0}1";
const PERIODS: std::ops::RangeInclusive<usize> = 2..=6;

fn add(period: usize) -> Callback<()> {
    Callback::from(move |()| match store::read(|editor| Presented::quotient(editor.braid(), period)) {
        Ok((presented, path)) => {
            send(presented.open_with_path(path));
            send(Message::Set("tab", "presentations".into()));
        }
        Err(why) => store::notify(Notice::Problem(why)),
    })
}

/// For the tab's own bar. `group` is the current group's name.
pub fn menu(group: &str) -> Html {
    let choice = |period: usize| Choice {
        name: format!("σ{} = 1", superscript(period as i64)).into(),
        note: format!("In {group}, with the current word as a path").into(),
        act: add(period),
    };
    html! { <Menu name={NAME} choices={PERIODS.map(choice).collect::<Vec<_>>()} /> }
}

/// For the group picker.
pub fn row() -> Html {
    let button =
        |period| Button::new(format!("k = {period}"), add(period)).hint("Open in the Presentations tab").html();
    html! {
        <div class="presets">
            <span class="aside">{ NAME }</span>
            <div class="row" role="group" aria-label={NAME}>{ for PERIODS.map(button) }</div>
        </div>
    }
}
