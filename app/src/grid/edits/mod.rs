//! Cells that have been edited and are not yet safely stored. Each holds a unit of work of its own,
//! and their saves queue behind the grid's busy flag in the order in which they were typed.

use leptos::prelude::*;
use registrar_domain::{
    BatchId, Commit, Edit, Field, FieldType, Id, Judged, Mark, Name, Outcome, Record, State,
    Tracked, UnitOfWork, Value, spreadsheet::copied,
};

use super::{Grid, new_rows::NewRows};
use crate::{
    client::draft::new_key,
    editor::{control::within, overriding::save_or_ask},
    server_fns::{form::settle, records},
};

#[derive(Clone, PartialEq)]
pub struct CellEdit {
    pub id: Id,
    pub field: &'static Field,
    pub unit: UnitOfWork,
    pub status: Status,
}

#[derive(Clone, PartialEq)]
pub enum Status {
    /// Open in the editor, with nothing sent.
    Idle,
    Saving,
    Invalid(String),
    Conflict(String),
    /// The save may well succeed later.
    Unsent(String),
    /// From a draft.
    Restored,
}

pub const RESTORED: &str = "This was typed earlier, and is not saved.";

impl CellEdit {
    fn set(&mut self, input: Value) {
        let row = &mut self.unit.rows[0];
        match self.field.ty {
            FieldType::FullName if input != cell_value(row, self.field) => {
                // An unclear name becomes a last name, to be refused or corrected in plain sight.
                let name = row.kind.name_of(&row.current).edited(input.as_str());
                let name = name.unwrap_or_else(|_| Name::plain(input.as_str()));
                row.current = row.current.with(&name.into_values());
            }
            FieldType::FullName => {}
            _ => row.current.set(self.field.key, input),
        }
    }

    /// Nothing while a conflict stands: a save that was queued before it showed is no decision.
    fn commit(&mut self) -> Option<Commit> {
        let is_undecided = self.unit.has_input() && self.unit.rows[0].is_contested();
        self.unit.commit(Judged::ByField).filter(|_| !is_undecided)
    }
}

impl Status {
    pub fn as_str(&self) -> Option<&'static str> {
        match self {
            Self::Idle => None,
            Self::Saving => Some("saving"),
            Self::Invalid(_) => Some("invalid"),
            Self::Conflict(_) | Self::Restored => Some("conflict"),
            Self::Unsent(_) => Some("unsent"),
        }
    }
}

/// A cell's value among a record's. A name is edited as one text, "Last, First".
pub fn cell_value(row: &Tracked, field: &Field) -> Value {
    match field.ty {
        FieldType::FullName => Value::text(row.kind.name_of(&row.current).for_editing()),
        _ => row.current.of(field.key).clone(),
    }
}

impl Grid {
    pub fn edit_of(self, id: Id, field: &Field) -> Option<CellEdit> {
        self.edits.read().iter().find(|edit| edit.id == id && edit.field == field).cloned()
    }

    fn with_edit<T>(
        self,
        id: Id,
        field: &Field,
        change: impl FnOnce(&mut CellEdit) -> T,
    ) -> Option<T> {
        self.edits.try_update(|edits| {
            edits.iter_mut().find(|edit| edit.id == id && edit.field == field).map(change)
        })?
    }

    /// Starts from the record as the user sees it now, unless the cell has an edit already.
    pub fn begin_edit(self, record: Record, field: &'static Field) -> Value {
        let id = record.id;
        let edit = self.edit_of(id, field).unwrap_or_else(|| {
            let mut unit = UnitOfWork::new(new_key(), vec![Tracked::stored(record)]);
            unit.follow(self.college.now());
            let edit = CellEdit { id, field, unit, status: Status::Idle };
            self.edits.write().push(edit.clone());
            edit
        });
        cell_value(&edit.unit.rows[0], field)
    }

    pub fn enter(self, id: Id, field: &'static Field, input: Value) {
        self.with_edit(id, field, |edit| edit.set(input));
        self.send(id, field);
    }

    pub fn keep_mine(self, id: Id, field: &'static Field) {
        self.with_edit(id, field, |edit| {
            edit.unit.rows[0]
                .shape()
                .held_fields()
                .for_each(|field| edit.unit.rows[0].keep_mine(field))
        });
        self.send(id, field);
    }

