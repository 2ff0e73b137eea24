//! Before a schedule is planned: seeing to it that its courses, term and instructors are there.

use registrar_domain::{Kind, Section};
use registrar_sheets::{Entry, Line, Offerings};

use super::{WorkbookImport, new_courses::lines_of};
use crate::Result;

impl WorkbookImport<'_> {
    /// `entries` are all of the sheet's, as its sections or as its courses.
    pub(super) async fn prepare_schedule(
        &mut self,
        at: usize,
        offerings: &Offerings,
        entries: &mut Vec<Entry>,
    ) -> Result<()> {
        if self.sheets[at].report.is_read_again {
            self.keep_new_courses(at, entries).await?;
        } else {
            self.complete_sections(at, offerings, lines_of(entries)).await?;
        }
        let remarked = lines_of(entries).into_iter().filter(|line| !line.remarks.is_empty());
        self.sheets[at].report.remarked_rows = remarked.count() as u64;
        Ok(())
    }

    async fn complete_sections(
        &mut self,
        at: usize,
        offerings: &Offerings,
        mut lines: Vec<&mut Line>,
    ) -> Result<()> {
        lines.iter_mut().for_each(|line| offerings.give_term(line));
        // The titles were compared when the sheet was read for its courses.
        if self.sheets[at].gives_courses {
            lines.iter_mut().for_each(|line| line.names.retain(|(key, _)| *key != Section::COURSE));
        }
        if self.sheets.iter().all(|sheet| sheet.report.kind != Some(Kind::Instructors)) {
            self.supply_instructors(&mut lines).await?;
        }
        Ok(())
    }
}
