//! Turning an upload and its last report into what the page shows.

mod decisions;
mod disputes;
mod proposals;
mod questions;
mod reading;
mod sheet;
mod workbook;

use registrar_domain::{College, Kind, ListQuery, Result, registration::OVERRIDE};
use registrar_store::{Stage, Store, Upload};

use super::screen::{Imported, Preview, Screen};

pub async fn screen(store: &Store, id: &str, reason: &str) -> Result<Screen> {
    let upload = store.upload(id).await?;
    if let Some(imported) = imported(store.college(), &upload) {
        let imported = Imported { file_name: upload.file_name, ..imported };
        return Ok(Screen::Imported(imported.into()));
    }
    let mut preview = Preview {
        upload: id.into(),
        file_name: upload.file_name.clone(),
        is_workbook: upload.whole.is_some(),
        asks_reason: enrolls(&upload) && store.count(&ListQuery::all(Kind::Sections)).await? > 0,
        ..Preview::default()
    };
    preview.fields.hide("upload", id);
    if preview.asks_reason {
        preview.fields.inputs.push((OVERRIDE.into(), Some(reason.into())));
    }
    if let Stage::Stopped(why) = &upload.stage {
        preview.alerts.push(why.clone());
    }
    match &upload.whole {
        Some(staged) => workbook::fill(&mut preview, store.college(), &upload, staged),
        None => sheet::fill(&mut preview, store, &upload).await,
    }
    Ok(Screen::Preview(preview.into()))
}

fn imported(college: &College, upload: &Upload) -> Option<Imported> {
    match (&upload.whole, &upload.stage) {
        (Some(staged), _) => {
            let written = staged.report.as_ref().filter(|report| report.written);
            written.map(|report| workbook::imported(college, report))
        }
        (None, Stage::Reported(report)) if report.written => Some(Imported {
            report: sheet::report(report, upload.drops),
            list: upload.kind.map_or("/".into(), Kind::path),
            batch: report.batch,
            ..Imported::default()
        }),
        _ => None,
    }
}

fn enrolls(upload: &Upload) -> bool {
    let reports = upload.whole.iter().flat_map(|staged| &staged.report);
    let kinds = reports.flat_map(|report| &report.sheets).map(|sheet| sheet.kind);
    kinds.chain([upload.kind]).any(|kind| kind == Some(Kind::Enrollments))
}
