//! Importing whole workbooks: every sheet as its kind, with the fields, departments and terms that
//! they need, in one transaction.
//!
//! Later sheets name the records of earlier ones, and fill columns that do not exist yet. So a preview
//! is the import itself, rolled back.

mod decisions;
mod deferred_links;
mod digest;
mod fields;
mod flat;
mod lines;
mod missing;
mod new_choices;
mod new_courses;
mod new_instructors;
mod new_terms;
mod problems;
pub(crate) mod report;
mod sampled;
mod schedule;
mod sheet;
mod staged_workbooks;
mod survey;
mod teaching;

use std::{
    collections::{BTreeMap, HashMap, HashSet},
    path::PathBuf,
    sync::Arc,
};

pub use decisions::{Answer, Decisions, Freed, ReadAs, SheetDecisions};
use diesel::{dsl, prelude::*};
use diesel_async::RunQueryDsl;
use digest::Digest;
use futures::FutureExt;
pub use problems::{Case, Problem};
use registrar_domain::{College, Id, Kind, Role, registration::Admission};
use registrar_sheets::{ColumnUse, Guidance, Samples};
pub use report::{ColumnOutcome, ColumnReport, Proposal, Proposed, Report, Seen, SheetReport};
use sampled::Sheet;
pub use staged_workbooks::StagedWorkbooks;
use survey::{DefinitionsToTake, WorkbookSurvey};

use super::{
    Progress,
    fault_kind::SortedFault,
    merging::{self, ThreeWayMerge},
    row_set::RowSet,
    workbook_context::Written,
};
pub use super::{
    choices::{ImportChoices, NamesakeQuestion, Namesakes, Questions, ValueQuestion},
    merging::{Dispute, Disputed, Disputes, MergeOptions, Side},
};
use crate::{
    Counts, Result, StoreError,
    context::Context,
    database::schema::{batches, changes},
    mapping::log::Action,
    operations::{accounts, write},
    queries::{history::waitlist_moves, registration::classmates, reports::counts},
    tokens::new_key,
    transaction::{End, Transaction},
};

/// Terms need nothing, and a department's administrator can be named once the instructors are in.
const ORDER: [Kind; Kind::ALL.len()] = [
    Kind::Terms,
    Kind::Instructors,
    Kind::Departments,
    Kind::Courses,
    Kind::Sections,
    Kind::Students,
    Kind::Permits,
    Kind::Enrollments,
    Kind::Waits,
    Kind::Contacts,
];

#[derive(Clone, Default)]
pub struct Workbooks {
    /// Each with the name that its user knows it by.
    pub files: Vec<(String, PathBuf)>,
    pub decisions: Decisions,
    /// From the first preview. A row whose record has changed since then is flagged.
    pub seen: Option<Seen>,
    pub progress: Progress,
}

/// One pass through all the sheets, inside the transaction.
struct WorkbookImport<'a> {
    tx: &'a mut Transaction,
    decisions: Decisions,
    choices: ImportChoices,
    merging: ThreeWayMerge,
    seen: Option<Seen>,
    /// The college as it is stored, and as the sheets were looked at.
    before: &'static College,
    surveyed: &'static College,
    /// What has been taken for its definition.
    parts: Vec<(String, String)>,
    sheets: Vec<Sheet>,
    /// For each sheet.
    guidance: Vec<Guidance>,
    faults: Vec<Vec<SortedFault>>,
    /// The kinds whose sheets are not all in yet.
    awaited: Vec<Kind>,
    later: Vec<deferred_links::DeferredLink>,
    assignments: Vec<teaching::Assignment>,
    /// The ids that contacts have in an export, and those that they have here.
    contacts: HashMap<Id, Id>,
    added: Counts,
    digest: Digest,
    report: Report,
}

pub(crate) async fn preview_whole(cx: &Context, books: Workbooks) -> Result<Report> {
    preview_whole_with(cx, books, &ImportChoices::default()).await
}

pub(crate) async fn preview_whole_with(
    cx: &Context,
    books: Workbooks,
    choices: &ImportChoices,
) -> Result<Report> {
    take_whole(cx, books, choices, None).await
}

