//! Answers for people to read. The first line is the result, and any word or form can be pasted back in.

use crate::algebra::group::Group;
use crate::figure::division::narration;
use crate::figure::settling::narration::{of_letters, sentence};
use crate::notation::group::name;
use crate::notation::write::{form, right_form, sigma};
use crate::query::answer::{
    Body, Bound, Centrality, Centralizer, Conjugacy, Form, GroupFacts, NormalForm, Settling, StandardForm, SummitSet,
    Trace,
};
use crate::query::answer::{Comparison, Order};
use crate::query::answer::{Division, DivisionStep, FundamentalForm, WordDiagram};
use crate::query::{Answer, Op, Query, Side, Structure};

pub const GO_ON: &str = "The search stopped early; a higher --limit or --timeout lets it go further.";

pub fn readable(query: &Query, answer: &Answer) -> String {
    // The query has been answered, so its group is sound. No report depends on how many strands it left open.
    let group = query.named_group().ok().flatten().unwrap_or(Group::Braids(1));
    let dual = query.structure == Some(Structure::Dual);
    let mut lines = match &answer.body {
        Body::Parse(parsed) => {
            let on = parsed.strands.map_or_else(String::new, |strands| format!(" on {}", count(strands, "strand")));
            vec![sigma(&parsed.word), count(parsed.word.len(), "letter") + &on]
        }
        Body::NormalForm(normal) => normal_form(normal, query.side),
        Body::Equal(equality) => vec![if equality.equal { "equal" } else { "not equal" }.into()],
        Body::Settle(steps) => settling(&group, dual, steps),
        Body::Bound(bound) => common_bound(bound, query.op),
        Body::Compare(found) => comparison(found),
        Body::StandardForm(standard) => standard_form(standard),
        Body::FundamentalForm(normal) => fundamental_form(normal),
        Body::Divide(division) => divided(division),
        Body::NoMultiple(none) if none.complete => vec!["no common multiple".into(), none.reason.clone()],
        Body::NoMultiple(_) => vec!["undecided".into(), GO_ON.into()],
        Body::Diagram(diagram) => word_diagram(diagram),
        Body::Group(facts) => return group_facts(facts).join("\n") + "\n",
        Body::Central(test) => centrality(test),
        Body::Thurston(found) => super::thurston::readable(found),
        Body::Centralizer(found) => centralizer(found),
        Body::Closure(closure) => super::closure::readable(closure),
        Body::Comb(combing) => super::combing::combed(query, combing),
        Body::CombEqual(verdict) => super::combing::compared(query, verdict),
        Body::Cosets(cosets) => super::cosets::readable(query, cosets),
        Body::Trace(steps) => trace(steps),
        Body::SummitSet(set) => summit_set(set),
        Body::Conjugate(verdict) => conjugacy(verdict),
    };
    if group.strands().is_none() {
        lines.push(format!("# in {}", name(&group)));
    }
    // The first line may be far the longest, so the others are added to it.
    let text = lines.into_iter().reduce(|text, line| text + "\n" + &line).unwrap_or_default() + "\n";
    if dual { text.replace('Δ', "δ") } else { text }
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

fn levels(inf: i64, length: usize) -> String {
    format!("inf {inf}, sup {}", inf + length as i64)
}

fn normal_form(NormalForm { inf, factors, .. }: &NormalForm, side: Option<Side>) -> Vec<String> {
    let write = if side == Some(Side::Right) { right_form } else { form };
    vec![write(*inf, factors), format!("{}, canonical length {}", levels(*inf, factors.len()), factors.len())]
}

fn settling(group: &Group, dual: bool, Settling { steps, complete, .. }: &Settling) -> Vec<String> {
    let explain = |before, step| if dual { of_letters(before, step) } else { sentence(group, before, step) };
    let result = steps.last().filter(|_| *complete).map(|last| form(last.inf, &last.pieces));
    let mut lines = vec![result.unwrap_or_else(|| format!("not settled. {GO_ON}"))];
    for (k, step) in steps.iter().enumerate() {
        let why = if k == 0 { String::new() } else { format!("  # {}", explain(&steps[k - 1], step)) };
        lines.push(format!("step {k}: {}{why}", form(step.inf, &step.pieces)));
    }
    lines
}

fn common_bound(bound: &Bound, op: Op) -> Vec<String> {
    let proof = |(name, cofactor): (&str, &Form)| {
        let (upper, lower) = if op == Op::Gcd { (name, "gcd") } else { ("lcm", name) };
        format!("{upper} = {lower} · {}", form(cofactor.inf, &cofactor.factors))
    };
    let proofs = ["first", "second"].into_iter().zip(&bound.cofactors).map(proof);
    [form(bound.inf, &bound.factors)].into_iter().chain(proofs).collect()
}

fn comparison(found: &Comparison) -> Vec<String> {
    let proof = |sign: &str| {
        let (reduced, main) = (sigma(found.reduced.as_deref().unwrap_or_default()), sigma(found.main.as_slice()));
        format!("first⁻¹ · second = {reduced}  # its lowest generator, {main}, has only {sign} powers")
    };
    let result = match found.order {
        Some(Order::Less) => ["first < second".into(), proof("positive")],
        Some(Order::Greater) => ["first > second".into(), proof("negative")],
        Some(Order::Equal) => ["first = second".into(), "first⁻¹ · second reduces to the empty word".into()],
        None => ["undecided".into(), GO_ON.into()],
    };
    let mut lines = Vec::from(result);
    for (k, step) in found.steps.iter().enumerate() {
        let change = if step.put.is_empty() { "cancel".into() } else { format!("become {}", sigma(&step.put)) };
        lines.push(format!("step {}: letters {} to {} {change}", k + 1, step.at + 1, step.at + step.length));
    }
    if (1..found.handles).contains(&found.steps.len()) {
        lines.push(format!("and {}", count(found.handles - found.steps.len(), "more step")));
    }
    lines
}

fn standard_form(StandardForm { power, base }: &StandardForm) -> Vec<String> {
    let text = match (*power, base.is_empty()) {
        (_, true) => form(*power, &[]),
        (0, false) => sigma(base),
        _ => format!("{} {}", form(*power, &[]), sigma(base)),
    };
    vec![text, format!("power {power}, and a base of {}", count(base.len(), "letter"))]
}

fn division_steps(steps: &[DivisionStep]) -> impl Iterator<Item = String> {
    steps
        .iter()
        .enumerate()
        .map(|(k, step)| format!("step {k}: {}  # {}", sigma(&step.word), narration::sentence(step)))
}

fn fundamental_form(normal: &FundamentalForm) -> Vec<String> {
    let subsets: Vec<_> = normal.subsets.iter().map(|subset| format!("{subset:?}")).collect();
    let subsets = if subsets.is_empty() { "none".into() } else { subsets.join(" ") };
    let result = match normal.complete {
        true => vec![form(normal.power, &normal.factors), format!("power {}, subsets {subsets}", normal.power)],
        false => vec![format!("not finished. {GO_ON}")],
    };
    result.into_iter().chain(division_steps(&normal.steps)).collect()
}

fn divided(division: &Division) -> Vec<String> {
    let result = match (&division.quotient, division.fails_at.zip(division.reason.as_ref())) {
        (Some(quotient), _) => vec![sigma(quotient), "first = second · this quotient".into()],
        (_, Some((at, why))) => {
            vec!["not divisible".into(), format!("It fails at letter {} of the second. {why}", at + 1)]
        }
        _ => vec!["undecided".into(), GO_ON.into()],
    };
    result.into_iter().chain(division_steps(&division.steps)).collect()
}

fn word_diagram(diagram: &WordDiagram) -> Vec<String> {
    let size = format!("{}, {}", count(diagram.nodes, "node"), count(diagram.links, "link"));
    let headline = match &diagram.routes {
        Some(routes) => format!("{size}, {routes} route{}", if routes == "1" { "" } else { "s" }),
        None => format!("at least {size}. {GO_ON}"),
    };
    [headline].into_iter().chain(diagram.base.iter().map(|base| format!("base: {}", sigma(base)))).collect()
}

fn group_facts(facts: &GroupFacts) -> Vec<String> {
    let list = |letters: &[i32]| letters.iter().map(i32::to_string).collect::<Vec<_>>().join(", ");
    let mut lines = vec![facts.name.clone(), format!("rank {}", facts.rank)];
    for component in &facts.components {
        let kind = component.artin_type.as_deref().unwrap_or("infinite type");
        let number = component.coxeter_number.map_or_else(String::new, |h| format!("; Coxeter number {h}"));
        lines.push(format!("{kind} on the generators {}{number}", list(&component.generators)));
    }
    lines.extend(facts.simples.iter().map(|simples| format!("simple elements: {simples}")));
    lines.push(match &facts.delta {
        Some(delta) => format!("Δ = {}  # {}", sigma(delta), count(delta.len(), "letter")),
        None => "There is no Δ: the generators have no common multiple.".into(),
    });
    if let Some(images) = &facts.involution {
        let swaps = (1..).zip(images).filter(|&(letter, &image)| letter < image);
        let swaps: Vec<_> = swaps.map(|(letter, image)| format!("{letter} ↔ {image}")).collect();
        lines.push(if swaps.is_empty() {
            "Δ is central".into()
        } else {
            format!("Δ is not central: {}", swaps.join(", "))
        });
    }
    lines.extend(facts.centre.iter().flatten().map(|z| format!("generator of the centre: {}", sigma(&z.word))));
    lines.extend(facts.subset.iter().map(|subset| match &subset.delta {
        Some(delta) => format!("Δ_J = {}  # J = {{{}}}", sigma(delta), list(&subset.generators)),
        None => format!("There is no Δ_J: J = {{{}}} is of infinite type.", list(&subset.generators)),
    }));
    lines
}

fn centrality(test: &Centrality) -> Vec<String> {
    match test.witness {
        None => vec!["central".into()],
        Some(letter) => vec!["not central".into(), format!("It does not commute with {}.", sigma(&[letter]))],
    }
}

fn centralizer(found: &Centralizer) -> Vec<String> {
    let generators = count(found.generators.len(), "generator");
    let headline = match (found.complete, found.central) {
        (false, _) => format!("{generators} so far, perhaps of only a part of the centralizer. {GO_ON}"),
        (true, Some(true)) => format!("{generators}: the word is central, so this is the whole group"),
        (true, _) => generators,
    };
    [headline].into_iter().chain(found.generators.iter().map(|word| sigma(word))).collect()
}

fn trace(trace: &Trace) -> Vec<String> {
    let forms = count(trace.levels.len(), "form");
    let headline = match trace.cycle_start {
        Some(step) => format!("{forms}, then back to step {step}"),
        None => format!("at least {forms}. {GO_ON}"),
    };
    let step = |(k, Form { inf, factors }): (usize, &Form)| {
        format!("step {}: {}  # {}", trace.from + k, form(*inf, factors), levels(*inf, factors.len()))
    };
    [headline].into_iter().chain(trace.steps.iter().enumerate().map(step)).collect()
}

fn summit_set(set: &SummitSet) -> Vec<String> {
    let levels = set.inf.zip(set.sup).map_or_else(String::new, |(inf, sup)| format!(", inf {inf}, sup {sup}"));
    let size = count(set.size, "element") + &levels;
    let mut lines = vec![if set.complete { size } else { format!("at least {size}. {GO_ON}") }];
    match &set.elements {
        Some(elements) => lines.extend(elements.iter().map(|element| form(element.inf, &element.factors))),
        None if set.complete => lines.push(format!("--list {} lists them.", set.size)),
        None => {}
    }
    lines
}

fn conjugacy(verdict: &Conjugacy) -> Vec<String> {
    let (headline, proof) = match verdict.conjugate {
        Some(true) => (
            "conjugate",
            verdict.conjugator.as_ref().map(|c| format!("second = c⁻¹ · first · c, where c = {}", sigma(c))),
        ),
        Some(false) => ("not conjugate", verdict.reason.clone()),
        None => ("undecided", Some(GO_ON.into())),
    };
    [headline.into()].into_iter().chain(proof).collect()
}
