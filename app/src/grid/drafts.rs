//! Unsaved cells and new rows outlive a reload, and are asked about before the page is left.

use leptos::prelude::*;
use registrar_domain::UnitOfWork;

use super::{edits::Edits, new_rows::NewRows, rows::Rows};
use crate::client::{draft::Draft, leave::LeaveGuard};

pub fn keep(draft: Draft, rows: Rows, edits: Edits, new_rows: NewRows) {
    let unsaved = move || Vec::from_iter(edits.unsaved().into_iter().chain(new_rows.unsaved()));
    let forget_stored = move || edits.forget_stored(&rows.page.read_untracked());
    let restore = move |units: Vec<UnitOfWork>| {
        for mut unit in units {
            unit.follow(rows.list.college.now());
            match unit.rows.first().and_then(|row| row.base) {
                Some(base) => edits.restore(base.id, unit),
                None => new_rows.restore(unit),
            }
        }
        forget_stored();
    };
    draft.keep(unsaved, restore);
    Effect::watch(move || rows.answered.track(), move |(), _, _| forget_stored(), false);
    LeaveGuard::protect(Signal::derive(move || !unsaved().is_empty()));
}
