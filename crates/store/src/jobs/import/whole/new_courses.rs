//! The courses of a schedule that the college lacks, and their departments.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use registrar_domain::{Course, Credits, Kind, Value, Values, text::caseless};
use registrar_sheets::{Entry, Line, short};

use super::{WorkbookImport, missing::NO_DEPARTMENT};
use crate::{
    Result, fold,
    jobs::import::names::Names,
    mapping::Condition,
    queries::read::{self, lookup},
};

/// The title of a course in a schedule that gives none.
const NO_TITLE: &str = "Untitled";

impl WorkbookImport<'_> {
    /// A schedule shortens titles and tells of one term only, so it changes no course that is there.
    pub(super) async fn keep_new_courses(
        &mut self,
        at: usize,
        entries: &mut Vec<Entry>,
    ) -> Result<()> {
        let (shape, db) = (self.tx.shape(Kind::Courses), &mut *self.tx.db);
        let mut stored = read::bare_where(db, Kind::Courses, Condition::All(Vec::new())).await?;
        read::complete(db, shape, &mut stored).await?;
        let by_id: HashMap<_, _> = stored.iter().map(|one| (one.id, &one.values)).collect();
        let departments: HashMap<String, String> = (stored.iter().map(|one| &one.values))
            .filter_map(|course| {
                let subject = subject(course.of(Course::NUMBER).as_str())?;
                Some((caseless(subject), course.of(Course::DEPARTMENT).to_string()))
            })
            .collect();
        let lines = lines_of(entries);
        let numbers = Vec::from_iter(lines.iter().map(|line| number(line)));
        let mut found = Names::default().find(db, Kind::Courses, &numbers).await?.into_iter();

        let fixed = &self.sheets[at].decided.options.fixed;
        let is_fixed = |key: &str| fixed.iter().any(|(fixed, _)| fixed == key);
        let (mut new, mut warnings) = (Vec::new(), BTreeSet::new());
        for entry in std::mem::take(entries) {
            let Entry::Record(mut line) = entry else { continue };
            let own = found.next().and_then(|found| by_id.get(&found.ok()?.link.id));
            let has_title = !line.row.values.of(Course::TITLE).is_empty();
            match own {
                Some(own) => entries.extend(kept_as_stored(&line, own).map(Entry::LeftOut)),
                // Beside a catalogue, a number that nothing else tells of is more likely mistyped.
                None if !has_title && !stored.is_empty() => {}
                None => {
                    warnings.extend(fill_in(&mut line, &departments, is_fixed));
                    new.push(Entry::Record(line));
                }
            }
        }
        self.sheets[at].report.warnings.extend(warnings.into_iter().map(String::from));
        let named = lines_of(&mut new)
            .into_iter()
            .map(|line| line.row.values.of(Course::DEPARTMENT).to_string());
        let mut spellings = BTreeMap::new();
        // In this order capitals come first, and so win over a slip such as "BIOl".
        for name in BTreeSet::from_iter(named.filter(|name| !name.is_empty())) {
            spellings.entry(fold(&name)).or_insert(name);
        }
        let named = Vec::from_iter(spellings.values().map(String::as_str));
        let known = lookup::named(&mut self.tx.db, Kind::Departments, &named).await?;
        let unknown = named.into_iter().zip(known).filter(|(_, known)| known.links.is_empty());
        self.supply_all(Kind::Departments, unknown.map(|(name, _)| name).collect()).await?;
        entries.extend(new);
        Ok(())
    }
}

pub(super) fn lines_of(entries: &mut [Entry]) -> Vec<&mut Line> {
    let lines = entries.iter_mut().filter_map(|entry| match entry {
        Entry::Record(line) => Some(&mut **line),
        _ => None,
    });
    lines.collect()
}

fn number(course: &Line) -> &str {
    course.row.values.of(Course::NUMBER).as_str()
}

/// "POT", of "POT 100" and of "POT C154".
fn subject(number: &str) -> Option<&str> {
    let (before, _) = number.split_once(|c: char| c.is_ascii_digit())?;
    let subject = before.rsplit_once(' ').map_or(before, |(subject, _)| subject);
    Some(subject.trim_end_matches([' ', '-', '_', '*'])).filter(|subject| !subject.is_empty())
}

/// Says so, if the schedule gives a stored course another title or other credits.
fn kept_as_stored(line: &Line, stored: &Values) -> Option<String> {
    let differs = |key: &&str| {
        let given = line.row.values.of(key).to_string();
        !given.is_empty() && caseless(&given) != caseless(&stored.of(key).to_string())
    };
    let key = [Course::CREDITS, Course::MAX_CREDITS, Course::TITLE].into_iter().find(differs)?;
    Some(format!(
        "Row {}: {} is there already, and stays as it is, though the schedule has “{}” for its {}.",
        line.row.row,
        number(line),
        short(&line.row.values.of(key).to_string()),
        Kind::Courses.field(key)?.in_sentence()
    ))
}

/// Gives a new course what it needs, and the schedule does not tell, and says what that was.
/// `departments` are by subject.
fn fill_in(
    line: &mut Line,
    departments: &HashMap<String, String>,
    is_fixed: impl Fn(&str) -> bool,
) -> Vec<&'static str> {
    let mut said = Vec::new();
    let (department, why) = match subject(number(line)) {
        Some(subject) => (
            departments.get(&caseless(subject)).map_or(subject, String::as_str).to_owned(),
            "Where the schedule names no department, a course is in that of its subject.",
        ),
        None => (NO_DEPARTMENT.into(), "The schedule names no department for some courses."),
    };
    for (key, value, note) in [
        (Course::DEPARTMENT, Value::Text(department), why),
        (
            Course::TITLE,
            Value::text(NO_TITLE),
            "Where the schedule gives no title, a course is called “Untitled”.",
        ),
        (
            Course::CREDITS,
            Value::Credits(Credits(0)),
            "Where the schedule gives no credits, a course has 0. Correct those before students register.",
        ),
    ] {
        if line.row.values.of(key).is_empty() && !is_fixed(key) {
            line.row.values.set(key, value);
            said.push(note);
        } else if line.row.values.of(key).is_empty() {
            line.row.values.remove(key);
        }
    }
    said
}
