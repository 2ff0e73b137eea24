//! Who a store handle acts for, and the checks that every operation starts with.

use chrono::Days;
use diesel::prelude::*;
use registrar_domain::{Account, Edit, Error, Id, Kind, ListQuery, Record, Role, Value};

use crate::{
    Fault, Result, clock,
    database::Connection,
    mapping::{Condition, Select, Slot, Statement, table},
    read,
    schema::course_assignments as assignments,
};

#[derive(Clone, Debug)]
pub enum Actor {
    /// Whoever runs commands on the server. They have the database itself, so nothing is kept from them.
    Operator,
    User(Account),
    /// Not signed in, or not known to be. Every operation on records fails with this error.
    Nobody(Error),
}

impl Actor {
    pub fn account(&self) -> Option<&Account> {
        if let Self::User(account) = self { Some(account) } else { None }
    }

    pub fn role(&self) -> Result<Role> {
        match self {
            Self::Operator => Ok(Role::Admin),
            Self::User(account) => Ok(account.role),
            Self::Nobody(why) => Err(why.clone().into()),
        }
    }

    /// The name in the change log. No account's name has a space.
    pub(crate) fn name(&self) -> &str {
        self.account().map_or("command line", |account| &account.name)
    }

    pub fn must(&self, allowed: impl FnOnce(Role) -> bool) -> Result<()> {
        let role = self.role()?;
        if allowed(role) {
            return Ok(());
        }
        Err(Error::Forbidden(format!("The {role} role does not allow that.")).into())
    }

    /// The instructor to whose courses this actor is confined, if they are. Untied, that is nobody.
    pub(crate) fn confined_to(&self) -> Option<Id> {
        let account = self.account().filter(|account| !account.role.sees_everything())?;
        Some(account.instructor.as_ref().map_or(Id(0), |link| link.id))
    }

    /// Selects the ids of the courses that this actor is confined to, if they are.
    pub(crate) fn own_courses(&self) -> Option<Statement> {
        let instructor = self.confined_to()?.0;
        Some(Statement::new(
            assignments::table
                .filter(assignments::instructor_id.eq(instructor))
                .select(assignments::course_id),
        ))
    }

    /// The condition on the records of `kind` that this actor may see. `None` is all of them.
    pub(crate) fn scope(&self, kind: Kind) -> Result<Option<Condition>> {
        self.must(|role| role.sees(kind))?;
        let rosters =
            self.own_courses().map(|own| Condition::InSubquery(Slot::Value("course"), own));
        Ok(match kind {
            Kind::Enrollments => rosters,
            Kind::Students => rosters.map(|rosters| {
                let students = Select::of([Slot::Value("student")], [rosters]);
                Condition::InSubquery(Slot::Id, table(Kind::Enrollments).select(students))
            }),
            _ => None,
        })
    }

    /// As [`Self::scope`], and keeps a list's sort and filters from giving away what it hides.
    pub(crate) fn list_scope(&self, query: &ListQuery) -> Result<Option<Condition>> {
        let mut used = query
            .sort
            .iter()
            .map(|sort| sort.field)
            .chain(query.filters.iter().map(|filter| filter.field));
        self.must(|role| used.clone().all(|field| role.sees_field(field)))?;
        if query.kind == Kind::Courses && used.any(|field| !field.in_record) {
            return Ok(self.own_courses().map(|own| Condition::InSubquery(Slot::Id, own)));
        }
        self.scope(query.kind)
    }

    /// Those of `ids` that this actor may see, existing or not where they may see all.
    pub(crate) async fn visible(
        &self,
        db: &mut Connection,
        kind: Kind,
        ids: &[Id],
    ) -> Result<Vec<Id>> {
        let Some(scope) = self.scope(kind)? else { return Ok(ids.to_vec()) };
        let rows = table(kind)
            .select(Select::of([Slot::Id], [scope, Condition::ids(Slot::Id, ids)]))
            .rows(db)
            .await?;
        Ok(rows.iter().map(|row| Id(row[0].int())).collect())
    }

    pub(crate) fn redact(&self, record: &mut Record) {
        let role = self.role().unwrap_or(Role::Instructor);
        for field in record.kind.fields().iter().filter(|field| !role.sees_field(field)) {
            record.values.remove(field.key);
        }
    }

    /// Instructors change only the grades of their own rosters, until `grace_days` after the term.
    pub(crate) async fn check_edits(
        &self,
        db: &mut Connection,
        edits: &[Edit],
        grace_days: u32,
    ) -> Result<()> {
        if self.role()?.edits() {
            return Ok(());
        }
        let allowed = |role: Role, edit: &Edit| {
            edit.base.is_some()
                && role.changes(edit.kind, "grade")
                && edit.values.iter().all(|(key, _)| role.changes(edit.kind, key))
        };
        self.must(|role| edits.iter().all(|edit| allowed(role, edit)))?;
        let ids: Vec<Id> = edits.iter().filter_map(|edit| Some(edit.base?.id)).collect();
        let stored = read::bare_by_ids(db, Kind::Enrollments, &ids).await?;
        if self.visible(db, Kind::Enrollments, &ids).await?.len() < stored.len() {
            return Err(forbidden("Instructors can only grade their own courses.".into()));
        }
        let terms: Vec<Id> =
            stored.iter().filter_map(|enrollment| enrollment.values.of("term").id()).collect();
        for term in read::bare_by_ids(db, Kind::Terms, &terms).await? {
            let Value::Date(end) = term.values.of("end_date") else { continue };
            let last_day = end.naive().checked_add_days(Days::new(grace_days.into()));
            if let Some(last_day) = last_day.filter(|day| *day < clock::today()) {
                return Err(forbidden(format!(
                    "Grading for {} closed on {last_day}. Ask the registrar's office to make the change.",
                    term.name()
                )));
            }
        }
        Ok(())
    }
}

fn forbidden(why: String) -> Fault {
    Error::Forbidden(why).into()
}
