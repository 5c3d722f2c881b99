//! On a narrow screen the views lie under the editors, so whatever opens one also scrolls to it.

use std::cell::Cell;

use super::browser::{document, matches_media};
use super::store;

thread_local! {
    static WANTED: Cell<bool> = const { Cell::new(false) };
}

/// Scrolls to the current view, once it has been drawn.
pub fn view() {
    WANTED.set(matches_media("(width < 960px)"));
    store::redraw();
}

/// The shell calls this after each render, and so after a new tab has scrolled to its top.
pub fn if_wanted() {
    if WANTED.take()
        && let Ok(Some(row)) = document().query_selector(r#"main [aria-label="View"]"#)
    {
        row.scroll_into_view();
    }
}
