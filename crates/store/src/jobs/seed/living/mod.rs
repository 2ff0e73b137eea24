//! A small college in the middle of a term, whatever today is, with work left for its office.

mod careers;
mod catalogue;
mod courses;
mod entry;
mod requests;
mod sections;
mod terms;

use std::ops::Range;

use careers::{Career, Enrolling};
use fastrand::Rng;
use futures::FutureExt;
use registrar_domain::{Id, Kind, Student, Values, registration::Admission};
use requests::Requests;
use terms::Calendar;

use super::{
    add, expect_no_records,
    people::{contact, person, pick},
    texts,
};
use crate::{
    Actor, Counts, Result,
    context::Context,
    database::clock,
    mapping::log::Action,
    operations::write,
    queries::reports::counts::counts,
    transaction::{End, Transaction},
};

const STUDENTS: u32 = 320;
const HOLDS: [&str; 3] =
    ["Tuition is overdue", "Library books are overdue", "Immunization record is missing"];
/// The first student has these still to take: a lecture with labs, two half-term courses, and a
/// cross-listed one.
const LEFT_TO_TRY: [&str; 4] = ["CHEM 101", "ECON 151", "ECON 152", "CS 230"];

pub async fn college(cx: &Context) -> Result<Counts> {
    write::run(cx, Action::SEED, |tx| {
        async {
            expect_no_records(tx).await?;
            add_college(tx).await?;
            Ok(End::Commit(counts(&mut tx.db, &Actor::Operator).await?))
        }
        .boxed()
    })
    .await
}

/// Two who have the most to see.
pub struct People {
    /// Owes grades, and teaches a course with labs and a seminar that needs consent.
    pub instructor: Id,
    /// A senior who is on a waitlist, and has a permit.
    pub student: Id,
}

/// When a student was at the college.
struct Stay {
    /// Places among the terms that have ended.
    ended: Range<usize>,
    status: &'static str,
    hold: &'static str,
}

pub async fn add_college(tx: &mut Transaction) -> Result<People> {
    let (random, today) = (&mut Rng::with_seed(1), clock::today(tx.policy.college));
    let courses = courses::add_courses(tx, random).await?;
    let calendar = terms::add_terms(tx, today).await?;
    let mut running = sections::add_sections(tx, &courses, calendar.current, false).await?;
    let mut offered = sections::add_sections(tx, &courses, calendar.coming, true).await?;

    let terms = calendar.ended.len();
    let mut stays = vec![Stay { ended: 0..terms, status: "active", hold: "" }];
    stays.extend((1..STUDENTS).map(|_| Stay::draw(random, terms)));
    let rows = stays.iter().zip(0..).map(|(stay, serial)| stay.student(random, serial, &calendar));
    let rows = rows.collect();
    let students = add(tx, Kind::Students, rows).await?;

    let (senior, mut idle) = (students[0], Vec::new());
    let mut enrolling =
        Enrolling { random, courses: &courses, calendar: &calendar, enrollments: Vec::new() };
    for (student, stay) in students.into_iter().zip(stays) {
        let mut career =
            Career::avoiding(student, if student == senior { &LEFT_TO_TRY } else { &[] });
        for term in &calendar.ended[stay.ended] {
            enrolling.in_ended_term(&mut career, *term);
        }
        if stay.status != "active" {
            continue;
        }
        enrolling.in_current_term(&mut career, &mut running);
        if student == senior || !stay.hold.is_empty() {
            continue;
        }
        // Juniors and seniors have had longer to register.
        if enrolling.random.u8(..10) < if career.is_junior_or_senior() { 5 } else { 1 } {
            enrolling.in_coming_term(&career, &mut offered);
        } else {
            idle.push(career);
        }
    }
    // Some have a hold by now, or have left a prerequisite, which was not so when they came in.
    tx.policy.admission = Admission::Unchecked;
    add(tx, Kind::Enrollments, enrolling.enrollments).await?;
    let mut requests = Requests { courses: &courses, schedule: offered, idle };
    requests.add_lapsed_prerequisite(tx, random).await?;
    requests.add_permits(tx, senior).await?;
    requests.add_waitlist(tx, senior).await?;
    add(tx, Kind::Contacts, (0..40).map(|serial| contact(random, serial)).collect()).await?;
    Ok(People { instructor: courses[0].instructor, student: senior })
}

impl Stay {
    /// So many `terms` have ended.
    fn draw(random: &mut Rng, terms: usize) -> Self {
        let first = random.usize(..=terms);
        let (status, end) = match random.u8(..20) {
            0..8 if first == 0 => ("graduated", terms),
            8 if first < terms => ("on_leave", terms),
            9 if first < terms => ("withdrawn", first + 1),
            _ => ("active", terms),
        };
        let hold = if random.u8(..40) == 0 { *pick(random, &HOLDS) } else { "" };
        Self { ended: first..end, status, hold }
    }

    fn student(&self, random: &mut Rng, serial: u32, calendar: &Calendar) -> Values {
        let first = calendar.ended.get(self.ended.start).unwrap_or(&calendar.current);
        person(random, serial, "students.example.edu").with(&texts([
            (Student::NUMBER, &format!("{:05}", 10_001 + serial)),
            ("enrollment_date", &first.start.to_string()),
            (Student::STATUS, self.status),
            (Student::HOLD, self.hold),
        ]))
    }
}
