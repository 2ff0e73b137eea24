//! The steps of importing uploaded workbooks. Their files wait as one upload, end to end.

use std::{io::Read, path::Path};

use registrar_domain::Error;

use super::{
    Progress,
    choices::ImportChoices,
    staging::{self, Stage, Upload},
    whole::{Decisions, StagedWorkbooks, Workbooks, import_whole_with, preview_whole_with},
};
use crate::{Result, context::Context};

pub(crate) async fn stage_whole(
    cx: &Context,
    files: Vec<(String, u64)>,
    joined: &Path,
) -> Result<String> {
    let names = Vec::from_iter(files.iter().map(|(name, _)| name.as_str()));
    let name = registrar_domain::text::shortened(&names.join(", "), 120);

    staging::keep_file(
        cx,
        Upload::of_whole(name, StagedWorkbooks { files, ..StagedWorkbooks::default() }),
        joined,
    )
    .await
}

pub(crate) async fn take_whole_step(
    cx: &Context,
    id: String,
    decisions: Decisions,
    accepted: Option<String>,
    progress: Progress,
) -> Result<()> {
    let choices = staging::upload(cx, &id).await?.choices;
    take_whole_step_with(cx, id, decisions, choices, accepted, progress).await
}

pub(crate) async fn take_whole_step_with(
    cx: &Context,
    id: String,
    decisions: Decisions,
    choices: ImportChoices,
    accepted: Option<String>,
    progress: Progress,
) -> Result<()> {
    let (mut upload, joined) = staging::upload_with_file(cx, &id).await?;
    if upload.is_done() {
        return Ok(());
    }
    // One that began as a file of one kind is all one file.
    let files = vec![(upload.file_name.clone(), u64::MAX)];
    let staged = upload
        .whole
        .get_or_insert_with(|| StagedWorkbooks { files, ..StagedWorkbooks::default() }.into());
    upload.kind = None;
    let (folder, sizes) = (tempfile::tempdir()?, staged.files.clone());
    let place = folder.path().to_owned();
    let files = tokio::task::spawn_blocking(move || {
        let mut joined = std::fs::File::open(&joined)?;
        let part = |(at, (name, size)): (usize, (String, u64))| {
            let path = place.join(at.to_string());
            std::io::copy(&mut joined.by_ref().take(size), &mut std::fs::File::create(&path)?)?;
            Ok((name, path))
        };
        sizes.into_iter().enumerate().map(part).collect::<std::io::Result<Vec<_>>>()
    });
    let seen = staged.report.as_ref().map(|report| report.seen.clone());
    let books = Workbooks { files: files.await??, decisions: decisions.clone(), seen, progress };
    let report = match accepted {
        Some(_) => import_whole_with(cx, books, &choices.for_page(), accepted).await,
        None => preview_whole_with(cx, books, &choices.for_page()).await,
    };
    let is_other = Decisions { skip_faulty: decisions.skip_faulty, ..staged.decisions.clone() }
        != decisions
        || choices != upload.choices;
    upload.choices = choices;
    staged.is_revised = is_other && report.as_ref().is_ok_and(|report| report.is_overtaken);
    (staged.decisions, upload.stage) = (decisions, Stage::Uploaded);
    match report {
        Ok(report) => staged.report = Some(report),
        Err(error) => upload.stage = Stage::Stopped(Error::from(error).advice("import")),
    }
    staging::keep_state(cx, id, upload).await
}
