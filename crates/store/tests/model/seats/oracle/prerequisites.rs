//! Whether a student has what a course needs. The game writes no brackets.

use std::collections::BTreeSet;

use registrar_domain::{Id, Kind};

use super::{Catalogue, Seat, State};

enum Need<'a> {
    Credit(&'a str),
    AtLeastC(&'a str),
    Concurrent(&'a str),
    Standing(&'a str),
    Earned(i64),
    Consent,
}

fn need(text: &str) -> Need<'_> {
    let before = |suffix| text.strip_suffix(suffix);
    let others = if text == "consent" { Need::Consent } else { Need::Credit(text) };
    (before(" with C").map(Need::AtLeastC))
        .or(before(" concurrently").map(Need::Concurrent))
        .or(before(" standing").map(Need::Standing))
        .or(before(" credits").map(|count| Need::Earned(count.parse().unwrap())))
        .unwrap_or(others)
}

impl Catalogue {
    fn numbered(&self, number: &str) -> Id {
        let mut courses = self.all(Kind::Courses).map(|course| course.id);
        courses.find(|id| self.text(Kind::Courses, *id, "number") == number).unwrap()
    }

    /// Each course, with each that its prerequisites name.
    pub fn needs(&self) -> BTreeSet<(Id, Id)> {
        let mut needs = BTreeSet::new();
        for course in self.all(Kind::Courses) {
            let text = self.text(Kind::Courses, course.id, "prerequisites");
            for one in text.split_terminator(" or ").flat_map(|all| all.split(" and ")) {
                if let Need::Credit(number) | Need::AtLeastC(number) | Need::Concurrent(number) =
                    need(one)
                {
                    needs.insert((course.id, self.numbered(number)));
                }
            }
        }
        needs
    }
}

impl State {
    pub fn has_prerequisites(&self, new: &Seat) -> bool {
        let (catalogue, Some(main)) = (&self.catalogue, new.main()) else { return true };
        // No term of the game has ended, so whatever has no grade is under way.
        let has = |number: &str, grades: &[&str], is_concurrent: bool| {
            let course = catalogue.numbered(number);
            self.seats_of(new.student).filter(|seat| seat.course == course).any(|seat| {
                let is_in_time = seat.term < new.term || is_concurrent && seat.term == new.term;
                grades.contains(&seat.grade.as_str()) || seat.grade.is_empty() && is_in_time
            })
        };
        let is_met = |text: &str| match need(text) {
            Need::Credit(number) => has(number, &["A", "C", "D", "P"], false),
            Need::AtLeastC(number) => has(number, &["A", "C"], false),
            Need::Concurrent(number) => has(number, &["A", "C", "D", "P"], true),
            Need::Standing(level) => catalogue.has_reached(new.student, level),
            Need::Earned(credits) => catalogue.has_earned(new.student, credits),
            Need::Consent => catalogue.permit(new.student, main).is_some(),
        };
        let text = catalogue.text(Kind::Courses, new.course, "prerequisites");
        text.is_empty()
            || catalogue.permits(new.student, main, "without_prerequisites")
            || text.split(" or ").any(|all| all.split(" and ").all(is_met))
    }
}
