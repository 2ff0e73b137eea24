//! Reading a student's registration, and the sections that they can choose from.

use futures::FutureExt;
use registrar_domain::{
    Error, Id, Kind, ListQuery, Params, Role, Section,
    registration::{Registrant, RegistrationSnapshot, SectionListing},
};

use super::snapshot::{SnapshotLoader, listings};
use crate::{
    Result,
    context::Context,
    database::Connection,
    queries::{access, list, read},
};

pub async fn registration(
    cx: &Context,
    student: Id,
    sections: &[Id],
) -> Result<(RegistrationSnapshot, Registrant)> {
    cx.actor.must(Role::sees_whole_students)?;
    let sections = sections.to_vec();
    cx.read(move |db, cx| async move { snapshot_of(db, cx, student, &sections).await }.boxed())
        .await
}

pub async fn catalogue(
    cx: &Context,
    term: Id,
    search: &str,
    size: u32,
) -> Result<(Vec<SectionListing>, u64)> {
    let search = search.to_owned();
    cx.read(move |db, cx| async move { catalogue_on(db, cx, term, &search, size).await }.boxed())
        .await
}

async fn snapshot_of(
    db: &mut Connection,
    cx: &Context,
    student: Id,
    sections: &[Id],
) -> Result<(RegistrationSnapshot, Registrant)> {
    let student = access::visible(&cx.actor, db, Kind::Students, &[student])
        .await?
        .pop()
        .ok_or(Error::NotFound)?;
    let mut loader = SnapshotLoader::open(db, cx.whole_college()).await?;
    let mut student = loader.take_out(db, student, sections).await?.ok_or(Error::NotFound)?;
    let mut snapshot = loader.seating.snapshot;
    student.places.retain(|place| {
        snapshot.is_current(snapshot.offer(place.section).map(|listing| listing.term))
    });
    let ids = Vec::from_iter(snapshot.offers().iter().map(|listing| listing.seats.section));
    let whole = read::by_ids(db, Kind::Sections.into(), &ids).await?;
    for Section { id, instructors, .. } in whole.values().filter_map(Section::from_record) {
        if let Some(listing) = snapshot.offer(id).cloned() {
            snapshot.put(SectionListing { instructors, ..listing });
        }
    }
    Ok((snapshot, student))
}

async fn catalogue_on(
    db: &mut Connection,
    cx: &Context,
    term: Id,
    search: &str,
    size: u32,
) -> Result<(Vec<SectionListing>, u64)> {
    let query = |search: &str| {
        let params = Params::default().with("term", term).with("q", search).with("size", size);
        ListQuery::of(cx.shape(Kind::Sections), &params)
    };
    let mut page = list::page(db, cx, &query(search)?).await?;
    // BIO 101 is often typed without its space.
    if let Some(at) = search
        .find(|c: char| c.is_ascii_digit())
        .filter(|at| page.total == 0 && *at > 0 && search.len() < 30)
    {
        page = list::page(db, cx, &query(&format!("{} {}", &search[..at], &search[at..]))?).await?;
    }
    Ok((listings(db, &page.records).await?, page.total))
}
