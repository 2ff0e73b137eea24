//! Erasing a person for good.

use leptos::prelude::*;
use registrar_domain::{Error, Id, Kind, Params, text::listed};

use crate::{
    client::college::OurCollege,
    server_fns::{
        Failure,
        answer::Done,
        erasing::{self, DeletedLookalike, ErasurePreview},
    },
    ui::{
        action::GuardedAction,
        failure::{Loading, failed},
        form::GuardedForm,
        heading::{Crumb, Heading},
        value::FieldList,
        widgets::Hidden,
    },
};

pub async fn submit(form: Params) -> Result<Done, Failure> {
    let (kind, id) = (form.of("kind").parse()?, form.of("id").parse()?);
    erasing::erase(kind, id, form.get("sure").is_some(), ticked(&form)?).await
}

/// The deleted records that were ticked, if the form listed them.
fn ticked(form: &Params) -> Result<Option<Vec<(Kind, Id)>>, Error> {
    let record = |path: &str| {
        let (kind, id) = path.split_once('/').unwrap_or_default();
        Ok((kind.parse()?, id.parse()?))
    };
    form.get("listed").map(|_| form.all("also").map(record).collect()).transpose()
}

#[component]
pub fn ErasePage(kind: Kind, id: Id) -> impl IntoView {
    let preview = Resource::new(|| (), move |()| erasing::preview_erasure(kind, id));
    let show = move |preview| view! { <EraseForm kind id preview /> };
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>
                {Suspend::new(async move { preview.await.map(show) })}
            </ErrorBoundary>
        </Suspense>
    }
}

#[component]
fn EraseForm(kind: Kind, id: Id, preview: ErasurePreview) -> impl IntoView {
    let ErasurePreview { name, record, effects, accounts, deleted, staying } = preview;
    let action = GuardedAction::form(submit);
    let ticked = action.posted().and_then(|form| ticked(&form).ok()?);
    let (history, shape) =
        (format!("{}/history", kind.record_path(id)), OurCollege::here().now().shape(kind));
    let reach = record.map(|record| {
        view! {
            <FieldList shape record />
            <ul class="effects">
                {effects.into_iter().map(|effect| view! { <li>{effect}</li> }).collect_view()}
            </ul>
        }
    });
    let accounts = (!accounts.is_empty())
        .then(|| format!("Their account is disabled too: {}.", listed(&accounts)));
    view! {
        <Heading title="Erase" crumbs=vec![Crumb(history.clone(), name.clone())] />
        <div class="content stack">
            <GuardedForm action attr:class="confirmation">
                <Hidden name="kind" value=kind />
                <Hidden name="id" value=id />
                <p class="question">{format!("Erase {name} for good?")}</p>
                {reach}
                <p>
                    "This deletes the record with all that goes along, and removes its values from the history. It cannot be undone. Earlier backups and exports still hold them."
                </p>
                {accounts.map(|said| view! { <p>{said}</p> })}
                <Lookalikes deleted ticked />
                <Staying staying />
                <p>
                    "Files that wait to be imported are discarded too, everyone's, because they may name this person."
                </p>
                <label class="tick">
                    <input type="checkbox" name="sure" required />
                    "I understand that this cannot be undone"
                </label>
                <div class="buttons">
                    <button class="danger" disabled=action.pending()>
                        "Erase for good"
                    </button>
                    <a class="button" href=history>
                        "Cancel"
                    </a>
                </div>
            </GuardedForm>
        </div>
    }
}

#[component]
fn Lookalikes(deleted: Vec<DeletedLookalike>, ticked: Option<Vec<(Kind, Id)>>) -> impl IntoView {
    let tick = |DeletedLookalike { kind, id, name, details, is_same, is_merged }| {
        let is_ticked = ticked.as_ref().map_or(is_same, |ticked| ticked.contains(&(kind, id)));
        view! {
            <label class="tick">
                <input
                    type="checkbox"
                    name="also"
                    value=format!("{kind}/{id}")
                    checked=is_ticked || is_merged
                    disabled=is_merged
                />
                <span>{name}<span class="muted">{format!(" {details}")}</span></span>
            </label>
        }
    };
    let list = (!deleted.is_empty()).then(|| {
        view! {
            <fieldset class="lookalikes">
                <legend>
                    "These deleted records have the same name, number or email. Those that are ticked are erased too."
                </legend>
                {deleted.into_iter().map(tick).collect_view()}
            </fieldset>
        }
    });
    view! {
        <Hidden name="listed" value="yes" />
        {list}
    }
}

#[component]
fn Staying(staying: Vec<(Kind, Id)>) -> impl IntoView {
    let link = |(kind, id): (Kind, Id)| {
        view! {
            " "
            <a href=kind.record_path(id)>{format!("{} {id}", kind.singular())}</a>
        }
    };
    let links = staying.into_iter().map(link).collect_view();
    (!links.is_empty()).then(
        || view! { <p>"These stored records have the same name, and are not erased:" {links}</p> },
    )
}
