//! Registering, timetables and sections.

use registrar_domain::{
    BatchId, Id, Kind,
    registration::{
        Registered, Registrant, RegistrationRequest, RegistrationSnapshot, SectionListing,
        TermState,
    },
};

use super::Store;
use crate::{
    Result,
    operations::{register, waitlists},
    queries::registration::{
        classmates, student,
        timetable::{self, PersonTimetable},
    },
};

impl Store {
    /// A handle whose writes override the rules of registration, unless `reason` is blank.
    #[must_use]
    pub fn overriding(&self, reason: &str) -> Self {
        Self(self.0.overriding(reason))
    }

    /// A student, and a snapshot that has the sections which they are in or wait for, and `sections` too.
    /// Each section comes with its relatives. Their waits are those in the terms that have not ended, and the
    /// terms open when they do for this student.
    pub async fn registration_of(
        &self,
        student: Id,
        sections: &[Id],
    ) -> Result<(RegistrationSnapshot, Registrant)> {
        student::registration(&self.0, student, sections).await
    }

    /// The first `size` of a term's sections that a search finds, and how many there are.
    pub async fn find_sections(
        &self,
        term: Id,
        search: &str,
        size: u32,
    ) -> Result<(Vec<SectionListing>, u64)> {
        student::catalogue(&self.0, term, search, size).await
    }

    /// All of it, or nothing.
    pub async fn submit_registration(
        &self,
        student: Id,
        request: RegistrationRequest,
    ) -> Result<Registered> {
        register::run(&self.0, student, request).await
    }

    /// A sentence on the students who lack a lab or a discussion since `batch` added or reopened one, if any do.
    pub async fn left_without_parts(&self, batch: BatchId) -> Result<Option<String>> {
        classmates::left_without_parts(&self.0, batch).await
    }

    /// Gives out the seats that have become somebody's with no write, as when a term ends at midnight.
    pub async fn serve_waitlists(&self) -> Result<()> {
        waitlists::serve(&self.0).await
    }

    /// Of a student or an instructor.
    pub async fn timetable_of(&self, kind: Kind, id: Id) -> Result<PersonTimetable> {
        timetable::timetable(&self.0, kind, id).await
    }

    /// An instructor's or a course's sections in each term that has not ended, earliest first.
    pub async fn current_sections(
        &self,
        kind: Kind,
        id: Id,
    ) -> Result<Vec<(TermState, Vec<SectionListing>)>> {
        timetable::current_sections(&self.0, kind, id).await
    }

    /// A term as it stands just now. `None` if there is no such term.
    pub async fn term_state(&self, term: Id) -> Result<Option<TermState>> {
        timetable::term_state(&self.0, term).await
    }

    /// A sentence on each of a section's students who has another at its time, as after it was moved,
    /// and on each who waits while it has a free seat.
    pub async fn section_troubles(&self, section: Id) -> Result<Vec<String>> {
        timetable::section_troubles(&self.0, section).await
    }

    /// A sentence on each two of a term's sections that have one room or instructor at one time. With
    /// `only`, on those that this section is one of.
    pub async fn double_bookings(&self, term: Id, only: Option<Id>) -> Result<Vec<String>> {
        timetable::double_bookings(&self.0, term, only).await
    }
}
