//! The edits that are not saved, and the buttons that settle them.

use leptos::prelude::*;

use crate::grid::{
    cursor::Cursor,
    edits::{CellEdit, Edits, SaveCell, Status},
};

/// Listed above the grid, where they stay in sight on any page.
#[component]
pub fn UnsavedEdits(cursor: Cursor, edits: Edits, save_cell: SaveCell) -> impl IntoView {
    let lines = move || {
        let all = edits.all.read();
        Vec::from_iter(all.iter().filter_map(|edit| Some((in_words(edit)?, edit.clone()))))
    };
    let key = |(words, edit): &(String, CellEdit)| {
        (edit.id, edit.field.key, edit.status.clone(), words.clone())
    };
    let line = move |(words, edit): (String, CellEdit)| {
        let row = &edit.unit.rows[0];
        let (href, name) =
            (row.kind.record_path(edit.id), row.kind.name_of(&row.original).to_string());
        view! {
            <div class="buttons">
                <p>
                    <a href=href>{name}</a>
                    {words}
                </p>
                <Choices edit cursor edits save_cell />
            </div>
        }
    };
    view! {
        <div class="unsaved" role="status">
            <For each=lines key children=line />
        </div>
    }
}

/// What follows the record's name, if the edit has a problem.
fn in_words(edit: &CellEdit) -> Option<String> {
    let problem = edit.status.problem()?;
    let value = edit.unit.rows[0].shape().shown(edit.field, &edit.value());
    Some(format!(", {} “{value}”: {problem}", edit.field.in_sentence()))
}

#[component]
pub fn Choices(edit: CellEdit, cursor: Cursor, edits: Edits, save_cell: SaveCell) -> impl IntoView {
    let CellEdit { id, field, status, .. } = edit;
    let (keep_label, give_up_label) = match status {
        Status::Conflict(_) => (Some("Keep mine"), "Use theirs"),
        Status::Unsent(_) => (Some("Try again"), "Discard"),
        Status::Restored => (Some("Save"), "Discard"),
        _ => (None, "Discard"),
    };
    let give_up = move |_| {
        edits.discard(id, field);
        cursor.rows.follow();
        cursor.step(0, 0, false);
    };
    let keep = move |_| {
        save_cell.keep_mine(id, field);
        cursor.step(0, 0, false);
    };
    view! {
        <button type="button" class="small" on:click=give_up>
            {give_up_label}
        </button>
        <Show when=move || keep_label.is_some()>
            <button type="button" class="small" on:click=keep>
                {keep_label}
            </button>
        </Show>
    }
}
