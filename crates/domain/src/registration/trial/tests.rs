//! Labs, cross-listing, topics, credits, permits and withdrawals, as a request meets them.

use super::*;
use crate::{
    Component, Credits, Permit, Section, WriteKey,
    registration::RegistrationAction::{Add, Drop, Withdraw},
    testing::*,
};

const WAIT: RegistrationAction = RegistrationAction::Wait;

/// One student, who keeps what is granted to them.
struct Visit {
    snapshot: RegistrationSnapshot,
    student: Registrant,
    credits: Vec<(Id, Credits)>,
}

impl Visit {
    fn new(listings: impl IntoIterator<Item = SectionListing>) -> Self {
        Self { snapshot: snapshot(listings), student: registrant(1), credits: Vec::new() }
    }

    /// Lectures 10 and 11, lab 12 for either, lab 13 for lecture 10, and discussion 14 for lecture 11.
    fn with_parts() -> Self {
        let discussion = Section { component: Component::Discussion, ..lab(14, &[11]) };
        Self::new([section(10), section(11), lab(12, &[]), lab(13, &[10]), discussion].map(listing))
    }

    fn ask(&mut self, wishes: &[(i64, RegistrationAction)]) -> Vec<Rule> {
        let wishes = wishes.iter().map(|(section, wish)| (Id(*section), *wish)).collect();
        let mut request = RegistrationRequest::new(WriteKey::default(), wishes);
        request.credits = std::mem::take(&mut self.credits);
        let (mut snapshot, mut student) = (self.snapshot.clone(), self.student.clone());
        let (_, refusals) = snapshot.try_out(&mut student, &request, false);
        if refusals.is_empty() {
            student.taken.iter_mut().for_each(|taken| taken.id = taken.id.or(taken.section));
            student.waits.iter_mut().for_each(|wait| wait.id = wait.id.or(Some(wait.section)));
            (self.snapshot, self.student) = (snapshot, student);
        }
        rules(&refusals)
    }

    fn add(&mut self, sections: &[i64]) -> Vec<Rule> {
        self.ask(&Vec::from_iter(sections.iter().map(|section| (*section, Add))))
    }

    fn seats(&self) -> Vec<i64> {
        self.student.taken.iter().flat_map(CourseTaken::seats).map(|section| section.0).collect()
    }

    fn waits(&self) -> Vec<i64> {
        self.student.waits.iter().flat_map(Wait::sections).map(|section| section.0).collect()
    }

    fn listing(&mut self, section: i64) -> &mut SectionListing {
        self.snapshot.offer_mut(Id(section)).unwrap()
    }
}

#[test]
fn a_main_section_is_taken_with_one_of_each_component_that_goes_with_it() {
    for wrong in [&[10][..], &[12], &[10, 12, 13], &[11, 12], &[11, 13, 14], &[10, 12, 14]] {
        assert_eq!(Visit::with_parts().add(wrong), [Rule::Component], "{wrong:?}");
    }
    for whole in [&[13, 10][..], &[11, 12, 14]] {
        let mut visit = Visit::with_parts();
        assert_eq!(visit.add(whole), []);
        assert_eq!((visit.student.taken.len(), visit.student.credits_in(FALL)), (1, Credits(300)));
    }
}

#[test]
fn a_lecture_that_no_lab_goes_with_and_a_lab_without_a_lecture_stand_alone() {
    let mut visit =
        Visit::new([section(10), section(11), lab(12, &[10]), lab(20, &[])].map(listing));
    assert_eq!(visit.add(&[11, 20]), []);
}

#[test]
fn a_new_lab_keeps_the_seat_in_a_full_lecture_and_the_lecture_takes_its_lab_along() {
    let mut visit = Visit::with_parts();
    visit.add(&[10, 12]);
    visit.listing(10).seats.capacity = Some(0);
    assert_eq!(visit.ask(&[(12, Drop)]), [Rule::Component]);
    assert_eq!(visit.add(&[13]), [Rule::Component]);
    assert_eq!(visit.ask(&[(12, Drop), (13, Add)]), []);
    assert_eq!(visit.seats(), [10, 13]);
    assert_eq!(visit.ask(&[(10, Drop)]), []);
    assert_eq!((visit.seats(), visit.listing(13).seats.enrolled), (vec![], 0));
}

