//! Checking the enrollments that enter a section, at every door.
//!
//! What counts is the state that a write leaves, so two students can swap their full sections in one
//! save. A door that shows a preview, or leaves single records out, also foresees that row by row.

use registrar_domain::{Id, registration::Refused};

use crate::{
    Fault, Result, context::admission::Admission, queries::registration::snapshot::SnapshotLoader,
    transaction::Transaction,
};

/// Checks what has entered a section since it was last called. Each refused enrollment comes with
/// why, and the write must then be rolled back.
pub async fn admit(tx: &mut Transaction) -> Result<Vec<(Id, Vec<Refused>)>> {
    let entered = std::mem::take(&mut tx.seat_changes.entered);
    if entered.is_empty() || matches!(tx.rules.admission, Admission::Unchecked) {
        return Ok(Vec::new());
    }
    let mut loader = SnapshotLoader::open(&mut tx.db, tx.rules.college).await?;
    loader
        .learn(&mut tx.db, &Vec::from_iter(entered.values().map(|(student, _)| *student)), &[])
        .await?;
    let left = entered.into_iter().filter_map(|(id, (student, takes_seat))| {
        Some((id, student, takes_seat, loader.leave(student, id)?))
    });
    let mut left = Vec::from_iter(left);
    // Those that had their seats first, and then term by term, for the prerequisites.
    left.sort_by_key(|(.., takes_seat, taken)| {
        (*takes_seat, taken.term.and_then(|term| Some(loader.desk.period(term)?.start)))
    });
    let mut refused = Vec::new();
    for (id, student, takes_seat, taken) in left {
        let refusals = loader.refusals(&mut tx.db, &tx.rules, student, &taken, takes_seat).await?;
        refused.extend((!refusals.is_empty()).then_some((id, refusals)));
        loader.enter(student, taken);
    }
    Ok(refused)
}

/// As [`admit`], for a door that has no rows to tell them by.
pub async fn refusals(tx: &mut Transaction) -> Result<Vec<Refused>> {
    Ok(admit(tx).await?.into_iter().flat_map(|(_, refusals)| refusals).take(20).collect())
}

/// Stops a write that breaks a rule. An entry point that can tell its user more has asked before.
pub async fn enforce(tx: &mut Transaction) -> Result<()> {
    let refusals = refusals(tx).await?;
    if refusals.is_empty() {
        return Ok(());
    }
    Err(Fault::refused(format!("Nothing was written. {}", Refused::in_words(&refusals))))
}
