//! Reading what one row of a schedule has beyond plain fields.

use std::collections::BTreeMap;

use registrar_domain::{
    Component, RowFault, Section, Value, registration::Meetings, spreadsheet::join_list,
};

use super::{
    MAX_CELL_BYTES, Schedule,
    columns::{DATE_KEYS, LAB_MEETING, TIME_KEYS, WEEKDAYS},
    components::{component, is_exam},
    dates::{self, Period, WrittenDate},
    draft::{Draft, Sourced},
    instructors::is_placeholder,
    meetings::{self, MeetingCells, lines, marked_days},
    names::SectionName,
    tokens::{has_digit, is_among, words},
    wording::{code_and_component, is_nothing},
};
use crate::{
    Column, Line, Survey,
    cells::check_calculated,
    dates::DateReadings,
    headers::comparable,
    row::{Cell, Row},
    short,
    source::Source,
};

/// `line` has the row's plain fields.
pub fn draft(schedule: &Schedule, survey: &Survey, row: &Row, line: Line) -> Draft {
    let mut reader = RowReader { schedule, survey, row, draft: Draft { line, ..Draft::default() } };
    reader.draft.reference =
        schedule.reference.as_ref().map(|column| row.shown(column.index)).unwrap_or_default();
    reader.draft.association = reader.of("association").unwrap_or_default();
    reader.draft.cross_listing = reader.of(Section::CROSS_LIST);
    reader.read_component();
    reader.read_name();
    reader.read_instructors();
    reader.read_meetings();
    reader.read_tutorial();
    reader.draft
}

/// "Location 2" with no days or times of its own is another of the first columns' rooms.
fn further_room<'a>(columns: &'a BTreeMap<&str, Column>) -> Option<&'a Column> {
    columns.get("room").filter(|_| columns.len() == 1)
}

struct RowReader<'a> {
    schedule: &'a Schedule,
    survey: &'a Survey,
    row: &'a Row,
    draft: Draft,
}

