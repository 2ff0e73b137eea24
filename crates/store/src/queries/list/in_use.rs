//! Which of a kind's later fields the college makes use of.

use registrar_domain::{Error, Field, Filter, Kind, ListQuery, NameOrder, Student, Term, Test};

use super::filter::conditions;
use crate::{
    Result,
    context::Context,
    mapping::{Select, Slot, Statement, table, tallies},
};

/// The keys of those that the actor may read, and that some record which they may see has a value in.
pub async fn later_fields(cx: &Context, kind: Kind) -> Result<Vec<&'static str>> {
    cx.actor.must(|role| role.sees(kind))?;
    let role = cx.actor.role()?;
    let keys = Vec::from_iter(kind.declared().later.iter().filter(|key| role.reads(kind, key)));
    if keys.is_empty() {
        return Ok(Vec::new());
    }
    let uses = keys.iter().map(|key| uses_of(cx, kind, key)).collect::<Result<Vec<_>>>()?;
    let select = Statement::spliced("SELECT {}", uses);
    let counts = select.rows(&mut *cx.borrow().await?).await?.concat();
    Ok(keys
        .into_iter()
        .zip(counts)
        .filter(|(_, uses)| uses.int() > 0)
        .map(|(key, _)| *key)
        .collect())
}

/// An expression that is 1 if the field is in use, and else 0. A default, such as No, is no value.
fn uses_of(cx: &Context, kind: Kind, key: &str) -> Result<Statement> {
    // Every student has a class level, so that counts where the college goes by levels.
    if key == Student::CLASS_LEVEL {
        return match cx.college().definition.get("class_levels") {
            Some(_) => Ok(Statement::fixed("CAST(1 AS BIGINT)")),
            None => uses_of(cx, Kind::Terms, Term::EARLY_REGISTRATION),
        };
    }
    let field = kind.field(key).ok_or(Error::NotFound)?;
    let default = Some(field.default_value()).filter(|value| !value.is_empty());
    let filters = vec![Filter { field, test: default.map_or(Test::Empty(false), Test::Not) }];
    let query = ListQuery { filters, ..ListQuery::all(kind) };
    let first = Select {
        order: Vec::from_iter(index_of(kind, field).map(|slot| (slot, false))),
        limit: Some(1),
        ..Select::of([Slot::Id], conditions(&cx.actor, cx.college(), &query)?)
    };
    Ok(Statement::spliced("(SELECT count(*) FROM ({}) AS found)", [table(kind).select(first)]))
}

/// Without this order, PostgreSQL may read a large table to its end in the hope of an early match.
fn index_of(kind: Kind, field: &Field) -> Option<Slot> {
    (tallies::is_kept(kind) && field.sortable)
        .then(|| Slot::sorting(kind, field, NameOrder::default()))
}
