//! A catalogue's column of corequisites, which is read as one more sentence of the prerequisites.

use registrar_domain::{Catalogue, Course, Value};

use crate::{Line, Survey, row::Row};

const COREQUISITES: &str = "corequisites";

impl Survey {
    /// Whether a column gives courses their prerequisites or their corequisites.
    pub fn has_requisites(&self) -> bool {
        [Course::PREREQUISITES, COREQUISITES].iter().any(|key| self.read_as(key).is_some())
    }
}

pub fn add_corequisites(survey: &Survey, row: &Row, line: &mut Line) {
    let given = survey.read_as(COREQUISITES).map(|column| row.shown(column.index));
    let Some(given) = given.filter(|given| !Catalogue::says_nothing(given)) else { return };
    let values = &mut line.row.values;
    let both = match values.of(Course::PREREQUISITES).as_str() {
        before if Catalogue::says_nothing(before) => format!("Corequisites: {given}"),
        before => format!("{}. Corequisites: {given}", before.trim_end_matches('.')),
    };
    values.set(Course::PREREQUISITES, Value::Text(both));
}
