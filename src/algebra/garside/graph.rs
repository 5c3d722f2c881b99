//! The graph of a summit set, built breadth first. It is connected by its minimal simple conjugators, and a spanning
//! tree recovers a conjugator from the root to any element.

use std::cell::RefCell;

#[cfg(not(target_family = "wasm"))]
use super::ahead::{Ahead, Target};
use super::element_set::{Packed, footprint};
use super::shared_arrows::SharedArrows;
use super::summit::Summit;
use super::{Element, ElementSet, Garside, Metered};

/// The elements found so far. Element 0 is the root.
#[derive(Default)]
pub struct Graph {
    pub elements: ElementSet,
    /// For each element, the one that it was first reached from.
    parents: Vec<u32>,
    /// For each element, the packed conjugator that first reached it.
    links: Vec<u8>,
}

impl Graph {
    /// Simple elements whose product conjugates the root to this element.
    pub fn path_to<G: Garside>(&self, g: &G, mut index: usize) -> Vec<G::Simple> {
        let mut path = Vec::new();
        while index != 0 {
            path.push(g.unpack(&self.links[index * g.packed_len()..][..g.packed_len()]));
            index = self.parents[index] as usize;
        }
        path.reverse();
        path
    }
}

/// by⁻¹·from·by = to, between the elements with these indices.
pub struct Arrow<S> {
    pub from: usize,
    pub to: usize,
    pub by: S,
    /// Whether this arrow is the first to reach `to`.
    pub discovered: bool,
}

/// Grows a graph one arrow at a time. The graph can be read whenever this pauses.
pub struct Explorer<'a, G: Garside> {
    g: &'a Metered<G>,
    summit: Summit,
    pub graph: &'a RefCell<Graph>,
    /// How many elements have been turned to. The last of them is being expanded.
    reached: usize,
    /// That element, and the conjugators still to be followed from it.
    current: Element<G::Simple>,
    pending: std::vec::IntoIter<G::Simple>,
    shared: SharedArrows,
    #[cfg(not(target_family = "wasm"))]
    pub(super) ahead: Ahead,
}

impl<'a, G: Garside> Explorer<'a, G> {
    /// Starts on an empty graph, from a root that is in the set.
    pub async fn new(g: &'a Metered<G>, summit: Summit, root: Element<G::Simple>, graph: &'a RefCell<Graph>) -> Self {
        let explorer = Explorer {
            g,
            summit,
            graph,
            reached: 0,
            current: root,
            pending: Default::default(),
            shared: SharedArrows::default(),
            #[cfg(not(target_family = "wasm"))]
            ahead: Ahead::default(),
        };
        explorer.link(0, g.identity().clone(), &explorer.current).await;
        explorer
    }

    /// Follows the next minimal conjugator. `None` means that the graph is complete.
    pub async fn next_arrow(&mut self) -> Option<Arrow<G::Simple>> {
        let (g, graph) = (self.g, self.graph);
        loop {
            #[cfg(not(target_family = "wasm"))]
            if let Some((by, target)) = self.ahead.next_arrow(&**g) {
                let from = self.reached - 1;
                return Some(match target {
                    Target::Known(to) => Arrow { from, to, by, discovered: false },
                    Target::Other(packed) => link(g, graph, from, by, packed).await,
                });
            }
            if let Some(by) = self.pending.next() {
                let target = self.current.conjugate(g, &by).await;
                return Some(self.link(self.reached - 1, by, &target).await);
            }
            let index = self.reached;
            if index == graph.borrow().elements.len() {
                return None;
            }
            self.reached += 1;
            #[cfg(not(target_family = "wasm"))]
            if self.ahead.turn_to(g, self.summit, graph, &mut self.shared, index).await {
                continue;
            }
            self.current = graph.borrow().elements.get(&**g, index);
            let is_expanded = |x: &Packed| graph.borrow().elements.find(x).is_some_and(|at| at <= index);
            self.pending = self.shared.of(g, self.summit, &self.current, is_expanded).await.into_iter();
        }
    }

    /// Records that `by` conjugates the element `from` to `target`, which is in the set.
    pub async fn link(&self, from: usize, by: G::Simple, target: &Element<G::Simple>) -> Arrow<G::Simple> {
        link(self.g, self.graph, from, by, &Packed::new(self.g, target)).await
    }
}

async fn link<G: Garside>(
    g: &Metered<G>,
    graph: &RefCell<Graph>,
    from: usize,
    by: G::Simple,
    packed: &[u8],
) -> Arrow<G::Simple> {
    let known = graph.borrow().elements.find(packed);
    if let Some(to) = known {
        return Arrow { from, to, by, discovered: false };
    }
    g.meter.admit().await;
    g.meter.reserve(footprint(packed) + size_of::<u32>() + g.packed_len()).await;
    let mut graph = graph.borrow_mut();
    graph.parents.push(from as u32);
    g.pack(&by, &mut graph.links);
    Arrow { from, to: graph.elements.insert(packed), by, discovered: true }
}
