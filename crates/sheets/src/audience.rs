//! Who reads the messages about a file. A flag means nothing to someone on a page.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Audience {
    #[default]
    CommandLine,
    Page,
}

impl Audience {
    /// What follows the way to do something on the page: `, or with FLAGS`, or nothing.
    pub fn or_with(self, flags: &str) -> String {
        match self {
            Self::CommandLine => format!(", or with {flags}"),
            Self::Page => String::new(),
        }
    }
}
