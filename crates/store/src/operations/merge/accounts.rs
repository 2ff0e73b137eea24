//! What a merge, and taking it back, does to the accounts of the two people.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, Id, Kind, Role};

use crate::{
    Result,
    database::{
        Connection,
        schema::{batches, users},
    },
    operations::accounts,
    queries::{
        history::{
            self,
            merges::{self, Merge},
        },
        read,
    },
    transaction::Transaction,
};

/// The accounts of `from` go to `into`, unless that has one of its own: then they are disabled. The
/// batch's receipt lists them, so that they can be given back.
pub async fn join_accounts(tx: &mut Transaction, kind: Kind, into: Id, from: Id) -> Result<()> {
    let db = &mut *tx.db;
    let theirs = tied_ids(db, kind, from).await?;
    if tied_ids(db, kind, into).await?.is_empty() {
        tie(db, kind, &theirs, into).await?;
    }
    accounts::close_tied_to(db, kind, from).await?;
    if !theirs.is_empty() {
        tx.batch.receipt = serde_json::to_string(&theirs)?;
    }
    Ok(())
}

/// For a write that has taken back `batch`, or some of it. If that has parted two people, or joined
/// them again, their accounts follow. Returns what the user should know of that.
pub async fn follow_merge(tx: &mut Transaction, batch: BatchId) -> Result<Vec<String>> {
    let Some(merge) = merges::behind(&mut tx.db, batch).await? else { return Ok(Vec::new()) };
    let Merge { kind, into, from, is_forward } = merge;
    let are_apart = !read::bare_by_ids(&mut tx.db, kind, &[from]).await?.is_empty();
    match (is_forward, are_apart) {
        (true, true) => part_accounts(&mut tx.db, batch, merge).await,
        (false, false) => join_accounts(tx, kind, into, from).await.map(|()| Vec::new()),
        _ => Ok(Vec::new()),
    }
}

async fn part_accounts(
    db: &mut Connection,
    batch: BatchId,
    Merge { kind, into, from, .. }: Merge,
) -> Result<Vec<String>> {
    let receipt: String =
        batches::table.find(batch.0).select(batches::receipt).get_result(db).await?;
    let taken: Vec<i64> =
        if receipt.is_empty() { Vec::new() } else { serde_json::from_str(&receipt)? };
    // One that an administrator has given to someone else, or another role, stays so.
    let untied = users::role.eq(Role::Instructor.as_str()).and(users::instructor_id.is_null());
    let mut back: Vec<i64> = users::table.filter(untied).select(users::id).load(db).await?;
    back.retain(|_| kind == Kind::Instructors);
    let holder = survivor(db, kind, into).await?;
    back.extend(tied_ids(db, kind, holder).await?);
    back.retain(|account| taken.contains(account));
    tie(db, kind, &back, from).await?;

    let disabled = users::id.eq_any(tied_ids(db, kind, from).await?).and(users::disabled.eq(1));
    let disabled: Vec<String> = users::table.filter(disabled).select(users::name).load(db).await?;
    let remark =
        |name| format!("The account “{name}” is still disabled. An administrator can enable it.");
    let mut remarks = Vec::from_iter(disabled.into_iter().map(remark));
    if kind == Kind::Students && !back.is_empty() {
        let remark = |name| {
            format!(
                "The account “{name}” is unlinked, because the other student's address had claimed it."
            )
        };
        remarks.extend(accounts::unlink_claims_of(db, into).await?.into_iter().map(remark));
    }
    Ok(remarks)
}

/// The record that a person is part of now, through any later merges.
async fn survivor(db: &mut Connection, kind: Kind, mut person: Id) -> Result<Id> {
    let mut passed = Vec::new();
    while !passed.contains(&person)
        && read::bare_by_ids(db, kind, &[person]).await?.is_empty()
        && let Some(last) = history::latest(db, kind, &[person]).await?.remove(&person)
        && let Some(merge) = merges::behind(db, BatchId(last.batch_id)).await?
        && merge.from == person
    {
        passed.push(person);
        person = merge.into;
    }
    Ok(person)
}

async fn tied_ids(db: &mut Connection, kind: Kind, person: Id) -> Result<Vec<i64>> {
    let ids = users::table.select(users::id);
    Ok(match kind {
        Kind::Instructors => ids.filter(users::instructor_id.eq(person.0)).load(db).await?,
        Kind::Students => ids.filter(users::student_id.eq(person.0)).load(db).await?,
        _ => Vec::new(),
    })
}

async fn tie(db: &mut Connection, kind: Kind, accounts: &[i64], person: Id) -> Result<()> {
    let update = diesel::update(users::table.filter(users::id.eq_any(accounts)));
    match kind {
        Kind::Instructors => update.set(users::instructor_id.eq(person.0)).execute(db).await?,
        _ => update.set(users::student_id.eq(person.0)).execute(db).await?,
    };
    Ok(())
}
