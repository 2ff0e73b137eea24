//! The last preview, and what the user has chosen since. A choice stays here until a preview has it, so
//! neither a failed request nor the answer to an earlier one takes it away.

use std::collections::HashMap;

use leptos::prelude::*;
use registrar_domain::Params;
use wasm_bindgen::JsCast;
use web_sys::FormData;

use crate::server_fns::import::screen::Preview;

/// By an input's name. A box that is not ticked has no value.
pub type Values = HashMap<String, Option<String>>;

#[derive(Clone, Copy)]
pub struct Draft {
    preview: RwSignal<Preview>,
    previewed: Memo<Values>,
    edits: RwSignal<Values>,
}

impl Draft {
    pub fn provide(first: Preview) -> Self {
        let edits = RwSignal::new(made_before_hydration(&first).unwrap_or_default());
        let preview = RwSignal::new(first);
        let previewed = Memo::new(move |_| preview.read().fields.inputs.iter().cloned().collect());
        let draft = Self { preview, previewed, edits };
        provide_context(draft);
        draft
    }

    pub fn here() -> Self {
        expect_context()
    }

    /// One part of the preview. Its views stay as they are while the next preview has the same there.
    pub fn part<T: PartialEq + Send + Sync + 'static>(
        self,
        of: impl Fn(&Preview) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        Memo::new(move |_| of(&self.preview.read()))
    }

    pub fn value(self, name: &str) -> Option<String> {
        let edit = self.edits.read().get(name).cloned();
        edit.unwrap_or_else(|| self.previewed.read().get(name).cloned().flatten())
    }

    pub fn set(self, name: String, value: Option<String>) {
        self.edits.write().insert(name, value);
    }

    /// Whether any input that `counts` holds something else than the preview has.
    pub fn is_changed(self, counts: impl Fn(&str) -> bool) -> bool {
        let (edits, previewed) = (self.edits.read(), self.previewed.read());
        edits.iter().any(|(name, now)| counts(name) && previewed.get(name) != Some(now))
    }

    /// What the form would post now, and the edits among that. `None` once the page has gone.
    pub fn post(self) -> Option<(Params, Values)> {
        let (preview, edits) = (self.preview.try_read_untracked()?, self.edits.get_untracked());
        let hidden = preview.fields.hidden.iter().map(|(name, value)| (&**name, &**value));
        let inputs = preview.fields.inputs.iter().filter_map(|(name, previewed)| {
            Some((&**name, edits.get(name).unwrap_or(previewed).as_deref()?))
        });
        let fields = hidden.chain(inputs).collect();
        Some((fields, edits))
    }

    /// Takes the preview that has the edits which were `sent`. Later ones stay, if their inputs do.
    pub fn renew(self, preview: Preview, sent: &Values) {
        let is_there = |name: &String| preview.fields.inputs.iter().any(|(own, _)| own == name);
        let Some(before) = self.preview.try_get_untracked() else { return };
        self.edits.update(|edits| {
            let later = edits.drain().filter(|(name, now)| sent.get(name) != Some(now));
            let later =
                later.filter_map(|(name, now)| Some((name_in(&preview, &before, name)?, now)));
            *edits = later.filter(|(name, _)| is_there(name)).collect();
        });
        self.preview.try_set(preview);
    }
}

/// What the input that was called `name` in the preview `before` is called `now`. A proposal's inputs go by
/// its place among the proposals, which may have changed.
fn name_in(now: &Preview, before: &Preview, name: String) -> Option<String> {
    let Some((what @ ("take" | "name" | "type" | "start" | "end"), place)) = name.split_once('.')
    else {
        return Some(name);
    };
    let (_, id) =
        before.fields.hidden.iter().find(|(own, _)| *own == format!("proposal.{place}"))?;
    let mut same = now.fields.hidden.iter().filter(|(_, other)| other == id);
    let place = same.find_map(|(own, _)| own.strip_prefix("proposal."))?;
    Some(format!("{what}.{place}"))
}

/// The document's form takes input while the wasm is still on its way.
fn made_before_hydration(preview: &Preview) -> Option<Values> {
    if cfg!(feature = "ssr") {
        return None;
    }
    let form = document().query_selector("form.import").ok()??;
    let posted = FormData::new_with_form(form.unchecked_ref()).ok()?;
    let value = |name: &str| posted.get(name).as_string();
    let edits = preview.fields.inputs.iter().filter_map(|(name, previewed)| {
        Some((name.clone(), value(name))).filter(|(_, now)| now != previewed)
    });
    (value("upload")? == preview.upload).then(|| edits.collect())
}
