//! What a write does to the waitlists, before it is made and afterwards.

use registrar_domain::{BatchId, schedule::WaitlistMoves};

use super::Store;
use crate::{Result, operations::rehearsal, queries::history::waitlist_moves};

impl Store {
    /// The seats that the waitlists gave because of a write, as far as the actor may see them.
    pub async fn waitlist_moves(&self, batch: BatchId) -> Result<WaitlistMoves> {
        waitlist_moves::caused_by(&self.0, batch).await
    }

    /// Calls `write` with a handle whose write is rolled back. Returns how that write would end, and the
    /// seats that the waitlists would then give. It is for editors.
    pub async fn rehearse<T, F>(&self, write: impl FnOnce(Self) -> F) -> Result<(T, WaitlistMoves)>
    where
        F: Future<Output = Result<T>>,
    {
        rehearsal::run(&self.0, |cx| write(Self(cx))).await
    }

    /// As [`Self::rehearse`], for a preview that needs only the seats. It is cheap while nobody waits.
    pub async fn foresee_waitlist_moves<T, F>(&self, write: impl FnOnce(Self) -> F) -> WaitlistMoves
    where
        F: Future<Output = Result<T>>,
    {
        rehearsal::waitlist_moves(&self.0, |cx| write(Self(cx))).await
    }
}
