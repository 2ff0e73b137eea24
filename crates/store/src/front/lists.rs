//! Reading records and lists of them.

use registrar_domain::{
    Choice, Choices, Field, Id, Kind, ListQuery, Listed, Name, Page, Params, Record, Values,
};

use super::Store;
use crate::{
    Result,
    queries::{
        list::{self, choices, in_use},
        read::{
            self,
            listed::{
                self,
                rows::{self, PastedRows},
            },
        },
    },
};

impl Store {
    /// Exactly the rows that the cursor asks for, even if they are none: no row comes twice.
    pub async fn list(&self, query: &ListQuery) -> Result<Page> {
        list::exact_page(&self.0, query).await
    }

    /// As [`Self::list`], for people: where deletes have left the cursor's page empty, or short at
    /// the front, the nearest proper page is shown instead.
    pub async fn page(&self, query: &ListQuery) -> Result<Page> {
        list::page_for_people(&self.0, query).await
    }

    /// As [`Self::page`], but where counting may take long, the total is [`Page::UNCOUNTED`].
    pub async fn page_soon(&self, query: &ListQuery) -> Result<Page> {
        list::page_soon(&self.0, query).await
    }

    pub async fn count(&self, query: &ListQuery) -> Result<u64> {
        list::count(&self.0, query).await
    }

    /// The first few records that `search` finds, for a picker. It goes by what they are called, and so
    /// leaves custom fields aside.
    pub async fn choices(&self, kind: Kind, search: &str) -> Result<Choices> {
        self.choices_within(kind, search, Params::default()).await
    }

    /// As [`Self::choices`], among those that [`registrar_domain::section_links::offered`] describes.
    pub async fn choices_within(
        &self,
        kind: Kind,
        search: &str,
        within: Params,
    ) -> Result<Choices> {
        choices::for_picker(&self.0, kind, search, &within).await
    }

    /// The keys of those of a kind's later fields that the college makes use of.
    pub async fn later_fields_in_use(&self, kind: Kind) -> Result<Vec<&'static str>> {
        in_use::later_fields(&self.0, kind).await
    }

    /// The first few people of `kind` with this name, whatever its case or accents.
    pub async fn namesakes(&self, kind: Kind, name: &Name) -> Result<Vec<Choice>> {
        choices::namesakes(&self.0, kind, name).await
    }

    /// The first `each` matches of every kind that has any.
    pub async fn search_all(&self, search: &str, each: u32) -> Result<Vec<(Kind, Choices)>> {
        choices::search_all(&self.0, search, each).await
    }

    pub async fn find_listed(&self, kind: Kind, text: &str) -> Result<Listed> {
        listed::find_listed(&self.0, kind, text).await
    }

    /// Reads a range from the clipboard, whose rows name students `among` these by number, email or name.
    pub async fn find_in_rows(&self, among: &[Id], text: &str) -> Result<PastedRows> {
        rows::find_in_rows(&self.0, among, text).await
    }

    pub async fn get(&self, kind: Kind, id: Id) -> Result<Record> {
        read::get(&self.0, kind, id).await
    }

    /// Fills in the names of the links in `values`, which came from a form as bare ids.
    pub async fn name_links(
        &self,
        fields: impl Iterator<Item = &Field>,
        values: &mut Values,
    ) -> Result<()> {
        read::name_typed_links(&self.0, fields, values).await
    }
}
