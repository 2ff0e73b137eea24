//! The pieces that pages are made of.

#[cfg(feature = "ssr")]
pub mod forms;
pub mod heading;
pub mod load;
pub mod notice;
pub mod served;
pub mod value;
pub mod widgets;
