//! Whether the rules of registration bind a write, or the office overrides them.

use std::sync::Arc;

use registrar_domain::{Role, registration::Refused, text};

use super::Context;
use crate::{Fault, Result};

const MAX_REASON_CHARS: usize = 200;

#[derive(Clone, Default)]
pub enum Admission {
    #[default]
    Checked,
    /// For this reason, which the history keeps.
    Overridden(Arc<str>),
    /// The records were checked where they come from.
    Unchecked,
}

impl Context {
    /// A handle whose writes override the rules of registration, unless `reason` is blank.
    #[must_use]
    pub fn overriding(&self, reason: &str) -> Self {
        let reason = Some(text::clean(reason)).filter(|reason| !reason.is_empty());
        Self {
            admission: reason
                .map_or(Admission::Checked, |reason| Admission::Overridden(reason.into())),
            ..self.clone()
        }
    }

    pub(crate) fn check_override(&self) -> Result<()> {
        let Admission::Overridden(reason) = &self.admission else { return Ok(()) };
        self.actor.must(Role::edits)?;
        if reason.chars().count() > MAX_REASON_CHARS || reason.contains(char::is_control) {
            return Err(Fault::bad_request(format!(
                "A reason to override has at most {MAX_REASON_CHARS} printable characters."
            )));
        }
        Ok(())
    }
}

impl Admission {
    /// Takes out the refusals that do not stand.
    pub fn sift(&self, refusals: &mut Vec<Refused>) {
        refusals
            .retain(|refused| matches!(self, Self::Checked) || !refused.rule.can_be_overridden());
    }
}
