//! Joining two records of one person. It is made of ordinary changes and deletes, so one undo parts
//! them again.

pub mod accounts;

use std::collections::HashSet;

use futures::FutureExt;
use registrar_domain::{
    Base, BatchId, Edit, Enrollment, Error, Field, Id, Kind, Permit, Record, Role, Shape, Value,
    Values, Version, WaitlistEntry, WriteKey, duplicates, registration::Refused,
};

use super::{accounts::tied_to, delete::referring, write::run_again_if_overtaken};
use crate::{
    Counts, Result, StoreError,
    context::Context,
    database::Connection,
    edits::{apply, plan::ConflictMode, rows, unique::enrollments::repeatable_among},
    mapping::{Condition, Slot, chunk_size, log::Action},
    queries::read,
    steps::{admission, waitlist},
    tokens::digest,
    transaction::{End, Transaction, log::KeyUse},
};

const SEATS: [&str; 2] = [Enrollment::SECTION, Enrollment::LINKED_SECTIONS];

#[derive(Clone, Debug)]
pub struct MergeRequest {
    pub key: WriteKey,
    pub kind: Kind,
    /// The record that stays.
    pub into: Base,
    pub from: Id,
    /// Without any, the blanks are filled from the other, and no grade is given up.
    pub choices: Option<MergeChoices>,
}

#[derive(Clone, Debug, Default)]
pub struct MergeChoices {
    /// That of the [`Pair`] that they were made on.
    pub fingerprint: String,
    /// The keys of the fields that get the other record's value.
    pub taken: Vec<String>,
    /// Of each two enrollments that clash, the one that stays.
    pub kept: Vec<Id>,
}

/// Two records, and all that joining them would reach.
#[derive(Clone, Debug, PartialEq)]
pub struct Pair {
    pub into: Record,
    pub from: Record,
    /// Enrollments that would be the same one: that of `into`, and that of `from`.
    pub clashes: Vec<[Record; 2]>,
    /// The other records that link to `from`.
    pub moving: Counts,
    /// The names of the accounts that are tied to `from`.
    pub accounts: Vec<String>,
    pub fingerprint: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Merged {
    Done(BatchId),
    /// The record that would stay, as it is now: it, or something that the choices were made on, has changed.
    Stale(Record),
    /// Names each clash of two grades that no choice settles.
    GradesDiffer(Vec<String>),
    /// The enrollments that would move break the rules of registration.
    Refused(Vec<Refused>),
    KeyReused,
}

pub async fn preview(cx: &Context, kind: Kind, into: Id, from: Id) -> Result<Pair> {
    cx.actor.must(Role::edits)?;
    Pair::of(&mut *cx.borrow().await?, cx.shape(kind), into, from).await
}

pub async fn moves_accounts(cx: &Context, kind: Kind, into: Id) -> Result<bool> {
    cx.actor.must(Role::edits)?;
    Ok(tied_to(&mut *cx.borrow().await?, kind, into).await?.is_empty())
}

pub async fn run(cx: &Context, request: MergeRequest) -> Result<Merged> {
    run_again_if_overtaken(cx, Action::MERGE, move |tx| attempt(tx, request.clone()).boxed()).await
}

impl Pair {
    async fn of(db: &mut Connection, shape: Shape, into: Id, from: Id) -> Result<Self> {
        let kind = shape.kind;
        if !kind.is_person() {
            return Err(StoreError::bad_request("Only people can be merged."));
        } else if into == from {
            return Err(StoreError::bad_request("Choose two different records."));
        }
        let mut both = read::by_ids(db, shape, &[into, from]).await?;
        let into = both.remove(&into).ok_or(Error::NotFound)?;
        let gone = || {
            StoreError::refused(format!(
                "The other {} does not exist, or was deleted or merged.",
                kind.singular()
            ))
        };
        let from = both.remove(&from).ok_or_else(gone)?;
        let accounts = tied_to(db, kind, from.id).await?;
        let mut seen = format!("{:?}", (into.base(), from.base(), shape.college.revision));
        let (mut clashes, mut moving) = (Vec::new(), Counts::default());
        for (holders, field) in shape.referrers() {
            let theirs = referring(db, holders.kind, field, &[from.id]).await?;
            seen += &format!("{theirs:?}");
            let mut count = theirs.len();
            if holders.kind == Kind::Enrollments
                && holders.kind.describe().unique_together.contains(&field.key)
            {
                let own = referring(db, holders.kind, field, &[into.id]).await?;
                seen += &format!("{own:?}");
                let ids = Vec::from_iter(own.iter().chain(&theirs).map(|(id, ..)| *id));
                let all = read::by_ids(db, holders, &ids).await?.into_values();
                clashes = clashing(db, all.collect(), into.id).await?;
                count = count.saturating_sub(clashes.len());
            }
            (0..count).for_each(|_| moving.add(holders.kind));
        }
        Ok(Self { into, from, clashes, moving, accounts, fingerprint: digest(seen) })
    }

