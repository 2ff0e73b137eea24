//! Where an upload waits between the steps of an import. It is in the database, so that any server
//! can take the next step; it expires; and backups leave it out.

use std::{io::Read, path::Path, time::Duration};

use diesel::prelude::*;
use diesel_async::RunQueryDsl;
use futures::FutureExt;
use registrar_domain::{Base, Error, ImportOptions, ImportReport, Kind, Layout, Role};
use registrar_sheets::Survey;
use serde::{Deserialize, Serialize};
use tokio::{io::AsyncWriteExt, sync::Semaphore};

use super::{
    Drops, Import, Job, OVERTAKEN, Progress,
    choices::{ImportChoices, Questions},
    import_as_seen,
    merging::Disputes,
    preview,
    row_set::RowSet,
    seen::{Seen, SeenRows},
    whole::StagedWorkbooks,
};
use crate::{
    Result, StoreError,
    context::Context,
    database::{
        clock,
        schema::{upload_parts as parts, uploads},
    },
    jobs::contoso,
    mapping::{Statement, log::Action},
    operations::write,
    tokens::random_token,
    transaction::End,
};

const LASTS: Duration = Duration::from_secs(3600);
const PART_BYTES: u64 = 1 << 20;
const FAULTS_LISTED: usize = 5_000;
const REVISED: &str =
    "Nothing is imported yet. The preview now has your answers: look it over, and press Import.";

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Upload {
    /// `None` for whole workbooks, and for a Contoso University database.
    pub kind: Option<Kind>,
    #[serde(default)]
    pub whole: Option<Box<StagedWorkbooks>>,
    pub file_name: String,
    pub options: ImportOptions,
    #[serde(default)]
    pub layout: Layout,
    #[serde(default)]
    pub choices: ImportChoices,
    /// Of the report in `stage`.
    #[serde(default)]
    pub questions: Questions,
    #[serde(default)]
    pub disputes: Disputes,
    #[serde(default)]
    pub drops: Drops,
    pub stage: Stage,
    previewed: Vec<Base>,
    #[serde(default)]
    matched: RowSet,
    /// Of the report in `stage`.
    #[serde(default)]
    fingerprint: Option<String>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub enum Stage {
    #[default]
    Uploaded,
    /// The last step could not be taken, for this reason.
    Stopped(String),
    /// By a preview or by an import; the report says whether anything was written.
    Reported(Box<ImportReport>),
}

/// What is to be done next with a staged file.
#[derive(Clone, Debug, Default)]
pub struct Step {
    pub options: ImportOptions,
    pub layout: Layout,
    /// Whether to import it, rather than preview it.
    pub write: bool,
    /// The fingerprint of the report that the user accepted, if that need not be the last.
    pub accepted: Option<String>,
}

impl Upload {
    pub(super) fn of_whole(file_name: String, staged: StagedWorkbooks) -> Self {
        Self { file_name, whole: Some(staged.into()), ..Self::default() }
    }

    pub fn is_done(&self) -> bool {
        let whole = self.whole.as_ref().and_then(|staged| staged.report.as_ref());
        matches!(&self.stage, Stage::Reported(report) if report.written)
            || whole.is_some_and(|report| report.written)
    }

    /// What a [`Step`] carries once the user has accepted this upload's report.
    pub fn fingerprint(&self) -> Option<&str> {
        self.fingerprint.as_deref()
    }

    /// As JSON in plain ASCII, because a report's own arrows and quotes do not fit every encoding.
    fn stored(&self) -> Result<String> {
        let escape = |unit: u16| match u8::try_from(unit) {
            Ok(byte) if byte.is_ascii() => char::from(byte).to_string(),
            _ => format!("\\u{unit:04x}"),
        };
        Ok(serde_json::to_string(self)?.encode_utf16().map(escape).collect())
    }

    fn seen(&self, accepted: Option<String>) -> Seen {
        let changing = self.previewed.iter().copied().collect();
        let rows = Some(SeenRows { changing, matched: self.matched.clone() });
        Seen { fingerprint: accepted.or(self.fingerprint.clone()), rows }
    }
}

pub async fn stage(
    cx: &Context,
    kind: Option<Kind>,
    file_name: String,
    file: &Path,
) -> Result<String> {
    keep_file(cx, Upload { kind, file_name, ..Upload::default() }, file).await
}

pub(super) async fn keep_file(cx: &Context, upload: Upload, file: &Path) -> Result<String> {
    let state = upload.stored()?;
    let (owner, mut file) = (cx.user()?.id.0, std::fs::File::open(file)?);
    write::run(cx, Action::IMPORT, move |tx| {
        async move {
            let (db, id) = (&mut *tx.db, random_token());
            let row = (
                uploads::id.eq(&id),
                uploads::user_id.eq(owner),
                uploads::state.eq(state),
                uploads::expires_at.eq(clock::now() + LASTS),
            );
            diesel::insert_into(uploads::table).values(row).execute(db).await?;
            for number in 0_i64.. {
                let mut bytes = Vec::new();
                if tokio::task::block_in_place(|| {
                    file.by_ref().take(PART_BYTES).read_to_end(&mut bytes)
                })? == 0
                {
                    break;
                }
                let part =
                    (parts::upload_id.eq(&id), parts::number.eq(number), parts::bytes.eq(bytes));
                diesel::insert_into(parts::table).values(part).execute(db).await?;
            }
            Ok(End::Commit(id))
        }
        .boxed()
    })
    .await
}

pub async fn upload(cx: &Context, id: &str) -> Result<Upload> {
    cx.actor.must(Role::edits)?;
    let own = uploads::id
        .eq(id.replace('\0', ""))
        .and(uploads::user_id.eq(cx.user()?.id.0))
        .and(uploads::expires_at.gt(clock::now()));
    let state = uploads::table
        .filter(own)
        .select(uploads::state)
        .get_result::<String>(&mut *cx.borrow().await?)
        .await
        .optional()?;
    let expired = || Error::Refused("This upload has expired. Upload the file again.".into());
    Ok(serde_json::from_str(&state.ok_or_else(expired)?)?)
}

/// The upload, and a copy of its file that goes when it is dropped.
pub(super) async fn upload_with_file(
    cx: &Context,
    id: &str,
) -> Result<(Upload, tempfile::TempPath)> {
    let upload = upload(cx, id).await?;
    let (file, path) = tempfile::NamedTempFile::new()?.into_parts();
    let mut file = tokio::fs::File::from_std(file);
    for number in 0_i64.. {
        let part = parts::table.find((id, number)).select(parts::bytes);
        let Some(bytes) = part.get_result::<Vec<u8>>(&mut *cx.borrow().await?).await.optional()?
        else {
            break;
        };
        file.write_all(&bytes).await?;
    }
    file.flush().await?;
    Ok((upload, path))
}

pub async fn survey_upload(cx: &Context, id: &str, kind: Kind) -> Result<Survey> {
    // Pages are not counted among the imports that may run at once, and each survey reads a file.
    static SURVEYING: Semaphore = Semaphore::const_new(2);
    let (Upload { options, layout, choices, .. }, file) = upload_with_file(cx, id).await?;
    let answers = choices.for_page().answers(&mut *cx.borrow().await?).await?;
    let place = SURVEYING.acquire().await;
    let shape = cx.shape(kind);
    let survey = move || {
        let _place = place;
        // Choices that were refused give way to the guess, so that they can be corrected.
        let unmapped = ImportOptions { map: Vec::new(), ..options.clone() };
        let survey = |options, layout| {
            Survey::answered(&file, shape, options, layout, &answers).map(Survey::asking_for_number)
        };
        let (guessed, plain) = (ImportOptions::default(), Layout::default());
        survey(&options, &layout)
            .or_else(|_| survey(&unmapped, &layout))
            .or_else(|_| survey(&unmapped, &plain))
            .or_else(|_| survey(&guessed, &plain))
    };
    Ok(tokio::task::spawn_blocking(survey).await??)
}

pub async fn take_step(cx: &Context, id: String, step: Step, progress: Progress) -> Result<()> {
    let choices = upload(cx, &id).await?.choices;
    take_step_with(cx, id, step, choices, progress).await
}

pub async fn take_step_with(
    cx: &Context,
    id: String,
    step: Step,
    choices: ImportChoices,
    progress: Progress,
) -> Result<()> {
    let Step { options, layout, write, accepted } = step;
    let (mut upload, file) = upload_with_file(cx, &id).await?;
    if upload.is_done() {
        return Ok(());
    }
    (upload.options, upload.layout) = (options.clone(), layout.clone());
    let is_revised = write && choices != upload.choices;
    upload.choices = choices;
    let report = match upload.kind {
        None if upload.whole.is_some() => {
            Err(StoreError::bad_request("These files are imported whole."))
        }
        None => {
            contoso::import(cx, &file, options.skip_faulty, !write).await.map(ImportReport::from)
        }
        Some(kind) => {
            let job = |options| {
                let (file, progress) = (file.to_path_buf(), progress.clone());
                let import = Import { kind, file, options, max_faults: FAULTS_LISTED, progress };
                Job { import, layout: layout.clone() }
            };
            let write = (write && !is_revised).then_some(accepted);
            report_on(cx, &mut upload, job, write).await.map(|mut report| {
                report.notes.splice(..0, is_revised.then(|| REVISED.into()));
                report
            })
        }
    };
    upload.stage = report.map_or_else(
        |error| Stage::Stopped(Error::from(error).advice("import")),
        |report| Stage::Reported(report.into()),
    );
    keep_state(cx, id, upload).await
}

pub(super) async fn keep_state(cx: &Context, id: String, upload: Upload) -> Result<()> {
    write::run(cx, Action::IMPORT, move |tx| {
        async move {
            let (db, state) = (&mut *tx.db, upload.stored()?);
            // A second click may have finished first, and taken the file with it.
            let waiting = parts::table.filter(parts::upload_id.eq(&id));
            if !waiting.select(parts::number).limit(1).load::<i64>(db).await?.is_empty() {
                diesel::update(uploads::table.find(&id))
                    .set(uploads::state.eq(state))
                    .execute(db)
                    .await?;
            }
            if upload.is_done() {
                diesel::delete(waiting).execute(db).await?;
            }
            Ok(End::Commit(()))
        }
        .boxed()
    })
    .await
}

/// `write` holds the fingerprint that was accepted, if that is known.
async fn report_on(
    cx: &Context,
    upload: &mut Upload,
    import: impl Fn(ImportOptions) -> Job,
    write: Option<Option<String>>,
) -> Result<ImportReport> {
    let (options, choices) = (upload.options.clone(), upload.choices.for_page());
    let Some(accepted) = write else {
        let run = preview(cx, import(options), &choices, None).await?;
        upload.fingerprint = Some(run.tally.fingerprint());
        upload.questions = run.asking.questions;
        (upload.previewed, upload.matched) = (run.tally.changing, run.matched);
        (upload.disputes, upload.drops) = (run.tally.disputes, run.tally.drops);
        return Ok(run.tally.report);
    };
    let seen = || Some(upload.seen(accepted.clone()));
    let (report, drops) = import_as_seen(cx, import(options.clone()), &choices, seen()).await?;
    if report.written {
        upload.drops = drops;
        return Ok(report);
    }
    // The next choice is made from this report, so it shows every flag, overwritten or not.
    let run = preview(cx, import(ImportOptions { overwrite: false, ..options }), &choices, seen())
        .await?;
    let is_overtaken = run.previewed.is_some_and(|seen| !seen.holds_for(&run.tally));
    upload.fingerprint = Some(run.tally.fingerprint());
    upload.questions = run.asking.questions;
    (upload.disputes, upload.drops) = (run.tally.disputes, run.tally.drops);
    let mut shown = run.tally.report;
    shown.notes.splice(..0, is_overtaken.then(|| OVERTAKEN.into()));
    Ok(shown)
}

pub async fn drop_expired_uploads(cx: &Context) -> Result<()> {
    let expired = uploads::table.filter(uploads::expires_at.le(clock::now()));
    if expired.count().get_result::<i64>(&mut *cx.borrow().await?).await? > 0 {
        write::run_own(cx, Statement::new(diesel::delete(expired))).await?;
    }
    Ok(())
}
