//! When a student may add, drop and withdraw, and for how long the waitlists give seats.

use serde::{Deserialize, Serialize};

use super::{EarlyRegistration, Registrant, RegistrationSnapshot, SectionListing};
use crate::{Id, Moment, Term, college::Notation};

/// Where the registration for a term, or for a section, stands just now.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Window {
    Opens(Moment),
    /// Until then, or else until the term ends.
    Open(Option<Moment>),
    Closed,
}

/// The times that a term sets. A student's level or a section may replace some of them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Deadlines {
    term: Id,
    early: EarlyRegistration,
    opens: Option<Moment>,
    closes: Option<Moment>,
    withdraw_by: Option<Moment>,
}

impl Window {
    pub(super) fn of(term: &Term, now: Moment) -> Self {
        if term.has_ended(now.date) {
            return Self::Closed;
        }
        Self::between(term.registration_opens, term.registration_closes, now)
    }

    fn between(opens: Option<Moment>, closes: Option<Moment>, now: Moment) -> Self {
        let has_come = |moment| now.seconds_since(moment) >= 0;
        match (opens, closes) {
            (None, None) => Self::Closed,
            (_, Some(closes)) if has_come(closes) => Self::Closed,
            (Some(opens), _) if !has_come(opens) => Self::Opens(opens),
            (_, closes) => Self::Open(closes),
        }
    }

    /// A sentence on the registration for a term or a section of this name.
    pub(super) fn in_words(self, name: &str, notation: Notation) -> String {
        let state = match self {
            Self::Opens(at) => format!("opens on {}", notation.moment(at)),
            Self::Open(Some(until)) => format!("is open until {}", notation.moment(until)),
            Self::Open(None) => "is open".into(),
            Self::Closed => "is closed".into(),
        };
        format!("Registration for {name} {state}.")
    }
}

impl Deadlines {
    pub(super) fn of(term: &Term) -> Self {
        Self {
            term: term.id,
            early: term.early_registration.parse().unwrap_or_default(),
            opens: term.registration_opens,
            closes: term.registration_closes,
            withdraw_by: term.withdraw_by,
        }
    }
}

impl RegistrationSnapshot {
    /// Makes the terms' windows those of one student, whose class level may open them sooner.
    pub fn open_early_for(&mut self, student: &Registrant) {
        let Some(now) = self.now else { return };
        for Deadlines { term, early, opens, closes, .. } in &mut self.deadlines {
            // With only a closing time, it is open to everyone already.
            if early.is_empty() || opens.is_none() && closes.is_some() {
                continue;
            }
            let times = early.times_for(&self.class_levels, student.credits_earned).chain(*opens);
            *opens = times.min_by_key(|time| time.seconds_since(now));
            for term_state in self.periods.iter_mut().filter(|one| one.term.id == *term) {
                term_state.window = Window::between(*opens, *closes, now);
            }
        }
    }

    pub fn has_early_registration(&self, term: Id) -> bool {
        self.deadlines_of(term).is_some_and(|deadlines| !deadlines.early.is_empty())
    }

    /// For adding, dropping and waiting. The section's `add_by` stands for the term's closing time.
    pub fn window_of(&self, section: Id) -> Window {
        let Some((listing, term_state)) = self.current(section) else { return Window::Closed };
        match (listing.add_by, self.deadlines_of(listing.term), self.now) {
            (Some(add_by), Some(term), Some(now)) => Window::between(term.opens, Some(add_by), now),
            _ => term_state.window,
        }
    }

    /// The section's own deadline, or else its term's.
    pub fn withdraw_by(&self, section: Id) -> Option<Moment> {
        let listing = self.offer(section)?;
        listing.withdraw_by.or_else(|| self.deadlines_of(listing.term)?.withdraw_by)
    }

    /// Whether a student may withdraw in person: from the close of registration until the deadline.
    pub fn may_withdraw(&self, section: Id) -> bool {
        let times = self.withdraw_by(section).zip(self.now);
        self.current(section).is_some()
            && self.window_of(section) == Window::Closed
            && times.is_some_and(|(deadline, now)| now.seconds_since(deadline) < 0)
    }

