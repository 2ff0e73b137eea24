//! Holding planned edits to the rules on a section and the records in it.

use std::collections::HashMap;

use registrar_domain::{
    Enrollment, Id, Kind, Problems, Reason, SECTION_GIVES, Section, registration, section_links,
};

use super::planned::{Plan, Planned};
use crate::{
    Result,
    database::Connection,
    mapping::{Select, Slot, related, table},
    queries::read,
};

/// Gives planned enrollments, waits or permits their section's course and term, and refuses those that have others.
pub async fn fill_in(db: &mut Connection, plan: &mut Plan) -> Result<()> {
    let section_of = |planned: &Planned| planned.value(Enrollment::SECTION).id();
    let sections = named_in(db, plan, &[Enrollment::SECTION, Enrollment::LINKED_SECTIONS]).await?;
    for entry in plan {
        if let Ok(planned) = entry
            && let Some(section) = section_of(planned).and_then(|id| sections.get(&id))
            && let Err(problems) = registration::follow_section(&mut planned.pending(), section)
        {
            *entry = Err(Reason::Invalid(problems));
        }
        if let Ok(planned) = entry
            && let linked = members(&sections, planned, Enrollment::LINKED_SECTIONS)
            && let Err(problems) = section_links::check_linked(&mut planned.pending(), &linked)
        {
            *entry = Err(Reason::Invalid(problems));
        }
    }
    Ok(())
}

/// Refuses the planned sections that would leave a link between two courses or terms: from one of them
/// to those that it goes with, or from any record to it.
pub async fn keep_links(db: &mut Connection, plan: &mut Plan, are_old: bool) -> Result<()> {
    let sections = named_in(db, plan, &[Section::GOES_WITH]).await?;
    for entry in plan {
        let Ok(planned) = entry else { continue };
        let mains = members(&sections, planned, Section::GOES_WITH);
        let checked = section_links::check_goes_with(&mut planned.pending(), &mains, are_old);
        let moved = SECTION_GIVES.into_iter().find(|key| planned.changes.has(key));
        if let Err(problems) = checked {
            *entry = Err(Reason::Invalid(problems));
        } else if let Some((key, stored)) = moved.zip(planned.stored.as_ref())
            && let Some(kind) = linked_from(db, stored.id).await?
        {
            let why = format!("A section cannot change its {key} while {kind} link to it.");
            *entry = Err(Reason::Invalid(Problems::from([(key, why)])));
        }
    }
    Ok(())
}

/// The first kind that has a record which links to `section`.
async fn linked_from(db: &mut Connection, section: Id) -> Result<Option<Kind>> {
    for (kind, field) in Kind::Sections.referrers() {
        let linking = Select::of([Slot::Id], [related::linking_to(kind, field, &[section])]);
        if table(kind).select(linking).count_up_to(db, 1).await? > 0 {
            return Ok(Some(kind));
        }
    }
    Ok(None)
}

/// The sections that planned records link to in the fields `keys`.
async fn named_in(db: &mut Connection, plan: &Plan, keys: &[&str]) -> Result<HashMap<Id, Section>> {
    let mut ids = Vec::new();
    for planned in plan.iter().flatten() {
        ids.extend(keys.iter().flat_map(|key| planned.value(key).ids()));
    }
    let sections = read::bare_by_ids(db, Kind::Sections, &ids).await?;
    Ok(sections.iter().filter_map(Section::from_record).map(|one| (one.id, one)).collect())
}

fn members<'a>(all: &'a HashMap<Id, Section>, planned: &Planned, key: &str) -> Vec<&'a Section> {
    planned.value(key).ids().iter().filter_map(|id| all.get(id)).collect()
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
