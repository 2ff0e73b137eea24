//! Saving the form without JavaScript.

use registrar_domain::{
    ConflictCheck, Error, Id, Params, Tracked, UnitOfWork, WriteKey, registration::OVERRIDE,
};

use crate::{
    editor::plain::read_row,
    pages::request::Post,
    server_fns::{
        form::{AfterSave, Form, closed_at},
        posted::Posted,
    },
};

pub async fn post(Post { store, at, query, form: posted, .. }: Post<'_>) -> Result<Posted, Error> {
    let (kind, id) = (at.kind.ok_or(Error::NotFound)?, at.id);
    let row = read_row(store, kind, id, posted).await?;
    let mut form = Form::of(UnitOfWork::new(WriteKey(posted.of("key").into()), vec![row]));
    form.reason = posted.of(OVERRIDE).into();
    let mut error = None;
    if let Some(field) =
        posted.of("use_theirs").strip_suffix("-0").and_then(|key| store.shape(kind).field(key))
    {
        form.unit.rows[0].use_theirs(field);
    } else if posted.get("find").is_none() {
        match form.save(store, ConflictCheck::ByPolicy).await {
            Ok(Some(notice)) => {
                return Ok(Posted::Redirect(
                    after_save(&form.unit.rows[0], id, query, posted),
                    Some(form.with_section_warning(store, notice).await),
                ));
            }
            Ok(None) => {}
            Err(failed) => error = Some(failed),
        }
    }
    if error.is_none() {
        error = form.fill_pickers(store, store.shape(kind).editable_fields(), posted).await.err();
    }
    Ok(Posted::again(form, error.as_ref()))
}

fn after_save(row: &Tracked, id: Option<Id>, query: &Params, posted: &Params) -> String {
    let own = row.base.map_or_else(|| row.kind.path(), |base| row.kind.record_path(base.id));
    match AfterSave::pressed(posted, id.is_none()) {
        AfterSave::Stay => query.clone().with("version", "").at(&format!("{own}/edit")),
        AfterSave::Close => closed_at(query, own),
        AfterSave::AddAnother => query.at(&format!("/{}/new", row.kind)),
    }
}
