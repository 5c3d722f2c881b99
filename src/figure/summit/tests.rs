//! The facts in a graph against the traces that define them, and the rings that are made of them.

use kurbo::{ParamCurve, Size};

use super::orbits::{Atlas, Sight};
use super::rings::place_under;
use super::{census, export};
use crate::algebra::group::Group;
use crate::figure::frame::Frame;
use crate::figure::scene::{Face, Ink, Item, Scene};
use crate::query::answer::{Form, NormalForm, SummitGraph, SummitSet, Trace};
use crate::query::{Kind, Op, Query, answer};

const SETS: [Kind; 4] = [Kind::Sliding, Kind::Ultra, Kind::Super, Kind::Summit];
const DELTA: [i32; 6] = [1, 2, 1, 3, 2, 1];

fn explore(kind: Kind, strands: usize, word: &[i32], most: usize) -> (SummitSet, SummitGraph) {
    let query = Query::new(Op::SummitSet).kind(kind).strands(strands).word(word).graph(most).limit(most);
    let set = SummitSet::try_from(answer(&query).unwrap()).unwrap();
    (set.clone(), set.graph.unwrap())
}

fn inverse(word: &[i32]) -> Vec<i32> {
    word.iter().rev().map(|letter| -letter).collect()
}

/// A word for a form on 4 strands.
fn spell(form: &Form) -> Vec<i32> {
    let delta = if form.inf < 0 { inverse(&DELTA) } else { DELTA.to_vec() };
    [delta.repeat(form.inf.unsigned_abs() as usize), form.factors.concat()].concat()
}

fn form_of(word: &[i32]) -> Form {
    let form = NormalForm::try_from(answer(&Query::new(Op::NormalForm).strands(4).word(word)).unwrap()).unwrap();
    Form { inf: form.inf, factors: form.factors }
}

fn words() -> Vec<Vec<i32>> {
    let mut rng = fastrand::Rng::with_seed(3);
    (0..24).map(|length| (0..length / 2).map(|_| [1, 2, 3, 1, 2, 3, -1, -2][rng.usize(..8)]).collect()).collect()
}

#[test]
fn the_facts_agree_with_traces_and_with_the_smaller_sets() {
    for word in words() {
        let sets = SETS.map(|kind| explore(kind, 4, &word, 5000).1);
        let nodes = &sets[3].nodes;
        for node in nodes.iter().take(40) {
            let holder = sets.iter().position(|set| set.nodes.iter().any(|other| other.form == node.form));
            assert_eq!(node.smallest, SETS[holder.unwrap()]);
            let spelled = spell(&node.form);
            assert_eq!(nodes[node.tau.unwrap()].form, form_of(&[&inverse(&DELTA)[..], &spelled, &DELTA].concat()));
            let square = form_of(&spelled.repeat(2));
            if node.rigid {
                assert_eq!((square.inf, square.factors.len()), (2 * node.form.inf, 2 * node.form.factors.len()));
            }
            for by in [Kind::Cycling, Kind::Sliding] {
                let query = Query::new(Op::Trace).kind(by).strands(4).word(&spelled[..]);
                let (trace, place) = (Trace::try_from(answer(&query).unwrap()).unwrap(), place_under(by, node));
                let next = &nodes[place.next.unwrap()];
                assert_eq!(Some(place.depth), trace.cycle_start);
                assert_eq!(next.form, trace.steps[1 % trace.steps.len()]);
                assert_eq!(place_under(by, next).orbit, place.orbit);
            }
        }
    }
}

#[test]
fn a_whole_set_is_the_same_from_every_conjugate_and_finds_the_word() {
    for (word, kind) in words().iter().flat_map(|word| SETS.map(|kind| (word, kind))) {
        let (set, graph) = explore(kind, 4, word, 5000);
        let other = explore(kind, 4, &[&[2, -3, 1], &word[..], &[-1, 3, -2]].concat(), 5000).1;
        assert_eq!((&graph.nodes, &graph.arrows), (&other.nodes, &other.arrows));
        let own = graph.nodes.iter().position(|node| node.form == form_of(word));
        assert_eq!(own, graph.holds_word.then_some(graph.start));
        assert_eq!((graph.growth[0], graph.growth.last()), (1, Some(&set.size)));
    }
}

