//! A registration: the adds, drops, withdrawals and waits that are made together, or not at all.

use serde::{Deserialize, Serialize};

use super::{
    Admission, CourseTaken, Overridden, Refused, Registrant, RegistrationSnapshot, Wait,
    trial::Trial,
};
use crate::{BatchId, Credits, Error, Grade, Id, Role, WriteKey};

/// The unit of work of the registration page.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RegistrationRequest {
    /// Kept until an answer arrives, so that a retry after a lost reply is recognised as one.
    pub key: WriteKey,
    /// No section stands here twice. A lab or a discussion has a wish of its own.
    pub wishes: Vec<(Id, RegistrationAction)>,
    /// For sections that are wished for, or that the student is in or waits for already.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub credits: Vec<(Id, Credits)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum RegistrationAction {
    /// Also leaves a waitlist.
    Drop,
    Add,
    Wait,
    /// Keeps the enrollment, with a W.
    Withdraw,
}

/// Something to write.
#[derive(Clone, Debug, PartialEq)]
pub enum RegistrationStep {
    Drop(CourseTaken),
    /// This enrollment.
    Withdraw(Id),
    /// One that has an id is stored, and changes only its sections and its credits.
    Enter(CourseTaken),
    /// One that has an id is stored, and changes only its credits.
    Wait(Wait),
    /// This wait.
    StopWaiting(Id),
}

/// What the rules make of a request.
#[derive(Clone, Debug, PartialEq)]
pub enum Decision {
    /// With the rules that a reason or a permit has set aside.
    Granted(Vec<RegistrationStep>, Vec<Overridden>),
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

impl RegistrationRequest {
    pub const MAX_WISHES: usize = 100;

    pub fn new(key: WriteKey, wishes: Vec<(Id, RegistrationAction)>) -> Self {
        Self { key, wishes, credits: Vec::new() }
    }

    /// Refuses one that is too long, or that names a section twice.
    pub fn check(&self) -> Result<(), Error> {
        let most = Self::MAX_WISHES;
        let why =
            if self.wishes.len().max(self.credits.len()) > most || self.sections().len() > most {
                format!("A registration names at most {most} sections.")
            } else if let Some(section) = named_twice(&self.wishes).or(named_twice(&self.credits)) {
                format!("Section {section} is named twice.")
            } else {
                return Ok(());
            };
        Err(Error::BadRequest(why))
    }

    /// Those that it wishes for, and those that it only gives credits for.
    pub fn sections(&self) -> Vec<Id> {
        let credited = self.credits.iter().map(|(section, _)| *section);
        let wished = self.wishes.iter().map(|(section, _)| *section);
        wished.chain(credited.filter(|section| self.wish(*section).is_none())).collect()
    }

    pub fn wish(&self, section: Id) -> Option<RegistrationAction> {
        self.wishes.iter().find(|(own, _)| *own == section).map(|(_, wish)| *wish)
    }

    /// The section's credits are forgotten, unless it is to be added or waited for.
    pub fn set(&mut self, section: Id, wish: Option<RegistrationAction>) {
        self.wishes.retain(|(own, _)| *own != section);
        self.wishes.extend(wish.map(|wish| (section, wish)));
        if !matches!(wish, Some(RegistrationAction::Add | RegistrationAction::Wait)) {
            self.set_credits(section, None);
        }
    }

    pub fn credits_for(&self, section: Id) -> Option<Credits> {
        self.credits.iter().find(|(own, _)| *own == section).map(|(_, credits)| *credits)
    }

    pub fn set_credits(&mut self, section: Id, credits: Option<Credits>) {
        self.credits.retain(|(own, _)| *own != section);
        self.credits.extend(credits.map(|credits| (section, credits)));
    }
}

fn named_twice<T>(list: &[(Id, T)]) -> Option<Id> {
    let is_repeated = |(at, (section, _)): &(usize, &(Id, T))| {
        list[..*at].iter().any(|(earlier, _)| earlier == section)
    };
    list.iter().enumerate().find(is_repeated).map(|(_, (section, _))| *section)
}

impl RegistrationSnapshot {
    /// Grants all of a request that someone in `role` makes for `student`, or none of it. The snapshot has
    /// every section of the request that exists.
    pub fn decide(
        mut self,
        mut student: Registrant,
        request: &RegistrationRequest,
        role: Role,
        admission: &Admission,
    ) -> Result<Decision, Error> {
        if let Some(mistake) = self.mistake_in(request, &student) {
            return Err(Error::BadRequest(mistake));
        }
        let (steps, mut refusals) = self.try_out(&mut student, request, !role.edits());
        let mut overridden = admission.sift(&mut refusals);
        if !refusals.is_empty() {
            return Ok(Decision::Refused(refusals));
        }
        for step in &steps {
            if let RegistrationStep::Enter(taken) = step {
                overridden.extend(self.waived_by_permits(&student, taken));
            }
        }
        Ok(Decision::Granted(steps, overridden))
    }

    /// Leaves the snapshot and `student` as they would be afterwards, whatever is refused. Only a student
    /// who asks in person is held to the deadlines.
    pub fn try_out(
        &mut self,
        student: &mut Registrant,
        request: &RegistrationRequest,
        is_in_person: bool,
    ) -> (Vec<RegistrationStep>, Vec<Refused>) {
        Trial::run(self, student, request, is_in_person)
    }

    /// The sections whose queues go before a request: it asks for a free seat that somebody waits for.
    pub fn free_and_awaited(&self, request: &RegistrationRequest) -> Vec<Id> {
        use RegistrationAction::{Add, Wait};

        let wanted = request.wishes.iter().filter(|(_, wish)| matches!(wish, Add | Wait));
        let free = wanted.map(|(section, _)| *section).filter(|section| !self.is_full(*section));
        let is_awaited = |id: &Id| self.offer(*id).is_some_and(|listing| listing.seats.waiting > 0);
        free.flat_map(|section| self.sharing_seats_with(section)).filter(is_awaited).collect()
    }

    /// Why a request cannot be held to the rules at all.
    fn mistake_in(&self, request: &RegistrationRequest, student: &Registrant) -> Option<String> {
        use RegistrationAction::{Add, Wait, Withdraw};

        if let Some(unknown) = request.sections().into_iter().find(|id| self.offer(*id).is_none()) {
            return Some(format!("There is no section {unknown}. It may have been deleted."));
        }
        let takes_credits = |section| match request.wish(section) {
            Some(wish) => matches!(wish, Add | Wait),
            None => student.is_in(section) || student.wait_for(section).is_some(),
        };
        if let Some((section, _)) = request.credits.iter().find(|(id, _)| !takes_credits(*id)) {
            return Some(format!(
                "Credits are given for section {section}, which the student would neither be in nor wait for."
            ));
        }
        let withdraws = request.wishes.iter().any(|(_, wish)| *wish == Withdraw);
        (withdraws && self.scale.worth(Grade::WITHDRAWAL).is_none()).then(|| {
            "The grading scale has no W to withdraw with. An administrator can add it under Settings."
                .into()
        })
    }
}

#[cfg(test)]
mod tests;
