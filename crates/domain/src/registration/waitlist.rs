//! Who on a waitlist gets a free seat: the first to have come whom no rule refuses.

use super::{CourseTaken, Seating, Window};
use crate::Id;

/// Most seats go to one of the first few in a queue, so no more are asked for at first.
const FIRST_FEW: usize = 8;

/// One walk along the waitlists. It ends early once a student moves from one section to another, since
/// that frees a seat whose waitlist it does not have.
pub struct WaitlistRound {
    /// Each student and the section that they wait for, earliest first.
    queue: Vec<(Id, Id)>,
    /// Whose turn it is.
    at: usize,
    /// Whether that student has been asked for.
    has_asked: bool,
    seated: Vec<(Id, CourseTaken)>,
    needs_another: bool,
}

impl WaitlistRound {
    /// `queue` has each student and the section that they wait for, earliest first.
    pub fn new(queue: Vec<(Id, Id)>) -> Self {
        Self { queue, at: 0, has_asked: false, seated: Vec::new(), needs_another: false }
    }

    /// Gives out seats until it comes to a student whom `seating` lacks. It then returns the students
    /// to add before it is called again. `None` means that the round is over.
    pub fn serve(&mut self, seating: &mut Seating) -> Option<Vec<Id>> {
        while !self.needs_another {
            let (student, section) = *self.queue.get(self.at)?;
            let is_free = has_seat_to_give(seating, section);
            if is_free && !self.has_asked && !seating.students.contains_key(&student) {
                self.has_asked = true;
                let next = self.queue[self.at..].iter().take(FIRST_FEW.max(self.at + 1));
                return Some(next.map(|(student, _)| *student).collect());
            }
            self.has_asked = false;
            match is_free.then(|| self.promote(seating, student, section)).flatten() {
                Some(taken) => {
                    self.seated.push((student, taken));
                    self.queue.remove(self.at);
                    // The new enrollment may be the prerequisite that they were passed over for.
                    let passed =
                        self.queue[..self.at].iter().position(|(other, _)| *other == student);
                    self.at = passed.unwrap_or(self.at);
                }
                None => self.at += 1,
            }
        }
        None
    }

    /// Whether another round must follow, once this one's seats are written.
    pub fn needs_another(&self) -> bool {
        self.needs_another
    }

    /// Each student who got a seat, with their enrollment. One that has an id only changes its section.
    pub fn into_seated(self) -> Vec<(Id, CourseTaken)> {
        self.seated
    }

    fn promote(&mut self, seating: &mut Seating, student: Id, section: Id) -> Option<CourseTaken> {
        let registrant = seating.students.get_mut(&student)?;
        let listing = seating.snapshot.offer(section)?;
        let wanted = (listing.course, Some(listing.term));
        let is_same_course = |taken: &CourseTaken| (taken.course, taken.term) == wanted;
        // A seat of this round must be written before its student can be moved on from it.
        if self.seated.iter().any(|(other, taken)| *other == student && is_same_course(taken)) {
            self.needs_another = true;
            return None;
        }
        let is_move = registrant.taken.iter().any(is_same_course);
        let taken = seating.snapshot.promote(registrant, section).ok()?;
        self.needs_another = is_move;
        Some(taken)
    }
}

/// Seats are given out before a term's registration opens too, but not after it has closed.
fn has_seat_to_give(Seating { snapshot, .. }: &Seating, section: Id) -> bool {
    let listing = snapshot.offer(section).filter(|listing| !listing.seats.is_full());
    let term_state = listing.and_then(|listing| snapshot.period(listing.term));
    term_state.is_some_and(|term_state| term_state.window != Window::Closed)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    fn round(queue: &[(i64, i64)]) -> WaitlistRound {
        WaitlistRound::new(queue.iter().map(|(one, section)| (Id(*one), Id(*section))).collect())
    }

    /// Who got which section, and whether another round must follow.
    fn served(seating: &mut Seating, queue: &[(i64, i64)]) -> (Vec<(i64, i64)>, bool) {
        let mut round = round(queue);
        assert_eq!(round.serve(seating), None);
        let seats = round.seated.iter().map(|(one, taken)| (one.0, taken.section.unwrap().0));
        (seats.collect(), round.needs_another())
    }

    #[test]
    fn the_earliest_get_the_free_seats() {
        let served = served(&mut seating([with_seats(10, 2)]), &[(3, 10), (1, 10), (2, 10)]);
        assert_eq!(served, (vec![(3, 10), (1, 10)], false));
    }

    #[test]
    fn a_student_whom_a_rule_refuses_is_passed_over() {
        let mut seating = seating([with_seats(10, 1)]);
        seating.students.get_mut(&Id(1)).unwrap().hold = "Fees".into();
        assert_eq!(served(&mut seating, &[(1, 10), (2, 10)]).0, [(2, 10)]);
    }

    #[test]
    fn seats_are_given_before_registration_opens_but_not_after_it_has_closed() {
        for (window, seats) in [(Window::Opens(now()), 1), (Window::Closed, 0)] {
            let mut seating = seating([with_seats(10, 1)]);
            term_state(&mut seating.snapshot, FALL).window = window;
            assert_eq!(served(&mut seating, &[(1, 10)]).0.len(), seats);
        }
    }

    #[test]
    fn a_new_seat_is_the_prerequisite_for_an_earlier_wait() {
        let mut seating = seating([with_seats(10, 1), needing(20, 1)]);
        assert_eq!(served(&mut seating, &[(1, 20), (1, 10)]).0, [(1, 10), (1, 20)]);
    }

    #[test]
    fn a_move_keeps_its_enrollment_and_ends_the_round() {
        let mut seating = seating([with_seats(10, 1), with_seats(11, 2)]);
        let enrollment = seat(&mut seating, 1, 10);
        assert_eq!(served(&mut seating, &[(1, 11), (2, 11)]), (vec![(1, 11)], true));
        assert_eq!(seating.students[&Id(1)].taken[0].id, Some(enrollment));
    }

    #[test]
    fn a_second_section_of_one_course_waits_for_the_next_round() {
        let mut seating = seating([with_seats(10, 1), with_seats(11, 1)]);
        assert_eq!(served(&mut seating, &[(1, 10), (1, 11), (2, 11)]), (vec![(1, 10)], true));
    }

    #[test]
    fn students_are_asked_for_a_few_at_a_time_and_only_while_a_seat_is_free() {
        let mut seating = seating([with_seats(10, 1)]);
        let mut round = round(&Vec::from_iter((11..40).map(|student| (student, 10))));
        assert_eq!(round.serve(&mut seating), Some((11..19).map(Id).collect()));
        // Student 11 was not found.
        seating.students.insert(Id(12), registrant(12));
        assert_eq!(round.serve(&mut seating), None);
        assert_eq!(round.into_seated(), [(Id(12), taken(&seating.snapshot, 10))]);
    }
}
