//! Planning edits and writing them, each against the version that it was made on.

pub mod apply;
pub mod catalogue;
pub mod credits;
pub mod days;
pub mod foresee;
pub mod import_bases;
pub mod permission;
pub mod plan;
pub mod planned;
pub mod reverse;
pub mod rows;
pub mod seats;
pub mod sections;
pub mod unique;
