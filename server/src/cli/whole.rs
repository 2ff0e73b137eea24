//! `registrar import all`, and any import that takes proposals.

use anyhow::{Result, bail};
use registrar_domain::grouped;
use registrar_store::{
    Store,
    whole::{ColumnOutcome, ImportChoices, Proposal, Proposed, Report, SheetReport, Workbooks},
};

use super::files::{FLAGGED_ADVICE, with_progress_bar};

pub async fn import(
    store: &Store,
    books: Workbooks,
    choices: &ImportChoices,
    dry_run: bool,
    expect: Option<String>,
) -> Result<()> {
    let (progress, skip_faulty) = (books.progress.clone(), books.decisions.skip_faulty);
    let work = async {
        if dry_run {
            store.preview_whole_with(books, choices).await
        } else {
            store.import_whole_with(books, choices, expect).await
        }
    };
    let report = with_progress_bar(&progress, work).await?;
    report.sheets.iter().for_each(|sheet| print_sheet(sheet, report.written));
    report.disputes.notes().for_each(|note| eprintln!("{note}"));
    for conflict in report.disputes.listed.iter().filter(|dispute| dispute.side.is_none()) {
        eprintln!("{}: Conflict. {}", conflict.place(), conflict.in_words());
    }
    print_proposals(&report);
    report.waitlist_moves.iter().for_each(|moves| eprintln!("{moves}"));
    let is_open =
        |proposal: &Proposal| !proposal.answer.is_taken && !report.withheld.contains(&proposal.id);
    let advice = if report.proposals.iter().any(is_open) {
        " Pass --accept to take the proposals."
    } else {
        ""
    };
    let what = match report.changed() {
        0 => report.additions(),
        changed => format!("{}, with changes to {}", report.additions(), grouped(changed)),
    };
    let what = report.drops().after(what);
    if report.sheets.iter().all(|sheet| sheet.kind.is_none()) {
        bail!(
            "nothing was imported: no sheet seems to hold records. Say what one holds, as in `import students FILE`."
        );
    } else if report.is_overtaken {
        bail!("nothing was imported, because it would no longer do what the dry run showed.");
    } else if report.is_stopped() {
        bail!(
            "nothing was imported. Settle what is said above; `import KIND --sheet NAME` takes flags for one sheet."
        );
    } else if !report.is_clean() && !skip_faulty {
        let is_flagged =
            report.sheets.iter().flat_map(|sheet| &sheet.problems).any(|problem| problem.is_flag);
        let overwrite = if is_flagged || report.disputes.open > 0 { FLAGGED_ADVICE } else { "" };
        bail!(
            "nothing was imported.{advice}{overwrite} Pass --skip-faulty to import only what is sound."
        );
    }
    println!("{}: {what}.{advice}", if dry_run { "Would import" } else { "Imported" });
    if dry_run {
        eprintln!(
            "To write this only if nothing has changed meanwhile, pass --expect {}",
            report.fingerprint
        );
    }
    Ok(())
}

fn print_sheet(sheet: &SheetReport, is_written: bool) {
    let SheetReport { name, kind, stopped, columns, rows, problems, .. } = sheet;
    println!(
        "{name}{}: {}.",
        kind.map(|kind| format!(", as {kind}")).unwrap_or_default(),
        sheet.outcome(is_written)
    );
    // The notes have the guess too, once the rows have been read.
    let guess = sheet.encoding_guess.iter().filter(|guess| !rows.notes.contains(guess));
    let notes = stopped.iter().chain(guess).chain(&sheet.warnings).chain(&rows.notes);
    notes.for_each(|note| eprintln!("  {note}"));
    if sheet.lacks_term {
        eprintln!("  Its grades are in no term.");
    }
    for column in columns {
        if let ColumnOutcome::LeftOut(why) = &column.fate
            && !why.is_empty()
        {
            eprintln!("  The column “{}” is left out: {why}.", column.header);
        }
    }
    for (row, name, what) in sheet.changes().filter(|_| !is_written) {
        println!("  Row {row}: {name} ({what})");
    }
    for problem in problems {
        for case in &problem.cases {
            let cell =
                case.cell.as_ref().map(|cell| format!(", value {cell:?}")).unwrap_or_default();
            eprintln!("  {}, column “{}”{cell}: {}", case.place(), problem.column, case.reason);
        }
        let more =
            problem.count - problem.cases.iter().map(|case| case.rows.len() as u64).sum::<u64>();
        if more > 0 {
            eprintln!("  … and {} more like that.", grouped(more));
        }
    }
}

fn print_proposals(report: &Report) {
    for proposal in &report.proposals {
        let state = if proposal.answer.is_taken { "Accepted" } else { "Proposed" };
        println!("{state}: {}", proposal.in_words());
        if let Proposed::Field { header, remark: Some(warning), .. } = &proposal.about
            && report.withheld.contains(&proposal.id)
        {
            eprintln!("  {warning} To add it all the same, pass --accept --new-field '{header}'.");
        }
        proposal.problem.iter().for_each(|problem| eprintln!("  {problem}"));
    }
}
