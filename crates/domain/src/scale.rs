//! A grading scale: which grades there are, and what each is worth.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

use crate::{Credits, Grade, decimal::hundredths, grade::as_typed, text};

const MAX_SYMBOLS: usize = 60;
/// In hundredths, as all points are.
const MAX_POINTS: i64 = 100_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scale {
    /// In the order in which they are listed and sorted.
    pub symbols: Vec<(Grade, GradeValue)>,
    pub range: Option<Marks>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct GradeValue {
    /// In hundredths. A grade without any stays out of the averages.
    pub points: Option<i64>,
    pub attempted: bool,
    pub earned: bool,
}

/// Numbers, in hundredths, that are their own points.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Marks {
    pub least: i64,
    pub most: i64,
    pub pass: i64,
}

impl Default for Scale {
    fn default() -> Self {
        Self::letters()
    }
}

impl Scale {
    pub const PRESETS: [&str; 4] = ["letters", "0-20", "2-5", "0-100"];

    pub fn letters() -> Self {
        let symbol = |grade: Grade| {
            let (points, text) = (grade.points().map(|tenths| tenths * 10), grade.text());
            let attempted = points.is_some() || matches!(text, "P" | "S" | "U");
            let earned = points > Some(0) || matches!(text, "P" | "S" | "TR");
            (grade, GradeValue { points, attempted, earned })
        };
        Self { symbols: Grade::all().map(symbol).collect(), range: None }
    }

    pub fn preset(name: &str) -> Option<Self> {
        let (least, most, pass) = match name {
            "letters" => return Some(Self::letters()),
            "0-20" => (0, 2_000, 1_000),
            "2-5" => (200, 500, 300),
            "0-100" => (0, 10_000, 6_000),
            _ => return None,
        };
        let mut symbols = Self::letters().symbols;
        symbols.retain(|(_, worth)| worth.points.is_none());
        Some(Self { symbols, range: Some(Marks { least, most, pass }) })
    }

    /// The grade that someone means by `typed`.
    pub fn read(&self, typed: &str) -> Result<Grade, String> {
        let caseless = text::caseless(&as_typed(typed));
        let number = points(typed).ok();
        // A spreadsheet turns the symbol 1.0 into 1.
        let is_meant = |grade: &Grade| {
            text::caseless(grade.text()) == caseless
                || number.is_some() && points(grade.text()).ok() == number
        };
        let in_range = || Grade::spelled(&figure(number.filter(|number| self.has(*number))?));
        match self.grades().find(is_meant).or_else(in_range) {
            Some(grade) => Ok(grade),
            None => self.read_out_of(typed).unwrap_or_else(|| Err(self.advice())),
        }
    }

    /// Reads `14/20`, if that is how `typed` looks. A mark out of another total is not converted.
    fn read_out_of(&self, typed: &str) -> Option<Result<Grade, String>> {
        let (mark, total) = typed.split_once('/').filter(|(mark, _)| points(mark).is_ok())?;
        let total = points(total).ok()?;
        let cause = match self.range {
            Some(range) if range.most == total => return Some(self.read(mark)),
            Some(range) => format!("goes up to {}", figure(range.most)),
            None => "has no such marks".into(),
        };
        Some(Err(format!(
            "This is a mark out of {}, but the grading scale {cause}.",
            figure(total)
        )))
    }

    /// `None` for a grade outside the scale.
    pub fn worth(&self, grade: Grade) -> Option<GradeValue> {
        let symbol = self.symbols.iter().find(|(symbol, _)| *symbol == grade);
        symbol.map(|(_, worth)| *worth).or_else(|| {
            let number = points(grade.text()).ok().filter(|number| self.has(*number))?;
            let earned = number >= self.range?.pass;
            Some(GradeValue { points: Some(number), attempted: true, earned })
        })
    }

