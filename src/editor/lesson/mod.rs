//! Lessons as data: a run of states, each with a caption and perhaps a goal. The format is in `docs/formats.md`.

mod goal;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use super::Document;
pub use goal::{Goal, Question, Verdict};

/// The link's key for the running lesson: the name of a built-in one, or the text of any other.
pub const LESSON: &str = "lesson";
/// The link's key for its step, from 1.
pub const STEP: &str = "lesson-step";
/// The link's key that shows the recorder.
pub const RECORD: &str = "record";
/// Settings that belong to the room rather than to a state: a step neither stores nor changes them.
const AMBIENT: &[&str] = &[LESSON, STEP, RECORD, "frame"];

const FORMAT: &str = "braidscope-lesson";
const VERSION: u64 = 1;
/// Even with every byte escaped, a lesson fits in an address.
const MOST_BYTES: usize = 500_000;
const MOST_STEPS: usize = 200;
/// Over all states, since a short text can stand for a long word.
const MOST_LETTERS: usize = 2_000_000;
pub const LONGEST_TEXT: usize = 2_000;

/// The built-in lessons in the order of the course, under their names in links.
pub const COURSE: &[(&str, &str)] = &[
    ("braids", include_str!("course/braids.json")),
    ("relations", include_str!("course/relations.json")),
    ("delta", include_str!("course/delta.json")),
    ("octahedron", include_str!("course/octahedron.json")),
    ("normal-form", include_str!("course/normal-form.json")),
    ("conjugacy", include_str!("course/conjugacy.json")),
    ("cycling", include_str!("course/cycling.json")),
    ("summit-sets", include_str!("course/summit-sets.json")),
    ("solids", include_str!("course/solids.json")),
    ("combing", include_str!("course/combing.json")),
    ("cosets", include_str!("course/cosets.json")),
    ("closure", include_str!("course/closure.json")),
];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    format: String,
    version: u64,
    pub title: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub about: String,
    /// A link's fragment, whose braid is drawn on the lesson's card.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub cover: String,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Step {
    pub text: String,
    /// A link's fragment.
    pub state: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub task: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub goal: Option<Goal>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub hint: String,
    /// Said once the goal is met.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub moral: String,
}

impl Default for Lesson {
    fn default() -> Lesson {
        let (title, about, cover, steps) = Default::default();
        Lesson { format: FORMAT.into(), version: VERSION, title, about, cover, steps }
    }
}

impl Lesson {
    /// The lesson in a file, which has at least one step; `None` if the file does not mean to be one.
    pub fn from_file(bytes: &[u8]) -> Option<Result<Lesson, String>> {
        super::document::claims_format(bytes, FORMAT).then(|| {
            let text = crate::notation::decode(bytes).map_err(|error| error.message)?;
            Lesson::read(&text)?.with_steps()
        })
    }

    /// Reads and checks a lesson. It may have no steps yet.
    pub fn read(text: &str) -> Result<Lesson, String> {
        if text.len() > MOST_BYTES {
            return Err("A lesson holds at most 500 kB.".into());
        }
        let damaged = |error: serde_json::Error| format!("The lesson is damaged: {error}.");
        // The version comes first, since a newer lesson may have any shape.
        let head: serde_json::Value = serde_json::from_str(text).map_err(damaged)?;
        match head["version"].as_u64() {
            _ if head["format"] != FORMAT => return Err("This is not a Braidscope lesson.".into()),
            Some(1..=VERSION) => {}
            Some(newer @ 1..) => return Err(format!("The lesson has format {newer}, from a newer Braidscope.")),
            _ => return Err("The lesson is damaged: its version is not a positive number.".into()),
        }
        let lesson: Lesson = serde_json::from_str(text).map_err(damaged)?;
        lesson.check().map(|()| lesson)
    }

    /// The lesson that a link's `lesson` names or holds. It has at least one step.
    pub fn named(name: &str) -> Result<Lesson, String> {
        match COURSE.iter().find(|(key, _)| *key == name) {
            Some((_, text)) => Lesson::read(text),
            None if name.trim_start().starts_with('{') => Lesson::read(name)?.with_steps(),
            None => Err("This release has no lesson of that name.".into()),
        }
    }

    fn with_steps(self) -> Result<Lesson, String> {
        if self.steps.is_empty() { Err("The lesson has no steps.".into()) } else { Ok(self) }
    }

    fn check(&self) -> Result<(), String> {
        let too_long = |text: &&String| text.chars().count() > LONGEST_TEXT;
        if self.steps.len() > MOST_STEPS {
            return Err("A lesson has at most 200 steps.".into());
        }
        let texts = self.steps.iter().flat_map(|step| [&step.text, &step.task, &step.hint, &step.moral]);
        if texts.chain([&self.title, &self.about]).any(|text| too_long(&text)) {
            return Err("A title or caption has at most 2,000 characters.".into());
        }
        let mut letters = 0;
        for (number, step) in (1..).zip(&self.steps) {
            let damaged =
                |why: String| format!("Step {number} of the lesson is damaged: {}.", why.trim_end_matches('.'));
            let state = Document::from_link(&step.state).map_err(damaged)?;
            step.goal.as_ref().map_or(Ok(()), |goal| goal.check(&state)).map_err(damaged)?;
            let braids = [Some(&state.braid), state.other.as_ref(), state.pinned.as_ref()];
            letters += braids.into_iter().flatten().map(|braid| braid.word.len()).sum::<usize>();
            if letters > MOST_LETTERS {
                return Err("A lesson's braids have at most 2,000,000 letters in all.".into());
            }
        }
        Ok(())
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn title(&self) -> &str {
        if self.title.trim().is_empty() { "Untitled lesson" } else { &self.title }
    }

    /// The index of the step that a link's `lesson-step` means.
    pub fn index(&self, setting: &str) -> usize {
        setting.parse::<usize>().unwrap_or(1).min(self.steps.len()).saturating_sub(1)
    }

    /// The document at the start of a step, for the lesson that links call `name`.
    pub fn open(&self, name: &str, index: usize, now: &Document) -> Option<Document> {
        let mut document = self.steps.get(index)?.shown(now)?;
        document.view.insert(LESSON.into(), name.into());
        document.view.insert(STEP.into(), (index + 1).to_string());
        document.view.remove(RECORD);
        Some(document)
    }
}

impl Step {
    /// What is on screen, with a caption.
    pub fn record(now: &Document, text: String) -> Step {
        let mut state = now.clone();
        state.view.retain(|key, _| !AMBIENT.contains(&key.as_str()));
        Step { text, state: state.link(), ..Step::default() }
    }

    /// Its state, in the ambient settings of the document on screen.
    pub fn shown(&self, now: &Document) -> Option<Document> {
        let mut document = Document::from_link(&self.state).ok()?;
        for &key in AMBIENT {
            match now.view.get(key) {
                Some(value) => document.view.insert(key.into(), value.clone()),
                None => document.view.remove(key),
            };
        }
        // A projector shows only the chosen panels, so the expanded one must be among them.
        if let Some(panel) = document.view.get("panel").filter(|_| !now.setting("frame").is_empty()).cloned() {
            document.view.insert("show".into(), panel);
        }
        Some(document)
    }
}
