//! Large components of types A, B and D, whose simple elements are signed permutations. A product takes linear time in
//! that form, and moving a letter is one swap, where the images of the roots need a reflection for each generator.

use super::roots::{Root, difference, ends};
use super::{MAX_RANK, Type};

/// w(p) at place p, from 1 on, where w(−p) = −w(p).
#[derive(Clone)]
pub struct Window([i8; MAX_RANK + 2]);

impl Window {
    #[inline(always)]
    fn at(&self, point: i8) -> i8 {
        self.0[usize::from(point.unsigned_abs())] * point.signum()
    }
}

pub struct Signed {
    family: char,
    points: usize,
    /// The generator of e_p − e_(p−1) at place p. Place 1 has the one that changes signs, in types B and D.
    generators: Vec<usize>,
}

impl Signed {
    /// The members are in Bourbaki's order.
    pub fn new(kind: Type, members: &[usize]) -> Signed {
        let points = kind.rank + usize::from(kind.family == 'A');
        let mut generators = members.to_vec();
        generators.resize(points + 1, 0);
        generators.reverse();
        Signed { family: kind.family, points, generators }
    }

    /// The element that gives the simple roots these images. The code of e_p − e_q is that of e_−q − e_−p too, and the
    /// point that neighbouring roots share tells which is meant.
    pub fn read(&self, images: &[Root]) -> Window {
        let image = |place: usize| ends(images[self.generators[place]]);
        let ((a, b), (c, d)) = (image(2), image(3));
        let mut w = Window([0; _]);
        w.0[1] = if a == d || a == -c { b } else { -a } as i8;
        for place in 2..=self.points {
            let (p, q) = image(place);
            w.0[place] = if q == Root::from(w.0[place - 1]) { p } else { -q } as i8;
        }
        w
    }

    /// Sets the images under w, and those under w⁻¹.
    pub fn write(&self, w: &Window, (near, far): (&mut [Root], &mut [Root])) {
        for (Window(w), images) in [(w, near), (&self.inverse(w), far)] {
            let mut set = |place: usize, p: i8, q: i8| images[self.generators[place]] = difference(p.into(), q.into());
            match self.family {
                'B' => set(1, w[1], -w[1]),
                'D' => set(1, w[2], -w[1]),
                _ => {}
            }
            (2..=self.points).for_each(|place| set(place, w[place], w[place - 1]));
        }
    }

    pub fn inverse(&self, w: &Window) -> Window {
        let mut inverse = w.clone();
        for (place, image) in w.0[..=self.points].iter().enumerate() {
            inverse.0[usize::from(image.unsigned_abs())] = place as i8 * image.signum();
        }
        inverse
    }

    /// u·v, where v acts first.
    pub fn product(&self, u: &Window, mut v: Window) -> Window {
        v.0[..=self.points].iter_mut().for_each(|point| *point = u.at(*point));
        v
    }

    /// −w, which ends with just the generators that w does not.
    pub fn negate(&self, w: &mut Window) {
        w.0[..=self.points].iter_mut().for_each(|point| *point = -*point);
    }

    /// Takes off the right ends of both every letter that they share. False if there is none.
    pub fn strip_common(&self, Window(u): &mut Window, Window(v): &mut Window) -> bool {
        let (mut place, mut changed) = (1, false);
        while place <= self.points {
            if place > 1 {
                // An insertion sort, in which a point passes another only if it should in both.
                let (mut to, a, b) = (place, u[place], v[place]);
                while to > 1 && a < u[to - 1] && b < v[to - 1] {
                    (u[to], v[to]) = (u[to - 1], v[to - 1]);
                    to -= 1;
                }
                (u[to], v[to]) = (a, b);
                changed |= to < place;
            }
            place += 1;
            let last = if self.family == 'B' { 1 } else { 2 };
            if self.family != 'A' && u[last] < -u[1] && v[last] < -v[1] {
                (u[1], u[last], v[1], v[last]) = (-u[last], -u[1], -v[last], -v[1]);
                (place, changed) = (2, true);
            }
        }
        changed
    }
}
