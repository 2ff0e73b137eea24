//! A registration: the adds, drops and waits that are made together, or not at all.

use serde::{Deserialize, Serialize};

use super::{Admission, CourseTaken, Progress, Refused, Registrant, RegistrationSnapshot, Rule};
use crate::{BatchId, Error, Id, Role, WriteKey};

/// The unit of work of the registration page.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Request {
    /// Kept until an answer arrives, so that a retry after a lost reply is recognised as one.
    pub key: WriteKey,
    /// No section stands here twice.
    pub wishes: Vec<(Id, RegistrationAction)>,
}

/// In the order in which they are tried, so that a drop makes room for an add.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum RegistrationAction {
    /// Also leaves a waitlist.
    Drop,
    Add,
    Wait,
}

/// Something to write.
#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// This enrollment.
    Drop(Id),
    /// One that has an id comes from another section of its course, and keeps all else that it holds.
    Enter(CourseTaken),
    Wait(Id),
    StopWaiting(Id),
}

/// What the rules make of a request.
#[derive(Clone, Debug, PartialEq)]
pub enum Decision {
    Granted(Vec<Step>),
    Refused(Vec<Refused>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Registered {
    /// There is no batch if all was as asked already.
    Done(Option<BatchId>),
    /// Nothing was written.
    Refused(Vec<Refused>),
    KeyReused,
}

impl Request {
    pub const MAX_WISHES: usize = 100;

    /// Refuses one that is too long, or that names a section twice.
    pub fn check(&self) -> Result<(), Error> {
        let sections = self.sections();
        if sections.len() > Self::MAX_WISHES {
            let most = Self::MAX_WISHES;
            return Err(Error::BadRequest(format!(
                "A registration names at most {most} sections."
            )));
        }
        match sections.iter().enumerate().find(|(at, section)| sections[..*at].contains(section)) {
            Some((_, section)) => {
                Err(Error::BadRequest(format!("Section {section} is named twice.")))
            }
            None => Ok(()),
        }
    }

    pub fn sections(&self) -> Vec<Id> {
        self.wishes.iter().map(|(section, _)| *section).collect()
    }

    pub fn wish(&self, section: Id) -> Option<RegistrationAction> {
        self.wishes.iter().find(|(own, _)| *own == section).map(|(_, wish)| *wish)
    }

    pub fn set(&mut self, section: Id, wish: Option<RegistrationAction>) {
        self.wishes.retain(|(own, _)| *own != section);
        self.wishes.extend(wish.map(|wish| (section, wish)));
    }
}

impl RegistrationSnapshot {
    /// Grants all of a request that someone in `role` makes for `student`, or none of it. The snapshot has
    /// every section of the request that exists.
    pub fn decide(
        mut self,
        mut student: Registrant,
        request: &Request,
        role: Role,
        admission: &Admission,
    ) -> Result<Decision, Error> {
        if let Some(unknown) = request.sections().into_iter().find(|id| self.offer(*id).is_none()) {
            let why = format!("There is no section {unknown}. It may have been deleted.");
            return Err(Error::BadRequest(why));
        }
        let (steps, mut refusals) = self.try_out(&mut student, request, !role.edits());
        admission.sift(&mut refusals);
        Ok(if refusals.is_empty() { Decision::Granted(steps) } else { Decision::Refused(refusals) })
    }

    /// Leaves the snapshot and `student` as they would be afterwards, whatever is refused. Only a student
    /// who asks in person is held to the term's window.
    pub fn try_out(
        &mut self,
        student: &mut Registrant,
        request: &Request,
        is_in_person: bool,
    ) -> (Vec<Step>, Vec<Refused>) {
        // An earlier term first, since it may meet a prerequisite of a later.
        let turn = |(at, (section, wish)): (usize, &(Id, RegistrationAction))| {
            Some((*wish, self.period(self.offer(*section)?.term)?.start, at))
        };
        let mut turns = Vec::from_iter(request.wishes.iter().enumerate().filter_map(turn));
        turns.sort_unstable();
        let (mut steps, mut refusals, mut dropped) =
            (Vec::new(), Vec::new(), Vec::<CourseTaken>::new());
        for (section, wish) in turns.into_iter().map(|(.., at)| request.wishes[at]) {
            let Some(listing) = self.offer(section).cloned() else { continue };
            let mut refuse = |rule, detail| refusals.push(Refused { section, rule, detail });
            if let Some(term_state) =
                self.period(listing.term).filter(|term_state| is_in_person && !term_state.is_open())
            {
                refuse(Rule::Closed, term_state.window_in(self.notation));
            }
            let held = student.taken.iter().position(|taken| taken.section == Some(section));
            let mut new = listing.taken();
            let left =
                dropped.iter().position(|old| (old.course, old.term) == (new.course, new.term));
            if let Some(old) = left.map(|at| &dropped[at]) {
                new = CourseTaken { section: new.section, ..old.clone() };
            }
            match (wish, held) {
                (RegistrationAction::Drop, Some(at))
                    if student.taken[at].progress != Progress::Ungraded =>
                {
                    refuse(
                        Rule::Graded,
                        format!("{} has a grade, and cannot be dropped here.", listing.number),
                    );
                }
                (RegistrationAction::Drop, _) => {
                    dropped.extend(held.map(|at| self.leave(student, at)));
                    steps.extend(student.place(section).map(|_| Step::StopWaiting(section)));
                    student.places.retain(|place| place.section != section);
                }
                (RegistrationAction::Wait, None)
                    if left.is_none() || !self.refusals(student, &new).is_empty() =>
                {
                    match self.promote(student, section) {
                        Ok(taken) => {
                            // It may move them on from a seat of this same request.
                            let is_left = |old: &CourseTaken| {
                                (old.course, old.term) == (new.course, new.term)
                            };
                            steps.retain(|step| !matches!(step, Step::Enter(old) if is_left(old)));
                            steps.push(Step::Enter(taken));
                        }
                        Err(_) if student.place(section).is_some() => {}
                        Err(_) => steps.push(Step::Wait(section)),
                    }
                }
                (RegistrationAction::Add | RegistrationAction::Wait, _) => {
                    let against = self.refusals(student, &new);
                    if against.iter().all(|refused| refused.rule != Rule::Duplicate) {
                        left.map(|at| dropped.remove(at));
                        self.enter(student, new.clone());
                        steps.push(Step::Enter(new));
                    }
                    refusals.extend(against);
                }
            }
        }
        let drops = dropped.into_iter().filter_map(|old| old.id).map(Step::Drop);
        (drops.chain(steps).collect(), refusals)
    }

    /// Gives a student who waits their seat, or says what stands against that. One who has the course
    /// already is moved.
    pub fn promote(
        &mut self,
        student: &mut Registrant,
        section: Id,
    ) -> Result<CourseTaken, Vec<Refused>> {
        let mut new = self.offer(section).ok_or(Vec::new())?.taken();
        let moves = |old: &CourseTaken| {
            (old.course, old.term, old.progress) == (new.course, new.term, Progress::Ungraded)
                && old.section != new.section
        };
        let old = student.taken.iter().position(moves).map(|at| self.leave(student, at));
        if let Some(old) = &old {
            new = CourseTaken { section: new.section, ..old.clone() };
        }
        let against = self.refusals(student, &new);
        if against.is_empty() {
            self.enter(student, new.clone());
            return Ok(new);
        }
        old.into_iter().for_each(|old| self.enter(student, old));
        Err(against)
    }
}

#[cfg(test)]
mod tests;