pub(crate) async fn import_whole(
    cx: &Context,
    books: Workbooks,
    accepted: Option<String>,
) -> Result<Report> {
    import_whole_with(cx, books, &ImportChoices::default(), accepted).await
}

pub(crate) async fn import_whole_with(
    cx: &Context,
    books: Workbooks,
    choices: &ImportChoices,
    accepted: Option<String>,
) -> Result<Report> {
    let mut report = take_whole(cx, books, choices, Some(accepted)).await?;
    if let Some(batch) = report.batch {
        let moves = waitlist_moves::caused_by(cx, batch).await;
        let lacking = classmates::left_without_parts(cx, batch).await.unwrap_or_default();
        let said = Vec::from_iter(lacking.into_iter().chain(moves.unwrap_or_default().in_words()));
        report.waitlist_moves = (!said.is_empty()).then(|| said.join(" "));
    }
    cx.renew_college().await.map(|()| report)
}

async fn take_whole(
    cx: &Context,
    books: Workbooks,
    choices: &ImportChoices,
    write: Option<Option<String>>,
) -> Result<Report> {
    cx.actor.must(Role::edits)?;
    cx.renew_college().await?;
    let Workbooks { files, decisions, seen, progress } = books;
    let (college, stored) = (cx.whole_college(), counts::of_all_kinds(cx).await?);
    let is_empty = stored.is_empty();
    let administrators = match cx.actor.role()?.administers() {
        true => None,
        false => Some(accounts::administrators(&mut *cx.borrow().await?).await?),
    };
    // They are no guess, so a college that has no records takes them unasked.
    let is_wanted = decisions
        .answers
        .get(fields::DEFINITIONS)
        .map_or(decisions.accept || is_empty, |answer| answer.is_taken);
    let taking =
        DefinitionsToTake { fields: is_wanted && administrators.is_none(), settings: is_empty };
    let (asked, answers) =
        (decisions.clone(), Arc::new(choices.answers(&mut *cx.borrow().await?).await?));
    let WorkbookSurvey { sheets, samples, definitions, college: surveyed, date_order, is_export } =
        tokio::task::spawn_blocking(move || {
            WorkbookSurvey::at(&files, &asked, &answers, college, taking, &stored)
        })
        .await??;
    let merging = merging::begin_merging(cx, &choices.merge, decisions.overwrite).await?;
    let (count, choices) = (sheets.len(), choices.clone());
    write::run(cx, Action::IMPORT, move |tx| {
        async move {
            if tx.policy.college.revision != college.revision {
                return Err(StoreError::refused(
                    "The fields or settings changed just now. Preview again.",
                ));
            }
            write.is_none().then(|| tx.rehearse());
            if is_empty && is_export {
                tx.policy.admission = Admission::Unchecked;
            }
            tx.expect_many().await?;
            // With a key, `check` does not take its second writes to a record for an old fault's.
            tx.batch.claim(&mut tx.db, &new_key(), "").await?;
            let last = batches::table
                .select(dsl::max(batches::id))
                .get_result::<Option<i64>>(&mut tx.db)
                .await?;
            let now = Seen { batch: last.unwrap_or(0), matched: vec![RowSet::default(); count] };
            let mut intake = WorkbookImport {
                digest: Digest::new(&mut tx.db).await?,
                tx,
                decisions,
                choices,
                merging,
                seen,
                before: college,
                surveyed,
                parts: Vec::new(),
                sheets,
                guidance: vec![Guidance { date_order, ..Guidance::default() }; count],
                faults: vec![Vec::new(); count],
                awaited: Vec::new(),
                later: Vec::new(),
                assignments: Vec::new(),
                contacts: HashMap::new(),
                added: Counts::default(),
                report: Report { administrators, seen: now, ..Report::default() },
            };
            intake.ease(definitions, taking.fields).await?;
            intake.take_all(samples, &progress).await?;
            intake.end(write).await
        }
        .boxed()
    })
    .await
}

