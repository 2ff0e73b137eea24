//! Who on a waitlist gets a free seat: the first to have come whom no rule refuses.

use super::{CourseTaken, Rule, Seating, Wait};
use crate::Id;

/// Most seats go to one of the first few in a queue, so no more are asked for at first.
const FIRST_FEW: usize = 8;

/// A student's wait, in the one queue that all sections share.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Queued {
    pub student: Id,
    pub wait: Wait,
    /// Whether they have the course already, and so may hold some of the seats that they wait for.
    pub has_course: bool,
}

/// One walk along the waitlists. It ends early once a student moves from one section to another, since
/// that frees a seat whose waitlist it does not have.
pub struct WaitlistRound {
    /// Earliest first.
    queue: Vec<Queued>,
    /// Whose turn it is.
    at: usize,
    /// Whether that student has been asked for.
    has_asked: bool,
    seated: Vec<(Id, CourseTaken)>,
    needs_another: bool,
}

impl Queued {
    pub fn new(student: Id, wait: Wait, has_course: bool) -> Self {
        Self { student, wait, has_course }
    }

    /// Whether it is worth asking the rules, which need the student's whole record.
    fn has_a_chance(&self, Seating { snapshot, .. }: &Seating) -> bool {
        self.wait.sections().all(|section| {
            self.has_course || !snapshot.is_full(section) && snapshot.is_serving_waitlist(section)
        })
    }
}

impl WaitlistRound {
    /// `queue` has the earliest first.
    pub fn new(queue: Vec<Queued>) -> Self {
        Self { queue, at: 0, has_asked: false, seated: Vec::new(), needs_another: false }
    }

    /// Gives out seats until it comes to a student whom `seating` lacks. It then returns the students
    /// to add before it is called again. `None` means that the round is over.
    pub fn serve(&mut self, seating: &mut Seating) -> Option<Vec<Id>> {
        while !self.needs_another {
            let turn = self.queue.get(self.at)?;
            let (student, has_a_chance) = (turn.student, turn.has_a_chance(seating));
            if has_a_chance && !self.has_asked && !seating.students.contains_key(&student) {
                self.has_asked = true;
                let next = self.queue[self.at..].iter().take(FIRST_FEW.max(self.at + 1));
                return Some(next.map(|queued| queued.student).collect());
            }
            self.has_asked = false;
            match has_a_chance.then(|| self.promote(seating)).flatten() {
                Some(enrollments) => self.seat(seating, student, enrollments),
                None => self.at += 1,
            }
        }
        None
    }

    /// Whether another round must follow, once this one's seats are written.
    pub fn needs_another(&self) -> bool {
        self.needs_another
    }

    /// Each student who got a seat, with their enrollment. One that has an id only changes its sections.
    pub fn into_seated(self) -> Vec<(Id, CourseTaken)> {
        self.seated
    }

    /// What the student whose turn it is gets, if anything.
    fn promote(
        &self,
        Seating { snapshot, students, .. }: &mut Seating,
    ) -> Option<Vec<CourseTaken>> {
        let Queued { student, wait, .. } = self.queue.get(self.at)?;
        let registrant = students.get_mut(student)?;
        let is_served = |wait: &Wait| {
            wait.sections().all(|one| registrant.is_in(one) || snapshot.is_serving_waitlist(one))
        };
        if !is_served(wait) {
            return None;
        }
        let passed = self.queue[..self.at].iter().filter(|other| other.student == *student);
        let passed = Vec::from_iter(passed.map(|other| &other.wait).filter(|one| is_served(one)));
        // A waitlist gives only free seats. With such a permit, a student registers themselves.
        registrant.permits.iter_mut().for_each(|permit| permit.over_capacity = false);
        match snapshot.promote(registrant, wait) {
            Ok(taken) => Some(vec![taken]),
            Err(against) if against.iter().all(|refused| refused.rule == Rule::Prerequisite) => {
                passed
                    .into_iter()
                    .find_map(|other| snapshot.promote_both(registrant, [other, wait]))
                    .map(Vec::from)
            }
            Err(_) => None,
        }
    }

    fn seat(&mut self, seating: &Seating, student: Id, enrollments: Vec<CourseTaken>) {
        // The new enrollment may be the prerequisite that they were passed over for.
        let first = self.queue.iter().position(|queued| queued.student == student);
        self.at = first.unwrap_or(self.at);
        for taken in enrollments {
            self.queue.retain(|queued| {
                queued.student != student || !seating.snapshot.replaces(&taken, &queued.wait)
            });
            self.needs_another |= taken.id.is_some();
            self.seated.push((student, taken));
        }
    }
}

#[cfg(test)]
mod tests;
