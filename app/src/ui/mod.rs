//! The pieces that pages are made of.

#[cfg(feature = "ssr")]
pub mod forms;
pub mod heading;
pub mod lazy;
pub mod load;
pub mod notice;
#[cfg(feature = "ssr")]
mod resolved;
pub mod served;
pub mod value;
pub mod views;
pub mod week;
pub mod widgets;
