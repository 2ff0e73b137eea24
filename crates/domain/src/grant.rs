//! What a role may see and change. Outside the office, that is only what a kind's declaration grants.

use crate::{Error, Kind, Role};

/// What one role may do with one kind. A field that is not listed is hidden.
#[non_exhaustive]
pub struct Grant {
    pub role: Role,
    pub records: GrantScope,
    pub sees: &'static [&'static str],
    pub changes: &'static [&'static str],
    /// Whether it may add and delete such records.
    pub adds: bool,
    pub sees_history: bool,
}

/// Which of a kind's records a grant is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GrantScope {
    All,
    /// Those in which this field names a course that the account's instructor teaches, and those
    /// in a section of theirs. Those in a lab of theirs, or in a section that is cross-listed with
    /// theirs, are seen but not changed.
    Taught(&'static str),
    /// Those in which this field names a section that the account's instructor teaches.
    OwnSection(&'static str),
    /// Those that this field links to, in the records of that kind which are within reach.
    LinkedFrom(Kind, &'static str),
    /// Those in which this field, or `id`, names the account's student.
    Own(&'static str),
}

impl Grant {
    pub(crate) const fn to_see(
        role: Role,
        records: GrantScope,
        sees: &'static [&'static str],
    ) -> Self {
        Self { role, records, sees, changes: &[], adds: false, sees_history: false }
    }
}

impl Role {
    /// Whether it is one of the office's, which need no grant.
    pub fn sees_everything(self) -> bool {
        matches!(self, Self::Viewer | Self::Editor | Self::Admin)
    }

    /// Whether it may add and delete records, and change any field.
    pub fn edits(self) -> bool {
        matches!(self, Self::Editor | Self::Admin)
    }

    /// Whether it may manage accounts, erase people and look after the database.
    pub fn administers(self) -> bool {
        self == Self::Admin
    }

    fn grant(self, kind: Kind) -> Option<&'static Grant> {
        kind.declared().grants.iter().find(|grant| grant.role == self)
    }

    /// The records of `kind` that it sees, if any.
    pub fn reach(self, kind: Kind) -> Option<GrantScope> {
        if self.sees_everything() { Some(GrantScope::All) } else { Some(self.grant(kind)?.records) }
    }

    pub fn sees(self, kind: Kind) -> bool {
        self.reach(kind).is_some()
    }

    /// Whether it sees records of `kind` that are not about its own student.
    pub fn sees_others(self, kind: Kind) -> bool {
        self.reach(kind).is_some_and(|reach| !matches!(reach, GrantScope::Own(_)))
    }

    /// Whether it sees one field of the records that it sees.
    pub fn reads(self, kind: Kind, key: &str) -> bool {
        self.sees_everything() || self.grant(kind).is_some_and(|grant| grant.sees.contains(&key))
    }

    pub fn sees_history(self, kind: Kind) -> bool {
        self.sees_everything() || self.grant(kind).is_some_and(|grant| grant.sees_history)
    }

    pub fn sees_some_history(self) -> bool {
        Kind::ALL.into_iter().any(|kind| self.sees_history(kind))
    }

    pub fn changes(self, kind: Kind, key: &str) -> bool {
        self.edits() || self.grant(kind).is_some_and(|grant| grant.changes.contains(&key))
    }

    /// Whether it may add and delete records of `kind`, within its reach.
    pub fn adds(self, kind: Kind) -> bool {
        self.edits() || self.grant(kind).is_some_and(|grant| grant.adds)
    }

    pub fn adds_something(self) -> bool {
        Kind::ALL.into_iter().any(|kind| self.adds(kind))
    }

    pub fn gives_permits(self) -> bool {
        self.adds(Kind::Permits)
    }

    pub fn changes_some_of(self, kind: Kind) -> bool {
        self.edits() || self.grant(kind).is_some_and(|grant| !grant.changes.is_empty())
    }

    pub fn changes_something(self) -> bool {
        Kind::ALL.into_iter().any(|kind| self.changes_some_of(kind))
    }

    pub fn grades(self) -> bool {
        self.changes(Kind::Enrollments, "grade")
    }

    /// Whether it may add, drop and wait for sections: a student for themselves, an editor for anyone.
    pub fn registers(self) -> bool {
        self.edits() || self == Self::Student
    }

    /// Whether it may read the transcripts and timetables of the students that it sees.
    pub fn sees_whole_students(self) -> bool {
        self.sees_everything() || self == Self::Student
    }

    /// What it is told when it tries something else.
    pub fn refusal(self) -> Error {
        Error::Forbidden(format!("The {self} role does not allow that."))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_instructor_is_kept_from_standings_budgets_and_contacts_and_changes_only_grades_and_permits()
     {
        let fields = || {
            let of = |kind: Kind| kind.fields().iter().map(move |field| (kind, field.key));
            Kind::ALL.into_iter().flat_map(of)
        };
        let role = Role::Instructor;
        let hidden = fields().filter(|(kind, key)| role.sees(*kind) && !role.reads(*kind, key));
        let of_students = [
            "status",
            "hold",
            "gpa",
            "credits_earned",
            "class_level",
            "term",
            "term_gpa",
            "term_credits",
        ];
        let expected = of_students
            .map(|key| (Kind::Students, key))
            .into_iter()
            .chain([(Kind::Departments, "budget")]);
        assert_eq!(Vec::from_iter(hidden), Vec::from_iter(expected));
        assert!(!role.sees(Kind::Contacts) && !role.reads(Kind::Contacts, "email"));
        let changed = fields().filter(|(kind, key)| role.changes(*kind, key));
        let ticks = ["without_prerequisites", "over_capacity"].map(|key| (Kind::Permits, key));
        assert_eq!(Vec::from_iter(changed), [(Kind::Enrollments, "grade"), ticks[0], ticks[1]]);
        let added = Kind::ALL.into_iter().filter(|kind| role.adds(*kind));
        assert_eq!(Vec::from_iter(added), [Kind::Permits]);
    }

    #[test]
    fn a_field_that_no_grant_names_is_for_the_office_alone() {
        for (kind, role) in
            Kind::ALL.into_iter().flat_map(|kind| Role::ALL.map(|role| (kind, role)))
        {
            assert_eq!(
                role.reads(kind, "new_field"),
                ![Role::Instructor, Role::Student].contains(&role)
            );
            assert_eq!(
                role.changes(kind, "new_field"),
                [Role::Editor, Role::Admin].contains(&role)
            );
        }
    }

    /// Neither a search nor the history leaves fields out by role.
    #[test]
    fn no_grant_hides_a_field_that_a_search_or_the_history_would_give_away() {
        for kind in Kind::ALL {
            for grant in kind.declared().grants {
                for key in grant.sees {
                    assert!(kind.field(key).is_some(), "{kind} have no field {key}");
                }
                assert!(grant.changes.iter().all(|key| grant.sees.contains(key)), "{kind}");
                for field in kind.fields().iter().filter(|field| !grant.sees.contains(&field.key)) {
                    assert!(!field.searchable && !grant.sees_history, "{kind}: {}", field.key);
                }
            }
        }
    }
}
