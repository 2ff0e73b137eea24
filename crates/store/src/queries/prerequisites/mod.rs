//! Prerequisites are stored by course id, with the batch that wrote them (`links`). A course's text is
//! their spelling in today's numbers, which every write renews (`follow`). Forms, files and the history
//! have only that text.

pub mod links;

pub use links::{Links, needing, of_courses, respell_old};
use registrar_domain::{Kind, Record, Values};

use super::read;
use crate::{Result, database::Connection, mapping::Condition};

pub const KEY: &str = "prerequisites";
pub const CIRCLE: &str = "would be in a circle of prerequisites that no student could enter.";

pub fn number(course: &Values) -> &str {
    course.of("number").as_str()
}

pub fn text(course: &Values) -> &str {
    course.of(KEY).as_str()
}

pub async fn courses(db: &mut Connection) -> Result<Vec<Record>> {
    read::bare_where(db, Kind::Courses, Condition::All(Vec::new())).await
}
