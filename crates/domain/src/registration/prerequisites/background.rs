//! What a student brings to a section, and which of its prerequisites that leaves unmet.

use std::cmp::Ordering;

use super::Prerequisites;
use crate::{ClassLevels, Credits, Date, Grade, Id, Link, Scale, registration::TermState};

/// The grade of transfer credit, which meets any minimum.
const TRANSFERRED: &str = "TR";

/// A student, as the prerequisites of one section see them.
#[derive(Clone)]
pub struct Background<'a> {
    scale: &'a Scale,
    levels: &'a ClassLevels,
    earned: Credits,
    courses: Vec<(Id, Studied)>,
    has_permit: bool,
}

/// How far one of a student's enrollments has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Studied {
    /// With any grade, also one that earns nothing.
    Graded(Grade),
    /// Ungraded, in an earlier term that has not ended. It is expected to be passed well enough.
    Earlier,
    /// Ungraded, in the section's own term.
    Alongside,
}

impl Studied {
    /// Of an enrollment in the term `own`, for a section in the term `wanted`. `None` if it counts for nothing.
    pub fn of(grade: Option<Grade>, own: Option<&TermState>, wanted: &TermState) -> Option<Self> {
        Self::by_starts(grade, own.filter(|own| !own.has_ended).map(|own| own.start), wanted.start)
    }

    /// By the days on which the terms start. There is no `own` for one that has ended.
    pub(super) fn by_starts(grade: Option<Grade>, own: Option<Date>, wanted: Date) -> Option<Self> {
        if let Some(grade) = grade {
            return Some(Self::Graded(grade));
        }
        match own?.cmp(&wanted) {
            Ordering::Less => Some(Self::Earlier),
            Ordering::Equal => Some(Self::Alongside),
            Ordering::Greater => None,
        }
    }
}

impl<'a> Background<'a> {
    /// `courses` has each of the student's enrollments, by its course. `earned` are their credits.
    pub fn new(
        scale: &'a Scale,
        levels: &'a ClassLevels,
        earned: Credits,
        courses: Vec<(Id, Studied)>,
    ) -> Self {
        Self { scale, levels, earned, courses, has_permit: false }
    }

    #[must_use]
    pub fn with_permit(self, has_permit: bool) -> Self {
        Self { has_permit, ..self }
    }

    fn meets(&self, condition: &Prerequisites<Link>) -> bool {
        match condition {
            Prerequisites::Course(course) => self.has(course.id, None, false),
            Prerequisites::Qualified { course, least, concurrently } => {
                self.has(course.id, *least, *concurrently)
            }
            Prerequisites::Standing(level) => {
                self.levels.named(level).is_some_and(|level| self.earned >= level.credits)
            }
            Prerequisites::Credits(least) => self.earned >= *least,
            Prerequisites::Consent => self.has_permit,
            Prerequisites::All(_) | Prerequisites::Any(_) => {
                condition.holds(&|part| self.meets(part))
            }
        }
    }

    fn has(&self, course: Id, least: Option<Grade>, concurrently: bool) -> bool {
        let mut attempts = self.courses.iter().filter(|(own, _)| *own == course);
        attempts.any(|(_, studied)| match *studied {
            Studied::Graded(grade) => is_enough(self.scale, grade, least),
            Studied::Earlier => true,
            Studied::Alongside => concurrently,
        })
    }
}

/// Whether a grade earns its credits, and is `least` or better.
pub(super) fn is_enough(scale: &Scale, grade: Grade, least: Option<Grade>) -> bool {
    let Some(worth) = scale.worth(grade).filter(|worth| worth.earned) else { return false };
    let Some(least) = least.filter(|_| grade.text() != TRANSFERRED) else { return true };
    let Some(wanted) = scale.worth(least) else { return false };
    match (worth.points, wanted.points) {
        (_, None) => true,
        (None, Some(_)) => false,
        // A and A+ may have the same points. The scale lists the better one first.
        (Some(own), Some(wanted)) if own == wanted => scale.rank(grade) <= scale.rank(least),
        (Some(own), Some(wanted)) => (own > wanted) != counts_down(scale),
    }
}

