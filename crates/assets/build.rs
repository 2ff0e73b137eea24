//! Gathers the static files that the binary carries. A release build also compiles the frontend
//! for the browser, so that `cargo build --release` and `cargo install` give the whole app.

use std::{
    env,
    fs::{self, File},
    hash::{DefaultHasher, Hash, Hasher},
    io::Write,
    panic::resume_unwind,
    path::{Path, PathBuf},
    process::Command,
    thread,
};

use anyhow::{Context, Result, anyhow, ensure};

const WASM_TARGET: &str = "wasm32-unknown-unknown";

fn main() -> Result<()> {
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?).join("../..");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    println!("cargo::rerun-if-changed=../../style");
    let mut files = vec![
        ("registrar.css".into(), style_sheet(&root)?),
        ("icon.svg".into(), fs::read(root.join("style/icon.svg"))?),
    ];
    if env::var("PROFILE")? == "release" {
        files.extend(frontend(&root, &out)?);
    }

    let mut hasher = DefaultHasher::new();
    files.hash(&mut hasher);
    println!("cargo::rustc-env=REGISTRAR_ASSETS_VERSION={:x}", hasher.finish());
    // The rest of the build is done by now, or waits for this.
    let table: Result<String> = thread::scope(|scope| {
        let threads =
            files.iter().map(|(name, content)| scope.spawn(|| asset(&out, name, content)));
        Vec::from_iter(threads)
            .into_iter()
            .map(|thread| thread.join().unwrap_or_else(|why| resume_unwind(why)))
            .collect()
    });
    Ok(fs::write(out.join("assets.rs"), format!("&[{}]", table?))?)
}

/// Writes a file in each encoding, and returns its entry in the binary's table.
fn asset(out: &Path, name: &str, content: &[u8]) -> Result<String> {
    // The smallest blocks suit wasm, whose sections are unlike each other.
    let tightest = brotli::enc::BrotliEncoderParams {
        quality: 11,
        lgwin: 22,
        lgblock: 16,
        ..Default::default()
    };
    let path = out.join(name).display().to_string();
    let (br, gz) = (format!("{path}.br"), format!("{path}.gz"));
    fs::write(&path, content)?;
    brotli::CompressorWriter::with_params(File::create(&br)?, 4096, &tightest)
        .write_all(content)?;
    flate2::write::GzEncoder::new(File::create(&gz)?, flate2::Compression::best())
        .write_all(content)?;
    Ok(format!(
        "Asset {{ name: {name:?}, plain: include_bytes!({path:?}), brotli: include_bytes!({br:?}), gzip: include_bytes!({gz:?}) }},"
    ))
}

/// Every CSS file as one. Their cascade layers, not their order here, decide which rule wins.
fn style_sheet(root: &Path) -> Result<Vec<u8>> {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(root.join("style"))?.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "css"));
    paths.sort();
    Ok(paths.iter().map(fs::read).collect::<Result<Vec<_>, _>>()?.concat())
}

fn frontend(root: &Path, out: &Path) -> Result<Vec<(String, Vec<u8>)>> {
    for input in ["app", "frontend", "crates/domain", "Cargo.toml", "Cargo.lock"] {
        println!("cargo::rerun-if-changed=../../{input}");
    }
    let library = Command::new(env::var("RUSTC")?)
        .args(["--print", "target-libdir", "--target", WASM_TARGET])
        .output()?;
    let library = PathBuf::from(String::from_utf8(library.stdout)?.trim());
    // While the folder is missing this counts as changed, so adding the target is noticed.
    println!("cargo::rerun-if-changed={}", library.display());
    if !library.is_dir() {
        println!(
            "cargo::warning=no {WASM_TARGET} target, so pages will be plain HTML; add it with `rustup target add {WASM_TARGET}`"
        );
        return Ok(Vec::new());
    }

    // A folder of its own, because the outer cargo holds the lock on the usual one.
    let target =
        out.ancestors().nth(3).context("OUT_DIR is not inside a target folder")?.join("frontend");
    // The splitter follows the relocations.
    let mut flags = vec!["-Clink-args=--emit-relocs"];
    // The browser must expect the markup that the server writes.
    flags.extend(env::var_os("CARGO_CFG_ERASE_COMPONENTS").map(|_| "--cfg=erase_components"));
    let status = Command::new(env::var("CARGO")?)
        .args([
            "build",
            "--locked",
            "--package=registrar-frontend",
            "--profile=wasm-release",
            "--target",
            WASM_TARGET,
        ])
        // The outer cargo would lend it no job until it had nothing else to do. The wasm's last steps
        // take one core for over a minute, and the others would then be idle.
        .env_remove("CARGO_MAKEFLAGS")
        .args(["--jobs", &env::var("NUM_JOBS")?])
        .arg("--target-dir")
        .arg(&target)
        .current_dir(root)
        .env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"))
        .env_remove("RUSTC_WORKSPACE_WRAPPER")
        .status()?;
    ensure!(status.success(), "the frontend did not build");

    split(&fs::read(target.join(WASM_TARGET).join("wasm-release/registrar_frontend.wasm"))?, out)
}

/// The main module with its JavaScript, and the parts that pages fetch. As `cargo leptos --split`.
fn split(wasm: &[u8], out: &Path) -> Result<Vec<(String, Vec<u8>)>> {
    let (folder, main) = (out.join("parts"), out.join("main.wasm"));
    // An earlier build may have had other parts.
    drop(fs::remove_dir_all(&folder));
    let mut options = wasm_split_cli_support::Options::new(wasm);
    (options.output_dir, options.main_out_path) = (&folder, &main);
    (options.main_module, options.link_name) = ("./registrar.js", "./parts.js");
    let parts = wasm_split_cli_support::transform(options).map_err(|why| anyhow!("{why:#}"))?;
    for part in parts.split_modules {
        let mut without_names = walrus::ModuleConfig::new();
        without_names.generate_name_section(false).generate_producers_section(false);
        without_names.parse_file(&part)?.emit_wasm_file(&part)?;
    }
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(&main)
        .out_name("registrar")
        .web(true)?
        .keep_lld_exports(true)
        .demangle(false)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(&folder)?;
    fs::rename(folder.join("registrar_bg.wasm"), folder.join("registrar.wasm"))?;
    let mut files = Vec::new();
    for entry in fs::read_dir(&folder)? {
        let entry = entry?;
        files.push((entry.file_name().display().to_string(), fs::read(entry.path())?));
    }
    files.sort();
    Ok(files)
}
