//! The pages, by what users call them. `routes.rs` gives each its address.

pub mod accounts;
pub mod courses;
#[cfg(feature = "ssr")]
pub mod demo;
pub mod history;
pub mod home;
pub mod import;
pub mod instructors;
pub mod lapsed_prerequisites;
pub mod permits;
pub mod records;
pub mod registration;
pub mod request;
#[cfg(feature = "ssr")]
pub mod returned_form;
pub mod sample;
pub mod search;
pub mod sections;
pub mod settings;
pub mod statistics;
pub mod students;
