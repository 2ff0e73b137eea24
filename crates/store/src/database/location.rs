//! Where a database is: a SQLite file, or a PostgreSQL URL or its `key=value` pairs.

use std::{
    fmt,
    path::{Path, PathBuf},
    str::FromStr,
};

use super::postgres::{Options, is_pairs};

#[derive(Clone, PartialEq, Eq)]
pub enum Location {
    Sqlite(PathBuf),
    Postgres(String),
}

impl FromStr for Location {
    type Err = String;

    /// The scheme or a keyword decides, so that a mistyped URL never becomes the name of a new file.
    fn from_str(text: &str) -> Result<Self, String> {
        let file = |path: &str| match path {
            "" | ":memory:" => Err("give the path of a file, or a postgres:// URL".into()),
            _ => Ok(Self::Sqlite(path.into())),
        };
        match text.split_once("://") {
            Some(("postgres" | "postgresql", _)) => Ok(Self::Postgres(text.into())),
            // Records that are already in a file with such a name must not seem to vanish.
            _ if is_pairs(text) && !Path::new(text).is_file() => Ok(Self::Postgres(text.into())),
            Some(("sqlite", path)) => file(path),
            Some((scheme, _)) => {
                Err(format!("{scheme}:// is not supported; give a file path or a postgres:// URL"))
            }
            None => file(text),
        }
    }
}

/// Never shows a password.
impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sqlite(path) => match path.to_string_lossy().split_once("password=") {
                Some((start, _)) => write!(f, "{start}password=… (a SQLite file of that name)"),
                None => path.display().fmt(f),
            },
            Self::Postgres(text) => match Options::read(text) {
                Ok(options) => f.write_str(&options.place()),
                Err(_) => f.write_str("postgres://…"),
            },
        }
    }
}

impl fmt::Debug for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
