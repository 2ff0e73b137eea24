//! Finding a page of a term's sections for a student to choose from.
//!
//! Meetings are stored as text, and seats may be shared, so the database only matches the words. It gives a
//! few columns of every match, and the domain's rules narrow those down.

use std::collections::{BTreeSet, HashMap, HashSet};

use futures::FutureExt;
use registrar_domain::{
    CatalogueFilter, CataloguePage, Component, Course, CourseNotes, Id, Kind, ListQuery, Params,
    Section,
    registration::{Meetings, RegistrationSnapshot},
};

use super::{
    list, read,
    registration::{
        relatives,
        snapshot::{listings, with_relatives},
    },
};
use crate::{
    Result,
    context::Context,
    database::Connection,
    mapping::{Cell, Condition, Select, Slot, chunk_size, table},
};

const COLUMNS: [Slot; 4] = [
    Slot::Id,
    Slot::Value(Section::COURSE),
    Slot::Value(Section::COMPONENT),
    Slot::Value(Section::MEETINGS),
];

const SECTIONS_IN_A_SNAPSHOT: usize = 500;

/// A section that a search has found.
struct Match {
    id: Id,
    course: Id,
    is_main: bool,
    meetings: String,
}

pub async fn browse(
    cx: &Context,
    term: Id,
    search: &str,
    filter: CatalogueFilter,
    offset: usize,
) -> Result<CataloguePage> {
    cx.actor.must(|role| role.sees(Kind::Sections))?;
    let search = search.to_owned();
    cx.read(move |db, cx| {
        async move {
            let matches = matching(db, cx, term, &search).await?;
            let matches = without_parts(db, cx, term, matches).await?;
            let matches = narrowed(db, cx, matches, filter).await?;
            described(db, cx, CataloguePage::of(&matches, offset)).await
        }
        .boxed()
    })
    .await
}

async fn matching(db: &mut Connection, cx: &Context, term: Id, search: &str) -> Result<Vec<Match>> {
    let found = in_order(db, cx, term, search, None).await?;
    // BIO 101 is often typed without its space.
    match search.find(|c: char| c.is_ascii_digit()) {
        Some(at) if found.is_empty() && at > 0 && search.len() < 30 => {
            in_order(db, cx, term, &format!("{} {}", &search[..at], &search[at..]), None).await
        }
        _ => Ok(found),
    }
}

/// The sections that the office's list would give for this search, in its order.
async fn in_order(
    db: &mut Connection,
    cx: &Context,
    term: Id,
    search: &str,
    also: Option<Condition>,
) -> Result<Vec<Match>> {
    let params = Params::default().with(Section::TERM, term).with("q", search);
    let query = ListQuery::of(cx.shape(Kind::Sections), &params)?;
    let mut conditions = list::conditions(&cx.actor, cx.college(), &query)?;
    conditions.extend(also);
    let order = [Section::COURSE, Section::CODE].map(|key| (Slot::Order(key), false));
    let order = order.into_iter().chain([(Slot::Id, false)]).collect();
    let select = Select { order, ..Select::of(COLUMNS, conditions) };
    let rows = table(Kind::Sections).select(select).rows(db).await?;
    let read = |[id, course, component, meetings]: [Cell; COLUMNS.len()]| Match {
        id: Id(id.int()),
        course: Id(course.int()),
        is_main: Component::named(&component.into_text()).unwrap_or_default() == Component::Main,
        meetings: meetings.into_text(),
    };
    Ok(rows.into_iter().flat_map(TryFrom::try_from).map(read).collect())
}

/// Labs and discussions are chosen with a main section. If one matches and no main section of its course
/// does, those take its place. It stays only where the course has none.
async fn without_parts(
    db: &mut Connection,
    cx: &Context,
    term: Id,
    matches: Vec<Match>,
) -> Result<Vec<Match>> {
    let mut with_main: HashSet<Id> =
        matches.iter().filter(|one| one.is_main).map(|one| one.course).collect();
    let others = matches.iter().map(|one| one.course).filter(|course| !with_main.contains(course));
    let others = Vec::from_iter(BTreeSet::from_iter(others));
    let mut unmatched_mains: HashMap<Id, Vec<Match>> = HashMap::new();
    for courses in others.chunks(chunk_size()) {
        let theirs = Condition::ids(Slot::Value(Section::COURSE), courses);
        let sections = in_order(db, cx, term, "", Some(theirs)).await?;
        for main in sections.into_iter().filter(|one| one.is_main) {
            with_main.insert(main.course);
            unmatched_mains.entry(main.course).or_default().push(main);
        }
    }
    let mut listed = Vec::new();
    for one in matches {
        if one.is_main || !with_main.contains(&one.course) {
            listed.push(one);
        } else {
            listed.extend(unmatched_mains.remove(&one.course).unwrap_or_default());
        }
    }
    Ok(listed)
}

async fn narrowed(
    db: &mut Connection,
    cx: &Context,
    mut matches: Vec<Match>,
    filter: CatalogueFilter,
) -> Result<Vec<Id>> {
    if filter.is_about_meetings() {
        let read = |text: &str| Meetings::stored(text).or_else(|| text.parse().ok());
        matches.retain(|one| filter.admits(&read(&one.meetings).unwrap_or_default()));
    }
    let mut ids = Vec::from_iter(matches.iter().map(|one| one.id));
    if filter.needs_open_seats {
        let mut open = Vec::new();
        // The rules look through a snapshot for a section's relatives, so each is kept small.
        for some in ids.chunks(SECTIONS_IN_A_SNAPSHOT) {
            let mut snapshot = RegistrationSnapshot::default();
            for listing in with_relatives(db, cx.whole_college(), some).await? {
                snapshot.put(listing);
            }
            open.extend(some.iter().filter(|id| snapshot.has_room(**id, |_| false)));
        }
        ids = open;
    }
    Ok(ids)
}

/// Adds the listings of what was found, and the notes on their courses.
async fn described(
    db: &mut Connection,
    cx: &Context,
    mut page: CataloguePage,
) -> Result<CataloguePage> {
    let college = cx.whole_college();
    let mut sections = relatives::read(db, college, &[], &page.found).await?;
    read::complete(db, college.shape(Kind::Sections), &mut sections).await?;
    page.listings = listings(db, &sections).await?;
    let courses = Vec::from_iter(page.listings.iter().map(|listing| listing.course));
    let courses = read::bare_by_ids(db, Kind::Courses, &courses).await?;
    page.courses =
        courses.iter().filter_map(Course::from_record).filter_map(CourseNotes::of).collect();
    Ok(page)
}
