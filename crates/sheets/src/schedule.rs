//! Sections as colleges publish them: a row for each meeting, with its days, times and room apart.

use std::collections::HashMap;

use registrar_domain::{
    Field, FieldType, Kind, RowFault, Value, is_custom,
    registration::Meetings,
    spreadsheet::{join_list, split_list},
    text::caseless,
};

use crate::{Entry, Line, short};

/// A schedule is held whole, to find each section's rows. No college has more.
pub const MAX_ROWS: u64 = 100_000;

/// The columns that a meeting may be spread over.
pub const PARTS: [&str; 6] = ["days", "start", "end", "times", "building", "room"];
/// Banner has a column for each day.
pub const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const IDENTITY: [&str; 3] = ["course", "term", "code"];

/// The meeting that a row's [`PARTS`] give: blank if it is still to be arranged.
pub fn meeting(parts: [String; 6]) -> Result<Value, String> {
    let [days, start, end, times, building, room] = parts.map(known);
    // A spreadsheet shows the 1:00 that was typed into it as 01:00.
    let start = if matches!(start.as_bytes(), [b'0', b'1'..=b'5', b':', _, _]) {
        &start[1..]
    } else {
        &start
    };
    // PeopleSoft has midnight in both where there is no time.
    let times = if start == end && (start.is_empty() || days.is_empty()) {
        times
    } else {
        format!("{start}-{end}")
    };
    let text = match (days.is_empty(), times.is_empty()) {
        // With no hours there is nothing to clash with, whatever days or room are held.
        (_, true) => return Ok(Value::Empty),
        _ if times.to_lowercase().starts_with("online") => return Ok(Value::Empty),
        (true, _) if times.starts_with(|c: char| c.is_ascii_digit()) => {
            return Err("This meeting has a time, but no days.".into());
        }
        _ => format!("{days} {times} {building} {room}"),
    };
    checked(text)
}

/// The letters of those of the [`WEEKDAYS`] whose cells are marked.
pub fn marked_days(marks: [String; 7]) -> String {
    let yes_or_no = Field::new("", "", FieldType::YesNo);
    let is_marked =
        |mark: &str| !["", "-"].contains(&mark) && yes_or_no.parse(mark) != Ok(Value::YesNo(false));
    "MTWRFSU".chars().zip(marks).filter(|(_, mark)| is_marked(mark)).map(|(day, _)| day).collect()
}

/// Puts the meetings that have no room in this one.
pub fn in_room(meetings: &str, place: [String; 2]) -> Result<Value, String> {
    let room = place.map(known).join(" ");
    if room.trim().is_empty() {
        return Ok(Value::text(meetings));
    }
    let mut meetings: Meetings = meetings.parse()?;
    meetings
        .0
        .iter_mut()
        .filter(|one| one.room.is_empty())
        .for_each(|one| one.room.clone_from(&room));
    checked(meetings.to_string())
}

/// Colleague names a section `BIO-101-01`.
pub fn course_and_code(name: &str) -> Option<(String, &str)> {
    let (course, code) = name.rsplit_once(['-', '*'])?;
    let (subject, number) = course.split_once(['-', '*'])?;
    Some((format!("{subject} {number}"), code))
}

fn known(part: String) -> String {
    if Meetings::is_unannounced(&part) && !part.eq_ignore_ascii_case("online") {
        String::new()
    } else {
        part.replace(';', ",")
    }
}

fn checked(meetings: String) -> Result<Value, String> {
    Kind::Sections
        .field("meetings")
        .map_or(Ok(Value::Empty), |field| field.check(&Value::text(meetings)))
}

/// Less "Staff", "TBA", and Banner's mark on the primary one.
pub fn named_instructors(text: &str) -> Value {
    let names = split_list(&text.replace("(P)", "").replace("(Primary)", ""));
    let is_someone =
        |name: &&str| !Meetings::is_unannounced(name) && !name.eq_ignore_ascii_case("staff");
    Value::text(join_list(names.iter().map(|name| name.trim()).filter(is_someone)))
}

/// Makes one line of each section's rows. A row that names no section goes on from the one above it.
pub fn gathered(entries: Vec<Entry>) -> Vec<Entry> {
    let (mut all, mut places, mut last) = (Vec::<Entry>::new(), HashMap::new(), None);
    for entry in entries {
        let Entry::Record(line) = entry else {
            all.push(entry);
            continue;
        };
        let identity = IDENTITY.map(|key| caseless(line.row.values.of(key).as_str()));
        let goes_on = identity[0].is_empty() && identity[2].is_empty();
        last = if goes_on { last } else { Some(*places.entry(identity).or_insert(all.len())) };
        match last.and_then(|at| all.get_mut(at)) {
            Some(Entry::Record(first)) if line.row.base.is_none() && first.row.base.is_none() => {
                join(first, *line)
            }
            _ => all.push(Entry::Record(line)),
        }
    }
    all
}

fn join(first: &mut Line, Line { row, suspects, remarks, .. }: Line) {
    let is_own = |fault: &RowFault| {
        IDENTITY.iter().all(|key| !row.values.of(key).is_empty()) || !fault.value.is_empty()
    };
    first.row.faults.extend(row.faults.iter().filter(|fault| is_own(fault)).cloned());
    first.suspects.extend(suspects);
    first.remarks.extend(remarks);
    first.notes.push("The rows of one section were joined, each as one of its meetings.".into());
    for (key, value) in
        row.values.iter().filter(|(key, value)| !value.is_empty() && !IDENTITY.contains(key))
    {
        let both = match (key, first.row.values.of(key)) {
            (_, Value::Empty) => Ok(value.clone()),
            (_, own) if own == value => continue,
            ("meetings", own) => checked(format!("{own}; {value}")),
            ("instructors", own) => {
                let mut names = [split_list(own.as_str()), split_list(value.as_str())].concat();
                names.sort();
                names.dedup();
                Ok(Value::text(join_list(names.iter().take(50).map(String::as_str))))
            }
            // Such as the type of a meeting.
            (_, own) if is_custom(key) => {
                let [own, other] = [own, value].map(|value| short(&value.to_string()));
                first.remarks.push((
                    "meetings",
                    format!("Its “{own}” was kept, and not the “{other}” of row {}.", row.row),
                ));
                continue;
            }
            (_, own) => Err(format!(
                "Row {} has “{}” for the same section.",
                first.row.row,
                short(&own.to_string())
            )),
        };
        match both {
            Ok(both) => first.row.values.set(key.to_owned(), both),
            Err(reason) => first.row.faults.push(RowFault {
                row: row.row,
                column: key.into(),
                value: short(&value.to_string()),
                reason,
            }),
        }
    }
}
