//! What follows every write, whatever it was for, so that no entry point can forget it.

pub mod admission;
pub mod gpas;
pub mod prerequisite_links;
pub mod waitlist;

use crate::{Result, mapping::tallies, queries::list::trigrams, transaction::Transaction};

/// The steps, in their order. If one fails, the whole write is rolled back.
pub async fn take_all(tx: &mut Transaction) -> Result<()> {
    // Prerequisites are linked to their courses, and follow those that were renumbered or deleted.
    prerequisite_links::follow_courses(tx).await?;
    // The enrollments that entered a section are checked against the rules of registration.
    admission::enforce(tx).await?;
    // Whoever is now in a section stops waiting for it, and free seats go to those who still wait.
    waitlist::end_met_waits(tx).await?;
    waitlist::give_free_seats(tx).await?;
    // The history is written. Open pages learn of the write from it.
    tx.batch.flush(&mut tx.db).await?;
    // What is derived from records is brought up to date: GPAs, counts and the search index.
    gpas::renew(tx).await?;
    if tx.updates >= tallies::updates_in_place() {
        tallies::gather(&mut tx.db).await?;
    }
    trigrams::keep_up(&mut tx.db).await
}
