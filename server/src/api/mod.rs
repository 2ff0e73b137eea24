//! The HTTP API: a thin layer on the operations that the pages use.

mod cancelling;
mod if_match;
mod json;
mod openapi;
mod problem;
mod registration;

use axum::{
    Extension, Router,
    body::Bytes,
    extract::{Path, RawQuery},
    http::{HeaderMap, StatusCode, header},
    response::{IntoResponse, Response},
    routing::{get, post},
};
use if_match::{first_that_matches, if_match};
pub use openapi::document;
pub use problem::Problem;
use registrar_domain::{
    Base, Commit, ConflictCheck, Deleted, Deletion, Edit, Error, Id, Kind, ListQuery, Outcome,
    Params, Reason, Record, Role, WriteKey,
};
use registrar_store::{MergeRequest, Merged, Store, new_key, record_json};
use serde_json::json;

type Answer = Result<Response, Problem>;
type Acting = Extension<Store>;

pub fn router<S: Clone + Send + Sync + 'static>() -> Router<S> {
    Router::new()
        .route("/openapi.json", get(describe))
        .route("/{kind}", get(list).post(create))
        .route("/{kind}/{id}", get(read).patch(update).delete(delete))
        .route("/{kind}/{id}/history", get(history))
        .route("/{kind}/{id}/merge", post(merge))
        .route("/students/{id}/transcript", get(transcript))
        .route("/students/{id}/registration", get(registration::read).post(registration::change))
        .route("/sections/{id}/cancel", post(cancelling::cancel))
        .route("/sections/{id}/cancel/preview", post(cancelling::preview))
        .fallback(async || Problem::new(404, "There is nothing at this address."))
        .method_not_allowed_fallback(async || {
            Problem::new(405, "This address does not take that method.")
        })
}

/// A record's kind and id, from the path.
struct At(Kind, Id);

impl<S: Send + Sync> axum::extract::FromRequestParts<S> for At {
    type Rejection = Problem;

    async fn from_request_parts(
        parts: &mut axum::http::request::Parts,
        state: &S,
    ) -> Result<Self, Problem> {
        let Path(path) = Path::<Vec<String>>::from_request_parts(parts, state)
            .await
            .map_err(|_| Error::NotFound)?;
        match &path[..] {
            [kind, id] => Ok(Self(kind.parse()?, id.parse()?)),
            _ => Ok(Self(Kind::Students, path.concat().parse()?)),
        }
    }
}

fn params(RawQuery(query): RawQuery) -> Params {
    Params::parse(&query.unwrap_or_default())
}

fn tagged(record: &Record) -> Response {
    ([(header::ETAG, format!("\"{}\"", record.version))], json::respond(&record_json(record)))
        .into_response()
}

/// It needs no token, but only a token's role can make it show custom fields.
async fn describe(Extension(store): Acting) -> Response {
    ([(header::VARY, "authorization")], json::respond(&openapi::document_of(store.college())))
        .into_response()
}

async fn list(Extension(store): Acting, Path(kind): Path<String>, query: RawQuery) -> Answer {
    let page = store.list(&ListQuery::exact(store.shape(kind.parse()?), &params(query))?).await?;
    let items: Vec<_> = page.records.iter().map(record_json).collect();
    Ok(json::respond(
        &json!({ "items": items, "total": page.total, "next": page.next, "previous": page.previous }),
    ))
}

async fn read(Extension(store): Acting, At(kind, id): At) -> Answer {
    Ok(tagged(&store.get(kind, id).await?))
}

async fn create(
    Extension(store): Acting,
    Path(kind): Path<String>,
    headers: HeaderMap,
    body: Bytes,
) -> Answer {
    let kind = kind.parse()?;
    store.actor().must(|role| role.adds(kind))?;
    let record =
        save(&store, &headers, Edit::add(kind, json::read_values(store.shape(kind), &body)?))
            .await?;
    Ok((
        StatusCode::CREATED,
        [(header::LOCATION, format!("/api/v1{}", record.path()))],
        tagged(&record),
    )
        .into_response())
}

async fn update(
    Extension(store): Acting,
    At(kind, id): At,
    headers: HeaderMap,
    body: Bytes,
) -> Answer {
    store.actor().must(|role| role.changes_some_of(kind))?;
    let (versions, values) = (if_match(&headers)?, json::read_values(store.shape(kind), &body)?);
    let attempt = |version| {
        let base = Some(Base { id, version });
        save(&store, &headers, Edit { base, ..Edit::add(kind, values.clone()) })
    };
    Ok(tagged(&first_that_matches(versions, attempt).await?))
}

