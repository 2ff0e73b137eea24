//! A week of meetings: a table with a column for each day, or a list by day where that would not fit.

use leptos::{either::Either, prelude::*};
use registrar_domain::{
    College, Component, TimeOfDay,
    registration::{Days, Meeting, Refused, Rule, SectionListing},
};

use crate::client::college::OurCollege;

/// The minutes in a row of the table.
const ROW: u16 = 15;

#[derive(Clone, PartialEq)]
pub struct Entry {
    pub listing: SectionListing,
    /// Where it stands, if it is not simply held: "to add", "waiting".
    pub state: &'static str,
    /// What is wrong with it, in a word or two.
    pub warnings: Vec<&'static str>,
}

impl Entry {
    pub fn new(listing: SectionListing, state: &'static str, against: &[Refused]) -> Self {
        let words = [
            (Rule::Clash, "clash"),
            (Rule::Prerequisite, "prerequisite missing"),
            (Rule::Consent, "permit missing"),
            (Rule::Full, "full"),
        ];
        let broken =
            words.into_iter().filter(|(rule, _)| against.iter().any(|one| one.rule == *rule));
        Self { listing, state, warnings: broken.map(|(_, word)| word).collect() }
    }
}

/// "CS 101 A", or "CS 101 lab L1".
pub fn short_name(listing: &SectionListing) -> String {
    match listing.component {
        Component::Main => format!("{} {}", listing.number, listing.code),
        _ => listing.name(),
    }
}

/// Meetings that share rows stand in one cell.
struct Block<'a> {
    rows: std::ops::Range<u16>,
    meetings: Vec<(&'a Entry, &'a Meeting)>,
}

fn blocks(entries: &[Entry], day: usize) -> Vec<Block<'_>> {
    let all = entries
        .iter()
        .flat_map(|entry| entry.listing.meetings.0.iter().map(move |meeting| (entry, meeting)));
    let mut all =
        Vec::from_iter(all.filter(|(_, meeting)| meeting.days.iter().any(|own| own == day)));
    all.sort_unstable_by_key(|(entry, meeting)| {
        (meeting.start, meeting.date(), entry.listing.start_date, entry.listing.id())
    });
    let mut blocks: Vec<Block> = Vec::new();
    for (entry, meeting) in all {
        let rows = meeting.start.0 / ROW..meeting.end.0.div_ceil(ROW);
        match blocks.last_mut().filter(|last| rows.start < last.rows.end) {
            Some(last) => {
                last.rows.end = last.rows.end.max(rows.end);
                last.meetings.push((entry, meeting));
            }
            None => blocks.push(Block { rows, meetings: vec![(entry, meeting)] }),
        }
    }
    blocks
}

fn meetings(college: &College, block: &Block) -> impl IntoView + use<> {
    let meeting = |(Entry { listing, state, warnings }, meeting): &(&Entry, &Meeting)| {
        let remarks = Vec::from_iter(
            [*state].into_iter().filter(|state| !state.is_empty()).chain(warnings.clone()),
        );
        let [start, end] = [meeting.start, meeting.end].map(|time| unbroken(college.time(time)));
        view! {
            <div class="meeting" class:open=!state.is_empty() class:warned=!warnings.is_empty()>
                <strong>{short_name(listing)}</strong>
                <span class="title">{listing.title.clone()}</span>
                <span class="hours">{format!("{start}–\u{200b}{end}")}</span>
                <span>{meeting.room.clone()}</span>
                {dates(college, listing, meeting)}
                <em>{remarks.join(", ")}</em>
            </div>
        }
    };
    block.meetings.iter().map(meeting).collect_view()
}

/// When a meeting is held, unless that is all through the term.
fn dates(
    college: &College,
    listing: &SectionListing,
    meeting: &Meeting,
) -> Option<impl IntoView + use<>> {
    let days = match (meeting.date(), listing.start_date, listing.end_date) {
        (Some(date), ..) => vec![("only on ", date)],
        (_, Some(start), Some(end)) => vec![("", start), (" to ", end)],
        (_, Some(start), None) => vec![("from ", start)],
        (_, None, end) => vec![("until ", end?)],
    };
    let day = |(word, date)| {
        view! {
            {word}
            <time>{college.date(date)}</time>
        }
    };
    Some(view! { <span class="dates">{days.into_iter().map(day).collect_view()}</span> })
}

/// Keeps "2:05 PM" on one line.
fn unbroken(time: String) -> String {
    time.replace(' ', "\u{a0}")
}

fn cell(college: &College, block: &Block) -> impl IntoView + use<> {
    view! {
        <td rowspan=block.rows.len()>
            <div class="block">{meetings(college, block)}</div>
        </td>
    }
}

fn day_in_list(college: &College, day: usize, blocks: &[Block]) -> impl IntoView + use<> {
    view! {
        <dt>{Days::NAMES[day]}</dt>
        <dd>{blocks.iter().map(|block| meetings(college, block)).collect_view()}</dd>
    }
}

#[component]
pub fn Week(entries: Vec<Entry>) -> impl IntoView {
    let (entries, college) = (&entries, OurCollege::here().now());
    let days = Vec::from_iter(
        (0..7)
            .map(|day| (day, blocks(entries, day)))
            .filter(|(day, own)| *day < 5 || !own.is_empty()),
    );
    let all = || days.iter().flat_map(|(_, own)| own);
    let (Some(first), Some(last)) =
        (all().map(|block| block.rows.start).min(), all().map(|block| block.rows.end).max())
    else {
        return None;
    };
    let per_hour = 60 / ROW;
    let row = |row: u16| {
        let hour = row.is_multiple_of(per_hour).then(|| {
            view! {
                <th scope="row" rowspan=per_hour>
                    {college.time(TimeOfDay(row * ROW))}
                </th>
            }
        });
        let cells = days.iter().filter_map(|(_, own)| {
            match own.iter().find(|block| block.rows.contains(&row)) {
                Some(block) => {
                    (block.rows.start == row).then(|| Either::Left(cell(college, block)))
                }
                None => Some(Either::Right(view! { <td></td> })),
            }
        });
        view! { <tr class:hour=row.is_multiple_of(per_hour)>{hour}{cells.collect_view()}</tr> }
    };
    let rows = first / per_hour * per_hour..last.next_multiple_of(per_hour);
    let busy_days = days.iter().filter(|(_, own)| !own.is_empty());
    Some(view! {
        <div class="week">
            <dl>{busy_days.map(|(day, own)| day_in_list(college, *day, own)).collect_view()}</dl>
            <table aria-label="Weekly timetable">
                <thead>
                    <tr>
                        <td></td>
                        {days
                            .iter()
                            .map(|(day, _)| {
                                view! {
                                    <th scope="col" abbr=Days::NAMES[*day]>
                                        {&Days::NAMES[*day][..3]}
                                    </th>
                                }
                            })
                            .collect_view()}
                    </tr>
                </thead>
                <tbody>{rows.map(row).collect_view()}</tbody>
            </table>
        </div>
    })
}
