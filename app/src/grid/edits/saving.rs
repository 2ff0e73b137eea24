//! Saving cells. The saves queue under the grid's guard in the order in which they were typed.

use leptos::prelude::*;
use registrar_domain::{Commit, Field, Id, Mark, Outcome, State, Tracked, Value};

use super::{CellEdit, Edits, Status};
use crate::{
    client::{draft::Draft, unsaved_input::Sent},
    editor::{control::within, overriding::save_or_ask},
    grid::{
        rows::Rows,
        undo::{Undo, naming_undo},
    },
    server_fns::{form::settle, records},
    ui::{action::GuardedAction, notice::Notices},
};

#[derive(Clone, Copy)]
pub struct SaveCell {
    edits: Edits,
    draft: Draft,
    notices: Notices,
    action: GuardedAction<Sending, ()>,
}

/// An edit that waits for its turn.
struct Sending {
    /// Should the grid be gone by then, the edit is still saved, from this copy.
    last_known: CellEdit,
    /// Whether an earlier write's notice was withdrawn for this one.
    had_undo: bool,
    sent: Sent,
}

impl SaveCell {
    pub fn new(edits: Edits, rows: Rows, undo: Undo, draft: Draft) -> Self {
        let notices = Notices::here();
        let saver = Saver { edits, rows, undo, notices };
        let action = GuardedAction::under(rows.busy, move |sending| saver.run(sending));
        Self { edits, draft, notices, action }
    }

    pub fn enter(self, id: Id, field: &Field, input: Value) {
        self.edits.change(id, field, |edit| edit.set(input));
        self.send(id, field);
    }

    pub fn keep_mine(self, id: Id, field: &Field) {
        self.edits.change(id, field, |edit| {
            let row = &mut edit.unit.rows[0];
            row.shape().held_fields().for_each(|field| row.keep_mine(field))
        });
        self.send(id, field);
    }

    pub fn resend_unsent(self) {
        for edit in self.edits.all.get_untracked() {
            if matches!(edit.status, Status::Unsent(_)) {
                self.send(edit.id, edit.field);
            }
        }
    }

    fn send(self, id: Id, field: &Field) {
        let Some(last_known) = self.edits.change(id, field, |edit| {
            edit.unit.follow(self.edits.list.college.now());
            edit.status = Status::Saving;
            edit.clone()
        }) else {
            return;
        };
        let had_undo = last_known.unit.has_input() && self.notices.withdraw_undo();
        let sent = self.draft.sending(last_known.unit.clone());
        self.action.enqueue(Sending { last_known, had_undo, sent });
    }
}

/// What a save works on, once its turn has come.
#[derive(Clone, Copy)]
struct Saver {
    edits: Edits,
    rows: Rows,
    undo: Undo,
    notices: Notices,
}

impl Saver {
    async fn run(self, Sending { mut last_known, had_undo, sent }: Sending) {
        let (edits, id, field) = (self.edits, last_known.id, last_known.field);
        self.look_up(id, field).await;
        let commit = match edits.change(id, field, CellEdit::commit) {
            Some(commit) => commit,
            None if self.rows.is_gone() => last_known.commit(),
            None => return,
        };
        let status = match commit {
            Some(commit) if commit.edits.is_empty() => Status::Idle,
            Some(commit) => self.save(id, field, commit, had_undo).await,
            None => edits
                .change(id, field, |edit| refusal(&edit.unit.rows[0], None))
                .unwrap_or(Status::Idle),
        };
        if self.rows.is_gone() && status != Status::Idle {
            sent.strand();
        }
        edits.change(id, field, |edit| {
            let has_more = status == Status::Idle && edit.unit.has_input();
            edit.status = if has_more { Status::Saving } else { status };
        });
        edits.tidy();
    }

    /// Text that was typed into a picker, and entered before the choices came, means its only match.
    async fn look_up(self, id: Id, field: &Field) -> Option<()> {
        let values = self.edits.change(id, field, |edit| edit.unit.rows[0].current.clone())?;
        let typed = values.of(field.key).clone();
        let search = Some(typed.as_str()).filter(|search| !search.is_empty())?;
        let within = within(&values, field.key);
        let choices = records::choices(field.target()?, search.into(), within).await;
        let [only] = <[_; 1]>::try_from(choices.ok()?.found).ok()?;
        self.edits.change(id, field, |edit| {
            let still =
                edit.unit.rows[0].current.get_mut(field.key).filter(|input| **input == typed);
            still.map(|input| *input = Value::Link(only.link))
        })?
    }

    async fn save(self, id: Id, field: &Field, commit: Commit, had_undo: bool) -> Status {
        let written = commit.edits.clone();
        let reply = match save_or_ask(None, commit).await {
            Ok(reply) => reply,
            Err(failure) if failure.0.is_temporary() || failure.0.status() == 401 => {
                return Status::Unsent(failure.0.advice("save"));
            }
            Err(failure) => return Status::Invalid(failure.0.to_string()),
        };
        let settled = self
            .edits
            .change(id, field, |edit| (settle(&mut edit.unit, &reply), edit.unit.rows[0].clone()));
        match (reply.outcome, settled) {
            (Outcome::Saved(saved), settled) => {
                // The cell says enough, unless it replaced someone's value, an Undo was on offer or a
                // waitlist has moved.
                let had_undo = self.notices.withdraw_undo() || had_undo;
                if let Some((Ok(notice), _)) = settled {
                    let notice =
                        naming_undo(notice, "typing", self.rows.list.shape_now(), &written);
                    if had_undo || saved.records.iter().any(|saved| !saved.replaced.is_empty()) {
                        self.notices.show(notice);
                    } else {
                        self.notices.add_waitlist_moves(saved.batch, notice);
                    }
                }
                self.undo.add(saved.batch);
                self.rows.show_saved(saved.records.into_iter().map(|saved| saved.record));
                Status::Idle
            }
            (Outcome::Stopped(refusals), Some((_, row))) => {
                refusal(&row, refusals.into_iter().find_map(|refusal| refusal.by))
            }
            _ => Status::Unsent("Not saved yet: an earlier attempt got through after all.".into()),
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
