//! Names that earlier releases exported. Each goes on working.

#![cfg(feature = "ssr")]

#[deprecated = "use `plain::PostedState`"]
pub type Kept = crate::server_fns::posted::PostedState;
