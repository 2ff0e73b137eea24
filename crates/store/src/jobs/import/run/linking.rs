//! The part of a pass that turns the numbers and names in its rows into the records that they mean.

use std::collections::HashMap;

use registrar_domain::{Edit, Field, Kind, RowFault, Values};
use registrar_sheets::Line;

use super::Run;
use crate::{
    Result,
    database::Connection,
    jobs::import::{
        fault_kind::FaultKind,
        links,
        merging::{FormerLink, ThreeWayMerge},
        tally::Verdict,
    },
};

impl Run {
    /// Turns the texts of references into links. Gives, by row, the doubts about those, and the links
    /// that were found by a former number or name.
    pub(super) async fn link(
        &mut self,
        db: &mut Connection,
        merging: &mut ThreeWayMerge,
        lines: &mut [Line],
    ) -> Result<(HashMap<u64, RowFault>, Vec<(u64, FormerLink)>)> {
        let (mut doubts, mut former) = (HashMap::new(), Vec::new());
        if self.kind == Kind::Sections {
            self.schedule.spell_out(db, lines).await?;
        }
        for field in self.shape.editable_fields() {
            let linked = match field.target() {
                None => continue,
                Some(Kind::Sections) => {
                    let faults = match self.kind {
                        Kind::Sections => self.schedule.settle(db, lines, &self.fixed).await?,
                        // The linked sections are found together with the main one.
                        _ if field.is_set() => continue,
                        kind => self.roster.link(db, kind, lines, &self.fixed).await?,
                    };
                    links::Linked { faults, doubts: Vec::new() }
                }
                Some(_) => {
                    let text = |line: &Line| line.row.values.of(field.key).as_str().to_owned();
                    let texts = lines.iter().map(text).collect();
                    let mut linked = links::link(db, self.shape, field, lines).await?;
                    linked
                        .doubts
                        .extend(merging.passed_links(db, (self.shape, field), lines, texts).await?);
                    linked
                }
            };
            let is_section = field.target() == Some(Kind::Sections);
            let waits = self.workbook.awaits(field) && !is_section;
            let mut faults = if waits { Vec::new() } else { linked.faults };
            if !faults.is_empty() && !is_section {
                former.extend(
                    merging.recall_links(db, (self.shape, field), lines, &mut faults).await?,
                );
            }
            for (at, text, reason) in faults {
                let fault = self.fault(lines[at].row.row, field.key, text, reason);
                lines[at].row.faults.push(fault);
                self.advise_on_order(field);
            }
            for (at, text, reason) in linked.doubts {
                let row = lines[at].row.row;
                doubts.entry(row).or_insert(self.fault(row, field.key, text, reason));
            }
        }
        Ok((doubts, former))
    }

    /// To make a link by its record's former name is a flag, and to a deleted record a fault.
    pub(super) fn writes_former_link(
        &self,
        row: u64,
        edit: &Edit,
        former_links: &[(u64, FormerLink)],
    ) -> Result<Option<RowFault>, Verdict> {
        let is_made = |link: &FormerLink| {
            let has =
                |values: &Values| values.of(link.key).links().iter().any(|one| one.id == link.to);
            has(&edit.values) && !has(&edit.original)
        };
        let made = former_links.iter().filter(|(own, link)| *own == row && is_made(link));
        let Some((_, link)) = made.min_by_key(|(_, link)| link.is_stored) else { return Ok(None) };
        let fault = self.fault(row, link.key, link.text.clone(), link.reason.clone());
        if link.is_stored {
            Ok(Some(fault))
        } else {
            Err(Verdict::Faulty(vec![(FaultKind::LinkToDeleted, fault)]))
        }
    }

    /// Instructors have courses, which have departments, which have instructors: one file is early.
    fn advise_on_order(&mut self, field: &Field) {
        let Some(target) = field.target().filter(|_| field.key == "courses") else { return };
        let header = self.headers.get(field.key).map_or(field.key, String::as_str);
        let or_flag = self.asking.choices.audience.or_with(&format!("--map '{header}='"));
        self.tally.note(format!(
            "If the {target} are still to come, leave that column out under Columns{or_flag}. Import this file again after them."
        ));
    }
}
