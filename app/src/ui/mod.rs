//! The pieces that pages are made of.

pub mod action;
pub mod failure;
pub mod form;
#[cfg(feature = "ssr")]
pub mod forms;
pub mod heading;
pub mod lazy;
pub mod load;
pub mod notice;
pub mod server_html;
pub mod suspense_free;
pub mod value;
pub mod views;
pub mod week;
pub mod widgets;
