//! Ctrl-Z and Ctrl-Shift-Z. To redo a write is to undo its undo, so neither tramples a later change.

use leptos::prelude::*;
use registrar_domain::{
    BatchId, Edit,
    text::{listed, lower},
};

use super::Grid;
use crate::server_fns::{notice::Notice, records};

/// One grid's writes, and its undos of them, each with the latest last.
#[derive(Default)]
pub struct Done([Vec<BatchId>; 2]);

#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Undo,
    Redo,
}

impl Done {
    pub fn add(&mut self, batch: Option<BatchId>) {
        if let Some(batch) = batch {
            self.0[Way::Undo as usize].push(batch);
            self.0[Way::Redo as usize].clear();
        }
    }
}

impl Grid {
    /// Adds to the notice of a write what its Undo takes back, as in "the paste in city and state".
    pub fn naming_undo(self, notice: Notice, action: &str, edits: &[Edit]) -> Notice {
        let fields = self.college.now().shape(self.kind).fields().iter();
        let written = fields.filter(|field| edits.iter().any(|edit| edit.values.has(field.key)));
        let labels = Vec::from_iter(written.map(|field| lower(field.label)));
        let place = match labels.len() {
            _ if notice.batch.is_none() => return notice,
            1..=3 => listed(&labels),
            count => format!("{count} columns"),
        };
        Notice::new(
            format!("{} Undo takes back the {action} in {place}.", notice.text),
            notice.batch,
        )
    }

    /// Remembers the write that the notice is about.
    pub fn note_done(self) {
        self.done.try_update_value(|done| done.add(self.notices.undoable()));
    }

    /// Takes its turn after the writes that are in the queue.
    pub fn take_back(self, way: Way) {
        let (verb, other) =
            if way == Way::Undo { ("undo", Way::Redo) } else { ("redo", Way::Undo) };
        let keep = move |way: Way, batch: Option<BatchId>| {
            self.done.try_update_value(|done| done.0[way as usize].extend(batch));
        };
        self.busy.write_each(async move {
            let own = self.done.try_update_value(|done| done.0[way as usize].pop()).flatten();
            let Some(batch) = own.or(self.notices.undoable().filter(|_| way == Way::Undo)) else {
                return self
                    .notices
                    .show(Notice::new(format!("There is nothing to {verb} here."), None));
            };
            self.notices.show(match records::undo(batch).await {
                Ok(Notice { text, batch }) => {
                    keep(other, batch);
                    let text = match way {
                        Way::Undo => text,
                        Way::Redo => {
                            text.replacen("Undone", "Redone", 1).replacen("undone", "redone", 1)
                        }
                    };
                    Notice::new(text, None)
                }
                Err(failure) => {
                    keep(way, Some(batch).filter(|_| failure.0.is_temporary()));
                    Notice::new(failure.0.advice(verb), Some(batch).filter(|_| way == Way::Undo))
                }
            });
            if !self.page.is_disposed() {
                self.follow();
            }
        });
    }
}
