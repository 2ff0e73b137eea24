//! Restoring from "Recently deleted". Someone who was merged away comes back by undoing the merge.

use futures::FutureExt;
use registrar_domain::{BatchId, Id, Kind, Role, Undone};

use super::{
    undelete::{self, Restored},
    undo,
    write::run_again_if_overtaken,
};
use crate::{
    Result,
    context::Context,
    mapping::log::Action,
    queries::history::{
        batch::{self, ReverseBatchReader},
        merges,
    },
    transaction::End,
};

pub async fn run(cx: &Context, batch: BatchId, only: Option<(Kind, Id)>) -> Result<Restored> {
    cx.actor.must(Role::edits)?;
    let mut obstacles = Vec::new();
    if only.is_none_or(|(kind, _)| kind.is_person())
        && merges::merge_done_by(&mut *cx.borrow().await?, batch).await?.is_some()
    {
        let counts = batch::extent(cx, batch).await?.deleted;
        match undo::run(cx, batch).await? {
            Undone::Done { batch, mut remarks } => {
                remarks.extend(batch.map(|_| "The merge is undone.".into()));
                return Ok(Restored { batch, counts, remarks, ..Restored::default() });
            }
            Undone::Blocked(why) => obstacles = why,
        }
    }
    let mut restored = run_again_if_overtaken(cx, Action::UNDO, move |tx| {
        async move {
            let changes = ReverseBatchReader::through(&mut tx.db, tx.policy.college, batch).await?;
            undelete::attempt(tx, changes, only).await.map(End::Commit)
        }
        .boxed()
    })
    .await?;
    if let Some(why) = obstacles.first().filter(|_| restored.batch.is_some()) {
        let left = "What the merge moved stays with the other record, as it cannot be undone.";
        restored.remarks.insert(0, format!("{left} {why}"));
    }
    Ok(restored)
}
