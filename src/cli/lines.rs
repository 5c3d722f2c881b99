//! The lines of a stream in UTF-8 or UTF-16, one at a time. A line that is too long is passed over, not held.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use crate::notation::limits::MAX_TEXT;
use crate::notation::{Encoding, Error};

/// The longest text, and the rest of its query.
const MAX_LINE: usize = MAX_TEXT + 4096;

/// A line's text, or why it has none.
pub type Line = Result<String, Error>;

pub struct Lines {
    input: BufReader<Box<dyn Read + Send>>,
    encoding: Encoding,
    line: Vec<u8>,
}

impl Lines {
    pub fn new(mut input: Box<dyn Read + Send>) -> io::Result<Result<Lines, Error>> {
        // Four bytes tell the encodings apart, but a caller who has sent a whole line is waiting for its answer.
        let mut start = Vec::new();
        let mut chunk = [0; 512];
        while start.len() < 4 && !start.contains(&b'\n') {
            match input.read(&mut chunk)? {
                0 => break,
                count => start.extend(&chunk[..count]),
            }
        }
        Ok(Encoding::detect(&start).map(|(encoding, mark)| {
            let input: Box<dyn Read + Send> = Box::new(Cursor::new(start.split_off(mark)).chain(input));
            Lines { input: BufReader::with_capacity(1 << 16, input), encoding, line: Vec::new() }
        }))
    }

    /// Whether the next line has arrived whole, so that reading it does not wait.
    pub fn has_line(&self) -> bool {
        line_end(self.encoding, self.input.buffer(), 0, 0).is_some()
    }

    /// The next line, which ends at LF or CR.
    pub fn next(&mut self) -> io::Result<Option<Line>> {
        let unit = if self.encoding == Encoding::Utf8 { 1 } else { 2 };
        let (mut length, mut last) = (0, 0);
        self.line.clear();
        loop {
            let chunk = self.input.fill_buf()?;
            let end = line_end(self.encoding, chunk, length, last);
            let taken = end.map_or(chunk.len(), |end| end + 1);
            length += taken;
            if length <= MAX_LINE * unit {
                self.line.extend(&chunk[..taken]);
            }
            last = chunk.last().copied().unwrap_or(0);
            self.input.consume(taken);
            if end.is_some() || taken == 0 {
                break;
            }
        }
        Ok(match length {
            0 => None,
            _ if length > MAX_LINE * unit => Some(Err(Error::too_much_text())),
            _ => Some(self.encoding.decode(&self.line)),
        })
    }
}

/// A line without the space round it. Files that were joined have byte-order marks in the middle.
pub fn trimmed(line: &str) -> &str {
    line.trim_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}')
}

/// The last byte of the first line break in `chunk`, which follows `length` bytes of the line that end in `last`.
fn line_end(encoding: Encoding, chunk: &[u8], length: usize, last: u8) -> Option<usize> {
    let is_break = |byte: u8| byte == b'\n' || byte == b'\r';
    let Encoding::Utf16 { big_endian } = encoding else { return chunk.iter().position(|&byte| is_break(byte)) };
    ((length + 1) % 2..chunk.len()).step_by(2).find(|&at| {
        let (first, second) = (if at == 0 { last } else { chunk[at - 1] }, chunk[at]);
        if big_endian { first == 0 && is_break(second) } else { is_break(first) && second == 0 }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A stream that delivers this many bytes at a time.
    struct Trickle(Cursor<Vec<u8>>, usize);

    impl Read for Trickle {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.read(&mut buffer[..self.1])
        }
    }

    #[test]
    fn lines_do_not_depend_on_how_the_bytes_arrive() {
        // U+0A0A and U+0100 put the bytes of a line break where there is none.
        let text = "\u{FEFF}{σ}\nĀ\u{A0A}Ā\r𝜎";
        let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
        for bytes in [text.into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            for size in 1..8 {
                let mut lines = Lines::new(Box::new(Trickle(Cursor::new(bytes.clone()), size))).unwrap().unwrap();
                let read: Vec<_> = std::iter::from_fn(|| lines.next().unwrap()).map(Result::unwrap).collect();
                assert_eq!(read, ["{σ}\n", "Ā\u{A0A}Ā\r", "𝜎"]);
            }
        }
    }
}
