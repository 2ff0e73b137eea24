//! Registrar's pages. They are rendered on the server and hydrated in the browser, from where they
//! reach the store through `server_fns`. Every form also works as a plain post: see `plain`.

#![recursion_limit = "256"]

mod bulk;
mod busy;
mod changes;
mod confirm;
#[cfg(feature = "ssr")]
mod cookies;
mod debounce;
mod deletion;
mod details;
#[cfg(feature = "ssr")]
mod document;
mod dom;
mod draft;
mod editor;
mod grid;
mod home;
mod layout;
mod leave;
mod list;
mod live;
mod load;
mod me;
mod mirror;
mod notice;
#[cfg(feature = "ssr")]
pub mod plain;
mod routes;
mod search;
mod served;
mod server_fns;
mod university;
mod value;
mod widgets;

#[cfg(feature = "ssr")]
pub use cookies::Cookies;
#[cfg(feature = "ssr")]
pub use document::{Assets, document};
pub use live::LogPosition;
pub use notice::Notice;
pub use routes::App;
#[cfg(feature = "ssr")]
pub use served::{
    forms::Again,
    mapping::{posted_options, posted_step},
};
