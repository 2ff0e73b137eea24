//! Each folder of the crate imports only those below it, no modules import one another in a circle, and
//! the lower layers serve every kind alike.

use std::io;

use registrar_domain::Kind;
use registrar_layers::{Layers, Source};

const LAYERS: Layers = &[
    &["router"],
    &["compat"],
    &["routes"],
    &["shell"],
    &["pages"],
    &["grid"],
    &["editor"],
    &["ui"],
    &["client"],
    &["server_fns"],
];
const NONE: [&str; 0] = [];

fn source() -> io::Result<Source> {
    Source::read(env!("CARGO_MANIFEST_DIR"))
}

/// The files in any of `folders` that hold any of `words`.
fn files_with(folders: &[&str], words: &[impl AsRef<str>]) -> io::Result<Vec<String>> {
    let source = source()?;
    let found = source.files().filter(|(file, text)| {
        folders.iter().any(|folder| file.starts_with(folder))
            && words.iter().any(|word| text.contains(word.as_ref()))
    });
    Ok(found.map(|(file, _)| file.into()).collect())
}

#[test]
fn every_file_is_in_a_layer() {
    assert_eq!(source().unwrap().files_in_no_layer(LAYERS), NONE);
}

#[test]
fn each_folder_imports_only_those_below_it() {
    assert_eq!(source().unwrap().imports_from_above(LAYERS), NONE);
}

#[test]
fn no_modules_import_one_another_in_a_circle() {
    assert_eq!(source().unwrap().circles(), NONE);
}

#[test]
fn server_functions_hold_no_views() {
    assert_eq!(files_with(&["server_fns/"], &["view!", "AnyView", "IntoView"]).unwrap(), NONE);
}

#[test]
fn the_grid_and_the_views_below_it_know_a_kind_only_by_its_declaration() {
    let kinds = Kind::ALL.map(|kind| format!("Kind::{kind:?}"));
    let naming = files_with(&["grid/", "editor/", "ui/", "client/"], &kinds).unwrap();
    // That menu is a list of terms.
    assert_eq!(naming, ["grid/menus/terms.rs"]);
}
