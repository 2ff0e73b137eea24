//! The question before one-time links are made for a list of students.

use leptos::prelude::*;
use registrar_domain::{Kind, Result};
use registrar_store::StudentLink;

use crate::{
    pages::request::Visit,
    ui::{
        heading::Crumb,
        server_html::ServerHtml,
        widgets::{alert, button_link, hidden},
    },
};

pub async fn page(Visit { store, query, .. }: Visit<'_>) -> Result<ServerHtml> {
    let students = StudentLink::list(store.shape(Kind::Students), query)?;
    let (count, live) = (store.count(&students).await?, store.live_student_links(students).await?);
    let (with_link, list) = (live.count() as u64, query.clone().with("ids", "").at("/students"));
    let only_active = (!StudentLink::chooses_statuses(query)).then(|| {
        view! {
            <li>
                "Only active students get a link. To include others, filter the list by status, or select them."
            </li>
        }
    });
    let warning = (with_link > 0).then(|| {
        alert(format!(
            "Links that still work were already made for {}. If you replace those links, they stop working.",
            Kind::Students.counted(with_link)
        ))
    });
    let form = view! {
        <form class="confirmation" method="post" action=query.at("/students/links.csv")>
            {hidden("seen", live.latest().to_string())}
            <p class="question">
                {format!("Make one-time links for {}?", Kind::Students.counted(count))}
            </p>
            {warning}
            <ul class="effects">
                {only_active}
                <li>
                    "You get a file for a mail merge, with each student's name, email address and link. Keep it as you would passwords."
                </li>
                <li>
                    "A link sets its student's password, works once, and lasts seven days. Their account is made then, and is called by their number."
                </li> <li>"A student who has a password can use it until they set another."</li>
            </ul>
            <div class="buttons">
                <MakeButtons with_link without=count.saturating_sub(with_link) />
                {button_link(list.clone(), "Back to the list")}
            </div>
        </form>
    };
    Ok(ServerHtml::new("Sign-in links", vec![Crumb(list, "Students".into())], form))
}

/// Takes how many students have a link that still works, and how many have none.
#[component]
fn MakeButtons(with_link: u64, without: u64) -> impl IntoView {
    if with_link == 0 {
        return view! { <button class="primary">"Make the links"</button> }.into_any();
    }
    let for_the_rest = (without > 0).then(|| {
        view! {
            <button class="primary" name="keep" value="yes">
                {format!("Make links for the {} with none", Kind::Students.counted(without))}
            </button>
        }
    });
    view! {
        {for_the_rest}
        <button class="danger">"Replace all their links"</button>
    }
    .into_any()
}
