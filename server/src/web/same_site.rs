//! Refuses writes that another site's page makes a browser send.

use std::{fmt, str::FromStr};

use axum::{
    extract::{Request, State},
    http::Uri,
    middleware::Next,
    response::Response,
};
use registrar_domain::Error;

use super::{Site, headers::is_link_page, refusal::refuse};

/// The origin that users reach the site at.
#[derive(Clone, Debug)]
pub struct PublicUrl(String);

impl PublicUrl {
    pub fn is_https(&self) -> bool {
        self.0.starts_with("https:")
    }
}

impl FromStr for PublicUrl {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let origin = || {
            let url: Uri = text.to_lowercase().parse().ok()?;
            let scheme = url.scheme_str().filter(|scheme| matches!(*scheme, "http" | "https"))?;
            (url.path() == "/" && url.query().is_none())
                .then_some(format!("{scheme}://{}", url.authority()?))
        };
        origin()
            .map(Self)
            .ok_or("give a scheme and a host with no path, like https://records.example.edu")
    }
}

impl fmt::Display for PublicUrl {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

pub async fn refuse_other_sites(
    State(site): State<Site>,
    request: Request,
    next: Next,
) -> Response {
    if request.method().is_safe() || is_from_here(&request, site.public_url.as_ref()) {
        return next.run(request).await;
    }
    let why = "This request came from another site, so it was refused. Behind a proxy, start Registrar with --public-url.";
    refuse(request.uri().path(), &Error::Forbidden(why.into()))
}

/// Browsers send `Sec-Fetch-Site` to https and loopback sites, and `Origin` with every post. A
/// request with neither is from a program, which has no user's cookies to abuse.
fn is_from_here(request: &Request, public_url: Option<&PublicUrl>) -> bool {
    let header = |name| request.headers().get(name).map(|value| value.to_str().unwrap_or_default());
    match (header("sec-fetch-site"), header("origin")) {
        (Some(site), _) => matches!(site, "same-origin" | "none"),
        // A page that sends no Referer names no origin. Its post goes by the link's secret, not by a cookie.
        (None, Some("null")) => is_link_page(request.uri().path()),
        (None, Some(origin)) => {
            public_url.is_some_and(|url| url.0 == origin)
                || origin.split_once("://").is_some_and(|(_, host)| Some(host) == header("host"))
        }
        (None, None) => true,
    }
}
