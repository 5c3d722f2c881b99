//! The Garside structure of an Artin group of finite type. Its simples are the elements w of the Coxeter group, each
//! held as the images of the simple roots under w and under w⁻¹. A generator ends w just when w makes its root negative.

use std::sync::Arc;

use super::roots::{Root, Roots};
use super::signed::Signed;
use super::{Coxeter, MAX_RANK};
use crate::algebra::garside::Garside;
use crate::algebra::word::Letter;

/// w(α) for each simple root α, then w⁻¹(α) for each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Simple(Box<[Root]>);

/// An end of a simple element. The images under w tell its right end, and those under w⁻¹ its left.
#[derive(Clone, Copy)]
enum End {
    Left,
    Right,
}

impl Simple {
    #[inline(always)]
    fn at(&self, end: End) -> &[Root] {
        let (right, left) = self.0.split_at(self.0.len() / 2);
        if let End::Left = end { left } else { right }
    }

    /// The images that tell this end, and those that tell the other.
    #[inline(always)]
    fn split(&mut self, end: End) -> (&mut [Root], &mut [Root]) {
        let (right, left) = self.0.split_at_mut(self.0.len() / 2);
        if let End::Left = end { (left, right) } else { (right, left) }
    }
}

/// The generators whose roots have negative images, as bits.
#[inline(always)]
fn descents(images: &[Root]) -> u64 {
    images.iter().rev().fold(0, |bits, &root| (bits << 1) | u64::from(root < 0))
}

/// A working copy of the images at one end, which is enough to take letters off that end.
#[inline(always)]
fn copy(images: &[Root]) -> [Root; MAX_RANK] {
    let mut copy = [0; MAX_RANK];
    copy[..images.len()].copy_from_slice(images);
    copy
}

struct Generator {
    /// The root system of its component, in which `root` and its images are coded.
    roots: Arc<Roots>,
    root: Root,
    neighbours: Vec<u8>,
    component: Vec<u8>,
    /// Its image under τ.
    twin: usize,
}

impl Generator {
    /// Multiplies by this generator, number `atom`, at the end that `images` tell, and keeps their descents in step.
    /// For w·s(α) is w(α) reflected in w(α_s), and only the neighbours' roots are not at right angles to that.
    #[inline(always)]
    fn turn(&self, atom: usize, images: &mut [Root], descents: &mut u64) {
        let mirror = images[atom];
        images[atom] = !mirror;
        self.roots.reflect(mirror, images, &self.neighbours);
        *descents ^= 1 << atom;
        for &other in &self.neighbours {
            *descents = (*descents & !(1 << other)) | (u64::from(images[usize::from(other)] < 0) << other);
        }
    }

    /// Multiplies by this generator at the other end.
    #[inline(always)]
    fn carry(&self, images: &mut [Root]) {
        self.roots.reflect(self.root, images, &self.component);
    }
}

/// An Artin group of finite type.
#[derive(Clone)]
pub struct Spherical {
    generators: Arc<[Generator]>,
    /// The components that are multiplied as signed permutations.
    signed: Arc<[Signed]>,
    /// The generators of the others, as bits. Those are multiplied a letter at a time.
    by_letter: u64,
    identity: Simple,
    delta: Simple,
    tau_order: i64,
    /// How many bytes the code of a root needs.
    root_bytes: usize,
    step_cost: u64,
}

