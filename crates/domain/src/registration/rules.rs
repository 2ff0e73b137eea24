//! Whether a student may enter a section.

use serde::{Deserialize, Serialize};

use super::{CourseTaken, Progress, Registrant, RegistrationSnapshot, SectionListing, TermState};
use crate::{Credits, Id, Link};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Rule {
    Full,
    Prerequisite,
    Clash,
    Credits,
    Hold,
    Status,
    Duplicate,
    Closed,
    /// A registration drops no enrollment that has a grade.
    Graded,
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
        !matches!(self, Self::Duplicate | Self::Graded)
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

impl RegistrationSnapshot {
    /// Every rule that stands against an enrollment which `student` does not have yet.
    pub fn refusals(&self, student: &Registrant, new: &CourseTaken) -> Vec<Refused> {
        let listing = new.section.and_then(|section| self.offer(section));
        let Some((listing, term_state)) =
            listing.and_then(|listing| Some((listing, self.period(listing.term)?)))
        else {
            return Vec::new();
        };
        let refused = |(rule, detail): (Rule, Option<String>)| {
            Some(Refused { section: listing.seats.section, rule, detail: detail? })
        };
        if student.taken.iter().any(|taken| (taken.course, taken.term) == (new.course, new.term)) {
            let detail = format!(
                "There already is an enrollment in {} for {}.",
                listing.number, term_state.term.name
            );
            return Vec::from_iter(refused((Rule::Duplicate, Some(detail))));
        } else if term_state.has_ended {
            return Vec::new();
        }
        let all = [
            (Rule::Full, listing.seats.is_full().then(|| format!("{} is full.", listing.name()))),
            (Rule::Prerequisite, self.unmet(student, listing, term_state)),
            (Rule::Clash, self.clash(student, listing, term_state)),
            (Rule::Credits, excess(student, listing, term_state, new.credits)),
        ];
        let own = student.obstacles().into_iter().map(|one| (one.rule, Some(one.detail)));
        all.into_iter().chain(own).filter_map(refused).collect()
    }

    /// The clash of a section that the student is in, as after it was moved.
    pub fn clash_of(&self, student: &Registrant, section: Id) -> Option<Refused> {
        let listing = self.offer(section)?;
        let term_state = self.period(listing.term).filter(|term_state| !term_state.has_ended)?;
        Some(Refused {
            section,
            rule: Rule::Clash,
            detail: self.clash(student, listing, term_state)?,
        })
    }

    fn unmet(
        &self,
        student: &Registrant,
        listing: &SectionListing,
        term_state: &TermState,
    ) -> Option<String> {
        let counts = |taken: &CourseTaken| {
            let own = taken.term.and_then(|term| self.period(term));
            let is_under_way =
                own.is_some_and(|own| own.start < term_state.start && !own.has_ended);
            taken.progress == Progress::Earned
                || taken.progress == Progress::Ungraded && is_under_way
        };
        let has = |course: &Link| {
            student.taken.iter().any(|taken| taken.course == course.id && counts(taken))
        };
        (!listing.needs.is_met(&has))
            .then(|| format!("{} needs {}.", listing.number, listing.needs_in_words()))
    }

    /// Terms may overlap, as a short session does its semester.
    fn clash(
        &self,
        student: &Registrant,
        listing: &SectionListing,
        term_state: &TermState,
    ) -> Option<String> {
        let mut others = student.taken.iter().filter_map(|taken| self.offer(taken.section?));
        let other = others.find(|other| {
            other.seats.section != listing.seats.section
                && self
                    .period(other.term)
                    .is_some_and(|own| !own.has_ended && own.overlaps(term_state))
                && listing.meetings.clash(&other.meetings).is_some()
        })?;
        Some(format!("{} meets at the same time as {}.", listing.name(), other.name()))
    }
}

fn excess(
    student: &Registrant,
    listing: &SectionListing,
    term_state: &TermState,
    more: Credits,
) -> Option<String> {
    let total = Credits(student.credits_in(listing.term).0 + more.0);
    let most = term_state.limit_passed_by(total)?;
    Some(format!(
        "{} would make {total} credits in {}, which allows {most}.",
        listing.number, term_state.term.name
    ))
}

impl SectionListing {
    pub fn needs_in_words(&self) -> String {
        self.needs.renamed(&|course| Some(course.name.main.clone())).to_string()
    }
}

#[cfg(test)]
mod tests;
