//! Turning a request away, in the form that its sender can read.

use axum::{
    http::{StatusCode, header},
    response::{IntoResponse, Response},
};
use registrar_domain::Error;

pub fn refuse(path: &str, error: &Error) -> Response {
    if path.starts_with("/api/") {
        return crate::api::Problem::from(error.clone()).into_response();
    }
    let status = StatusCode::from_u16(error.status()).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
    let (content_type, body) = if path.starts_with("/fn/") {
        ("application/json", serde_json::to_string(error).unwrap_or_default())
    } else {
        ("text/plain; charset=utf-8", error.advice("do that"))
    };
    (status, [(header::CONTENT_TYPE, content_type)], body).into_response()
}
