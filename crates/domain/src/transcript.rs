//! Credits and grade point averages. Every place that shows these figures gets them from here.

use std::{collections::HashMap, fmt};

use serde::{Deserialize, Serialize};

use crate::{
    Credits, Date, Grade, GradeValue, Id, Link, Scale,
    decimal::{rounded, two_places},
};

/// One enrollment, as a transcript sees it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub id: Id,
    /// With the title of its section, if that has one.
    pub course: Link,
    /// The term, and the day it starts.
    pub term: Option<(Link, Date)>,
    pub credits: Credits,
    pub grade: Option<Grade>,
}

/// In hundredths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Gpa(pub i64);

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TranscriptTotals {
    pub attempted: Credits,
    pub earned: Credits,
    /// `None` without graded credits.
    pub gpa: Option<Gpa>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub attempt: Attempt,
    /// The student enrolled in this course more than once. Another topic of a repeatable one is no repeat.
    pub repeated: bool,
    /// Whether this attempt is in the final cumulative figures.
    pub counted: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TermRecord {
    pub term: Option<Link>,
    pub lines: Vec<Line>,
    /// Over all of this term's attempts, whatever came later.
    pub figures: TranscriptTotals,
    /// As they stood at the end of this term.
    pub cumulative: TranscriptTotals,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Transcript {
    pub terms: Vec<TermRecord>,
    pub cumulative: TranscriptTotals,
}

/// How a college counts grades.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grading {
    pub scale: Scale,
    pub retakes: Retakes,
}

/// Which attempts at one course are in the cumulative figures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Retakes {
    #[default]
    Latest,
    Highest,
    All,
}

impl Retakes {
    pub const ALL: [Self; 3] = [Self::Latest, Self::Highest, Self::All];

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Latest => "latest",
            Self::Highest => "highest",
            Self::All => "all",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|rule| rule.as_str() == name)
    }
}

impl Transcript {
    /// Under the default grading.
    pub fn of(attempts: Vec<Attempt>) -> Self {
        Self::under(&Grading::default(), attempts, &[])
    }

    /// Every attempt at one of the `repeatable` courses counts.
    pub fn under(grading: &Grading, mut attempts: Vec<Attempt>, repeatable: &[Id]) -> Self {
        let counting = |attempts| grading.counting(attempts, repeatable);
        let term_of =
            |attempt: &Attempt| attempt.term.as_ref().map(|(term, start)| (*start, term.id));
        attempts.sort_by_key(|attempt| (term_of(attempt), attempt.id));
        let counted = counting(&attempts);
        let is_same = |one: &Link, other: &Link| {
            one.id == other.id && (one.name == other.name || !repeatable.contains(&one.id))
        };
        let line = |attempt: &Attempt| Line {
            repeated: attempts
                .iter()
                .any(|other| is_same(&other.course, &attempt.course) && other.id != attempt.id),
            counted: counted.iter().any(|other| other.id == attempt.id),
            attempt: attempt.clone(),
        };
        let mut so_far = 0;
        let terms = attempts.chunk_by(|a, b| term_of(a) == term_of(b)).map(|of_term| {
            so_far += of_term.len();
            TermRecord {
                term: of_term[0].term.as_ref().map(|(term, _)| term.clone()),
                lines: of_term.iter().map(line).collect(),
                figures: grading.figures(of_term),
                cumulative: grading.figures(counting(&attempts[..so_far])),
            }
        });
        Self { terms: terms.collect(), cumulative: grading.figures(counted.iter().copied()) }
    }
}

impl Attempt {
    /// Whether its grade counts for anything in the default scale.
    pub fn is_complete(&self) -> bool {
        Grading::default().worth(self) != GradeValue::default()
    }
}

impl Grading {
    /// Nothing without a grade, or for one that outside SQL has put beside the scale.
    fn worth(&self, attempt: &Attempt) -> GradeValue {
        attempt.grade.and_then(|grade| self.scale.worth(grade)).unwrap_or_default()
    }

    /// The latest is so by term start, with no term first, and then by id. The highest is one that
    /// earns its credits, then the one with the most points, then the latest.
    fn counting<'a>(&self, attempts: &'a [Attempt], repeatable: &[Id]) -> Vec<&'a Attempt> {
        let is_complete = |attempt: &&Attempt| self.worth(attempt) != GradeValue::default();
        let (always, mut rivals): (Vec<&Attempt>, Vec<&Attempt>) =
            attempts.iter().filter(is_complete).partition(|attempt| {
                self.retakes == Retakes::All || repeatable.contains(&attempt.course.id)
            });
        rivals.sort_by_key(|attempt| {
            let GradeValue { earned, points, .. } = self.worth(attempt);
            let height = (self.retakes == Retakes::Highest).then_some((earned, points));
            (height, attempt.term.as_ref().map(|(_, start)| *start), attempt.id)
        });
        let last: HashMap<Id, &Attempt> =
            rivals.into_iter().map(|attempt| (attempt.course.id, attempt)).collect();
        last.into_values().chain(always).collect()
    }

    fn figures<'a>(&self, attempts: impl IntoIterator<Item = &'a Attempt>) -> TranscriptTotals {
        let (mut attempted, mut earned, mut graded, mut points) = (0, 0, 0, 0);
        for attempt in attempts {
            let (credits, worth) = (attempt.credits.0, self.worth(attempt));
            attempted += i64::from(worth.attempted) * credits;
            earned += i64::from(worth.earned) * credits;
            graded += worth.points.map_or(0, |_| credits);
            points += worth.points.unwrap_or(0) * credits;
        }
        let gpa = (graded > 0).then(|| Gpa(rounded(points, graded)));
        TranscriptTotals { attempted: Credits(attempted), earned: Credits(earned), gpa }
    }
}

