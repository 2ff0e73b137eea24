//! What the rows of a schedule need beyond links: instructors who are named loosely, codes that have lost
//! their zeros, titles and dates that only repeat the course's and the term's, and the lectures of labs.

use std::collections::{BTreeSet, HashMap};

use registrar_domain::{
    Course, Edit, Id, Kind, Link, Record, Section, Term, Value, Values,
    spreadsheet::{join_list, split_list},
    text::caseless,
};
use registrar_sheets::{Line, short};

use super::{links::LinkProblem, names::Names, tally::Tally};
use crate::{
    Result, StoreError,
    database::Connection,
    edits::{apply, plan::ConflictMode},
    mapping::{Condition, Slot, chunk_size, keys::fold},
    queries::read::{self, numbers},
    transaction::Transaction,
};

/// Only so many names of a cell are looked at.
const MAX_INSTRUCTORS: usize = 50;

/// A course and a term.
type Offering = (Id, Id);

/// What one pass over a schedule has learnt. Each thing is read once, however many rows need it.
#[derive(Default)]
pub struct ScheduleLinks {
    names: Names,
    /// By a cell's text: the same with numbers for its loose names, and a note on each of those.
    instructors: HashMap<String, (String, Vec<String>)>,
    stored: StoredSections,
    pairings: Vec<Pairing>,
}

/// A lab that goes with main sections which the same file adds.
struct Pairing {
    row: u64,
    offering: Offering,
    lab: String,
    mains: Vec<String>,
}

#[derive(Default)]
struct StoredSections {
    courses: BTreeSet<Id>,
    by_code: HashMap<(Offering, String), Link>,
    /// By what a spreadsheet would leave of a code.
    by_bare_code: HashMap<(Offering, String), Vec<Link>>,
}

impl StoredSections {
    async fn learn(&mut self, db: &mut Connection, courses: Vec<Id>) -> Result<()> {
        let new = Vec::from_iter(courses.into_iter().filter(|id| self.courses.insert(*id)));
        for chunk in new.chunks(chunk_size()) {
            let theirs = Condition::ids(Slot::Value(Section::COURSE), chunk);
            for section in read::bare_where(db, Kind::Sections, theirs).await? {
                let Some(offering) = offering(&section.values) else { continue };
                let code = section.values.of(Section::CODE).as_str();
                if let Some(bare) = numbers::bare(code) {
                    self.by_bare_code
                        .entry((offering, bare.into()))
                        .or_default()
                        .push(section.link());
                }
                self.by_code.insert((offering, caseless(code)), section.link());
            }
        }
        Ok(())
    }

    /// The one that has a code, or else the only one whose code differs from it in its zeros alone.
    fn find(&self, offering: Offering, code: &str) -> Option<&Link> {
        self.by_code.get(&(offering, caseless(code))).or_else(|| {
            let alike = self.by_bare_code.get(&(offering, numbers::bare(code)?.into()))?;
            alike.first().filter(|_| alike.len() == 1)
        })
    }
}

fn offering(values: &Values) -> Option<Offering> {
    values.of(Section::COURSE).id().zip(values.of(Section::TERM).id())
}

impl ScheduleLinks {
    /// Readies names for being looked up. A schedule gives its instructors loosely, as "Park, H", and this
    /// puts in their numbers.
    pub async fn spell_out(&mut self, db: &mut Connection, lines: &mut [Line]) -> Result<()> {
        for line in lines {
            // A topic is not meant to be the course's title, so it is no check on the number.
            let topic = line.row.values.of(Section::TITLE).as_str();
            line.names.retain(|(key, name)| *key != Section::COURSE || name != topic);
            let text = line.row.values.of(Section::INSTRUCTORS).as_str().to_owned();
            if text.is_empty() {
                continue;
            } else if !self.instructors.contains_key(&text) {
                let spelled = self.spelled_out(db, &text).await?;
                self.instructors.insert(text.clone(), spelled);
            }
            let (exact, notes) = &self.instructors[&text];
            line.row.values.set(Section::INSTRUCTORS, Value::text(exact));
            line.notes.extend_from_slice(notes);
        }
        Ok(())
    }

    async fn spelled_out(
        &mut self,
        db: &mut Connection,
        cell: &str,
    ) -> Result<(String, Vec<String>)> {
        let (mut exact, mut notes) = (Vec::new(), Vec::new());
        for (text, found) in self.names.members(db, Kind::Instructors, cell).await? {
            let loose = found.ok().and_then(|known| Some((known.number?, known.link.name)));
            notes.extend(loose.as_ref().map(|(_, name)| format!("“{text}” was taken for {name}.")));
            exact.push(loose.map_or(text, |(number, _)| number));
        }
        let is_whole = exact.len() < MAX_INSTRUCTORS;
        Ok((
            if is_whole { join_list(exact.iter().map(String::as_str)) } else { cell.into() },
            notes,
        ))
    }

