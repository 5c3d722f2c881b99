use serde_json::Value;

use super::*;

const FIXTURE: &str = include_str!("../../../tests/fixtures/lesson-1.json");

fn answers(goal: &Goal, start: &Document, now: &Document) -> Vec<Value> {
    let answer = |json: &String| crate::query::answer(&serde_json::from_str(json).unwrap()).unwrap();
    goal.queries(start, now).iter().map(|json| serde_json::to_value(answer(json)).unwrap()).collect()
}

fn verdict(step: &Step, now: &Document, reply: Option<&str>) -> Verdict {
    let (goal, start) = (step.goal.as_ref().unwrap(), Document::from_link(&step.state).unwrap());
    goal.judge(&start, now, &answers(goal, &start, now), reply)
}

fn at(link: &str) -> Document {
    Document::from_link(link).unwrap()
}

#[test]
fn every_step_starts_unsolved_and_is_solved_by_its_solution() {
    for (name, _) in COURSE {
        let lesson = Lesson::named(name).unwrap();
        at(&lesson.cover);
        for step in &lesson.steps {
            let (goal, start) = (step.goal.as_ref().unwrap(), at(&step.state));
            assert!(![&step.text, &step.task, &step.hint, &step.moral].iter().any(|text| text.is_empty()));
            assert!(matches!(verdict(step, &start, None), Verdict::Open(_)), "{name}: {}", step.task);
            let mut reply = None;
            if let Goal::Answer(question) = goal {
                reply = question.solution(&answers(goal, &start, &start));
                assert!(matches!(verdict(step, &start, Some("777")), Verdict::Wrong(_)));
            }
            let solved = goal.solution(&start, &start);
            assert_eq!(verdict(step, &solved, reply.as_deref()), Verdict::Met, "{name}: {}", step.task);
        }
    }
}

#[test]
fn goals_take_any_braid_that_fits_and_no_other() {
    let steps = Lesson::read(FIXTURE).unwrap().steps;
    for (index, link, reply, met) in [
        (1, "n=3&w=2,1,2", None, true),
        (1, "n=4&w=2,1,2", None, false),
        (2, "n=3&w=2,1,2", None, true),
        (2, "n=3&w=1,1,2", None, false),
        (2, "n=3&w=2,1,2,1,-1", None, false),
        (3, "n=3&w=2,1,2", None, true),
        (3, "n=3&w=2,1,1", None, false),
        (3, "n=3&w=1,2,1,1", None, false),
        (4, "n=3&w=&tab=lattice", None, true),
        (5, "n=3&w=", Some(" −01 "), true),
        (5, "n=3&w=", Some("1"), false),
        (5, "n=3&w=", Some("-"), false),
        (6, "n=3&w=", Some("Yes"), true),
        (6, "n=3&w=", Some("No"), false),
    ] {
        assert_eq!(verdict(&steps[index], &at(link), reply) == Verdict::Met, met, "{index} {link} {reply:?}");
    }
}

#[test]
fn a_lesson_comes_back_from_its_link_and_records_none_of_it() {
    let lesson = Lesson::read(FIXTURE).unwrap();
    assert_eq!(lesson.steps[0].text, r#"<b>&"$\x{"#);
    let opened = at(&lesson.open(&lesson.write(), 1, &at("n=2&record=1")).unwrap().link());
    assert_eq!(Lesson::named(opened.setting(LESSON)).as_ref(), Ok(&lesson));
    assert_eq!([opened.setting(STEP), "0", "99", "x"].map(|step| lesson.index(step)), [1, 0, 6, 0]);
    assert_eq!(Step::record(&opened, String::new()).state, lesson.steps[1].state);
}

#[test]
fn bad_lessons_are_refused_with_the_cause() {
    let long = r#"{"text": "", "state": "w=s1^1000000"},"#.repeat(3);
    for (text, cause) in [
        (FIXTURE[..200].to_owned(), "damaged"),
        (FIXTURE.replace(r#""version": 1"#, r#""version": 2, "more": 1"#), "newer Braidscope"),
        (FIXTURE.replace("braidscope-lesson", "other"), "not a Braidscope lesson"),
        (FIXTURE.replace("n=4&w=1,3", "n=2&w=1,3"), "Step 1"),
        (FIXTURE.replace("[2, 1, 2]", "[2, 0]"), "letter that the group lacks"),
        (FIXTURE.replace("normal-form", "guess"), "in its query"),
        (FIXTURE.replace(r#""hint""#, r#""hnit""#), "hnit"),
        (FIXTURE.replace(r#""steps": ["#, &format!(r#""steps": [{long}"#)), "2,000,000 letters"),
        (Lesson::default().write(), "no steps"),
        ("nonesuch".into(), "no lesson of that name"),
    ] {
        let why = Lesson::named(&text).unwrap_err();
        assert!(why.contains(cause), "{why}");
    }
}

#[test]
fn a_file_is_decoded_and_never_guessed_at() {
    let text = include_str!("../../../tests/fixtures/lesson-1.json");
    let utf16 = Vec::from_iter(format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes));
    assert_eq!(Lesson::from_file(&utf16), Some(Lesson::read(text)));
    let code_page = br#"{"format": "braidscope-lesson", "version": 1, "title": "caf?", "steps": []}"#
        .map(|byte| if byte == b'?' { 0xE9 } else { byte });
    for (bytes, cause) in [(&code_page[..], "UTF-8"), (format!("// mine\n{text}").as_bytes(), "line 1")] {
        let why = Lesson::from_file(bytes).unwrap().unwrap_err();
        assert!(why.contains(cause), "{why}");
    }
    assert_eq!(Lesson::from_file(b"{1, -2}"), None);
}
