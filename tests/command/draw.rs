use std::collections::HashSet;
use std::fs;

use serde_json::json;

use crate::{inside, run};

#[test]
fn every_figure_is_an_svg_that_holds_its_braid() {
    let folder = tempfile::tempdir().unwrap();
    let file = inside(&folder, "figure.svg");
    let mut titles = HashSet::new();
    for kind in ["braid", "normal-form", "cycling", "decycling", "sliding", "word-algorithm", "summit", "lattice"] {
        assert_eq!(run(&["draw", "-1 2 2", "-n", "4", "--figure", kind, "-o", &file]).ok(), "");
        let text = fs::read_to_string(&file).unwrap();
        let svg = roxmltree::Document::parse(&text).unwrap();
        let title = svg.root_element().children().find(|node| node.has_tag_name("title")).unwrap();
        assert!(titles.insert(title.text().unwrap().to_owned()), "{kind}");
        assert_eq!(run(&["parse", "--json", "--file", &file]).json(), [json!({"strands": 4, "word": [-1, 2, 2]})]);
        assert_eq!(run(&["draw", "--figure", kind, "--file", &file]).ok(), text);
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_summit_set_is_also_written_as_dot_and_json() {
    let folder = tempfile::tempdir().unwrap();
    let written = |name| {
        let file = inside(&folder, name);
        run(&["draw", "1", "-n", "3", "--figure", "ultra-orbits", "-o", &file]).ok();
        fs::read_to_string(file).unwrap()
    };
    assert_eq!(written("set.dot").matches("->").count(), 4);
    assert_eq!(written("set.json"), include_str!("../fixtures/summit-1.json"));
    run(&["draw", "1", "-o", &inside(&folder, "braid.dot")]).fails(2, "has no writer for .dot");
}

#[test]
fn each_style_has_its_own_colours() {
    let figures = ["-n3", "--dark", "--monochrome"].map(|flag| run(&["draw", "1 2", flag]).ok());
    assert_eq!(HashSet::from(figures).len(), 3);
}

#[test]
fn a_failure_leaves_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    let file = inside(&folder, "figure.svg");
    fs::write(&file, "old").unwrap();
    run(&["draw", "1 (2", "-o", &file]).fails(1, "never closed");
    run(&["draw", "1", "-o", &inside(&folder, "figure.doc")]).fails(2, ".doc");
    run(&["draw", "1", "-o", &inside(&folder, "missing/figure.svg")]).fails(1, "Cannot write");
    assert_eq!((fs::read_to_string(&file).unwrap().as_str(), fs::read_dir(&folder).unwrap().count()), ("old", 1));
}

#[cfg(unix)]
#[test]
fn a_link_is_written_through() {
    let folder = tempfile::tempdir().unwrap();
    let (file, link) = (inside(&folder, "figure.svg"), inside(&folder, "link.svg"));
    fs::write(&file, "old").unwrap();
    std::os::unix::fs::symlink(&file, &link).unwrap();
    run(&["draw", "1", "-o", &link]).ok();
    assert_eq!(fs::read_to_string(&file).unwrap(), run(&["draw", "1"]).ok());
}

#[test]
fn figures_of_two_braids_hold_both() {
    for (figure, text) in [("gcd-lcm", "both begin with the gcd"), ("conjugacy", "Why two braids")] {
        let svg = run(&["draw", "--figure", figure, "1 1 2", "1 2 2"]).ok();
        assert!(svg.contains(text) && svg.contains("bw=1,2,2"), "{svg}");
        run(&["draw", "--figure", figure, "1 1 2"]).fails(2, "two words");
    }
}

#[test]
fn a_figure_follows_the_surface_and_the_strategy_that_it_is_given() {
    let picture = |flags: &[&str]| run(&[&["draw", "--format", "tikz", "--figure"], flags].concat());
    for figure in ["combed", "combing-steps"] {
        assert_ne!(picture(&[figure, "A34 A23", "--genus", "1"]).ok(), picture(&[figure, "A34 A23"]).ok());
    }
    let tables =
        |strategy| picture(&["coset-tables", "--presentation", "A^2 = B^3 = (AB)^3 = E", "--strategy", strategy]);
    assert_ne!(tables("hlt").ok(), tables("felsch").ok());
    let refused = picture(&["element-orders", "--presentation", "A^2 = E", "--strategy", "hlt"]);
    assert!(refused.code != 0 && refused.err.contains("Leave out --strategy"), "{}", refused.err);
}
