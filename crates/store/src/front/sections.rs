//! The office's work on a term's sections: copying them, and cancelling one.

use registrar_domain::{
    BatchId, Id, Link, WriteKey,
    registration::{Cancellation, CancellationPreview, Cancelled, RegistrationSnapshot},
    schedule::Copied,
};

use super::Store;
use crate::{
    Result,
    operations::{cancel, copy_sections},
    queries::{course_sections, history::cancellations},
};

impl Store {
    /// A snapshot with a course's sections in a term, and those that they are cross-listed with.
    pub async fn course_sections(&self, course: Id, term: Id) -> Result<RegistrationSnapshot> {
        course_sections::snapshot(&self.0, course, term).await
    }

    /// As [`Self::course_sections`], for the course and the term of a section. `None` if it is gone.
    pub async fn sections_around(&self, section: Id) -> Result<Option<RegistrationSnapshot>> {
        course_sections::around(&self.0, section).await
    }

    /// Gives the term `to` each section of `from` whose course and code it lacks, with no students.
    /// Cancelled sections are left out.
    pub async fn copy_term(&self, from: Id, to: Id, key: WriteKey) -> Result<Copied> {
        copy_sections::run(&self.0, from, to, key).await
    }

    /// As [`Self::copy_term`], and returns only how many sections that were.
    pub async fn copy_sections(
        &self,
        from: Id,
        to: Id,
        key: WriteKey,
    ) -> Result<(u64, Option<BatchId>)> {
        self.copy_term(from, to, key).await.map(|copied| (copied.count, copied.batch))
    }

    /// What would become of a section's students and its queue. Nothing is written.
    pub async fn preview_cancellation(
        &self,
        section: Id,
        move_to: Option<Id>,
    ) -> Result<CancellationPreview> {
        cancel::preview(&self.0, section, move_to).await
    }

    /// The students whom a section's cancellation reached, under words for what became of them.
    pub async fn displaced_students(&self, section: Id) -> Result<Vec<(&'static str, Vec<Link>)>> {
        cancellations::displaced(&self.0, section).await
    }

    /// Closes a section, and moves or drops its students and its queue, as one action.
    pub async fn cancel_section(&self, cancellation: Cancellation) -> Result<Cancelled> {
        cancel::run(&self.0, cancellation).await
    }
}
