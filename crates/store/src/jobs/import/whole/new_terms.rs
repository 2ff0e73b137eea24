//! The name and the dates that are proposed for a term which rows name, and which does not exist.

use registrar_domain::{Date, Kind, Record, Term};
use registrar_sheets::{is_same_term, stand_in_dates, term_dates};

use super::{WorkbookImport, report::Proposed};
use crate::{Result, database::clock, mapping::Condition, queries::read};

/// How many days a schedule's first and last may be from those of the term that it is of.
const LEEWAY: i64 = 14;

impl WorkbookImport<'_> {
    /// That of the stored term which it plainly is, or else as it is `written`.
    pub(super) async fn term_name(&mut self, written: &str) -> Result<String> {
        let all = Condition::All(Vec::new());
        let terms = read::bare_where(&mut self.tx.db, Kind::Terms, all).await?;
        // A code says nothing of which term it is, and neither does a name that was made up.
        let is_vague = term_dates(written).is_none()
            || self
                .sheets
                .iter()
                .flat_map(|sheet| &sheet.offerings)
                .any(|one| one.is_unnamed_term(written));
        let dates = self.dates_of_rows(written).filter(|_| is_vague);
        let is_added = |name: &str| {
            self.report.proposals.iter().any(|one| {
                matches!(one.about, Proposed::Record { kind: Kind::Terms, is_there: false, .. })
                    && one.answer.name == name
            })
        };
        let is_meant = |term: &&Record| {
            let name = term.name().main;
            is_same_term(&name, written)
                || dates.is_some_and(|dates| has_dates(term, dates)) && !is_added(&name)
        };
        Ok(terms.iter().find(is_meant).map_or(written.into(), |term| term.name().main))
    }

    /// A schedule comes in even if nothing tells when its term is, since the dates can be corrected.
    pub(super) fn guess_term_dates(&mut self, written: &str, name: &str) -> Option<[Date; 2]> {
        if let Some(dates) = self.dates_of_rows(written).or_else(|| term_dates(name)) {
            return Some(dates);
        }
        let today = Date::from_naive(clock::today(self.tx.policy.college))?;
        let mut sheets = self.sheets.iter_mut();
        let sheet = sheets.find(|sheet| sheet.offerings.iter().any(|one| one.has_term(written)))?;
        sheet.report.warnings.push(format!(
            "Nothing in the file tells when the term “{name}” is, so its dates are only a guess. Correct them."
        ));
        stand_in_dates(name, today)
    }

    fn dates_of_rows(&self, written: &str) -> Option<[Date; 2]> {
        let mut schedules = self.sheets.iter().flat_map(|sheet| &sheet.offerings);
        schedules.find_map(|offerings| offerings.term_dates(written))
    }
}

fn has_dates(term: &Record, dates: [Date; 2]) -> bool {
    [Term::START_DATE, Term::END_DATE].into_iter().zip(dates).all(|(key, date)| {
        let own = term.values.of(key).date();
        own.is_some_and(|own| (own.naive() - date.naive()).num_days().abs() <= LEEWAY)
    })
}
