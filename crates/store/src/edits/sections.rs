//! Holding planned edits to the rules on a section and the records in it.

use std::collections::HashMap;

use registrar_domain::{Enrollment, Id, Kind, Reason, Section, registration};

use super::planned::{Plan, Planned};
use crate::{Result, database::Connection, queries::read};

/// Gives planned enrollments or waits their section's course and term, and refuses those that have others.
pub async fn fill_in(db: &mut Connection, plan: &mut Plan) -> Result<()> {
    let section_of = |planned: &Planned| planned.value(Enrollment::SECTION).id();
    let ids = Vec::from_iter(plan.iter().flatten().filter_map(section_of));
    let sections = read::bare_by_ids(db, Kind::Sections, &ids).await?;
    let sections: HashMap<Id, Section> =
        sections.iter().filter_map(Section::from_record).map(|one| (one.id, one)).collect();
    for entry in plan {
        if let Ok(planned) = entry
            && let Some(section) = section_of(planned).and_then(|id| sections.get(&id))
            && let Err(problems) = registration::follow_section(&mut planned.pending(), section)
        {
            *entry = Err(Reason::Invalid(problems));
        }
    }
    Ok(())
}

/// Refuses the changes to sections that would pull them from under their students.
pub fn keep_students(plan: &mut Plan, is_undo: bool) {
    for entry in plan {
        if let Ok(planned) = entry
            && let Some(section) = planned.stored.as_ref().and_then(Section::from_record)
            && let Err(problems) = registration::keep_students(&section, &planned.changes, is_undo)
        {
            *entry = Err(Reason::Invalid(problems));
        }
    }
}
