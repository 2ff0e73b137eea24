//! The name and value pairs of a query string or a posted form.

use std::{borrow::Cow, fmt};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Params(Vec<(String, Cow<'static, str>)>);

impl Params {
    pub fn parse(encoded: &str) -> Self {
        let encoded = encoded.strip_prefix('?').unwrap_or(encoded);
        let pairs = form_urlencoded::parse(encoded.as_bytes()).into_owned();
        Self(pairs.map(|(name, value)| (name, value.into())).collect())
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value.as_ref()))
    }

    pub fn all<'a>(&'a self, name: &str) -> impl Iterator<Item = &'a str> {
        self.iter().filter(move |(other, _)| *other == name).map(|(_, value)| value)
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.all(name).last()
    }

    /// A parameter's value, or nothing if it is absent.
    pub fn of(&self, name: &str) -> &str {
        self.get(name).unwrap_or_default()
    }

    /// Sets `name`; an empty value removes it.
    #[must_use]
    pub fn with(self, name: &str, value: impl ToString) -> Self {
        let value = value.to_string();
        let mut params = self.keep(|other| other != name);
        if !value.is_empty() {
            params.0.push((name.into(), value.into()));
        }
        params
    }

    #[must_use]
    pub fn keep(mut self, wanted: impl Fn(&str) -> bool) -> Self {
        self.0.retain(|(name, _)| wanted(name));
        self
    }

    /// Drops the blank parameters that a form sends for its unused inputs.
    #[must_use]
    pub fn keep_filled(mut self) -> Self {
        self.0.retain(|(_, value)| !value.is_empty());
        self
    }

    /// Borrows each value that `kept` has a lasting copy of.
    pub(crate) fn borrow_from(&mut self, mut kept: impl FnMut(&str, &str) -> Option<&'static str>) {
        for (name, value) in &mut self.0 {
            if let Some(same) = kept(name, value) {
                *value = same.into();
            }
        }
    }

    /// `path` with these parameters as its query string.
    pub fn at(&self, path: &str) -> String {
        if self.0.is_empty() { path.into() } else { format!("{path}?{self}") }
    }
}

impl<'a> FromIterator<(&'a str, &'a str)> for Params {
    fn from_iter<I: IntoIterator<Item = (&'a str, &'a str)>>(pairs: I) -> Self {
        Self(
            pairs.into_iter().map(|(name, value)| (name.into(), value.to_owned().into())).collect(),
        )
    }
}

impl fmt::Display for Params {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let encoded =
            form_urlencoded::Serializer::new(String::new()).extend_pairs(self.iter()).finish();
        // Commas are safe in a query, and `sort=a,b` is easier to read.
        f.write_str(&encoded.replace("%2C", ","))
    }
}
