//! Values that the server sends along with a page, for the browser to hydrate it from.
//!
//! Leptos would read them from a `str`, where server functions read bytes, and so put a second reader
//! for every type into the wasm.

use std::{any::Any, convert::Infallible, fmt, str::FromStr, sync::Arc};

use leptos::prelude::SharedValue;
use serde::{Serialize, de::DeserializeOwned};

pub trait Shareable: Serialize + DeserializeOwned + Clone + Send + Sync + 'static {}

impl<T: Serialize + DeserializeOwned + Clone + Send + Sync + 'static> Shareable for T {}

/// A value of any type, or the JSON that it arrived as.
#[derive(Clone)]
pub struct Carried {
    value: Option<Arc<dyn Any + Send + Sync>>,
    json: Arc<str>,
}

impl Carried {
    pub fn new<T: Shareable>(value: T) -> Self {
        let json = if cfg!(feature = "ssr") { serde_json::to_vec(&value).ok() } else { None };
        let json = json.and_then(|json| String::from_utf8(with_quotes_swapped(json)).ok());
        Self { value: Some(Arc::new(value)), json: json.unwrap_or_default().into() }
    }

    pub fn open<T: Shareable>(&self) -> Option<T> {
        match &self.value {
            Some(value) => value.downcast_ref().cloned(),
            None if cfg!(feature = "ssr") => None,
            None => serde_json::from_slice(&with_quotes_swapped(self.json.as_bytes().into())).ok(),
        }
    }
}

/// Leptos puts the JSON into a string of JavaScript. Escaping its many quotes would take a tenth of a
/// list's time, so they travel as backticks, and backticks as quotes.
fn with_quotes_swapped(mut json: Vec<u8>) -> Vec<u8> {
    for byte in &mut json {
        *byte ^= if matches!(*byte, b'"' | b'`') { b'"' ^ b'`' } else { 0 };
    }
    json
}

impl fmt::Display for Carried {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.json)
    }
}

impl FromStr for Carried {
    type Err = Infallible;

    fn from_str(json: &str) -> Result<Self, Infallible> {
        Ok(Self { value: None, json: json.into() })
    }
}

/// What `make` gave on the server, while the page is being hydrated; otherwise what it gives here.
pub fn shared<T: Shareable>(make: impl Fn() -> T) -> T {
    SharedValue::new_str(|| Carried::new(make())).into_inner().open().unwrap_or_else(make)
}
