//! Copying a range of cells, and pasting one over existing rows.

use leptos::{ev, prelude::*};
use registrar_domain::{Commit, Edit, Id, Judged, Outcome, Record, spreadsheet};
use web_sys::ClipboardEvent;

use super::Grid;
use crate::{
    client::draft::new_key,
    server_fns::{form::saved_notice, notice::Notice, records},
};

impl Grid {
    pub fn listen_to_clipboard(self) {
        Effect::new(move || {
            let copy =
                window_event_listener(ev::copy, move |event| self.clipboard(&event, Self::copy));
            let paste =
                window_event_listener(ev::paste, move |event| self.clipboard(&event, Self::paste));
            on_cleanup(|| [copy, paste].into_iter().for_each(WindowListenerHandle::remove));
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
        let line = |record: &Record| {
            let cells = fields[columns.clone()].iter().map(|field| {
                spreadsheet::quoted(&spreadsheet::escape(&record.copied(field)), &['\t'])
            });
            cells.collect::<Vec<_>>().join("\t")
        };
        clipboard
            .set_data(
                "text/plain",
                &self.page.read().records[rows].iter().map(line).collect::<Vec<_>>().join("\n"),
            )
            .ok()
    }

    fn paste(self, clipboard: &web_sys::DataTransfer) -> Option<()> {
        let ((rows, columns), text) =
            (self.range()?, clipboard.get_data("text/plain").ok().filter(|text| !text.is_empty())?);
        let keys =
            self.columns.read()[columns.start..].iter().map(|field| field.key.to_owned()).collect();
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
            let checked =
                records::check_paste(self.kind, targets, keys, (rows.len(), columns.len()), text)
                    .await;
            let saved = match checked.unwrap_or_else(|failure| Err(failure.0.advice("paste"))) {
                Ok(edits) => self.save_pasted(edits).await,
                Err(why) => Err(why),
            };
            self.notices.show(
                saved.unwrap_or_else(|why| Notice::new(format!("Nothing was pasted. {why}"), None)),
            );
        });
        Some(())
    }

    /// One transaction. The error says why nothing was written.
    async fn save_pasted(self, edits: Vec<Edit>) -> Result<Notice, String> {
        let commit = Commit { key: new_key(), judged: Judged::ByField, edits };
        match records::save(commit).await.map(|reply| reply.outcome) {
            Ok(Outcome::Saved(saved)) => {
                let notice = saved_notice(self.college.now(), &saved);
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
            Err(failure) => Ok(Notice::new(failure.0.advice("paste"), None)),
        }
    }
}
