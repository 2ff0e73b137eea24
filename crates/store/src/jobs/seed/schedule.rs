//! Sections for a generated university. They come from the courses' order alone, and so change no random draw.

use registrar_domain::{Course, Id, Kind, Section, Term, Value, Values};

use super::{add, texts};
use crate::{Result, queries::read, transaction::Transaction};

/// No two of them overlap.
const HOURS: [&str; 14] = [
    "MWF 08:00-08:50",
    "TR 09:30-10:45",
    "MWF 10:00-10:50",
    "TR 12:30-13:45",
    "MWF 13:00-13:50",
    "TR 15:30-16:45",
    "MWF 15:00-15:50",
    "TR 08:00-09:15",
    "MWF 09:00-09:50",
    "TR 11:00-12:15",
    "MWF 11:00-11:50",
    "TR 14:00-15:15",
    "MWF 14:00-14:50",
    "MW 16:00-17:15",
];
const CODES: [&str; 2] = ["A", "B"];

/// For each course, two sections in `term`.
pub async fn add_sections(
    tx: &mut Transaction,
    courses: &[Id],
    term: Id,
    capacity: usize,
) -> Result<()> {
    let stored = read::by_ids(&mut tx.db, Kind::Courses.into(), courses).await?;
    // An instructor has the same place in both halves of the courses, and so four different hours.
    let half = courses.len().div_ceil(2);
    let hour = |at: usize, nth: usize| (at % half + at / half * 3 + nth * 7) % HOURS.len();
    let mut booked = [0; HOURS.len()];
    let mut rows = Vec::new();
    for (at, course) in courses.iter().enumerate() {
        for (nth, code) in CODES.into_iter().enumerate() {
            booked[hour(at, nth)] += 1;
            let meetings = format!("{} Main {}", HOURS[hour(at, nth)], 100 + booked[hour(at, nth)]);
            let mut values = texts([
                (Section::CODE, code),
                (Section::MEETINGS, &meetings),
                (Section::CAPACITY, &capacity.to_string()),
            ]);
            values.set(Section::COURSE, Value::link(*course));
            values.set(Section::TERM, Value::link(term));
            values.set(
                Section::INSTRUCTORS,
                stored
                    .get(course)
                    .map_or(Value::Empty, |course| course.values.of(Course::INSTRUCTORS).clone()),
            );
            rows.push(values);
        }
    }
    add(tx, Kind::Sections, rows).await.map(drop)
}

/// With registration open between these two times.
pub fn open(term: &Values, opens: &str, closes: &str) -> Values {
    term.with(&texts([
        (Term::REGISTRATION_OPENS, opens),
        (Term::REGISTRATION_CLOSES, closes),
        (Term::MAX_CREDITS, "18"),
    ]))
}
