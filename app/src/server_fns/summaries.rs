//! What the pages of students, instructors, courses and terms open with.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{
    Component, Id, Kind, Link, StudentSummary,
    registration::{SectionListing, TermState},
};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::store,
    registrar_domain::{
        CatalogueFilter, CataloguePage, Enrollment, Error, ListQuery, Params,
        registration::{
            Refused, Registrant, RegistrationAction, RegistrationRequest, RegistrationSnapshot,
        },
        text::{caseless, listed},
    },
    registrar_store::Store,
};

use super::Failure;

/// Whether a student would get one section.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SectionCheck {
    pub section: SectionListing,
    pub term: Link,
    /// It is empty if they would.
    pub refusals: String,
    /// What would lift each of them.
    pub remedies: Vec<String>,
    pub seats: String,
    /// For each component that it is taken with: the codes of the sections that they would get.
    pub parts: Vec<(Component, Vec<String>)>,
}

/// The first sections that a search finds, of `total`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct CourseCheck {
    pub sections: Vec<SectionCheck>,
    pub total: u64,
}

#[server(name = GetStudentSummary, prefix = "/fn", endpoint = "student_summary", input = Json)]
pub async fn student_summary(student: Id) -> Result<Option<StudentSummary>, Failure> {
    let store = store()?;
    unless_deleted(&store, summary_of(&store, student).await)
}

#[cfg(feature = "ssr")]
pub async fn summary_of(store: &Store, student: Id) -> registrar_store::Result<StudentSummary> {
    let (snapshot, registrant) = with_permits(store, student).await?;
    let (_, transcript) = store.transcript(student).await?;
    Ok(StudentSummary::new(&snapshot, &registrant, transcript))
}

/// A student, and a snapshot that also has the sections for which they have a permit.
#[cfg(feature = "ssr")]
pub async fn with_permits(
    store: &Store,
    student: Id,
) -> registrar_store::Result<(RegistrationSnapshot, Registrant)> {
    let (snapshot, registrant) = store.registration_of(student, &[]).await?;
    let mut missing = Vec::from_iter(registrant.permits.iter().map(|permit| permit.section));
    missing.retain(|section| {
        snapshot.offer(*section).is_none() && registrant.enrollment_in(*section).is_none()
    });
    if missing.is_empty() {
        Ok((snapshot, registrant))
    } else {
        store.registration_of(student, &missing).await
    }
}

/// What the student would be told on asking for each section that `search` finds. A term that is not open is
/// searched only if no other has a match.
#[server(prefix = "/fn", endpoint = "check_course", input = Json)]
pub async fn check_course(student: Id, search: String) -> Result<Option<CourseCheck>, Failure> {
    let store = store()?;
    let search = String::from_iter(search.trim().chars().take(ListQuery::MAX_SEARCH_CHARS));
    let read = async {
        let (terms, _) = store.registration_of(student, &[]).await?;
        let mut terms = terms.terms_to_register_in();
        terms.sort_by_key(|term| !term.is_open());
        let (mut found, mut total) = (Vec::new(), 0);
        for term in terms {
            if !term.is_open() && total > 0 {
                break;
            }
            let (listings, all) = best_matches(&store, term.term.id, &search).await?;
            found.extend(listings.into_iter().map(|listing| (listing, term.term.clone())));
            total += all;
        }
        let ids = Vec::from_iter(found.iter().map(|(listing, _)| listing.seats.section));
        let (snapshot, registrant) = store.registration_of(student, &ids).await?;
        let check = |(section, term): (SectionListing, Link)| {
            let refusals = snapshot.refusals_in_person(&registrant, section.seats.section);
            let parts = snapshot.parts_offered_with(section.id()).into_iter();
            let parts = parts.map(|(component, offered)| {
                let is_possible =
                    |part: &&Id| would_get_part(&snapshot, &registrant, section.id(), **part);
                let possible =
                    offered.iter().filter(is_possible).filter_map(|part| snapshot.offer(*part));
                (component, possible.map(|part| part.code.clone()).collect())
            });
            SectionCheck {
                refusals: Refused::in_words(&refusals),
                remedies: refusals.iter().map(|one| snapshot.remedy(&registrant, one)).collect(),
                seats: snapshot.seats_in_words(section.id()),
                parts: parts.collect(),
                section,
                term,
            }
        };
        Ok(CourseCheck { sections: found.into_iter().map(check).collect(), total })
    };
    unless_deleted(&store, read.await)
}

