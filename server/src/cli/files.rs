//! `registrar import`.

use std::{
    io::{IsTerminal, stderr},
    path::PathBuf,
    time::Duration,
};

use anyhow::{Result, bail, ensure};
use clap::{
    Args,
    builder::{BoolishValueParser, PossibleValuesParser, TypedValueParser},
};
use registrar_domain::{DateOrder, ImportOptions, ImportReport, Kind, Layout};
use registrar_store::{
    Drops, Job, Location, Progress, Store,
    whole::{Decisions, ImportChoices, Namesakes, SheetDecisions, Side, Workbooks},
};

use super::Target;

pub const FLAGGED_ADVICE: &str = " Pass --prefer stored or --prefer file to settle cells that were \
    edited here too, or --overwrite to write everything that the file has.";

#[derive(Args)]
pub struct Import {
    /// What the file holds; `all` tells that for each sheet
    #[arg(value_parser = PossibleValuesParser::new(Kind::ALL.map(Kind::slug).into_iter().chain(["all", "contoso"])))]
    kind: String,
    /// A CSV, TSV, XLSX, XLSB, XLS or ODS file, or a Contoso University database. `all` takes several
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Take the proposals: new fields, optional fields, and missing departments and terms
    #[arg(long, env = "REGISTRAR_ACCEPT", value_parser = BoolishValueParser::new())]
    accept: bool,
    /// Show what would happen, and write nothing
    #[arg(long, env = "REGISTRAR_DRY_RUN", value_parser = BoolishValueParser::new())]
    dry_run: bool,
    /// Write nothing unless the import would do just what the dry run did that printed this code
    #[arg(long, value_name = "CODE", env = "REGISTRAR_EXPECT", conflicts_with = "dry_run")]
    expect: Option<String>,
    /// Read a column as a field; 'Header=' leaves it out
    #[arg(long, value_name = "HEADER=FIELD", env = "REGISTRAR_MAP", value_parser = |text: &str| pair(text.rsplit_once('=')))]
    map: Vec<(String, String)>,
    /// A value for new records, for a column that the file lacks
    #[arg(long, value_name = "FIELD=VALUE", env = "REGISTRAR_SET", value_parser = |text: &str| pair(text.split_once('=')))]
    set: Vec<(String, String)>,
    /// What a value means that its field cannot hold, as in 'Status:Inactive=Withdrawn'; nothing after = is a blank
    #[arg(long, value_name = "COLUMN:VALUE=MEANING", env = "REGISTRAR_VALUE", value_parser = meaning)]
    value: Vec<(String, String, String)>,
    /// With --accept, make a field of this column even if it looks private or is otherwise left out
    #[arg(long, value_name = "HEADER", env = "REGISTRAR_NEW_FIELD", requires = "accept")]
    new_field: Vec<String>,
    /// The column that holds the people's numbers, where its header does not tell; or `none`
    #[arg(long, value_name = "HEADER|none", env = "REGISTRAR_NUMBER_COLUMN")]
    number_column: Option<String>,
    /// Whether rows with no number are the stored people of their names, or others
    #[arg(long, value_name = "same|others", env = "REGISTRAR_NAMESAKES")]
    namesakes: Option<Namesakes>,
    /// For dates like 01/02/2024. Without it, the dates themselves have to settle it
    #[arg(long, value_name = "dmy|mdy", env = "REGISTRAR_DATE_ORDER")]
    date_order: Option<DateOrder>,
    /// For numbers like 12,125. Without it, the file or the college's setting has to settle it
    #[arg(long, value_parser = ["point", "comma"], env = "REGISTRAR_DECIMAL_MARK")]
    decimal_mark: Option<String>,
    /// The sheet of a workbook to read
    #[arg(long, value_name = "NAME", env = "REGISTRAR_SHEET")]
    sheet: Option<String>,
    /// The row that holds the columns' names, or 0 if none does
    #[arg(long, value_name = "N", env = "REGISTRAR_HEADER_ROW")]
    header_row: Option<u64>,
    /// A text file's encoding, such as windows-1252 or macintosh
    #[arg(long, value_name = "NAME", env = "REGISTRAR_ENCODING")]
    encoding: Option<String>,
    /// Whose earlier imports the file is compared with, such as a nightly feed's or an account's name
    #[arg(long, value_name = "NAME", env = "REGISTRAR_SOURCE")]
    source: Option<String>,
    /// Who wins where a cell was edited, or a record deleted, since the file's source last gave it
    #[arg(long, value_name = "file|stored", env = "REGISTRAR_PREFER")]
    prefer: Option<Side>,
    /// Free the seats of a roster's rows that are marked dropped or withdrawn. A graded enrollment stays
    #[arg(long, env = "REGISTRAR_APPLY_DROPS", value_parser = BoolishValueParser::new())]
    apply_drops: bool,
    /// Write everything: also over edits, and in rows that may be about another record
    #[arg(long, env = "REGISTRAR_OVERWRITE", value_parser = BoolishValueParser::new())]
    overwrite: bool,
    /// Enroll in sections against the rules of registration, for a reason that the history keeps
    #[arg(long = "override", value_name = "REASON", env = "REGISTRAR_OVERRIDE")]
    reason: Option<String>,
    /// Import the good rows even if others are faulty or flagged
    #[arg(long, env = "REGISTRAR_SKIP_FAULTY", value_parser = BoolishValueParser::new())]
    skip_faulty: bool,
}

