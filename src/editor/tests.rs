use fastrand::Rng;
use kurbo::Vec2;

use super::*;
use crate::algebra::group::Group;
use crate::query::answer::{Conjugacy, Equality};
use crate::query::{Op, answer};

fn editor(link: &str) -> Editor {
    Editor::new(Document::from_link(link).unwrap())
}

fn dragged(link: &str, grip: Grip, by: (f64, f64)) -> String {
    let mut editor = editor(link);
    editor.apply(Message::Drag(grip, by.into()));
    editor.apply(Message::Finish);
    editor.document().link()
}

fn equal(a: &Braid, b: &Braid) -> bool {
    Equality::try_from(answer(&a.query(Op::Equal).other(&b.word[..])).unwrap()).unwrap().equal
}

#[test]
fn drags_do_what_the_design_says() {
    let strand = |column, row, under| Grip::Strand { column, row, under };
    for (from, grip, by, to) in [
        ("n=4&w=1,3", Grip::Crossing(0), (0.0, 1.0), "n=4&w=3,1"),
        ("n=4&w=1,3", Grip::Crossing(0), (0.0, 0.3), "n=4&w=1,3"),
        ("n=3&w=1,2,-1", Grip::Crossing(0), (0.0, 2.0), "n=3&w=-2,1,2"),
        ("n=3&w=1,2,1", Grip::Crossing(1), (-1.0, 0.0), "n=3&w=2,1,2"),
        ("n=4&w=1,2,3,1", Grip::Crossing(0), (0.0, 2.0), "n=4&w=2,1,2,3"),
        ("n=3&w=2,1,-1", Grip::Crossing(2), (0.0, -3.0), "n=3&w=2"),
        ("n=5&w=1,2,4", Grip::Crossing(0), (0.0, 1.0), "n=5&w=4,1,2"),
        ("n=3&w=1,-2", Grip::Crossing(0), (0.0, 1.0), "n=3&w=-2,1&c=1,3,2"),
        ("n=3&w=1,-2", Grip::Crossing(0), (0.0, -9.0), "n=3&w=-2,1&c=2,1,3"),
        ("n=4&w=-1,2&mode=edit", Grip::Crossing(0), (9.0, 9.0), "n=4&w=2,-3&mode=edit"),
        ("n=3&w=", strand(2, 0, false), (-2.0, 0.0), "n=3&w=2,1"),
        ("n=3&w=2", strand(0, 1, false), (1.0, 0.0), "n=3&w=2,-1"),
        ("n=3&w=2", strand(0, 0, true), (1.0, 0.0), "n=3&w=1,2"),
    ] {
        assert_eq!(dragged(from, grip, by), to, "{from} {grip:?} {by:?}");
    }
}

#[test]
fn a_triangle_flips_for_exactly_the_signs_that_allow_it() {
    for signs in 0..8 {
        let [a, b, c] = [1, 2, 4].map(|bit| if signs & bit == 0 { 1 } else { -1 });
        let (side, other) = ([a, 2 * b, c], [2 * c, b, 2 * a]);
        let same = equal(&Braid::new(3, side.to_vec().into()), &Braid::new(3, other.to_vec().into()));
        assert_eq!(Group::Braids(3).other_side(&side), same.then_some(other.to_vec()));
    }
}

fn random_braid(rng: &mut Rng) -> Braid {
    let strands = rng.i32(2..6);
    let word = (0..rng.usize(1..12)).map(|_| rng.i32(1..strands) * if rng.bool() { 1 } else { -1 }).collect();
    Braid::new(strands as usize, word)
}

#[test]
fn sliding_never_leaves_the_conjugacy_class() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..2000 {
        let braid = random_braid(&mut rng);
        let by = Vec2::new(rng.f64() * 4.0 - 2.0, (rng.f64() * 2.0 - 1.0).powi(3) * 14.0);
        let slid = Grip::Crossing(rng.usize(..braid.word.len())).drag(&braid, Mode::Slide, by).braid;
        let verdict = Conjugacy::try_from(answer(&braid.query(Op::Conjugate).other(&slid.word[..])).unwrap()).unwrap();
        assert_eq!(verdict.conjugate, Some(true), "{braid:?} by {by:?}");
    }
}

