//! Whether a student may have an enrollment.

use serde::{Deserialize, Serialize};

use super::{
    Background, CourseTaken, Prerequisites, Registrant, RegistrationSnapshot, SectionListing,
    Studied, TermState,
};
use crate::{Credits, Id, Link};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Rule {
    Full,
    Prerequisite,
    Clash,
    /// The term's credit limit, or the course's range.
    Credits,
    Hold,
    Status,
    Duplicate,
    Closed,
    /// A registration drops no enrollment that has a grade.
    Graded,
    /// A lab or a discussion is missing, or does not go with the main section.
    Component,
    Consent,
    Cancelled,
    /// A student waits for only so many sections in a term.
    Waitlist,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Refused {
    pub section: Id,
    pub rule: Rule,
    /// A sentence that names nobody.
    pub detail: String,
}

/// A rule that stands against a student whichever section they ask for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Obstacle {
    pub rule: Rule,
    /// A sentence that names nobody.
    pub detail: String,
}

impl Rule {
    pub fn can_be_overridden(self) -> bool {
        !matches!(self, Self::Duplicate | Self::Graded | Self::Cancelled)
    }

    /// As the API and the history have it.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Full => "full",
            Self::Prerequisite => "prerequisite",
            Self::Clash => "clash",
            Self::Credits => "credits",
            Self::Hold => "hold",
            Self::Status => "status",
            Self::Duplicate => "duplicate",
            Self::Closed => "closed",
            Self::Graded => "graded",
            Self::Component => "component",
            Self::Consent => "consent",
            Self::Cancelled => "cancelled",
            Self::Waitlist => "waitlist",
        }
    }
}

impl Refused {
    pub fn in_words(all: &[Self]) -> String {
        let mut details: Vec<&str> = Vec::new();
        for refused in all {
            if !details.contains(&refused.detail.as_str()) {
                details.push(&refused.detail);
            }
        }
        details.join(" ")
    }
}

impl Registrant {
    /// What keeps them out of every section, in any term.
    pub fn obstacles(&self) -> Vec<Obstacle> {
        let hold = (!self.hold.is_empty()).then(|| Obstacle {
            rule: Rule::Hold,
            detail: format!("There is a hold: “{}”.", self.hold),
        });
        let status = (!self.is_active).then(|| Obstacle {
            rule: Rule::Status,
            detail: "Only an active student can register.".into(),
        });
        hold.into_iter().chain(status).collect()
    }
}

impl TermState {
    /// The credit limit, if `total` is over it.
    pub(super) fn limit_passed_by(&self, total: Credits) -> Option<Credits> {
        self.max_credits.filter(|most| total > *most)
    }
}

impl SectionListing {
    pub(super) fn refused(&self, rule: Rule, detail: String) -> Refused {
        Refused { section: self.id(), rule, detail }
    }

    pub(super) fn cancellation(&self) -> Option<Refused> {
        let detail = || format!("{} is cancelled.", self.name());
        self.is_cancelled.then(|| self.refused(Rule::Cancelled, detail()))
    }

    /// Refuses `credits` that its course cannot be taken for.
    pub(super) fn outside_range(&self, credits: Credits) -> Option<Refused> {
        let range = self.credits..=self.max_credits.unwrap_or(self.credits);
        let (number, allowed) = (&self.number, self.credits_in_words());
        let detail = format!("The credits for {number} must be {allowed}, not {credits}.");
        (!range.contains(&credits)).then(|| self.refused(Rule::Credits, detail))
    }

    fn lacking_consent(&self, student: &Registrant) -> Option<Refused> {
        let detail = || format!("{} needs a permit.", self.name());
        (self.needs_consent && student.permit(self.id()).is_none())
            .then(|| self.refused(Rule::Consent, detail()))
    }
}

impl RegistrationSnapshot {
    /// Every rule that stands against an enrollment which `student` does not have yet.
    pub fn refusals(&self, student: &Registrant, new: &CourseTaken) -> Vec<Refused> {
        self.refusals_of_change(student, None, new)
    }

