//! One kind's fields: the college's own, and the declared ones that it can do without.

use leptos::{either::EitherOf3, prelude::*};
use registrar_domain::{CustomField, Error, Kind, Params, Part, Shape};

use super::{
    field::{self, FieldForm},
    form::{self, Message, Question, SettingsWork, WhenOpened},
    inputs::Inputs,
};
use crate::{
    client::{changes::Changes, location::page_params, resource::read_again},
    server_fns::{
        Failure,
        settings::{Opened, SettingsAnswer, move_values, open_settings},
    },
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{FailedPage, Loading, failed},
        form::{FormAction, FormButton, GuardedForm},
        heading::{Crumb, Heading},
        widgets::{HiddenFields, SimpleTable},
    },
};

const PATH: &str = "/settings/fields";

fn kind_in(query: &Params) -> Result<Kind, Error> {
    query.get("kind").map_or(Ok(Kind::Students), str::parse)
}

pub fn list_of(kind: Kind) -> String {
    format!("{PATH}?kind={kind}")
}

/// Whether a post is from one of the buttons, which give one part of the definition a text, or move values.
fn is_button(form: &Params) -> bool {
    form.get("part").or(form.get("move")).is_some()
}

pub async fn submit(form: Params) -> Result<SettingsAnswer, Failure> {
    let query = Params::parse(form.of("query"));
    let kind = kind_in(&query)?;
    if form.get("move").is_some() {
        return move_values(kind, form.to_string(), list_of(kind)).await;
    }
    let settings_change = match form.get("part") {
        Some(part) => form::settings_change(&form, [(part, form.of("text"))]),
        None => field::posted(kind, query.get("key"), &form).await?,
    };
    form::send(&form, settings_change, query.get("next").map_or(list_of(kind), String::from)).await
}

#[component]
pub fn FieldsPage() -> impl IntoView {
    let params = page_params();
    let page = |query: Params| match kind_in(&query) {
        Err(error) => EitherOf3::A(view! { <FailedPage error /> }),
        Ok(kind) if query.get("key").or(query.get("next")).is_some() => {
            EitherOf3::B(view! { <OneField kind query /> })
        }
        Ok(kind) => EitherOf3::C(view! { <AllFields kind query /> }),
    };
    // Keyed, so that no input is left over from another kind or field.
    let subject = |query: &Params| {
        (kind_in(query).ok(), ["key", "next"].map(|name| query.get(name).map(String::from)))
    };
    view! { <For each=move || [params.get()] key=subject children=page /> }
}

/// The form alone: for the field that the address names, or for a new one.
#[component]
fn OneField(kind: Kind, query: Params) -> impl IntoView {
    let work = SettingsWork::new(GuardedAction::form(submit));
    let show = move |opened: Opened| {
        let shape = opened.college().shape(kind);
        let stored = match query.get("key").map(|key| shape.custom(key)) {
            Some(None) if work.action.posted().is_none() => {
                return Err(Failure(Error::NotFound));
            }
            stored => stored.flatten(),
        };
        let title = stored.map_or("Add a field", |field| &field.label);
        let crumbs = vec![settings_crumb(), Crumb(list_of(kind), format!("Fields of {kind}"))];
        let query = query.clone();
        Ok(view! {
            <Heading title crumbs />
            <div class="content stack">
                <FieldForm work opened kind stored query />
            </div>
        })
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                <WhenOpened work children=show />
            </ErrorBoundary>
        </Transition>
    }
}

fn settings_crumb() -> Crumb {
    Crumb("/settings".into(), "Settings".into())
}

#[component]
fn AllFields(kind: Kind, query: Params) -> impl IntoView {
    let work = SettingsWork::new(GuardedAction::form(submit).taking(|form| !is_button(form)));
    let action = GuardedAction::form(submit).taking(is_button);
    // Apart from the form's own copy, which stays as it is while it has input. Each needs its own write key.
    let stored = Resource::new(|| (), |()| open_settings());
    Changes::here().after_own(move || read_again(stored, open_settings()));
    let buttons = move || {
        let stored = stored.get()?.ok()?;
        Some(Buttons { action, shape: stored.college().shape(kind), key: stored.key })
    };
    let tab = |other: Kind| {
        view! {
            <a href=list_of(other) aria-current=(other == kind).then_some("true")>
                {other.title()}
            </a>
        }
    };
    let tabs = Kind::ALL.map(tab);
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                <Heading title="Fields" crumbs=vec![settings_crumb()] />
                <div class="content stack">
                    <nav class="tabs" aria-label="Kinds">
                        {tabs}
                    </nav>
                    <ButtonsAnswer action />
                    {move || buttons().map(|buttons| view! { <OwnFields buttons /> })}
                    <section class="stack" id="add">
                        <h2>{format!("Add a field to {kind}")}</h2>
                        <WhenOpened work let:opened>
                            <FieldForm work opened kind stored=None query=query.clone() />
                        </WhenOpened>
                    </section>
                    {move || buttons().map(|buttons| view! { <OptionalFields buttons /> })}
                </div>
            </ErrorBoundary>
        </Transition>
    }
}