fn random_message(rng: &mut Rng, braid: &Braid) -> Message {
    let by = Vec2::new(rng.f64() * 4.0 - 2.0, rng.f64() * 8.0 - 4.0);
    let place = (rng.f64() * braid.breadth() as f64, rng.f64() * braid.word.len() as f64);
    let crossing = rng.usize(..=braid.word.len());
    match rng.u8(..20) {
        // A long word would make each verdict on conjugacy slow.
        _ if braid.word.len() > 16 => Message::Open(random_braid(rng)),
        0 => Message::Select(Some(rng.usize(..12))),
        1 => Message::Flip,
        2 => Message::Delete,
        3 => Message::Add,
        4 => Message::Strands(rng.usize(..7)),
        5 => Message::Set("mode", ["", "", "edit"][rng.usize(..3)].into()),
        6 | 7 => Message::Nudge(by.round()),
        8 => Message::Undo,
        9 => Message::Redo,
        10 => Message::Open(random_braid(rng)),
        11 => Message::TogglePin,
        12 => Message::Drag(Grip::Round(crossing), by * 5.0),
        13..=15 => Message::Drag(Grip::Crossing(crossing), by),
        _ => Grip::at(braid, place.into(), rng.bool()).map_or(Message::Cancel, |grip| Message::Drag(grip, by)),
    }
}

#[test]
fn random_gestures_draw_slide_within_the_class_and_undo_back_to_the_start() {
    let mut rng = Rng::with_seed(2);
    let mut editor = Editor::new(examples::opening());
    let mut slides = 0;
    for _ in 0..10_000 {
        let (before, braid) = (editor.document().clone(), editor.braid().clone());
        let message = random_message(&mut rng, &braid);
        let is_slide = match message {
            Message::Drag(Grip::Round(_), _) => true,
            Message::Drag(Grip::Crossing(_), _) | Message::Nudge(_) => editor.mode() == Mode::Slide,
            _ => false,
        };
        let is_undoable = !matches!(message, Message::Undo | Message::Set(..));
        editor.apply(message.clone());
        if let Some(pose) = editor.pose() {
            let strands = pose.strands(0.0..pose.rows as f64, 4.0, |x, y| (40.0 * x, 30.0 * y).into());
            assert_eq!(strands.len(), braid.breadth());
        }
        editor.apply(Message::Finish);
        let after = editor.document().clone();
        assert_eq!(Document::from_link(&after.link()).as_ref(), Ok(&after));
        if is_slide && after != before {
            let found = answer(&braid.query(Op::Conjugate).other(&after.braid.word[..])).unwrap();
            assert_eq!(Conjugacy::try_from(found).unwrap().conjugate, Some(true), "{braid:?} by {message:?}");
            slides += 1;
        }
        if is_undoable && after != before {
            editor.apply(Message::Undo);
            assert_eq!(editor.document(), &before, "one undo after {message:?}");
            editor.apply(Message::Redo);
            assert_eq!(editor.document(), &after);
        }
    }
    assert!(slides > 1000, "{slides}");
    while editor.can_undo() {
        editor.apply(Message::Undo);
    }
    editor.apply(Message::Set("mode", String::new()));
    assert_eq!(editor.document(), &examples::opening());
}

#[test]
fn the_example_that_says_so_is_trivial() {
    let tangle = examples::EXAMPLES.iter().find(|example| example.name.contains("is none")).unwrap().braid();
    assert!(equal(&tangle, &Braid::new(4, Default::default())));
}

