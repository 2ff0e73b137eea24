//! The pages, by what users call them. `routes.rs` gives each its address.

#[cfg(feature = "ssr")]
pub mod accounts;
pub mod courses;
#[cfg(feature = "ssr")]
pub mod history;
pub mod home;
pub mod import;
pub mod instructors;
pub mod records;
pub mod registration;
pub mod request;
pub mod search;
pub mod sections;
#[cfg(feature = "ssr")]
pub mod settings;
#[cfg(feature = "ssr")]
pub mod statistics;
pub mod students;
