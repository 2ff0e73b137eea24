//! The WAI-ARIA grid pattern: one cell has the focus, keys move it, and a range can be selected.
//!
//! The focus and the range are painted onto the cells directly, so that a key press costs two
//! attributes rather than a render, and the server's table stays a plain one with links.

use leptos::prelude::*;
use registrar_domain::{Field, FieldType, Id, Value};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent, MouseEvent};

use super::{Grid, undoing::Way};
use crate::{
    client::dom::{each_element, reveal_whole},
    server_fns::notice::Notice,
};

/// A cell, by its record, so that it stays the same one when rows change around it.
#[derive(Clone, Copy, PartialEq)]
pub struct Cell {
    pub id: Id,
    pub column: usize,
}

#[derive(Clone, PartialEq)]
pub struct Editing {
    pub id: Id,
    pub field: &'static Field,
    /// Begun by typing, so that the text so far must not be selected.
    pub typed: bool,
}

impl Grid {
    pub fn cell_element(self, Cell { id, column }: Cell) -> Option<HtmlElement> {
        let row = document().get_element_by_id(&self.id(&id.to_string()))?;
        row.children().item(u32::try_from(column + 1).ok()?)?.dyn_into().ok()
    }

    pub fn cell_of(self, element: &Element) -> Option<Cell> {
        let cell: web_sys::HtmlTableCellElement =
            element.closest("tr[id] > td").ok()??.dyn_into().ok()?;
        let id = cell.parent_element()?.id().strip_prefix(&self.id(""))?.parse().ok()?;
        Some(Cell { id, column: usize::try_from(cell.cell_index() - 1).ok()? })
    }

    fn row_of(self, id: Id) -> Option<usize> {
        self.page.read().records.iter().position(|record| record.id == id)
    }

    /// The cursor's cell, or else the first.
    fn current(self) -> Option<Cell> {
        let cursor = self.cursor.get().filter(|cell| {
            self.row_of(cell.id).is_some() && cell.column <= self.columns.read().len()
        });
        cursor.or_else(|| Some(Cell { id: self.page.read().records.first()?.id, column: 0 }))
    }

    /// The rows and columns from the anchor to the cursor.
    pub fn range(self) -> Option<(std::ops::Range<usize>, std::ops::Range<usize>)> {
        let cursor = self.current()?;
        let anchor =
            self.anchor.get().filter(|anchor| self.row_of(anchor.id).is_some()).unwrap_or(cursor);
        let span = |a: usize, b: usize| a.min(b)..a.max(b) + 1;
        let columns = span(anchor.column, cursor.column);
        Some((
            span(self.row_of(anchor.id)?, self.row_of(cursor.id)?),
            columns.start..columns.end.min(self.columns.read().len()),
        ))
    }

    pub fn has_several_cells(self) -> bool {
        self.range().is_some_and(|(rows, columns)| rows.len() * columns.len() > 1)
    }

    /// Columns come and go, also at a colleague's hand. What is typed next must not land in another.
    pub fn keep_cursor_in_its_column(self) {
        let moved = move |now: &Vec<&'static Field>, before: Option<&Vec<&'static Field>>, _| {
            let follow = |cell: Cell| {
                let field = before?.get(cell.column)?;
                Some(Cell { column: now.iter().position(|other| other == field)?, ..cell })
            };
            self.anchor.set(None);
            self.cursor.update(|cursor| *cursor = cursor.and_then(follow));
            // The cells have been drawn anew. Where the focus was on one of them, it is now on nothing.
            request_animation_frame(move || {
                let is_lost = document().active_element().is_none_or(|focused| {
                    focused.tag_name() == "BODY"
                        || self
                            .page
                            .try_with_untracked(|_| self.cell_of(&focused))
                            .flatten()
                            .is_some()
                });
                if let Some(cell) = self.cursor.try_get_untracked().flatten().filter(|_| is_lost) {
                    untrack(|| self.go_to(cell, false));
                }
            });
        };
        Effect::watch(move || self.columns.get(), moved, false);
    }

