//! Holding what a write has done with seats and waits to the rules of registration.

use std::{collections::BTreeMap, mem};

use registrar_domain::{
    Id, Kind,
    registration::{Admission, Entered, Rearranged, Refused, Wait},
};

use crate::{
    Result, StoreError,
    edits::{foresee, seats},
    queries::registration::{classmates, snapshot::SnapshotLoader},
    transaction::Transaction,
};

/// Each refused record, with why.
type Refusals = Vec<((Kind, Id), Vec<Refused>)>;

/// Checks what has changed since it was last called, and notes the overrides in the history. If anything
/// is refused, the write must be rolled back.
pub async fn admit(tx: &mut Transaction) -> Result<Refusals> {
    let changes = &mut tx.seat_changes;
    let (entered, queued, rearranged) = (
        mem::take(&mut changes.entered),
        mem::take(&mut changes.queued),
        mem::take(&mut changes.rearranged),
    );
    if tx.policy.admission == Admission::Unchecked
        || entered.is_empty() && queued.is_empty() && rearranged.is_empty()
    {
        return Ok(Vec::new());
    }
    let mut loader = SnapshotLoader::open(&mut tx.db, tx.policy.college).await?;
    let mut refused = admit_enrollments(tx, &mut loader, entered).await?;
    refused.extend(admit_waits(tx, &mut loader, queued).await?);
    refused.extend(admit_sections(tx, &mut loader, rearranged).await?);
    refused.retain(|(_, refusals)| !refusals.is_empty());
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

async fn admit_enrollments(
    tx: &mut Transaction,
    loader: &mut SnapshotLoader,
    entered: BTreeMap<Id, Entered>,
) -> Result<Refusals> {
    let students = Vec::from_iter(entered.values().map(|entered| entered.student));
    let sections = Vec::from_iter(entered.values().flat_map(|entered| entered.sections.clone()));
    loader.learn(&mut tx.db, &students, &sections).await?;
    let mut refused = Vec::new();
    for entrant in loader.seating.line_up(entered) {
        loader.seating.call(&entrant);
        let mut refusals = foresee::refusals(&mut tx.db, &tx.policy, loader, &entrant).await?;
        let mut overridden = tx.policy.admission.sift(&mut refusals);
        loader.seating.enter(&entrant);
        overridden.extend(loader.seating.waived(entrant.student, &entrant.enrollment));
        if let Some(id) = entrant.enrollment.id {
            seats::note_overrides(tx, Kind::Enrollments, id, &overridden).await?;
            refused.push(((Kind::Enrollments, id), refusals));
        }
    }
    Ok(refused)
}

async fn admit_waits(
    tx: &mut Transaction,
    loader: &mut SnapshotLoader,
    queued: BTreeMap<Id, (Id, Wait)>,
) -> Result<Refusals> {
    foresee::learn_for_waits(&mut tx.db, loader, Vec::from_iter(queued.values())).await?;
    queued.iter().for_each(|(id, (student, _))| loader.seating.unqueue(*student, *id));
    let mut refused = Vec::new();
    for (id, (student, wait)) in queued {
        let mut refusals = foresee::refusals_of_wait(&tx.policy, loader, student, &wait);
        let overridden = tx.policy.admission.sift(&mut refusals);
        seats::note_overrides(tx, Kind::Waits, id, &overridden).await?;
        loader.seating.queue(student, wait);
        refused.push(((Kind::Waits, id), refusals));
    }
    Ok(refused)
}

/// A change to a section leaves nobody with half of a combination, and no cross-listed group overfull.
async fn admit_sections(
    tx: &mut Transaction,
    loader: &mut SnapshotLoader,
    rearranged: Rearranged,
) -> Result<Refusals> {
    let sections = Vec::from_iter(rearranged.keys().copied());
    let students = classmates::of(&mut tx.db, &sections).await?;
    if students.is_empty() {
        return Ok(Vec::new());
    }
    loader.learn(&mut tx.db, &students, &sections).await?;
    let newcomers = match &tx.policy.past {
        Some(past) => Some(past.newcomers(&mut tx.db, loader).await?),
        None => None,
    };
    let mut by_section: BTreeMap<Id, Vec<Refused>> = BTreeMap::new();
    for refusal in loader.seating.refusals_of_rearranging(&rearranged, newcomers.as_ref()) {
        by_section.entry(refusal.section).or_default().push(refusal);
    }
    let mut refused = Vec::new();
    for (section, mut refusals) in by_section {
        let overridden = tx.policy.admission.sift(&mut refusals);
        seats::note_overrides(tx, Kind::Sections, section, &overridden).await?;
        refused.push(((Kind::Sections, section), refusals));
    }
    Ok(refused)
}
