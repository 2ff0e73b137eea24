//! Cancelling a section, and its preview.

use axum::{
    Extension,
    body::Bytes,
    http::{HeaderMap, header},
};
use registrar_domain::{
    Id, Kind, Reason, Role,
    registration::{Cancellation, CancellationPreview, Cancelled, Displaced, OVERRIDE},
    schedule::WaitlistMoves,
};
use registrar_store::{Store, record_json};
use serde_json::{Value as Json, json};

use super::{Acting, Answer, At, Problem, if_match, json::respond, key, key_reused};

const MOVE_TO: &str = "move_to";
const FINGERPRINT: &str = "fingerprint";

/// It is a post because it is for editors alone, and takes the write's turn.
pub async fn preview(
    Extension(store): Acting,
    At(_, section): At,
    headers: HeaderMap,
    body: Bytes,
) -> Answer {
    let (acting, cancellation) = read(&store, section, &headers, &body)?;
    Ok(respond(&preview_json(&acting.preview_cancellation(section, cancellation.move_to).await?)))
}

pub async fn cancel(
    Extension(store): Acting,
    At(_, section): At,
    headers: HeaderMap,
    body: Bytes,
) -> Answer {
    let (acting, cancellation) = read(&store, section, &headers, &body)?;
    match acting.cancel_section(cancellation).await? {
        Cancelled::Done { fates, waitlist_moves, .. } => {
            let mut answer = json!(fates);
            answer["section"] = record_json(&store.get(Kind::Sections, section).await?);
            answer["waitlist_moves"] = moves_json(&waitlist_moves);
            Ok(respond(&answer))
        }
        Cancelled::Stale(_) => Err(Problem::new(
            412,
            "Nothing was cancelled, because it would no longer do what the preview with this fingerprint showed.",
        )),
        Cancelled::Refused(refusals) => Err(Reason::Refused(refusals).into()),
        Cancelled::Changed(stored) => Err(Reason::Stale(stored).into()),
        Cancelled::KeyReused => Err(key_reused()),
    }
}

/// What is asked for, and the handle to ask with, which has the body's override.
fn read(
    store: &Store,
    section: Id,
    headers: &HeaderMap,
    body: &[u8],
) -> Result<(Store, Cancellation), Problem> {
    store.actor().must(Role::edits)?;
    let body: serde_json::Map<String, Json> = serde_json::from_slice(body)
        .map_err(|error| Problem::new(400, format!("The body must be a JSON object: {error}.")))?;
    let unread = || {
        let why = "The body must have “move_to”: a section's id, or null to drop the students. It may have the strings “override” and “fingerprint”.";
        Problem::new(400, why)
    };
    let move_to = match body.get(MOVE_TO).ok_or_else(unread)? {
        Json::Null => None,
        id => Some(Id(id.as_i64().ok_or_else(unread)?)),
    };
    let mut cancellation = Cancellation::new(key(store, headers), section, move_to);
    if headers.contains_key(header::IF_MATCH) {
        cancellation.versions = if_match(headers)?.into_iter().collect();
    }
    let mut acting = store.clone();
    for (name, value) in &body {
        match (name.as_str(), value) {
            (MOVE_TO, _) | (OVERRIDE | FINGERPRINT, Json::Null) => {}
            (OVERRIDE, Json::String(reason)) => acting = store.overriding(reason),
            (FINGERPRINT, Json::String(shown)) => cancellation.shown = Some(shown.clone()),
            _ => return Err(unread()),
        }
    }
    Ok((acting, cancellation))
}

fn preview_json(preview: &CancellationPreview) -> Json {
    let displaced = |Displaced {
                         student, fate, sections, refusals, ended_waits, unmet, ..
                     }: &Displaced| json!({ "student": student.id, "name": student.name.to_string(), "fate": fate, "sections": sections, "refusals": refusals, "unmet": unmet, "ended_waits": Vec::from_iter(ended_waits.iter().map(|wait| wait.id)) });
    json!({
        "students": Vec::from_iter(preview.students.iter().map(displaced)),
        "queue": Vec::from_iter(preview.queue.iter().map(displaced)),
        "also_cancelled": Vec::from_iter(preview.along.iter().map(|part| part.id)),
        "waitlist_moves": moves_json(&preview.waitlist_moves),
        FINGERPRINT: preview.fingerprint,
    })
}

fn moves_json(all: &WaitlistMoves) -> Json {
    all.moves.iter().map(|one| json!({ "student": one.student.id, "place": one.place })).collect()
}
