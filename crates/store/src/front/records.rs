//! Saving, deleting, undoing, merging and erasing records.

use registrar_domain::{
    Base, BatchId, Bulk, BulkOutcome, BulkPreview, Commit, Deleted, Deletion, Edit, Id, Kind,
    Outcome, OwnChange, Preview, Record, Selection, Undone, Values, WriteKey,
};

use super::Store;
use crate::{
    Counts, Result,
    jobs::import::{new_rows, paste},
    operations::{
        bulk, delete,
        erase::{self, Erased, person::Erasure},
        merge::{self, MergeRequest, Merged, Pair},
        restore, save,
        undelete::{self, Restored},
        undo,
    },
    queries::history::updates,
};

impl Store {
    /// Of the records that [`Self::updates`] gives, those that nobody but the actor has changed.
    pub async fn own_changes(&self, kind: Kind, known: &[Base]) -> Result<Vec<(Id, OwnChange)>> {
        updates::own_since(&self.0, kind, known).await
    }

    /// As [`Self::check_paste`], for a range that may run past the last of `records`. Gives the texts
    /// of the rows beyond too, by column.
    pub async fn check_spill(
        &self,
        kind: Kind,
        records: &[Record],
        columns: &[String],
        selected: (usize, usize),
        text: &str,
    ) -> Result<(Vec<Edit>, Vec<Values>)> {
        new_rows::check_spill(&self.0, kind, records, columns, selected, text).await
    }

    /// As [`Self::commit`], where the records to add are rows of `kind`.
    pub async fn commit_rows(&self, kind: Kind, commit: Commit) -> Result<Outcome> {
        new_rows::commit_rows(&self.0, kind, commit).await
    }

    /// The edits that pasting `text` asks for. `records` and `columns` run from the range's first
    /// cell to the grid's end; a single value fills the `selected` number of rows and columns.
    pub async fn check_paste(
        &self,
        kind: Kind,
        records: &[Record],
        columns: &[String],
        selected: (usize, usize),
        text: &str,
    ) -> Result<Vec<Edit>> {
        paste::check_paste(&self.0, kind, records, columns, selected, text).await
    }

    pub async fn preview_bulk(&self, bulk: &Bulk) -> Result<BulkPreview> {
        bulk::preview(&self.0, bulk).await
    }

    /// Writes only if the selected records are still those of the preview with this `fingerprint`.
    pub async fn apply_bulk(
        &self,
        bulk: Bulk,
        fingerprint: String,
        key: WriteKey,
    ) -> Result<BulkOutcome> {
        bulk::run(&self.0, bulk, fingerprint, key).await
    }

    pub async fn commit(&self, commit: Commit) -> Result<Outcome> {
        save::run(&self.0, commit).await
    }

    /// The records as they are now, and what deleting them would do. `None` if all are gone.
    pub async fn preview_delete(
        &self,
        kind: Kind,
        selection: &Selection,
    ) -> Result<Option<Preview>> {
        delete::preview(&self.0, kind, selection).await
    }

    pub async fn delete(&self, deletion: Deletion) -> Result<Deleted> {
        delete::run(&self.0, deletion).await
    }

    /// What erasing a person would reach.
    pub async fn preview_erasure(&self, kind: Kind, id: Id) -> Result<Erasure> {
        erase::preview(&self.0, kind, id).await
    }

    /// As [`Self::erase_with`] the deleted records that are plainly theirs. Lingering is an error.
    pub async fn erase(&self, kind: Kind, id: Id) -> Result<()> {
        erase::run_by_default(&self.0, kind, id).await
    }

    /// Erases a person, stored or deleted, and those `others` of their preview that are the same
    /// person: by default, those that plainly are. The log keeps only that someone was erased.
    pub async fn erase_with(
        &self,
        kind: Kind,
        id: Id,
        others: Option<Vec<(Kind, Id)>>,
    ) -> Result<Erased> {
        erase::run(&self.0, kind, id, others).await
    }

    pub async fn preview_merge(&self, kind: Kind, into: Id, from: Id) -> Result<Pair> {
        merge::preview(&self.0, kind, into, from).await
    }

    /// Whether a merge into this person gives them the other's accounts. If not, it disables those.
    pub async fn merge_moves_accounts(&self, kind: Kind, into: Id) -> Result<bool> {
        merge::moves_accounts(&self.0, kind, into).await
    }

    pub async fn merge(&self, request: MergeRequest) -> Result<Merged> {
        merge::run(&self.0, request).await
    }

    /// Restores all that `batch` deleted, or `only` one record with what went along with it.
    /// Someone who was merged away comes back by undoing the merge, if that can still be done.
    pub async fn restore_deleted(
        &self,
        batch: BatchId,
        only: Option<(Kind, Id)>,
    ) -> Result<Restored> {
        restore::run(&self.0, batch, only).await
    }

    /// What restoring one record that `batch` deleted would bring back beside it.
    pub async fn went_along(&self, batch: BatchId, kind: Kind, id: Id) -> Result<Counts> {
        undelete::went_along(&self.0, batch, kind, id).await
    }

    /// What writes are waiting for, if they are waiting long. Only the office is told whose work that is.
    pub fn hold_up(&self) -> Result<Option<String>> {
        self.0.hold_up()
    }

    /// Undoing a delete is restoring all that it deleted: see [`Self::restore_deleted`].
    pub async fn undo(&self, batch: BatchId) -> Result<Undone> {
        undo::run(&self.0, batch).await
    }
}
