//! Which of a college's terms is meant on a given day. Terms may overlap, and leave gaps between them.

use crate::{Date, Roster, Term};

/// The current term or, between terms, the one that ended last.
pub fn latest_term(terms: &[Term], today: Date) -> Option<&Term> {
    let begun = terms.iter().filter(|term| term.has_begun(today));
    begun.max_by_key(|term| (term.end_date.min(today), term.start_date))
}

/// Of the terms that today is in, the one that began last.
pub fn current_term(terms: &[Term], today: Date) -> Option<&Term> {
    latest_term(terms, today).filter(|term| !term.has_ended(today))
}

/// The next to begin.
pub fn next_term(terms: &[Term], today: Date) -> Option<&Term> {
    terms.iter().filter(|term| !term.has_begun(today)).min_by_key(|term| term.start_date)
}

/// The current term or, between terms, the next.
pub fn term_to_enroll_in(terms: &[Term], today: Date) -> Option<&Term> {
    current_term(terms, today).or_else(|| next_term(terms, today))
}

/// Of the terms in which a course has `rosters`, the one whose grades are due. First comes a term that
/// ended at most `grace_days` ago and still lacks grades, then the running one that ends first, then
/// the one that ended last.
pub fn term_to_grade<'a>(
    terms: &'a [Term],
    rosters: &[Roster],
    today: Date,
    grace_days: u32,
) -> Option<&'a Term> {
    let begun = rosters.iter().filter_map(|roster| {
        let id = roster.term.as_ref()?.id;
        Some((terms.iter().find(|term| term.id == id && term.has_begun(today))?, roster))
    });
    let most_urgent = begun.max_by_key(|(term, roster)| {
        let days_since_end = (today.naive() - term.end_date.naive()).num_days();
        let is_in_grace = (1..=i64::from(grace_days)).contains(&days_since_end);
        let are_grades_owed = is_in_grace && roster.graded < roster.students;
        (are_grades_owed, !term.has_ended(today), -days_since_end.abs(), term.id)
    });
    most_urgent.map(|(term, _)| term)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Id, Link,
        testing::{FALL, SPRING, WINTER, term},
    };

    /// It lies within the fall.
    const OCTOBER: Id = Id(4);

    fn day(text: &str) -> Date {
        text.parse().unwrap()
    }

    fn terms() -> [Term; 4] {
        let (start_date, end_date) = (day("2030-10-01"), day("2030-10-31"));
        let october = Term { id: OCTOBER, start_date, end_date, ..term(FALL) };
        [term(WINTER), october, term(SPRING), term(FALL)]
    }

    fn on(today: &str, choose: fn(&[Term], Date) -> Option<&Term>) -> Option<Id> {
        choose(&terms(), day(today)).map(|term| term.id)
    }

    /// Each roster has two students, of whom so many are graded. There are 30 days of grace.
    fn to_grade(today: &str, graded: &[(Id, u64)]) -> Option<Id> {
        let roster = |&(term, graded): &(Id, u64)| Roster {
            term: Some(Link::to(term)),
            students: 2,
            graded,
        };
        let rosters = Vec::from_iter(graded.iter().map(roster));
        term_to_grade(&terms(), &rosters, day(today), 30).map(|term| term.id)
    }

    #[test]
    fn a_term_is_current_from_its_first_day_to_its_last() {
        let days = ["2030-08-31", "2030-09-01", "2030-12-20", "2030-12-21"];
        assert_eq!(days.map(|today| on(today, current_term)), [None, Some(FALL), Some(FALL), None]);
    }

    #[test]
    fn of_two_running_terms_the_one_that_began_last_is_current() {
        assert_eq!(on("2030-10-31", current_term), Some(OCTOBER));
        assert_eq!(on("2030-11-01", current_term), Some(FALL));
    }

    #[test]
    fn between_terms_the_latest_is_the_one_that_ended_last() {
        assert_eq!(on("2030-12-25", latest_term), Some(FALL));
        assert_eq!(on("2030-01-31", latest_term), None);
    }

    #[test]
    fn a_running_term_is_not_the_next() {
        assert_eq!(on("2030-10-01", next_term), Some(WINTER));
    }

    #[test]
    fn students_enroll_in_the_current_term_or_else_the_next() {
        assert_eq!(on("2030-05-31", term_to_enroll_in), Some(SPRING));
        assert_eq!(on("2030-06-01", term_to_enroll_in), Some(FALL));
        assert_eq!(on("2031-04-01", term_to_enroll_in), None);
    }

    #[test]
    fn missing_grades_come_before_a_running_term_until_grading_closes() {
        assert_eq!(to_grade("2031-01-19", &[(FALL, 1), (WINTER, 0)]), Some(FALL));
        assert_eq!(to_grade("2031-01-19", &[(FALL, 2), (WINTER, 0)]), Some(WINTER));
        assert_eq!(to_grade("2031-01-20", &[(FALL, 1), (WINTER, 0)]), Some(WINTER));
    }

    #[test]
    fn otherwise_the_term_to_grade_is_the_one_whose_end_is_nearest() {
        assert_eq!(to_grade("2030-10-15", &[(OCTOBER, 0), (FALL, 0)]), Some(OCTOBER));
        assert_eq!(to_grade("2031-06-01", &[(FALL, 0), (SPRING, 0)]), Some(FALL));
    }

    #[test]
    fn a_term_that_has_not_begun_is_not_graded() {
        assert_eq!(to_grade("2030-08-31", &[(FALL, 0)]), None);
    }
}
