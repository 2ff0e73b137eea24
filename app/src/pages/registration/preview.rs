//! What the picks would lead to, and what can be done about each section. There are no views here.

use registrar_domain::{
    Id,
    registration::{
        Progress, Refused, Registrant, RegistrationAction, RegistrationSnapshot, Request, Rule,
        SectionListing, TermState,
    },
};

use crate::{
    server_fns::registration::{RegistrationData, SeatUpdate},
    ui::week::Entry,
};

/// The registration as it is, and as it would be once the request is granted.
#[derive(Clone, PartialEq)]
pub struct RegistrationPreview {
    pub data: RegistrationData,
    request: Request,
    is_in_person: bool,
    snapshot: RegistrationSnapshot,
    pub after: Registrant,
    pub refusals: Vec<Refused>,
}

/// What is said about one section, and its buttons: each a label, and the wish that it sets.
#[derive(Clone, Default, PartialEq)]
pub struct SectionStatus {
    pub state: String,
    pub notes: Vec<String>,
    pub buttons: Vec<(&'static str, Option<RegistrationAction>)>,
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

    /// Picking a section gives up another of its course, but waiting for one does not.
    pub fn pick(&self, request: &mut Request, section: Id, wish: Option<RegistrationAction>) {
        let Some(listing) = self.snapshot.offer(section) else { return };
        let was = request.wish(section);
        let others = self
            .snapshot
            .offers()
            .iter()
            .filter(|other| (other.course, other.term) == (listing.course, listing.term));
        for other in others.map(|other| other.seats.section).filter(|other| *other != section) {
            match (wish, request.wish(other)) {
                (Some(RegistrationAction::Add), _) if self.student.is_in(other) => {
                    request.set(other, Some(RegistrationAction::Drop))
                }
                (Some(RegistrationAction::Add), Some(RegistrationAction::Add)) => {
                    request.set(other, None)
                }
                (None, Some(RegistrationAction::Add)) if self.student.is_in(section) => {
                    request.set(other, None)
                }
                (_, Some(RegistrationAction::Drop))
                    if was == Some(RegistrationAction::Add) && self.student.is_in(other) =>
                {
                    request.set(other, None)
                }
                _ => {}
            }
        }
        request.set(section, wish);
    }

    /// Takes out the wishes that have come true, or whose sections are gone.
    pub fn prune(&self, request: &mut Request) {
        request.wishes.retain(|(section, wish)| {
            let (is_in, waits) =
                (self.student.is_in(*section), self.student.place(*section).is_some());
            self.snapshot.offer(*section).is_some()
                && match wish {
                    RegistrationAction::Add => !is_in,
                    RegistrationAction::Wait => !is_in && !waits,
                    RegistrationAction::Drop => is_in || waits,
                }
        });
    }
}

impl RegistrationPreview {
    pub fn of(data: RegistrationData, request: Request, is_in_person: bool) -> Self {
        let (mut snapshot, mut after) = (data.snapshot.clone(), data.student.clone());
        let (_, refusals) = snapshot.try_out(&mut after, &request, is_in_person);
        Self { data, request, is_in_person, snapshot, after, refusals }
    }

    /// The term that is shown.
    pub fn period(&self) -> Option<&TermState> {
        self.data.snapshot.period(self.data.term?)
    }

    /// The sections that the student has, waits for or has picked, in the term that is shown. Picks
    /// in other terms are there too, since they would be sent along.
    pub fn own(&self) -> impl Iterator<Item = &SectionListing> {
        let RegistrationData { snapshot, student, term, .. } = &self.data;
        snapshot.offers().iter().filter(move |listing| {
            let section = listing.seats.section;
            self.request.wish(section).is_some()
                || Some(listing.term) == *term
                    && (student.is_in(section) || student.place(section).is_some())
        })
    }

    /// What stands, or would stand, against a section.
    fn against(&self, listing: &SectionListing) -> Vec<Refused> {
        let section = listing.seats.section;
        let mut refusals =
            Vec::from_iter(self.refusals.iter().filter(|one| one.section == section).cloned());
        if !self.after.is_in(section)
            && self.request.wish(section) != Some(RegistrationAction::Drop)
        {
            let mut later = self
                .snapshot
                .clone()
                .promote(&mut self.after.clone(), section)
                .err()
                .unwrap_or_default();
            // The seats are shown beside it, and a hold or a status once, at the top.
            later.retain(|one| {
                ![Rule::Full, Rule::Hold, Rule::Status].contains(&one.rule)
                    || one.rule != Rule::Full && self.waits(section)
            });
            refusals.extend(later);
        } else if self.data.student.is_in(section) && self.after.is_in(section) {
            let stored = self.data.snapshot.clash_of(&self.data.student, section);
            refusals.extend(stored.and(self.snapshot.clash_of(&self.after, section)));
        }
        refusals
    }

