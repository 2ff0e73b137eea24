//! Bringing back what a batch deleted, and the links to it that were cut. Whatever else that batch did
//! stays done, and a record that no longer fits stays deleted.

use std::collections::HashSet;

use registrar_domain::{
    BatchId, Change, Enrollment, Id, Kind, OnDelete, Role, Shape, Undone, Value, Values,
};

use super::merge::accounts;
use crate::{
    Counts, Result, StoreError,
    context::Context,
    database::Connection,
    edits::{
        plan::PlanningState,
        reverse::{self, MAX_REMARKS, still_deleted},
    },
    mapping::{
        chunk_size,
        log::{Action, undo_key},
    },
    queries::{
        history::batch::{ReverseBatchReader, runs},
        prerequisites::{self, Links},
        registration::past::Past,
    },
    steps::prerequisite_links,
    tokens::random_token,
    transaction::Transaction,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Restored {
    /// `None` if nothing came back.
    pub batch: Option<BatchId>,
    pub counts: Counts,
    /// The records that stay deleted, and can be restored once their cause is gone.
    pub left_out: Counts,
    /// The first of those records, and of the links that were not put back, each with its cause.
    pub remarks: Vec<String>,
}

pub async fn went_along(cx: &Context, batch: BatchId, kind: Kind, id: Id) -> Result<Counts> {
    cx.actor.must(Role::edits)?;
    let (db, mut counts) = (&mut *cx.borrow().await?, Counts::default());
    let (mut changes, mut wanted) = (
        ReverseBatchReader::through(db, cx.whole_college(), batch).await?,
        Wanted::new(Some((kind, id))),
    );
    while !kind.referrers().is_empty()
        && let Some(chunk) = changes.next(db).await?
    {
        for run in runs(&chunk) {
            let others = wanted.among(db, run).await?.into_iter().filter(|one| one.kind != kind);
            others.for_each(|change| counts.add(change.kind));
        }
    }
    Ok(counts)
}

/// Picks the deletes to take back. It is shown them backwards, so a record before those that went along.
struct Wanted(Option<HashSet<(Kind, Id)>>);

impl Wanted {
    fn new(only: Option<(Kind, Id)>) -> Self {
        Self(only.map(|only| HashSet::from([only])))
    }

    async fn among(&mut self, db: &mut Connection, run: &[Change]) -> Result<Vec<Change>> {
        let is_wanted = |change: &&Change| {
            let mut names = owners(change).chain([(change.kind, change.record)]);
            change.new.is_none()
                && self.0.as_ref().is_none_or(|wanted| names.any(|one| wanted.contains(&one)))
        };
        let asked: Vec<Change> = run.iter().filter(is_wanted).cloned().collect();
        let gone = still_deleted(db, &asked).await?;
        if let Some(wanted) = &mut self.0 {
            asked.iter().for_each(|change| _ = wanted.remove(&(change.kind, change.record)));
            wanted.extend(gone.iter().map(|change| (change.kind, change.record)));
        }
        Ok(gone)
    }
}

/// A repeat finds nothing left to bring back, so this needs no idempotency key of its sender's.
pub async fn attempt(
    tx: &mut Transaction,
    mut changes: ReverseBatchReader,
    only: Option<(Kind, Id)>,
) -> Result<Restored> {
    tx.policy.actor.must(Role::edits)?;
    if changes.action == Action::ERASE.name {
        return Err(StoreError::refused("An erasure cannot be undone."));
    }
    tx.batch.claim(&mut tx.db, &undo_key(changes.batch, Some(&random_token())), "").await?;
    tx.policy.past = Some(Past::before(changes.batch).into());
    let (mut wanted, mut back, mut stuck) = (Wanted::new(only), HashSet::new(), HashSet::new());
    let Restored { mut counts, mut left_out, mut remarks, .. } = Restored::default();
    let (mut eased, mut waits, mut refused) = (Vec::new(), Vec::new(), Vec::new());
    while let Some(chunk) = changes.next(&mut tx.db).await? {
        let eases = |change: &&Change| {
            change.old.is_some()
                && change.new.as_ref().is_some_and(|new| new.has(prerequisites::KEY))
        };
        eased.extend(chunk.iter().filter(eases).cloned());
        for run in runs(&chunk) {
            let mut gone = wanted.among(&mut tx.db, run).await?;
            waits.extend(gone.extract_if(.., |change| change.kind == Kind::Waits));
            for (change, why) in gone.iter().zip(
                reverse::bring_back(tx, &gone, PlanningState::foreseeing(), &mut remarks).await?,
            ) {
                let Some(why) = why else {
                    counts.add(change.kind);
                    back.insert((change.kind, change.record));
                    continue;
                };
                // Where its owner stays deleted, that is cause enough.
                let has_owner = !owners(change).any(|owner| stuck.contains(&owner));
                if has_owner && section_of(change).is_some() {
                    refused.push(change.clone());
                    continue;
                }
                left_out.add(change.kind);
                remarks.extend(has_owner.then(|| format!("{}: {why}", change.name)));
                stuck.insert((change.kind, change.record));
            }
            let cuts: Vec<Change> =
                run.iter().filter_map(|change| cut(tx.shape(change.kind), change, &back)).collect();
            for (change, why) in cuts.iter().zip(reverse::change_back(tx, &cuts).await?) {
                remarks.extend(why.map(|why| format!("{} was left as it is. {why}", change.name)));
            }
        }
        remarks.truncate(MAX_REMARKS);
    }
    remarks.extend(require_again(tx, eased, &back).await?);
    remarks.extend(prerequisite_links::follow_courses(tx).await?);
    let mut owed = HashSet::new();
    for (change, why) in try_again(tx, refused, &mut counts, &mut remarks).await? {
        left_out.add(change.kind);
        remarks.push(format!("{}: {why}", change.name));
        owed.extend(section_of(&change));
    }
    remarks.truncate(MAX_REMARKS);
    // The seat of an enrollment that stays deleted must not go to someone who waited behind it.
    let is_behind = |wait: &mut Change| section_of(wait).is_some_and(|id| owed.contains(&id));
    let behind = waits.extract_if(.., is_behind).inspect(|wait| left_out.add(wait.kind)).count();
    remarks.extend((behind > 0).then(|| "A section's waitlist stays deleted until its enrollments are back, so that nobody is given their seats.".into()));
    for run in runs(&waits).into_iter().flat_map(|run| run.chunks(chunk_size())) {
        for (wait, why) in run
            .iter()
            .zip(reverse::bring_back(tx, run, PlanningState::foreseeing(), &mut remarks).await?)
        {
            if why.is_some() { &mut left_out } else { &mut counts }.add(wait.kind);
            let own = why.filter(|_| !owners(wait).any(|owner| stuck.contains(&owner)));
            remarks.extend(own.map(|why| format!("{}: {why}", wait.name)));
        }
        remarks.truncate(MAX_REMARKS);
    }
    remarks.extend(accounts::follow_merge(tx, changes.batch).await?);
    Ok(Restored { batch: tx.batch.flush(&mut tx.db).await?, counts, left_out, remarks })
}

/// An enrollment's prerequisite may have come back after it. Returns those that stay out, with why.
async fn try_again(
    tx: &mut Transaction,
    mut refused: Vec<Change>,
    counts: &mut Counts,
    remarks: &mut Vec<String>,
) -> Result<Vec<(Change, String)>> {
    loop {
        let mut still = Vec::new();
        for chunk in refused.chunks(chunk_size()) {
            for (change, why) in chunk
                .iter()
                .zip(reverse::bring_back(tx, chunk, PlanningState::foreseeing(), remarks).await?)
            {
                match why {
                    Some(why) => still.push((change.clone(), why)),
                    None => counts.add(change.kind),
                }
            }
        }
        if still.len() == refused.len() {
            return Ok(still);
        }
        refused = still.into_iter().map(|(change, _)| change).collect();
    }
}

/// Takes back those of the changes to prerequisites that took out a course which is `back`.
async fn require_again(
    tx: &mut Transaction,
    mut eased: Vec<Change>,
    back: &HashSet<(Kind, Id)>,
) -> Result<Vec<String>> {
    let links = Links::of_changes(&mut tx.db, &eased).await?;
    eased.retain(|change| {
        links.dropped_by(change).into_iter().any(|id| back.contains(&(Kind::Courses, id)))
    });
    let mut remarks = Vec::new();
    for run in runs(&eased).into_iter().flat_map(|run| run.chunks(chunk_size())) {
        let left = run.iter().zip(reverse::change_back(tx, run).await?);
        remarks.extend(left.filter_map(|(change, why)| {
            Some(format!("{} was left as it is. {}", change.name, why?))
        }));
    }
    Ok(remarks)
}

fn section_of(deleted: &Change) -> Option<Id> {
    deleted.old.as_ref()?.of(Enrollment::SECTION).id()
}

/// The records whose delete takes that of a change along.
fn owners(change: &Change) -> impl Iterator<Item = (Kind, Id)> {
    let kind = change.kind;
    let links = kind.editable_fields().filter(move |one| kind.on_delete(one) == OnDelete::GoAlong);
    links.flat_map(|field| {
        let ids = change.old.iter().flat_map(|old| old.of(field.key).ids());
        ids.filter_map(|id| Some((field.target()?, id)))
    })
}

/// As much of a change as cut links to the records that are `back`.
fn cut(shape: Shape, change: &Change, back: &HashSet<(Kind, Id)>) -> Option<Change> {
    let (old, new) = change.old.as_ref().zip(change.new.as_ref())?;
    let mut linked = Values::new();
    for field in shape.held_fields().filter(|field| shape.kind.on_delete(field) == OnDelete::Clear)
    {
        let Some(target) = field.target() else { continue };
        let (before, left) = (old.of(field.key), new.of(field.key));
        let is_back = |link: &&registrar_domain::Link| back.contains(&(target, link.id));
        let again: Vec<_> = before.links().iter().filter(is_back).collect();
        if field.is_set() && !again.is_empty() {
            linked.set(field.key, Value::set(left.links().iter().chain(again).cloned()));
        } else if left.is_empty() && !again.is_empty() {
            linked.set(field.key, before.clone());
        }
    }
    let new = Some(new.for_keys_of(&linked));
    (!linked.is_empty()).then(|| Change { old: Some(linked), new, ..change.clone() })
}

impl Restored {
    /// The remarks, led by how many records stay deleted.
    pub fn all_remarks(&self) -> Vec<String> {
        let stay = format!("Left out, and still in Recently deleted: {}.", self.left_out);
        let stay = Some(stay).filter(|_| self.batch.is_some() && !self.left_out.is_empty());
        stay.into_iter().chain(self.remarks.iter().cloned()).collect()
    }
}

impl From<Restored> for Undone {
    fn from(restored: Restored) -> Self {
        if restored.batch.is_none() && !restored.left_out.is_empty() {
            Self::Blocked(restored.remarks)
        } else {
            Self::Done { batch: restored.batch, remarks: restored.all_remarks() }
        }
    }
}
