//! A file's prerequisites, in whatever words its catalogue has them. A cell that cannot be read whole
//! becomes its course's prerequisite note, and costs no other row anything.

use std::{collections::HashMap, sync::Arc};

use registrar_domain::{Catalogue, Course, Kind, Value, text::clean};
use registrar_sheets::{Entry, Line, Reading, short};

use super::{
    chunks_of,
    found::{Found, Match},
    tally::Tally,
};
use crate::Result;

#[derive(Default)]
pub struct Wordings {
    /// By row: its prerequisites as they are stored, or `None` if its cell is to be a note.
    read: HashMap<u64, Option<String>>,
}

impl Wordings {
    /// Also makes the file's courses known to the catalogue, since one may need another further down.
    pub async fn of(catalogue: &mut Catalogue, reading: &Arc<Reading>) -> Result<Self> {
        let (mut chunks, mut cells) = (chunks_of(reading.clone()), Vec::new());
        while let Some(chunk) = chunks.recv().await.transpose()? {
            for entry in chunk {
                let Entry::Record(line) = entry else { continue };
                let [number, text] = [Course::NUMBER, Course::PREREQUISITES]
                    .map(|key| line.row.values.of(key).to_string());
                if line.row.faults.is_empty() {
                    catalogue.expect_titled(&number, line.row.values.of(Course::TITLE).as_str());
                }
                cells.extend((!text.is_empty()).then_some((line.row.row, number, text)));
            }
        }
        // In Registrar's own export, what cannot be read is a slip to be corrected.
        let survey = &reading.survey;
        let column = survey.column_for(Course::PREREQUISITES);
        let is_export = survey.column_for("id").is_some()
            && column.is_some_and(|column| column.header == Course::PREREQUISITES);
        let (mut read, mut rows, mut understood) = (HashMap::new(), Vec::new(), Vec::new());
        for (row, number, text) in cells {
            match catalogue.read_wording(&number, &text) {
                Some(needs) => {
                    read.insert(row, Some(needs.to_string()));
                    rows.push(row);
                    understood.push((number, needs));
                }
                None if is_export => {}
                None => _ = read.insert(row, None),
            }
        }
        // So is a circle, in a column that someone has said holds prerequisites.
        if !is_export && !column.is_some_and(|column| survey.is_mapped(column)) {
            let circles = catalogue.clone().closing_circles(understood);
            read.extend(circles.into_iter().map(|at| (rows[at], None)));
        }
        Ok(Self { read })
    }

    /// The sentence that counts the cells which become notes.
    pub fn count_in_words(&self) -> Option<String> {
        let count = self.read.values().filter(|read| read.is_none()).count() as u64;
        (count > 0).then(|| {
            format!(
                "The prerequisites of {} could not be read whole. They are kept as the prerequisite note, which students see and which is not enforced.",
                Kind::Courses.counted(count)
            )
        })
    }

    /// Spells prerequisites as they would be stored, so that the merge can compare them.
    pub fn apply(&self, lines: &mut [Line], matches: &[Match], tally: &mut Tally) {
        for (Line { row, .. }, found) in lines.iter_mut().zip(matches) {
            let Some(read) = self.read.get(&row.row) else { continue };
            let Some(cell) = row.values.remove(Course::PREREQUISITES) else { continue };
            let (cell, note) = (clean(cell.as_str()), row.values.get(Course::PREREQUISITE_NOTE));
            match read {
                Some(spelled) => {
                    // An earlier import may have kept it as a note, for want of a course that it names.
                    let was_note = matches!(&found.found, Found::One(stored)
                        if stored.values.of(Course::PREREQUISITE_NOTE).as_str() == cell);
                    if was_note && note.is_none() {
                        row.values.set(Course::PREREQUISITE_NOTE, Value::Empty);
                    }
                    row.values.set(Course::PREREQUISITES, Value::text(spelled));
                }
                None => {
                    let said = format!("“{}” is kept as a prerequisite note.", short(&cell));
                    tally.remark("prerequisite notes", row.row, &said);
                    let both = format!("{cell} {}", note.map_or("", Value::as_str));
                    row.values.set(Course::PREREQUISITE_NOTE, Value::text(both.trim_end()));
                }
            }
        }
    }
}