    /// Every rule that stands against `new` in place of `old`. The student has neither just now.
    ///
    /// What `old` had is not asked for again. So a new lab needs no seat in the lecture, and an enrollment
    /// that loses its W needs its seats but not its prerequisites.
    pub fn refusals_of_change(
        &self,
        student: &Registrant,
        old: Option<&CourseTaken>,
        new: &CourseTaken,
    ) -> Vec<Refused> {
        let main = new.section.filter(|_| !new.is_withdrawn()).and_then(|id| self.offer(id));
        let Some(main) = main else { return Vec::new() };
        if let Some(duplicate) = self.duplicate(student, main, new) {
            return vec![duplicate];
        }
        let Some((_, term_state)) = self.current(main.id()) else { return Vec::new() };

        let parts = || new.sections().filter_map(|section| self.offer(section));
        let is_new = |section| old.is_none_or(|old| !old.has(section));
        let is_new_seat = |section| old.is_none_or(|old| !old.holds(section));
        let new_parts = || parts().filter(|part| is_new(part.id()));
        let new_seats = || parts().filter(|part| is_new_seat(part.id()));

        let mut all = Vec::from_iter(new_seats().filter_map(SectionListing::cancellation));
        if old.is_none_or(|old| !old.seats().eq(new.seats())) {
            all.extend(self.mismatches(new));
        }
        all.extend(new_seats().filter_map(|part| self.second_listing(student, part)));
        all.extend(new_seats().filter_map(|part| self.no_seat(student, part)));
        all.extend(new_parts().filter_map(|part| part.lacking_consent(student)));
        if is_new(main.id()) {
            all.extend(self.unmet(student, main.id()));
        }
        // With a new main section, a lab that is kept is fitted into the week again.
        let (unfitted, mut week): (Vec<_>, Vec<_>) =
            parts().partition(|part| is_new_seat(main.id()) || is_new_seat(part.id()));
        week.extend(self.seats_of(student));
        for part in unfitted {
            all.extend(self.clash(part, week.iter().copied()));
            week.push(part);
        }
        // The office may give any credits for a course that has no range.
        let has_range = main.max_credits.is_some();
        if has_range && old.is_none_or(|old| old.credits != new.credits) {
            all.extend(main.outside_range(new.credits));
        }
        if is_new_seat(main.id()) || has_range && old.is_some_and(|old| old.credits < new.credits) {
            all.extend(excess(student, main, term_state, new.credits));
        }
        if new_parts().next().is_some() {
            all.extend(
                student.obstacles().into_iter().map(|one| main.refused(one.rule, one.detail)),
            );
        }
        all
    }

    /// The clash of a section that the student is in, as after it was moved.
    pub fn clash_of(&self, student: &Registrant, section: Id) -> Option<Refused> {
        self.clash(self.offer(section)?, self.seats_of(student))
    }

    /// The prerequisites that a student lacks for the enrollment which holds their seat in a section.
    pub fn unmet_of(&self, student: &Registrant, section: Id) -> Option<Refused> {
        let taken = &student.taken[student.seated_in(section)?];
        self.unmet(student, taken.section.filter(|main| *main == section)?)
    }

    /// The prerequisites of a section that a student has yet to meet, with their permit for it.
    pub fn lacking(&self, student: &Registrant, section: Id) -> Option<Prerequisites<Link>> {
        match student.permit(section) {
            Some(permit) if permit.without_prerequisites => None,
            permit => self.lacking_given(student, section, permit.is_some()),
        }
    }

    pub(super) fn lacking_given(
        &self,
        student: &Registrant,
        section: Id,
        has_consent: bool,
    ) -> Option<Prerequisites<Link>> {
        let (listing, term_state) = self.current(section)?;
        if listing.needs.is_nothing() {
            return None;
        }
        let studied = |taken: &CourseTaken| {
            let own = taken.term.and_then(|term| self.period(term));
            Some((taken.course, Studied::of(taken.grade, own, term_state)?))
        };
        let courses = student.taken.iter().filter_map(studied).collect();
        let background =
            Background::new(&self.scale, &self.class_levels, student.credits_earned, courses);
        listing.needs.lacking(&background.with_permit(has_consent))
    }

