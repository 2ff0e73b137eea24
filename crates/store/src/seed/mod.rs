//! Sample data, for a database that has no records.

mod generated;
mod people;
mod tutorial;

use std::fmt;

use futures::FutureExt;
use registrar_domain::{Base, Edit, Id, Kind, Reason, Value, Values, Version, text};

use crate::{
    Actor, Fault, Result, Store, list,
    write::{End, Writer, log::Action, plan::Judging},
};

/// How many records there are of each kind.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Counts(pub Vec<(Kind, u64)>);

impl Counts {
    pub fn of(&self, kind: Kind) -> u64 {
        self.0.iter().find(|(other, _)| *other == kind).map_or(0, |(_, count)| *count)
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

impl Store {
    pub async fn counts(&self) -> Result<Counts> {
        counts(&mut *self.borrow().await?, &self.actor).await
    }

    /// Adds the tutorial's university or, given a number of `students`, a generated one that is the
    /// same every time. Both come with 500 contacts.
    pub async fn seed(&self, students: Option<u32>) -> Result<Counts> {
        self.write(Action::SEED, move |writer| {
            async move {
                writer.expect_no_records().await?;
                match students {
                    None => tutorial::add_university(writer).await?,
                    Some(students) => generated::add_university(writer, students).await?,
                }
                let mut random = fastrand::Rng::with_seed(500);
                add(
                    writer,
                    Kind::Contacts,
                    (0..500).map(|n| people::contact(&mut random, n)).collect(),
                )
                .await?;
                Ok(End::Commit(counts(&mut writer.db, &Actor::Operator).await?))
            }
            .boxed()
        })
        .await
    }
}

impl Writer {
    pub async fn expect_no_records(&mut self) -> Result<()> {
        let counts = counts(&mut self.db, &Actor::Operator).await?;
        if counts.is_empty() {
            return Ok(());
        }
        Err(Fault::refused(format!(
            "This needs a database with no records, and this one has {counts}. Nothing was changed."
        )))
    }

    /// Instructors come before departments, and those before courses, so this is a second step.
    pub async fn assign_courses(&mut self, taught: Vec<(Id, Value)>) -> Result<()> {
        let edit = |(id, courses)| Edit {
            base: Some(Base { id, version: Version::FIRST }),
            ..Edit::add(Kind::Instructors, Values::from([("courses", courses)]))
        };
        let results = self.apply(taught.into_iter().map(edit).collect(), Judging::STRICT).await?;
        results.into_iter().try_for_each(|result| result.map(drop).map_err(unsound))
    }
}

pub async fn counts(db: &mut crate::database::Connection, actor: &Actor) -> Result<Counts> {
    let mut counts = Counts::default();
    let role = actor.role()?;
    for kind in Kind::ALL.into_iter().filter(|kind| role.sees(*kind)) {
        counts.0.push((kind, list::count_all(db, actor, kind).await?));
    }
    Ok(counts)
}

/// Sample records pass the same checks as any others.
async fn add(writer: &mut Writer, kind: Kind, all: Vec<Values>) -> Result<Vec<Id>> {
    let added = writer.add_all(kind, all).await?.into_iter();
    added.map(|id| id.map_err(unsound)).collect()
}

fn unsound(why: Reason) -> Fault {
    Fault::Other(format!("a prepared record was refused: {why:?}"))
}

fn texts<const N: usize>(pairs: [(&'static str, &str); N]) -> Values {
    pairs.into_iter().map(|(key, text)| (key, Value::text(text))).collect()
}
