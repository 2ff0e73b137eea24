//! Turning the codes in a row, and in its siblings, into a main section with its lab and its discussion.

use registrar_domain::{
    Component, Credits, Enrollment, Kind, Link, Record, Section, Value, Values,
    spreadsheet::split_list,
};
use registrar_sheets::{Leaving, Line};

use super::{Roster, RowContext, RowRole, siblings::Sibling};
use crate::{Result, database::Connection, jobs::import::links::LinkProblem};

type Part<'a> = &'a (Section, Link);

/// A row, with the sections that it names.
#[derive(Clone)]
struct Naming<'a> {
    said: &'a Sibling,
    main: Option<Part<'a>>,
    /// Its labs and discussions.
    others: Vec<Part<'a>>,
}

impl Roster {
    /// Links the sections, once the courses and terms are links. A row that has no term gets its section's.
    pub async fn link(
        &mut self,
        db: &mut Connection,
        kind: Kind,
        lines: &mut [Line],
        fixed: &Values,
    ) -> Result<Vec<LinkProblem>> {
        let keyed = Vec::from_iter(lines.iter().map(|line| fixed.with(&line.row.values)));
        self.sections.learn(db, &keyed).await?;
        let (mut roles, mut contexts, mut problems) = (Vec::new(), Vec::new(), Vec::new());
        for (at, (line, keyed)) in lines.iter_mut().zip(keyed).enumerate() {
            let keys = [Enrollment::SECTION, Enrollment::LINKED_SECTIONS];
            line.suspects.retain(|suspect| !keys.contains(&suspect.key));
            let code = keyed.of(Enrollment::SECTION).to_string();
            let mut context = RowContext::default();
            match self.link_row(kind, line, keyed, &mut context) {
                Ok(role) => roles.extend(role.map(|role| (line.row.row, role))),
                Err(why) if line.row.faults.is_empty() => problems.push((at, code, why)),
                Err(_) => {}
            }
            contexts.push((line.row.row, context));
        }
        self.roles = roles.into_iter().collect();
        self.contexts = contexts.into_iter().collect();
        Ok(problems)
    }

    fn link_row(
        &self,
        kind: Kind,
        line: &mut Line,
        mut keyed: Values,
        context: &mut RowContext,
    ) -> Result<Option<RowRole>, String> {
        let codes = keyed.of(Enrollment::SECTION).to_string();
        let said = Sibling { codes, ..Sibling::of(&mut line.row) };
        context.day = said.day;
        let (values, is_exported) = (&mut line.row.values, line.row.base.is_some());
        let named = self.find_all(&keyed, &said.codes)?;
        if let Some((first, _)) = named.first().filter(|_| keyed.of(Enrollment::TERM).is_empty()) {
            values.set(Enrollment::TERM, Value::link(first.term));
            keyed.set(Enrollment::TERM, Value::link(first.term));
        }
        let listed = self.find_all(&keyed, keyed.of(Enrollment::LINKED_SECTIONS).as_str())?;
        if !listed.is_empty() {
            values.set(Enrollment::LINKED_SECTIONS, links(&listed));
        }
        let own = match named[..] {
            [] => return Ok(said.leaving.map(RowRole::Leaves)),
            [(_, link)] if is_exported || kind != Kind::Enrollments => {
                values.set(Enrollment::SECTION, Value::Link(link.clone()));
                return Ok(None);
            }
            _ if kind == Kind::Permits => return Err("A permit is for one section.".into()),
            _ => self.sort(&keyed, &said, named)?,
        };
        match own.main {
            Some((_, link)) => values.set(Enrollment::SECTION, Value::Link(link.clone())),
            None => _ = values.remove(Enrollment::SECTION),
        }
        // A sibling that names no section has its own fault.
        let sorted = |said| self.sort(&keyed, said, self.find_all(&keyed, &said.codes).ok()?).ok();
        let siblings = Vec::from_iter(self.siblings.beside(said.row).filter_map(sorted));
        if let Some(later) = siblings.iter().find(|other| other.supersedes(&own)) {
            let said = format!("Row {} is about the same section, and is later.", later.said.row);
            return Ok(Some(RowRole::Covered(said)));
        }
        let all = Vec::from_iter(siblings.iter().chain([&own]));
        let stands = |one: &&Naming| !all.iter().any(|other| other.supersedes(one));
        let siblings = Vec::from_iter(siblings.iter().filter(stands).cloned());
        if let Some(other) = siblings.iter().find(|other| other.contradicts(&own)) {
            return Err(format!(
                "Of rows {} and {}, one has the student in this section and the other has them leave it, and no dates say which is later.",
                said.row.min(other.said.row),
                said.row.max(other.said.row),
            ));
        }
        own.note_other_sections(&siblings, context);
        let is_repeatable = keyed
            .of(Enrollment::COURSE)
            .id()
            .is_some_and(|course| self.repeatable.contains(&course));
        match said.leaving {
            Some(how) => {
                Ok(Some(own.covered_by(&siblings, is_repeatable).unwrap_or(match own.main {
                    Some(_) => RowRole::Leaves(how),
                    None => {
                        RowRole::LeavesParts(own.others.iter().map(|(one, _)| one.id).collect())
                    }
                })))
            }
            None => own.gather(&siblings, listed, line),
        }
    }

