//! A set of elements, numbered in the order of their arrival, packed end to end and found by hash.

use std::borrow::Borrow;
use std::hash::BuildHasher;
use std::ops::Deref;

use hashbrown::{DefaultHashBuilder, HashTable};

use super::{Element, Garside, Metered};

const INF_BYTES: usize = size_of::<i64>();
/// What the table and the offsets take for each element, with room to grow.
const ENTRY_BYTES: usize = 32;

/// An element as a set stores it: its inf, then its packed factors.
#[derive(PartialEq, Eq, Hash)]
pub struct Packed(Vec<u8>);

impl Packed {
    pub fn new<G: Garside>(g: &Metered<G>, x: &Element<G::Simple>) -> Self {
        // The constant stands for the look-up that follows, which misses the cache.
        g.meter.charge(4);
        g.charge_pass(x.factors().len());
        let mut bytes = Vec::with_capacity(INF_BYTES + x.factors().len() * g.packed_len());
        bytes.extend_from_slice(&x.inf().to_le_bytes());
        for factor in x.factors() {
            g.pack(factor, &mut bytes);
        }
        Packed(bytes)
    }

    /// The memory that a set needs to hold this element.
    pub fn footprint(&self) -> usize {
        footprint(self)
    }
}

/// The memory that a set needs to hold the element with these packed bytes.
pub fn footprint(packed: &[u8]) -> usize {
    packed.len() + ENTRY_BYTES
}

impl Deref for Packed {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl Borrow<[u8]> for Packed {
    fn borrow(&self) -> &[u8] {
        &self.0
    }
}

/// Offsets and indices are 32 bits wide: callers reserve each element's footprint, and the meter stops far below that.
#[derive(Default)]
pub struct ElementSet {
    bytes: Vec<u8>,
    ends: Vec<u32>,
    /// Hash and index. With the hash at hand, the table grows without reading the elements again.
    table: HashTable<(u32, u32)>,
    hasher: DefaultHashBuilder,
}

impl ElementSet {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn find(&self, x: &[u8]) -> Option<usize> {
        let hash = self.hash(x);
        let is_x = |&(other, index): &(u32, u32)| other == hash && self.bytes_of(index as usize) == x;
        self.table.find(spread(hash), is_x).map(|&(_, index)| index as usize)
    }

    /// Adds an element that is not in the set, and returns its index.
    pub fn insert(&mut self, x: &[u8]) -> usize {
        let (hash, index) = (self.hash(x), self.len());
        self.bytes.extend_from_slice(x);
        self.ends.push(self.bytes.len() as u32);
        self.table.insert_unique(spread(hash), (hash, index as u32), |&(hash, _)| spread(hash));
        index
    }

    pub fn get<G: Garside>(&self, g: &G, index: usize) -> Element<G::Simple> {
        let (inf, factors) = self.bytes_of(index).split_first_chunk().expect("an element starts with its inf");
        let factors = factors.chunks_exact(g.packed_len()).map(|bytes| g.unpack(bytes));
        Element::from_canonical(i64::from_le_bytes(*inf), factors.collect())
    }

    /// An element as it is packed.
    pub fn bytes_of(&self, index: usize) -> &[u8] {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.bytes[start as usize..self.ends[index] as usize]
    }

    fn hash(&self, x: &[u8]) -> u32 {
        self.hasher.hash_one(x) as u32
    }
}

/// The table reads both ends of a 64-bit hash.
fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}
