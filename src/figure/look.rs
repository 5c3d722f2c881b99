//! How the words of a group are pictured.

use super::strands;
use crate::algebra::group::Group;
use crate::algebra::word::Letter;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    Strands(usize),
    /// Type B in Bourbaki's numbering: so many strands, the last generator being a loop round a pole on their right.
    Pole(usize),
    /// A lane for each of so many generators, and a tile for each letter.
    Tiles(usize),
}

impl Look {
    pub fn of(group: &Group) -> Look {
        let rank = group.generators();
        let type_b = |i: usize, j: usize| if j > i + 1 { 2 } else { 3 + u32::from(j + 1 == rank) };
        match group {
            Group::Braids(strands) => Look::Strands(*strands),
            Group::Artin(matrix)
                if rank > 1 && (0..rank).all(|j| (0..j).all(|i| matrix.rows()[i][j] == type_b(i, j))) =>
            {
                Look::Pole(rank)
            }
            _ => Look::Tiles(rank),
        }
    }
}

/// The strands of a braid group; for any other, as many as would take the same room.
pub fn breadth(group: &Group) -> usize {
    group.generators() + 1
}

/// The strands' colours by position below `word`, given those above it.
pub fn colours_after(group: &Group, colours: &[usize], word: &[Letter]) -> Vec<usize> {
    let mut after = colours.to_vec();
    carry_colours(group, &mut after, word);
    after
}

/// As [`colours_after`], in place.
pub fn carry_colours(group: &Group, colours: &mut [usize], word: &[Letter]) {
    // The loop round the pole would swap the last strand with one that is not there, and so swaps none.
    let strands = if group.strands().is_some() { colours.len() } else { group.generators().min(colours.len()) };
    strands::carry_colours(&mut colours[..strands], word);
}

/// Carries the colours through a power of Δ. The half twist reverses them; in type B it is a pure braid.
pub fn colours_under_delta(group: &Group, colours: &mut [usize], power: i64) {
    if group.strands().is_some() && power % 2 != 0 {
        colours.reverse();
    }
}