    pub fn operate(self) {
        // A key alone draws no cell anew, and finding the new ones among thousands takes long.
        let are_cells_new = StoredValue::new(true);
        Effect::new(move || {
            self.page.track();
            self.edits.track();
            self.columns.track();
            are_cells_new.set_value(true);
        });
        Effect::new(move || {
            self.edits.track();
            self.columns.track();
            let (cursor, range) = (self.current(), self.range());
            request_animation_frame(move || {
                if let Some(are_new) = are_cells_new.try_update_value(std::mem::take) {
                    untrack(|| self.paint(are_new, cursor, range))
                }
            });
        });
    }

    fn paint(
        self,
        are_cells_new: bool,
        cursor: Option<Cell>,
        range: Option<(std::ops::Range<usize>, std::ops::Range<usize>)>,
    ) {
        let table = format!("#{}", self.id("table"));
        each_element(&table, |table| {
            table
                .set_attribute("role", "grid")
                .and(table.set_attribute("aria-multiselectable", "true"))
        });
        let stops =
            if are_cells_new { ":not([tabindex='-1']):is(td, a, input)" } else { "[tabindex='0']" };
        each_element(&format!("{table} tr[id] {stops}"), |stop| {
            stop.set_attribute("tabindex", "-1")
        });
        each_element(&format!("{table} [aria-selected]"), |cell| {
            cell.remove_attribute("aria-selected")
        });
        cursor.and_then(|cell| self.cell_element(cell)).inspect(|cell| cell.set_tab_index(0));
        let Some((rows, columns)) = range.filter(|(rows, columns)| rows.len() * columns.len() > 1)
        else {
            return;
        };
        for record in self.page.read().records.get(rows).unwrap_or_default() {
            let cells = columns
                .clone()
                .filter_map(|column| self.cell_element(Cell { id: record.id, column }));
            cells.for_each(|cell| drop(cell.set_attribute("aria-selected", "true")));
        }
    }

    pub fn go_to(self, cell: Cell, extend: bool) {
        self.anchor.set(self.anchor.get().or(self.current()).filter(|_| extend));
        self.cursor.set(Some(cell));
        self.stopped_at.set_value(None);
        if let Some(element) = self.cell_element(cell) {
            element.set_tab_index(0);
            drop(element.focus());
        }
    }

    /// Moves by rows and columns, as far as the page goes. The last column holds the row's actions.
    pub fn step(self, rows: isize, columns: isize, extend: bool) -> Option<()> {
        let Cell { id, column } = self.current()?;
        let row =
            self.row_of(id)?.saturating_add_signed(rows).min(self.page.read().records.len() - 1);
        let cell = Cell {
            id: self.page.read().records[row].id,
            column: column.saturating_add_signed(columns).min(self.columns.read().len()),
        };
        self.go_to(cell, extend);
        self.cell_element(cell).filter(|_| columns != 0).inspect(|cell| reveal_whole(cell));
        Some(())
    }

    /// Moves on from a cell that has been entered. Where there is no next one, typing stops: whoever
    /// types from a sheet of paper would overwrite this cell with each further value.
    pub fn move_on(self, rows: isize, columns: isize) {
        let from = self.current();
        self.step(rows, columns, false);
        if (rows, columns) != (0, 0) && self.current() == from {
            self.stopped_at.set_value(from);
        }
    }

    fn say_stopped(self) -> Option<()> {
        let way_on =
            if self.page.read().next.is_some() { "Go to the next page, or click" } else { "Click" };
        let text = format!(
            "What you typed was not taken, because there is no further cell here. {way_on} the cell that it is for."
        );
        self.notices.show(Notice::new(text, None));
        Some(())
    }

    fn may_edit(self, field: &Field) -> bool {
        (field.editable || field.ty == FieldType::FullName)
            && self.role.changes(self.kind, field.key)
    }

    /// Opens the editor on the cursor's cell, with `typed` in place of its value.
    pub fn start_editing(self, typed: Option<String>) -> Option<()> {
        let Cell { id, column } = self.current()?;
        let field = *self.columns.read().get(column).filter(|field| self.may_edit(field))?;
        let record = self.page.read().records[self.row_of(id)?].clone();
        let (value, typed) = (self.begin_edit(record, field), typed.filter(|_| !field.is_set()));
        let editing = Editing { id, field, typed: typed.is_some() };
        self.typing.set(typed.map_or(value, Value::text));
        self.editing.set(Some(editing));
        Some(())
    }

