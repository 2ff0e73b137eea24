//! What a roster's status says of a row: that its student has dropped, has withdrawn, or only waits.

use registrar_domain::{Date, Enrollment, Kind, Value, Values};

use crate::{
    Line, Survey,
    headers::words,
    non_record_rows::{is_deleted, status_column},
    row::Row,
};

/// Under this key, a line's values say how its student leaves.
const MARK: &str = "status";
/// And under this one, the day on which the row got its status.
const DAY: &str = "status_date";
/// What tells which enrollment a row is about.
const NAMING: [&str; 4] =
    [Enrollment::STUDENT, Enrollment::COURSE, Enrollment::TERM, Enrollment::SECTION];

/// How a student leaves a course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Leaving {
    Dropped,
    Withdrawn,
}

impl Leaving {
    /// What the status of a line says. Lines tell that only where drops are applied.
    pub fn of(values: &Values) -> Option<Self> {
        let mark = values.get(MARK).filter(|_| values.of(Enrollment::GRADE).is_empty())?;
        [Self::Dropped, Self::Withdrawn].into_iter().find(|one| one.word() == mark.as_str())
    }

    /// As [`Self::of`], with the day of the line's status, whatever that is. It leaves only the values of fields.
    pub fn take(values: &mut Values) -> (Option<Self>, Option<Date>) {
        let said = (Self::of(values), values.of(DAY).date());
        values.retain(|key, _| ![MARK, DAY].contains(&key));
        said
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::Dropped => "dropped",
            Self::Withdrawn => "withdrawn",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Status {
    Left(Leaving),
    /// It asks for no seat, and gives none up.
    Waiting,
}

impl Status {
    /// The short codes are Banner's and PeopleSoft's. A bare W is "waiting" in one system and
    /// "withdrawn" in another, so it frees no seat.
    fn read(text: &str) -> Option<Self> {
        let words = words(text);
        let has = |starts: &[&str]| {
            words.iter().any(|word| starts.iter().any(|start| word.starts_with(start)))
        };
        let is = |codes: &[&str]| codes.contains(&words.concat().as_str());
        if has(&["not", "pending", "request", "denied", "reinstat"]) {
            None
        } else if has(&["wait"]) || is(&["w", "wl"]) {
            Some(Self::Waiting)
        } else if has(&["withdr"]) || is(&["wd", "wc", "ww"]) {
            Some(Self::Left(Leaving::Withdrawn))
        } else if has(&["drop", "cancel"]) || is(&["d", "dd", "dw", "dc"]) || is_deleted(text) {
            Some(Self::Left(Leaving::Dropped))
        } else {
            None
        }
    }
}

impl Survey {
    /// Whether the rows that say that a student has left are read too.
    pub fn applies_drops(&self) -> bool {
        self.answers.apply_drops && self.has_roster_status()
    }

    /// Whether it is a roster in which a column says who is still enrolled.
    pub fn has_roster_status(&self) -> bool {
        self.shape.kind == Kind::Enrollments && status_column(self).is_some()
    }
}

fn has(survey: &Survey, row: &Row, key: &str) -> bool {
    survey.read_as(key).is_some_and(|column| !row.shown(column.index).is_empty())
}

/// Whether an enrollment's row is left out for its `status`. A grade outweighs that, and a withdrawal
/// with no section takes no seat.
pub fn is_left_out(survey: &Survey, row: &Row, status: &str) -> bool {
    match Status::read(status) {
        None => false,
        Some(_) if has(survey, row, Enrollment::GRADE) => is_deleted(status),
        Some(Status::Waiting) => true,
        Some(Status::Left(_)) if survey.answers.apply_drops => false,
        Some(Status::Left(Leaving::Dropped)) => true,
        Some(Status::Left(Leaving::Withdrawn)) => has(survey, row, Enrollment::SECTION),
    }
}

/// Gives the line of a roster what its status says.
pub fn follow_status(survey: &Survey, row: &Row, line: &mut Line) {
    let is_roster = survey.shape.kind == Kind::Enrollments && line.row.base.is_none();
    let Some(column) = status_column(survey).filter(|_| is_roster) else { return };
    let (status, values) = (row.shown(column.index), &mut line.row.values);
    let leaving = match Status::read(&status) {
        Some(Status::Left(how)) => Some(how),
        _ => None,
    };
    // The date may be that of any change of status.
    let enrolled_on = values.of(Enrollment::ENROLLED_ON).date().filter(|_| leaving.is_none());
    let day = values.of(Enrollment::WITHDRAWN_ON).date().or(enrolled_on);
    if let Some(day) = day.filter(|_| survey.answers.apply_drops) {
        values.set(DAY, Value::Date(day));
    }
    let has_w = values.of(Enrollment::GRADE).grade().is_some_and(|grade| grade.is_withdrawal());
    if !has_w && leaving != Some(Leaving::Withdrawn) {
        let dates = survey.read_as(Enrollment::WITHDRAWN_ON).map(|column| &column.header);
        line.row.faults.retain(|fault| Some(&fault.column) != dates);
        line.suspects.retain(|suspect| suspect.key != Enrollment::WITHDRAWN_ON);
        values.remove(Enrollment::WITHDRAWN_ON);
    } else if values.of(Enrollment::WITHDRAWN_ON).is_empty() {
        values.remove(Enrollment::WITHDRAWN_ON);
    }
    if has(survey, row, Enrollment::GRADE) {
        return;
    }
    match leaving {
        Some(how) if survey.answers.apply_drops => {
            values
                .retain(|key, _| how == Leaving::Withdrawn || key == DAY || NAMING.contains(&key));
            values.set(MARK, Value::text(how.word()));
            // A field of the college's own may lack this status among its choices.
            line.row.faults.retain(|fault| fault.column != column.header);
        }
        _ if leaving.is_some() || status.eq_ignore_ascii_case("inactive") => {
            values.remove(Enrollment::GRADE);
            let said = format!(
                "It is marked {status} and has no grade, so the course counts as in progress until it gets one."
            );
            line.remarks.push(("ended", said));
        }
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_status_is_read_in_the_words_of_several_systems() {
        let [dropped, withdrawn] =
            [Leaving::Dropped, Leaving::Withdrawn].map(|how| Some(Status::Left(how)));
        for (texts, meant) in [
            ("Dropped;**Web Drop**;Drop/Delete;DD;deleted;Canceled", dropped),
            ("Withdrawn;Course Withdrawal;withdrew;WD;Drop (withdrawn)", withdrawn),
            ("Waitlisted;Wait Listed;WL;W;Dropped from waitlist", Some(Status::Waiting)),
            ("Registered;RW;Enrolled;Audit;Drop pending;Not dropped;", None),
        ] {
            texts.split(';').for_each(|text| assert_eq!(Status::read(text), meant, "{text}"));
        }
    }
}
