//! How many records there are.

use std::fmt;

use registrar_domain::{Kind, text};

use crate::{Actor, Result, context::Context, database::Connection, queries::list};

/// The number of each kind.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Counts(pub Vec<(Kind, u64)>);

impl Counts {
    pub fn of(&self, kind: Kind) -> u64 {
        self.0.iter().find(|(other, _)| *other == kind).map_or(0, |(_, count)| *count)
    }

    /// Counts one more.
    pub(crate) fn add(&mut self, kind: Kind) {
        match self.0.binary_search_by_key(&kind, |(kind, _)| *kind) {
            Ok(at) => self.0[at].1 += 1,
            Err(at) => self.0.insert(at, (kind, 1)),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|(_, count)| *count == 0)
    }
}

impl fmt::Display for Counts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let present = self.0.iter().filter(|(_, count)| *count > 0);
        let words: Vec<String> = present.map(|(kind, count)| kind.counted(*count)).collect();
        f.write_str(&if words.is_empty() { "no records".into() } else { text::listed(&words) })
    }
}

pub async fn of_all_kinds(cx: &Context) -> Result<Counts> {
    counts(&mut *cx.borrow().await?, &cx.actor).await
}

pub async fn counts(db: &mut Connection, actor: &Actor) -> Result<Counts> {
    let mut counts = Counts::default();
    let role = actor.role()?;
    for kind in Kind::ALL.into_iter().filter(|kind| role.sees(*kind)) {
        counts.0.push((kind, list::count_all(db, actor, kind).await?));
    }
    Ok(counts)
}
