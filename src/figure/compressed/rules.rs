//! A straight-line program as a graph, from its root on the left to single letters on the right. X(c, d) is the
//! letter c conjugated by the last d letters of the strands before; each symbol is drawn once, however often it is used.

use std::collections::BTreeMap;

use kurbo::{BezPath, Point, Rect, Size};
use num_bigint::BigUint;

use super::Alphabet;
use super::magnitude::{exact, rough};
use crate::algebra::combing::Loop;
use crate::figure::combing::{Posts, band};
use crate::figure::formula::{count, number};
use crate::figure::frame::Frame;
use crate::figure::label::{signed, subscript};
use crate::figure::scene::{Anchor, Ink, Item, Label, Part, Run, Scene, Script, Shape};
use crate::notation::pure;

const CARD: Size = Size::new(140.0, 32.0);
const PITCH: Size = Size::new(180.0, 36.0);
const MARGIN: f64 = 6.0;
const BEAD: f64 = 11.0;
/// A rule is spelled out up to so many symbols.
const MOST_SPELLED: usize = 12;
/// So many levels of rules are unfolded at first.
pub const USUAL_LEVELS: usize = 4;

/// The paper's (c, d): a signed first index, and a depth that is 0 for a letter.
pub type Symbol = (i32, usize);

struct Rule {
    /// `None` for the root.
    symbol: Option<Symbol>,
    /// Indices of earlier rules.
    right: Vec<usize>,
    /// Of the word that it stands for, before any letters cancel.
    length: BigUint,
}

/// The letters, then the rules by increasing depth, then the root.
pub struct Rules {
    pub alphabet: Alphabet,
    rules: Vec<Rule>,
}

/// Which rules are unfolded: those within `levels` of the root, except that the `flipped` ones are the other way.
#[derive(Clone, Debug, PartialEq)]
pub struct Unfolding {
    pub levels: usize,
    /// The root is (0, 0).
    pub flipped: Vec<Symbol>,
}

impl Unfolding {
    /// Reads the link's two values, and passes over what makes no sense.
    pub fn read(levels: &str, flipped: &str) -> Unfolding {
        let symbol = |text: &str| text.split_once('.').and_then(|(c, d)| c.parse().ok().zip(d.parse().ok()));
        let flipped = flipped.split(',').take(1000).filter_map(symbol).collect();
        Unfolding { levels: levels.parse().unwrap_or(USUAL_LEVELS), flipped }
    }

    /// The link's value once this symbol has been clicked.
    pub fn flipping(&self, symbol: Symbol) -> String {
        let kept = self.flipped.iter().filter(|&&other| other != symbol);
        let all = kept.chain((!self.flipped.contains(&symbol)).then_some(&symbol));
        all.map(|(c, d)| format!("{c}.{d}")).collect::<Vec<_>>().join(",")
    }
}

/// A rule in view.
#[derive(Clone, Copy)]
struct Placed {
    column: usize,
    row: usize,
    open: bool,
}

struct Layout {
    places: Vec<Option<Placed>>,
    /// How many rules each column has.
    heights: Vec<usize>,
}

impl Rules {
    /// Each rule must use only letters, and symbols of smaller depth that have a rule.
    pub fn new(alphabet: Alphabet, root: &[Symbol], mut given: Vec<(Symbol, Vec<Symbol>)>) -> Rules {
        let letters = (1..alphabet.second() as i32).flat_map(|c| [c, -c]);
        given.extend(letters.map(|c| ((c, 0), Vec::new())));
        let order: BTreeMap<_, _> = given.iter().map(|((c, d), right)| ((*d, -c.abs(), *c), &right[..])).collect();
        let (mut rules, mut indices) = (Vec::<Rule>::new(), BTreeMap::new());
        for (symbol, right) in order.into_iter().map(|((d, _, c), right)| (Some((c, d)), right)).chain([(None, root)]) {
            let right: Vec<usize> = right.iter().filter_map(|&used| indices.get(&Some(used)).copied()).collect();
            let own = BigUint::from(u8::from(matches!(symbol, Some((_, 0)))));
            let length = right.iter().fold(own, |sum, &used| sum + &rules[used].length);
            indices.insert(symbol, rules.len());
            rules.push(Rule { symbol, right, length });
        }
        Rules { alphabet, rules }
    }

    /// The symbol of a part that can be unfolded.
    pub fn symbol(&self, index: usize) -> Option<Symbol> {
        self.rules.get(index).filter(|rule| !rule.right.is_empty()).map(|rule| rule.symbol.unwrap_or((0, 0)))
    }