    /// Whether two sections meet at the same time on some day. They may be of two terms, since a short
    /// session overlaps its semester.
    pub(super) fn meet_at_once(&self, one: Id, other: Id) -> bool {
        let Some(((one, term), (other, its_term))) = self.current(one).zip(self.current(other))
        else {
            return false;
        };
        let (dates, its_dates) = (one.dates(term), other.dates(its_term));
        one.id() != other.id()
            && one.meetings.clash_within(dates, &other.meetings, its_dates).is_some()
            && !one.is_cross_listed_with(other)
    }

    fn seats_of<'a>(&'a self, student: &'a Registrant) -> impl Iterator<Item = &'a SectionListing> {
        student.taken.iter().flat_map(CourseTaken::seats).filter_map(|section| self.offer(section))
    }

    /// A course is taken once in a term, unless it is repeatable or the student has withdrawn. Even then,
    /// no section is taken twice.
    fn duplicate(
        &self,
        student: &Registrant,
        main: &SectionListing,
        new: &CourseTaken,
    ) -> Option<Refused> {
        let term = &self.period(main.term)?.term.name;
        let why = |other: &CourseTaken| match (other.is_withdrawn(), main.is_repeatable) {
            (true, _) => (other.section == new.section)
                .then(|| format!("There already is an enrollment in {}, with a W.", main.name())),
            (false, true) => {
                let shared = self.offer(new.sections().find(|section| other.has(*section))?)?;
                Some(format!("There already is an enrollment in {}.", shared.name()))
            }
            (false, false) => {
                Some(format!("There already is an enrollment in {} for {term}.", main.number))
            }
        };
        let detail = student.taken.iter().filter(|other| other.is_of(main)).find_map(why)?;
        Some(main.refused(Rule::Duplicate, detail))
    }

    fn second_listing(&self, student: &Registrant, part: &SectionListing) -> Option<Refused> {
        let other = self.seats_of(student).find(|other| other.is_cross_listed_with(part))?;
        let detail = format!("{} is the same class as {}.", part.name(), other.name());
        Some(part.refused(Rule::Duplicate, detail))
    }

    fn no_seat(&self, student: &Registrant, part: &SectionListing) -> Option<Refused> {
        let is_let_in = student.permit(part.id()).is_some_and(|permit| permit.over_capacity);
        if is_let_in || !self.is_full(part.id()) {
            return None;
        }
        let shared = if part.seats.is_full() { "" } else { ", with its cross-listed sections" };
        Some(part.refused(Rule::Full, format!("{} is full{shared}.", part.name())))
    }

    fn unmet(&self, student: &Registrant, section: Id) -> Option<Refused> {
        let (lacking, listing) = (self.lacking(student, section)?, self.offer(section)?);
        let detail = format!("{} needs {}.", listing.number, lacking.in_words());
        Some(listing.refused(Rule::Prerequisite, detail))
    }

    fn clash<'a>(
        &self,
        listing: &SectionListing,
        mut others: impl Iterator<Item = &'a SectionListing>,
    ) -> Option<Refused> {
        let other = others.find(|other| self.meet_at_once(listing.id(), other.id()))?;
        let detail = format!("{} meets at the same time as {}.", listing.name(), other.name());
        Some(listing.refused(Rule::Clash, detail))
    }
}

fn excess(
    student: &Registrant,
    listing: &SectionListing,
    term_state: &TermState,
    more: Credits,
) -> Option<Refused> {
    let total = Credits(student.credits_in(listing.term).0 + more.0);
    let most = term_state.limit_passed_by(total)?;
    let detail = format!(
        "{} would make {total} credits in {}, which allows {most}.",
        listing.number, term_state.term.name
    );
    Some(listing.refused(Rule::Credits, detail))
}

#[cfg(test)]
mod tests;
