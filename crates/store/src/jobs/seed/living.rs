//! A small college in the middle of a term, whatever today is, with work left for its office.

use chrono::{Datelike, Days};
use fastrand::Rng;
use futures::FutureExt;
use registrar_domain::{
    Course, Enrollment, Id, Kind, Student, Term, Value, Values, registration::Admission,
};

use super::{
    add, expect_no_records,
    generated::{GRADES, add_courses, term},
    people::{contact, person, pick},
    schedule::{self, Scheduled},
    texts,
};
use crate::{
    Actor, Counts, Result, StoreError,
    context::Context,
    database::clock,
    edits::rows,
    mapping::log::Action,
    operations::write,
    queries::{read, reports::counts::counts},
    transaction::{End, Transaction},
};

const STUDENTS: u32 = 320;
/// Those that have ended, and the one in progress.
const TERMS: usize = 5;
/// Of the term that ended last, so many courses' grades are not in.
const LATE_COURSES: usize = 3;
/// The seats of the coming term's one full section, and how many wait for them.
const SMALL: usize = 6;
const WAITING: usize = 3;
/// The two leave no day of the year out.
const SEASONS: [(&str, &str, &str); 2] = [("Spring", "01-01", "06-30"), ("Fall", "07-01", "12-31")];
const HOLDS: [&str; 3] =
    ["Tuition is overdue", "Library books are overdue", "Immunization record is missing"];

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
    /// Owes grades.
    pub instructor: Id,
    /// Has grades, and is on a waitlist.
    pub student: Id,
}

pub async fn add_college(tx: &mut Transaction) -> Result<People> {
    let (random, today) = (&mut Rng::with_seed(1), clock::today(tx.policy.college));
    let courses = add_courses(tx, random, STUDENTS).await?;
    let now = today.year() * 2 + i32::from(today.month() > 6);
    let term = |half: i32| {
        let (name, start, end) = SEASONS[usize::from(half % 2 == 1)];
        term(name, half / 2, start, end)
    };
    let mut terms: Vec<Values> = (0..=now).rev().take(TERMS).map(term).collect();
    terms.reverse();
    let ids = add(tx, Kind::Terms, terms.clone()).await?;

    let coming = term(now + 1);
    let coming = schedule::open(
        &coming,
        &format!("{} 09:00", today - Days::new(3)),
        &format!("{} 17:00", coming.of(Term::START_DATE)),
    );
    let coming = add(tx, Kind::Terms, vec![coming]).await?[0];
    let running = schedule::add_sections(tx, &courses, ids[TERMS - 1], |_, _| 40).await?;
    let offered =
        schedule::add_sections(
            tx,
            &courses,
            coming,
            |at, nth| {
                if (at, nth) == (0, 0) { SMALL } else { 24 }
            },
        )
        .await?;

    let (mut students, mut stays) = (Vec::new(), Vec::new());
    for serial in 0..STUDENTS {
        let first = random.usize(..TERMS);
        let (status, last) = match random.u8(..20) {
            0 | 1 if first == 0 => ("graduated", TERMS - 2),
            2 if first < TERMS - 1 => ("on_leave", TERMS - 2),
            3 if first < TERMS - 1 => ("withdrawn", first),
            _ => ("active", TERMS - 1),
        };
        let hold = if random.u8(..40) == 0 { *pick(random, &HOLDS) } else { "" };
        let (number, date) =
            (format!("{:05}", 10_001 + serial), terms[first].of(Term::START_DATE).as_str());
        let own = texts([
            (Student::NUMBER, &number),
            ("enrollment_date", date),
            (Student::STATUS, status),
            (Student::HOLD, hold),
        ]);
        students.push(person(random, serial, "students.example.edu").with(&own));
        stays.push((first..=last, status == "active" && hold.is_empty()));
    }
    let (grades, mut enrollments, mut eager) =
        (Vec::from_iter(GRADES.split(' ')), Vec::new(), Vec::new());
    for (student, (stay, may_register)) in
        add(tx, Kind::Students, students).await?.into_iter().zip(stays)
    {
        let mut open: Vec<(usize, Id)> = courses.iter().copied().enumerate().collect();
        random.shuffle(&mut open);
        let (first, mut hours) = (*stay.start(), Vec::new());
        for term in stay {
            for (nth, course) in open.drain(..random.usize(3..=4)) {
                let is_graded = term < TERMS - 2 || term == TERMS - 2 && nth >= LATE_COURSES;
                let free = running[nth]
                    .iter()
                    .cycle()
                    .skip(enrollments.len() % 2)
                    .take(2)
                    .find(|section| !hours.contains(&section.hour));
                let section = free.filter(|_| term == TERMS - 1);
                hours.extend(section.map(|section| section.hour));
                enrollments.push(Values::from([
                    (
                        Enrollment::SECTION,
                        section.map_or(Value::Empty, |section| Value::link(section.id)),
                    ),
                    (Enrollment::STUDENT, Value::link(student)),
                    (Enrollment::COURSE, Value::link(course)),
                    (Enrollment::TERM, Value::link(ids[term])),
                    (
                        Enrollment::GRADE,
                        Value::text(if is_graded { *pick(random, &grades) } else { "" }),
                    ),
                ]));
            }
        }
        if may_register && open.iter().any(|(nth, _)| *nth == 0) {
            eager.push((student, first));
        }
    }
    let entry = |student: &Id, section: &Scheduled| {
        Values::from([
            (Enrollment::STUDENT, Value::link(*student)),
            (Enrollment::SECTION, Value::link(section.id)),
        ])
    };
    let waiting = eager.iter().skip(SMALL).take(WAITING);
    let senior = waiting.min_by_key(|(_, first)| *first).map(|(student, _)| *student);
    let mut eager = eager.iter().map(|(student, _)| entry(student, &offered[0][0]));
    enrollments.extend(eager.by_ref().take(SMALL));
    // Some have a hold by now, which they had not when they came in.
    tx.policy.admission = Admission::Unchecked;
    add(tx, Kind::Enrollments, enrollments).await?;
    add(tx, Kind::Waits, eager.take(WAITING).collect()).await?;
    add_prerequisites(tx, &courses).await?;
    add(tx, Kind::Contacts, (0..40).map(|serial| contact(random, serial)).collect()).await?;

    let late = read::by_ids(&mut tx.db, Kind::Courses.into(), &courses[..1]).await?;
    let instructor =
        late.values().find_map(|course| course.values.of(Course::INSTRUCTORS).links().first());
    let people =
        instructor.zip(senior).map(|(link, student)| People { instructor: link.id, student });
    people
        .ok_or_else(|| StoreError::other("the sample has nobody who waits, or nobody who teaches"))
}

/// Each department's second course needs its first.
async fn add_prerequisites(tx: &mut Transaction, courses: &[Id]) -> Result<()> {
    let stored = Vec::from_iter(
        read::by_ids(&mut tx.db, Kind::Courses.into(), courses).await?.into_values(),
    );
    let (first, second) = stored.split_at(stored.len() / 2);
    for (needed, course) in first.iter().zip(second) {
        rows::update(
            tx,
            course.clone(),
            &[(Course::PREREQUISITES, needed.values.of(Course::NUMBER).clone())].into(),
        )
        .await?;
    }
    Ok(())
}
