//! What the coming term has besides ordinary registrations: a waitlist, permits, and a student who has
//! withdrawn from a prerequisite.

use fastrand::Rng;
use registrar_domain::{Id, Kind, Permit, Value, Values};

use super::{
    careers::{Career, seated},
    courses::StoredCourse,
    sections::{Schedule, StoredSection},
};
use crate::{
    Result, StoreError,
    jobs::seed::{add, texts},
    transaction::Transaction,
};

const FULL_COURSE: &str = "BIO 240";
const SEMINAR: &str = "CS 495";
const LESSONS: &str = "MUS 310";

/// The coming term, and the students who are free to register for it and have not.
pub struct Requests<'a> {
    pub courses: &'a [StoredCourse],
    pub schedule: Schedule,
    pub idle: Vec<Career>,
}

impl Requests<'_> {
    /// They registered for a course while they were still taking what it needs.
    pub async fn add_lapsed_prerequisite(
        &mut self,
        tx: &mut Transaction,
        random: &mut Rng,
    ) -> Result<()> {
        let courses = self.courses;
        let sequel = |career: &Career| {
            courses.iter().find(|one| career.withdrew_from.contains(&one.entry.prerequisites))
        };
        let career = self.take(|career| sequel(career).is_some())?;
        let seats = sequel(&career).and_then(|one| self.schedule.take_seats(random, one.id, &[]));
        let row = seats.map(|seats| seated(career.student, &seats));
        add(tx, Kind::Enrollments, Vec::from_iter(row)).await.map(drop)
    }

    /// `senior` is the second of three who wait.
    pub async fn add_waitlist(&mut self, tx: &mut Transaction, senior: Id) -> Result<()> {
        let seats = self.sections_of(FULL_COURSE)?;
        let mut next = || self.take(|_| true).map(|career| seated(career.student, &seats));
        let enrollments = (0..seats[0].offering.capacity).map(|_| next()).collect::<Result<_>>()?;
        let waits = vec![next()?, seated(senior, &seats), next()?];
        add(tx, Kind::Enrollments, enrollments).await?;
        add(tx, Kind::Waits, waits).await.map(drop)
    }

    /// `senior` has yet to use theirs, and so has one who may enter the full course.
    pub async fn add_permits(&mut self, tx: &mut Transaction, senior: Id) -> Result<()> {
        let [seminar, lessons, full] =
            [SEMINAR, LESSONS, FULL_COURSE].map(|it| self.sections_of(it));
        let (seminar, lessons, full) = (seminar?, lessons?, full?);
        let junior = self.take(Career::is_junior_or_senior)?.student;
        let younger = self.take(|career| !career.is_junior_or_senior())?.student;
        let (singer, latecomer) = (self.take(|_| true)?.student, self.take(|_| true)?.student);
        let permits = vec![
            permit(senior, &seminar),
            permit(junior, &seminar),
            permit(younger, &seminar).with(&texts([(Permit::WITHOUT_PREREQUISITES, "Yes")])),
            permit(singer, &lessons),
            permit(latecomer, &full).with(&texts([(Permit::OVER_CAPACITY, "Yes")])),
        ];
        add(tx, Kind::Permits, permits).await?;
        let used = [(junior, &seminar), (younger, &seminar), (singer, &lessons)];
        let enrollments = used.map(|(student, seats)| seated(student, seats)).to_vec();
        add(tx, Kind::Enrollments, enrollments).await.map(drop)
    }

    /// Of a course that has one section of each of its components.
    fn sections_of(&self, number: &str) -> Result<Vec<StoredSection>> {
        let course = self.courses.iter().find(|course| course.entry.number == number);
        course
            .map(|course| self.schedule.sections_of(course.id))
            .ok_or_else(|| StoreError::other(format!("the sample has no course {number}")))
    }

    fn take(&mut self, is_wanted: impl Fn(&Career) -> bool) -> Result<Career> {
        let at = self.idle.iter().position(is_wanted);
        at.map(|at| self.idle.remove(at))
            .ok_or_else(|| StoreError::other("the sample has too few students"))
    }
}

fn permit(student: Id, seats: &[StoredSection]) -> Values {
    Values::from([
        (Permit::STUDENT, Value::link(student)),
        (Permit::SECTION, Value::link(seats[0].id)),
    ])
}
