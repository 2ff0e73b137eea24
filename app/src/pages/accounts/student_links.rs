//! The question before one-time links are made for a list of students.

use leptos::prelude::*;
use registrar_domain::{Kind, ListQuery, Result};

use crate::{
    pages::request::Visit,
    ui::{heading::Crumb, served::Served, widgets::button_link},
};

pub async fn page(Visit { store, query, .. }: Visit<'_>) -> Result<Served> {
    let students = Kind::Students
        .counted(store.count(&ListQuery::of(store.shape(Kind::Students), query)?).await?);
    let list = query.clone().with("ids", "").at("/students");
    let form = view! {
        <form class="confirmation" method="post" action=query.at("/students/links.csv")>
            <p class="question">{format!("Make one-time links for {students}?")}</p>
            <ul class="effects">
                <li>
                    "You get a file for a mail merge, with each student's name, email address and link. Keep it as you would passwords."
                </li>
                <li>
                    "A link sets its student's password, works once, and lasts seven days. Their account is made then, and is called by their number."
                </li>
                <li>
                    "Links that these students were given before stop working. Their passwords do not."
                </li>
            </ul>
            <div class="buttons">
                <button class="primary">"Make the links"</button>
                {button_link(list.clone(), "Back to the list")}
            </div>
        </form>
    };
    Ok(Served::new("Sign-in links", vec![Crumb(list, "Students".into())], form))
}