async fn delete(
    Extension(store): Acting,
    At(kind, id): At,
    headers: HeaderMap,
    query: RawQuery,
) -> Answer {
    store.actor().must(|role| role.adds(kind))?;
    let versions = if_match(&headers)?;
    let with_grades = params(query)
        .get("cascade")
        .map_or(Ok(false), str::parse)
        .map_err(|_| Problem::new(400, "cascade is true or false."))?;
    // A request that names an enrollment and its version has seen its grade.
    let with_grades = with_grades || kind == Kind::Enrollments;
    let attempt = |version| {
        let (key, records) = (key(&store, &headers), vec![Base { id, version }]);
        remove(&store, id, Deletion { key, kind, records, shown: None, with_grades })
    };
    first_that_matches(versions, attempt).await?;
    Ok(StatusCode::NO_CONTENT.into_response())
}

async fn remove(store: &Store, id: Id, deletion: Deletion) -> Result<(), Problem> {
    let kind = deletion.kind;
    Err(match store.delete(deletion).await? {
        Deleted::Done(batch) => {
            // Deleting what is already gone succeeds; what never was has no history, and is a 404.
            if batch.is_none() {
                store.history(kind, id, &Params::default().with("size", 1)).await?;
            }
            return Ok(());
        }
        Deleted::Stale(mut now) => now.records.pop().map_or(Reason::Gone, Reason::Stale).into(),
        Deleted::GradesWouldGo(now) => Problem::new(
            409,
            format!(
                "{} would go along. Add ?cascade=true to allow that.",
                now.impact.grades_in_words()
            ),
        ),
        Deleted::InUse(now) => Problem::new(
            409,
            now.impact.effects.iter().map(|effect| effect.in_words()).collect::<String>(),
        ),
        Deleted::KeyReused => key_reused(),
    })
}

async fn merge(
    Extension(store): Acting,
    At(kind, id): At,
    headers: HeaderMap,
    body: Bytes,
) -> Answer {
    store.actor().must(Role::edits)?;
    let (versions, from) = (if_match(&headers)?, json::read_other(&body)?);
    let attempt = |version| {
        let request = MergeRequest {
            key: key(&store, &headers),
            kind,
            into: Base { id, version },
            from,
            choices: None,
        };
        join(&store, request)
    };
    first_that_matches(versions, attempt).await?;
    Ok(tagged(&store.get(kind, id).await?))
}

async fn join(store: &Store, request: MergeRequest) -> Result<(), Problem> {
    match store.merge(request).await? {
        Merged::Done(_) => Ok(()),
        Merged::Stale(stored) => Err(Reason::Stale(stored).into()),
        Merged::GradesDiffer(clashes) => Err(Problem::new(
            409,
            format!(
                "The two have different grades. {}. Correct or delete one of each.",
                clashes.join("; ")
            ),
        )),
        Merged::Refused(refusals) => Err(Reason::Refused(refusals).into()),
        Merged::KeyReused => Err(key_reused()),
    }
}

async fn history(Extension(store): Acting, At(kind, id): At, query: RawQuery) -> Answer {
    let page = store.history(kind, id, &params(query)).await?;
    let items: Vec<_> = page.changes.iter().map(json::change).collect();
    Ok(json::respond(
        &json!({ "items": items, "total": page.total, "next": page.next, "previous": page.previous }),
    ))
}

async fn transcript(Extension(store): Acting, At(_, student): At) -> Answer {
    Ok(json::respond(&json::transcript(student, &store.transcript(student).await?.1)))
}

async fn save(store: &Store, headers: &HeaderMap, edit: Edit) -> Result<Record, Problem> {
    match store
        .commit(Commit {
            key: key(store, headers),
            judged: ConflictCheck::ByVersion,
            edits: vec![edit],
        })
        .await?
    {
        Outcome::Saved(mut saved) => {
            saved.records.pop().map(|saved| saved.record).ok_or(Error::Unavailable.into())
        }
        Outcome::Stopped(mut refusals) => {
            Err(refusals.pop().map_or(Reason::Gone, |refusal| refusal.reason).into())
        }
        Outcome::KeyReused => Err(key_reused()),
    }
}

/// Each account's keys are its own.
fn key(store: &Store, headers: &HeaderMap) -> WriteKey {
    let account = store.actor().account().map_or(Id(0), |account| account.id);
    headers.get("idempotency-key").map_or_else(new_key, |key| {
        WriteKey(format!("api:{account}:{}", String::from_utf8_lossy(key.as_bytes())))
    })
}

fn key_reused() -> Problem {
    Problem::new(422, "This Idempotency-Key was used before, for another request.")
}
