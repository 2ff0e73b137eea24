//! The importer's answers to what a file leaves open.

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Answers {
    /// A field by its key, label or header; a value in the file; and what that value means.
    pub meanings: Vec<(String, String, String)>,
}
