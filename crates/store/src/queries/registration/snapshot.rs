//! Reading what the rules look at. A loader reads each student and section once, so whoever changes
//! them in it sees those changes from then on.

use std::collections::{BTreeSet, HashMap, HashSet};

use registrar_domain::{
    College, Course, Enrollment, Id, Kind, Permit, Record, Section, Student, Term, WaitlistEntry,
    registration::{CourseTaken, Registrant, RegistrationSnapshot, Seating, SectionListing},
};

use super::relatives;
use crate::{
    Result,
    database::{Connection, clock},
    mapping::{Condition, Slot, chunk_size, related},
    queries::{academic_record, prerequisites, read},
};

pub struct SnapshotLoader {
    pub seating: Seating,
    pub college: &'static College,
    /// The sections whose relatives have been read.
    have_relatives: HashSet<Id>,
    /// The students whose waits have been read.
    have_waits: HashSet<Id>,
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
            seating: Seating::new(snapshot.unwrap_or_default().for_college(college)),
            college,
            have_relatives: HashSet::new(),
            have_waits: HashSet::new(),
        })
    }

    /// With the sections that they are in now. `sections` come with their relatives, so they can be entered.
    pub async fn learn(
        &mut self,
        db: &mut Connection,
        students: &[Id],
        sections: &[Id],
    ) -> Result<()> {
        let held = self.learn_students(db, students).await?;
        self.learn_sections(db, held, sections).await
    }

    /// As [`Self::learn`], with their waits and the sections of those.
    pub async fn learn_with_waits(
        &mut self,
        db: &mut Connection,
        students: &[Id],
        sections: &[Id],
    ) -> Result<()> {
        let mut own = self.learn_students(db, students).await?;
        let unread = students.iter().copied().filter(|student| self.have_waits.insert(*student));
        for chunk in Vec::from_iter(unread).chunks(chunk_size()) {
            let theirs = Condition::ids(Slot::Value(WaitlistEntry::STUDENT), chunk);
            for entry in waits_where(db, theirs).await? {
                own.extend([entry.section].iter().chain(&entry.linked_sections));
                self.seating.queue(entry.student, (&entry).into());
            }
        }
        self.learn_sections(db, own, sections).await
    }

    /// One student, with their waits. The terms' windows are theirs from then on.
    pub async fn take_out(
        &mut self,
        db: &mut Connection,
        student: Id,
        sections: &[Id],
    ) -> Result<Option<Registrant>> {
        self.learn_with_waits(db, &[student], sections).await?;
        let student = self.seating.students.remove(&student);
        Ok(student.inspect(|student| self.seating.snapshot.open_early_for(student)))
    }

    /// Returns their sections in the terms that have not ended.
    async fn learn_students(&mut self, db: &mut Connection, students: &[Id]) -> Result<Vec<Id>> {
        let Seating { snapshot, students: known, .. } = &mut self.seating;
        let unknown = BTreeSet::from_iter(students.iter().filter(|id| !known.contains_key(id)));
        let (grading, mut held) = (&self.college.grading, Vec::new());
        for chunk in Vec::from_iter(unknown.into_iter().copied()).chunks(chunk_size()) {
            let students = read::bare_by_ids(db, Kind::Students, chunk).await?;
            let students = students.iter().filter_map(Student::from_record);
            known.extend(students.map(|student| (student.id, student.into())));

            let records = academic_record::of_students(db, chunk).await?;
            let is_current =
                |one: &&Enrollment| one.section.is_some() && snapshot.is_current(one.term);
            let current =
                records.values().flat_map(|record| record.enrollments().filter(is_current));
            let current = Vec::from_iter(current.map(|one| one.id));
            let mut linked = relatives::linked_sections(db, &current).await?;
            for (id, record) in &records {
                let Some(student) = known.get_mut(id) else { continue };
                // The stored figure is only renewed when a write ends.
                student.credits_earned = record.transcript(grading).cumulative.earned;
                for enrollment in record.enrollments() {
                    let mut taken = CourseTaken::new(enrollment, &grading.scale);
                    taken.linked_sections = linked.remove(&enrollment.id).unwrap_or_default();
                    held.extend(taken.sections().filter(|_| snapshot.is_current(taken.term)));
                    student.taken.push(taken);
                }
            }

            let theirs = Condition::ids(Slot::Value(Permit::STUDENT), chunk);
            let permits = read::bare_where(db, Kind::Permits, theirs).await?;
            for permit in permits.iter().filter_map(Permit::from_record) {
                known.entry(permit.student).and_modify(|student| student.permits.push(permit));
            }
        }
        Ok(held)
    }

    async fn learn_sections(
        &mut self,
        db: &mut Connection,
        mut alone: Vec<Id>,
        with_relatives: &[Id],
    ) -> Result<()> {
        let snapshot = &mut self.seating.snapshot;
        alone.retain(|section| snapshot.offer(*section).is_none());
        let unread = with_relatives.iter().copied().filter(|id| self.have_relatives.insert(*id));
        let unread = Vec::from_iter(unread);
        let mut sections = relatives::read(db, self.college, &alone, &unread).await?;
        sections.retain(|section| snapshot.offer(section.id).is_none());
        listings(db, &sections).await?.into_iter().for_each(|listing| snapshot.put(listing));
        Ok(())
    }
}

/// These sections and their relatives, without instructors.
pub async fn with_relatives(
    db: &mut Connection,
    college: &College,
    sections: &[Id],
) -> Result<Vec<SectionListing>> {
    let sections = relatives::read(db, college, &[], sections).await?;
    listings(db, &sections).await
}

/// Bare sections give listings without instructors, and labs that go with any main section.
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

/// With their linked sections, in the order of their ids.
pub async fn waits_where(db: &mut Connection, condition: Condition) -> Result<Vec<WaitlistEntry>> {
    let mut waits = read::bare_where(db, Kind::Waits, condition).await?;
    waits.sort_by_key(|wait| wait.id);
    for chunk in waits.chunks_mut(chunk_size()) {
        related::load(db, Kind::Waits, chunk).await?;
    }
    Ok(waits.iter().filter_map(WaitlistEntry::from_record).collect())
}
