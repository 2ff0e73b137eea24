//! Dating planned enrollments and withdrawals.

use registrar_domain::{Date, Enrollment, Id, Kind, Term, enrollment_dates};

use super::planned::Planned;
use crate::{
    Result, database::clock, mapping::log::Action, queries::read, transaction::Transaction,
};

/// These write what happened at some other time.
const OF_THE_PAST: [Action; 4] = [Action::IMPORT, Action::SEED, Action::UNDO, Action::MERGE];

/// Makes the days that are due today's, except in terms that have ended.
pub async fn fill_in(tx: &mut Transaction, planned: &mut [Planned]) -> Result<()> {
    let today = Date::from_naive(clock::today(tx.policy.college));
    let Some(today) = today.filter(|_| !OF_THE_PAST.into_iter().any(|one| tx.batch.is(one))) else {
        return Ok(());
    };
    let mut edits = Vec::from_iter(planned.iter_mut().map(Planned::pending));
    edits.retain(|edit| !enrollment_dates::days_due(edit).is_empty());
    let terms = Vec::from_iter(edits.iter().filter_map(|edit| edit.value(Enrollment::TERM).id()));
    let terms = read::bare_by_ids(&mut tx.db, Kind::Terms, &terms).await?;
    let ended = terms.iter().filter_map(Term::from_record).filter(|term| term.has_ended(today));
    let ended: Vec<Id> = ended.map(|term| term.id).collect();
    for edit in &mut edits {
        if edit.value(Enrollment::TERM).id().is_none_or(|term| !ended.contains(&term)) {
            enrollment_dates::fill_in_days(edit, today);
        }
    }
    Ok(())
}
