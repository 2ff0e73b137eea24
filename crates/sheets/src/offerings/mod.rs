//! What a schedule offers beside its sections: the courses and the terms, which only all of its rows
//! together tell.

mod courses;
pub(crate) mod signs;
mod terms;
mod titles;

use std::{collections::HashMap, ops::ControlFlow, sync::Arc};

use registrar_domain::{
    Component, Course, Date, DateOrder, ImportOptions, Kind, Section, Value, text::caseless,
};
use terms::TermRows;

use crate::{Column, Entry, Line, Reading, Result, Survey, Unreadable, credits::is_of_credits};

#[derive(Default)]
pub struct Offerings {
    /// In the order of the file.
    courses: Vec<Offering>,
    /// By a course's caseless number: its place among those.
    places: HashMap<String, usize>,
    /// By a term's caseless name.
    terms: HashMap<String, TermRows>,
    /// What the term is called, if the file does not say.
    unnamed_term: Option<String>,
}

/// A course, as the schedule has it.
struct Offering {
    number: String,
    sections: Vec<Listing>,
}

/// One of its sections.
struct Listing {
    /// The first of its rows.
    row: u64,
    is_main: bool,
    /// The course's, as that row has it.
    title: String,
}

impl Offerings {
    /// Reads the sheet that `survey` gives, as sections.
    pub fn of(survey: impl Fn() -> Result<Survey>, options: &ImportOptions) -> Result<Self> {
        // The order of dates is asked about when the sections are read. Until then, none is known.
        let (reading, has_dates) = match Reading::new(survey()?, Kind::Sections, options) {
            Err(Unreadable::AmbiguousDates(_)) => {
                let any =
                    ImportOptions { date_order: Some(DateOrder::DayFirst), ..options.clone() };
                (Reading::of(survey()?, Kind::Sections, &any)?, false)
            }
            reading => (reading?, true),
        };
        let fixed = options.fixed.iter().find(|(key, _)| key == Section::TERM);
        let mut offerings = Self::default();
        reading.entries(|entry| {
            if let Entry::Record(line) = entry {
                let values = &line.row.values;
                let given = values.get(Section::TERM).filter(|term| !term.is_empty());
                let term = given.map(Value::as_str).or(fixed.map(|(_, term)| term.as_str()));
                let [start, end] =
                    [Section::START_DATE, Section::END_DATE].map(|key| values.of(key).date());
                let rows = offerings.terms.entry(caseless(term.unwrap_or_default())).or_default();
                rows.add(start.zip(end).filter(|_| has_dates));
                offerings.list(&line);
            }
            ControlFlow::Continue(())
        })?;
        // A few rows that lack the term of the others are faulty.
        if offerings.terms.len() == 1
            && let Some(rows) = offerings.terms.remove("")
        {
            let name = rows.name(&reading.survey.guidance.file_name);
            offerings.terms.insert(caseless(&name), rows);
            offerings.unnamed_term = Some(name);
        }
        Ok(offerings)
    }

    fn list(&mut self, line: &Line) {
        let number = line.row.values.of(Section::COURSE).as_str();
        if !number.contains(|c: char| c.is_ascii_digit()) {
            return;
        }
        let place = *self.places.entry(caseless(number)).or_insert(self.courses.len());
        if place == self.courses.len() {
            self.courses.push(Offering { number: number.into(), sections: Vec::new() });
        }
        let component = Component::named(line.row.values.of(Section::COMPONENT).as_str());
        self.courses[place].sections.push(Listing {
            row: line.row.row,
            is_main: component.unwrap_or_default() == Component::Main,
            title: course_title(line).into(),
        });
    }

    /// Puts a section in the term that the file does not name.
    pub fn give_term(&self, line: &mut Line) {
        if let Some(term) = &self.unnamed_term {
            line.row.values.set(Section::TERM, Value::text(term));
            line.notes
                .push(format!("The file names no term, so its sections are put in “{term}”."));
        }
    }

    /// Whether the schedule has sections in the term of this name.
    pub fn has_term(&self, name: &str) -> bool {
        self.terms.contains_key(&caseless(name))
    }

    /// Whether this is a name that was made up for its term.
    pub fn is_unnamed_term(&self, name: &str) -> bool {
        self.unnamed_term.as_deref() == Some(name)
    }

    /// When a term begins and ends, if its rows tell.
    pub fn term_dates(&self, name: &str) -> Option<[Date; 2]> {
        self.terms.get(&caseless(name))?.dates(name)
    }
}

/// Where the rows of a course differ in it, each has become its section's own.
fn course_title(line: &Line) -> &str {
    let named = line.names.iter().find(|(key, _)| *key == Section::COURSE);
    named.map_or(line.row.values.of(Section::TITLE).as_str(), |(_, title)| title)
}

impl Survey {
    /// Has a schedule that is surveyed as courses give one line for each course that it offers.
    #[must_use]
    pub fn of_offerings(mut self, offerings: Arc<Offerings>) -> Self {
        let holds_credits = |column: &Column| {
            column.key.is_none()
                && !self.is_mapped(column)
                && is_of_credits(&column.header)
                && column.examples.iter().any(|text| text.starts_with(|c: char| c.is_ascii_digit()))
        };
        if self.read_as(Course::CREDITS).is_none()
            && self.undecided.is_empty()
            && let Some(at) = self.columns.iter().position(holds_credits)
        {
            self.columns[at].key = Some(Course::CREDITS);
        }
        self.offerings = Some(offerings);
        self
    }
}
