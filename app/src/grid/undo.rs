//! Ctrl-Z and Ctrl-Shift-Z. To redo a write is to undo its undo, so neither tramples a later change.

use leptos::prelude::*;
use registrar_domain::{
    BatchId, Edit, Shape,
    text::{listed, lower},
};

use super::rows::Rows;
pub use crate::server_fns::notice::UndoDirection;
use crate::{
    server_fns::{notice::Notice, records},
    ui::{action::GuardedAction, notice::Notices},
};

#[derive(Clone, Copy)]
pub struct Undo {
    history: StoredValue<History>,
    notices: Notices,
    action: GuardedAction<UndoDirection, ()>,
}

/// One grid's writes, and its undos of them, each with the latest last.
#[derive(Default)]
struct History {
    done: Vec<BatchId>,
    undone: Vec<BatchId>,
}

impl History {
    fn stack(&mut self, way: UndoDirection) -> &mut Vec<BatchId> {
        match way {
            UndoDirection::Undo => &mut self.done,
            UndoDirection::Redo => &mut self.undone,
        }
    }
}

impl Undo {
    pub fn new(rows: Rows) -> Self {
        let (history, notices) = (StoredValue::default(), Notices::here());
        let action =
            GuardedAction::under(rows.busy, move |way| take_back(way, history, rows, notices));
        Self { history, notices, action }
    }

    /// Remembers a write of this grid's.
    pub fn add(self, batch: Option<BatchId>) {
        let Some(batch) = batch else { return };
        self.history.try_update_value(|history| {
            history.done.push(batch);
            history.undone.clear();
        });
    }

    /// Remembers the write that the notice is about.
    pub fn add_from_notice(self) {
        self.add(self.notices.undoable());
    }

    /// Takes its turn after the writes that are in the queue.
    pub fn take_back(self, way: UndoDirection) {
        self.action.enqueue(way);
    }
}

async fn take_back(
    way: UndoDirection,
    history: StoredValue<History>,
    rows: Rows,
    notices: Notices,
) {
    let (verb, other) = if way == UndoDirection::Undo {
        ("undo", UndoDirection::Redo)
    } else {
        ("redo", UndoDirection::Undo)
    };
    let keep = |way: UndoDirection, batch: Option<BatchId>| {
        history.try_update_value(|history| history.stack(way).extend(batch));
    };
    let own = history.try_update_value(|history| history.stack(way).pop()).flatten();
    let Some(batch) = own.or(notices.undoable().filter(|_| way == UndoDirection::Undo)) else {
        return notices.show(Notice::new(format!("There is nothing to {verb} here."), None));
    };
    let answer = match way {
        UndoDirection::Undo => records::undo(batch).await,
        UndoDirection::Redo => records::redo(batch).await,
    };
    let write = answer.as_ref().ok().and_then(|notice| notice.batch);
    let notice = match answer {
        Ok(Notice { text, batch }) => {
            keep(other, batch);
            Notice::new(text, None)
        }
        Err(failure) => {
            keep(way, Some(batch).filter(|_| failure.0.is_temporary()));
            Notice::new(failure.0.advice(verb), Some(batch).filter(|_| way == UndoDirection::Undo))
        }
    };
    notices.show_about(write, notice);
    if !rows.is_gone() {
        rows.follow();
    }
}

/// Adds to the notice of a write what its Undo takes back, as in "the paste in city and state".
pub fn naming_undo(notice: Notice, action: &str, shape: Shape, edits: &[Edit]) -> Notice {
    let fields = shape.fields().iter();
    let written = fields.filter(|field| edits.iter().any(|edit| edit.values.has(field.key)));
    let labels = Vec::from_iter(written.map(|field| lower(field.label)));
    let place = match labels.len() {
        _ if notice.batch.is_none() => return notice,
        1..=3 => listed(&labels),
        count => format!("{count} columns"),
    };
    Notice::new(format!("{} Undo takes back the {action} in {place}.", notice.text), notice.batch)
}
