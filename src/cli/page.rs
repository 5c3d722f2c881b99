//! The app's files, which are part of the program: served on loopback, or written to a folder.
//! The server never looks at the disk, so no request can reach any other file.

use std::io::{ErrorKind, Read};
use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;
use std::{fs, io, thread};

use axum::http::{StatusCode, Uri, header};
use axum::response::{IntoResponse, Response};
use base64::prelude::{BASE64_STANDARD, Engine};

use super::failure::{Code, Failure, Outcome, tell, warn};
use super::files;

#[cfg(feature = "bundle")]
const SITE: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/site.rs"));
#[cfg(not(feature = "bundle"))]
const SITE: &[(&str, &[u8])] = &[];

/// A browser keeps its storage by port, so the same one is tried each time.
const USUAL_PORT: u16 = 8417;
const ENTRY: &str = "index.html";
/// Near the top of an entry, marks a site that may be written over.
const MARK: &str = r#"<meta name="generator" content="Braidscope""#;

fn require_page() -> Outcome {
    if cfg!(feature = "bundle") {
        return Ok(());
    }
    Err(Failure::new(
        Code::Refused,
        "This build has no page.",
        "Build with the default features, which include `bundle`.",
    ))
}

pub fn serve(port: Option<u16>, open: bool) -> Outcome {
    require_page()?;
    let listener = listen(port)?;
    let failed = |cause: io::Error| Failure::io("serve the app", &cause);
    let url = format!("http://{}/", listener.local_addr().map_err(failed)?);
    files::print(format!("{url}\n").as_bytes())?;
    tell("Braidscope is running at that address. Ctrl+C stops it.");
    if open {
        // A browser that runs in the terminal returns only when it is closed.
        thread::spawn(move || {
            webbrowser::open(&url).map_err(|_| warn("No browser could be started; open the address in one."))
        });
    }
    listener.set_nonblocking(true).map_err(failed)?;
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().map_err(failed)?;
    let app = axum::Router::new().fallback_service(axum::routing::get(respond));
    runtime.block_on(async { axum::serve(tokio::net::TcpListener::from_std(listener)?, app).await }).map_err(failed)
}

fn listen(port: Option<u16>) -> Outcome<TcpListener> {
    let bind = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let Some(port) = port else {
        return bind(USUAL_PORT).or_else(|_| bind(0)).map_err(|cause| Failure::io("listen on any port", &cause));
    };
    bind(port).map_err(|cause| {
        let message = match cause.kind() {
            ErrorKind::AddrInUse => format!("Port {port} is already in use."),
            _ => format!("Cannot listen on port {port}: {cause}."),
        };
        Failure::new(Code::Refused, message, "Choose another, or let --port 0 pick a free one.")
    })
}

async fn respond(uri: Uri) -> Response {
    let wanted = if uri.path() == "/" { Some(ENTRY) } else { uri.path().strip_prefix('/') };
    let Some(&(name, bytes)) = SITE.iter().find(|(name, _)| Some(*name) == wanted) else {
        return (StatusCode::NOT_FOUND, "Not found\n").into_response();
    };
    // This also tells the page to install no service worker, which would outlive the server on its port.
    let headers = [
        (header::CONTENT_TYPE, media_type(name)),
        (header::CACHE_CONTROL, "no-store"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    ];
    (headers, bytes).into_response()
}

fn media_type(name: &str) -> &'static str {
    match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("txt" | "ts") => "text/plain; charset=utf-8",
        Some("wasm") => "application/wasm",
        Some("svg") => "image/svg+xml",
        _ => "application/octet-stream",
    }
}

/// The ending of a file that is named as part of some build of the program.
fn stamped_ending(name: &str) -> Option<&str> {
    let (stamp, ending) = name.strip_prefix("braidscope-")?.split_once('.')?;
    let known = matches!(ending, "wasm" | "rest.wasm" | "js" | "css" | "svg" | "txt");
    (known && stamp.len() == 16 && stamp.bytes().all(|byte| byte.is_ascii_hexdigit())).then_some(ending)
}

fn is_stamped(name: &str) -> bool {
    stamped_ending(name).is_some()
}

/// The whole app as one page, laid out as `www/boot.js` does it.
fn single_file() -> Vec<u8> {
    let part =
        |ending| SITE.iter().find(|(name, _)| stamped_ending(name) == Some(ending)).map_or(&[][..], |(_, bytes)| bytes);
    let block = |name, bytes| {
        format!("<script type=\"text/plain\" id=\"braidscope-{name}\">{}</script>\n", BASE64_STANDARD.encode(bytes))
    };
    let blocks =
        [("shell", "txt"), ("module", "wasm"), ("rest", "rest.wasm")].map(|(name, ending)| block(name, part(ending)));
    [part("txt"), blocks.concat().as_bytes(), b"</body></html>\n"].concat()
}

fn is_marked(entry: &Path) -> bool {
    let mut head = Vec::new();
    fs::File::open(entry).and_then(|file| file.take(1024).read_to_end(&mut head)).is_ok()
        && String::from_utf8_lossy(&head).contains(MARK)
}

pub fn write_site(folder: &Path, single: bool) -> Outcome {
    require_page()?;
    let whole = single.then(single_file);
    let mut site = whole.as_deref().map_or_else(|| SITE.to_vec(), |whole| vec![(ENTRY, whole)]);
    let names =
        fs::read_dir(folder).into_iter().flatten().flatten().filter_map(|file| file.file_name().into_string().ok());
    let earlier: Vec<String> = names.filter(|name| is_stamped(name)).collect();
    let ours = |name| if name == ENTRY { is_marked(&folder.join(ENTRY)) } else { !earlier.is_empty() };
    if let Some((name, _)) = site.iter().find(|(name, _)| folder.join(name).exists() && !ours(*name)) {
        let message = format!("{} exists, and is not part of a Braidscope site.", folder.join(name).display());
        return Err(Failure::new(Code::Refused, message, "Choose an empty folder, or a new one."));
    }
    fs::create_dir_all(folder).map_err(|cause| Failure::io(format_args!("create {}", folder.display()), &cause))?;
    // The entry after the files that it names, so that a folder which is being served is never broken.
    site.sort_by_key(|(name, _)| !is_stamped(name));
    site.iter().try_for_each(|(name, bytes)| files::write(&folder.join(name), bytes))?;
    for name in earlier.iter().filter(|name| !single && site.iter().all(|(own, _)| own != name)) {
        let path = folder.join(name);
        fs::remove_file(&path).map_err(|cause| Failure::io(format_args!("remove {}", path.display()), &cause))?;
    }
    files::print(format!("{}\n", folder.join(ENTRY).display()).as_bytes())
}
