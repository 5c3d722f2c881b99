//! The op `group`: what can be said of a group without a word.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::answer::Body;
use super::task::Task;
use super::{Error, Query, Structure};
use crate::algebra::artin::Component;
use crate::algebra::group::Group;
use crate::notation;

/// The answer to `group`. Generators are numbered from 1. What rests on Δ is `None` in infinite type.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct GroupFacts {
    pub name: String,
    /// Whether it is of finite type, and so has a Δ.
    pub finite: bool,
    /// The number of generators.
    pub rank: usize,
    /// Those of the Coxeter graph. A hypercube group has none.
    pub components: Vec<GroupComponent>,
    /// The number of simple elements, in decimal.
    pub simples: Option<String>,
    /// The least word of Δ.
    pub delta: Option<Vec<i32>>,
    /// The letters in Δ.
    pub delta_length: Option<usize>,
    pub delta_central: Option<bool>,
    /// Δ⁻¹·a·Δ for each generator a.
    pub involution: Option<Vec<i32>>,
    /// A basis of the centre.
    pub centre: Option<Vec<CentralElement>>,
    /// Given if the query has a `subset`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub subset: Option<Parabolic>,
}

/// A connected component of the Coxeter graph.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct GroupComponent {
    /// Such as `E8` or `I2(7)`; `None` in infinite type.
    #[serde(rename = "type")]
    pub artin_type: Option<String>,
    /// In Bourbaki's order, if the type is finite.
    pub generators: Vec<i32>,
    pub coxeter_number: Option<u32>,
}

/// A generator of the centre: Δ_J to a power, where J is the set of its letters.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CentralElement {
    pub word: Vec<i32>,
    pub power: usize,
}

/// A set J of generators, and their lcm Δ_J.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Parabolic {
    /// In increasing order.
    pub generators: Vec<i32>,
    /// The least word of Δ_J; `None` if they have no common multiple.
    pub delta: Option<Vec<i32>>,
}

pub fn start(query: &Query) -> Result<Task, Error> {
    if query.structure == Some(Structure::Dual) {
        return Err(Error::new("The op `group` describes only the classical structure.")
            .with_hint("Leave out the dual `structure`."));
    }
    let Some(group) = &query.named_group()? else {
        return Err(Error::new("The query names no group.").with_hint("Give `strands`, `type`, `coxeter` or `cube`."));
    };
    let subset = query.subset.as_deref().map(|subset| parabolic(group, subset)).transpose()?;
    let (delta, involution) = (group.delta(), group.involution());
    let facts = GroupFacts {
        name: notation::group::name(group),
        finite: delta.is_some(),
        rank: group.generators(),
        components: group.components().iter().map(component).collect(),
        simples: group.simples().map(|factors| factors.into_iter().product::<BigUint>().to_string()),
        delta_length: delta.as_ref().map(Vec::len),
        delta,
        delta_central: involution.as_ref().map(|images| images.is_sorted()),
        involution: involution.as_deref().map(letters),
        centre: group
            .centre()
            .map(|basis| basis.into_iter().map(|z| CentralElement { word: z.word, power: z.power }).collect()),
        subset,
    };
    Ok(Task::new(async {}, move |_| Ok(Body::Group(facts.clone()))))
}

fn letters(generators: &[usize]) -> Vec<i32> {
    generators.iter().map(|&generator| generator as i32 + 1).collect()
}

fn component(Component { generators, kind }: &Component) -> GroupComponent {
    GroupComponent {
        artin_type: kind.map(notation::group::type_name),
        generators: letters(generators),
        coxeter_number: kind.map(|kind| kind.coxeter_number()),
    }
}