    /// How many levels unfold every rule.
    pub fn levels(&self) -> usize {
        1 + self.rules.iter().filter_map(|rule| rule.symbol).next_back().map_or(0, |(_, depth)| depth)
    }

    pub fn summary(&self) -> String {
        let (strand, root) = (self.alphabet.strand, &self.rules[self.rules.len() - 1]);
        if root.right.is_empty() {
            return format!("Strand {strand} has no letters, so its straight-line program is empty.");
        }
        let rules = count(self.rules.iter().filter(|rule| !rule.right.is_empty()).count(), "rule");
        let size = number(self.rules.iter().map(|rule| rule.right.len()).sum());
        format!("A straight-line program of {rules} and size {size} spells a word of length {}.", rough(&root.length))
    }

    fn name(&self, rule: &Rule) -> String {
        match rule.symbol {
            None => format!("X{}", subscript(self.alphabet.strand as i64)),
            Some((c, 0)) => pure::letter(Loop::from_signed(c, self.alphabet.second() as u32)),
            Some((c, d)) => format!("X{},{}", subscript(c.into()), subscript(d as i64)),
        }
    }

    /// A part's rule written out, with its exact length.
    pub fn spelled(&self, index: usize) -> Option<String> {
        let rule = self.rules.get(index)?;
        if rule.right.is_empty() {
            return Some(self.name(rule));
        }
        let right: Vec<_> = rule.right.iter().take(MOST_SPELLED).map(|&used| self.name(&self.rules[used])).collect();
        let more = if rule.right.len() > MOST_SPELLED { " …" } else { "" };
        Some(format!("{} → {}{more}, of length {}", self.name(rule), right.join(" "), exact(&rule.length)))
    }

    fn layout(&self, unfolding: &Unfolding) -> Layout {
        let mut levels = vec![usize::MAX; self.rules.len()];
        levels[self.rules.len() - 1] = 0;
        let mut layout = Layout { places: vec![None; self.rules.len()], heights: Vec::new() };
        let mut last_depth = None;
        for (index, rule) in self.rules.iter().enumerate().rev() {
            let level = levels[index];
            if level == usize::MAX {
                continue;
            }
            let flipped = unfolding.flipped.contains(&rule.symbol.unwrap_or((0, 0)));
            let open = !rule.right.is_empty() && (level < unfolding.levels) != flipped;
            for &used in rule.right.iter().filter(|_| open) {
                levels[used] = levels[used].min(level + 1);
            }
            let depth = Some(rule.symbol.map(|(_, depth)| depth));
            if std::mem::replace(&mut last_depth, depth) != depth {
                layout.heights.push(0);
            }
            let column = layout.heights.len() - 1;
            layout.places[index] = Some(Placed { column, row: layout.heights[column], open });
            layout.heights[column] += 1;
        }
        layout
    }

    /// The x up to which a part's rule reaches once it is unfolded, for the page to bring it into view.
    pub fn reach(&self, index: usize, unfolding: &Unfolding) -> Option<f64> {
        let column = (*self.layout(unfolding).places.get(index)?)?.column;
        Some(2.0 * MARGIN + (column + 1) as f64 * PITCH.width + CARD.width)
    }

    /// `lit` is the part that is pointed at.
    pub fn scene(&self, unfolding: &Unfolding, lit: Option<usize>, colours: &[usize], frame: &Frame) -> Scene {
        let posts = Posts { surface: self.alphabet.surface, colours };
        let Layout { places, heights } = self.layout(unfolding);
        let tallest = heights.iter().copied().max().unwrap_or(1) as f64;
        let width = 2.0 * MARGIN + (heights.len() - 1) as f64 * PITCH.width + CARD.width;
        // A scroll bar takes some of the height.
        let room = frame.size.height - if width > frame.size.width { 14.0 } else { 0.0 };
        let size = Size::new(width.max(frame.size.width), (tallest * PITCH.height + 4.0).max(room));
        let pitch = ((size.height - 4.0) / tallest).min(1.6 * PITCH.height);
        let left = MARGIN + (size.width - width) / 2.0;
        let card = |placed: Placed| {
            let y = size.height / 2.0 + (placed.row as f64 - (heights[placed.column] - 1) as f64 / 2.0) * pitch;
            Rect::from_origin_size((left + placed.column as f64 * PITCH.width, y - CARD.height / 2.0), CARD)
        };
        // The keyboard can step to a neighbouring column before it has scrolled into view.
        let seen = |rect: Rect| frame.window.is_none_or(|window| window.inflate(PITCH.width, 0.0).overlaps(rect));
        let title = format!("Straight-line program of strand {}", self.alphabet.strand);
        let mut scene = Scene::new(size, title, self.summary());
        let (mut links, mut cards) = ([BezPath::new(), BezPath::new()], Vec::new());
        for (index, rule) in self.rules.iter().enumerate().rev() {
            let Some(placed) = places[index] else { continue };
            let (from, is_lit) = (card(placed), lit == Some(index));
            let used: BTreeMap<usize, Placed> =
                rule.right.iter().filter(|_| placed.open).filter_map(|&used| Some((used, places[used]?))).collect();
            for to in used.into_values().map(card).filter(|&to| seen(to) || seen(from)) {
                let (start, end) = (Point::new(from.x1, from.center().y), Point::new(to.x0, to.center().y));
                let (path, bend) = (&mut links[usize::from(is_lit)], (0.6 * (PITCH.width - CARD.width), 0.0));
                path.move_to(start);
                path.curve_to(start + bend, end - bend, end);
            }
            if seen(from) {
                let name = self.spelled(index).unwrap_or_default();
                cards.push(
                    Part::new("rule", index, name, from, self.card(&posts, rule, from, placed.open, is_lit)).into(),
                );
            }
        }
        let [plain, bright] = links;
        scene.add(Shape::outlined(plain, Ink::Muted.faded(0.5), 1.0));
        scene.add(Shape::outlined(bright, Ink::Accent, 2.0));
        scene.items.extend::<Vec<Item>>(cards);
        scene
    }

