//! Transcripts, counts and what is left to do.

use registrar_domain::{
    Chart, Date, Id, ListQuery, MissingGrades, Overview, Record, Roster, ToDoItem, Transcript,
};

use super::Store;
use crate::{
    PersonTimetable, Result,
    queries::{
        grading,
        reports::{
            calendar,
            counts::{self, Counts},
            missing_grades, overview, statistics, terms, to_do, transcript,
        },
    },
};

impl Store {
    /// Why the actor can no longer change the grades of a term, if they cannot.
    pub async fn grading_closed(&self, term: Id) -> Result<Option<String>> {
        grading::grading_closed(&self.0, term).await
    }

    /// As an iCalendar file.
    pub fn calendar_of(&self, timetable: &PersonTimetable) -> String {
        calendar::calendar(&self.0, timetable)
    }

    /// The most pressing first. Of those who edit no records, only a student has any.
    pub async fn chores(&self) -> Result<Vec<ToDoItem>> {
        to_do::to_do_items(&self.0).await
    }

    /// The ways forward for a term that students cannot register for yet.
    pub async fn term_chores(&self, term: Id) -> Result<Vec<ToDoItem>> {
        to_do::for_term(&self.0, term).await
    }

    pub async fn counts(&self) -> Result<Counts> {
        counts::of_all_kinds(&self.0).await
    }

    pub async fn overview(&self) -> Result<Overview> {
        overview::overview(&self.0).await
    }

    /// Term by term, the latest first. An instructor gets those that are theirs to give. The office gets all,
    /// with the rosters of the terms that have ended.
    pub async fn missing_grades(&self) -> Result<Vec<MissingGrades>> {
        missing_grades::missing_grades(&self.0).await
    }

    /// The term that today is in or, between terms, the next to begin.
    pub async fn term_to_enroll_in(&self) -> Result<Option<Record>> {
        terms::term_to_enroll_in(&self.0).await
    }

    /// Of these `rosters`, the term whose grades are due: one that has ended and can still be given those
    /// that it lacks; or else the running one that ends first, or the one that ended last. `None` if none
    /// has begun.
    pub async fn term_to_grade(&self, rosters: &[Roster]) -> Result<Option<Id>> {
        terms::term_to_grade(&self.0, rosters).await
    }

    /// The terms in which a course has students, latest first.
    pub async fn rosters(&self, course: Id) -> Result<Vec<Roster>> {
        overview::rosters(&self.0, course).await
    }

    pub async fn statistics(&self) -> Result<Vec<Chart>> {
        statistics::statistics(&self.0).await
    }

    pub async fn transcript(&self, student: Id) -> Result<(Record, Transcript)> {
        transcript::transcript(&self.0, student).await
    }

    /// Of every student that a list finds, in its order.
    pub async fn transcripts(&self, query: ListQuery) -> Result<Vec<(Record, Transcript)>> {
        transcript::transcripts(&self.0, query).await
    }

    /// In the college's time zone.
    pub fn today(&self) -> Option<Date> {
        terms::today(&self.0).ok()
    }
}
