//! Every reader of text, on seeded damage to good input: it may refuse, but never panic.
//! `FUZZ=100` runs a hundred times as long.

use fastrand::Rng;

use super::exercise::{Code, Exercise};
use super::lesson::Lesson;
use super::presented::Presented;
use super::pure::Pure;
use super::shelf::{Shelf, tests::Memory};
use super::{Document, Editor};
use crate::algebra::combing::Surface;
use crate::notation;
use crate::query::{Job, Query};

const SCRAPS: &str = r#"( ) [ ] { } < > , ; = & % %ff # - ^ _ * . | " \ : 0 1 9 e E Δ δ σ ₁ ⁻ ² ∞ 𝔸 null true [] {} "" // &amp; &#x110000; "#;
const BLANKS: [char; 5] = [' ', '\n', '\r', '\0', '\u{FEFF}'];
const NUMBERS: &str = "0 1 2 3 -1 -2 7 17 65 1025 2147483647 -2147483648 4294967295 4294967296 18446744073709551615";

fn damaged(rng: &mut Rng, text: &str) -> String {
    let mut text: Vec<char> = text.chars().collect();
    for _ in 0..rng.usize(1..4) {
        let pick =
            |rng: &mut Rng, all: &str| Vec::from_iter(rng.choice(Vec::from_iter(all.split(' '))).unwrap().chars());
        let from = rng.usize(..=text.len());
        let to = (from + rng.usize(..4)).min(text.len());
        let digits = Vec::from_iter((0..text.len()).filter(|&at| text[at].is_ascii_digit()));
        let (range, new) = match (rng.u8(..10), rng.choice(digits)) {
            (0, _) => (from..to, Vec::new()),
            (1, _) => (from..from, text[from..to].to_vec()),
            (2..=6, Some(at)) => (at..at + 1, pick(rng, NUMBERS)),
            (7, _) => (from..from, Vec::from_iter(rng.choice(BLANKS))),
            _ => (from..to, pick(rng, SCRAPS)),
        };
        text.splice(range, new);
    }
    text.into_iter().collect()
}

/// `read` says whether it took the text. It must take every sample, so that the damage reaches its depths.
fn fuzz(samples: &[&str], rounds: usize, read: fn(&str) -> bool) {
    let rounds = rounds * std::env::var("FUZZ").map_or(1, |times| times.parse().unwrap());
    let mut panics = Vec::new();
    for sample in samples {
        assert!(read(sample), "{sample}");
        let mut rng = Rng::with_seed(9);
        let mut texts = (0..rounds).map(|_| damaged(&mut rng, sample));
        panics.extend(texts.find(|text| std::panic::catch_unwind(|| read(text)).is_err()));
    }
    assert_eq!(panics, [""; 0]);
}

#[test]
fn words() {
    let samples =
        ["1 -2 1", "σ₁σ₂⁻¹Δ²", r"\sigma_{1}^{-2}\Delta", "(s1*s2^-1)^3", "aBc", "BR[3, {1, -2}]", "[[1,2],[2,1]]"];
    fuzz(&samples, 300, |text| spans(text, notation::parse(text, None)) | spans(text, notation::parse(text, Some(4))));
    let pasted =
        ["# σ\r\nb := B![1, -2]; // é", r"\braid[number of strands=4] s_1-s_3;", "braid([1 -2], 4)", "Δ⁻¹.21.12"];
    fuzz(&pasted, 300, |text| {
        spans(text, notation::parse(text, None))
            | spans(text, notation::parse_in(text, &notation::group::read("A3").unwrap()))
    });
}

/// Whether the text was taken. An error's span must lie within it.
fn spans<T>(text: &str, read: Result<T, notation::Error>) -> bool {
    let span = read.as_ref().err().and_then(|error| error.span);
    assert!(span.is_none_or(|[start, end]| start <= end && end <= text.chars().count()));
    read.is_ok()
}