impl WorkbookImport<'_> {
    async fn take_all(
        &mut self,
        samples: BTreeMap<Kind, Samples>,
        progress: &Progress,
    ) -> Result<()> {
        let is_of =
            |sheet: &Sheet, kind| sheet.report.kind == Some(kind) && sheet.report.stopped.is_none();
        self.awaited = ORDER
            .into_iter()
            .filter(|kind| self.sheets.iter().any(|sheet| is_of(sheet, *kind)))
            .collect();
        let mut done = 0;
        for kind in self.awaited.clone() {
            let own: Vec<usize> =
                (0..self.sheets.len()).filter(|at| is_of(&self.sheets[*at], kind)).collect();
            let is_wanted = |place| {
                own.iter().any(|at| {
                    self.sheets[*at].spare.iter().any(|(_, used)| *used == ColumnUse::Field(place))
                })
            };
            let wanted = samples[&kind]
                .all
                .iter()
                .enumerate()
                .map(|(place, sample)| is_wanted(place).then_some(sample));
            let wanted = Vec::from_iter(wanted);
            let (keys, mut written) = (self.add_fields(kind, &wanted).await?, Written::default());
            for at in own.iter().copied() {
                self.take_sheet(at, kind, &keys, &mut written, own.last() == Some(&at)).await?;
                done += 1;
                progress.set(0..1_000, done, self.sheets.len() as u64);
            }
            self.awaited.retain(|other| *other != kind);
        }
        self.show_writes_to_merge().await?;
        self.link_later().await?;
        self.assign().await?;
        self.group_faults().await?;
        self.store_fields().await
    }

    /// Lets the merge tell what this import has written so far from what was there before.
    async fn show_writes_to_merge(&mut self) -> Result<()> {
        let batch = self.tx.batch.flush(&mut self.tx.db).await?;
        self.merging.goes_on_in(batch);
        Ok(())
    }

    /// The records of a kind that others have written since the first preview.
    async fn overtaken(&mut self, kind: Kind) -> Result<HashSet<Id>> {
        let Some(seen) = &self.seen else { return Ok(HashSet::new()) };
        let since =
            changes::batch_id.gt(seen.batch).and(changes::batch_id.le(self.report.seen.batch));
        let rows = changes::table
            .filter(changes::kind.eq(kind.slug()).and(since))
            .select(changes::record_id);
        Ok(rows.load::<i64>(&mut self.tx.db).await?.into_iter().map(Id).collect())
    }

    async fn group_faults(&mut self) -> Result<()> {
        for at in 0..self.sheets.len() {
            let faults = std::mem::take(&mut self.faults[at]);
            let Some(kind) = self.sheets[at].report.kind.filter(|_| !faults.is_empty()) else {
                continue;
            };
            let (sheet, guidance) = (self.sheets[at].clone(), self.guidance[at].clone());
            let (surveyed, shape) = (self.surveyed.shape(kind), self.tx.shape(kind));
            let questions = self.report.questions.values.clone();
            let grouped = tokio::task::spawn_blocking(move || {
                problems::grouped(faults, &sheet.survey(surveyed, shape, guidance)?, &questions)
            });
            self.sheets[at].report.problems = self.tx.waiting_for(grouped).await???;
        }
        Ok(())
    }

    async fn end(self, write: Option<Option<String>>) -> Result<End<Report>> {
        let mut report = Report {
            sheets: self.sheets.into_iter().map(|sheet| sheet.report).collect(),
            added: self.added.0,
            fingerprint: self.digest.finish(),
            ..self.report
        };
        report.seen = self.seen.unwrap_or(report.seen);
        if write.is_none() && waitlist_moves::is_anyone_waiting(&mut self.tx.db).await? {
            let moves = write::rehearse_steps(self.tx).await;
            report.waitlist_moves = moves.ok().and_then(|moves| moves.in_words());
        }
        let Some(accepted) = write else {
            return Ok(End::RollBack(report));
        };
        report.is_overtaken = accepted.is_some_and(|accepted| accepted != report.fingerprint);
        if report.is_overtaken
            || report.is_stopped()
            || !(report.is_clean() || self.decisions.skip_faulty)
        {
            return Ok(End::RollBack(report));
        }
        let batch = self.tx.batch.flush(&mut self.tx.db).await?;
        self.merging.end(&mut self.tx.db, batch).await?;
        Ok(End::Commit(Report { written: true, batch, ..report }))
    }
}
