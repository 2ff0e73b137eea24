//! What the picks would lead to, and what stands against each section. There are no views here.

use registrar_domain::{
    Credits, Id,
    registration::{
        CourseTaken, Progress, Refused, Registrant,
        RegistrationAction::{Drop, Wait, Withdraw},
        RegistrationRequest, RegistrationSnapshot, Rule, SectionListing, TermState, Window,
    },
};

use super::picking::is_entering;
use crate::{
    server_fns::registration::{RegistrationData, UnseatedCourse},
    ui::week::Entry,
};

/// The registration as it is, and as it would be once the request is granted.
#[derive(Clone, PartialEq)]
pub struct RegistrationPreview {
    pub data: RegistrationData,
    pub request: RegistrationRequest,
    pub is_in_person: bool,
    snapshot: RegistrationSnapshot,
    pub after: Registrant,
    pub refusals: Vec<Refused>,
}

impl RegistrationPreview {
    pub fn of(data: RegistrationData, request: RegistrationRequest, is_in_person: bool) -> Self {
        let (mut snapshot, mut after) = (data.snapshot.clone(), data.student.clone());
        let (_, refusals) = snapshot.try_out(&mut after, &request, is_in_person);
        Self { data, request, is_in_person, snapshot, after, refusals }
    }

    /// The term that is shown.
    pub fn period(&self) -> Option<&TermState> {
        self.data.snapshot.period(self.data.term?)
    }

    /// The main sections that the picks are about. A lecture with its lab is one change to a student.
    pub fn changed(&self) -> Vec<Id> {
        let wished = self.request.wishes.iter().map(|(section, _)| *section);
        let all = wished.chain(self.request.credits.iter().map(|(section, _)| *section));
        let main = |section| self.data.main_of(&self.request, section).unwrap_or(section);
        let mut mains = Vec::from_iter(all.map(main));
        mains.sort_unstable();
        mains.dedup();
        mains
    }

    /// The main sections that the student has, waits for or has picked, in the term that is shown. Picks
    /// in other terms are there too, since they would be sent along.
    pub fn own(&self) -> impl Iterator<Item = &SectionListing> {
        let (RegistrationData { snapshot, student, term, .. }, changed) =
            (&self.data, self.changed());
        snapshot.offers().iter().filter(move |listing| {
            let section = listing.id();
            let is_own = student.taken.iter().any(|taken| taken.section == Some(section))
                || student.place(section).is_some();
            changed.contains(&section) || Some(listing.term) == *term && is_own
        })
    }

    /// The courses that they would still be enrolled in without a section.
    pub fn unseated(&self) -> Vec<UnseatedCourse> {
        let stays = |one: &&UnseatedCourse| {
            self.after.taken.iter().any(|taken| {
                (taken.course, taken.term, taken.section) == (one.course.id, self.data.term, None)
            })
        };
        self.data.unseated.iter().filter(stays).cloned().collect()
    }

    /// Whether it is too late for whoever has the page open to add or drop a section.
    pub fn is_too_late(&self, section: Id) -> bool {
        self.is_in_person && self.data.snapshot.window_of(section) == Window::Closed
    }

    pub fn waits(&self, section: Id) -> bool {
        let student = &self.data.student;
        let is_stored = student.wait_for(section).is_some() && !student.is_in(section);
        self.request.wish(section).map_or(is_stored, |wish| wish == Wait)
    }

    /// The labs and discussions that would go with a main section: those that are picked, or else those
    /// that the student has or waits for.
    pub fn chosen_parts(&self, main: Id) -> Vec<Id> {
        let (data, request) = (&self.data, &self.request);
        let mut chosen = data.wished_parts(request, main);
        chosen.retain(|part| is_entering(request.wish(*part)));
        let awaited = data.student.wait_for(main).map_or(&[][..], |wait| &wait.linked_sections);
        let stored = data.held_parts(main).iter().chain(awaited);
        for part in stored.copied().filter(|_| request.wish(main).is_none()) {
            if chosen.iter().all(|other| !data.is_same_component(*other, part)) {
                chosen.push(part);
            }
        }
        chosen
    }

