//! The keys and the clipboard on a range of cells: what they take, as the user sees it at that moment.

mod writing;

use std::ops::Range;

use leptos::{ev, prelude::*};
use registrar_domain::{ConflictCheck, Record};
use web_sys::ClipboardEvent;

use self::writing::{Covered, Source, cells_of, write};
use super::{
    cursor::Cursor,
    edits::{Edits, Status},
    new_rows::RowSaver,
    pastes::{Pastes, Remarks, overlay},
    rows::Rows,
};
use crate::{
    client::clipboard::{self, Pasted},
    server_fns::notice::Notice,
    ui::{action::GuardedAction, notice::Notices},
};

#[derive(Clone, Copy)]
pub struct Ranges {
    cursor: Cursor,
    edits: Edits,
    pastes: Pastes,
    notices: Notices,
    action: GuardedAction<(Covered, Source), ()>,
}

impl Ranges {
    pub fn new(cursor: Cursor, edits: Edits, pastes: Pastes, saver: RowSaver) -> Self {
        let (Rows { list, busy, .. }, notices) = (cursor.rows, Notices::here());
        let action =
            GuardedAction::under(busy, move |(range, source): (Covered, Source)| async move {
                let done = source.done();
                let remarks = match &source {
                    Source::Cells(_, remarks) => remarks.clone(),
                    _ => Remarks::default(),
                };
                match write(list.kind, range, source, pastes, saver).await {
                    Ok(()) => pastes.remark(remarks),
                    Err(why) => {
                        notices.show(Notice::new(format!("Nothing was {done}. {why}"), None))
                    }
                }
            });
        Self { cursor, edits, pastes, notices, action }
    }

    pub fn listen_to_clipboard(self) {
        Effect::new(move || {
            let listeners = [
                window_event_listener(ev::copy, move |event| self.clipboard(&event, Self::copy)),
                window_event_listener(ev::cut, move |event| self.clipboard(&event, Self::cut)),
                window_event_listener(ev::paste, move |event| self.clipboard(&event, Self::paste)),
            ];
            on_cleanup(|| listeners.into_iter().for_each(WindowListenerHandle::remove));
        });
    }

    fn clipboard(self, event: &ClipboardEvent, action: fn(Self, &ClipboardEvent) -> Option<()>) {
        let list = self.cursor.rows.list;
        let here = document().active_element().and_then(|element| list.cell_at(&element));
        if !event.default_prevented() && here.and_then(|_| action(self, event)).is_some() {
            event.prevent_default();
        }
    }

    /// The rows as the user sees them: with their own input that is being saved, and with no change
    /// of a colleague's that has yet to show.
    fn seen(self) -> Vec<Record> {
        let mut records = self.cursor.rows.page.read().records.clone();
        for edit in self.edits.all.read().iter().filter(|edit| edit.status == Status::Saving) {
            let own = edit.unit.clone().commit(ConflictCheck::ByField);
            own.iter().for_each(|commit| overlay(&mut records, &commit.edits));
        }
        records
    }

    /// Says so, if one of these cells shows input that could not be saved.
    fn has_refused(self, rows: Range<usize>, columns: Range<usize>, source: &Source) -> bool {
        let (page, fields) = (self.cursor.rows.page.read(), self.cursor.rows.columns.read());
        let has_one = self.edits.all.read().iter().any(|edit| {
            edit.status.problem().is_some()
                && fields[columns.clone()].contains(&edit.field)
                && page.records[rows.clone()].iter().any(|record| record.id == edit.id)
        });
        if has_one {
            let done = source.done();
            let text = format!("Nothing was {done}. Settle the cell that is not saved first.");
            self.notices.show(Notice::new(text, None));
        }
        has_one
    }

    fn copy(self, event: &ClipboardEvent) -> Option<()> {
        let ((rows, columns), fields) = (self.cursor.range()?, self.cursor.rows.columns.get());
        let (college, seen) = (self.cursor.rows.list.college.now(), self.seen());
        let cells = |record| cells_of(college, record, &fields[columns.clone()]);
        clipboard::copy(&event.clipboard_data()?, &Vec::from_iter(seen[rows].iter().map(cells)))
    }

    fn cut(self, event: &ClipboardEvent) -> Option<()> {
        let (rows, columns) = self.cursor.range()?;
        if !self.has_refused(rows.clone(), columns.clone(), &Source::Cut) {
            self.copy(event)?;
            self.write_over(rows, columns, Source::Cut);
        }
        Some(())
    }

    fn paste(self, event: &ClipboardEvent) -> Option<()> {
        let (_, columns) = self.cursor.range()?;
        let cells = Pasted::of(event)?.cells(&self.cursor.rows.columns.read()[columns.start..]);
        self.paste_cells(cells)
    }

    pub fn paste_cells(self, mut cells: Vec<Vec<String>>) -> Option<()> {
        let (mut rows, mut columns) = self.cursor.range()?;
        let (fields, height) = (self.cursor.rows.columns.get(), cells.len());
        if let Some(remarks) = self.pastes.prepare(&mut cells, &fields[columns.start..]) {
            // One cell that is left below a header fills nothing.
            if cells.len() < height {
                (rows.end, columns.end) = (rows.start + 1, columns.start + 1);
            }
            self.write_over(rows, columns, Source::Cells(cells, remarks));
        }
        Some(())
    }

    pub fn clear(self) -> Option<()> {
        let (rows, columns) = self.cursor.range()?;
        self.write_over(rows, columns, Source::Blank);
        Some(())
    }

    /// From the range's first row or, where it has only one, from the row above.
    pub fn fill_down(self) -> Option<()> {
        let (rows, columns) = self.cursor.range()?;
        let first = rows.start.saturating_sub(usize::from(rows.len() == 1));
        if !self.has_refused(first..first + 1, columns.clone(), &Source::FirstRow) {
            self.write_over(first..rows.end, columns, Source::FirstRow);
        }
        Some(())
    }

    fn write_over(self, rows: Range<usize>, columns: Range<usize>, source: Source) {
        let Rows { list, page, columns: fields, .. } = self.cursor.rows;
        let range = Covered {
            college: list.college.now(),
            fields: fields.read()[columns.start..].to_vec(),
            records: self.seen().split_off(rows.start),
            selected: (rows.len(), columns.len()),
            known: self.pastes.count(),
            is_at_end: list.may_add() && page.read().next.is_none(),
        };
        self.notices.withdraw_undo();
        self.action.enqueue((range, source));
    }
}
