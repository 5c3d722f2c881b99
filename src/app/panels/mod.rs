//! The four live panels of the first screen.

pub mod cycling;
pub mod fundamental;
mod lattice;
mod normal_form;
mod summit;

use std::rc::Rc;

use yew::prelude::*;

use super::answers::{Pace, Shared, Solved, use_answer};
use super::rest;
use super::store::{self, Notice};
use super::widgets::settled::use_settled;
use crate::editor::{Braid, Message};
use crate::query::Op;
use crate::query::answer::{Form, NormalForm};

/// An answer about a braid, once there is one.
type About<T> = Option<Shared<Solved<Rc<Braid>, T>>>;

#[derive(Properties, PartialEq)]
pub struct BraidProps {
    pub braid: Rc<Braid>,
    /// Whether the editor has moved on from this braid.
    pub lagging: bool,
}

#[derive(Properties, PartialEq)]
pub struct PanelsProps {
    pub braid: Rc<Braid>,
    pub dragging: bool,
}

/// Opens a drawn form in the editor, as one undo step. `like` gives the strands.
pub fn open_form(like: &Braid, form: &Form) {
    match like.with_form(form, rest::job) {
        Ok(braid) => store::send(Message::Open(braid)),
        Err(why) => store::notify(Notice::Problem(why)),
    }
}

#[function_component]
pub fn Panels(PanelsProps { braid, dragging }: &PanelsProps) -> Html {
    let asked = use_answer::<_, NormalForm, _>(braid.clone(), Pace::Quick, |braid| {
        Some(braid.query(Op::NormalForm).sets(true))
    });
    let pointed = use_state_eq(|| 0);
    let last = asked.latest.as_ref().and_then(|solved| solved.answer.factors.len().checked_sub(1));
    let chosen = last.map(|last| last.min(*pointed));
    let on_choose = use_callback(pointed.setter(), |factor, pointed| pointed.set(factor));
    let hurried = *dragging && !braid.is_small();
    let ((settled, form, route), lagging) = use_settled((braid.clone(), asked.latest.clone(), chosen), hurried);
    if !braid.group.is_garside() {
        return rest::view(|rest| (rest.infinite_panels)(braid));
    }
    html! {
        <>
            <normal_form::NormalFormPanel form={asked.latest} standing={asked.standing.clone()} {chosen} {on_choose} />
            <cycling::TracePanel braid={settled.clone()} {lagging} />
            <summit::SummitPanel braid={settled} {lagging} />
            <lattice::LatticePanel group={braid.group.clone()} {form} standing={asked.standing.lagging(lagging)} chosen={route} />
        </>
    }
}
