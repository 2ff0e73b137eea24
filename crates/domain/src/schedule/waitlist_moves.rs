//! The seats that the waitlists give out because of a write, as its preview and its notice tell them.

use serde::{Deserialize, Serialize};

use crate::{Kind, Link, NameOrder, text::listed};

/// More would not be read in a notice.
const MOST_NAMED: usize = 15;

/// In the order in which the seats were given.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct WaitlistMoves {
    pub moves: Vec<WaitlistMove>,
    /// A preview could not find out, because the database was busy.
    pub are_unknown: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct WaitlistMove {
    pub student: Link,
    /// Like "CS 101 section A with L1".
    pub place: String,
    /// The student had the course already, and leaves another section of it.
    pub is_switch: bool,
}

impl WaitlistMove {
    pub fn new(student: Link, place: String, is_switch: bool) -> Self {
        Self { student, place, is_switch }
    }
}

impl WaitlistMoves {
    pub fn new(moves: Vec<WaitlistMove>) -> Self {
        Self { moves, are_unknown: false }
    }

    pub fn unknown() -> Self {
        Self { moves: Vec::new(), are_unknown: true }
    }

    /// One sentence, in a tense that fits both before the write and after it.
    pub fn in_words(&self) -> Option<String> {
        if self.are_unknown {
            return Some("The waitlists could not be checked just now. They may move.".into());
        }
        let (named, others) = self.moves.split_at(self.moves.len().min(MOST_NAMED));
        let alike = named.chunk_by(|a, b| (&a.place, a.is_switch) == (&b.place, b.is_switch));
        let mut clauses = Vec::from_iter(alike.filter_map(clause));
        if !others.is_empty() {
            clauses.push(format!("and {} besides", Kind::Students.counted(others.len() as u64)));
        }
        (!clauses.is_empty()).then(|| format!("From the waitlist, {}.", clauses.join("; ")))
    }
}

fn clause(alike: &[WaitlistMove]) -> Option<String> {
    let WaitlistMove { place, is_switch, .. } = alike.first()?;
    let names = alike.iter().map(|one| one.student.name.written(NameOrder::FirstLast));
    let verb = match (is_switch, alike.len()) {
        (true, 1) => "switches to",
        (true, _) => "switch to",
        (false, 1) => "gets a seat in",
        (false, _) => "get seats in",
    };
    Some(format!("{} {verb} {place}", listed(&Vec::from_iter(names))))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Id, Name};

    fn said(moves: &[(&str, &str, bool)]) -> Option<String> {
        let one = |&(name, place, is_switch): &(&str, &str, bool)| {
            WaitlistMove::new(Link { id: Id(1), name: Name::plain(name) }, place.into(), is_switch)
        };
        WaitlistMoves::new(moves.iter().map(one).collect()).in_words()
    }

    #[test]
    fn those_who_get_the_same_section_share_a_clause() {
        assert_eq!(said(&[]), None);
        assert_eq!(
            said(&[("Al", "CS 1", false), ("Bo", "CS 1", false), ("Cy", "CS 2", true)]).unwrap(),
            "From the waitlist, Al and Bo get seats in CS 1; Cy switches to CS 2."
        );
    }

    #[test]
    fn a_crowd_is_counted_rather_than_named() {
        let said = said(&[("Al", "CS 1", false); MOST_NAMED + 2]).unwrap();
        assert!(said.ends_with("get seats in CS 1; and 2 students besides."), "{said}");
    }
}
