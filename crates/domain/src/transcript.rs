//! Credits and grade point averages. Every place that shows these figures gets them from here.

use std::{collections::HashMap, fmt};

use serde::{Deserialize, Serialize};

use crate::{
    Credits, Date, Grade, Id, Link,
    decimal::{rounded, two_places},
};

/// One enrollment, as a transcript sees it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub id: Id,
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
pub struct Figures {
    pub attempted: Credits,
    pub earned: Credits,
    /// `None` without graded credits.
    pub gpa: Option<Gpa>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub attempt: Attempt,
    /// The student enrolled in this course more than once.
    pub repeated: bool,
    /// Whether this attempt is in the final cumulative figures.
    pub counted: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TermRecord {
    pub term: Option<Link>,
    pub lines: Vec<Line>,
    /// Over all of this term's attempts, whatever came later.
    pub figures: Figures,
    /// As they stood at the end of this term.
    pub cumulative: Figures,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Transcript {
    pub terms: Vec<TermRecord>,
    pub cumulative: Figures,
}

impl Transcript {
    pub fn of(mut attempts: Vec<Attempt>) -> Self {
        let term_of =
            |attempt: &Attempt| attempt.term.as_ref().map(|(term, start)| (*start, term.id));
        attempts.sort_by_key(|attempt| (term_of(attempt), attempt.id));
        let counted = counting(&attempts);
        let line = |attempt: &Attempt| Line {
            repeated: attempts
                .iter()
                .any(|other| other.course == attempt.course && other.id != attempt.id),
            counted: counted.iter().any(|other| other.id == attempt.id),
            attempt: attempt.clone(),
        };
        let mut so_far = 0;
        let terms = attempts.chunk_by(|a, b| term_of(a) == term_of(b)).map(|of_term| {
            so_far += of_term.len();
            TermRecord {
                term: of_term[0].term.as_ref().map(|(term, _)| term.clone()),
                lines: of_term.iter().map(line).collect(),
                figures: Figures::of(of_term),
                cumulative: Figures::of(counting(&attempts[..so_far])),
            }
        });
        Self { terms: terms.collect(), cumulative: Figures::of(counted.iter().copied()) }
    }
}

impl Attempt {
    /// A letter grade or P. W, I and no grade count for nothing.
    pub fn is_complete(&self) -> bool {
        self.grade.is_some_and(|grade| grade.points().is_some() || grade.as_str() == "P")
    }
}

/// Of each course, the latest complete attempt: by term start, with no term first, and then by id.
fn counting(attempts: &[Attempt]) -> Vec<&Attempt> {
    let mut complete: Vec<&Attempt> =
        attempts.iter().filter(|attempt| attempt.is_complete()).collect();
    complete.sort_by_key(|attempt| (attempt.term.as_ref().map(|(_, start)| *start), attempt.id));
    let latest: HashMap<Id, &Attempt> =
        complete.into_iter().map(|attempt| (attempt.course.id, attempt)).collect();
    latest.into_values().collect()
}

impl Figures {
    fn of<'a>(attempts: impl IntoIterator<Item = &'a Attempt>) -> Self {
        let (mut attempted, mut earned, mut graded, mut tenths) = (0, 0, 0, 0);
        for attempt in attempts.into_iter().filter(|attempt| attempt.is_complete()) {
            let (credits, points) = (attempt.credits.0, attempt.grade.and_then(Grade::points));
            attempted += credits;
            earned += if points == Some(0) { 0 } else { credits };
            graded += points.map_or(0, |_| credits);
            tenths += points.unwrap_or(0) * credits;
        }
        let gpa = (graded > 0).then(|| Gpa(rounded(tenths * 10, graded)));
        Self { attempted: Credits(attempted), earned: Credits(earned), gpa }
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
        let attempt =
            |(id, &(course, year, credits, grade)): (i64, &(i64, i32, &str, &str))| Attempt {
                id: Id(id),
                course: Link::to(Id(course)),
                term: Date::new(year, 9, 1).map(|start| (Link::to(Id(year.into())), start)),
                credits: credits.parse().unwrap(),
                grade: grade.parse().ok(),
            };
        Transcript::of((1..).zip(rows).map(attempt).collect())
    }

    fn words(figures: Figures) -> String {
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
    fn an_exact_half_rounds_up() {
        // (3.7 × 3 + 1.0) / 4 is 3.025, which a float holds as a little less.
        assert_eq!(
            transcript(&[(1, 0, "3", "A-"), (2, 0, "1", "D")]).cumulative.gpa,
            Some(Gpa(303))
        );
    }
}
