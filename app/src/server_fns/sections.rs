//! How a section stands to the others of its course and its cross-listed group, for its page and for forms.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Choice, Enrollment, Id, Link, Values};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::store,
    registrar_domain::{
        College, Component, Error, Name, Role,
        registration::{RegistrationSnapshot, SectionListing},
        schedule,
    },
    registrar_store::Store,
};

use super::Failure;

/// What a section's page says beside its fields.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SectionOverview {
    pub course: Id,
    pub term: Id,
    pub is_cancelled: bool,
    /// Whether it is taken beside a main section.
    pub is_part: bool,
    pub may_give_permits: bool,
    pub relatives: Vec<Relatives>,
    /// For the office: the students of a cancelled section, under what became of them.
    pub displaced: Vec<(String, Vec<Link>)>,
}

/// Sections that belong with one, such as its labs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Relatives {
    pub title: String,
    pub remark: String,
    /// The id of each, its name, and its time and seats.
    pub sections: Vec<(Id, String, String)>,
}

/// What a form has chosen so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Place {
    pub course: Option<Id>,
    pub term: Option<Id>,
    pub section: Option<Id>,
}

/// The sections that a form can offer for a [`Place`]. None is cancelled.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SectionsOffered {
    pub mains: Vec<Choice>,
    /// The labs and discussions of the chosen section, or else of the course.
    pub parts: Vec<Choice>,
    /// The chosen section's term, time and seats, which its name does not tell.
    pub chosen: Option<String>,
}

impl Place {
    pub fn of(values: &Values) -> Self {
        let [course, term, section] = [Enrollment::COURSE, Enrollment::TERM, Enrollment::SECTION]
            .map(|key| values.of(key).id());
        Self { course, term, section }
    }
}

impl SectionsOffered {
    /// For an enrollment at `place`.
    pub fn warning(&self, place: Place) -> Option<&'static str> {
        (place.section.is_none() && !self.mains.is_empty()).then_some(
            "This course has sections in this term, and none is chosen. Without one, a student holds no seat and is on no section's roster.",
        )
    }
}

/// Nothing if the section is gone.
#[server(name = GetSectionOverview, prefix = "/fn", endpoint = "section_overview", input = Json)]
pub async fn section_overview(section: Id) -> Result<Option<SectionOverview>, Failure> {
    let store = store()?;
    let Some(snapshot) = store.sections_around(section).await? else { return Ok(None) };
    let may_give_permits = store.may_give_permits(section).await?;
    let mut overview = SectionOverview::of(store.college(), &snapshot, section, may_give_permits);
    if let Some(overview) = &mut overview
        && overview.is_cancelled
        && store.actor().role()?.sees_everything()
    {
        let groups = store.displaced_students(section).await?.into_iter();
        overview.displaced = groups.map(|(fate, students)| (fate.into(), students)).collect();
    }
    Ok(overview)
}

#[server(name = GetSectionsOffered, prefix = "/fn", endpoint = "sections_offered", input = Json)]
pub async fn sections_offered(place: Place) -> Result<SectionsOffered, Failure> {
    Ok(SectionsOffered::at(&store()?, place).await?)
}

/// "MWF 09:00-09:50 Hall 2 · 3 of 20 left".
#[cfg(feature = "ssr")]
pub fn time_and_seats(
    college: &College,
    snapshot: &RegistrationSnapshot,
    section: &SectionListing,
) -> String {
    let seats = if section.is_cancelled {
        "Cancelled".into()
    } else {
        snapshot.seats_in_words(section.id())
    };
    format!("{} · {seats}", schedule::when_in_words(college, section))
}

#[cfg(feature = "ssr")]
impl SectionOverview {
    fn of(
        college: &College,
        snapshot: &RegistrationSnapshot,
        section: Id,
        may_give_permits: bool,
    ) -> Option<Self> {
        let own = snapshot.offer(section)?;
        let group = |title: &str, remark: String, ids: Vec<Id>| {
            let line = |other: &SectionListing| {
                (other.id(), other.name(), time_and_seats(college, snapshot, other))
            };
            let sections = ids.iter().filter_map(|id| snapshot.offer(*id)).map(line).collect();
            Relatives { title: title.into(), remark, sections }
        };
        let all = |is_wanted: &dyn Fn(&SectionListing) -> bool| {
            let others = snapshot.offers().iter().filter(|other| other.id() != section);
            Vec::from_iter(others.filter(|other| is_wanted(other)).map(SectionListing::id))
        };
        let (is_part, mut relatives) = (!snapshot.stands_alone(section), Vec::new());
        if is_part {
            let mains = all(&|main| {
                let parts = snapshot.parts_offered_with(main.id());
                !main.is_cancelled && parts.iter().any(|(_, ids)| ids.contains(&section))
            });
            relatives.push(group(
                "Taken with",
                "Each student is in one of these too.".into(),
                mains,
            ));
        } else if !own.is_cancelled {
            for (component, parts) in snapshot.parts_offered_with(section) {
                let title = if component == Component::Lab { "Labs" } else { "Discussions" };
                relatives.push(group(title, "Each student takes one of these.".into(), parts));
            }
        }
        let shared = "They meet together, and share one roster and one waitlist.".into();
        relatives.push(group(
            "Cross-listed with",
            shared,
            all(&|other| other.is_cross_listed_with(own)),
        ));
        relatives.retain(|group| !group.sections.is_empty());
        let SectionListing { course, term, is_cancelled, .. } = *own;
        Some(Self {
            course,
            term,
            is_cancelled,
            is_part,
            may_give_permits,
            relatives,
            displaced: Vec::new(),
        })
    }
}

#[cfg(feature = "ssr")]
impl SectionsOffered {
    pub async fn at(store: &Store, place: Place) -> Result<Self, Error> {
        store.actor().must(Role::edits)?;
        let snapshot = match (place.section, place.course.zip(place.term)) {
            (Some(section), _) => store.sections_around(section).await?,
            (None, Some((course, term))) => Some(store.course_sections(course, term).await?),
            (None, None) => None,
        };
        let Some(snapshot) = snapshot else { return Ok(Self::default()) };
        let chosen = place.section.and_then(|section| snapshot.offer(section));
        let course = chosen.map(|chosen| chosen.course).or(place.course);
        let open =
            snapshot.offers().iter().filter(|one| Some(one.course) == course && !one.is_cancelled);
        let (mains, mut parts): (Vec<_>, Vec<_>) =
            open.partition(|one| snapshot.stands_alone(one.id()));
        if let Some(chosen) = chosen {
            let offered = snapshot.parts_offered_with(chosen.id());
            parts.retain(|part| offered.iter().any(|(_, ids)| ids.contains(&part.id())));
        }
        let choice = |one: &SectionListing| Choice {
            link: Link { id: one.id(), name: Name::plain(one.name()) },
            detail: time_and_seats(store.college(), &snapshot, one),
        };
        let in_words = |one: &SectionListing| {
            let term = &snapshot.period(one.term)?.term.name;
            Some(format!("{term} · {}", time_and_seats(store.college(), &snapshot, one)))
        };
        Ok(Self {
            chosen: chosen.and_then(in_words),
            mains: mains.into_iter().map(choice).collect(),
            parts: parts.into_iter().map(choice).collect(),
        })
    }
}
