//! Planning edits and writing them, chunk by chunk.

use registrar_domain::{Edit, Id, Kind, Reason, SavedRecord, Values};

use super::{
    plan::{ConflictMode, PlanningState, plan},
    rows,
};
use crate::{Result, StoreError, mapping::chunk_size, transaction::Transaction};

/// Writes the edits that pass, and says for each of the others why not.
pub async fn apply(
    tx: &mut Transaction,
    edits: Vec<Edit>,
    mode: ConflictMode,
) -> Result<Vec<Result<SavedRecord, Reason>>> {
    let mut results = Vec::with_capacity(edits.len());
    let mut edits = edits.into_iter().peekable();
    while let Some(kind) = edits.peek().map(|edit| edit.kind) {
        let chunk = std::iter::from_fn(|| edits.next_if(|edit| edit.kind == kind))
            .take(chunk_size())
            .collect();
        let mut passed = Vec::new();
        let plan =
            plan(&mut tx.db, &tx.policy, kind, chunk, mode, &mut PlanningState::default()).await?;
        let remarks = plan.into_iter().map(|entry| {
            let mut planned = entry?;
            let remark = (planned.merged, std::mem::take(&mut planned.replaced));
            passed.push(planned);
            Ok(remark)
        });
        let remarks: Vec<Result<_, Reason>> = remarks.collect();
        let mut written = rows::write_planned(tx, kind, passed).await?.into_iter();
        results.extend(remarks.into_iter().map(|remark| {
            let (merged, replaced) = remark?;
            Ok(SavedRecord { record: written.next().ok_or(Reason::Gone)?, merged, replaced })
        }));
    }
    Ok(results)
}

/// Adds records, and gives the id of each or the reason why it was left out.
pub async fn add_all(
    tx: &mut Transaction,
    kind: Kind,
    all: Vec<Values>,
) -> Result<Vec<Result<Id, Reason>>> {
    let edits = all.into_iter().map(|values| Edit::add(kind, values)).collect();
    let results = apply(tx, edits, ConflictMode::STRICT).await?;
    Ok(results.into_iter().map(|result| result.map(|saved| saved.record.id)).collect())
}

/// Nobody is there to be asked for a required field of the college's own, so that stays blank.
pub async fn apply_whole(tx: &mut Transaction, edits: Vec<Edit>) -> Result<()> {
    let mut results = apply(tx, edits, ConflictMode::Reversal).await?.into_iter();
    results
        .find_map(Result::err)
        .map_or(Ok(()), |reason| Err(StoreError::refused(reason.in_words())))
}
