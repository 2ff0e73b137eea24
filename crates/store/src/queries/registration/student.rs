//! Reading a student's registration, and the sections that they can choose from.

use futures::FutureExt;
use registrar_domain::{
    Error, Id, Kind, ListQuery, Params, Role, Section,
    registration::{Registrant, RegistrationSnapshot, SectionListing, Wait},
};

use super::{
    queue, relatives,
    snapshot::{SnapshotLoader, listings},
};
use crate::{
    Result,
    context::Context,
    database::{Connection, clock},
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
    let college = cx.whole_college();
    let mut loader = SnapshotLoader::open(db, college).await?;
    let mut student = loader.take_out(db, student, sections).await?.ok_or(Error::NotFound)?;
    let is_current = |wait: &Wait| {
        let snapshot = &loader.seating.snapshot;
        snapshot.is_current(snapshot.offer(wait.section).map(|listing| listing.term))
    };
    student.waits.retain(is_current);
    let awaited = Vec::from_iter(student.waits.iter().map(|wait| wait.section));
    let mut places = queue::places(db, &awaited).await?;
    places.retain(|(waiter, _)| *waiter == student.student.id);
    let place = |section: &Id| places.iter().find(|(_, place)| place.section == *section);
    student.places = awaited.iter().filter_map(place).map(|(_, place)| *place).collect();

    let mut snapshot = loader.seating.snapshot;
    let ids = Vec::from_iter(snapshot.offers().iter().map(SectionListing::id));
    let mut whole = relatives::read(db, college, &[], &ids).await?;
    read::complete(db, Kind::Sections.into(), &mut whole).await?;
    whole.iter_mut().for_each(|section| clock::zone_all(college, &mut section.values));
    // Most of them are here already, and lack only their instructors.
    let (known, new): (Vec<_>, Vec<_>) = whole.into_iter().partition(|one| ids.contains(&one.id));
    for Section { id, instructors, .. } in known.iter().filter_map(Section::from_record) {
        if let Some(mut listing) = snapshot.offer(id).cloned() {
            listing.instructors = instructors;
            snapshot.put(listing);
        }
    }
    listings(db, &new).await?.into_iter().for_each(|listing| snapshot.put(listing));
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
