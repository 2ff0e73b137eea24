//! The headers of every answer. A page sets its own content policy, with its scripts' nonce.

use axum::{
    extract::State,
    http::{HeaderValue, StatusCode, Uri},
    response::Response,
};

const HEADERS: [(&str, &str); 7] = [
    ("cache-control", "no-store"),
    ("content-security-policy", "default-src 'none'; frame-ancestors 'none'"),
    ("cross-origin-opener-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("permissions-policy", "camera=(), microphone=(), geolocation=()"),
    ("x-content-type-options", "nosniff"),
    ("x-frame-options", "DENY"),
];

/// Whether this is the page of a one-time link, whose secret is in its address.
pub fn is_link_page(path: &str) -> bool {
    matches!(path.trim_matches('/'), "set-password" | "set-up")
}

pub async fn add(State(site): State<super::Site>, uri: Uri, mut response: Response) -> Response {
    // A proxy would log a secret as the Referer of whatever its page asks for next.
    let referrer = match uri.path() {
        path if is_link_page(path) => "no-referrer",
        // Its page may have the sign-in form, whose post must say which site it is from.
        super::CALLBACK => "strict-origin",
        _ => "same-origin",
    };
    let https = site.cookies().secure.then_some(("strict-transport-security", "max-age=31536000"));
    let retry =
        (response.status() == StatusCode::SERVICE_UNAVAILABLE).then_some(("retry-after", "2"));
    for (name, value) in
        HEADERS.into_iter().chain([("referrer-policy", referrer)]).chain(https).chain(retry)
    {
        response.headers_mut().entry(name).or_insert(HeaderValue::from_static(value));
    }
    response
}
