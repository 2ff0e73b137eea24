//! A term's sections, and finding seats in them that fit a student's week.

use chrono::{Datelike, Days};
use fastrand::Rng;
use registrar_domain::{Component, Id, Kind, Link, Section, Value, Values};

use super::{
    courses::StoredCourse,
    entry::{Half, Offering},
    terms::StoredTerm,
};
use crate::{
    Result,
    jobs::seed::{add, texts, yes_or_no},
    transaction::Transaction,
};

/// Of two cross-listed sections together.
const SHARED_SEATS: usize = 30;

#[derive(Clone, Copy)]
pub struct StoredSection {
    pub id: Id,
    pub course: Id,
    pub offering: &'static Offering,
    /// How many more may come by chance. One seat is left over, for whoever tries the sample.
    room: usize,
}

pub struct Schedule(Vec<StoredSection>);

/// What is new, and what was cancelled, is only in the term that `is_coming`.
pub async fn add_sections(
    tx: &mut Transaction,
    courses: &[StoredCourse],
    term: StoredTerm,
    is_coming: bool,
) -> Result<Schedule> {
    let (main, parts): (Vec<_>, Vec<_>) = courses
        .iter()
        .flat_map(|course| course.entry.sections.iter().map(move |offering| (course, offering)))
        .filter(|(course, offering)| is_coming || !course.entry.is_new && !offering.is_cancelled)
        .partition(|(_, offering)| offering.component == Component::Main);
    let mut schedule = Schedule(Vec::new());
    // Labs and discussions name their main sections, and so come after them.
    for group in [main, parts] {
        let rows = group.iter().map(|(course, offering)| schedule.values(course, offering, term));
        let rows = rows.collect();
        for (id, (course, offering)) in add(tx, Kind::Sections, rows).await?.into_iter().zip(group)
        {
            let seats =
                course.entry.cross_listed_with.map_or(offering.capacity, |_| SHARED_SEATS / 2);
            let room = if offering.is_cancelled { 0 } else { seats - 1 };
            schedule.0.push(StoredSection { id, course: course.id, offering, room });
        }
    }
    Ok(schedule)
}

impl Schedule {
    /// The main ones first.
    pub fn sections_of(&self, course: Id) -> Vec<StoredSection> {
        self.0.iter().filter(|section| section.course == course).copied().collect()
    }

    /// Takes a seat in a main section of `course`, and in each part that goes with it. `None` if there
    /// is none that fits into `week`.
    pub fn take_seats(
        &mut self,
        random: &mut Rng,
        course: Id,
        week: &[StoredSection],
    ) -> Option<Vec<StoredSection>> {
        let (sections, mut seats) = (self.sections_of(course), Vec::<StoredSection>::new());
        for component in Component::ALL {
            let main = seats.first().map(|main| main.offering.code);
            let mut offered = sections.clone();
            offered.retain(|StoredSection { offering, .. }| {
                offering.component == component
                    && offering.goes_with.is_none_or(|code| Some(code) == main)
            });
            if offered.is_empty() {
                continue;
            }
            offered.retain(|one| {
                one.room > 0 && !week.iter().any(|other| one.offering.clashes_with(other.offering))
            });
            seats.push(random.choice(offered)?);
        }
        for section in self.0.iter_mut().filter(|one| seats.iter().any(|seat| seat.id == one.id)) {
            section.room -= 1;
        }
        Some(seats)
    }

    fn values(&self, course: &StoredCourse, offering: &Offering, term: StoredTerm) -> Values {
        let mut values = texts([
            (Section::CODE, offering.code),
            (Section::TITLE, offering.title),
            (Section::COMPONENT, offering.component.as_str()),
            (Section::MEETINGS, &meetings(offering, &course.room, term)),
            (Section::CAPACITY, &offering.capacity.to_string()),
            (Section::NEEDS_CONSENT, yes_or_no(offering.needs_consent)),
            (Section::CANCELLED, yes_or_no(offering.is_cancelled)),
        ]);
        values.set(Section::COURSE, Value::link(course.id));
        values.set(Section::TERM, Value::link(term.id));
        values.set(Section::INSTRUCTORS, Value::set([Link::to(course.instructor)]));
        let mut main = self.sections_of(course.id);
        main.retain(|main| Some(main.offering.code) == offering.goes_with);
        values.set(Section::GOES_WITH, Value::set(main.iter().map(|main| Link::to(main.id))));
        if let Some(host) = course.entry.cross_listed_with {
            values.set(Section::CROSS_LIST, Value::text(host));
            values.set(Section::CROSS_LIST_CAPACITY, Value::text(SHARED_SEATS.to_string()));
        }
        values.with(&offering.half.map(|half| own_dates(half, term)).unwrap_or_default())
    }
}

fn meetings(offering: &Offering, room: &str, term: StoredTerm) -> String {
    let weekly = (!offering.hours.is_empty()).then(|| format!("{} {room}", offering.hours));
    let single = offering.once.map(|(weekday, meeting)| {
        let ahead = weekday.days_since(term.middle().weekday());
        format!("{meeting} on {}", term.middle() + Days::new(ahead.into()))
    });
    Vec::from_iter(weekly.into_iter().chain(single)).join("; ")
}

fn own_dates(half: Half, term: StoredTerm) -> Values {
    let (start, end) = match half {
        Half::First => (term.start, term.middle() - Days::new(1)),
        Half::Second => (term.middle(), term.end()),
    };
    texts([
        (Section::START_DATE, &start.to_string()),
        (Section::END_DATE, &end.to_string()),
        (Section::ADD_BY, &format!("{} 23:59", start + Days::new(7))),
        (Section::WITHDRAW_BY, &format!("{} 23:59", end - Days::new(21))),
    ])
}
