//! What lives as long as a browser tab does, and what components ask of the browser.

pub mod alarm;
pub mod busy;
pub mod changes;
pub mod clipboard;
pub mod college;
pub mod debounce;
pub mod dom;
pub mod draft;
pub mod leave;
pub mod live;
pub mod location;
pub mod me;
pub mod mirror;
pub mod resource;
pub mod unsaved_input;
mod waiting;
