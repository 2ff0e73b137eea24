//! What floats over a cell: its editor, or why its edit is not saved. It lies outside the table, so
//! that no change to the rows can disturb half-typed text.

mod editor;
mod unsaved;

use leptos::{html, prelude::*};
use registrar_domain::FieldType;
use web_sys::HtmlElement;

pub use self::unsaved::UnsavedEdits;
use self::{editor::CellEditor, unsaved::Choices};
use super::{
    cursor::Cursor,
    edits::{CellEdit, Edits, SaveCell},
    list::Cell,
    ranges::Ranges,
    rows::Rows,
};

#[component]
pub fn Overlay(cursor: Cursor, edits: Edits, save_cell: SaveCell, ranges: Ranges) -> impl IntoView {
    let trouble = Memo::new(move |_| {
        let Cell { id, column } = cursor.cell.get().filter(|_| edits.editing.read().is_none())?;
        let edit = edits.of(id, cursor.rows.columns.read().get(column)?)?;
        edit.status.problem().is_some().then_some(edit)
    });
    let editor = move |editing| view! { <CellEditor editing cursor edits save_cell ranges /> };
    let settling = move |edit| view! { <Settling edit cursor edits save_cell /> };
    let uncut = move || {
        let text = trouble.read().is_none().then(|| cut_off_text(cursor))??;
        Some(view! { <Uncut text cursor /> })
    };
    view! {
        <div class="overlay">
            {move || edits.editing.get().map(editor)} {move || trouble.get().map(settling)} {uncut}
        </div>
    }
}

/// Why the focused cell is not saved, and what can be done about it.
#[component]
fn Settling(edit: CellEdit, cursor: Cursor, edits: Edits, save_cell: SaveCell) -> impl IntoView {
    let why = edit.status.problem().map(String::from);
    view! {
        <div class="popup settling" node_ref=placed(cursor, Place::Below)>
            <p>{why}</p>
            <div class="buttons">
                <Choices edit cursor edits save_cell />
            </div>
        </div>
    }
}

#[component]
fn Uncut(text: String, cursor: Cursor) -> impl IntoView {
    let popup = placed(cursor, Place::Below);
    view! { <div class="popup uncut" node_ref=popup data-text=text aria-hidden="true"></div> }
}

/// All of the focused cell's text, if its column cuts that off.
fn cut_off_text(cursor: Cursor) -> Option<String> {
    let Rows { list, page, columns, .. } = cursor.rows;
    let cell @ Cell { id, column } = cursor.cell.get()?;
    list.cell_element(cell).filter(|cell| cell.scroll_width() > cell.client_width())?;
    let (page, field) = (page.read(), *columns.read().get(column)?);
    let record = page.records.iter().find(|record| record.id == id)?;
    Some(match field.ty {
        FieldType::FullName => record.shown(field, list.names.get()),
        _ => list.shape().shown(field, record.values.of(field.key)),
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Over,
    Below,
}

/// A reference whose element is kept at the cursor's cell.
fn placed(cursor: Cursor, place: Place) -> NodeRef<html::Div> {
    let element = NodeRef::<html::Div>::new();
    Effect::new(move |_| {
        cursor.rows.page.track();
        let element = element.get()?;
        let cell = cursor.rows.list.cell_element(cursor.cell.get_untracked()?)?;
        let top = cell.offset_top() + if place == Place::Below { cell.offset_height() } else { 0 };
        let (left, width) = (cell.offset_left(), cell.offset_width());
        let style = format!("top:{top}px;left:{left}px;min-width:{width}px");
        HtmlElement::style(&element).set_css_text(&style);
        Some(())
    });
    element
}
