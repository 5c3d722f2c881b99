use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::time::Duration;

use serde_json::json;

use crate::{HARD, feed, run, start, utf16};

const QUERY: &str = r#"{"op":"equal","word":"σ₁σ₂σ₁","other":[2,1,2]}"#;

#[test]
fn a_bad_line_gets_an_error_and_the_rest_go_on() {
    let long = format!(r#"{{"op":"parse","word":"{}"}}"#, " ".repeat(17 << 20));
    let table: [(&[u8], &str); 7] = [
        (b"1 2 1", "not a JSON object"),
        (br#"{"op":"parse""#, "at column 13"),
        (br#"{"op":"knit"}"#, "knit"),
        (br#"{"op":"parse","word":"1 0"}"#, "no generator 0"),
        (br#"{"op":"parse","word":[1],"stands":4}"#, "stands"),
        (b"{\"op\":\"\xE9\"}", "UTF-8"),
        (long.as_bytes(), "16 MB"),
    ];
    let lines: Vec<&[u8]> = table.iter().flat_map(|(line, _)| [line, QUERY.as_bytes()]).collect();
    let ran = feed(&["batch"], &lines.join(&b'\n'));
    assert_eq!((ran.code, ran.json().len()), (0, lines.len()));
    for (answers, (_, cause)) in ran.json().chunks(2).zip(table) {
        assert!(answers[0]["error"]["message"].as_str().unwrap().contains(cause), "{}", answers[0]);
        assert_eq!(answers[1], json!({"equal": true}));
    }
}

#[test]
fn files_from_windows_read_the_same() {
    let text = format!("\r\n{QUERY}\r\n \r\n{QUERY}\r\n\r\n");
    let marked = format!("\u{FEFF}{text}");
    for bytes in [utf16(&text), utf16(&marked), text.into(), marked.into()] {
        assert_eq!(feed(&["batch"], &bytes).ok(), "{\"equal\":true}\n".repeat(2));
    }
}

#[test]
fn the_timeout_is_for_each_query() {
    let input = format!("{}\n{QUERY}", json!({"op": "summit-set", "kind": "super", "word": HARD}));
    let answers = feed(&["batch", "--timeout", "0.05"], input.as_bytes()).json();
    assert_eq!((&answers[0]["complete"], &answers[1]["equal"]), (&json!(false), &json!(true)));
}

#[test]
fn a_caller_on_a_pipe_is_answered_line_by_line() {
    let mut child = start(&["batch", "--threads", "3"]);
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
    let (sender, answers) = mpsc::channel();
    std::thread::spawn(move || stdout.lines().try_for_each(|line| sender.send(line.unwrap())));
    for (query, start) in [("{}", "{\"error"), (QUERY, "{\"equal"), (QUERY, "{\"equal")] {
        stdin.write_all(format!("{query}\n").as_bytes()).unwrap();
        assert!(answers.recv_timeout(Duration::from_secs(60)).unwrap().starts_with(start));
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn slow_and_quick_queries_are_answered_in_order_on_any_number_of_threads() {
    let query = |number: usize| match number % 250 {
        0 | 3 | 140 => json!({"op": "summit-set", "word": HARD, "limit": 1500 - number, "graph": 20}).to_string(),
        7 | 200 => format!("line {number}\n"),
        _ => json!({"op": "parse", "word": [number % 50 + 1, number / 50 + 1]}).to_string(),
    };
    let input = Vec::from_iter((0..700).map(query)).join("\n");
    let alone = feed(&["batch", "--threads", "1"], input.as_bytes());
    let answers = alone.json();
    assert_eq!((answers.len(), &answers[640]["size"], &answers[699]["word"]), (700, &json!(860), &json!([50, 14])));
    let alone = alone.ok();
    for threads in ["2", "7"] {
        assert!(feed(&["batch", "--threads", threads], input.as_bytes()).ok() == alone, "{threads} threads");
    }
    run(&["batch", "--threads", "0"]).fails(2, "--threads");
}

#[test]
fn an_answer_does_not_wait_for_a_later_search_and_a_closed_pipe_ends_that() {
    let search = json!({"op": "summit-set", "word": HARD});
    for threads in ["1", "3"] {
        let mut child = start(&["batch", "--threads", threads]);
        let (mut stdin, mut stdout) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
        let mut answer = String::new();
        // The answer to the first query is alone in the pipe, since the second takes far longer.
        writeln!(stdin, "{QUERY}\n{search}").unwrap();
        stdout.read_line(&mut answer).unwrap();
        assert_eq!((&*answer, stdout.buffer()), ("{\"equal\":true}\n", &b""[..]));
        assert!(child.try_wait().unwrap().is_none());
        child.kill().and_then(|()| child.wait()).unwrap();

        let mut child = start(&["batch", "--threads", threads]);
        drop(child.stdout.take());
        writeln!(child.stdin.take().unwrap(), "{QUERY}\n{search}\n{search}").unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for (arguments, input) in [(&["batch"][..], QUERY), (&["parse", "--file", "-"], "1^100000")] {
        let mut child = start(arguments);
        drop(child.stdout.take());
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
    }
}
