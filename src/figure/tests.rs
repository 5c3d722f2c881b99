//! What holds for every figure. With `FIGURES=folder`, the panels are also written there to be looked at.

mod bands;
mod combing;
mod compressed;
mod films;
mod options;
mod surfaces;

use kurbo::{ParamCurveNearest, Point, Rect, Size, Vec2};

use super::frame::Frame;
use super::scene::{Item, Label, Part, Scene, Script};
use super::strands::{Weave, colours_after, pack};
use super::style::{Style, Theme};
use super::{catalogue, lattice, normal_form, summit, svg, trace};
use crate::algebra::garside::trace::Move;
use crate::algebra::group::Group;
use crate::query::answer::{NormalForm, SummitSet, Trace};
use crate::query::kind_of;
use crate::query::{Answer, Kind, Op, Query, answer};

const SIZES: [Size; 4] =
    [Size::new(385.0, 215.0), Size::new(350.0, 215.0), Size::new(1230.0, 560.0), Size::new(350.0, 600.0)];
const EXAMPLE: [i32; 9] = [2, -1, 2, 2, 1, 3, 2, 1, 1];

fn random(strands: usize, letters: usize) -> Vec<i32> {
    let mut rng = fastrand::Rng::with_seed(7);
    (0..letters).map(|_| rng.i32(1..strands as i32) * if rng.bool() { 1 } else { -1 }).collect()
}

fn braids() -> Vec<(&'static str, usize, Vec<i32>)> {
    vec![
        ("example", 4, EXAMPLE.to_vec()),
        ("one", 1, vec![]),
        ("two", 2, vec![-1, -1, -1]),
        ("empty", 4, vec![]),
        ("three", 3, vec![1, -2, 1, -2, -2]),
        ("twist", 3, [1, 2].repeat(6)),
        ("five", 5, random(5, 14)),
        ("six", 6, random(6, 24)),
        ("eight", 8, random(8, 260)),
        ("wide", 64, random(64, 500)),
    ]
}

fn ask<T: TryFrom<Answer, Error: std::fmt::Debug>>(query: Query, strands: usize, word: &[i32]) -> T {
    answer(&query.strands(strands).word(word)).unwrap().try_into().unwrap()
}

fn form(strands: usize, word: &[i32]) -> NormalForm {
    ask(Query::new(Op::NormalForm).sets(true), strands, word)
}

fn summit_set(strands: usize, word: &[i32], graph: usize) -> SummitSet {
    ask(Query::new(Op::SummitSet).kind(Kind::Super).graph(graph).limit(graph + 1), strands, word)
}

fn flatten(items: &[Item]) -> Vec<&Item> {
    let inner = |item| if let &Item::Part(Part { ref items, .. }) = item { flatten(items) } else { Vec::new() };
    items.iter().flat_map(|item| [vec![item], inner(item)].concat()).collect()
}

fn parts(scene: &Scene) -> Vec<&Part> {
    scene.items.iter().filter_map(|item| if let Item::Part(part) = item { Some(part) } else { None }).collect()
}

