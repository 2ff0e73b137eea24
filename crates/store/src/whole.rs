//! Importing whole workbooks: the types that it takes and gives.

pub use crate::{compat::whole::*, jobs::import::whole::*};
