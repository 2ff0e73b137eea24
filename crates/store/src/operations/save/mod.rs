//! Committing a unit of work: all of its edits, or none.

mod moved;

use std::collections::HashSet;

use futures::FutureExt;
use registrar_domain::{
    BatchId, Commit, ConflictCheck, Edit, Enrollment, Grade, Id, Kind, Outcome, Reason, Record,
    Refusal, Saved, SavedRecord, is_custom,
};

use super::write::run_again_if_overtaken;
use crate::{
    Result, StoreError,
    context::Context,
    database::Connection,
    edits::{apply::apply, plan::ConflictMode},
    mapping::{self, log::Action},
    queries::{access, history, read},
    steps::{admission, waitlist},
    transaction::{End, Transaction, log::KeyUse, policy::WritePolicy},
};

/// The most edits that one commit may hold.
pub const MAX_EDITS: usize = 10_000;

/// For how many conflicts of one commit the log is asked who caused them.
const MAX_NAMED: usize = 50;

/// For each saved record: its id, whether it was merged, and the values that it replaced.
type Receipt = Vec<(Id, bool, String)>;

pub async fn run(cx: &Context, commit: Commit) -> Result<Outcome> {
    let mut seen = HashSet::new();
    if commit.edits.len() > MAX_EDITS {
        return Err(StoreError::bad_request(format!(
            "One save can hold at most {MAX_EDITS} records."
        )));
    } else if !commit
        .edits
        .iter()
        .all(|edit| edit.base.is_none_or(|base| seen.insert((edit.kind, base.id))))
    {
        return Err(StoreError::bad_request("One save cannot change a record twice."));
    }
    let mode = ConflictMode::Edit(commit.judged, cx.shared.settings.conflict_policy);
    run_again_if_overtaken(cx, Action::SAVE, move |tx| attempt(tx, commit.clone(), mode).boxed())
        .await
}

async fn attempt(tx: &mut Transaction, commit: Commit, mode: ConflictMode) -> Result<End<Outcome>> {
    match tx.batch.claim(&mut tx.db, &commit.key, &content(&commit.edits)).await? {
        KeyUse::First => {}
        KeyUse::Reused => return Ok(End::RollBack(Outcome::KeyReused)),
        KeyUse::Retry { batch, receipt } => {
            let outcome = replay(&mut tx.db, &tx.policy, &commit.edits, batch, &receipt).await?;
            return Ok(End::RollBack(redacted(tx, outcome)));
        }
    }
    if commit.edits.iter().any(may_take_a_seat) {
        waitlist::serve_first(tx, None).await?;
    }
    // A form that was open when a field was removed must still be told what it would write over.
    let is_removed = |edit: &Edit, key| is_custom(key) && tx.shape(edit.kind).field(key).is_none();
    let tells_removed = tx.policy.actor.role()?.edits()
        && commit.edits.iter().any(|edit| edit.values.iter().any(|(key, _)| is_removed(edit, key)));
    let targets: Vec<_> = commit.edits.iter().map(|edit| (edit.kind, edit.base)).collect();
    let (mut records, mut refusals) = (Vec::new(), Vec::new());
    let moved = match commit.judged {
        ConflictCheck::ByVersion => Vec::new(),
        _ => moved::stopped_by_moves(tx, &commit.edits).await?,
    };
    let results: Vec<_> = if moved.is_empty() {
        apply(tx, commit.edits, mode).await?.into_iter().enumerate().collect()
    } else {
        moved.into_iter().map(|(edit, reason)| (edit, Err(reason))).collect()
    };
    for (edit, result) in results {
        match result {
            Ok(saved) => records.push(saved),
            Err(reason) => {
                let by = match (&reason, targets[edit]) {
                    // Whose course a deleted enrollment was in is no longer known.
                    (Reason::Gone, _) if !tx.policy.actor.role()?.sees_everything() => None,
                    (Reason::Stale(_) | Reason::Gone, (kind, Some(base)))
                        if refusals.len() < MAX_NAMED =>
                    {
                        history::changed_by(&mut tx.db, tx.policy.college.shape(kind), base).await?
                    }
                    _ => None,
                };
                refusals.push(Refusal { edit, reason, by });
            }
        }
    }
    if refusals.is_empty() {
        for (record, refused) in admission::admit(tx).await? {
            let is_it = |saved: &SavedRecord| (saved.record.kind, saved.record.id) == record;
            let edit = records.iter().position(is_it).unwrap_or_default();
            refusals.push(Refusal { edit, reason: Reason::Refused(refused), by: None });
        }
    }
    if !refusals.is_empty() {
        let stopped = Outcome::Stopped(refusals);
        return Ok(End::RollBack(if tells_removed { stopped } else { redacted(tx, stopped) }));
    }
    let line = |saved: &SavedRecord| {
        (saved.record.id, saved.merged, mapping::log::encode(saved.record.kind, &saved.replaced))
    };
    tx.batch.receipt = serde_json::to_string(&records.iter().map(line).collect::<Receipt>())?;
    let batch = tx.batch.flush(&mut tx.db).await?;
    Ok(End::Commit(redacted(tx, Outcome::Saved(Saved { batch, records }))))
}

