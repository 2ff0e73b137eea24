//! Excel's number formats, as far as they change what a number means: a date, a time, a percentage, or
//! digits with zeros and marks around them.

use std::collections::HashMap;

use crate::{Result, dates::from_serial, limits::room_for, row::Cell};

const MAX_STYLES: usize = 1 << 20;
const MAX_CODES: usize = 10_000;
const MAX_CODE_CHARS: usize = 255;

#[derive(Default)]
pub struct Formats {
    pub is_1904: bool,
    codes: HashMap<u32, Format>,
    /// The format of each style that a cell can have.
    styles: Vec<u32>,
}

enum Format {
    Date,
    /// A date with its time of day.
    Moment,
    Time,
    /// A time with parts of a second.
    Stopwatch,
    Percent,
    /// Each with the greatest number that it is for.
    Digits(Vec<(f64, Vec<Piece>)>),
    /// The places before the point, and after it.
    Decimals(usize, usize),
    Plain,
}

#[derive(Clone, Copy, PartialEq)]
enum Piece {
    Zero,
    Digit,
    Literal(char),
    /// A letter or mark with a meaning of its own.
    Code(char),
}

impl Formats {
    pub fn add_code(&mut self, id: u32, code: &str) -> Result<()> {
        room_for(self.codes.len(), MAX_CODES, "number formats")?;
        self.codes.insert(id, Format::of(&code.chars().take(MAX_CODE_CHARS).collect::<String>()));
        Ok(())
    }

    pub fn add_style(&mut self, format: u32) -> Result<()> {
        room_for(self.styles.len(), MAX_STYLES, "styles")?;
        self.styles.push(format);
        Ok(())
    }

    fn of(&self, style: usize) -> &Format {
        let id = self.styles.get(style).copied().unwrap_or(0);
        let built_in = match id {
            2 => &Format::Decimals(1, 2),
            9 | 10 => &Format::Percent,
            18..=21 | 32 | 33 | 45 | 46 => &Format::Time,
            47 => &Format::Stopwatch,
            22 => &Format::Moment,
            14..=17 | 27..=31 | 34..=36 | 50..=58 => &Format::Date,
            _ => &Format::Plain,
        };
        self.codes.get(&id).unwrap_or(built_in)
    }

    pub fn shows_time(&self, style: usize) -> bool {
        matches!(self.of(style), Format::Moment | Format::Time)
    }

    pub fn cell(&self, style: usize, number: f64) -> Cell {
        let plain = Cell::Number(number);
        let is_whole = number.fract() == 0.0;
        let moment = (number * 86_400.0).round() / 86_400.0;
        match self.of(style) {
            // A time's format may hide the day that its cell holds too.
            Format::Moment | Format::Time
                if let Some(date) = from_serial(moment, self.is_1904)
                    && (1e4..1e5).contains(&number) =>
            {
                Cell::Padded(number, format!("{date} {}", clock(number, 24.0)))
            }
            Format::Stopwatch if number >= 0.0 => {
                let thousandths = (number * 86_400_000.0).round();
                let time = clock((thousandths / 60_000.0).floor() / 1_440.0, f64::MAX);
                Cell::Padded(number, format!("{time}:{:06.3}", thousandths % 60_000.0 / 1_000.0))
            }
            Format::Date | Format::Moment => {
                from_serial(number, self.is_1904).map_or(plain, Cell::Date)
            }
            Format::Time if number >= 0.0 => Cell::Padded(number, clock(number, f64::MAX)),
            Format::Percent => percentage(number),
            Format::Digits(sections) if is_whole && (0.0..1e15).contains(&number) => {
                let pieces = sections.iter().find(|(most, _)| number <= *most);
                pieces.map_or(plain, |(_, pieces)| {
                    padded(number, filled(pieces, &format!("{number:.0}")))
                })
            }
            // Course 18.10 is not course 18.1.
            Format::Decimals(before, places)
                if format!("{number:.places$}").parse() == Ok(number) =>
            {
                padded(number, format!("{number:0width$.places$}", width = before + 1 + places))
            }
            _ => plain,
        }
    }
}

/// A number of days as hours, which begin again at `hours`, and minutes. Seconds show if there are any.
fn clock(days: f64, hours: f64) -> String {
    let seconds = (days * 86_400.0).round();
    let time = format!(
        "{:02}:{:02}",
        (seconds / 3_600.0).floor() % hours,
        (seconds / 60.0).floor() % 60.0
    );
    if seconds % 60.0 == 0.0 { time } else { format!("{time}:{:02}", seconds % 60.0) }
}

/// 0.85 is `85%`.
pub fn percentage(share: f64) -> Cell {
    Cell::Padded(share, format!("{}%", Cell::Number(share * 100.0).shown()))
}

pub fn padded(number: f64, shown: String) -> Cell {
    let plain = Cell::Number(number);
    if shown == plain.shown() { plain } else { Cell::Padded(number, shown) }
}

