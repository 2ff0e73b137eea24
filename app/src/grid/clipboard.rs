//! What is done to a range of cells. Cutting, clearing and filling are each a paste, and so are checked
//! like one, and saved whole or not at all.

use std::ops::Range;

use leptos::{ev, prelude::*};
use registrar_domain::{Commit, Edit, Field, Id, Judged, Outcome, Record, spreadsheet};
use web_sys::ClipboardEvent;

use super::Grid;
use crate::{
    client::draft::new_key,
    server_fns::{form::saved_notice, notice::Notice, records},
};

/// One empty cell, which a paste repeats over the range.
const BLANK: &str = "\n";

enum Source {
    Text(String),
    /// The first row of the range, as it is when the write's turn comes.
    FirstRow,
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

    fn copy(self, clipboard: &web_sys::DataTransfer) -> Option<()> {
        let ((rows, columns), fields) = (self.range()?, self.columns.get());
        let line = |record| line(record, &fields[columns.clone()]);
        let lines = Vec::from_iter(self.page.read().records[rows].iter().map(line));
        clipboard.set_data("text/plain", &lines.join("\n")).ok()
    }

    fn cut(self, clipboard: &web_sys::DataTransfer) -> Option<()> {
        self.copy(clipboard).map(|()| _ = self.clear())
    }

    fn paste(self, clipboard: &web_sys::DataTransfer) -> Option<()> {
        let text = clipboard.get_data("text/plain").ok().filter(|text| !text.is_empty())?;
        self.write_over(self.range()?, Source::Text(text), "pasted")
    }

    pub fn clear(self) -> Option<()> {
        self.write_over(self.range()?, Source::Text(BLANK.into()), "cleared")
    }

    /// From the range's first row or, where it has only one, from the row above.
    pub fn fill_down(self) -> Option<()> {
        let (rows, columns) = self.range()?;
        let first = rows.start.saturating_sub(usize::from(rows.len() == 1));
        self.write_over((first..rows.end, columns), Source::FirstRow, "filled")
    }

    fn write_over(
        self,
        (rows, columns): (Range<usize>, Range<usize>),
        source: Source,
        done: &'static str,
    ) -> Option<()> {
        let fields = self.columns.read()[columns.start..].to_vec();
        // The rows as the user sees them now, whatever happens to the page before this write's turn.
        let mut targets = self.page.read().records[rows.start..].to_vec();
        let edited: Vec<Id> = self.edits.read().iter().map(|edit| edit.id).collect();
        self.busy.write_each(async move {
            // Only the user's own edits, queued before this, are built upon.
            for now in self.page.try_get_untracked().unwrap_or_default().records {
                if let Some(target) = targets
                    .iter_mut()
                    .find(|target| target.id == now.id && edited.contains(&now.id))
                {
                    *target = now;
                }
            }
            let text = match source {
                Source::Text(text) => text,
                Source::FirstRow => {
                    (line(&targets[0], &fields[..columns.len()]) + "\n").repeat(rows.len())
                }
            };
            let keys = fields.iter().map(|field| field.key.to_owned()).collect();
            let checked =
                records::check_paste(self.kind, targets, keys, (rows.len(), columns.len()), text)
                    .await;
            let saved = match checked.unwrap_or_else(|failure| Err(failure.0.advice("save"))) {
                Ok(edits) => self.save_pasted(edits).await,
                Err(why) => Err(why),
            };
            self.notices.show(
                saved.unwrap_or_else(|why| Notice::new(format!("Nothing was {done}. {why}"), None)),
            );
        });
        Some(())
    }

    /// One transaction. The error says why nothing was written.
    async fn save_pasted(self, edits: Vec<Edit>) -> Result<Notice, String> {
        let commit = Commit { key: new_key(), judged: Judged::ByField, edits: edits.clone() };
        match records::save(commit).await.map(|reply| reply.outcome) {
            Ok(Outcome::Saved(saved)) => {
                let notice = saved_notice(self.college.now(), &saved);
                self.forget_refused(&edits);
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
