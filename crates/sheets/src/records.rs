//! Going through a surveyed file. It is read twice: first to settle, column by column, what single
//! cells leave open, and then for the values.

use std::{cmp::Ordering, collections::BTreeMap, ops::ControlFlow};

use registrar_domain::{
    AmbiguousDates, DateOrder, Field, ImportOptions, ImportRow, Kind, Value, grouped, is_custom,
    text::shortened,
};

use crate::{
    Audience, Error, Result, Survey,
    cells::{ColumnReader, Evidence, Marks},
    dates::short_years,
    headers::says_last_first,
    labels::{stated_in, term_in},
    limits::{MAX_ROWS, too_long},
    lines::{Converter, Line},
    non_record_rows::{NonRecordRow, aside, status_column, unwanted},
    requisites, roster,
    row::Row,
    schedule::{self, Gathered, Schedule},
    short,
    source::Source,
    term_dates::term_within,
    unfit::{Unfit, UnfitValue},
    unknown_choices::UnknownChoices,
};

/// How the error ends when a column's dates can be read in two ways.
pub const ASKS_DATE_ORDER: &str =
    "Say which order is meant: under Dates, or with --date-order dmy or --date-order mdy.";

pub struct Reading {
    pub survey: Survey,
    /// All but the header and the blank ones.
    pub rows: u64,
    kind: Kind,
    converter: Converter,
    /// For sections, unless the file is one of Registrar's exports.
    schedule: Option<Schedule>,
    unfit: Unfit,
    unknown_choices: UnknownChoices,
    /// By the key of the column that says so, and what they are: how many records are left out.
    unwanted: BTreeMap<(&'static str, String), u64>,
    /// The keys that have a fixed value, or one from each header.
    fixed: Vec<&'static str>,
    /// The order that some of its dates can only have.
    pub(crate) proven: Option<DateOrder>,
}

pub enum Entry {
    Record(Box<Line>),
    /// A sentence that names a row, and says why it is no record.
    LeftOut(String),
}

/// Why a surveyed file cannot be read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Unreadable {
    #[error("{0} {ASKS_DATE_ORDER}")]
    AmbiguousDates(AmbiguousDates),
    #[error(transparent)]
    Other(#[from] Error),
}

impl Unreadable {
    pub fn told_to(self, audience: Audience) -> Error {
        match (self, audience) {
            (Self::AmbiguousDates(dates), Audience::Page) => {
                Error(format!("{dates} Say which order is meant: under Dates."))
            }
            (why, _) => why.into(),
        }
    }
}

impl From<Unreadable> for Error {
    fn from(why: Unreadable) -> Self {
        Self(why.to_string())
    }
}

impl Reading {
    /// As [`Self::new`], for a caller that only passes the reason on.
    pub fn of(survey: Survey, kind: Kind, options: &ImportOptions) -> Result<Self> {
        let audience = survey.answers.audience;
        Self::new(survey, kind, options).map_err(|why| why.told_to(audience))
    }