    /// The name and the length; under them the right side as beads, or a plus while it is folded.
    fn card(&self, posts: &Posts, rule: &Rule, rect: Rect, open: bool, lit: bool) -> Vec<Item> {
        let folded = !open && !rule.right.is_empty();
        let ground = Shape::card(rect, if folded { Ink::AccentWash } else { Ink::Card });
        let mut items = vec![ground.border(if lit { Ink::Accent } else { Ink::Rule }, 1.0).into()];
        let y = if open { rect.y0 + 10.5 } else { rect.center().y };
        let at = (rect.x0 + 19.0, y);
        let name = match rule.symbol {
            None => symbol_label((rect.x0 + 8.0, y), self.alphabet.strand.to_string()),
            Some((c, 0)) => band::letter(at, Loop::from_signed(c, self.alphabet.second() as u32), 13.0),
            Some((c, d)) => symbol_label(at, format!("{},{d}", signed(c.into()))),
        };
        let name = name.anchor(Anchor::Start).fitted(60.0, 8.0);
        let length = Label::note((rect.x1 - 8.0, y), &rough(&rule.length)).anchor(Anchor::End);
        let room = rect.x1 - 10.0 - name.bounds().x1;
        items.extend([name.into(), length.fitted(room, 7.0).into()]);
        let mut bead = |centre, radius, (c, _): Symbol| items.extend(bead(posts, centre, radius, c));
        rule.symbol.into_iter().for_each(|symbol| bead(Point::new(rect.x0 + 10.0, y), 5.0, symbol));
        let place = |k: usize| Point::new(rect.x0 + 23.0 + k as f64 * BEAD, rect.y1 - 6.5);
        let shown = if rule.right.len() > 10 { 9 } else { 10 };
        for (k, &used) in rule.right.iter().take(if open { shown } else { 0 }).enumerate() {
            self.rules[used].symbol.into_iter().for_each(|symbol| bead(place(k), 3.8, symbol));
        }
        if open && rule.right.len() > shown {
            items.push(Shape::dots([-3.0, 1.0, 5.0].map(|dx| place(shown) + (dx, 0.0)), Ink::Muted, 1.0).into());
        }
        if folded {
            let centre = Point::new(rect.x1, y);
            items.push(Shape::dots([centre], Ink::Accent, 6.0).into());
            let arms = [(3.0, 0.0), (0.0, 3.0)];
            items.extend(arms.map(|arm| Item::from(Shape::line(centre - arm, centre + arm, Ink::Paper, 1.5))));
        }
        items
    }
}

/// An X with its indices. Unicode has no small comma, so the run is made by hand.
fn symbol_label(at: (f64, f64), indices: String) -> Label {
    let mut label = Label::math(at, "X", 13.0);
    label.runs.push(Run { text: indices, script: Script::Sub });
    label
}

/// A disc in the colour of what a letter goes round, which is hollow for an inverse.
fn bead(posts: &Posts, centre: Point, radius: f64, letter: i32) -> impl Iterator<Item = Item> + use<> {
    let disc = |radius: f64, ink: Ink| Shape::filled(kurbo::Circle::new(centre, radius), ink).into();
    let hollow = (letter < 0).then(|| disc(0.58 * radius, Ink::Paper));
    std::iter::once(disc(radius, posts.ink(letter.unsigned_abs() as usize))).chain(hollow)
}
