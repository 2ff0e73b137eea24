//! How a post asks for a file of one kind to be read.

use registrar_domain::{ImportOptions, Layout, Params};
use registrar_store::{Step, Upload};

use super::UNDECIDED;

/// What a post asks for. An import that names no columns keeps the choices of its preview.
pub fn posted_step(upload: &Upload, form: &Params) -> Step {
    let write = form.get("write").is_some();
    let accepted = form.get("accepted").map(String::from);
    let [overwrite, skip_faulty] =
        ["overwrite", "skip_faulty"].map(|tick| write && form.get(tick).is_some());
    if write && !form.iter().any(|(name, _)| name.starts_with('#')) {
        let options = ImportOptions { overwrite, skip_faulty, ..upload.options.clone() };
        return Step { options, layout: upload.layout.clone(), write, accepted };
    }
    let is_other_sheet = form.of("sheet") != form.of("mapped_sheet");
    let is_other_header = form.of("header_row") != form.of("mapped_header_row");
    // Another sheet has other columns, which are guessed afresh.
    let map = if is_other_sheet { Vec::new() } else { posted_map(upload, form, is_other_header) };
    // Columns that were chosen by hand were chosen under the header that was shown.
    let is_said = !map.is_empty() || upload.layout.header_row.is_some();
    let header_row = form.of("header_row").trim().parse().ok();
    let layout = Layout {
        header_row: header_row.filter(|_| is_other_header || is_said && !is_other_sheet),
        encoding: form.get("encoding").filter(|label| !label.is_empty()).map(String::from),
    };
    let fixed = form.iter().filter_map(|(name, value)| {
        Some((name.strip_prefix("set.").filter(|_| !value.is_empty())?.into(), value.into()))
    });
    let options = ImportOptions {
        sheet: form.get("sheet").map(String::from),
        map,
        fixed: fixed.collect(),
        date_order: form.of("date_order").parse().ok(),
        overwrite,
        skip_faulty,
    };
    Step { options, layout, write, accepted }
}

/// Until a column is changed, all stay guessed, so that the report says what was guessed. From then
/// on they are read as the page showed them.
fn posted_map(upload: &Upload, form: &Params, is_other_header: bool) -> Vec<(String, String)> {
    let hidden: std::collections::HashMap<&str, &str> = form.iter().collect();
    let was = |how: &str, (name, key): (&str, &str)| {
        hidden.get(format!("{how}{name}").as_str()) == Some(&key)
    };
    let is_changed = |column| !was("shown", column) && !was("turn", column);
    let columns = || form.iter().filter(|(name, key)| name.starts_with('#') && *key != UNDECIDED);
    let are_fixed =
        !is_other_header && (!upload.options.map.is_empty() || columns().any(is_changed));
    let chosen =
        columns().filter(|column| is_changed(*column) || are_fixed && was("shown", *column));
    chosen.map(|(name, key)| (name.into(), key.into())).collect()
}
