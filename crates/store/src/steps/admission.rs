//! Holding what a write has done with seats and waits to the rules of registration.

use std::{collections::BTreeMap, mem};

use registrar_domain::{
    Id, Kind,
    registration::{Admission, Entered, Pairing, Refused, Wait},
};

use crate::{
    Result, StoreError,
    edits::{foresee, seats},
    mapping::{Statement, chunk_size},
    queries::registration::{relatives, snapshot::SnapshotLoader},
    transaction::Transaction,
};

/// Each refused record, with why.
type Refusals = Vec<((Kind, Id), Vec<Refused>)>;

/// The students who are in any section of the same course and term as these.
const CLASSMATES: &str = "SELECT DISTINCT student_id FROM sections AS own \
    JOIN sections AS sibling ON sibling.course_id = own.course_id AND sibling.term_id = own.term_id \
    JOIN enrollments ON enrollments.section_id = sibling.id WHERE own.id IN ({})";

/// Checks what has changed since it was last called, and notes the overrides in the history. If anything
/// is refused, the write must be rolled back.
pub async fn admit(tx: &mut Transaction) -> Result<Refusals> {
    let changes = &mut tx.seat_changes;
    let (entered, queued, paired) = (
        mem::take(&mut changes.entered),
        mem::take(&mut changes.queued),
        mem::take(&mut changes.paired),
    );
    if tx.policy.admission == Admission::Unchecked
        || entered.is_empty() && queued.is_empty() && paired.is_empty()
    {
        return Ok(Vec::new());
    }
    let mut loader = SnapshotLoader::open(&mut tx.db, tx.policy.college).await?;
    let mut refused = admit_enrollments(tx, &mut loader, entered).await?;
    refused.extend(admit_waits(tx, &mut loader, queued).await?);
    refused.extend(admit_pairings(tx, &mut loader, paired).await?);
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

/// A change of a section's component, or of what it goes with, leaves nobody with half of a combination.
async fn admit_pairings(
    tx: &mut Transaction,
    loader: &mut SnapshotLoader,
    paired: BTreeMap<Id, Pairing>,
) -> Result<Refusals> {
    let (sections, mut students) = (Vec::from_iter(paired.keys().copied()), Vec::new());
    for chunk in sections.chunks(chunk_size()) {
        let rows = Statement::spliced(CLASSMATES, [relatives::ids(chunk)]).rows(&mut tx.db).await?;
        students.extend(rows.iter().flatten().map(|cell| Id(cell.int())));
    }
    if students.is_empty() {
        return Ok(Vec::new());
    }
    loader.learn(&mut tx.db, &students, &sections).await?;
    let mut refused = Vec::new();
    for refusal in loader.seating.refusals_of_pairings(&paired) {
        let (section, mut refusals) = (refusal.section, vec![refusal]);
        let overridden = tx.policy.admission.sift(&mut refusals);
        seats::note_overrides(tx, Kind::Sections, section, &overridden).await?;
        refused.push(((Kind::Sections, section), refusals));
    }
    Ok(refused)
}
