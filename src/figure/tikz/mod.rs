//! Scenes as TikZ pictures, and braids as pictures of the TikZ braids package.
//! The output is ASCII, and plain pdflatex compiles it with no package but TikZ.

mod text;

use std::fmt::Write;

use kurbo::{BezPath, ParamCurve, PathEl, PathSeg, Point, Rect, Shape as _};

use super::printer::Printer;
use super::scene::{Anchor, Face, Ink, Label, Paint, Scene, Shape};
use super::style::{Direction, Hand, Style, Theme};
use crate::algebra::word::Letter;

/// Big points to a pixel, which gives a picture the size of its SVG.
const UNIT: f64 = 0.75;
/// In big points. TeX's lengths end at about 16,000, and TikZ adds some of them up.
const LONGEST_SIDE: f64 = 7000.0;
/// How far off the picture a path may go before it is cut short, in big points.
const MARGIN: f64 = 500.0;

/// A `tikzpicture` to `\input`. One too large for TeX's lengths is scaled down.
pub fn standalone(scene: &Scene, style: &Style) -> String {
    let unit = UNIT.min(LONGEST_SIDE / scene.size.max_side());
    let page = (scene.size * unit).to_rect();
    let mut tikz = Writer { out: String::new(), style, colours: Vec::new(), unit, page };
    if style.theme == Theme::Dark {
        tikz.shape(&Shape::filled(scene.size.to_rect(), Ink::Paper));
    }
    tikz.print(&scene.items, style);

    let title = scene.title.replace(|c: char| !c.is_ascii_graphic() || c == '^', " ");
    let mut out = format!("% {}, drawn by Braidscope.\n", title.trim());
    out.push_str("% Needs \\usepackage{tikz}. To resize it: \\resizebox{\\linewidth}{!}{\\input{FILE}}\n");
    out.push_str("\\begin{tikzpicture}[x=1bp, y=-1bp, line cap=round, line join=round,\n");
    out.push_str("  every node/.style={inner sep=0, outer sep=0, font=\\normalfont\\fontsize{10}{12}\\selectfont}]\n");
    for (index, &colour) in tikz.colours.iter().enumerate() {
        define(&mut out, &format!("ink{index}"), colour);
    }
    let _ = writeln!(out, "\\clip (0,0) rectangle ({},{});", number(page.x1), number(page.y1));
    out + &tikz.out + "\\end{tikzpicture}%\n"
}

/// A braid for the TikZ braids package. The crossings of one of the `rows` share no strand, and
/// `colours` gives each strand's `Ink::Strand` by its position at the top.
pub fn pic(strands: usize, rows: &[Vec<Letter>], colours: &[usize], style: &Style) -> String {
    let mut out = String::from("% Drawn by Braidscope. Needs \\usepackage{tikz} and \\usetikzlibrary{braids}.\n");
    out.push_str("% The package's s_i takes strand i over strand i+1, so each sigma_i is written ");
    out.push_str(if style.hand == Hand::Right { "s_i^{-1}" } else { "s_i" });
    out.push_str(".\n\\begin{tikzpicture}\n");
    for strand in 0..strands {
        let ink = Ink::Strand(colours.get(strand).copied().unwrap_or(strand));
        define(&mut out, &format!("strand{}", strand + 1), style.colour(ink));
    }
    let gap = number(0.12 * style.strand_width.max(1.0));
    let pitch = |count: usize| number((LONGEST_SIDE / count as f64).min(20.0));
    let _ = writeln!(out, "\\pic[\n  braid/number of strands={strands},");
    let _ =
        writeln!(out, "  braid/width={}bp, braid/height=-{}bp, braid/gap={gap},", pitch(strands), pitch(rows.len()));
    for strand in 1..=strands {
        let _ = writeln!(out, "  braid/strand {strand}/.style={{draw=strand{strand}}},");
    }
    out.push_str(match style.direction {
        Direction::Down => "",
        Direction::Up => "  rotate=180,\n",
        Direction::Right => "  rotate=90,\n",
        Direction::Left => "  rotate=-90,\n",
    });
    let _ = write!(out, "  line width={}bp, line cap=round\n] {{braid={{", number(2.0 * style.strand_width));
    let inverted = |letter: Letter| (letter > 0) == (style.hand == Hand::Right);
    let crossing = |letter: &Letter| format!("s_{{{}}}{}", letter.abs(), if inverted(*letter) { "^{-1}" } else { "" });
    for (index, row) in rows.iter().enumerate() {
        out.push_str(if index % 6 == 0 { "\n  " } else { " " });
        // The package writes a row without crossings as 1.
        out += &if row.is_empty() { "1".into() } else { row.iter().map(crossing).collect::<Vec<_>>().join("-") };
    }
    out + if rows.is_empty() { "1" } else { "\n" } + "}};\n\\end{tikzpicture}%\n"
}

fn define(out: &mut String, name: &str, colour: u32) {
    let _ = writeln!(out, "\\definecolor{{{name}}}{{HTML}}{{{colour:06X}}}");
}

/// To two decimal places, with no trailing zeros.
fn number(value: f64) -> String {
    let hundredths = (value * 100.0).round() as i64;
    let (sign, size) = (if hundredths < 0 { "-" } else { "" }, hundredths.unsigned_abs());
    format!("{sign}{}.{:02}", size / 100, size % 100).trim_end_matches('0').trim_end_matches('.').into()
}

