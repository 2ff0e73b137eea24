//! The headers of every answer. A page sets its own content policy, with its scripts' nonce.

use axum::{
    extract::State,
    http::{HeaderValue, StatusCode},
    response::Response,
};

const HEADERS: [(&str, &str); 8] = [
    ("cache-control", "no-store"),
    ("content-security-policy", "default-src 'none'; frame-ancestors 'none'"),
    ("cross-origin-opener-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("permissions-policy", "camera=(), microphone=(), geolocation=()"),
    ("referrer-policy", "same-origin"),
    ("x-content-type-options", "nosniff"),
    ("x-frame-options", "DENY"),
];

pub async fn add(State(site): State<super::Site>, mut response: Response) -> Response {
    let https = site.cookies().secure.then_some(("strict-transport-security", "max-age=31536000"));
    let retry =
        (response.status() == StatusCode::SERVICE_UNAVAILABLE).then_some(("retry-after", "2"));
    for (name, value) in HEADERS.into_iter().chain(https).chain(retry) {
        response.headers_mut().entry(name).or_insert(HeaderValue::from_static(value));
    }
    response
}
