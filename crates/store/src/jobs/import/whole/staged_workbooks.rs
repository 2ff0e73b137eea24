//! What an upload of workbooks remembers between its steps.

use serde::{Deserialize, Serialize};

use super::{decisions::Decisions, report::Report};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct StagedWorkbooks {
    /// Each file's name and size.
    pub(crate) files: Vec<(String, u64)>,
    pub decisions: Decisions,
    /// The last import was stopped, and had come with other decisions than its preview.
    pub is_revised: bool,
    /// The last that could be made.
    pub report: Option<Report>,
}
