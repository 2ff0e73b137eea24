//! Asking the rules of registration about enrollments and waits, and about planned ones for a preview.

use registrar_domain::{
    Id, Kind, Reason,
    registration::{Admission, EnrollmentEdit, Entrant, Refused, Rule, Wait},
};

use super::planned::Plan;
use crate::{
    Result, database::Connection, queries::registration::snapshot::SnapshotLoader,
    transaction::policy::WritePolicy,
};

/// What stands against an enrollment, less what an undo excuses.
pub async fn refusals(
    db: &mut Connection,
    policy: &WritePolicy,
    loader: &SnapshotLoader,
    entrant: &Entrant,
) -> Result<Vec<Refused>> {
    let mut refusals = loader.seating.refusals(entrant);
    if let Some(past) = policy.past.as_ref().filter(|_| !refusals.is_empty()) {
        past.excuse(db, loader, entrant, &mut refusals).await?;
    }
    // An instructor who takes a W away is not told of the student's other courses.
    if !policy.actor.role()?.sees_whole_students() {
        for refused in refusals.iter_mut().filter(|refused| refused.rule != Rule::Full) {
            refused.rule = Rule::Graded;
            refused.detail = "Only the office can take this W away.".into();
        }
        refusals.dedup();
    }
    Ok(refusals)
}

/// What stands against a wait. One that an undo brings back was had before, so only a cancellation does.
pub fn refusals_of_wait(
    policy: &WritePolicy,
    loader: &SnapshotLoader,
    student: Id,
    wait: &Wait,
) -> Vec<Refused> {
    let mut refusals = loader.seating.refusals_of_wait(student, wait);
    refusals.retain(|refused| policy.past.is_none() || refused.rule == Rule::Cancelled);
    refusals
}

/// Each wait comes with its student.
pub async fn learn_for_waits(
    db: &mut Connection,
    loader: &mut SnapshotLoader,
    waits: Vec<&(Id, Wait)>,
) -> Result<()> {
    let students = Vec::from_iter(waits.iter().map(|(student, _)| *student));
    let sections = Vec::from_iter(waits.iter().flat_map(|(_, wait)| wait.sections()));
    loader.learn_with_waits(db, &students, &sections).await
}

/// Refuses the planned enrollments or waits that the rules would. `loader` carries a chunk's on to the next.
pub async fn refuse_breaches(
    db: &mut Connection,
    policy: &WritePolicy,
    kind: Kind,
    plan: &mut Plan,
    loader: &mut Option<SnapshotLoader>,
) -> Result<()> {
    match kind {
        _ if policy.admission == Admission::Unchecked => Ok(()),
        Kind::Enrollments => refuse_enrollments(db, policy, plan, loader).await,
        Kind::Waits => refuse_waits(db, policy, plan, loader).await,
        _ => Ok(()),
    }
}

async fn refuse_enrollments(
    db: &mut Connection,
    policy: &WritePolicy,
    plan: &mut Plan,
    loader: &mut Option<SnapshotLoader>,
) -> Result<()> {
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
    loader.seating.expect(edits.iter().map(|(_, edit)| &edit.after));
    let mut hopeful = Vec::new();
    for (at, edit) in edits {
        loader.seating.take_out(&edit);
        match try_to_enter(db, policy, loader, &edit).await? {
            Some(reason) => plan[at] = Err(reason),
            None if loader.seating.may_rest_on_others(&edit.after) => hopeful.push((at, edit)),
            None => {}
        }
    }
    // A concurrent course that was expected may have been refused. Then so is what needs it.
    loader.seating.expect([].into_iter());
    while let Some(first) = hopeful.iter().position(|(_, one)| loader.seating.lacks(&one.after)) {
        let (at, edit) = hopeful.remove(first);
        loader.seating.call(&edit.after);
        if let Some(reason) = try_to_enter(db, policy, loader, &edit).await? {
            plan[at] = Err(reason);
        }
    }
    Ok(())
}

/// Leaves the student with the enrollment as the edit makes it, or else as it was, and then says why.
async fn try_to_enter(
    db: &mut Connection,
    policy: &WritePolicy,
    loader: &mut SnapshotLoader,
    edit: &EnrollmentEdit,
) -> Result<Option<Reason>> {
    let mut against =
        if edit.enters { refusals(db, policy, loader, &edit.after).await? } else { Vec::new() };
    policy.admission.sift(&mut against);
    if against.is_empty() {
        loader.seating.enter(&edit.after);
        return Ok(None);
    }
    loader.seating.put_back(edit);
    Ok(Some(Reason::Refused(against)))
}

async fn refuse_waits(
    db: &mut Connection,
    policy: &WritePolicy,
    plan: &mut Plan,
    loader: &mut Option<SnapshotLoader>,
) -> Result<()> {
    let waits = Vec::from_iter(
        plan.iter_mut()
            .enumerate()
            .filter_map(|(at, entry)| Some((at, Wait::of_edit(&entry.as_mut().ok()?.pending())?))),
    );
    let loader = match loader {
        Some(loader) => loader,
        None if waits.is_empty() => return Ok(()),
        None => loader.insert(SnapshotLoader::open(db, policy.college).await?),
    };
    learn_for_waits(db, loader, waits.iter().map(|(_, wait)| wait).collect()).await?;
    for (at, (student, wait)) in waits {
        let mut against = refusals_of_wait(policy, loader, student, &wait);
        policy.admission.sift(&mut against);
        if !against.is_empty() {
            plan[at] = Err(Reason::Refused(against));
        } else if wait.id.is_none() {
            loader.seating.queue(student, wait);
        }
    }
    Ok(())
}
