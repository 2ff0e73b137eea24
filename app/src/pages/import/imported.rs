//! What an import has written, and the way to take it back.

use leptos::prelude::*;
use registrar_domain::{BatchId, Kind, Params};

use super::{
    disputes::FileDisputes,
    report::{ChangedRecords, Notes, ReportRows},
    upload::FileHeading,
};
use crate::{
    pages::history::undoing,
    server_fns::import::screen::Imported,
    ui::{
        action::GuardedAction,
        form::GuardedForm,
        widgets::{HiddenFields, SimpleTable},
    },
};

#[component]
pub fn ImportResult(result: Imported) -> impl IntoView {
    let Imported { file_name, report, list, batch, sheets, proposals, changes, disputes } = result;
    let undo = batch.map(|batch| view! { <UndoImport batch next=list.clone() /> });
    let proposals = (!proposals.is_empty()).then(|| {
        view! {
            <h3>"The proposals that were carried out"</h3>
            <Notes notes=proposals />
        }
    });
    view! {
        <FileHeading file_name />
        <div class="content stack">
            <section class="stack report" tabindex="-1">
                <h2>{format!("Imported: {}", report.summary)}</h2>
                <div class="buttons">
                    <a class="button primary" href=list>
                        "See the records"
                    </a>
                    {undo}
                </div>
                <ReportRows report />
                <ImportedSheets sheets />
                {proposals}
            </section>
            <ChangedRecords title="What was changed" changes />
            <FileDisputes disputes is_imported=true />
        </div>
    }
}

#[component]
fn ImportedSheets(sheets: Vec<(String, Option<Kind>, String)>) -> impl IntoView {
    let row = |(name, kind, outcome): (String, Option<Kind>, String)| {
        view! {
            <tr>
                <td>{name}</td>
                <td>{kind.map(|kind| view! { <a href=kind.path()>{kind.title()}</a> })}</td>
                <td>{outcome}</td>
            </tr>
        }
    };
    (!sheets.is_empty()).then(|| {
        view! {
            <SimpleTable headers=[
                "Sheet",
                "List",
                "Result",
            ]>{sheets.into_iter().map(row).collect_view()}</SimpleTable>
        }
    })
}

#[component]
fn UndoImport(batch: BatchId, next: String) -> impl IntoView {
    let action = GuardedAction::form(undoing::undo);
    let fields = Params::default().with("batch", batch.0).with("next", next);
    view! {
        <GuardedForm action attr:action="/undo">
            <HiddenFields fields />
            <button>"Undo this import"</button>
        </GuardedForm>
    }
}
