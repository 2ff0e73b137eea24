//! Registrar's pages. They are rendered on the server, hydrated in the browser, and reach the store
//! only through the functions in `server_fns`. Every form also works as a plain post: see `plain`.

#![recursion_limit = "256"]

mod bulk;
mod busy;
mod changes;
#[cfg(feature = "ssr")]
mod cookies;
mod deletion;
mod details;
#[cfg(feature = "ssr")]
mod document;
mod draft;
mod editor;
mod grid;
mod home;
mod input;
mod layout;
mod leave;
mod list;
mod live;
mod load;
mod me;
mod notice;
#[cfg(feature = "ssr")]
pub mod plain;
mod routes;
mod search;
mod served;
mod server_fns;
mod university;
mod value;

#[cfg(feature = "ssr")]
pub use cookies::Cookies;
#[cfg(feature = "ssr")]
pub use document::{Assets, document};
pub use live::LogPosition;
pub use notice::Notice;
pub use routes::App;
#[cfg(feature = "ssr")]
pub use served::{forms::Again, import::posted_options};
