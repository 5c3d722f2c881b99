//! Minimal conjugators found once for a whole orbit. Cycling and τ permute the ultra summit set, and they and sliding
//! permute the sliding circuits; transport along each keeps the prefix order, so it takes minimal ones to minimal ones.

use std::collections::HashMap;

use hashbrown::DefaultHashBuilder;

use super::circuit::Station;
use super::element_set::Packed;
use super::summit::Summit;
use super::trace::Move;
use super::{Element, Garside, Metered};
#[cfg(not(target_family = "wasm"))]
use crate::algebra::meter::Meter;

/// The most factors, over all its elements, in the part of an orbit of sliding circuits that is served at once.
const MAX_SPREAD: usize = 200_000;

/// The packed minimal conjugators of elements that have not been expanded yet.
#[derive(Default)]
pub struct SharedArrows(HashMap<Packed, Vec<u8>, DefaultHashBuilder>);

impl SharedArrows {
    /// The minimal conjugators of x. `is_expanded` tells the elements that have been asked about, x among them.
    pub async fn of<G: Garside>(
        &mut self,
        g: &Metered<G>,
        summit: Summit,
        x: &Element<G::Simple>,
        is_expanded: impl Fn(&Packed) -> bool,
    ) -> Vec<G::Simple> {
        let moves: &[Move] = match summit {
            Summit::Ultra if !x.factors().is_empty() => &[Move::Cycling],
            Summit::Sliding if !x.factors().is_empty() => &[Move::Cycling, Move::Sliding],
            _ => return summit.minimal_conjugators(g, x).await,
        };
        if let Some((key, bytes)) = self.0.remove_entry(&Packed::new(g, x)) {
            g.meter.release(footprint(&key, &bytes));
            return unpacked(&**g, &bytes);
        }
        let minimal = summit.minimal_conjugators(g, x).await;
        let (mut waiting, mut spread) = (vec![(x.clone(), minimal.clone())], 0);
        // In the ultra summit set each fresh start walks the whole orbit, so serving a part would take cubic time.
        let most = if summit == Summit::Ultra { usize::MAX } else { MAX_SPREAD };
        while let Some((y, arrows)) = waiting.pop().filter(|_| spread < most) {
            spread += y.factors().len() + arrows.len();
            // `None` stands for τ.
            for step in [None].into_iter().chain(moves.iter().copied().map(Some)) {
                let by = step.map_or_else(|| g.delta().clone(), |step| step.conjugator(&**g, &y).simple);
                let next = y.conjugate(g, &by).await;
                let key = Packed::new(g, &next);
                if self.0.contains_key(&key) || is_expanded(&key) {
                    continue;
                }
                let station = step.map(|step| Station::new(g, step, y.clone()));
                let (mut carried, mut bytes) = (arrows.clone(), Vec::new());
                for arrow in &mut carried {
                    match &station {
                        Some(station) => *arrow = station.transport(g, arrow).await,
                        None => g.tau(arrow, 1),
                    }
                    g.pack(arrow, &mut bytes);
                }
                g.meter.reserve(footprint(&key, &bytes)).await;
                self.0.insert(key, bytes);
                waiting.push((next, carried));
            }
        }
        minimal
    }
}

/// For threads that work ahead of the search, each orbit in a map of its own.
#[cfg(not(target_family = "wasm"))]
impl SharedArrows {
    pub fn holds(&self, x: &[u8]) -> bool {
        self.0.contains_key(x)
    }

    pub fn peek<G: Garside>(&self, g: &G, x: &[u8]) -> Option<Vec<G::Simple>> {
        self.0.get(x).map(|bytes| unpacked(g, bytes))
    }

    /// Does what [`of`](Self::of) would do for x, given its packed `arrows`, and its `orbit` if they were found afresh.
    /// Returns the memory to reserve, or `None` if a part of the orbit has been served since, which changes their order.
    pub fn adopt(&mut self, meter: &Meter, x: &[u8], arrows: &[u8], orbit: Option<SharedArrows>) -> Option<usize> {
        if let Some((key, bytes)) = self.0.remove_entry(x) {
            if bytes != arrows {
                self.0.insert(key, bytes);
                return None;
            }
            meter.release(footprint(&key, &bytes));
            return Some(0);
        }
        let orbit = orbit.filter(|orbit| !orbit.0.keys().any(|key| self.holds(key)))?.0;
        let bytes = orbit.iter().map(|(key, bytes)| footprint(key, bytes)).sum();
        self.0.extend(orbit);
        Some(bytes)
    }
}

fn unpacked<G: Garside>(g: &G, arrows: &[u8]) -> Vec<G::Simple> {
    arrows.chunks_exact(g.packed_len()).map(|bytes| g.unpack(bytes)).collect()
}

fn footprint(key: &Packed, arrows: &[u8]) -> usize {
    key.footprint() + arrows.len() + 2 * size_of::<Vec<u8>>()
}
