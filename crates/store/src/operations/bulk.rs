//! One change to many records.

use futures::FutureExt;
use registrar_domain::{
    Bulk, BulkOutcome, BulkPreview, Edit, Id, Kind, ListQuery, Params, Reason, Record, Selection,
    WriteKey, grouped,
};

use super::{save::MAX_EDITS, write::run_again_if_overtaken};
use crate::{
    Result, StoreError,
    context::Context,
    database::Connection,
    edits::{
        plan::{ConflictMode, PlanningState, plan},
        planned::Planned,
        rows,
    },
    mapping::{Select, Slot, chunk_size, log::Action, table},
    queries::{access, list, read},
    tokens::digest,
    transaction::{End, Transaction, log::KeyUse, policy::WritePolicy},
};

/// How many changes, and how many faults, a preview spells out.
const SPELLED_OUT: usize = 100;

pub async fn preview(cx: &Context, bulk: &Bulk) -> Result<BulkPreview> {
    cx.actor.must(|role| role.changes(bulk.kind, bulk.change.key()))?;
    Ok(prepare(&mut *cx.borrow().await?, &WritePolicy::of(cx), bulk).await?.0)
}

pub async fn run(
    cx: &Context,
    bulk: Bulk,
    fingerprint: String,
    key: WriteKey,
) -> Result<BulkOutcome> {
    run_again_if_overtaken(cx, Action::BULK, move |tx| {
        attempt(tx, bulk.clone(), fingerprint.clone(), key.clone()).boxed()
    })
    .await
}

async fn attempt(
    tx: &mut Transaction,
    bulk: Bulk,
    fingerprint: String,
    key: WriteKey,
) -> Result<End<BulkOutcome>> {
    let key_use =
        tx.batch.claim(&mut tx.db, &key, &serde_json::to_string(&(&bulk, &fingerprint))?).await?;
    if let KeyUse::Retry { batch, receipt } = key_use {
        return Ok(End::RollBack(BulkOutcome::Done {
            changed: serde_json::from_str(&receipt)?,
            batch: Some(batch),
        }));
    }
    let (preview, chunks) = prepare(&mut tx.db, &tx.policy, &bulk).await?;
    if matches!(key_use, KeyUse::Reused)
        || preview.fingerprint != fingerprint
        || !preview.faults.is_empty()
    {
        return Ok(End::RollBack(BulkOutcome::Stopped(preview)));
    }
    for planned in chunks {
        rows::write_planned(tx, bulk.kind, planned).await?;
    }
    tx.batch.receipt = preview.changing.to_string();
    let batch = tx.batch.flush(&mut tx.db).await?;
    Ok(End::Commit(BulkOutcome::Done { changed: preview.changing, batch }))
}

async fn prepare(
    db: &mut Connection,
    policy: &WritePolicy,
    Bulk { kind, selection, change }: &Bulk,
) -> Result<(BulkPreview, Vec<Vec<Planned>>)> {
    let records = selected(db, policy, *kind, selection).await?;
    let bases: Vec<_> = records.iter().map(Record::base).collect();
    let mut preview = BulkPreview {
        selected: records.len() as u64,
        fingerprint: digest(format!("{bases:?}")),
        ..Default::default()
    };
    let (mut planning, mut chunks) = (PlanningState::foreseeing(), Vec::new());
    for chunk in records.chunks(chunk_size()) {
        let edit = |record: &Record| Edit::change(record, change.changes_to(&record.values));
        let mut passed = Vec::new();
        let plan = plan(
            db,
            policy,
            *kind,
            chunk.iter().map(edit).collect(),
            ConflictMode::STRICT,
            &mut planning,
        )
        .await?;
        for (record, entry) in chunk.iter().zip(plan) {
            match entry {
                Ok(planned) if planned.changes.is_empty() => {}
                Ok(planned) => {
                    preview.changing += 1;
                    preview.examples.push((
                        record.link(),
                        change.shown_of(policy.college, &record.values),
                        change.shown_of(policy.college, &record.values.with(&planned.changes)),
                    ));
                    passed.push(planned);
                }
                Err(reason) => preview.faults.push((record.link(), Reason::in_words(&reason))),
            }
        }
        chunks.push(passed);
    }
    preview.examples.truncate(SPELLED_OUT);
    preview.faults.truncate(SPELLED_OUT);
    Ok((preview, chunks))
}

/// The selected records that still exist, in the order of their ids.
pub async fn selected(
    db: &mut Connection,
    WritePolicy { actor, college, .. }: &WritePolicy,
    kind: Kind,
    selection: &Selection,
) -> Result<Vec<Record>> {
    let ids = match selection {
        Selection::Rows(ids) => ids.clone(),
        Selection::Matching(query) => {
            let query = ListQuery::of(college.shape(kind), &Params::parse(query))?;
            let limit = i64::try_from(MAX_EDITS + 1).ok();
            let select = Select {
                limit,
                ..Select::of([Slot::Id], list::conditions(actor, college, &query)?)
            };
            table(kind)
                .select(select)
                .one_off()
                .rows(db)
                .await?
                .iter()
                .map(|row| Id(row[0].int()))
                .collect()
        }
    };
    if ids.len() > MAX_EDITS {
        let most = grouped(MAX_EDITS as u64);
        return Err(StoreError::bad_request(format!(
            "At most {most} records can be changed at once. Narrow the filter."
        )));
    }
    let ids = access::visible(actor, db, kind, &ids).await?;
    Ok(read::by_ids(db, college.shape(kind), &ids).await?.into_values().collect())
}