    /// Those that the student would have in it. `None` if they neither have nor want it.
    pub fn credits(&self, listing: &SectionListing) -> Option<Credits> {
        let section = listing.id();
        let picked = || {
            Some(self.entered(listing).0.credits)
                .filter(|_| is_entering(self.request.wish(section)))
        };
        self.request.credits_for(section).or(self.data.stored_credits(section)).or_else(picked)
    }

    /// What stands, or would stand, against a section that is taken with `main`, or is that one.
    pub fn against(&self, section: Id, main: Id) -> Vec<Refused> {
        let mut refusals =
            Vec::from_iter(self.refusals.iter().filter(|one| one.section == section).cloned());
        let is_leaving = matches!(self.request.wish(section), Some(Drop | Withdraw));
        let more = match (self.data.student.is_in(section), self.after.is_in(section)) {
            (true, true) => self.against_keeping(section),
            (false, false) if !is_leaving => self.against_entering(section, main),
            _ => Vec::new(),
        };
        for refused in more {
            if !refusals.contains(&refused) {
                refusals.push(refused);
            }
        }
        refusals
    }

    /// What has gone wrong since they got it, unless the picks mend that.
    fn against_keeping(&self, section: Id) -> Vec<Refused> {
        let stored = self.data.snapshot.troubles_of(&self.data.student, section);
        let mut troubles = self.snapshot.troubles_of(&self.after, section);
        troubles.retain(|trouble| stored.iter().any(|old| old.rule == trouble.rule));
        troubles
    }

    fn against_entering(&self, section: Id, main: Id) -> Vec<Refused> {
        let Some(listing) = self.snapshot.offer(main) else { return Vec::new() };
        let (mut new, at) = self.entered(listing);
        let mut student = self.after.clone();
        let old = at.map(|at| student.taken.remove(at));
        new.linked_sections = self.chosen_parts(main);
        new.linked_sections.retain(|part| !self.data.is_same_component(*part, section));
        new.linked_sections.extend((section != main).then_some(section));
        new.credits = self.request.credits_for(main).unwrap_or(new.credits);
        let mut refusals = self.snapshot.refusals_of_change(&student, old.as_ref(), &new);
        refusals.retain(|refused| match refused.rule {
            _ if refused.section != section => false,
            // The page shows the seats, the parts to choose and a cancellation in its own way.
            Rule::Full | Rule::Component | Rule::Cancelled => false,
            // These are said once, at the top.
            Rule::Hold | Rule::Status => self.waits(section),
            _ => true,
        });
        refusals
    }

    /// The enrollment that they would get in a main section, and the place of the one that it would replace.
    fn entered(&self, listing: &SectionListing) -> (CourseTaken, Option<usize>) {
        let is_replaced = |old: &CourseTaken| {
            (old.course, old.term, old.progress)
                == (listing.course, Some(listing.term), Progress::Ungraded)
                && (!listing.is_repeatable || old.section.is_none_or(|own| own == listing.id()))
        };
        let at = self.after.taken.iter().position(is_replaced);
        let mut new = at.map_or_else(|| listing.taken(), |at| self.after.taken[at].clone());
        new.section = Some(listing.id());
        (new, at)
    }

    pub fn week(&self) -> Vec<Entry> {
        let mut entries: Vec<Entry> = Vec::new();
        let mains = self.own().filter(|listing| Some(listing.term) == self.data.term);
        for main in mains.map(SectionListing::id) {
            if !matches!(self.request.wish(main), Some(Drop | Withdraw)) {
                let sections = [main].into_iter().chain(self.data.parts_of(main));
                for entry in sections.filter_map(|section| self.entry(section, main)) {
                    if entries.iter().all(|other| other.listing.id() != entry.listing.id()) {
                        entries.push(entry);
                    }
                }
            }
        }
        entries
    }

    fn entry(&self, section: Id, main: Id) -> Option<Entry> {
        let listing = self.data.snapshot.offer(section).filter(|listing| !listing.is_cancelled)?;
        let state = match self.request.wish(section) {
            Some(Drop | Withdraw) => return None,
            _ if self.data.student.is_in(section) => "",
            None if self.data.snapshot.is_wait_over(&self.data.student, section) => return None,
            _ if !self.after.is_in(section) && self.waits(section) => "waiting",
            Some(_) => "to add",
            None => return None,
        };
        Some(Entry::new(listing.clone(), state, &self.against(section, main)))
    }
}
