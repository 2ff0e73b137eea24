//! Names that earlier releases exported. Each goes on working.
//!
//! A renamed enum is re-exported, because its variants cannot be imported through a type alias.
//! The compiler does not warn about those names.

use std::path::Path;

use registrar_domain::{College, Field, Kind, Values};

use crate::{
    Answers, Result, SheetContent, contents_with, pasted_rows, read_pasted_in, targets_in,
};

#[deprecated = "use `SheetContent`"]
pub use crate::SheetContent as Holds;

#[deprecated = "use `ColumnUse`"]
pub use crate::ColumnUse as Use;

/// Each sheet by its name, or a text file as one that has none. `title` is what the file is called.
#[deprecated = "use `contents_with`"]
pub fn contents(
    path: &Path,
    title: &str,
    college: &'static College,
) -> Result<Vec<(Option<String>, SheetContent)>> {
    contents_with(path, title, college, &Answers::default(), None)
}

/// As [`targets_in`], for a college that has changed nothing.
#[deprecated = "use `targets_in`"]
pub fn targets(kind: Kind) -> Vec<(&'static str, &'static str)> {
    targets_in(kind.into())
}

/// Rows of cells, all of one width.
#[deprecated = "use `pasted_rows`"]
pub fn split_pasted(text: &str) -> Vec<Vec<String>> {
    let mut rows = pasted_rows(text);
    let width = rows.iter().map(Vec::len).max().unwrap_or_default();
    rows.iter_mut().for_each(|row| row.resize(width, String::new()));
    rows
}

/// As [`read_pasted_in`], for a college that has changed nothing.
#[deprecated = "use `read_pasted_in`"]
pub fn read_pasted(field: &'static Field, texts: &[&str]) -> Result<Vec<Result<Values, String>>> {
    let owner =
        Kind::ALL.into_iter().find(|kind| kind.fields().iter().any(|own| std::ptr::eq(own, field)));
    read_pasted_in(owner.unwrap_or(Kind::Contacts).into(), field, texts)
}
