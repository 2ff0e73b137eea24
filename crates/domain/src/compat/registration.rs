//! What earlier releases exported from `registration`.
//!
//! Programs could build these structs field by field, so none of them can gain a field. They stay as
//! they were, and are converted to today's types and back. They know nothing of labs, cross-listing,
//! a section's own dates or permits.

#![expect(deprecated)]

use serde::{Deserialize, Serialize};

#[deprecated = "use `Prerequisites`"]
pub use crate::registration::Prerequisites as Needs;
#[deprecated = "use `RegistrationAction`"]
pub use crate::registration::RegistrationAction as Wish;
use crate::{
    Component, Credits, Grade, Id, Link, WriteKey,
    registration::{
        CourseTaken, Meetings, Progress, Refused, Registrant, RegistrationRequest,
        RegistrationSnapshot, RegistrationStep, Seats, SectionListing, Wait,
    },
};

#[deprecated = "use `TermState`"]
pub type Period = crate::registration::TermState;

#[deprecated = "use `WaitlistPosition`"]
pub type Place = crate::registration::WaitlistPosition;

#[deprecated = "use `RegistrationSnapshot`"]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Desk {
    pub periods: Vec<Period>,
    offers: Vec<Offer>,
}

#[deprecated = "use `SectionListing`"]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub code: String,
    pub course: Id,
    pub number: String,
    pub title: String,
    pub credits: Credits,
    pub needs: Needs<Link>,
    pub term: Id,
    pub meetings: Meetings,
    pub instructors: Vec<Link>,
    pub seats: Seats,
}

#[deprecated = "use `Registrant`"]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Candidate {
    pub student: Link,
    pub hold: String,
    pub is_active: bool,
    pub taken: Vec<Taken>,
    pub places: Vec<Place>,
}

#[deprecated = "use `CourseTaken`"]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Taken {
    pub id: Option<Id>,
    pub course: Id,
    pub term: Option<Id>,
    pub section: Option<Id>,
    pub credits: Credits,
    pub progress: Progress,
}

#[deprecated = "use `RegistrationRequest`"]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub key: WriteKey,
    pub wishes: Vec<(Id, Wish)>,
}

#[deprecated = "use `RegistrationStep`"]
#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// This enrollment.
    Drop(Id),
    Enter(Taken),
    /// For this section.
    Wait(Id),
    StopWaiting(Id),
}

impl Desk {
    pub fn offers(&self) -> &[Offer] {
        &self.offers
    }

    pub fn offer(&self, section: Id) -> Option<&Offer> {
        self.offers.iter().find(|offer| offer.seats.section == section)
    }

    pub fn seats_mut(&mut self, section: Id) -> Option<&mut Seats> {
        self.offers.iter_mut().map(|offer| &mut offer.seats).find(|seats| seats.section == section)
    }

    pub fn put(&mut self, offer: Offer) {
        match self.offers.binary_search_by_key(&offer.seats.section, |own| own.seats.section) {
            Ok(at) => self.offers[at] = offer,
            Err(at) => self.offers.insert(at, offer),
        }
    }

    pub fn period(&self, term: Id) -> Option<&Period> {
        self.periods.iter().find(|period| period.term.id == term)
    }

    pub fn leave(&mut self, student: &mut Candidate, at: usize) -> Taken {
        self.change(student, |snapshot, student| snapshot.leave(student, at)).into()
    }

    pub fn enter(&mut self, student: &mut Candidate, taken: Taken) {
        self.change(student, |snapshot, student| snapshot.enter(student, taken.into()));
    }

    pub fn refusals(&self, student: &Candidate, new: &Taken) -> Vec<Refused> {
        self.snapshot().refusals(&student.clone().into(), &new.clone().into())
    }

    pub fn clash_of(&self, student: &Candidate, section: Id) -> Option<Refused> {
        self.snapshot().clash_of(&student.clone().into(), section)
    }

    pub fn try_out(
        &mut self,
        student: &mut Candidate,
        request: &Request,
        is_in_person: bool,
    ) -> (Vec<Step>, Vec<Refused>) {
        let request = request.clone().into();
        let (steps, refusals) = self
            .change(student, |snapshot, student| snapshot.try_out(student, &request, is_in_person));
        let step = |step| match step {
            RegistrationStep::Drop(taken) => taken.id.map(Step::Drop),
            RegistrationStep::Enter(taken) => Some(Step::Enter(taken.into())),
            RegistrationStep::Wait(wait) => Some(Step::Wait(wait.section)),
            RegistrationStep::StopWaiting(section) => Some(Step::StopWaiting(section)),
            RegistrationStep::Withdraw(_) => None,
        };
        (steps.into_iter().filter_map(step).collect(), refusals)
    }

    pub fn promote(&mut self, student: &mut Candidate, section: Id) -> Result<Taken, Vec<Refused>> {
        let wait = Wait::new(section, Vec::new());
        self.change(student, |snapshot, student| snapshot.promote(student, &wait)).map(Taken::from)
    }

