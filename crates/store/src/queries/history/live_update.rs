//! What one stretch of the change log means to each reader.
//!
//! On registration day thousands of students have a page open, and each write is about one of them.
//! So a student hears only of their own records and the catalogue, and is told the seats outright.

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::OnceLock,
};

use registrar_domain::{
    ChangeSummary, Enrollment, Id, Kind, Role, Section,
    registration::{Seats, WaitlistPosition},
};

use crate::{
    Result,
    database::Connection,
    mapping::{chunk_size, log::decode, related},
    queries::{read, registration::queue},
};

/// Beyond this many changes at once, the office's news is simply that everything may have changed.
const MAX_NAMED: usize = 200;
const PERSONAL: [Kind; 4] = [Kind::Students, Kind::Enrollments, Kind::Waits, Kind::Permits];

/// A row of the log: its kind, its record, and its old values.
pub type Row = (Kind, Id, Option<String>);

#[derive(Debug, Default)]
pub struct LiveUpdate {
    pub news: ChangeSummary,
    /// Of the sections in which they may have changed.
    pub seats: Vec<Seats>,
    seats_json: OnceLock<String>,
    /// `None` if anything may have changed.
    detail: Option<Detail>,
}

#[derive(Debug, Default)]
struct Detail {
    kinds: BTreeSet<Kind>,
    students: BTreeSet<Id>,
    /// By student: where they now stand on the waitlists of those sections.
    places: BTreeMap<Id, Vec<WaitlistPosition>>,
}

impl From<ChangeSummary> for LiveUpdate {
    fn from(news: ChangeSummary) -> Self {
        Self { news, ..Self::default() }
    }
}

impl LiveUpdate {
    pub(super) async fn of(
        db: &mut Connection,
        from: i64,
        to: i64,
        rows: Vec<Row>,
    ) -> Result<Self> {
        let (mut detail, mut sections) = (Detail::default(), BTreeSet::new());
        let mut changed: BTreeMap<Kind, Vec<Id>> = BTreeMap::new();
        let mut held = Vec::new();
        for (kind, id, old) in &rows {
            changed.entry(*kind).or_default().push(*id);
            match (kind, old) {
                (Kind::Students, _) => _ = detail.students.insert(*id),
                (Kind::Enrollments | Kind::Waits | Kind::Permits, Some(old)) => {
                    held.push(decode((*kind).into(), old)?)
                }
                _ => {}
            }
        }
        for kind in [Kind::Enrollments, Kind::Waits, Kind::Permits] {
            let mut stored =
                read::bare_by_ids(db, kind, changed.get(&kind).map_or(&[], Vec::as_slice)).await?;
            for chunk in stored.chunks_mut(chunk_size()) {
                related::load(db, kind, chunk).await?;
            }
            held.extend(stored.into_iter().map(|record| record.values));
        }
        detail.kinds = changed.keys().copied().collect();
        detail
            .students
            .extend(held.iter().filter_map(|values| values.of(Enrollment::STUDENT).id()));
        for key in [Enrollment::SECTION, Enrollment::LINKED_SECTIONS] {
            sections.extend(held.iter().flat_map(|values| values.of(key).ids()));
        }
        let sections = read::bare_by_ids(db, Kind::Sections, &Vec::from_iter(sections)).await?;
        let seats = Vec::from_iter(
            sections.iter().filter_map(Section::from_record).map(|one| Seats::from(&one)),
        );

        if changed.contains_key(&Kind::Waits) {
            let touched = Vec::from_iter(seats.iter().map(|seats| seats.section));
            for (student, place) in queue::places(db, &touched).await? {
                detail.places.entry(student).or_default().push(place);
            }
        }
        let news = match rows.len() > MAX_NAMED {
            true => ChangeSummary::everything(from, to),
            false => ChangeSummary { from, to, changed: changed.into_iter().collect() },
        };
        Ok(Self { news, seats, seats_json: OnceLock::new(), detail: Some(detail) })
    }

    /// Written once, for thousands of readers.
    pub fn seats_json(&self) -> &str {
        self.seats_json.get_or_init(|| serde_json::to_string(&self.seats).unwrap_or_default())
    }

    /// The news for a student, and their own places where those may have moved.
    pub fn for_student(&self, student: Option<Id>) -> (ChangeSummary, &[WaitlistPosition]) {
        let Some(detail) = &self.detail else { return (self.news.for_role(Role::Student), &[]) };
        let catalogue = detail.kinds.iter().copied().filter(|kind| !PERSONAL.contains(kind));
        let own = PERSONAL
            .into_iter()
            .filter(|_| student.is_some_and(|me| detail.students.contains(&me)));
        let news = ChangeSummary {
            changed: catalogue.chain(own).map(|kind| (kind, Vec::new())).collect(),
            ..self.news
        };
        (
            news.for_role(Role::Student),
            student.and_then(|me| detail.places.get(&me)).map_or(&[], Vec::as_slice),
        )
    }
}
