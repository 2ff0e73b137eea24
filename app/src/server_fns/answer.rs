//! What a form's server function answers.

use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::{banner::BannerText, notice::Notice};

/// The write is made, and the form has done its work.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Done {
    pub notice: Option<Notice>,
    /// The address to go on to. Without one, the page stays.
    pub next: Option<String>,
}

impl Done {
    pub fn at(next: impl Into<String>, notice: Notice) -> Self {
        Self { notice: Some(notice), next: Some(next.into()) }
    }
}

/// `next`, if that is a path on this site, and otherwise the home page.
pub fn on_this_site(next: &str) -> String {
    let local = next.starts_with('/')
        && !next.starts_with("//")
        && next.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\');
    if local { next.into() } else { "/".into() }
}

/// A server function that only ever succeeds or fails answers `()`, a [`Notice`] or [`Done`]. One that may
/// also send the form back, as after a conflict, has a type of its own.
pub trait FormAnswer: Serialize + DeserializeOwned + Clone + Send + Sync + 'static {
    /// `None` if the page is to show this answer beside the form's input.
    fn done(&self) -> Option<Done>;

    /// Whether the form's input has been stored, even if the page has more to show.
    fn is_saved(&self) -> bool {
        self.done().is_some()
    }
}

impl FormAnswer for () {
    fn done(&self) -> Option<Done> {
        Some(Done::default())
    }
}

impl FormAnswer for Notice {
    fn done(&self) -> Option<Done> {
        Some(Done { notice: Some(self.clone()), next: None })
    }
}

impl FormAnswer for Done {
    fn done(&self) -> Option<Done> {
        Some(self.clone())
    }
}

/// A form that was posted without JavaScript, and is shown again.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Submission {
    /// As a query string, less the passwords.
    pub fields: String,
    pub problem: Option<BannerText>,
    /// A [`FormAnswer`], as JSON.
    pub answer: Option<String>,
}