/// Whether fewer points are better, as where 1 is the best grade and 5 fails.
fn counts_down(scale: &Scale) -> bool {
    let most = |earned| {
        let grades = scale.symbols.iter().filter(move |(_, worth)| worth.earned == earned);
        grades.filter_map(|(_, worth)| worth.points).max()
    };
    scale.range.is_none() && most(false) > most(true)
}

impl Prerequisites<Link> {
    /// The parts that the student has yet to meet. `None` if they may take the course.
    pub fn lacking(&self, student: &Background) -> Option<Self> {
        match self {
            _ if student.meets(self) => None,
            Self::All(parts) | Self::Any(parts) => {
                let lacking = parts.iter().filter_map(|part| part.lacking(student));
                Some(Self::joined(matches!(self, Self::All(_)), lacking.collect()))
            }
            condition => Some(condition.clone()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Name;

    /// What a student with 45 credits lacks, who has studied course A so.
    fn lacking(scale: &str, needs: &str, studied: &[Studied], has_permit: bool) -> String {
        let link = |number: &String| {
            Some(Link { id: Id(i64::from(number == "A")), name: Name::plain(number) })
        };
        let needs = needs.parse::<Prerequisites<String>>().unwrap().renamed(&link);
        let (scale, levels) = (scale.parse().unwrap(), ClassLevels::default());
        let courses = studied.iter().map(|one| (Id(1), *one)).collect();
        let student = Background::new(&scale, &levels, Credits(4_500), courses);
        needs.lacking(&student.with_permit(has_permit)).unwrap_or_default().in_words()
    }

    fn passing<'a>(scale: &str, needs: &str, grades: &[&'a str]) -> Vec<&'a str> {
        let passes = |grade: &&str| {
            let graded = Studied::Graded(Grade::spelled(grade).unwrap());
            lacking(scale, needs, &[graded], false).is_empty()
        };
        grades.iter().copied().filter(passes).collect()
    }

    #[test]
    fn a_minimum_is_met_by_that_grade_a_better_one_or_transfer_credit_and_not_by_a_pass() {
        let grades = ["A+", "A", "C", "C-", "F", "P", "S", "W", "TR"];
        assert_eq!(passing("letters", "A with C", &grades), ["A+", "A", "C", "TR"]);
        assert_eq!(passing("letters", "A with A+", &grades), ["A+", "TR"]);
        assert_eq!(passing("letters", "A with P", &grades), passing("letters", "A", &grades));
        assert_eq!(passing("0-20", "A with 12", &["20", "12", "11.5", "P"]), ["20", "12"]);
    }

    #[test]
    fn on_a_scale_that_counts_down_the_lower_grade_is_better() {
        let scale =
            "1 1 attempted earned; 2 2 attempted earned; 3 3 attempted earned; 5 5 attempted";
        assert_eq!(passing(scale, "A with 2", &["1", "2", "3", "5"]), ["1", "2"]);
    }

    #[test]
    fn only_a_concurrent_course_may_be_taken_in_the_same_term() {
        let lacking = |needs, studied| lacking("letters", needs, &[studied], false);
        assert_eq!(lacking("A", Studied::Alongside), "A");
        assert_eq!(lacking("A with B concurrently", Studied::Alongside), "");
        assert_eq!(lacking("A with B", Studied::Earlier), "");
        let withdrawn = Studied::Graded(Grade::spelled("W").unwrap());
        assert_eq!(lacking("A concurrently", withdrawn), "A concurrently");
    }

    #[test]
    fn only_what_is_missing_is_named() {
        let needs = "A and Freshman standing and 45 credits and (Junior standing or consent)";
        let lacking = |has_permit| lacking("letters", needs, &[Studied::Earlier], has_permit);
        assert_eq!([lacking(false), lacking(true)], ["Junior standing or consent", ""]);
    }
}
