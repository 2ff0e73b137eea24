//! Undo: a new write that reverses a batch, last change first, wholly or not at all.

use futures::FutureExt;
use registrar_domain::{
    BatchId, Change, Enrollment, Id, Kind, Reason, Record, Section, Undone, Values,
    registration::Refused,
};

use super::{
    accounts, cancel,
    delete::{self, Cascade},
    merge,
    settings::undo::{self, Turn},
    undelete,
    write::run_again_if_overtaken,
};
use crate::{
    Result, StoreError,
    context::Context,
    edits::{
        plan::PlanningState,
        reverse::{self, MAX_REMARKS, Obstacles, records, still_deleted},
    },
    mapping::{
        Condition, Slot,
        log::{Action, undo_key},
    },
    queries::{
        history::{
            batch::{ReverseBatchReader, runs},
            merges,
        },
        prerequisites::{self, Links},
        read,
        registration::past::Past,
    },
    steps::{admission, prerequisite_links},
    transaction::{End, Transaction, log::KeyUse},
};

const OVERRIDE_HINT: &str = "To undo it all the same, give a reason under Activity.";
const SAMPLE_HINT: &str = "The sample has been changed since. Use “Remove the sample” on Home, which says what else would go.";

pub async fn run(cx: &Context, batch: BatchId) -> Result<Undone> {
    let undone = run_again_if_overtaken(cx, Action::UNDO, move |tx| {
        Undo { tx, obstacles: Vec::new(), remarks: Vec::new(), cancelled: Vec::new() }
            .run(batch)
            .boxed()
    })
    .await?;
    cx.renew_college().await.map(|()| undone)
}

struct Undo<'a> {
    tx: &'a mut Transaction,
    obstacles: Vec<String>,
    remarks: Vec<String>,
    /// The sections that it cancels again, which must be empty at its end.
    cancelled: Vec<Id>,
}

