//! Direction, hand, strand width, packing, dividers and captions, read back from the drawn strands.

use kurbo::{ParamCurve, ParamCurveNearest, Point, Size};

use super::{EXAMPLE, faults_of, form, random};
use crate::algebra::group::Group;
use crate::algebra::word::Letter;
use crate::figure::diagram::Diagram;
use crate::figure::finish::{Finish, holds};
use crate::figure::frame::Frame;
use crate::figure::grid::Grid;
use crate::figure::plate::{Pieces, Plate};
use crate::figure::pose::Pose;
use crate::figure::scene::{Item, Scene, Shape};
use crate::figure::strands::Weave;
use crate::figure::style::{Direction, Hand, Style};
use crate::figure::{pole, svg};

const DIRECTIONS: [Direction; 4] = [Direction::Down, Direction::Up, Direction::Right, Direction::Left];

fn strands(items: &[Item]) -> Vec<&Shape> {
    let shapes = items.iter().filter_map(|item| if let Item::Shape(shape) = item { Some(shape) } else { None });
    shapes.filter(|shape| shape.gaps.is_some()).collect()
}

fn distance(shape: &Shape, point: Point) -> f64 {
    shape.path.segments().map(|piece| piece.nearest(point, 1e-6).distance_sq).fold(f64::MAX, f64::min).sqrt()
}

/// Each crossing's place, and its sign as a knot theorist would read it off the page: from the ways that the
/// unbroken strand and the broken one run there.
fn crossings(items: &[Item], style: &Style) -> Vec<(Point, Letter)> {
    let (whole, mut found) = (strands(items), Vec::new());
    let lines = |shape: &Shape| -> Vec<kurbo::Line> {
        let step = |piece: kurbo::PathSeg, k: i32| piece.eval(f64::from(k) / 13.0);
        shape.path.segments().flat_map(|p| (0..13).map(move |k| kurbo::Line::new(step(p, k), step(p, k + 1)))).collect()
    };
    for (index, a) in whole.iter().enumerate() {
        for b in &whole[..index] {
            let others = lines(b);
            for (p, q) in lines(a).iter().flat_map(|p| others.iter().map(move |q| (p, q))) {
                let (u, v, w) = (p.p1 - p.p0, q.p1 - q.p0, q.p0 - p.p0);
                let (s, t) = (w.cross(v) / u.cross(v), w.cross(u) / u.cross(v));
                if (0.0..1.0).contains(&s) && (0.0..1.0).contains(&t) {
                    let [a, b] = [a, b].map(|shape| style.dressed(shape));
                    let (at, width) = (p.eval(s), a.stroke.unwrap().width.min(b.stroke.unwrap().width));
                    let [to_a, to_b] = [&a, &b].map(|shape| distance(shape, at));
                    assert!(to_a.min(to_b) < 0.5 && to_a.max(to_b) > width, "no clear gap at {at}: {to_a}, {to_b}");
                    // The page's y runs downward.
                    found.push((at, if (u.cross(v) < 0.0) == (to_a < to_b) { 1 } else { -1 }));
                }
            }
        }
    }
    found
}

#[test]
fn turning_never_mirrors_and_the_other_hand_swaps_every_crossing() {
    let (group, word, colours) = (Group::Braids(5), random(5, 10), [0, 1, 2, 3, 4]);
    let (frame, still) = (Frame::new(Size::new(700.0, 600.0)), Pose::still(&word, &colours));
    for direction in DIRECTIONS {
        let grid = Grid::new(&group, word.len(), frame.size, 1.0, direction);
        for pose in [None, Some(&still)] {
            let scene =
                Diagram { group: &group, word: &word, colours: &colours, selected: None, pose }.scene(&grid, &frame);
            assert_eq!(faults_of(&scene), [""; 0]);
            assert!(frame.size.to_rect().contains_rect(scene.size.to_rect()));
            for (hand, sense, strand_width) in [(Hand::Right, 1, 1.0), (Hand::Left, -1, 1.0), (Hand::Left, -1, 2.0)] {
                let mut found = crossings(&scene.items, &Style { hand, strand_width, ..Style::default() });
                found.sort_by(|a, b| grid.locate(a.0).y.total_cmp(&grid.locate(b.0).y));
                let read = found.iter().map(|&(at, sign)| sense * sign * grid.locate(at).x.ceil() as Letter);
                assert_eq!(read.collect::<Vec<_>>(), word, "{direction:?}, {hand:?}");
            }
        }
    }
}

#[test]
fn a_loop_round_the_pole_has_either_hand() {
    for letter in [2, -2] {
        let weave = Weave { strands: 2, rows: &[vec![letter], vec![]], colours: &[], width: 4.0 };
        let items = pole::items(&weave, &|column, row| Point::new(60.0 * column, 50.0 * row));
        for (hand, sense) in [(Hand::Right, 1), (Hand::Left, -1)] {
            let signs: Vec<_> = crossings(&items, &Style { hand, ..Style::default() }).iter().map(|c| c.1).collect();
            assert_eq!(signs, [sense * letter.signum(); 2]);
        }
    }
}

#[test]
fn dividers_draw_the_same_braid_and_every_plate_is_legible() {
    let (group, word) = (Group::Braids(4), [-1, 3, -2, 1, 1]);
    let pieces = Pieces::factors(&group, &form(4, &word)).unwrap();
    assert_eq!(form(4, &pieces.words.concat()), form(4, &word));
    assert_eq!(pieces.start(7).words.concat(), pieces.words.concat()[..7]);
    for direction in DIRECTIONS {
        let [loose, packed] =
            [false, true].map(|packed| Plate { direction, packed, bare: false }.scene(&group, &pieces, &[]));
        assert!(packed.size.max_side() < loose.size.max_side());
        for scene in [loose, packed] {
            assert_eq!(faults_of(&scene), [""; 0]);
            let dashed = |item: &&Item| matches!(item, Item::Shape(shape) if shape.stroke.is_some_and(|s| s.dashed));
            assert_eq!(scene.items.iter().filter(dashed).count(), pieces.words.len() - 1);
            assert_eq!(crossings(&scene.items, &Style::default()).iter().map(|c| c.1).sum::<Letter>(), 1);
        }
    }
    assert!(Pieces::factors(&Group::Braids(200), &form(200, &[-1; 11])).is_err());
}

#[test]
fn a_caption_is_that_very_text_and_is_never_clipped() {
    let braid = || -> Scene { Plate::default().scene(&Group::Braids(4), &Pieces::word(&EXAMPLE), &[]) };
    let finish = |caption: &str, scale| Finish { labels: false, scale, caption: caption.into() }.apply(braid());
    let caption = r#"<b>&"$\x{ σ₁"#;
    let text = svg::standalone(&finish(caption, 1.0), &Style::default(), None);
    let document = roxmltree::Document::parse(&text).unwrap();
    let texts: Vec<_> =
        document.descendants().filter(|node| node.has_tag_name("text")).map(|node| node.text()).collect();
    assert_eq!(texts, [Some(caption)]);
    assert_eq!(faults_of(&finish(&format!("{}{}", "Some words. ".repeat(20), "W".repeat(90)), 0.5)), [""; 0]);
    assert_eq!(finish("", 2.0).size, braid().size * 2.0);
    assert!(!holds(&finish(" ", 1.0).items, |item| matches!(item, Item::Label(_))));
}
