//! Seeded fuzzing of the four readers, from the workbooks in `tests/files`. Any input is read or
//! refused, within the memory that the manual promises, and each value that is accepted from it comes
//! back the same from an export.
//!
//! `FUZZ_SEEDS=0..100000` runs other seeds than the usual few, and `FUZZ_SECONDS=600` ends each
//! reader's run after that long. With `--nocapture`, each says what it did.

mod mutation;

use std::{
    collections::HashSet,
    fs::{self, File},
    ops::{ControlFlow, Range},
    path::Path,
    time::{Duration, Instant},
};

use mutation::{Fixture, Random};
use registrar_domain::{
    College, DateOrder, Field, FieldType, ImportOptions, Kind, Layout, TextStyle, Value, Values,
};

use super::Workbook;
use crate::{
    Answers, Audience, Reading, Result, SheetContent, SheetWriter, Survey,
    cells::{ColumnReader, Evidence},
    contents_with,
    row::Cell,
    source::{Source, start_of},
};

/// A few bytes can stand for millions of like rows.
const ROWS_LOOKED_AT: usize = 100;

static FIELDS: [Field; 9] = [
    field(FieldType::Text { max_chars: 250, style: TextStyle::Plain }),
    field(FieldType::Text { max_chars: 5_000, style: TextStyle::Long }),
    field(FieldType::Number),
    field(FieldType::Money),
    field(FieldType::Credits),
    field(FieldType::Date),
    field(FieldType::Moment),
    field(FieldType::YesNo),
    field(FieldType::Grade),
];

const fn field(ty: FieldType) -> Field {
    Field::new("value", "Value", ty)
}

#[test]
fn xlsx() {
    fuzz("xlsx");
}

#[test]
fn xlsb() {
    fuzz("xlsb");
}

#[test]
fn xls() {
    fuzz("xls");
}

#[test]
fn ods() {
    fuzz("ods");
}

fn seeds() -> Range<u64> {
    let seeds = std::env::var("FUZZ_SEEDS").unwrap_or("0..100".into());
    let (first, end) = seeds.split_once("..").unwrap();
    first.parse().unwrap()..end.parse().unwrap()
}

fn fuzz(extension: &str) {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/files")).unwrap();
    let mut paths = Vec::from_iter(folder.map(|entry| entry.unwrap().path()));
    paths.retain(|path| path.extension().is_some_and(|own| own == extension));
    paths.sort();
    let fixtures = Vec::from_iter(paths.iter().map(|path| Fixture::of(fs::read(path).unwrap())));
    let seconds = std::env::var("FUZZ_SECONDS").map_or(u64::MAX, |text| text.parse().unwrap());
    let (file, began) = (tempfile::NamedTempFile::new().unwrap(), Instant::now());
    let (mut read, mut refused, mut slowest) = (0, 0, (Duration::ZERO, 0));
    let (mut seen, mut failed) = (HashSet::new(), Vec::new());
    for seed in seeds().take_while(|_| began.elapsed().as_secs() < seconds) {
        let (mut random, started) = (Random::new(seed), Instant::now());
        fs::write(&file, random.pick(&fixtures).mutated(&mut random)).unwrap();
        let mut try_it = || {
            let mut cells = cells_of(file.path()).ok()?;
            cells.retain(|cell| seen.insert(format!("{cell:?}")));
            // What follows is slow, and has nothing to add unless some cell is new.
            if !cells.is_empty() {
                assert_exports_read_back(&cells);
                _ = import(file.path());
            }
            Some(())
        };
        match std::panic::catch_unwind(std::panic::AssertUnwindSafe(&mut try_it)) {
            Ok(Some(())) => read += 1,
            Ok(None) => refused += 1,
            Err(_) => failed.push(seed),
        }
        slowest = slowest.max((started.elapsed(), seed));
    }
    let (time, (longest, seed)) = (began.elapsed(), slowest);
    println!(
        "{extension}: {read} read and {refused} refused in {time:.0?}; seed {seed} took {longest:.1?}"
    );
    assert!(failed.is_empty(), "these seeds failed: {failed:?}");
    assert!(read > 0 && refused > 0, "the changes are too slight, or too harsh");
    #[cfg(target_os = "linux")]
    assert_memory_is_bounded();
}

/// Of every sheet.
fn cells_of(path: &Path) -> Result<Vec<Cell>> {
    let book = Workbook::open(path, &start_of(path)?, None)?;
    let (book, mut cells) = (book.ok_or(crate::Error("It is no workbook.".into()))?, Vec::new());
    for index in 0..book.tabs().len() {
        let mut rows = 0;
        book.read(&book.sheet(index)?, &mut |row| {
            cells.extend(row.filled().map(|(_, cell)| cell.clone()));
            rows += 1;
            if rows < ROWS_LOOKED_AT { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })?;
    }
    Ok(cells)
}

/// As far as an import goes without a database.
fn import(path: &Path) -> Result<()> {
    for (sheet, holds) in contents_with(path, "", College::plain(), &Answers::default(), None)? {
        if let SheetContent::Records(kind) = holds {
            let options = ImportOptions { sheet, ..ImportOptions::default() };
            let reading = Reading::of(Survey::of(path, kind, &options)?, kind, &options)?;
            reading.read(|_| ControlFlow::Continue(()))?;
        }
    }
    Ok(())
}

/// Empty if the field refuses the cell.
fn value_of(field: &'static Field, cell: &Cell, is_export: bool) -> Value {
    let (shape, order) = (Kind::Contacts.into(), Some(DateOrder::DayFirst));
    let mut reader = ColumnReader::new(shape, field, &Evidence::default(), order, None).unwrap();
    reader.is_literal = is_export;
    let mut values = Values::new();
    reader.put(cell, &mut values).map_or(Value::Empty, |_| values.of(field.key).clone())
}

fn assert_exports_read_back(cells: &[Cell]) {
    let accepted = |cell| FIELDS.each_ref().map(|field| value_of(field, cell, false));
    let rows = Vec::from_iter(cells.iter().map(accepted));
    let headers = ["id", "version"].into_iter().chain(FIELDS.iter().map(|field| field.key));
    let headers = Vec::from_iter(headers.map(String::from));
    for is_csv in [true, false] {
        let file = tempfile::NamedTempFile::new().unwrap();
        let out = File::create(&file).unwrap();
        let mut writer = match is_csv {
            true => SheetWriter::csv(out, &headers).unwrap(),
            false => SheetWriter::xlsx(out, "Sheet", &headers).unwrap(),
        };
        rows.iter().for_each(|values| writer.row([1, 1], values).unwrap());
        writer.finish().unwrap();

        let source =
            Source::open(file.path(), None, &Layout::default(), Audience::Page, &|_, _| {
                Default::default()
            });
        let mut back = Vec::new();
        let read = source.unwrap().read(&mut |row| {
            let cell = |at: usize| row.cells.get(at + 2).cloned().unwrap_or(Cell::BLANK);
            back.push(std::array::from_fn(|at| value_of(&FIELDS[at], &cell(at), true)));
            ControlFlow::Continue(())
        });
        read.unwrap();
        assert_eq!(back[1..], rows, "from {cells:?}, by CSV: {is_csv}");
    }
}

#[cfg(target_os = "linux")]
fn assert_memory_is_bounded() {
    let status = fs::read_to_string("/proc/self/status").unwrap();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    let megabytes = peak.trim_end_matches("kB").trim().parse::<u64>().unwrap() >> 10;
    println!("the process has taken {megabytes} MB at most");
    assert!(megabytes < 500);
}
