//! Reading and writing files and the standard streams. A file is replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use super::failure::{Code, Failure, Outcome};
use crate::notation::{self, limits::MAX_TEXT};

/// UTF-16 takes two bytes for one, and a figure is larger than its word.
const MAX_FILE: usize = 4 * MAX_TEXT;

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call an input.
pub fn name(path: &Path) -> String {
    if is_standard_stream(path) { "standard input".into() } else { path.display().to_string() }
}

pub fn unreadable(path: &Path, cause: &io::Error) -> Failure {
    Failure::io(format_args!("read {}", name(path)), cause)
}

pub fn open(path: &Path) -> Outcome<Box<dyn Read + Send>> {
    if is_standard_stream(path) {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(|cause| unreadable(path, &cause))?))
}

/// The whole of a file of text.
pub fn text(path: &Path) -> Outcome<String> {
    let mut bytes = Vec::new();
    open(path)?.take(MAX_FILE as u64 + 1).read_to_end(&mut bytes).map_err(|cause| unreadable(path, &cause))?;
    if bytes.len() > MAX_FILE {
        let message = format!("{} is larger than the limit of 64 MB for a file, or 16 MB for its text.", name(path));
        return Err(Failure::new(Code::Refused, message, "Give the text alone, with powers to shorten it."));
    }
    let named =
        |error: notation::Error| notation::Error { message: format!("{}: {}", name(path), error.message), ..error };
    Ok(notation::decode(&bytes).map_err(named)?)
}

pub fn print(bytes: &[u8]) -> Outcome {
    let mut out = io::stdout().lock();
    out.write_all(bytes).and_then(|()| out.flush()).map_err(Failure::of_output)
}

pub fn write(path: &Path, bytes: &[u8]) -> Outcome {
    replace(path, bytes).map_err(|cause| {
        // The full message would name the temporary file.
        Failure::io(format_args!("write {}", path.display()), &cause.kind().into())
    })
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A pipe or a device is written to, never replaced.
        return fs::write(path, bytes);
    }
    // A rename would get round a read-only file's protection, and would break a symbolic link.
    let path = match old {
        Some(_) => File::options().write(true).open(path).and_then(|_| fs::canonicalize(path))?,
        None => std::path::absolute(path)?,
    };
    let folder = path.parent().unwrap_or(&path);
    let mut draft = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    draft.write_all(bytes)?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.as_file().sync_all()?;
    Ok(draft.persist(&path).map(drop)?)
}
