//! PNG, TikZ and runs from `draw`. The TikZ is compiled by pdflatex and looked at through pdftoppm.

use std::fs;
use std::path::Path;
use std::process::Command;

use tiny_skia::Pixmap;

use crate::{inside, run};

const WORD: [i32; 7] = [1, -2, 3, 2, -1, -3, 2];

fn tool(folder: &Path, line: &str) -> String {
    let mut words = line.split(' ');
    let ran = Command::new(words.next().unwrap()).args(words).current_dir(folder).output();
    let ran = ran.unwrap_or_else(|cause| panic!("{line}: {cause}. scripts/setup installs it."));
    let out = String::from_utf8_lossy(&ran.stdout).into_owned();
    assert!(ran.status.success(), "{line}: {out}");
    out
}

/// Compiles all.pdf, with a page for each picture.
fn compile(folder: &Path, pictures: &[String]) {
    let mut text = String::from(
        r"\documentclass{article}\usepackage{tikz}\usetikzlibrary{braids}\hoffset-1in\voffset-1in\begin{document}",
    );
    for (index, picture) in pictures.iter().enumerate() {
        assert!(picture.is_ascii());
        fs::write(folder.join(format!("{index}.tex")), picture).unwrap();
        text += &format!(r"\setbox0\hbox{{\input{{{index}}}}}\pdfpagewidth\wd0\pdfpageheight\ht0\shipout\box0 ");
    }
    fs::write(folder.join("all.tex"), text + r"\end{document}").unwrap();
    let said = tool(folder, "pdflatex -halt-on-error -interaction=nonstopmode all.tex");
    assert!(said.replace('\n', "").contains(&format!("({} page", pictures.len())), "{said}");
    let log = String::from_utf8_lossy(&fs::read(folder.join("all.log")).unwrap()).into_owned();
    assert!(!log.contains("Missing character"), "{log}");
}

#[test]
fn every_figure_compiles_as_tikz_and_paints_as_png() {
    let folder = tempfile::tempdir().unwrap();
    let refusal = run(&["draw", "1", "--figure", "?"]).err;
    let names = refusal.split_once("possible values: ").unwrap().1.split_once(']').unwrap().0;
    let mut pictures = Vec::new();
    for name in names.split(", ") {
        let mut line = vec!["draw", "--figure", name];
        line.extend::<&[&str]>(match name {
            "growth" => &[],
            "coset-tables" | "live-cosets" | "cayley-diagram" | "element-orders" => {
                &["--presentation", "R^2 = S^3 = (RS)^2 = E"]
            }
            "tiling" => &["--presentation", "R^2 = S^4 = (RS)^4 = E"],
            // Positive and pure, so that every figure of a word can be made of it.
            _ => &["1 2 2 1 2 2"],
        });
        line.extend(["conjugacy", "gcd-lcm", "division", "order"].contains(&name).then_some("2 1 1 2 1"));
        line.extend((name == "combing-compare").then_some("1 1 2 2"));
        let picture = run(&[&line[..], &["--format", "tikz"]].concat()).ok();
        assert!(!picture.contains("[U+"), "{name} has a character that TikZ cannot set: {picture}");
        pictures.push(picture);
        let file = inside(&folder, "figure.png");
        run(&[&line[..], &["-o", &file]].concat()).ok();
        assert!(Pixmap::load_png(file).unwrap().pixels().iter().any(|pixel| pixel.red() < 128), "{name}");
    }
    assert!(pictures.len() > 25);
    pictures.push(run(&["draw", "", "-n", "3", "--format", "pic"]).ok());
    compile(folder.path(), &pictures);
}

/// Which of four strands, known by its colour, goes under at each crossing from the top down.
fn passing_under(picture: &Pixmap) -> Vec<usize> {
    let colours = [0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7_u32].map(u32::to_be_bytes);
    let mut hidden = Vec::new();
    let rows: Vec<[bool; 4]> = (picture.pixels().chunks(picture.width() as usize))
        .map(|row| colours.map(|[_, r, g, b]| row.iter().any(|at| [at.red(), at.green(), at.blue()] == [r, g, b])))
        .collect();
    // A strand that is missing from a row of pixels, while the other three are there, is passing under.
    for pair in rows.windows(2) {
        if pair[0] == [true; 4] && pair[1].iter().filter(|&&seen| seen).count() == 3 {
            hidden.extend(pair[1].iter().position(|seen| !seen));
        }
    }
    hidden
}

#[test]
fn the_same_strand_is_on_top_in_every_format() {
    let folder = tempfile::tempdir().unwrap();
    let word = WORD.map(|letter| letter.to_string()).join(" ");
    // σᵢ takes the strand on the right over that on the left.
    let mut order = [0, 1, 2, 3];
    let under = WORD.map(|letter| {
        let right = letter.unsigned_abs() as usize;
        order.swap(right - 1, right);
        order[if letter > 0 { right } else { right - 1 }]
    });
    compile(folder.path(), &["tikz", "pic"].map(|format| run(&["draw", &word, "--format", format]).ok()));
    tool(folder.path(), "pdftoppm -png -r 300 all.pdf page");
    run(&["draw", &word, "-o", &inside(&folder, "own.png")]).ok();
    for name in ["own.png", "page-1.png", "page-2.png"] {
        assert_eq!(passing_under(&Pixmap::load_png(folder.path().join(name)).unwrap()), under, "{name}");
    }
}

#[test]
fn a_run_is_a_strip_or_an_animation() {
    let figures: [&[&str]; 6] = [
        &["cycling", "2 -1 2 2 1 3"],
        &["word-algorithm", "1 -2 1"],
        &["fundamental-steps", "1 2 1 2"],
        &["diagram", "1 2 1 3 2 1"],
        &["division", "1 2 1 2", "2 1"],
        &["conjugacy", "1 1 2 -3", "3 3 2 -1"],
    ];
    for figure in figures {
        let [strip, film] =
            ["strip", "animation"].map(|how| run(&[&["draw", "--steps", how, "--figure"], figure].concat()).ok());
        let svg = roxmltree::Document::parse(&film).unwrap();
        let frames = svg.descendants().filter(|node| node.has_tag_name("animate")).count();
        assert!(frames > 1, "{figure:?}");
        for text in [&strip, &film] {
            assert!((0..frames).all(|step| text.contains(&format!(">Step {step} of {}<", frames - 1))), "{figure:?}");
        }
    }
    let long = run(&["draw", "1 2 1 3 2 1 4 3 2 1", "--figure", "diagram", "--steps", "animation"]);
    assert!(long.code == 0 && long.err.contains("Steps 0 to 35 of 767"), "{}", long.err);
    assert!(long.out.matches("<animate ").count() == 36 && long.out.contains("The later steps are left out."));
}

#[test]
fn what_cannot_be_written_is_refused() {
    run(&["draw", "1", "--steps", "strip"]).fails(2, "has no steps");
    run(&["draw", "1", "--figure", "cycling", "--steps", "animation", "--format", "png"]).fails(2, "Only an SVG");
    run(&["draw", "1", "--figure", "summit", "--format", "pic"]).fails(2, "only the braid itself");
    run(&["draw", "1", "--type", "D4", "--format", "pic"]).fails(1, "only braids");
    run(&["draw", "1", "1 1", "--figure", "conjugacy", "--steps", "strip"]).fails(1, "no steps");
    run(&["draw", &"1 ".repeat(2000), "--format", "png"]).fails(1, "too large");
}