    /// For lines whose courses and terms are links. Gives what is wrong with their `goes_with`.
    pub async fn settle(
        &mut self,
        db: &mut Connection,
        lines: &mut [Line],
        fixed: &Values,
    ) -> Result<Vec<LinkProblem>> {
        let offerings =
            Vec::from_iter(lines.iter().map(|line| offering(&fixed.with(&line.row.values))));
        let (courses, terms): (BTreeSet<Id>, BTreeSet<Id>) =
            offerings.iter().flatten().copied().unzip();
        let (courses, terms) = (Vec::from_iter(courses), Vec::from_iter(terms));
        self.stored.learn(db, courses.clone()).await?;
        let courses = by_id(read::bare_by_ids(db, Kind::Courses, &courses).await?);
        let terms = by_id(read::bare_by_ids(db, Kind::Terms, &terms).await?);
        let mut faults = Vec::new();
        for (at, (line, offering)) in lines.iter_mut().zip(offerings).enumerate() {
            let Some(offering @ (course, term)) = offering else { continue };
            // An export says just what is to be stored.
            if line.row.base.is_none() {
                self.keep_zeros(line, offering);
                if let Some(course) = courses.get(&course) {
                    drop_courses_title(line, course);
                }
                if let Some(term) = terms.get(&term).and_then(Term::from_record) {
                    drop_terms_dates(line, &term);
                }
            }
            faults.extend(self.link_mains(line, offering).err().map(|(text, why)| (at, text, why)));
        }
        Ok(faults)
    }

    fn keep_zeros(&self, line: &mut Line, offering: Offering) {
        let given = line.row.values.of(Section::CODE).as_str();
        let Some(own) = self.stored.find(offering, given).map(|link| &link.name.given) else {
            return;
        };
        if caseless(own) != caseless(given) {
            let said = format!(
                "“{given}” was taken for the section “{own}”, which has more or fewer zeros."
            );
            line.remarks.push(("zeros", said));
            line.row.values.set(Section::CODE, Value::text(own));
        }
    }

    /// Fails with a code that no section has, and the reason.
    fn link_mains(&mut self, line: &mut Line, offering: Offering) -> Result<(), (String, String)> {
        let codes = split_list(line.row.values.of(Section::GOES_WITH).as_str());
        let (mut links, mut mains) = (Vec::new(), Vec::new());
        for code in &codes {
            let is_in_file = line.names.contains(&(Section::GOES_WITH, code.clone()));
            match self.stored.find(offering, code) {
                Some(link) => links.push(link.clone()),
                None if is_in_file => mains.push(code.clone()),
                None => {
                    let why = format!("This course has no section “{}” in this term.", short(code));
                    return Err((code.clone(), why));
                }
            }
        }
        if !codes.is_empty() {
            line.row.values.set(Section::GOES_WITH, Value::set(links));
        }
        if !mains.is_empty() {
            let lab = line.row.values.of(Section::CODE).to_string();
            if self.stored.find(offering, &lab).is_some() {
                let said =
                    format!("It will also go with what this file adds: {}.", mains.join(", "));
                line.remarks.push(("labs", said));
            }
            self.pairings.push(Pairing { row: line.row.row, offering, lab, mains });
        }
        Ok(())
    }

    pub fn forget_rows_left_out(&mut self, tally: &Tally) {
        let left_out = [&tally.faulty, &tally.flagged, &tally.gone];
        self.pairings.retain(|one| !left_out.iter().any(|rows| rows.contains(one.row)));
    }

    /// Once the rows are written: lets labs go with the main sections that came with them. That only adds
    /// to what a lab has, so it undoes nobody's edit.
    pub async fn pair_labs(&self, tx: &mut Transaction) -> Result<()> {
        let (mut now, shape) = (StoredSections::default(), tx.shape(Kind::Sections));
        for chunk in self.pairings.chunks(chunk_size()) {
            now.learn(&mut tx.db, chunk.iter().map(|one| one.offering.0).collect()).await?;
            let lab_of = |one: &Pairing| Some(now.find(one.offering, &one.lab)?.id);
            let labs = Vec::from_iter(chunk.iter().filter_map(lab_of));
            let mut labs = read::by_ids(&mut tx.db, shape, &labs).await?;
            let edit = |one: &Pairing| {
                let lab = labs.remove(&lab_of(one)?)?;
                let had = lab.values.of(Section::GOES_WITH);
                let new = one.mains.iter().filter_map(|code| now.find(one.offering, code));
                let all = Some(Value::set(had.links().iter().chain(new).cloned()))
                    .filter(|all| all != had)?;
                Some((one.row, Edit::change(&lab, Values::from([(Section::GOES_WITH, all)]))))
            };
            let (rows, edits): (Vec<u64>, Vec<Edit>) = chunk.iter().filter_map(edit).unzip();
            let results = apply::apply(tx, edits, ConflictMode::STRICT).await?;
            for (row, result) in rows.into_iter().zip(results) {
                result.map_err(|reason| {
                    StoreError::refused(format!(
                        "Nothing was imported. Row {row}: {}",
                        reason.in_words()
                    ))
                })?;
            }
        }
        Ok(())
    }
}

fn by_id(records: Vec<Record>) -> HashMap<Id, Record> {
    records.into_iter().map(|record| (record.id, record)).collect()
}

/// Left blank, the title follows the course's when that changes.
fn drop_courses_title(line: &mut Line, course: &Record) {
    let own = line.row.values.of(Section::TITLE).as_str();
    if !own.is_empty() && fold(own) == fold(course.values.of(Course::TITLE).as_str()) {
        line.row.values.set(Section::TITLE, Value::Empty);
    }
}

/// Left blank, the dates follow the term's when those change.
fn drop_terms_dates(line: &mut Line, term: &Term) {
    let keys = [Section::START_DATE, Section::END_DATE];
    let [Some(start), Some(end)] = keys.map(|key| line.row.values.of(key).date()) else { return };
    if (start, end) == (term.start_date, term.end_date) {
        keys.into_iter().for_each(|key| line.row.values.set(key, Value::Empty));
    } else if end < term.start_date || term.end_date < start {
        let said = format!("Its dates, {start} to {end}, lie outside {}.", term.name);
        line.remarks.push(("dates outside the term", said));
    }
}
