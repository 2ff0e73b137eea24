//! Permits, and prerequisites that have lapsed.

use registrar_domain::{Id, Outcome, Values, WriteKey, registration::LapsedPrerequisite};

use super::Store;
use crate::{Result, operations::permits, queries::prerequisites::lapses};

impl Store {
    /// Whether the actor may give and take back this section's permits.
    pub async fn may_give_permits(&self, section: Id) -> Result<bool> {
        permits::may_give(&self.0, section).await
    }

    /// `student` is an ID or an email address, and `ticks` are the permit's two.
    pub async fn give_permit(
        &self,
        section: Id,
        student: &str,
        ticks: Values,
        key: WriteKey,
    ) -> Result<Outcome> {
        permits::give(&self.0, section, student, ticks, key).await
    }

    /// The prerequisites that were failed or withdrawn from, of courses that are under way or to come:
    /// in one section, or in all. Only the office is told of any.
    pub async fn lapsed_prerequisites(
        &self,
        section: Option<Id>,
    ) -> Result<Vec<LapsedPrerequisite>> {
        lapses::find(&self.0, section).await
    }
}