impl fmt::Display for Gpa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&two_places(self.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// From `(course, year or 0 for no term, credits, grade)`.
    fn transcript(rows: &[(i64, i32, &str, &str)]) -> Transcript {
        Transcript::of(attempts(rows))
    }

    fn attempts(rows: &[(i64, i32, &str, &str)]) -> Vec<Attempt> {
        let attempt =
            |(id, &(course, year, credits, grade)): (i64, &(i64, i32, &str, &str))| Attempt {
                id: Id(id),
                course: Link::to(Id(course)),
                term: Date::new(year, 9, 1).map(|start| (Link::to(Id(year.into())), start)),
                credits: credits.parse().unwrap(),
                grade: Grade::spelled(grade),
            };
        (1..).zip(rows).map(attempt).collect()
    }

    fn words(figures: TranscriptTotals) -> String {
        format!("{} {} {:?}", figures.attempted, figures.earned, figures.gpa.map(|gpa| gpa.0))
    }

    #[test]
    fn only_the_latest_complete_attempt_counts_and_all_are_marked() {
        let result = transcript(&[
            (1, 2022, "4", "W"),
            (1, 2021, "4", "B"),
            (1, 2020, "3", "D"),
            (1, 0, "3", "A"),
        ]);
        assert_eq!(words(result.cumulative), "4 4 Some(300)");
        let lines: Vec<_> = result
            .terms
            .iter()
            .map(|term| (term.lines[0].repeated, term.lines[0].counted))
            .collect();
        assert_eq!(lines, [(true, false), (true, false), (true, true), (true, false)]);
        assert_eq!(words(result.terms[1].figures), "3 3 Some(100)");
        assert_eq!(words(result.terms[1].cumulative), "3 3 Some(100)");
    }

    #[test]
    fn a_pass_earns_credits_without_points_and_a_fail_earns_none() {
        let result = transcript(&[
            (1, 0, "3", "P"),
            (2, 0, "2", "F"),
            (3, 0, "2", "A"),
            (4, 0, "5", "I"),
            (5, 0, "5", ""),
        ]);
        assert_eq!(words(result.cumulative), "7 5 Some(200)");
    }

    #[test]
    fn without_graded_credits_there_is_no_gpa() {
        assert_eq!(words(transcript(&[(1, 0, "3", "P"), (2, 0, "0", "A")]).cumulative), "3 3 None");
    }

    #[test]
    fn the_retake_rule_chooses_among_attempts_unless_the_course_is_repeatable() {
        let rows =
            [(1, 2020, "3", "A"), (1, 2021, "3", "P"), (1, 2022, "3", "F"), (1, 2023, "3", "W")];
        let under = |retakes, repeatable: &[Id]| {
            let grading = Grading { retakes, ..Grading::default() };
            words(Transcript::under(&grading, attempts(&rows), repeatable).cumulative)
        };
        assert_eq!(under(Retakes::Latest, &[]), "3 0 Some(0)");
        assert_eq!(under(Retakes::Highest, &[]), "3 3 Some(400)");
        assert_eq!(under(Retakes::All, &[]), "9 6 Some(200)");
        assert_eq!(under(Retakes::Latest, &[Id(1)]), "9 6 Some(200)");
    }

    #[test]
    fn a_symbol_counts_as_its_scale_says() {
        let rows = [(1, 0, "1", "S"), (2, 0, "2", "U"), (3, 0, "4", "AU"), (4, 0, "8", "TR")];
        assert_eq!(words(transcript(&rows).cumulative), "3 9 None");
        let grading = Grading { scale: "0-20".parse().unwrap(), ..Grading::default() };
        let rows = [(1, 0, "3", "14.25"), (2, 0, "1", "9"), (3, 0, "2", "P")];
        assert_eq!(
            words(Transcript::under(&grading, attempts(&rows), &[]).cumulative),
            "6 5 Some(1294)"
        );
    }

    #[test]
    fn an_exact_half_rounds_up() {
        // (3.7 × 3 + 1.0) / 4 is 3.025, which a float holds as a little less.
        assert_eq!(
            transcript(&[(1, 0, "3", "A-"), (2, 0, "1", "D")]).cumulative.gpa,
            Some(Gpa(303))
        );
    }
}
