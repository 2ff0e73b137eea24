//! One person's sections, term by term.

use crate::registration::{SectionListing, TermState};

/// The terms that have not ended and that have any of `listings`, earliest first. Each has its sections
/// in the order of their names, less those that are cancelled.
pub fn timetable(
    periods: Vec<TermState>,
    mut listings: Vec<SectionListing>,
) -> Vec<(TermState, Vec<SectionListing>)> {
    listings.retain(|listing| !listing.is_cancelled);
    listings.sort_by_key(SectionListing::name);
    let with_own = |term_state: TermState| {
        let own = Vec::from_iter(
            listings.iter().filter(|listing| listing.term == term_state.term.id).cloned(),
        );
        (!term_state.has_ended && !own.is_empty()).then_some((term_state, own))
    };
    let mut terms = Vec::from_iter(periods.into_iter().filter_map(with_own));
    terms.sort_by_key(|(term_state, _)| term_state.start);
    terms
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Section, testing::*};

    #[test]
    fn it_leaves_out_the_terms_that_have_ended_or_have_no_sections_and_what_is_cancelled() {
        let listings = [
            section(20),
            Section { term: SPRING, ..section(30) },
            section(10),
            Section { is_cancelled: true, ..section(40) },
        ]
        .map(listing);
        let [(term_state, own)] = &timetable(snapshot([]).periods, listings.into())[..] else {
            panic!()
        };
        assert_eq!(term_state.term.id, FALL);
        assert_eq!(
            Vec::from_iter(own.iter().map(SectionListing::name)),
            ["CS 1 section 0", "CS 2 section 0"]
        );
    }
}