/// What the buttons beside a kind's fields share.
#[derive(Clone)]
struct Buttons {
    action: FormAction<SettingsAnswer>,
    shape: Shape,
    key: String,
}

impl Buttons {
    /// What each of them posts.
    fn fields(&self) -> Params {
        Params::default()
            .with("form", "part")
            .with("query", Params::default().with("kind", self.shape.kind))
            .with("key", &self.key)
    }
}

/// Gives one `part` of the definition a `text`.
#[component]
fn PartButton(
    buttons: Buttons,
    part: String,
    #[prop(into)] text: String,
    label: &'static str,
) -> impl IntoView {
    let Buttons { action, shape, .. } = buttons;
    let fields = buttons
        .fields()
        .with("text", text)
        .with(&format!("was.{part}"), shape.college.definition.of(&part))
        .with("part", part);
    view! {
        <FormButton action fields>
            {label}
        </FormButton>
    }
}

/// What became of one of those buttons, if it has come back.
#[component]
fn ButtonsAnswer(action: FormAction<SettingsAnswer>) -> impl IntoView {
    let asked = move || match action.answer()? {
        SettingsAnswer::Again { form, .. } => {
            Some(Params::parse(&form)).filter(|form| form.get("effect").is_some())
        }
        SettingsAnswer::Done { .. } => None,
    };
    let question = move |form: Params| {
        view! {
            <GuardedForm action quiet=true attr:class="editor settings">
                <HiddenFields fields=form.clone().keep(|name| name != "effect") />
                <Question inputs=Inputs(form.into()) />
                <div class="buttons">
                    <button class="primary" disabled=action.pending()>
                        "Yes, do that"
                    </button>
                </div>
            </GuardedForm>
        }
    };
    view! {
        <Banner text=action.problem() />
        <Message action />
        {move || asked().map(question)}
    }
}

#[component]
fn OwnFields(buttons: Buttons) -> impl IntoView {
    let Shape { kind, college } = buttons.shape;
    let own = college.custom.iter().filter(|field| field.kind == kind);
    let lines =
        own.map(|field| view! { <OwnField buttons=buttons.clone() field /> }).collect_view();
    (!lines.is_empty()).then(|| {
        view! {
            <div class="log">
                <SimpleTable headers=["Field", "Type", "Remarks", "Action"]>{lines}</SimpleTable>
            </div>
        }
    })
}

#[component]
fn OwnField(buttons: Buttons, field: &'static CustomField) -> impl IntoView {
    let has_built_in = buttons.shape.built_in_for(&field.key).is_some();
    let remarks = [
        (has_built_in, "a built-in field has this label too"),
        (field.removed, "removed, with its values kept"),
        (field.required, "required"),
        (field.on_transcripts, "on transcripts"),
        (field.for_instructors, "instructors see it"),
    ];
    let remarks = remarks.iter().filter(|(holds, _)| *holds).map(|(_, words)| *words);
    let remarks = Vec::from_iter(remarks).join(", ");
    let href = Params::default().with("kind", field.kind).with("key", &field.key).at(PATH);
    let toggled = CustomField { removed: !field.removed, ..field.clone() }.written();
    let toggle = if field.removed { "Bring back" } else { "Remove" };
    let erase = field.removed.then(|| {
        view! { <PartButton buttons=buttons.clone() part=field.part() text="" label="Erase…" /> }
    });
    let move_button = has_built_in.then(|| {
        let (action, fields) = (buttons.action, buttons.fields().with("move", &field.key));
        view! {
            <FormButton action fields>
                "Move values to the built-in field…"
            </FormButton>
        }
    });
    view! {
        <tr>
            <td>
                <a href=href>{field.label.clone()}</a>
            </td>
            <td>{field.to.map_or(field.ty.label().into(), |to| format!("Link to {to}"))}</td>
            <td>
                <span class="muted">{remarks}</span>
            </td>
            <td>
                <div class="formats">
                    <PartButton buttons part=field.part() text=toggled label=toggle />
                    {erase}
                    {move_button}
                </div>
            </td>
        </tr>
    }
}

#[component]
fn OptionalFields(buttons: Buttons) -> impl IntoView {
    let shape = buttons.shape;
    let line = |key: &&str| {
        let (field, part) = (shape.field(key)?, format!("{shape}.{key}"));
        let (now, text, label) = if field.required {
            ("Required", Part::OPTIONAL, "Make optional")
        } else {
            ("Optional", "", "Make required")
        };
        Some(view! {
            <tr>
                <td>{field.label}</td>
                <td>
                    <span class="muted">{now}</span>
                </td>
                <td>
                    <PartButton buttons=buttons.clone() part text label />
                </td>
            </tr>
        })
    };
    let lines = shape.kind.declared().may_be_optional.iter().filter_map(line).collect_view();
    (!lines.is_empty()).then(|| {
        view! {
            <section class="stack">
                <h2>"Built-in fields that can be optional"</h2>
                <SimpleTable headers=["Field", "Now", "Action"]>{lines}</SimpleTable>
            </section>
        }
    })
}