#[test]
fn a_lab_clashes_like_any_section_and_so_does_one_that_is_kept() {
    let mut visit = Visit::with_parts();
    visit.snapshot.put(meeting(20, "M 09:00-10:00"));
    visit.listing(12).meetings = "M 09:30-11:00".parse().unwrap();
    assert_eq!(visit.add(&[20, 10, 12]), [Rule::Clash]);
    visit.add(&[10, 12]);
    assert_eq!(visit.ask(&[(10, Drop), (20, Add), (11, Add), (12, Add), (14, Add)]), [Rule::Clash]);
}

#[test]
fn a_wait_is_for_a_whole_combination_and_may_be_for_another_lab() {
    let mut visit = Visit::with_parts();
    visit.listing(13).seats.capacity = Some(0);
    assert_eq!(visit.ask(&[(10, WAIT)]), [Rule::Component]);
    visit.add(&[10, 12]);
    assert_eq!(visit.ask(&[(13, WAIT)]), []);
    assert_eq!((visit.seats(), visit.waits()), (vec![10, 12], vec![10, 13]));
    assert_eq!(visit.ask(&[(13, Drop)]), []);
    assert_eq!((visit.seats(), visit.waits()), (vec![10, 12], vec![]));
}

#[test]
fn two_halves_of_a_term_do_not_clash() {
    let mut visit = Visit::new([10, 20, 30].map(|id| meeting(id, "M 09:00-10:00")));
    visit.listing(10).end_date = "2030-10-20".parse().ok();
    visit.listing(20).start_date = "2030-10-21".parse().ok();
    assert_eq!(visit.add(&[10, 20]), []);
    assert_eq!(visit.add(&[30]), [Rule::Clash]);
}

#[test]
fn cross_listed_sections_share_their_lowest_capacity_and_only_one_is_taken() {
    let listed = |id, label: &str, most| {
        listing(Section { cross_list: label.into(), cross_list_capacity: most, ..section(id) })
    };
    let mut visit =
        Visit::new([listed(10, "X", Some(5)), listed(20, "x", Some(2)), listed(30, "X", None)]);
    assert_eq!(visit.add(&[10]), []);
    assert_eq!(visit.add(&[20]), [Rule::Duplicate]);
    visit.listing(30).seats.enrolled = 1;
    assert_eq!(visit.ask(&[(10, Drop), (20, Add)]), [], "their own seat is free for them");
    visit.student = registrant(2);
    assert_eq!(visit.add(&[10]), [Rule::Full]);
    assert_eq!(visit.snapshot.seats_in_words(Id(10)), "Full");
}

#[test]
fn a_repeatable_course_is_taken_in_several_sections_but_in_each_once() {
    let topic = |id| SectionListing { is_repeatable: true, ..listing(section(id)) };
    let mut visit = Visit::new([10, 11, 12].map(topic));
    assert_eq!(visit.add(&[10, 11]), []);
    assert_eq!(visit.add(&[10]), [Rule::Duplicate]);
    assert_eq!(visit.ask(&[(12, WAIT)]), []);
    assert_eq!(visit.seats(), [10, 11, 12]);
}

#[test]
fn credits_are_within_the_range_and_count_toward_the_limit() {
    let mut visit = Visit::new([10, 20].map(section).map(listing));
    visit.listing(10).max_credits = Some(Credits(900));
    term_state(&mut visit.snapshot, FALL).max_credits = Some(Credits(800));
    for (section, credits) in [(10, 299), (10, 801), (20, 400)] {
        visit.credits = vec![(Id(section), Credits(credits))];
        assert_eq!(visit.add(&[section]), [Rule::Credits], "{credits}");
    }
    assert_eq!(visit.add(&[10, 20]), []);
    for (credits, refused) in [(600, vec![Rule::Credits]), (500, vec![])] {
        visit.credits = vec![(Id(10), Credits(credits))];
        assert_eq!(visit.ask(&[]), refused);
    }
    assert_eq!(visit.student.credits_in(FALL), Credits(800));
}

#[test]
fn a_permit_waives_consent_and_only_what_else_it_says() {
    let asked = |ticks: Option<(bool, bool)>| {
        let mut visit = Visit::new([SectionListing { needs_consent: true, ..needing(20, 1) }]);
        visit.listing(20).seats.capacity = Some(0);
        visit.student.permits.extend(ticks.map(|(without_prerequisites, over_capacity)| {
            let (id, student, section) = (Id(1), Id(1), Id(20));
            Permit { id, student, section, without_prerequisites, over_capacity }
        }));
        visit.add(&[20])
    };
    assert_eq!(asked(None), [Rule::Full, Rule::Consent, Rule::Prerequisite]);
    assert_eq!(asked(Some((false, false))), [Rule::Full, Rule::Prerequisite]);
    assert_eq!(asked(Some((true, false))), [Rule::Full]);
    assert_eq!(asked(Some((true, true))), []);
}

