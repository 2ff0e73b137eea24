//! What floats over a cell: its editor, or why its edit is not saved. It lies outside the table, so
//! that no change to the rows can disturb half-typed text.

use leptos::{ev, html, prelude::*};
use registrar_domain::{FieldType, Kind, TextStyle, Value, text::lower};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};

use super::{
    Grid,
    cursor::{Cell, Editing},
    edits::{CellEdit, RESTORED, Status, cell_value},
};
use crate::{
    client::{
        clipboard::Pasted,
        code::{Code, on_demand},
        dom::{focus, reveal_whole},
    },
    editor::{
        checklist::checklist,
        control::{Control, suggesting_input, text_input, typed_input, within},
        picker::picker,
    },
    ui::{lazy::when_fetched, views::CollectAny, widgets::anchor},
};

type Checklist = fn(Control, Kind) -> AnyView;

pub static CHECKLIST: Code<Checklist> =
    on_demand!(questions, Checklist, |control, kind| checklist(control, kind, None));

pub fn overlay(grid: Grid) -> AnyView {
    let trouble = Memo::new(move |_| {
        let Cell { id, column } = grid.cursor.get().filter(|_| grid.editing.read().is_none())?;
        grid.edit_of(id, grid.columns.read().get(column)?).filter(|edit| edit.problem().is_some())
    });
    view! {
        <div class="overlay">
            {move || grid.editing.get().map(|editing| editor(grid, editing))}
            {move || trouble.get().map(|edit| settling(grid, edit))}
            {move || trouble.read().is_none().then(|| whole(grid)).flatten()}
        </div>
    }
    .into_any()
}

/// The edits that are not saved, listed above the grid, where they stay in sight on any page.
pub fn unsaved(grid: Grid) -> AnyView {
    let line = move |edit: CellEdit| {
        let row = &edit.unit.rows[0];
        let record =
            anchor(grid.kind.record_path(edit.id), row.kind.name_of(&row.original).to_string());
        let what = format!(
            ", {} “{}”: {}",
            lower(edit.field.label),
            cell_value(row, edit.field),
            edit.problem()?
        );
        Some(view! {
            <div class="buttons">
                <p>{record}{what}</p>
                {choices(grid, &edit)}
            </div>
        })
    };
    let lines = move || grid.edits.get().into_iter().filter_map(line).collect_any();
    view! {
        <div class="unsaved" role="status">
            {lines}
        </div>
    }
    .into_any()
}

impl CellEdit {
    pub fn problem(&self) -> Option<&str> {
        match &self.status {
            Status::Invalid(why) | Status::Conflict(why) | Status::Unsent(why) => Some(why),
            Status::Restored => Some(RESTORED),
            Status::Idle | Status::Saving => None,
        }
    }
}

fn choices(grid: Grid, &CellEdit { id, field, ref status, .. }: &CellEdit) -> AnyView {
    let (keep, give_up) = match status {
        Status::Conflict(_) => (Some("Keep mine"), "Use theirs"),
        Status::Unsent(_) => (Some("Try again"), "Discard"),
        Status::Restored => (Some("Save"), "Discard"),
        _ => (None, "Discard"),
    };
    let button = move |label, keep| {
        let choose = move |_| {
            if keep {
                grid.keep_mine(id, field)
            } else {
                grid.discard(id, field)
            }
            grid.step(0, 0, false);
        };
        view! {
            <button type="button" class="small" on:click=choose>
                {label}
            </button>
        }
        .into_any()
    };
    view! {
        {button(give_up, false)}
        {keep.map(|label| button(label, true))}
    }
    .into_any()
}

fn settling(grid: Grid, edit: CellEdit) -> AnyView {
    let popup = NodeRef::new();
    place(grid, popup, true);
    let why = edit.problem().map(String::from);
    view! {
        <div class="popup settling" node_ref=popup>
            <p>{why}</p>
            <div class="buttons">{choices(grid, &edit)}</div>
        </div>
    }
    .into_any()
}

