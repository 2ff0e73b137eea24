//! The choices about reading that a file of one kind and a workbook's sheet have in common.

use registrar_domain::DateOrder;
use registrar_store::{ENCODINGS, whole::Decisions};

use crate::server_fns::import::{
    inputs::{Control, Fields, Input, Setting},
    posted::UNDECIDED,
};

pub const HEADER_ROW: &str = "Header row (0 for none)";

pub fn first_values(examples: &[String]) -> String {
    examples.join(" · ").chars().take(70).collect()
}

/// What the column under `header` can be read as. What is `chosen` is always among that.
pub fn targets<'a>(
    offered: impl IntoIterator<Item = (&'static str, &'static str)>,
    header: &'a str,
    chosen: &'a str,
) -> Control {
    let mut pairs: Vec<(&str, &str)> = [("", "Leave out")].into_iter().chain(offered).collect();
    if pairs.iter().all(|(key, _)| *key != chosen) {
        pairs.insert(0, (chosen, if chosen == UNDECIDED { "Choose…" } else { header }));
    }
    Control::select(pairs)
}

pub fn encodings() -> Control {
    Control::select([("", "Tell from the file")].into_iter().chain(ENCODINGS))
}

pub fn date_order(fields: &mut Fields, order: Option<DateOrder>) -> Setting {
    let order = order.map_or("", |order| if order == DateOrder::DayFirst { "dmy" } else { "mdy" });
    let orders = Control::select([
        ("", "Tell from the values"),
        ("dmy", "Day first (31/12/2024)"),
        ("mdy", "Month first (12/31/2024)"),
    ]);
    fields.add(Input::new("date_order", "Dates", orders), order).under_its_label()
}

pub fn decimal_mark(fields: &mut Fields, has_commas: Option<bool>) -> Setting {
    let mark = has_commas.map(|has| has.to_string()).unwrap_or_default();
    let marks = Control::select([
        ("", "Tell from the values"),
        ("false", "Decimal point (1,234.5)"),
        ("true", "Decimal comma (1.234,5)"),
    ]);
    fields.add(Input::new("decimal_commas", "Numbers", marks), &mark).under_its_label()
}

/// The input for what the new records of the sheet `at` have in the field `key`.
pub fn fixed_value(
    fields: &mut Fields,
    decided: &Decisions,
    at: usize,
    key: &str,
    label: String,
) -> Input {
    let mut fixed = decided.sheets.get(&at).into_iter().flat_map(|sheet| &sheet.options.fixed);
    let value = fixed.find(|(own, _)| own == key).map_or("", |(_, value)| value);
    fields.add_guess(Input::new(format!("set.{at}.{key}"), label, Control::Text), value)
}
