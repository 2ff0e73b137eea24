//! Asking the rules of registration about enrollments, and about planned ones for a preview.

use registrar_domain::{
    Reason,
    registration::{Admission, EnrollmentEdit, Entrant, Refused},
};

use super::planned::Plan;
use crate::{
    Result, database::Connection, queries::registration::snapshot::SnapshotLoader,
    transaction::policy::WritePolicy,
};

/// What stands against an enrollment, less what an override or an undo excuses.
pub async fn refusals(
    db: &mut Connection,
    policy: &WritePolicy,
    loader: &SnapshotLoader,
    entrant: &Entrant,
) -> Result<Vec<Refused>> {
    let mut refusals = loader.seating.refusals(entrant, &policy.admission);
    if let Some(past) = policy.past.as_ref().filter(|_| !refusals.is_empty()) {
        past.excuse(db, loader, entrant, &mut refusals).await?;
    }
    Ok(refusals)
}

/// Refuses the planned enrollments that the rules would. `loader` carries a chunk's on to the next.
pub async fn refuse_breaches(
    db: &mut Connection,
    policy: &WritePolicy,
    plan: &mut Plan,
    loader: &mut Option<SnapshotLoader>,
) -> Result<()> {
    if policy.admission == Admission::Unchecked {
        return Ok(());
    }
    let scale = &policy.college.grading.scale;
    let mut edits = Vec::from_iter(plan.iter_mut().enumerate().filter_map(|(at, entry)| {
        Some((at, EnrollmentEdit::new(&entry.as_mut().ok()?.pending(), scale)?))
    }));
    let loader = match loader {
        Some(loader) => loader,
        None if !edits.iter().any(|(_, edit)| edit.involves_section()) => return Ok(()),
        None => loader.insert(SnapshotLoader::open(db, policy.college).await?),
    };
    let (students, sections) = loader.seating.needed_for(edits.iter().map(|(_, edit)| edit));
    loader.learn(db, &students, &sections).await?;

    edits.sort_by_key(|(_, edit)| loader.seating.turn(edit));
    for (at, edit) in edits {
        let before = loader.seating.take_out(&edit);
        let refusals =
            if edit.enters { refusals(db, policy, loader, &edit.after).await? } else { Vec::new() };
        if refusals.is_empty() {
            loader.seating.enter(edit.after);
        } else {
            before.into_iter().for_each(|before| loader.seating.enter(before));
            plan[at] = Err(Reason::Refused(refusals));
        }
    }
    Ok(())
}
