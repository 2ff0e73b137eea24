//! Finding a section by its code, and reading a term's sections.

use std::collections::{HashMap, HashSet};

use registrar_domain::{
    Enrollment, Id, Kind, Link, Record, Section, Shape, Value, Values,
    text::{caseless, shortened},
};

use crate::{
    Result,
    database::Connection,
    mapping::{Condition, Slot, chunk_size},
    queries::read::{self, numbers},
};

/// For each record whose `section` is still the text of a code: the one section that has that code in
/// the record's course and term, with that term; or why there is none.
pub async fn by_codes(
    db: &mut Connection,
    all: &[Values],
) -> Result<Vec<Option<Result<(Link, Value), String>>>> {
    let coded = all.iter().filter(|values| !values.of(Enrollment::SECTION).as_str().is_empty());
    let courses = Vec::from_iter(HashSet::<Id>::from_iter(
        coded.filter_map(|values| values.of(Enrollment::COURSE).id()),
    ));
    let mut of_course: HashMap<Option<Id>, Vec<Record>> = HashMap::new();
    for chunk in courses.chunks(chunk_size()) {
        for section in read::bare_where(
            db,
            Kind::Sections,
            Condition::ids(Slot::Value(Section::COURSE), chunk),
        )
        .await?
        {
            of_course.entry(section.values.of(Section::COURSE).id()).or_default().push(section);
        }
    }
    let find = |values: &Values| {
        let (code, term) = (
            Some(values.of(Enrollment::SECTION).as_str()).filter(|code| !code.is_empty())?,
            values.of(Enrollment::TERM),
        );
        let sections = of_course.get(&values.of(Enrollment::COURSE).id()).into_iter().flatten();
        let sections =
            sections.filter(|section| term.is_empty() || section.values.of(Section::TERM) == term);
        let having = |is_same: fn(&str, &str) -> bool| {
            Vec::from_iter(
                sections
                    .clone()
                    .filter(|section| is_same(section.values.of(Section::CODE).as_str(), code)),
            )
        };
        // A spreadsheet makes 1 of 01.
        let found =
            Some(having(|a, b| caseless(a) == caseless(b))).filter(|found| !found.is_empty());
        let code = shortened(code, 40);
        Some(match found.unwrap_or_else(|| having(numbers::are_alike))[..] {
            [one] => Ok((one.link(), one.values.of(Section::TERM).clone())),
            [] if term.is_empty() => Err(format!("This course has no section “{code}”.")),
            [] => Err(format!("This course has no section “{code}” in this term.")),
            _ => Err(format!(
                "This course has several sections “{code}”. Give the term, and the code in full."
            )),
        })
    };
    Ok(all.iter().map(find).collect())
}

pub async fn of_term(db: &mut Connection, shape: Shape, term: Id) -> Result<Vec<Record>> {
    let mut sections =
        read::bare_where(db, Kind::Sections, Condition::ids(Slot::Value(Section::TERM), &[term]))
            .await?;
    sections.sort_by_key(|section| section.id);
    read::complete(db, shape, &mut sections).await?;
    Ok(sections)
}
