//! A range of cells from the clipboard, read by the same rules as a file's.

use std::collections::BTreeSet;

use registrar_domain::{DateOrder, Field, FieldType, Shape, Values, spreadsheet::read_range};

use crate::{
    Result,
    cells::{Caveat, ColumnReader, Evidence},
    dates::DateReadings,
    row::Cell,
    short,
};

/// Each row as long as it came. One long row among many short ones would make a vast range.
pub fn pasted_rows(text: &str) -> Vec<Vec<String>> {
    read_range(text, None)
}

/// What each cell of one column sets, or what is wrong with it. References stay text.
pub fn read_pasted_in(
    shape: Shape,
    field: &'static Field,
    texts: &[&str],
) -> Result<Vec<Result<Values, String>>> {
    let cells: Vec<Cell> = texts.iter().map(|text| Cell::text(text)).collect();
    let mut evidence = Evidence::default();
    (1..).zip(&cells).for_each(|(row, cell)| evidence.add(field, cell, row));
    let (order, is_date) = (shape.college.date_order, field.ty == FieldType::Date);
    let reader = ColumnReader::new(shape, field, &evidence, order, None).map_err(|cause| {
        let advice = if is_date { " Write dates like 2024-09-01." } else { "" };
        crate::Error(format!("{}: {cause}.{advice}", field.label))
    })?;
    let doubt = (is_date && order.is_none()).then(|| most_read_either_way(&cells)).flatten();
    let read = |cell| {
        if let Some(why) = is_date.then(|| odd_date(cell, order, doubt.as_deref())).flatten() {
            return Err(why);
        }
        let mut values = Values::new();
        match reader.put(cell, &mut values)? {
            Some(Caveat::Suspect(why) | Caveat::Unlikely(why)) => Err(why),
            _ => Ok(values),
        }
    };
    Ok(cells.iter().map(read).collect())
}

/// A date that can be read in two ways, if there are more of those than of dates that show their order.
/// Then the few may be slips, and must not decide for the rest.
fn most_read_either_way(cells: &[Cell]) -> Option<String> {
    let (mut open, mut telling) = (Vec::new(), BTreeSet::new());
    for cell in cells {
        let spelled = DateReadings::of(cell, false);
        if spelled.proves().is_some() {
            telling.insert(cell.shown());
        } else if spelled.day_first != spelled.month_first {
            open.push(cell);
        }
    }
    (open.len() > telling.len()).then(|| open[0].shown())
}

/// Why a date that has only one order is not taken: it is not the college's, or `doubt` has either.
fn odd_date(cell: &Cell, order: Option<DateOrder>, doubt: Option<&str>) -> Option<String> {
    let own = DateReadings::of(cell, false).proves()?;
    let first = |order| if order == DateOrder::DayFirst { "day" } else { "month" };
    let said = format!("“{}” has the {} first", short(&cell.shown()), first(own));
    match order {
        Some(order) if order == own => None,
        Some(order) => Some(format!("{said}, but this college writes the {} first.", first(order))),
        None => doubt.map(|other| {
            format!(
                "{said}, but most of the dates, such as “{}”, could have either first. Write dates like 2024-09-01, or have an administrator choose an order under Settings.",
                short(other)
            )
        }),
    }
}