    /// Sorts the numbers from the highest down, then the symbols, then any other. Always below 99.
    pub fn rank(&self, grade: Grade) -> i64 {
        let symbol = (0..).zip(self.grades()).find(|(_, symbol)| *symbol == grade);
        let number = || Some(-1 - self.worth(grade)?.points?);
        symbol.map(|(rank, _)| rank).or_else(number).unwrap_or(98)
    }

    /// The symbols alone.
    pub fn grades(&self) -> impl Iterator<Item = Grade> {
        self.symbols.iter().map(|(grade, _)| *grade)
    }

    fn has(&self, number: i64) -> bool {
        self.range.is_some_and(|range| (range.least..=range.most).contains(&number))
    }

    fn advice(&self) -> String {
        let symbols: Vec<String> = self.grades().map(String::from).collect();
        match self.range {
            _ if *self == Self::letters() => Grade::from_str("").err().unwrap_or_default(),
            None => format!("Enter one of the grades {}.", symbols.join(", ")),
            Some(Marks { least, most, .. }) => format!(
                "Enter a grade from {} to {}, with at most two decimals{}{}.",
                figure(least),
                figure(most),
                if symbols.is_empty() { "" } else { ", or one of " },
                symbols.join(", ")
            ),
        }
    }

    /// Adds `A 4 attempted earned`, or `0-20 pass 10`.
    fn add(&mut self, entry: &str) -> Result<(), String> {
        match entry.split_whitespace().collect::<Vec<_>>()[..] {
            [] => {}
            [span, "pass", pass] => {
                let (least, most) =
                    span.split_once('-').ok_or("Write a range like 0-20 pass 10.")?;
                let (least, most, pass) = (points(least)?, points(most)?, points(pass)?);
                if least >= most || !(least..=most).contains(&pass) {
                    return Err("A range must rise, and hold its pass mark.".into());
                } else if self.range.replace(Marks { least, most, pass }).is_some() {
                    return Err("A scale has one range at most.".into());
                }
            }
            [symbol, ref words @ ..] => {
                let is_word = |word: &&&str| matches!(**word, "attempted" | "earned");
                let numbers: Vec<&str> =
                    words.iter().filter(|word| !is_word(word)).copied().collect();
                let worth = GradeValue {
                    points: (!numbers.is_empty())
                        .then(|| points(&numbers.join("?")))
                        .transpose()?,
                    attempted: words.contains(&"attempted"),
                    earned: words.contains(&"earned"),
                };
                // Filters and files have these for no grade.
                let is_free = !["none", "-"].contains(&text::caseless(symbol).as_str());
                let grade = Grade::spelled(&as_typed(symbol)).filter(|_| is_free);
                let grade = grade.ok_or("Choose another symbol, of up to a dozen letters.")?;
                if self.read(symbol).is_ok() {
                    return Err("The scale has this grade already.".into());
                }
                self.symbols.push((grade, worth));
            }
        }
        Ok(())
    }
}

fn points(text: &str) -> Result<i64, String> {
    let number = hundredths(text, "4 or 3.7")?;
    (0..=MAX_POINTS).contains(&number).then_some(number).ok_or("Points go from 0 to 1,000.".into())
}

/// Hundredths, without the zeros that end their decimals.
pub fn figure(hundredths: i64) -> String {
    Credits(hundredths).to_string()
}

/// A preset's name, or entries between semicolons: `0-20 pass 10; P attempted earned; W`.
impl FromStr for Scale {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if let Some(preset) = Self::preset(text.trim()) {
            return Ok(preset);
        }
        let mut scale = Self { symbols: Vec::new(), range: None };
        for entry in text.split(';').take(4 * MAX_SYMBOLS) {
            let named = |why| format!("“{}”: {why}", text::shortened(entry.trim(), 40));
            scale.add(entry).map_err(named)?;
        }
        let is_number = |grade: Grade| points(grade.text()).is_ok();
        if scale.symbols.len() > MAX_SYMBOLS || text.split(';').count() > 4 * MAX_SYMBOLS {
            Err(format!("A scale has at most {MAX_SYMBOLS} symbols."))
        } else if scale.range.is_some() && scale.grades().any(is_number) {
            Err("Beside a range, no symbol can be a number.".into())
        } else if scale.range.is_none() && scale.symbols.iter().all(|(_, worth)| !worth.earned) {
            let presets = Self::PRESETS.join(", ");
            Err(format!("A scale needs a grade that earns credits. The presets are {presets}."))
        } else {
            Ok(scale)
        }
    }
}

