//! Asks a goal's queries in the worker, since those of a shared lesson may take any time.

use std::cell::RefCell;
use std::rc::Rc;

use serde_json::Value;
use yew::prelude::*;

use crate::app::worker::Wanted;
use crate::app::worker::client::Search;
use crate::query::Status;

/// The answers as `batch` would print them, once all have come.
#[hook]
pub fn use_answers(queries: Vec<String>) -> Option<Vec<Value>> {
    let redraw = use_force_update();
    let asked = use_memo(queries, |queries| {
        let ask = |query: &String| {
            let answer = Rc::new(RefCell::new(None::<Value>));
            let (slot, redraw) = (answer.clone(), redraw.clone());
            let search = Search::start(&query.as_str().into(), Wanted::Drawable, move |reply, answer| {
                if reply.status != Status::Running {
                    let text = reply.into_line(answer).as_string();
                    slot.replace(Some(serde_json::from_str(&text.unwrap_or_default()).unwrap_or_default()));
                    redraw.force_update();
                }
            });
            (answer, search)
        };
        queries.iter().map(ask).collect::<Vec<_>>()
    });
    asked.iter().map(|(answer, _)| answer.borrow().clone()).collect()
}
