//! The WAI-ARIA grid pattern: one cell has the focus, keys move it, and a range can be selected.

use std::ops::Range;

use leptos::prelude::*;
use registrar_domain::Field;

use super::{list::Cell, rows::Rows};
use crate::{client::dom::reveal_whole, server_fns::notice::Notice, ui::notice::Notices};

#[derive(Clone, Copy)]
pub struct Cursor {
    pub rows: Rows,
    /// None until the user has been in a cell.
    pub cell: RwSignal<Option<Cell>>,
    /// The far corner of a selected range.
    anchor: RwSignal<Option<Cell>>,
    /// A cell that has been entered and has no next one, so that typing must not open it again.
    stopped_at: StoredValue<Option<Cell>>,
    notices: Notices,
}

impl Cursor {
    pub fn new(rows: Rows) -> Self {
        Self {
            rows,
            cell: RwSignal::default(),
            anchor: RwSignal::default(),
            stopped_at: StoredValue::default(),
            notices: Notices::here(),
        }
    }

    /// The cursor's cell, or else the first.
    pub fn current(self) -> Option<Cell> {
        let rows = self.rows;
        let cell = self.cell.get().filter(|cell| {
            rows.position(cell.id).is_some() && cell.column <= rows.columns.read().len()
        });
        cell.or_else(|| Some(Cell { id: rows.page.read().records.first()?.id, column: 0 }))
    }

    /// The rows and columns from the anchor to the cursor.
    pub fn range(self) -> Option<(Range<usize>, Range<usize>)> {
        let (rows, cell) = (self.rows, self.current()?);
        let anchor =
            self.anchor.get().filter(|anchor| rows.position(anchor.id).is_some()).unwrap_or(cell);
        let span = |a: usize, b: usize| a.min(b)..a.max(b) + 1;
        let columns = span(anchor.column, cell.column);
        Some((
            span(rows.position(anchor.id)?, rows.position(cell.id)?),
            columns.start..columns.end.min(rows.columns.read().len()),
        ))
    }

    pub fn has_several_cells(self) -> bool {
        self.range().is_some_and(|(rows, columns)| rows.len() * columns.len() > 1)
    }

    /// Columns come and go, also at a colleague's hand. What is typed next must not land in another.
    pub fn keep_in_its_column(self) {
        let moved = move |now: &Vec<&'static Field>, before: Option<&Vec<&'static Field>>, _| {
            let follow = |cell: Cell| {
                let field = before?.get(cell.column)?;
                Some(Cell { column: now.iter().position(|other| other == field)?, ..cell })
            };
            self.anchor.set(None);
            self.cell.update(|cell| *cell = cell.and_then(follow));
            // The cells have been drawn anew. Where the focus was on one of them, it is now on nothing.
            request_animation_frame(move || {
                let Some(cell) = self.cell.try_get_untracked().flatten() else { return };
                let is_lost = document().active_element().is_none_or(|focused| {
                    focused.tag_name() == "BODY" || self.rows.list.cell_at(&focused).is_some()
                });
                if is_lost {
                    untrack(|| self.go_to(cell, false));
                }
            });
        };
        Effect::watch(move || self.rows.columns.get(), moved, false);
    }

    pub fn go_to(self, cell: Cell, extend: bool) {
        self.anchor.set(self.anchor.get().or(self.current()).filter(|_| extend));
        self.cell.set(Some(cell));
        self.stopped_at.set_value(None);
        if let Some(element) = self.rows.list.cell_element(cell) {
            element.set_tab_index(0);
            drop(element.focus());
        }
    }

    /// Moves by rows and columns, as far as the page goes. The last column holds the row's actions.
    pub fn step(self, down: isize, right: isize, extend: bool) -> Option<()> {
        let (rows, Cell { id, column }) = (self.rows, self.current()?);
        let last = rows.page.read().records.len() - 1;
        let row = rows.position(id)?.saturating_add_signed(down).min(last);
        let cell = Cell {
            id: rows.page.read().records[row].id,
            column: column.saturating_add_signed(right).min(rows.columns.read().len()),
        };
        self.go_to(cell, extend);
        rows.list.cell_element(cell).filter(|_| right != 0).inspect(|cell| reveal_whole(cell));
        Some(())
    }

    /// Moves on from a cell that has been entered. Where there is no next one, typing stops: whoever
    /// types from a sheet of paper would overwrite this cell with each further value.
    pub fn move_on(self, down: isize, right: isize) {
        let from = self.current();
        self.step(down, right, false);
        if (down, right) != (0, 0) && self.current() == from {
            self.stopped_at.set_value(from);
        }
    }

    pub fn is_stopped_at(self, cell: Cell) -> bool {
        self.stopped_at.get_value() == Some(cell)
    }

    pub fn say_stopped(self) {
        let has_next_page = self.rows.page.read().next.is_some();
        let way_on = if has_next_page { "Go to the next page, or click" } else { "Click" };
        let text = format!(
            "What you typed was not taken, because there is no further cell here. {way_on} the cell that it is for."
        );
        self.notices.show(Notice::new(text, None));
    }
}
