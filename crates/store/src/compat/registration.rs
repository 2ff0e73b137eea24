//! Registering and timetables, in the types of earlier releases.

#![expect(deprecated)]

use registrar_domain::{
    Id, Kind, Link,
    registration::{Candidate, Desk, Offer, Period, Registered, Request},
};

use crate::{PersonTimetable, Result, Store};

#[deprecated = "use `PersonTimetable`"]
#[derive(Clone, Debug, PartialEq)]
pub struct Timetable {
    pub kind: Kind,
    pub person: Link,
    pub terms: Vec<(Period, Vec<Offer>)>,
}

impl Store {
    #[deprecated = "use `Store::registration_of`"]
    pub async fn registration(&self, student: Id, sections: &[Id]) -> Result<(Desk, Candidate)> {
        let (snapshot, student) = self.registration_of(student, sections).await?;
        Ok((snapshot.into(), student.into()))
    }

    #[deprecated = "use `Store::find_sections`"]
    pub async fn catalogue(&self, term: Id, search: &str, size: u32) -> Result<(Vec<Offer>, u64)> {
        let (listings, total) = self.find_sections(term, search, size).await?;
        Ok((listings.into_iter().map(Offer::from).collect(), total))
    }

    #[deprecated = "use `Store::submit_registration`"]
    pub async fn register(&self, student: Id, request: Request) -> Result<Registered> {
        self.submit_registration(student, request.into()).await
    }

    #[deprecated = "use `Store::timetable_of`"]
    pub async fn timetable(&self, kind: Kind, id: Id) -> Result<Timetable> {
        let PersonTimetable { kind, person, terms } = self.timetable_of(kind, id).await?;
        Ok(Timetable { kind, person, terms: converted(terms) })
    }

    #[deprecated = "use `Store::calendar_of`"]
    pub fn calendar(&self, timetable: &Timetable) -> String {
        let Timetable { kind, person, terms } = timetable.clone();
        self.calendar_of(&PersonTimetable { kind, person, terms: converted(terms) })
    }
}

fn converted<A: Into<B>, B>(terms: Vec<(Period, Vec<A>)>) -> Vec<(Period, Vec<B>)> {
    terms.into_iter().map(|(term, own)| (term, own.into_iter().map(A::into).collect())).collect()
}
