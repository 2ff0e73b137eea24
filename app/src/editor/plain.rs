//! The server's side of a form: opening one, and taking it back as a plain post.

use registrar_domain::{
    Base, ByField, Error, Field, Id, Judged, Kind, Link, Name, Params, Tracked, UnitOfWork, Value,
    Values, Version, WriteKey,
};
use registrar_store::{Store, new_key};

use crate::{
    plain::{Posted, carried},
    server_fns::{
        form::{Form, INVALID, Then, closed_at, settle},
        notice::Notice,
        reply,
    },
};

impl Form {
    pub async fn open(
        store: &Store,
        kind: Kind,
        id: Option<Id>,
        presets: &Params,
    ) -> Result<Self, Error> {
        store.actor().must(registrar_domain::Role::edits)?;
        let row = match id {
            Some(id) => Tracked::stored(store.get(kind, id).await?),
            None => {
                let preset =
                    |field: &Field| Some((field.key, field.parse(presets.get(field.key)?).ok()?));
                let mut values: Values = kind.editable_fields().filter_map(preset).collect();
                // Enrolling from a record's page is about now, unless it says otherwise.
                if kind == Kind::Enrollments && presets.get("from").is_some() && !values.has("term")
                {
                    values.set(
                        "term",
                        store
                            .current_term()
                            .await?
                            .map_or(Value::Empty, |term| Value::link(term.id)),
                    );
                }
                store.name_links(kind.fields().iter(), &mut values).await?;
                Tracked::added(kind, values)
            }
        };
        let mut form = Self::of(UnitOfWork::new(new_key(), vec![row]));
        if let (Some(id), Ok(version)) = (id, presets.of("version").parse()) {
            let row = &mut form.unit.rows[0];
            row.current = row.current.with(&store.values_at(kind, id, Version(version)).await?);
            form.banner =
                Some(format!("These are the values of version {version}. Save to restore them."));
        }
        form.fill_pickers(store, kind.editable_fields(), &Params::default()).await?;
        Ok(form)
    }

    pub fn of(unit: UnitOfWork) -> Self {
        Self { unit, pickers: ByField::new(), banner: None }
    }

    pub async fn fill_pickers(
        &mut self,
        store: &Store,
        fields: impl Iterator<Item = &'static Field>,
        posted: &Params,
    ) -> Result<(), Error> {
        for field in fields {
            let Some(target) = field.target() else { continue };
            let search = posted.of(&format!("{}.search", field.key));
            self.pickers.set(field.key, (search.into(), store.choices(target, search).await?));
        }
        Ok(())
    }

    /// Saves, and returns the notice; or leaves the reason why not in the banner.
    pub async fn save(&mut self, store: &Store, judged: Judged) -> Result<Option<Notice>, Error> {
        let Some(commit) = self.unit.commit(judged) else {
            self.banner = Some(INVALID.into());
            return Ok(None);
        };
        let outcome = store.commit(commit).await.map_err(Error::from);
        let outcome = outcome.inspect_err(|error| self.banner = Some(error.advice("save")))?;
        Ok(settle(&mut self.unit, &reply(outcome)).map_err(|why| self.banner = Some(why)).ok())
    }
}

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
