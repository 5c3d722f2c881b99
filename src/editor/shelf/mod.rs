//! Documents kept under names, and the file that carries them. The formats are in `docs/formats.md`.
//! Each entry has a storage key of its own and nothing is cached, so tabs that share a storage lose nothing.

use kurbo::Size;
use serde_json::{Value, json};

use super::{Braid, Document};
use crate::figure::scene::Scene;
use crate::figure::thumbnail;
use crate::notation;

const PREFIX: &str = "braidscope.1.shelf.";
const FORMAT: &str = "braidscope-shelf";
/// The newest file, and the newest entry, that this release reads.
const VERSION: u64 = 1;
const MAX_ENTRIES: usize = 1000;
const MAX_NAME: usize = 120;
/// Several times what a browser will store.
const MAX_FILE: usize = 32 << 20;
/// The letters that a thumbnail has room for.
const DRAWN: usize = 12;

const FULL: &str =
    "The browser’s storage is full or closed to writing. Save the shelf to a file, then remove some braids.";

/// Text under keys, which others may change between any two calls.
pub trait Storage {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// False if there is no room, in which case the old value stays.
    fn set(&self, key: &str, value: &str) -> bool;
    fn remove(&self, key: &str);
    /// A text that no tab has had before, and that sorts after the earlier ones.
    fn fresh_id(&self) -> String;
}

/// What is stored under one key.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub key: String,
    text: String,
    /// Or why it cannot be read. Such an entry is kept as it is.
    pub saved: Result<Saved, String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Saved {
    pub name: String,
    /// The group and the length of the word.
    pub summary: String,
    link: String,
    /// The first letters. A short link may stand for a million, so the whole document is not held.
    start: Braid,
}

impl Saved {
    fn read(entry: &Value) -> Result<Saved, String> {
        check_version(entry)?;
        let name = entry["name"].as_str().filter(|name| (1..=2 * MAX_NAME).contains(&name.trim().chars().count()));
        let name = name.ok_or("It is damaged: its name is missing or too long.")?.trim().to_owned();
        let link = entry["link"].as_str().ok_or(format!("“{name}” is damaged: it has no link."))?.to_owned();
        let broken = |why: String| format!("“{name}” cannot be read: {}.", why.trim_end_matches('.'));
        let braid = Document::from_link(&link).map_err(broken)?.braid;
        let summary = format!("{} · {}", notation::group::name(&braid.group), count(braid.word.len(), "letter"));
        let start = braid.with_word(braid.word.iter().copied().take(DRAWN).collect());
        Ok(Saved { name, summary, link, start })
    }

    pub fn document(&self) -> Result<Document, String> {
        Document::from_link(&self.link)
    }

    pub fn thumbnail(&self) -> Scene {
        let (Braid { group, word, colours }, size) = (&self.start, Size::new(64.0, 72.0));
        let items = thumbnail::factors(group, &[&word[..]], colours, size.to_rect()).items;
        Scene { size, title: self.summary.clone(), description: String::new(), items }
    }
}

fn check_version(value: &Value) -> Result<(), String> {
    match value["version"].as_u64() {
        Some(1..=VERSION) => Ok(()),
        Some(newer @ 1..) => Err(format!("It has format {newer}, from a newer Braidscope.")),
        _ => Err("It is damaged.".into()),
    }
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// A text that is not JSON becomes a string, so that a file can still carry it.
fn value_of(text: &str) -> Value {
    serde_json::from_str(text).unwrap_or_else(|_| text.into())
}

fn checked_name(name: &str) -> Result<&str, String> {
    match name.trim().chars().count() {
        0 => Err("Give the braid a name.".into()),
        1..=MAX_NAME => Ok(name.trim()),
        _ => Err(format!("A name has at most {MAX_NAME} characters.")),
    }
}

/// Whether a file says that it is a shelf, however damaged the rest is.
pub fn is_file(bytes: &[u8]) -> bool {
    super::document::claims_format(bytes, FORMAT)
}

fn read_file(bytes: &[u8]) -> Result<Vec<Value>, String> {
    if bytes.len() > MAX_FILE {
        return Err("It is larger than the limit of 32 MB for a shelf.".into());
    }
    if !is_file(bytes) {
        return Err("It is not a shelf file.".into());
    }
    let text = notation::decode(bytes).map_err(|error| error.message)?;
    let damaged = |error: serde_json::Error| format!("It is damaged or cut short, at line {}.", error.line());
    let mut file: Value = serde_json::from_str(&text).map_err(damaged)?;
    if file["format"] != FORMAT {
        return Err("It is not a shelf file.".into());
    }
    check_version(&file)?;
    match file["braids"].take() {
        Value::Array(braids) if braids.len() <= MAX_ENTRIES => Ok(braids),
        Value::Array(_) => Err("It holds more braids than the limit of 1,000.".into()),
        _ => Err("It is damaged: it has no list of braids.".into()),
    }
}

/// Each change answers with a sentence for the user, on what was done or why not.
pub struct Shelf<'a>(pub &'a dyn Storage);

