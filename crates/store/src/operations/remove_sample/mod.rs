//! Removing the sample, however it has been edited or built on. It is one delete, so Undo and
//! Recently deleted bring all of it back.

mod plan;

use futures::FutureExt;
use plan::{Plan, Records, ids};
use registrar_domain::{BatchId, College, Kind, Link, Role};

use super::{
    accounts,
    delete::{self, Cascade},
    write::run_again_if_overtaken,
};
use crate::{
    Counts, Result,
    context::Context,
    database::Connection,
    mapping::{chunk_size, log::Action},
    queries::read,
    transaction::{End, Transaction},
};

/// How many of each kind a preview names.
const NAMED: usize = 25;

/// What removing the sample would do.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SampleRemoval {
    /// The sample's own records that are deleted.
    pub sample: Counts,
    /// Those of them that somebody has changed.
    pub edited: AffectedRecords,
    /// Those that were added later and go along, as an enrollment in one of the sample's courses does.
    pub added: AffectedRecords,
    /// Those that stay, but lose a link or a prerequisite.
    pub unlinked: AffectedRecords,
    /// The sample's departments, terms and sections that stay, because other records are in them.
    pub kept: AffectedRecords,
    /// How many accounts belong to students and instructors who are deleted.
    pub accounts: u64,
    pub fingerprint: String,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AffectedRecords {
    pub counts: Counts,
    /// The first of each kind.
    pub named: Vec<(Kind, Link)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SampleRemoved {
    /// There is no batch if it was gone already.
    Done(Option<BatchId>),
    /// Something that it affects has changed since the preview, so nothing was written.
    Stale,
}

pub async fn preview(cx: &Context) -> Result<Option<SampleRemoval>> {
    cx.actor.must(Role::edits)?;
    let (db, college) = (&mut *cx.borrow().await?, cx.whole_college());
    let plan = Plan::new(db, college).await?;
    if plan.going.is_empty() {
        return Ok(None);
    }
    let mut sample = Counts::default();
    for (kind, _) in plan.going.keys().filter(|record| !plan.added.contains_key(record)) {
        sample.add(*kind);
    }
    let owners = accounts::people_of_enabled(db).await?;
    Ok(Some(SampleRemoval {
        sample,
        edited: affected(db, college, &plan.edited).await?,
        added: affected(db, college, &plan.added).await?,
        unlinked: affected(db, college, &plan.unlinked).await?,
        kept: affected(db, college, &plan.kept).await?,
        accounts: owners.iter().filter(|owner| plan.going.contains_key(owner)).count() as u64,
        fingerprint: plan.fingerprint(),
    }))
}

async fn affected(
    db: &mut Connection,
    college: &'static College,
    records: &Records,
) -> Result<AffectedRecords> {
    let (mut counts, mut named) = (Counts::default(), Vec::new());
    records.keys().for_each(|(kind, _)| counts.add(*kind));
    for kind in Kind::ALL {
        let mut first = ids(records, kind);
        first.truncate(NAMED);
        let first = read::by_ids(db, college.shape(kind), &first).await?;
        named.extend(first.values().map(|record| (kind, record.link())));
    }
    Ok(AffectedRecords { counts, named })
}

/// A repeat finds no sample, or one with other versions, so this needs no idempotency key.
pub async fn run(cx: &Context, fingerprint: String) -> Result<SampleRemoved> {
    cx.actor.must(Role::edits)?;
    run_again_if_overtaken(cx, Action::DELETE, move |tx| attempt(tx, fingerprint.clone()).boxed())
        .await
}

async fn attempt(tx: &mut Transaction, fingerprint: String) -> Result<End<SampleRemoved>> {
    let plan = Plan::new(&mut tx.db, tx.policy.college).await?;
    if plan.going.is_empty() {
        return Ok(End::RollBack(SampleRemoved::Done(None)));
    } else if plan.fingerprint() != fingerprint {
        return Ok(End::RollBack(SampleRemoved::Stale));
    }
    // Those that link to others go first, which leaves each cascade only links to clear.
    for kind in Kind::ALL.into_iter().rev() {
        let shape = tx.shape(kind);
        for chunk in ids(&plan.going, kind).chunks(chunk_size()) {
            let records =
                Vec::from_iter(read::by_ids(&mut tx.db, shape, chunk).await?.into_values());
            let cascade = Cascade::from(&mut tx.db, shape, &records).await?;
            delete::carry_out(tx, cascade).await?;
        }
    }
    Ok(End::Commit(SampleRemoved::Done(tx.batch.flush(&mut tx.db).await?)))
}
