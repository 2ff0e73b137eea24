//! Each kind of fault is caught, in a small crate to which a test adds one file.

use super::{Layers, Source};

const LAYERS: Layers = &[&["top"], &["middle", "beside"], &["bottom"]];
const NONE: [&str; 0] = [];

fn with(file: &str, text: &str) -> Source {
    let files = [
        ("lib.rs", "pub use {bottom::Low, top::High as Tall}; pub struct Rooted;"),
        ("top.rs", "pub struct High; pub use crate::bottom::Low;"),
        ("beside.rs", "pub struct Near; pub use crate::bottom::Low;"),
        ("bottom.rs", "pub struct Low;"),
        ("middle/mod.rs", "pub use self::a::Lent; pub struct Own;"),
        ("middle/a.rs", "use super::b::B;"),
        ("middle/b.rs", "use super::{Own, c};"),
        ("middle/c.rs", ""),
        (file, text),
    ];
    Source::parse(files.map(|(file, text)| (file.into(), text.into())).into()).unwrap()
}

#[test]
fn a_file_in_no_layer_is_caught() {
    assert_eq!(with("loose.rs", "").files_in_no_layer(LAYERS), ["loose.rs is in no layer"]);
    assert_eq!(with("middle/d.rs", "").files_in_no_layer(LAYERS), NONE);
}

#[test]
fn every_way_of_reaching_up_is_caught() {
    for (text, used) in [
        ("use crate::{bottom::Low, top::{High, f},};", "top"),
        ("fn f() { view! { <p>{crate::top::g()}</p> } }", "top"),
        ("fn f(high: crate::top::High) {}", "top"),
        ("fn f() { use crate::top::*; }", "top"),
        ("use super::super::top::High;", "top"),
        ("use super::{Own, super::top};", "top"),
        ("mod tests { use super::super::super::top; }", "top"),
        ("use crate::top::Low;", "top"),
        ("use crate::Tall;", "top"),
        ("use crate::Rooted;", "the crate's root"),
        ("use crate::*;", "the crate's root"),
    ] {
        let faults = with("middle/c.rs", text).imports_from_above(LAYERS);
        assert_eq!(faults, [format!("middle/c.rs uses {used}")], "{text}");
    }
}

#[test]
fn what_does_not_reach_up_passes() {
    for text in [
        "use crate::{Low, beside::Near, bottom};",
        "pub(crate) fn f() -> impl Sized + use<> { \"crate::top\" } // crate::top",
        "use other::other; use top::High; fn f() { other::g() }",
    ] {
        assert_eq!(with("middle/c.rs", text).imports_from_above(LAYERS), NONE, "{text}");
    }
}

#[test]
fn every_way_of_closing_a_circle_is_caught() {
    let circle =
        ["middle::a uses middle::b", "middle::b uses middle::c", "middle::c uses middle::a"];
    for (file, text) in [
        ("middle/c.rs", "use super::a::A;"),
        ("middle/c.rs", "use crate::{bottom, middle::{a::{self, A}}};"),
        ("middle/c.rs", "fn f() { view! { <p>{super::a::g()}</p> } }"),
        ("middle/c.rs", "use super::Lent;"),
        ("middle/c.rs", "use crate::middle as parent; fn f() { parent::a::g() }"),
        ("middle/c/d.rs", "use super::super::a::A;"),
    ] {
        assert_eq!(with(file, text).circles(), circle, "{text}");
    }
    let pair = with("middle/c.rs", "use super::b::B;").circles();
    assert_eq!(pair, ["middle::b uses middle::c", "middle::c uses middle::b"]);
}

#[test]
fn a_parent_and_its_children_form_no_circle() {
    let source = with("middle/c.rs", "use super::Own; mod tests { use super::a; }");
    assert_eq!(source.circles(), NONE);
}

#[test]
fn an_impl_for_the_type_of_another_layer_is_caught() {
    for text in [
        "use crate::bottom::Low; impl Low {}",
        "impl crate::Low {}",
        "use crate::beside::Low; #[cfg(test)] impl Low {}",
        "use crate::Low; fn f() {} impl<F: for<'a> Fn(&'a u8) -> u8> Low<F> where for<'a> F: Send {}",
    ] {
        let faults = with("middle/c.rs", text).impls_outside_their_layer(LAYERS);
        assert_eq!(faults, ["middle/c.rs has an impl of Low"], "{text}");
    }
}

#[test]
fn impls_of_traits_and_within_a_layer_pass() {
    for text in [
        "use crate::Low; impl From<u8> for Low {}",
        "use crate::Low; fn f(low: impl Low) -> impl Low {}",
        "impl super::Own {} impl crate::beside::Near {}",
    ] {
        assert_eq!(with("middle/c.rs", text).impls_outside_their_layer(LAYERS), NONE, "{text}");
    }
}
