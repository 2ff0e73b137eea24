//! Keeping prerequisites true to the catalogue. They are stored as the text that people read, so a write
//! that renumbers or deletes a course also rewrites them, as changes of its own.

use std::collections::{HashMap, HashSet, hash_map::Entry};

use diesel::prelude::*;
use registrar_domain::{
    Id, Kind, Problems, Reason, Record, Value, Values,
    registration::Needs,
    text::{caseless, shortened},
};

use crate::{
    Fault, Result, boxed,
    database::{Connection, RunQueryDsl, schema::changes},
    mapping::Condition,
    read,
    write::{Writer, log::Action, planned::Plan},
};

pub const KEY: &str = "prerequisites";
const CIRCLE: &str = "would be in a circle of prerequisites that no student could enter.";

/// Every course by its number, in lower case.
#[derive(Clone, Default)]
pub struct Catalogue {
    numbers: HashMap<String, String>,
    /// The same without spaces, for `CS101`. `None` where that could be several.
    squeezed: HashMap<String, Option<String>>,
    needs: HashMap<String, Needs<String>>,
}

fn number(course: &Values) -> &str {
    course.of("number").as_str()
}

pub fn needs(course: &Values) -> Needs<String> {
    course.of(KEY).as_str().parse().unwrap_or_default()
}

async fn courses(db: &mut Connection) -> Result<Vec<Record>> {
    read::bare_where(db, Kind::Courses, Condition::All(Vec::new())).await
}

impl Catalogue {
    pub async fn read(db: &mut Connection) -> Result<Self> {
        Ok(Self::of(&courses(db).await?))
    }

    fn of(courses: &[Record]) -> Self {
        let mut catalogue = Self::default();
        for Record { values, .. } in courses {
            catalogue.expect(number(values));
            catalogue.set(number(values), &needs(values));
        }
        catalogue
    }

    /// Makes a course known that is yet to be written.
    pub fn expect(&mut self, number: &str) {
        if self.numbers.insert(caseless(number), number.into()).is_none() {
            let squeezed = self.squeezed.entry(caseless(number).replace(' ', ""));
            squeezed.and_modify(|one| *one = None).or_insert(Some(number.into()));
        }
    }

    pub fn set(&mut self, number: &str, needs: &Needs<String>) {
        self.needs.insert(caseless(number), needs.renamed(&|one| Some(caseless(one))));
    }

    fn find(&self, typed: &str) -> Option<String> {
        let typed = caseless(typed);
        self.numbers
            .get(&typed)
            .or_else(|| self.squeezed.get(&typed.replace(' ', ""))?.as_ref())
            .cloned()
    }

    /// With each course as it is numbered.
    pub fn understand(&self, text: &str) -> Result<Needs<String>, String> {
        let needs: Needs<String> = text.parse()?;
        match needs.courses().into_iter().find(|typed| self.find(typed).is_none()) {
            Some(unknown) => {
                Err(format!("There is no course with the number “{}”.", shortened(unknown, 60)))
            }
            None => Ok(needs.renamed(&|typed| self.find(typed))),
        }
    }

    /// The caseless numbers of the courses that nobody could ever enter.
    pub fn shut(&self) -> Vec<String> {
        Needs::shut(&self.needs).into_iter().cloned().collect()
    }

    fn is_shut(&self, number: &str) -> bool {
        let (mut reached, mut open) = (HashMap::new(), vec![caseless(number)]);
        while let Some(course) = open.pop() {
            if let Some(needs) = self.needs.get(&course).filter(|_| !reached.contains_key(&course))
            {
                open.extend(needs.courses().into_iter().cloned());
                reached.insert(course, needs.clone());
            }
        }
        Needs::shut(&reached).contains(&caseless(number))
    }
}

/// Spells the prerequisites of planned courses in the one way, and refuses those that cannot be met.
pub async fn check(
    db: &mut Connection,
    plan: &mut Plan,
    catalogue: &mut Option<Catalogue>,
) -> Result<()> {
    let catalogue = match catalogue {
        Some(catalogue) => catalogue,
        None if plan.iter().flatten().all(|planned| planned.changes.of(KEY).is_empty()) => {
            return Ok(());
        }
        None => catalogue.insert(Catalogue::read(db).await?),
    };
    plan.iter().flatten().for_each(|planned| catalogue.expect(planned.value("number").as_str()));
    for entry in plan {
        let Some(planned) = entry.as_mut().ok().filter(|planned| planned.changes.has(KEY)) else {
            continue;
        };
        let own = planned.value("number").to_string();
        let before =
            planned.stored.as_ref().map(|stored| stored.values.clone()).unwrap_or_default();
        let understood = catalogue.understand(planned.value(KEY).as_str()).and_then(|needs| {
            catalogue.set(&own, &needs);
            if catalogue.is_shut(&own) {
                Err(format!("{own} {CIRCLE}"))
            } else {
                Ok(Value::text(needs.to_string()))
            }
        });
        match understood {
            Ok(text) if planned.stored.is_some() && text == *before.of(KEY) => {
                drop(planned.changes.remove(KEY))
            }
            Ok(text) => planned.changes.set(KEY, text),
            Err(why) => {
                catalogue.set(&own, &needs(&before));
                *entry = Err(Reason::Invalid(Problems::from([(KEY, why)])));
            }
        }
    }
    Ok(())
}

