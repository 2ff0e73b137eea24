//! Registrar's pages. They are rendered on the server and hydrated in the browser, from where they
//! reach the store through `server_fns`. Every form also works as a plain post: see `plain`.
//!
//! Each of these imports only those after it: `router`, `routes`, `shell`, `pages`, `grid`, `editor`,
//! `ui`, `client`, `server_fns`.

#![recursion_limit = "256"]

mod client;
mod compat;
mod editor;
mod grid;
mod pages;
mod router;
mod routes;
mod server_fns;
mod shell;
mod ui;

pub use client::{live::LogPosition, me::HasProvider};
#[expect(deprecated)]
pub use compat::Counted;
#[cfg(feature = "ssr")]
#[expect(deprecated)]
pub use compat::{Again, posted_options};
pub use router::{App, fetch_this_page};
pub use routes::is_public;
pub use server_fns::{notice::Notice, registration::SeatUpdate};
#[cfg(feature = "ssr")]
pub use {
    pages::returned_form::ReturnedForm,
    registrar_domain::SOMEONE_ELSE,
    router::{document, plain},
    server_fns::answer::on_this_site,
    server_fns::cookies::Cookies,
    server_fns::import::{
        ImportUpdate,
        posted::{posted_choices, posted_decisions, posted_step, refused_upload},
    },
    shell::document::Assets,
    ui::college_name::CollegeName,
};