    /// Everything that would be lost with the page, what is being typed included.
    pub fn unsaved(self) -> Vec<UnitOfWork> {
        let mut edits = self.edits.get();
        if let Some(open) = self.editing.get()
            && let Some(edit) =
                edits.iter_mut().find(|edit| edit.id == open.id && edit.field == open.field)
        {
            edit.set(self.typing.get());
        }
        let new = self.new_rows.get().into_iter().filter(NewRows::has_input).map(|rows| rows.unit);
        edits.into_iter().map(|edit| edit.unit).filter(UnitOfWork::has_input).chain(new).collect()
    }

    pub fn send(self, id: Id, field: &'static Field) {
        let Some(mut last_known) = self.with_edit(id, field, |edit| {
            edit.unit.follow(self.college.now());
            edit.status = Status::Saving;
            edit.clone()
        }) else {
            return;
        };
        let had_undo = last_known.unit.has_input() && self.notices.withdraw_undo();
        let sent = self.draft.sending(last_known.unit.clone());
        self.busy.write_each(async move {
            self.look_up(id, field).await;
            // Should the grid be gone by now, the edit is still saved, from this copy.
            let commit = match self.with_edit(id, field, CellEdit::commit) {
                Some(commit) => commit,
                None if self.edits.is_disposed() => last_known.commit(),
                None => return,
            };
            let status = match commit {
                Some(commit) if commit.edits.is_empty() => Status::Idle,
                Some(commit) => self.save_cell(id, field, commit, had_undo).await,
                None => self
                    .with_edit(id, field, |edit| refusal(&edit.unit.rows[0], None))
                    .unwrap_or(Status::Idle),
            };
            if self.edits.is_disposed() && status != Status::Idle {
                sent.strand();
            }
            self.with_edit(id, field, |edit| {
                edit.status = if status == Status::Idle && edit.unit.has_input() {
                    Status::Saving
                } else {
                    status
                }
            });
            self.tidy_edits();
        });
    }

    /// Text that was typed into a picker, and entered before the choices came, means its only match.
    async fn look_up(self, id: Id, field: &'static Field) -> Option<()> {
        let values = self.with_edit(id, field, |edit| edit.unit.rows[0].current.clone())?;
        let typed = values.of(field.key).clone();
        let search = Some(typed.as_str()).filter(|search| !search.is_empty())?;
        let [only] = <[_; 1]>::try_from(
            records::choices(field.target()?, within(&values, field.key) + search)
                .await
                .ok()?
                .found,
        )
        .ok()?;
        self.with_edit(id, field, |edit| {
            let still =
                edit.unit.rows[0].current.get_mut(field.key).filter(|input| **input == typed);
            still.map(|input| *input = Value::Link(only.link))
        })?
    }

    /// `had_undo` says that an earlier write's notice was withdrawn for this one.
    async fn save_cell(
        self,
        id: Id,
        field: &'static Field,
        commit: Commit,
        had_undo: bool,
    ) -> Status {
        let edits = commit.edits.clone();
        let reply = match save_or_ask(None, commit).await {
            Ok(reply) => reply,
            Err(failure) if failure.0.is_temporary() || failure.0.status() == 401 => {
                return Status::Unsent(failure.0.advice("save"));
            }
            Err(failure) => return Status::Invalid(failure.0.to_string()),
        };
        let settled = self.with_edit(id, field, |edit| {
            (settle(&mut edit.unit, &reply), edit.unit.rows[0].clone())
        });
        match (reply.outcome, settled) {
            (Outcome::Saved(saved), settled) => {
                // The cell says enough, unless it replaced someone's value or an Undo was on offer.
                let had_undo = self.notices.withdraw_undo() || had_undo;
                if let Some((Ok(notice), _)) = settled
                    && (had_undo || saved.records.iter().any(|saved| !saved.replaced.is_empty()))
                {
                    self.notices.show(self.naming_undo(notice, "typing", &edits));
                }
                self.took(
                    saved.batch,
                    saved.records.into_iter().map(|saved| saved.record).collect(),
                );
                Status::Idle
            }
            (Outcome::Stopped(refusals), Some((_, row))) => {
                refusal(&row, refusals.into_iter().find_map(|refusal| refusal.by))
            }
            _ => Status::Unsent("Not saved yet: an earlier attempt got through after all.".into()),
        }
    }

