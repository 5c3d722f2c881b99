//! A Garside structure: a monoid with an element Δ whose prefixes, the simple elements, are also its suffixes, form a
//! finite lattice and generate. The default methods work atom by atom; they are the oracle for faster ones.

use std::fmt::Debug;

use crate::algebra::word::Letter;

/// The simple elements of a group. Atoms are numbered from 0, and need not be the generators that words are written in.
pub trait Garside: Clone + Send + Sync + 'static {
    type Simple: Clone + Eq + Debug + Send + Sync;

    fn atoms(&self) -> usize;
    fn atom(&self, atom: usize) -> Self::Simple;
    fn identity(&self) -> &Self::Simple;
    fn delta(&self) -> &Self::Simple;
    /// The least e > 0 for which Δ^e is central.
    fn tau_order(&self) -> i64;

    fn starts_with(&self, s: &Self::Simple, atom: usize) -> bool;
    fn ends_with(&self, s: &Self::Simple, atom: usize) -> bool;
    /// a·b, which must be simple.
    fn product(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple;
    /// prefix⁻¹·s.
    fn strip_prefix(&self, s: &Self::Simple, prefix: &Self::Simple) -> Self::Simple;
    /// s·suffix⁻¹.
    fn strip_suffix(&self, s: &Self::Simple, suffix: &Self::Simple) -> Self::Simple;

    /// How many bytes `pack` writes; at least one.
    fn packed_len(&self) -> usize;
    fn pack(&self, s: &Self::Simple, out: &mut Vec<u8>);
    fn unpack(&self, bytes: &[u8]) -> Self::Simple;
    /// What one `meet` costs, in the units of the meter.
    fn step_cost(&self) -> u64;

    /// How many generators words are written in. Each is an atom.
    fn generators(&self) -> usize {
        self.atoms()
    }

    /// The least atom that s starts with.
    fn first_atom(&self, s: &Self::Simple) -> Option<usize> {
        (0..self.atoms()).find(|&atom| self.starts_with(s, atom))
    }

    /// How many atoms s is a product of. The default serves where every atom is a generator.
    fn length(&self, s: &Self::Simple) -> usize {
        let mut letters = Vec::new();
        self.spell(s, &mut letters);
        letters.len()
    }

    /// The atom that a letter is, or is the inverse of.
    #[inline(always)]
    fn atom_of(&self, letter: Letter) -> usize {
        letter.unsigned_abs() as usize - 1
    }

    /// Writes an atom in the generators.
    fn spell_atom(&self, atom: usize, out: &mut Vec<Letter>) {
        out.push(atom as Letter + 1);
    }

    /// Writes the lexicographically least product of atoms that gives s.
    fn spell(&self, s: &Self::Simple, out: &mut Vec<Letter>) {
        let mut rest = s.clone();
        while let Some(atom) = self.first_atom(&rest) {
            self.spell_atom(atom, out);
            rest = self.strip_prefix(&rest, &self.atom(atom));
        }
    }

    /// ∂s = s⁻¹·Δ.
    #[inline(always)]
    fn complement(&self, s: &Self::Simple) -> Self::Simple {
        self.strip_prefix(self.delta(), s)
    }

    /// ∂⁻¹s = Δ·s⁻¹.
    #[inline(always)]
    fn left_complement(&self, s: &Self::Simple) -> Self::Simple {
        self.strip_suffix(self.delta(), s)
    }

    /// Replaces s by τ^power(s), where τ(s) = Δ⁻¹·s·Δ = ∂²s.
    fn tau(&self, s: &mut Self::Simple, power: i64) {
        for _ in 0..power.rem_euclid(self.tau_order()) {
            *s = self.complement(&self.complement(s));
        }
    }

    /// a ∧ b, the greatest common prefix.
    fn meet(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        let mut meet = self.identity().clone();
        loop {
            let (a, b) = (self.strip_prefix(a, &meet), self.strip_prefix(b, &meet));
            match (0..self.atoms()).find(|&atom| self.starts_with(&a, atom) && self.starts_with(&b, atom)) {
                Some(atom) => meet = self.product(&meet, &self.atom(atom)),
                None => return meet,
            }
        }
    }

    /// The greatest common suffix.
    fn suffix_meet(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        let mut meet = self.identity().clone();
        loop {
            let (a, b) = (self.strip_suffix(a, &meet), self.strip_suffix(b, &meet));
            match (0..self.atoms()).find(|&atom| self.ends_with(&a, atom) && self.ends_with(&b, atom)) {
                Some(atom) => meet = self.product(&self.atom(atom), &meet),
                None => return meet,
            }
        }
    }

    /// a\b = a⁻¹·(a ∨ b): what a lacks to have b as a prefix. Complements turn the join into a meet of suffixes.
    #[inline(always)]
    fn residual(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        let rest = self.complement(a);
        self.strip_suffix(&rest, &self.suffix_meet(&rest, &self.complement(b)))
    }

    /// The pair step: moves as much of b into a as keeps a simple. False if the pair was left-weighted already.
    #[inline(always)]
    fn left_weight(&self, a: &mut Self::Simple, b: &mut Self::Simple) -> bool {
        let moved = self.meet(&self.complement(a), b);
        if moved == *self.identity() {
            return false;
        }
        *a = self.product(a, &moved);
        *b = self.strip_prefix(b, &moved);
        true
    }

    /// Replaces s by s·atom if that is simple.
    fn try_append(&self, s: &mut Self::Simple, atom: usize) -> bool {
        let fits = self.starts_with(&self.complement(s), atom);
        if fits {
            *s = self.product(s, &self.atom(atom));
        }
        fits
    }

    /// Replaces s by atom·s if that is simple.
    fn try_prepend(&self, s: &mut Self::Simple, atom: usize) -> bool {
        let fits = self.ends_with(&self.left_complement(s), atom);
        if fits {
            *s = self.product(&self.atom(atom), s);
        }
        fits
    }

    /// A quick test that is true only if s commutes with the atom. It may miss cases.
    fn plainly_commutes(&self, s: &Self::Simple, _atom: usize) -> bool {
        s == self.identity()
    }
}
