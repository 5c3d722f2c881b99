//! Requests or replies that cross to the other thread as one message, since a message costs more than a small query.
//!
//! Strings cross far faster than objects do. So a message is an array of strings: each item's text, or null, and then
//! the items themselves in JSON. A text stays on the JavaScript side until its reader wants it.

use js_sys::Array;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::to_json;

pub struct Bundle<T> {
    items: Vec<T>,
    texts: Array,
}

impl<T> Default for Bundle<T> {
    fn default() -> Self {
        Bundle { items: Vec::new(), texts: Array::new() }
    }
}

impl<T: Serialize + DeserializeOwned> Bundle<T> {
    pub fn len(&self) -> usize {
        self.items.len()
    }

    pub fn push(&mut self, item: T, text: &JsValue) {
        self.items.push(item);
        self.texts.push(text);
    }

    /// Empties the bundle into a message, unless it is empty already.
    pub fn take(&mut self) -> Option<Array> {
        (!self.items.is_empty()).then(|| {
            let Bundle { items, texts } = std::mem::take(self);
            texts.push(&to_json(&items).into());
            texts
        })
    }

    /// The items of a message, with their texts. Any other message has none.
    pub fn open(message: JsValue) -> impl Iterator<Item = (T, JsValue)> {
        let texts: Array = message.dyn_into().unwrap_or_default();
        let json = texts.pop().as_string().unwrap_or_default();
        serde_json::from_str::<Vec<T>>(&json).unwrap_or_default().into_iter().zip(texts)
    }
}
