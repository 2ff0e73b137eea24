//! Opening a roster's grades as one unit of work.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Id, Record, Roster, UnitOfWork};
use serde::{Deserialize, Serialize};

use super::Failure;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Gradebook {
    pub course: Record,
    pub rosters: Vec<Roster>,
    /// As the `term` parameter spells it.
    pub term: String,
    pub unit: UnitOfWork,
    /// The cursor of the rest of a roster that is longer than a page.
    pub next: Option<String>,
    pub banner: Option<String>,
    /// Why the grades can only be read, if so.
    #[serde(default)]
    pub closed: Option<String>,
    /// As the `section` parameter spells it, if only one is shown.
    #[serde(default)]
    pub section: String,
}

pub fn term_param(roster: &Roster) -> String {
    roster.term.as_ref().map_or("none".into(), |term| term.id.to_string())
}

/// Without a `term` parameter: the current term if it has students, or else the latest.
#[server(prefix = "/fn", endpoint = "open_gradebook", input = Json)]
pub async fn open_gradebook(course: Id, query: String) -> Result<Gradebook, Failure> {
    use registrar_domain::{Kind, ListQuery, Params, Tracked};

    let (store, id, query) = (super::store()?, course, Params::parse(&query));
    store.actor().must(registrar_domain::Role::grades)?;
    let (course, rosters) = (store.get(Kind::Courses, id).await?, store.rosters(id).await?);
    let current = store.current_term().await?.map(|term| term.id.to_string());
    let usual = current.filter(|term| rosters.iter().any(|roster| term_param(roster) == *term));
    let usual = usual.or(rosters.first().map(term_param)).unwrap_or("none".into());
    let term = query.get("term").filter(|term| !term.is_empty()).map_or(usual, String::from);
    let list = Params::default()
        .with("course", id)
        .with("section", query.of("section"))
        .with("size", ListQuery::MAX_SIZE)
        .with("cursor", query.of("cursor"));
    let list =
        if term == "none" { list.with("term.empty", true) } else { list.with("term", &term) };
    let page = store.page(&ListQuery::parse(Kind::Enrollments, &list)?).await?;
    let unit = UnitOfWork::new(
        registrar_store::new_key(),
        page.records.into_iter().map(Tracked::stored).collect(),
    );
    let closed = match term.parse() {
        Ok(term) => store.grading_closed(term).await?,
        Err(_) => None,
    };
    Ok(Gradebook {
        course,
        rosters,
        term,
        unit,
        next: page.next,
        banner: None,
        closed,
        section: query.of("section").into(),
    })
}
