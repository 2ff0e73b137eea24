//! Holding the enrollments that a write has put into sections to the rules of registration.

use registrar_domain::{
    Id,
    registration::{Admission, Refused},
};

use crate::{
    Result, StoreError, edits::foresee, queries::registration::snapshot::SnapshotLoader,
    transaction::Transaction,
};

/// Checks what has entered a section since it was last called. Each refused enrollment comes with
/// why, and the write must then be rolled back.
pub async fn admit(tx: &mut Transaction) -> Result<Vec<(Id, Vec<Refused>)>> {
    let entered = std::mem::take(&mut tx.seat_changes.entered);
    if entered.is_empty() || tx.policy.admission == Admission::Unchecked {
        return Ok(Vec::new());
    }
    let mut loader = SnapshotLoader::open(&mut tx.db, tx.policy.college).await?;
    let students = Vec::from_iter(entered.values().map(|entered| entered.student));
    loader.learn(&mut tx.db, &students, &[]).await?;
    let mut refused = Vec::new();
    for entrant in loader.seating.line_up(entered) {
        let refusals = foresee::refusals(&mut tx.db, &tx.policy, &loader, &entrant).await?;
        if !refusals.is_empty() {
            refused.extend(entrant.enrollment.id.map(|id| (id, refusals)));
        }
        loader.seating.enter(entrant);
    }
    Ok(refused)
}

/// As [`admit`], for an entry point that has no rows to tell them by.
pub async fn refusals(tx: &mut Transaction) -> Result<Vec<Refused>> {
    Ok(admit(tx).await?.into_iter().flat_map(|(_, refusals)| refusals).take(20).collect())
}

/// Stops a write that breaks a rule. An entry point that can tell its user more has asked before.
pub async fn enforce(tx: &mut Transaction) -> Result<()> {
    let refusals = refusals(tx).await?;
    if refusals.is_empty() {
        return Ok(());
    }
    Err(StoreError::refused(format!("Nothing was written. {}", Refused::in_words(&refusals))))
}
