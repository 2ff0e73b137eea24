//! Where a database is: a SQLite file or a PostgreSQL URL.

use std::{fmt, path::PathBuf, str::FromStr};

#[derive(Clone, PartialEq, Eq)]
pub enum Location {
    Sqlite(PathBuf),
    Postgres(String),
}

impl FromStr for Location {
    type Err = String;

    /// The scheme alone decides, so that a mistyped URL never becomes the name of a new file.
    fn from_str(text: &str) -> Result<Self, String> {
        let file = |path: &str| match path {
            "" | ":memory:" => Err("give the path of a file, or a postgres:// URL".into()),
            _ => Ok(Self::Sqlite(path.into())),
        };
        match text.split_once("://") {
            Some(("postgres" | "postgresql", _)) => Ok(Self::Postgres(text.into())),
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
            Self::Sqlite(path) => path.display().fmt(f),
            Self::Postgres(url) => {
                let place =
                    url.rsplit_once('@').or(url.split_once("://")).map_or("", |(_, rest)| rest);
                write!(f, "postgres://{}", place.split('?').next().unwrap_or_default())
            }
        }
    }
}

impl fmt::Debug for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
