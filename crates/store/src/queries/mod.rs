//! Everything that only reads: records, lists, history, reports, and what the rules need to know.

pub mod academic_record;
pub mod access;
pub mod accounts;
pub mod catalogue;
pub mod course_sections;
pub mod gpas;
pub mod grading;
pub mod history;
pub mod list;
pub mod prerequisites;
pub mod read;
pub mod registration;
pub mod reports;
pub mod sample;
