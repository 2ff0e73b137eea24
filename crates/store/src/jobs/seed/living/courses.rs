//! Adding the catalogue's courses, with their departments and instructors.

use fastrand::Rng;
use registrar_domain::{Course, Id, Kind, Link, Value, Values};

use super::{
    catalogue::{CATALOGUE, COURSES_IN_A_DEPARTMENT, place_of},
    entry::Entry,
};
use crate::{
    Result,
    edits::rows,
    jobs::seed::{
        add, assign_courses,
        generated::{BUILDINGS, add_departments, add_instructors},
        texts, yes_or_no,
    },
    queries::read,
    transaction::Transaction,
};

pub struct StoredCourse {
    pub id: Id,
    pub entry: &'static Entry,
    pub instructor: Id,
    pub room: String,
}

/// In the order of the catalogue.
pub async fn add_courses(tx: &mut Transaction, random: &mut Rng) -> Result<Vec<StoredCourse>> {
    // Each department has two instructors, who take its courses in turn.
    let instructors = add_instructors(tx, random, 24).await?;
    let heads = Vec::from_iter(instructors.iter().copied().step_by(2));
    let departments = add_departments(tx, random, &heads).await?;
    let rows = CATALOGUE
        .iter()
        .enumerate()
        .map(|(at, entry)| values(entry, departments[at / COURSES_IN_A_DEPARTMENT]));
    let ids = add(tx, Kind::Courses, rows.collect()).await?;

    let stored = |(at, (entry, id)): (usize, (&'static Entry, Id))| {
        let host = place_of(entry.host()).unwrap_or(at);
        let department = host / COURSES_IN_A_DEPARTMENT;
        let room = format!("{} {}", BUILDINGS[department % BUILDINGS.len()], 101 + department);
        StoredCourse { id, entry, instructor: instructors[department * 2 + host % 2], room }
    };
    let courses = Vec::from_iter(CATALOGUE.iter().zip(ids).enumerate().map(stored));
    let taught = instructors.iter().map(|instructor| {
        let own = courses.iter().filter(|course| course.instructor == *instructor);
        (*instructor, Value::set(own.map(|course| Link::to(course.id))))
    });
    assign_courses(tx, taught.collect()).await?;
    add_prerequisites(tx, &courses).await?;
    Ok(courses)
}

fn values(entry: &Entry, department: Id) -> Values {
    let mut values = texts([
        (Course::NUMBER, entry.number),
        (Course::TITLE, entry.title),
        (Course::DESCRIPTION, entry.description),
        (Course::CREDITS, &entry.credits.to_string()),
        (Course::MAX_CREDITS, &entry.max_credits.map(|most| most.to_string()).unwrap_or_default()),
        (Course::REPEATABLE, yes_or_no(entry.is_repeatable)),
        (Course::PREREQUISITE_NOTE, entry.prerequisite_note),
    ]);
    values.set(Course::DEPARTMENT, Value::link(department));
    values
}

/// They name other courses, so this is a second step.
async fn add_prerequisites(tx: &mut Transaction, courses: &[StoredCourse]) -> Result<()> {
    let ids = Vec::from_iter(courses.iter().map(|course| course.id));
    let mut stored = read::by_ids(&mut tx.db, Kind::Courses.into(), &ids).await?;
    for course in courses.iter().filter(|course| !course.entry.prerequisites.is_empty()) {
        if let Some(record) = stored.remove(&course.id) {
            let needs = texts([(Course::PREREQUISITES, course.entry.prerequisites)]);
            rows::update(tx, record, &needs).await?;
        }
    }
    Ok(())
}
