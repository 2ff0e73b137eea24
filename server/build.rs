//! Gathers the static files that the binary carries. A release build also compiles the frontend
//! for the browser, so that `cargo build --release` and `cargo install` give the whole app.

use std::{
    env,
    fs::{self, File},
    hash::{DefaultHasher, Hash, Hasher},
    io::Write,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Context, Result, ensure};

const WASM_TARGET: &str = "wasm32-unknown-unknown";

fn main() -> Result<()> {
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?).join("..");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    println!("cargo::rerun-if-changed=../style");
    let mut files = vec![
        ("registrar.css", style_sheet(&root)?),
        ("icon.svg", fs::read(root.join("style/icon.svg"))?),
    ];
    if env::var("PROFILE")? == "release" {
        files.extend(frontend(&root, &out)?);
    }

    let mut hasher = DefaultHasher::new();
    files.hash(&mut hasher);
    println!("cargo::rustc-env=REGISTRAR_ASSETS_VERSION={:x}", hasher.finish());
    let mut table = String::new();
    for (name, content) in files {
        let path = out.join(name).display().to_string();
        let (br, gz) = (format!("{path}.br"), format!("{path}.gz"));
        fs::write(&path, &content)?;
        brotli::CompressorWriter::new(File::create(&br)?, 4096, 11, 22).write_all(&content)?;
        flate2::write::GzEncoder::new(File::create(&gz)?, flate2::Compression::best())
            .write_all(&content)?;
        table += &format!(
            "Asset {{ name: {name:?}, plain: include_bytes!({path:?}), brotli: include_bytes!({br:?}), gzip: include_bytes!({gz:?}) }},"
        );
    }
    Ok(fs::write(out.join("assets.rs"), format!("&[{table}]"))?)
}

/// Every CSS file as one. Their cascade layers, not their order here, decide which rule wins.
fn style_sheet(root: &Path) -> Result<Vec<u8>> {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(root.join("style"))?.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "css"));
    paths.sort();
    Ok(paths.iter().map(fs::read).collect::<Result<Vec<_>, _>>()?.concat())
}

fn frontend(root: &Path, out: &Path) -> Result<Vec<(&'static str, Vec<u8>)>> {
    for input in ["app", "frontend", "crates/domain", "Cargo.toml", "Cargo.lock"] {
        println!("cargo::rerun-if-changed=../{input}");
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
    let status = Command::new(env::var("CARGO")?)
        .args([
            "build",
            "--locked",
            "--package=registrar-frontend",
            "--profile=wasm-release",
            "--target",
            WASM_TARGET,
        ])
        .arg("--target-dir")
        .arg(&target)
        .current_dir(root)
        .env(
            "CARGO_ENCODED_RUSTFLAGS",
            env::var("CARGO_CFG_ERASE_COMPONENTS").map_or("", |_| "--cfg=erase_components"),
        )
        .env_remove("RUSTC_WORKSPACE_WRAPPER")
        .status()?;
    ensure!(status.success(), "the frontend did not build");

    let bound = out.join("bindgen");
    let mut output = wasm_bindgen_cli_support::Bindgen::new()
        .input_path(target.join(WASM_TARGET).join("wasm-release/registrar_frontend.wasm"))
        .out_name("registrar")
        .web(true)?
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate_output()?;
    remove_async_hydration(output.wasm_mut());
    output.emit(&bound)?;
    Ok(vec![
        ("registrar.js", fs::read(bound.join("registrar.js"))?),
        ("registrar.wasm", fs::read(bound.join("registrar_bg.wasm"))?),
    ])
}

/// Every `AnyView` carries a function for hydrating lazy routes, of which the app has none. The linker
/// cannot know that nothing calls them, and they are a sixth of the wasm.
fn remove_async_hydration(module: &mut walrus::Module) {
    for function in module.funcs.iter_mut() {
        if function.name.as_deref().is_some_and(is_async_hydration)
            && let walrus::FunctionKind::Local(code) = &mut function.kind
        {
            let mut body = code.builder_mut().func_body();
            body.instrs_mut().clear();
            body.unreachable();
        }
    }
    walrus::passes::gc::run(module);
}

/// `…::hydrate_async::{{closure}}::h1f0c`, but no helper inside it and no drop glue: the compiler
/// merges those with identical functions that are in use.
fn is_async_hydration(name: &str) -> bool {
    let path = name.rsplit_once("::").map_or(name, |(path, _hash)| path);
    path.trim_end_matches("::{{closure}}").ends_with("::hydrate_async")
}
