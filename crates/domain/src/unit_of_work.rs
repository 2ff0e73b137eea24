//! The unit of work that an edit component holds for its lifetime. It is plain data, with no
//! connection and no lock, so an open form outlives a restart of the server.

mod moves;

use serde::{Deserialize, Serialize};

use crate::{
    College, Commit, ConflictCheck, Deletion, Enrollment, Impact, Outcome, Reason, Reply, State,
    Tracked, Values, WriteKey,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UnitOfWork {
    pub rows: Vec<Tracked>,
    /// Kept until an answer arrives, so that a retry after a lost reply is recognised as one.
    pub key: WriteKey,
    /// For each edit of the commit in flight: its row, and that row's input when it left.
    #[serde(skip)]
    sent: Vec<(usize, Values)>,
}

impl UnitOfWork {
    pub fn new(key: WriteKey, rows: Vec<Tracked>) -> Self {
        Self { rows, key, sent: Vec::new() }
    }

    /// See [`Tracked::follow`].
    pub fn follow(&mut self, college: &'static College) {
        self.rows.iter_mut().for_each(|row| row.follow(college));
    }

    pub fn has_input(&self) -> bool {
        self.rows.iter().any(|row| row.has_input() && !self.is_dropped(row))
    }

    /// One of several rows that was found deleted no longer holds the others back.
    fn is_dropped(&self, row: &Tracked) -> bool {
        self.rows.len() > 1 && row.state() == State::Detached
    }

    /// The added and modified rows as one commit. `None` if any is invalid; its `problems` say how.
    pub fn commit(&mut self, judged: ConflictCheck) -> Option<Commit> {
        self.sent.clear();
        let mut edits = Vec::new();
        for index in 0..self.rows.len() {
            let dropped = self.is_dropped(&self.rows[index]);
            let row = &mut self.rows[index];
            if !dropped && (row.base.is_none() || row.has_input()) {
                edits.push(row.edit());
                self.sent.push((index, row.current.clone()));
            }
        }
        let edits = edits.into_iter().collect::<Option<_>>()?;
        Some(Commit { key: self.key.clone(), judged, edits })
    }

    /// Takes in the store's answer to the last [`Self::commit`]. No answer discards any input.
    pub fn settle(&mut self, reply: &Reply<Outcome>) {
        self.key = reply.next_key.clone();
        let sent = std::mem::take(&mut self.sent);
        match &reply.outcome {
            Outcome::Saved(saved) => {
                for ((index, input), saved) in sent.iter().zip(&saved.records) {
                    self.rows[*index].adopt(input, saved.record.clone());
                }
            }
            Outcome::Stopped(refusals) => {
                for refusal in refusals {
                    let Some((index, _)) = sent.get(refusal.edit) else { continue };
                    let row = &mut self.rows[*index];
                    match &refusal.reason {
                        Reason::Invalid(problems) | Reason::Duplicate(problems) => {
                            row.problems = problems.clone();
                        }
                        Reason::Stale(stored) => {
                            row.meet(stored);
                            // Two sound changes can break a rule together.
                            row.edit();
                        }
                        Reason::Refused(_) => {
                            row.problems.set(Enrollment::SECTION, refusal.reason.in_words())
                        }
                        Reason::Gone => row.ended = Some(State::Detached),
                    }
                }
            }
            Outcome::KeyReused => {}
        }
    }

    /// Marks every row as deleted, and asks for that on the terms that the user was shown.
    pub fn delete(&mut self, shown: &Impact, with_grades: bool) -> Option<Deletion> {
        self.rows.iter_mut().for_each(|row| row.ended = Some(State::Deleted));
        Some(Deletion {
            key: self.key.clone(),
            kind: self.rows.first()?.kind,
            records: self.rows.iter().filter_map(|row| row.base).collect(),
            shown: Some(shown.fingerprint.clone()),
            with_grades,
        })
    }
}