impl Undo<'_> {
    async fn run(mut self, batch: BatchId) -> Result<End<Undone>> {
        let mut changes =
            ReverseBatchReader::through(&mut self.tx.db, self.tx.policy.college, batch).await?;
        let actor = &self.tx.policy.actor;
        actor.must(|role| role.edits() || changes.actor == actor.name())?;
        if changes.action == Action::ERASE.name {
            return Err(StoreError::refused("An erasure cannot be undone."));
        } else if changes.action == Action::WAITLIST.name {
            return Err(StoreError::refused(
                "A seat that the waitlist gave cannot be undone. Drop the enrollment instead.",
            ));
        } else if changes.action == Action::DELETE.name {
            return Ok(End::Commit(undelete::attempt(self.tx, changes, None).await?.into()));
        }
        // A batch is undone once, so its id is all the idempotency key that is needed.
        let key_use = self.tx.batch.claim(&mut self.tx.db, &undo_key(batch, None), "").await?;
        if !matches!(key_use, KeyUse::First) {
            return Ok(End::RollBack(Undone::Done { batch: None, remarks: Vec::new() }));
        }
        self.tx.policy.past = Some(Past::before(batch).into());
        let settings_change = undo::settings_change_of(self.tx, batch, &changes.action).await?;
        match &settings_change {
            Some((settings_change, Turn::Alone)) => {
                return undo::undo_settings_change(self.tx, settings_change).await;
            }
            Some((settings_change, Turn::BeforeRecords)) => {
                self.remarks = undo::undo_unused_parts(self.tx, settings_change).await?;
                changes =
                    ReverseBatchReader::through(&mut self.tx.db, self.tx.policy.college, batch)
                        .await?;
            }
            _ => {}
        }
        let is_merge = merges::merge_done_by(&mut self.tx.db, batch).await?.is_some();
        let parted = if is_merge { merges::joined(&mut self.tx.db, batch).await? } else { None };
        if is_merge && parted.is_none() {
            let why = "The record that was merged in has been erased.";
            return Ok(End::RollBack(Undone::Blocked(vec![why.into()])));
        }
        while self.obstacles.len() < MAX_REMARKS
            && let Some(chunk) = changes.next(&mut self.tx.db).await?
        {
            for run in runs(&chunk) {
                self.reverse(run).await?;
            }
            self.remarks.truncate(MAX_REMARKS);
        }
        if self.obstacles.is_empty() {
            self.obstacles.extend(cancel::stranded(self.tx, &self.cancelled).await?);
            self.remarks.extend(prerequisite_links::follow_courses(self.tx).await?);
            let refusals = admission::refusals(self.tx).await?;
            self.obstacles.extend(
                (!refusals.is_empty())
                    .then(|| format!("{} {OVERRIDE_HINT}", Refused::in_words(&refusals))),
            );
        }
        if !self.obstacles.is_empty() {
            self.obstacles.truncate(MAX_REMARKS);
            if changes.action == Action::SEED.name {
                self.obstacles.push(SAMPLE_HINT.into());
            }
            return Ok(End::RollBack(Undone::Blocked(self.obstacles)));
        }
        self.remarks.extend(merge::accounts::follow_merge(self.tx, batch).await?);
        if let Some((Kind::Students, student)) = parted {
            let unlinked = accounts::unlink_claims_of(&mut self.tx.db, student).await?;
            let remark = |name| {
                format!(
                    "The account “{name}” is unlinked, because this student's address had claimed it."
                )
            };
            self.remarks.extend(unlinked.into_iter().map(remark));
        }
        if let Some((settings_change, Turn::AfterRecords)) = &settings_change {
            self.remarks.extend(undo::undo_unused_parts(self.tx, settings_change).await?);
            self.remarks.truncate(MAX_REMARKS);
        }
        let batch = self.tx.batch.flush(&mut self.tx.db).await?;
        Ok(End::Commit(Undone::Done { batch, remarks: self.remarks }))
    }

    async fn reverse(&mut self, run: &[Change]) -> Result<()> {
        let Some(first) = run.first() else { return Ok(()) };
        self.tx.policy.actor.must(|role| role.edits() || first.verb() == "changed")?;
        if first.old.is_none() {
            self.take_away(run).await?;
        } else if first.new.is_none() {
            let gone = still_deleted(&mut self.tx.db, run).await?;
            let obstacles =
                reverse::bring_back(self.tx, &gone, PlanningState::default(), &mut self.remarks)
                    .await?;
            self.note(&gone, obstacles);
        } else {
            let cancels = |change: &&Change| {
                change.old.as_ref().is_some_and(|old| old.of(Section::CANCELLED).is_yes())
            };
            self.cancelled.extend(run.iter().filter(cancels).map(|change| change.record));
            let obstacles = reverse::change_back(self.tx, run).await?;
            self.note(run, obstacles);
        }
        Ok(())
    }

    /// Deletes added records, if they are still as they were added and nothing was built on them.
    async fn take_away(&mut self, run: &[Change]) -> Result<()> {
        let Some(kind) = run.first().map(|change| change.kind) else { return Ok(()) };
        let shape = self.tx.shape(kind);
        let stored = read::by_ids(&mut self.tx.db, shape, &records(run)).await?;
        let links = Links::of_changes(&mut self.tx.db, run).await?;
        let counts = |change: &Change, key: &str| {
            key != prerequisites::KEY || links.respelled_since(change).is_none()
        };
        let edited =
            reverse::edited_since(self.tx, run, |change, part| counts(change, part.0.key)).await?;
        let place = |values: &Values| {
            (values.of(Enrollment::STUDENT).id(), values.of(Enrollment::SECTION).id())
        };
        let ended =
            run.iter().filter(|change| kind == Kind::Waits && !stored.contains_key(&change.record));
        let students = Vec::from_iter(ended.filter_map(|wait| place(wait.new.as_ref()?).0));
        let mut seated = Vec::new();
        if !students.is_empty() {
            let theirs = Condition::ids(Slot::Value(Enrollment::STUDENT), &students);
            let theirs = read::bare_where(&mut self.tx.db, Kind::Enrollments, theirs).await?;
            seated.extend(theirs.iter().map(|one| place(&one.values)));
        }
        let hindrance = |(change, edited): (&Change, Option<String>)| {
            let Some(record) = stored.get(&change.record) else {
                let is_seated =
                    change.new.as_ref().is_some_and(|wait| seated.contains(&place(wait)));
                return is_seated.then(|| {
                    "The wait has become a seat since. Drop the enrollment instead.".into()
                });
            };
            // Outside SQL leaves nothing in the log, and nor does a field that came later.
            let added = change.new.as_ref()?;
            let differs =
                shape.held_fields().filter(|field| counts(change, field.key)).any(|field| {
                    added.get(field.key).unwrap_or(&field.default_value())
                        != record.values.of(field.key)
                });
            edited.or(differs.then(|| Reason::Stale(record.clone()).in_words()))
        };
        self.note(run, run.iter().zip(edited).map(hindrance).collect());
        // After an obstacle, records that it kept in place would be reported here as another.
        if !self.obstacles.is_empty() {
            return Ok(());
        }
        let records: Vec<Record> = stored.into_values().collect();
        let cascade = Cascade::from(&mut self.tx.db, shape, &records).await?;
        let mut effects = cascade.impact.effects.iter();
        // A course that needs one of these may be about to go too. One that stays gets a remark.
        let Some(effect) = effects.find(|effect| effect.field != prerequisites::KEY) else {
            return delete::carry_out(self.tx, cascade).await;
        };
        let added = if let [one] = run { one.name.clone() } else { format!("the added {kind}") };
        self.obstacles.push(format!(
            "{} would be affected, through links to {added}. Delete or change that first.",
            effect.kind.counted(effect.count)
        ));
        Ok(())
    }

    fn note(&mut self, run: &[Change], obstacles: Obstacles) {
        let obstacle =
            |(change, why): (&Change, Option<_>)| Some(format!("{}: {}", change.name, why?));
        self.obstacles.extend(run.iter().zip(obstacles).filter_map(obstacle));
    }
}