#[test]
fn courses_that_need_each_other_are_added_and_dropped_together() {
    let mut visit = Visit::new([alongside(10, 2), alongside(20, 1)]);
    assert_eq!(visit.add(&[10]), [Rule::Prerequisite]);
    assert_eq!(visit.add(&[10, 20]), []);
    assert_eq!(visit.ask(&[(10, Drop)]), [Rule::Prerequisite]);
    assert_eq!(visit.ask(&[(10, Drop), (20, Drop)]), []);
}

#[test]
fn a_prerequisite_is_not_dropped_but_may_be_switched_or_withdrawn_from() {
    let mut visit = Visit::new([listing(section(10)), listing(section(11)), needing(20, 1)]);
    visit.add(&[10, 20]);
    assert_eq!(visit.ask(&[(10, Drop)]), [Rule::Prerequisite]);
    assert_eq!(visit.ask(&[(10, Drop), (11, Add)]), []);
    assert_eq!(visit.ask(&[(11, Withdraw)]), []);
    assert!(visit.snapshot.unmet_of(&visit.student, Id(20)).is_some());
}

#[test]
fn a_w_frees_its_seats_its_hour_and_its_credits() {
    let mut visit = Visit::with_parts();
    visit.listing(10).meetings = "M 09:00-10:00".parse().unwrap();
    visit.snapshot.put(meeting(20, "M 09:00-10:00"));
    term_state(&mut visit.snapshot, FALL).max_credits = Some(Credits(600));
    visit.add(&[10, 12]);
    assert_eq!(visit.ask(&[(12, Withdraw)]), [Rule::Component]);
    assert_eq!(visit.ask(&[(10, Withdraw)]), []);
    assert_eq!([10, 12].map(|id| visit.listing(id).seats.enrolled), [0, 0]);
    assert_eq!(visit.ask(&[(10, Drop)]), [Rule::Graded]);
    assert_eq!(visit.add(&[10, 12]), [Rule::Duplicate]);
    assert_eq!(visit.add(&[20, 11, 12, 14]), []);
}

#[test]
fn a_cancelled_section_takes_nobody_and_a_cancelled_lab_is_not_asked_for() {
    let cancelled = |section| listing(Section { is_cancelled: true, ..section });
    let mut visit =
        Visit::new([listing(section(10)), cancelled(lab(11, &[])), cancelled(section(20))]);
    assert_eq!([Add, WAIT].map(|wish| visit.ask(&[(20, wish)])), [[Rule::Cancelled]; 2]);
    assert_eq!(visit.add(&[10]), []);
}

#[test]
fn a_student_waits_for_at_most_twenty_sections_in_a_term() {
    let mut visit = Visit::new((1..=21).map(|course| with_seats(course * 10, 0)));
    assert_eq!(visit.ask(&Vec::from_iter((1..=20).map(|course| (course * 10, WAIT)))), []);
    assert_eq!(visit.ask(&[(210, WAIT)]), [Rule::Waitlist]);
    assert_eq!(visit.ask(&[(10, WAIT)]), []);
    assert_eq!(visit.ask(&[(210, WAIT), (10, Drop)]), []);
}

#[test]
fn a_seat_ends_the_earlier_waits_for_its_course_but_not_one_that_comes_with_it() {
    let mut visit = Visit::new([listing(section(10)), with_seats(11, 0), with_seats(12, 0)]);
    visit.ask(&[(11, WAIT)]);
    assert_eq!(visit.ask(&[(10, Add), (12, WAIT)]), []);
    assert_eq!(visit.waits(), [12]);
}

#[test]
fn a_seat_ends_an_earlier_wait_that_shares_its_lab() {
    let mut visit = Visit::with_parts();
    visit.listing(11).seats.capacity = Some(0);
    visit.ask(&[(11, WAIT), (12, WAIT), (14, WAIT)]);
    assert_eq!(visit.ask(&[(10, WAIT), (12, WAIT)]), []);
    assert_eq!((visit.seats(), visit.waits()), (vec![10, 12], vec![]));
}
