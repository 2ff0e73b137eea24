//! The list of a grid's keys, which `?` shows and hides.

use leptos::prelude::*;

use super::Grid;
use crate::{
    client::code::{Code, on_demand},
    ui::lazy::when_fetched,
};

/// Written as HTML, since a view would be several times its size.
const KEYS: &str = "<dt>Arrows, Home, End</dt><dd>move; with Shift, select</dd>\
    <dt>Enter, F2, typing</dt><dd>edit the cell</dd>\
    <dt>Enter, Tab</dt><dd>save and move on</dd>\
    <dt>Down, in the last row</dt><dd>add a record</dd>\
    <dt>Escape</dt><dd>cancel the edit</dd>\
    <dt>Ctrl-Z</dt><dd>undo</dd>\
    <dt>Ctrl-Shift-Z, Ctrl-Y</dt><dd>redo</dd>\
    <dt>Ctrl-C, Ctrl-X, Ctrl-V</dt><dd>copy, cut, paste</dd>\
    <dt>Ctrl-D</dt><dd>fill down</dd>\
    <dt>Ctrl-A</dt><dd>select every cell</dd>\
    <dt>Delete</dt><dd>clear</dd>\
    <dt>Space</dt><dd>tick the row</dd>\
    <dt>Alt-Enter</dt><dd>follow the link</dd>\
    <dt>?</dt><dd>hide this list</dd>";

static LIST: Code<fn() -> AnyView> =
    on_demand!(menus, fn() -> AnyView, || view! { <dl class="keys" inner_html=KEYS></dl> }
        .into_any());

pub fn list(grid: Grid) -> AnyView {
    let list = || when_fetched(LIST, |list| list(), |_, why| why);
    (move || grid.shows_keys.get().then(list)).into_any()
}
