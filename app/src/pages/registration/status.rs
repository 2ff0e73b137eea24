//! What the page says about each section, and which buttons it offers. There are no views here.

use registrar_domain::{
    Id,
    registration::{
        Progress, Refused,
        RegistrationAction::{self, Add, Drop, Wait, Withdraw},
        Rule, SectionListing, Window,
    },
};

use super::preview::RegistrationPreview;

const WHAT_A_W_IS: &str = "The course stays on the transcript, with a W in place of a grade. A W earns no \
    credit and does not change the GPA. The seat is given up, and only the registrar's office can undo this.";
const WAIT_IS_OVER: &str =
    "Registration has closed, so this wait is over. No seat will come from it.";

/// A label, and the wish that the button sets.
pub type Button = (&'static str, Option<RegistrationAction>);

#[derive(Clone, Default, PartialEq)]
pub struct SectionStatus {
    pub state: String,
    /// What the state means, where that is not plain.
    pub explanation: &'static str,
    pub notes: Vec<Note>,
    pub buttons: Vec<Button>,
}

/// Something that stands against a section, and what would lift it.
#[derive(Clone, PartialEq)]
pub struct Note {
    pub problem: String,
    pub remedy: String,
}

impl SectionStatus {
    fn new(state: impl Into<String>, buttons: impl Into<Vec<Button>>) -> Self {
        Self { state: state.into(), buttons: buttons.into(), ..Self::default() }
    }

    fn explained(self, explanation: &'static str) -> Self {
        Self { explanation, ..self }
    }
}

impl RegistrationPreview {
    /// Of a section that is taken with `main`, or is that one.
    pub fn status(&self, listing: &SectionListing, main: Id) -> SectionStatus {
        let (section, student) = (listing.id(), &self.data.student);
        let has_withdrawn = section == main && student.enrollment_in(section).is_some();
        let mut status = match self.request.wish(section) {
            Some(wish) => self.picked(listing, main, wish),
            None if student.is_in(section) => self.held(listing, main),
            None if has_withdrawn => return SectionStatus::new("Withdrawn", []),
            None if listing.is_cancelled => return SectionStatus::new("Cancelled", []),
            None if self.waits(section) && self.request.wish(main) != Some(Wait) => {
                self.awaited(section, main)
            }
            None => self.offered(listing, main),
        };
        let is_out_of_reach =
            self.is_too_late(section) || self.data.snapshot.is_wait_over(student, section);
        if student.is_in(section) || self.request.wish(section).is_some() || !is_out_of_reach {
            let mut refusals = self.against(section, main);
            // "Choose a lab" stands right below it.
            if section == main && self.request.wish(main).is_some() {
                refusals.retain(|refused| refused.rule != Rule::Component);
            }
            status.notes = refusals.iter().map(|one| self.note(one)).collect();
        }
        if self.request.wish(section) == Some(Withdraw) {
            status.notes.extend(self.dependents(listing));
        }
        status
    }

    /// A warning for each of the student's sections, in any term, that a W in this course would let down.
    fn dependents(&self, withdrawn: &SectionListing) -> Vec<Note> {
        let snapshot = &self.data.snapshot;
        let needs_it = |section: &Id| {
            let names_it = |student| {
                let lacking = snapshot.lacking(student, *section).unwrap_or_default();
                lacking.courses().iter().any(|course| course.id == withdrawn.course)
            };
            self.after.is_in(*section) && names_it(&self.after) && !names_it(&self.data.student)
        };
        let sections = self.after.taken.iter().filter_map(|taken| taken.section).filter(needs_it);
        let note = |dependent: &SectionListing| {
            let term = &snapshot.period(dependent.term)?.term.name;
            Some(Note {
                problem: format!(
                    "{} in {term} needs {}, and a W does not count.",
                    dependent.name(),
                    withdrawn.number
                ),
                remedy: "Ask the registrar's office first whether that enrollment can stay.".into(),
            })
        };
        sections.filter_map(|section| note(snapshot.offer(section)?)).collect()
    }

    fn note(&self, refused: &Refused) -> Note {
        let is_passed_over = self.waits(refused.section) && !self.refusals.contains(refused);
        let lead = "A free seat passes to the next in line while this holds: ";
        Note {
            problem: format!("{}{}", if is_passed_over { lead } else { "" }, refused.detail),
            remedy: self.data.snapshot.remedy(&self.data.student, refused),
        }
    }

    fn picked(
        &self,
        listing: &SectionListing,
        main: Id,
        wish: RegistrationAction,
    ) -> SectionStatus {
        let (section, remove, keep) = (listing.id(), ("Remove", None), ("Keep", None));
        let is_in = self.data.student.is_in(section);
        let mut status = match wish {
            Add | Wait if is_in => SectionStatus::new("To keep", [remove]),
            Add if self.data.has_seat(section) => SectionStatus::new("To add", [remove]),
            Add => SectionStatus::new("To add", [remove, ("Wait instead", Some(Wait))]),
            Wait => SectionStatus::new("To wait for", [remove]),
            Drop if is_in => SectionStatus::new("To drop", [keep]),
            Drop => SectionStatus::new("To stop waiting for", [("Keep waiting", None)]),
            Withdraw => SectionStatus::new("To withdraw from", [keep]).explained(WHAT_A_W_IS),
        };
        let is_elsewhere = section == main && Some(listing.term) != self.data.term;
        if let Some(other) = self.data.snapshot.period(listing.term).filter(|_| is_elsewhere) {
            status.state += &format!(", in {}", other.term.name);
        }
        status
    }

    fn held(&self, listing: &SectionListing, main: Id) -> SectionStatus {
        let (section, snapshot) = (listing.id(), &self.data.snapshot);
        if self.data.is_graded(main) {
            return SectionStatus::new("Graded", []);
        } else if section != main {
            // It can be taken along to another main section.
            let along = self.request.wish(main).map(|wish| ("Choose", Some(wish)));
            return SectionStatus::new("Enrolled", Vec::from_iter(along));
        }
        // The office is not held to the deadline, but has no use for the button in a term without one.
        let has_begun = snapshot.window_of(section) == Window::Closed
            && snapshot.withdraw_by(section).is_some();
        let may_withdraw = snapshot.may_withdraw(section) || !self.is_in_person && has_begun;
        let drop = (!self.is_too_late(section)).then_some(("Drop", Some(Drop)));
        let withdraw = may_withdraw.then_some(("Withdraw", Some(Withdraw)));
        let buttons = Vec::from_iter(drop.into_iter().chain(withdraw));
        let why = if buttons.is_empty() {
            "Only the registrar's office can change this now."
        } else {
            ""
        };
        SectionStatus::new("Enrolled", buttons).explained(why)
    }

    fn awaited(&self, section: Id, main: Id) -> SectionStatus {
        let student = &self.data.student;
        // A wait for a whole combination is shown, and left, at its main section.
        if section != main && !student.is_in(main) {
            return SectionStatus::new("Chosen", []);
        }
        let place = student.wait_for(section).and_then(|wait| student.place(wait.section));
        let mut status = match place {
            Some(place) if !self.data.snapshot.is_wait_over(student, section) => {
                let state = format!("Waiting, number {} in line", place.position);
                SectionStatus::new(state, [("Stop waiting", Some(Drop))])
            }
            _ => SectionStatus::new("No seat", [("Leave the list", Some(Drop))])
                .explained(WAIT_IS_OVER),
        };
        status.buttons.extend(self.enroll_anyway());
        status
    }

    fn offered(&self, listing: &SectionListing, main: Id) -> SectionStatus {
        let (section, data) = (listing.id(), &self.data);
        let has_room = if section == main {
            data.snapshot.has_room(section, |section| data.needs_no_seat(section))
        } else {
            data.has_seat(section)
        };
        let buttons = if self.is_too_late(section) || self.is_too_late(main) {
            Vec::new()
        } else if has_room {
            vec![(self.word_for_adding(listing, main), Some(Add))]
        } else {
            [("Wait", Some(Wait))].into_iter().chain(self.enroll_anyway()).collect()
        };
        SectionStatus::new("", buttons)
    }

    fn word_for_adding(&self, listing: &SectionListing, main: Id) -> &'static str {
        let data = &self.data;
        if listing.id() != main {
            let mut held =
                data.held_parts(main).iter().filter_map(|part| data.snapshot.offer(*part));
            return if held.any(|part| part.component == listing.component) {
                "Switch"
            } else {
                "Choose"
            };
        }
        let enrollment = data.student.taken.iter().find(|taken| {
            (taken.course, taken.term) == (listing.course, Some(listing.term))
                && taken.progress != Progress::Withdrawn
        });
        match enrollment.map(|taken| taken.section) {
            Some(None) => "Choose",
            Some(Some(_)) if !listing.is_repeatable => "Switch",
            _ => "Add",
        }
    }

    fn enroll_anyway(&self) -> Option<Button> {
        (!self.is_in_person).then_some(("Enroll anyway", Some(Add)))
    }

    /// Whether a part would leave the student's week without a clash.
    pub fn fits(&self, part: Id, main: Id) -> bool {
        self.against(part, main).iter().all(|refused| refused.rule != Rule::Clash)
    }
}
