//! Choosing the files. They go in a plain post, with or without JavaScript.

use leptos::prelude::*;
use registrar_domain::Kind;

use crate::{
    client::location::page_params,
    ui::{
        heading::{Crumb, Heading},
        widgets::{Alert, Options},
    },
};

#[component]
pub fn UploadForm(problem: Option<String>) -> impl IntoView {
    let kind = page_params().read_untracked().of("kind").to_owned();
    let kinds = [("all", "Anything: tell from each sheet")]
        .into_iter()
        .chain(Kind::ALL.map(|kind| (kind.slug(), kind.title())))
        .chain([("contoso", "A Contoso University database")]);
    view! {
        <Heading title="Import" />
        <div class="content stack">
            <form class="plain" method="post" action="/import/upload" enctype="multipart/form-data">
                {problem.map(|text| view! { <Alert text /> })}
                <label class="field">
                    "What the file holds" <select name="kind">
                        <Options pairs=kinds selected=kind />
                    </select>
                </label>
                <label class="field">
                    "File"<input type="file" name="file" multiple required />
                </label>
                <p class="hint">
                    "CSV, TSV, XLSX, XLSB, XLS or ODS, up to 256 MB and 2,000,000 rows. Choose several to import them together. Nothing is written before you have seen a preview."
                </p>
                <button class="primary">"Upload"</button>
            </form>
            <p>
                "To move out, or on to another Registrar, " <a href="/all/export" download>
                    "export everything as one workbook"
                </a>"."
            </p>
        </div>
    }
}

/// The title of a page about files that have been uploaded.
#[component]
pub fn FileHeading(file_name: String) -> impl IntoView {
    view! { <Heading title=file_name crumbs=vec![Crumb("/import".into(), "Import".into())] /> }
}
