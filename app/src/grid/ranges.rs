//! Writing over a range of cells, and adding one up. Cutting, clearing and filling are each a paste, and
//! so are checked like one, and saved whole or not at all.

use std::pin::Pin;

use leptos::prelude::*;
use registrar_domain::{
    College, Commit, Edit, Field, Judged, Outcome, Record,
    spreadsheet::{copied, takes_lines, write_range},
    sum_and_average,
};

use super::{
    Grid,
    new_rows::{Spill, spill},
};
use crate::{
    client::{
        code::{Code, on_demand},
        draft::new_key,
    },
    editor::overriding::save_or_ask,
    server_fns::{form::saved_notice, notice::Notice, records},
};

/// One empty cell, which a paste repeats over the range.
const BLANK: &str = "\n";

pub enum Source {
    Cells(Vec<Vec<String>>),
    Blank,
    Cut,
    /// The first row of the range, as it is when the write's turn comes.
    FirstRow,
}

impl Source {
    fn action(&self) -> &'static str {
        match self {
            Self::Cells(_) => "paste",
            Self::Blank => "clearing",
            Self::Cut => "cut",
            Self::FirstRow => "fill",
        }
    }
}

/// A range as its user saw it.
pub struct Covered {
    pub college: &'static College,
    /// Both run from its first cell to the end of the grid.
    pub fields: Vec<&'static Field>,
    pub records: Vec<Record>,
    /// How many rows and columns.
    pub selected: (usize, usize),
    /// How many of the grid's own range edits had been saved.
    pub known: usize,
    /// Whether rows beyond the last would be new records.
    pub is_at_end: bool,
}

/// The error says why nothing was written.
type Write = fn(Grid, Covered, Source) -> Pin<Box<dyn Future<Output = Result<(), String>>>>;

pub static WRITE: Code<Write> =
    on_demand!(questions, Write, |grid, range, source| Box::pin(write(grid, range, source)));
pub static SUMS: Code<fn(Grid) -> Option<String>> =
    on_demand!(questions, fn(Grid) -> Option<String>, sums);

pub fn overlay(records: &mut [Record], edits: &[Edit]) {
    for Edit { base, values, .. } in edits {
        if let Some(record) =
            records.iter_mut().find(|record| base.is_some_and(|base| base.id == record.id))
        {
            record.values = record.values.with(values);
        }
    }
}

/// A record's cells, as they go to the clipboard.
pub fn cells_of(college: &College, record: &Record, fields: &[&Field]) -> Vec<String> {
    fields.iter().map(|field| copied(college, record, field)).collect()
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

async fn write(
    grid: Grid,
    Covered { college, fields, mut records, selected, known, is_at_end }: Covered,
    source: Source,
) -> Result<(), String> {
    // The ranges that were ahead in the queue are built upon, but a cut has not copied them.
    if !matches!(source, Source::Cut) {
        grid.pasted.try_with_value(|pasted| overlay(&mut records, &pasted[known..]));
    }
    let columns = fields.iter().map(|field| field.key.to_owned()).collect();
    let action = source.action();
    let text = match source {
        Source::Cells(cells) if is_at_end && cells.len() > records.len() => {
            let text = range_text(cells, &fields);
            return spill(grid, Spill { records, columns, selected, text }, None).await;
        }
        Source::Cells(cells) => range_text(cells, &fields),
        Source::Blank | Source::Cut => BLANK.into(),
        Source::FirstRow => range_text(
            vec![cells_of(college, &records[0], &fields[..selected.1]); selected.0],
            &fields,
        ),
    };
    let checked = records::check_paste(grid.kind, records, columns, selected, text).await;
    let edits = checked.unwrap_or_else(|failure| Err(failure.0.advice("save")))?;
    grid.save_pasted(edits, action).await
}

impl Grid {
    /// One transaction. The error says why nothing was written.
    pub async fn save_pasted(self, edits: Vec<Edit>, action: &str) -> Result<(), String> {
        let commit = Commit { key: new_key(), judged: Judged::ByField, edits: edits.clone() };
        match save_or_ask(None, commit).await.map(|reply| reply.outcome) {
            Ok(Outcome::Saved(saved)) => {
                let notice = saved_notice(self.college.now(), &saved);
                self.notices.show(self.naming_undo(notice, action, &edits));
                self.forget_refused(&edits);
                self.pasted.try_update_value(|pasted| pasted.extend(edits));
                self.took(
                    saved.batch,
                    saved.records.into_iter().map(|saved| saved.record).collect(),
                );
            }
            Ok(Outcome::Stopped(refusals)) => {
                return Err(refusals
                    .first()
                    .map(|refusal| refusal.reason.in_words())
                    .unwrap_or_default());
            }
            Ok(Outcome::KeyReused) => return Err(String::new()),
            // Only the answer may have been lost.
            Err(failure) => self.notices.show(Notice::new(failure.0.advice("save"), None)),
        }
        Ok(())
    }
}

/// Of the numbers in the selected range, if it has several. Blank cells do not count.
fn sums(grid: Grid) -> Option<String> {
    let ((rows, columns), fields) = (grid.range()?, grid.columns.get());
    let mut numbers = Vec::new();
    for record in grid.page.read().records.get(rows)? {
        let own = fields.get(columns.clone())?.iter().filter(|field| field.is_number());
        numbers.extend(
            own.map(|field| record.values.of(field.key).to_input()).filter(|text| !text.is_empty()),
        );
    }
    let [sum, average] = sum_and_average(&numbers).filter(|_| numbers.len() > 1)?;
    let [sum, average] = [sum, average].map(|number| grid.college.get().number(&number));
    Some(format!("Sum {sum} · Average {average} · Count {}", numbers.len()))
}
