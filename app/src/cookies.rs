//! The site's two cookies: the sign-in, and a notice on its way across a redirect.

use std::time::Duration;

use axum::http::{HeaderMap, HeaderValue, header};
use registrar_domain::Params;

use crate::Notice;

const SIGN_IN: &str = "registrar_sign_in";
const NOTICE: &str = "registrar_notice";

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

    /// `None` removes the cookie.
    pub fn sign_in(self, secret: Option<&str>, lasts: Duration) -> HeaderValue {
        self.set(SIGN_IN, secret, lasts.as_secs())
    }

    pub fn notice(self, notice: Option<&Notice>) -> HeaderValue {
        // A cookie holds 4 KB, and a character can take twelve bytes of that.
        let short = notice.map(|notice| {
            Notice::new(notice.text.chars().take(300).collect::<String>(), notice.batch)
        });
        let json = short.and_then(|notice| serde_json::to_string(&notice).ok());
        self.set(
            NOTICE,
            json.map(|json| Params::default().with("json", json).to_string().replace(',', "%2C"))
                .as_deref(),
            60,
        )
    }

    fn set(self, name: &str, value: Option<&str>, seconds: u64) -> HeaderValue {
        let (seconds, secure) =
            (value.map_or(0, |_| seconds), if self.secure { "; Secure" } else { "" });
        let cookie = format!(
            "{name}={}; Path=/; Max-Age={seconds}; HttpOnly; SameSite=Lax{secure}",
            value.unwrap_or_default()
        );
        HeaderValue::try_from(cookie).unwrap_or(HeaderValue::from_static(""))
    }
}

fn read<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    let lines = headers.get_all(header::COOKIE).into_iter().filter_map(|line| line.to_str().ok());
    lines
        .flat_map(|line| line.split(';'))
        .find_map(|pair| pair.trim().strip_prefix(name)?.strip_prefix('='))
}
