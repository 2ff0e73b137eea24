//! Opening a student's registration and sending it, and the timetables and advice around it.

use leptos::{prelude::*, server_fn::codec::Json};
#[cfg(feature = "ssr")]
use registrar_domain::Enrollment;
use registrar_domain::{
    Id, Kind, Link, Reply, ToDoItem, WriteKey,
    registration::{
        Registered, Registrant, RegistrationSnapshot, Request, Seats, SectionListing, TermState,
        WaitlistPosition,
    },
};
use serde::{Deserialize, Serialize};

use super::Failure;

/// What the page asks to see.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RegistrationQuery {
    /// By default, whoever is signed in.
    pub student: Option<Id>,
    /// By default, the first that is open for registration, or will be.
    pub term: Option<Id>,
    pub search: String,
    /// The sections that are picked, which stay in view whatever is searched for.
    pub picked: Vec<Id>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RegistrationData {
    #[serde(rename = "desk")]
    pub snapshot: RegistrationSnapshot,
    pub student: Registrant,
    pub term: Option<Id>,
    /// The first sections that the search finds, of `total`.
    pub found: Vec<Id>,
    pub total: u64,
    pub key: WriteKey,
}

/// What a live message says beside its news.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SeatUpdate {
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub seats: Vec<Seats>,
    /// The reader's own.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub places: Vec<WaitlistPosition>,
}

/// A student's or an instructor's sections, in each term that has not ended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Timetable {
    pub kind: Kind,
    pub person: Link,
    pub terms: Vec<(TermState, Vec<SectionListing>)>,
}

#[server(prefix = "/fn", endpoint = "open_registration", input = Json)]
pub async fn open_registration(looking: RegistrationQuery) -> Result<RegistrationData, Failure> {
    Ok(RegistrationData::open(&super::store()?, &looking).await?)
}

#[server(prefix = "/fn", endpoint = "register", input = Json)]
pub async fn register(
    student: Id,
    request: Request,
    reason: String,
) -> Result<Reply<Registered>, Failure> {
    Ok(super::reply(super::store()?.overriding(&reason).register(student, request).await?))
}

/// By default, the `person` is whoever is signed in.
#[server(name = GetTimetable, prefix = "/fn", endpoint = "timetable", input = Json)]
pub async fn timetable(person: Option<(Kind, Id)>) -> Result<Timetable, Failure> {
    use registrar_domain::Error;

    let store = super::store()?;
    let student = store.own_student().await?.map(|id| (Kind::Students, id));
    let account = store.actor().account();
    let instructor = account.and_then(|me| Some((Kind::Instructors, me.instructor.as_ref()?.id)));
    let (kind, id) = person.or(student).or(instructor).ok_or(Error::NotFound)?;
    let registrar_store::Timetable { kind, person, terms } = store.timetable(kind, id).await?;
    Ok(Timetable { kind, person, terms })
}

/// For a term's page: what to do next, and what is booked twice.
#[server(prefix = "/fn", endpoint = "term_advice", input = Json)]
pub async fn term_advice(term: Id) -> Result<(Vec<ToDoItem>, Vec<String>), Failure> {
    let store = super::store()?;
    let booked_twice = store.double_bookings(term, None).await?;
    Ok((store.term_chores(term).await.unwrap_or_default(), booked_twice))
}

/// For a section's page: its course and term, and what is booked twice. Nothing if it is gone.
#[server(prefix = "/fn", endpoint = "section_advice", input = Json)]
pub async fn section_advice(section: Id) -> Result<Option<(Id, Id, Vec<String>)>, Failure> {
    use registrar_domain::Error;

    let store = super::store()?;
    let values = match store.get(Kind::Sections, section).await.map_err(Error::from) {
        Err(Error::NotFound) => return Ok(None),
        found => found?.values,
    };
    let Some((course, term)) =
        values.of(Enrollment::COURSE).id().zip(values.of(Enrollment::TERM).id())
    else {
        return Ok(None);
    };
    let mut warnings = Vec::new();
    if store.actor().role()?.sees_everything() {
        warnings = store.double_bookings(term, Some(section)).await?;
        warnings.extend(store.section_troubles(section).await?);
    }
    Ok(Some((course, term, warnings)))
}

#[cfg(feature = "ssr")]
impl RegistrationData {
    /// More would be scrolled past on a phone.
    const FOUND: u32 = 40;

    pub async fn open(
        store: &registrar_store::Store,
        looking: &RegistrationQuery,
    ) -> registrar_domain::Result<Self> {
        use registrar_domain::{Error, ListQuery, Role, registration::Window};

        store.actor().must(Role::registers)?;
        let student = looking.student.or(store.own_student().await?).ok_or(Error::NotFound)?;
        let picked = &looking.picked[..looking.picked.len().min(Request::MAX_WISHES)];
        let (mut snapshot, student) = store.registration(student, picked).await?;
        let current = snapshot.periods.iter().filter(|term_state| !term_state.has_ended);
        let first = current.min_by_key(|term_state| {
            (
                Some(term_state.term.id) != looking.term,
                !term_state.is_open(),
                term_state.window == Window::Closed,
                term_state.start,
            )
        });
        let (term, search) = (
            first.map(|term_state| term_state.term.id),
            looking.search.chars().take(ListQuery::MAX_SEARCH_CHARS),
        );
        let (listings, total) = match term {
            Some(term) => store.catalogue(term, &String::from_iter(search), Self::FOUND).await?,
            None => Default::default(),
        };
        let found = listings.iter().map(|listing| listing.seats.section).collect();
        listings.into_iter().for_each(|listing| snapshot.put(listing));
        Ok(Self { snapshot, student, term, found, total, key: registrar_store::new_key() })
    }
}
