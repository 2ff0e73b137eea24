//! The table's body: a row for each record, and the question whether to delete one.

mod redraws;
mod row;

use leptos::{
    either::Either,
    ev::{KeyboardEvent, MouseEvent},
    prelude::*,
};
use registrar_domain::{Id, Record, Selection};
use web_sys::Element;

use self::{redraws::Redraws, row::RecordRow};
use super::{cursor::Cursor, edits::Edits, place, rows::Rows, selection::RowSelection, undo::Undo};
use crate::{
    client::dom::{focus, is_plain_click},
    editor::deletion::DeleteInPlace,
};

/// The question is a line of its own, so that it does not depend on its record's row being drawn.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Line {
    Record(Id),
    Question(Id),
}

#[component]
pub fn Body(
    rows: Rows,
    cursor: Cursor,
    edits: Edits,
    undo: Undo,
    ticked: RwSignal<RowSelection>,
    /// The record that the question is open for.
    deleting: RwSignal<Option<Id>>,
    on_key: impl Fn(KeyboardEvent) + Send + 'static,
) -> impl IntoView {
    let (list, redraws) = (rows.list, Redraws::new(rows, edits, ticked));
    let lines = move || {
        let mut lines = Vec::from_iter(rows.ids().into_iter().map(Line::Record));
        if let Some(id) = deleting.get()
            && let Some(at) = rows.position(id)
        {
            lines.insert(at + 1, Line::Question(id));
        }
        lines
    };
    let line = move |line| match line {
        Line::Record(id) => Either::Left(view! { <RecordRow id rows edits ticked redraws /> }),
        Line::Question(id) => Either::Right(view! { <DeleteQuestion id rows undo deleting /> }),
    };
    // One listener serves every row.
    let click = move |click: MouseEvent| {
        let target: Element = event_target(&click);
        let Some(id) = list.record_at(&target) else { return };
        if target.class_name() == "delete" && is_plain_click(&click) {
            click.prevent_default();
            deleting.set(Some(id));
        } else if target.tag_name() == "INPUT" && click.shift_key() {
            ticked.write().toggle_up_to(id, &rows.ids());
        } else if target.tag_name() == "INPUT" {
            ticked.write().toggle(id);
        } else {
            place::note_leaving(list, &click);
        }
    };
    let edit = move |click: MouseEvent| {
        if event_target::<Element>(&click).matches("tr[id] > td:not(.select)") == Ok(true) {
            edits.open(cursor, None);
        }
    };
    let point = move |event: MouseEvent| {
        let (target, is_drag) = (event_target::<Element>(&event), event.type_() == "mouseover");
        if let Some(cell) = list.cell_at(&target)
            && target.closest("a").ok().flatten().is_none()
            && event.buttons() == 1
            && (!is_drag || edits.editing.read().is_none())
        {
            event.prevent_default();
            cursor.go_to(cell, event.shift_key() || is_drag);
        }
    };
    view! {
        <tbody
            on:click=click
            on:dblclick=edit
            on:keydown=on_key
            on:mousedown=point
            on:mouseover=point
        >
            <For each=lines key=|line| *line children=line />
        </tbody>
    }
}

#[component]
fn DeleteQuestion(id: Id, rows: Rows, undo: Undo, deleting: RwSignal<Option<Id>>) -> impl IntoView {
    let Rows { list, page, columns, busy, .. } = rows;
    let shown = page.with_untracked(|page| {
        page.records.iter().filter(|record| record.id == id).map(Record::base).collect()
    });
    let on_close = Callback::new(move |is_deleted| {
        if is_deleted {
            undo.add_from_notice();
        }
        deleting.set(None);
        focus(format!("#{} .row-actions", list.row_id(id)));
    });
    let selection = Selection::Rows(vec![id]);
    view! {
        <tr class="asking">
            <td colspan=move || columns.read().len() + 2>
                <DeleteInPlace kind=list.kind selection shown busy on_close />
            </td>
        </tr>
    }
}
