//! Importing files, whole workbooks and uploads.

use std::path::Path;

use registrar_domain::{Base, ImportReport, Kind};
use registrar_sheets::Survey;

use super::Store;
use crate::{
    Result,
    jobs::import::{
        self, Drops, Job, Progress,
        choices::ImportChoices,
        staging::{self, Step, Upload},
        whole::{self, Decisions, Workbooks, report::Report},
        workbook_steps,
    },
};

impl Store {
    /// What an import would do, and the fingerprint that [`Self::import_exactly`] takes.
    pub async fn plan_import(&self, import: impl Into<Job>) -> Result<(ImportReport, String)> {
        import::plan_import(&self.0, import).await
    }

    /// As [`Self::plan_import`], with the answers to the file's questions.
    pub async fn plan_import_with(
        &self,
        job: Job,
        choices: &ImportChoices,
    ) -> Result<(ImportReport, String)> {
        import::plan_import_with(&self.0, job, choices).await
    }

    /// Writes nothing unless every row would do just what it did in the preview with this fingerprint.
    pub async fn import_exactly(
        &self,
        import: impl Into<Job>,
        fingerprint: String,
    ) -> Result<ImportReport> {
        import::import_exactly(&self.0, import, fingerprint).await
    }

    /// Given the fingerprint that was `accepted`, it writes only what that preview showed.
    pub async fn import_with(
        &self,
        job: Job,
        choices: &ImportChoices,
        accepted: Option<String>,
    ) -> Result<ImportReport> {
        import::import_with(&self.0, job, choices, accepted).await
    }

    /// As [`Self::plan_import_with`], with the seats that a roster would free.
    pub async fn plan_import_counting_drops(
        &self,
        job: Job,
        choices: &ImportChoices,
    ) -> Result<(ImportReport, Drops, String)> {
        import::plan_counting_drops(&self.0, job, choices).await
    }

    /// As [`Self::import_with`], with the seats that a roster frees.
    pub async fn import_counting_drops(
        &self,
        job: Job,
        choices: &ImportChoices,
        accepted: Option<String>,
    ) -> Result<(ImportReport, Drops)> {
        import::import_counting_drops(&self.0, job, choices, accepted).await
    }

    /// One transaction. Given what was `previewed`, it writes only if it would change just those.
    pub async fn import(
        &self,
        import: impl Into<Job>,
        previewed: Option<Vec<Base>>,
    ) -> Result<ImportReport> {
        import::import(&self.0, import, previewed).await
    }

    /// Returns the id of the staged upload, which only its owner can use.
    pub async fn stage(
        &self,
        kind: Option<Kind>,
        file_name: String,
        file: &Path,
    ) -> Result<String> {
        staging::stage(&self.0, kind, file_name, file).await
    }

    pub async fn upload(&self, id: &str) -> Result<Upload> {
        staging::upload(&self.0, id).await
    }

    pub async fn survey_upload(&self, id: &str, kind: Kind) -> Result<Survey> {
        staging::survey_upload(&self.0, id, kind).await
    }

    /// With the choices of the step before.
    pub async fn take_step(&self, id: String, step: Step, progress: Progress) -> Result<()> {
        staging::take_step(&self.0, id, step, progress).await
    }

    /// An import that comes with other choices than its preview is only previewed.
    pub async fn take_step_with(
        &self,
        id: String,
        step: Step,
        choices: ImportChoices,
        progress: Progress,
    ) -> Result<()> {
        staging::take_step_with(&self.0, id, step, choices, progress).await
    }

    pub async fn drop_expired_uploads(&self) -> Result<()> {
        staging::drop_expired_uploads(&self.0).await
    }

    /// What importing would do. It takes its turn among the writes, and leaves nothing.
    pub async fn preview_whole(&self, books: Workbooks) -> Result<Report> {
        whole::preview_whole(&self.0, books).await
    }

    /// As [`Self::preview_whole`], with the answers to the files' questions.
    pub async fn preview_whole_with(
        &self,
        books: Workbooks,
        choices: &ImportChoices,
    ) -> Result<Report> {
        whole::preview_whole_with(&self.0, books, choices).await
    }

    /// Given the fingerprint that was `accepted`, it writes only what that preview showed.
    pub async fn import_whole(&self, books: Workbooks, accepted: Option<String>) -> Result<Report> {
        whole::import_whole(&self.0, books, accepted).await
    }

    /// As [`Self::import_whole`], with the answers to the files' questions.
    pub async fn import_whole_with(
        &self,
        books: Workbooks,
        choices: &ImportChoices,
        accepted: Option<String>,
    ) -> Result<Report> {
        whole::import_whole_with(&self.0, books, choices, accepted).await
    }

    /// `joined` holds the `files`, each of which has a name and a size. Returns the upload's id.
    pub async fn stage_whole(&self, files: Vec<(String, u64)>, joined: &Path) -> Result<String> {
        workbook_steps::stage_whole(&self.0, files, joined).await
    }

    /// Previews an upload, or imports it as the preview that was `accepted` showed it.
    pub async fn take_whole_step(
        &self,
        id: String,
        decisions: Decisions,
        accepted: Option<String>,
        progress: Progress,
    ) -> Result<()> {
        workbook_steps::take_whole_step(&self.0, id, decisions, accepted, progress).await
    }

    /// As [`Self::take_whole_step`], with other choices than those of the step before.
    pub async fn take_whole_step_with(
        &self,
        id: String,
        decisions: Decisions,
        choices: ImportChoices,
        accepted: Option<String>,
        progress: Progress,
    ) -> Result<()> {
        workbook_steps::take_whole_step_with(&self.0, id, decisions, choices, accepted, progress)
            .await
    }
}
