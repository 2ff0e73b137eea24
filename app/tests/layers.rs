//! Each folder of the crate imports only those below it, and the lower ones serve every kind alike.

use std::{fs, io, path::Path};

use proc_macro2::{TokenStream, TokenTree};
use registrar_domain::Kind;

/// From the top down.
const LAYERS: [&str; 10] = [
    "router",
    "compat",
    "routes",
    "shell",
    "pages",
    "grid",
    "editor",
    "ui",
    "client",
    "server_fns",
];

/// Words and brackets, without `::`. Comments and texts are single tokens, so they never count.
fn tokens(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().filter(|token| token.to_string() != ":").collect()
}

/// The names at the crate's root that code in a module `depth` deep reaches for, macros included.
fn reached(stream: TokenStream, depth: usize, names: &mut Vec<String>) {
    let (tokens, mut climbed) = (tokens(stream), 0);
    for (at, token) in tokens.iter().enumerate() {
        let word = token.to_string();
        let is_at_root = climbed >= depth;
        match token {
            TokenTree::Group(group) if is_at_root => {
                let paths = self::tokens(group.stream());
                let paths = paths.split(|token| token.to_string() == ",");
                names.extend(paths.filter_map(|path| Some(path.first()?.to_string())));
            }
            TokenTree::Group(group) => {
                let is_module = at >= 2 && tokens[at - 2].to_string() == "mod";
                reached(group.stream(), depth - climbed + usize::from(is_module), names);
            }
            _ if is_at_root => names.push(word.clone()),
            _ => {}
        }
        climbed = match word.as_str() {
            "crate" => depth,
            "super" => climbed + 1,
            _ => 0,
        };
    }
}

/// What is wrong with `source`, as the file at `path` below `src`.
fn faults(path: &str, source: &str) -> Vec<String> {
    let module: Vec<&str> =
        path.trim_end_matches(".rs").split('/').filter(|part| *part != "mod").collect();
    let Some(layer) = LAYERS.iter().position(|layer| *layer == module[0]) else {
        return vec![format!("{path} is in no layer")];
    };
    let mut names = Vec::new();
    reached(source.parse().unwrap_or_else(|why| panic!("{path}: {why}")), module.len(), &mut names);
    names.retain(|name| !LAYERS[layer..].contains(&name.as_str()));
    if module[0] == "server_fns" {
        names.extend(
            ["view!", "AnyView", "IntoView"]
                .map(String::from)
                .into_iter()
                .filter(|word| source.contains(word)),
        );
    }
    names.iter().map(|name| format!("{path} uses {name}")).collect()
}

/// Each file below `src` but `lib.rs`, by its path there.
fn sources() -> io::Result<Vec<(String, String)>> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut open, mut found) = (vec![root.clone()], Vec::new());
    while let Some(path) = open.pop() {
        let name = path.strip_prefix(&root).map_err(io::Error::other)?.display().to_string();
        if path.is_dir() {
            for entry in fs::read_dir(&path)? {
                open.push(entry?.path());
            }
        } else if name.ends_with(".rs") && name != "lib.rs" {
            found.push((name, fs::read_to_string(&path)?));
        }
    }
    Ok(found)
}

#[test]
fn each_folder_imports_only_those_below_it() {
    let found =
        Vec::from_iter(sources().unwrap().iter().flat_map(|(path, source)| faults(path, source)));
    assert_eq!(found, [""; 0]);
}

#[test]
fn the_grid_and_the_views_below_it_know_a_kind_only_by_its_declaration() {
    let names_a_kind =
        |source: &str| Kind::ALL.iter().any(|kind| source.contains(&format!("Kind::{kind:?}")));
    let naming = sources().unwrap().into_iter().filter(|(path, source)| {
        ["grid/", "editor/", "ui/", "client/"].iter().any(|layer| path.starts_with(layer))
            && names_a_kind(source)
    });
    // That menu is a list of terms.
    assert_eq!(Vec::from_iter(naming.map(|(path, _)| path)), ["grid/menus/terms.rs"]);
}

#[test]
fn every_way_of_reaching_up_is_caught() {
    for (path, source, fault) in [
        ("ui/a.rs", "use crate::{client::b, grid::{c, d}};", "uses grid"),
        ("ui/a.rs", "fn f() { view! { <p>{crate::pages::g()}</p> } }", "uses pages"),
        ("ui/a.rs", "use super::super::editor::b;", "uses editor"),
        ("ui/a.rs", "use super::{b, super::editor::b};", "uses editor"),
        ("ui/mod.rs", "use super::{client, editor};", "uses editor"),
        ("ui/a.rs", "use crate::App;", "uses App"),
        ("ui/a.rs", "use crate::*;", "uses *"),
        ("server_fns/a.rs", "fn f() -> AnyView {}", "uses AnyView"),
        ("loose.rs", "", "is in no layer"),
    ] {
        assert_eq!(faults(path, source), [format!("{path} {fault}")]);
    }
    let sound =
        "use super::b; pub(crate) fn f() {} mod tests { use super::super::c; } // crate::grid";
    assert_eq!(faults("ui/a.rs", sound), [""; 0]);
}
