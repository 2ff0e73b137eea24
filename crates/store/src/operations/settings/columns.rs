//! Adding and dropping the columns and indexes of custom fields.

use diesel_async::SimpleAsyncConnection;
use registrar_domain::{College, Field, Kind};

use crate::{
    Result,
    database::Connection,
    mapping::{Slot, custom},
};

/// Every one of a college's fields, with its kind.
pub fn all(college: &'static College) -> impl Iterator<Item = (Kind, &'static Field)> {
    let own =
        move |kind| college.shape(kind).custom_fields().iter().map(move |field| (kind, field));
    Kind::ALL.into_iter().flat_map(own)
}

pub async fn add(db: &mut Connection, kind: Kind, field: &Field) -> Result<()> {
    let (id, collation) = match db {
        Connection::Postgres(_) => ("BIGINT", "COLLATE \"C\""),
        Connection::Sqlite(_) => ("INTEGER", ""),
    };
    for slot in custom::slots_of(field) {
        let ty = match slot {
            Slot::Value(_) if field.target().is_some() => id.into(),
            Slot::Value(_) => "TEXT".into(),
            _ => format!("TEXT {collation} NOT NULL DEFAULT ''"),
        };
        db.batch_execute(&format!("ALTER TABLE {kind} ADD COLUMN {} {ty}", quoted(slot))).await?;
    }
    Ok(())
}

/// PostgreSQL only hides a dropped column, so its values are overwritten first. Readers wait from
/// the first drop until the commit, so all that takes long comes before that.
pub async fn erase(db: &mut Connection, kind: Kind, field: &Field) -> Result<()> {
    let blank = |slot| {
        format!("{} = {}", quoted(slot), if let Slot::Value(_) = slot { "NULL" } else { "''" })
    };
    let (blanks, value) = (
        Vec::from_iter(custom::slots_of(field).map(blank)).join(", "),
        quoted(Slot::Value(field.key)),
    );
    db.batch_execute(&format!("UPDATE {kind} SET {blanks} WHERE {value} IS NOT NULL")).await?;
    drop_indexes(db, kind, field).await?;
    for slot in custom::slots_of(field) {
        db.batch_execute(&format!("ALTER TABLE {kind} DROP COLUMN {}", quoted(slot))).await?;
    }
    Ok(())
}

pub async fn add_indexes(db: &mut Connection, kind: Kind, field: &Field) -> Result<()> {
    // SQLite ends every index with the id by itself.
    let id = if let Connection::Postgres(_) = db { ", id" } else { "" };
    for (name, slot) in indexes(kind, field) {
        db.batch_execute(&format!("CREATE INDEX {name} ON {kind} ({}{id})", quoted(slot))).await?;
    }
    Ok(())
}

pub async fn drop_indexes(db: &mut Connection, kind: Kind, field: &Field) -> Result<()> {
    for (name, _) in indexes(kind, field) {
        db.batch_execute(&format!("DROP INDEX IF EXISTS {name}")).await?;
    }
    Ok(())
}

/// One for each order, and for a link one to find those who hold it. A key is too long for their names.
fn indexes(kind: Kind, field: &Field) -> Vec<(String, Slot)> {
    let slots: Vec<Slot> = if field.target().is_some() {
        custom::slots_of(field).collect()
    } else {
        vec![custom::sorting(field)]
    };
    let named = |slot| {
        let digest = crate::tokens::digest(custom::name(slot).unwrap_or_default());
        (format!("{kind}_by_custom_{}", digest[..16].replace('-', "_").to_lowercase()), slot)
    };
    slots.into_iter().map(named).collect()
}

fn quoted(slot: Slot) -> String {
    custom::expression("", slot).unwrap_or_default()
}
