//! Checking a range that is pasted into a grid.

use registrar_domain::{
    Edit, Field, FieldType, Grade, Kind, Reason, Record, Value, Values,
    spreadsheet::{copied, read_range},
};
use registrar_sheets::read_pasted_in;

use super::{
    found::differences,
    references::{resolve, resolve_sections},
};
use crate::{Result, StoreError, context::Context, queries::read::numbers};

const FAULTS_NAMED: usize = 5;
/// Of a range once it is filled in, with what each cell takes beside its text.
const MAX_BYTES: usize = 32 << 20;

pub async fn check_paste(
    cx: &Context,
    kind: Kind,
    records: &[Record],
    columns: &[String],
    selected: (usize, usize),
    text: &str,
) -> Result<Vec<Edit>> {
    check_cells(cx, kind, records, columns, selected, pasted_cells(cx, kind, columns, text)).await
}

pub(super) fn pasted_cells(
    cx: &Context,
    kind: Kind,
    columns: &[String],
    text: &str,
) -> Vec<Vec<String>> {
    read_range(text, columns.first().and_then(|key| cx.shape(kind).field(key)))
}

pub(super) async fn check_cells(
    cx: &Context,
    kind: Kind,
    records: &[Record],
    columns: &[String],
    selected: (usize, usize),
    mut cells: Vec<Vec<String>>,
) -> Result<Vec<Edit>> {
    let (mut height, mut width) = (cells.len(), cells.iter().map(Vec::len).max().unwrap_or(0));
    let mut filler = String::new();
    if (height, width) == (1, 1) {
        filler = cells.remove(0).remove(0);
        (height, width) = (selected.0.min(records.len()), selected.1.min(columns.len()));
    }
    if height > records.len() || width > columns.len() {
        return Err(StoreError::bad_request(format!(
            "The range is {height} by {width} cells, and there is room here for {} by {}. To add records, paste into the empty row at the end.",
            records.len(),
            columns.len()
        )));
    } else if (height * width).saturating_mul(filler.len() + size_of::<String>()) > MAX_BYTES {
        return Err(StoreError::bad_request("The range is too large to paste. Use Import."));
    }
    cells.resize(height, Vec::new());
    cells.iter_mut().for_each(|row| row.resize(width, filler.clone()));
    let (mut changes, mut faults) = (vec![Values::new(); cells.len()], Vec::new());
    for (at, key) in columns.iter().take(width).enumerate() {
        let field = cx.shape(kind).field(key).ok_or_else(|| {
            StoreError::bad_request(format!("{} have no column {key}.", kind.title()))
        })?;
        // A cell that comes back as it was copied is no change, even where it could not be typed.
        let changed: Vec<usize> = (0..cells.len())
            .filter(|row| cells[*row][at] != copied(cx.college(), &records[*row], field))
            .collect();
        let read = read_column(
            cx,
            kind,
            field,
            changed.iter().map(|row| cells[*row][at].as_str()).collect(),
        )
        .await?;
        for (row, values) in changed.into_iter().zip(read) {
            match values.and_then(|values| with_its_zeros(values, &records[row])) {
                Ok(values) => changes[row] = changes[row].with(&values),
                Err(why) => {
                    faults.push(format!("{}, {}: {why}", records[row].name(), field.in_sentence()))
                }
            }
        }
    }
    let pasted = records.iter().map(|record| &record.values).zip(&mut changes).collect();
    let unfound = resolve_sections(&mut *cx.borrow().await?, pasted).await?;
    let edits = records
        .iter()
        .zip(&changes)
        .map(|(record, given)| Edit::change(record, differences(given, record)));
    let spares_standings = height > 1 && !cx.actor.role()?.edits();
    for ((record, edit), unfound) in records.iter().zip(edits.clone()).zip(unfound) {
        if let Some(why) = unfound {
            faults.push(format!("{}, section: {why}", record.name()));
            continue;
        }
        if spares_standings && let Some(grade) = replaced_standing(cx, record, &edit) {
            faults.push(format!(
                    "{}: the {grade} stays. Type over it to change it, or paste into the Gradebook, which skips it.",
                    record.name()
                ));
        }
        let problems = cx.shape(kind).check(Some(&record.values), &edit.values).err();
        faults.extend(problems.map(|problems| {
            format!("{}: {}", record.name(), Reason::Invalid(problems).in_words())
        }));
    }
    if !faults.is_empty() {
        faults.truncate(FAULTS_NAMED);
        return Err(StoreError::bad_request(faults.join(" ")));
    }
    Ok(edits.filter(|edit| !edit.values.is_empty()).collect())
}

/// A grade such as W or AU that `edit` replaces. It says where a student stands, which an
/// instructor's spreadsheet of results does not know.
fn replaced_standing(cx: &Context, record: &Record, edit: &Edit) -> Option<Grade> {
    edit.values.iter().find_map(|(key, _)| {
        let Value::Grade(grade) = record.values.of(key) else { return None };
        let worth = cx.college().grading.scale.worth(*grade)?;
        (worth.points.is_none() && !worth.attempted).then_some(*grade)
    })
}

pub(super) async fn read_column(
    cx: &Context,
    kind: Kind,
    field: &'static Field,
    texts: Vec<&str>,
) -> Result<Vec<Result<Values, String>>> {
    cx.actor.must(|role| {
        if texts.is_empty() { role.changes_some_of(kind) } else { role.changes(kind, field.key) }
    })?;
    if !field.editable && field.ty != FieldType::FullName {
        return Ok(vec![Err("This column cannot be changed here.".into()); texts.len()]);
    }
    let mut read = read_pasted_in(cx.shape(kind), field, &texts)?;
    let sound: Vec<usize> = (0..read.len()).filter(|at| read[*at].is_ok()).collect();
    for (at, _, why) in
        resolve(&mut *cx.borrow().await?, field, read.iter_mut().flatten().collect()).await?
    {
        read[sound[at]] = Err(why);
    }
    Ok(read)
}

/// A range that has been through a spreadsheet comes back without its numbers' zeros.
fn with_its_zeros(values: Values, record: &Record) -> Result<Values, String> {
    for (key, given) in values.iter() {
        let (given, own) = (given.as_str(), record.values.of(key).as_str());
        if given.len() < own.len() && numbers::are_alike(given, own) {
            return Err(format!("“{given}” is “{own}” less its zeros. If that is meant, type it."));
        }
    }
    Ok(values)
}