    /// Seats are given out before registration opens too, but not after it has closed.
    pub(crate) fn is_serving_waitlist(&self, section: Id) -> bool {
        let Some((listing, _)) = self.current(section) else { return false };
        let opens_only_early = |term: &Deadlines| {
            !term.early.is_empty() && term.opens.or(term.closes).or(listing.add_by).is_none()
        };
        self.window_of(section) != Window::Closed
            || self.deadlines_of(listing.term).is_some_and(opens_only_early)
    }

    /// A sentence on the window of a section, which names its term unless it has a deadline of its own.
    pub(super) fn window_in_words(&self, listing: &SectionListing) -> String {
        match self.period(listing.term).filter(|_| listing.add_by.is_none()) {
            Some(term_state) => term_state.window_in(self.notation),
            None => self.window_of(listing.id()).in_words(&listing.name(), self.notation),
        }
    }

    /// A sentence for when [`Self::may_withdraw`] says no.
    pub(super) fn why_not_withdraw(&self, listing: &SectionListing) -> String {
        let name = listing.name();
        match (self.window_of(listing.id()), self.withdraw_by(listing.id())) {
            (Window::Closed, Some(deadline)) if self.is_current(Some(listing.term)) => {
                let deadline = self.notation.moment(deadline);
                format!("The deadline to withdraw from {name} was {deadline}.")
            }
            (Window::Closed, _) => format!("Only the office can withdraw a student from {name}."),
            _ => format!("Registration for {name} has not closed, so it is too early to withdraw."),
        }
    }

    fn deadlines_of(&self, term: Id) -> Option<&Deadlines> {
        self.deadlines.iter().find(|deadlines| deadlines.term == term)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Credits, Section, testing::*};

    fn window(registration_opens: Option<Moment>, registration_closes: Option<Moment>) -> Window {
        Window::of(&Term { registration_opens, registration_closes, ..term(FALL) }, now())
    }

    fn snapshot_of(fall: Term, section: Section) -> RegistrationSnapshot {
        let mut snapshot = RegistrationSnapshot::new(&[fall], now());
        snapshot.put(listing(section));
        snapshot
    }

    #[test]
    fn it_opens_and_closes_on_the_minute() {
        let soon = moment("2030-08-01 12:01");
        assert_eq!(window(Some(soon), None), Window::Opens(soon));
        assert_eq!(window(Some(now()), None), Window::Open(None));
        assert_eq!(window(None, Some(soon)), Window::Open(Some(soon)));
        assert_eq!(window(None, Some(now())), Window::Closed);
    }

    #[test]
    fn it_is_closed_without_either_time_and_after_the_term() {
        assert_eq!(window(None, None), Window::Closed);
        assert_eq!(Window::of(&term(SPRING), now()), Window::Closed);
    }

    #[test]
    fn early_registration_opens_for_a_level_and_those_above_it() {
        let [sophomores, everyone] = ["2030-08-02 08:00", "2030-08-03 08:00"].map(moment);
        let early_registration = format!("Junior 2030-08-01 08:00; Sophomore {sophomores}");
        let fall = Term { registration_opens: Some(everyone), early_registration, ..term(FALL) };
        let window = |earned| {
            let mut snapshot = snapshot_of(fall.clone(), section(10));
            snapshot
                .open_early_for(&Registrant { credits_earned: Credits(earned), ..registrant(1) });
            snapshot.window_of(Id(10))
        };
        assert_eq!([0, 5_999].map(window), [everyone, sophomores].map(Window::Opens));
        assert_eq!([6_000, 9_000].map(window), [Window::Open(None); 2]);
    }

    #[test]
    fn a_section_has_its_own_deadlines_or_else_the_terms() {
        let [past, soon] = ["2030-07-01 12:00", "2030-08-05 12:00"].map(|at| Some(moment(at)));
        let state = |registration_closes, add_by, withdraw_by| {
            let fall = Term { registration_closes, withdraw_by: soon, ..term(FALL) };
            let snapshot = snapshot_of(fall, Section { add_by, withdraw_by, ..section(10) });
            (snapshot.window_of(Id(10)), snapshot.may_withdraw(Id(10)))
        };
        assert_eq!(state(past, None, None), (Window::Closed, true));
        assert_eq!(state(past, soon, None), (Window::Open(soon), false));
        assert_eq!(state(soon, past, None), (Window::Closed, true));
        assert_eq!(state(past, None, Some(now())), (Window::Closed, false));
    }
}
