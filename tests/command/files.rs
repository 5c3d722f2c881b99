//! Files as people save them, and outputs that cannot be written.

use std::fs;
use std::process::{Command, Stdio};

use crate::{feed, inside, run, utf16};

#[test]
fn saved_files_read_like_clean_ones() {
    for (command, clean) in
        [("parse", "σ1 σ2^-1\nσ3\n"), ("comb", "A12 A23^-1\nA13\n"), ("cosets", "R^2 = E\nS^3 = (RS)^5 = E\n")]
    {
        let read = |bytes: &[u8]| feed(&[command, "--file", "-"], bytes);
        let expected = read(clean.as_bytes()).ok();
        for end in ["\n", "\r\n", "\r"] {
            let text = format!("\u{FEFF}# My example\n\n{clean}\n// the end\n").replace('\n', end);
            assert_eq!(read(text.as_bytes()).ok(), expected);
            assert_eq!(read(&utf16(&text)).ok(), expected);
            read(format!("# σ{end}{end}?").as_bytes()).fails(1, "line 3, column 1");
        }
        read(format!("Example 2:\n{clean}").as_bytes()).fails(1, "is a title");
        read(b"# caf\xE9\n").fails(1, "standard input: The text is neither UTF-8 nor UTF-16");
    }
    feed(&["parse", "--file", "-"], b"#VALUE!,-2,3").fails(1, "nothing but comments");
}

/// Every command, with arguments that make it print.
fn printing_commands() -> Vec<Vec<String>> {
    let help = run(&["--help"]).ok();
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names = listed.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next());
    let line = |name: &str| {
        let arguments = match name {
            // These have tests of their own, since they need input, or the page.
            "batch" | "serve" | "site" | "help" => return None,
            "equal" | "conjugate" | "gcd" | "lcm" | "compare" | "divide" | "comb-equal" => "1,1 1,1",
            "group" => "--type E8",
            "cosets" => "a^2",
            "catalogue" => "quaternion",
            "completions" => "bash",
            _ => "1,1",
        };
        Some([name].into_iter().chain(arguments.split(' ')).map(String::from).collect())
    };
    names.filter_map(line).collect()
}

fn run_into(arguments: &[String], out: impl Into<Stdio>) -> (Option<i32>, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_braidscope")).args(arguments).stdout(out).output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn every_command_ends_cleanly_when_it_cannot_print() {
    let commands = printing_commands();
    assert!(commands.len() > 20);
    for arguments in commands {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(run_into(&arguments, writer), (Some(0), String::new()), "{arguments:?}");
        if cfg!(target_os = "linux") {
            let (code, said) = run_into(&arguments, fs::File::options().write(true).open("/dev/full").unwrap());
            assert!(code == Some(1) && said.contains("Cannot write the output"), "{arguments:?}: {said}");
        }
    }
}

#[test]
fn a_folder_that_is_none_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let file = inside(&folder, "notes");
    fs::write(&file, "mine").unwrap();
    run(&["draw", "1", "-o", &inside(&file, "figure.svg")]).fails(1, "not a directory");
    run(&["draw", "1", "-o", &inside(&folder, "")]).fails(1, "is a directory");
    run(&["parse", "--file", &inside(&folder, "")]).fails(1, "Cannot read");
    assert_eq!(fs::read_to_string(file).unwrap(), "mine");
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_halfway_leaves_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["figure.svg", "figure.tex", "figure.png"] {
        let file = inside(&folder, name);
        fs::write(&file, "old").unwrap();
        // As on a disk that fills up: no file may grow past one block.
        let script = r#"trap '' XFSZ; ulimit -f 1; exec "$0" draw '(1 -2)^9' -o "$1""#;
        let output = Command::new("sh").args(["-c", script, env!("CARGO_BIN_EXE_braidscope"), &file]).output().unwrap();
        assert!(String::from_utf8(output.stderr).unwrap().contains("Cannot write"));
        assert_eq!((output.status.code(), fs::read_to_string(&file).unwrap().as_str()), (Some(1), "old"));
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
}
