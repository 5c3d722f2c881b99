//! Choosing a group: the presets, and edits to a Coxeter graph.

use std::rc::Rc;

use crate::algebra::artin::Coxeter;
use crate::algebra::group::Group;
use crate::notation;

/// The most generators that a Coxeter graph or a hypercube may have.
const MOST_GENERATORS: usize = 64;

/// Each row's heading, and the text of its groups.
pub const PRESETS: &[(&str, &[&str])] = &[
    ("Garside’s solids", &["A3", "T3", "I3", "cube3", "cube4"]),
    ("Polygons, prisms", &["A2", "G2", "I2(5)", "A2xA1", "I2(5)xA1"]),
    ("Higher rank", &["B4", "D4", "F4", "H4", "E6", "E7", "E8"]),
    ("Infinite type", &["1,3,3;3,1,3;3,3,1", "1,4,2;4,1,4;2,4,1", "1,0;0,1"]),
];

/// What a preset's button says.
pub fn preset_name(text: &str) -> String {
    match text {
        "A3" => "4 strands".into(),
        "A2" => "3 strands".into(),
        "1,3,3;3,1,3;3,3,1" => "Triangle".into(),
        "1,4,2;4,1,4;2,4,1" => "4, 4".into(),
        "1,0;0,1" => "Free".into(),
        _ => text.replace("cube", "Cube ").replace('x', " × "),
    }
}

/// Reads a name or a matrix. Type A in its usual numbering is the braid group, which has strands to draw.
pub fn read(text: &str) -> Result<Group, notation::Error> {
    Ok(match notation::group::read(text)? {
        Group::Artin(matrix) => of_matrix(Rc::unwrap_or_clone(matrix)),
        group => group,
    })
}

fn chain(rank: usize) -> Coxeter {
    Coxeter::from_fn(rank, |i, j| if j == i + 1 { 3 } else { 2 })
}

fn of_matrix(matrix: Coxeter) -> Group {
    if matrix == chain(matrix.rank()) { Group::Braids(matrix.rank() + 1) } else { Group::Artin(Rc::new(matrix)) }
}

/// `None` if the group has no Coxeter graph, or one too large to edit.
pub fn matrix(group: &Group) -> Option<Coxeter> {
    match group {
        Group::Artin(matrix) => Some(Coxeter::clone(matrix)),
        Group::Braids(_) => (1..=MOST_GENERATORS).contains(&group.generators()).then(|| chain(group.generators())),
        Group::Cube(_) => None,
    }
}

/// The group with the entry of two generators taken on through 2, 3, 4, 5, 6, ∞ and round again.
pub fn with_next_entry(matrix: &Coxeter, [a, b]: [usize; 2]) -> Group {
    let next = matrix.order(a, b).map_or(2, |order| if order < 6 { order + 1 } else { 0 });
    let entry = |i, j| if (i, j) == (a.min(b), a.max(b)) { next } else { matrix.rows()[i][j] };
    of_matrix(Coxeter::from_fn(matrix.rank(), entry))
}

/// The group on so many generators, where a new one is bonded to the last; `None` past the limits.
pub fn resized(group: &Group, rank: usize) -> Option<Group> {
    (1..=MOST_GENERATORS).contains(&rank).then(|| match group {
        Group::Braids(_) => Group::Braids(rank + 1),
        Group::Cube(_) => Group::Cube(rank),
        Group::Artin(old) => {
            let new = chain(rank);
            of_matrix(Coxeter::from_fn(rank, |i, j| if j < old.rank() { old.rows()[i][j] } else { new.rows()[i][j] }))
        }
    })
}
