//! The change log: history, activity and live updates.

use registrar_domain::{
    Base, BatchId, Change, History, Id, Kind, LatestRecord, Link, Params, Removal, Values, Version,
};

use super::Store;
use crate::{
    Result,
    queries::history::{
        self,
        batch::{self, BatchSummary},
        live::{self, ChangeFeed},
        merges, record, removals, undoable, updates,
    },
};

impl Store {
    pub async fn extent(&self, batch: BatchId) -> Result<BatchSummary> {
        batch::extent(&self.0, batch).await
    }

    /// Those of a page's batches that hold more than one change.
    pub async fn with_several_changes(&self, among: &[Change]) -> Result<Vec<BatchId>> {
        batch::with_several_changes(&self.0, among).await
    }

    /// Those of a page's batches that have nothing left to undo.
    pub async fn already_undone(&self, among: &[BatchId]) -> Result<Vec<BatchId>> {
        undoable::already_undone(&self.0, among).await
    }

    /// The record that a person who was merged away is now part of.
    pub async fn kept_in_place_of(&self, kind: Kind, id: Id) -> Result<Option<Link>> {
        merges::kept_in_place_of(&self.0, kind, id).await
    }

    /// Starts following the log, for as long as the runtime lives.
    pub async fn feed(&self) -> Result<ChangeFeed> {
        live::follow(&self.0).await
    }

    /// Those of the records that are no longer as in `known`. One that the actor may not see counts as gone.
    pub async fn updates(&self, kind: Kind, known: &[Base]) -> Result<Vec<LatestRecord>> {
        updates::since(&self.0, kind, known).await
    }

    /// All changes, narrowed by any of the parameters `who`, `kind`, `from` and `to`.
    pub async fn activity(&self, params: &Params) -> Result<History> {
        history::activity(&self.0, params).await
    }

    /// The names that the activity can be narrowed to. Students are too many, and not for all to see.
    pub async fn people(&self) -> Result<Vec<String>> {
        history::people(&self.0).await
    }

    /// The fields that have changed since `version`, with the values that they had then.
    pub async fn values_at(&self, kind: Kind, id: Id, version: Version) -> Result<Values> {
        history::values_at(&self.0, kind, id, version).await
    }

    /// `params` may hold `size`, `cursor`, and `related` for a student's enrollments and the records
    /// that were merged into a person. A deleted record still has its history.
    pub async fn history(&self, kind: Kind, id: Id, params: &Params) -> Result<History> {
        record::history(&self.0, kind, id, params).await
    }

    /// As [`Self::history`], without the total, which takes reading all of it.
    pub async fn uncounted_history(&self, kind: Kind, id: Id, params: &Params) -> Result<History> {
        record::uncounted_history(&self.0, kind, id, params).await
    }

    /// Newest first, from before the batch `before`; and the batch to go on from, if there are more.
    pub async fn removals(
        &self,
        before: Option<BatchId>,
    ) -> Result<(Vec<Removal>, Option<BatchId>)> {
        removals::page(&self.0, before).await
    }
}
