//! The pieces that pages are made of.

pub mod action;
pub mod banner;
pub mod college_name;
pub mod failure;
pub mod form;
pub mod heading;
pub mod notice;
pub mod server_html;
pub mod suspense_free;
pub mod value;
pub mod week;
pub mod widgets;
