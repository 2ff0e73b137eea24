//! Prerequisites are stored by course id, with the batch that wrote them (`links`). A course's text is
//! their spelling in today's numbers, which every write renews (`steps::prerequisite_links`).
//! Forms, files and the history have only that text.

pub mod lapses;
pub mod links;

pub use links::{Links, needing, of_courses, respell_old};
use registrar_domain::{Catalogue, College, Course, Kind, Values};

use super::read;
use crate::{Result, database::Connection, mapping::Condition};

pub const KEY: &str = Course::PREREQUISITES;

/// In one side of a change, which may have only some of a course's fields.
pub fn number(course: &Values) -> &str {
    course.of(Course::NUMBER).as_str()
}

/// As [`number`], for its prerequisites.
pub fn text(course: &Values) -> &str {
    course.of(KEY).as_str()
}

pub async fn courses(db: &mut Connection) -> Result<Vec<Course>> {
    let all = read::bare_where(db, Kind::Courses, Condition::All(Vec::new())).await?;
    Ok(all.iter().filter_map(Course::from_record).collect())
}

pub async fn catalogue(db: &mut Connection, college: &'static College) -> Result<Catalogue> {
    Ok(Catalogue::of(college, &courses(db).await?))
}
