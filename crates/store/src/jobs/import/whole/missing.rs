//! Before a chunk of rows is planned: making what they name findable, by proposing to add the
//! departments and terms that do not exist, and by spelling out loose names.

use std::collections::{BTreeMap, BTreeSet};

use registrar_domain::{
    Course, Field, Kind, Term, Value, Values, spreadsheet::join_list, text::caseless,
};
use registrar_sheets::{Line, read_pasted_in, short};

use super::{
    WorkbookImport,
    decisions::Answer,
    report::{Proposal, Proposed},
};
use crate::{Result, StoreError, edits::apply, jobs::import::names::Names, queries::read::lookup};

/// A column with more different names than this was misread, most likely.
const MAX_PROPOSED: usize = 300;
/// More of a schedule's instructors or departments than this are one proposal.
const MAX_APART: usize = 12;
/// Where new courses go whose sheet names no department.
pub(super) const NO_DEPARTMENT: &str = "Unassigned";

impl WorkbookImport<'_> {
    /// `awaited` kinds are left alone, since their records may be yet to come.
    pub(super) async fn prepare(
        &mut self,
        kind: Kind,
        lines: &mut [&mut Line],
        names: &mut Names,
        awaited: &[Kind],
    ) -> Result<()> {
        for field in self.tx.shape(kind).editable_fields() {
            let Some(target) = field.target().filter(|target| {
                ![Kind::Students, Kind::Sections, Kind::Contacts].contains(target)
                    && !awaited.contains(target)
            }) else {
                continue;
            };
            let is_sound =
                |line: &&&mut Line| line.suspects.iter().all(|suspect| suspect.key != field.key);
            let texts =
                lines.iter().filter(is_sound).map(|line| line.row.values.of(field.key).as_str());
            let texts: BTreeSet<String> =
                texts.filter(|text| !text.is_empty()).map(String::from).collect();
            let meant = if target.field("number").is_some() {
                self.spelled_out(field, target, texts, names).await?
            } else if !field.is_custom() {
                self.supplied(target, texts).await?
            } else {
                continue;
            };
            for line in lines.iter_mut() {
                if let Some((text, note)) = meant.get(line.row.values.of(field.key).as_str()) {
                    line.row.values.set(field.key, Value::text(text));
                    line.notes.extend(note.clone());
                }
            }
        }
        Ok(())
    }

    /// A fixed value may name a department or a term that is yet to be added.
    pub(super) async fn supply_fixed(
        &mut self,
        kind: Kind,
        fixed: &mut [(String, String)],
    ) -> Result<()> {
        for (key, text) in fixed {
            let target = kind
                .field(key)
                .and_then(Field::target)
                .filter(|target| matches!(target, Kind::Departments | Kind::Terms));
            if let Some(target) = target
                && let Some((name, _)) =
                    self.supplied(target, [text.clone()].into()).await?.remove(text)
            {
                *text = name;
            }
        }
        Ok(())
    }

    /// For each loose text: an exact one, and a note that says so.
    async fn spelled_out(
        &mut self,
        field: &Field,
        target: Kind,
        texts: BTreeSet<String>,
        names: &mut Names,
    ) -> Result<BTreeMap<String, (String, Option<String>)>> {
        let (db, mut meant) = (&mut *self.tx.db, BTreeMap::new());
        if field.is_set() {
            for text in texts {
                let members = names.members(db, target, &text).await?;
                let exact: Vec<String> = members
                    .into_iter()
                    .map(|(member, found)| {
                        found.ok().and_then(|known| known.number).unwrap_or(member)
                    })
                    .collect();
                if exact.len() < 50 {
                    meant.insert(text, (join_list(exact.iter().map(String::as_str)), None));
                }
            }
            return Ok(meant);
        }
        let texts: Vec<&str> = texts.iter().map(String::as_str).collect();
        for (text, found) in texts.iter().zip(names.find(db, target, &texts).await?) {
            if let Ok(known) = found
                && let Some(number) = known.number
            {
                meant.insert(
                    (*text).to_owned(),
                    (number, Some(format!("“{text}” was taken for {}.", known.link.name))),
                );
            }
        }
        Ok(meant)
    }

    /// For each text that names nothing: the name under which its record is there now.
    async fn supplied(
        &mut self,
        kind: Kind,
        texts: BTreeSet<String>,
    ) -> Result<BTreeMap<String, (String, Option<String>)>> {
        let (texts, mut meant) =
            (Vec::from_iter(texts.iter().map(String::as_str)), BTreeMap::new());
        for (text, named) in texts.iter().zip(lookup::named(&mut self.tx.db, kind, &texts).await?) {
            if named.links.is_empty()
                && let Some(name) = self.supply(kind, text).await?
            {
                meant.insert((*text).to_owned(), (name, None));
            }
        }
        Ok(meant)
    }

    /// Proposes to add the record that is `written` so. Gives its name, if it is there afterwards.
    pub(super) async fn supply(&mut self, kind: Kind, written: &str) -> Result<Option<String>> {
        let id = format!("{kind}.record.{}", caseless(written));
        let given = |proposal: &Proposal| {
            Some(proposal.answer.name.clone())
                .filter(|_| proposal.answer.is_taken && proposal.problem.is_none())
        };
        let is_in_group = |other: &Proposal| {
            matches!(&other.about, Proposed::Records { kind: of, names }
                if *of == kind && names.iter().any(|name| name == written))
        };
        if let Some(earlier) = self.report.proposals.iter().find(|other| other.id == id) {
            return Ok(given(earlier));
        } else if written.len() > 500 || self.report.proposals.iter().any(is_in_group) {
            return Ok(None);
        } else if self.report.proposals.iter().filter(|one| !one.is_about_fields()).count()
            >= MAX_PROPOSED
        {
            return Err(StoreError::bad_request(format!(
                "One import adds at most {MAX_PROPOSED} records that rows only name, and the {} “{}” is one more. List the {kind} in a sheet of their own, or check that this column holds {kind}.",
                kind.singular(),
                short(written)
            )));
        }
        if self.is_gone(kind, written).await? {
            return Ok(None);
        }
        let name =
            if kind == Kind::Terms { self.term_name(written).await? } else { written.into() };
        let mut answer = self.decisions.answer(&id, Answer { name, ..Answer::default() });
        let is_there =
            !lookup::named(&mut self.tx.db, kind, &[&answer.name]).await?[0].links.is_empty();
        if kind == Kind::Terms && !is_there && answer.dates.iter().all(String::is_empty) {
            let dates = self.guess_term_dates(written, &answer.name);
            answer.dates = dates.map(|dates| dates.map(String::from)).unwrap_or_default();
        }
        let problem = if is_there { None } else { self.add_named(kind, &answer).await?.err() };
        let proposal = Proposal {
            id,
            about: Proposed::Record { kind, written: written.into(), is_there },
            answer,
            problem,
        };
        let name = given(&proposal);
        self.report.proposals.push(proposal);
        Ok(name)
    }

    /// Proposes to add the records of these names, none of which is stored.
    pub(super) async fn supply_all(&mut self, kind: Kind, all: Vec<&str>) -> Result<()> {
        if all.len() <= MAX_APART {
            for written in all {
                self.supply(kind, written).await?;
            }
            return Ok(());
        }
        let is_group = |other: &&Proposal| matches!(other.about, Proposed::Records { .. });
        let id =
            format!("{kind}.records.{}", self.report.proposals.iter().filter(is_group).count());
        let answer = self.decisions.answer(&id, Answer::default());
        let (mut names, mut problem) = (Vec::new(), None);
        for name in all {
            if !self.is_gone(kind, name).await? {
                let one = Answer { name: name.into(), ..answer.clone() };
                let refusal = self.add_named(kind, &one).await?.err();
                problem = problem.or(refusal.map(|why| format!("{}: {why}", short(name))));
                names.push(name.trim_end_matches(',').to_owned());
            }
        }
        if !names.is_empty() {
            let about = Proposed::Records { kind, names };
            self.report.proposals.push(Proposal { id, about, answer, problem });
        }
        Ok(())
    }

    /// Whether somebody has renamed the record that was `written` so, or deleted it for good.
    async fn is_gone(&mut self, kind: Kind, written: &str) -> Result<bool> {
        let former = self.formerly(kind, written).await?;
        Ok(former.is_some_and(|former| former.is_stored || !self.is_added_again(kind, &former)))
    }

    /// One that is declined still tells which fields it would need to be optional.
    async fn add_named(
        &mut self,
        kind: Kind,
        Answer { is_taken, name, dates, .. }: &Answer,
    ) -> Result<Result<(), String>> {
        let mut values = Values::from([("name", Value::text(name))]);
        if let Some(field) = kind.field("name").filter(|_| kind.is_person()) {
            match read_pasted_in(self.tx.shape(kind), field, &[name])?.remove(0) {
                Ok(parts) => values = parts,
                Err(why) => return Ok(Err(why)),
            }
        } else if kind == Kind::Terms {
            if *is_taken && dates.iter().any(String::is_empty) {
                return Ok(Err("Its name does not tell when it is. Give its dates.".into()));
            }
            values.set(Term::START_DATE, Value::text(&dates[0]));
            values.set(Term::END_DATE, Value::text(&dates[1]));
        }
        let blank: Vec<_> = self
            .eased(kind)
            .into_iter()
            .filter(|(field, _)| values.of(field.key).is_empty())
            .collect();
        if *is_taken || !self.decisions.accept {
            blank.iter().for_each(|(field, _)| self.want_optional(kind, field.key));
        }
        if !is_taken {
            return Ok(Ok(()));
        } else if let Some((field, _)) = blank.iter().find(|(_, is_excused)| !is_excused) {
            return Ok(Err(format!(
                "{} is required. Add the {} by hand first, or let {kind} go without.",
                field.label,
                kind.singular()
            )));
        }
        self.digest.write(None, &values, self.tx.shape(kind));
        let added = apply::add_all(self.tx, kind, vec![values]).await?.remove(0);
        Ok(added.map(|_| self.added.add(kind)).map_err(|reason| reason.in_words()))
    }

    /// Gives a department to the new courses of a sheet that names none.
    pub(super) async fn place_courses(&mut self, lines: &mut [&mut Line]) -> Result<()> {
        let numbers: Vec<&str> =
            lines.iter().map(|line| line.row.values.of(Course::NUMBER).as_str()).collect();
        let stored = lookup::named(&mut self.tx.db, Kind::Courses, &numbers).await?;
        for (line, stored) in lines.iter_mut().zip(stored) {
            if stored.links.is_empty()
                && line.row.base.is_none()
                && !line.row.values.has(Course::DEPARTMENT)
            {
                line.row.values.set(Course::DEPARTMENT, Value::text(NO_DEPARTMENT));
            }
        }
        Ok(())
    }
}