impl RowReader<'_> {
    fn source(&self, column: &Column, text: &str) -> RowFault {
        let value = short(&text.replace('\n', " "));
        RowFault {
            row: self.row.number,
            column: column.header.clone(),
            value,
            reason: String::new(),
        }
    }

    fn refuse(&mut self, column: &Column, text: &str, reason: String) {
        let fault = RowFault { reason, ..self.source(column, text) };
        if !self.draft.line.row.faults.contains(&fault) {
            self.draft.line.row.faults.push(fault);
        }
    }

    /// `None` for a faulty cell, and beyond the end of a line of text, which says nothing of its last columns.
    fn text(&mut self, column: &Column) -> Option<String> {
        let Some(cell) = self.row.cells.get(column.index) else {
            return matches!(self.survey.source, Source::Workbook(..)).then(String::new);
        };
        let is_short = cell.weight() <= MAX_CELL_BYTES;
        let fits = is_short
            .then_some(())
            .ok_or_else(|| "This is far longer than its field can hold.".to_owned());
        fits.and(check_calculated(cell))
            .map_err(|why| self.refuse(column, &cell.shown(), why))
            .ok()?;
        self.draft.line.weight += cell.weight();
        Some(self.row.written(column.index))
    }

    fn of(&mut self, key: &str) -> Option<String> {
        self.text(self.survey.read_as(key)?)
    }

    fn set(&mut self, key: &'static str, text: &str) {
        self.draft.line.row.values.set(key, Value::text(text));
    }

    fn read_component(&mut self) {
        let types =
            [Section::COMPONENT, "meeting_type"].map(|key| self.of(key).unwrap_or_default());
        self.draft.is_exam = types.iter().any(|text| is_exam(text));
        let credits = self.schedule.credits.as_ref().map(|column| self.row.shown(column.index));
        let is_type = |text: &&String| !has_digit(text) && component(text).is_some();
        let given = types.iter().find(|text| !text.is_empty()).or(credits.as_ref().filter(is_type));
        let Some(text) = given.filter(|_| !self.draft.is_exam) else {
            return;
        };
        let named = component(text);
        if named.is_none() {
            self.draft.line.notes.push(format!(
                "Sections of the type “{}” were read as main sections.",
                short(text)
            ));
        }
        self.set(Section::COMPONENT, named.unwrap_or(Component::Main).as_str());
    }

    /// A tutorial that has no hours is a course taught to one student, and no part of the lecture.
    fn read_tutorial(&mut self) {
        let is_tutorial =
            self.of(Section::COMPONENT).is_some_and(|text| is_among("tut tutorial", &text));
        if is_tutorial && self.draft.meetings.as_ref().is_some_and(Vec::is_empty) {
            self.set(Section::COMPONENT, Component::Main.as_str());
        }
    }

    /// Parts a course or a code that holds the other, or a title.
    fn read_name(&mut self) {
        let code_column = self.survey.read_as(Section::CODE);
        let written = code_column.map(|column| self.row.shown(column.index)).unwrap_or_default();
        let (course, mut title) = (self.draft.text(Section::COURSE).to_owned(), "");
        let is_reference = written == self.draft.reference;
        let mut code = None;
        if let Some(name) = SectionName::read(&course) {
            let has_code = !name.code.is_empty()
                && (is_reference || written.is_empty() || written.ends_with(name.code));
            if has_code
                || name.code.is_empty()
                    && (course.contains(" - ")
                        || course.ends_with(')') && !course.starts_with(&name.course))
            {
                self.set(Section::COURSE, &name.course);
                (code, title) = (Some(name.code).filter(|_| has_code), name.title);
            }
        }
        // Where a row has no number for its course, the title stands in.
        let is_numbered = self
            .survey
            .read_as(Section::COURSE)
            .is_some_and(|column| !self.row.shown(column.index).is_empty());
        let own =
            if is_numbered { comparable(self.draft.text(Section::COURSE)) } else { String::new() };
        let is_own =
            |name: &SectionName| own.is_empty() || comparable(&name.course).ends_with(&own);
        if let Some(name) = SectionName::with_code(&written).filter(is_own) {
            if own.is_empty() {
                self.set(Section::COURSE, &name.course);
                title = &course;
            }
            code = Some(name.code);
            title = if title.is_empty() { name.title } else { title };
            // Workday has a topic here, and the course's title beside the course.
            if !name.title.is_empty()
                && name.title != title
                && self.draft.text(Section::TITLE).is_empty()
            {
                self.set(Section::TITLE, name.title);
            }
        } else if let Some((own, component)) = code_and_component(&written) {
            code = Some(own);
            if self.draft.text(Section::COMPONENT).is_empty() {
                self.set(Section::COMPONENT, component.as_str());
            }
        }
        // A row that has no code may continue another, or get one later.
        if let Some(code) =
            code.or(Some("").filter(|_| code_column.is_some() && written.is_empty()))
        {
            self.draft
                .line
                .row
                .faults
                .retain(|fault| code_column.is_none_or(|column| fault.column != column.header));
            self.set(Section::CODE, code);
        }
        if !title.is_empty() && self.draft.course_title().is_none() {
            self.draft.line.names.push((Section::COURSE, title.into()));
        }
    }

    fn read_instructors(&mut self) {
        let (survey, style) = (self.survey, &self.schedule.conventions.names);
        let columns =
            survey.columns.iter().filter(|column| column.key == Some(Section::INSTRUCTORS));
        let cells = Vec::from_iter(columns.filter_map(|column| self.text(column)));
        let mut people = Vec::from_iter(cells.iter().flat_map(|cell| style.people(cell)));
        let [last, first] =
            ["instructor_last_name", "instructor_first_name"].map(|key| self.of(key));
        if cells.is_empty() && last.is_none() {
            return;
        } else if people.is_empty() {
            let (last, first) = (last.unwrap_or_default(), first.unwrap_or_default());
            let firsts = lines(&first).into_iter().chain(std::iter::repeat(""));
            let name = |(last, first)| format!("{last}, {first}").trim_end_matches(", ").to_owned();
            people.extend(lines(&last).into_iter().zip(firsts).map(name));
        }
        let (nobody, mut people): (Vec<_>, Vec<_>) =
            people.into_iter().partition(|name| is_placeholder(name));
        // Somebody might really be called so.
        let doubtful = nobody.iter().filter(|name| words(name).count() > 1);
        self.draft.line.notes.extend(
            doubtful.map(|name| format!("“{}” was taken to mean no instructor.", short(name))),
        );
        people.dedup();
        self.set(Section::INSTRUCTORS, &join_list(people.iter().map(String::as_str)));
    }

    fn periods(&mut self, column: Option<&Column>) -> Vec<Period<WrittenDate>> {
        let Some((column, text)) = column.and_then(|column| Some((column, self.text(column)?)))
        else {
            return Vec::new();
        };
        let is_1904 = matches!(&self.survey.source, Source::Workbook(book, _) if book.is_1904());
        let counted =
            DateReadings::of(self.row.cells.get(column.index).unwrap_or(&Cell::BLANK), is_1904);
        let text =
            counted.day_first.filter(|_| counted.is_counted).map_or(text, |date| date.to_string());
        let is_the_terms =
            words(&text).all(|word| is_among("full all term semester regular", word));
        if is_the_terms || is_nothing(&text) || Meetings::is_unannounced(&text) {
            return Vec::new();
        }
        dates::in_column(&text).unwrap_or_else(|| {
            self.refuse(column, &text, "This is not a date. Write it like 2031-08-25.".into());
            Vec::new()
        })
    }

    /// From a column of first days and one of last days, line by line.
    fn periods_between(&mut self, columns: [Option<&Column>; 2]) -> Vec<Period<WrittenDate>> {
        let [firsts, lasts] = columns.map(|column| self.periods(column));
        let period = |nth: usize| {
            let [first, last] = [&firsts, &lasts].map(|all| all.get(nth).or(all.first()));
            // The first column may hold the whole range.
            let end = last.or(first.filter(|period| period.single_day().is_none()));
            Period {
                first: first.and_then(|period| period.first),
                last: end.and_then(|period| period.last),
            }
        };
        (0..firsts.len().max(lasts.len())).map(period).collect()
    }

    fn read_meetings(&mut self) {
        let (schedule, survey) = (self.schedule, self.survey);
        let own = self.periods_between(
            [Section::START_DATE, Section::END_DATE].map(|key| survey.read_as(key)),
        );
        let dated = DATE_KEYS.iter().find_map(|key| survey.read_as(key));
        let source = dated.map(|column| self.source(column, &self.row.shown(column.index)));
        let mut periods = own.clone();
        for nth in schedule.meeting_columns.keys() {
            periods.extend(self.read_meeting(*nth, &own));
        }
        let timed = TIME_KEYS.iter().find_map(|key| survey.read_as(key));
        if let Some(source) =
            source.or(timed.map(|column| self.source(column, &self.row.shown(column.index))))
        {
            self.draft
                .periods
                .extend(periods.into_iter().map(|what| Sourced { what, source: source.clone() }));
        }
    }

    /// From one set of columns. Gives the dates in them that are the section's as a whole.
    fn read_meeting(
        &mut self,
        nth: usize,
        sections: &[Period<WrittenDate>],
    ) -> Vec<Period<WrittenDate>> {
        let all = &self.schedule.meeting_columns;
        let own = &all[&nth];
        let has_times = TIME_KEYS.iter().any(|key| own.contains_key(key));
        // "Day 1" and "Day 2" may share their hours and their room.
        let column = |key: &str| {
            let is_shared = nth < LAB_MEETING
                && key != Section::MEETINGS
                && !(has_times && TIME_KEYS.contains(&key));
            own.get(key).or_else(|| all.values().next()?.get(key).filter(|_| is_shared))
        };
        let is_first = all.keys().next() == Some(&nth);
        let is_blank = own.values().all(|column| self.row.shown(column.index).is_empty());
        if !is_first && (is_blank || further_room(own).is_some()) {
            return Vec::new();
        }
        let mut periods = self.periods(column("dates"));
        periods.extend(self.periods_between(["first_meeting", "last_meeting"].map(column)));
        let Some(first) = TIME_KEYS.into_iter().find_map(column) else { return periods };
        let texts = [Section::MEETINGS, "days", "start", "end", "times", "building", "room"]
            .map(|key| self.text(column(key)?));
        if texts[..5].iter().all(Option::is_none) {
            return periods;
        }
        let source = self
            .source(first, &Vec::from_iter(texts.iter().flatten().map(String::as_str)).join(" "));
        let [whole, mut days, start, end, times, building, mut room] =
            texts.map(Option::unwrap_or_default);
        for column in all.values().skip(1).filter_map(further_room).filter(|_| is_first) {
            room += &format!("\n{}", self.text(column).unwrap_or_default());
        }
        if days.is_empty() {
            days =
                marked_days(WEEKDAYS.map(|key| {
                    own.get(key).and_then(|column| self.text(column)).unwrap_or_default()
                }));
        }
        let periods = if periods.is_empty() { sections.to_vec() } else { periods };
        let cells = MeetingCells { whole, days, start, end, times, building, room, periods };
        let is_of_exams = is_exam(&first.header);
        let Draft { line, meetings, is_exam, .. } = &mut self.draft;
        let meetings = meetings.get_or_insert_default();
        match meetings::read(&cells, &self.schedule.conventions) {
            Ok(found) => {
                for mut what in found.meetings {
                    what.is_exam |= *is_exam || is_of_exams;
                    meetings.push(Sourced { what, source: source.clone() });
                }
                line.notes.extend(found.notes);
                line.remarks.extend(found.remarks.into_iter().map(|said| ("no meeting", said)));
                found.periods
            }
            Err(reason) => {
                line.row.faults.push(RowFault { reason, ..source });
                Vec::new()
            }
        }
    }
}
