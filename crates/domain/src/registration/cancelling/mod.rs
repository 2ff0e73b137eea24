//! Cancelling a section: what is asked, what becomes of its students, and how it ends.

mod plan;

pub use plan::CancellationPlan;
use serde::{Deserialize, Serialize};

use super::{Refused, RegistrationSnapshot};
use crate::{
    BatchId, Id, Kind, Link, Name, Record, Version, WaitlistEntry, WriteKey,
    schedule::WaitlistMoves, text::listed,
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
    /// The section must have one of these.
    pub versions: Vec<Version>,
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
    /// Their other sections that need the course which they lose. They stay in those.
    pub unmet: Vec<Refused>,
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
    /// Those who only waited for it.
    pub queue: Vec<Id>,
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
    /// Nothing was written, because the section has another version. This is how it is now.
    Changed(Record),
    KeyReused,
}

impl Cancellation {
    pub fn new(key: WriteKey, section: Id, move_to: Option<Id>) -> Self {
        Self { key, section, move_to, shown: None, versions: vec![Version::ANY] }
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
            queue: self.queue.iter().map(|one| one.student.id).collect(),
        }
    }
}

impl Fates {
    /// Each group, with the words for what became of it. The queue comes last.
    pub fn groups(&self) -> [(&'static str, &[Id]); 5] {
        [
            ("moved", &self.moved),
            ("put first on the waitlist", &self.waiting),
            ("dropped", &self.dropped),
            ("left in it with a grade", &self.graded),
            ("on its waitlist", &self.queue),
        ]
    }

    /// Like "12 students moved and 1 student dropped". `None` if nobody was in it.
    pub fn in_words(&self) -> Option<String> {
        let [seated @ .., _] = self.groups();
        let present = seated.into_iter().filter(|(_, students)| !students.is_empty());
        let told = Vec::from_iter(present.map(|(fate, students)| {
            format!("{} {fate}", Kind::Students.counted(students.len() as u64))
        }));
        (!told.is_empty()).then(|| listed(&told))
    }
}