#[test]
fn encodings() {
    let (text, mut rng) = ("σ₁ 𝜎2^-1\r\n", Rng::with_seed(9));
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(bytes));
    for marked in [text.into(), format!("\u{FEFF}{text}")] {
        for mut bytes in [utf16(&marked, u16::to_le_bytes), utf16(&marked, u16::to_be_bytes), marked.into()] {
            assert_eq!(notation::decode(&bytes).as_deref(), Ok(text));
            while !bytes.is_empty() {
                for _ in 0..100 {
                    let mut bytes = bytes.clone();
                    let at = rng.usize(..bytes.len());
                    bytes[at] = rng.choice([0, 1, 0xD8, 0xDC, 0xFE, 0xFF]).unwrap();
                    assert!(Document::from_file(&bytes).err().is_none_or(|why| !why.is_empty()));
                }
                bytes.pop();
            }
        }
    }
}

#[test]
fn groups() {
    fuzz(&["A2xB3", "I2(7)", "cube3", "1,3,2;3,1,0;2,0,1", "[[1,5],[5,1]]"], 300, |text| {
        notation::group::read(text)
            .is_ok_and(|group| notation::group::read(&notation::group::write(&group)).unwrap() == group)
    });
}

#[test]
fn pure_words() {
    fuzz(&["A_{1,4}^{-1} A35", "(A₁₄A[2,5])^2"], 500, |text| {
        notation::pure::is_meant(text)
            & spans(text, notation::pure::parse(text, &Surface { genus: 1, boundaries: 1, strands: 3 }))
    });
}

#[test]
fn presentations() {
    let samples = ["R^2 = S^3 = (RS)^5 = E", "<a, b | a^2, [a,b], a^b>", "R₁² = R₂² = (R₁R₂)³ = E"];
    fuzz(&samples, 500, |text| spans(text, notation::presentation::parse(text)));
    let pasted = [
        "Title\r# é\rA, B ⇄ C",
        r#"F := FreeGroup("a", "b"); F / [ F.1^2, Comm(a, b) ];"#,
        "<fp group on the generators [ a ]> [ a^2 ]",
    ];
    fuzz(&pasted, 500, |text| spans(text, notation::presentation::parse(text)));
    fuzz(&["RS^-1, [R,S]^2"], 500, |text| spans(text, notation::presentation::parse("R^2 = S^3").unwrap().words(text)));
}

#[test]
fn symbols_of_the_catalogue() {
    use notation::catalogue::{find, search, typeset};
    fuzz(&["[3,5]", "[3,5]+", "(2,3,7)", "{4,4}_{2,1}", "<2,2,3>"], 100, |text| {
        typeset(text);
        search(text).is_ok() & find(text).is_ok()
    });
}

#[test]
fn links_and_saved_figures() {
    let links = ["n=4&w=2,-1,3&c=2,1,3,4&pn=3&pw=1&tab=conjugacy", "g=B3&w=1,-3&bg=cube2&bw=2", "v=1&tab=lattice"];
    fuzz(&links, 300, |text| Document::from_link(text).map(Editor::new).is_ok());
    fuzz(&[include_str!("../../tests/fixtures/figure-1.svg")], 300, |text| {
        Document::from_file(text.as_bytes()).is_ok()
    });
    let single = r#"<!doctype html><link type="image/svg+xml"><div hidden><braidscope version="1">n=3&amp;w=1</braidscope></div>"#;
    fuzz(&[single], 300, |text| Document::from_file(text.as_bytes()).is_ok());
    let written = ["n=3&w=1,1&genus=1&holes=2&points=2&pure=A14^-1&rival=A25&presentation=a^2,b^3&subgroup=a,b"];
    fuzz(&written, 300, |text| {
        Document::from_link(text).is_ok_and(|document| {
            let pure = Pure::read(&document, &document.braid).and_then(|pure| pure.rival(document.setting("rival")));
            pure.is_ok() & Presented::of(&document).query().is_some_and(|query| Job::new(&query).is_ok())
        })
    });
}

