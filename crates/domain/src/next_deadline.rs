//! When the passing of time next changes what a student may do, so that an open page can follow.

use crate::registration::{RegistrationSnapshot, Window};

impl RegistrationSnapshot {
    /// Until registration next opens or closes in a term, or a deadline of one of its sections comes.
    pub fn seconds_to_next_deadline(&self) -> Option<i64> {
        let now = self.now()?;
        let of_terms = self.periods.iter().map(|term| match term.window {
            Window::Opens(at) => Some(at),
            Window::Open(until) => until,
            Window::Closed => None,
        });
        let of_sections =
            self.offers().iter().flat_map(|one| [one.add_by, self.withdraw_by(one.id())]);
        let all = of_terms.chain(of_sections).flatten();
        all.map(|moment| moment.seconds_since(now)).filter(|seconds| *seconds > 0).min()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Section, testing::*};

    #[test]
    fn it_is_the_nearest_that_has_not_passed() {
        let adding = |id, by| listing(Section { add_by: Some(moment(by)), ..section(id) });
        let mut snapshot = snapshot([adding(10, "2030-08-01 11:00")]);
        assert_eq!(snapshot.seconds_to_next_deadline(), None);
        term_state(&mut snapshot, WINTER).window = Window::Opens(moment("2030-08-01 12:05"));
        assert_eq!(snapshot.seconds_to_next_deadline(), Some(300));
        snapshot.put(adding(20, "2030-08-01 12:01"));
        assert_eq!(snapshot.seconds_to_next_deadline(), Some(60));
    }
}