    /// A cell may list several codes, unless it is one as it stands.
    fn find_all(&self, keyed: &Values, cell: &str) -> Result<Vec<Part<'_>>, String> {
        let each = |codes: Vec<String>| -> Result<Vec<Part>, String> {
            codes.iter().map(|code| self.sections.find(keyed, code.trim())).collect()
        };
        let loose = cell.split([',', ';', '/', '+', '&', ' ']);
        let loose = loose.filter(|code| !["", "and"].contains(code)).map(String::from);
        match cell {
            "" => Ok(Vec::new()),
            _ => each(vec![cell.into()]).or_else(|why| {
                let several = each(split_list(cell)).or_else(|_| each(loose.collect()));
                several.ok().filter(|all| !all.is_empty()).ok_or(why)
            }),
        }
    }

    /// Where a course offers no main section, its others stand alone.
    fn sort<'a>(
        &self,
        keyed: &Values,
        said: &'a Sibling,
        named: Vec<Part<'a>>,
    ) -> Result<Naming<'a>, String> {
        let is_main = |(section, _): &Part| section.component == Component::Main;
        let has_main = self.sections.of(keyed).iter().any(is_main);
        let (mains, others): (Vec<_>, _) =
            named.into_iter().partition(|one| !has_main || is_main(one));
        match mains[..] {
            [_, _, ..] => {
                Err("This names several main sections. Give each a row of its own.".into())
            }
            _ => Ok(Naming { said, main: mains.first().copied(), others }),
        }
    }

    /// Adds the stored labs and discussions of the components that a row does not name.
    pub fn keep_other_parts(&self, given: &mut Values, stored: &Record) {
        let named = given.of(Enrollment::LINKED_SECTIONS).ids();
        let held = stored.values.of(Enrollment::LINKED_SECTIONS).ids();
        let all = self.sections.of(&stored.values);
        let replaced = all.iter().filter(|(one, _)| named.contains(&one.id));
        let replaced = Vec::from_iter(replaced.map(|(one, _)| one.component));
        let stays = |one: &Section| held.contains(&one.id) && !replaced.contains(&one.component);
        let parts = all.into_iter().filter(|(one, _)| named.contains(&one.id) || stays(one));
        given.set(Enrollment::LINKED_SECTIONS, links(&Vec::from_iter(parts)));
    }
}

impl<'a> Naming<'a> {
    fn stays(&self) -> bool {
        self.said.leaving.is_none()
    }

    /// Whether one of two rows has the student in the sections that the other has them leave. A grade
    /// outweighs a status, so a row that has one is not in doubt.
    fn contradicts(&self, other: &Self) -> bool {
        (self.main, &self.others) == (other.main, &other.others)
            && self.stays() != other.stays()
            && self.said.grade.or(other.said.grade).is_none()
    }

