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

pub fn dispatch(query: &Query, input: Input, meter: Rc<Meter>) -> Result<Task, Error> {
    match query.op {
        Op::Parse => Ok(words::parse(input)),
        Op::Compare => compare::start(query, input, meter),
        Op::Closure => closure::start(query, input, meter),
        Op::Group => facts::start(query),
        Op::Thurston => thurston::start(input, meter),
        _ => over_simples(query, input, meter),
    }
}

/// Chooses among the three types over which the algorithms are compiled.
fn over_simples(query: &Query, input: Input, meter: Rc<Meter>) -> Result<Task, Error> {
    let shared = match input.group {
        Group::Braids(strands) if query.structure == Some(Structure::Dual) => Shared::dual(strands),
        Group::Braids(strands) => {
            return match NarrowBraids::new(strands) {
                Some(braids) => start(Metered::new(braids, meter), query, input),
                None => start(Metered::new(WideBraids::new(strands), meter), query, input),
            };
        }
        Group::Artin(ref matrix) => match Spherical::new(matrix) {
            Some(spherical) => Shared::artin(spherical),
            None => return monoid::infinite(query, input, meter),
        },
        Group::Cube(dimension) => Shared::cube(dimension),
    };
    start(Metered::new(shared, meter), query, input)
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