pub fn kind() -> impl TypedValueParser<Value = Kind> {
    PossibleValuesParser::new(Kind::ALL.map(Kind::slug)).try_map(|slug| slug.parse::<Kind>())
}

pub fn pair(parts: Option<(&str, &str)>) -> Result<(String, String), &'static str> {
    parts
        .map(|(name, value)| (name.trim().into(), value.trim().into()))
        .ok_or("write it as name=value")
}

fn meaning(text: &str) -> Result<(String, String, String), &'static str> {
    let parts =
        text.split_once(':').and_then(|(column, rest)| Some((column, rest.rsplit_once('=')?)));
    let (column, (value, meant)) = parts.ok_or("write it as in 'Status:Inactive=Withdrawn'")?;
    Ok((column.trim().into(), value.trim().into(), meant.trim().into()))
}

impl Import {
    pub async fn run(self, target: &Target) -> Result<()> {
        for file in &self.files {
            ensure!(file.is_file(), "there is no file {}", file.display());
        }
        let (is_all, file) = (self.kind == "all", self.files[0].clone());
        ensure!(is_all || self.files.len() == 1, "only `import all` takes several files");
        ensure!(
            !is_all
                || self.map.is_empty()
                    && self.set.is_empty()
                    && self.sheet.is_none()
                    && self.header_row.is_none(),
            "--map, --set, --sheet and --header-row are about one sheet: use them with `import KIND`, or choose on the Import page"
        );
        let scratch = tempfile::tempdir()?;
        let store = match &target.location {
            _ if !self.dry_run => target.open().await?,
            Location::Sqlite(path) if !path.exists() => {
                eprintln!(
                    "There is no database at {} yet, so the file is checked against an empty one.",
                    path.display()
                );
                Store::open(
                    &Location::Sqlite(scratch.path().join("empty.db")),
                    target.settings.clone(),
                )
                .await?
            }
            _ => target.open_as_is().await?,
        };
        let store = store.overriding(self.reason.as_deref().unwrap_or_default());
        let choices = self.choices();
        if is_all || self.accept && self.kind != "contoso" {
            let (dry_run, expect) = (self.dry_run, self.expect.clone());
            return super::whole::import(&store, self.into_workbooks(), &choices, dry_run, expect)
                .await;
        }
        let Ok(kind) = self.kind.parse() else {
            let report = store.import_contoso(&file, self.skip_faulty, self.dry_run).await?;
            report.faults.iter().for_each(|fault| eprintln!("{fault}"));
            ensure!(
                self.skip_faulty || report.faults.is_empty(),
                "Nothing was imported. Correct the rows above, or pass --skip-faulty to leave them out."
            );
            println!("{report}");
            return Ok(());
        };

        let layout = Layout { header_row: self.header_row, encoding: self.encoding.clone() };
        let Self {
            dry_run,
            expect,
            map,
            set: fixed,
            date_order,
            sheet,
            overwrite,
            skip_faulty,
            ..
        } = self;
        let (options, progress) = (
            ImportOptions { sheet, map, fixed, date_order, overwrite, skip_faulty },
            Progress::default(),
        );
        let import = registrar_store::Import {
            kind,
            file,
            options,
            max_faults: usize::MAX,
            progress: progress.clone(),
        };
        let import = Job { import, layout };
        let work = async {
            Ok::<_, registrar_store::StoreError>(if dry_run {
                let (report, drops, code) =
                    store.plan_import_counting_drops(import, &choices).await?;
                ((report, drops), Some(code))
            } else {
                (store.import_counting_drops(import, &choices, expect).await?, None)
            })
        };
        let ((report, drops), code) = with_progress_bar(&progress, work).await?;
        let printed = print_report(&report, drops, dry_run, skip_faulty);
        if let Some(code) = code {
            eprintln!("To write this only if nothing has changed meanwhile, pass --expect {code}");
        }
        printed
    }
}

