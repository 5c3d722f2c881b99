//! Scenes as PNG, painted by tiny-skia. Text is set in the machine's fonts, each character in the first that has it.

use std::collections::HashMap;

use fontdb::{Database, Family, ID, Query, Weight};
use kurbo::{Affine, BezPath, PathEl};
use tiny_skia::{Color, FillRule, LineCap, LineJoin, PathBuilder, Pixmap, StrokeDash, Transform};

use super::failure::{Outcome, warn};
use crate::figure::printer::Printer;
use crate::figure::raster;
use crate::figure::scene::{Anchor, Face, Ink, Label, Paint, Scene, Shape};
use crate::figure::style::Style;
use crate::query::Error;

const SANS: [&str; 7] =
    ["Segoe UI", "Helvetica Neue", "DejaVu Sans", "Noto Sans", "Liberation Sans", "Arial", "FreeSans"];
const MATH: [&str; 6] =
    ["STIX Two Text", "Cambria", "DejaVu Serif", "Noto Serif", "Liberation Serif", "Times New Roman"];

pub fn encode(scene: &Scene, style: &Style, scale: f64) -> Outcome<Vec<u8>> {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    let (pixmap, warning) = paint(scene, style, scale, fonts)?;
    warning.iter().for_each(|warning| warn(warning));
    Ok(pixmap.encode_png().map_err(|cause| Error::new(format!("Cannot encode the PNG: {cause}.")))?)
}

/// The picture, and a warning if some of its text is missing.
fn paint(scene: &Scene, style: &Style, scale: f64, fonts: Database) -> Outcome<(Pixmap, Option<String>)> {
    let [width, height] = raster::pixels(scene.size, scale).map_err(Error::new)?;
    let pixmap = Pixmap::new(width, height).ok_or_else(|| Error::new("There is no room for a PNG of this size."))?;
    let mut painter =
        Painter { pixmap, style, scale: scale as f32, fonts, glyphs: HashMap::new(), missing: Vec::new() };
    painter.pixmap.fill(painter.colour(Ink::Paper.into()));
    painter.print(&scene.items, style);
    let warning = (!painter.missing.is_empty()).then(|| {
        let what = match painter.fonts.is_empty() {
            true => "No font is installed, so the PNG has no text".into(),
            false => format!("No installed font has {}, which the PNG leaves out", String::from_iter(&painter.missing)),
        };
        format!("{what}. Install a font such as DejaVu, or write SVG or TikZ.")
    });
    Ok((painter.pixmap, warning))
}

/// In ems, with y downward.
#[derive(Clone, Default)]
struct Glyph {
    outline: BezPath,
    advance: f64,
}

impl Glyph {
    fn read(data: &[u8], index: u32, character: char) -> Option<Glyph> {
        let font = ttf_parser::Face::parse(data, index).ok()?;
        let (id, em, mut glyph) = (font.glyph_index(character)?, f64::from(font.units_per_em()), Glyph::default());
        // An emoji font has pictures in place of outlines.
        if font.outline_glyph(id, &mut glyph).is_none() && character != ' ' {
            return None;
        }
        let outline = Affine::scale_non_uniform(1.0 / em, -1.0 / em) * glyph.outline;
        Some(Glyph { outline, advance: f64::from(font.glyph_hor_advance(id)?) / em })
    }
}

