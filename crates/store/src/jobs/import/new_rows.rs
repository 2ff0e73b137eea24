//! Rows that are typed or pasted below a grid's last. Their cells are texts, which are read as a file's
//! are: a whole name is split, and a link is found by its number or name.

use std::collections::BTreeSet;

use registrar_domain::{
    Commit, Edit, Error, Kind, Outcome, Problems, Reason, Record, Refusal, Role, Value, Values,
    grouped,
};

use super::{paste, references::resolve_sections};
use crate::{Result, StoreError, context::Context, operations::save};

/// Each is drawn, with its faults.
const MAX_NEW_ROWS: usize = 1_000;

fn too_many() -> StoreError {
    StoreError::bad_request(format!(
        "At most {} rows can be added here at once. Use Import.",
        grouped(MAX_NEW_ROWS as u64)
    ))
}

pub async fn check_spill(
    cx: &Context,
    kind: Kind,
    records: &[Record],
    columns: &[String],
    selected: (usize, usize),
    text: &str,
) -> Result<(Vec<Edit>, Vec<Values>)> {
    cx.actor.must(Role::edits)?;
    let mut cells = paste::pasted_cells(cx, kind, columns, text);
    let mut beyond = cells.split_off(records.len().min(cells.len()));
    beyond.retain(|row| row.iter().any(|cell| !cell.is_empty()));
    let width = beyond
        .iter()
        .filter_map(|row| row.iter().rposition(|cell| !cell.is_empty()))
        .max()
        .map_or(0, |last| last + 1);
    if beyond.len() > MAX_NEW_ROWS {
        return Err(too_many());
    } else if width > columns.len() {
        return Err(StoreError::bad_request(format!(
            "The range is {width} cells wide, and there is room here for {}.",
            columns.len()
        )));
    }
    // One cell that is left of a longer range fills nothing.
    let selected = if beyond.is_empty() { selected } else { (1, 1) };
    let edits = paste::check_cells(cx, kind, records, columns, selected, cells).await?;
    let texts =
        |row: Vec<String>| columns.iter().cloned().zip(row.into_iter().map(Value::text)).collect();
    Ok((edits, beyond.into_iter().map(texts).collect()))
}

pub async fn commit_rows(cx: &Context, kind: Kind, mut commit: Commit) -> Result<Outcome> {
    cx.actor.must(Role::edits)?;
    let is_row = |(_, edit): &(usize, &mut Edit)| edit.base.is_none() && edit.kind == kind;
    let rows = commit.edits.iter_mut().enumerate().filter(is_row);
    let mut rows = Vec::from_iter(rows.map(|(at, edit)| (at, &mut edit.values, Problems::new())));
    if rows.len() > MAX_NEW_ROWS {
        return Err(too_many());
    }
    let shape = cx.shape(kind);
    let keys = BTreeSet::from_iter(
        rows.iter().flat_map(|(_, values, _)| values.iter()).map(|(key, _)| key.to_owned()),
    );
    for field in keys.iter().filter_map(|key| shape.any_field(key)) {
        let mut typed = Vec::new();
        for (_, values, problems) in &mut rows {
            match values.remove(field.key) {
                Some(Value::Text(text)) => typed.push((text, values, problems)),
                Some(Value::Empty) | None => {}
                Some(chosen) => values.set(field.key, chosen),
            }
        }
        let texts = typed.iter().map(|(text, ..)| text.as_str()).collect();
        let read = match paste::read_column(cx, kind, field, texts).await {
            Err(StoreError::Told(Error::BadRequest(why))) => vec![Err(why); typed.len()],
            read => read?,
        };
        for ((_, values, problems), read) in typed.into_iter().zip(read) {
            match read {
                Ok(read) => **values = values.with(&read),
                Err(why) => problems.set(field.key, why),
            }
        }
    }
    let none = Values::new();
    let typed = rows.iter_mut().map(|(_, values, _)| (&none, &mut **values)).collect();
    let unfound = resolve_sections(&mut *cx.borrow().await?, typed).await?;
    for ((.., problems), why) in rows.iter_mut().zip(unfound) {
        why.into_iter().for_each(|why| problems.set("section", why));
    }
    if rows.iter().all(|(.., problems)| problems.is_empty()) {
        return save::run(cx, commit).await;
    }
    let refusal = |(edit, values, unread): (usize, &mut Values, Problems)| {
        let mut problems = shape.check(None, values).err().unwrap_or_default();
        problems.retain(|key, _| !(unread.has("name") && key.ends_with("_name")));
        unread.iter().for_each(|(key, why)| problems.set(key.to_owned(), why.clone()));
        (!problems.is_empty()).then_some(Refusal {
            edit,
            reason: Reason::Invalid(problems),
            by: None,
        })
    };
    Ok(Outcome::Stopped(rows.into_iter().filter_map(refusal).collect()))
}
