//! A university of any size. A size always gives the same one, but for the term that is open for
//! registration, which must lie ahead.

use std::fmt::Display;

use chrono::Datelike;
use fastrand::Rng;
use registrar_domain::{Course, Id, Kind, Link, Value, Values};

use super::{
    add, assign_courses,
    people::{person, pick},
    schedule, texts,
};
use crate::{Result, database::clock, transaction::Transaction};

const MAX_ENROLLMENTS: u32 = 1_000_000;
const STUDENTS_AT_A_TIME: usize = 2_000;
const YEARS: std::ops::RangeInclusive<u32> = 2019..=2026;

/// Name, course prefix and subjects.
const DEPARTMENTS: [(&str, &str, [&str; 4]); 12] = [
    ("Computer Science", "CS", ["Algorithms", "Databases", "Compilers", "Networks"]),
    ("Mathematics", "MATH", ["Calculus", "Algebra", "Probability", "Topology"]),
    ("English", "ENG", ["Composition", "Poetry", "the Novel", "Rhetoric"]),
    ("Biology", "BIO", ["Genetics", "Ecology", "Microbiology", "Botany"]),
    ("Economics", "ECON", ["Microeconomics", "Macroeconomics", "Trade", "Finance"]),
    ("History", "HIST", ["Antiquity", "the Middle Ages", "Modern Asia", "Historiography"]),
    ("Chemistry", "CHEM", ["Organic Chemistry", "Spectroscopy", "Polymers", "Kinetics"]),
    ("Physics", "PHYS", ["Mechanics", "Optics", "Relativity", "Thermodynamics"]),
    ("Psychology", "PSY", ["Cognition", "Perception", "Development", "Memory"]),
    ("Music", "MUS", ["Harmony", "Counterpoint", "Jazz", "Conducting"]),
    ("Philosophy", "PHIL", ["Logic", "Ethics", "Aesthetics", "Metaphysics"]),
    ("Engineering", "ENGR", ["Statics", "Circuits", "Materials", "Robotics"]),
];
const LEVELS: [&str; 6] =
    ["Introduction to", "Foundations of", "Methods in", "Topics in", "Seminar in", "Research in"];
pub const BUILDINGS: [&str; 5] = ["Smith", "Gowan", "Thompson", "North Hall", "Library"];
/// Repeated by how common each is.
pub const GRADES: &str = "A+ A A A A A- A- A- B+ B+ B+ B B B B B- B- C+ C+ C C C- D+ D D- F P W I";

/// What students can enroll in.
struct Catalogue {
    courses: Vec<Id>,
    /// Each year's fall, then the following spring.
    terms: Vec<Id>,
    grades: Vec<&'static str>,
}

pub async fn add_university(tx: &mut Transaction, students: u32) -> Result<()> {
    tx.expect_many().await?;
    let random = &mut Rng::with_seed(students.into());
    let courses = add_courses(tx, random, students).await?;
    let catalogue =
        Catalogue { courses, terms: add_terms(tx).await?, grades: GRADES.split(' ').collect() };
    let today = clock::today(tx.policy.college);
    let year = (today.year() + 1).max(YEARS.end().cast_signed() + 1);
    let coming = schedule::open(
        &term("Fall", year, "09-01", "12-20"),
        &format!("{}-01-01 00:00", today.year()),
        &format!("{year}-09-15 00:00"),
    );
    let coming = add(tx, Kind::Terms, vec![coming]).await?[0];
    // Room for five courses each, and a little over.
    let seats = (students as usize * 3).div_ceil(catalogue.courses.len()).max(10);
    schedule::add_sections(tx, &catalogue.courses, coming, seats).await?;
    let planned = students.saturating_mul(5).min(MAX_ENROLLMENTS);
    let mut enrolled = 0;
    for start in (0..students).step_by(STUDENTS_AT_A_TIME) {
        let serials = (start..students).take(STUDENTS_AT_A_TIME);
        let years: Vec<(u32, u32)> = serials.map(|serial| (serial, random.u32(YEARS))).collect();
        let rows = years.iter().map(|(serial, year)| {
            let (number, date) = (format!("{:07}", serial + 1), format!("{year}-09-01"));
            person(random, *serial, "students.example.edu")
                .with(&texts([("number", &number), ("enrollment_date", &date)]))
        });
        let ids = add(tx, Kind::Students, rows.collect()).await?;

        let mut rows = Vec::new();
        for (student, (serial, year)) in ids.into_iter().zip(years) {
            // Stays within two of an even share, so the total comes out as planned.
            let share = u64::from(serial + 1) * u64::from(planned) / u64::from(students);
            let due = u32::try_from(share).unwrap_or(planned) + random.u32(..3);
            let count = due.min(planned).saturating_sub(enrolled);
            enrolled += count;
            rows.extend(catalogue.enrollments(random, student, year, count));
        }
        add(tx, Kind::Enrollments, rows).await?;
        if start > 0 && start % 100_000 == 0 {
            tracing::info!("added {start} of {students} students");
        }
    }
    Ok(())
}

