//! With the `bundle` feature, compiles this same crate to wasm and lists the site's files for the command to embed.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "bundle")]
    if let Err(problem) = bundle::run() {
        eprintln!("error: {problem}");
        std::process::exit(1);
    }
}

#[cfg(feature = "bundle")]
mod bundle {
    use std::path::{Path, PathBuf};
    use std::process::Command;
    use std::{env, fs};

    use base64::prelude::{BASE64_STANDARD, Engine};
    use sha2::{Digest, Sha256};

    type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

    const TARGET: &str = "wasm32-unknown-unknown";
    const NO_ROUTE: &str = "the page needs a compiler for wasm. Run `rustup target add wasm32-unknown-unknown`, or on \
        Debian `apt-get install --no-remove rustc-web cargo-web rust-web-src lld-22`. In a checkout, `scripts/setup` \
        does either.";

    pub fn run() -> Result<()> {
        for input in ["src", "www", "index.html", "Cargo.toml", "Cargo.lock"] {
            println!("cargo::rerun-if-changed={input}");
        }
        let out = PathBuf::from(env::var("OUT_DIR")?);
        let site = out.join("site");
        if site.exists() {
            fs::remove_dir_all(&site)?;
        }
        let bound = out.join("bound");
        bind(&split(&compile(&out)?, &bound)?, &bound)?;
        fs::create_dir(&site)?;
        assemble(&bound, &site)?;

        let entry = |file: &PathBuf| format!("({:?}, include_bytes!({file:?})),", file.file_name().unwrap_or_default());
        let entries: String = files(&site)?.iter().map(entry).collect();
        Ok(fs::write(out.join("site.rs"), format!("&[{entries}]"))?)
    }

    /// Writes the site. The program's files are named by a stamp of their contents, so no cache can mix two builds.
    fn assemble(bound: &Path, site: &Path) -> Result<()> {
        let (wasm, rest) = (fs::read(bound.join("braidscope_bg.wasm"))?, tidied(&bound.join("split_rest.wasm"))?);
        let parts = ["www/rest.js".into(), bound.join("braidscope.js"), "www/boot.js".into(), "www/worker.js".into()];
        let script = format!("\"use strict\";\n(() => {{\n{}}})();\n", joined(&parts)?);
        let (style, icon) = (joined(&files(Path::new("www/css"))?)?, fs::read("www/icon.svg")?);
        let shell = single_file_shell(&script, &style, &icon)?;
        let (index, service) =
            (fs::read_to_string("index.html")?, fs::read_to_string("www/service/service-worker.js")?);

        let digest =
            Sha256::new().chain_update(&wasm).chain_update(&rest).chain_update(&shell).chain_update(&index).finalize();
        let stamp = &format!("{digest:x}")[..16];
        for (ending, bytes) in [
            ("wasm", wasm),
            ("rest.wasm", rest),
            ("js", script.into()),
            ("css", style.into()),
            ("svg", icon),
            ("txt", shell.into()),
        ] {
            fs::write(site.join(format!("braidscope-{stamp}.{ending}")), bytes)?;
        }
        for (name, text) in [("index.html", index), ("service-worker.js", service)] {
            fs::write(site.join(name), text.replace("{{stamp}}", stamp))?;
        }
        fs::copy("www/braidscope.d.ts", site.join("braidscope.d.ts"))?;
        for file in files(Path::new("www/example"))? {
            // In the site, the types lie beside the example.
            let text = fs::read_to_string(&file)?.replace("../braidscope.d.ts", "./braidscope.d.ts");
            fs::write(site.join(file.file_name().unwrap_or_default()), text)?;
        }
        Ok(())
    }

    /// Line ends are those that an HTML parser leaves, since it is their hash that a browser checks.
    fn joined(paths: &[PathBuf]) -> Result<String> {
        Ok(paths.iter().map(fs::read_to_string).collect::<std::io::Result<String>>()?.replace("\r\n", "\n"))
    }

    /// The single file up to its data blocks, which the command and the page each add.
    fn single_file_shell(script: &str, style: &str, icon: &[u8]) -> Result<String> {
        let mut shell = joined(&["www/single-file.html".into()])?.replace("{{icon}}", &BASE64_STANDARD.encode(icon));
        for (tag, text) in [("style", style), ("script", script)] {
            if text.contains("<!--") || text.to_lowercase().contains(&format!("</{tag}")) {
                return Err(format!("the {tag} cannot be inlined: it holds `<!--` or `</{tag}`").into());
            }
            let hash = format!("sha256-{}", BASE64_STANDARD.encode(Sha256::digest(text)));
            shell = shell.replace(&["{{", tag, "-hash}}"].concat(), &hash).replace(&["{{", tag, "}}"].concat(), text);
        }
        Ok(shell)
    }

    /// The files directly in a folder, by name.
    fn files(folder: &Path) -> Result<Vec<PathBuf>> {
        let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
        paths.retain(|path| path.is_file());
        paths.sort();
        Ok(paths)
    }

