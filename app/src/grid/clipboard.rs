//! What is done to a range of cells. Cutting, clearing and filling are each a paste, and so are checked
//! like one, and saved whole or not at all.

use std::ops::Range;

use leptos::{ev, prelude::*};
use registrar_domain::{Commit, Edit, Field, Judged, Outcome, Record, spreadsheet};
use web_sys::ClipboardEvent;

use super::{Grid, edits::Status, new_rows::Spill};
use crate::{
    client::draft::new_key,
    server_fns::{form::saved_notice, notice::Notice, records},
};

/// One empty cell, which a paste repeats over the range.
const BLANK: &str = "\n";

enum Source {
    Text(String),
    Cut,
    /// The first row of the range, as it is when the write's turn comes.
    FirstRow,
}

fn overlay(records: &mut [Record], edits: &[Edit]) {
    for Edit { base, values, .. } in edits {
        if let Some(record) =
            records.iter_mut().find(|record| base.is_some_and(|base| base.id == record.id))
        {
            record.values = record.values.with(values);
        }
    }
}

fn line(record: &Record, fields: &[&Field]) -> String {
    let cell =
        |field: &&Field| spreadsheet::quoted(&spreadsheet::escape(&record.copied(field)), &['\t']);
    Vec::from_iter(fields.iter().map(cell)).join("\t")
}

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

    fn clipboard(
        self,
        event: &ClipboardEvent,
        action: fn(Self, &web_sys::DataTransfer) -> Option<()>,
    ) {
        let here = document().active_element().and_then(|element| self.cell_of(&element));
        if here.and(event.clipboard_data()).and_then(|data| action(self, &data)).is_some() {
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

    fn copy(self, clipboard: &web_sys::DataTransfer) -> Option<()> {
        let ((rows, columns), fields) = (self.range()?, self.columns.get());
        let line = |record| line(record, &fields[columns.clone()]);
        let seen = self.seen();
        let mut lines = Vec::from_iter(seen[rows].iter().map(line));
        // A last line break ends a line, so an empty line at the end needs one of its own.
        if lines.last().is_some_and(String::is_empty) {
            lines.push(String::new());
        }
        clipboard.set_data("text/plain", &lines.join("\n")).ok()
    }

    fn cut(self, clipboard: &web_sys::DataTransfer) -> Option<()> {
        let (rows, columns) = self.range()?;
        if !self.has_refused(rows.clone(), columns.clone(), "cut") {
            self.copy(clipboard)?;
            self.write_over(rows, columns, Source::Cut, "cut");
        }
        Some(())
    }

    fn paste(self, clipboard: &web_sys::DataTransfer) -> Option<()> {
        let text = clipboard.get_data("text/plain").ok().filter(|text| !text.is_empty())?;
        self.range()
            .map(|(rows, columns)| self.write_over(rows, columns, Source::Text(text), "pasted"))
    }

    pub fn clear(self) -> Option<()> {
        self.range().map(|(rows, columns)| {
            self.write_over(rows, columns, Source::Text(BLANK.into()), "cleared")
        })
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
        let fields = self.columns.read()[columns.start..].to_vec();
        let (mut targets, known) =
            (self.seen().split_off(rows.start), self.pasted.read_value().len());
        let may_spill =
            self.may_add() && self.page.read().next.is_none() && matches!(source, Source::Text(_));
        self.busy.write_each(async move {
            // The ranges that were ahead in the queue are built upon, but a cut has not copied them.
            if !matches!(source, Source::Cut) {
                self.pasted.try_with_value(|pasted| overlay(&mut targets, &pasted[known..]));
            }
            let text = match source {
                Source::Text(text) => text,
                Source::Cut => BLANK.into(),
                Source::FirstRow => {
                    (line(&targets[0], &fields[..columns.len()]) + "\n").repeat(rows.len())
                }
            };
            let keys = fields.iter().map(|field| field.key.to_owned()).collect();
            let selected = (rows.len(), columns.len());
            let saved = if may_spill && text.lines().count() > targets.len() {
                let Err(why) =
                    self.spill(Spill { records: targets, columns: keys, selected, text }).await
                else {
                    return;
                };
                Err(why)
            } else {
                let checked = records::check_paste(self.kind, targets, keys, selected, text).await;
                match checked.unwrap_or_else(|failure| Err(failure.0.advice("save"))) {
                    Ok(edits) => self.save_pasted(edits).await,
                    Err(why) => Err(why),
                }
            };
            self.notices.show(
                saved.unwrap_or_else(|why| Notice::new(format!("Nothing was {done}. {why}"), None)),
            );
        });
    }

    /// One transaction. The error says why nothing was written.
    pub async fn save_pasted(self, edits: Vec<Edit>) -> Result<Notice, String> {
        let commit = Commit { key: new_key(), judged: Judged::ByField, edits: edits.clone() };
        match records::save(commit).await.map(|reply| reply.outcome) {
            Ok(Outcome::Saved(saved)) => {
                let notice = saved_notice(self.college.now(), &saved);
                self.forget_refused(&edits);
                self.pasted.try_update_value(|pasted| pasted.extend(edits));
                self.took(
                    saved.batch,
                    saved.records.into_iter().map(|saved| saved.record).collect(),
                );
                Ok(notice)
            }
            Ok(Outcome::Stopped(refusals)) => {
                Err(refusals.first().map(|refusal| refusal.reason.in_words()).unwrap_or_default())
            }
            Ok(Outcome::KeyReused) => Err(String::new()),
            // Only the answer may have been lost.
            Err(failure) => Ok(Notice::new(failure.0.advice("save"), None)),
        }
    }
}
