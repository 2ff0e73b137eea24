//! Opening a roster's grades as one unit of work, and placing those that are pasted into it.

#[cfg(feature = "ssr")]
mod columns;

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Id, Record, Roster, UnitOfWork};
use serde::{Deserialize, Serialize};

use super::{Failure, banner::BannerText};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Gradebook {
    pub course: Record,
    pub rosters: Vec<Roster>,
    /// As the `term` parameter spells it.
    pub term: String,
    pub unit: UnitOfWork,
    /// The cursor of the rest of a roster that is longer than a page.
    pub next: Option<String>,
    pub banner: Option<BannerText>,
    /// Why the grades can only be read, if so.
    #[serde(default)]
    pub closed: Option<String>,
    /// As the `section` parameter spells it, if only one is shown.
    #[serde(default)]
    pub section: String,
    /// That section's code, with its topic if it has one.
    #[serde(default)]
    pub section_name: Option<String>,
    /// Says that the term has not begun, if so.
    #[serde(default)]
    pub early: Option<String>,
    #[serde(default)]
    pub pasting: PendingPaste,
}

/// What is pasted and not yet placed, and the columns to choose from, if that is why.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct PendingPaste {
    pub text: String,
    pub columns: Vec<(usize, String)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Paste {
    pub text: String,
    /// The row from which a single column runs down.
    pub start: usize,
    /// The column that has the grades, if the user was asked.
    pub column: Option<usize>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Placed {
    /// Rows of the roster, each with its new input.
    Grades(Vec<(usize, String)>),
    /// Those that might have the grades, each with its header and first cells.
    WhichColumn(Vec<(usize, String)>),
    Refused(String),
}

pub fn term_param(roster: &Roster) -> String {
    roster.term.as_ref().map_or("none".into(), |term| term.id.to_string())
}

/// Without a `term` parameter: the term whose grades are due. If none has begun, the students who have no
/// term, or else the term that begins first.
#[server(prefix = "/fn", endpoint = "open_gradebook", input = Json)]
pub async fn open_gradebook(course: Id, query: String) -> Result<Gradebook, Failure> {
    use registrar_domain::{Kind, ListQuery, Params, Section, Term, Tracked};

    let (store, id, query) = (super::store()?, course, Params::parse(&query));
    store.actor().must(registrar_domain::Role::grades)?;
    let (course, rosters) = (store.get(Kind::Courses, id).await?, store.rosters(id).await?);
    let due = store.term_to_grade(&rosters).await?.map(|term| term.to_string());
    let usual = due.or(rosters.last().map(term_param)).unwrap_or("none".into());
    let term = query.get("term").filter(|term| !term.is_empty()).map_or(usual, String::from);
    let list = Params::default()
        .with("course", if query.of("section").is_empty() { id.to_string() } else { String::new() })
        // Cross-listed sections are one class, whichever course each student takes it as.
        .with("section.group", query.of("section"))
        .with("size", ListQuery::MAX_SIZE)
        .with("cursor", query.of("cursor"));
    let list =
        if term == "none" { list.with("term.empty", true) } else { list.with("term", &term) };
    let page = store.page(&ListQuery::parse(Kind::Enrollments, &list)?).await?;
    let unit = UnitOfWork::new(
        registrar_store::new_key(),
        page.records.into_iter().map(|record| Tracked::stored(record).pinned()).collect(),
    );
    let closed = match term.parse() {
        Ok(term) => store.grading_closed(term).await?,
        Err(_) => None,
    };
    let shown = rosters.iter().find(|roster| term_param(roster) == term);
    let early = match shown.and_then(|roster| roster.term.as_ref()) {
        Some(term) => {
            let start = store.get(Kind::Terms, term.id).await?.values.of(Term::START_DATE).date();
            (start > store.today()).then(|| format!("{} has not begun.", term.name))
        }
        None => None,
    };
    let section = match query.of("section").parse() {
        Ok(section) => Section::from_record(&store.get(Kind::Sections, section).await?),
        Err(_) => None,
    };
    let section_name =
        section.map(
            |Section { code, title, .. }| {
                if title.is_empty() { code } else { format!("{code}: {title}") }
            },
        );
    Ok(Gradebook {
        section_name,
        course,
        rosters,
        term,
        unit,
        next: page.next,
        banner: None,
        closed,
        section: query.of("section").into(),
        early,
        pasting: PendingPaste::default(),
    })
}

/// `students` are those of the roster's rows, in order.
#[server(prefix = "/fn", endpoint = "place_grades", input = Json)]
pub async fn place_grades(students: Vec<Id>, paste: Paste) -> Result<Placed, Failure> {
    Ok(placed(&super::store()?, &students, &paste).await?)
}

#[cfg(feature = "ssr")]
pub async fn placed(
    store: &registrar_store::Store,
    roster: &[Id],
    paste: &Paste,
) -> Result<Placed, registrar_domain::Error> {
    let found = store.find_in_rows(roster, &paste.text).await?;
    let range =
        columns::Range { cells: &found.cells, naming: &found.naming, students: &found.students };
    Ok(columns::place(&range, roster, paste, &store.college().grading.scale)
        .unwrap_or_else(Placed::Refused))
}
