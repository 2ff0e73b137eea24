//! Cutting a transcript into pages.
//!
//! A browser cannot number each student's pages apart, and most cannot put a name on every page. So each
//! part says about how high it is, in points and erring high. style/transcript.css keeps to those heights.

use registrar_domain::{
    College, Date, Line, Record, Shape, Student, TermRecord, Transcript, TranscriptTotals,
};

use crate::pages::students::grade_key::grade_key;

const LINE: usize = 12;
/// Above a term, and between the other parts.
const GAP: usize = 6;
/// Of the 707 between the margins of Letter paper, which is shorter than A4.
const PAGE: usize = 684;
const LOGO: usize = 3 * LINE + GAP;
/// A longer term goes on under a second heading, so that no page ends much too early.
const TERM_ROWS: usize = 12 * LINE;
/// Letters across the column of courses on A4, which is narrower than Letter.
const COURSE_WIDTH: usize = 48;

/// A part that stays on one page.
pub enum Part {
    Fact {
        label: &'static str,
        text: String,
    },
    NoEnrollments,
    /// Only a term's last part has its own figures and the cumulative ones.
    Term {
        title: String,
        rows: Vec<Line>,
        figures: Option<(TranscriptTotals, TranscriptTotals)>,
    },
    Closing {
        overall: TranscriptTotals,
        key: String,
    },
}

/// A part, after its height.
type Block = (usize, Part);

/// One page of a student's transcript.
pub struct Sheet {
    pub name: String,
    pub number: String,
    /// Only on their first page.
    pub hold: Option<String>,
    pub page: usize,
    pub pages: usize,
    pub parts: Vec<Part>,
}

pub fn address(college: &College) -> String {
    Vec::from_iter(college.setting("address").lines()).join(" · ")
}

pub fn sheets(
    shape: Shape,
    today: Option<Date>,
    student: &Record,
    transcript: Transcript,
) -> Vec<Sheet> {
    let college = shape.college;
    let (name, number) =
        (student.name().to_string(), student.values.of(Student::NUMBER).to_string());
    let mut blocks = about(shape, today, student);
    let has_repeats =
        transcript.terms.iter().flat_map(|term| &term.lines).any(|line| line.repeated);
    blocks.extend(transcript.terms.is_empty().then_some((GAP + LINE, Part::NoEnrollments)));
    blocks.extend(transcript.terms.into_iter().flat_map(term));
    let key = grade_key(college, has_repeats);
    // The overall figures under their rule, the key, and room to sign.
    let closing = (2 * GAP + LINE) + (GAP + height(&key, 92)) + 4 * LINE;
    blocks.push((closing, Part::Closing { overall: transcript.cumulative, key }));

    let all = packed(blocks, PAGE - header_height(college, &name, &number));
    let (pages, hold) = (all.len(), student.values.of(Student::HOLD));
    let sheet = |(parts, page)| Sheet {
        name: name.clone(),
        number: number.clone(),
        hold: (page == 1 && !hold.is_empty()).then(|| hold.to_string()),
        page,
        pages,
        parts,
    };
    all.into_iter().zip(1..).map(sheet).collect()
}

fn header_height(college: &College, name: &str, number: &str) -> usize {
    let logo = if college.logo_path().is_some() { LOGO } else { 0 };
    let letterhead = GAP + height(college.setting("name"), 34) + height(&address(college), 52);
    letterhead.max(logo) + height(&format!("{name} {number}"), 55) + 2 * GAP
}

/// Each group takes as many as fit into `room`, and at least one.
fn packed<T>(items: impl IntoIterator<Item = (usize, T)>, room: usize) -> Vec<Vec<T>> {
    let (mut groups, mut used) = (Vec::<Vec<T>>::new(), 0);
    for (size, item) in items {
        match groups.last_mut().filter(|_| used + size <= room) {
            Some(group) => group.push(item),
            None => {
                groups.push(vec![item]);
                used = 0;
            }
        }
        used += size;
    }
    groups
}

/// Of a text in a column of `width` letters. Capitals are wider than other letters, and those of East
/// Asia wider still.
fn height(text: &str, width: usize) -> usize {
    let quarters = |c: char| {
        if c >= '\u{1100}' {
            8
        } else if c.is_uppercase() {
            5
        } else {
            4
        }
    };
    text.split('\n')
        .map(|line| line.chars().map(quarters).sum::<usize>().div_ceil(4 * width).max(1) * LINE)
        .sum()
}

/// The date of issue, and the student's fields that are chosen for transcripts.
fn about(shape: Shape, today: Option<Date>, student: &Record) -> Vec<Block> {
    let mut blocks = Vec::new();
    let is_chosen = |key| {
        ["number", "enrollment_date"].contains(&key)
            || shape.custom(key).is_some_and(|field| field.on_transcripts)
    };
    let chosen = shape.fields().iter().filter(|field| is_chosen(field.key));
    let chosen =
        chosen.map(|field| (field.label, shape.shown(field, student.values.of(field.key))));
    let issued = today.map(|today| ("Date of issue", shape.college.date(today)));
    for (label, value) in chosen.chain(issued) {
        // A long text may need more than one page.
        let pieces = value
            .lines()
            .flat_map(|line| packed(line.split_inclusive(' ').map(|word| (word.len(), word)), 800));
        for (at, piece) in pieces.map(|words| words.concat()).enumerate() {
            let label = if at == 0 { label } else { "" };
            let higher = height(&piece, 60).max(height(label, 24));
            blocks.push((higher, Part::Fact { label, text: piece }));
        }
    }
    blocks
}

fn term(TermRecord { term, lines: all, figures: own, cumulative }: TermRecord) -> Vec<Block> {
    let name = term.map_or("No term".into(), |term| term.name.to_string());
    let row_height = |line: &Line| height(&line.attempt.course.name.main, COURSE_WIDTH);
    let parts = packed(all.into_iter().map(|line| (row_height(&line), line)), TERM_ROWS);
    let last = parts.len().saturating_sub(1);
    let part = |(at, rows): (usize, Vec<Line>)| {
        let title = if at == 0 { name.clone() } else { format!("{name}, continued") };
        let figures = (at == last).then_some((own, cumulative));
        // On paper the title shares its last line with the headers of the columns.
        let used = GAP
            + height(&title, COURSE_WIDTH - 8)
            + rows.iter().map(row_height).sum::<usize>()
            + figures.map_or(0, |_| 2 * LINE);
        (used, Part::Term { title, rows, figures })
    };
    parts.into_iter().enumerate().map(part).collect()
}
