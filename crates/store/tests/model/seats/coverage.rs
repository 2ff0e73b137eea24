//! What the games have come across. A rule that never had its say has not been tested.

use std::collections::BTreeMap;

use registrar_domain::{Id, Kind};

use super::oracle::{Seat, State, Wait, Wish};

const REFUSALS: [&str; 13] = [
    "full",
    "prerequisite",
    "clash",
    "credits",
    "hold",
    "status",
    "duplicate",
    "closed",
    "graded",
    "component",
    "consent",
    "cancelled",
    "waitlist",
];
const EVENTS: [&str; 40] = [
    "an override",
    "a drop",
    "a withdrawal in person",
    "a lab is swapped",
    "an early registration",
    "a combination",
    "a lab that stands alone",
    "one hour on other days",
    "a cross-listed seat",
    "a second topic",
    "chosen credits",
    "a retake after a W",
    "a concurrent prerequisite",
    "a least grade",
    "a standing or credits earned",
    "a permit for consent",
    "a permit over capacity",
    "a combination is served",
    "a switch is served",
    "a cross-listed wait is served",
    "a seat ends another wait",
    "the queue goes before a newcomer",
    "a file drops",
    "a file withdraws",
    "a file leaves a grade",
    "a cancellation moves",
    "a cancellation drops",
    "a cancellation makes someone wait",
    "a lab is cancelled",
    "a cancellation is undone",
    "a form",
    "no section",
    "a bulk change",
    "a roster",
    "a delete",
    "an undo",
    "a restore",
    "a merge",
    "a renumbering",
    "a copied term",
];

/// How often each has happened.
#[derive(Default)]
pub struct Coverage(BTreeMap<&'static str, usize>);

impl Coverage {
    pub fn note(&mut self, event: &'static str) {
        self.note_if(event, true);
    }

    pub fn note_if(&mut self, event: &'static str, has_happened: bool) {
        assert!(REFUSALS.contains(&event) || EVENTS.contains(&event), "{event} is not listed");
        *self.0.entry(event).or_default() += usize::from(has_happened);
    }

    pub fn assert_complete(&self) {
        println!("{:?}", self.0);
        let is_missing = |event: &&str| self.0.get(event).is_none_or(|count| *count == 0);
        let missing = Vec::from_iter(REFUSALS.into_iter().chain(EVENTS).filter(is_missing));
        assert!(missing.is_empty(), "these never happened: {missing:?}");
    }

    pub fn note_granted(
        &mut self,
        before: &State,
        student: Id,
        wishes: &[Wish],
        is_in_person: bool,
    ) {
        for wish in wishes {
            match wish {
                Wish::Drop(main) => {
                    self.note_if("a drop", before.seat_in(student, *main).is_some())
                }
                Wish::Withdraw(_) => self.note_if("a withdrawal in person", is_in_person),
                Wish::Swap { old, new, .. } => {
                    self.note_if("a lab is swapped", old.and(*new).is_some())
                }
                Wish::Add(pick, _) | Wish::Wait(pick, _) => {
                    let is_early = is_in_person && !before.catalogue.has_opened(pick.main);
                    self.note_if("an early registration", is_early);
                }
            }
        }
    }

    pub fn note_served(&mut self, before: &State, served: &[Wait]) {
        for Wait { student, pick, .. } in served {
            let is_other = |wait: &Wait| {
                let seat = before.seat(*student, pick, None, None);
                wait.student == *student
                    && wait.pick != *pick
                    && before.is_continuation(&seat, wait.pick.main)
            };
            self.note_if("a combination is served", !pick.parts.is_empty());
            self.note_if("a switch is served", before.continued_by(*student, pick.main).is_some());
            self.note_if(
                "a cross-listed wait is served",
                before.catalogue.group(pick.main).0.len() > 1,
            );
            self.note_if("a seat ends another wait", before.queue.iter().any(is_other));
        }
    }

    /// Of one that came in by the rules.
    pub fn note_newcomer(&mut self, now: &State, seat: &Seat) {
        let (catalogue, section) = (&now.catalogue, now.section(seat.main().unwrap()));
        let others = now.seats_of(seat.student).filter(|it| *it != seat && it.term == seat.term);
        let mut of_course = others.clone().filter(|other| other.course == seat.course);
        let meetings = |id| catalogue.text(Kind::Sections, id, "meetings");
        let is_at_its_hour = |id| !section.hours.is_empty() && meetings(id) == meetings(section.id);
        let is_waived = catalogue.permits(seat.student, section.id, "without_prerequisites");
        let needs = catalogue.text(Kind::Courses, seat.course, "prerequisites");
        let has_met = |words: &str| !is_waived && needs.contains(words);
        let events = [
            ("a combination", seat.held().len() > 1),
            ("a lab that stands alone", !section.is_main()),
            ("one hour on other days", others.flat_map(Seat::held).any(is_at_its_hour)),
            ("a cross-listed seat", catalogue.group(section.id).0.len() > 1),
            ("a second topic", of_course.clone().any(|other| !other.is_withdrawn())),
            ("a retake after a W", of_course.any(Seat::is_withdrawn)),
            ("chosen credits", seat.credits > *catalogue.credit_range(seat.course).start()),
            ("a concurrent prerequisite", has_met("concurrently")),
            ("a least grade", has_met("with C")),
            ("a standing or credits earned", has_met("standing") || has_met("credits")),
            ("a permit for consent", section.needs_consent || needs == "consent"),
            ("a permit over capacity", now.count(&[section.id]) > section.capacity),
        ];
        events.into_iter().for_each(|(event, has_happened)| self.note_if(event, has_happened));
    }
}
