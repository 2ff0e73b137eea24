//! Why a student cannot register, asked of the rules before they try.

use super::{
    Obstacle, Refused, Registrant, RegistrationAction, RegistrationRequest, RegistrationSnapshot,
    Rule, TermState, Wait, Window,
};
use crate::{Credits, Id, WriteKey};

impl RegistrationSnapshot {
    /// The terms that a student may mean, earliest first: the next two that have not ended, and any later
    /// one whose registration is open or has a day to open on.
    pub fn terms_to_register_in(&self) -> Vec<&TermState> {
        let mut terms = Vec::from_iter(self.periods.iter().filter(|term| !term.has_ended));
        terms.sort_by_key(|term| term.start);
        let later = terms.split_off(terms.len().min(2));
        terms.extend(later.into_iter().filter(|term| term.window != Window::Closed));
        terms
    }

    /// What would refuse `student` in person, whichever section they asked for.
    pub(crate) fn obstacles(&self, student: &Registrant) -> Vec<Obstacle> {
        let (open, closed): (Vec<_>, Vec<_>) =
            self.terms_to_register_in().into_iter().partition(|term| term.is_open());
        let mut all = student.obstacles();
        all.extend(open.iter().filter_map(|term| limit_reached(student, term)));
        let shut = |detail| Obstacle { rule: Rule::Closed, detail };
        match (&open[..], &closed[..]) {
            ([], []) => all.push(shut("There is no present or coming term to register in.".into())),
            ([], _) => all.extend(closed.iter().map(|term| shut(term.window_in(self.notation)))),
            _ => {}
        }
        all
    }

    /// A sentence on each term's registration, if any is open. Otherwise they are [`Self::obstacles`].
    pub(crate) fn windows_in_words(&self) -> Vec<String> {
        let terms = self.terms_to_register_in();
        if !terms.iter().any(|term| term.is_open()) {
            return Vec::new();
        }
        terms.iter().map(|term| term.window_in(self.notation)).collect()
    }

    /// What `student` would be told on asking for `section` in person, whichever lab they took with it.
    pub fn refusals_in_person(&self, student: &Registrant, section: Id) -> Vec<Refused> {
        let wishes = vec![(section, RegistrationAction::Add)];
        let request = RegistrationRequest::new(WriteKey::default(), wishes);
        let (_, mut refusals) = self.clone().try_out(&mut student.clone(), &request, true);
        refusals.retain(|refused| refused.rule != Rule::Component);
        refusals
    }

    /// Why the waitlist would not give `student` the next free seat of `section`. It is empty if it would.
    pub fn passed_over_because(&self, student: &Registrant, section: Id) -> String {
        let wait = student.wait_for(section).cloned().unwrap_or(Wait::new(section, Vec::new()));
        let is_over = |part: &Id| !student.is_in(*part) && !self.is_serving_waitlist(*part);
        if let Some(closed) = wait.sections().find(is_over).and_then(|part| self.offer(part)) {
            return self.window_in_words(closed);
        }
        let mut refusals =
            self.clone().promote(&mut student.clone(), &wait).err().unwrap_or_default();
        refusals.retain(|refused| refused.rule != Rule::Full);
        Refused::in_words(&refusals)
    }
}

/// Whether the smallest part of a credit would be too much.
fn limit_reached(student: &Registrant, term: &TermState) -> Option<Obstacle> {
    term.limit_passed_by(Credits(student.credits_in(term.term.id).0 + 1))?;
    let detail = format!("The credit limit for {} is reached.", term.term.name);
    Some(Obstacle { rule: Rule::Credits, detail })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    fn details(snapshot: &RegistrationSnapshot, student: &Registrant) -> Vec<String> {
        snapshot.obstacles(student).into_iter().map(|obstacle| obstacle.detail).collect()
    }

    #[test]
    fn each_obstacle_is_a_rule_that_refuses_the_request() {
        let mut snapshot = snapshot([10, 20].map(|id| listing(section(id))));
        let mut student = registrant(1);
        enroll(&mut snapshot, &mut student, 10);
        assert_eq!(snapshot.obstacles(&student), []);
        assert_eq!(snapshot.refusals_in_person(&student, Id(20)), []);

        term_state(&mut snapshot, FALL).max_credits = Some(Credits(300));
        (student.hold, student.is_active) = ("Fees".into(), false);
        let foreseen = Vec::from_iter(snapshot.obstacles(&student).iter().map(|one| one.rule));
        assert_eq!(foreseen, [Rule::Hold, Rule::Status, Rule::Credits]);
        let met = rules(&snapshot.refusals_in_person(&student, Id(20)));
        assert_eq!(met, [Rule::Credits, Rule::Hold, Rule::Status]);
    }

    #[test]
    fn a_closed_term_is_an_obstacle_only_while_no_other_is_open() {
        let (mut snapshot, student) = (snapshot([]), registrant(1));
        term_state(&mut snapshot, FALL).window = Window::Closed;
        assert_eq!(snapshot.obstacles(&student), []);
        let windows = ["Registration for Fall is closed.", "Registration for Winter is open."];
        assert_eq!(snapshot.windows_in_words(), windows);

        term_state(&mut snapshot, WINTER).window = Window::Opens(moment("2030-11-01 09:00"));
        let opens = "Registration for Winter opens on 2030-11-01 09:00.";
        assert_eq!(details(&snapshot, &student), [windows[0], opens]);
        assert!(snapshot.windows_in_words().is_empty());
    }

    #[test]
    fn without_a_term_nobody_can_register() {
        let said = details(&RegistrationSnapshot::default(), &registrant(1));
        assert_eq!(said, ["There is no present or coming term to register in."]);
    }

    #[test]
    fn a_wait_is_passed_over_for_any_rule_but_that_the_section_is_full() {
        let (mut snapshot, mut student) = (snapshot([with_seats(10, 0)]), registrant(1));
        assert_eq!(snapshot.passed_over_because(&student, Id(10)), "");
        student.hold = "Fees".into();
        assert_eq!(snapshot.passed_over_because(&student, Id(10)), "There is a hold: “Fees”.");
        term_state(&mut snapshot, FALL).window = Window::Closed;
        let why = snapshot.passed_over_because(&student, Id(10));
        assert_eq!(why, "Registration for Fall is closed.");
    }
}
