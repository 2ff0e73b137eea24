//! Until when an instructor may change a term's grades. The office always may.

use chrono::Days;

use crate::{College, Date, Term};

impl Term {
    /// `None` if that lies beyond the calendar.
    pub(crate) fn last_day_of_grading(&self, grace_days: u32) -> Option<Date> {
        Date::from_naive(self.end_date.naive().checked_add_days(Days::new(grace_days.into()))?)
    }

    /// Why an instructor can no longer grade in it, if they cannot. They have `grace_days` after its end.
    pub fn why_grading_is_closed(
        &self,
        college: &College,
        today: Date,
        grace_days: u32,
    ) -> Option<String> {
        let last_day = self.last_day_of_grading(grace_days)?;
        (last_day < today).then(|| {
            format!(
                "Grading for {} closed on {}. Ask the registrar's office to make the change.",
                self.name,
                college.date(last_day)
            )
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::{
        College,
        testing::{FALL, term},
    };

    #[test]
    fn grading_closes_after_the_last_day_of_grace() {
        let why = |today: &str, days| {
            term(FALL).why_grading_is_closed(College::plain(), today.parse().unwrap(), days)
        };
        assert_eq!(why("2030-12-20", 0), None);
        assert_eq!(why("2030-12-30", 10), None);
        assert!(
            why("2030-12-31", 10).unwrap().starts_with("Grading for Fall closed on 2030-12-30.")
        );
        assert_eq!(why("9999-12-31", u32::MAX), None);
    }
}