    /// Shows records that this grid has saved, and remembers the write for Ctrl-Z.
    pub fn took(self, batch: Option<BatchId>, records: Vec<Record>) {
        if self.done.try_update_value(|done| done.add(batch)).is_some() {
            let mut page = self.page.get_untracked();
            for saved in records {
                if let Some(record) = page.records.iter_mut().find(|record| record.id == saved.id) {
                    *record = Record { values: record.values.with(&saved.values), ..saved };
                }
            }
            self.show_changed(page, "saved");
        }
    }

    /// Forgets the edits that are done with. One that is open in the editor must keep its version.
    pub fn tidy_edits(self) {
        let open =
            self.editing.try_get_untracked().flatten().map(|editing| (editing.id, editing.field));
        self.edits.try_update(|edits| {
            edits.retain(|edit| edit.status != Status::Idle || Some((edit.id, edit.field)) == open)
        });
    }

    /// Drops the invalid input of the cells that `saved` has given another value.
    pub fn forget_refused(self, saved: &[Edit]) {
        let is_replaced = |typed: &CellEdit| {
            let row = &typed.unit.rows[0];
            let own = saved.iter().filter(|edit| edit.base.is_some_and(|base| base.id == typed.id));
            let mut keys = own.flat_map(|edit| edit.values.iter());
            matches!(typed.status, Status::Invalid(_))
                && keys.any(|(key, _)| row.current.of(key) != row.original.of(key))
        };
        self.edits.try_update(|edits| edits.retain(|typed| !is_replaced(typed)));
    }

    pub fn discard(self, id: Id, field: &Field) {
        self.edits.write().retain(|edit| edit.id != id || edit.field != field);
        self.follow();
    }

    pub fn resend_unsent(self) {
        let unsent = self
            .edits
            .get_untracked()
            .into_iter()
            .filter(|edit| matches!(edit.status, Status::Unsent(_)));
        unsent.for_each(|edit| self.send(edit.id, edit.field));
    }

    /// Takes back the drafts of an earlier load.
    pub fn restore_edits(self, units: Vec<UnitOfWork>) {
        for mut unit in units {
            unit.follow(self.college.now());
            let status = Status::Restored;
            let Some((row, base)) = unit.rows.first().and_then(|row| Some((row, row.base?))) else {
                self.new_rows.write().push(NewRows { unit, status });
                self.wake_new_rows();
                continue;
            };
            let differs = |field: &&Field| {
                cell_value(row, field)
                    != cell_value(&Tracked::new(row.kind, row.base, row.original.clone()), field)
            };
            if let Some(field) = row.shape().all_fields().iter().find(differs) {
                self.edits.write().push(CellEdit { id: base.id, field, unit, status });
            }
        }
        self.forget_stored();
    }

    /// Drops the restored edits that the page shows as stored: their saves got through after all.
    pub fn forget_stored(self) {
        let is_stored =
            |edit: &CellEdit, record: &Record| match cell_value(&edit.unit.rows[0], edit.field) {
                Value::Text(text) => {
                    edit.field.target().is_none()
                        && text == copied(self.college.now(), record, edit.field)
                }
                other => other == *record.values.of(edit.field.key),
            };
        let page = self.page.read_untracked();
        for edit in self.edits.get_untracked().iter().filter(|edit| edit.status == Status::Restored)
        {
            if page.records.iter().any(|record| record.id == edit.id && is_stored(edit, record)) {
                self.with_edit(edit.id, edit.field, |edit| edit.status = Status::Idle);
                self.tidy_edits();
            }
        }
    }
}

fn refusal(row: &Tracked, by: Option<String>) -> Status {
    let theirs = row.marks.iter().find_map(|(key, mark)| {
        if let Mark::Contested { theirs } = mark {
            Some(row.shape().in_words(key, theirs))
        } else {
            None
        }
    });
    let by = by.map(|by| format!(", by {by}")).unwrap_or_default();
    match (row.problems.iter().next(), theirs) {
        _ if row.state() == State::Detached => {
            Status::Invalid(format!("This record was deleted{by}."))
        }
        (Some((_, problem)), _) => Status::Invalid(problem.clone()),
        _ if let Some(moved) = row.move_in_words() => Status::Conflict(moved),
        (_, Some(theirs)) => Status::Conflict(format!("Current value: {theirs}{by}.")),
        _ => Status::Conflict(format!("The record was changed{by}.")),
    }
}
