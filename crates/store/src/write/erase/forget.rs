//! Taking a person out of the change log.

use diesel::prelude::*;
use registrar_domain::{Change, Id, Kind, Values};

use super::person::{are_namesakes, ends, share, states};
use crate::{
    Result,
    database::{
        Connection, RunQueryDsl,
        schema::{batches, changes},
    },
    history,
    mapping::chunk_size,
};

/// Removes their own rows, and a student's stretch of each enrollment and wait that was ever theirs.
pub async fn person(db: &mut Connection, kind: Kind, id: Id) -> Result<()> {
    let own = history::whole(db, kind.into(), id).await?;
    let mut rows: Vec<i64> = own.iter().map(|(row, _)| *row).collect();
    let states = states(None, own.iter().map(|(_, change)| change));
    for state in ends(&states) {
        rows.extend(written_over_others(db, kind, id, state).await?);
    }
    for (held, word) in [(Kind::Enrollments, "in"), (Kind::Waits, "for")]
        .into_iter()
        .filter(|_| kind == Kind::Students)
    {
        let theirs = format!("%\"student\":\"{id}\"%");
        let mentions = changes::table
            .filter(changes::kind.eq(held.slug()))
            .filter(changes::old_values.like(&theirs).or(changes::new_values.like(&theirs)));
        let records: Vec<i64> = mentions.select(changes::record_id).distinct().load(db).await?;
        let names: Vec<String> =
            own.iter().map(|(_, change)| format!("{} {word} ", change.name)).collect();
        for record in records {
            let log = history::whole(db, held.into(), Id(record)).await?;
            let is_theirs = |at: &usize| is_in_stretch(&log, *at, id, &names);
            rows.extend((0..log.len()).filter(is_theirs).map(|at| log[at].0));
        }
    }
    for chunk in rows.chunks(chunk_size()) {
        let gone = diesel::delete(changes::table.filter(changes::id.eq_any(chunk)));
        let touched: Vec<i64> = gone.returning(changes::batch_id).load(db).await?;
        // What their batches kept for answering retries.
        let blank = (batches::fingerprint.eq(""), batches::receipt.eq(""));
        let update = diesel::update(batches::table.filter(batches::id.eq_any(touched)));
        update.set(blank).execute(db).await?;
    }
    Ok(())
}

/// The rows in which another record held this person's name, with their email address or number,
/// until that mistake was taken back.
async fn written_over_others(
    db: &mut Connection,
    kind: Kind,
    id: Id,
    state: &Values,
) -> Result<Vec<i64>> {
    let name = kind.name_of(state).to_string();
    let renamed = changes::table
        .filter(changes::kind.eq(kind.slug()).and(changes::record_id.ne(id.0)))
        .filter(changes::name.eq(&name).and(changes::old_values.like("%_name\"%")));
    let mut rows = Vec::new();
    for other in renamed.select(changes::record_id).distinct().load::<i64>(db).await? {
        let (mut values, mut stretch) = (Values::new(), Vec::new());
        for (row, change) in history::whole(db, kind.into(), Id(other)).await? {
            values = values.with(change.new.as_ref().unwrap_or(&Values::new()));
            let is_named = are_namesakes(&values, state);
            let is_theirs =
                is_named && ["email", "number"].iter().any(|key| share(&values, state, key));
            if !stretch.is_empty() || is_theirs && change.old.is_some() {
                stretch.push(row);
            }
            if !is_named {
                rows.append(&mut stretch);
            }
        }
    }
    Ok(rows)
}

/// Whether an enrollment was the student's before or after a change. Where an earlier erasure or
/// outside SQL has left a gap, so that the changes around it disagree, its name decides.
fn is_in_stretch(log: &[(i64, Change)], at: usize, student: Id, names: &[String]) -> bool {
    let owner = |values: &Option<Values>| values.as_ref()?.of("student").id();
    let change = &log[at].1;
    if owner(&change.old).or(owner(&change.new)).is_some() {
        return [owner(&change.old), owner(&change.new)].contains(&Some(student));
    }
    let before = log[..at].iter().rev().find_map(|(_, change)| owner(&change.new));
    let after = log[at..].iter().find_map(|(_, change)| owner(&change.old));
    if before == after {
        before == Some(student)
    } else {
        [before, after].contains(&Some(student))
            && names.iter().any(|name| change.name.starts_with(name))
    }
}
