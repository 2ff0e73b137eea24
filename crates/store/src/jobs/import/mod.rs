//! Importing a file of one kind; `whole` takes several at once. A preview plans every row, and writes nothing. An import does just
//! that under the write lock, and only then writes what was planned. So no row can meet a record that
//! another row has added, and on the same records the two cannot differ.

pub mod choices;
mod exported;
mod fault_kind;
mod former;
mod found;
mod identity;
mod indexes;
mod links;
mod mappings;
mod matching;
pub(crate) mod merging;
mod names;
mod namesakes;
pub mod new_rows;
pub mod paste;
mod people;
mod references;
mod row_set;
mod run;
mod seen;
pub mod spool;
pub mod staging;
mod tally;
mod trial;
pub mod whole;
mod workbook_context;
pub mod workbook_steps;

use std::{
    ops::{ControlFlow, Range},
    path::PathBuf,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
};

use choices::{ImportChoices, SheetQuestions};
use futures::FutureExt;
pub(crate) use identity::identity;
use merging::ThreeWayMerge;
use registrar_domain::{Base, ImportOptions, ImportReport, Kind, Layout, Role};
use registrar_sheets::{Entry, Reading, Survey, Unreadable};
use row_set::RowSet;
use run::Run;
use seen::{Seen, SeenRows};
use spool::Spool;
pub use staging::{Stage, Step, Upload};
use tokio::sync::mpsc;
use trial::Trial;

use crate::{
    Result, StoreError,
    context::Context,
    edits::rows,
    mapping::{chunk_size, log::Action},
    operations::write,
    transaction::{End, Transaction, policy::WritePolicy},
};

pub struct Import {
    pub kind: Kind,
    pub file: PathBuf,
    pub options: ImportOptions,
    /// The most faults to list in the report.
    pub max_faults: usize,
    pub progress: Progress,
}

/// An import, with what is said about the layout of its file.
pub struct Job {
    pub import: Import,
    pub layout: Layout,
}

impl From<Import> for Job {
    fn from(import: Import) -> Self {
        Self { import, layout: Layout::default() }
    }
}

/// How far an import has come, in thousandths.
#[derive(Clone, Default)]
pub struct Progress(Arc<AtomicU64>);

impl Progress {
    pub fn get(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }

    /// Says that `done` rows of `all` are through the stage that spans these thousandths.
    fn set(&self, stage: Range<u64>, done: usize, all: u64) {
        let through = done as u64 * (stage.end - stage.start) / all.max(1);
        self.0.store(stage.start + through, Ordering::Relaxed);
    }
}

impl From<registrar_sheets::Error> for StoreError {
    fn from(error: registrar_sheets::Error) -> Self {
        Self::bad_request(error.0)
    }
}

type Chunks = mpsc::Receiver<Result<Vec<Entry>>>;

/// More would be read by nobody, and could fill the memory.
const MAX_FAULTS: usize = 50_000;
/// Rows are planned a chunk at a time, or fewer if they hold this much text.
const CHUNK_BYTES: usize = 1 << 19;

/// The thousandths of an import's progress at which its planning ends.
const PLANNED: u64 = 300;

const OVERTAKEN: &str = "Nothing was imported, because it would no longer do what the preview showed. This is what it would do now.";

pub async fn plan_import(cx: &Context, import: impl Into<Job>) -> Result<(ImportReport, String)> {
    plan_import_with(cx, import.into(), &ImportChoices::default()).await
}

pub async fn plan_import_with(
    cx: &Context,
    job: Job,
    choices: &ImportChoices,
) -> Result<(ImportReport, String)> {
    let tally = preview(cx, job, choices, None).await?.tally;
    let fingerprint = tally.fingerprint();
    Ok((tally.into_full_report(), fingerprint))
}

pub async fn import_exactly(
    cx: &Context,
    import: impl Into<Job>,
    fingerprint: String,
) -> Result<ImportReport> {
    import_with(cx, import.into(), &ImportChoices::default(), Some(fingerprint)).await
}

pub async fn import_with(
    cx: &Context,
    job: Job,
    choices: &ImportChoices,
    accepted: Option<String>,
) -> Result<ImportReport> {
    let seen = accepted.map(|accepted| Seen { fingerprint: Some(accepted), rows: None });
    import_as_seen(cx, job, choices, seen).await
}

pub async fn import(
    cx: &Context,
    import: impl Into<Job>,
    previewed: Option<Vec<Base>>,
) -> Result<ImportReport> {
    let seen = previewed.map(|bases| {
        let rows = SeenRows { changing: bases.into_iter().collect(), matched: RowSet::default() };
        Seen { fingerprint: None, rows: Some(rows) }
    });
    import_as_seen(cx, import.into(), &ImportChoices::default(), seen).await
}

pub async fn preview(
    cx: &Context,
    job: Job,
    choices: &ImportChoices,
    seen: Option<Seen>,
) -> Result<Run> {
    let ((mut run, mut chunks), mut done) = (start(cx, job, choices, seen).await?, 0);
    let mut merging =
        merging::begin_merging(cx, &choices.merge, run.import.options.overwrite).await?;
    while let Some(chunk) = chunks.recv().await.transpose()? {
        done += chunk.len();
        run.plan(&mut *cx.borrow().await?, &mut merging, chunk).await?;
        run.import.progress.set(0..1_000, done, run.rows_in_all);
    }
    run.tally.finish();
    run.tally.note_unlisted();
    Ok(run)
}

