//! The question before the sample is removed.

use leptos::{either::Either, prelude::*};
use registrar_domain::{Kind, Link, grouped};

use crate::{
    server_fns::{
        answer::Done,
        sample::{Consequence, RemovalQuestion, RemoveSample, preview_sample_removal},
    },
    ui::{
        action::GuardedAction,
        banner::Banner,
        failure::{Loading, failed},
        form::{FormAction, GuardedForm},
        heading::{Crumb, Heading},
        widgets::Hidden,
    },
};

#[component]
pub fn RemoveSamplePage() -> impl IntoView {
    let remove = GuardedAction::server::<RemoveSample>();
    // It is read again only after a refusal. A live question could change just before the click.
    let refusals = Memo::new(move |before: Option<&usize>| {
        before.copied().unwrap_or(0) + usize::from(remove.problem().read().is_some())
    });
    let question = Resource::new(move || refusals.get(), |_| preview_sample_removal());
    let show = move |question: Option<RemovalQuestion>| match question {
        Some(question) => Either::Left(view! { <Question question remove /> }),
        None => Either::Right(view! { <p class="empty">"There is no sample to remove."</p> }),
    };
    view! {
        <Heading title="Remove the sample" crumbs=vec![Crumb("/".into(), "Home".into())] />
        <div class="content stack">
            <Banner text=remove.problem() />
            <Transition fallback=Loading>
                <ErrorBoundary fallback=failed>
                    {move || question.get().map(|question| question.map(show))}
                </ErrorBoundary>
            </Transition>
        </div>
    }
}

#[component]
fn Question(question: RemovalQuestion, remove: FormAction<Done>) -> impl IntoView {
    let RemovalQuestion { sample, consequences, fingerprint } = question;
    let nothing_else =
        consequences.is_empty().then(|| view! { <p>"Nothing else is affected."</p> });
    let consequences = consequences
        .into_iter()
        .map(|consequence| view! { <Affected consequence /> })
        .collect_view();
    view! {
        <GuardedForm action=remove quiet=true attr:class="confirmation">
            <Hidden name="fingerprint" value=fingerprint />
            <p class="question">{format!("Delete the sample's {sample}?")}</p>
            {consequences}
            {nothing_else}
            <p>
                "Settings and accounts are kept. You can undo this, also later, under Recently deleted."
            </p>
            <div class="buttons">
                <button class="danger" disabled=remove.pending()>
                    "Remove the sample"
                </button>
                <a class="button" href="/">
                    "Cancel"
                </a>
            </div>
        </GuardedForm>
    }
}

#[component]
fn Affected(consequence: Consequence) -> impl IntoView {
    let Consequence { sentence, named, unnamed } = consequence;
    let line = |(kind, link): (Kind, Link)| {
        view! {
            <li>
                <a href=kind.record_path(link.id)>{link.name.to_string()}</a>
                <span class="muted">{format!(" ({})", kind.noun())}</span>
            </li>
        }
    };
    let more = (unnamed > 0).then(|| view! { <li>{format!("and {} more", grouped(unnamed))}</li> });
    view! {
        <div class="banner consequence">
            <p>{sentence}</p>
            <ul class="effects">{named.into_iter().map(line).collect_view()}{more}</ul>
        </div>
    }
}
