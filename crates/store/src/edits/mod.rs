//! TODO

pub mod catalogue;
pub mod import_bases;
pub mod plan;
pub mod planned;
pub mod reverse;
pub mod rows;
pub mod unique;
