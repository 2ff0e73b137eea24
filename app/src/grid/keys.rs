//! What keys do in a cell, and the list of them that `?` shows and hides.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

use super::{
    cursor::Cursor,
    edits::Edits,
    new_rows,
    ranges::Ranges,
    selection::RowSelection,
    undo::{Undo, UndoDirection},
};

const KEYS: [(&str, &str); 14] = [
    ("Arrows, Home, End", "move; with Shift, select"),
    ("Enter, F2, typing", "edit the cell"),
    ("Enter, Tab", "save and move on"),
    ("Down, in the last row", "add a record"),
    ("Escape", "cancel the edit"),
    ("Ctrl-Z", "undo"),
    ("Ctrl-Shift-Z, Ctrl-Y", "redo"),
    ("Ctrl-C, Ctrl-X, Ctrl-V", "copy, cut, paste"),
    ("Ctrl-D", "fill down"),
    ("Ctrl-A", "select every cell"),
    ("Delete", "clear"),
    ("Space", "tick the row"),
    ("Alt-Enter", "follow the link"),
    ("?", "hide this list"),
];

#[component]
pub fn KeyList() -> impl IntoView {
    let entry = |(keys, effect): (&'static str, &'static str)| {
        view! {
            <dt>{keys}</dt>
            <dd>{effect}</dd>
        }
    };
    view! { <dl class="keys">{KEYS.into_iter().map(entry).collect_view()}</dl> }
}

/// What the keys act on.
#[derive(Clone, Copy)]
pub struct Keys {
    pub cursor: Cursor,
    pub edits: Edits,
    pub ranges: Ranges,
    pub undo: Undo,
    pub ticked: RwSignal<RowSelection>,
    pub shows_keys: RwSignal<bool>,
}

impl Keys {
    /// None if the key is left to the browser.
    pub fn press(self, event: &KeyboardEvent) -> Option<()> {
        const FAR: isize = isize::MAX;
        let Self { cursor, edits, ranges, undo, ticked, shows_keys } = self;
        let (list, page) = (cursor.rows.list, cursor.rows.page);
        let cell = list.cell_at(&event_target(event))?;
        cursor.cell.set(Some(cell));
        let (key, shift, control) =
            (event.key(), event.shift_key(), event.ctrl_key() || event.meta_key());
        // AltGr, which types characters, arrives as Ctrl with Alt.
        let is_command = control && !event.alt_key();
        let is_plain = !shift && !control;
        let reach = if control { FAR } else { 1 };
        let is_last = || page.read().records.last().is_some_and(|last| last.id == cell.id);
        let follow_link = || {
            let link = list.cell_element(cell)?.query_selector("a").ok()?;
            link.map(|link| link.unchecked_into::<HtmlElement>().click())
        };
        let edit = |typed| edits.open(cursor, typed);
        let is_stopped = cursor.is_stopped_at(cell);
        let is_typing = (key.chars().count() == 1 && !is_command)
            || matches!(key.as_str(), "Backspace" | "Process" | "Dead")
            || (key == "Enter" && !event.alt_key());
        match key.as_str() {
            _ if is_stopped && is_typing => cursor.say_stopped(),
            "ArrowDown" if is_plain && is_last() && new_rows::enter(list, cell.column) => {}
            // These end an edit as Enter does, so they do not lift the stop unless they move.
            "ArrowDown" if is_stopped && is_plain => cursor.move_on(1, 0),
            "ArrowUp" if is_stopped && is_plain => cursor.move_on(-1, 0),
            "ArrowDown" => cursor.step(reach, 0, shift)?,
            "ArrowUp" => cursor.step(-reach, 0, shift)?,
            "ArrowRight" => cursor.step(0, reach, shift)?,
            "ArrowLeft" => cursor.step(0, -reach, shift)?,
            "PageDown" => cursor.step(15, 0, shift)?,
            "PageUp" => cursor.step(-15, 0, shift)?,
            "Home" => cursor.step(if control { -FAR } else { 0 }, -FAR, shift)?,
            "End" => {
                cursor.step(if control { FAR } else { 0 }, FAR, shift)?;
                cursor.step(0, -1, shift)?;
            }
            "Escape" => cursor.step(0, 0, false)?,
            "Enter" if event.alt_key() => follow_link()?,
            "Enter" | "F2" => edit(None).or_else(follow_link)?,
            "Delete" | "Backspace" if cursor.has_several_cells() => ranges.clear()?,
            "Delete" if edits.may_clear(cursor) => ranges.clear()?,
            "Delete" | "Backspace" => edit(Some(String::new()))?,
            "d" | "D" if is_command => ranges.fill_down()?,
            "a" | "A" if is_command => {
                cursor.step(FAR, FAR, false)?;
                cursor.step(-FAR, -FAR, true)?;
            }
            "z" | "Z" if is_command && !shift => undo.take_back(UndoDirection::Undo),
            "z" | "Z" | "y" | "Y" if is_command => undo.take_back(UndoDirection::Redo),
            "?" => shows_keys.update(|shows| *shows = !*shows),
            " " => ticked.write().toggle(cell.id),
            // An input method or a dead key composes its text in the editor, which opens for it.
            "Process" | "Dead" => return edit(Some(String::new())),
            _ if key.chars().count() == 1 && !is_command => edit(Some(key))?,
            _ => return None,
        }
        event.prevent_default();
        event.stop_propagation();
        Some(())
    }
}