    fn snapshot(&self) -> RegistrationSnapshot {
        let mut snapshot = RegistrationSnapshot::default();
        snapshot.periods.clone_from(&self.periods);
        self.offers.iter().for_each(|offer| snapshot.put(offer.clone().into()));
        snapshot
    }

    fn change<T>(
        &mut self,
        student: &mut Candidate,
        change: impl FnOnce(&mut RegistrationSnapshot, &mut Registrant) -> T,
    ) -> T {
        let (mut snapshot, mut registrant) = (self.snapshot(), student.clone().into());
        let result = change(&mut snapshot, &mut registrant);
        (*self, *student) = (snapshot.into(), registrant.into());
        result
    }
}

impl Offer {
    pub fn name(&self) -> String {
        SectionListing::from(self.clone()).name()
    }

    pub fn taken(&self) -> Taken {
        SectionListing::from(self.clone()).taken().into()
    }

    pub fn needs_in_words(&self) -> String {
        self.needs.in_words()
    }
}

impl Candidate {
    pub fn is_in(&self, section: Id) -> bool {
        Registrant::from(self.clone()).is_in(section)
    }

    pub fn place(&self, section: Id) -> Option<Place> {
        Registrant::from(self.clone()).place(section)
    }

    pub fn credits_in(&self, term: Id) -> Credits {
        Registrant::from(self.clone()).credits_in(term)
    }
}

impl Request {
    pub const MAX_WISHES: usize = RegistrationRequest::MAX_WISHES;

    pub fn wish(&self, section: Id) -> Option<Wish> {
        RegistrationRequest::from(self.clone()).wish(section)
    }

    pub fn set(&mut self, section: Id, wish: Option<Wish>) {
        let mut request = RegistrationRequest::from(self.clone());
        request.set(section, wish);
        self.wishes = request.wishes;
    }
}

impl From<Request> for RegistrationRequest {
    fn from(Request { key, wishes }: Request) -> Self {
        Self::new(key, wishes)
    }
}

impl From<RegistrationSnapshot> for Desk {
    fn from(snapshot: RegistrationSnapshot) -> Self {
        let offers = snapshot.offers().iter().cloned().map(Offer::from).collect();
        Self { periods: snapshot.periods, offers }
    }
}

impl From<SectionListing> for Offer {
    fn from(listing: SectionListing) -> Self {
        Self {
            code: listing.code,
            course: listing.course,
            number: listing.number,
            title: listing.title,
            credits: listing.credits,
            needs: listing.needs,
            term: listing.term,
            meetings: listing.meetings,
            instructors: listing.instructors,
            seats: listing.seats,
        }
    }
}

impl From<Offer> for SectionListing {
    fn from(offer: Offer) -> Self {
        Self {
            code: offer.code,
            course: offer.course,
            number: offer.number,
            course_title: offer.title.clone(),
            title: offer.title,
            credits: offer.credits,
            max_credits: None,
            is_repeatable: false,
            needs: offer.needs,
            needs_consent: false,
            term: offer.term,
            component: Component::Main,
            goes_with: Vec::new(),
            meetings: offer.meetings,
            start_date: None,
            end_date: None,
            add_by: None,
            withdraw_by: None,
            instructors: offer.instructors,
            seats: offer.seats,
            cross_list: String::new(),
            cross_list_capacity: None,
            is_cancelled: false,
        }
    }
}

impl From<Registrant> for Candidate {
    fn from(Registrant { student, hold, is_active, taken, places, .. }: Registrant) -> Self {
        Self {
            student,
            hold,
            is_active,
            taken: taken.into_iter().map(Taken::from).collect(),
            places,
        }
    }
}

impl From<Candidate> for Registrant {
    fn from(Candidate { student, hold, is_active, taken, places }: Candidate) -> Self {
        // A wait was known by its section.
        let wait =
            |&Place { section, .. }| Wait { id: Some(section), ..Wait::new(section, Vec::new()) };
        Self {
            student,
            hold,
            is_active,
            credits_earned: Credits(0),
            taken: taken.into_iter().map(CourseTaken::from).collect(),
            permits: Vec::new(),
            waits: places.iter().map(wait).collect(),
            places,
        }
    }
}

impl From<CourseTaken> for Taken {
    fn from(CourseTaken { id, course, term, section, credits, progress, .. }: CourseTaken) -> Self {
        Self { id, course, term, section, credits, progress }
    }
}

impl From<Taken> for CourseTaken {
    fn from(Taken { id, course, term, section, credits, progress }: Taken) -> Self {
        let grade = match progress {
            Progress::Ungraded => None,
            Progress::Earned => Grade::spelled("P"),
            Progress::NotEarned => Grade::spelled("F"),
            Progress::Withdrawn => Some(Grade::WITHDRAWAL),
        };
        Self { id, course, term, section, linked_sections: Vec::new(), credits, grade, progress }
    }
}
