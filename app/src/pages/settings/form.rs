//! The form that settings and fields share, and the steps from its fields to a settings change.

use leptos::{prelude::*, task::spawn_local};
use registrar_domain::{Error, Params, SettingsChange};

use super::inputs::Inputs;
use crate::{
    client::{changes::Changes, college::OurCollege},
    editor::DefaultButton,
    server_fns::{
        Failure,
        banner::BannerText,
        settings::{self, Opened, SettingsAnswer},
    },
    ui::{
        banner::Banner,
        form::{FormAction, GuardedForm},
        widgets::HiddenFields,
    },
};

/// One such form's action, and the college that it was opened on.
#[derive(Clone, Copy)]
pub struct SettingsWork {
    pub action: FormAction<SettingsAnswer>,
    pub opened: Resource<Result<Opened, Failure>>,
    /// Whether the form has been typed in since it was opened or sent.
    is_typed_in: StoredValue<bool>,
}

impl SettingsWork {
    /// The form is opened afresh after each of this page's writes, unless it has input.
    pub fn new(action: FormAction<SettingsAnswer>) -> Self {
        let was_posted = action.posted().is_some();
        let open = move |()| async move {
            match settings::open_settings().await {
                // A post that is refused comes back to whoever sent it, with nothing beside their input.
                Err(Failure(Error::SignedOut | Error::Forbidden(_))) if was_posted => {
                    Ok(Opened::default())
                }
                opened => opened,
            }
        };
        let (opened, is_typed_in) = (Resource::new(|| (), open), StoredValue::new(false));
        let has_no_input = move || {
            let answer = action.value().try_get_untracked().flatten();
            matches!(answer, None | Some(Ok(SettingsAnswer::Done { .. })))
                && is_typed_in.try_get_value() == Some(false)
        };
        let college = OurCollege::here();
        Changes::here().after_own(move || {
            college.refresh();
            spawn_local(async move {
                if let Ok(now) = settings::open_settings().await
                    && has_no_input()
                {
                    opened.set(Some(Ok(now)));
                }
            });
        });
        Self { action, opened, is_typed_in }
    }

    /// The form's fields: `stored` until it comes back from the server.
    pub fn inputs(self, stored: Params) -> Inputs {
        let is_done =
            matches!(*self.action.value().read_untracked(), Some(Ok(SettingsAnswer::Done { .. })));
        let first = self.action.posted().filter(|_| !is_done).unwrap_or(stored);
        let latest = move |before: Option<&Params>| match self.action.answer() {
            Some(SettingsAnswer::Again { form, .. }) => Params::parse(&form),
            Some(SettingsAnswer::Done { form, .. }) if before.is_some() => Params::parse(&form),
            _ => before.unwrap_or(&first).clone().with("preset", ""),
        };
        // Each answer is news, also a preset that is the same as the last.
        let latest = Memo::new_with_compare(latest, |_, _| true);
        Inputs(latest.into())
    }
}

/// Carries the `was.PART` that it was opened on, so that another administrator's change is not overwritten.
#[component]
pub fn SettingsForm(
    work: SettingsWork,
    inputs: Inputs,
    save: &'static str,
    children: Children,
) -> impl IntoView {
    let SettingsWork { action, is_typed_in, .. } = work;
    let carried = move || {
        let is_carried = |name: &str| {
            name.starts_with("was.") || ["form", "key", "agreed", "query"].contains(&name)
        };
        view! { <HiddenFields fields=inputs.0.get().keep(is_carried) /> }
    };
    let is_asking = move || inputs.0.read().get("effect").is_some();
    view! {
        <GuardedForm
            action
            asks_on_leaving=true
            attr:class="editor settings"
            attr:autocomplete="off"
            on:input=move |_| is_typed_in.set_value(true)
            on:submit=move |_| is_typed_in.set_value(false)
        >
            <DefaultButton />
            {carried}
            <Message action />
            <Show when=is_asking>
                <Question inputs />
            </Show>
            {children()}
            <div class="buttons">
                <button class="primary" disabled=action.pending()>
                    {move || if is_asking() { "Yes, do that" } else { save }}
                </button>
            </div>
        </GuardedForm>
    }
}

/// Why the form has come back.
#[component]
pub fn Message(action: FormAction<SettingsAnswer>) -> impl IntoView {
    let text = move || match action.answer()? {
        SettingsAnswer::Again { message, .. } => message.map(BannerText::from),
        SettingsAnswer::Done { .. } => None,
    };
    view! { <Banner text=Signal::derive(text) /> }
}

#[component]
pub fn Question(inputs: Inputs) -> impl IntoView {
    let effects = move || {
        inputs
            .0
            .read()
            .all("effect")
            .map(|effect| view! { <p>{effect.to_owned()}</p> })
            .collect_view()
    };
    view! {
        <div class="banner" role="alert">
            <p class="question">"Not saved yet. Do you want this?"</p>
            {effects}
        </div>
    }
}

/// A settings change of these parts, from the texts that the form was opened on.
pub fn settings_change<'a>(
    form: &'a Params,
    parts: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> SettingsChange {
    let values: Params = parts.into_iter().collect();
    let original = values.iter().map(|(part, _)| (part, form.of(&format!("was.{part}")))).collect();
    SettingsChange { values, original }
}

pub async fn send(
    form: &Params,
    settings_change: SettingsChange,
    next: String,
) -> Result<SettingsAnswer, Failure> {
    let SettingsChange { values, original } = settings_change;
    settings::amend(form.to_string(), values.to_string(), original.to_string(), next).await
}

/// Shows its children once the college is there, and makes them anew each time that the form is opened.
/// Inputs that were only updated in place would keep what had been typed, beside a newer `was.PART`.
#[component]
pub fn WhenOpened<V: IntoView + 'static>(
    work: SettingsWork,
    children: impl Fn(Opened) -> V + Clone + Send + Sync + 'static,
) -> impl IntoView {
    let opened = work.opened;
    view! {
        {move || opened.get().map(|opened| opened.map(drop))}
        <For
            each=move || opened.get().and_then(Result::ok)
            key=|opened| opened.key.clone()
            children
        />
    }
}
