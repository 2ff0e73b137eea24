//! The college's settings and own fields, as this process last read them.
//!
//! Every request and every write looks at the stored revision first, so a change reaches all servers
//! at once, and a write is never checked against fields that are out of date.

use std::sync::{PoisonError, RwLock};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{College, Kind, Params, Shape};

use super::Context;
use crate::{
    Result,
    database::{Connection, schema::college},
};

pub struct KnownCollege(RwLock<&'static College>);

impl Default for KnownCollege {
    fn default() -> Self {
        Self(RwLock::new(College::plain()))
    }
}

impl KnownCollege {
    pub fn get(&self) -> &'static College {
        *self.0.read().unwrap_or_else(PoisonError::into_inner)
    }

    pub async fn renew(&self, db: &mut Connection) -> Result<&'static College> {
        let known = self.get();
        let Some(stored) = other_than(db, known).await? else { return Ok(known) };
        let mut latest = self.0.write().unwrap_or_else(PoisonError::into_inner);
        // Another request may have read a later one meanwhile.
        if latest.revision == known.revision || latest.revision < stored.revision {
            *latest = stored;
        }
        Ok(stored)
    }
}

/// The stored college, unless it is the one that is known.
pub async fn other_than(db: &mut Connection, known: &College) -> Result<Option<&'static College>> {
    let other = college::table.filter(college::revision.ne(known.revision));
    let other = other.select((college::revision, college::definition));
    let row = other.get_result::<(i64, String)>(db).await.optional()?;
    Ok(row.map(|(revision, text)| College::of(revision, Params::parse(&text))))
}

impl Context {
    /// The settings, and the fields that the actor may know of.
    pub fn college(&self) -> &'static College {
        self.whole_college().seen_by(self.actor.role().ok())
    }

    pub fn shape(&self, kind: Kind) -> Shape {
        self.college().shape(kind)
    }

    /// Learns of other processes' changes. A write and the lookup of a sign-in do so by themselves.
    pub async fn renew_college(&self) -> Result<()> {
        self.shared.college.renew(&mut *self.borrow().await?).await.map(drop)
    }

    /// Whoever the actor is.
    pub fn whole_college(&self) -> &'static College {
        self.shared.college.get()
    }
}