    pub fn on_pointer(self, event: &MouseEvent) {
        let target: Element = event_target(event);
        if let Some(cell) =
            self.cell_of(&target).filter(|_| target.closest("a").ok().flatten().is_none())
        {
            let dragging = event.type_() == "mouseover";
            if event.buttons() == 1 && (!dragging || self.editing.read().is_none()) {
                event.prevent_default();
                self.go_to(cell, event.shift_key() || dragging);
            }
        }
    }

    pub fn on_key(self, event: &KeyboardEvent) -> Option<()> {
        const FAR: isize = isize::MAX;
        let cell = self.cell_of(&event_target(event))?;
        self.cursor.set(Some(cell));
        let (key, shift, control) =
            (event.key(), event.shift_key(), event.ctrl_key() || event.meta_key());
        // AltGr, which types characters, arrives as Ctrl with Alt.
        let is_command = control && !event.alt_key();
        let reach = if control { FAR } else { 1 };
        let is_last = || self.page.read().records.last().is_some_and(|last| last.id == cell.id);
        let follow_link = || {
            self.cell_element(cell)?
                .query_selector("a")
                .ok()?
                .map(|link| link.unchecked_into::<HtmlElement>().click())
        };
        let is_stopped = self.stopped_at.get_value() == Some(cell);
        let is_typing = (key.chars().count() == 1 && !is_command)
            || matches!(key.as_str(), "Backspace" | "Process" | "Dead")
            || (key == "Enter" && !event.alt_key());
        match key.as_str() {
            _ if is_stopped && is_typing => self.say_stopped(),
            "ArrowDown" if !shift && !control && is_last() && self.enter_new_rows(cell.column) => {
                Some(())
            }
            // These end an edit as Enter does, so they do not lift the stop unless they move.
            "ArrowDown" | "ArrowUp" if is_stopped && !shift && !control => {
                self.move_on(if key == "ArrowDown" { 1 } else { -1 }, 0);
                Some(())
            }
            "ArrowDown" => self.step(reach, 0, shift),
            "ArrowUp" => self.step(-reach, 0, shift),
            "ArrowRight" => self.step(0, reach, shift),
            "ArrowLeft" => self.step(0, -reach, shift),
            "PageDown" => self.step(15, 0, shift),
            "PageUp" => self.step(-15, 0, shift),
            "Home" => self.step(if control { -FAR } else { 0 }, -FAR, shift),
            "End" => self
                .step(if control { FAR } else { 0 }, FAR, shift)
                .and_then(|()| self.step(0, -1, shift)),
            "Escape" => self.step(0, 0, false),
            "Enter" if event.alt_key() => follow_link(),
            "Enter" | "F2" => self.start_editing(None).or_else(follow_link),
            "Delete" | "Backspace" if self.has_several_cells() => self.clear(),
            "Delete" | "Backspace" => self.start_editing(Some(String::new())),
            "d" | "D" if is_command => self.fill_down(),
            "a" | "A" if is_command => {
                self.step(FAR, FAR, false).and_then(|()| self.step(-FAR, -FAR, true))
            }
            "z" | "Z" | "y" | "Y" if is_command => {
                self.take_back(if shift || key.eq_ignore_ascii_case("y") {
                    Way::Redo
                } else {
                    Way::Undo
                });
                Some(())
            }
            "?" => self.shows_keys.try_update(|shows| *shows = !*shows),
            " " => self.ticked.try_update(|ticked| ticked.toggle(cell.id)),
            // An input method or a dead key composes its text in the editor, which opens for it.
            "Process" | "Dead" => return self.start_editing(Some(String::new())),
            _ if key.chars().count() == 1 && !is_command => self.start_editing(Some(key)),
            _ => None,
        }?;
        event.prevent_default();
        event.stop_propagation();
        Some(())
    }
}
