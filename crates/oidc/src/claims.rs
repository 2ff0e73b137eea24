//! Whether a provider's word on an email address is good enough to find an account by.

use openidconnect::{
    AdditionalClaims, IdToken,
    core::{CoreGenderClaim, CoreJweContentEncryptionAlgorithm, CoreJwsSigningAlgorithm},
};
use serde::{Deserialize, Serialize};
use serde_json::Value;

pub const GOOGLE: &str = "https://accounts.google.com";

pub type Token =
    IdToken<Extras, CoreGenderClaim, CoreJweContentEncryptionAlgorithm, CoreJwsSigningAlgorithm>;

#[derive(Clone, Debug, Default, Deserialize, Serialize)]
pub struct Extras {
    /// Google's: the Workspace that the account belongs to.
    hd: Option<Value>,
    /// Entra's, if it is asked for: whether the owner of the address's domain is verified.
    xms_edov: Option<Value>,
}

impl AdditionalClaims for Extras {}

/// What was said of one address.
pub struct Word<'a> {
    pub issuer: &'a str,
    pub email: &'a str,
    pub email_verified: Option<bool>,
    pub extras: &'a Extras,
}

impl Word<'_> {
    /// The reason, for the log, not to take it.
    pub fn doubt(&self, trusts_email: bool) -> Option<&'static str> {
        let is_yes = |value: &Value| {
            ["true", "1"].contains(&value.to_string().trim_matches('"').to_lowercase().as_str())
        };
        // Anyone who once had an address can keep a private Google account under it.
        let is_private = self.issuer == GOOGLE
            && self.extras.hd.is_none()
            && !self.email.ends_with("@gmail.com");
        match self.email_verified {
            Some(false) => Some("email_verified is false"),
            None if !trusts_email => {
                Some("the provider sends no email_verified; see --oidc-trust-email")
            }
            _ if self.extras.xms_edov.as_ref().is_some_and(|said| !is_yes(said)) => {
                Some("xms_edov is false")
            }
            _ if is_private => Some("it is a private Google account, with no hd claim"),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_providers_word_is_taken_for_what_it_is_worth() {
        let other = "https://id.example.edu";
        for (issuer, email, email_verified, extras, taken) in [
            (other, "a@example.edu", Some(true), "{}", [true, true]),
            (other, "a@example.edu", Some(false), "{}", [false, false]),
            (other, "a@example.edu", None, "{}", [false, true]),
            (other, "a@example.edu", None, r#"{"xms_edov":true}"#, [false, true]),
            (other, "a@example.edu", None, r#"{"xms_edov":"1"}"#, [false, true]),
            (other, "a@example.edu", None, r#"{"xms_edov":false}"#, [false, false]),
            (GOOGLE, "a@example.edu", Some(true), r#"{"hd":"example.edu"}"#, [true, true]),
            (GOOGLE, "a@example.edu", Some(true), "{}", [false, false]),
            (GOOGLE, "a@gmail.com", Some(true), "{}", [true, true]),
        ] {
            let word = Word {
                issuer,
                email,
                email_verified,
                extras: &serde_json::from_str(extras).unwrap(),
            };
            assert_eq!(
                [false, true].map(|trusts| word.doubt(trusts).is_none()),
                taken,
                "{issuer} {email} {extras}"
            );
        }
    }
}