impl Spherical {
    /// `None` in infinite type, and past `MAX_RANK`.
    pub fn new(matrix: &Coxeter) -> Option<Spherical> {
        let mut generators: Vec<Option<Generator>> = (0..matrix.rank()).map(|_| None).collect();
        if generators.len() > MAX_RANK {
            return None;
        }
        let (mut look_ups, mut signed, mut by_letter) = (0, Vec::new(), u64::MAX);
        for component in matrix.components() {
            let (kind, members) = (component.kind?, component.generators);
            let roots = Arc::new(Roots::new(kind));
            look_ups += match *roots {
                Roots::Table { .. } => kind.reflections() * (kind.rank + 8),
                Roots::Dihedral(_) => kind.reflections() * 40,
                Roots::Classical(_) => {
                    signed.push(Signed::new(kind, &members));
                    members.iter().for_each(|member| by_letter &= !(1 << member));
                    kind.reflections() * 4 + kind.rank * 100
                }
            };
            for (place, &member) in members.iter().enumerate() {
                generators[member] = Some(Generator {
                    roots: roots.clone(),
                    root: roots.simple(place),
                    neighbours: matrix.neighbours(member).map(|other| other as u8).collect(),
                    component: members.iter().map(|&other| other as u8).collect(),
                    twin: members[kind.involution(place)],
                });
            }
        }
        let generators: Arc<[Generator]> = generators.into_iter().flatten().collect();
        let involution = |images: Vec<Root>| Simple(images.repeat(2).into());
        Some(Spherical {
            identity: involution(generators.iter().map(|a| a.root).collect()),
            delta: involution(generators.iter().map(|a| !generators[a.twin].root).collect()),
            tau_order: if generators.iter().enumerate().all(|(atom, a)| a.twin == atom) { 1 } else { 2 },
            root_bytes: if generators.iter().all(|a| a.roots.fits_byte()) { 1 } else { 2 },
            step_cost: 2 + look_ups as u64 / 64,
            generators,
            signed: signed.into(),
            by_letter,
        })
    }

    /// Multiplies by a generator at one end, in the Coxeter group.
    #[inline(always)]
    fn multiply(&self, s: &mut Simple, end: End, atom: usize) {
        let (near, far) = s.split(end);
        self.generators[atom].turn(atom, near, &mut 0);
        self.generators[atom].carry(far);
    }

    /// Takes every letter in the set `among` off the end that `images` tell, the least first.
    #[inline(always)]
    fn peel(&self, images: &[Root], among: u64, mut each: impl FnMut(usize)) {
        let (mut rest, mut letters) = (copy(images), descents(images) & among);
        while letters != 0 {
            let atom = letters.trailing_zeros() as usize;
            self.generators[atom].turn(atom, &mut rest, &mut letters);
            each(atom);
        }
    }

    /// s, multiplied at one end by each letter that comes off `images`.
    fn pour(&self, s: &Simple, end: End, images: &[Root]) -> Simple {
        let mut s = s.clone();
        self.peel(images, self.by_letter, |atom| self.multiply(&mut s, end, atom));
        for part in self.signed.iter() {
            let product = part.product(&part.read(s.at(end)), part.inverse(&part.read(images)));
            part.write(&product, s.split(end));
        }
        s
    }

    /// The letters that come off both `a` and `b`, gathered at one end of the identity.
    fn common(&self, a: &[Root], b: &[Root], end: End) -> Simple {
        let (mut of_a, mut of_b) = (descents(a) & self.by_letter, descents(b));
        let (mut a, mut b, mut common) = (copy(a), copy(b), self.identity.clone());
        while of_a & of_b != 0 {
            let atom = (of_a & of_b).trailing_zeros() as usize;
            self.generators[atom].turn(atom, &mut a, &mut of_a);
            self.generators[atom].turn(atom, &mut b, &mut of_b);
            self.multiply(&mut common, end, atom);
        }
        for part in self.signed.iter() {
            let mut rest = part.read(&a);
            let undone = part.inverse(&rest);
            if part.strip_common(&mut rest, &mut part.read(&b)) {
                part.write(&part.product(&undone, rest), common.split(end));
            }
        }
        common
    }

    /// s⁻¹·w₀ from the right end, and w₀·s⁻¹ from the left.
    fn complement_at(&self, s: &Simple, end: End) -> Simple {
        let mut complement = s.clone();
        let (near, far) = complement.split(end);
        near.swap_with_slice(far);
        for (atom, a) in self.generators.iter().enumerate() {
            far[atom] = !a.roots.twist(far[atom]);
            if a.twin <= atom {
                (near[atom], near[a.twin]) = (!near[a.twin], !near[atom]);
            }
        }
        complement
    }

    fn try_multiply(&self, s: &mut Simple, end: End, atom: usize) -> bool {
        let fits = s.at(end)[atom] >= 0;
        if fits {
            self.multiply(s, end, atom);
        }
        fits
    }
}

impl Garside for Spherical {
    type Simple = Simple;

    fn atoms(&self) -> usize {
        self.generators.len()
    }

    fn atom(&self, atom: usize) -> Simple {
        let mut s = self.identity.clone();
        self.try_multiply(&mut s, End::Right, atom);
        s
    }

    fn identity(&self) -> &Simple {
        &self.identity
    }