    /// Which of a clash stays if nobody says: the one with the grade. `None` if they have different ones.
    pub fn obvious([own, other]: &[Record; 2]) -> Option<Id> {
        let (own, other) = Enrollment::from_record(own).zip(Enrollment::from_record(other))?;
        duplicates::surviving_enrollment(&own, &other)
    }

    /// What the record that stays gets from the other. Sets are joined.
    fn changes(&self, shape: Shape, choices: Option<&MergeChoices>) -> Values {
        let change = |field: &'static Field| {
            let [own, other] = [&self.into, &self.from].map(|one| one.values.of(field.key));
            // Nobody was asked about a removed field.
            let asked = choices.filter(|_| shape.field(field.key).is_some());
            let is_taken = asked
                .map_or(own.is_empty(), |choices| choices.taken.iter().any(|key| key == field.key));
            let value = match other {
                _ if field.is_set() => Value::set(own.links().iter().chain(other.links()).cloned()),
                _ if !is_taken => return None,
                Value::Link(link)
                    if field.target() == Some(shape.kind) && link.id == self.from.id =>
                {
                    Value::link(self.into.id)
                }
                _ => other.clone(),
            };
            (value != *own).then_some((field.key, value))
        };
        shape.held_fields().filter_map(change).collect()
    }
}

/// The pairs among the `enrollments` of two students that would be the same once `into` has both.
async fn clashing(
    db: &mut Connection,
    enrollments: Vec<Record>,
    into: Id,
) -> Result<Vec<[Record; 2]>> {
    let courses = enrollments.iter().filter_map(|one| one.values.of(Enrollment::COURSE).id());
    let mut repeatable = HashSet::new();
    for chunk in Vec::from_iter(courses).chunks(chunk_size()) {
        repeatable.extend(repeatable_among(db, chunk).await?);
    }
    let (own, others) = enrollments
        .into_iter()
        .partition(|one| one.values.of(Enrollment::STUDENT).id() == Some(into));
    Ok(duplicates::clashes(own, others, &repeatable))
}

async fn attempt(
    tx: &mut Transaction,
    MergeRequest { key, kind, into, from, choices }: MergeRequest,
) -> Result<End<Merged>> {
    let content = format!("{:?}", (kind, into, from, &choices));
    match tx.batch.claim(&mut tx.db, &key, &content).await? {
        KeyUse::First => {}
        KeyUse::Retry { batch, .. } => return Ok(End::RollBack(Merged::Done(batch))),
        KeyUse::Reused => return Ok(End::RollBack(Merged::KeyReused)),
    }
    let shape = tx.shape(kind);
    let mut pair = Pair::of(&mut tx.db, shape, into.id, from).await?;
    if ![pair.into.version, Version::ANY].contains(&into.version)
        || choices.as_ref().is_some_and(|choices| choices.fingerprint != pair.fingerprint)
    {
        tx.policy.actor.redact(shape, &mut pair.into.values);
        return Ok(End::RollBack(Merged::Stale(pair.into)));
    }
    let (mut losers, mut unsettled) = (Vec::new(), Vec::new());
    for clash @ [own, other] in &pair.clashes {
        let kept = choices
            .iter()
            .flat_map(|choices| &choices.kept)
            .find(|id| [own.id, other.id].contains(id));
        match kept.copied().or(Pair::obvious(clash)) {
            Some(kept) => {
                let (stays, goes) = if kept == own.id { (own, other) } else { (other, own) };
                // A seat is kept whatever was chosen, since the choice is of a grade.
                let mut filled = duplicates::blanks_filled(&stays.values, &goes.values);
                filled.retain(|key, _| choices.is_none() || SEATS.contains(&key));
                rows::update(tx, stays.clone(), &filled).await?;
                losers.push(goes.clone());
            }
            None => unsettled.push(format!(
                "{}, {}: {} and {}",
                own.values.of(Enrollment::COURSE),
                Some(own.values.of(Enrollment::TERM))
                    .filter(|term| !term.is_empty())
                    .map_or("no term".into(), Value::to_string),
                own.values.of(Enrollment::GRADE),
                other.values.of(Enrollment::GRADE)
            )),
        }
    }
    if !unsettled.is_empty() {
        return Ok(End::RollBack(Merged::GradesDiffer(unsettled)));
    }
    rows::remove(tx, Kind::Enrollments, &losers).await?;
    if kind == Kind::Students {
        keep_earlier_places(tx, [into.id, from]).await?;
        join_permits(tx, into.id, from).await?;
        expect_no_clash(tx, into.id, from).await?;
    }
    move_links(tx, shape, from, &pair.into).await?;

    // Either may have linked to the other, and so have changed just now.
    let mut both = read::by_ids(&mut tx.db, shape, &[into.id, from]).await?;
    let (stays, goes) =
        both.remove(&into.id).zip(both.remove(&from)).ok_or(StoreError::Overtaken)?;
    rows::remove(tx, kind, &[goes]).await?;
    accounts::join_accounts(tx, kind, into.id, from).await?;
    waitlist::end_met_waits(tx).await?;
    let changes = pair.changes(shape, choices.as_ref());
    let saved = apply::apply(tx, vec![Edit::change(&stays, changes)], ConflictMode::Reversal)
        .await?
        .remove(0);
    let saved = saved.map_err(|reason| StoreError::refused(reason.in_words()))?.record;
    // The batch ends with the record that stays, which is how the log tells it from the others.
    if saved.version == stays.version {
        rows::write_version(tx, saved, &Values::new()).await?;
    }
    let refusals = admission::refusals(tx).await?;
    if !refusals.is_empty() {
        return Ok(End::RollBack(Merged::Refused(refusals)));
    }
    let batch = tx.batch.flush(&mut tx.db).await?;
    Ok(End::Commit(Merged::Done(batch.ok_or(StoreError::Overtaken)?)))
}