impl Format {
    fn of(code: &str) -> Self {
        let code = code
            .strip_prefix("[=0]")
            .and_then(|rest| rest.split_once(';'))
            .map_or(code, |(_, rest)| rest);
        let has_literal = code.contains(['"', '\\']);
        let sections =
            sections(&if has_literal { code.replace("General", "0") } else { code.into() });
        let Some((_, first)) = sections.first() else { return Self::Plain };
        let has = |codes: &str| {
            first.iter().any(|piece| matches!(piece, Piece::Code(c) if codes.contains(*c)))
        };
        let is_place = |piece: &Piece| matches!(piece, Piece::Zero | Piece::Digit);
        let is_money =
            first.iter().any(|piece| matches!(piece, Piece::Literal(c) if "$€£¥₹".contains(*c)));
        if has("dy") && has("h") {
            Self::Moment
        } else if has("dy") || has("m") && !has("hs") {
            Self::Date
        } else if has("s") && has(".") && first.contains(&Piece::Zero) {
            Self::Stopwatch
        } else if has("hs") {
            Self::Time
        } else if has("%") {
            Self::Percent
        } else if let [before, places] =
            Vec::from_iter(first.split(|piece| *piece == Piece::Code('.')))[..]
            && [before, places]
                .iter()
                .all(|zeros| !zeros.is_empty() && zeros.iter().all(|piece| *piece == Piece::Zero))
        {
            Self::Decimals(before.len(), places.len())
        } else if first.iter().any(is_place)
            && !is_money
            && !first.iter().any(|piece| matches!(piece, Piece::Code(_)))
        {
            Self::Digits(sections)
        } else {
            Self::Plain
        }
    }
}

/// `[<=9999999]###-####;(###) ###-####` has two. One without a bound is for all that is left.
fn sections(code: &str) -> Vec<(f64, Vec<Piece>)> {
    let (mut sections, mut most, mut pieces) = (Vec::new(), f64::MAX, Vec::new());
    let mut rest = code.chars();
    while let Some(c) = rest.next() {
        match c {
            ';' => {
                sections.push((std::mem::replace(&mut most, f64::MAX), std::mem::take(&mut pieces)))
            }
            '"' => pieces.extend(rest.by_ref().take_while(|c| *c != '"').map(Piece::Literal)),
            '\\' => pieces.extend(rest.next().map(Piece::Literal)),
            '_' | '*' => drop(rest.next()),
            '[' => {
                let inner: String = rest.by_ref().take_while(|c| *c != ']').collect();
                let bound = |sign| inner.strip_prefix(sign)?.parse::<f64>().ok();
                most = bound("<=").or(bound("<").map(|above| above - 1.0)).unwrap_or(most);
                pieces.extend(inner.starts_with(['h', 'H', 's', 'S']).then_some(Piece::Code('h')));
            }
            '0' => pieces.push(Piece::Zero),
            '#' | '?' => pieces.push(Piece::Digit),
            _ if c.is_ascii_alphabetic() || ".,%@".contains(c) => {
                pieces.push(Piece::Code(c.to_ascii_lowercase()))
            }
            _ => pieces.push(Piece::Literal(c)),
        }
    }
    sections.push((most, pieces));
    sections
}

/// Fills the places from the right. The first takes all the digits that are left.
fn filled(pieces: &[Piece], digits: &str) -> String {
    let first = pieces.iter().position(|piece| matches!(piece, Piece::Zero | Piece::Digit));
    let (mut digits, mut backwards) = (digits.chars().rev(), String::new());
    for (at, piece) in pieces.iter().enumerate().rev() {
        match piece {
            Piece::Zero => backwards.push(digits.next().unwrap_or('0')),
            Piece::Digit => backwards.extend(digits.next()),
            Piece::Literal(c) | Piece::Code(c) => backwards.push(*c),
        }
        backwards.extend(digits.by_ref().take(if Some(at) == first { usize::MAX } else { 0 }));
    }
    backwards.extend(digits);
    backwards.trim().chars().rev().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_reads_as_its_format_shows_it_unless_that_only_dresses_an_amount() {
        let phone = r"[<=9999999]###\-####;\(###\)\ ###\-####";
        for (code, number, shown) in [
            ("00000", 417.0, "00417"),
            ("000", 12345.0, "12345"),
            ("yyyy-mm-dd h:mm", 45352.604166666664, "2024-03-01 14:30"),
            ("h:mm AM/PM", 0.3958333333333333, "09:30"),
            ("h:mm", 45352.604166666664, "2024-03-01 14:30"),
            ("yyyy-mm-dd h:mm", 45352.999997, "2024-03-02 00:00"),
            ("yyyy-mm-dd h:mm", 45352.0, "2024-03-01 00:00"),
            ("h:mm", 0.0, "00:00"),
            ("mm:ss.00", 83.45 / 86_400.0, "00:01:23.450"),
            ("0.0%", 0.07, "7%"),
            ("00000", 417.5, "417.5"),
            (r#""S"000\-00"#, 417.0, "S004-17"),
            (phone, 5_550_100.0, "555-0100"),
            (phone, 6_175_550_100.0, "(617) 555-0100"),
            ("0.00", 18.1, "18.10"),
            ("0.00", 6.0, "6.00"),
            ("00.00", 1.5, "01.50"),
            (r#""S"General"#, 2417.0, "S2417"),
            (r#"[=0]"";000000"#, 5417.0, "005417"),
            ("0.0", 1.25, "1.25"),
            ("#,##0", 1002.0, "1002"),
            (r#""$"0"#, 5.0, "5"),
            ("General", 7.0, "7"),
            ("0.00E+00", 202_501_000_123.0, "202501000123"),
            ("[Red][$-409]d\\-mmm;@", 45_536.0, "2024-09-01"),
            ("[h]:mm", 1.5, "36:00"),
            (r#"0 "days""#, 3.0, "3 days"),
        ] {
            let mut formats = Formats::default();
            formats.add_code(164, code).and(formats.add_style(164)).unwrap();
            assert_eq!(formats.cell(0, number).shown(), shown, "{code}");
        }
    }
}
