//! Reading and changing the college's settings and fields.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{BatchId, College, Kind, Params};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::{form::INVALID, notice::Notice, store},
    registrar_domain::{
        CustomField, Error, Part, Problems, Role, SettingsChange, WriteKey, text::shortened,
    },
    registrar_store::{PastSettingsChange, SettingsOutcome, ValuesMoved, digest, new_key},
};

use super::{
    Failure,
    answer::{Done, FormAnswer},
};

/// The college as a form was opened on it, and that form's idempotency key.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    revision: i64,
    definition: String,
    pub key: String,
}

impl Opened {
    pub fn college(&self) -> &'static College {
        College::of(self.revision, Params::parse(&self.definition))
    }
}

#[server(prefix = "/fn", endpoint = "open_settings", input = Json)]
pub async fn open_settings() -> Result<Opened, Failure> {
    let store = store()?;
    store.actor().must(Role::administers)?;
    let College { revision, definition, .. } = store.college();
    Ok(Opened { revision: *revision, definition: definition.to_string(), key: new_key().0 })
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PastChange {
    pub when: String,
    pub who: String,
    pub what: String,
    /// `None` if it cannot be undone.
    pub batch: Option<BatchId>,
}

#[server(prefix = "/fn", endpoint = "past_settings", input = Json)]
pub async fn past_settings() -> Result<Vec<PastChange>, Failure> {
    let change = |PastSettingsChange { batch, who, when, what, is_final }| PastChange {
        when,
        who,
        what,
        batch: (!is_final).then_some(batch),
    };
    Ok(store()?.amendments(30).await?.into_iter().map(change).collect())
}

/// What a field holds, to make choices from.
#[server(prefix = "/fn", endpoint = "values_held", input = Json)]
pub async fn values_held(kind: Kind, key: String) -> Result<Vec<String>, Failure> {
    Ok(store()?.values_held(kind, &key, 2_000).await?)
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum SettingsAnswer {
    /// With the form's fields as they must be for another save, should the form stay open.
    Done { done: Done, form: String },
    /// The form's fields as it is to be shown again, with each `problem.NAME` and `effect`.
    Again { form: String, message: Option<String> },
}

impl FormAnswer for SettingsAnswer {
    fn done(&self) -> Option<Done> {
        if let Self::Done { done, .. } = self { Some(done.clone()) } else { None }
    }
}

/// Gives parts of the college's definition these `values`, in place of the `original` ones, and leads to
/// `next`. Any effect on the records is first shown and agreed to. The first three are query strings.
#[server(prefix = "/fn", endpoint = "amend", input = Json)]
pub async fn amend(
    form: String,
    values: String,
    original: String,
    next: String,
) -> Result<SettingsAnswer, Failure> {
    let store = store()?;
    // What the server said last time is said afresh.
    let form = Params::parse(&form).keep(|name| name != "effect" && !name.starts_with("problem."));
    let settings_change =
        SettingsChange { values: Params::parse(&values), original: Params::parse(&original) };
    if let SettingsOutcome::Done { effects, .. } = store.preview_amendment(&settings_change).await?
        && !effects.is_empty()
        && let agreed = digest(format!("{}{effects:?}", settings_change.values))
        && form.of("agreed") != agreed
    {
        return Ok(asking(form.with("agreed", agreed), &effects));
    }
    let (checked, is_final) =
        (settings_change.checked(store.college()).ok(), settings_change.erases());
    // A repeat of a save that went through finds nothing left to describe.
    let said = checked.as_ref().map(SettingsChange::in_words).filter(|said| !said.is_empty());
    let said = said.unwrap_or_else(|| "Saved.".into());
    let key = WriteKey(form.of("key").into());
    let amended = match store.amend(settings_change, key.clone()).await.map_err(Error::from) {
        // The form has been saved before, and is still open. Its next save is a write of its own.
        Err(Error::Refused(why)) => {
            let form = after_saving(form, store.settings_change_made_with(&key).await?);
            return Ok(SettingsAnswer::Again {
                form: form.with("key", new_key().0).to_string(),
                message: Some(why),
            });
        }
        amended => amended?,
    };
    let notice = match amended {
        SettingsOutcome::Done { batch: None, .. } => {
            Notice::new("There were no changes to save.", None)
        }
        SettingsOutcome::Done { batch, .. } => {
            Notice::new(shortened(&said, 200), batch.filter(|_| !is_final))
        }
        SettingsOutcome::Refused(problems) => return Ok(refused(store.college(), form, &problems)),
    };
    let form = after_saving(form, checked);
    Ok(SettingsAnswer::Done {
        done: Done::at(super::answer::on_this_site(&next), notice),
        form: form.with("agreed", "").with("key", new_key().0).to_string(),
    })
}

/// Moves the values of the own field that `form` names into the built-in one, once that is agreed to.
#[server(prefix = "/fn", endpoint = "move_values", input = Json)]
pub async fn move_values(
    kind: Kind,
    form: String,
    next: String,
) -> Result<SettingsAnswer, Failure> {
    let form = Params::parse(&form).keep(|name| name != "effect");
    let key = WriteKey(form.of("key").into());
    Ok(match store()?.move_values(kind, form.of("move"), form.of("agreed"), key).await? {
        ValuesMoved::Preview { effects, fingerprint } => {
            asking(form.with("agreed", fingerprint), &effects)
        }
        ValuesMoved::Done(batch) => {
            let notice = Notice::new("Moved the values into the built-in field.", Some(batch));
            let done = Done::at(super::answer::on_this_site(&next), notice);
            SettingsAnswer::Done { done, form: form.to_string() }
        }
    })
}

/// Sends a form back with the `effects` that its next save agrees to.
#[cfg(feature = "ssr")]
fn asking(form: Params, effects: &[String]) -> SettingsAnswer {
    let effects = effects.iter().map(|effect| ("effect", effect.as_str()));
    let form: Params = form.iter().chain(effects).collect();
    SettingsAnswer::Again { form: form.to_string(), message: None }
}

/// Makes a form's next save start from what it has `saved`. Otherwise a value that is typed back to the one
/// that the form was opened on would count as no change.
///
/// A field whose choices have changed is left out, because its inputs go by the old ones' places. Its
/// next save is refused, and asks for the page to be loaded again.
#[cfg(feature = "ssr")]
fn after_saving(form: Params, saved: Option<SettingsChange>) -> Params {
    let SettingsChange { values, original } = saved.unwrap_or_default();
    let keeps_its_inputs = |(part, text): &(&str, &str)| match Part::of(part) {
        Part::Custom(kind, key) => {
            let [old, new] =
                [original.of(part), text].map(|text| CustomField::read(kind, key, text));
            old.choices == new.choices
        }
        _ => true,
    };
    let parts = values.iter().filter(keeps_its_inputs);
    parts.fold(form, |form, (part, text)| form.with(&format!("was.{part}"), text))
}

/// A setting that someone else has changed is named beside its input, and saving again replaces it.
/// A field is too much to show so, and has to be opened anew.
#[cfg(feature = "ssr")]
fn refused(college: &College, form: Params, problems: &Problems) -> SettingsAnswer {
    let (mut form, mut message) =
        (form.with("agreed", "").with("key", new_key().0), INVALID.into());
    for (name, why) in problems.iter() {
        let (was, stored) = (format!("was.{name}"), college.definition.of(name));
        let is_overtaken = form.of(&was) != stored;
        if name.contains('.') {
            let advice =
                if is_overtaken { " Load the page again to see it as it is now." } else { "" };
            message = format!("Not saved. {why}{advice}");
        } else {
            let advice = if is_overtaken { " Save again to replace that." } else { "" };
            form =
                form.with(&format!("problem.{name}"), format!("{why}{advice}")).with(&was, stored);
        }
    }
    SettingsAnswer::Again { form: form.to_string(), message: Some(message) }
}
