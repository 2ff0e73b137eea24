//! Reading a form's input from a plain post.

use registrar_domain::{Base, Error, Field, Id, Kind, Link, Name, Params, Tracked, Value, Version};
use registrar_store::Store;

use crate::server_fns::posted::carried;

/// Only the kind's editable fields are read, and the id comes from the address alone.
pub async fn read_row(
    store: &Store,
    kind: Kind,
    id: Option<Id>,
    posted: &Params,
) -> Result<Tracked, Error> {
    let base = id.map(|id| carried(posted, "version").map(|version: Version| Base { id, version }));
    let mut row = Tracked::new(kind, base.transpose()?, carried(posted, "original")?);
    row.marks = carried(posted, "marks").unwrap_or_default();
    row.follow(store.college());
    for field in row.shape().held_fields() {
        // A browser sends nothing for checkboxes that are all clear.
        if field.is_set() || posted.get(field.key).is_some() {
            row.current.set(field.key, posted_value(field, posted));
        }
    }
    // Without the database the links keep their stand-in names, and the form still comes back.
    drop(store.name_links(row.shape().held_fields(), &mut row.current).await);
    Ok(row)
}

pub fn posted_value(field: &Field, posted: &Params) -> Value {
    let link =
        |id: &str| Some(Link { id: id.parse().ok()?, name: Name::plain(format!("No. {id}")) });
    match posted.of(field.key) {
        _ if field.is_set() => Value::set(posted.all(field.key).filter_map(link)),
        id if field.target().is_some() => link(id).map_or_else(|| Value::text(id), Value::Link),
        text => Value::text(text),
    }
}
