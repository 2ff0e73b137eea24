//! One person's sections, term by term.

use crate::registration::{Offer, Period};

/// The terms that have not ended and that have any of `offers`, earliest first. Each has its sections
/// in the order of their names.
pub fn timetable(periods: Vec<Period>, mut offers: Vec<Offer>) -> Vec<(Period, Vec<Offer>)> {
    offers.sort_by_key(Offer::name);
    let with_own = |period: Period| {
        let own =
            Vec::from_iter(offers.iter().filter(|offer| offer.term == period.term.id).cloned());
        (!period.has_ended && !own.is_empty()).then_some((period, own))
    };
    let mut terms = Vec::from_iter(periods.into_iter().filter_map(with_own));
    terms.sort_by_key(|(period, _)| period.start);
    terms
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Section, testing::*};

    #[test]
    fn it_leaves_out_the_terms_that_have_ended_or_have_no_sections() {
        let offers = [section(20), Section { term: SPRING, ..section(30) }, section(10)].map(offer);
        let [(period, own)] = &timetable(desk([]).periods, offers.into())[..] else { panic!() };
        assert_eq!(period.term.id, FALL);
        assert_eq!(
            Vec::from_iter(own.iter().map(Offer::name)),
            ["CS 1 section 0", "CS 2 section 0"]
        );
    }
}
