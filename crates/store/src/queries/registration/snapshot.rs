//! Reading what the rules look at. A loader reads each student and section once, so whoever changes
//! them in it sees those changes from then on.

use std::collections::{BTreeSet, HashMap};

use diesel::{dsl::sql, prelude::*, sql_types::BigInt};
use diesel_async::RunQueryDsl;
use registrar_domain::{
    AcademicRecord, College, Course, Id, Kind, Record, Section, Student, Term,
    registration::{
        CourseTaken, Registrant, RegistrationSnapshot, Seating, SectionListing, WaitlistPosition,
    },
};

use crate::{
    Result,
    database::{Connection, clock, schema::waits},
    mapping::{Condition, chunk_size},
    queries::{academic_record, prerequisites, read},
};

pub struct SnapshotLoader {
    pub seating: Seating,
    pub college: &'static College,
}

impl SnapshotLoader {
    /// With every term, and no sections or students yet.
    pub async fn open(db: &mut Connection, college: &'static College) -> Result<Self> {
        let mut terms = read::bare_where(db, Kind::Terms, Condition::All(Vec::new())).await?;
        terms.iter_mut().for_each(|term| clock::zone_all(college, &mut term.values));
        let terms = Vec::from_iter(terms.iter().filter_map(Term::from_record));
        let snapshot =
            clock::moment(college, clock::now()).map(|now| RegistrationSnapshot::new(&terms, now));
        Ok(Self {
            seating: Seating::new(snapshot.unwrap_or_default().worded_for(college)),
            college,
        })
    }

    /// With the sections that they are in now, and `sections` too.
    pub async fn learn(
        &mut self,
        db: &mut Connection,
        students: &[Id],
        sections: &[Id],
    ) -> Result<()> {
        let Seating { snapshot, students: known, .. } = &mut self.seating;
        let unknown = students.iter().copied().filter(|id| !known.contains_key(id));
        let mut sections = sections.to_vec();
        for chunk in Vec::from_iter(BTreeSet::from_iter(unknown)).chunks(chunk_size()) {
            let students = read::bare_by_ids(db, Kind::Students, chunk).await?;
            let students = students.iter().filter_map(Student::from_record);
            known.extend(students.map(|student| (student.id, student.into())));
            let records = academic_record::of_students(db, chunk).await?;
            for enrollment in records.values().flat_map(AcademicRecord::enrollments) {
                sections
                    .extend(enrollment.section.filter(|_| snapshot.is_current(enrollment.term)));
                if let Some(student) = known.get_mut(&enrollment.student) {
                    student.taken.push(CourseTaken::new(enrollment, &self.college.grading.scale));
                }
            }
        }
        sections.retain(|id| snapshot.offer(*id).is_none());
        let sections = read::bare_by_ids(db, Kind::Sections, &sections).await?;
        listings(db, &sections).await?.into_iter().for_each(|listing| snapshot.put(listing));
        Ok(())
    }

    /// One student, with their places on waitlists.
    pub async fn take_out(
        &mut self,
        db: &mut Connection,
        student: Id,
        sections: &[Id],
    ) -> Result<Option<Registrant>> {
        let position = "(SELECT count(*) FROM waits ahead WHERE ahead.section_id = waits.section_id
            AND (ahead.since_order, ahead.id) <= (waits.since_order, waits.id))";
        let own = waits::table.filter(waits::student_id.eq(student.0)).order(waits::id);
        let own: Vec<(i64, i64)> =
            own.select((waits::section_id, sql::<BigInt>(position))).load(db).await?;
        let place = |(section, position): (i64, i64)| WaitlistPosition {
            section: Id(section),
            position: position.try_into().unwrap_or(0),
        };
        let places = Vec::from_iter(own.into_iter().map(place));
        let sections = Vec::from_iter(
            places.iter().map(|place| place.section).chain(sections.iter().copied()),
        );
        self.learn(db, &[student], &sections).await?;
        Ok(self.seating.students.remove(&student).map(|student| Registrant { places, ..student }))
    }
}

/// Bare sections give offers without instructors.
pub async fn listings(db: &mut Connection, sections: &[Record]) -> Result<Vec<SectionListing>> {
    let sections = Vec::from_iter(sections.iter().filter_map(Section::from_record));
    let ids = Vec::from_iter(sections.iter().map(|section| section.course));
    let courses = read::bare_by_ids(db, Kind::Courses, &ids).await?;
    let courses = Vec::from_iter(courses.iter().filter_map(Course::from_record));
    let needs = prerequisites::of_courses(db, &courses).await?;
    let courses: HashMap<Id, _> = courses.iter().map(|course| (course.id, course)).collect();
    let listing = |section: Section| {
        let course = courses.get(&section.course)?;
        Some(SectionListing::new(
            section,
            course,
            needs.get(&course.id).cloned().unwrap_or_default(),
        ))
    };
    Ok(sections.into_iter().filter_map(listing).collect())
}
