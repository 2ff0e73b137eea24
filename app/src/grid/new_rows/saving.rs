//! Saving new rows. Those that are refused stay in view, with their faults.

use leptos::prelude::*;
use registrar_domain::{
    Commit, ConflictCheck, Edit, Outcome, Reason, Record, Refusal, Saved, Tracked, UnitOfWork,
    WriteKey,
};

use super::{Group, NewRows, has_input};
use crate::{
    client::{
        dom::{focus, reveal},
        draft::{Draft, new_key},
        unsaved_input::Sent,
    },
    editor::overriding::save_or_ask,
    grid::{
        edits::{Edits, Status},
        pastes::{Pastes, Remarks},
    },
    server_fns::{form::saved_notice, notice::Notice, records},
    ui::{action::GuardedAction, notice::Notices},
};

const LEFT: &str = "You have left the list.";

/// A pasted range: the records that it covers, its columns from the first on, and what was selected.
pub struct PastedRange {
    pub records: Vec<Record>,
    pub columns: Vec<String>,
    pub selected: (usize, usize),
    pub text: String,
}

/// What the inputs of new rows write with.
#[derive(Clone, Copy)]
pub(super) struct RowActions {
    saver: RowSaver,
    save: GuardedAction<(Commit, Sent), ()>,
    paste: GuardedAction<RowPaste, ()>,
}

/// A paste that begins in a new row.
struct RowPaste {
    range: PastedRange,
    /// The key of that row's group, and its place in that.
    onto: (WriteKey, usize),
    /// The group's status, for if the paste comes to nothing.
    before: Status,
    remarks: Remarks,
}

impl RowActions {
    pub fn new(saver: RowSaver) -> Self {
        let busy = saver.new_rows.rows.busy;
        Self {
            saver,
            save: GuardedAction::under(busy, move |begun| saver.finish(begun)),
            paste: GuardedAction::under(busy, move |paste| saver.paste(paste)),
        }
    }

    pub fn pastes(self) -> Pastes {
        self.saver.pastes
    }

    /// Takes its turn behind the grid's other writes. False if there is nothing to save.
    pub fn save(self, key: &WriteKey) -> bool {
        self.saver.begin(key).map(|begun| self.save.enqueue(begun)).is_some()
    }

    /// False if the row is no longer there.
    pub fn paste(self, range: PastedRange, onto: (WriteKey, usize), remarks: Remarks) -> bool {
        // The row is the paste's from now on. What is typed or pasted next goes into another.
        let take = |group: &mut Group| std::mem::replace(&mut group.status, Status::Saving);
        let Some(before) = self.saver.new_rows.change(&onto.0, take) else { return false };
        self.paste.enqueue(RowPaste { range, onto, before, remarks });
        true
    }
}

/// What a save of new rows works on, once its turn has come.
#[derive(Clone, Copy)]
pub struct RowSaver {
    new_rows: NewRows,
    edits: Edits,
    pastes: Pastes,
    draft: Draft,
    notices: Notices,
}

impl RowSaver {
    pub fn new(new_rows: NewRows, edits: Edits, pastes: Pastes, draft: Draft) -> Self {
        Self { new_rows, edits, pastes, draft, notices: Notices::here() }
    }

    async fn paste(self, RowPaste { range, onto, before, remarks }: RowPaste) {
        match self.spill(range, Some(onto.clone())).await {
            Ok(()) => self.pastes.remark(remarks),
            Err(why) => self.notices.show(Notice::new(format!("Nothing was pasted. {why}"), None)),
        }
        self.new_rows.change(&onto.0, |group| {
            if group.status == Status::Saving {
                group.status = before
            }
        });
    }

    /// Saves a range that goes beyond the last stored row. `onto` is a new row that it begins in.
    pub async fn spill(
        self,
        PastedRange { records, columns, selected, text }: PastedRange,
        onto: Option<(WriteKey, usize)>,
    ) -> Result<(), String> {
        let new_rows @ NewRows { rows, groups, .. } = self.new_rows;
        if rows.is_gone() {
            return Err(LEFT.into());
        }
        new_rows.wake();
        let fresh = new_rows.blank();
        let checked = records::check_spill(rows.list.kind, records, columns, selected, text).await;
        let (edits, texts) = checked.unwrap_or_else(|failure| Err(failure.0.advice("save")))?;
        if texts.is_empty() {
            return self.pastes.save(edits, "paste").await;
        }
        let start = fresh.unit.rows[0].clone();
        let (key, first) =
            onto.filter(|(key, _)| new_rows.has(key, |_| true)).unwrap_or_else(|| {
                let key = fresh.unit.key.clone();
                groups.try_update(|all| all.insert(all.len().saturating_sub(1), fresh));
                (key, 0)
            });
        new_rows.change(&key, |Group { unit, status }| {
            *status = Status::Idle;
            let (stored, mut rows): (Vec<_>, Vec<_>) =
                std::mem::take(&mut unit.rows).into_iter().partition(|row| row.base.is_some());
            rows.resize(rows.len().max(first + texts.len()), start);
            for (row, mut texts) in rows[first..].iter_mut().zip(texts) {
                texts.retain(|key, text| !text.is_empty() || !row.original.has(key));
                row.current = row.current.with(&texts);
            }
            let changed = edits.into_iter().map(|edit| {
                let mut row = Tracked::new(edit.kind, edit.base, edit.original);
                row.current = edit.values;
                row
            });
            unit.rows = rows.into_iter().chain(stored).chain(changed).collect();
        });
        self.finish(self.begin(&key).ok_or(LEFT)?).await;
        Ok(())
    }

