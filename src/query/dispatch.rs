//! Starts an op on words, over the simple elements of their group.

use std::rc::Rc;

use super::input::Input;
use super::task::Task;
use super::{
    Error, Op, Query, Structure, centralizer, closure, compare, conjugate, diagram, facts, monoid, order, settle,
    summit, thurston, trace, words,
};
use crate::algebra::artin::Spherical;
use crate::algebra::braid::{NarrowBraids, WideBraids};
use crate::algebra::garside::{Garside, Metered};
use crate::algebra::group::Group;
use crate::algebra::meter::Meter;
use crate::algebra::shared::Shared;

/// The three types over which the algorithms are compiled.
pub enum Simples {
    Narrow(NarrowBraids),
    Wide(WideBraids),
    Other(Shared),
}

impl Simples {
    /// `None` in infinite type.
    pub fn of(group: &Group, query: &Query) -> Option<Simples> {
        Some(match group {
            &Group::Braids(strands) if query.structure == Some(Structure::Dual) => {
                Simples::Other(Shared::dual(strands))
            }
            &Group::Braids(strands) => {
                NarrowBraids::new(strands).map_or_else(|| Simples::Wide(WideBraids::new(strands)), Simples::Narrow)
            }
            Group::Artin(matrix) => Simples::Other(Shared::artin(Spherical::new(matrix)?)),
            &Group::Cube(dimension) => Simples::Other(Shared::cube(dimension)),
        })
    }
}

pub fn dispatch(query: &Query, input: Input, meter: Rc<Meter>) -> Result<Task, Error> {
    match query.op {
        Op::Parse => Ok(words::parse(input)),
        Op::Compare => compare::start(query, input, meter),
        Op::Closure => closure::start(query, input, meter),
        Op::Group => facts::start(query),
        Op::Thurston => thurston::start(input, meter),
        _ => match Simples::of(&input.group, query) {
            Some(Simples::Narrow(braids)) => start(Metered::new(braids, meter), query, input),
            Some(Simples::Wide(braids)) => start(Metered::new(braids, meter), query, input),
            Some(Simples::Other(shared)) => start(Metered::new(shared, meter), query, input),
            None => monoid::infinite(query, input, meter),
        },
    }
}

fn start<G: Garside>(g: Metered<G>, query: &Query, input: Input) -> Result<Task, Error> {
    match query.op {
        Op::Settle => settle::start(g, query, input),
        Op::Gcd | Op::Lcm => Ok(order::bound(g, query.op, input)),
        Op::StandardForm => Ok(order::standard_form(g, input)),
        Op::FundamentalForm => monoid::fundamental_form(g, query, input),
        Op::Divide => monoid::divide(query, input, g.meter),
        Op::Diagram => diagram::start(g, query, input),
        Op::Central => Ok(centralizer::central(g, input)),
        Op::Centralizer => Ok(centralizer::start(g, input)),
        _ => start_basic(g, query, input),
    }
}

/// The ops of the page's first screen.
pub fn start_basic<G: Garside>(g: Metered<G>, query: &Query, input: Input) -> Result<Task, Error> {
    match query.op {
        Op::NormalForm => Ok(words::normal_form(g, query, input)),
        Op::Equal => Ok(words::equal(g, input)),
        Op::Trace => trace::start(g, query, input),
        Op::SummitSet => summit::start(g, query, input),
        Op::Conjugate => Ok(conjugate::start(g, query, input)),
        _ => unreachable!("every other op has been started before this"),
    }
}
