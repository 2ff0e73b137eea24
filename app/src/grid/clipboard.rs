//! The keys and the clipboard on a range of cells: what they take, as the user sees it at that moment.

use std::ops::Range;

use leptos::{ev, prelude::*};
use registrar_domain::{College, Date, DateOrder, Error, Field, FieldType, Judged, Record};
use web_sys::ClipboardEvent;

use super::{
    Grid,
    edits::Status,
    ranges::{Covered, Source, WRITE, cells_of, overlay},
};
use crate::{
    client::{
        clipboard::{self, Pasted},
        code::NotFetched,
    },
    server_fns::notice::Notice,
};

impl Grid {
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
        let here = document().active_element().and_then(|element| self.cell_of(&element));
        if !event.default_prevented() && here.and_then(|_| action(self, event)).is_some() {
            event.prevent_default();
        }
    }

    /// The rows as the user sees them: with their own input that is being saved, and with no change
    /// of a colleague's that has yet to show.
    fn seen(self) -> Vec<Record> {
        let mut records = self.page.read().records.clone();
        for edit in self.edits.read().iter().filter(|edit| edit.status == Status::Saving) {
            let own = edit.unit.clone().commit(Judged::ByField);
            own.iter().for_each(|commit| overlay(&mut records, &commit.edits));
        }
        records
    }

    /// Says so, if one of these cells shows input that could not be saved.
    fn has_refused(self, rows: Range<usize>, columns: Range<usize>, done: &str) -> bool {
        let (page, fields) = (self.page.read(), self.columns.read());
        let has_one = self.edits.read().iter().any(|edit| {
            edit.problem().is_some()
                && fields[columns.clone()].contains(&edit.field)
                && page.records[rows.clone()].iter().any(|record| record.id == edit.id)
        });
        if has_one {
            self.notices.show(Notice::new(
                format!("Nothing was {done}. Settle the cell that is not saved first."),
                None,
            ));
        }
        has_one
    }

    fn copy(self, event: &ClipboardEvent) -> Option<()> {
        let ((rows, columns), fields) = (self.range()?, self.columns.get());
        let cells = |record| cells_of(self.college.now(), record, &fields[columns.clone()]);
        let seen = self.seen();
        clipboard::copy(&event.clipboard_data()?, &Vec::from_iter(seen[rows].iter().map(cells)))
    }

    fn cut(self, event: &ClipboardEvent) -> Option<()> {
        let (rows, columns) = self.range()?;
        if !self.has_refused(rows.clone(), columns.clone(), "cut") {
            self.copy(event)?;
            self.write_over(rows, columns, Source::Cut, "cut");
        }
        Some(())
    }

    fn paste(self, event: &ClipboardEvent) -> Option<()> {
        let (_, columns) = self.range()?;
        let cells = Pasted::of(event)?.cells(&self.columns.read()[columns.start..]);
        self.paste_cells(cells)
    }

    pub fn paste_cells(self, cells: Vec<Vec<String>>) -> Option<()> {
        self.range()
            .map(|(rows, columns)| self.write_over(rows, columns, Source::Cells(cells), "pasted"))
    }

    pub fn clear(self) -> Option<()> {
        self.range().map(|(rows, columns)| self.write_over(rows, columns, Source::Blank, "cleared"))
    }

    /// From the range's first row or, where it has only one, from the row above.
    pub fn fill_down(self) -> Option<()> {
        let (rows, columns) = self.range()?;
        let first = rows.start.saturating_sub(usize::from(rows.len() == 1));
        if !self.has_refused(first..first + 1, columns.clone(), "filled") {
            self.write_over(first..rows.end, columns, Source::FirstRow, "filled");
        }
        Some(())
    }

    fn write_over(
        self,
        rows: Range<usize>,
        columns: Range<usize>,
        source: Source,
        done: &'static str,
    ) {
        let range = Covered {
            college: self.college.now(),
            fields: self.columns.read()[columns.start..].to_vec(),
            records: self.seen().split_off(rows.start),
            selected: (rows.len(), columns.len()),
            known: self.pasted.read_value().len(),
            is_at_end: self.may_add() && self.page.read().next.is_none(),
        };
        let remark = match &source {
            Source::Cells(cells) => date_remark(self.college.now(), cells, &range.fields),
            _ => None,
        };
        self.notices.withdraw_undo();
        self.busy.write_each(async move {
            let written = match WRITE.fetch().await {
                Ok(write) => write(self, range, source).await,
                Err(NotFetched::Offline) => Err(Error::Unavailable.advice("save")),
                Err(NotFetched::Upgraded) => {
                    Err("Registrar has been upgraded. Reload the page.".into())
                }
            };
            match written {
                Ok(()) => remark.iter().for_each(|remark| self.notices.remark(remark)),
                Err(why) => {
                    self.notices.show(Notice::new(format!("Nothing was {done}. {why}"), None))
                }
            }
        });
    }
}

/// Says how pasted dates are read where the college has no order, and some of them decide for the others.
pub fn date_remark(college: &College, cells: &[Vec<String>], columns: &[&Field]) -> Option<String> {
    let read = |text: &str| {
        [DateOrder::DayFirst, DateOrder::MonthFirst]
            .map(|order| Date::typed(text, Some(order)).ok())
    };
    let is_open = |column: &Field| column.ty == FieldType::Date && college.date_order.is_none();
    columns.iter().enumerate().filter(|(_, column)| is_open(column)).find_map(|(at, _)| {
        let dates = || cells.iter().filter_map(|row| row.get(at)).map(|text| (text, read(text)));
        let (telling, [day_first, _]) =
            dates().find(|(_, [one, other])| one.is_some() != other.is_some())?;
        let (open, [one, other]) =
            dates().find(|(_, [one, other])| one.is_some() && other.is_some() && one != other)?;
        let date = if day_first.is_some() { one } else { other }?;
        Some(format!("“{open}” was read as {date}, in the order of “{telling}”."))
    })
}
