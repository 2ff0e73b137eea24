//! What a write has done that bears on prerequisites.

use std::collections::{HashMap, HashSet};

use registrar_domain::{
    Change, Course, Id, Kind, Record, Values, registration::Prerequisites, text::caseless,
};

use crate::{
    Result,
    queries::prerequisites::{
        KEY,
        links::{Links, resolved},
        number, text,
    },
};

/// What a write has done to the catalogue.
#[derive(Default)]
pub struct Renumbered {
    /// The numbers that courses have lost, in lower case.
    pub former: HashMap<String, Id>,
    /// The courses whose prerequisites it wrote.
    pub written: HashSet<Id>,
    /// What the old texts that it put back stood for in their time.
    pub recalled: HashMap<Id, Prerequisites<Id>>,
}

impl Renumbered {
    /// Takes what the change log does.
    pub fn note(&mut self, record: &Record, old: Option<&Values>, new: Option<&Values>) {
        if record.kind == Kind::Courses {
            if let Some(old) = old.filter(|old| old.has(Course::NUMBER)) {
                self.former.entry(caseless(number(old))).or_insert(record.id);
            }
            let writes = |new: &&Values| new.has(KEY) && (old.is_some() || !text(new).is_empty());
            self.written.extend(new.filter(writes).map(|_| record.id));
        }
    }

    /// Notes that a change was taken back.
    pub fn recall(&mut self, links: &Links, change: &Change) {
        if let Some(needs) = links.old(change) {
            self.recalled.insert(change.record, needs.clone());
        } else if change.kind == Kind::Courses && change.old.iter().any(|old| old.has(KEY)) {
            self.recalled.remove(&change.record);
        }
    }

    pub fn has_written(&self, course: Id) -> bool {
        self.written.contains(&course) || self.recalled.contains_key(&course)
    }

    /// What a course's text stands for, or else what in it names no course.
    pub fn meant(
        &self,
        course: &Course,
        links: &Links,
        holders: &HashMap<String, Id>,
    ) -> Result<Prerequisites<Id>, String> {
        let (is_new, text) = (self.written.contains(&course.id), course.prerequisites.as_str());
        if let Some(known) =
            self.recalled.get(&course.id).or(links.current(course).filter(|_| !is_new))
        {
            return Ok(known.clone());
        }
        let typed: Prerequisites<String> = text.parse().map_err(|_| text.to_owned())?;
        // A text of this write goes by the numbers that it leaves, and an older one by those that it found.
        let order = if is_new { [holders, &self.former] } else { [&self.former, holders] };
        let find =
            |one: &str| order.iter().find_map(|numbers| numbers.get(&caseless(one)).copied());
        resolved(&typed, find).ok_or_else(|| {
            typed.courses().into_iter().find(|one| find(one).is_none()).cloned().unwrap_or_default()
        })
    }
}
