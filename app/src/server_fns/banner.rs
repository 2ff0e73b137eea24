//! What a form's banner says, such as why the form is still here after it was sent.

use std::fmt;

use registrar_domain::Error;
use serde::{Deserialize, Serialize};

/// It is untagged so that a plain text is a JSON string, as tabs from before an upgrade expect.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum BannerText {
    Plain(String),
    Failed { advice: String, cause: Error },
}

impl BannerText {
    /// An attempt to `verb` ("save", "delete") ended in an error.
    pub fn failed(verb: &str, cause: Error) -> Self {
        Self::Failed { advice: cause.advice(verb), cause }
    }

    /// Whether the server has looked at the write, and will not make it.
    pub fn is_refusal(&self) -> bool {
        matches!(self, Self::Failed { cause: Error::Refused(_) | Error::BadRequest(_), .. })
    }

    /// Whether a new sign-in makes it untrue.
    pub fn is_about_signing_in(&self) -> bool {
        matches!(self, Self::Failed { cause: Error::SignedOut, .. })
    }
}

impl fmt::Display for BannerText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::Plain(words) | Self::Failed { advice: words, .. }) = self;
        f.write_str(words)
    }
}

impl From<String> for BannerText {
    fn from(text: String) -> Self {
        Self::Plain(text)
    }
}

impl From<&str> for BannerText {
    fn from(text: &str) -> Self {
        Self::Plain(text.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failure_reads_as_its_advice() {
        assert_eq!(
            BannerText::failed("save", Error::Unavailable).to_string(),
            "Could not save, try again. The server or its database is not answering."
        );
    }

    #[test]
    fn the_cause_and_not_the_words_says_whether_signing_in_helps() {
        let signed_out = BannerText::failed("save", Error::SignedOut);
        assert!(signed_out.is_about_signing_in());
        assert!(!BannerText::from(signed_out.to_string()).is_about_signing_in());
        assert!(!BannerText::failed("save", Error::Busy).is_about_signing_in());
    }

    #[test]
    fn a_plain_text_travels_as_a_string_and_a_failure_keeps_its_cause() {
        assert_eq!(serde_json::to_string(&BannerText::from("Why.")).unwrap(), r#""Why.""#);
        for text in [
            BannerText::from("Why."),
            BannerText::failed("save", Error::SignedOut),
            BannerText::failed("save", Error::Refused("No.".into())),
        ] {
            let json = serde_json::to_string(&text).unwrap();
            assert_eq!(serde_json::from_str::<BannerText>(&json).unwrap(), text);
        }
    }
}
