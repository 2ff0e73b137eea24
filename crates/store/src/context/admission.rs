//! A context whose writes override the rules of registration.

use registrar_domain::registration::Admission;

use super::Context;
use crate::Result;

impl Context {
    /// A handle whose writes override the rules of registration, unless `reason` is blank.
    #[must_use]
    pub fn overriding(&self, reason: &str) -> Self {
        Self { admission: Admission::overriding(reason), ..self.clone() }
    }

    pub(crate) fn check_override(&self) -> Result<()> {
        let Admission::Overridden(reason) = &self.admission else { return Ok(()) };
        self.actor.must(Admission::may_override)?;
        Ok(Admission::check_reason(reason)?)
    }
}
