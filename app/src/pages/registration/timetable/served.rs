//! A student's or an instructor's week in each term that has not ended, to print or to take along.

use leptos::prelude::*;
use registrar_domain::{
    Error, Kind, NameOrder, Result,
    registration::{Offer, Period},
};
use registrar_store::Timetable;

use crate::{
    pages::request::Visit,
    ui::{
        heading::Crumb,
        server_html::ServerHtml,
        views::CollectAny,
        week::{Entry, week},
        widgets::{anchor, simple_table},
    },
};

pub async fn page(Visit { store, at, .. }: Visit<'_>) -> Result<ServerHtml> {
    let instructor = store
        .actor()
        .account()
        .and_then(|me| Some((Kind::Instructors, me.instructor.as_ref()?.id)));
    let own = store.own_student().await?.map(|id| (Kind::Students, id)).or(instructor);
    let (kind, id) = at.record().ok().or(own).ok_or(Error::NotFound)?;
    let Timetable { person, terms, .. } = store.timetable(kind, id).await?;
    let (path, name) = (kind.record_path(id), person.name.written(NameOrder::FirstLast));
    let buttons = view! {
        <div class="buttons">
            <button type="button" class="js-only" data-print>
                "Print"
            </button>
            <a class="button" href=format!("{path}/timetable.ics") download>
                "Add to a calendar"
            </a>
        </div>
    };
    let content = match terms.is_empty() {
        true => view! { <p class="empty">"There are no sections in the present term, or in any to come."</p> }.into_any(),
        false => view! {
            {buttons}
            {terms.into_iter().map(|(period, offers)| term(&name, &period, offers)).collect_any()}
        }.into_any(),
    };
    Ok(ServerHtml::new("Timetable", vec![Crumb(path, person.name.to_string())], content))
}

fn term(name: &str, period: &Period, offers: Vec<Offer>) -> AnyView {
    let line = |offer: &Offer| {
        let instructors =
            offer.instructors.iter().map(|link| link.name.written(NameOrder::FirstLast));
        vec![
            anchor(
                Kind::Sections.record_path(offer.seats.section),
                format!("{} {} · {}", offer.number, offer.code, offer.title),
            ),
            if offer.meetings.0.is_empty() {
                "To be arranged".into()
            } else {
                offer.meetings.to_string()
            }
            .into_any(),
            Vec::from_iter(instructors).join(", ").into_any(),
        ]
    };
    let list = simple_table(&["Section", "Meets", "Instructors"], offers.iter().map(line));
    let entries = Vec::from_iter(offers.into_iter().map(|offer| Entry {
        offer,
        state: "",
        warnings: Vec::new(),
    }));
    view! {
        <section class="stack timetable">
            <h2>{format!("{name}, {}", period.term.name)}</h2>
            <p class="muted">{format!("{} to {}", period.start, period.end)}</p>
            {week(&entries)}
            {list}
        </section>
    }
    .into_any()
}
