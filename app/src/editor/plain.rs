//! Taking a form back as a plain post.

use registrar_domain::{
    Base, Error, Field, Id, Judged, Kind, Link, Name, Params, Tracked, UnitOfWork, Value, Version,
    WriteKey,
};
use registrar_store::Store;

use crate::server_fns::{
    form::{Form, Then, closed_at},
    posted::{Posted, carried},
};

pub async fn post(
    store: &Store,
    kind: Kind,
    id: Option<Id>,
    query: &Params,
    posted: &Params,
) -> Result<Posted, Error> {
    let row = read_row(store, kind, id, posted).await?;
    let mut form = Form::of(UnitOfWork::new(WriteKey(posted.of("key").into()), vec![row]));
    let mut error = None;
    if let Some(field) = posted.of("use_theirs").strip_suffix("-0").and_then(|key| kind.field(key))
    {
        form.unit.rows[0].use_theirs(field);
    } else if posted.get("find").is_none() {
        match form.save(store, Judged::ByPolicy).await {
            Ok(Some(notice)) => {
                return Ok(Posted::Redirect(
                    after_save(&form.unit.rows[0], id, query, posted),
                    Some(notice),
                ));
            }
            Ok(None) => {}
            Err(failed) => error = Some(failed),
        }
    }
    if error.is_none() {
        error = form.fill_pickers(store, kind.editable_fields(), posted).await.err();
    }
    Ok(Posted::again(form, error.as_ref()))
}

/// Only the kind's editable fields are read, and the id comes from the address alone.
async fn read_row(
    store: &Store,
    kind: Kind,
    id: Option<Id>,
    posted: &Params,
) -> Result<Tracked, Error> {
    let base = id.map(|id| carried(posted, "version").map(|version: Version| Base { id, version }));
    let mut row = Tracked::new(kind, base.transpose()?, carried(posted, "original")?);
    row.marks = carried(posted, "marks").unwrap_or_default();
    for field in kind.editable_fields() {
        // A browser sends nothing for checkboxes that are all clear.
        if field.is_set() || posted.get(field.key).is_some() {
            row.current.set(field.key, posted_value(field, posted));
        }
    }
    // Without the database the links keep their stand-in names, and the form still comes back.
    drop(store.name_links(kind.fields().iter(), &mut row.current).await);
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

fn after_save(row: &Tracked, id: Option<Id>, query: &Params, posted: &Params) -> String {
    let own = row.base.map_or_else(|| row.kind.path(), |base| row.kind.record_path(base.id));
    let offered = Then::offered(id.is_none()).map(|(then, _)| then);
    match offered.into_iter().find(|then| then.as_str() == posted.of("then")).unwrap_or(offered[0])
    {
        Then::Stay => query.clone().with("version", "").at(&format!("{own}/edit")),
        Then::Close => closed_at(query, own),
        Then::AddAnother => query.at(&format!("/{}/new", row.kind)),
    }
}
