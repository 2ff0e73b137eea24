//! Reading what the rules look at. A loader reads each student and section once, so whoever changes
//! them in it sees those changes from then on.

use std::collections::{BTreeSet, HashMap};

use diesel::{dsl::sql, prelude::*, sql_types::BigInt};
use diesel_async::RunQueryDsl;
use registrar_domain::{
    College, Id, Kind, Record, Value, Values,
    registration::{
        Candidate, Desk, Meetings, Offer, Period, Place, Progress, Seats, Taken, Window,
    },
};

use crate::{
    Result,
    database::{Connection, clock, schema::waits},
    mapping::{Condition, Slot, chunk_size},
    queries::{prerequisites, read},
};

pub struct SnapshotLoader {
    pub desk: Desk,
    pub students: HashMap<Id, Candidate>,
    pub college: &'static College,
}

impl SnapshotLoader {
    pub async fn open(db: &mut Connection, college: &'static College) -> Result<Self> {
        let mut desk = Desk::default();
        let terms = read::bare_where(db, Kind::Terms, Condition::All(Vec::new())).await?;
        desk.periods = terms.iter().filter_map(|term| period(college, term)).collect();
        desk.periods.sort_by_key(|period| period.term.id);
        Ok(Self { desk, students: HashMap::new(), college })
    }

    /// Whether the rules apply in a term.
    pub fn is_current(&self, term: Option<Id>) -> bool {
        term.and_then(|term| self.desk.period(term)).is_some_and(|period| !period.has_ended)
    }

    /// With the sections that they are in now, and `sections` too.
    pub async fn learn(
        &mut self,
        db: &mut Connection,
        students: &[Id],
        sections: &[Id],
    ) -> Result<()> {
        let unknown = students.iter().copied().filter(|id| !self.students.contains_key(id));
        let mut sections = sections.to_vec();
        for chunk in Vec::from_iter(BTreeSet::from_iter(unknown)).chunks(chunk_size()) {
            for student in read::bare_by_ids(db, Kind::Students, chunk).await? {
                self.students.insert(student.id, candidate(&student));
            }
            for record in read::bare_where(
                db,
                Kind::Enrollments,
                Condition::ids(Slot::Value("student"), chunk),
            )
            .await?
            {
                let taken = self.taken(Some(record.id), &record.values);
                sections.extend(taken.section.filter(|_| self.is_current(taken.term)));
                let student =
                    record.values.of("student").id().and_then(|id| self.students.get_mut(&id));
                student.into_iter().for_each(|student| student.taken.push(taken.clone()));
            }
        }
        sections.retain(|id| self.desk.offer(*id).is_none());
        let sections = read::bare_by_ids(db, Kind::Sections, &sections).await?;
        offers(db, &sections).await?.into_iter().for_each(|offer| self.desk.put(offer));
        Ok(())
    }

    /// One student, with their places on waitlists.
    pub async fn take_out(
        &mut self,
        db: &mut Connection,
        student: Id,
        sections: &[Id],
    ) -> Result<Option<Candidate>> {
        let position = "(SELECT count(*) FROM waits ahead WHERE ahead.section_id = waits.section_id
            AND (ahead.since_order, ahead.id) <= (waits.since_order, waits.id))";
        let own = waits::table.filter(waits::student_id.eq(student.0)).order(waits::id);
        let own: Vec<(i64, i64)> =
            own.select((waits::section_id, sql::<BigInt>(position))).load(db).await?;
        let place = |(section, position): (i64, i64)| Place {
            section: Id(section),
            position: position.try_into().unwrap_or(0),
        };
        let places = Vec::from_iter(own.into_iter().map(place));
        let sections = Vec::from_iter(
            places.iter().map(|place| place.section).chain(sections.iter().copied()),
        );
        self.learn(db, &[student], &sections).await?;
        Ok(self.students.remove(&student).map(|student| Candidate { places, ..student }))
    }

    /// An enrollment that has these values.
    pub fn taken(&self, id: Option<Id>, values: &Values) -> Taken {
        let progress = match values.of("grade") {
            Value::Grade(grade)
                if self.college.grading.scale.worth(*grade).is_some_and(|worth| worth.earned) =>
            {
                Progress::Earned
            }
            Value::Empty => Progress::Ungraded,
            _ => Progress::NotEarned,
        };
        Taken {
            id,
            course: values.of("course").id().unwrap_or(Id(0)),
            term: values.of("term").id(),
            section: values.of("section").id(),
            credits: values.of("credits").credits().unwrap_or_default(),
            progress,
        }
    }
}

fn period(college: &College, term: &Record) -> Option<Period> {
    let (now, end) = (clock::moment(college, clock::now())?, term.values.of("end_date").date()?);
    let at = |key| term.values.of(key).moment().map(|moment| clock::zoned(college, moment));
    let has_ended = end < now.date;
    let window = match (at("registration_opens"), at("registration_closes")) {
        (None, None) => Window::Closed,
        (_, closes) if has_ended || closes.is_some_and(|closes| now.seconds_since(closes) >= 0) => {
            Window::Closed
        }
        (Some(opens), _) if now.seconds_since(opens) < 0 => Window::Opens(opens),
        (_, closes) => Window::Open(closes),
    };
    let (start, max_credits) =
        (term.values.of("start_date").date()?, term.values.of("max_credits").credits());
    Some(Period { term: term.link(), start, end, has_ended, window, max_credits })
}

pub fn candidate(student: &Record) -> Candidate {
    Candidate {
        student: student.link(),
        hold: student.values.of("hold").to_string(),
        is_active: student.values.of("status").as_str() == "active",
        taken: Vec::new(),
        places: Vec::new(),
    }
}

pub fn seats(section: &Record) -> Seats {
    let count = |key| section.values.of(key).count();
    Seats {
        section: section.id,
        capacity: count("capacity"),
        enrolled: count("enrolled").unwrap_or(0),
        waiting: count("waiting").unwrap_or(0),
    }
}

/// Bare sections give offers without instructors.
pub async fn offers(db: &mut Connection, sections: &[Record]) -> Result<Vec<Offer>> {
    let ids =
        Vec::from_iter(sections.iter().filter_map(|section| section.values.of("course").id()));
    let courses = read::bare_by_ids(db, Kind::Courses, &ids).await?;
    let needs = prerequisites::of_courses(db, &courses).await?;
    let courses: HashMap<Id, _> = courses.into_iter().map(|course| (course.id, course)).collect();
    let offer = |section: &Record| {
        let course = courses.get(&section.values.of("course").id()?)?;
        let meetings = section.values.of("meetings").as_str();
        Some(Offer {
            code: section.values.of("code").to_string(),
            course: course.id,
            number: course.values.of("number").to_string(),
            title: course.values.of("title").to_string(),
            credits: course.values.of("credits").credits()?,
            needs: needs.get(&course.id).cloned().unwrap_or_default(),
            term: section.values.of("term").id()?,
            meetings: Meetings::stored(meetings)
                .or_else(|| meetings.parse().ok())
                .unwrap_or_default(),
            instructors: section.values.of("instructors").links().to_vec(),
            seats: seats(section),
        })
    };
    Ok(sections.iter().filter_map(offer).collect())
}