/// The courses that stay, and need one of those that go.
pub async fn needing(db: &mut Connection, going: &[Id]) -> Result<Vec<Record>> {
    let (gone, mut staying): (Vec<Record>, Vec<Record>) =
        courses(db).await?.into_iter().partition(|course| going.binary_search(&course.id).is_ok());
    let gone: HashSet<String> =
        gone.iter().map(|course| caseless(number(&course.values))).collect();
    staying.retain(|course| {
        needs(&course.values).courses().into_iter().any(|one| gone.contains(&caseless(one)))
    });
    staying.sort_by_key(|course| course.id);
    Ok(staying)
}

/// What a write has done to the catalogue.
#[derive(Default)]
pub struct Renumbered {
    /// The numbers that courses have lost, in lower case.
    former: HashMap<String, Id>,
    /// The courses that were given prerequisites.
    written: HashSet<Id>,
}

impl Renumbered {
    /// Takes what the change log does.
    pub fn note(&mut self, record: &Record, old: Option<&Values>, new: Option<&Values>) {
        if record.kind == Kind::Courses {
            if let Some(old) = old.filter(|old| old.has("number")) {
                self.former.entry(caseless(number(old))).or_insert(record.id);
            }
            self.written.extend(new.filter(|new| !new.of(KEY).is_empty()).map(|_| record.id));
        }
    }
}

impl Writer {
    /// Returns a remark on each course that has lost a prerequisite by it.
    #[boxed]
    pub async fn follow_courses(&mut self) -> Result<Vec<String>> {
        let Renumbered { mut former, written } = std::mem::take(&mut self.renumbered);
        if former.is_empty() && written.is_empty() {
            return Ok(Vec::new());
        }
        let courses = courses(&mut self.db).await?;
        let mut catalogue = Catalogue::of(&courses);
        let numbers: HashMap<Id, &str> =
            courses.iter().map(|course| (course.id, number(&course.values))).collect();
        let (mut remarks, mut touched, shape) = (Vec::new(), Vec::new(), self.shape(Kind::Courses));
        for course in &courses {
            let (old, own, is_written) =
                (needs(&course.values), number(&course.values), written.contains(&course.id));
            for one in
                old.courses().into_iter().filter(|one| is_written && catalogue.find(one).is_none())
            {
                let Entry::Vacant(unknown) = former.entry(caseless(one)) else { continue };
                if self.batch.is(Action::UNDO) {
                    unknown.insert(last_holder(&mut self.db, one).await?);
                } else {
                    return Err(Fault::refused(format!(
                        "Nothing was written, because {own} needs {one}, which is no course."
                    )));
                }
            }
            let new = old.renamed(&|one| match former.get(&caseless(one)) {
                Some(id) if !(is_written && catalogue.numbers.contains_key(&caseless(one))) => {
                    numbers.get(id).map(|number| (*number).to_owned())
                }
                _ => Some(one.clone()),
            });
            touched.extend((is_written || new != old).then_some(own));
            if new != old
                && let Some(stored) =
                    read::by_ids(&mut self.db, shape, &[course.id]).await?.remove(&course.id)
            {
                if new.courses().len() < old.courses().len() {
                    remarks.push(format!(
                        "A deleted course is left out of what {own} needs, which was {old}."
                    ));
                }
                catalogue.set(own, &new);
                self.update(stored, &Values::from([(KEY, Value::text(new.to_string()))])).await?;
            }
        }
        self.renumbered = Renumbered::default();
        match touched.into_iter().find(|own| catalogue.is_shut(own)) {
            Some(own) => {
                Err(Fault::refused(format!("Nothing was written, because {own} {CIRCLE}")))
            }
            None => Ok(remarks),
        }
    }
}

/// The course that gave up a number last, if any did.
async fn last_holder(db: &mut Connection, number: &str) -> Result<Id> {
    let pair = format!("\"number\":{}", serde_json::to_string(number)?);
    let pattern =
        format!("%{}%", pair.replace('\\', r"\\").replace('%', r"\%").replace('_', r"\_"));
    let rows = changes::table
        .filter(changes::kind.eq(Kind::Courses.slug()))
        .filter(changes::old_values.like(pattern).escape('\\'));
    Ok(Id(rows
        .order(changes::id.desc())
        .select(changes::record_id)
        .first(db)
        .await
        .optional()?
        .unwrap_or(0)))
}
