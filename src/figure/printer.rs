//! The walk through a scene that the writers of TikZ and PNG share.

use super::scene::{Item, Label, Part, Shape};
use super::style::Style;

pub trait Printer {
    fn shape(&mut self, shape: &Shape);

    fn label(&mut self, label: &Label);

    /// Prints back to front. Hints are for the page alone.
    fn print(&mut self, items: &[Item], style: &Style) {
        for item in items {
            match item {
                Item::Shape(shape) => self.shape(&style.dressed(shape)),
                Item::Label(label) => self.label(label),
                Item::Part(part) if part.tag.kind == Part::HINT => {}
                Item::Part(part) => self.print(&part.items, style),
            }
        }
    }
}
