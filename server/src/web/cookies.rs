//! Reading and setting the site's cookies.

use axum::http::{HeaderMap, HeaderValue, header};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use registrar_app::Notice;

use super::Site;

/// Carries a notice across the redirect that follows a plain form post.
const NOTICE: &str = "registrar_notice";

pub fn read<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    let lines = headers.get_all(header::COOKIE).into_iter().filter_map(|line| line.to_str().ok());
    lines
        .flat_map(|line| line.split(';'))
        .find_map(|pair| pair.trim().strip_prefix(name)?.strip_prefix('='))
}

/// `value` must be URL-safe. No seconds remove the cookie.
pub fn set(site: &Site, headers: &mut HeaderMap, name: &str, value: &str, seconds: u64) {
    let secure =
        if site.public_url.as_ref().is_some_and(|url| url.is_https()) { "; Secure" } else { "" };
    let cookie =
        format!("{name}={value}; Path=/; Max-Age={seconds}; HttpOnly; SameSite=Lax{secure}");
    headers.extend(HeaderValue::try_from(cookie).map(|cookie| (header::SET_COOKIE, cookie)));
}

pub fn read_notice(headers: &HeaderMap) -> Option<Notice> {
    serde_json::from_slice(&URL_SAFE_NO_PAD.decode(read(headers, NOTICE)?).ok()?).ok()
}

pub fn set_notice(site: &Site, headers: &mut HeaderMap, notice: Option<&Notice>) {
    match notice.and_then(|notice| serde_json::to_vec(notice).ok()) {
        Some(json) => set(site, headers, NOTICE, &URL_SAFE_NO_PAD.encode(json), 60),
        None => set(site, headers, NOTICE, "", 0),
    }
}