    /// Builds the library for wasm, with the relocations that tell `split` what leads to what.
    fn compile(out: &Path) -> Result<PathBuf> {
        let (profile, folder) = if env::var("PROFILE")? == "release" { ("wasm", "wasm") } else { ("dev", "debug") };
        // The outer build holds the lock on its own target folder. This one outlives a change of OUT_DIR.
        let target_dir = out.ancestors().nth(2).unwrap_or(out).join("braidscope-wasm");
        let mut cargo = own_toolchain().or_else(debian_toolchain).ok_or(NO_ROUTE)?;
        cargo.args(["--lib", "--crate-type=cdylib", "--locked", "--no-default-features", "--features=web"]);
        cargo.args(["--target", TARGET, "--profile", profile, "--target-dir"]).arg(&target_dir);
        // Left to itself, LLVM inlines whatever is marked `#[inline]` even when it optimises for size.
        cargo.args(["--", "-Clink-arg=--emit-relocs", "-Cllvm-args=-inline-threshold=30 -inlinehint-threshold=30"]);
        cargo.env("RUSTFLAGS", "-Ctarget-feature=+simd128");
        if !cargo.status()?.success() {
            return Err("the wasm build failed; its messages are above".into());
        }
        Ok(target_dir.join(TARGET).join(folder).join("braidscope.wasm"))
    }

    /// A cargo that keeps the user's network settings but inherits nothing that describes the outer build.
    fn fresh_cargo(program: &str, also_clear: &[&str]) -> Command {
        let kept = ["CARGO_HOME", "CARGO_HTTP_", "CARGO_NET_", "CARGO_REGISTR"];
        let mut cargo = Command::new(program);
        for name in env::vars_os().filter_map(|(name, _)| name.into_string().ok()) {
            let starts = |prefix: &&str| name.starts_with(prefix);
            if ["CARGO_", "RUSTC"].iter().chain(also_clear).any(starts) && !kept.iter().any(starts) {
                cargo.env_remove(name);
            }
        }
        cargo.arg("rustc");
        cargo
    }

    fn printed(rustc: &str, what: &str) -> Option<PathBuf> {
        let mut ask = Command::new(rustc);
        let output = ask.args(["--print", what, "--target", TARGET]).env_remove("LD_LIBRARY_PATH").output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().into())
    }

    /// The outer build's compiler, if it has the target installed.
    fn own_toolchain() -> Option<Command> {
        let rustc = env::var("RUSTC").ok()?;
        printed(&rustc, "target-libdir").filter(|folder| folder.exists())?;
        let mut cargo = fresh_cargo(&env::var("CARGO").ok()?, &[]);
        cargo.env("RUSTC", rustc);
        Some(cargo)
    }

    /// Debian's compiler, building the standard library from its source.
    fn debian_toolchain() -> Option<Command> {
        let (rustc, linker) = ("/usr/bin/rustc", "/usr/bin/wasm-ld-22");
        let source = printed(rustc, "sysroot")?.join("lib/rustlib/src/rust/library");
        (source.exists() && Path::new(linker).exists()).then(|| {
            let mut cargo = fresh_cargo("/usr/bin/cargo", &["RUSTUP", "LD_LIBRARY_PATH"]);
            cargo.arg("-Zbuild-std=std,panic_abort").env("RUSTC", rustc).env("RUSTC_BOOTSTRAP", "1");
            cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
            cargo
        })
    }

    /// Cuts off all that the first screen does without (see `src/app/rest.rs`), and gives the path of the first module.
    fn split(wasm: &Path, folder: &Path) -> Result<PathBuf> {
        let (whole, first) = (fs::read(wasm)?, folder.join("braidscope.wasm"));
        let mut options = wasm_split_cli_support::Options::new(&whole);
        (options.output_dir, options.main_out_path) = (folder, &first);
        wasm_split_cli_support::transform(options).map_err(|problem| format!("the wasm was not split: {problem:#}"))?;
        Ok(first)
    }

    /// A profiler needs the names of functions; a download does not.
    fn keeps_names() -> Result<bool> {
        Ok(env::var("PROFILE")? != "release" || env::var("DEBUG")? != "false")
    }

    /// A module without the padding that relocations leave.
    fn tidied(wasm: &Path) -> Result<Vec<u8>> {
        let mut config = walrus::ModuleConfig::new();
        config.generate_name_section(keeps_names()?).generate_producers_section(false);
        Ok(config.parse_file(wasm)?.emit_wasm())
    }

    /// Writes the module and its loader as a classic script, which also runs from `file://`.
    fn bind(wasm: &Path, site: &Path) -> Result<()> {
        let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
        bindgen.input_path(wasm).no_modules(true)?.typescript(false);
        // The second module imports the table of functions.
        bindgen.keep_lld_exports(true);
        bindgen.remove_name_section(!keeps_names()?).remove_producers_section(true);
        Ok(bindgen.generate(site)?)
    }
}
