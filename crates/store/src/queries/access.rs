//! Who a store handle acts for, and the checks that every operation starts with.

use chrono::Days;
use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{
    Account, College, Edit, Error, Id, Kind, ListQuery, Reach, Record, Role, Shape, Values,
};

use super::read;
use crate::{
    Context, Fault, Result,
    database::{
        Connection, clock,
        schema::{course_assignments as assignments, section_assignments, users},
    },
    mapping::{Condition, Select, Slot, Statement, table},
    operations::accounts::User,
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

    pub fn account_id(&self) -> Option<Id> {
        self.account().map(|account| account.id)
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
        if allowed(role) { Ok(()) } else { Err(role.refusal().into()) }
    }

    /// Refuses an account that has been disabled, or given other rights, since its request began.
    pub(crate) async fn must_be_unchanged(&self, db: &mut Connection) -> Result<()> {
        let Some(then) = self.account() else { return Ok(()) };
        let now = users::table.find(then.id.0).select(User::as_select());
        let now = Account::from(now.get_result::<User>(db).await?);
        if now.disabled && !then.disabled {
            Err(Error::SignedOut.into())
        } else if now.role != then.role || now.instructor != then.instructor {
            Err(Fault::Busy("the account's role changed while its write waited".into()))
        } else {
            Ok(())
        }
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
        let role = self.role()?;
        Ok(match role.reach(kind).ok_or_else(|| role.refusal())? {
            Reach::All => None,
            Reach::Taught(key) => {
                self.confined_to().zip(self.own_courses()).map(|(instructor, courses)| {
                    let sections = section_assignments::table
                        .filter(section_assignments::instructor_id.eq(instructor.0));
                    let taught = [
                        (key, courses),
                        (
                            "section",
                            Statement::new(sections.select(section_assignments::section_id)),
                        ),
                    ];
                    // Each through its own index, which one `OR` would keep PostgreSQL from.
                    let ids = taught.map(|(key, own)| {
                        table(kind).select(Select::of(
                            [Slot::Id],
                            [Condition::InSubquery(Slot::Value(key), own)],
                        ))
                    });
                    Condition::InSubquery(Slot::Id, Statement::spliced("{} UNION ALL {}", ids))
                })
            }
            Reach::Own(key) => {
                let me = users::table.find(self.account().map_or(0, |account| account.id.0));
                let slot = if key == "id" { Slot::Id } else { Slot::Value(key) };
                Some(Condition::InSubquery(slot, Statement::new(me.select(users::student_id))))
            }
            Reach::LinkedFrom(other, key) => {
                let linked = Select::of([Slot::Value(key)], Vec::from_iter(self.scope(other)?));
                Some(Condition::InSubquery(Slot::Id, table(other).select(linked)))
            }
        })
    }

    /// As [`Self::scope`], and keeps a list's sort and filters from giving away what it hides.
    pub(crate) fn list_scope(&self, shape: Shape, query: &ListQuery) -> Result<Option<Condition>> {
        let mut used = query
            .sort
            .iter()
            .map(|sort| sort.field)
            .chain(query.filters.iter().map(|filter| filter.field));
        self.must(|role| used.clone().all(|field| shape.reads(role, field.key)))?;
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

    /// Takes out the fields that are kept from this actor, and the removed ones.
    pub(crate) fn redact(&self, shape: Shape, values: &mut Values) {
        let role = self.role().ok();
        values.retain(|key, _| role.is_some_and(|role| shape.reads(role, key)));
    }

    /// Outside the office, edits of `kind` are of granted fields in records within reach, and end
    /// `grace_days` after the term.
    pub(crate) async fn check_edits(
        &self,
        db: &mut Connection,
        Shape { kind, college }: Shape,
        edits: &[Edit],
        grace_days: u32,
    ) -> Result<()> {
        if self.role()?.edits() {
            return Ok(());
        }
        let allowed = |role: Role, edit: &Edit| {
            edit.base.is_some()
                && role.changes_some_of(edit.kind)
                && edit.values.iter().all(|(key, _)| role.changes(edit.kind, key))
        };
        self.must(|role| edits.iter().all(|edit| allowed(role, edit)))?;
        let ids: Vec<Id> = edits.iter().filter_map(|edit| Some(edit.base?.id)).collect();
        let stored = read::bare_by_ids(db, kind, &ids).await?;
        if self.visible(db, kind, &ids).await?.len() < stored.len() {
            return Err(forbidden(
                "Instructors can only grade their own courses and sections.".into(),
            ));
        }
        let terms: Vec<Id> =
            stored.iter().filter_map(|record| record.values.of("term").id()).collect();
        let terms = read::bare_by_ids(db, Kind::Terms, &terms).await?;
        let closed = terms.iter().find_map(|term| why_closed(college, term, grace_days));
        closed.map_or(Ok(()), |why| Err(forbidden(why)))
    }
}

pub async fn grading_closed(cx: &Context, term: Id) -> Result<Option<String>> {
    if cx.actor.role()?.edits() {
        return Ok(None);
    }
    let terms = read::bare_by_ids(&mut *cx.borrow().await?, Kind::Terms, &[term]).await?;
    let grace_days = cx.shared.settings.grading_days;
    Ok(terms.first().and_then(|term| why_closed(cx.college(), term, grace_days)))
}

fn why_closed(college: &College, term: &Record, grace_days: u32) -> Option<String> {
    let end = term.values.of("end_date").date()?;
    let last_day = end.naive().checked_add_days(Days::new(grace_days.into()))?;
    (last_day < clock::today(college)).then(|| {
        format!(
            "Grading for {} closed on {last_day}. Ask the registrar's office to make the change.",
            term.name()
        )
    })
}

fn forbidden(why: String) -> Fault {
    Error::Forbidden(why).into()
}
