//! The solids against Garside's counts, and what marks say against the algebra.

use super::geometry::dot;
use super::*;
use crate::algebra::artin::Coxeter;
use crate::figure::scene::{Ink, Item, Tag};

/// The group whose Coxeter graph is a path with these labels.
fn path(labels: &[u32]) -> Group {
    Group::Artin(Rc::new(Coxeter::from_fn(labels.len() + 1, |i, j| if j == i + 1 { labels[i] } else { 2 })))
}

fn solid(group: &Group) -> Diagram {
    Lattice::new(group).unwrap().near(Form::Solid, &[], &[])
}

#[test]
fn the_solids_have_garsides_nodes_and_faces_and_equal_edges() {
    for (group, nodes, faces, name) in [
        (Group::Braids(4), 24, &[(6, 4), (8, 6)][..], "truncated octahedron"),
        (path(&[3, 4]), 48, &[(12, 4), (8, 6), (6, 8)], "truncated cuboctahedron"),
        (path(&[5, 3]), 120, &[(30, 4), (20, 6), (12, 10)], "truncated icosidodecahedron"),
        (path(&[3, 2]), 12, &[(6, 4), (2, 6)], "hexagonal prism"),
        (path(&[2, 7]), 28, &[(14, 4), (2, 14)], "14-gonal prism"),
        (path(&[2, 2]), 8, &[(6, 4)], "cube"),
        (Group::Cube(3), 8, &[(6, 4)], "cube"),
        (path(&[5]), 10, &[(1, 10)], "decagon"),
    ] {
        let solid = solid(&group);
        assert_eq!((solid.interval.nodes(), &solid.census()[..]), (nodes, faces), "{name}");
        assert!(solid.summary().contains(name), "{}", solid.summary());
        let cosine =
            |link: &crate::algebra::interval::Link| dot(&solid.positions[link.from], &solid.positions[link.to]);
        let links = &solid.interval.links;
        assert!(links.iter().all(|link| (cosine(link) - cosine(&links[0])).abs() < 1e-9), "{name}");
        assert!(solid.positions.iter().all(|at| (dot(at, at) - 1.0).abs() < 1e-9), "{name}");
    }
}

#[test]
fn a_hypercube_has_two_to_the_m_nodes_and_every_link_rises_equally() {
    for m in 1..=7 {
        let Diagram { interval, positions, .. } = solid(&Group::Cube(m));
        assert_eq!((interval.nodes(), interval.links.len()), (1 << m, m << (m - 1)));
        let rise = |from: usize, to: usize| positions[to][1] - positions[from][1];
        assert!(interval.links.iter().all(|link| (rise(link.from, link.to) - 2.0 / m as f64).abs() < 1e-9));
    }
}

#[test]
fn a_flip_keeps_the_end_of_the_route() {
    for group in [Group::Braids(5), path(&[5, 3]), Group::Cube(4)] {
        let (diagram, delta) = (solid(&group), group.delta().unwrap());
        let marks = Marks::of_word(&diagram, &delta, &[]);
        assert!(!marks.flips.is_empty());
        for flip in &marks.flips {
            let (at, removed, added) = marks.splice(Tag { kind: "face", index: flip.at }).unwrap();
            let flipped = [&delta[..at], &added, &delta[at + removed..]].concat();
            assert_ne!(flipped, delta);
            assert_eq!(Marks::of_word(&diagram, &flipped, &[]).end(), Some(diagram.interval.last()));
        }
    }
}

#[test]
fn picks_have_a_meet_and_a_join_even_outside_the_part_drawn() {
    for group in [Group::Braids(4), Group::Braids(64)] {
        let picks = picks_from_text(&group, "2,1_2,3");
        let diagram = Lattice::new(&group).unwrap().near(Form::Hasse, &[], &picks);
        let marks = Marks::of_word(&diagram, &[], &picks);
        assert_eq!([2, 3].map(|index| marks.picked_word(index).unwrap().to_vec()), [vec![2], vec![2, 1, 3]]);
        assert_eq!(picks_to_text(&picks), "2,1_2,3");
    }
    assert_eq!(picks_from_text(&Group::Braids(4), "9_0"), [Word::default()]);
}

#[test]
fn a_walk_forgets_signs_and_squares() {
    for group in [Group::Braids(4), Group::Braids(20)] {
        let word = [1, -2, 3, 3, 1, -2];
        let diagram = Lattice::new(&group).unwrap().near(Form::Cayley, &word, &[]);
        assert_eq!(diagram.word(Marks::of_word(&diagram, &word, &[]).end().unwrap())[..], [2, 1]);
    }
}

#[test]
fn the_last_step_is_numbered_clear_of_the_handles() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..60 {
        let word = Vec::from_iter((0..rng.usize(2..10)).map(|_| rng.i32(1..=3)));
        let scene = draw::of_word(&Group::Braids(4), Form::Cayley, &word);
        let (mut discs, mut numbers) = (Vec::new(), Vec::new());
        for item in &scene.items {
            match item {
                Item::Part(handle) if handle.tag.kind == "link" => {
                    let Item::Part(hint) = &handle.items[0] else { panic!("a handle starts with its disc") };
                    let Item::Shape(disc) = &hint.items[0] else { panic!("a disc is a shape") };
                    discs.push(kurbo::Shape::bounding_box(&disc.path).inflate(-0.5, -0.5));
                }
                Item::Label(label) if label.ink == Ink::Warm => numbers.push(label),
                _ => {}
            }
        }
        assert_eq!(discs.len(), 3);
        assert!(numbers.iter().any(|label| label.runs[0].text.ends_with(&word.len().to_string())), "{word:?}");
        assert!(numbers.iter().all(|label| discs.iter().all(|disc| !disc.overlaps(label.bounds()))), "{word:?}");
    }
}

#[test]
fn infinite_type_has_no_lattice() {
    assert!(Lattice::new(&path(&[4, 4])).is_none());
}