impl ttf_parser::OutlineBuilder for Glyph {
    fn move_to(&mut self, x: f32, y: f32) {
        self.outline.move_to(point(x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.outline.line_to(point(x, y));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.outline.quad_to(point(x1, y1), point(x, y));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.outline.curve_to(point(x1, y1), point(x2, y2), point(x, y));
    }

    fn close(&mut self) {
        self.outline.close_path();
    }
}

fn point(x: f32, y: f32) -> (f64, f64) {
    (x.into(), y.into())
}

struct Painter<'a> {
    pixmap: Pixmap,
    style: &'a Style,
    scale: f32,
    fonts: Database,
    glyphs: HashMap<(char, u8), Glyph>,
    missing: Vec<char>,
}

impl Printer for Painter<'_> {
    fn shape(&mut self, shape: &Shape) {
        let mut path = PathBuilder::new();
        for element in shape.path.elements() {
            match *element {
                PathEl::MoveTo(a) => path.move_to(a.x as f32, a.y as f32),
                PathEl::LineTo(a) => path.line_to(a.x as f32, a.y as f32),
                PathEl::QuadTo(a, b) => path.quad_to(a.x as f32, a.y as f32, b.x as f32, b.y as f32),
                PathEl::CurveTo(a, b, c) => {
                    path.cubic_to(a.x as f32, a.y as f32, b.x as f32, b.y as f32, c.x as f32, c.y as f32);
                }
                PathEl::ClosePath => path.close(),
            }
        }
        let (Some(path), zoom) = (path.finish(), Transform::from_scale(self.scale, self.scale)) else { return };
        if let Some(fill) = shape.fill {
            self.pixmap.fill_path(&path, &self.brush(fill), FillRule::Winding, zoom, None);
        }
        if let Some(stroke) = shape.stroke.filter(|stroke| stroke.width > 0.0) {
            let width = stroke.width as f32;
            let dash = stroke.dashed.then(|| StrokeDash::new(vec![2.0 + 2.0 * width; 2], 0.0)).flatten();
            let (line_cap, line_join) = (LineCap::Round, LineJoin::Round);
            let pen = tiny_skia::Stroke { width, dash, line_cap, line_join, ..Default::default() };
            self.pixmap.stroke_path(&path, &self.brush(stroke.paint), &pen, zoom, None);
        }
    }

    fn label(&mut self, label: &Label) {
        let (mut line, mut width) = (BezPath::new(), 0.0);
        for run in &label.runs {
            for character in run.text.chars() {
                let glyph = self.glyph(if character.is_whitespace() { ' ' } else { character }, label.face);
                line.extend(
                    Affine::scale(run.script.scale()).then_translate((width, run.script.drop()).into())
                        * &glyph.outline,
                );
                width += glyph.advance * run.script.scale();
            }
        }
        let left = match label.anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => -width / 2.0,
            Anchor::End => -width,
        };
        // The same baseline as in the SVG.
        let place = Affine::translate((left, 0.36)).then_scale(label.size).then_translate(label.at.to_vec2());
        self.shape(&Shape::filled(place * line, label.ink));
    }
}

impl Painter<'_> {
    fn colour(&self, paint: Paint) -> Color {
        let [_, red, green, blue] = self.style.colour(paint.ink).to_be_bytes();
        Color::from_rgba8(red, green, blue, (paint.opacity * 255.0).round() as u8)
    }

    fn brush(&self, paint: Paint) -> tiny_skia::Paint<'static> {
        tiny_skia::Paint { shader: tiny_skia::Shader::SolidColor(self.colour(paint)), ..Default::default() }
    }

    fn glyph(&mut self, character: char, face: Face) -> &Glyph {
        self.glyphs.entry((character, face as u8)).or_insert_with(|| {
            let weight = if face == Face::Bold { Weight::BOLD } else { Weight::NORMAL };
            let names = MATH.iter().filter(|_| face == Face::Math).chain(&SANS);
            let named =
                |name: &&str| self.fonts.query(&Query { families: &[Family::Name(name)], weight, ..Query::default() });
            let upright =
                self.fonts.faces().filter(|font| font.style == fontdb::Style::Normal && font.weight == weight);
            let others = upright.chain(self.fonts.faces()).map(|font| font.id);
            let read = |id: ID| self.fonts.with_face_data(id, |data, index| Glyph::read(data, index, character))?;
            names.filter_map(named).chain(others).find_map(read).unwrap_or_else(|| {
                self.missing.push(character);
                Glyph { advance: 0.6, ..Glyph::default() }
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_painted_or_its_absence_is_told() {
        let mut scene = Scene::new((60.0, 20.0).into(), "", "");
        scene.add(Label::math((30.0, 10.0), "Δσ₁", 14.0));
        let inked = |pixmap: &Pixmap| pixmap.pixels().iter().filter(|pixel| pixel.red() < 128).count();
        let mut fonts = Database::new();
        let (blank, warning) = paint(&scene, &Style::default(), 2.0, fonts.clone()).unwrap();
        assert!(inked(&blank) == 0 && warning.unwrap().starts_with("No font is installed"));
        fonts.load_system_fonts();
        let (written, warning) = paint(&scene, &Style::default(), 2.0, fonts).unwrap();
        assert!(inked(&written) > 100 && warning.is_none());
    }
}
