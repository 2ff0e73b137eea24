//! A student's registration.

use axum::{Extension, body::Bytes, http::HeaderMap};
use registrar_domain::{
    Id, Reason, Role,
    registration::{OVERRIDE, Registered, RegistrationAction, Request},
};
use serde_json::{Value as Json, json};

use super::{Acting, Answer, At, Problem, json::respond, key, key_reused};

const LISTS: [(&str, RegistrationAction); 3] = [
    ("add", RegistrationAction::Add),
    ("drop", RegistrationAction::Drop),
    ("wait", RegistrationAction::Wait),
];

pub async fn read(Extension(store): Acting, At(_, student): At) -> Answer {
    let (snapshot, student) = store.registration(student, &[]).await?;
    let is_current = |section: &Id| {
        snapshot
            .offer(*section)
            .and_then(|listing| snapshot.period(listing.term))
            .is_some_and(|term_state| !term_state.has_ended)
    };
    let mut enrolled =
        Vec::from_iter(student.taken.iter().filter_map(|taken| taken.section).filter(is_current));
    enrolled.sort_unstable();
    Ok(respond(&json!({ "enrolled": enrolled, "waiting": student.places })))
}

pub async fn change(Extension(store): Acting, at: At, headers: HeaderMap, body: Bytes) -> Answer {
    store.actor().must(Role::registers)?;
    let body: serde_json::Map<String, Json> = serde_json::from_slice(&body)
        .map_err(|error| Problem::new(400, format!("The body must be a JSON object: {error}.")))?;
    let (mut request, mut acting) =
        (Request { key: key(&store, &headers), wishes: Vec::new() }, store.clone());
    for (name, value) in body.iter().filter(|(_, value)| !value.is_null()) {
        match (LISTS.iter().find(|(own, _)| own == name), value) {
            (Some((_, wish)), _) => {
                let ids = value
                    .as_array()
                    .and_then(|ids| ids.iter().map(Json::as_i64).collect::<Option<Vec<_>>>());
                let ids = ids.ok_or_else(|| {
                    Problem::new(400, format!("“{name}” must be an array of sections' ids."))
                })?;
                request.wishes.extend(ids.into_iter().map(|id| (Id(id), *wish)));
            }
            (None, Json::String(reason)) if name == OVERRIDE => acting = store.overriding(reason),
            _ => {
                return Err(Problem::new(
                    400,
                    "The body may have the arrays “add”, “drop” and “wait”, and the string “override”.",
                ));
            }
        }
    }
    match acting.register(at.1, request).await? {
        Registered::Done(_) => read(Extension(store), at).await,
        Registered::Refused(refusals) => Err(Reason::Refused(refusals).into()),
        Registered::KeyReused => Err(key_reused()),
    }
}
