//! Importing a database written by the .NET "Contoso University" app.

mod source;

use std::{collections::HashMap, fmt, path::Path};

use futures::FutureExt;
use registrar_domain::{BatchId, Id, ImportReport, Kind, Link, Reason, RowFault, Value, Values};
use source::{Row, Source};

use super::seed;
use crate::{
    Counts, Result,
    context::Context,
    edits::apply,
    mapping::log::Action,
    operations::write,
    queries::reports::counts,
    transaction::{End, Transaction},
};

const PLACEHOLDER: &str = "Unassigned";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ContosoReport {
    /// False after a dry run, and when faulty rows stopped the import.
    pub written: bool,
    pub batch: Option<BatchId>,
    pub counts: Counts,
    pub offices: usize,
    pub assignments: usize,
    /// The department made for courses that came without one.
    pub placeholder: Option<&'static str>,
    pub faults: Vec<String>,
}

impl fmt::Display for ContosoReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verb = if self.written { "Imported" } else { "Would import" };
        let Self { counts, offices, assignments, .. } = self;
        write!(f, "{verb} {counts}, with {offices} offices and {assignments} course assignments.")?;
        if let Some(name) = self.placeholder {
            write!(
                f,
                " The file has no departments, so its courses are in a new one named “{name}”."
            )?;
        }
        Ok(())
    }
}

impl From<ContosoReport> for ImportReport {
    fn from(report: ContosoReport) -> Self {
        let fault = |reason: &String| RowFault {
            row: 0,
            column: String::new(),
            value: String::new(),
            reason: reason.clone(),
        };
        Self {
            new: report.counts.0.iter().map(|(_, count)| count).sum(),
            faulty: report.faults.len() as u64,
            faults: report.faults.iter().map(fault).collect(),
            notes: vec![report.to_string()],
            written: report.written,
            batch: report.batch,
            ..Self::default()
        }
    }
}

pub async fn import(
    cx: &Context,
    file: &Path,
    skip_faulty: bool,
    dry_run: bool,
) -> Result<ContosoReport> {
    cx.actor.must(registrar_domain::Role::edits)?;
    let file = file.to_owned();
    let source = tokio::task::spawn_blocking(move || source::read(&file)).await??;
    write::run(cx, Action::IMPORT, move |tx| {
        async move {
            seed::expect_no_records(tx).await?;
            let mut import = Import { tx, report: ContosoReport::default() };
            import.all(&source).await?;
            let counts = counts::counts(&mut import.tx.db, &crate::Actor::Operator).await?;
            let written = !dry_run && (skip_faulty || import.report.faults.is_empty());
            let batch = import.tx.batch.flush(&mut import.tx.db).await?.filter(|_| written);
            let report = ContosoReport { written, batch, counts, ..import.report };
            Ok(if written { End::Commit(report) } else { End::RollBack(report) })
        }
        .boxed()
    })
    .await
}

/// The source's ids, and the records that they became.
type Ids = HashMap<String, Id>;

struct Import<'a> {
    tx: &'a mut Transaction,
    report: ContosoReport,
}