/// Writing to a `String` cannot fail, which is why the results of `write!` are dropped.
struct Writer<'a> {
    out: String,
    style: &'a Style,
    /// Those used so far; each is named after its place here.
    colours: Vec<u32>,
    unit: f64,
    page: Rect,
}

impl Printer for Writer<'_> {
    fn shape(&mut self, shape: &Shape) {
        let path = kurbo::Affine::scale(self.unit) * &shape.path;
        if path.is_empty() || !path.is_finite() || !path.control_box().overlaps(self.page.inflate(50.0, 50.0)) {
            return;
        }
        let mut options = Vec::from_iter(shape.fill.map(|fill| self.paint("fill", fill)));
        if let Some(stroke) = shape.stroke {
            options.push(self.paint("draw", stroke.paint));
            options.push(format!("line width={}bp", number(stroke.width * self.unit)));
            if stroke.dashed {
                let dash = number((2.0 + 2.0 * stroke.width) * self.unit);
                options.push(format!("dash pattern=on {dash}bp off {dash}bp"));
            }
        }
        let _ = write!(self.out, "\\path[{}]", options.join(", "));
        self.path(&path);
        self.out.push_str(";\n");
    }

    fn label(&mut self, label: &Label) {
        // The same baseline as in the SVG.
        let at = Point::new(label.at.x * self.unit, (label.at.y + 0.36 * label.size) * self.unit);
        if !self.reach().contains(at) {
            return;
        }
        let anchor = match label.anchor {
            Anchor::Start => "base west",
            Anchor::Middle => "base",
            Anchor::End => "base east",
        };
        let font = match label.face {
            Face::Sans => "\\sffamily ",
            Face::Bold => "\\sffamily\\bfseries\\boldmath ",
            Face::Math => "\\rmfamily ",
        };
        // Computer Modern comes in a few sizes only, so one size is scaled.
        let (ink, scale) = (self.paint("text", label.ink.into()), number(label.size * self.unit / 10.0));
        self.point(&format!("\\node[anchor={anchor}, {ink}, scale={scale}] at "), at);
        // \boldmath acts again after its group, which must not be the node's own.
        let _ = writeln!(self.out, " {{{{{font}{}}}}};", text::line(&label.runs, label.face));
    }
}

impl Writer<'_> {
    fn path(&mut self, path: &BezPath) {
        let (mut start, mut at) = (Point::ZERO, Point::ZERO);
        for (index, &element) in path.elements().iter().enumerate() {
            // TeX reads a line at a time, into a buffer of fixed size.
            if index % 4 == 3 {
                self.out.push_str("\n ");
            }
            match element {
                PathEl::MoveTo(to) => {
                    start = to;
                    self.point(" ", to);
                }
                PathEl::LineTo(to) => self.segment(kurbo::Line::new(at, to).into()),
                PathEl::QuadTo(a, to) => self.segment(kurbo::QuadBez::new(at, a, to).into()),
                PathEl::CurveTo(a, b, to) => self.segment(kurbo::CubicBez::new(at, a, b, to).into()),
                PathEl::ClosePath => {
                    if ![at, start].iter().all(|&end| self.reach().contains(end)) {
                        self.segment(kurbo::Line::new(at, start).into());
                    }
                    self.out.push_str(" -- cycle");
                }
            }
            at = element.end_point().unwrap_or(start);
        }
    }

    fn reach(&self) -> Rect {
        self.page.inflate(MARGIN, MARGIN)
    }

    /// A zoomed figure reaches far beyond TeX's lengths, so what is out of sight is drawn along the margin.
    fn segment(&mut self, segment: PathSeg) {
        let bounds = segment.bounding_box();
        if self.reach().contains_rect(bounds) && !matches!(segment, PathSeg::Line(_)) {
            let curve = segment.to_cubic();
            let [a, b] = [curve.p1, curve.p2].map(|point| format!("({},{})", number(point.x), number(point.y)));
            self.point(&format!(" .. controls {a} and {b} .. "), curve.p3);
        } else if self.reach().contains_rect(bounds) || !bounds.overlaps(self.page.inflate(50.0, 50.0)) {
            self.point(" -- ", segment.end());
        } else {
            self.segment(segment.subsegment(0.0..0.5));
            self.segment(segment.subsegment(0.5..1.0));
        }
    }

    fn point(&mut self, before: &str, point: Point) {
        let Rect { x0, y0, x1, y1 } = self.reach();
        let _ = write!(self.out, "{before}({},{})", number(point.x.clamp(x0, x1)), number(point.y.clamp(y0, y1)));
    }

    fn paint(&mut self, key: &str, paint: Paint) -> String {
        let colour = self.style.colour(paint.ink);
        let index = self.colours.iter().position(|&known| known == colour).unwrap_or_else(|| {
            self.colours.push(colour);
            self.colours.len() - 1
        });
        let opacity =
            if paint.opacity < 1.0 { format!(", {key} opacity={}", number(paint.opacity)) } else { "".into() };
        format!("{key}=ink{index}{opacity}")
    }
}
