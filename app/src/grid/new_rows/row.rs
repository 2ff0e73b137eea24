//! One new row, with its keys and its pastes.

use leptos::{
    ev,
    prelude::*,
    task::{spawn_local, tick},
};
use registrar_domain::spreadsheet::takes_lines;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::{Group, PastedRange, Row, cell::NewCell, saving::RowActions};
use crate::{
    client::{
        clipboard::Pasted,
        dom::{focus, focus_now},
    },
    grid::{
        cursor::Cursor,
        edits::Status,
        list::{Cell, column_at},
        pastes::range_text,
        undo::{Undo, UndoDirection},
    },
};

/// The attribute of an input in which something has been typed.
const TYPED: &str = "data-typed";

#[component]
pub(super) fn NewRow(
    row: Row,
    /// Whether it is the only new row of its group.
    is_alone: bool,
    actions: RowActions,
    cursor: Cursor,
    undo: Undo,
) -> impl IntoView {
    let columns = row.new_rows.rows.columns;
    let is_saving = row.select(|group, _| group.status == Status::Saving);
    let mark = |event| _ = event_target::<Element>(&event).set_attribute(TYPED, "");
    let remove = move |_| row.change(|group| drop(group.unit.rows.remove(row.at)));
    view! {
        <tr
            class="new"
            inert=move || is_saving.get()
            on:keydown=move |event| _ = on_key(&event, row, actions, cursor, undo)
            on:input=mark
            on:paste=move |event| _ = on_paste(&event, row, actions)
        >
            <td class="select">"+"</td>
            <For each=move || columns.get() key=|field| field.key let:field>
                <NewCell row field is_alone />
            </For>
            <td class="row-actions">
                <Show when=move || !is_alone>
                    <button type="button" class="small quiet" tabindex="-1" on:click=remove>
                        "Remove"
                    </button>
                </Show>
            </td>
        </tr>
    }
}

/// Saves the row's group.
pub(super) fn save(row: Row, actions: RowActions) {
    if actions.save(&row.key.get_value()) {
        move_on(row);
    }
}

/// To the next empty row, as soon as that is drawn and before another key can come.
fn move_on(row: Row) {
    let table = row.new_rows.rows.list.id("table");
    let next = format!("#{table} tfoot .new:not([inert]):last-child input");
    spawn_local(async move {
        tick().await;
        if !focus_now(&next) {
            focus(next);
        }
    });
}

/// The column of one of the row's inputs.
fn column_of(row: Row, input: &Element) -> Option<usize> {
    column_at(input).filter(|column| *column < row.new_rows.rows.columns.read_untracked().len())
}

fn on_key(
    event: &ev::KeyboardEvent,
    row: Row,
    actions: RowActions,
    cursor: Cursor,
    undo: Undo,
) -> Option<()> {
    let input: Element = event_target(event);
    let (column, line) = (column_of(row, &input)?, input.closest("tr").ok()??);
    let inputs = line.query_selector_all("input").ok()?;
    let is_last = inputs.get(inputs.length().checked_sub(1)?).is_some_and(|last| last == *input);
    let go = |next: fn(&Element) -> Option<Element>| {
        let other =
            std::iter::successors(next(&line), next).find(|other| other.class_name() == "new")?;
        let input = other.query_selector(&format!(":nth-child({}) input", column + 2)).ok()??;
        input.unchecked_into::<HtmlElement>().focus().ok()
    };
    let above = || {
        let id = cursor.rows.page.read_untracked().records.last()?.id;
        untrack(|| cursor.go_to(Cell { id, column }, false));
        Some(())
    };
    let own = |test: fn(&Group) -> bool| row.new_rows.has(&row.key.read_value(), test);
    let has_input = || own(|group| group.has_input() && group.status == Status::Idle);
    // Where something was typed and deleted, Ctrl-Z is the input's own.
    let is_for_grid = || {
        (event.ctrl_key() || event.meta_key())
            && own(|group| !group.has_input())
            && !input.has_attribute(TYPED)
    };
    match event.key().as_str() {
        _ if event.is_composing() || event.key_code() == 229 || event.default_prevented() => {
            return None;
        }
        "Enter" => save(row, actions),
        "z" | "Z" if is_for_grid() && !event.shift_key() => undo.take_back(UndoDirection::Undo),
        "z" | "Z" | "y" | "Y" if is_for_grid() => undo.take_back(UndoDirection::Redo),
        "Tab" if is_last && !event.shift_key() && has_input() => save(row, actions),
        "ArrowDown" if !input.has_attribute("list") => go(Element::next_element_sibling)?,
        "ArrowUp" => go(Element::previous_element_sibling).or_else(above)?,
        _ => return None,
    }
    event.prevent_default();
    Some(())
}

/// One cell's text is the input's own business.
fn on_paste(event: &ev::ClipboardEvent, row: Row, actions: RowActions) -> Option<()> {
    let columns = row.new_rows.rows.columns;
    let column = column_of(row, &event_target(event))?;
    let (pasted, fields) = (Pasted::of(event)?, columns.read_untracked()[column..].to_vec());
    // An input would lose the line breaks of a long text.
    let has_lines = |cells: &Vec<Vec<String>>| {
        takes_lines(fields[0]) && cells.iter().flatten().any(|cell| cell.contains('\n'))
    };
    let mut cells =
        pasted.range(&fields, false).or_else(|| Some(pasted.cells(&fields)).filter(has_lines))?;
    event.prevent_default();
    let remarks = actions.pastes().prepare(&mut cells, &fields)?;
    let range = PastedRange {
        records: Vec::new(),
        columns: fields.iter().map(|field| field.key.to_owned()).collect(),
        selected: (1, 1),
        text: range_text(cells, &fields),
    };
    actions.paste(range, (row.key.get_value(), row.at), remarks).then(|| move_on(row))
}
