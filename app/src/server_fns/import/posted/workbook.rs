//! What a post of a workbook's preview decides, beside what was decided before.

use registrar_domain::Params;
use registrar_store::{
    Step, Upload,
    whole::{Answer, Decisions, Freed, ReadAs, SheetDecisions},
};

use super::{FREED, posted_step};
use crate::server_fns::import::inputs::SHOWN;

/// `None` if the upload is of one kind, and is to stay so.
pub fn posted_decisions(upload: &Upload, form: &Params) -> Option<Decisions> {
    let Some(staged) = &upload.whole else {
        let only = Some(upload.kind.filter(|_| form.get("propose").is_some())?);
        let Step { options, layout, .. } = posted_step(upload, form);
        let (date_order, left_out) =
            (options.date_order, options.map.iter().filter(|(_, key)| key.is_empty()));
        let freed = left_out
            .filter_map(|(name, _)| {
                Some((
                    name.strip_prefix('#')?.parse::<usize>().ok()?.checked_sub(1)?,
                    Freed::Guessed,
                ))
            })
            .collect();
        let sheets =
            [(0, SheetDecisions { options, layout, freed, ..SheetDecisions::default() })].into();
        return Some(Decisions { accept: true, sheets, date_order, only, ..Decisions::default() });
    };
    let mut decisions = Decisions {
        accept: true,
        date_order: form.of("date_order").parse().ok(),
        overwrite: form.get("overwrite").is_some(),
        skip_faulty: form.get("skip_faulty").is_some(),
        ..staged.decisions.clone()
    };
    let mut changes = changed(form);
    // Another kind starts a sheet afresh, whatever else was changed about it.
    changes.sort_by_key(|(name, _)| name.starts_with("kind."));
    for (name, value) in changes {
        let mut parts = name.splitn(3, '.');
        let (Some(what), Some(Ok(at))) = (parts.next(), parts.next().map(str::parse::<usize>))
        else {
            continue;
        };
        if let "take" | "name" | "type" | "start" | "end" = what {
            let of = |what: &str| form.of(&format!("{what}.{at}")).trim().to_owned();
            let answer = Answer {
                is_taken: !of("take").is_empty(),
                name: of("name"),
                ty: of("type"),
                dates: [of("start"), of("end")],
            };
            decisions.answers.insert(form.of(&format!("proposal.{at}")).into(), answer);
        } else {
            decide(
                decisions.sheets.entry(at).or_default(),
                what,
                parts.next().unwrap_or_default(),
                value,
            );
        }
    }
    Some(decisions)
}

/// Each input that was changed, with what it holds now.
fn changed(form: &Params) -> Vec<(&str, &str)> {
    let posted: std::collections::HashMap<&str, &str> = form.iter().collect();
    let change = |(name, shown)| {
        let name = str::strip_prefix(name, SHOWN)?;
        Some((name, posted.get(name).copied().unwrap_or_default())).filter(|(_, now)| *now != shown)
    };
    form.iter().filter_map(change).collect()
}

fn decide(sheet: &mut SheetDecisions, what: &str, which: &str, value: &str) -> Option<()> {
    match what {
        "kind" => {
            let read_as = value.parse().map_or(ReadAs::Nothing, ReadAs::Records);
            let (layout, tab) = (sheet.layout.clone(), sheet.options.sheet.take());
            *sheet = SheetDecisions { read_as, layout, ..SheetDecisions::default() };
            sheet.options.sheet = tab;
        }
        "header" => {
            (sheet.layout.header_row, sheet.options.map) = (value.trim().parse().ok(), Vec::new())
        }
        "encoding" => {
            sheet.layout.encoding = Some(value.to_owned()).filter(|label| !label.is_empty())
        }
        "column" => {
            let index = usize::from(which.parse::<u16>().ok()?);
            let freed = FREED.iter().find(|(own, ..)| *own == value).map(|(_, freed, ..)| *freed);
            let (name, key) = (format!("#{}", index + 1), if freed.is_some() { "" } else { value });
            sheet
                .options
                .map
                .retain(|(other, its)| *other != name && (key.is_empty() || its != key));
            sheet.options.map.push((name, key.into()));
            sheet.freed.remove(&index);
            sheet.freed.extend(freed.map(|freed| (index, freed)));
        }
        "set" => {
            sheet.options.fixed.retain(|(key, _)| key != which);
            sheet.options.fixed.extend((!value.is_empty()).then(|| (which.into(), value.into())));
        }
        "fix" => {
            let (index, rows) = which.split_once('.')?;
            let index = usize::from(index.parse::<u16>().ok()?);
            let text = registrar_domain::text::shortened(value, 1_000);
            let rows = rows.split(',').filter_map(|row| row.parse::<u32>().ok()).take(10_000);
            sheet.corrections.extend(rows.map(|row| (row.into(), index, text.clone())));
        }
        _ => {}
    }
    Some(())
}
