//! Each limit of `docs/limits.md` on input, at its value and one past it.

use serde_json::{Value, json};

use crate::{feed, inside, run};

const ONE_WORD: &str = "parse normal-form trace settle summit-set centralizer central closure thurston standard-form \
    fundamental-form diagram comb";
const TWO_WORDS: &str = "equal conjugate gcd lcm compare divide comb-equal";

/// A query whose size is the number given.
type Sized = fn(usize) -> Value;

fn answers(queries: &[Value]) -> Vec<Value> {
    let lines: Vec<_> = queries.iter().map(Value::to_string).collect();
    let answers = feed(&["batch", "--timeout", "0.02"], lines.join("\n").as_bytes()).json();
    assert_eq!(answers.len(), queries.len());
    answers
}

fn message(answer: &Value) -> &str {
    answer["error"]["message"].as_str().unwrap_or_default()
}

fn nested(depth: usize, text: &str) -> String {
    format!("{}{text}{}", "(".repeat(depth), ")".repeat(depth))
}

fn free_group(rank: usize) -> Vec<Vec<u8>> {
    (0..rank).map(|row| (0..rank).map(|column| u8::from(row == column)).collect()).collect()
}

#[test]
fn each_limit_takes_its_value_and_refuses_the_next() {
    let table: [(usize, &str, Sized); 23] = [
        (1024, "1,024", |n| json!({"op": "normal-form", "strands": n, "word": [1]})),
        (1024, "1,024", |n| json!({"op": "parse", "word": [n - 1]})),
        (1024, "1,024", |n| json!({"op": "parse", "word": format!("BraidGroup({n})([1])")})),
        (64, "64", |n| json!({"op": "parse", "type": format!("D{n}"), "word": [1]})),
        (64, "64", |n| json!({"op": "parse", "type": format!("E8xA{}", n - 8), "word": [1]})),
        (64, "64", |n| json!({"op": "parse", "coxeter": free_group(n), "word": [1]})),
        (64, "64", |n| json!({"op": "group", "cube": n})),
        (1000, "1000", |n| json!({"op": "group", "type": format!("I2({n})")})),
        (1000, "1000", |n| json!({"op": "group", "coxeter": [[1, n], [n, 1]]})),
        (1_000_000, "1,000,000", |n| json!({"op": "central", "word": format!("1^{n}")})),
        (333_333, "1,000,000", |n| json!({"op": "central", "strands": 3, "word": format!("Δ^{n}")})),
        (100, "100", |n| json!({"op": "parse", "word": nested(n, "1")})),
        (16, "16", |n| json!({"op": "parse", "word": format!("{:?}", vec![[1, 2]; n])})),
        (1024, "1,024", |n| json!({"op": "comb", "genus": n, "strands": 1, "pure": []})),
        (1024, "1,024", |n| json!({"op": "comb", "boundaries": n, "strands": 1, "pure": []})),
        (1_000_000, "1,000,000", |n| json!({"op": "comb", "pure": format!("A12^{n}")})),
        (100, "100", |n| json!({"op": "comb", "pure": nested(n, "A12")})),
        (1024, "1,024", |n| json!({"op": "cosets", "presentation": format!("FreeGroup({n})"), "limit": 1})),
        (32, "32", |n| json!({"op": "cosets", "presentation": format!("<{} | >", "x".repeat(n)), "limit": 1})),
        (1_000_000, "1,000,000", |n| json!({"op": "cosets", "presentation": format!("a^{n}"), "limit": 1})),
        (100, "100", |n| json!({"op": "cosets", "presentation": nested(n, "a")})),
        (10_000, "10,000", |n| json!({"op": "cosets", "presentation": "a", "subgroup": vec!["a"; n]})),
        (1_000_000, "1,000,000", |n| json!({"op": "cosets", "presentation": "a", "events": n})),
    ];
    let queries: Vec<_> = table.iter().flat_map(|&(limit, _, query)| [query(limit), query(limit + 1)]).collect();
    for (row, (pair, (_, named, _))) in answers(&queries).chunks(2).zip(table).enumerate() {
        let [at, past] = [&pair[0], &pair[1]].map(message);
        assert!(at.is_empty() || at.contains("timeout"), "row {row}: {at}");
        assert!(past.contains("limit") && past.contains(named), "row {row}: {past}");
    }
}

#[test]
fn every_op_refuses_what_is_past_a_limit() {
    let table = [
        (json!({"strands": 1025, "word": [1, 1]}), "1,024"),
        (json!({"word": [1024, 1024]}), "1,024"),
        (json!({"word": "1^1000001"}), "1,000,000"),
        (json!({"word": "((1^9999)^99999)^99999999999999999999"}), "1,000,000"),
        (json!({"strands": 1024, "word": "Δ^2"}), "1,000,000"),
        (json!({"word": nested(101, "1 1")}), "100"),
    ];
    let (mut queries, mut names) = (Vec::new(), Vec::new());
    for (fields, named) in table {
        let ask = |op: &str| {
            let mut query = fields.clone();
            query["op"] = op.into();
            query
        };
        queries.extend(ONE_WORD.split(' ').map(ask));
        for mut query in TWO_WORDS.split(' ').map(ask) {
            query["other"] = std::mem::replace(&mut query["word"], json!([1, 1]));
            queries.push(query);
        }
        names.resize(queries.len(), named);
    }
    for ((answer, named), query) in answers(&queries).iter().zip(names).zip(&queries) {
        assert!(message(answer).contains(named), "{query}: {answer}");
    }
}

#[test]
fn text_is_refused_past_16_mb() {
    let text = vec![b' '; 16 << 20];
    for command in ["parse", "comb", "cosets", "draw"] {
        feed(&[command, "--file", "-"], &[b"1", &text[..]].concat()).fails(1, "16 MB");
    }
}

#[test]
fn a_braid_too_long_to_draw_is_cut_short_and_still_kept_whole() {
    let folder = tempfile::tempdir().unwrap();
    let file = inside(&folder, "long.svg");
    let ran = run(&["draw", "--type", "G2", "--no-labels", "1^50001", "-o", &file]);
    assert!(ran.code == 0 && ran.err.contains("first 50000 of 50001 letters"), "{}", ran.err);
    assert_eq!(run(&["parse", "--json", "--file", &file]).json()[0]["word"], json!(vec![1; 50_001]));
}

#[test]
fn a_long_word_in_a_thumbnail_costs_no_more_than_its_pixels() {
    let svg = run(&["draw", "--figure", "conjugacy", "--type", "G2", "(1 2)^10000", "1"]).ok();
    assert!(svg.matches("<path").count() < 2000);
}