impl Shelf<'_> {
    fn keys(&self) -> Vec<String> {
        let mut keys = self.0.keys();
        keys.retain(|key| key.starts_with(PREFIX));
        keys.sort_unstable();
        keys
    }

    fn entry(&self, key: String) -> Option<Entry> {
        let text = self.0.get(&key)?;
        Some(Entry { saved: Saved::read(&value_of(&text)), key, text })
    }

    /// The newest first.
    pub fn entries(&self) -> Vec<Entry> {
        self.keys().into_iter().rev().filter_map(|key| self.entry(key)).collect()
    }

    fn readable(&self) -> Vec<Saved> {
        self.entries().into_iter().filter_map(|entry| entry.saved.ok()).collect()
    }

    fn write(&self, key: &str, text: &str) -> Result<(), String> {
        if self.0.set(key, text) { Ok(()) } else { Err(FULL.into()) }
    }

    fn insert(&self, key: &str, text: &str) -> Result<(), String> {
        if self.keys().len() >= MAX_ENTRIES {
            return Err("The shelf is at its limit of 1,000 braids. Save it to a file, then remove some.".into());
        }
        self.write(key, text)
    }

    /// Adds an entry under its name, or else "name (2)" and so on. `None` if the shelf has it already.
    fn add(&self, present: &mut Vec<Saved>, mut entry: Value, mut saved: Saved) -> Result<Option<String>, String> {
        let stem = saved.name.clone();
        let namesakes: Vec<_> = present.iter().filter(|other| other.name.starts_with(&stem)).collect();
        for number in 2.. {
            match namesakes.iter().find(|other| other.name == saved.name) {
                Some(other) if other.link == saved.link => return Ok(None),
                Some(_) => saved.name = format!("{stem} ({number})"),
                None => break,
            }
        }
        let name = saved.name.clone();
        entry["name"] = name.as_str().into();
        self.insert(&format!("{PREFIX}{}", self.0.fresh_id()), &entry.to_string())?;
        present.push(saved);
        Ok(Some(name))
    }

    pub fn save(&self, name: &str, document: &Document) -> Result<String, String> {
        let name = checked_name(name)?;
        let entry = json!({"version": VERSION, "name": name, "link": document.link()});
        let saved = Saved::read(&entry)?;
        Ok(match self.add(&mut self.readable(), entry, saved).map_err(|why| format!("Not saved. {why}"))? {
            None => format!("“{name}” is on the shelf already."),
            Some(given) if given == name => format!("Saved “{name}”."),
            Some(given) => format!("Saved as “{given}”, since “{name}” is taken."),
        })
    }

    pub fn rename(&self, key: &str, name: &str) -> Result<String, String> {
        let name = checked_name(name)?;
        let entry = self.entry(key.into()).ok_or("That braid was removed in another tab.")?;
        if entry.saved?.name != name && self.readable().iter().any(|other| other.name == name) {
            return Err(format!("Another braid is named “{name}”."));
        }
        let mut value = value_of(&entry.text);
        value["name"] = name.into();
        self.write(key, &value.to_string()).map_err(|why| format!("Not renamed. {why}"))?;
        Ok(format!("Renamed to “{name}”."))
    }

    /// Takes an entry off the shelf, and hands it over for [`put_back`](Shelf::put_back).
    pub fn remove(&self, key: &str) -> Option<Entry> {
        self.entry(key.into()).inspect(|_| self.0.remove(key))
    }

    pub fn put_back(&self, entry: &Entry) -> Result<String, String> {
        self.insert(&entry.key, &entry.text).map_err(|why| format!("Not put back. {why}"))?;
        Ok("It is back on the shelf.".into())
    }

    /// The whole shelf, oldest first and one entry a line, with those that this release cannot read.
    pub fn file(&self) -> String {
        let line = |key: &String| Some(format!("\n  {}", value_of(&self.0.get(key)?)));
        let lines: Vec<_> = self.keys().iter().filter_map(line).collect();
        format!("{{\"format\": \"{FORMAT}\", \"version\": {VERSION}, \"braids\": [{}\n]}}\n", lines.join(","))
    }

    /// Adds what a file has and the shelf lacks. It is an error if anything was left out; the rest is still added.
    pub fn load(&self, bytes: &[u8]) -> Result<String, String> {
        let entries = read_file(bytes).map_err(|why| format!("{why} The shelf is unchanged."))?;
        let (total, mut present) = (entries.len(), self.readable());
        let (mut added, mut known, mut faults) = (0, 0, Vec::new());
        for (index, entry) in entries.into_iter().enumerate() {
            match Saved::read(&entry).and_then(|saved| self.add(&mut present, entry, saved)) {
                Ok(Some(_)) => added += 1,
                Ok(None) => known += 1,
                Err(why) => faults.push((index + 1, why)),
            }
        }
        let known = if known == 0 { String::new() } else { format!(" The shelf had {known} already.") };
        let done = format!("Added {} of {total}.{known}", count(added, "braid"));
        match faults.first() {
            None => Ok(done),
            Some((place, why)) => Err(format!("{done} Left in the file: {}, from entry {place}. {why}", faults.len())),
        }
    }
}

#[cfg(test)]
pub(super) mod tests;
