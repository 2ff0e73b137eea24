//! Opening a student's registration and sending it, and the timetables and advice around it.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{
    CatalogueFilter, CourseNotes, Credits, Id, Kind, Link, Params, Reply, TermCourses, ToDoItem,
    WriteKey,
    registration::{
        Registered, Registrant, RegistrationRequest, RegistrationSnapshot, Seats, SectionListing,
        TermState, WaitlistPosition,
    },
};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {registrar_domain::Enrollment, registrar_store::Store};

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
    #[serde(default)]
    pub filter: CatalogueFilter,
    /// How many of the sections that are found come before the page.
    #[serde(default)]
    pub offset: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RegistrationData {
    #[serde(rename = "desk")]
    pub snapshot: RegistrationSnapshot,
    pub student: Registrant,
    pub term: Option<Id>,
    /// A page of the `total` sections that the search finds, after the first `offset` of them.
    pub found: Vec<Id>,
    pub offset: usize,
    pub total: u64,
    pub courses: Vec<CourseNotes>,
    pub unseated: Vec<UnseatedCourse>,
    pub key: WriteKey,
}

/// A course in which the student is enrolled for the term without a section.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UnseatedCourse {
    pub course: Link,
    pub number: String,
    pub credits: Credits,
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
    /// A student's terms again, with their waits and what is wrong with their sections.
    pub courses: Vec<TermCourses>,
}

#[server(prefix = "/fn", endpoint = "open_registration", input = Json)]
pub async fn open_registration(looking: RegistrationQuery) -> Result<RegistrationData, Failure> {
    Ok(RegistrationData::open(&super::store()?, &looking).await?)
}

#[server(prefix = "/fn", endpoint = "register", input = Json)]
pub async fn register(
    student: Id,
    request: RegistrationRequest,
    reason: String,
) -> Result<Reply<Registered>, Failure> {
    Ok(super::reply(
        super::store()?.overriding(&reason).submit_registration(student, request).await?,
    ))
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
    let held = store.timetable_of(kind, id).await?;
    let courses = match kind {
        Kind::Students => super::summaries::summary_of(&store, id).await?.terms,
        _ => Vec::new(),
    };
    Ok(Timetable { kind, person: held.person, terms: held.terms, courses })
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

impl RegistrationQuery {
    pub const OFFSET: &str = "offset";
    /// A course's number, to search for in place of all else.
    pub const COURSE: &str = "course";

    /// From the page's address, or its form.
    pub fn of(student: Option<Id>, params: &Params) -> Self {
        let term = params.of("term").parse().ok();
        if let Some(number) = params.get(Self::COURSE) {
            return Self { student, term, search: number.into(), ..Self::default() };
        }
        Self {
            student,
            term,
            search: params.of("q").into(),
            picked: Vec::new(),
            filter: CatalogueFilter::of(params),
            offset: params.of(Self::OFFSET).parse().unwrap_or_default(),
        }
    }

    pub fn to_params(&self) -> Params {
        let term = self.term.map(|term| term.to_string()).unwrap_or_default();
        let offset = if self.offset == 0 { String::new() } else { self.offset.to_string() };
        let params = self.filter.to_params().with("term", term);
        params.with("q", &self.search).with(Self::OFFSET, offset)
    }
}

impl RegistrationData {
    pub fn take_in(&mut self, counted: &SeatUpdate) {
        for seats in &counted.seats {
            self.snapshot.seats_mut(seats.section).into_iter().for_each(|own| *own = *seats);
        }
        for place in &mut self.student.places {
            *place = counted
                .places
                .iter()
                .copied()
                .rfind(|newer| newer.section == place.section)
                .unwrap_or(*place);
        }
    }
}

#[cfg(feature = "ssr")]
impl RegistrationData {
    pub async fn open(
        store: &Store,
        looking: &RegistrationQuery,
    ) -> registrar_domain::Result<Self> {
        use registrar_domain::{CataloguePage, Error, ListQuery, Role, registration::Window};

        store.actor().must(Role::registers)?;
        let student = looking.student.or(store.own_student().await?).ok_or(Error::NotFound)?;
        let picked = &looking.picked[..looking.picked.len().min(RegistrationRequest::MAX_WISHES)];
        let (mut snapshot, student) = store.registration_of(student, picked).await?;
        let current = snapshot.periods.iter().filter(|term_state| !term_state.has_ended);
        let first = current.min_by_key(|term_state| {
            (
                Some(term_state.term.id) != looking.term,
                !term_state.is_open(),
                term_state.window == Window::Closed,
                term_state.start,
            )
        });
        let term = first.map(|term_state| term_state.term.id);
        let search = String::from_iter(looking.search.chars().take(ListQuery::MAX_SEARCH_CHARS));
        let page = match term {
            Some(term) => {
                store.browse_catalogue(term, &search, looking.filter, looking.offset).await?
            }
            None => CataloguePage::default(),
        };
        page.listings.into_iter().for_each(|listing| snapshot.put(listing));
        Ok(Self {
            unseated: unseated(store, &student, term).await?,
            snapshot,
            student,
            term,
            found: page.found,
            offset: page.offset,
            total: page.total as u64,
            courses: page.courses,
            key: registrar_store::new_key(),
        })
    }
}

#[cfg(feature = "ssr")]
async fn unseated(
    store: &Store,
    student: &Registrant,
    term: Option<Id>,
) -> registrar_domain::Result<Vec<UnseatedCourse>> {
    use registrar_domain::{Course, registration::Progress};

    let mut all = Vec::new();
    for taken in student.taken.iter().filter(|_| term.is_some()) {
        if (taken.term, taken.section) == (term, None) && taken.progress != Progress::Withdrawn {
            let course = store.get(Kind::Courses, taken.course).await?;
            let number = course.values.of(Course::NUMBER).to_string();
            all.push(UnseatedCourse { course: course.link(), number, credits: taken.credits });
        }
    }
    Ok(all)
}
