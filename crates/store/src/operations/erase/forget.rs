//! Taking a person out of the change log.

use std::collections::BTreeSet;

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, Change, College, Enrollment, Id, Kind, Person, Values};

use super::{
    copies,
    held::{HELD, ever_held_by},
    person::{are_namesakes, ends, share, states},
};
use crate::{
    Result,
    database::{
        Connection,
        schema::{batches, changes},
    },
    edits::import_bases::forget_bases,
    mapping::{chunk_size, log::Action},
    queries::history,
};

/// The actions that can join or part two people. Their receipts list accounts, and hold no values.
const MERGING: [&str; 2] = [Action::MERGE.name, Action::UNDO.name];

/// Removes their own rows, a student's stretch of each enrollment, wait and permit that was ever theirs, and
/// what others' rows have of them.
pub async fn person(
    db: &mut Connection,
    college: &'static College,
    kind: Kind,
    id: Id,
) -> Result<()> {
    let mut theirs = history::whole(db, kind.into(), id).await?;
    let states = states(None, &theirs);
    let names = BTreeSet::from_iter(theirs.iter().map(|(_, change)| change.name.clone()));
    for (held, word) in HELD.into_iter().filter(|_| kind == Kind::Students) {
        let names = Vec::from_iter(names.iter().map(|name| format!("{name} {word} ")));
        for record in ever_held_by(db, held, id).await? {
            theirs.extend(stretch(history::whole(db, held.into(), record).await?, id, &names));
        }
    }
    let merging = theirs.iter().filter(|(_, change)| MERGING.contains(&change.action.as_str()));
    let merging = merging.map(|(_, change)| change.batch).collect();
    let mut touched = copies::take_out(db, college, (kind, id), merging).await?;

    let mut rows: Vec<i64> = theirs.iter().map(|(row, _)| *row).collect();
    for state in ends(&states) {
        rows.extend(written_over_others(db, kind, id, state).await?);
    }
    for chunk in rows.chunks(chunk_size()) {
        let gone = diesel::delete(changes::table.filter(changes::id.eq_any(chunk)));
        let columns = (changes::batch_id, changes::kind, changes::record_id);
        let gone: Vec<(i64, String, i64)> = gone.returning(columns).load(db).await?;
        touched.extend(gone.iter().map(|(batch, ..)| BatchId(*batch)));
        for kind in Kind::ALL {
            let own = gone.iter().filter(|(_, slug, _)| slug == kind.slug());
            forget_bases(db, kind, &Vec::from_iter(own.map(|(.., id)| *id))).await?;
        }
    }
    // What their batches kept for answering retries.
    for chunk in Vec::from_iter(touched.iter().map(|batch| batch.0)).chunks(chunk_size()) {
        let theirs = || batches::table.filter(batches::id.eq_any(chunk));
        diesel::update(theirs()).set(batches::fingerprint.eq("")).execute(db).await?;
        let with_values = theirs().filter(batches::action.ne_all(MERGING));
        diesel::update(with_values).set(batches::receipt.eq("")).execute(db).await?;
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
            let is_theirs = is_named
                && [Person::EMAIL, Person::NUMBER].iter().any(|key| share(&values, state, key));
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

/// The changes before or after which an enrollment was the student's. Where an earlier erasure or
/// outside SQL has left a gap, so that the changes around one disagree, its name decides.
fn stretch(log: Vec<(i64, Change)>, student: Id, names: &[String]) -> Vec<(i64, Change)> {
    let owner = |values: &Option<Values>| values.as_ref()?.of(Enrollment::STUDENT).id();
    let later_owners = log.iter().rev().scan(None, |next, (_, change)| {
        *next = owner(&change.old).or(*next);
        Some(*next)
    });
    let (mut later_owners, mut before) = (Vec::from_iter(later_owners), None);
    let is_theirs = |(_, change): &(i64, Change)| {
        let (sides, after) =
            ([owner(&change.old), owner(&change.new)], later_owners.pop().flatten());
        before = sides[1].or(before);
        if sides != [None, None] {
            sides.contains(&Some(student))
        } else if before == after {
            before == Some(student)
        } else {
            [before, after].contains(&Some(student))
                && names.iter().any(|name| change.name.starts_with(name))
        }
    };
    log.into_iter().filter(is_theirs).collect()
}
