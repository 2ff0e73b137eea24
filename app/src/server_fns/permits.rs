//! Giving and taking back the permits of one section.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Id, Record, Version, WriteKey};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::store,
    registrar_domain::{
        Base, BatchId, Deleted, Deletion, Error, Kind, ListQuery, Outcome, Params, Permit, Reason,
        Role, Value, Values,
    },
    registrar_store::{Store, new_key},
};

use super::{Failure, notice::Notice};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GivenPermits {
    pub permits: Vec<Record>,
    /// How many there are, with those that are not listed.
    pub total: u64,
}

/// The section, for someone who may give its permits.
#[server(prefix = "/fn", endpoint = "open_permits", input = Json)]
pub async fn open_permits(section: Id) -> Result<Record, Failure> {
    let store = store()?;
    store.actor().must(Role::gives_permits)?;
    let record = store.get(Kind::Sections, section).await?;
    if !store.may_give_permits(section).await? {
        let why = "Only this section’s instructors and the office can give its permits.";
        return Err(Error::Forbidden(why.into()).into());
    }
    Ok(record)
}

#[server(prefix = "/fn", endpoint = "section_permits", input = Json)]
pub async fn section_permits(section: Id) -> Result<GivenPermits, Failure> {
    let store = store()?;
    store.actor().must(Role::gives_permits)?;
    let own = ListQuery::parse(Kind::Permits, &Params::default().with(Permit::SECTION, section))?;
    let page = store.list(&ListQuery { size: ListQuery::MAX_SIZE, ..own }).await?;
    Ok(GivenPermits { permits: page.records, total: page.total })
}

/// `student` is an ID or an email address.
#[server(prefix = "/fn", endpoint = "give_permit", input = Json)]
pub async fn give_permit(
    section: Id,
    student: String,
    #[server(default)] without_prerequisites: bool,
    #[server(default)] over_capacity: bool,
    key: WriteKey,
) -> Result<Notice, Failure> {
    let store = store()?;
    let ticks = Values::from([
        (Permit::WITHOUT_PREREQUISITES, Value::YesNo(without_prerequisites)),
        (Permit::OVER_CAPACITY, Value::YesNo(over_capacity)),
    ]);
    let why = match store.give_permit(section, &student, ticks, key).await? {
        Outcome::Saved(saved) => {
            let names = saved.records.iter().map(|one| one.record.values.of(Permit::STUDENT));
            let name = String::from_iter(names.map(Value::to_string));
            return notice(&store, format!("Gave a permit to {name}."), saved.batch);
        }
        Outcome::Stopped(mut refusals) => match refusals
            .pop()
            .map_or(Reason::Gone, |one| one.reason)
        {
            Reason::Duplicate(_) => {
                "This student has a permit already. To change it, take it back and give another."
                    .into()
            }
            reason => reason.in_words(),
        },
        Outcome::KeyReused => {
            "This form was sent before, for another permit. Send it again.".into()
        }
    };
    Err(Error::Refused(why).into())
}

/// A repeat finds the permit gone, so this needs no key.
#[server(prefix = "/fn", endpoint = "take_back_permit", input = Json)]
pub async fn take_back_permit(permit: Id, version: Version) -> Result<Notice, Failure> {
    let (store, records) = (store()?, vec![Base { id: permit, version }]);
    let deletion =
        Deletion { key: new_key(), kind: Kind::Permits, records, shown: None, with_grades: false };
    match store.delete(deletion).await? {
        Deleted::Done(batch) => notice(&store, "The permit is taken back.".into(), batch),
        _ => {
            Err(Error::Refused("Someone has just changed this permit. Look at it again.".into())
                .into())
        }
    }
}

/// Only the office can undo a permit. An instructor takes it back, or gives it again.
#[cfg(feature = "ssr")]
fn notice(store: &Store, text: String, batch: Option<BatchId>) -> Result<Notice, Failure> {
    let is_office = store.actor().role()?.edits();
    Ok(Notice::new(text, batch.filter(|_| is_office)))
}
