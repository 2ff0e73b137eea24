//! The importer's answers to what a file leaves open.

use registrar_domain::DecimalMark;

use crate::{Audience, Mapping};

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Answers {
    /// A field by its key, label or header; a value in the file; and what that value means.
    pub meanings: Vec<(String, String, String)>,
    /// The header of the column that holds people's numbers, or an empty text if none does.
    pub number_column: Option<String>,
    /// Otherwise the numbers themselves, or the college's setting, have to settle it.
    pub decimal_mark: Option<DecimalMark>,
    /// Those of earlier imports, the newest first.
    pub mappings: Vec<Mapping>,
    /// The headers of columns that are to be new fields, whatever they look like.
    pub new_fields: Vec<String>,
    /// Whether a roster's dropped and withdrawn rows are read, rather than left out.
    pub apply_drops: bool,
    /// Where further answers would be given.
    pub audience: Audience,
}
