//! What people write round any notation: comments, the line breaks of their system, and a title.
//! The readers of words, presentations and groups see only the [`plain`] text.

use std::borrow::Cow;

use super::Error;
use super::error::Fault;
use super::limits::MAX_TEXT;
use super::scanner::{excerpt, fold};

const AS_COMMENT: &str = "If the first line is a title, start it with #.";

/// Reads the [`plain`] text. A fault in what looks like a title gets a hint that says so.
pub(super) fn read<T>(text: &str, reader: impl FnOnce(&str) -> Result<T, Fault>) -> Result<T, Error> {
    if text.len() > MAX_TEXT {
        return Err(Error::too_much_text());
    }
    let text = plain(text);
    reader(&text).map_err(|fault| locate(fault, &text))
}

fn locate(fault: Fault, text: &str) -> Error {
    let in_title = title(text).is_some_and(|(_, end)| fault.start() < end);
    let error = fault.locate(text);
    if in_title { suspect_title(error, text) } else { error }
}

/// Adds to the hint, if the text starts with what looks like a title.
pub(super) fn suspect_title(mut error: Error, text: &str) -> Error {
    if let Some(hint) = error.hint.as_mut().filter(|_| title(text).is_some()) {
        hint.insert_str(0, &format!("{AS_COMMENT} "));
    }
    error
}

fn is_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// The text with `\n` for each line break, and a space for each character of a comment, so that spans still hold.
pub(super) fn plain(text: &str) -> Cow<'_, str> {
    if !text.contains(|c| matches!(fold(c), '#' | '%' | '/') || is_break(c) && c != '\n' || c == '\u{FEFF}') {
        return text.into();
    }
    let mut in_comment = false;
    let plain = |(at, c): (usize, char)| {
        let rest = &text[at + c.len_utf8()..];
        in_comment = match fold(c) {
            _ if in_comment => !is_break(c),
            // A pasted link is not passed over in silence.
            '#' => !rest.starts_with("n=") && !rest.starts_with("w="),
            '/' => rest.starts_with('/'),
            c => c == '%',
        };
        match c {
            _ if is_break(c) => '\n',
            _ if in_comment || c == '\u{FEFF}' => ' ',
            _ => c,
        }
    };
    text.char_indices().map(plain).collect()
}

/// Whether there is nothing but blank space and comments.
pub fn is_blank(text: &str) -> bool {
    plain(text).trim().is_empty()
}

/// The first of several lines, if it looks like prose, and the byte at which it ends.
fn title(text: &str) -> Option<(&str, usize)> {
    let (line, _) = text.trim().split_once('\n')?;
    let has_word = line.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().nth(3).is_some());
    let end = text.len() - text.trim_start().len() + line.len();
    (has_word && !line.contains(['^', '*', '=', '\\', '[', '<', '|'])).then_some((line.trim_end(), end))
}

/// Where every letter is a generator, a title reads as well as any word. It gives itself away by letters that no
/// later line has. `first_letter` is the byte of the first such generator.
pub(super) fn doubt(text: &str, first_letter: usize) -> Option<String> {
    let (line, end) = title(text).filter(|&(_, end)| first_letter < end)?;
    let has = |text: &str, letter: char| text.contains([letter, letter.to_ascii_uppercase()]);
    let foreign = ('a'..='z').filter(|&letter| has(line, letter) && !has(&text[end..], letter)).count();
    (foreign >= 3).then(|| format!("“{}” is read letter by letter, as generators. {AS_COMMENT}", excerpt(line)))
}

#[cfg(test)]
mod tests {
    use crate::algebra::combing::Surface;
    use crate::notation::{self, Error, group, presentation, pure};

    /// What was read, and the warnings.
    type Reader = fn(&str) -> Result<(String, Vec<String>), Error>;

    /// Each reader, and two lines for it.
    const READERS: [(Reader, [&str; 2]); 5] = [
        (word, ["[1, -2,", "3]"]),
        (word, ["aB", "c"]),
        (|text| pure::parse(text, &Surface::disc(3)).map(|word| (pure::write(&word), vec![])), ["A12 A23^-1", "A13"]),
        (|text| presentation::parse(text).map(|named| (named.text(), named.warnings)), ["R^2 = E", "S^3 = (RS)^5 = E"]),
        (|text| group::read(text).map(|group| (group::write(&group), vec![])), ["1 4", "4 1"]),
    ];

    fn word(text: &str) -> Result<(String, Vec<String>), Error> {
        notation::parse(text, Some(30)).map(|parsed| (format!("{:?}", parsed.word), parsed.warnings))
    }

    #[test]
    fn comments_and_line_breaks_change_nothing() {
        for (read, [first, second]) in READERS {
            let clean = read(&format!("{first}\n{second}")).unwrap();
            assert_eq!(clean.1, [""; 0]);
            for end in ["\n", "\r\n", "\r", "\u{2028}"] {
                for mark in ["#", "%", "//"] {
                    let note = format!("{mark} Fig. 2 | A12, σ = ⟨x⟩{end}");
                    let text = format!("\u{FEFF}{note}{end}{first} {note} {end}{second}{end}{note}");
                    assert_eq!(read(&text).as_ref(), Ok(&clean), "{text}");
                }
            }
        }
        assert_eq!(word("# a braid\nb := [1, 2];"), word("1 2"));
        assert!(!pure::is_meant("# not A12\n1 1"));
        assert_eq!(presentation::parse("# é\nA^").unwrap_err().span, Some([6, 6]));
    }

    #[test]
    fn a_title_is_named_in_an_error_or_a_warning() {
        for (read, [first, second]) in READERS {
            for title in ["My braid", "Trefoil", "Example 2:", "Group 3"] {
                let said = match read(&format!("{title}\r\n\r\n{first}\r\n{second}\r\n")) {
                    Ok((_, warnings)) => warnings.concat(),
                    Err(error) => error.hint.unwrap(),
                };
                assert!(said.contains("is a title"), "{title} before {first}: {said}");
            }
        }
        assert_eq!(word("Delta\nabab\ncd").unwrap().1, [""; 0]);
        assert_eq!(presentation::parse("abab\na^2\nb^3").unwrap().warnings, [""; 0]);
    }
}
