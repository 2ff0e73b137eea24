//! Saving many cells at once. A paste over stored rows and one that adds rows both end here.

use leptos::prelude::*;
use registrar_domain::{
    College, Commit, ConflictCheck, Date, DateOrder, Edit, Field, FieldType, Outcome, Record,
    Saved,
    spreadsheet::{FirstRow, takes_lines, write_range},
    text::shortened,
};

use super::{
    edits::Edits,
    rows::Rows,
    undo::{Undo, naming_undo},
};
use crate::{
    client::draft::new_key,
    editor::overriding::save_or_ask,
    server_fns::{form::saved_notice, notice::Notice},
    ui::notice::Notices,
};

/// What the user is told about how a paste was read: of its header, and of its dates.
pub type Remarks = [Option<String>; 2];

#[derive(Clone, Copy)]
pub struct Pastes {
    /// What the grid's pastes have written, for those that wait behind them.
    written: StoredValue<Vec<Edit>>,
    rows: Rows,
    edits: Edits,
    undo: Undo,
    notices: Notices,
}

impl Pastes {
    pub fn new(rows: Rows, edits: Edits, undo: Undo) -> Self {
        Self { written: StoredValue::default(), rows, edits, undo, notices: Notices::here() }
    }

    /// How many edits they have saved so far.
    pub fn count(self) -> usize {
        self.written.read_value().len()
    }

    /// Brings up to date the records of a time when [`Self::count`] was `known`.
    pub fn catch_up(self, records: &mut [Record], known: usize) {
        self.written.try_with_value(|written| overlay(records, &written[known..]));
    }

    /// One transaction. The error says why nothing was written.
    pub async fn save(self, edits: Vec<Edit>, action: &str) -> Result<(), String> {
        let list = self.rows.list;
        let commit =
            Commit { key: new_key(), judged: ConflictCheck::ByField, edits: edits.clone() };
        match save_or_ask(None, commit).await.map(|reply| reply.outcome) {
            Ok(Outcome::Saved(saved)) => {
                let notice = saved_notice(list.college.now(), &saved);
                self.notices.show(naming_undo(notice, action, list.shape_now(), &edits));
                self.show_saved(saved, edits);
            }
            Ok(Outcome::Stopped(refusals)) => {
                let why = refusals.first().map(|refusal| refusal.reason.in_words());
                return Err(why.unwrap_or_default());
            }
            Ok(Outcome::KeyReused) => return Err(String::new()),
            // Only the answer may have been lost.
            Err(failure) => self.notices.show(Notice::new(failure.0.advice("save"), None)),
        }
        Ok(())
    }

    /// Takes any header off `cells`. `None` if they are not to be pasted, which the user is then told.
    pub fn prepare(self, cells: &mut Vec<Vec<String>>, columns: &[&Field]) -> Option<Remarks> {
        let shape = self.rows.list.shape_now();
        let refuse = |why: &str| {
            self.notices.show(Notice::new(format!("Nothing was pasted. {why}"), None));
            None
        };
        let skipped = match FirstRow::of(shape, cells, columns) {
            FirstRow::Record => None,
            FirstRow::Misplaced(at) => {
                let (header, column) = (&cells[0][at], columns[at].label);
                return refuse(&format!(
                    "Your column “{header}” would go into {column}. Put the columns in this list's order, or use Import."
                ));
            }
            FirstRow::Header if cells.len() == 1 => return refuse("That row is only a header."),
            FirstRow::Header => {
                let header = shortened(&cells.remove(0).join(", "), 40);
                Some(format!("The first row (“{header}”) is a header, and was skipped."))
            }
        };
        Some([skipped, date_remark(shape.college, cells, columns)])
    }

    pub fn remark(self, remarks: Remarks) {
        remarks.iter().flatten().for_each(|remark| self.notices.remark(remark));
    }

    /// Shows a write that made `edits` to stored records, and remembers it for Ctrl-Z.
    pub fn show_saved(self, saved: Saved, edits: Vec<Edit>) {
        self.edits.forget_refused(&edits);
        self.written.try_update_value(|written| written.extend(edits));
        self.undo.add(saved.batch);
        self.rows.show_saved(saved.records.into_iter().map(|saved| saved.record));
    }
}

/// Gives `records` the values that `edits` write.
pub fn overlay(records: &mut [Record], edits: &[Edit]) {
    for Edit { base, values, .. } in edits {
        if let Some(record) =
            records.iter_mut().find(|record| base.is_some_and(|base| base.id == record.id))
        {
            record.values = record.values.with(values);
        }
    }
}

/// The text in which `cells` go to the server. A line break stays only where its column can hold one.
pub fn range_text(mut cells: Vec<Vec<String>>, columns: &[&Field]) -> String {
    for (cell, column) in cells.iter_mut().flat_map(|row| row.iter_mut().zip(columns)) {
        if !takes_lines(column) {
            *cell = cell.replace('\n', " ");
        }
    }
    write_range(&cells)
}

/// Says how pasted dates are read where the college has no order, and some of them decide for the others.
fn date_remark(college: &College, cells: &[Vec<String>], columns: &[&Field]) -> Option<String> {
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
