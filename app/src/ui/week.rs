//! A week of meetings, as a table with a column for each day.

use leptos::{either::Either, prelude::*};
use registrar_domain::{
    TimeOfDay,
    registration::{Days, Meeting, SectionListing},
};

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
    all.sort_unstable_by_key(|(entry, meeting)| (meeting.start, entry.listing.seats.section));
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

fn cell(block: &Block) -> impl IntoView + use<> {
    let meeting = |(Entry { listing, state, warnings }, meeting): &(&Entry, &Meeting)| {
        let remarks = Vec::from_iter(
            [*state].into_iter().filter(|state| !state.is_empty()).chain(warnings.clone()),
        );
        view! {
            <div class="meeting" class:open=!state.is_empty() class:warned=!warnings.is_empty()>
                <strong>{format!("{} {}", listing.number, listing.code)}</strong>
                <span>{format!("{}–\u{200b}{}", meeting.start, meeting.end)}</span>
                <span>{meeting.room.clone()}</span>
                <em>{remarks.join(", ")}</em>
            </div>
        }
    };
    view! {
        <td rowspan=block.rows.len()>
            <div class="block">{block.meetings.iter().map(meeting).collect_view()}</div>
        </td>
    }
}

#[component]
pub fn Week(entries: Vec<Entry>) -> impl IntoView {
    let entries = &entries;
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
                    {TimeOfDay(row * ROW).to_string()}
                </th>
            }
        });
        let cells = days.iter().filter_map(|(_, own)| {
            match own.iter().find(|block| block.rows.contains(&row)) {
                Some(block) => (block.rows.start == row).then(|| Either::Left(cell(block))),
                None => Some(Either::Right(view! { <td></td> })),
            }
        });
        view! { <tr class:hour=row.is_multiple_of(per_hour)>{hour}{cells.collect_view()}</tr> }
    };
    let rows = first / per_hour * per_hour..last.next_multiple_of(per_hour);
    Some(view! {
        <table class="week" aria-label="Weekly timetable">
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
    })
}
