//! Where in its rows a grid opens: a new page at its top, and a page that the user comes back to at the
//! cell by which they left it.

use leptos::prelude::*;
use web_sys::{Event, Storage};

use super::{
    cursor::Cursor,
    list::{Cell, List},
    rows::Rows,
};
use crate::client::dom::{followed_link, reveal};

/// From now on, whenever the rows of another query have come.
pub fn open_pages_at_top(Rows { list, answered, .. }: Rows) {
    let to_top = move |now: &String, before: Option<&String>, _| {
        if before != Some(now) {
            let table = document().get_element_by_id(&list.id("table"));
            table.and_then(|table| table.parent_element()).inspect(|rows| rows.set_scroll_top(0));
            // On a small screen, the page around the grid has been scrolled too.
            reveal(&list.id("form"));
        }
    };
    Effect::watch(move || answered.get(), to_top, false);
}

/// Notes the cell that was clicked, if the click leads to another page.
pub fn note_leaving(list: List, click: &Event) -> Option<()> {
    let link = followed_link(click)?;
    let Cell { id, column } = list.cell_at(&link).filter(|_| link.pathname() != path())?;
    let (storage, key) = storage(list)?;
    storage.set_item(&key, &format!("{id} {column}")).ok()
}

/// Puts the cursor on the cell that was noted, once the grid is on the page.
pub fn come_back(cursor: Cursor) {
    let go = move || {
        let rows = Some(cursor.rows).filter(|rows| !rows.is_gone())?;
        let Cell { id, column } = take_noted(rows.list)?;
        rows.position(id)?;
        // The user may have begun to type a search before the wasm came.
        if document().query_selector("input:focus").ok()?.is_none() {
            // The row's actions are no cell to go on working in.
            let column = if column < rows.columns.read().len() { column } else { 0 };
            cursor.go_to(Cell { id, column }, false);
        }
        Some(())
    };
    Effect::new(move || request_animation_frame(move || _ = untrack(go)));
}

fn take_noted(list: List) -> Option<Cell> {
    let (storage, key) = storage(list)?;
    let noted = storage.get_item(&key).ok()??;
    storage.remove_item(&key).ok()?;
    let (id, column) = noted.split_once(' ')?;
    Some(Cell { id: id.parse().ok()?, column: column.parse().ok()? })
}

/// The tab's own storage, which outlives a reload, and this grid's key in it.
fn storage(list: List) -> Option<(Storage, String)> {
    Some((window().session_storage().ok()??, format!("{} {}", path(), list.id("left-at"))))
}

fn path() -> String {
    window().location().pathname().unwrap_or_default()
}