#[test]
fn shelves() {
    fuzz(&[include_str!("../../tests/fixtures/shelf-1.json")], 300, |text| {
        let memory = Memory::default();
        let shelf = Shelf(&memory);
        let loaded = shelf.load(text.as_bytes());
        shelf.entries().into_iter().for_each(|entry| drop(entry.saved.unwrap().thumbnail()));
        assert!(Shelf(&Memory::default()).load(shelf.file().as_bytes()).is_ok());
        loaded.is_ok()
    });
}

#[test]
fn lessons_and_exercises() {
    fuzz(&[include_str!("../../tests/fixtures/lesson-1.json")], 300, |text| {
        let Some(Ok(lesson)) = Lesson::from_file(text.as_bytes()) else { return false };
        for (index, step) in lesson.steps.iter().enumerate() {
            let start = lesson.open("", index, &super::examples::opening()).unwrap();
            if let Some(goal) = &step.goal {
                goal.queries(&start, &start);
                goal.judge(&start, &goal.solution(&start, &start), &[], Some("1"));
            }
        }
        true
    });
    let codes = ["1.untangle.2.4711", "1.slide.1.0", "1.normal-form.2.7", "1.conjugate.1.12"];
    fuzz(&codes, 40, |text| Code::read(text).map(|code| Exercise::new(code).document()).is_ok());
}

#[test]
fn queries() {
    let samples = [
        r#"{"op":"normal-form","strands":4,"word":[1,-2,3],"sets":true,"short":true}"#,
        r#"{"op":"trace","kind":"sliding","type":"B3","word":[1,-2,3],"window":[1,2]}"#,
        r#"{"op":"summit-set","kind":"ultra","strands":4,"word":[1,-2],"list":5,"graph":3,"limit":9}"#,
        r#"{"op":"conjugate","structure":"dual","strands":3,"word":[1],"other":[2],"path":true}"#,
        r#"{"op":"centralizer","cube":3,"word":[1,2],"limit":5}"#,
        r#"{"op":"settle","strands":3,"word":[1,-2],"limit":5}"#,
        r#"{"op":"lcm","coxeter":[[1,0],[0,1]],"word":[1],"other":[2],"limit":5}"#,
        r#"{"op":"divide","strands":3,"word":[1,2,1],"other":[2]}"#,
        r#"{"op":"diagram","strands":3,"word":[1,2,1],"limit":9}"#,
        r#"{"op":"group","type":"D4","subset":[1,2]}"#,
        r#"{"op":"comb","genus":1,"boundaries":1,"strands":2,"pure":[[1,4,1],[2,3,-1]]}"#,
        r#"{"op":"comb-equal","genus":1,"boundaries":0,"strands":2,"pure":[[1,3,1]],"other":[[2,4,1]],"limit":9}"#,
        r#"{"op":"cosets","presentation":"A^2 = B^3 = (AB)^2 = E","subgroup":["A"],"permutations":9,"events":5,"limit":9}"#,
        r#"{"op":"closure","strands":3,"word":[1,-2,1],"burau":true,"pd":true}"#,
        r#"{"op":"thurston","strands":3,"word":[1,-2],"limit":9}"#,
        r#"{"op":"fundamental-form","type":"I2(5)","word":[1,2,1],"steps":true,"limit":9}"#,
        r#"{"op":"standard-form","coxeter":[[1,3,3],[3,1,3],[3,3,1]],"word":"1 2 1"}"#,
        r#"{"op":"gcd","structure":"dual","strands":4,"word":"δ^2 1","other":[3,-2]}"#,
        r#"{"op":"comb","strands":3,"word":[2,2,1,1],"steps":true,"program":true,"slice":{"strand":3,"from":"1","count":2}}"#,
        r#"{"op":"cosets","presentation":"a^4,b^2,(ab)^2","words":["ab"],"orders":9,"rewrite":9,"representatives":3,"abelianisation":true}"#,
        r#"{"op":"compare","strands":3,"word":[1,-2],"other":[2],"limit":9}"#,
    ];
    fuzz(&samples, 150, |text| {
        let work = |mut job: Job| {
            job.advance(20_000);
            job.answer()
        };
        Query::from_json(text).and_then(|query| Job::new(&query)).and_then(work).is_ok()
    });
}
