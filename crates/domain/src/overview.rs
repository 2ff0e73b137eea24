//! Summaries across many records: for the home page, a course's page and the statistics.

use serde::{Deserialize, Serialize};

use crate::{Kind, Link, Record};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overview {
    pub counts: Vec<(Kind, u64)>,
    pub term: Option<TermProgress>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TermProgress {
    pub term: Record,
    /// False between terms, when this is the one that ended last.
    pub is_running: bool,
    pub missing_grades: u64,
    /// The courses that miss the most, and how many.
    pub courses: Vec<(Link, u64)>,
}

/// A course's enrollments in one term, or in none.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Roster {
    pub term: Option<Link>,
    pub students: u64,
    pub graded: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chart {
    pub title: String,
    /// The headers of the table's two columns.
    pub columns: (String, String),
    pub bars: Vec<Bar>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bar {
    pub label: String,
    pub size: i64,
    /// The size as people read it.
    pub shown: String,
    /// The list of the records behind it.
    pub path: String,
}

/// Something that waits for the office, with the page where it is done.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ToDoItem {
    pub text: String,
    pub path: String,
}