impl Import {
    fn choices(&self) -> ImportChoices {
        let mut choices = ImportChoices::default();
        choices.meanings.clone_from(&self.value);
        choices.new_fields.clone_from(&self.new_field);
        choices.number_column = self
            .number_column
            .clone()
            .map(|header| if header == "none" { String::new() } else { header });
        choices.has_decimal_commas = self.decimal_mark.as_ref().map(|mark| mark == "comma");
        choices.namesakes = self.namesakes;
        choices.apply_drops = self.apply_drops;
        (choices.merge.source, choices.merge.prefer) = (self.source.clone(), self.prefer);
        choices
    }

    fn into_workbooks(self) -> Workbooks {
        let Self {
            kind,
            files,
            accept,
            map,
            set: fixed,
            date_order,
            sheet,
            header_row,
            encoding,
            overwrite,
            skip_faulty,
            ..
        } = self;
        let named = |file: PathBuf| {
            (file.file_name().unwrap_or_default().to_string_lossy().into_owned(), file)
        };
        let options = ImportOptions { sheet, map, fixed, ..ImportOptions::default() };
        let first = SheetDecisions {
            options,
            layout: Layout { header_row, encoding: None },
            ..SheetDecisions::default()
        };
        let (sheets, only) = ([(0, first)].into(), kind.parse().ok());
        let decisions = Decisions {
            accept,
            sheets,
            date_order,
            encoding,
            overwrite,
            skip_faulty,
            only,
            ..Decisions::default()
        };
        Workbooks {
            files: files.into_iter().map(named).collect(),
            decisions,
            ..Workbooks::default()
        }
    }
}

pub async fn with_progress_bar<T>(progress: &Progress, work: impl Future<Output = T>) -> T {
    let mut work = std::pin::pin!(work);
    let draw = |line: String| stderr().is_terminal().then(|| eprint!("\r{line:<48}\r"));
    loop {
        if let Ok(result) = tokio::time::timeout(Duration::from_millis(200), &mut work).await {
            draw(String::new());
            return result;
        }
        let filled = "#".repeat(usize::try_from(progress.get() / 25).unwrap_or(0));
        draw(format!("[{filled:<40}] {}%", progress.get() / 10));
    }
}

fn print_report(
    report: &ImportReport,
    drops: Drops,
    dry_run: bool,
    skip_faulty: bool,
) -> Result<()> {
    let summary = drops.after(report.summary());
    report.notes.iter().for_each(|note| eprintln!("{note}"));
    if !report.left_out.is_empty() {
        eprintln!("Columns left out: {}.", report.left_out.join(", "));
        eprintln!("With --accept, a column that is no field becomes one.");
    }
    for fault in &report.faults {
        eprintln!(
            "Row {}, column “{}”, value {:?}: {}",
            fault.row, fault.column, fault.value, fault.reason
        );
    }
    if report.unlisted > 0 {
        eprintln!("… and {} more faults.", registrar_domain::grouped(report.unlisted));
    }
    if !report.written && (dry_run || report.is_clean() || skip_faulty) {
        report.examples.iter().for_each(|(row, name, what)| println!("Row {row}: {name} ({what})"));
    }
    if !report.is_clean() && !skip_faulty {
        let overwrite = if report.flagged > 0 { FLAGGED_ADVICE } else { "" };
        bail!(
            "nothing was imported: {summary}.{overwrite} Pass --skip-faulty to import only the good rows."
        );
    }
    ensure!(dry_run || report.written, "nothing was imported: {summary}.");
    println!("{}: {summary}.", if dry_run { "Would import" } else { "Imported" });
    Ok(())
}