/// All of the focused cell's text, where its column cuts that off.
fn whole(grid: Grid) -> Option<AnyView> {
    let cursor @ Cell { id, column } = grid.cursor.get()?;
    grid.cell_element(cursor).filter(|cell| cell.scroll_width() > cell.client_width())?;
    let (page, field) = (grid.page.read(), *grid.columns.read().get(column)?);
    let record = page.records.iter().find(|record| record.id == id)?;
    let text = match field.ty {
        FieldType::FullName => record.shown(field, grid.names.get()),
        _ => grid.shape().shown(field, record.values.of(field.key)),
    };
    let popup = NodeRef::new();
    place(grid, popup, true);
    Some(
        view! { <div class="popup uncut" node_ref=popup data-text=text aria-hidden="true"></div> }
            .into_any(),
    )
}

/// Keeps `element` on the cursor's cell, or just below it.
fn place(grid: Grid, element: NodeRef<html::Div>, below: bool) {
    Effect::new(move |_| {
        grid.page.track();
        let (element, cell) = (element.get()?, grid.cell_element(grid.cursor.get_untracked()?)?);
        let top = cell.offset_top() + if below { cell.offset_height() } else { 0 };
        let style = format!(
            "top:{top}px;left:{}px;min-width:{}px",
            cell.offset_left(),
            cell.offset_width()
        );
        HtmlElement::style(&element).set_css_text(&style);
        Some(())
    });
}

fn editor(grid: Grid, Editing { id, field, typed }: Editing) -> AnyView {
    let (input, frame) = (grid.typing, NodeRef::<html::Div>::new());
    let set = Callback::new(move |value: Value| input.set(value));
    // The cell may have been drawn before its field was changed.
    let field = grid.college.now().shape(grid.kind).any_field(field.key).unwrap_or(field);
    let is_long = field.style() == Some(TextStyle::Long);
    let row = untrack(|| grid.edit_of(id, field))
        .map(|edit| within(&edit.unit.rows[0].current, field.key));
    let control = Control {
        within: row.unwrap_or_default().into(),
        field,
        id: StoredValue::new("cell".into()),
        value: input.into(),
        set,
        invalid: false.into(),
    };
    let close = move |keep: bool| {
        let Some(value) = input.try_get_untracked().filter(|_| {
            grid.editing
                .read_untracked()
                .as_ref()
                .is_some_and(|open| open.id == id && open.field == field)
        }) else {
            return;
        };
        grid.editing.set(None);
        if keep { grid.enter(id, field, value) } else { grid.tidy_edits() }
    };
    let finish = move |keep, rows, columns| {
        close(keep);
        grid.move_on(rows, columns);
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
        let columns = grid.columns.get_untracked();
        let first = columns.iter().position(|column| column.key == field.key)?;
        let cells = Pasted::of(&event)?.range(&columns[first..], is_long)?;
        event.prevent_default();
        finish(false, 0, 0);
        untrack(|| grid.paste_cells(cells))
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
    place(grid, frame, false);
    Effect::new(move |_| {
        let frame = frame.get()?;
        let Some(first) = frame.query_selector("input, select, textarea").ok()? else {
            // Its control has yet to be fetched.
            return Some(frame.focus().ok());
        };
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
        Some(kind) if field.is_set() => {
            let done = view! {
                <button type="button" class="small primary" on:click=move |_| finish(true, 0, 0)>
                    "Done"
                </button>
            };
            let is_late = CHECKLIST.at_hand().is_none();
            let show = move |checklist: Checklist| {
                is_late.then(|| focus(".cell-editor:focus input"));
                checklist(control, kind)
            };
            view! {
                {when_fetched(CHECKLIST, show, |_, why| why)}
                {done}
            }
            .into_any()
        }
        Some(kind) => picker(control, kind, true),
        // A select cannot take the character that began the edit.
        None if typed && !is_long => suggesting_input(control),
        None if field.ty == FieldType::Grade => text_input(control, String::new(), false),
        None => typed_input(control),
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
    .into_any()
}
