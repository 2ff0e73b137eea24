//! The grades that are missing in every term that has begun, and who owes them.

use std::collections::{BTreeMap, HashMap};

use registrar_domain::{Enrollment, Id, Kind, Link, MissingGrades, Section, Term, UngradedRoster};

use super::{head_counts, size, terms};
use crate::{
    Result,
    context::Context,
    database::Connection,
    fold,
    mapping::{Cell, Condition, Select, Slot, Statement, related, table},
    queries::{access, read},
};

/// Of one term, so that the day after a large college's term does not list its whole schedule.
const ROSTERS_SHOWN: usize = 200;

/// The latest term comes first, and the enrollments that have none come last.
pub async fn missing_grades(cx: &Context) -> Result<Vec<MissingGrades>> {
    cx.actor.must(|role| role.sees_others(Kind::Enrollments))?;
    let (db, today) = (&mut *cx.borrow().await?, terms::today(cx)?);
    let mut begun = terms::typed(db).await?;
    begun.retain(|term| term.has_begun(today));
    begun.sort_by_key(|term| (term.end_date, term.id));
    let by_term = |counts: &BTreeMap<Option<Id>, u64>| {
        let missing = |term: Option<&Term>| {
            let count = *counts.get(&term.map(|term| term.id))?;
            Some(MissingGrades::new(term, count, today, cx.shared.settings.grading_days))
        };
        Vec::from_iter(begun.iter().rev().map(Some).chain([None]).filter_map(missing))
    };

    let (mut all, rosters) = match cx.actor.confined_to() {
        Some(instructor) => {
            let theirs = Vec::from_iter(access::scope(&cx.actor, Kind::Enrollments)?);
            let mut rosters = ungraded_rosters(db, Condition::All(theirs)).await?;
            rosters.retain(|roster| roster.is_owed_by(instructor));
            let mut counts = BTreeMap::new();
            for roster in &rosters {
                *counts.entry(roster.term).or_default() += roster.missing;
            }
            (by_term(&counts), rosters)
        }
        // A running term lacks nearly all of its grades, so the office is only told their number.
        None => {
            let all = by_term(&head_counts::ungraded_by_term(db).await?);
            let ended = all.iter().filter(|missing| missing.are_owed());
            let ended = Vec::from_iter(ended.filter_map(MissingGrades::term_id));
            if ended.is_empty() {
                return Ok(all);
            }
            (
                all,
                ungraded_rosters(db, Condition::ids(Slot::Value(Enrollment::TERM), &ended)).await?,
            )
        }
    };
    for missing in &mut all {
        let own = rosters.iter().filter(|roster| roster.term == missing.term_id());
        missing.rosters = own.take(ROSTERS_SHOWN).cloned().collect();
    }
    Ok(all)
}

/// In the order of their instructors' names, and then of their own.
async fn ungraded_rosters(db: &mut Connection, among: Condition) -> Result<Vec<UngradedRoster>> {
    let [course, term, section] =
        [Enrollment::COURSE, Enrollment::TERM, Enrollment::SECTION].map(Slot::Value);
    let is_ungraded = Condition::IsNull(Slot::Value(Enrollment::GRADE));
    let select = Select::of([course, term, section, Slot::COUNT], [among, is_ungraded]);
    let select = table(Kind::Enrollments).select(select);
    let rows = Statement::spliced("{} GROUP BY 1, 2, 3", [select]).rows(db).await?;

    let id = |cell: &Cell| (*cell != Cell::Null).then(|| Id(cell.int()));
    let ids_in = |column: usize| Vec::from_iter(rows.iter().filter_map(|row| id(&row[column])));
    let courses = links(db, Kind::Courses, &ids_in(0)).await?;
    let sections = read::by_ids(db, Kind::Sections.into(), &ids_in(2)).await?;
    let assigned = assigned_instructors(db).await?;
    let roster = |row: &Vec<Cell>| {
        let course = courses.get(&id(&row[0])?)?;
        let section = id(&row[2]).and_then(|id| Section::from_record(sections.get(&id)?));
        let assigned = assigned.get(&course.id).map_or(&[][..], Vec::as_slice);
        let (term, missing) = (id(&row[1]), size(row[3].int()));
        Some(UngradedRoster::new(course.clone(), term, section.as_ref(), assigned, missing))
    };
    let mut rosters = Vec::from_iter(rows.iter().filter_map(roster));
    rosters.sort_by_cached_key(|roster| {
        let by_name = |link: &Link| (fold(&link.name.to_string()), link.id);
        (Vec::from_iter(roster.instructors.iter().map(by_name)), fold(&roster.name()))
    });
    Ok(rosters)
}

/// By course.
async fn assigned_instructors(db: &mut Connection) -> Result<HashMap<Id, Vec<Link>>> {
    let assignments = related::course_assignments(db).await?;
    let ids = Vec::from_iter(assignments.iter().map(|(_, instructor)| *instructor));
    let instructors = links(db, Kind::Instructors, &ids).await?;
    let mut by_course: HashMap<Id, Vec<Link>> = HashMap::new();
    for (course, instructor) in assignments {
        by_course.entry(course).or_default().extend(instructors.get(&instructor).cloned());
    }
    Ok(by_course)
}

async fn links(db: &mut Connection, kind: Kind, ids: &[Id]) -> Result<HashMap<Id, Link>> {
    let records = read::bare_by_ids(db, kind, ids).await?;
    Ok(records.iter().map(|record| (record.id, record.link())).collect())
}
