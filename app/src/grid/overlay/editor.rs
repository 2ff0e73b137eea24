//! The editor that opens over a cell.

use leptos::{either::EitherOf5, ev, prelude::*};
use registrar_domain::{FieldType, TextStyle, Value};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};

use super::{Place, placed};
use crate::{
    client::{clipboard::Pasted, dom::reveal_whole},
    editor::{
        checklist::Checklist,
        control::{Control, SuggestingInput, TextInput, TypedInput, within},
        picker::Picker,
    },
    grid::{
        cursor::Cursor,
        edits::{Editing, Edits, SaveCell},
        ranges::Ranges,
    },
};

#[component]
pub fn CellEditor(
    editing: Editing,
    cursor: Cursor,
    edits: Edits,
    save_cell: SaveCell,
    ranges: Ranges,
) -> impl IntoView {
    let (Editing { id, field, typed }, frame) = (editing, placed(cursor, Place::Over));
    // The cell may have been drawn before its field was changed.
    let field = cursor.rows.list.shape_now().any_field(field.key).unwrap_or(field);
    let is_long = field.style() == Some(TextStyle::Long);
    let row =
        untrack(|| edits.of(id, field)).map(|edit| within(&edit.unit.rows[0].current, field.key));
    let control = Control {
        within: row.unwrap_or_default().into(),
        field,
        id: StoredValue::new("cell".into()),
        value: edits.typing.into(),
        set: Callback::new(move |value: Value| edits.typing.set(value)),
        invalid: false.into(),
    };
    let close = move |keep: bool| match edits.close(id, field) {
        Some(value) if keep => save_cell.enter(id, field, value),
        Some(_) => edits.tidy(),
        None => {}
    };
    let finish = move |keep, down, right| {
        close(keep);
        cursor.move_on(down, right);
    };
    let follows_arrows =
        typed && field.target().is_none() && !is_long && field.alternatives().is_empty();
    let key = move |event: ev::KeyboardEvent| {
        let by = if event.shift_key() { -1 } else { 1 };
        match event.key().as_str() {
            // Safari ends a composition before it reports the Enter that ended it, with this code.
            _ if event.is_composing() || event.key_code() == 229 => return,
            "Enter" if is_long && event.shift_key() => return,
            "Enter" if !event.default_prevented() => finish(true, by, 0),
            "Tab" if !field.is_set() => finish(true, 0, by),
            "ArrowDown" if follows_arrows => finish(true, 1, 0),
            "ArrowUp" if follows_arrows => finish(true, -1, 0),
            "Escape" => finish(false, 0, 0),
            _ => return,
        }
        event.prevent_default();
    };
    let paste = move |event: ev::ClipboardEvent| {
        let columns = cursor.rows.columns.get_untracked();
        let first = columns.iter().position(|column| column.key == field.key)?;
        let cells = Pasted::of(&event)?.range(&columns[first..], is_long)?;
        event.prevent_default();
        finish(false, 0, 0);
        untrack(|| ranges.paste_cells(cells))
    };
    let leave = move |event: ev::FocusEvent| {
        let next = event
            .related_target()
            .and_then(|next| next.dyn_into::<Element>().ok()?.closest(".cell-editor").ok()?);
        // Switching to another window is no reason to save half a word.
        if next.is_none() && document().has_focus().unwrap_or(true) {
            close(true);
        }
    };
    Effect::new(move |_| {
        let frame = frame.get()?;
        let first = frame.query_selector("input, select, textarea").ok()??;
        let first: HtmlInputElement = first.unchecked_into();
        drop(first.focus());
        is_long.then(|| reveal_whole(&frame));
        if first.tag_name() == "SELECT" {
            return None;
        }
        first.select();
        (typed || is_long).then(|| first.set_selection_start(Some(u32::MAX)).ok())
    });
    let content = match field.target() {
        Some(kind) if field.is_set() => EitherOf5::A(view! {
            <Checklist control kind />
            <button type="button" class="small primary" on:click=move |_| finish(true, 0, 0)>
                "Done"
            </button>
        }),
        Some(kind) => EitherOf5::B(view! { <Picker control kind in_cell=true /> }),
        // A select cannot take the character that began the edit.
        None if typed && !is_long => EitherOf5::C(view! { <SuggestingInput control /> }),
        None if field.ty == FieldType::Grade => EitherOf5::D(view! { <TextInput control /> }),
        None => EitherOf5::E(view! { <TypedInput control /> }),
    };
    view! {
        <div
            class="cell-editor"
            tabindex="-1"
            node_ref=frame
            on:keydown=key
            on:paste=move |event| _ = paste(event)
            on:focusout=leave
        >
            <span class="unseen" id="cell-label">
                {field.label}
            </span>
            <span id="cell-remarks"></span>
            {content}
            {is_long.then(|| view! { <p class="hint">"Shift-Enter starts a new line."</p> })}
        </div>
    }
}
