//! After the last sheet: giving instructors the courses whose rows name them.

use std::collections::{BTreeMap, HashMap};

use registrar_domain::{Id, Instructor, Kind, Link, Record, Value};
use registrar_sheets::is_placeholder;

use super::{WorkbookImport, deferred_links::Origin, new_instructors::is_name};
use crate::{
    Result,
    jobs::import::{merging::Side, names::Names},
    mapping::chunk_size,
    queries::read::{self, lookup},
};

pub struct Assignment {
    pub origin: Origin,
    /// Its number.
    pub course: String,
}

impl WorkbookImport<'_> {
    /// It adds to an instructor's courses, and takes none away.
    pub(super) async fn assign(&mut self) -> Result<()> {
        let (all, mut names) = (std::mem::take(&mut self.assignments), Names::default());
        let overtaken = self.overtaken(Kind::Instructors).await?;
        let mut taught: BTreeMap<Id, Vec<(&Origin, Link)>> = BTreeMap::new();
        let shape = self.tx.shape(Kind::Instructors);
        let Some(field) = shape.field("courses") else { return Ok(()) };
        let mut known: HashMap<&str, Vec<Result<Link, String>>> = HashMap::new();
        for chunk in all.chunks(chunk_size()) {
            let numbers: Vec<&str> = chunk.iter().map(|one| one.course.as_str()).collect();
            for (Assignment { origin, .. }, course) in
                chunk.iter().zip(lookup::by_texts(&mut self.tx.db, Kind::Courses, &numbers).await?)
            {
                if !known.contains_key(origin.text.as_str()) {
                    known.insert(&origin.text, self.instructors(origin, &mut names).await?);
                }
                for instructor in known[origin.text.as_str()].clone() {
                    match instructor.and_then(|instructor| Ok((instructor, course.clone()?))) {
                        Ok((instructor, course)) => {
                            taught.entry(instructor.id).or_default().push((origin, course))
                        }
                        Err(why) => self.leave_unlinked(origin, why, false),
                    }
                }
            }
        }
        let taught = Vec::from_iter(taught);
        for chunk in taught.chunks(chunk_size()) {
            let ids: Vec<Id> = chunk.iter().map(|(id, _)| *id).collect();
            let stored = read::by_ids(&mut self.tx.db, Kind::Instructors.into(), &ids).await?;
            let pasts = self.merging.pasts(&mut self.tx.db, shape, &ids).await?;
            let mut changes = BTreeMap::new();
            for (id, courses) in chunk {
                let Some(record) = stored.get(id) else { continue };
                let mut new = BTreeMap::new();
                for (origin, course) in courses {
                    if record.values.of(Instructor::COURSES).links().contains(course) {
                        continue;
                    }
                    let (given, past) = ((origin.row, course), &pasts[id]);
                    let taken_away = self.merging.member((shape, field), given, (record, past));
                    if taken_away.is_none_or(|it| self.settle(origin, it) == Some(Side::File)) {
                        new.insert(course.id, (*origin, course.clone()));
                    }
                }
                let Some((origin, _)) =
                    new.values().min_by_key(|(origin, _)| (origin.sheet, origin.row))
                else {
                    continue;
                };
                if overtaken.contains(id) {
                    let why = format!(
                        "{} was changed after the preview. An overwrite would give them this course.",
                        record.name()
                    );
                    self.leave_unlinked(origin, why, true);
                    if !self.decisions.overwrite {
                        continue;
                    }
                }
                self.report.assigned += new.len() as u64;
                let courses = Value::set(new.values().map(|(_, course)| course.clone()));
                changes.insert(*id, (*origin, courses));
            }
            let both = |record: &Record, more: Value| {
                Value::set(
                    record
                        .values
                        .of(Instructor::COURSES)
                        .links()
                        .iter()
                        .chain(more.links())
                        .cloned(),
                )
            };
            self.set_links(Kind::Instructors, "courses", changes, both).await?;
        }
        Ok(())
    }

    /// Those that a cell names. Where no sheet lists the instructors, it is proposed to add them.
    async fn instructors(
        &mut self,
        origin: &Origin,
        names: &mut Names,
    ) -> Result<Vec<Result<Link, String>>> {
        const KIND: Kind = Kind::Instructors;
        let (has_list, mut all) =
            (self.sheets.iter().any(|sheet| sheet.report.kind == Some(KIND)), Vec::new());
        for (text, mut found) in names.members(&mut self.tx.db, KIND, &origin.text).await? {
            if found.is_err() && is_placeholder(&text) {
                continue;
            } else if found.is_err()
                && let Some(former) = self.formerly(KIND, &text).await?
                && (former.is_stored || !self.is_added_again(KIND, &former))
            {
                all.extend(former.is_stored.then(|| Ok(former.link())));
                continue;
            } else if found.is_err()
                && !has_list
                && is_name(&text)
                && let Some(name) = self.supply(KIND, &text).await?
            {
                *names = Names::default();
                found = names.find(&mut self.tx.db, KIND, &[&name]).await?.remove(0);
            }
            if let Ok(known) = &found
                && known.number.is_some()
            {
                self.sheets[origin.sheet]
                    .report
                    .rows
                    .notes
                    .push(format!("“{text}” was taken for {}.", known.link.name));
            }
            all.push(found.map(|known| known.link));
        }
        Ok(all)
    }
}