/// Whether nothing stands against a lab or a discussion itself, if it is asked for with `main`.
#[cfg(feature = "ssr")]
fn would_get_part(
    snapshot: &RegistrationSnapshot,
    student: &Registrant,
    main: Id,
    part: Id,
) -> bool {
    let wishes = [main, part].map(|section| (section, RegistrationAction::Add));
    let request = RegistrationRequest::new(Default::default(), wishes.into());
    let (_, refusals) = snapshot.clone().try_out(&mut student.clone(), &request, false);
    refusals.iter().all(|refused| refused.section != part)
}

/// The first few sections of a term that `search` finds, and how many there are. If it is the start of
/// course numbers, only those count: "cs" does not mean Genetics.
#[cfg(feature = "ssr")]
async fn best_matches(
    store: &Store,
    term: Id,
    search: &str,
) -> registrar_store::Result<(Vec<SectionListing>, u64)> {
    const SHOWN: usize = 4;
    const PAGES: usize = 5;

    let (mut found, mut total) = (Vec::new(), 0);
    for offset in (0..PAGES).map(|page| page * CataloguePage::SIZE) {
        if offset == 0 || offset < total {
            let page =
                store.browse_catalogue(term, search, CatalogueFilter::default(), offset).await?;
            let listing = |id: &Id| page.listings.iter().find(|one| one.id() == *id).cloned();
            found.extend(page.found.iter().filter_map(listing));
            total = page.total;
        }
    }
    let bare = |text: &str| caseless(text).replace(' ', "");
    let is_by_number = |section: &SectionListing| bare(&section.number).starts_with(&bare(search));
    if found.iter().any(is_by_number) {
        found.retain(is_by_number);
        total = found.len();
    }
    found.truncate(SHOWN);
    Ok((found, total as u64))
}

/// An instructor's or a course's, in each term that has not ended.
#[server(name = GetCurrentSections, prefix = "/fn", endpoint = "current_sections", input = Json)]
pub async fn current_sections(
    kind: Kind,
    id: Id,
) -> Result<Vec<(TermState, Vec<SectionListing>)>, Failure> {
    Ok(store()?.current_sections(kind, id).await?)
}

/// Sentences on a term's registration and, for the office, its size.
#[server(prefix = "/fn", endpoint = "term_summary", input = Json)]
pub async fn term_summary(term: Id) -> Result<Vec<String>, Failure> {
    let store = store()?;
    let Some(state) = store.term_state(term).await? else { return Ok(Vec::new()) };
    let mut sentences = vec![state.window_in_words_for(store.college())];
    if store.actor().role()?.sees_everything() {
        let (filter, mut sizes) = (Params::default().with(Enrollment::TERM, term), Vec::new());
        for kind in [Kind::Sections, Kind::Enrollments, Kind::Waits] {
            let count = store.count(&ListQuery::of(store.shape(kind), &filter)?).await?;
            sizes.push(kind.in_words(count));
        }
        sentences.push(format!("The term has {}.", listed(&sizes)));
    }
    Ok(sentences)
}

/// To the office a deleted student is no error, because their page shows what became of them.
#[cfg(feature = "ssr")]
fn unless_deleted<T>(
    store: &Store,
    read: registrar_store::Result<T>,
) -> Result<Option<T>, Failure> {
    match read.map_err(Error::from) {
        Err(Error::NotFound) if store.actor().role()?.sees_everything() => Ok(None),
        read => Ok(Some(read?)),
    }
}
