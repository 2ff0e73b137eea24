//! Sections as colleges publish them: a row for each meeting, with its days, times, room and dates in any
//! columns and any wording.
//!
//! A sheet goes through these steps:
//!
//! | step | file |
//! |---|---|
//! | Its columns are recognised. | `columns.rs`, `unnamed.rs` |
//! | It is read once for what single cells leave open. | `conventions.rs` |
//! | Each row becomes a draft. | `wording.rs`, `rows.rs`, `meetings.rs` |
//! | The drafts of each section are joined. | `gathering.rs` |
//! | Each section gets its dates and meetings. | `calendar.rs` |
//! | Sections that meet together get a label. | `cross_lists.rs` |
//!
//! One of Registrar's own exports needs none of this.

mod calendar;
mod columns;
mod components;
mod conventions;
mod cross_lists;
mod dates;
mod dittos;
mod draft;
mod gathering;
mod hours;
mod instructors;
mod meetings;
mod names;
mod rooms;
mod rows;
mod tokens;
mod unnamed;
mod wording;

use std::collections::BTreeMap;

pub use columns::{LAB_MEETING, WEEKDAYS, may_repeat, meaning, nth};
use conventions::Conventions;
pub use dittos::Dittos;
use draft::Draft;
pub use gathering::name_mains;
pub use hours::has_hours;
pub use instructors::is_placeholder;
use registrar_domain::{DateOrder, ImportOptions, Section};
pub use unnamed::complete;
pub use wording::{cancellation, reword};

use crate::{Audience, Column, Entry, Line, Result, Survey, row::Row, short};

/// A schedule is held whole, to find each section's rows. No college has more.
pub const MAX_ROWS: u64 = 100_000;
/// Far more than any section's meetings or instructors take.
const MAX_CELL_BYTES: usize = 4_000;

/// The fields that are read here, and not cell by cell.
pub const FIELDS: [&str; 6] = [
    Section::MEETINGS,
    Section::INSTRUCTORS,
    Section::COMPONENT,
    Section::START_DATE,
    Section::END_DATE,
    Section::CROSS_LIST,
];

/// How one sheet is read.
pub struct Schedule {
    /// For each of a row's meetings, its columns by their keys.
    meeting_columns: BTreeMap<usize, BTreeMap<&'static str, Column>>,
    /// The column of CRNs.
    reference: Option<Column>,
    credits: Option<Column>,
    conventions: Conventions,
    date_order: Option<DateOrder>,
    fixed_term: String,
    has_fixed_code: bool,
    /// Whether it has a column for a section's first day, and one for its last.
    gives_dates: [bool; 2],
    audience: Audience,
}

/// The rows that have been read so far.
#[derive(Default)]
pub struct Gathered {
    drafts: Vec<Draft>,
    /// By row: why it was left out.
    left_out: Vec<(u64, String)>,
    /// The last row that named a section, if that is cancelled.
    cancelled: Option<u64>,
    /// The last row that named a course: its course, term and title.
    above: Option<Line>,
}

impl Schedule {
    pub fn of(survey: &Survey, options: &ImportOptions) -> Result<Self> {
        let mut meeting_columns: BTreeMap<usize, BTreeMap<_, _>> = BTreeMap::new();
        for column in &survey.columns {
            let Some(key) = column.key.filter(|key| columns::is_of_meeting(key)) else { continue };
            let is_taken =
                |nth: &usize| meeting_columns.get(nth).is_some_and(|own| own.contains_key(key));
            let first = nth(&column.header);
            let nth = first + (first..).take_while(is_taken).count();
            meeting_columns.entry(nth).or_default().insert(key, column.clone());
        }
        let conventions = Conventions::of(survey)?;
        let fixed = |key: &str| {
            options.fixed.iter().find(|(own, _)| own == key).map(|(_, text)| text.clone())
        };
        let has = |keys: [&str; 3]| keys.iter().any(|key| survey.read_as(key).is_some());
        Ok(Self {
            meeting_columns,
            credits: columns::credits(&survey.columns).cloned(),
            reference: columns::reference_numbers(&survey.columns).cloned(),
            date_order: (options.date_order.or(conventions.date_order()))
                .or(survey.guidance.date_order.or(survey.shape.college.date_order)),
            conventions,
            fixed_term: fixed(Section::TERM).unwrap_or_default(),
            has_fixed_code: fixed(Section::CODE).is_some(),
            gives_dates: [
                has([Section::START_DATE, "dates", "first_meeting"]),
                has([Section::END_DATE, "dates", "last_meeting"]),
            ],
            audience: survey.answers.audience,
        })
    }

