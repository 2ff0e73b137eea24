//! What the picks would lead to, and what can be done about each section. There are no views here.

use registrar_domain::{
    Id,
    registration::{Candidate, Desk, Offer, Period, Progress, Refused, Request, Rule, Wish},
};

use crate::{
    server_fns::registration::{Board, Counted},
    ui::week::Entry,
};

/// The board as it is, and as it would be once the request is granted.
#[derive(Clone, PartialEq)]
pub struct Outlook {
    pub board: Board,
    request: Request,
    is_in_person: bool,
    desk: Desk,
    pub after: Candidate,
    pub refusals: Vec<Refused>,
}

/// What is said about one section, and its buttons: each a label, and the wish that it sets.
#[derive(Clone, Default, PartialEq)]
pub struct Standing {
    pub state: String,
    pub notes: Vec<String>,
    pub buttons: Vec<(&'static str, Option<Wish>)>,
}

impl Board {
    pub fn take_in(&mut self, counted: &Counted) {
        for seats in &counted.seats {
            self.desk.seats_mut(seats.section).into_iter().for_each(|own| *own = *seats);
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
    pub fn pick(&self, request: &mut Request, section: Id, wish: Option<Wish>) {
        let Some(offer) = self.desk.offer(section) else { return };
        let was = request.wish(section);
        let others = self
            .desk
            .offers()
            .iter()
            .filter(|other| (other.course, other.term) == (offer.course, offer.term));
        for other in others.map(|other| other.seats.section).filter(|other| *other != section) {
            match (wish, request.wish(other)) {
                (Some(Wish::Add), _) if self.student.is_in(other) => {
                    request.set(other, Some(Wish::Drop))
                }
                (Some(Wish::Add), Some(Wish::Add)) => request.set(other, None),
                (None, Some(Wish::Add)) if self.student.is_in(section) => request.set(other, None),
                (_, Some(Wish::Drop)) if was == Some(Wish::Add) && self.student.is_in(other) => {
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
            self.desk.offer(*section).is_some()
                && match wish {
                    Wish::Add => !is_in,
                    Wish::Wait => !is_in && !waits,
                    Wish::Drop => is_in || waits,
                }
        });
    }
}

impl Outlook {
    pub fn of(board: Board, request: Request, is_in_person: bool) -> Self {
        let (mut desk, mut after) = (board.desk.clone(), board.student.clone());
        let (_, refusals) = desk.try_out(&mut after, &request, is_in_person);
        Self { board, request, is_in_person, desk, after, refusals }
    }

    /// The term that is shown.
    pub fn period(&self) -> Option<&Period> {
        self.board.desk.period(self.board.term?)
    }

    /// The sections that the student has, waits for or has picked, in the term that is shown. Picks
    /// in other terms are there too, since they would be sent along.
    pub fn own(&self) -> impl Iterator<Item = &Offer> {
        let Board { desk, student, term, .. } = &self.board;
        desk.offers().iter().filter(move |offer| {
            let section = offer.seats.section;
            self.request.wish(section).is_some()
                || Some(offer.term) == *term
                    && (student.is_in(section) || student.place(section).is_some())
        })
    }

    /// What stands, or would stand, against a section.
    fn against(&self, offer: &Offer) -> Vec<Refused> {
        let section = offer.seats.section;
        let mut refusals =
            Vec::from_iter(self.refusals.iter().filter(|one| one.section == section).cloned());
        if !self.after.is_in(section) && self.request.wish(section) != Some(Wish::Drop) {
            let mut later = self
                .desk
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
        } else if self.board.student.is_in(section) && self.after.is_in(section) {
            let stored = self.board.desk.clash_of(&self.board.student, section);
            refusals.extend(stored.and(self.desk.clash_of(&self.after, section)));
        }
        refusals
    }

    fn waits(&self, section: Id) -> bool {
        self.request
            .wish(section)
            .map_or(self.board.student.place(section).is_some(), |wish| wish == Wish::Wait)
    }

    pub fn standing(&self, offer: &Offer) -> Standing {
        let (section, student, is_full) =
            (offer.seats.section, &self.board.student, offer.seats.is_full());
        let has_course = student
            .taken
            .iter()
            .find(|taken| (taken.course, taken.term) == (offer.course, Some(offer.term)));
        let (mut state, mut buttons): (String, _) =
            match (self.request.wish(section), student.place(section)) {
                (Some(Wish::Add), _) if is_full => {
                    ("To add".into(), vec![("Remove", None), ("Wait instead", Some(Wish::Wait))])
                }
                (Some(Wish::Add), _) => ("To add".into(), vec![("Remove", None)]),
                (Some(Wish::Wait), _) => ("To wait for".into(), vec![("Remove", None)]),
                (Some(Wish::Drop), None) => ("To drop".into(), vec![("Keep", None)]),
                (Some(Wish::Drop), Some(_)) => {
                    ("To stop waiting for".into(), vec![("Keep waiting", None)])
                }
                (None, Some(place)) => (
                    format!("Waiting, number {} in line", place.position),
                    vec![("Stop waiting", Some(Wish::Drop))],
                ),
                (None, _)
                    if student.is_in(section)
                        && has_course.is_some_and(|taken| taken.progress != Progress::Ungraded) =>
                {
                    ("Graded".into(), vec![])
                }
                (None, _) if student.is_in(section) => {
                    ("Enrolled".into(), vec![("Drop", Some(Wish::Drop))])
                }
                (None, _) if is_full => (String::new(), vec![("Wait", Some(Wish::Wait))]),
                (None, _) => (
                    String::new(),
                    vec![(if has_course.is_some() { "Switch" } else { "Add" }, Some(Wish::Add))],
                ),
            };
        let is_picked = self.request.wish(section).is_some();
        if !self.is_in_person
            && !is_picked
            && (student.place(section).is_some() || is_full && !student.is_in(section))
        {
            buttons.push(("Enroll anyway", Some(Wish::Add)));
        }
        if let Some(other) = self
            .desk
            .period(offer.term)
            .filter(|_| is_picked && Some(offer.term) != self.board.term)
        {
            state += &format!(", in {}", other.term.name);
        }
        let lead = if self.waits(section) {
            "A free seat passes to the next in line while this holds: "
        } else {
            ""
        };
        let notes = self.against(offer).into_iter().map(|one| {
            format!("{}{}", if one.rule == Rule::Closed { "" } else { lead }, one.detail)
        });
        Standing { state, notes: notes.collect(), buttons }
    }

    pub fn week(&self) -> Vec<Entry> {
        let entry = |offer: &Offer| {
            let (section, rules) = (
                offer.seats.section,
                Vec::from_iter(self.against(offer).iter().map(|one| one.rule)),
            );
            let state = match self.request.wish(section) {
                Some(Wish::Drop) => return None,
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
            Some(Entry { offer: offer.clone(), state, warnings: warnings.collect() })
        };
        self.own().filter(|offer| Some(offer.term) == self.board.term).filter_map(entry).collect()
    }
}
