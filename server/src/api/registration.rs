//! A student's registration.

use axum::{Extension, body::Bytes, http::HeaderMap};
use registrar_domain::{
    Credits, Id, Reason, Role,
    registration::{
        CourseTaken, OVERRIDE, Registered, Registrant, RegistrationAction, RegistrationRequest,
        WaitlistPosition,
    },
};
use serde_json::{Value as Json, json};

use super::{Acting, Answer, At, Problem, json::respond, key, key_reused};

const LISTS: [(&str, RegistrationAction); 4] = [
    ("add", RegistrationAction::Add),
    ("drop", RegistrationAction::Drop),
    ("wait", RegistrationAction::Wait),
    ("withdraw", RegistrationAction::Withdraw),
];

const CREDITS: &str = "credits";

pub async fn read(Extension(store): Acting, At(_, student): At) -> Answer {
    let (snapshot, student) = store.registration_of(student, &[]).await?;
    let current = student.taken.iter().filter(|taken| snapshot.is_current(taken.term));
    let mut enrolled = Vec::from_iter(current.flat_map(CourseTaken::seats));
    enrolled.sort_unstable();
    let waiting = Vec::from_iter(student.places.iter().map(|place| waiting(&student, *place)));
    Ok(respond(&json!({ "enrolled": enrolled, "waiting": waiting })))
}

pub async fn change(Extension(store): Acting, at: At, headers: HeaderMap, body: Bytes) -> Answer {
    store.actor().must(Role::registers)?;
    let body: serde_json::Map<String, Json> = serde_json::from_slice(&body)
        .map_err(|error| Problem::new(400, format!("The body must be a JSON object: {error}.")))?;
    let (mut request, mut acting) =
        (RegistrationRequest::new(key(&store, &headers), Vec::new()), store.clone());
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
            (None, _) if name == CREDITS => {
                let why = "“credits” must be an object of sections' ids and decimals, like {\"12\": \"3\"}.";
                request.credits = credits(value).ok_or_else(|| Problem::new(400, why))?;
            }
            (None, Json::String(reason)) if name == OVERRIDE => acting = store.overriding(reason),
            _ => {
                return Err(Problem::new(
                    400,
                    "The body may have the arrays “add”, “drop”, “wait” and “withdraw”, the object “credits”, and the string “override”.",
                ));
            }
        }
    }
    match acting.submit_registration(at.1, request).await? {
        Registered::Done(_) => read(Extension(store), at).await,
        Registered::Refused(refusals) => Err(Reason::Refused(refusals).into()),
        Registered::KeyReused => Err(key_reused()),
    }
}

/// A wait has `linked_sections` and `credits` only if it asks for any.
fn waiting(student: &Registrant, place: WaitlistPosition) -> Json {
    let mut json = json!(place);
    for wait in student.waits.iter().filter(|wait| wait.section == place.section) {
        if !wait.linked_sections.is_empty() {
            json["linked_sections"] = json!(wait.linked_sections);
        }
        if let Some(credits) = wait.credits {
            json[CREDITS] = json!(credits.plain());
        }
    }
    json
}

fn credits(given: &Json) -> Option<Vec<(Id, Credits)>> {
    let one = |(section, credits): (&String, &Json)| {
        let credits = credits.as_str().map_or_else(|| credits.to_string(), String::from);
        Some((section.parse().ok()?, credits.parse().ok()?))
    };
    given.as_object()?.iter().map(one).collect()
}
