//! Cancelling a section: what is asked, what becomes of its students, and how it ends.

mod plan;

pub use plan::CancellationPlan;
use serde::{Deserialize, Serialize};

use super::{Refused, RegistrationSnapshot};
use crate::{
    BatchId, Id, Kind, Link, Name, WaitlistEntry, WriteKey, schedule::WaitlistMoves, text::listed,
};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cancellation {
    pub key: WriteKey,
    pub section: Id,
    /// Without one, the students are dropped.
    pub move_to: Option<Id>,
    /// The fingerprint of the preview that the user agreed to, if they were shown one.
    pub shown: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CancellationPreview {
    /// Like "CS 101 section A".
    pub section: String,
    pub move_to: Option<String>,
    /// The labs and discussions that go with no other section, and so are cancelled too.
    pub along: Vec<Link>,
    /// Those who are in it, the first to have enrolled first.
    pub students: Vec<Displaced>,
    /// Those who wait for it, in their turn.
    pub queue: Vec<Displaced>,
    pub waitlist_moves: WaitlistMoves,
    /// Changes whenever anything above does.
    pub fingerprint: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Displaced {
    pub student: Link,
    pub fate: Fate,
    /// The sections that they are in afterwards, or wait for.
    pub sections: Vec<Id>,
    /// The same in words, like "CS 101 section B with L1".
    pub place: String,
    /// Why they do not fit.
    pub refusals: Vec<Refused>,
    /// The other sections of the course that they no longer wait for, since they have a new one.
    pub ended_waits: Vec<Link>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Fate {
    /// To other sections, or for a student in the queue, to their waitlist.
    Moved,
    /// Dropped, and put at the head of the new section's waitlist.
    Waits,
    Dropped,
    /// An enrollment that has a grade stays as it is.
    Stays,
}

/// The students who were in a cancelled section, by what became of them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fates {
    pub moved: Vec<Id>,
    pub waiting: Vec<Id>,
    pub dropped: Vec<Id>,
    pub graded: Vec<Id>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cancelled {
    /// There is no batch if it was cancelled already.
    Done {
        batch: Option<BatchId>,
        fates: Fates,
        waitlist_moves: WaitlistMoves,
    },
    /// Nothing was written, because it would no longer do what was shown. This is what it would do now.
    Stale(CancellationPreview),
    /// Nothing was written, because the section to move to takes nobody.
    Refused(Vec<Refused>),
    KeyReused,
}

impl Cancellation {
    pub fn new(key: WriteKey, section: Id, move_to: Option<Id>) -> Self {
        Self { key, section, move_to, shown: None }
    }
}

impl CancellationPreview {
    /// Says of a moved student that the move has ended `wait`, unless it gave them what they waited for.
    pub fn note_ended(&mut self, snapshot: &RegistrationSnapshot, wait: &WaitlistEntry) {
        let is_theirs =
            |one: &&mut Displaced| (one.student.id, one.fate) == (wait.student, Fate::Moved);
        let Some(moved) = self.students.iter_mut().find(is_theirs) else { return };
        let mut wanted = [&wait.section].into_iter().chain(&wait.linked_sections);
        let lost =
            wanted.find(|id| !moved.sections.contains(id)).and_then(|id| snapshot.offer(*id));
        moved
            .ended_waits
            .extend(lost.map(|lost| Link { id: lost.id(), name: Name::plain(lost.name()) }));
    }

    pub fn fates(&self) -> Fates {
        let with = |fate| {
            let theirs = self.students.iter().filter(|one| one.fate == fate);
            theirs.map(|one| one.student.id).collect()
        };
        Fates {
            moved: with(Fate::Moved),
            waiting: with(Fate::Waits),
            dropped: with(Fate::Dropped),
            graded: with(Fate::Stays),
        }
    }
}

impl Fates {
    /// Like "12 students moved and 1 student dropped". `None` if there were no students.
    pub fn in_words(&self) -> Option<String> {
        let groups = [
            (&self.moved, "moved"),
            (&self.waiting, "put first on the waitlist"),
            (&self.dropped, "dropped"),
            (&self.graded, "left in it with a grade"),
        ];
        let present = groups.into_iter().filter(|(students, _)| !students.is_empty());
        let told = Vec::from_iter(present.map(|(students, fate)| {
            format!("{} {fate}", Kind::Students.counted(students.len() as u64))
        }));
        (!told.is_empty()).then(|| listed(&told))
    }
}
