//! The parsers of meetings and prerequisites, on mutations of the texts that the project's tests use.
//! None may panic, and what they accept must read back the same. `FUZZ_SECONDS=600` makes the long run.

#![expect(clippy::unwrap_used, reason = "tests stop at the first surprise")]

use std::{
    collections::HashMap,
    time::{Duration, Instant},
};

use proptest::{
    prelude::Rng,
    test_runner::{RngAlgorithm, TestRng},
};
use registrar_domain::{
    Catalogue, College, Kind, Value,
    registration::{Meetings, Prerequisites},
};

const QUICK_INPUTS: u64 = 5_000;
/// Past the limits of both fields.
const MAX_CHARS: usize = 25_000;
/// Accepted inputs are mutated further, and this many are kept.
const KEPT: usize = 500;

const MEETINGS: &[&str] = &[
    "MWF 09:00-09:50 Hall 2; R 14:00-15:50",
    "fwm 9:00 AM - 9:50 AM Hall 2-B",
    "TTh 1:00–2:15 p.m. Amphitheatre",
    "Tues/Thurs 11-12:15pm",
    "M-F 2-3:15; T 18:00-20:00 Hall on 2031-10-07, 6-8pm on 10/21/2031",
    "Tuesday, Thursday 1400-1550",
    "MoWeFr 8.00-9.30; MWF 8:00-9:30;",
    "SU 22:00-24:00",
    "TU TH 9:00-10:00",
    "M 1:00-2:15; T 11:30-1:00; W 6:30-10:00",
    "MW 9:00-9:50 Studio, F 10:00-10:50 Studio",
    "MW 9:00-9:50 Hall F 101-102 and Tue, Sun 10:00-10:50\nR 7-9:40 PM, Dell 4",
    "M 9:00-9:50 \"Weeks Hall, F 10:00-10:50\"",
    "TR 13:00-14:15 odd weeks 8/18-12/5",
    "ARRANGED",
];
const PREREQUISITES: &[&str] = &[
    "CS 101 AND(MATH 220 or MATH 221)",
    "A or B and C",
    "((A) and (B & C))",
    "OR 101 or OR 102",
    "A with C- concurrently and (Junior standing or 30.5 credits or consent)",
    r#""consent" with B or "1 credit" concurrently"#,
    r#""R and D" OR "LAB (2)""#,
    r#""5"" or 6""" and None"#,
    "A or B and (A or C and (B or D and (C or A and (D or B and C))))",
    "none",
];
const PIECES: &[&str] = &[
    " ",
    ",",
    ";",
    "\n",
    "\t",
    "\"",
    "(",
    ")",
    "-",
    "–",
    ":",
    ".",
    "/",
    "&",
    " and ",
    " or ",
    "0",
    "12",
    "24",
    "59",
    "4294967296",
    "am",
    " PM",
    "a",
    "T",
    "U",
    "Fri",
    "é",
    "\u{301}",
    "İ",
    "李",
    "😀",
    "\u{a0}",
    "\u{200b}",
    "\u{feff}",
    "\0",
];

struct Mutator {
    random: TestRng,
    inputs: Vec<String>,
}

impl Mutator {
    fn below(&mut self, end: usize) -> usize {
        self.random.next_u32() as usize % end
    }

    fn any_input(&mut self) -> Vec<char> {
        let at = self.below(self.inputs.len());
        self.inputs[at].chars().collect()
    }

    fn stretch(&mut self, length: usize) -> std::ops::Range<usize> {
        let start = self.below(length + 1);
        start..start + self.below(length - start + 1).min(self.below(40))
    }

    fn mutation(&mut self) -> String {
        let mut text = self.any_input();
        for _ in 0..=self.below(3) {
            let (place, other) = (self.stretch(text.len()), self.any_input());
            let piece = Vec::from_iter(PIECES[self.below(PIECES.len())].chars());
            let (replaced, new) = match self.below(100) {
                0 => (place.end..place.end, text[place].repeat(self.below(1_000))),
                1..20 => (place, Vec::new()),
                20..40 => (place, other[self.stretch(other.len())].to_vec()),
                40..50 => (text.len()..text.len(), [piece, other].concat()),
                50..65 => (place, piece),
                _ => (place.start..place.start, piece),
            };
            text.splice(replaced, new);
            text.truncate(MAX_CHARS);
        }
        String::from_iter(text)
    }
}

