//! Which records an actor may see, and whether their account still allows it.

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use registrar_domain::{
    Account, Enrollment, Error, Filter, GrantScope, Id, Kind, ListQuery, Shape,
};

use crate::{
    Result, StoreError,
    context::actor::Actor,
    database::{
        Connection,
        schema::{course_assignments as assignments, section_assignments, users},
    },
    mapping::{Condition, Select, Slot, Statement, table, users::User},
};

/// Refuses an account that has been disabled, or given other rights, since its request began.
pub async fn must_be_unchanged(actor: &Actor, db: &mut Connection) -> Result<()> {
    let Some(then) = actor.account() else { return Ok(()) };
    let now = users::table.find(then.id.0).select(User::as_select());
    let now = Account::from(now.get_result::<User>(db).await?);
    if now.disabled && !then.disabled {
        Err(Error::SignedOut.into())
    } else if now.role != then.role || now.instructor != then.instructor {
        Err(StoreError::Busy("the account's role changed while its write waited".into()))
    } else {
        Ok(())
    }
}

/// Selects the ids of the courses that this actor is confined to, if they are.
pub fn own_courses(actor: &Actor) -> Option<Statement> {
    let instructor = actor.confined_to()?.0;
    Some(Statement::new(
        assignments::table
            .filter(assignments::instructor_id.eq(instructor))
            .select(assignments::course_id),
    ))
}

/// The condition on the records of `kind` that this actor may see. `None` is all of them.
pub fn scope(actor: &Actor, kind: Kind) -> Result<Option<Condition>> {
    let role = actor.role()?;
    Ok(match role.reach(kind).ok_or_else(|| role.refusal())? {
        GrantScope::All => None,
        GrantScope::Taught(key) => {
            actor.confined_to().zip(own_courses(actor)).map(|(instructor, courses)| {
                let sections = section_assignments::table
                    .filter(section_assignments::instructor_id.eq(instructor.0));
                let taught = [
                    (key, courses),
                    (
                        Enrollment::SECTION,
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
        GrantScope::Own(key) => {
            let me = users::table.find(actor.account().map_or(0, |account| account.id.0));
            let slot = if key == "id" { Slot::Id } else { Slot::Value(key) };
            Some(Condition::InSubquery(slot, Statement::new(me.select(users::student_id))))
        }
        GrantScope::LinkedFrom(other, key) => {
            let linked = Select::of([Slot::Value(key)], Vec::from_iter(scope(actor, other)?));
            Some(Condition::InSubquery(Slot::Id, table(other).select(linked)))
        }
    })
}

/// As [`scope`], and keeps a list's sort and filters from giving away what it hides.
pub fn list_scope(actor: &Actor, shape: Shape, query: &ListQuery) -> Result<Option<Condition>> {
    let mut used = query
        .sort
        .iter()
        .map(|sort| sort.field)
        .chain(query.filters.iter().map(|filter| filter.field))
        .filter(|field| *field != Filter::RECORD);
    actor.must(|role| used.clone().all(|field| shape.reads(role, field.key)))?;
    if query.kind == Kind::Courses && used.any(|field| !field.in_record) {
        return Ok(own_courses(actor).map(|own| Condition::InSubquery(Slot::Id, own)));
    }
    scope(actor, query.kind)
}

/// Those of `ids` that this actor may see, existing or not where they may see all.
pub async fn visible(
    actor: &Actor,
    db: &mut Connection,
    kind: Kind,
    ids: &[Id],
) -> Result<Vec<Id>> {
    let Some(scope) = scope(actor, kind)? else { return Ok(ids.to_vec()) };
    let rows = table(kind)
        .select(Select::of([Slot::Id], [scope, Condition::ids(Slot::Id, ids)]))
        .rows(db)
        .await?;
    Ok(rows.iter().map(|row| Id(row[0].int())).collect())
}
