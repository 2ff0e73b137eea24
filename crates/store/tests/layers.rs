//! The store's layers, and that each uses only those below it. This needs no database.

use std::io;

use registrar_layers::{Layers, Source};

const LAYERS: Layers = &[
    &["front", "compat", "testing", "whole"],
    &["jobs"],
    &["operations"],
    &["steps"],
    &["edits"],
    &["transaction"],
    &["queries"],
    &["context"],
    &["mapping"],
    &["database"],
    &["error", "quota", "scratch", "tokens"],
];
const NONE: [&str; 0] = [];

fn source() -> io::Result<Source> {
    Source::read(env!("CARGO_MANIFEST_DIR"))
}

#[test]
fn every_file_is_in_a_layer() {
    assert_eq!(source().unwrap().files_in_no_layer(LAYERS), NONE);
}

#[test]
fn each_layer_imports_only_those_below_it() {
    assert_eq!(source().unwrap().imports_from_above(LAYERS), NONE);
}

#[test]
fn no_modules_import_one_another_in_a_circle() {
    assert_eq!(source().unwrap().circles(), NONE);
}

#[test]
fn a_type_has_its_methods_in_its_own_layer() {
    assert_eq!(source().unwrap().impls_outside_their_layer(LAYERS), NONE);
}
