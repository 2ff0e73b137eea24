//! Changing the settings and fields. It is a write like any other: it takes its turn, has an
//! idempotency key and a row in the change log, and can be undone.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{
    BatchId, College, Kind, Params, Part, Problems, Role, SettingsChange, WriteKey,
};

use super::{
    columns,
    effects::{self, Review, is_converted},
    values,
};
use crate::{
    Result, StoreError,
    context::{Context, write_ahead_log},
    database::schema::{college, enrollments, students},
    edits::import_bases::forget_field,
    mapping::log::Action,
    operations::write,
    queries::gpas::students_after,
    steps::gpas,
    transaction::{End, Transaction, log::KeyUse},
};

#[derive(Clone, Debug, PartialEq)]
pub enum SettingsOutcome {
    /// There is no batch if all was as asked, or if this is a preview.
    Done { batch: Option<BatchId>, effects: Vec<String> },
    /// Nothing was written.
    Refused(Problems),
}

pub async fn preview(cx: &Context, settings_change: &SettingsChange) -> Result<SettingsOutcome> {
    cx.actor.must(Role::administers)?;
    let db = &mut *cx.borrow().await?;
    let old = cx.shared.college.renew(db).await?;
    Ok(match settings_change.checked(old) {
        Ok(checked) => {
            effects::review(db, &checked, old, checked.applied_to(old)).await?.answer(None)
        }
        Err(problems) => SettingsOutcome::Refused(problems),
    })
}

pub async fn run(
    cx: &Context,
    settings_change: SettingsChange,
    key: WriteKey,
) -> Result<SettingsOutcome> {
    let (erases, content) = (settings_change.erases(), settings_change.values.to_string());
    let amended = write::run(cx, Action::SETTINGS, move |tx| {
        async move {
            match tx.batch.claim(&mut tx.db, &key, &content).await? {
                KeyUse::First => apply(tx, &settings_change).await,
                KeyUse::Retry { batch, .. } => {
                    Ok(End::RollBack(Review::default().answer(Some(batch))))
                }
                KeyUse::Reused => Err(StoreError::refused(
                    "This form was saved before, with other values. Save again to save these.",
                )),
            }
        }
        .boxed()
    })
    .await?;
    if erases {
        write_ahead_log::empty(cx).await;
    }
    cx.renew_college().await.map(|()| amended)
}

impl Review {
    fn answer(self, batch: Option<BatchId>) -> SettingsOutcome {
        if self.problems.is_empty() {
            SettingsOutcome::Done { batch, effects: self.effects }
        } else {
            SettingsOutcome::Refused(self.problems)
        }
    }
}

pub fn logged(old: Option<String>, new: Option<String>) -> SettingsChange {
    let [original, values] = [old, new].map(|text| Params::parse(&text.unwrap_or_default()));
    SettingsChange { values, original }
}

pub async fn apply(
    tx: &mut Transaction,
    settings_change: &SettingsChange,
) -> Result<End<SettingsOutcome>> {
    let settings_change = match settings_change.checked(tx.policy.college) {
        Ok(checked) if checked.values.iter().next().is_some() => checked,
        Ok(_) => return Ok(End::RollBack(Review::default().answer(None))),
        Err(problems) => return Ok(End::RollBack(SettingsOutcome::Refused(problems))),
    };
    let review = reform(tx, &settings_change).await?;
    if !review.problems.is_empty() {
        return Ok(End::RollBack(review.answer(None)));
    }
    store_college(tx, &settings_change).await?;
    Ok(End::Commit(review.answer(tx.batch.flush(&mut tx.db).await?)))
}

/// Makes the tables, and the rest of this write, go by a checked settings change, if the records allow it.
pub async fn reform(tx: &mut Transaction, settings_change: &SettingsChange) -> Result<Review> {
    let (old, new) = (tx.policy.college, settings_change.applied_to(tx.policy.college));
    let review = effects::review(&mut tx.db, settings_change, old, new).await?;
    if !review.problems.is_empty() {
        return Ok(review);
    }
    tx.policy.college = new;
    for (part, _) in settings_change.values.iter() {
        if let Part::Custom(kind, key) = Part::of(part) {
            tx.spend_connection();
            reshape(tx, kind, key, old).await?;
        }
    }
    if old.class_levels != new.class_levels {
        rank_students(tx).await?;
    }
    if old.grading != new.grading {
        regrade(tx).await?;
    }
    Ok(review)
}

/// Stores the college that this write goes by, which `settings_change` has led to.
pub async fn store_college(tx: &mut Transaction, settings_change: &SettingsChange) -> Result<()> {
    let new = tx.policy.college;
    let row =
        (college::revision.eq(new.revision), college::definition.eq(new.definition.to_string()));
    diesel::update(college::table).set(row).execute(&mut tx.db).await?;
    tx.batch.note_settings_change(new.revision, settings_change);
    Ok(())
}

async fn reshape(tx: &mut Transaction, kind: Kind, key: &str, old: &'static College) -> Result<()> {
    let (old, new, db) = (old.shape(kind), tx.shape(kind), &mut *tx.db);
    match (old.any_field(key), new.any_field(key)) {
        (None, Some(field)) => {
            columns::add(db, kind, field).await?;
            columns::add_indexes(db, kind, field).await
        }
        (Some(field), None) => {
            values::forget(db, kind, key).await?;
            forget_field(db, kind, key).await?;
            columns::erase(db, kind, field).await
        }
        (Some(before), Some(after))
            if old
                .custom(key)
                .zip(new.custom(key))
                .is_some_and(|(old, new)| is_converted(old, new)) =>
        {
            columns::drop_indexes(db, kind, before).await?;
            values::convert(db, old, new, key, true).await?;
            columns::add_indexes(db, kind, after).await
        }
        _ => Ok(()),
    }
}

/// Gives each student the rank of their class level, which lists sort and filter by.
async fn rank_students(tx: &mut Transaction) -> Result<()> {
    let levels = tx.policy.college.class_levels.all();
    let ends = levels.iter().skip(1).map(|next| next.credits.0).chain([i64::MAX]);
    let ranges = Vec::from_iter(levels.iter().map(|level| level.credits.0).zip(ends));
    for (rank, (start, end)) in (0_i64..).zip(ranges) {
        let theirs = students::earned_hundredths.ge(start).and(students::earned_hundredths.lt(end));
        let misplaced = students::table.filter(theirs.and(students::class_rank.ne(rank)));
        diesel::update(misplaced).set(students::class_rank.eq(rank)).execute(&mut tx.db).await?;
    }
    Ok(())
}

/// Renews all that the scale and the retake rule bear on.
async fn regrade(tx: &mut Transaction) -> Result<()> {
    let (college, db) = (tx.policy.college, &mut *tx.db);
    for (grade, _) in effects::grades(db).await? {
        let rank = college.grading.scale.rank(grade);
        let misplaced = enrollments::grade.eq(grade.text()).and(enrollments::grade_order.ne(rank));
        diesel::update(enrollments::table.filter(misplaced))
            .set(enrollments::grade_order.eq(rank))
            .execute(db)
            .await?;
    }
    let mut ids = students_after(db, None).await?;
    while !ids.is_empty() {
        gpas::renew_among(db, college, &ids).await?;
        ids = students_after(db, ids.last()).await?;
    }
    Ok(())
}
