//! Searches run in a worker, which shares its time between them and reports as they go.

mod bundle;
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
    /// Its text is the query in JSON, so that it is read exactly as `batch` reads it.
    Start(Wanted),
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

/// From the worker to the page. Its text is the answer in JSON, if there is one yet; only the asker knows its type.
#[derive(Serialize, Deserialize)]
pub struct Reply {
    id: u32,
    pub status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub progress: Option<Progress>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Error>,
}

impl Reply {
    fn failure(id: u32, error: Error) -> Reply {
        Reply { id, status: Status::Done, progress: None, error: Some(error) }
    }

    /// What `batch` would have printed.
    pub fn into_line(self, answer: JsValue) -> JsValue {
        #[derive(Serialize)]
        struct Failure {
            error: Error,
        }
        self.error.map_or(answer, |error| to_json(&Failure { error }).into())
    }
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}
