//! Exporting lists.

use registrar_domain::ListQuery;

use super::Store;
use crate::{
    Result,
    jobs::export::{self, Export, Format, WholeExport},
};

impl Store {
    /// Removed fields stay behind, with their values.
    pub async fn export_whole(&self) -> Result<WholeExport> {
        export::whole(&self.0).await
    }

    pub async fn export(&self, query: ListQuery, format: Format) -> Result<Export> {
        export::list(&self.0, query, format).await
    }
}