impl fmt::Display for Scale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(name) =
            Self::PRESETS.iter().find(|name| Self::preset(name).as_ref() == Some(self))
        {
            return f.write_str(name);
        }
        let range = self.range.map(|Marks { least, most, pass }| {
            format!("{}-{} pass {}", figure(least), figure(most), figure(pass))
        });
        let symbol = |(grade, GradeValue { points, attempted, earned }): &(Grade, GradeValue)| {
            let counts = [attempted.then(|| "attempted".into()), earned.then(|| "earned".into())];
            let words = [Some(grade.to_string()), points.map(figure)].into_iter().chain(counts);
            Vec::from_iter(words.flatten()).join(" ")
        };
        f.write_str(
            &Vec::from_iter(range.into_iter().chain(self.symbols.iter().map(symbol))).join("; "),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_in_the_range_is_its_own_points() {
        let scale: Scale = "0-20".parse().unwrap();
        let worth =
            |typed| scale.read(typed).map(|grade| (grade.to_string(), scale.worth(grade).unwrap()));
        let marked = |points, earned| GradeValue { points: Some(points), attempted: true, earned };
        assert_eq!(worth("12,50"), Ok(("12.5".into(), marked(1_250, true))));
        assert_eq!(worth("10"), Ok(("10".into(), marked(1_000, true))));
        assert_eq!(worth("9.99"), Ok(("9.99".into(), marked(999, false))));
        assert_eq!(worth("au"), Ok(("AU".into(), GradeValue::default())));
        for refused in ["20.01", "-1", "12.345", "A"] {
            assert!(worth(refused).unwrap_err().contains("from 0 to 20"), "{refused}");
        }
        let ranks =
            ["20", "9.5", "0", "P", "TR"].map(|typed| scale.rank(scale.read(typed).unwrap()));
        assert!(ranks.is_sorted_by(|a, b| a < b));
    }

    #[test]
    fn a_mark_may_be_written_out_of_the_scales_own_total() {
        let read = |scale: &str, typed| scale.parse::<Scale>()?.read(typed).map(String::from);
        assert_eq!(read("0-20", "14/20").unwrap(), "14");
        assert_eq!(read("0-20", "9,5 / 20").unwrap(), "9.5");
        assert_eq!(read("P/F earned", "p/f").unwrap(), "P/F");
        for (scale, typed, cause) in [
            ("0-20", "7/10", "out of 10, but the grading scale goes up to 20"),
            ("0-20", "21/20", "from 0 to 20"),
            ("0-20", "1/2/20", "from 0 to 20"),
            ("letters", "14/20", "has no such marks"),
        ] {
            assert!(read(scale, typed).unwrap_err().contains(cause), "{typed}");
        }
    }

    #[test]
    fn a_scale_reads_back_as_it_is_written() {
        for text in [
            "letters",
            "2-5",
            "1.0 1 attempted earned; 5.0 5 attempted; nb",
            "1-6 pass 4; X earned",
        ] {
            assert_eq!(text.parse::<Scale>().unwrap().to_string(), text);
        }
    }

    #[test]
    fn an_unsound_scale_is_refused_with_its_cause() {
        for (text, cause) in [
            ("0-30", "presets"),
            ("A 4 earned; a 3", "already"),
            ("A four earned", "“A four earned”"),
            ("0-20 pass 21", "pass mark"),
            ("25 earned; 0-20 pass 10", "no symbol can be a number"),
            ("none earned", "another symbol"),
        ] {
            assert!(text.parse::<Scale>().unwrap_err().contains(cause), "{text}");
        }
    }
}