pub async fn add_instructors(
    tx: &mut Transaction,
    random: &mut Rng,
    count: u32,
) -> Result<Vec<Id>> {
    let rows = (0..count).map(|serial| {
        let hired = format!("{}-{:02}-01", random.u32(1990..2019), random.u8(1..=12));
        let office = format!("{} {}", pick(random, &BUILDINGS), random.u16(1..400));
        person(random, serial, "example.edu")
            .with(&texts([("hire_date", &hired), ("office", &office)]))
    });
    add(tx, Kind::Instructors, rows.collect()).await
}

/// One for each of the first twelve `heads`.
pub async fn add_departments(
    tx: &mut Transaction,
    random: &mut Rng,
    heads: &[Id],
) -> Result<Vec<Id>> {
    let rows = DEPARTMENTS.iter().zip(heads).map(|((name, ..), administrator)| {
        let (budget, start) =
            (random.u32(20..400) * 2_500, format!("{}-09-01", random.u32(1960..2010)));
        let mut values =
            texts([("name", name), ("budget", &budget.to_string()), ("start_date", &start)]);
        values.set("administrator", Value::link(*administrator));
        values
    });
    add(tx, Kind::Departments, rows.collect()).await
}

/// With their departments and instructors, as many as so many students need.
async fn add_courses(tx: &mut Transaction, random: &mut Rng, students: u32) -> Result<Vec<Id>> {
    let instructors = add_instructors(tx, random, (students / 150).clamp(12, 1_500)).await?;
    let departments = add_departments(tx, random, &instructors).await?;
    let rows = (0..instructors.len() * 2).map(|serial| {
        let (department, nth) = (serial % DEPARTMENTS.len(), serial / DEPARTMENTS.len());
        let (_, prefix, subjects) = DEPARTMENTS[department];
        let level = nth / subjects.len() % LEVELS.len();
        let mut values = texts([
            ("number", &format!("{prefix} {}", 101 + level * 100 + nth / 24 * 4 + nth % 4)),
            ("title", &format!("{} {}", LEVELS[level], subjects[nth % subjects.len()])),
            ("credits", ["1.5", "2", "3", "3", "3", "4", "4"][random.usize(..7)]),
        ]);
        values.set(Course::DEPARTMENT, Value::link(departments[department]));
        values
    });
    let courses = add(tx, Kind::Courses, rows.collect()).await?;

    let taught = instructors.iter().enumerate().map(|(at, instructor)| {
        (*instructor, Value::set([at, at + instructors.len()].map(|at| Link::to(courses[at]))))
    });
    assign_courses(tx, taught.collect()).await?;
    Ok(courses)
}

fn term(season: &str, year: impl Display, start: &str, end: &str) -> Values {
    texts([
        ("name", &format!("{season} {year}")),
        ("start_date", &format!("{year}-{start}")),
        ("end_date", &format!("{year}-{end}")),
    ])
}

async fn add_terms(tx: &mut Transaction) -> Result<Vec<Id>> {
    let rows = YEARS.flat_map(|year| {
        [term("Fall", year, "09-01", "12-20"), term("Spring", year + 1, "01-15", "05-15")]
    });
    add(tx, Kind::Terms, rows.collect()).await
}

impl Catalogue {
    /// `count` enrollments within four years of `year`. The last year's are still being graded.
    fn enrollments(&self, random: &mut Rng, student: Id, year: u32, count: u32) -> Vec<Values> {
        let first = (year - YEARS.start()) as usize * 2;
        let mut taken: Vec<(Id, usize)> = Vec::new();
        while taken.len() < count as usize {
            let choice = (
                *pick(random, &self.courses),
                random.usize(first..self.terms.len().min(first + 8)),
            );
            if !taken.contains(&choice) {
                taken.push(choice);
            }
        }
        let row = |(course, term): (Id, usize)| {
            let graded = match self.terms.len() - term {
                1 => false,
                2 => random.bool(),
                _ => true,
            };
            Values::from([
                ("student", Value::link(student)),
                ("course", Value::link(course)),
                ("term", Value::link(self.terms[term])),
                ("grade", Value::text(if graded { *pick(random, &self.grades) } else { "" })),
            ])
        };
        taken.into_iter().map(row).collect()
    }
}
