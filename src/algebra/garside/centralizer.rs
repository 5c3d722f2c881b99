//! The centre, and centralizers as the loops of a summit graph (Franco and González-Meneses).
//!
//! Whatever commutes with x is a central power of Δ times a positive element, and a positive conjugator between two
//! sliding circuits is a path of minimal simple ones (Gebhardt and González-Meneses). So the loops of that graph
//! generate, and one loop for each arrow outside a spanning tree is enough.

use std::cell::RefCell;
use std::ops::RangeInclusive;

use super::element_set::Packed;
use super::graph::{Arrow, Explorer, Graph};
use super::order::product;
use super::product::Product;
use super::subgroup::{Subgroup, fraction};
use super::summit::{Climb, Summit, climb};
use super::{Element, ElementSet, Garside, Metered, normal_form};
use crate::algebra::word::{Letter, Word};

/// What has been found of a centralizer.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Found {
    /// Shortest first. Each has been checked to commute with the element.
    pub generators: Vec<Word>,
    pub central: Option<bool>,
    /// Whether the generators are known to generate all of it.
    pub complete: bool,
    /// A generator failed its check, which only a bug can cause.
    pub unverified: bool,
}

/// The first generator of the group that does not commute with x. There is none exactly when x is central.
pub async fn witness<G: Garside>(g: &Metered<G>, x: &Element<G::Simple>) -> Option<Letter> {
    for letter in letters(&**g) {
        g.step().await;
        if x.conjugate(g, &g.atom(g.atom_of(letter))).await != *x {
            return Some(letter);
        }
    }
    None
}

/// The generators that words are written in.
fn letters<G: Garside>(g: &G) -> RangeInclusive<Letter> {
    1..=g.generators() as Letter
}

/// Finds generators of all that commutes with a word. `found` can be read whenever this pauses.
pub async fn centralizer<G: Garside>(g: &Metered<G>, word: &Word, found: &RefCell<Found>) {
    let x = normal_form(g, word).await;
    let central = witness(g, &x).await.is_none();
    found.borrow_mut().central = Some(central);
    if central {
        found.borrow_mut().generators = letters(&**g).map(|letter| vec![letter].into()).collect();
    } else {
        let summit = climb(g, x.clone()).await;
        let root = shortest_period(word);
        Search { g, root: (normal_form(g, &root).await, root), x, summit, found }.run().await;
    }
    found.borrow_mut().complete = true;
}

struct Search<'a, G: Garside> {
    g: &'a Metered<G>,
    /// The stretch that the given word repeats, which is often the best spelling of a generator.
    root: (Element<G::Simple>, Word),
    x: Element<G::Simple>,
    summit: Climb<G::Simple>,
    found: &'a RefCell<Found>,
}

impl<G: Garside> Search<'_, G> {
    async fn run(&self) {
        let (g, top) = (self.g, &self.summit.top);
        let (mut loops, mut seen) = (Subgroup::new(g), ElementSet::default());
        loops.add(top.clone()).await;
        self.publish(&loops).await;

        let graph = RefCell::default();
        let mut explorer = Explorer::new(g, Summit::Sliding, top.clone(), &graph).await;
        let (mut arrows, mut grown) = (0u64, false);
        while let Some(arrow) = explorer.next_arrow().await {
            if !arrow.discovered {
                let closed = close_loop(g, &graph, arrow).await;
                let packed = Packed::new(g, &closed);
                if seen.find(&packed).is_none() {
                    g.meter.reserve(packed.footprint()).await;
                    seen.insert(&packed);
                    grown |= loops.add(closed).await;
                }
            }
            // Tidying costs far more than an arrow, so partial answers come at ever longer intervals.
            arrows += 1;
            if arrows >= 16 && arrows.is_power_of_two() && std::mem::take(&mut grown) {
                self.publish(&loops).await;
            }
        }
        if grown {
            self.publish(&loops).await;
        }
    }

    /// Carries the loops down from the summit to x, shortens them there, and checks them.
    async fn publish(&self, loops: &Subgroup<'_, G>) {
        let (g, x, up) = (self.g, &self.x, &self.summit.by);
        let (down, mut carried) = (up.inverse(g), Subgroup::new(g));
        for generator in loops.generators() {
            carried.add(product(g, &[up, generator, &down]).await).await;
        }
        let (mut generators, mut unverified) = (Vec::new(), false);
        for generator in carried.finish().await {
            let word = self.spell(&generator).await;
            let read = normal_form(g, &word).await;
            unverified |= read != generator || product(g, &[x, &read]).await != product(g, &[&read, x]).await;
            let negative = word.iter().filter(|&&letter| letter < 0).count();
            let word = if 2 * negative > word.len() { word.inverse() } else { word };
            let before = |other: &Word| (other.len(), other) < (word.len(), &word);
            generators.insert(generators.partition_point(before), word);
        }
        let mut found = self.found.borrow_mut();
        found.generators = generators;
        found.unverified |= unverified;
    }

    /// The shortest of: its fraction, its fraction at the summit inside the way there and back, and the given root.
    async fn spell(&self, generator: &Element<G::Simple>) -> Word {
        let (g, up) = (self.g, &self.summit.by);
        let way = fraction(g, up).await;
        let above = fraction(g, &product(g, &[&up.inverse(g), generator, up]).await).await;
        let mut spellings = vec![fraction(g, generator).await, [&way[..], &above, &way.inverse()].concat().into()];
        let (root, word) = &self.root;
        if generator == root {
            spellings.push(word.clone());
        } else if generator.inverse(g) == *root {
            spellings.push(word.inverse());
        }
        spellings.iter().map(|word| cancelled(word)).min_by_key(|word| word.len()).unwrap_or_default()
    }
}

/// From the root down the tree, along the arrow, and back up the tree.
async fn close_loop<G: Garside>(g: &Metered<G>, graph: &RefCell<Graph>, arrow: Arrow<G::Simple>) -> Element<G::Simple> {
    let [there, back] = [arrow.from, arrow.to].map(|end| graph.borrow().path_to(&**g, end));
    let mut closed = Product::new(g);
    for link in there.into_iter().chain([arrow.by]) {
        closed.push(link).await;
    }
    for link in back.iter().rev() {
        closed.push_inverse(link).await;
    }
    closed.finish()
}

fn shortest_period(word: &[Letter]) -> Word {
    let repeats = |&period: &usize| word.len().is_multiple_of(period) && word[period..] == word[..word.len() - period];
    word[..(1..word.len()).find(repeats).unwrap_or(word.len())].to_vec().into()
}

/// The word with no letter next to its inverse.
fn cancelled(word: &[Letter]) -> Word {
    let mut kept: Vec<Letter> = Vec::new();
    for &letter in word {
        if kept.pop_if(|last| *last == -letter).is_none() {
            kept.push(letter);
        }
    }
    kept.into()
}
