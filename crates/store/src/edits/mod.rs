//! TODO

pub mod apply;
pub mod catalogue;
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
