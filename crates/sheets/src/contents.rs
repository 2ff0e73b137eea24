//! What each sheet of a file holds, told from its name and its first rows.

use std::{collections::HashSet, ops::ControlFlow, path::Path};

use registrar_domain::{College, ImportOptions, Kind, Layout, Params, Shape};

use crate::{
    Answers, Error, Mapping, Result,
    columns::{self, Column},
    guidance::read_by_signs,
    header_row::{self, Header},
    headers::{recognise, sheet_names, words},
    offerings::signs,
    row::{Row, Visitor},
    source::{Source, head, start_of},
    spare::is_course_number,
    workbook::{Sheet, Workbook},
};

/// The headers of the sheet in which an export of everything has the college's settings and fields.
pub const DEFINITIONS: [&str; 2] = ["registrar_setting", "value"];

const MAX_SHEETS: usize = 100;
/// How much of a sheet is looked at, once for each kind.
const GLANCE: (usize, usize) = (25, 100);
/// More than a hundred fields take that have as many choices as can be, all of them long.
const MAX_DEFINITION_BYTES: usize = 32 << 20;

#[derive(Clone, Debug, PartialEq)]
pub enum SheetContent {
    Records(Kind),
    /// Parts of a college's definition.
    Definitions(Params),
    /// With the reason, as the end of a sentence.
    Nothing(&'static str),
}

/// Each sheet by its name, or a text file as one that has none. `title` is what the file is called.
/// A sheet that leaves it open holds what its headers were once mapped for.
/// `encoding` is the label of a text file's, if the user has given one.
pub fn contents_with(
    path: &Path,
    title: &str,
    college: &'static College,
    Answers { mappings, audience, .. }: &Answers,
    encoding: Option<&str>,
) -> Result<Vec<(Option<String>, SheetContent)>> {
    let tell = |names: &[&str], rows: &[Row], is_alone| {
        let guess = or_schedule(tell(college, names, rows), college, names, rows, is_alone);
        as_mapped(guess, names, rows, mappings)
    };
    let Some(book) = Workbook::open(path, &start_of(path)?, None)? else {
        let rank = |_: &str, rows: &[Row]| {
            let rows = glanced(rows.to_vec());
            let known = Kind::ALL.map(|kind| Columns::of(college.shape(kind), &rows).keys.len());
            let width = rows.get(rows.len() / 2).map_or(0, |row| row.cells.len());
            (false, false, known.into_iter().max().unwrap_or(0), false, width)
        };
        let layout = Layout { encoding: encoding.map(String::from), ..Layout::default() };
        let source = Source::open(path, None, &layout, *audience, &rank)?;
        let (rows, fault) = first_rows(|visit| source.read(visit))?;
        return Ok(vec![(None, unless_hidden_by(fault, tell(&[title], &rows, true))?)]);
    };
    if book.tabs().len() > MAX_SHEETS {
        return Err(Error(format!("The workbook has more than {MAX_SHEETS} sheets. Split it.")));
    }
    let is_alone = book.visible_names().len() == 1;
    let title = if is_alone { title } else { "" };
    let of_tab = |(at, tab): (usize, &crate::workbook::Tab)| {
        let read = |visit: Visitor| book.read(&Sheet::bare(at), visit);
        let (rows, fault) = first_rows(read)?;
        let holds = match rows.first() {
            _ if !tab.is_visible => SheetContent::Nothing("it is hidden"),
            Some(first) if first.shown(0) == DEFINITIONS[0] => {
                SheetContent::Definitions(definitions(read)?)
            }
            _ => unless_hidden_by(fault, tell(&[&tab.name, title], &rows, is_alone))
                .map_err(|error| Error(format!("Sheet “{}”: {error}", tab.name)))?,
        };
        Ok((Some(tab.name.clone()), holds))
    };
    book.tabs().iter().enumerate().map(of_tab).collect()
}

/// A sheet that has days, times or section codes is a schedule. Published ones are often called "courses",
/// so a name overrules that only if it says that the rows are people's, or tells one tab from the others.
fn or_schedule(
    guess: SheetContent,
    college: &'static College,
    names: &[&str],
    rows: &[Row],
    is_alone: bool,
) -> SheetContent {
    let is_named_so = matches!(guess, SheetContent::Records(kind)
        if names.iter().any(|name| is_called(kind, name))
            && !(is_alone && [Kind::Courses, Kind::Terms].contains(&kind)));
    if !is_named_so && is_schedule(college, rows, &guess) {
        SheetContent::Records(Kind::Sections)
    } else {
        guess
    }
}

fn is_schedule(college: &'static College, rows: &[Row], guess: &SheetContent) -> bool {
    let [sections, roster] =
        [Kind::Sections, Kind::Enrollments].map(|kind| Columns::of(college.shape(kind), rows));
    let is_number_shared = is_number_shared(&sections, &roster);
    // A plain "Name" is a title or a student's.
    let has_names = roster.keys.contains("name") && !sections.keys.contains("subject");
    let may_be_roster = has_names || roster.keys.contains("student") && !is_number_shared;
    let has_meetings = signs::has_meetings(&sections.all, &rows[sections.first_row..]);
    (signs::has_courses(&sections.all) || signs::has_teaching(&sections.all))
        && (matches!(guess, SheetContent::Records(Kind::Courses | Kind::Terms))
            || !has_students(&sections, &roster))
        && (has_meetings && !(has_names && is_number_shared)
            || signs::has_section_codes(&sections.all) && !may_be_roster)
}

/// A plain "Number" is a course's or a student's.
fn is_number_shared(sections: &Columns, roster: &Columns) -> bool {
    roster.index_of("student") == sections.index_of("course")
}

/// A roster may well say when its class meets.
fn has_students(sections: &Columns, roster: &Columns) -> bool {
    let is_students = |Column { header, .. }: &Column| {
        words(header).first().is_some_and(|word| word == "student")
            && recognise(Kind::Enrollments, header).is_some()
    };
    let has = |key: &str| roster.keys.contains(key);
    // With nobody to have it, a "Final" is an examination. An address beside an instructor is theirs.
    let is_graded =
        has("grade") && (has("name") || has("student") && !is_number_shared(sections, roster));
    let is_instructors =
        ["instructors", "course_title"].iter().all(|key| sections.keys.contains(key));
    let is_personal =
        has("last_name") || is_graded || has("email") && (has("grade") || !is_instructors);
    let is_staffed =
        ["capacity", "instructor_last_name"].iter().any(|key| sections.keys.contains(key));
    is_personal && !is_staffed || sections.all.iter().any(is_students)
}

/// Lists of people look alike, so there too a mapping says more than a guess, unless the sheet's name agrees with that.
fn as_mapped(
    guess: SheetContent,
    names: &[&str],
    rows: &[Row],
    mappings: &[Mapping],
) -> SheetContent {
    let fitting = mappings.iter().filter(|mapping| rows.iter().any(|row| mapping.is_for(row)));
    let kinds = Vec::from_iter(fitting.map(|mapping| mapping.kind));
    let mapped = match guess {
        SheetContent::Nothing(_) => kinds.first(),
        SheetContent::Records(kind)
            if kind.is_person()
                && !kinds.contains(&kind)
                && !names.iter().any(|name| is_called(kind, name)) =>
        {
            kinds.iter().find(|other| other.is_person())
        }
        _ => None,
    };
    mapped.map_or(guess, |kind| SheetContent::Records(*kind))
}

/// As many as can be read, and the fault that ended them.
fn first_rows(read: impl FnOnce(Visitor) -> Result<()>) -> Result<(Vec<Row>, Option<Error>)> {
    let mut fault = None;
    let rows = head(&Layout::default(), |visit| {
        fault = read(visit).err();
        Ok(())
    })?;
    Ok((glanced(rows), fault))
}

/// A fault in a sheet of records is reported when that is read. Here it is, if it hides what the sheet holds.
fn unless_hidden_by(fault: Option<Error>, holds: SheetContent) -> Result<SheetContent> {
    fault.filter(|_| matches!(holds, SheetContent::Nothing(_))).map_or(Ok(holds), Err)
}

fn glanced(mut rows: Vec<Row>) -> Vec<Row> {
    rows.truncate(GLANCE.0);
    rows.iter_mut().for_each(|row| row.cells.truncate(GLANCE.1));
    rows
}

/// A text that is too long for one cell goes on in the next.
fn definitions(read: impl FnOnce(Visitor) -> Result<()>) -> Result<Params> {
    let (mut parts, mut bytes) = (Vec::new(), 0);
    read(&mut |row| {
        let text: String = (1..row.cells.len()).map(|at| row.written(at)).collect();
        bytes += text.len() + 100;
        parts.push((row.shown(0), text));
        if bytes > MAX_DEFINITION_BYTES {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    })?;
    if bytes > MAX_DEFINITION_BYTES {
        return Err(Error("The sheet of settings and fields is too large.".into()));
    }
    Ok(parts.iter().skip(1).map(|(part, text)| (part.as_str(), text.as_str())).collect())
}

/// What a sheet's columns would be, if it held one kind.
#[derive(Default)]
struct Columns {
    all: Vec<Column>,
    /// The position of the row below the header.
    first_row: usize,
    keys: HashSet<&'static str>,
    /// Whether a header that is read has a word for the kind in it.
    say_whose: bool,
    /// What stands above the header.
    titles: String,
}

impl Columns {
    fn of(shape: Shape, rows: &[Row]) -> Self {
        let Header::At(at) = header_row::find(shape, &ImportOptions::default(), rows) else {
            return Self::default();
        };
        let column = |(index, _)| Column {
            index,
            header: rows[at].shown(index),
            examples: Vec::from_iter(rows.get(at + 1).map(|row| row.shown(index))),
            key: None,
        };
        let named = rows[at].filled().map(column).collect();
        let mut chosen = columns::choose(shape, named, &rows[at + 1..], &[]).unwrap_or_default();
        read_by_signs(shape.kind, &mut chosen.columns, |_| true);
        let has_grades = |column: &&Column| {
            let is_grade =
                |row: &Row| shape.college.grading.scale.read(&row.shown(column.index)).is_ok();
            is_course_number(&column.header) && rows[at + 1..].iter().any(is_grade)
        };
        let by_course = shape.kind == Kind::Enrollments
            && chosen.columns.iter().filter(has_grades).nth(1).is_some();
        let read = chosen.columns.iter().filter_map(|column| {
            let is_tied = chosen.ties.iter().any(|tie| tie.indexes.contains(&column.index));
            let tied = || Some(recognise(shape.kind, &column.header).filter(|_| is_tied)?.key);
            Some((column.key.or_else(tied)?, &column.header))
        });
        let own_words = shape.kind.declared().in_files.own_words;
        let is_own = |word: &String| own_words.contains(&word.as_str());
        let is_telling = |key: &&str| !["id", "version", "status", "role", "year"].contains(key);
        Self {
            say_whose: read.clone().any(|(_, header)| words(header).iter().any(is_own)),
            keys: read
                .map(|(key, _)| key)
                .filter(is_telling)
                .chain(["course", "grade"].into_iter().filter(|_| by_course))
                .collect(),
            titles: Vec::from_iter(rows[..at].iter().take(3).map(|row| row.shown(0))).join(" "),
            first_row: at + 1,
            all: chosen.columns.clone(),
        }
    }

    fn index_of(&self, key: &str) -> Option<usize> {
        self.all.iter().find(|column| column.key == Some(key)).map(|column| column.index)
    }
}

fn has_word(name: &str, known: &[&str]) -> bool {
    words(name)
        .iter()
        .any(|word| known.contains(&word.as_str()) || known.contains(&word.trim_end_matches('s')))
}

fn is_called(kind: Kind, name: &str) -> bool {
    match kind {
        Kind::Contacts if is_course_number(name) => false,
        _ => sheet_names(kind, name).1 || has_word(name, kind.declared().in_files.signs.words),
    }
}

/// `names` are what the sheet goes by, the nearest first.
fn tell(college: &'static College, names: &[&str], rows: &[Row]) -> SheetContent {
    let merit = |kind: Kind| {
        let signs = &kind.declared().in_files.signs;
        let columns = Columns::of(college.shape(kind), rows);
        let Columns { keys, say_whose, titles, .. } = &columns;
        let has = |key: &&str| keys.contains(key);
        // In a sheet of parents, the number is the student's, but the name and the email are not.
        let is_of_others = names.first().is_some_and(|name| {
            has_word(name, Kind::Contacts.declared().in_files.signs.words)
                && !has_word(name, &["and"])
        });
        if is_of_others && kind != Kind::Contacts && !(kind == Kind::Enrollments && has(&"grade")) {
            return None;
        }
        if kind == Kind::Sections
            && has_students(&columns, &Columns::of(college.shape(Kind::Enrollments), rows))
        {
            return None;
        }
        let by_name = match names.iter().position(|name| is_called(kind, name)) {
            Some(0) => 8,
            Some(_) => 4,
            None => 4 * usize::from(is_called(kind, titles)),
        };
        // "Name" and "Number" alone are as likely to be rooms.
        let is_plain = keys.len() > 2 || keys.len() == 2 && (*say_whose || has(&"last_name"));
        let is_possible =
            signs.needs.iter().all(|any| any.iter().any(has)) && (by_name > 0 || is_plain);
        let telling = signs.telling.iter().filter(|key| has(key)).count();
        is_possible
            .then(|| (by_name + keys.len().min(4) + 2 * (telling + usize::from(*say_whose)), kind))
    };
    match Kind::ALL.into_iter().rev().filter_map(merit).max_by_key(|(merit, _)| *merit) {
        Some((_, kind)) => SheetContent::Records(kind),
        None if rows.is_empty() => SheetContent::Nothing("it is empty"),
        None if rows.iter().filter(|row| row.filled().count() > 2).count() > 8 => {
            SheetContent::Nothing(
                "its table is not known as any kind of record. If it is one, say which",
            )
        }
        None => SheetContent::Nothing("it seems to hold no records"),
    }
}
