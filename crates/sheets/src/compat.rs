//! Names that earlier releases exported. Each goes on working.
//!
//! A renamed enum is re-exported, because its variants cannot be imported through a type alias.
//! The compiler does not warn about those names.

#[deprecated = "use `SheetContent`"]
pub use crate::SheetContent as Holds;

#[deprecated = "use `ColumnUse`"]
pub use crate::ColumnUse as Use;
