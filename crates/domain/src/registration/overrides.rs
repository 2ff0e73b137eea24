//! Who may override the rules, and which rules hold even so.

use std::sync::Arc;

use super::Refused;
use crate::{Error, Result, Role, text};

/// The parameter that gives a reason to override the rules, and the key under which the history has it.
pub const OVERRIDE: &str = "override";

const MAX_REASON_CHARS: usize = 200;

/// Whether a write is held to the rules.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Admission {
    #[default]
    Checked,
    /// For this reason, which the history keeps.
    Overridden(Arc<str>),
    /// The records were checked where they come from.
    Unchecked,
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

    /// Takes out the refusals that do not stand.
    pub(super) fn sift(&self, refusals: &mut Vec<Refused>) {
        refusals.retain(|refused| *self == Self::Checked || !refused.rule.can_be_overridden());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Id, registration::Rule, testing::rules};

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
