//! Prerequisites are stored by course id, with the batch that wrote them (`links`). A course's text is
//! their spelling in today's numbers, which every write renews (`follow`). Forms, files and the history
//! have only that text.

mod catalogue;
pub mod follow;
mod links;
pub mod released;

pub use catalogue::{Catalogue, check};
pub use follow::Renumbered;
pub use links::{Links, needing, of_courses, respell_old};
use registrar_domain::{Kind, Record, Values};

use crate::{Result, database::Connection, mapping::Condition, read};

pub const KEY: &str = "prerequisites";
const CIRCLE: &str = "would be in a circle of prerequisites that no student could enter.";

fn number(course: &Values) -> &str {
    course.of("number").as_str()
}

fn text(course: &Values) -> &str {
    course.of(KEY).as_str()
}

async fn courses(db: &mut Connection) -> Result<Vec<Record>> {
    read::bare_where(db, Kind::Courses, Condition::All(Vec::new())).await
}
