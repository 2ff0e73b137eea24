//! Who may override the rules, which rules hold even so, and what the history says of it.

use std::sync::Arc;

use super::{CourseTaken, Refused, Registrant, RegistrationSnapshot, Rule};
use crate::{Error, Id, Result, Role, text};

/// The parameter that gives a reason to override the rules, and the key under which the history has it.
pub const OVERRIDE: &str = "override";

/// The key under which the history names the rules that were overridden.
pub const OVERRIDDEN: &str = "overridden";

/// The reason that the history gives where a permit set a rule aside.
const PERMIT: &str = "Permit";

const MAX_REASON_CHARS: usize = 200;

/// Whether a write is held to the rules.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Admission {
    #[default]
    Checked,
    /// For this reason, which the history keeps if a rule is broken.
    Overridden(Arc<str>),
    /// The records were checked where they come from.
    Unchecked,
}

/// A broken rule that an editor's reason or a permit has set aside.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overridden {
    pub section: Id,
    pub rule: Rule,
    pub reason: Arc<str>,
}

impl Admission {
    /// A blank reason overrides nothing.
    pub fn overriding(reason: &str) -> Self {
        match text::clean(reason) {
            reason if reason.is_empty() => Self::Checked,
            reason => Self::Overridden(reason.into()),
        }
    }

    pub fn may_override(role: Role) -> bool {
        role.edits()
    }

    pub fn check_reason(reason: &str) -> Result<()> {
        if reason.chars().count() > MAX_REASON_CHARS || reason.contains(char::is_control) {
            return Err(Error::BadRequest(format!(
                "A reason to override has at most {MAX_REASON_CHARS} printable characters."
            )));
        }
        Ok(())
    }

    /// Takes out the refusals that do not stand, and returns those that a reason overrode.
    pub fn sift(&self, refusals: &mut Vec<Refused>) -> Vec<Overridden> {
        let falls =
            |refused: &mut Refused| *self != Self::Checked && refused.rule.can_be_overridden();
        let overridden = |Refused { section, rule, .. }| match self {
            Self::Overridden(reason) => Some(Overridden { section, rule, reason: reason.clone() }),
            _ => None,
        };
        refusals.extract_if(.., falls).filter_map(overridden).collect()
    }
}

impl Overridden {
    /// What the history adds to the change of one record: the first reason, and each rule once.
    pub fn in_history(all: &[Self]) -> Option<[(&'static str, String); 2]> {
        let mut rules = Vec::new();
        for Self { rule, .. } in all {
            if !rules.contains(&rule.as_str()) {
                rules.push(rule.as_str());
            }
        }
        Some([(OVERRIDE, all.first()?.reason.to_string()), (OVERRIDDEN, rules.join(", "))])
    }
}

impl RegistrationSnapshot {
    /// The rules that would stand against an enrollment of `student`, but for their permits.
    pub(super) fn waived_by_permits(
        &self,
        student: &Registrant,
        taken: &CourseTaken,
    ) -> Vec<Overridden> {
        let mut all = Vec::new();
        for permit in taken.seats().filter_map(|section| student.permit(section)) {
            let section = permit.section;
            let Some((listing, _)) = self.current(section) else { continue };
            let is_overfull = self.seats_left(section).is_some_and(|left| left < 0);
            let needed_it = taken.section == Some(section)
                && self.lacking_given(student, section, false).is_some()
                && self.lacking(student, section).is_none();
            let waived = [
                (Rule::Consent, listing.needs_consent),
                (Rule::Prerequisite, needed_it),
                (Rule::Full, permit.over_capacity && is_overfull),
            ];
            for (rule, _) in waived.into_iter().filter(|(_, is_waived)| *is_waived) {
                all.push(Overridden { section, rule, reason: PERMIT.into() });
            }
        }
        all
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::rules;

    #[test]
    fn a_blank_reason_overrides_nothing() {
        assert_eq!(Admission::overriding(" \u{200b} "), Admission::Checked);
        assert_eq!(
            Admission::overriding(" Dean\nagrees "),
            Admission::Overridden("Dean agrees".into())
        );
    }

    #[test]
    fn a_reason_is_short_and_printable() {
        assert_eq!(Admission::check_reason(&"é".repeat(200)), Ok(()));
        for reason in [&"é".repeat(201), "a\0b"] {
            assert!(matches!(Admission::check_reason(reason), Err(Error::BadRequest(_))));
        }
    }

    #[test]
    fn students_instructors_and_viewers_cannot_override() {
        assert!(Admission::may_override(Role::Editor));
        assert!(
            ![Role::Student, Role::Instructor, Role::Viewer]
                .into_iter()
                .any(Admission::may_override)
        );
    }

    #[test]
    fn a_duplicate_and_a_graded_drop_are_refused_even_so() {
        let all = [Rule::Full, Rule::Duplicate, Rule::Hold, Rule::Closed, Rule::Graded];
        let standing = |admission: Admission| {
            let refused = |rule| Refused { section: Id(10), rule, detail: String::new() };
            let mut refusals = all.map(refused).to_vec();
            admission.sift(&mut refusals);
            rules(&refusals)
        };
        assert_eq!(standing(Admission::Checked), all);
        assert_eq!(standing(Admission::overriding("Dean")), [Rule::Duplicate, Rule::Graded]);
    }
}
