//! Registering, timetables and sections.

use registrar_domain::{
    BatchId, Id, Kind, WriteKey,
    registration::{
        Registered, Registrant, RegistrationSnapshot, Request, SectionListing, TermState,
    },
};

use super::Store;
use crate::{
    Result,
    operations::{copy_sections, register},
    queries::registration::{
        student,
        timetable::{self, Timetable},
    },
};

impl Store {
    /// A handle whose writes override the rules of registration, unless `reason` is blank.
    #[must_use]
    pub fn overriding(&self, reason: &str) -> Self {
        Self(self.0.overriding(reason))
    }

    /// A student, and a snapshot that has the sections which they are in or wait for, and `sections` too.
    /// Their places are those in the terms that have not ended.
    pub async fn registration(
        &self,
        student: Id,
        sections: &[Id],
    ) -> Result<(RegistrationSnapshot, Registrant)> {
        student::registration(&self.0, student, sections).await
    }

    /// The first `size` of a term's sections that a search finds, and how many there are.
    pub async fn catalogue(
        &self,
        term: Id,
        search: &str,
        size: u32,
    ) -> Result<(Vec<SectionListing>, u64)> {
        student::catalogue(&self.0, term, search, size).await
    }

    /// All of it, or nothing.
    pub async fn register(&self, student: Id, request: Request) -> Result<Registered> {
        register::run(&self.0, student, request).await
    }

    /// Gives the term `to` each section of `from` whose course and code it lacks, with no students.
    /// Returns how many that were.
    pub async fn copy_sections(
        &self,
        from: Id,
        to: Id,
        key: WriteKey,
    ) -> Result<(u64, Option<BatchId>)> {
        copy_sections::run(&self.0, from, to, key).await
    }

    /// Of a student or an instructor.
    pub async fn timetable(&self, kind: Kind, id: Id) -> Result<Timetable> {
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
