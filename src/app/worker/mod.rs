//! Searches run in a worker, which shares its time between them and reports as they go.

pub mod client;
pub mod host;

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::rest;
use crate::query::{Error, Progress, Status};

/// Starts the worker, whose code is in the second module. Until then the page's messages gather in `early`.
#[wasm_bindgen]
pub async fn start_worker(early: js_sys::Array) -> Result<(), JsValue> {
    (rest::load().await?.serve)(early.to_vec())
}

/// From the page to the worker.
#[derive(Serialize, Deserialize)]
struct Request {
    id: u32,
    command: Command,
}

#[derive(Serialize, Deserialize)]
enum Command {
    /// The query is JSON text, so that it is read exactly as `batch` reads it.
    Start {
        query: String,
        wanted: Wanted,
    },
    RaiseLimit(usize),
    Cancel,
}

/// What the asker wants to hear.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Wanted {
    /// The last answer, however long.
    Whole,
    /// The last answer, unless reading it would freeze the page.
    Drawable,
    /// The same, and partial answers before it.
    Streamed,
}

/// From the worker to the page.
#[derive(Serialize, Deserialize)]
pub struct Reply {
    id: u32,
    pub status: Status,
    pub progress: Option<Progress>,
    /// JSON text, which crosses far faster than objects do; null if there is none yet. Only the asker knows its type.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub answer: JsValue,
    pub error: Option<Error>,
}

impl Reply {
    fn failure(id: u32, error: Error) -> Reply {
        Reply { id, status: Status::Done, progress: None, answer: JsValue::NULL, error: Some(error) }
    }

    /// What `batch` would have printed.
    pub fn into_line(self) -> JsValue {
        #[derive(Serialize)]
        struct Failure {
            error: Error,
        }
        self.error.map_or(self.answer, |error| to_json(&Failure { error }).into())
    }
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}
