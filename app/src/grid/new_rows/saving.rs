//! Saving new rows. Those that are refused stay in view, with their faults.

use leptos::prelude::*;
use registrar_domain::{
    Commit, Edit, Judged, ListQuery, Outcome, Reason, Refusal, Saved, Tracked, UnitOfWork, Values,
    WriteKey,
};

use super::{NewRows, Spill, has_input};
use crate::{
    client::{dom::focus, draft::new_key, stranded::Sent},
    editor::overriding::save_or_ask,
    grid::{Grid, edits::Status},
    server_fns::{form::saved_notice, records},
};

/// The links that the list is narrowed to, which a new row starts with.
pub fn presets(grid: Grid) -> Values {
    let mut links = grid.page.read().filtered_by.clone();
    links.retain(|key, _| {
        grid.shape().field(key).is_some_and(|field| field.editable && !field.is_set())
    });
    links
}

pub fn blank(grid: Grid) -> NewRows {
    let row = Tracked::added(grid.kind, untrack(|| presets(grid)));
    NewRows { unit: UnitOfWork::new(new_key(), vec![row]), status: Status::Idle }
}

/// Changes the rows that have this key, and keeps an empty one at the end.
pub fn change<T>(grid: Grid, key: &WriteKey, change: impl FnOnce(&mut NewRows) -> T) -> Option<T> {
    grid.new_rows.try_update(|all| {
        let changed = all.iter_mut().find(|rows| rows.unit.key == *key).map(change);
        let last = all.last().map(|last| last.unit.key.clone());
        all.retain(|rows| {
            let is_wanted = rows.status != Status::Idle
                || rows.has_input()
                || last.as_ref() == Some(&rows.unit.key);
            is_wanted && rows.unit.rows.iter().any(|row| row.base.is_none())
        });
        if all.last().is_none_or(|last| last.status != Status::Idle) {
            all.push(blank(grid));
        }
        changed
    })?
}

/// `onto` is a new row that the range begins in: the key of its rows, and its place among them.
pub async fn spill(
    grid: Grid,
    Spill { records, columns, selected, text }: Spill,
    onto: Option<(WriteKey, usize)>,
) -> Result<(), String> {
    if grid.page.is_disposed() {
        return Err("You have left the list.".into());
    }
    grid.wake_new_rows();
    let fresh = blank(grid);
    let checked = records::check_spill(grid.kind, records.clone(), columns, selected, text).await;
    let (edits, texts) = checked.unwrap_or_else(|failure| Err(failure.0.advice("save")))?;
    if texts.is_empty() {
        return grid.save_pasted(edits, "paste").await;
    }
    let start = fresh.unit.rows[0].clone();
    let is_open = |key: &WriteKey| {
        grid.new_rows.try_with_untracked(|all| all.iter().any(|rows| rows.unit.key == *key))
            == Some(true)
    };
    let (key, first) = onto.filter(|(key, _)| is_open(key)).unwrap_or_else(|| {
        let key = fresh.unit.key.clone();
        grid.new_rows.try_update(|all| all.insert(all.len().saturating_sub(1), fresh));
        (key, 0)
    });
    change(grid, &key, |NewRows { unit, status }| {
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
    finish(grid, begin(grid, &key).ok_or("You have left the list.")?).await;
    Ok(())
}

/// Takes its turn behind the grid's other writes. False if there is nothing to save.
pub fn save(grid: Grid, key: &WriteKey) -> bool {
    begin(grid, key).map(|begun| grid.busy.write_each(finish(grid, begun))).is_some()
}

fn begin(grid: Grid, key: &WriteKey) -> Option<(Commit, Sent)> {
    change(grid, key, |rows| {
        if !rows.has_input() || rows.status == Status::Saving {
            return None;
        }
        rows.status = Status::Saving;
        grid.notices.withdraw_undo();
        rows.unit.rows.retain(|row| row.base.is_some() || has_input(row));
        let edit = |row: &Tracked| {
            let original = row.base.map(|_| row.original.clone()).unwrap_or_default();
            Edit { kind: row.kind, base: row.base, values: row.current.clone(), original }
        };
        let edits = rows.unit.rows.iter().map(edit).collect();
        let commit = Commit { key: key.clone(), judged: Judged::ByField, edits };
        Some((commit, grid.draft.sending(rows.unit.clone())))
    })?
}

async fn finish(grid: Grid, (commit, sent): (Commit, Sent)) {
    let (key, edits) = (commit.key.clone(), commit.edits.clone());
    let answer = save_or_ask(Some(grid.kind), commit).await;
    if let Ok(reply) = &answer
        && let Outcome::Saved(saved) = &reply.outcome
    {
        grid.notices.show(saved_notice(grid.college.now(), saved));
        if change(grid, &key, |rows| rows.unit.rows.clear()).is_some() || !grid.page.is_disposed() {
            show(grid, saved.clone(), edits);
        }
        return;
    }
    let kept = change(grid, &key, |NewRows { unit, status }| {
        *status = match answer.map(|reply| reply.outcome) {
            Ok(Outcome::Stopped(refusals)) => Status::Invalid(mark(unit, refusals)),
            Err(failure) => Status::Unsent(failure.0.advice("save")),
            Ok(_) => {
                unit.key = new_key();
                Status::Invalid("An earlier attempt got through after all, as it was then. Add again only if you want this as well.".into())
            }
        }
    });
    // Unless they have gone on to type the next.
    match grid.new_rows.try_with_untracked(|all| all.last().is_some_and(NewRows::has_input)) {
        _ if kept.is_none() => sent.strand(),
        Some(false) if grid.editing.read_untracked().is_none() => {
            focus(format!("#{} tfoot [aria-invalid=true]", grid.id("table")))
        }
        _ => {}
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

/// New records stay at the end of the page for as long as their author is at work in it.
fn show(grid: Grid, Saved { batch, records }: Saved, mut edits: Vec<Edit>) {
    let records = Vec::from_iter(records.into_iter().map(|saved| saved.record));
    grid.page.update(|page| {
        for (record, edit) in records.iter().zip(&edits) {
            // When a lost answer is asked for again, the page may have the record already.
            if edit.base.is_none() && page.records.iter().all(|shown| shown.id != record.id) {
                page.total = page.total.saturating_add(1);
                page.records.push(record.clone());
            }
        }
        page.records.truncate(ListQuery::MAX_SIZE as usize);
    });
    edits.retain(|edit| edit.base.is_some());
    grid.forget_refused(&edits);
    grid.pasted.update_value(|pasted| pasted.extend(edits));
    grid.took(batch, records);
    grid.follow();
    request_animation_frame(|| {
        let typing =
            document().active_element().filter(|input| input.matches("tfoot *") == Ok(true));
        typing.iter().for_each(|input| crate::client::dom::reveal(&input.id()));
    });
}