#[test]
fn growth_counts_by_distance() {
    assert_eq!(explore(Kind::Super, 6, &[2], 9).1.growth, [1, 3, 4, 5]);
}

#[test]
fn rings_keep_elements_apart() {
    for (word, by) in words().iter().flat_map(|word| [(word, Kind::Cycling), (word, Kind::Sliding)]) {
        for most in [7, 300] {
            let rings = Atlas::new(&explore(Kind::Summit, 5, word, most).1, by).rings;
            assert_eq!(rings.orbits.iter().map(|orbit| orbit.members.len()).sum::<usize>(), rings.points.len());
            for (index, point) in rings.points.iter().enumerate() {
                assert!(rings.bounds.contains(*point));
                assert!(rings.points[..index].iter().all(|other| other.distance(*point) > 0.9), "{word:?}");
            }
        }
    }
}

#[test]
fn a_large_set_collapses_to_orbits_and_opens_up_close() {
    let (set, graph) = explore(Kind::Summit, 7, &[1, 2, 2, 3, -4, 5, 6, 6, -1, 3], 3000);
    let atlas = Atlas::new(&graph, Kind::Cycling);
    let sight = |close_up| Sight {
        group: &Group::Braids(7),
        kind: Kind::Summit,
        set: &set,
        graph: &graph,
        atlas: &atlas,
        pointed: None,
        close_up,
    };
    let count = |scene: Scene, kind| {
        scene.items.iter().filter(|item| matches!(item, Item::Part(part) if part.tag.kind == kind)).count()
    };
    let frame = Frame::new(Size::new(430.0, 280.0));
    assert_eq!(count(sight(false).scene(&frame), "element"), 0);
    assert!(count(sight(false).scene(&frame), "orbit") > 0);
    assert!((1..40).contains(&count(sight(true).scene(&frame), "element")));
    assert_eq!(count(census::list(&sight(false), &frame), "row"), 3000);
    let windowed = Frame { window: Some(frame.size.to_rect()), ..frame };
    assert!((1..15).contains(&count(census::list(&sight(false), &windowed), "row")));
}

#[test]
fn no_conjugator_is_written_across_two_arrows() {
    let set = explore(Kind::Super, 4, &[2, -1, 2, 2, 1, 3, 2, 1, 1], 9).0;
    let scene = super::orbits::whole(&Group::Braids(4), Kind::Super, &set, &Frame::new(Size::new(630.0, 380.0)));
    let (mut shafts, mut labels) = (Vec::new(), Vec::new());
    for item in &scene.items {
        match item {
            Item::Shape(shape) if shape.stroke.is_some_and(|pen| pen.paint.ink == Ink::Muted) => {
                shafts.extend(shape.path.segments());
            }
            Item::Label(label) if label.face == Face::Math => labels.push(label.bounds()),
            _ => {}
        }
    }
    assert_eq!((shafts.len(), labels.len()), (10, 10));
    for label in labels {
        let through = shafts.iter().filter(|shaft| (0..200).any(|t| label.contains(shaft.eval(f64::from(t) / 200.0))));
        assert!(through.count() <= 1, "{label:?}");
    }
}

#[test]
fn exports_hold_the_whole_graph() {
    let set = explore(Kind::Super, 3, &[1], 9).0;
    let dot = export::dot(&Group::Braids(3), Kind::Super, &set);
    assert!(dot.contains("on 3 strands: 2 of 2") && dot.contains("0 -> 1 [label=\"2 1\"]"), "{dot}");
    let mut file: serde_json::Value =
        serde_json::from_str(&export::json(&Group::Braids(3), Kind::Super, &set)).unwrap();
    assert_eq!(serde_json::from_value::<SummitSet>(file["set"].take()).unwrap(), set);
}
