//! The root system of an irreducible finite type, as a set with reflections. Coordinates serve only to build a table,
//! and lie in ℤ[φ], so nothing is ever rounded. Large and dihedral systems need no table.

use super::Type;

/// The code of a root. A positive root has a code from 0 up, and its negative has the complement `!code`.
pub type Root = i16;

/// Up to this rank there are at most 120 positive roots, so that a code fits a byte.
const TABLE_RANK: usize = 8;

/// A map of the roots, indexed by the low byte of a code.
type Row = [i8; 256];

pub enum Roots {
    /// The reflection in each positive root, and the symmetry −w₀. The simple roots come first.
    Table { reflections: Vec<Row>, twist: Box<Row> },
    /// Types A, B and D. A root is e_p − e_q, where e_−p = −e_p; it is positive if p > q.
    Classical(Type),
    /// I₂(p). The positive root k lies at the angle kπ/p.
    Dihedral(Root),
}

impl Roots {
    pub fn new(kind: Type) -> Roots {
        match kind.rank {
            2 => Roots::Dihedral(kind.coxeter_number() as Root),
            ..=TABLE_RANK => tabulate(kind),
            _ => Roots::Classical(kind),
        }
    }

    /// The root of a generator, in Bourbaki's numbering.
    pub fn simple(&self, generator: usize) -> Root {
        match self {
            Roots::Table { .. } => generator as Root,
            Roots::Dihedral(p) => generator as Root * (p - 1),
            Roots::Classical(kind) => match (kind.family, (kind.rank - generator) as Root) {
                ('A', p) => difference(p + 1, p),
                ('B', 1) => difference(1, -1),
                ('D', 1) => difference(2, -1),
                (_, p) => difference(p, p - 1),
            },
        }
    }

    pub fn fits_byte(&self) -> bool {
        matches!(self, Roots::Table { .. } | Roots::Dihedral(..=128))
    }

    /// Reflects the roots at some places in the hyperplane of `mirror`.
    #[inline(always)]
    pub fn reflect(&self, mirror: Root, roots: &mut [Root], places: &[u8]) {
        let mirror = mirror.max(!mirror);
        if let Roots::Table { reflections, .. } = self {
            let row = &reflections[mirror as usize];
            for &place in places {
                let root = &mut roots[usize::from(place)];
                *root = look_up(row, *root);
            }
        } else {
            self.reflect_by_formula(mirror, roots, places);
        }
    }

    fn reflect_by_formula(&self, mirror: Root, roots: &mut [Root], places: &[u8]) {
        let (a, b) = ends(mirror);
        let swap = |end: Root| match end {
            _ if end == a => b,
            _ if end == b => a,
            _ if end == -a => -b,
            _ if end == -b => -a,
            _ => end,
        };
        for &place in places {
            let root = &mut roots[usize::from(place)];
            *root = if let Roots::Dihedral(p) = *self {
                // The angles from p on are the negative roots.
                let angle = if *root < 0 { p + !*root } else { *root };
                let angle = (2 * mirror + p - angle).rem_euclid(2 * p);
                if angle < p { angle } else { !(angle - p) }
            } else {
                let (p, q) = ends(*root);
                difference(swap(p), swap(q))
            };
        }
    }

    /// −w₀(root), where w₀ is the longest element: the symmetry of the roots that the involution of the graph gives.
    #[inline]
    pub fn twist(&self, root: Root) -> Root {
        match self {
            Roots::Table { twist, .. } => look_up(twist, root),
            Roots::Dihedral(p) if p % 2 == 0 => root,
            Roots::Dihedral(p) if root < 0 => !(p - 1 - !root),
            Roots::Dihedral(p) => p - 1 - root,
            Roots::Classical(kind) => {
                let (p, q) = ends(root);
                let flip = |end: Root| if end.abs() == 1 { -end } else { end };
                match kind.family {
                    'A' => difference(kind.rank as Root + 2 - q, kind.rank as Root + 2 - p),
                    'D' if kind.rank % 2 == 1 => difference(flip(p), flip(q)),
                    _ => root,
                }
            }
        }
    }
}

#[inline(always)]
fn look_up(row: &Row, root: Root) -> Root {
    Root::from(row[usize::from(root as u8)])
}

/// The code of e_p − e_q, which is e_−q − e_−p too.
#[inline]
pub fn difference(p: Root, q: Root) -> Root {
    let (p, q) = if p + q < 0 { (-q, -p) } else { (p, q) };
    if p > q { (p << 8) | (q & 0xff) } else { !((q << 8) | (p & 0xff)) }
}

#[inline]
pub fn ends(root: Root) -> (Root, Root) {
    let split = |code: Root| (code >> 8, Root::from(code as i8));
    if root < 0 { (split(!root).1, split(!root).0) } else { split(root) }
}

/// A vector over the simple roots. The coordinate [a, b] is a + bφ, where φ² = φ + 1.
type Vector = [[i8; 2]; TABLE_RANK];

/// The simple reflection i. Across an edge marked 4, the later root is the shorter.
fn reflected(kind: Type, i: usize, mut vector: Vector) -> Vector {
    let mut sum = vector[i].map(|part| -part);
    for (j, &[a, b]) in vector.iter().enumerate().take(kind.rank).filter(|&(j, _)| j != i) {
        let term = match kind.entry(i.min(j), i.max(j)) {
            2 => continue,
            4 if i > j => [2 * a, 2 * b],
            5 => [b, a + b],
            _ => [a, b],
        };
        sum = [sum[0] + term[0], sum[1] + term[1]];
    }
    vector[i] = sum;
    vector
}

/// The map that commutes with negation and takes each of so many positive roots where `image` says.
fn row(positive: usize, image: &dyn Fn(Root) -> Root) -> Row {
    let mut row = [0; 256];
    for root in 0..positive {
        row[root] = image(root as Root) as i8;
        row[255 - root] = !row[root];
    }
    row
}

fn tabulate(kind: Type) -> Roots {
    let (rank, positive) = (kind.rank, kind.reflections());
    let mut vectors: Vec<Vector> = (0..rank).map(|i| std::array::from_fn(|j| [i8::from(i == j), 0])).collect();
    let mut images = vec![Vec::new(); rank];
    // For each root past the simple ones, a generator and an earlier root that it comes from.
    let mut origins = Vec::new();
    for root in 0..positive {
        for (i, images) in images.iter_mut().enumerate() {
            let image = reflected(kind, i, vectors[root]);
            images.push(if root == i {
                !(i as Root)
            } else {
                vectors.iter().rposition(|known| *known == image).unwrap_or_else(|| {
                    vectors.push(image);
                    origins.push((i, root));
                    vectors.len() - 1
                }) as Root
            });
        }
    }
    let mut reflections: Vec<Row> = images.iter().map(|images| row(positive, &|root| images[root as usize])).collect();
    let mut twists: Vec<Root> = (0..rank).map(|i| kind.involution(i) as Root).collect();
    for (i, earlier) in origins {
        let (outer, inner) = (&reflections[i], &reflections[earlier]);
        reflections.push(row(positive, &|root| look_up(outer, look_up(inner, look_up(outer, root)))));
        twists.push(look_up(&reflections[kind.involution(i)], twists[earlier]));
    }
    Roots::Table { reflections, twist: Box::new(row(positive, &|root| twists[root as usize])) }
}
