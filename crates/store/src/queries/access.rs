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
    mapping::{
        Condition, Select, Slot, Statement,
        related::{self, Members},
        table,
        users::User,
    },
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
    actor.confined_to().map(assigned_courses)
}

fn assigned_courses(instructor: Id) -> Statement {
    let own = assignments::table.filter(assignments::instructor_id.eq(instructor.0));
    Statement::new(own.select(assignments::course_id))
}

fn own_sections(instructor: Id) -> Statement {
    let own =
        section_assignments::table.filter(section_assignments::instructor_id.eq(instructor.0));
    Statement::new(own.select(section_assignments::section_id))
}

/// The sections that meet together with one of the instructor's.
fn cross_listed(instructor: Id) -> Statement {
    let partners = "SELECT other.id FROM sections own JOIN sections other \
        ON other.term_id = own.term_id AND other.cross_list_key = own.cross_list_key \
        WHERE own.cross_list IS NOT NULL AND own.id IN ({})";
    Statement::spliced(partners, [own_sections(instructor)])
}

/// The two ways to be the one who grades: by the course that `key` names, and by the main section.
fn taught(instructor: Id, key: &'static str) -> [Condition; 2] {
    [
        Condition::InSubquery(Slot::Value(key), assigned_courses(instructor)),
        Condition::InSubquery(Slot::Value(Enrollment::SECTION), own_sections(instructor)),
    ]
}

fn ids_where(kind: Kind, condition: Condition) -> Statement {
    table(kind).select(Select::of([Slot::Id], [condition]))
}

/// The condition on the records of `kind` that this actor may see. `None` is all of them.
pub fn scope(actor: &Actor, kind: Kind) -> Result<Option<Condition>> {
    let role = actor.role()?;
    Ok(match role.reach(kind).ok_or_else(|| role.refusal())? {
        GrantScope::All => None,
        GrantScope::Taught(key) => actor.confined_to().map(|instructor| {
            let labs = Members::Selected(own_sections(instructor));
            let in_labs = related::having(kind, Enrollment::LINKED_SECTIONS, labs);
            let beside =
                Condition::InSubquery(Slot::Value(Enrollment::SECTION), cross_listed(instructor));
            let [in_courses, in_sections] = taught(instructor, key);
            let ids = [in_courses, in_sections, in_labs, beside].map(|one| ids_where(kind, one));
            // Each through its own index, which one `OR` would keep PostgreSQL from.
            let all = "{} UNION ALL {} UNION ALL {} UNION ALL {}";
            Condition::InSubquery(Slot::Id, Statement::spliced(all, ids))
        }),
        GrantScope::OwnSection(key) => actor
            .confined_to()
            .map(|instructor| Condition::InSubquery(Slot::Value(key), own_sections(instructor))),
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
    among(db, kind, scope(actor, kind)?, ids).await
}

/// As [`visible`], less those that an instructor sees on a roster and does not grade.
pub async fn changeable(
    actor: &Actor,
    db: &mut Connection,
    kind: Kind,
    ids: &[Id],
) -> Result<Vec<Id>> {
    let scope = match (actor.role()?.reach(kind), actor.confined_to()) {
        (Some(GrantScope::Taught(key)), Some(instructor)) => {
            Some(Condition::Any(taught(instructor, key).into()))
        }
        _ => scope(actor, kind)?,
    };
    among(db, kind, scope, ids).await
}

/// Whether this actor is of the office, or teaches each of the sections.
pub async fn has_sections(actor: &Actor, db: &mut Connection, sections: &[Id]) -> Result<bool> {
    let own = |instructor| Condition::InSubquery(Slot::Id, own_sections(instructor));
    let own = among(db, Kind::Sections, actor.confined_to().map(own), sections).await?;
    Ok(sections.iter().all(|section| own.contains(section)))
}

async fn among(
    db: &mut Connection,
    kind: Kind,
    scope: Option<Condition>,
    ids: &[Id],
) -> Result<Vec<Id>> {
    let Some(scope) = scope else { return Ok(ids.to_vec()) };
    let select = Select::of([Slot::Id], [scope, Condition::ids(Slot::Id, ids)]);
    let rows = table(kind).select(select).rows(db).await?;
    Ok(rows.iter().map(|row| Id(row[0].int())).collect())
}
