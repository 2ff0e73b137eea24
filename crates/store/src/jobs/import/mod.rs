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
mod roster;
mod row_set;
mod run;
mod schedule;
mod seen;
pub mod spool;
pub mod staging;
mod tally;
mod trial;
pub mod whole;
mod wordings;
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
use registrar_sheets::{Entry, Leaving, Reading, Survey, Unreadable};
pub use roster::Drops;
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
    operations::{rehearsal, save::MAX_EDITS, write},
    queries::{history::waitlist_moves, registration::classmates},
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
    let (report, _, fingerprint) = plan_counting_drops(cx, job, choices).await?;
    Ok((report, fingerprint))
}

pub async fn plan_counting_drops(
    cx: &Context,
    job: Job,
    choices: &ImportChoices,
) -> Result<(ImportReport, Drops, String)> {
    let tally = preview(cx, job, choices, None).await?.tally;
    let (drops, fingerprint) = (tally.drops, tally.fingerprint());
    Ok((tally.into_full_report(), drops, fingerprint))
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
    Ok(import_counting_drops(cx, job, choices, accepted).await?.0)
}

pub async fn import_counting_drops(
    cx: &Context,
    job: Job,
    choices: &ImportChoices,
    accepted: Option<String>,
) -> Result<(ImportReport, Drops)> {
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
    Ok(import_as_seen(cx, import.into(), &ImportChoices::default(), seen).await?.0)
}

pub async fn preview(
    cx: &Context,
    job: Job,
    choices: &ImportChoices,
    seen: Option<Seen>,
) -> Result<Run> {
    let (layout, is_first) = (job.layout.clone(), seen.is_none());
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
    if is_first && may_move_waitlists(&run) {
        let options = ImportOptions { skip_faulty: true, ..run.import.options.clone() };
        let (kind, file, progress) = (run.kind, run.import.file.clone(), Progress::default());
        let job = Job { import: Import { kind, file, options, max_faults: 0, progress }, layout };
        let write = |cx: Context| async move { import_as_seen(&cx, job, choices, None).await };
        let moves = rehearsal::waitlist_moves(cx, write).await;
        run.tally.report.notes.splice(..0, moves.in_words());
    }
    Ok(run)
}

/// New records of other kinds free no seat, and to try very many would keep other writers waiting.
fn may_move_waitlists(Run { kind, tally, .. }: &Run) -> bool {
    let ImportReport { new, changed, .. } = tally.report;
    let writes = new + changed + tally.drops.dropped + tally.drops.withdrawn;
    let is_seating = matches!(kind, Kind::Enrollments | Kind::Waits | Kind::Permits);
    (is_seating || changed > 0) && (1..=MAX_EDITS as u64).contains(&writes)
}

async fn import_as_seen(
    cx: &Context,
    job: Job,
    choices: &ImportChoices,
    seen: Option<Seen>,
) -> Result<(ImportReport, Drops)> {
    let (run, chunks) = start(cx, job, choices, seen).await?;
    let merging = merging::begin_merging(cx, &choices.merge, run.import.options.overwrite).await?;
    let (mut report, drops) =
        write::run(cx, Action::IMPORT, move |tx| import_in(tx, run, merging, chunks).boxed())
            .await?;
    if let Some(batch) = report.batch.filter(|_| cx.rehearsal.is_none()) {
        // The import is made, so a failure here only leaves the note out.
        let moves = waitlist_moves::caused_by(cx, batch).await.unwrap_or_default();
        let lacking = classmates::left_without_parts(cx, batch).await.unwrap_or_default();
        report.notes.splice(..0, lacking.into_iter().chain(moves.in_words()));
    }
    Ok((report, drops))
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
        let read = leavers_first(&reading, |entry| {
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

/// Every row of a file. Those that free seats come first, so that any other row can have the seats.
fn leavers_first(
    reading: &Reading,
    mut visit: impl FnMut(Entry) -> ControlFlow<()>,
) -> registrar_sheets::Result<()> {
    if !reading.survey.applies_drops() {
        return reading.entries(visit);
    }
    [true, false].into_iter().try_for_each(|are_wanted| {
        reading.entries(|entry| {
            let leaves =
                matches!(&entry, Entry::Record(line) if Leaving::of(&line.row.values).is_some());
            if leaves == are_wanted { visit(entry) } else { ControlFlow::Continue(()) }
        })
    })
}

async fn import_in(
    tx: &mut Transaction,
    mut run: Run,
    mut merging: ThreeWayMerge,
    mut chunks: Chunks,
) -> Result<End<(ImportReport, Drops)>> {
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
    run.schedule.forget_rows_left_out(&run.tally);
    let (leaving, drops) = (std::mem::take(&mut run.tally.leaving), run.tally.drops);
    let mut report = run.tally.into_full_report();
    report.notes.splice(..0, (!is_as_seen).then(|| OVERTAKEN.into()));
    if !is_as_seen || !(report.is_clean() || run.import.options.skip_faulty) {
        return Ok(End::RollBack((report, drops)));
    }
    (tx.reserved, done) = (run.planning.claims, 0);
    // A change may have to find those who link to its record.
    let only_new = if report.changed == 0 && leaving.is_empty() { report.new } else { 0 };
    let indexes = indexes::set_aside(&mut tx.db, run.kind, only_new).await?;
    for planned in spool.chunks()? {
        let planned = roster::delete_dropped(tx, &leaving, planned?).await?;
        let planned = planned.into_iter().map(|(_, planned)| planned).collect();
        done += rows::write_planned(tx, run.kind, planned).await?.len();
        run.import.progress.set(PLANNED..1_000, done, report.new + report.changed);
    }
    indexes.build(&mut tx.db).await?;
    tx.reserved = Default::default();
    run.schedule.pair_labs(tx).await?;
    if let Some(mapping) = &run.asking.mapping {
        mappings::remember(&mut tx.db, mapping).await?;
    }
    let batch = tx.batch.flush(&mut tx.db).await?;
    merging.end(&mut tx.db, batch).await?;
    Ok(End::Commit((ImportReport { written: true, batch, ..report }, drops)))
}
