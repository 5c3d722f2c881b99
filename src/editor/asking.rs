//! Any op as a question about the document: its subject comes from there, and its options from a few choices.

use std::collections::BTreeMap;

use super::Document;
use super::presented::Presented;
use super::pure::Pure;
use crate::query::{Op, Query};

/// A field's name, and the values on offer as JSON. The first is the default, and is left out of the query.
type Field = (&'static str, &'static [&'static str]);

pub struct Question {
    op: Op,
    pub about: &'static str,
    pub fields: &'static [Field],
    /// An example of the fields that have to be typed.
    pub further: &'static str,
}

const STRUCTURE: Field = ("structure", &[r#""classical""#, r#""dual""#]);
const STEPS: Field = flag("steps");
const LIMIT: &str = r#""limit": 1000"#;

const fn flag(name: &'static str) -> Field {
    (name, &["false", "true"])
}

const fn question(op: Op, about: &'static str, fields: &'static [Field], further: &'static str) -> Question {
    Question { op, about, fields, further }
}

#[rustfmt::skip]
pub const QUESTIONS: &[Question] = &[
    question(Op::NormalForm, "The canonical form of the braid.", &[STRUCTURE, ("side", &[r#""left""#, r#""right""#]), flag("sets"), flag("short")], ""),
    question(Op::Parse, "The letters of the braid.", &[], ""),
    question(Op::Equal, "Whether A and B, of the Conjugacy tab, are the same.", &[STRUCTURE], ""),
    question(Op::Trace, "What one move, made again and again, does to the braid.", &[STRUCTURE, ("kind", &[r#""cycling""#, r#""decycling""#, r#""sliding""#])], r#""window": [0, 3]"#),
    question(Op::Settle, "Each step of the word algorithm, or of one move.", &[STRUCTURE, ("kind", &["none", r#""cycling""#, r#""decycling""#, r#""sliding""#])], LIMIT),
    question(Op::SummitSet, "The conjugates of the braid at the summit.", &[STRUCTURE, ("kind", &[r#""super""#, r#""summit""#, r#""ultra""#, r#""sliding""#])], r#""list": 500, "graph": 20"#),
    question(Op::Conjugate, "Whether A and B, of the Conjugacy tab, are conjugate.", &[STRUCTURE, flag("path")], LIMIT),
    question(Op::Centralizer, "Generators of all that commutes with the braid.", &[STRUCTURE], LIMIT),
    question(Op::Central, "Whether the braid commutes with everything.", &[], ""),
    question(Op::Gcd, "The greatest common prefix of A and B, of the Conjugacy tab.", &[STRUCTURE], ""),
    question(Op::Lcm, "The least common multiple of A and B, of the Conjugacy tab.", &[STRUCTURE], LIMIT),
    question(Op::StandardForm, "Garside’s standard form of the braid.", &[STRUCTURE], ""),
    question(Op::Group, "The type, Δ, involution and centre of the group.", &[], r#""subset": [1, 2]"#),
    question(Op::FundamentalForm, "Brieskorn and Saito’s normal form of the braid.", &[STEPS], LIMIT),
    question(Op::Divide, "What is left of A after B, of the Conjugacy tab.", &[STEPS], LIMIT),
    question(Op::Diagram, "D(W), if the braid’s word is positive.", &[STRUCTURE], r#""graph": 100"#),
    question(Op::Comb, "The combed form of the Combing tab’s pure braid.", &[STEPS, flag("program")], r#""slice": {"strand": 2, "from": "0", "count": 20}"#),
    question(Op::CombEqual, "Whether the two words of the Combing tab’s Compare are the same braid.", &[], LIMIT),
    question(Op::Cosets, "The cosets of the Presentations tab’s subgroup.", &[("strategy", &["default", r#""hlt""#, r#""felsch""#]), flag("abelianisation")], r#""representatives": 10, "orders": 1000"#),
    question(Op::Closure, "The link that the braid closes to.", &[flag("burau"), flag("pd")], ""),
    question(Op::Thurston, "The braid’s Thurston type and entropy.", &[], LIMIT),
    question(Op::Compare, "Which of A and B, of the Conjugacy tab, is less in Dehornoy’s order.", &[STEPS], LIMIT),
];

/// What a field does, where its values do not say so.
pub fn meaning(field: &str) -> Option<&'static str> {
    Some(match field {
        "structure" => "The dual structure has band generators, and δ for Δ.",
        "sets" => "Adds each factor’s starting and finishing set.",
        "short" => "Adds the same braid as a short word.",
        "path" => "Adds every form on the way from A to B.",
        "steps" => "Adds every step of the algorithm.",
        "program" => "Adds the rules of each strand’s straight-line program.",
        "burau" => "Adds the reduced Burau matrix.",
        "pd" => "Adds the planar diagram code.",
        _ => return None,
    })
}

impl Question {
    /// The op as a query spells it.
    pub fn name(&self) -> String {
        serde_json::to_string(&self.op).unwrap_or_default().replace('"', "")
    }

    fn subject(&self, document: &Document) -> Result<Query, String> {
        let (op, braid) = (self.op, &document.braid);
        Ok(match op {
            Op::Group => Query::new(op).group(&braid.group),
            Op::Cosets => Presented::of(document).query().ok_or("There is nothing to enumerate.")?,
            Op::Comb => Pure::read(document, braid)?.query(op),
            Op::CombEqual => {
                let pure = Pure::read(document, braid)?;
                pure.query(op).other(pure.rival(document.setting("rival"))?.triples())
            }
            Op::Equal | Op::Conjugate | Op::Gcd | Op::Lcm | Op::Divide | Op::Compare => {
                braid.query(op).other(&document.second().word[..])
            }
            _ => braid.query(op),
        })
    }
}

/// A question, and what has been chosen for it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Asking {
    /// Its place in [`QUESTIONS`].
    pub question: usize,
    /// The place of a field's value, by the field's place.
    pub chosen: BTreeMap<usize, usize>,
    /// More fields, as JSON without the braces.
    pub further: String,
}

impl Asking {
    pub fn value(&self, field: usize) -> usize {
        self.chosen.get(&field).copied().unwrap_or(0)
    }

    /// The query as a line for `batch`. Whoever reads it finds the typed fields that its op does not take.
    pub fn json(&self, document: &Document) -> Result<String, String> {
        let question = &QUESTIONS[self.question];
        let mut json = serde_json::to_string(&question.subject(document)?).map_err(|why| why.to_string())?;
        json.pop();
        for (field, (name, values)) in question.fields.iter().enumerate().filter(|(field, _)| self.value(*field) > 0) {
            json += &format!(r#","{name}":{}"#, values[self.value(field)]);
        }
        let further = self.further.trim();
        if serde_json::from_str::<serde::de::IgnoredAny>(&format!("{{{further}}}")).is_err() {
            return Err(format!("Write the further fields as in JSON, with commas between them: {LIMIT}."));
        }
        Ok(if further.is_empty() { json + "}" } else { format!("{json},{further}}}") })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::editor::{Braid, Slot};

    #[test]
    fn b_is_what_the_conjugacy_tab_would_show_and_loose_fields_are_explained() {
        let mut document = Document::new(3, vec![1, 2, 2].into());
        let equal = Asking { question: 2, ..Asking::default() };
        let before = equal.json(&document).unwrap();
        document.view.insert("tab".into(), "conjugacy".into());
        document.complete();
        assert_ne!(document.braid_in(Slot::B), &document.braid);
        assert_eq!(equal.json(&document).unwrap(), before);
        assert!(Asking { further: "limit=3".into(), ..equal }.json(&document).unwrap_err().contains(LIMIT));
    }

    #[test]
    fn every_question_is_answered_with_each_choice_and_with_its_example() {
        let other = Braid::new(3, vec![1, 2].into());
        let document = Document::new(3, vec![1, 2, 2, 1].into()).with_braid(Slot::B, other.into());
        for (index, question) in QUESTIONS.iter().enumerate() {
            let plain = Asking { question: index, ..Asking::default() };
            let mut askings = vec![Asking { further: question.further.into(), ..plain.clone() }];
            for (field, (_, values)) in question.fields.iter().enumerate() {
                askings
                    .extend((0..values.len()).map(|value| Asking { chosen: [(field, value)].into(), ..plain.clone() }));
            }
            for asking in askings {
                let json = asking.json(&document).unwrap();
                let answer = Query::from_json(&json).and_then(|query| crate::query::answer(&query));
                assert_eq!(answer.err().map(|error| error.message), None, "{json}");
            }
        }
    }
}
