//! The shelf over a storage in memory.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use super::*;

const FILE: &str = include_str!("../../../tests/fixtures/shelf-1.json");
const ENTRY: &str = include_str!("../../../tests/fixtures/shelf-entry-1.json");

#[derive(Default)]
pub struct Memory {
    items: RefCell<BTreeMap<String, String>>,
    full: Cell<bool>,
    ids: Cell<u32>,
}

impl Storage for Memory {
    fn keys(&self) -> Vec<String> {
        self.items.borrow().keys().cloned().collect()
    }
    fn get(&self, key: &str) -> Option<String> {
        self.items.borrow().get(key).cloned()
    }
    fn set(&self, key: &str, value: &str) -> bool {
        (!self.full.get()).then(|| self.items.borrow_mut().insert(key.into(), value.into())).is_some()
    }
    fn remove(&self, key: &str) {
        self.items.borrow_mut().remove(key);
    }
    fn fresh_id(&self) -> String {
        format!("{:06}", self.ids.replace(self.ids.get() + 1))
    }
}

fn names(shelf: &Shelf) -> Vec<String> {
    shelf.readable().into_iter().map(|saved| saved.name).collect()
}

#[test]
fn a_file_of_version_1_loads_in_any_encoding_and_is_written_back() {
    let windows = format!("\u{FEFF}{}", FILE.replace('\n', "\r\n"));
    let wide = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<_>>();
    for bytes in [FILE.into(), windows.clone().into(), wide(&windows, u16::to_le_bytes), wide(FILE, u16::to_be_bytes)] {
        let memory = Memory::default();
        assert_eq!(Shelf(&memory).load(&bytes).unwrap(), "Added 2 braids of 2.");
        assert_eq!(Shelf(&memory).file(), FILE);
    }
}

#[test]
fn loading_merges_once_and_overwrites_nothing() {
    let memory = Memory::default();
    let (shelf, mine) = (Shelf(&memory), Document::new(5, vec![4].into()));
    shelf.save("Figure eight", &mine).unwrap();
    shelf.load(FILE.as_bytes()).unwrap();
    assert_eq!(shelf.load(FILE.as_bytes()).unwrap(), "Added 0 braids of 2. The shelf had 2 already.");
    assert_eq!(names(&shelf)[1..], ["Figure eight (2)", "Figure eight"]);
    assert_eq!(shelf.readable()[2].document().unwrap(), mine);
}

#[test]
fn no_cut_of_a_file_changes_the_shelf() {
    let memory = Memory::default();
    for end in 0..FILE.trim_end().len() {
        assert!(Shelf(&memory).load(&FILE.as_bytes()[..end]).unwrap_err().ends_with("unchanged."));
    }
    assert!(memory.keys().is_empty());
}

#[test]
fn unreadable_entries_and_a_full_storage_lose_nothing() {
    let memory = Memory::default();
    for (id, text) in [("a", "{oops"), ("b", r#"{"version":2}"#), ("c", ENTRY)] {
        memory.set(&format!("{PREFIX}{id}"), text);
    }
    let (shelf, before) = (Shelf(&memory), memory.items.borrow().clone());
    let entries = shelf.entries();
    assert!(shelf.rename(&entries[1].key, "x").unwrap_err().contains("newer"));
    assert!(shelf.file().contains("{oops") && shelf.file().contains(r#"{"version":2}"#));
    shelf.put_back(&shelf.remove(&entries[2].key).unwrap()).unwrap();
    memory.full.set(true);
    assert!(shelf.rename(&entries[0].key, "x").unwrap_err().contains("full"));
    assert!(shelf.load(FILE.as_bytes()).unwrap_err().contains("Left in the file: 2"));
    assert_eq!((names(&shelf), &*memory.items.borrow()), (vec!["Trefoil".into()], &before));
}
