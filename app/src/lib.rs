//! Registrar's pages. They are rendered on the server and hydrated in the browser, from where they
//! reach the store through `server_fns`. Every form also works as a plain post: see `plain`.

#![recursion_limit = "256"]

mod client;
mod details;
#[cfg(feature = "ssr")]
mod document;
mod editor;
mod grid;
mod home;
mod layout;
mod list;
#[cfg(feature = "ssr")]
pub mod plain;
mod routes;
mod search;
mod served;
mod server_fns;
mod ui;
mod university;

pub use client::live::LogPosition;
#[cfg(feature = "ssr")]
pub use document::{Assets, document};
pub use routes::App;
#[cfg(feature = "ssr")]
pub use served::mapping::{posted_options, posted_step};
#[cfg(feature = "ssr")]
pub use server_fns::cookies::Cookies;
#[cfg(feature = "ssr")]
pub use ui::forms::Again;
pub use ui::notice::Notice;
