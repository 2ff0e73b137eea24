//! Whose GPA and credits a write may have changed.

use std::collections::BTreeSet;

use registrar_domain::{Course, Enrollment, Id, Kind, Record, Term, Values};

/// The records of a write that students' GPAs and credits depend on.
#[derive(Default)]
pub struct StaleGpas(pub BTreeSet<(Kind, Id)>);

impl StaleGpas {
    /// Takes what the change log does: an added record has no `old`, and a deleted one no `new`.
    pub fn note(&mut self, record: &Record, old: Option<&Values>, new: Option<&Values>) {
        let changes = |key| old.is_some() && new.is_some_and(|new| new.has(key));
        match record.kind {
            Kind::Enrollments => {
                let sides = old.into_iter().chain([&record.values]);
                let students = sides.filter_map(|values| values.of(Enrollment::STUDENT).id());
                self.0.extend(students.map(|id| (Kind::Students, id)));
            }
            Kind::Terms if changes(Term::START_DATE) => _ = self.0.insert((record.kind, record.id)),
            Kind::Courses if changes(Course::REPEATABLE) => {
                _ = self.0.insert((record.kind, record.id))
            }
            _ => {}
        }
    }
}
