//! Taking back a settings change: one that was made by itself, or one that came with an import's records.

use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use registrar_domain::{BatchId, CustomField, Part, Role, SettingsChange, Undone};

use super::{
    amend::{self, SettingsOutcome, logged},
    effects, values,
};
use crate::{
    Result, StoreError,
    database::schema::changes,
    mapping::log::{Action, COLLEGE},
    transaction::{End, Transaction},
};

/// When a settings change is taken back, among the rest of its batch.
#[derive(Clone, Copy, PartialEq)]
pub enum Turn {
    Alone,
    /// The records that come back need the fields.
    BeforeRecords,
    /// The records that go are in the way.
    AfterRecords,
}

/// The settings change of a batch whose action is `action`, if it has one.
pub async fn settings_change_of(
    tx: &mut Transaction,
    batch: BatchId,
    action: &str,
) -> Result<Option<(SettingsChange, Turn)>> {
    let (db, own) = (&mut *tx.db, changes::table.filter(changes::batch_id.eq(batch.0)));
    let row = own.filter(changes::kind.eq(COLLEGE)).select((
        changes::id,
        changes::old_values,
        changes::new_values,
    ));
    let Some((id, old, new)) = row.get_result::<(i64, _, _)>(db).await.optional()? else {
        return Ok(None);
    };
    tx.policy.actor.must(Role::administers)?;
    let (first, last): (Option<i64>, Option<i64>) =
        own.select((dsl::min(changes::id), dsl::max(changes::id))).get_result(db).await?;
    // An import knows only at its end which fields it needed. Undos keep the order of the log.
    let turn = match (first == Some(id), last == Some(id)) {
        (true, true) => Turn::Alone,
        (false, true) if action != Action::IMPORT.name => Turn::BeforeRecords,
        _ => Turn::AfterRecords,
    };
    Ok(Some((logged(old, new), turn)))
}

/// Wholly, or not at all.
pub async fn undo_settings_change(
    tx: &mut Transaction,
    settings_change: &SettingsChange,
) -> Result<End<Undone>> {
    if settings_change.erases() {
        return Err(StoreError::refused("An erasure cannot be undone."));
    }
    Ok(match amend::apply(tx, &settings_change.reversed()).await? {
        End::Commit(SettingsOutcome::Done { batch, effects }) => {
            End::Commit(Undone::Done { batch, remarks: effects })
        }
        End::RollBack(SettingsOutcome::Refused(problems)) => {
            End::RollBack(Undone::Blocked(problems.iter().map(|(_, why)| why.clone()).collect()))
        }
        _ => End::RollBack(Undone::Done { batch: None, remarks: Vec::new() }),
    })
}

/// Takes back the parts that nobody has changed or built on since, and says which others stay.
pub async fn undo_unused_parts(
    tx: &mut Transaction,
    settings_change: &SettingsChange,
) -> Result<Vec<String>> {
    let (college, mut reversed, mut staying) =
        (tx.policy.college, settings_change.reversed(), Vec::new());
    let only = |part: &str, of: &SettingsChange| SettingsChange {
        values: of.values.clone().keep(|own| own == part),
        original: of.original.clone().keep(|own| own == part),
    };
    for (part, text) in reversed.values.iter() {
        let is_used = match Part::of(part) {
            Part::Custom(kind, key)
                if CustomField::read(kind, key, text).removed
                    && let Some(field) = college.shape(kind).field(key) =>
            {
                effects::count(&mut tx.db, kind, values::is_filled(field)).await? > 0
            }
            // As where a record has been given one of the choices that would go.
            Part::Custom(kind, key) if college.shape(kind).field(key).is_some() => {
                let own = only(part, &reversed);
                let review =
                    effects::review(&mut tx.db, &own, college, own.applied_to(college)).await?;
                !review.problems.is_empty()
            }
            _ => false,
        };
        if is_used || only(part, &reversed).checked(college).is_err() {
            staying.push(part.to_owned());
        }
    }
    // The records may refuse a required field or a scale, and the second attempt goes without those.
    for _ in 0..2 {
        reversed.values = reversed.values.keep(|part| staying.iter().all(|other| other != part));
        let End::RollBack(SettingsOutcome::Refused(problems)) = amend::apply(tx, &reversed).await?
        else {
            break;
        };
        staying.extend(problems.iter().map(|(part, _)| part.to_owned()));
    }
    let remark = |part: &String| {
        format!(
            "This stays, as it has been used or changed since: {}",
            only(part, settings_change).in_words()
        )
    };
    Ok(staying.iter().map(remark).collect())
}
