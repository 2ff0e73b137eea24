//! Copying one term's sections into another.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Id, Link, WriteKey};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::{notice::Notice, store},
    registrar_domain::{Kind, ListQuery, Params, Record, Role, Term, schedule::Copied},
};

use super::{Failure, answer::Done};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CopyOptions {
    pub term: Link,
    /// The other terms that have sections, each with how many.
    pub sources: Vec<(Link, u64)>,
    /// The one that started nearest to a year before.
    pub usual: Option<Id>,
}

#[server(prefix = "/fn", endpoint = "open_copying", input = Json)]
pub async fn open_copying(id: Id) -> Result<CopyOptions, Failure> {
    /// How many of the latest terms are offered.
    const TERMS: u32 = 40;

    let store = store()?;
    store.actor().must(Role::edits)?;
    let term = store.get(Kind::Terms, id).await?;
    let mut sources = Vec::new();
    for other in
        store.list(&ListQuery { size: TERMS, ..ListQuery::all(Kind::Terms) }).await?.records
    {
        let sections = ListQuery::parse(Kind::Sections, &Params::default().with("term", other.id))?;
        let count = store.count(&sections).await?;
        sources.extend((count > 0 && other.id != id).then_some((other, count)));
    }
    let start = |term: &Record| term.values.of(Term::START_DATE).date().map(|date| date.naive());
    let from_a_year_before =
        |other: &Record| Some(((start(&term)? - start(other)?).num_days() - 365).abs());
    let usual = sources.iter().min_by_key(|(other, _)| from_a_year_before(other));
    Ok(CopyOptions {
        term: term.link(),
        usual: usual.map(|(other, _)| other.id),
        sources: sources.iter().map(|(other, count)| (other.link(), *count)).collect(),
    })
}

#[server(prefix = "/fn", endpoint = "copy_sections", input = Json)]
pub async fn copy_sections(id: Id, from: Id, key: WriteKey) -> Result<Done, Failure> {
    let Copied { count, remarks, batch, .. } = store()?.copy_term(from, id, key).await?;
    let said = match count {
        0 if remarks.is_empty() => {
            "Nothing was copied, because this term already has all of those sections.".into()
        }
        0 => format!("Nothing was copied. {remarks}"),
        _ => format!("Copied {}. {remarks}", Kind::Sections.counted(count)),
    };
    Ok(Done::at(Kind::Terms.record_path(id), Notice::new(said.trim_end(), batch)))
}