/// `is_accepted` makes the assertions.
fn fuzz(fixtures: &[&str], is_accepted: fn(&str) -> bool) {
    let seconds = std::env::var("FUZZ_SECONDS").ok().map(|seconds| seconds.parse().unwrap());
    let mut mutator = Mutator {
        random: TestRng::deterministic_rng(RngAlgorithm::ChaCha),
        inputs: fixtures.iter().map(ToString::to_string).collect(),
    };
    let (started, mut slowest, mut tried, mut accepted) = (Instant::now(), Duration::ZERO, 0, 0);
    while seconds.map_or(tried < QUICK_INPUTS, |seconds| started.elapsed().as_secs() < seconds) {
        let (input, begun) = (mutator.mutation(), Instant::now());
        let outcome = std::panic::catch_unwind(|| is_accepted(&input));
        assert!(outcome.is_ok(), "input {tried}: {input:?}");
        (slowest, tried) = (slowest.max(begun.elapsed()), tried + 1);
        if outcome.unwrap() {
            accepted += 1;
            if input.len() < 300 {
                mutator.inputs.push(input);
            }
            if mutator.inputs.len() > KEPT {
                let at = fixtures.len() + mutator.below(KEPT - fixtures.len());
                mutator.inputs.swap_remove(at);
            }
        }
    }
    println!(
        "{tried} inputs in {:.0?}, {accepted} accepted; the slowest took {slowest:.0?}",
        started.elapsed()
    );
    assert!(accepted > tried / 20 && accepted < tried, "{accepted} of {tried} were accepted");
}

#[test]
fn meetings_that_are_accepted_read_back_the_same() {
    fuzz(MEETINGS, |input| {
        let field = Kind::Sections.field("meetings").unwrap();
        if let Ok(stored) = field.check(&Value::text(input)) {
            assert_eq!(field.check(&stored), Ok(stored));
        }
        drop(Meetings::stored(input));
        let Ok(meetings) = input.parse::<Meetings>() else { return false };
        let written = meetings.to_string();
        assert!(written.len() <= 3 * input.len());
        assert_eq!(written.parse().as_ref(), Ok(&meetings));
        assert_eq!(Meetings::stored(&written).unwrap_or_default(), meetings);
        true
    });
}

fn can_do_without_a(needs: &Prerequisites<String>) -> bool {
    match needs {
        Prerequisites::All(parts) => parts.iter().all(can_do_without_a),
        Prerequisites::Any(parts) => parts.iter().any(can_do_without_a),
        condition => condition.courses().iter().all(|course| *course != "A"),
    }
}

#[test]
fn a_catalogues_wording_is_read_as_what_could_have_been_typed() {
    const WORDINGS: &[&str] = &[
        "Prerequisite(s): CS 1, 2 or 3; junior standing. Co-requisite: MA 1/2",
        "(Undergraduate level CS 1 Minimum Grade of C [may be taken concurrently]) or MA 2",
        "A grade of B- or better in one of CS 1, CS 2; or permission of the instructor.",
        "CS 1, 2.",
        "MA 1/2",
        "CS 1 (C or better)",
        "Seniors only",
        "POI",
        "n/a",
        "CS 1 (or MA 1) and at least 30 credit hours",
    ];
    fuzz(WORDINGS, |input| {
        let mut catalogue = Catalogue::of(College::plain(), &[]);
        ["CS 1", "CS 2", "CS 3", "MA 1", "MA 2"].iter().for_each(|number| catalogue.expect(number));
        let Some(needs) = catalogue.read_wording("CS 4", input) else { return false };
        assert_eq!(catalogue.understand(&needs.to_string()), Ok(needs));
        true
    });
}

#[test]
fn prerequisites_that_are_accepted_read_back_the_same() {
    fuzz(PREREQUISITES, |input| {
        let Ok(needs) = input.parse::<Prerequisites<String>>() else { return false };
        let written = needs.to_string();
        assert!(written.len() <= 4 * input.len());
        assert_eq!(written.parse().as_ref(), Ok(&needs));
        let is_own_way_in = can_do_without_a(&needs);
        assert_eq!(
            Prerequisites::shut(&HashMap::from([("A".into(), needs)])).is_empty(),
            is_own_way_in
        );
        true
    });
}