    fn has_times(&self) -> bool {
        self.meeting_columns
            .values()
            .any(|own| columns::TIME_KEYS.iter().any(|key| own.contains_key(key)))
    }

    /// Whether anything comes of a column with this key. Days and rooms are nothing without times.
    pub fn keeps(&self, key: &str) -> bool {
        self.has_times() || !is_detail(key)
    }

    /// Takes in the next row, with what its plain fields have made of it.
    pub fn add(&self, survey: &Survey, gathered: &mut Gathered, row: &Row, entry: Entry) {
        let line = match entry {
            Entry::Record(line) => *line,
            Entry::LeftOut(said) => return gathered.left_out.push((row.number, said)),
        };
        let mut draft = rows::draft(self, survey, row, line);
        if self.is_heading(survey, row) {
            // The rows below may take their course from it.
            gathered.remember(&draft);
            let course = short(draft.text(Section::COURSE));
            let said = format!("Row {} was left out, being a heading: “{course}”", row.number);
            return gathered.left_out.push((row.number, said));
        } else if !gathering::continues(&draft) {
            gathered.cancelled = None;
            if let Some(above) = &gathered.above {
                gathering::inherit(&mut draft, above);
            }
            gathered.remember(&draft);
        } else if let Some(first) = gathered.cancelled {
            let said = format!(
                "Row {} was left out, being a meeting of the cancelled section in row {first}.",
                row.number
            );
            return gathered.left_out.push((row.number, said));
        }
        gathered.drafts.push(draft);
    }

    /// Whether a row has only a course, in a sheet whose sections have codes and times.
    fn is_heading(&self, survey: &Survey, row: &Row) -> bool {
        let course = survey.read_as(Section::COURSE).map(|column| column.index);
        self.has_times()
            && survey.read_as(Section::CODE).is_some()
            && row.filled().map(|(at, _)| at).eq(course)
    }

    /// Hears of a row that is left out as cancelled. The rows below may continue it, or have its course.
    pub fn add_cancelled(&self, survey: &Survey, gathered: &mut Gathered, row: &Row, line: Line) {
        let draft = rows::draft(self, survey, row, line);
        if !gathering::continues(&draft) {
            gathered.cancelled = Some(row.number);
        }
        if !draft.text(Section::COURSE).is_empty() {
            gathered.remember(&draft);
        }
    }

    /// A line for each section, and a sentence for each row that is left out, in the order of their rows.
    pub fn entries(&self, survey: &Survey, gathered: Gathered) -> Vec<Entry> {
        let Gathered { mut drafts, mut left_out, .. } = gathered;
        gathering::give_codes(&mut drafts, self.has_times() && !self.has_fixed_code);
        let (mut sections, stray) = gathering::joined(drafts);
        let said = |row| {
            (
                row,
                format!("Row {row} was left out, being an examination of no section in the file."),
            )
        };
        left_out.extend(stray.into_iter().map(said));
        sections.iter_mut().for_each(|section| calendar::settle(self, section));
        gathering::find_labs(&mut sections);
        gathering::find_topics(&mut sections);
        gathering::pair_by_association(&mut sections);
        cross_lists::label(
            &mut sections,
            survey.read_as(Section::CROSS_LIST).map(|column| column.header.as_str()),
        );
        let lines = sections
            .into_iter()
            .map(|section| (section.line.row.row, Entry::Record(section.line.into())));
        let mut all = Vec::from_iter(
            lines.chain(left_out.into_iter().map(|(row, said)| (row, Entry::LeftOut(said)))),
        );
        all.sort_by_key(|(row, _)| *row);
        all.into_iter().map(|(_, entry)| entry).collect()
    }
}

impl Gathered {
    fn remember(&mut self, draft: &Draft) {
        let mut above = Line { names: draft.line.names.clone(), ..Line::default() };
        for key in [Section::COURSE, Section::TERM] {
            above.row.values.set(key, draft.line.row.values.of(key).clone());
        }
        self.above = Some(above);
    }
}

/// Whether a key is one of those that only describe a meeting.
pub fn is_detail(key: &str) -> bool {
    ["days", "start", "end", "times", "building", "room"].contains(&key) || WEEKDAYS.contains(&key)
}
