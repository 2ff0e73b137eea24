//! Registrar's pages. They are rendered on the server and hydrated in the browser, from where they
//! reach the store through `server_fns`. Every form also works as a plain post: see `plain`.

#![recursion_limit = "256"]

mod client;
mod editor;
mod grid;
mod pages;
#[cfg(feature = "ssr")]
pub mod plain;
mod routes;
mod served;
mod server_fns;
mod shell;
mod ui;

pub use client::live::LogPosition;
#[cfg(feature = "ssr")]
pub use pages::import::mapping::{posted_options, posted_step};
pub use routes::App;
#[cfg(feature = "ssr")]
pub use server_fns::cookies::Cookies;
pub use server_fns::notice::Notice;
#[cfg(feature = "ssr")]
pub use shell::document::{Assets, document};
#[cfg(feature = "ssr")]
pub use ui::forms::Again;
