//! One student's wait: whether they may have it, and whether it can become an enrollment.

use super::{CourseTaken, Progress, Refused, Registrant, RegistrationSnapshot, Rule, Wait};
use crate::Id;

/// In one term. Every write that frees a seat reads the waits, so nobody may have them without end.
const MAX_WAITS: usize = 20;

impl RegistrationSnapshot {
    /// What stands against a wait that `student` does not have just now. The other rules are asked when
    /// a seat is free, since a hold may have been lifted by then.
    pub(super) fn refusals_of_wait(&self, student: &Registrant, wait: &Wait) -> Vec<Refused> {
        let Some((main, term_state)) = self.current(wait.section) else { return Vec::new() };
        let parts = wait.sections().filter_map(|section| self.offer(section));
        let mut all = Vec::from_iter(parts.filter_map(|part| part.cancellation()));
        all.extend(self.mismatches(&main.taken().moved_to(wait)));
        let credits = wait.credits.filter(|_| main.max_credits.is_some());
        all.extend(credits.and_then(|credits| main.outside_range(credits)));

        let others = student.waits.iter().filter_map(|other| self.offer(other.section));
        if wait.id.is_none() && others.filter(|other| other.term == main.term).count() >= MAX_WAITS
        {
            let term = &term_state.term.name;
            let why = format!("A student can wait for at most {MAX_WAITS} sections in {term}.");
            all.push(main.refused(Rule::Waitlist, why));
        }
        all
    }

    /// Gives a student what they wait for, or says what stands against that. One who has the course
    /// already is moved.
    pub fn promote(
        &mut self,
        student: &mut Registrant,
        wait: &Wait,
    ) -> Result<CourseTaken, Vec<Refused>> {
        let fresh = self.offer(wait.section).ok_or(Vec::new())?.taken();
        let moves = |old: &CourseTaken| {
            old.progress == Progress::Ungraded && self.replaces(old, wait) && !wait.is_met_by(old)
        };
        // One that is in the section already goes before one that has no section.
        let movable = student.taken.iter().enumerate().filter(|(_, old)| moves(old));
        let at = movable.max_by_key(|(_, old)| old.section).map(|(at, _)| at);
        let old = at.map(|at| self.leave(student, at));
        let new = old.as_ref().unwrap_or(&fresh).moved_to(wait);
        let against = self.refusals_of_change(student, old.as_ref(), &new);
        if against.is_empty() {
            self.enter(student, new.clone());
            return Ok(new);
        }
        old.into_iter().for_each(|old| self.enter(student, old));
        Err(against)
    }

    /// Gives a student two new courses at once, if that is what each lacks: they need each other.
    pub(super) fn promote_both(
        &mut self,
        student: &mut Registrant,
        waits: [&Wait; 2],
    ) -> Option<[CourseTaken; 2]> {
        let [one, other] = waits.map(|wait| Some(self.offer(wait.section)?.taken().moved_to(wait)));
        let both = [one?, other?];
        let passes = |new: &CourseTaken, beside: &CourseTaken| {
            let mut student = student.clone();
            student.taken.push(beside.clone());
            self.refusals(&student, new).is_empty()
        };
        if !passes(&both[0], &both[1]) || !passes(&both[1], &both[0]) {
            return None;
        }
        both.iter().for_each(|new| self.enter(student, new.clone()));
        Some(both)
    }

    /// Whether a student can have only one of the two. Each topic of a repeatable course is had apart.
    pub(super) fn replaces(&self, taken: &CourseTaken, wait: &Wait) -> bool {
        self.offer(wait.section).is_some_and(|main| {
            taken.is_of(main)
                && (!main.is_repeatable || taken.section.is_none_or(|own| own == wait.section))
        })
    }

    /// A wait for another lab is for the discussion that the student has, too.
    pub(super) fn with_parts_kept(&self, wait: Wait, taken: &CourseTaken) -> Wait {
        let component = |section: &Id| self.offer(*section).map(|part| part.component);
        let named = Vec::from_iter(wait.linked_sections.iter().map(component));
        let kept = taken.linked_sections.iter().filter(|part| !named.contains(&component(part)));
        let linked = wait.linked_sections.iter().chain(kept).copied().collect();
        Wait { credits: wait.credits, ..Wait::new(wait.section, linked) }
    }
}
