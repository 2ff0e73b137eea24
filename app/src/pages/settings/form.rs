//! What the settings' forms share: inputs that come back with what was typed and what is wrong with
//! it, and the steps from a post to an amendment.

use leptos::prelude::*;
use registrar_domain::{Amendment, Params, Problems, Result, WriteKey};
use registrar_store::{Amended, Store, digest, new_key};

use crate::{
    editor::default_button,
    server_fns::{form::INVALID, notice::Notice, posted::Posted},
    ui::{
        forms::Again,
        views::CollectAny,
        widgets::{hidden, options, textarea_content},
    },
};

/// A form's values by name. After a post they include each `problem.NAME` and `effect`.
pub struct Inputs(pub Params);

impl Inputs {
    /// What was posted from the form called `name`, or else `stored`.
    pub fn of(again: &Again, name: &str, stored: Params) -> Self {
        Self(if again.posted.of("form") == name {
            again.posted.clone()
        } else {
            stored.with("form", name)
        })
    }

    pub fn text(&self, label: &str, name: &str, hint: &str) -> AnyView {
        let input = view! {
            <input
                id=name.to_owned()
                name=name.to_owned()
                value=self.0.of(name).to_owned()
                aria-invalid=self.invalid(name)
                aria-describedby=format!("{name}-remarks")
            />
        };
        self.labelled(label, name, hint, input.into_any())
    }

    pub fn lines(&self, label: &str, name: &str, hint: &str) -> AnyView {
        let area = view! {
            <textarea
                id=name.to_owned()
                name=name.to_owned()
                rows="4"
                aria-invalid=self.invalid(name)
                aria-describedby=format!("{name}-remarks")
                inner_html=textarea_content(self.0.of(name))
            ></textarea>
        };
        self.labelled(label, name, hint, area.into_any())
    }

    pub fn select(&self, label: &str, name: &str, hint: &str, choices: &[(&str, &str)]) -> AnyView {
        let choices = choices.iter().map(|(value, label)| ((*value).into(), (*label).into()));
        let select = view! {
            <select
                id=name.to_owned()
                name=name.to_owned()
                aria-invalid=self.invalid(name)
                aria-describedby=format!("{name}-remarks")
            >
                {options(choices, self.0.of(name))}
            </select>
        };
        self.labelled(label, name, hint, select.into_any())
    }

    pub fn tick(&self, label: &str, name: &str) -> AnyView {
        view! {
            <label class="tick">
                <input type="checkbox" name=name.to_owned() checked=self.0.get(name).is_some() />
                {label.to_owned()}
            </label>
            {self.problem(name).map(|_| self.remarks(name, ""))}
        }
        .into_any()
    }

    /// An input in a table, which has no label of its own.
    pub fn cell(&self, label: String, name: String, is_tick: bool) -> AnyView {
        let value = self.0.get(&name).map(String::from);
        if is_tick {
            view! { <input type="checkbox" name=name aria-label=label checked=value.is_some() /> }
                .into_any()
        } else {
            view! { <input name=name aria-label=label value=value /> }.into_any()
        }
    }

    pub fn remarks(&self, name: &str, hint: &str) -> AnyView {
        let problem = self.problem(name);
        view! {
            <p
                id=format!("{name}-remarks")
                class=if problem.is_some() { "remarks problem" } else { "remarks hint" }
            >
                {problem.unwrap_or(hint).to_owned()}
            </p>
        }
        .into_any()
    }

    /// The whole form. It carries the `was.PART` that it was opened on.
    pub fn form(
        &self,
        again: &Again,
        save: &'static str,
        content: impl IntoView + 'static,
    ) -> AnyView {
        let carried = self
            .0
            .clone()
            .keep(|name| name.starts_with("was.") || name == "form" || name == "agreed");
        let effects =
            self.0.all("effect").map(|effect| view! { <p>{effect.to_owned()}</p> }).collect_any();
        let save = if effects.is_empty() { save } else { "Yes, do that" };
        let question = (!effects.is_empty()).then(|| {
            view! {
                <div class="banner" role="alert">
                    <p class="question">"Not saved yet. Do you want this?"</p>
                    {effects}
                </div>
            }
        });
        view! {
            <form class="editor settings" method="post" autocomplete="off">
                {default_button()}
                {hidden("key", self.0.get("key").map_or_else(|| new_key().0, String::from))}
                {carried.iter().map(|(name, value)| hidden(name, value)).collect_any()}
                {(again.posted.of("form") == self.0.of("form")).then(|| again.banner())}
                {question}
                {content.into_any()}
                <div class="buttons">
                    <button class="primary">{save}</button>
                </div>
            </form>
        }
        .into_any()
    }

    fn problem(&self, name: &str) -> Option<&str> {
        self.0.get(&format!("problem.{name}"))
    }

    fn invalid(&self, name: &str) -> Option<&'static str> {
        self.problem(name).map(|_| "true")
    }

    fn labelled(&self, label: &str, name: &str, hint: &str, control: AnyView) -> AnyView {
        view! {
            <div class="field" data-field=name.to_owned()>
                <label for=name.to_owned()>{label.to_owned()}</label>
                {control}
                {self.remarks(name, hint)}
            </div>
        }
        .into_any()
    }
}

/// An amendment of these parts, from the texts that the form was opened on.
pub fn amendment<'a>(
    form: &'a Params,
    parts: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> Amendment {
    let values: Params = parts.into_iter().collect();
    let original = values.iter().map(|(part, _)| (part, form.of(&format!("was.{part}")))).collect();
    Amendment { values, original }
}

/// Saves and leads to `next`, once any effect on the records has been shown and agreed to.
pub async fn submit(
    store: &Store,
    form: &Params,
    amendment: Amendment,
    next: String,
) -> Result<Posted> {
    if let Amended::Done { effects, .. } = store.preview_amendment(&amendment).await?
        && !effects.is_empty()
        && let agreed = digest(format!("{}{effects:?}", amendment.values))
        && form.of("agreed") != agreed
    {
        let form = form.clone().with("agreed", agreed);
        let effects = effects.iter().map(|effect| ("effect", effect.as_str()));
        return Ok(again(form.iter().chain(effects).collect(), None));
    }
    let said =
        amendment.checked(store.college()).map_or("Saved.".into(), |checked| checked.in_words());
    let is_final = amendment.erases();
    Ok(match store.amend(amendment, WriteKey(form.of("key").into())).await? {
        Amended::Done { batch: None, .. } => {
            Posted::Redirect(next, Some(Notice::new("There were no changes to save.", None)))
        }
        Amended::Done { batch, .. } => {
            let said = registrar_domain::text::shortened(&said, 200);
            Posted::Redirect(next, Some(Notice::new(said, batch.filter(|_| !is_final))))
        }
        Amended::Refused(problems) => refused(store, form, &problems),
    })
}

/// A setting that someone else has changed is named beside its input, and saving again replaces it.
/// A field is too much to show so, and has to be opened anew.
pub fn refused(store: &Store, form: &Params, problems: &Problems) -> Posted {
    let (mut form, mut message) =
        (form.clone().with("agreed", "").with("key", ""), INVALID.to_owned());
    for (name, why) in problems.iter() {
        let (was, stored) = (format!("was.{name}"), store.college().definition.of(name));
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
    again(form, Some(message))
}

pub fn again(posted: Params, message: Option<String>) -> Posted {
    Posted::again(Again { posted, message }, None)
}