impl Import<'_> {
    async fn all(&mut self, source: &Source) -> Result<()> {
        let students = self
            .add(Kind::Students, &source.students, |row| {
                Ok(person(row).with(&[("enrollment_date", date(row, "enrollmentdate"))].into()))
            })
            .await?;
        let offices: HashMap<&str, &str> = source
            .offices
            .iter()
            .map(|row| (row.id.as_str(), row.get(&["location"]).trim()))
            .collect();
        let instructors = self
            .add(Kind::Instructors, &source.instructors, |row| {
                let office = Value::text(offices.get(row.id.as_str()).copied().unwrap_or_default());
                Ok(person(row)
                    .with(&[("hire_date", date(row, "hiredate")), ("office", office)].into()))
            })
            .await?;
        for row in source.offices.iter().filter(|row| !row.get(&["location"]).trim().is_empty()) {
            match find(&instructors, "instructor", &row.id) {
                Ok(_) => self.report.offices += 1,
                Err(why) => self.fault(row, &why),
            }
        }

        let (departments, placeholder) = match &source.departments {
            Some(rows) => (self.departments(rows, &instructors).await?, None),
            None => (Ids::new(), self.placeholder().await?),
        };
        let courses = self
            .add(Kind::Courses, &source.courses, |row| {
                let department = placeholder.map_or_else(
                    || find(&departments, "department", row.get(&["departmentid"])),
                    Ok,
                )?;
                Ok(Values::from([
                    ("number", Value::text(&row.id)),
                    ("title", Value::text(row.get(&["title"]))),
                    ("credits", number(row, "credits")),
                    ("department", Value::link(department)),
                ]))
            })
            .await?;
        self.assignments(&source.assignments, &instructors, &courses).await?;
        self.add(Kind::Enrollments, &source.enrollments, |row| {
            Ok(Values::from([
                ("student", Value::link(find(&students, "student", row.get(&["studentid"]))?)),
                ("course", Value::link(find(&courses, "course", row.get(&["courseid"]))?)),
                ("grade", grade(row.get(&["grade"]))?),
            ]))
        })
        .await
        .map(drop)
    }

    async fn departments(&mut self, rows: &[Row], instructors: &Ids) -> Result<Ids> {
        // A missing administrator is a fault, but no reason to lose a department and its courses.
        for row in rows.iter().filter(|row| !row.get(&["instructorid"]).is_empty()) {
            if let Err(why) = find(instructors, "administrator", row.get(&["instructorid"])) {
                self.fault(row, &format!("{why} Only the administrator is left out."));
            }
        }
        self.add(Kind::Departments, rows, |row| {
            let administrator = instructors.get(row.get(&["instructorid"]));
            Ok(Values::from([
                ("name", Value::text(row.get(&["name"]))),
                ("budget", number(row, "budget")),
                ("start_date", date(row, "startdate")),
                ("administrator", administrator.copied().map_or(Value::Empty, Value::link)),
            ]))
        })
        .await
    }

    async fn placeholder(&mut self) -> Result<Option<Id>> {
        self.report.placeholder = Some(PLACEHOLDER);
        let today = crate::database::clock::today(self.tx.policy.college).to_string();
        let values = [("name", PLACEHOLDER), ("budget", "0"), ("start_date", &today)];
        let values = values.map(|(key, text)| (key, Value::text(text))).into();
        Ok(apply::add_all(self.tx, Kind::Departments, vec![values])
            .await?
            .into_iter()
            .flatten()
            .next())
    }

    async fn assignments(&mut self, rows: &[Row], instructors: &Ids, courses: &Ids) -> Result<()> {
        let mut taught: std::collections::BTreeMap<Id, Vec<Link>> = Default::default();
        for row in rows {
            let instructor =
                find(instructors, "instructor", row.get(&["instructorid", "instructorsid"]));
            match (instructor, find(courses, "course", row.get(&["courseid", "coursescourseid"]))) {
                (Ok(instructor), Ok(course)) => {
                    taught.entry(instructor).or_default().push(Link::to(course))
                }
                (Err(why), _) | (_, Err(why)) => self.fault(row, &why),
            }
        }
        let taught: Vec<(Id, Value)> =
            taught.into_iter().map(|(id, links)| (id, Value::set(links))).collect();
        self.report.assignments = taught.iter().map(|(_, courses)| courses.links().len()).sum();
        seed::assign_courses(self.tx, taught).await
    }

    async fn add(
        &mut self,
        kind: Kind,
        rows: &[Row],
        values: impl Fn(&Row) -> Result<Values, String>,
    ) -> Result<Ids> {
        let (mut readable, mut all) = (Vec::new(), Vec::new());
        for row in rows {
            match values(row) {
                Ok(values) => {
                    readable.push(row);
                    all.push(values);
                }
                Err(why) => self.fault(row, &why),
            }
        }
        let mut ids = Ids::new();
        for (row, added) in readable.into_iter().zip(apply::add_all(self.tx, kind, all).await?) {
            match added {
                Ok(id) => drop(ids.insert(row.id.clone(), id)),
                Err(Reason::Invalid(problems) | Reason::Duplicate(problems)) => {
                    problems
                        .iter()
                        .for_each(|(key, why)| self.fault(row, &format!("{key}: {why}")));
                }
                Err(other) => self.fault(row, &other.in_words()),
            }
        }
        Ok(ids)
    }

    fn fault(&mut self, row: &Row, why: &str) {
        self.report.faults.push(format!("{}: {why}", row.place));
    }
}

fn find(ids: &Ids, what: &str, id: &str) -> Result<Id, String> {
    ids.get(id).copied().ok_or_else(|| format!("Its {what} ({id}) is missing or faulty."))
}

fn person(row: &Row) -> Values {
    Values::from([
        ("last_name", Value::text(row.get(&["lastname"]))),
        ("first_name", Value::text(row.get(&["firstname", "firstmidname"]))),
    ])
}

/// Drops the time of day, where there is one.
fn date(row: &Row, column: &str) -> Value {
    Value::text(row.get(&[column]).trim().split([' ', 'T']).next().unwrap_or_default())
}

/// A point here is always the decimal mark, so zeros after it can go.
fn number(row: &Row, column: &str) -> Value {
    let text = row.get(&[column]);
    Value::text(if text.contains('.') { text.trim_end_matches('0') } else { text })
}

fn grade(code: &str) -> Result<Value, String> {
    if code.is_empty() {
        return Ok(Value::Empty);
    }
    let letter = code.parse().ok().and_then(|code: usize| ["A", "B", "C", "D", "F"].get(code));
    letter
        .map(|letter| Value::text(*letter))
        .ok_or_else(|| format!("Its grade is {code}, not 0 to 4."))
}
