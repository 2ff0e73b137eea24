//! A small college in the middle of a term, whatever today is, with work left for its office.

use chrono::Datelike;
use fastrand::Rng;
use futures::FutureExt;
use registrar_domain::{Id, Kind, Value, Values};

use super::{
    add,
    generated::{GRADES, add_courses},
    people::{contact, person, pick},
    texts,
};
use crate::{
    Actor, Counts, Result, Store, boxed,
    database::clock,
    reports::counts::counts,
    write::{End, Writer, log::Action},
};

const STUDENTS: u32 = 320;
/// Those that have ended, and the one in progress.
const TERMS: usize = 5;
/// Of the term that ended last, so many courses' grades are not in.
const LATE_COURSES: usize = 3;
/// The two leave no day of the year out.
const SEASONS: [(&str, &str, &str); 2] = [("Spring", "01-01", "06-30"), ("Fall", "07-01", "12-31")];
const HOLDS: [&str; 3] =
    ["Tuition is overdue", "Library books are overdue", "Immunization record is missing"];

impl Store {
    #[boxed]
    pub async fn seed_living(&self) -> Result<Counts> {
        self.write(Action::SEED, |writer| {
            async {
                writer.expect_no_records().await?;
                add_college(writer).await?;
                Ok(End::Commit(counts(&mut writer.db, &Actor::Operator).await?))
            }
            .boxed()
        })
        .await
    }
}

async fn add_college(writer: &mut Writer) -> Result<()> {
    let (random, today) = (&mut Rng::with_seed(1), clock::today(writer.rules.college));
    let courses = add_courses(writer, random, STUDENTS).await?;
    let now = today.year() * 2 + i32::from(today.month() > 6);
    let term = |half: i32| {
        let (year, (name, start, end)) = (half / 2, SEASONS[usize::from(half % 2 == 1)]);
        texts([
            ("name", &format!("{name} {year}")),
            ("start_date", &format!("{year}-{start}")),
            ("end_date", &format!("{year}-{end}")),
        ])
    };
    let mut terms: Vec<Values> = (0..=now).rev().take(TERMS).map(term).collect();
    terms.reverse();
    let ids = add(writer, Kind::Terms, terms.clone()).await?;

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
            (format!("{:05}", 10_001 + serial), terms[first].of("start_date").as_str());
        let own = texts([
            ("number", &number),
            ("enrollment_date", date),
            ("status", status),
            ("hold", hold),
        ]);
        students.push(person(random, serial, "students.example.edu").with(&own));
        stays.push(first..=last);
    }
    let (grades, mut enrollments) = (Vec::from_iter(GRADES.split(' ')), Vec::new());
    for (student, stay) in add(writer, Kind::Students, students).await?.into_iter().zip(stays) {
        let mut open: Vec<(usize, Id)> = courses.iter().copied().enumerate().collect();
        random.shuffle(&mut open);
        for term in stay {
            for (nth, course) in open.drain(..random.usize(3..=4)) {
                let is_graded = term < TERMS - 2 || term == TERMS - 2 && nth >= LATE_COURSES;
                enrollments.push(Values::from([
                    ("student", Value::link(student)),
                    ("course", Value::link(course)),
                    ("term", Value::link(ids[term])),
                    ("grade", Value::text(if is_graded { *pick(random, &grades) } else { "" })),
                ]));
            }
        }
    }
    add(writer, Kind::Enrollments, enrollments).await?;
    add(writer, Kind::Contacts, (0..40).map(|serial| contact(random, serial)).collect())
        .await
        .map(drop)
}
