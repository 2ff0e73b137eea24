//! The students of a section whom the office should look at.

use super::MAX_WARNINGS;
use crate::{
    Id,
    registration::{Refused, Registrant, RegistrationSnapshot, Rule, Wait},
};

/// A sentence on each of `students` who is in a section and would not be let in now: it was moved onto
/// another of theirs, or it has got a lab since. The others wait for it while
/// it has a free seat, and each gets a sentence on why.
pub fn student_warnings<'a>(
    snapshot: &RegistrationSnapshot,
    section: Id,
    students: impl Iterator<Item = &'a Registrant>,
) -> Vec<String> {
    let trouble = |student: &Registrant| {
        let name = &student.student.name;
        if student.is_in(section) {
            let broken =
                [snapshot.clash_of(student, section), snapshot.missing_part_of(student, section)];
            let broken = Vec::from_iter(broken.into_iter().flatten());
            return (!broken.is_empty()).then(|| format!("{name}: {}", Refused::in_words(&broken)));
        }
        let wait =
            student.wait_for(section).cloned().unwrap_or_else(|| Wait::new(section, Vec::new()));
        let why = match snapshot.clone().promote(&mut student.clone(), &wait) {
            Ok(_) => "Registration has closed.".into(),
            // Another part of what they wait for has no seat.
            Err(refusals) if refusals.iter().any(|one| one.rule == Rule::Full) => return None,
            Err(refusals) => Refused::in_words(&refusals),
        };
        Some(format!("{name} is passed over for a free seat. {why}"))
    };
    students.filter_map(trouble).take(MAX_WARNINGS).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    #[test]
    fn a_clash_and_a_wait_that_is_passed_over_are_explained() {
        let mut snapshot = snapshot([10, 20].map(|id| meeting(id, "M 09:00-10:00")));
        let mut students = [1, 2, 3, 4].map(registrant);
        for (at, section) in [(0, 10), (1, 10), (1, 20)] {
            enroll(&mut snapshot, &mut students[at], section);
        }
        students[2].hold = "Fees".into();
        let said = [
            "Student 2: CS 1 section 0 meets at the same time as CS 2 section 0.",
            "Student 3 is passed over for a free seat. There is a hold: “Fees”.",
            "Student 4 is passed over for a free seat. Registration has closed.",
        ];
        assert_eq!(student_warnings(&snapshot, Id(10), students.iter()), said);
    }
}
