//! The catalogue that students choose their sections from.

use registrar_domain::{CatalogueFilter, CataloguePage, Id};

use super::Store;
use crate::{Result, queries::catalogue};

impl Store {
    /// A page of the sections of a term that have the words of `search`, and pass `filter`. A lab or a
    /// discussion is found as the main sections of its course, with which it is chosen.
    pub async fn browse_catalogue(
        &self,
        term: Id,
        search: &str,
        filter: CatalogueFilter,
        offset: usize,
    ) -> Result<CataloguePage> {
        catalogue::browse(&self.0, term, search, filter, offset).await
    }
}
