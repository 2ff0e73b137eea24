//! Importing in the browser: the upload, its preview, and the result. A file of one kind and a whole
//! workbook take the same steps, in the same frame.

mod decisions;
mod disputes;
mod draft;
mod imported;
mod inputs;
mod preview;
mod questions;
mod reading;
mod report;
mod run;
mod sheet;
mod steps;
mod upload;
mod workbook;

use leptos::{either::EitherOf3, prelude::*};
use registrar_domain::registration::OVERRIDE;

use self::{imported::ImportResult, preview::ImportPreview, upload::UploadForm};
use crate::{
    client::location::page_params,
    server_fns::import::{open_import, screen::Screen},
    ui::{
        failure::{Loading, failed},
        form::posted_or,
    },
};

#[component]
pub fn ImportPage() -> impl IntoView {
    let params = page_params();
    let screen = Resource::new(
        move || params.get(),
        |params| {
            let upload = params.get("upload").map(String::from);
            posted_or(open_import(upload, params.of(OVERRIDE).into()))
        },
    );
    let import =
        move || Suspend::new(async move { screen.await.map(|screen| view! { <Import screen /> }) });
    view! {
        <Suspense fallback=Loading>
            <ErrorBoundary fallback=failed>{import}</ErrorBoundary>
        </Suspense>
    }
}

/// A preview renews itself, and gives up the screen only to its result.
#[component]
fn Import(screen: Screen) -> impl IntoView {
    let (screen, set_screen) = signal(screen);
    let on_end = Callback::new(move |next| set_screen.set(next));
    move || match screen.get() {
        Screen::Upload { problem } => EitherOf3::A(view! { <UploadForm problem /> }),
        Screen::Preview(first) => EitherOf3::B(view! { <ImportPreview first=*first on_end /> }),
        Screen::Imported(result) => EitherOf3::C(view! { <ImportResult result=*result /> }),
    }
}
