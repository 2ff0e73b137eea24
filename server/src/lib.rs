//! Registrar's server and command line: wiring around the app and the store.

pub mod api;
pub mod cli;
mod compat;
pub mod web;

pub use registrar_oidc as oidc;
