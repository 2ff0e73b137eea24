//! The question before one-time links are made for a list of students.

use leptos::{either::Either, prelude::*};
use registrar_domain::Kind;

use crate::{
    client::location::page_params,
    server_fns::accounts::{LinksPreview, preview_links},
    ui::{
        failure::{Loading, failed},
        heading::{Crumb, Heading},
        widgets::{Alert, Hidden},
    },
};

#[component]
pub fn StudentLinksPage() -> impl IntoView {
    let params = page_params();
    let preview = Resource::new(move || params.read().to_string(), preview_links);
    let show = move |LinksPreview { count, with_link, seen, is_only_active }| {
        let query = params.get_untracked();
        let list = query.clone().keep(|name| !name.starts_with("ids")).at("/students");
        let warning = format!(
            "Links that still work were already made for {}. If you replace those links, they stop working.",
            Kind::Students.counted(with_link)
        );
        // The answer is a file to download, so the browser itself posts this form.
        view! {
            <Heading title="Sign-in links" crumbs=vec![Crumb(list.clone(), "Students".into())] />
            <div class="content stack">
                <form class="confirmation" method="post" action=query.at("/students/links.csv")>
                    <Hidden name="seen" value=seen />
                    <p class="question">
                        {format!("Make one-time links for {}?", Kind::Students.counted(count))}
                    </p>
                    {(with_link > 0).then(|| view! { <Alert text=warning /> })}
                    <Effects is_only_active />
                    <div class="buttons">
                        <MakeButtons with_link without=count.saturating_sub(with_link) />
                        <a class="button" href=list>
                            "Back to the list"
                        </a>
                    </div>
                </form>
            </div>
        }
    };
    view! {
        <Transition fallback=Loading>
            <ErrorBoundary fallback=failed>
                {move || preview.get().map(|preview| preview.map(show))}
            </ErrorBoundary>
        </Transition>
    }
}

#[component]
fn Effects(is_only_active: bool) -> impl IntoView {
    view! {
        <ul class="effects">
            <Show when=move || is_only_active>
                <li>
                    "Only active students get a link. To include others, filter the list by status, or select them."
                </li>
            </Show>
            <li>
                "You get a file for a mail merge, with each student's name, email address and link. Keep it as you would passwords."
            </li>
            <li>
                "A link sets its student's password, works once, and lasts seven days. Their account is made then, and is called by their number."
            </li>
            <li>"A student who has a password can use it until they set another."</li>
        </ul>
    }
}

/// Takes how many students have a link that still works, and how many have none.
#[component]
fn MakeButtons(with_link: u64, without: u64) -> impl IntoView {
    if with_link == 0 {
        return Either::Left(view! { <button class="primary">"Make the links"</button> });
    }
    Either::Right(view! {
        <Show when=move || without != 0>
            <button class="primary" name="keep" value="yes">
                {format!("Make links for the {} with none", Kind::Students.counted(without))}
            </button>
        </Show>
        <button class="danger">"Replace all their links"</button>
    })
}