async fn import_as_seen(
    cx: &Context,
    job: Job,
    choices: &ImportChoices,
    seen: Option<Seen>,
) -> Result<ImportReport> {
    let (run, chunks) = start(cx, job, choices, seen).await?;
    let merging = merging::begin_merging(cx, &choices.merge, run.import.options.overwrite).await?;
    write::run(cx, Action::IMPORT, move |tx| import_in(tx, run, merging, chunks).boxed()).await
}

async fn start(
    cx: &Context,
    Job { mut import, layout }: Job,
    choices: &ImportChoices,
    seen: Option<Seen>,
) -> Result<(Run, Chunks)> {
    cx.actor.must(Role::edits)?;
    import.max_faults = import.max_faults.min(MAX_FAULTS);
    cx.renew_college().await?;
    let policy = WritePolicy::of(cx);
    let (file, shape, options) =
        (import.file.clone(), policy.college.shape(import.kind), import.options.clone());
    let answers = choices.answers(&mut *cx.borrow().await?).await?;
    let survey = move || {
        Survey::answered(&file, shape, &options, &layout, &answers).map(Survey::asking_for_number)
    };
    let told = |why: Unreadable| why.told_to(choices.audience);
    let mut reading = read(survey.clone(), &import.options, None).await?.map_err(told)?;
    let mut trial = Trial::of(&mut *cx.borrow().await?, &reading, &import.options).await?;
    if trial.misfit.is_some() {
        reading = read(survey, &import.options, trial.misfit.clone()).await?.map_err(told)?;
    }
    trial.asking = SheetQuestions::new(choices, &reading);
    let run = Run::new(&mut *cx.borrow().await?, policy, import, &reading, trial, seen).await?;
    Ok((run, chunks_of(reading)))
}

/// `misfit` is the index of a column to leave out, and a note on that. The inner error is about the file.
async fn read(
    survey: impl FnOnce() -> registrar_sheets::Result<Survey> + Send + 'static,
    options: &ImportOptions,
    misfit: Option<(usize, String)>,
) -> Result<Result<Arc<Reading>, Unreadable>> {
    let options = options.clone();
    let reading = tokio::task::spawn_blocking(move || {
        let mut survey = survey()?;
        if let Some((index, note)) = misfit {
            survey.leave_out(index);
            survey.notes.push(note);
        }
        let kind = survey.shape().kind;
        Reading::new(survey, kind, &options)
    });
    Ok(reading.await?.map(Arc::new))
}

/// The file is read on a thread of its own, a chunk ahead of the database.
fn chunks_of(reading: Arc<Reading>) -> Chunks {
    let (sender, chunks) = mpsc::channel(2);
    let on_panic = sender.clone();
    let reader = tokio::task::spawn_blocking(move || {
        let (mut chunk, mut bytes) = (Vec::new(), 0);
        let read = reading.entries(|entry| {
            bytes += if let Entry::Record(line) = &entry { line.weight } else { 0 };
            chunk.push(entry);
            let is_full = chunk.len() == chunk_size() || bytes > CHUNK_BYTES;
            bytes = if is_full { 0 } else { bytes };
            let abandoned =
                is_full && sender.blocking_send(Ok(std::mem::take(&mut chunk))).is_err();
            if abandoned { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        drop(sender.blocking_send(read.map(|()| chunk).map_err(StoreError::from)));
    });
    // Otherwise a reader that dies would look like the end of the file.
    tokio::spawn(async move {
        if let Err(panic) = reader.await {
            drop(on_panic.send(Err(panic.into())).await);
        }
    });
    chunks
}

async fn import_in(
    tx: &mut Transaction,
    mut run: Run,
    mut merging: ThreeWayMerge,
    mut chunks: Chunks,
) -> Result<End<ImportReport>> {
    if run.shape.college.revision != tx.policy.college.revision {
        return Err(StoreError::refused(
            "Nothing was imported, because the fields or settings changed just now. Preview the file again.",
        ));
    }
    tx.expect_many().await?;
    let (mut spool, mut done) = (Spool::new(), 0);
    while let Some(chunk) = tx.waiting_for(chunks.recv()).await?.transpose()? {
        done += chunk.len();
        spool.push(&run.plan(&mut tx.db, &mut merging, chunk).await?)?;
        run.import.progress.set(0..PLANNED, done, run.rows_in_all);
    }
    run.tally.finish();
    run.tally.note_unlisted();
    let is_as_seen = run.previewed.is_none_or(|seen| seen.holds_for(&run.tally));
    let mut report = run.tally.into_full_report();
    report.notes.splice(..0, (!is_as_seen).then(|| OVERTAKEN.into()));
    if !is_as_seen || !(report.is_clean() || run.import.options.skip_faulty) {
        return Ok(End::RollBack(report));
    }
    (tx.reserved, done) = (run.planning.claims, 0);
    // A change may have to find those who link to its record.
    let only_new = if report.changed == 0 { report.new } else { 0 };
    let indexes = indexes::set_aside(&mut tx.db, run.kind, only_new).await?;
    for planned in spool.chunks()? {
        let planned = planned?.into_iter().map(|(_, planned)| planned).collect();
        done += rows::write_planned(tx, run.kind, planned).await?.len();
        run.import.progress.set(PLANNED..1_000, done, report.new + report.changed);
    }
    indexes.build(&mut tx.db).await?;
    if let Some(mapping) = &run.asking.mapping {
        mappings::remember(&mut tx.db, mapping).await?;
    }
    let batch = tx.batch.flush(&mut tx.db).await?;
    merging.end(&mut tx.db, batch).await?;
    Ok(End::Commit(ImportReport { written: true, batch, ..report }))
}
