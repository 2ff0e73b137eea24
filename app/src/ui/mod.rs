//! The pieces that pages are made of.

#[cfg(feature = "ssr")]
pub mod forms;
pub mod heading;
pub mod lazy;
pub mod load;
pub mod notice;
pub mod server_html;
#[cfg(feature = "ssr")]
mod suspense_free;
pub mod value;
pub mod views;
pub mod week;
pub mod widgets;