    pub fn new(
        mut survey: Survey,
        kind: Kind,
        options: &ImportOptions,
    ) -> Result<Self, Unreadable> {
        if !survey.questions.is_empty() {
            return Err(Error(survey.questions.join(" ")).into());
        }
        let (shape, unfit) = (survey.shape.of(kind), Unfit::settle(&mut survey)?);
        let audience = survey.answers.audience;
        let is_of_record = |key| !["id", "version", "role", "status", "year"].contains(&key);
        if !survey.columns.iter().any(|column| column.key.is_some_and(is_of_record)) {
            let headers = survey.columns.iter().map(|column| column.header.as_str());
            let seen = match survey.header.number {
                0 => "The file seems to have no header".into(),
                _ => format!(
                    "The header seems to be: {}",
                    headers.take(12).collect::<Vec<_>>().join(", ")
                ),
            };
            return Err(Error(format!(
                "No column is a field of {kind}. {seen}. Map the columns to fields: under Columns{}.",
                audience.or_with("--map '#1=FIELD'")
            )).into());
        }
        let is_schedule = kind == Kind::Sections && survey.read_as("id").is_none();
        let fields = survey
            .columns
            .iter()
            .filter(|column| {
                !(is_schedule && column.key.is_some_and(|key| schedule::FIELDS.contains(&key)))
            })
            .filter(|column| {
                !unfit.left_out.contains(&column.index) || column.key.is_some_and(is_custom)
            })
            .filter_map(|column| Some((column.clone(), shape.field(column.key?)?)));
        let mut fields: Vec<_> =
            fields.map(|(column, field)| (column, field, Evidence::default())).collect();
        let (mut rows, mut left_out) = (0, BTreeMap::new());
        let mut unknown_choices = UnknownChoices::default();
        survey.read(&mut |row| {
            rows += u64::from(row.number != survey.header.number);
            if row.number > survey.header.number {
                if unwanted(&survey, kind, &row).is_some()
                    && let Some(NonRecordRow::Unwanted(key, what)) = aside(&survey, kind, &row)
                {
                    *left_out.entry((key, what)).or_default() += 1;
                }
                for (column, field, evidence) in &mut fields {
                    let Some(cell) = row.cells.get(column.index) else { continue };
                    evidence.add(field, cell, row.number);
                    if let Some(text) = unknown_choices.news(field, cell)
                        && !unfit.has_meaning(column.index, &text)
                        && aside(&survey, kind, &row).is_none()
                    {
                        unknown_choices.0.push((*field, text));
                    }
                }
            }
            if rows > MAX_ROWS { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;
        if rows > MAX_ROWS {
            return Err(too_long().into());
        }

        let orders = Vec::from_iter(fields.iter().filter_map(|(.., evidence)| evidence.proven()));
        let proven = orders.first().copied().filter(|first| orders.iter().all(|one| one == first));
        let beside = proven.or(survey.guidance.date_order);
        // A file that has both orders is not written as the college writes.
        let usual = shape.college.date_order.filter(|_| orders.is_empty());
        let evidence = fields.iter().map(|(.., evidence)| evidence);
        let marks = Marks::of(&survey, survey.answers.decimal_mark, evidence);
        let mut readers = Vec::new();
        for (column, field, evidence) in fields {
            let header = &column.header;
            let ask = |cause| Unreadable::AmbiguousDates(AmbiguousDates::new(header, cause));
            let usual = usual.filter(|_| evidence.takes_usual_order());
            let mut reader =
                ColumnReader::new(shape, field, &evidence, options.date_order, beside.or(usual))
                    .map_err(ask)?;
            reader.is_1904 = matches!(&survey.source, Source::Workbook(book, _) if book.is_1904());
            reader.is_last_first = says_last_first(header);
            reader.is_literal = survey.read_as("id").is_some();
            let shown = evidence.proven().or(beside);
            if let Some(order) =
                shown.or(usual).filter(|_| evidence.is_open() && options.date_order.is_none())
            {
                let first = if order == DateOrder::DayFirst { "day" } else { "month" };
                let why = match shown {
                    Some(_) => "because other dates in the file can only be read so",
                    None => "as this college writes them",
                };
                survey
                    .notes
                    .push(format!("Dates in “{header}” were read with the {first} first, {why}."));
            }
            if evidence.short_year {
                let (from, to) = short_years(kind).into_inner();
                survey
                    .notes
                    .push(format!("Two-digit years in “{header}” were read as {from} to {to}."));
            }
            let how = reader.settle_mark(&evidence, &marks).map_err(|cause| {
                let or_flags = audience.or_with("--decimal-mark point or --decimal-mark comma");
                Error(format!("In the column “{header}”, {cause}. Say which is meant: under Numbers{or_flags}."))
            })?;
            survey.notes.extend(how.map(|how| format!("Numbers in “{header}” were read {how}.")));
            readers.push((column, reader));
        }
        let schedule = is_schedule.then(|| Schedule::of(&survey, options)).transpose()?;
        let converter = Converter::new(&mut survey, readers);
        let fixed = options.fixed.iter().filter_map(|(key, _)| Some(shape.field(key)?.key));
        let fixed = fixed.chain(survey.has_term_columns.then_some("term")).collect();
        Ok(Self {
            survey,
            rows,
            kind,
            converter,
            schedule,
            unfit,
            unknown_choices,
            unwanted: left_out,
            fixed,
            proven,
        })
    }

    /// The headers of the columns whose values no record gets. A role or a status may still be looked at.
    pub fn left_out(&self) -> Vec<String> {
        let frees_seats =
            |column: &&crate::Column| column.key == Some("status") && self.survey.applies_drops();
        self.unread()
            .filter(|column| !frees_seats(column))
            .map(|column| column.header.clone())
            .collect()
    }

    /// The values that do not fit the field that their column is read as.
    pub fn unfit_values(&self) -> impl Iterator<Item = &UnfitValue> {
        self.unfit.values()
    }

    /// The values that one of the college's own fields would need as further choices.
    pub fn unknown_choices(&self) -> &[(&'static Field, String)] {
        &self.unknown_choices.0
    }

    /// The records that are left out for their role or status: how many of each sort, and a sentence on them.
    pub fn unwanted_rows(&self) -> impl Iterator<Item = (u64, String)> {
        self.unwanted.iter().map(|((key, what), count)| {
            let column = self.survey.read_as(key).or_else(|| status_column(&self.survey));
            let header = column.map_or(*key, |column| &column.header);
            let (rows, them) = if *count == 1 { ("row is", "it") } else { ("rows are", "them") };
            let advice = match self.kind {
                Kind::Sections => String::new(),
                Kind::Enrollments if *key == "status" && self.survey.applies_drops() => String::new(),
                Kind::Enrollments if *key == "status" => format!(
                    " To free the seats of those who have dropped or withdrawn, apply the drops: in the preview{}.",
                    self.survey.answers.audience.or_with("--apply-drops")
                ),
                _ => format!(" To import {them}, leave the column “{header}” out."),
            };
            let said = format!("{} {rows} left out, being {what}.{advice}", grouped(*count));
            (*count, said)
        })
    }

    pub(crate) fn unread(&self) -> impl Iterator<Item = &crate::Column> {
        let is_kept = move |key| match &self.schedule {
            _ if ["role", "status"].contains(&key) => self.converter.reads(key),
            Some(schedule) => schedule.keeps(key),
            None => self.kind != Kind::Sections || !schedule::is_detail(key),
        };
        self.survey.columns.iter().filter(move |column| !column.key.is_some_and(is_kept))
    }

    /// Every row but the header and the blank ones, in order.
    pub fn entries(&self, mut visit: impl FnMut(Entry) -> ControlFlow<()>) -> Result<()> {
        if let Some(offerings) = &self.survey.offerings {
            return offerings.courses(self, visit);
        } else if self.kind != Kind::Sections {
            return self.each_row(visit);
        } else if self.rows > schedule::MAX_ROWS {
            return Err(Error(format!(
                "A schedule has at most {} rows. Split the file.",
                grouped(schedule::MAX_ROWS)
            )));
        }
        let mut all = self.sections()?;
        let lines = all.iter_mut().filter_map(|entry| match entry {
            Entry::Record(line) => Some(&mut **line),
            Entry::LeftOut(_) => None,
        });
        schedule::name_mains(lines.collect());
        _ = all.into_iter().try_for_each(&mut visit);
        Ok(())
    }

    /// One entry for each section, however many rows it has.
    fn sections(&self) -> Result<Vec<Entry>> {
        let (survey, mut gathered, mut exported) = (&self.survey, Gathered::default(), Vec::new());
        self.with_rows(|entry, row| {
            match &self.schedule {
                Some(schedule) => {
                    if matches!(entry, Entry::LeftOut(_))
                        && schedule::cancellation(survey, row).is_some()
                    {
                        schedule.add_cancelled(
                            survey,
                            &mut gathered,
                            row,
                            self.converter.line(row),
                        );
                    }
                    schedule.add(survey, &mut gathered, row, entry);
                }
                None => exported.push(entry),
            }
            ControlFlow::Continue(())
        })?;
        Ok(self.schedule.as_ref().map_or(exported, |schedule| schedule.entries(survey, gathered)))
    }

    pub(crate) fn each_row(&self, mut visit: impl FnMut(Entry) -> ControlFlow<()>) -> Result<()> {
        self.with_rows(|entry, _| visit(entry))
    }

    /// What each row is, with the row itself.
    fn with_rows(&self, mut visit: impl FnMut(Entry, &Row) -> ControlFlow<()>) -> Result<()> {
        let (survey, kind) = (&self.survey, self.kind);
        // By key: the link that rows are given, and where the file says so.
        let mut stated = BTreeMap::new();
        let names = [
            (survey.sheets().map_or("", |(_, name)| name), "sheet"),
            (&survey.guidance.file_name, "file"),
        ];
        for (name, of) in names.into_iter().rev() {
            let in_short = || {
                Some((
                    kind.field("term")?.key,
                    term_within(name).filter(|_| !names[1].0.is_empty())?,
                ))
            };
            stated.extend(
                term_in(kind, name)
                    .or_else(in_short)
                    .map(|(key, term)| (key, (term, format!("the {of}'s name")))),
            );
        }
        let mut other_header = None;
        survey.read(&mut |mut row| {
            let aside = match row.number.cmp(&survey.header.number) {
                Ordering::Less => Some(NonRecordRow::Heading),
                Ordering::Equal => return ControlFlow::Continue(()),
                Ordering::Greater => aside(survey, kind, &row),
            };
            let is_heading = matches!(aside, Some(NonRecordRow::Heading));
            let what = match aside {
                None => return visit(Entry::Record(self.line(&mut row, &stated).into()), &row),
                Some(NonRecordRow::OtherHeader) => {
                    other_header = Some(row.number);
                    return ControlFlow::Break(());
                }
                Some(NonRecordRow::LeftOut(what) | NonRecordRow::Unwanted(_, what)) => what,
                Some(NonRecordRow::Heading) => {
                    for (key, text) in stated_in(kind, &row) {
                        let is_other = stated.get(key).is_none_or(|(before, _)| *before != text);
                        if is_other
                            && row.number > survey.header.number
                            && self.fixed.contains(&key)
                        {
                            return visit(Entry::Record(Line::of_label(&row).into()), &row);
                        }
                        stated.insert(key, (text, format!("row {}", row.number)));
                    }
                    if row.number < survey.header.number {
                        "above the header"
                    } else {
                        "a heading or a remark"
                    }
                    .into()
                }
            };
            let shown = self
                .in_short(&row, is_heading)
                .map(|text| format!(": “{text}”"))
                .unwrap_or(".".into());
            visit(
                Entry::LeftOut(format!("Row {} was left out, being {what}{shown}", row.number)),
                &row,
            )
        })?;
        other_header.map_or(Ok(()), |row| {
            Err(Error(format!(
                "Row {row} is a second header, with other columns. Split the file there."
            )))
        })
    }

    /// What is stated counts where neither a column nor a fixed value gives the link.
    fn line(&self, row: &mut Row, stated: &BTreeMap<&'static str, (String, String)>) -> Line {
        let questions = self.unfit.replace(&self.survey, row);
        if self.schedule.is_some() {
            schedule::reword(&self.survey, row);
        }
        let mut line = self.converter.line(row);
        line.row.faults.extend(questions);
        roster::follow_status(&self.survey, row, &mut line);
        requisites::add_corequisites(&self.survey, row, &mut line);
        let passed_on = self.survey.guidance.passed_on.iter();
        line.passed_on = passed_on.map(|at| (*at, shortened(&row.written(*at), 1_000))).collect();
        for (key, (text, place)) in stated {
            let is_held = self.kind.field(key).is_some_and(|field| field.editable);
            if is_held && !self.fixed.contains(key) && self.survey.column_for(key).is_none() {
                line.row.values.set(*key, Value::text(text));
                line.notes.push(format!("The {key} “{text}” was taken from {place}."));
            }
        }
        line
    }

    /// The records alone, with whatever is suspect in one as its fault.
    pub fn read(&self, mut visit: impl FnMut(ImportRow) -> ControlFlow<()>) -> Result<()> {
        self.entries(|entry| {
            let Entry::Record(mut line) = entry else { return ControlFlow::Continue(()) };
            line.row.faults.extend(line.suspects.into_iter().map(|suspect| suspect.fault));
            visit(line.row)
        })
    }

    /// A row with much in it may be someone's, and a column that is not read may hold their password.
    fn in_short(&self, row: &Row, is_heading: bool) -> Option<String> {
        let is_read = |at: usize| {
            self.survey.columns.iter().any(|column| column.index == at && column.key.is_some())
        };
        let is_title = row.number < self.survey.header.number && row.filled().count() < 3;
        let has_label = is_heading || row.filled().any(|(at, _)| is_read(at));
        let cells = row
            .filled()
            .filter(|(at, _)| is_title || has_label && *at == 0 || is_read(*at))
            .take(4);
        let cells: Vec<String> = cells.map(|(_, cell)| cell.shown()).collect();
        (!cells.is_empty()).then(|| short(&cells.join(" · ")))
    }
}