    fn begin(self, key: &WriteKey) -> Option<(Commit, Sent)> {
        self.new_rows.change(key, |group| {
            if !group.has_input() || group.status == Status::Saving {
                return None;
            }
            group.status = Status::Saving;
            self.notices.withdraw_undo();
            group.unit.rows.retain(|row| row.base.is_some() || has_input(row));
            let edit = |row: &Tracked| {
                let original = row.base.map(|_| row.original.clone()).unwrap_or_default();
                Edit { kind: row.kind, base: row.base, values: row.current.clone(), original }
            };
            let edits = group.unit.rows.iter().map(edit).collect();
            let commit = Commit { key: key.clone(), judged: ConflictCheck::ByField, edits };
            Some((commit, self.draft.sending(group.unit.clone())))
        })?
    }

    async fn finish(self, (commit, sent): (Commit, Sent)) {
        let new_rows @ NewRows { rows, groups, .. } = self.new_rows;
        let (key, edits) = (commit.key.clone(), commit.edits.clone());
        let answer = save_or_ask(Some(rows.list.kind), commit).await;
        if let Ok(reply) = &answer
            && let Outcome::Saved(saved) = &reply.outcome
        {
            self.notices.show(saved_notice(rows.list.college.now(), saved));
            if !rows.is_gone() {
                new_rows.change(&key, |group| group.unit.rows.clear());
                self.show(saved.clone(), edits);
            }
            return;
        }
        let kept = new_rows.change(&key, |Group { unit, status }| {
            *status = match answer.map(|reply| reply.outcome) {
                Ok(Outcome::Stopped(refusals)) => Status::Invalid(mark(unit, refusals)),
                Err(failure) => Status::Unsent(failure.0.advice("save")),
                Ok(_) => {
                    unit.key = new_key();
                    Status::Invalid("An earlier attempt got through after all, as it was then. Add again only if you want this as well.".into())
                }
            }
        });
        if kept.is_none() {
            return sent.strand();
        }
        let has_gone_on = groups.read_untracked().last().is_some_and(Group::has_input)
            || self.edits.editing.read_untracked().is_some();
        if !has_gone_on {
            focus(format!("#{} tfoot [aria-invalid=true]", rows.list.id("table")))
        }
    }

    /// New records stay at the end of the page for as long as their author is at work in it.
    fn show(self, saved: Saved, mut edits: Vec<Edit>) {
        let rows = self.new_rows.rows;
        let added = saved.records.iter().zip(&edits).filter(|(_, edit)| edit.base.is_none());
        rows.append(added.map(|(saved, _)| saved.record.clone()));
        edits.retain(|edit| edit.base.is_some());
        self.pastes.show_saved(saved, edits);
        rows.follow();
        request_animation_frame(|| {
            let typing =
                document().active_element().filter(|input| input.matches("tfoot *") == Ok(true));
            typing.iter().for_each(|input| reveal(&input.id()));
        });
    }
}

/// Gives each row its faults, and says what they come to.
fn mark(unit: &mut UnitOfWork, refusals: Vec<Refusal>) -> String {
    unit.rows.iter_mut().for_each(|row| row.problems = Default::default());
    let mut said = "Nothing is saved yet. Correct the marked cells, and press Enter.".to_owned();
    for Refusal { edit, reason, by } in refusals {
        match (unit.rows.get_mut(edit).filter(|row| row.base.is_none()), reason) {
            (Some(row), Reason::Invalid(problems) | Reason::Duplicate(problems)) => {
                row.problems = problems
            }
            (_, reason) => {
                let name = if let Reason::Stale(stored) = &reason {
                    stored.name().to_string()
                } else {
                    "a row above".into()
                };
                let by = by.map(|by| format!(" The other change is by {by}.")).unwrap_or_default();
                said = format!(
                    "Nothing is saved, because of {name}: {}{by} Discard this, and paste again.",
                    reason.in_words()
                );
            }
        }
    }
    said
}
