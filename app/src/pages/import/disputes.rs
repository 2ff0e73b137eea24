//! Where the file and a colleague disagree, and the choices that settle that.

use leptos::prelude::*;
use registrar_domain::grouped;

use super::{
    inputs::{DraftInputs, SettingInput},
    report::Unlisted,
};
use crate::{
    server_fns::import::screen::{Dispute, Disputed, Disputes},
    ui::widgets::SimpleTable,
};

/// Once the file `is_imported`, there is nothing left to choose.
#[component]
pub fn FileDisputes(
    #[prop(into)] disputes: Signal<Vec<Disputes>>,
    #[prop(optional)] is_imported: bool,
) -> impl IntoView {
    let sorts = move || Vec::from_iter(disputes.read().iter().map(|sort| sort.about));
    let section = move |about| {
        let disputes = Memo::new(move |_| {
            disputes.read().iter().find(|sort| sort.about == about).cloned().unwrap_or_default()
        });
        view! { <DisputeSection about disputes is_imported /> }
    };
    view! { <For each=sorts key=Disputed::clone children=section /> }
}

#[component]
fn DisputeSection(about: Disputed, disputes: Memo<Disputes>, is_imported: bool) -> impl IntoView {
    let headers: &[&str] = match about {
        Disputed::Gone => &["Where", "Record", "What happened", "Choice"],
        _ => &["Where", "Record", "Field", "Stored", "In the file", "Choice"],
    };
    let for_all = Memo::new(move |_| disputes.read().choice_for_all.clone());
    let listed = move || disputes.read().listed.clone();
    view! {
        <section class="stack disputes" id=(about == Disputed::Conflict).then_some("conflicts")>
            <h2>{move || title(&disputes.read())}</h2>
            {(!is_imported).then(|| view! { <p class="muted">{explanation(about)}</p> })}
            {move || for_all.get().map(|setting| view! { <SettingInput setting /> })}
            <div class="chart-table log" tabindex="0">
                <SimpleTable headers>
                    <For each=listed key=Dispute::clone let:dispute>
                        <DisputeRow about dispute />
                    </For>
                </SimpleTable>
            </div>
            {move || view! { <Unlisted count=disputes.read().unlisted /> }}
        </section>
    }
}

#[component]
fn DisputeRow(about: Disputed, dispute: Dispute) -> impl IntoView {
    let Dispute { place, record, field, stored, by, given, sides, outcome } = dispute;
    let is_cell = about != Disputed::Gone;
    view! {
        <tr>
            <td>{place}</td>
            <td>{record}</td>
            {is_cell.then(|| view! { <td>{field}</td> })}
            <td data-label=is_cell
                .then_some("Stored")>{stored} <span class="muted by">"by " {by}</span></td>
            {is_cell.then(|| view! { <td data-label="In the file">{given}</td> })}
            <td>{outcome} <DraftInputs inputs=sides /></td>
        </tr>
    }
}

fn title(Disputes { about, listed, unlisted, taken, .. }: &Disputes) -> String {
    let count = listed.len() as u64 + unlisted;
    let counted = |count: u64, one: &str, many: &str| {
        format!("{} {}", grouped(count), if count == 1 { one } else { many })
    };
    let but = |what: &str| match taken {
        0 => String::new(),
        _ => format!(", and {} {what}", counted(*taken, "is", "are")),
    };
    match about {
        Disputed::Conflict => counted(count, "conflict", "conflicts"),
        Disputed::Kept => {
            counted(count - taken, "change made here stays", "changes made here stay")
                + &but("replaced")
        }
        Disputed::Gone => {
            counted(count - taken, "record is not added again", "records are not added again")
                + &but("added")
        }
    }
}

fn explanation(about: Disputed) -> &'static str {
    match about {
        Disputed::Conflict => {
            "These cells were changed here, and the file has another value. Choose which is right."
        }
        Disputed::Kept => {
            "These cells were changed here, and the file still has the old values. Records and columns \
             that are not in the file stay as they are too."
        }
        Disputed::Gone => {
            "These were deleted, merged or renumbered after they were imported. Their rows are left \
             out, with any corrections in them. To add one again makes a new record, which also gets \
             the file's rows that name it."
        }
    }
}
