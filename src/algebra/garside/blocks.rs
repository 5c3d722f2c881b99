//! The product of two long canonical forms, in nearly linear time where its pair steps repeat.
//!
//! A block of 2^k left-weighted factors is a simple element for the Garside element Δ^(2^k), and a pair step on two
//! blocks is four pair steps on their halves. Equal blocks are held once and each step is remembered, as in Gosper's
//! Hashlife. Sweeps are long where the factors keep a curve, and just there the same few blocks meet again and again.

use hashbrown::HashMap;

use super::{Garside, Metered};
use crate::algebra::meter::{MAX_ELEMENT_BYTES, Meter};

/// The number of a simple element or, from [`JOINED`] on, of a pair of blocks.
type Block = u32;
type Pair = [Block; 2];

const JOINED: Block = 1 << 31;
/// What an entry of the tables costs: its bytes, and its time in units of the meter.
const ENTRY_BYTES: usize = 28;
const ENTRY_COST: u64 = 8;
/// Remembering is given up once it has taken one step for so many of the steps that plain sweeps could need.
const LEAST_GAIN: usize = 16;

/// The factors and the inf of left·right, where both are canonical factors. `None` if too little repeats.
pub async fn multiply<G: Garside>(
    g: &Metered<G>,
    left: &[G::Simple],
    right: &[G::Simple],
) -> Option<(Vec<G::Simple>, i64)> {
    let mut simples = Simples { g, all: Vec::new(), numbers: HashMap::new(), packed: Vec::new() };
    let (identity, delta) = (simples.number(g.identity()), simples.number(g.delta()));
    let size = left.len().max(right.len()).next_power_of_two();
    let mut row = vec![delta; size - left.len()];
    for factor in left.iter().chain(right) {
        g.step().await;
        row.push(simples.number(factor));
    }
    row.resize(2 * size, identity);

    let most_steps = left.len().saturating_mul(right.len()) / LEAST_GAIN;
    let row = weigh_row(&g.meter, row, &mut simples, most_steps).await?;
    let deltas = row.iter().take_while(|&&number| number == delta).count();
    let factors = row[deltas..].iter().take_while(|&&number| number != identity);
    let factors: Vec<_> = factors.map(|&number| simples.all[number as usize].clone()).collect();
    g.charge_pass(factors.len());
    Some((factors, (deltas + left.len() - size) as i64))
}

/// All that the blocks know of the group, so that their code is compiled once.
trait Numbered {
    fn weigh(&mut self, pair: Pair) -> Pair;
    fn step_cost(&self) -> u64;
    fn bytes(&self) -> usize;
}

/// The simple elements met so far.
struct Simples<'g, G: Garside> {
    g: &'g Metered<G>,
    all: Vec<G::Simple>,
    numbers: HashMap<Vec<u8>, Block>,
    packed: Vec<u8>,
}

impl<G: Garside> Simples<'_, G> {
    fn number(&mut self, s: &G::Simple) -> Block {
        self.packed.clear();
        self.g.pack(s, &mut self.packed);
        let number = number_of(&mut self.numbers, &self.packed);
        if number as usize == self.all.len() {
            self.all.push(s.clone());
        }
        number
    }
}

fn number_of(numbers: &mut HashMap<Vec<u8>, Block>, packed: &[u8]) -> Block {
    let next = numbers.len() as Block;
    *numbers.entry_ref(packed).or_insert(next)
}

impl<G: Garside> Numbered for Simples<'_, G> {
    fn weigh(&mut self, pair: Pair) -> Pair {
        let (mut a, mut b) = (self.all[pair[0] as usize].clone(), self.all[pair[1] as usize].clone());
        self.g.meter.charge(self.g.step_cost());
        if self.g.left_weight(&mut a, &mut b) { [self.number(&a), self.number(&b)] } else { pair }
    }

    fn step_cost(&self) -> u64 {
        self.g.step_cost()
    }

    fn bytes(&self) -> usize {
        self.all.len() * (self.g.simple_bytes() + self.g.packed_len() + 2 * ENTRY_BYTES)
    }
}

/// The pair step on the two halves of a row of simple elements, whose length is a power of two.
async fn weigh_row(
    meter: &Meter,
    mut row: Vec<Block>,
    simples: &mut dyn Numbered,
    most_steps: usize,
) -> Option<Vec<Block>> {
    let mut blocks = Blocks::default();
    while row.len() > 2 {
        for at in 0..row.len() / 2 {
            meter.spend(1).await;
            row[at] = blocks.join([row[2 * at], row[2 * at + 1]]);
        }
        row.truncate(row.len() / 2);
    }
    // An attempt that runs out of steps is simply made again: what it had found is remembered.
    let batch = 16 + 4096 / simples.step_cost() as usize;
    let pair = loop {
        if let Some(pair) = blocks.weigh([row[0], row[1]], simples, blocks.steps.len() + batch) {
            break pair;
        }
        let bytes = (blocks.steps.len() + blocks.halves.len()) * ENTRY_BYTES + simples.bytes();
        if blocks.steps.len() > most_steps || bytes > MAX_ELEMENT_BYTES {
            return None;
        }
        meter.spend(batch as u64 * ENTRY_COST).await;
    };
    row.clear();
    pair.into_iter().for_each(|block| blocks.spread(block, &mut row));
    Some(row)
}

#[derive(Default)]
struct Blocks {
    halves: Vec<Pair>,
    joined: HashMap<Pair, Block>,
    steps: HashMap<Pair, Pair>,
}

impl Blocks {
    fn join(&mut self, pair: Pair) -> Block {
        *self.joined.entry(pair).or_insert_with(|| {
            self.halves.push(pair);
            JOINED + self.halves.len() as Block - 1
        })
    }

    fn split(&self, block: Block) -> Option<Pair> {
        Some(self.halves[block.checked_sub(JOINED)? as usize])
    }

    fn spread(&self, block: Block, out: &mut Vec<Block>) {
        match self.split(block) {
            Some(halves) => halves.into_iter().for_each(|half| self.spread(half, out)),
            None => out.push(block),
        }
    }

    /// The pair step on two blocks of one size, unless `until` steps are remembered first.
    fn weigh(&mut self, pair: Pair, simples: &mut dyn Numbered, until: usize) -> Option<Pair> {
        if let Some(&known) = self.steps.get(&pair) {
            return Some(known);
        }
        if self.steps.len() >= until {
            return None;
        }
        let weighed = match self.split(pair[0]).zip(self.split(pair[1])) {
            None => simples.weigh(pair),
            Some(([a, b], [c, d])) => {
                let inner = self.weigh([b, c], simples, until)?;
                if inner == [b, c] {
                    return Some(pair);
                }
                let [a, b] = self.weigh([a, inner[0]], simples, until)?;
                let [c, d] = self.weigh([inner[1], d], simples, until)?;
                let [b, c] = self.weigh([b, c], simples, until)?;
                [self.join([a, b]), self.join([c, d])]
            }
        };
        self.steps.insert(pair, weighed);
        Some(weighed)
    }
}
