//! Making one line of each course, from the rows of its sections.

use std::{collections::HashMap, ops::ControlFlow};

use registrar_domain::{Course, Credits, RowFault, Value, Values};

use super::{Listing, Offering, Offerings, titles};
use crate::{Entry, Line, Reading, Result, short};

/// These come from all of a course's rows together. Any other is that of the first row to have it.
const GATHERED: [&str; 4] = [Course::NUMBER, Course::TITLE, Course::CREDITS, Course::MAX_CREDITS];

impl Offerings {
    /// `reading` has the schedule's columns as a course's fields. Rows that are left out were named when
    /// it was read as sections.
    pub(crate) fn courses(
        &self,
        reading: &Reading,
        mut visit: impl FnMut(Entry) -> ControlFlow<()>,
    ) -> Result<()> {
        let mut rows = HashMap::new();
        reading.each_row(|entry| {
            if let Entry::Record(line) = entry {
                rows.insert(line.row.row, *line);
            }
            ControlFlow::Continue(())
        })?;
        let headers = Headers::of(reading);
        let mut lines = self.courses.iter().map(|course| course.line(&mut rows, &headers));
        _ = lines.try_for_each(|line| visit(Entry::Record(line.into())));
        Ok(())
    }
}

/// Faults go by the headers of their columns.
struct Headers<'a> {
    /// Those of the number and the title, whose faults are a section's, and none, for a fault of the row.
    of_sections: [&'a str; 3],
    credits: &'a str,
}

impl<'a> Headers<'a> {
    fn of(reading: &'a Reading) -> Self {
        let header = |key| reading.survey.read_as(key).map_or("", |column| column.header.as_str());
        let of_sections = [header(Course::NUMBER), header(Course::TITLE), ""];
        Self { of_sections, credits: header(Course::CREDITS) }
    }
}

impl Offering {
    fn line(&self, rows: &mut HashMap<u64, Line>, headers: &Headers) -> Line {
        let own = self.sections.iter().map(|one| (one, rows.remove(&one.row).unwrap_or_default()));
        let mut own: Vec<(&Listing, Line)> = own.collect();
        own.sort_by_key(|(listing, _)| !listing.is_main);

        let mut course = Line::default();
        course.row.row = own.first().map_or(0, |(listing, _)| listing.row);
        course.row.values.set(Course::NUMBER, Value::text(&self.number));
        let given = own.iter().map(|(listing, line)| {
            let title = line.row.values.of(Course::TITLE).as_str();
            (listing.is_main, if title.is_empty() { listing.title.as_str() } else { title })
        });
        course.row.values.set(Course::TITLE, Value::text(titles::of_course(given)));
        set_credits(&mut course, &own);
        for (listing, line) in own {
            take_in(&mut course, listing, line, headers);
        }
        course
    }
}

/// The least and the most that a row gives, unless that is nothing.
fn range(values: &Values) -> Option<(Credits, Credits)> {
    let least = values.of(Course::CREDITS).credits()?;
    let most = values.of(Course::MAX_CREDITS).credits().map_or(least, |most| most.max(least));
    (most > Credits(0)).then_some((least, most))
}

/// A lab's row often has no credits, since its lecture's has them all.
fn set_credits(course: &mut Line, own: &[(&Listing, Line)]) {
    let ranges = own.iter().filter_map(|(listing, line)| Some((listing, range(&line.row.values)?)));
    let has_main = ranges.clone().any(|(listing, _)| listing.is_main);
    let (counted, others): (Vec<_>, Vec<_>) =
        ranges.partition(|(listing, _)| listing.is_main || !has_main);
    let widest = counted.iter().map(|(_, range)| *range);
    let Some((least, most)) = widest.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))) else {
        if own.iter().any(|(_, line)| !line.row.values.of(Course::CREDITS).is_empty()) {
            course.row.values.set(Course::CREDITS, Value::Credits(Credits(0)));
        }
        return;
    };
    if counted.iter().all(|(_, range)| *range != (least, most)) {
        let said = format!("Its sections differ in credits, so the course has {least} to {most}.");
        course.remarks.push(("credits of sections", said));
    }
    if let Some((listing, (own, _))) = others.iter().find(|(_, range)| *range != (least, most)) {
        let row = listing.row;
        let said = format!(
            "The course has the credits of its main sections. The {own} of row {row} was not added to them."
        );
        course.remarks.push(("credits of parts", said));
    }
    // Banner's "0 or 4" is 0 for the lab and 4 for the lecture.
    let has_parts = own.iter().any(|(listing, _)| !listing.is_main);
    let least = if has_parts && least == Credits(0) { most } else { least };
    course.row.values.set(Course::CREDITS, Value::Credits(least));
    if most > least {
        course.row.values.set(Course::MAX_CREDITS, Value::Credits(most));
    }
}

/// Adds what else a section's row says of its course.
fn take_in(course: &mut Line, listing: &Listing, line: Line, headers: &Headers) {
    let Line { row, suspects, remarks, notes, weight, .. } = line;
    let remark = |course: &mut Line, topic, said| {
        if course.remarks.iter().all(|(other, _)| *other != topic) {
            course.remarks.push((topic, said));
        }
    };
    // One cell of a course must not keep all its sections out.
    for RowFault { row, column, value, reason } in row.faults {
        // A lab may have its type in place of credits.
        let is_type = column == headers.credits && !listing.is_main;
        if !value.is_empty() && !is_type && !headers.of_sections.contains(&column.as_str()) {
            let said = format!("“{value}” in row {row} was not read as its “{column}”. {reason}");
            remark(
                course,
                if column == headers.credits { "unread credits" } else { "unread cells" },
                said,
            );
        }
    }
    for (key, value) in row.values.iter().filter(|(key, _)| !GATHERED.contains(key)) {
        match course.row.values.of(key) {
            kept if value.is_empty() || kept == value => {}
            Value::Empty => course.row.values.set(key.to_owned(), value.clone()),
            _ => {
                let other = short(&value.to_string());
                let said = format!(
                    "The course is as this row has it, without the “{other}” of row {}.",
                    row.row
                );
                remark(course, "differing rows", said);
            }
        }
    }
    remarks.into_iter().for_each(|(topic, said)| remark(course, topic, said));
    if row.row == course.row.row {
        (course.suspects, course.notes, course.weight) = (suspects, notes, weight);
    }
}