/// Where both wait for a section, the later wait goes.
async fn keep_earlier_places(tx: &mut Transaction, students: [Id; 2]) -> Result<()> {
    let waits = held_by(tx, Kind::Waits, students).await?;
    let later =
        duplicates::later_waits(waits.iter().filter_map(WaitlistEntry::from_record).collect());
    rows::remove_by_ids(tx, Kind::Waits, &later).await
}

/// Where both have a permit for a section, one stays, and allows all that either did.
async fn join_permits(tx: &mut Transaction, into: Id, from: Id) -> Result<()> {
    let (own, others): (Vec<Record>, Vec<Record>) = held_by(tx, Kind::Permits, [into, from])
        .await?
        .into_iter()
        .partition(|permit| permit.values.of(Permit::STUDENT).id() == Some(into));
    for goes in others {
        let section = goes.values.of(Permit::SECTION);
        let Some(stays) = own.iter().find(|one| one.values.of(Permit::SECTION) == section) else {
            continue;
        };
        let mut gained = goes.values.clone();
        gained.retain(|key, value| {
            let own = stays.values.of(key);
            *value != *own && (value.is_yes() || own.is_empty())
        });
        rows::update(tx, stays.clone(), &gained).await?;
        rows::remove(tx, Kind::Permits, &[goes]).await?;
    }
    Ok(())
}

/// Among three enrollments in one course and term, settling one clash can leave another.
async fn expect_no_clash(tx: &mut Transaction, into: Id, from: Id) -> Result<()> {
    let enrollments = held_by(tx, Kind::Enrollments, [into, from]).await?;
    match clashing(&mut tx.db, enrollments, into).await?.first() {
        None => Ok(()),
        Some([own, _]) => Err(StoreError::refused(format!(
            "They would have {} twice in one term. Drop one of those enrollments first.",
            own.values.of(Enrollment::COURSE)
        ))),
    }
}

async fn held_by(tx: &mut Transaction, kind: Kind, students: [Id; 2]) -> Result<Vec<Record>> {
    let (shape, theirs) =
        (tx.shape(kind), Condition::ids(Slot::Value(Enrollment::STUDENT), &students));
    let mut records = read::bare_where(&mut tx.db, kind, theirs).await?;
    read::complete(&mut tx.db, shape, &mut records).await?;
    Ok(records)
}

async fn move_links(tx: &mut Transaction, shape: Shape, from: Id, into: &Record) -> Result<()> {
    for (holders, field) in shape.referrers() {
        let rows = referring(&mut tx.db, holders.kind, field, &[from]).await?;
        let moved = |old: &Value| {
            let others = old.links().iter().filter(|link| link.id != from).cloned();
            if field.is_set() {
                Value::set(others.chain([into.link()]))
            } else {
                Value::Link(into.link())
            }
        };
        for chunk in Vec::from_iter(rows.iter().map(|(id, ..)| *id)).chunks(chunk_size()) {
            for record in read::by_ids(&mut tx.db, holders, chunk).await?.into_values() {
                let changes = Values::from([(field.key, moved(record.values.of(field.key)))]);
                rows::update(tx, record, &changes).await?;
            }
        }
    }
    Ok(())
}
