//! One sign-in on its way through the provider. All of it is in a cookie, so any server can finish it.

use openidconnect::{CsrfToken, Nonce, PkceCodeVerifier};
use registrar_domain::Params;
use registrar_store::{digest, new_key};

/// A cookie holds 4 KB.
const MAX_BYTES: usize = 3_800;

pub struct Attempt {
    /// Known to the browser alone. The state, the nonce and the PKCE verifier are hashes of it.
    seed: String,
    /// The page that was asked for.
    pub next: String,
    /// The only account that will do, where a page of its own is waiting.
    pub only_as: Option<String>,
}

impl Attempt {
    pub fn new(query: &Params) -> Self {
        let only_as = query.get("as").map(|name| name.chars().take(100).collect());
        let mut attempt = Self { seed: new_key().0, next: query.of("next").into(), only_as };
        if attempt.to_cookie().len() > MAX_BYTES {
            attempt.next = attempt.next.chars().take_while(|c| *c != '?').take(100).collect();
        }
        attempt
    }

    /// `None` unless it is the attempt that the provider's answer names by `state`.
    pub fn from_cookie(cookie: &str, state: &str) -> Option<Self> {
        let kept = Params::parse(cookie);
        let (seed, only_as) = (kept.get("seed")?.into(), kept.get("as").map(Into::into));
        Some(Self { seed, next: kept.of("next").into(), only_as })
            .filter(|attempt| attempt.state().secret() == state)
    }

    pub fn to_cookie(&self) -> String {
        self.query().with("seed", &self.seed).to_string().replace(',', "%2C")
    }

    /// What starts it over.
    pub fn query(&self) -> Params {
        Params::default()
            .with("next", &self.next)
            .with("as", self.only_as.as_deref().unwrap_or_default())
    }

    pub fn state(&self) -> CsrfToken {
        CsrfToken::new(self.derived("state"))
    }

    pub(crate) fn nonce(&self) -> Nonce {
        Nonce::new(self.derived("nonce"))
    }

    pub(crate) fn verifier(&self) -> PkceCodeVerifier {
        PkceCodeVerifier::new(self.derived("verifier"))
    }

    fn derived(&self, purpose: &str) -> String {
        digest(format!("{purpose} {}", self.seed))
    }
}
