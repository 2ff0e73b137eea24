//! Before a schedule is planned: finding the courses that are new, and proposing their departments and
//! the instructors.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use registrar_domain::{
    Course, Credits, Kind, Name, Section, Value, Values,
    spreadsheet::{join_list, split_list},
    text::caseless,
};
use registrar_sheets::{Entry, Line, Offerings, read_pasted_in, short};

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
    /// `entries` are all of the sheet's, as its sections or as its courses.
    pub(super) async fn prepare_schedule(
        &mut self,
        at: usize,
        offerings: &Offerings,
        entries: &mut Vec<Entry>,
    ) -> Result<()> {
        if self.sheets[at].report.is_read_again {
            self.keep_new_courses(at, entries).await?;
        } else {
            self.complete_sections(at, offerings, lines_of(entries)).await?;
        }
        let remarked = lines_of(entries).into_iter().filter(|line| !line.remarks.is_empty());
        self.sheets[at].report.remarked_rows = remarked.count() as u64;
        Ok(())
    }

    async fn complete_sections(
        &mut self,
        at: usize,
        offerings: &Offerings,
        mut lines: Vec<&mut Line>,
    ) -> Result<()> {
        lines.iter_mut().for_each(|line| offerings.give_term(line));
        // The titles were compared when the sheet was read for its courses.
        if self.sheets[at].gives_courses {
            lines.iter_mut().for_each(|line| line.names.retain(|(key, _)| *key != Section::COURSE));
        }
        if self.sheets.iter().all(|sheet| sheet.report.kind != Some(Kind::Instructors)) {
            self.supply_instructors(&mut lines).await?;
        }
        Ok(())
    }

    /// A schedule shortens titles and tells of one term only, so it changes no course that is there.
    async fn keep_new_courses(&mut self, at: usize, entries: &mut Vec<Entry>) -> Result<()> {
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

    /// Writes each name as its record has it or will, so that the same file finds them again.
    async fn supply_instructors(&mut self, lines: &mut [&mut Line]) -> Result<()> {
        const KIND: Kind = Kind::Instructors;
        let members = |line: &Line| split_list(line.row.values.of(Section::INSTRUCTORS).as_str());
        let texts = BTreeSet::from_iter(lines.iter().flat_map(|line| members(line)));
        let texts = Vec::from_iter(texts.iter().map(String::as_str));
        // Then "Van Dyke" is one too, and a comma after it says so.
        let has_last_names_only =
            texts.iter().filter(|text| !text.contains([' ', ','])).count() * 3 > texts.len() * 2;
        let exact = lookup::named(&mut self.tx.db, KIND, &texts).await?;
        let loose = texts.into_iter().zip(exact).filter(|(_, exact)| exact.links.is_empty());
        let loose = Vec::from_iter(loose.map(|(text, _)| text));
        let Some(field) = KIND.field("name") else { return Ok(()) };
        let marked = Vec::from_iter(loose.iter().map(|text| match has_last_names_only {
            true if text.contains(' ') && !text.contains(',') => format!("{text},"),
            _ => (*text).to_owned(),
        }));
        let marked = Vec::from_iter(marked.iter().map(String::as_str));
        let read = loose.iter().zip(read_pasted_in(self.tx.shape(KIND), field, &marked)?);
        let name = |text: &str, parts: Result<Values, String>| {
            let parts = parts.ok().filter(|_| is_name(text))?;
            let fits = |(key, part): (&str, &Value)| {
                part.is_empty() || KIND.field(key).is_none_or(|field| field.check(part).is_ok())
            };
            let name = Some(KIND.name_of(&parts)).filter(|name| !name.main.is_empty());
            name.filter(|_| parts.iter().all(fits))
        };
        let mut names: BTreeMap<&str, Option<Name>> =
            read.map(|(text, parts)| (*text, name(text, parts))).collect();
        for text in &loose {
            // The number of one who was deleted or renumbered is the merge's to settle.
            if names[text].is_none() && self.formerly(KIND, text).await?.is_some() {
                names.remove(text);
            }
        }

        let people = distinct_people(names.values().flatten());
        let written = Vec::from_iter(people.keys().map(String::as_str));
        let unknown = Names::default().unknown(&mut self.tx.db, KIND, &written).await?;
        self.supply_all(KIND, unknown.into_iter().map(|name| people[name].as_str()).collect())
            .await?;
        lines.iter_mut().for_each(|line| respell_instructors(line, &names));
        Ok(())
    }
}

/// `names` has what each text was read as. One that is no name must not keep its section out.
fn respell_instructors(line: &mut Line, names: &BTreeMap<&str, Option<Name>>) {
    let members = split_list(line.row.values.of(Section::INSTRUCTORS).as_str());
    if members.iter().all(|text| !names.contains_key(text.as_str())) {
        return;
    }
    let mut named = Vec::new();
    for text in members {
        match names.get(text.as_str()) {
            None => named.push(text),
            Some(Some(name)) => named.push(name.to_string()),
            Some(None) => {
                let said = format!(
                    "“{}” was left out, being no instructor's number, address or name.",
                    short(&text)
                );
                line.remarks.push(("unread instructors", said));
            }
        }
    }
    if named.is_empty() {
        line.row.values.remove(Section::INSTRUCTORS);
    } else {
        line.row
            .values
            .set(Section::INSTRUCTORS, Value::Text(join_list(named.iter().map(String::as_str))));
    }
}

/// By their names as records have them: the same, written so as to be read back. "Vesper" beside
/// "Vesper, Teun" and no other of that name is not a second person.
fn distinct_people<'a>(names: impl Iterator<Item = &'a Name>) -> BTreeMap<String, String> {
    let mut families = BTreeMap::<String, BTreeMap<String, &Name>>::new();
    for name in names {
        families.entry(fold(&name.main)).or_default().insert(fold(&name.given), name);
    }
    for family in families.values_mut().filter(|family| family.len() == 2) {
        family.remove("");
    }
    let written = |name: &Name| match name.given.is_empty() && name.main.contains(' ') {
        true => (name.to_string(), format!("{name},")),
        false => (name.to_string(), name.to_string()),
    };
    families.into_values().flat_map(BTreeMap::into_values).map(written).collect()
}

fn lines_of(entries: &mut [Entry]) -> Vec<&mut Line> {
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

/// A number or an address may name an instructor, but cannot make one.
pub(super) fn is_name(text: &str) -> bool {
    text.contains(char::is_alphabetic) && !text.contains(|c: char| c == '@' || c.is_ascii_digit())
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
