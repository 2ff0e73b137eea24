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

/// The claims `email` and `email_verified`, of the ID token or of the user info.
#[derive(Debug, Default, PartialEq)]
pub struct Address {
    pub email: Option<String>,
    pub verified: Option<bool>,
}

impl Address {
    /// A "false" in either counts. A "true" counts only for the address that it came with.
    pub fn with_user_info(self, info: Self) -> Self {
        let denied = [self.verified, info.verified].contains(&Some(false)).then_some(false);
        let is_fuller = info.email.is_some() && (self.email.is_none() || info.verified.is_some());
        let Self { email, verified } = if is_fuller { info } else { self };
        Self { email, verified: denied.or(verified) }
    }
}

/// What was said of one address.
pub struct EmailClaim<'a> {
    pub issuer: &'a str,
    pub email: &'a str,
    pub email_verified: Option<bool>,
    pub extras: &'a Extras,
}

impl EmailClaim<'_> {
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
    fn the_user_info_fills_in_the_token_and_a_false_in_either_counts() {
        let address = |(email, verified): (Option<&str>, _)| Address {
            email: email.map(Into::into),
            verified,
        };
        let (a, b, yes, no) =
            (Some("a@example.edu"), Some("b@example.edu"), Some(true), Some(false));
        for (token, info, both) in [
            ((a, None), (a, no), (a, no)),
            ((a, None), (None, no), (a, no)),
            ((None, no), (a, None), (a, no)),
            ((None, no), (a, yes), (a, no)),
            ((a, None), (b, yes), (b, yes)),
            ((a, None), (None, yes), (a, None)),
            ((None, yes), (a, None), (a, None)),
            ((a, None), (b, None), (a, None)),
        ] {
            assert_eq!(address(token).with_user_info(address(info)), address(both));
        }
    }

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
            let claim = EmailClaim {
                issuer,
                email,
                email_verified,
                extras: &serde_json::from_str(extras).unwrap(),
            };
            assert_eq!(
                [false, true].map(|trusts| claim.doubt(trusts).is_none()),
                taken,
                "{issuer} {email} {extras}"
            );
        }
    }
}