fn parabolic(group: &Group, subset: &[i32]) -> Result<Parabolic, Error> {
    let mut chosen = vec![false; group.generators()];
    for &letter in subset {
        let place = usize::try_from(letter).ok().and_then(|letter| chosen.get_mut(letter.checked_sub(1)?));
        *place.ok_or_else(|| {
            Error::new(format!("The `subset` holds {letter}, but the group has no such generator."))
                .with_hint(notation::generators_hint(group.generators()))
        })? = true;
    }
    let subset: Vec<usize> = (0..chosen.len()).filter(|&generator| chosen[generator]).collect();
    Ok(Parabolic { generators: letters(&subset), delta: group.delta_of(&subset) })
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::GroupFacts;
    use crate::query::answer::{Centrality, Equality};
    use crate::query::{Error, Op, Query, answer};

    fn asking(op: Op, fields: &Value) -> Query {
        let mut fields = fields.clone();
        fields["op"] = json!(op);
        serde_json::from_value(fields).unwrap()
    }

    fn facts(fields: &Value) -> Result<GroupFacts, Error> {
        answer(&asking(Op::Group, fields))?.try_into()
    }

    #[test]
    fn the_counts_are_exact() {
        for (group, simples, length) in [
            (json!({"type": "E8"}), "696729600", 120),
            (json!({"type": "H3xI2(7)"}), "1680", 22),
            (json!({"strands": 1}), "1", 0),
            (json!({"strands": 25}), "15511210043330985984000000", 300),
            (json!({"cube": 64}), "18446744073709551616", 64),
        ] {
            let facts = facts(&group).unwrap();
            assert_eq!((facts.simples.as_deref(), facts.delta_length), (Some(simples), Some(length)));
        }
    }

    #[test]
    fn the_facts_agree_with_the_word_algorithm() {
        let types = ["A1", "A4", "B3", "D5", "E6", "A2xG2xI2(5)"].map(|name| json!({"type": name}));
        let others = (1..=7).flat_map(|size| [json!({"cube": size}), json!({"strands": size})]);
        for group in others.chain(types) {
            let ask = |op, word: &[i32]| asking(op, &group).word(word);
            let central =
                |word: &[i32]| Centrality::try_from(answer(&ask(Op::Central, word)).unwrap()).unwrap().central;
            let equal = |word: &[i32], other: &[i32]| {
                Equality::try_from(answer(&ask(Op::Equal, word).other(other)).unwrap()).unwrap().equal
            };
            let facts = facts(&group).unwrap();
            let delta = facts.delta.unwrap();
            let form = serde_json::to_value(answer(&ask(Op::NormalForm, &delta)).unwrap()).unwrap();
            assert_eq!(form, json!({"inf": facts.rank.min(1), "factors": []}), "{group}");
            assert_eq!(facts.delta_central, Some(central(&delta)), "{group}");
            for (letter, image) in (1..).zip(facts.involution.unwrap()) {
                assert!(equal(&[&[letter], &delta[..]].concat(), &[&delta[..], &[image]].concat()), "{group}");
            }
            for z in facts.centre.unwrap() {
                assert!(central(&z.word) && !(z.power == 2 && central(&z.word[..z.word.len() / 2])), "{group}");
            }
        }
    }

    #[test]
    fn the_delta_of_a_subset_is_the_lcm_of_its_generators() {
        for group in [json!({"strands": 6}), json!({"type": "D5"}), json!({"cube": 5}), json!({"cube": 6})] {
            for mask in 1..31 {
                let subset: Vec<i32> = (1..=5).filter(|letter| mask >> (letter - 1) & 1 == 1).collect();
                let lcm = subset.iter().fold(Vec::new(), |lcm, &letter| {
                    let bound = answer(&asking(Op::Lcm, &group).word(lcm).other([letter])).unwrap();
                    crate::Bound::try_from(bound).unwrap().factors.concat()
                });
                let found = GroupFacts::try_from(answer(&asking(Op::Group, &group).subset(subset)).unwrap()).unwrap();
                assert_eq!(found.subset.unwrap().delta, Some(lcm), "{group}");
            }
        }
    }

    #[test]
    fn infinite_type_has_delta_only_for_some_subsets() {
        let affine = |subset| facts(&json!({"coxeter": [[1, 3, 3], [3, 1, 3], [3, 3, 1]], "subset": subset})).unwrap();
        let part = affine(json!([3, 1, 3]));
        assert_eq!((part.finite, part.delta, part.simples, part.centre), (false, None, None, None));
        assert_eq!(part.subset.unwrap().delta, Some(vec![1, 3, 1]));
        assert_eq!(affine(json!([1, 2, 3])).subset.unwrap().delta, None);
    }

    #[test]
    fn bad_questions_are_refused_by_their_cause() {
        for (fields, cause) in [
            (json!({}), "names no group"),
            (json!({"strands": 3, "word": [1]}), "`word`"),
            (json!({"strands": 3, "subset": [3]}), "holds 3"),
            (json!({"strands": 3, "subset": [0]}), "holds 0"),
            (json!({"strands": 3, "subset": [-1]}), "holds -1"),
            (json!({"strands": 3, "structure": "dual"}), "classical"),
        ] {
            let message = facts(&fields).unwrap_err().message;
            assert!(message.contains(cause), "{message}");
        }
    }
}
