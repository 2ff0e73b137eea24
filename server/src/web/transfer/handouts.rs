//! Small files for people to take along: a timetable for their calendar, and students' one-time links.

use axum::{
    Extension,
    extract::{Path, RawQuery, State},
    http::{HeaderMap, header},
    response::{IntoResponse, Response},
};
use registrar_domain::{Error, Kind, ListQuery, Params};
use registrar_store::{Store, StudentLink};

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
    let content = async { Ok(store.calendar(&store.timetable(kind.parse()?, id.parse()?).await?)) };
    attached("text/calendar", "timetable.ics", content.await)
}

/// Takes the parameters of a list of students.
pub async fn links(
    State(site): State<Site>,
    Extension(store): Extension<Store>,
    headers: HeaderMap,
    RawQuery(query): RawQuery,
) -> Response {
    // A browser's post always says which site it came from.
    let origin =
        headers.get(header::ORIGIN).and_then(|origin| origin.to_str().ok()).unwrap_or_default();
    let content = async {
        let _place = site.limits.transfer(store.actor())?;
        let query =
            ListQuery::of(store.shape(Kind::Students), &Params::parse(&query.unwrap_or_default()))?;
        Ok(StudentLink::mail_merge(&store.student_links(query).await?, origin))
    };
    attached("text/csv", "sign-in-links.csv", content.await)
}
