//! Lemma 3.6 as a chart: the combed length of βₘ on a log scale, beside the size of its program and the bound on that.

use std::collections::BTreeMap;

use kurbo::{Point, Rect, Size};
use num_bigint::BigUint;

use super::magnitude::{brought_home, exact, log10, rough};
use crate::figure::chart::{self, DECADE, Series};
use crate::figure::formula::number;
use crate::figure::frame::Frame;
use crate::figure::label::subscript;
use crate::figure::scene::{Anchor, Face, Ink, Label, Scene, Shape};

pub const USUAL_M: usize = 20;
pub const MOST_M: usize = 200;
/// The chart ends at the first of these that holds m.
const SPANS: [usize; 5] = [10, 25, 50, 100, MOST_M];
const SIDE: f64 = 10.0;
const LINES: [(&str, Ink); 3] =
    [("combed length", Ink::Warm), ("bound on the size", Ink::Muted), ("program size", Ink::Accent)];

/// What combing one βₘ gave for its last strand.
#[derive(Clone, Debug, PartialEq)]
pub struct Sample {
    pub length: BigUint,
    pub size: usize,
    pub bound: usize,
}

impl Sample {
    fn values(&self) -> [BigUint; 3] {
        [self.length.clone(), self.bound.into(), self.size.into()]
    }
}

/// The samples so far, by m.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Growth(pub BTreeMap<usize, Sample>);

fn span(m: usize) -> usize {
    SPANS.into_iter().find(|&span| span >= m).unwrap_or(m)
}

impl Growth {
    /// The next braid to comb for the chart around βₘ: that one itself, and then at most 26 from left to right.
    pub fn wanted(&self, m: usize) -> Option<usize> {
        let step = span(m).div_ceil(25);
        [m, 1].into_iter().chain((step..=span(m)).step_by(step)).find(|m| !self.0.contains_key(m))
    }

    pub fn summary(&self, m: usize) -> String {
        let start = format!("β{} has {} letters", subscript(m as i64), number(4 * m + 1));
        self.0.get(&m).map_or(format!("{start}. Combing…"), |Sample { length, size, .. }| {
            format!("{start}. Its combed length is {}, from a program of size {}.", rough(length), number(*size))
        })
    }

    pub fn scene(&self, m: usize, frame: &Frame) -> Scene {
        let chosen = self.0.get(&m);
        let width = frame.size.width.max(280.0);
        let (heading, digits, sentence) = chosen.map_or_else(Default::default, |Sample { length, .. }| {
            (format!("Combed, β{} has this many letters:", subscript(m as i64)), exact(length), brought_home(length))
        });
        let mut text = wrapped(&heading, ' ', width, |text| Label::note(Point::ZERO, text).size(12.0));
        text.extend(wrapped(&digits, ',', width, |text| Label::new(Point::ZERO, text).face(Face::Bold).size(14.0)));
        text.extend(wrapped(&sentence, ' ', width, |text| Label::new(Point::ZERO, text).size(13.0)));
        // Room for the usual lines is kept, so that the chart stays still while the slider moves.
        let foot = 19.0 * text.len().max(if width < 600.0 { 6 } else { 4 }) as f64 + 6.0;
        let size = Size::new(width, frame.size.height.max(foot + 190.0));
        let description = format!("{} {heading} {digits}. {sentence}", self.summary(m));
        let mut scene = Scene::new(size, "Growth of the combed length", description);
        let top = legend(&mut scene, chosen);
        self.chart(&mut scene, m, Rect::new(0.0, top, width, size.height - foot));
        for (row, label) in text.into_iter().enumerate() {
            scene.add(label.anchor(Anchor::Start).at((SIDE, size.height - foot + 14.0 + 19.0 * row as f64)));
        }
        scene
    }

    fn chart(&self, scene: &mut Scene, m: usize, rect: Rect) {
        let span = span(m);
        let height = |value: &BigUint| (log10(value) * DECADE as f64).round() as i64;
        let samples = || self.0.range(..=span).map(|(&m, sample)| (m as i64, sample.values().each_ref().map(height)));
        let series = [0, 1, 2].map(|line| {
            let points = samples().map(|(m, heights)| (m, heights[line])).collect();
            Series { name: "", ink: LINES[line].1, points, dotted: rect.width() > 600.0 || span <= 10 }
        });
        // The scale is set by where the line is heading, so that it does not jump with each sample.
        let last = samples().next_back();
        let top = last.map_or(0, |(m, [length, bound, _])| (length * span as i64 / m).max(bound));
        let Some(plot) = chart::logarithmic(rect, &series, [0, span as i64], top.max(5 * DECADE) / DECADE + 1) else {
            return;
        };
        let (area, x) = (plot.area, plot.at(m as f64, 0.0).x);
        scene.add(Shape::line((x, area.y0), (x, area.y1), Ink::Muted, 1.0).dashed());
        let marks: Vec<_> = samples().filter(|sample| sample.0 == m as i64).flat_map(|sample| sample.1).collect();
        let marks: Vec<_> = marks.into_iter().map(|height| plot.at(m as f64, height as f64)).collect();
        scene.items.extend(plot.items);
        for (centre, (_, ink)) in marks.into_iter().zip(LINES) {
            scene.add(Shape::dots([centre], Ink::Paper, 7.0));
            scene.add(Shape::dots([centre], ink, 5.5));
        }
        scene.add(Label::math((area.x1 + 24.0, area.y1 + 16.0), "m", 13.0).ink(Ink::Muted));
    }
}

/// Names the lines, with their values at m, and returns the height that this takes.
fn legend(scene: &mut Scene, chosen: Option<&Sample>) -> f64 {
    let (mut at, narrow) = (Point::new(SIDE, 11.0), scene.size.width < 640.0);
    for (line, (name, ink)) in LINES.into_iter().enumerate() {
        let value = chosen.map_or(String::new(), |sample| format!(": {}", rough(&sample.values()[line])));
        scene.add(Shape::line(at, at + (14.0, 0.0), ink, 3.0));
        scene.add(Label::new(at + (21.0, 0.0), &format!("{name}{value}")).anchor(Anchor::Start));
        at += if narrow { (0.0, 17.0) } else { (210.0, 0.0) };
    }
    if narrow { at.y - 4.0 } else { 26.0 }
}

/// Lines that fit a scene of this width, broken after the separator.
fn wrapped(text: &str, separator: char, width: f64, label: fn(&str) -> Label) -> Vec<Label> {
    let mut lines: Vec<String> = Vec::new();
    for piece in text.split_inclusive(separator) {
        match lines.last_mut() {
            Some(line) if label(&format!("{line}{piece}")).width() <= width - 2.0 * SIDE => line.push_str(piece),
            _ => lines.push(piece.into()),
        }
    }
    lines.iter().map(|line| label(line.trim_end())).collect()
}