    fn supersedes(&self, other: &Self) -> bool {
        self.contradicts(other) && other.said.day.is_some() && self.said.day > other.said.day
    }

    /// By its status, or by a W as its grade.
    fn leaves(&self) -> Option<Leaving> {
        let has_w = self.said.grade.is_some_and(|grade| grade.is_withdrawal());
        self.said.leaving.or(has_w.then_some(Leaving::Withdrawn))
    }

    fn note_other_sections(&self, siblings: &[Self], context: &mut RowContext) {
        let Some((own, _)) = self.main.filter(|_| self.leaves() != Some(Leaving::Dropped)) else {
            return;
        };
        for other in siblings {
            if let Some((section, _)) = other.main.filter(|(section, _)| section.id != own.id) {
                context.left.extend(other.leaves().map(|how| (section.id, how, other.said.day)));
                context.withdrawn_from = self.leaves().map(|_| own.id);
            }
        }
    }

    /// For a row that leaves. A roster shows a change of section as one row dropped and one registered.
    /// In a repeatable course, or after a withdrawal, another main section is another enrollment.
    fn covered_by(&self, siblings: &[Self], is_repeatable: bool) -> Option<RowRole> {
        let replaces = |other: &&Self| match self.main {
            Some(own) => {
                let is_move = !is_repeatable
                    && self.leaves() == Some(Leaving::Dropped)
                    && other.leaves().is_none();
                other.stays() && other.main.is_some_and(|one| one == own || is_move)
            }
            None => {
                let has = |(own, _): &Part| {
                    other.others.iter().any(|(one, _)| one.component == own.component)
                };
                if other.stays() { self.others.iter().all(has) } else { other.main.is_some() }
            }
        };
        let row = siblings.iter().find(replaces)?.said.row;
        Some(RowRole::Covered(format!("Row {row} says what becomes of this enrollment.")))
    }

    /// For a row that stays. The one with the main section takes in the parts that the others name.
    fn gather(
        &self,
        siblings: &[Self],
        mut parts: Vec<Part<'a>>,
        line: &mut Line,
    ) -> Result<Option<RowRole>, String> {
        let is_listed = !parts.is_empty();
        let staying = siblings.iter().filter(|one| one.stays());
        let (mains, labs): (Vec<_>, Vec<_>) = staying.partition(|one| one.main.is_some());
        let labs = Vec::from_iter(labs.into_iter().filter(|one| !one.others.is_empty()));
        if self.main.is_none() {
            let main = mains.first().map(|one| one.said);
            if mains.iter().any(|one| one.main != mains[0].main) {
                return Err("The student has several main sections of this course. Put this code in the cell of the one that it goes with.".into());
            } else if self.said.grade.is_some()
                && main.is_none_or(|main| main.grade != self.said.grade)
            {
                return Err(
                    "An enrollment has one grade, which is that of its main section's row.".into(),
                );
            } else if let Some(main) = main {
                let said = format!("It is a part of the enrollment in row {}.", main.row);
                return Ok(Some(RowRole::Covered(said)));
            }
            line.row.values.remove(Enrollment::GRADE);
            line.row.values.remove(Enrollment::CREDITS);
        } else if let Some(own) = self.said.credits {
            // Some systems repeat the course's credits in each row, and others split them.
            let more = labs.iter().filter_map(|one| one.said.credits).filter(|one| *one != own);
            let total = Credits(own.0 + more.map(|credits| credits.0).sum::<i64>());
            if total != own {
                line.row.values.set(Enrollment::CREDITS, Value::Credits(total));
                line.remarks.push(("credits", format!("With its parts, it has {total} credits.")));
            }
        }
        parts.extend(self.others.iter().chain(labs.iter().flat_map(|one| &one.others)));
        if parts.is_empty() {
            return Ok(None);
        }
        line.row.values.set(Enrollment::LINKED_SECTIONS, links(&parts));
        let has_main = self.main.is_some();
        Ok((!is_listed || !has_main).then_some(RowRole::SomeParts { has_main }))
    }
}

fn links(parts: &[Part]) -> Value {
    Value::set(parts.iter().map(|(_, link)| link.clone()))
}
