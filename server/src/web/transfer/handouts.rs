//! Small files for people to take along: a timetable for their calendar, and students' one-time links.

use axum::{
    Extension,
    body::Bytes,
    extract::{Path, RawQuery, State},
    http::{HeaderMap, header},
    response::{IntoResponse, Redirect, Response},
};
use registrar_domain::{Error, Kind, Params};
use registrar_store::{EarlierLinks, Store, StudentLink};

use crate::web::{Site, refusal::refuse};

fn attached(content_type: &str, name: &str, content: Result<String, Error>) -> Response {
    let headers = [
        (header::CONTENT_TYPE, format!("{content_type}; charset=utf-8")),
        (header::CONTENT_DISPOSITION, format!("attachment; filename=\"{name}\"")),
    ];
    content.map_or_else(|error| refuse("/", &error), |content| (headers, content).into_response())
}

pub async fn calendar(
    Extension(store): Extension<Store>,
    Path((kind, id)): Path<(String, String)>,
) -> Response {
    let content =
        async { Ok(store.calendar_of(&store.timetable_of(kind.parse()?, id.parse()?).await?)) };
    attached("text/calendar", "timetable.ics", content.await)
}

/// Takes the parameters of a list of students, and the form of the question that `/students/links` asks.
pub async fn links(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    headers: HeaderMap,
    RawQuery(query): RawQuery,
    form: Bytes,
) -> Response {
    // A browser's post always says which site it came from.
    let origin =
        headers.get(header::ORIGIN).and_then(|origin| origin.to_str().ok()).unwrap_or_default();
    let (list, form) =
        (Params::parse(&query.unwrap_or_default()), Params::parse(&String::from_utf8_lossy(&form)));
    let content = async {
        let _place = site.limits.transfer(store.actor())?;
        let query = StudentLink::list(store.shape(Kind::Students), &list)?;
        let earlier =
            if form.get("keep").is_some() { EarlierLinks::Keep } else { EarlierLinks::Replace };
        let links =
            store.student_links_after(query, form.of("seen").parse().unwrap_or(0), earlier).await?;
        Ok(links.map(|links| StudentLink::mail_merge(&links, origin)))
    };
    match content.await.transpose() {
        Some(content) => attached("text/csv", "sign-in-links.csv", content),
        // The question now warns of the links that were made since it was asked.
        None => Redirect::to(&list.at("/students/links")).into_response(),
    }
}
