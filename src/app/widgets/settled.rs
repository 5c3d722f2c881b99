//! Lets costly figures sit out the quick part of a drag.

use gloo_timers::callback::Interval;
use yew::prelude::*;

use crate::app::store::{self, REST};

/// `value`, except that while `hurried` it is followed only once the hand rests. With it comes whether it lags.
#[hook]
pub fn use_settled<T>(value: T, hurried: bool) -> (T, bool)
where
    T: Clone + PartialEq + 'static,
{
    let (settled, redraw) = (use_mut_ref(|| value.clone()), use_force_update());
    if !hurried {
        settled.replace(value.clone());
    }
    let shown = settled.borrow().clone();
    let lagging = shown != value;
    use_effect_with((value, lagging), move |(value, lagging)| {
        let value = value.clone();
        let timer = lagging.then(|| {
            Interval::new(REST, move || {
                if !store::hand_is_moving() {
                    settled.replace(value.clone());
                    redraw.force_update();
                }
            })
        });
        move || drop(timer)
    });
    (shown, lagging)
}
