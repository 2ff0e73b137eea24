//! Importing a file of one kind. A preview and an import take the same steps; only the import holds
//! the write lock, and writes.

mod matching;
mod paste;
mod references;
mod run;
mod seen;
mod staging;

use std::{
    ops::ControlFlow,
    path::PathBuf,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
};

use futures::FutureExt;
use registrar_domain::{Base, ImportOptions, ImportReport, ImportRow, Kind, Role};
use registrar_sheets::{Reading, Survey};
use run::Run;
use seen::{RowSet, Seen};
pub use staging::{Stage, Upload};
use tokio::sync::mpsc;

use crate::{
    Fault, Result, Store,
    mapping::chunk_size,
    write::{End, log::Action},
};

pub struct Import {
    pub kind: Kind,
    pub file: PathBuf,
    pub options: ImportOptions,
    /// The most faults to list in the report.
    pub max_faults: usize,
    pub progress: Progress,
}

/// How far an import has come, in thousandths.
#[derive(Clone, Default)]
pub struct Progress(Arc<AtomicU64>);

impl Progress {
    pub fn get(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }

    fn set(&self, done: u64, all: u64) {
        self.0.store(done * 1_000 / all.max(1), Ordering::Relaxed);
    }
}

impl From<registrar_sheets::Error> for Fault {
    fn from(error: registrar_sheets::Error) -> Self {
        Self::bad_request(error.0)
    }
}

type Chunks = mpsc::Receiver<Result<Vec<ImportRow>>>;

impl Store {
    /// What an import would do, and the records that it would change, as they are now.
    pub async fn preview_import(&self, import: Import) -> Result<(ImportReport, Vec<Base>)> {
        let run = self.preview(import).await?;
        Ok((run.report, run.changing))
    }

    async fn preview(&self, import: Import) -> Result<Run> {
        let (mut run, mut chunks) = self.start(import, None).await?;
        while let Some(chunk) = chunks.recv().await {
            run.plan(&mut *self.borrow().await?, chunk?).await?;
        }
        Ok(run)
    }

    /// One transaction. Given what was `previewed`, a change to any other record or version is flagged.
    pub async fn import(
        &self,
        import: Import,
        previewed: Option<Vec<Base>>,
    ) -> Result<ImportReport> {
        let seen = previewed.map(|bases| Seen {
            changing: bases.into_iter().collect(),
            matched: RowSet::default(),
        });
        Ok(self.import_noting_changes(import, seen).await?.0)
    }

    /// Also gives the records that a stopped import would have changed.
    async fn import_noting_changes(
        &self,
        import: Import,
        seen: Option<Seen>,
    ) -> Result<(ImportReport, Vec<Base>)> {
        let (mut run, mut chunks) = self.start(import, seen).await?;
        self.write(Action::IMPORT, move |writer| {
            async move {
                writer.expect_many().await?;
                run.catch_up(&mut writer.db).await?;
                while let Some(chunk) = chunks.recv().await {
                    let planned = run.plan(&mut writer.db, chunk?).await?;
                    if run.may_write() {
                        writer.write_planned(run.kind, planned).await?;
                    }
                }
                if !run.may_write() {
                    return Ok(End::RollBack((run.report, run.changing)));
                }
                let batch = writer.batch.flush(&mut writer.db).await?;
                Ok(End::Commit((ImportReport { written: true, batch, ..run.report }, Vec::new())))
            }
            .boxed()
        })
        .await
    }

    /// The file is read on a thread of its own, a chunk ahead of the database.
    async fn start(&self, import: Import, seen: Option<Seen>) -> Result<(Run, Chunks)> {
        self.actor.must(Role::edits)?;
        let (file, kind, options) = (import.file.clone(), import.kind, import.options.clone());
        let reading = tokio::task::spawn_blocking(move || {
            Reading::of(Survey::of(&file, kind, &options)?, kind, &options)
        })
        .await??;
        let run =
            Run::new(&mut *self.borrow().await?, self.rules(), import, &reading, seen).await?;

        let (sender, chunks) = mpsc::channel(2);
        let on_panic = sender.clone();
        let reader = tokio::task::spawn_blocking(move || {
            let mut chunk = Vec::new();
            let read = reading.read(|row| {
                chunk.push(row);
                let abandoned = chunk.len() == chunk_size()
                    && sender.blocking_send(Ok(std::mem::take(&mut chunk))).is_err();
                if abandoned { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            });
            drop(sender.blocking_send(read.map(|()| chunk).map_err(Fault::from)));
        });
        // Otherwise a reader that dies would look like the end of the file.
        tokio::spawn(async move {
            if let Err(panic) = reader.await {
                drop(on_panic.send(Err(panic.into())).await);
            }
        });
        Ok((run, chunks))
    }
}