    fn delta(&self) -> &Simple {
        &self.delta
    }

    fn tau_order(&self) -> i64 {
        self.tau_order
    }

    fn starts_with(&self, s: &Simple, atom: usize) -> bool {
        s.at(End::Left)[atom] < 0
    }

    fn ends_with(&self, s: &Simple, atom: usize) -> bool {
        s.at(End::Right)[atom] < 0
    }

    fn product(&self, a: &Simple, b: &Simple) -> Simple {
        self.pour(a, End::Right, b.at(End::Left))
    }

    fn strip_prefix(&self, s: &Simple, prefix: &Simple) -> Simple {
        self.pour(s, End::Left, prefix.at(End::Left))
    }

    fn strip_suffix(&self, s: &Simple, suffix: &Simple) -> Simple {
        self.pour(s, End::Right, suffix.at(End::Right))
    }

    fn packed_len(&self) -> usize {
        self.atoms() * self.root_bytes
    }

    /// The images at one end determine the rest.
    fn pack(&self, s: &Simple, out: &mut Vec<u8>) {
        for root in s.at(End::Left) {
            out.extend(root.to_le_bytes().into_iter().take(self.root_bytes));
        }
    }

    fn unpack(&self, bytes: &[u8]) -> Simple {
        let mut images = [0; MAX_RANK];
        for (image, code) in images.iter_mut().zip(bytes.chunks_exact(self.root_bytes)) {
            *image = if let &[low, high] = code { Root::from_le_bytes([low, high]) } else { Root::from(code[0] as i8) };
        }
        self.pour(&self.identity, End::Right, &images[..self.atoms()])
    }

    fn step_cost(&self) -> u64 {
        self.step_cost
    }

    fn spell(&self, s: &Simple, out: &mut Vec<Letter>) {
        self.peel(s.at(End::Left), u64::MAX, |atom| out.push(atom as Letter + 1));
    }

    fn complement(&self, s: &Simple) -> Simple {
        self.complement_at(s, End::Right)
    }

    fn left_complement(&self, s: &Simple) -> Simple {
        self.complement_at(s, End::Left)
    }

    fn tau(&self, s: &mut Simple, power: i64) {
        if self.tau_order == 1 || power % 2 == 0 {
            return;
        }
        for images in s.0.chunks_exact_mut(self.atoms()) {
            for (atom, a) in self.generators.iter().enumerate().filter(|(atom, a)| a.twin <= *atom) {
                (images[atom], images[a.twin]) = (a.roots.twist(images[a.twin]), a.roots.twist(images[atom]));
            }
        }
    }

    fn meet(&self, a: &Simple, b: &Simple) -> Simple {
        self.common(a.at(End::Left), b.at(End::Left), End::Right)
    }

    fn suffix_meet(&self, a: &Simple, b: &Simple) -> Simple {
        self.common(a.at(End::Right), b.at(End::Right), End::Left)
    }

    fn left_weight(&self, a: &mut Simple, b: &mut Simple) -> bool {
        let ((a_right, a_left), (b_left, b_right)) = (a.split(End::Right), b.split(End::Left));
        let (mut finishing, mut starting) = (descents(a_right), descents(b_left));
        let changes = starting & !finishing != 0;
        for part in self.signed.iter().filter(|_| changes) {
            let (mut room, mut rest) = (part.read(a_right), part.read(b_left));
            part.negate(&mut room);
            part.strip_common(&mut room, &mut rest);
            part.negate(&mut room);
            part.write(&room, (a_right, a_left));
            part.write(&rest, (b_left, b_right));
        }
        starting &= self.by_letter;
        while starting & !finishing != 0 {
            let atom = (starting & !finishing).trailing_zeros() as usize;
            let generator = &self.generators[atom];
            generator.turn(atom, a_right, &mut finishing);
            generator.turn(atom, b_left, &mut starting);
            generator.carry(a_left);
            generator.carry(b_right);
        }
        changes
    }

    fn try_append(&self, s: &mut Simple, atom: usize) -> bool {
        self.try_multiply(s, End::Right, atom)
    }

    fn try_prepend(&self, s: &mut Simple, atom: usize) -> bool {
        self.try_multiply(s, End::Left, atom)
    }

    fn plainly_commutes(&self, s: &Simple, atom: usize) -> bool {
        s.at(End::Right)[atom] == self.generators[atom].root
    }
}
