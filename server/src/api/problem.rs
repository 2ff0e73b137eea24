//! Errors as RFC 9457 problem documents.

use axum::{
    http::{StatusCode, header},
    response::{IntoResponse, Response},
};
use registrar_domain::{Error, Problems, Reason, registration::Refused};
use registrar_store::{StoreError, record_json};
use serde_json::{Value, json};

pub struct Problem {
    pub(super) status: StatusCode,
    body: Value,
}

impl Problem {
    pub fn new(status: u16, detail: impl ToString) -> Self {
        let status = StatusCode::from_u16(status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
        let body = json!({ "type": "about:blank", "title": status.canonical_reason(), "status": status.as_u16(), "detail": detail.to_string() });
        Self { status, body }
    }

    pub fn of_fields(status: u16, problems: &Problems) -> Self {
        let mut problem = Self::new(status, "Some fields cannot be saved as they are.");
        problem.body["errors"] = json!(problems);
        problem
    }
}

impl From<Reason> for Problem {
    fn from(reason: Reason) -> Self {
        match reason {
            Reason::Invalid(problems) => Self::of_fields(422, &problems),
            Reason::Duplicate(problems) => Self::of_fields(409, &problems),
            Reason::Refused(refusals) => {
                let mut problem = Self::new(409, Refused::in_words(&refusals));
                problem.body["refusals"] = json!(refusals);
                problem
            }
            Reason::Gone => Error::NotFound.into(),
            Reason::Stale(stored) => {
                let mut problem =
                    Self::new(412, "The record has changed since the version in If-Match.");
                problem.body["current"] = record_json(&stored);
                problem
            }
        }
    }
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        match error {
            Error::SignedOut => {
                Self::new(401, "Send a valid token as “Authorization: Bearer TOKEN”.")
            }
            Error::Unfinished => Self::new(
                error.status(),
                "This is taking long, and may still finish. It is safe to send again with the same Idempotency-Key, or with the same If-Match.",
            ),
            _ => Self::new(error.status(), error),
        }
    }
}

impl From<StoreError> for Problem {
    fn from(error: StoreError) -> Self {
        Error::from(error).into()
    }
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        let challenge = (self.status == StatusCode::UNAUTHORIZED)
            .then_some([(header::WWW_AUTHENTICATE, "Bearer")]);
        (
            self.status,
            challenge,
            [(header::CONTENT_TYPE, "application/problem+json")],
            self.body.to_string(),
        )
            .into_response()
    }
}
