//! Reading a form's input from a plain post.

use registrar_domain::{
    Base, College, Date, Error, Field, FieldType, Id, Kind, Link, Name, Params, Tracked, Value,
    Version,
};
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
            let value = date_as_shown(field, posted, store.college());
            row.current.set(field.key, value.unwrap_or_else(|| posted_value(field, posted)));
        }
    }
    // Without the database the links keep their stand-in names, and the form still comes back.
    drop(store.name_links(row.shape().held_fields(), &mut row.current).await);
    Ok(row)
}

/// A form that was sent before the college changed its order of dates still has them in the former.
fn date_as_shown(field: &Field, posted: &Params, college: &College) -> Option<Value> {
    let order = posted.get("date_order")?.parse().ok();
    let text = posted.of(field.key).trim();
    match field.ty {
        _ if order == college.date_order => None,
        FieldType::Date => Date::typed(text, order).ok().map(Value::Date),
        FieldType::Moment => field.moment(text, order).ok().map(Value::Moment),
        _ => None,
    }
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