/// Checks the panel that `draw` makes of each braid at each size.
fn check(panel: &str, draw: impl Fn(usize, &[i32], &Frame) -> Scene) {
    let mut faults = Vec::new();
    for (braid, strands, word) in braids() {
        for size in SIZES {
            let name = format!("{panel}-{braid}-{}x{}", size.width, size.height);
            let scene = draw(strands, &word, &Frame::new(size));
            roxmltree::Document::parse(&inline(&scene, &Style::default())).unwrap();
            faults.extend(faults_of(&scene).iter().map(|fault| format!("{name}: {fault}")));
            for theme in [Theme::Light, Theme::Dark] {
                let Ok(folder) = std::env::var("FIGURES") else { break };
                let text = svg::standalone(&scene, &Style { theme, ..Style::default() }, None);
                std::fs::write(format!("{folder}/{name}-{theme:?}.svg"), text).unwrap();
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

pub(super) fn faults_of(scene: &Scene) -> Vec<String> {
    let (mut faults, mut labels) = (Vec::new(), Vec::<&Label>::new());
    let text = |label: &Label| label.runs.iter().map(|run| &run.text[..]).collect::<String>();
    for item in flatten(&scene.items) {
        match item {
            Item::Shape(shape) if !shape.path.is_finite() => faults.push("a path is not finite".into()),
            Item::Label(label) => {
                if !scene.size.to_rect().inflate(0.5, 0.5).contains_rect(label.bounds()) {
                    faults.push(format!("{} is clipped", text(label)));
                }
                let under = labels.iter().filter(|other| other.bounds().intersect(label.bounds()).area() > 1.0);
                faults.extend(under.map(|other| format!("{} overlaps {}", text(label), text(other))));
                labels.push(label);
            }
            _ => {}
        }
    }
    faults
}

#[test]
fn normal_forms_are_legible() {
    check("form", |strands, word, frame| {
        normal_form::scene(&Group::Braids(strands), &form(strands, word), &[], Some(0), frame)
    });
}

#[test]
fn traces_are_legible() {
    for by in [Move::Cycling, Move::Decycling, Move::Sliding] {
        check(trace::name(by), |strands, word, frame| {
            let steps: Trace = ask(Query::new(Op::Trace).kind(kind_of(by)).window([0, 8]).limit(400), strands, word);
            trace::scene(&Group::Braids(strands), by, &steps, 2, frame)
        });
    }
}

#[test]
fn summit_sets_are_legible() {
    check("summit", |strands, word, frame| {
        let graph = if strands > 8 {
            4
        } else if frame.size.width > 400.0 {
            300
        } else {
            24
        };
        let set = summit_set(strands, &word[..word.len().min(40)], graph);
        let layout = summit::Layout::new(set.graph.as_ref().unwrap());
        summit::scene(&Group::Braids(strands), &set, &layout, (frame.size.width < 360.0).then_some(0), frame)
    });
}

#[test]
fn lattices_are_legible() {
    check("lattice", |strands, word, frame| {
        let form = form(strands, word);
        let factor = form.factors.first().map(Vec::as_slice);
        lattice::of_factor(&Group::Braids(strands), factor, frame)
    });
}

#[test]
fn every_shape_of_every_kind_of_lattice_is_legible() {
    let path = |labels: &[u32]| {
        let entry = |i: usize, j: usize| if j == i + 1 { labels[i] } else { 2 };
        Group::Artin(crate::algebra::artin::Coxeter::from_fn(labels.len() + 1, entry).into())
    };
    let groups = [3, 4, 9, 64].map(Group::Braids).into_iter().chain([path(&[5, 3]), path(&[3, 4]), Group::Cube(4)]);
    for group in groups {
        let (whole, word) = (lattice::Lattice::new(&group).unwrap(), [1, 2, 1, 2, -1]);
        for form in [lattice::Form::Solid, lattice::Form::Hasse, lattice::Form::Cayley] {
            for picks in ["", "1,2_2"].map(|text| lattice::picks_from_text(&group, text)) {
                let diagram = whole.near(form, &word, &picks);
                let marks = lattice::Marks::of_word(&diagram, &word, &picks);
                for size in [Size::new(870.0, 430.0), Size::new(350.0, 420.0), SIZES[2]] {
                    let scene = lattice::scene(&diagram, &marks, None, &Frame::new(size));
                    assert_eq!(faults_of(&scene), Vec::<String>::new(), "{group:?}, {form:?}, {size}");
                }
            }
        }
    }
}

#[test]
fn a_search_that_has_found_nothing_says_so() {
    let scene = summit::scene(
        &Group::Braids(4),
        &SummitSet::default(),
        &summit::Layout::default(),
        Some(3),
        &Frame::new(SIZES[0]),
    );
    assert!(matches!(&scene.items[..], [Item::Label(label)] if label.runs[0].text.starts_with("Looking")));
}

#[test]
fn a_frame_with_no_room_draws_nothing_infinite() {
    let set = summit_set(4, &EXAMPLE, 24);
    let steps: Trace = ask(Query::new(Op::Trace).kind(Kind::Cycling), 4, &EXAMPLE);
    for size in [Size::ZERO, Size::new(30.0, 400.0), Size::new(400.0, 10.0)] {
        let frame = Frame::new(size);
        for scene in [
            normal_form::scene(&Group::Braids(4), &form(4, &EXAMPLE), &[], Some(99), &frame),
            normal_form::scene(&Group::Braids(4), &form(4, &[]), &[], None, &frame),
            trace::scene(&Group::Braids(4), Move::Cycling, &steps, 99, &frame),
            trace::scene(&Group::Braids(4), Move::Cycling, &Trace::default(), 0, &frame),
            summit::scene(&Group::Braids(4), &set, &summit::Layout::new(set.graph.as_ref().unwrap()), Some(99), &frame),
            lattice::of_factor(&Group::Braids(4), Some(&[1, 1, 9]), &frame),
        ] {
            assert!(!faults_of(&scene).iter().any(|fault| fault.contains("finite")), "{} in {size}", scene.title);
        }
    }
}

#[test]
fn only_the_factors_in_the_window_are_drawn_and_they_keep_their_colours() {
    let form = form(8, &random(8, 260));
    let whole = normal_form::scene(&Group::Braids(8), &form, &[], None, &Frame::new(SIZES[0]));
    let window = Rect::from_origin_size((1000.0, 0.0), SIZES[0]);
    let culled = normal_form::scene(
        &Group::Braids(8),
        &form,
        &[],
        None,
        &Frame { window: Some(window), ..Frame::new(SIZES[0]) },
    );
    assert_eq!(culled.size, whole.size);
    assert!(parts(&culled).len() < 9 && parts(&whole).len() == form.factors.len());
    for part in parts(&whole).iter().filter(|part| kurbo::Shape::bounding_box(&part.area).overlaps(window)) {
        assert!(parts(&culled).contains(part), "{}", part.name);
    }
}

#[test]
fn one_is_at_the_bottom_and_delta_at_the_top_until_the_solid_is_turned_over() {
    for (strands, turn) in [(2, 0.0), (3, 0.0), (4, 0.0), (5, 0.0), (6, 0.0), (4, std::f64::consts::PI)] {
        let diagram = lattice::Lattice::new(&Group::Braids(strands)).unwrap().under(None);
        let mut frame = Frame::new(SIZES[2]);
        frame.camera.turn = Vec2::new(0.0, turn);
        let scene = lattice::scene(&diagram, &lattice::Marks::of_factor(&diagram, None), None, &frame);
        let mut nodes = parts(&scene);
        nodes.retain(|part| part.tag.kind == "node");
        let height = |part: &Part| kurbo::Shape::bounding_box(&part.area).center().y * turn.cos();
        nodes.sort_by(|a, b| height(a).total_cmp(&height(b)));
        let ends = [nodes[0], nodes[nodes.len() - 1]].map(|part| diagram.word(part.tag.index).len());
        assert_eq!(ends, [strands * (strands - 1) / 2, 0]);
    }
}

#[test]
fn a_positive_letter_takes_the_right_strand_over_the_left() {
    for (letter, over) in [(1, 1), (-1, 0)] {
        let weave = Weave { strands: 2, rows: &[vec![letter]], colours: &[], width: 6.0 };
        for (strand, item) in weave.items(|column, row| Point::new(60.0 * column, 50.0 * row)).iter().enumerate() {
            let Item::Shape(shape) = item else { panic!("a strand is a shape") };
            let shape = Style::default().dressed(shape);
            let distances = shape.path.segments().map(|piece| piece.nearest(Point::new(30.0, 25.0), 1e-6).distance_sq);
            let distance = distances.fold(f64::MAX, f64::min).sqrt();
            assert!(if strand == over { distance < 0.1 } else { distance > 6.0 }, "σ^{letter}, strand {strand}");
        }
    }
}

#[test]
fn packing_moves_letters_only_past_distant_ones() {
    assert_eq!(pack(&[1, 2, 4, -1, 3]), [vec![1, 4], vec![2], vec![-1, 3]]);
    let word = random(8, 200);
    assert_eq!(form(8, &pack(&word).concat()), form(8, &word));
    assert_eq!(colours_after(&[5, 6, 7], &[1, -2]), [6, 7, 5]);
}

#[test]
fn small_digits_become_scripts_and_are_never_cut_off_their_letter() {
    let label = Label::new(Point::ZERO, "σ₁₂⁻¹σ₃");
    let runs: Vec<_> = label.runs.iter().map(|run| (&run.text[..], run.script)).collect();
    assert_eq!(runs[..3], [("σ", Script::Base), ("12", Script::Sub), ("−1", Script::Super)]);
    let long = Label::new(Point::ZERO, "σ₁₂σ₃₄σ₅₆");
    assert_eq!(long.clone().elided(long.width() - 1.0), Label::new(Point::ZERO, "σ₁₂σ₃₄…"));
}

#[test]
fn hints_are_for_the_page_only() {
    let (scene, style) = (lattice::of_factor(&Group::Braids(4), None, &Frame::new(SIZES[0])), Style::default());
    assert!(inline(&scene, &style).contains("Drag") && !svg::standalone(&scene, &style, None).contains("Drag"));
}

#[test]
fn every_named_figure_is_legible_at_its_own_size() {
    for (strands, word) in [(4, EXAMPLE.to_vec()), (1, vec![]), (3, [1, -2].repeat(12))] {
        let titles = catalogue::Kind::ALL.map(|kind| {
            let word =
                word.iter().map(|&letter| if kind.needs_positive_word() { letter.abs() } else { letter }).collect();
            let word: crate::algebra::word::Word = word;
            let word =
                if kind.needs_pure_word() { crate::algebra::combing::artin::pure_part(strands, &word) } else { word };
            let answer = kind.query(&Group::Braids(strands), &word).map(|query| answer(&query).unwrap());
            let scene = kind.scene(&Group::Braids(strands), &word, answer.as_ref());
            assert_eq!(faults_of(&scene), Vec::<String>::new(), "{} on {strands} strands", kind.name());
            scene.title
        });
        for title in ["Left-canonical form", "Cycling", "Diagram of Δ", "Centralizer", "Standard form"] {
            assert!(titles.iter().any(|drawn| drawn == title), "{title} is not among {titles:?}");
        }
    }
}

#[test]
fn centralizers_are_legible() {
    check("centralizer", |strands, word, frame| {
        let word = &word[..word.len().min(if strands > 8 { 0 } else { 24 })];
        super::centralizer::scene(
            &Group::Braids(strands),
            &ask(Query::new(Op::Centralizer).limit(20), strands, word),
            frame,
        )
    });
}

#[test]
fn a_card_draws_the_same_ends_whether_or_not_it_lays_out_the_middle() {
    let card = |middle: usize| {
        // Three turns of the plait bring the colours back.
        let word = &[&[2, 2, 1][..], &[1, -2].repeat(3 * middle + 1), &[-1, -1, 2]].concat();
        let drawn =
            super::captioned::Captioned { group: &Group::Braids(3), heading: "A", power: 0, word, result: false };
        drawn.part(super::scene::Tag { kind: "given", index: 0 }, "Open", Rect::new(0.0, 0.0, 200.0, 600.0))
    };
    assert_eq!(card(100), card(10_000));
}

#[test]
fn diamonds_are_legible() {
    check("divisors", |strands, word, frame| {
        let word = &word[..word.len().min(40)];
        let other: Vec<i32> = word.iter().rev().copied().collect();
        let [gcd, lcm] = &[Op::Gcd, Op::Lcm].map(|op| ask(Query::new(op).other(&other[..]), strands, word));
        let standard = ask(Query::new(Op::StandardForm), strands, word);
        super::divisors::Diamond {
            group: &Group::Braids(strands),
            words: [word, &other],
            gcd,
            lcm,
            standard: Some(&standard),
        }
        .scene(frame)
    });
}

#[test]
fn text_stays_text() {
    let text = "</svg><script>a && \"b\"</script>";
    let mut scene = Scene::new(SIZES[0], text, "\u{1}");
    scene.add(Part::new("node", 0, text.into(), Rect::ZERO, vec![Label::new(Point::ZERO, text).into()]));
    let file = svg::standalone(&scene, &Style::default(), Some(text));
    for (svg, copies) in [(&inline(&scene, &Style::default()), 2), (&file, 3)] {
        let tree = roxmltree::Document::parse(svg).unwrap();
        assert_eq!(tree.descendants().filter(|node| node.is_text() && node.text() == Some(text)).count(), copies);
    }
    assert_eq!(svg::embedded(&file).as_deref(), Some(text));
}

#[test]
fn a_document_is_found_as_version_1_stored_it_and_after_resaving() {
    let stored =
        r#"<svg><metadata><braidscope xmlns="urn:braidscope:document" version="1">a&amp;b</braidscope></metadata>"#;
    let resaved =
        "<svg version=\"1.1\"><metadata id=\"m\">\n <ns1:braidscope\n  version='1'>\n a&#38;b\n </ns1:braidscope>";
    assert_eq!([stored, resaved].map(svg::embedded), [Some("a&b".into()), Some("a&b".into())]);
    for other in ["<svg/>", &stored.replace("\"1\"", "\"2\""), &stored[..stored.find("&amp;").unwrap()]] {
        assert_eq!(svg::embedded(other), None);
    }
}

fn inline(scene: &Scene, style: &Style) -> String {
    let markup = svg::inline(scene, style);
    format!("{}{}</svg>", markup.opening, markup.pieces.concat())
}

#[test]
fn the_facts_of_every_kind_of_group_are_legible() {
    let names = ["A1", "E6", "D5", "H4", "I2(999)", "A2xB3xG2", "B64", "cube5", "cube64", "1,3,3;3,1,3;3,3,1"];
    let groups = names.map(|name| crate::notation::group::read(name).unwrap());
    for group in groups.into_iter().chain([1, 4, 200].map(Group::Braids)) {
        let subset = (1..=group.generators().min(3) as i32).collect();
        let facts = answer(&Query::new(Op::Group).group(&group).subset(subset)).unwrap().try_into().unwrap();
        for size in SIZES {
            let scene = super::facts::scene(&group, &facts, &Frame::new(size));
            assert_eq!(faults_of(&scene), Vec::<String>::new(), "{} at {size}", facts.name);
        }
    }
}
