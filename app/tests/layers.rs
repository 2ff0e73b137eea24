//! Each folder of the crate imports only those below it, no modules import one another in a circle, and
//! the lower layers serve every kind alike.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs, io,
    path::Path,
};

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

/// A module or an item, by its names from the crate's root.
type Names = Vec<String>;

fn module_of(path: &str) -> Names {
    path.trim_end_matches(".rs")
        .split('/')
        .filter(|part| *part != "mod")
        .map(String::from)
        .collect()
}

/// What the file at `path` below `src` imports, or names by way of `crate` or `super`, macros included.
/// Another crate's item looks like one of the file's own module, and so never counts against it.
fn reached(path: &str, source: &str) -> BTreeSet<Names> {
    let (stream, mut found) =
        (source.parse().unwrap_or_else(|why| panic!("{path}: {why}")), BTreeSet::new());
    gather(stream, &module_of(path), None, &mut found);
    found.retain(|names| !names.is_empty());
    found
}

/// Inside the braces of an import, each path starts with `prefix`. Comments and texts are single tokens,
/// so they never count.
fn gather(
    stream: TokenStream,
    module: &[String],
    prefix: Option<Names>,
    found: &mut BTreeSet<Names>,
) {
    let tokens = Vec::from_iter(stream);
    let mut path = prefix.clone();
    for (at, token) in tokens.iter().enumerate() {
        let before =
            |back| at.checked_sub(back).map(|at| tokens[at].to_string()).unwrap_or_default();
        match (token, token.to_string().as_str()) {
            (TokenTree::Group(group), _) if [":", "use"].contains(&before(1).as_str()) => {
                gather(group.stream(), module, path.take(), found);
            }
            (TokenTree::Group(group), _) => {
                found.extend(path.take());
                let inline = (before(2) == "mod").then(|| before(1));
                let module = Vec::from_iter(module.iter().cloned().chain(inline));
                gather(group.stream(), &module, None, found);
            }
            (_, ":" | "self") => {}
            (_, "use") => path = Some(module.to_vec()),
            (_, "crate") => path = Some(Names::new()),
            (_, "super") => drop(path.get_or_insert_with(|| module.to_vec()).pop()),
            (TokenTree::Ident(_), name) | (_, name @ "*") => {
                path.iter_mut().for_each(|path| path.push(name.into()));
            }
            (_, ",") => found.extend(std::mem::replace(&mut path, prefix.clone())),
            _ => found.extend(path.take()),
        }
    }
    found.extend(path);
}

/// What is wrong with `source`, as the file at `path` below `src`.
fn faults(path: &str, source: &str) -> Vec<String> {
    let module = module_of(path);
    let Some(layer) = LAYERS.iter().position(|layer| *layer == module[0]) else {
        return vec![format!("{path} is in no layer")];
    };
    let mut names = BTreeSet::from_iter(reached(path, source).iter().map(|names| names[0].clone()));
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

/// For each module, the siblings that it or a module inside it imports.
fn sibling_imports(sources: &[(String, String)]) -> BTreeMap<Names, BTreeSet<Names>> {
    let files = sources.iter().map(|(path, source)| (module_of(path), reached(path, source)));
    let (files, mut imports) = (BTreeMap::from_iter(files), BTreeMap::<_, BTreeSet<_>>::new());
    for (module, paths) in &files {
        for path in paths {
            let Some(fork) = module.iter().zip(path).position(|(own, other)| own != other) else {
                continue;
            };
            // `super::Item` may be something that the parent has from another of its children.
            let parent = &module[..fork];
            let mut of_parent = files.get(parent).into_iter().flatten();
            let origin = of_parent.find(|origin| {
                origin.len() > fork + 1
                    && origin.starts_with(parent)
                    && origin.last() == path.get(fork)
            });
            let is_module = files.contains_key(&path[..=fork]);
            let sibling = &origin.filter(|_| !is_module).unwrap_or(path)[..=fork];
            if sibling[fork] != module[fork] {
                imports.entry(module[..=fork].to_vec()).or_default().insert(sibling.to_vec());
            }
        }
    }
    imports
}

/// The modules whose imports lead back to themselves, by way of however many siblings.
fn in_circles(sources: &[(String, String)]) -> Vec<String> {
    let imports = sibling_imports(sources);
    let leads_back = |start: &&Names| {
        let (mut open, mut seen) = (vec![*start], BTreeSet::new());
        while let Some(module) = open.pop() {
            open.extend(
                imports.get(module).into_iter().flatten().filter(|next| seen.insert(*next)),
            );
        }
        seen.contains(*start)
    };
    imports.keys().filter(leads_back).map(|module| module.join("::")).collect()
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
fn no_modules_import_one_another_in_a_circle() {
    assert_eq!(in_circles(&sources().unwrap()), [""; 0]);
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

#[test]
fn every_way_of_closing_a_circle_is_caught() {
    let circles = |path: &str, source: &str| {
        let files = [
            ("ui/mod.rs", "pub use self::a::Lent; pub struct Own;"),
            ("ui/a.rs", "use super::b::B;"),
            ("ui/b.rs", "use super::{Own, c};"),
            (path, source),
        ];
        in_circles(&files.map(|(path, source)| (path.into(), source.into())))
    };
    for (path, source) in [
        ("ui/c.rs", "use super::a::A;"),
        ("ui/c.rs", "use crate::{client::d, ui::{a::{self, A}}};"),
        ("ui/c.rs", "fn f() { view! { <p>{super::a::g()}</p> } }"),
        ("ui/c.rs", "use super::Lent;"),
        ("ui/c/d.rs", "use super::super::a::A;"),
    ] {
        assert_eq!(circles(path, source), ["ui::a", "ui::b", "ui::c"], "{source}");
    }
    assert_eq!(circles("ui/c.rs", "use super::b::B;"), ["ui::b", "ui::c"]);
    assert_eq!(circles("ui/c.rs", "use super::Own; mod tests { use super::a; }"), [""; 0]);
}