fn may_take_a_seat(edit: &Edit) -> bool {
    let gives = |key| !edit.values.of(key).is_empty();
    let had_w = edit.original.of(Enrollment::GRADE).grade().is_some_and(Grade::is_withdrawal);
    edit.kind == Kind::Enrollments
        && (gives(Enrollment::SECTION) || gives(Enrollment::LINKED_SECTIONS) || had_w)
}

fn redacted(tx: &Transaction, mut outcome: Outcome) -> Outcome {
    let redact =
        |record: &mut Record| tx.policy.actor.redact(tx.shape(record.kind), &mut record.values);
    match &mut outcome {
        Outcome::Saved(saved) => {
            saved.records.iter_mut().for_each(|saved| redact(&mut saved.record))
        }
        Outcome::Stopped(refusals) => {
            for refusal in refusals {
                if let Reason::Stale(stored) = &mut refusal.reason {
                    redact(stored)
                }
            }
        }
        Outcome::KeyReused => {}
    }
    outcome
}

/// What makes two commits the same request.
fn content(edits: &[Edit]) -> String {
    let line = |edit: &Edit| {
        let base = edit.base.map(|base| (base.id.0, base.version.0));
        let values: Vec<_> =
            edit.values.iter().map(|(key, value)| (key, value.to_input())).collect();
        serde_json::json!([edit.kind, base, values]).to_string()
    };
    edits.iter().map(line).collect()
}

/// Answers a retry as its first attempt was answered, with the records as they are now.
async fn replay(
    db: &mut Connection,
    WritePolicy { actor, college, .. }: &WritePolicy,
    edits: &[Edit],
    batch: BatchId,
    receipt: &str,
) -> Result<Outcome> {
    let receipt: Receipt = serde_json::from_str(receipt)?;
    let mut records = Vec::new();
    for (index, (edit, (id, merged, replaced))) in edits.iter().zip(receipt).enumerate() {
        let visible = access::visible(actor, db, edit.kind, &[id]).await?;
        let Some(record) = read::by_ids(db, college.shape(edit.kind), &visible).await?.remove(&id)
        else {
            return Ok(Outcome::Stopped(vec![Refusal {
                edit: index,
                reason: Reason::Gone,
                by: None,
            }]));
        };
        let mut replaced = mapping::log::decode(college.shape(edit.kind), &replaced)?;
        read::name_links(db, college.shape(edit.kind), vec![&mut replaced]).await?;
        records.push(SavedRecord { record, merged, replaced });
    }
    Ok(Outcome::Saved(Saved { batch: Some(batch), records }))
}
