//! Finding a section by its code, and reading a term's sections.

use std::collections::{HashMap, HashSet};

use registrar_domain::{
    Enrollment, Id, Kind, Link, Record, Section, Shape, Values,
    text::{caseless, shortened},
};

use crate::{
    Result,
    database::Connection,
    mapping::{Condition, Slot, chunk_size},
    queries::read::{self, numbers},
};

/// The sections of some courses, in all terms, each with a link to it.
#[derive(Default)]
pub struct CourseSections(HashMap<Id, Vec<(Section, Link)>>);

impl CourseSections {
    /// Reads those of the records' courses that it does not have yet.
    pub async fn learn(&mut self, db: &mut Connection, records: &[Values]) -> Result<()> {
        let courses = records.iter().filter_map(|values| values.of(Enrollment::COURSE).id());
        let new: HashSet<Id> = courses.filter(|course| !self.0.contains_key(course)).collect();
        self.0.extend(new.iter().map(|course| (*course, Vec::new())));
        for chunk in Vec::from_iter(new).chunks(chunk_size()) {
            let theirs = Condition::ids(Slot::Value(Section::COURSE), chunk);
            for record in read::bare_where(db, Kind::Sections, theirs).await? {
                if let Some(section) = Section::from_record(&record) {
                    self.0.entry(section.course).or_default().push((section, record.link()));
                }
            }
        }
        Ok(())
    }

    /// Those of a record's course, and of its term if it has one.
    pub fn of(&self, record: &Values) -> Vec<&(Section, Link)> {
        let all = record.of(Enrollment::COURSE).id().and_then(|course| self.0.get(&course));
        let term = record.of(Enrollment::TERM);
        let is_in_term = |section: &Section| term.is_empty() || term.id() == Some(section.term);
        all.into_iter().flatten().filter(|(section, _)| is_in_term(section)).collect()
    }

    /// The one among those that has this code, or why there is none.
    pub fn find(&self, record: &Values, code: &str) -> Result<&(Section, Link), String> {
        let having = |is_same: fn(&str, &str) -> bool| {
            let all = self.of(record).into_iter();
            Vec::from_iter(all.filter(|(section, _)| is_same(&section.code, code)))
        };
        // A spreadsheet makes 1 of 01.
        let found =
            Some(having(|a, b| caseless(a) == caseless(b))).filter(|found| !found.is_empty());
        let shown = shortened(code, 40);
        match found.unwrap_or_else(|| having(numbers::are_alike))[..] {
            [one] => Ok(one),
            [] if record.of(Enrollment::TERM).is_empty() => {
                Err(format!("This course has no section “{shown}”."))
            }
            [] => Err(format!("This course has no section “{shown}” in this term.")),
            _ => Err(format!(
                "This course has several sections “{shown}”. Give the term, and the code in full."
            )),
        }
    }
}

pub async fn of_term(db: &mut Connection, shape: Shape, term: Id) -> Result<Vec<Record>> {
    let mut sections =
        read::bare_where(db, Kind::Sections, Condition::ids(Slot::Value(Section::TERM), &[term]))
            .await?;
    sections.sort_by_key(|section| section.id);
    read::complete(db, shape, &mut sections).await?;
    Ok(sections)
}
