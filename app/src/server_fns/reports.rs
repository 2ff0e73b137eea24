//! Reads for the pages that span several kinds.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{
    Chart, Choice, Choices, Id, Kind, Link, Name, Overview, Record, Roster, ToDoItem, Transcript,
};

use super::Failure;

#[cfg(feature = "ssr")]
use super::store;

#[server(name = GetOverview, prefix = "/fn", endpoint = "overview", input = Json)]
pub async fn overview() -> Result<Overview, Failure> {
    Ok(store()?.overview().await?)
}

#[server(prefix = "/fn", endpoint = "chores", input = Json)]
pub async fn chores() -> Result<Vec<ToDoItem>, Failure> {
    Ok(store()?.chores().await?)
}

#[server(prefix = "/fn", endpoint = "statistics", input = Json)]
pub async fn statistics() -> Result<Vec<Chart>, Failure> {
    let store = store()?;
    store.actor().must(registrar_domain::Role::sees_some_history)?;
    Ok(store.statistics().await?)
}

#[server(prefix = "/fn", endpoint = "search", input = Json)]
pub async fn search(text: String, each: u32) -> Result<Vec<(Kind, Choices)>, Failure> {
    Ok(store()?.search_all(&text, each).await?)
}

#[server(name = GetTranscript, prefix = "/fn", endpoint = "transcript", input = Json)]
pub async fn transcript(student: Id) -> Result<(Record, Transcript), Failure> {
    Ok(store()?.transcript(student).await?)
}

#[server(prefix = "/fn", endpoint = "rosters", input = Json)]
pub async fn rosters(course: Id) -> Result<Vec<Roster>, Failure> {
    Ok(store()?.rosters(course).await?)
}

/// The instructor and their courses, or `None` if there is no such instructor any more.
#[server(prefix = "/fn", endpoint = "teaching", input = Json)]
pub async fn teaching(instructor: Id) -> Result<Option<(Link, Vec<Link>)>, Failure> {
    use registrar_domain::{Course, Error, ListQuery, Params};

    let store = store()?;
    let record = match store.get(Kind::Instructors, instructor).await.map_err(Error::from) {
        Err(Error::NotFound) => return Ok(None),
        found => found?,
    };
    // The record's own field lacks the courses of which they only have a section.
    let taught =
        Params::default().with(Course::INSTRUCTORS, instructor).with("size", ListQuery::MAX_SIZE);
    let courses = store.list(&ListQuery::parse(Kind::Courses, &taught)?).await?.records;
    Ok(Some((record.link(), courses.iter().map(Record::link).collect())))
}

#[server(prefix = "/fn", endpoint = "namesakes", input = Json)]
pub async fn namesakes(kind: Kind, name: Name) -> Result<Vec<Choice>, Failure> {
    Ok(store()?.namesakes(kind, &name).await?)
}

/// The others who have a record's name. If it is gone, there are none.
#[server(prefix = "/fn", endpoint = "namesakes_of", input = Json)]
pub async fn namesakes_of(kind: Kind, id: Id) -> Result<Vec<Choice>, Failure> {
    let name = store()?.get(kind, id).await.map(|record| record.name()).unwrap_or_default();
    Ok(namesakes(kind, name).await?.into_iter().filter(|other| other.link.id != id).collect())
}
