//! The site's cookies: the sign-in, a notice or a sign-out on its way across a redirect, how the lists
//! were left, and two for the way through the college's provider.

use std::time::Duration;

use axum::http::{HeaderMap, HeaderValue, header};
use cookie::Cookie;
use registrar_domain::{Params, text::shortened};

use super::notice::Notice;

const SIGN_IN: &str = "registrar_sign_in";
const NOTICE: &str = "registrar_notice";
const SIGNED_OUT: &str = "registrar_signed_out";
const LISTS: &str = "registrar_lists";
/// A working day.
const LISTS_SECONDS: u64 = 12 * 3600;
/// By default, nginx allows all the headers of an answer 4 KB together.
const LISTS_BYTES: usize = 2_000;
const ASKS_WHO: &str = "registrar_asks_who";
/// Long enough to reset a password at the provider.
const ATTEMPT_SECONDS: u64 = 30 * 60;

#[derive(Clone, Copy)]
pub struct Cookies {
    /// Whether the site is served over https.
    pub secure: bool,
}

impl Cookies {
    pub fn read_sign_in(headers: &HeaderMap) -> Option<String> {
        read(headers, SIGN_IN).map(String::from)
    }

    pub fn read_notice(headers: &HeaderMap) -> Option<Notice> {
        serde_json::from_str(Params::parse(read(headers, NOTICE)?).of("json")).ok()
    }

    /// Whether this request comes straight after a sign-out.
    pub fn has_signed_out(headers: &HeaderMap) -> bool {
        read(headers, SIGNED_OUT).is_some()
    }

    pub fn signed_out(self, has: bool) -> HeaderValue {
        self.set(SIGNED_OUT, "/sign-in", has.then_some("yes"), 60)
    }

    pub fn read_attempt<'a>(headers: &'a HeaderMap, state: &str) -> Option<&'a str> {
        read(headers, &attempt_name(state))
    }

    /// Whether the provider should ask who is there, as after someone has signed out.
    pub fn asks_who(headers: &HeaderMap) -> bool {
        read(headers, ASKS_WHO).is_some()
    }

    pub fn ask_who(self, asks: bool) -> HeaderValue {
        self.set(ASKS_WHO, "/sign-in/oidc", asks.then_some("yes"), 365 * 24 * 3600)
    }

    pub fn attempt(self, state: &str, attempt: Option<&str>) -> HeaderValue {
        self.set(&attempt_name(state), "/sign-in/oidc/callback", attempt, ATTEMPT_SECONDS)
    }

    /// `None` removes the cookie.
    pub fn sign_in(self, secret: Option<&str>, lasts: Duration) -> HeaderValue {
        self.set(SIGN_IN, "/", secret, lasts.as_secs())
    }

    pub fn notice(self, notice: Option<&Notice>) -> HeaderValue {
        let encoded = |text: &str, batch| {
            let json = serde_json::to_string(&Notice::new(text, batch)).unwrap_or_default();
            Params::default().with("json", json).to_string().replace(',', "%2C")
        };
        // A cookie holds 4 KB, and a character can take twelve bytes of that.
        let fitted = notice.map(|Notice { text, batch }| {
            let mut fits =
                [700, 280].into_iter().map(|most| encoded(&shortened(text, most), *batch));
            fits.find(|value| value.len() < 3_800).unwrap_or_default()
        });
        self.set(NOTICE, "/", fitted.as_deref(), 60)
    }

    /// Nothing if they are of another sign-in, as after one has expired on a shared computer.
    pub(crate) fn read_lists(headers: &HeaderMap) -> Params {
        let own = read(headers, LISTS).and_then(|all| all.strip_prefix(&sign_in_mark(headers)));
        Params::parse(own.unwrap_or_default())
    }

    /// For the sender of `headers`. The first of `lists` are dropped if there is no room for all.
    pub(crate) fn lists(self, headers: &HeaderMap, lists: Params) -> HeaderValue {
        let without =
            |count| lists.iter().skip(count).collect::<Params>().to_string().replace(',', "%2C");
        let fitted = (0..).map(without).find(|lists| lists.len() <= LISTS_BYTES);
        let value = sign_in_mark(headers) + &fitted.unwrap_or_default();
        self.set(LISTS, "/", Some(&value), LISTS_SECONDS)
    }

    pub fn forget_lists(self) -> HeaderValue {
        self.set(LISTS, "/", None, 0)
    }

    fn set(self, name: &str, path: &str, value: Option<&str>, seconds: u64) -> HeaderValue {
        let seconds = value.map_or(0, |_| i64::try_from(seconds).unwrap_or(i64::MAX));
        let cookie = Cookie::build((name, value.unwrap_or_default()))
            .path(path)
            .max_age(cookie::time::Duration::seconds(seconds));
        // The builder would put these first, and the header has always ended with them.
        let flags =
            if self.secure { "HttpOnly; SameSite=Lax; Secure" } else { "HttpOnly; SameSite=Lax" };
        HeaderValue::try_from(format!("{cookie}; {flags}")).unwrap_or(HeaderValue::from_static(""))
    }
}

/// Tells one sign-in from another, and is no part of the digest that the sign-in is stored by.
fn sign_in_mark(headers: &HeaderMap) -> String {
    let secret = read(headers, SIGN_IN).unwrap_or_default();
    registrar_store::digest(format!("{LISTS} {secret}"))[..16].into()
}

/// Each has a cookie of its own, so that several tabs can sign in at once.
fn attempt_name(state: &str) -> String {
    format!("registrar_attempt_{}", &registrar_store::digest(state)[..8])
}

/// A header is split as bytes, because the cookies that other hosts of the domain set may not be UTF-8.
fn read<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    headers
        .get_all(header::COOKIE)
        .into_iter()
        .flat_map(|line| line.as_bytes().split(|byte| *byte == b';'))
        .filter_map(|pair| Cookie::parse(str::from_utf8(pair).ok()?).ok())
        .find(|cookie| cookie.name() == name)?
        .value_raw()
}