    fn waits(&self, section: Id) -> bool {
        self.request.wish(section).map_or(self.data.student.place(section).is_some(), |wish| {
            wish == RegistrationAction::Wait
        })
    }

    pub fn standing(&self, listing: &SectionListing) -> SectionStatus {
        let (section, student, is_full) =
            (listing.seats.section, &self.data.student, listing.seats.is_full());
        let has_course = student
            .taken
            .iter()
            .find(|taken| (taken.course, taken.term) == (listing.course, Some(listing.term)));
        let (mut state, mut buttons): (String, _) =
            match (self.request.wish(section), student.place(section)) {
                (Some(RegistrationAction::Add), _) if is_full => (
                    "To add".into(),
                    vec![("Remove", None), ("Wait instead", Some(RegistrationAction::Wait))],
                ),
                (Some(RegistrationAction::Add), _) => ("To add".into(), vec![("Remove", None)]),
                (Some(RegistrationAction::Wait), _) => {
                    ("To wait for".into(), vec![("Remove", None)])
                }
                (Some(RegistrationAction::Drop), None) => ("To drop".into(), vec![("Keep", None)]),
                (Some(RegistrationAction::Drop), Some(_)) => {
                    ("To stop waiting for".into(), vec![("Keep waiting", None)])
                }
                (None, Some(place)) => (
                    format!("Waiting, number {} in line", place.position),
                    vec![("Stop waiting", Some(RegistrationAction::Drop))],
                ),
                (None, _)
                    if student.is_in(section)
                        && has_course.is_some_and(|taken| taken.progress != Progress::Ungraded) =>
                {
                    ("Graded".into(), vec![])
                }
                (None, _) if student.is_in(section) => {
                    ("Enrolled".into(), vec![("Drop", Some(RegistrationAction::Drop))])
                }
                (None, _) if is_full => {
                    (String::new(), vec![("Wait", Some(RegistrationAction::Wait))])
                }
                (None, _) => (
                    String::new(),
                    vec![(
                        if has_course.is_some() { "Switch" } else { "Add" },
                        Some(RegistrationAction::Add),
                    )],
                ),
            };
        let is_picked = self.request.wish(section).is_some();
        if !self.is_in_person
            && !is_picked
            && (student.place(section).is_some() || is_full && !student.is_in(section))
        {
            buttons.push(("Enroll anyway", Some(RegistrationAction::Add)));
        }
        if let Some(other) = self
            .snapshot
            .period(listing.term)
            .filter(|_| is_picked && Some(listing.term) != self.data.term)
        {
            state += &format!(", in {}", other.term.name);
        }
        let lead = if self.waits(section) {
            "A free seat passes to the next in line while this holds: "
        } else {
            ""
        };
        let notes = self.against(listing).into_iter().map(|one| {
            format!("{}{}", if one.rule == Rule::Closed { "" } else { lead }, one.detail)
        });
        SectionStatus { state, notes: notes.collect(), buttons }
    }

    pub fn week(&self) -> Vec<Entry> {
        let entry = |listing: &SectionListing| {
            let (section, rules) = (
                listing.seats.section,
                Vec::from_iter(self.against(listing).iter().map(|one| one.rule)),
            );
            let state = match self.request.wish(section) {
                Some(RegistrationAction::Drop) => return None,
                _ if !self.after.is_in(section) && self.waits(section) => "waiting",
                Some(_) => "to add",
                None => "",
            };
            let words = [
                (Rule::Clash, "clash"),
                (Rule::Prerequisite, "prerequisite missing"),
                (Rule::Full, "full"),
            ];
            let warnings =
                words.into_iter().filter(|(rule, _)| rules.contains(rule)).map(|(_, word)| word);
            Some(Entry { listing: listing.clone(), state, warnings: warnings.collect() })
        };
        self.own()
            .filter(|listing| Some(listing.term) == self.data.term)
            .filter_map(entry)
            .collect()
    }
}