#[test]
fn stored_documents_of_version_1_open_whole() {
    let link = include_str!("../../tests/fixtures/link-1.txt").trim();
    let document = Document::from_link(link).unwrap();
    assert_eq!((&document.braid.word[..], &document.braid.colours[..]), (&[2, -1, 3][..], &[1, 0, 2, 3][..]));
    assert_eq!(&document.pinned.as_ref().unwrap().word[..], [1, 2]);
    assert_eq!(document.link(), link);
    let (figure, _) = Document::from_file(include_bytes!("../../tests/fixtures/figure-1.svg")).unwrap();
    assert_eq!(figure.link(), "n=3&w=1,-2");
}

#[test]
fn a_file_with_no_word_does_not_open_as_the_empty_braid() {
    for text in ["", "\u{FEFF}\r\n", "#VALUE!,-2,3"] {
        assert!(Document::from_file(text.as_bytes()).unwrap_err().contains("no word"), "{text}");
    }
    assert_eq!(Document::from_file(b"[]").unwrap().0.link(), "n=1&w=");
}

#[test]
fn broken_links_name_their_fault() {
    for (link, fault) in [
        ("#section", "names no braid"),
        ("#n=x&w=1", "strand count"),
        ("#n=2000&w=1", "1,024"),
        ("#n=3&w=1&w=2", "twice"),
        ("#n=3&w=1&c=1,1,2", "colours"),
        ("#n=3&w=%ff", "escape"),
        ("#v=2&n=3&w=1", "newer"),
    ] {
        let why = Document::from_link(link).unwrap_err();
        assert!(why.contains(fault), "{link}: {why}");
    }
}

#[test]
fn tiles_slide_by_their_own_relations() {
    for (from, grip, by, to) in [
        ("g=B2&w=1,2,1,2", Grip::Crossing(0), (0.0, 3.0), "g=B2&w=2,1,2,1"),
        ("g=B2&w=-1,2,1,2", Grip::Crossing(0), (0.0, 3.0), "g=B2&w=2,1,2,-1"),
        ("g=D4&w=3,4", Grip::Crossing(0), (0.0, 1.0), "g=D4&w=4,3"),
        ("g=cube3&w=1,2,2", Grip::Crossing(0), (0.0, 1.0), "g=cube3&w=2,3,2"),
        ("g=H3&w=1", Grip::Lane { letter: 2, row: 1 }, (1.0, 0.0), "g=H3&w=1,3"),
    ] {
        assert_eq!(dragged(from, grip, by), to, "{from} {grip:?} {by:?}");
    }
}

#[test]
fn slides_keep_the_element_in_every_group_until_a_tile_comes_round() {
    let mut rng = Rng::with_seed(3);
    for name in ["B3", "H3", "G2", "D4", "F4", "cube3", "cube4", "I2(5)xA1"] {
        let group = groups::read(name).unwrap();
        for _ in 0..300 {
            let letter = |_| rng.i32(1..=group.generators() as i32) * if rng.u8(..5) == 0 { -1 } else { 1 };
            let braid = Braid::in_group(group.clone(), (0..10).map(letter).collect());
            let mut slider = slide::Slider::new(&braid, rng.usize(..10), rng.bool());
            while let Some(step) = slider.next_step().filter(|&step| step != slide::Step::Wrap) {
                slider.take(step);
                assert!(equal(&braid, &slider.braid().0), "{name}: {:?} by {step:?}", braid.word);
            }
        }
    }
}

#[test]
fn every_preset_survives_its_link_and_an_edited_graph_finds_its_type() {
    for text in groups::PRESETS.iter().flat_map(|(_, texts)| *texts) {
        let mut editor = editor("n=4&w=1,-2,3&bn=4&bw=3");
        editor.apply(Message::Group(groups::read(text).unwrap()));
        assert_eq!(Document::from_link(&editor.document().link()).as_ref(), Ok(editor.document()));
        assert_eq!(editor.refusal().is_some(), editor.braid().word.len() < 3);
    }
    let chain = groups::matrix(&Group::Braids(4)).unwrap();
    assert_eq!(groups::with_next_entry(&chain, [2, 1]), groups::read("B3").unwrap());
    assert_eq!(groups::resized(&groups::read("B3").unwrap(), 2), Some(Group::Braids(3)));
}
