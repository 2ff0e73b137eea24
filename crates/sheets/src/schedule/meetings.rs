//! The meetings that one row gives, in whatever columns and whatever order.

use registrar_domain::{
    Field, FieldType, Value,
    registration::{Days, Meeting, Meetings},
};

use super::{
    components::{component, is_exam},
    conventions::Conventions,
    dates::{self, Period, WrittenDate},
    hours::{Hours, time_alone},
    rooms,
    tokens::{has_digit, is_among, words},
};
use crate::short;

/// With no hours beside it, one of these says that there is no meeting.
const UNSCHEDULED: &str = "tba tbd tbc arr arrg arranged arrangement announced appointment appt online web internet \
    async asynchronous asynch distance remote virtual independent varies various flexible unscheduled";
/// Far more than a section can hold.
const MAX_PIECES: usize = 60;

/// The texts of the columns that give one meeting, or several on as many lines.
#[derive(Default)]
pub struct MeetingCells {
    pub whole: String,
    pub days: String,
    pub start: String,
    pub end: String,
    pub times: String,
    pub building: String,
    pub room: String,
    /// From the columns of dates.
    pub periods: Vec<Period<WrittenDate>>,
}

/// A meeting whose dates are not settled yet.
pub struct WrittenMeeting {
    pub meeting: Meeting,
    /// If not, its day is that of its date.
    pub has_days: bool,
    pub periods: Vec<Period<WrittenDate>>,
    pub is_exam: bool,
}

/// What a row's cells say about when it meets.
#[derive(Default)]
pub struct Found {
    pub meetings: Vec<WrittenMeeting>,
    /// Those that belong to no meeting, as the dates of an online class.
    pub periods: Vec<Period<WrittenDate>>,
    pub notes: Vec<String>,
    /// On what was left out.
    pub remarks: Vec<String>,
}

/// The letters of the days whose cells are marked, from Monday on.
pub fn marked_days(marks: [String; 7]) -> String {
    let yes_or_no = Field::new("", "", FieldType::YesNo);
    let is_marked = |mark: &str| {
        !["", "-", ".", "_"].contains(&mark) && yes_or_no.parse(mark) != Ok(Value::YesNo(false))
    };
    let names = Days::NAMES.iter().zip(marks).filter(|(_, mark)| is_marked(mark));
    Vec::from_iter(names.map(|(name, _)| &name[..3])).join(" ")
}

pub fn read(cells: &MeetingCells, conventions: &Conventions) -> Result<Found, String> {
    let is_whole = !Meetings::is_unannounced(&cells.whole);
    let pieces = if is_whole {
        lines(&cells.whole).into_iter().flat_map(parted_at_dates).collect()
    } else {
        composed(cells)?
    };
    if pieces.len() > MAX_PIECES {
        return Err("These are more meetings than a section can have.".into());
    }
    let mut reader = Reader { conventions, has_own_columns: !is_whole, found: Found::default() };
    // For each meeting, the piece that gave it.
    let mut origins = Vec::new();
    for (at, piece) in pieces.iter().enumerate() {
        reader.piece(piece)?;
        origins.resize(reader.found.meetings.len(), at);
    }
    let mut found = reader.found;
    let counts = [pieces.len(), found.meetings.len()];
    let place = |count: usize, nth: usize| match counts.iter().position(|own| *own == count) {
        Some(0) => Some(origins[nth]),
        Some(_) => Some(nth),
        None => None,
    };
    let places = places(cells, counts[0].max(counts[1]));
    for (nth, written) in found.meetings.iter_mut().enumerate() {
        let own = &mut written.meeting.room;
        // Beside a column of rooms, a mere word after the hours is a remark.
        if !rooms::looks_like_one(own) {
            let room = rooms::checked(&match place(places.len(), nth) {
                _ if let Some(room) = rooms::on_days(&places, written.meeting.days) => room,
                Some(at) => places[at].clone(),
                None if places.len() < 2 || counts[1] == 1 => places.join(", "),
                None => return Err(mismatch(counts[1], "meetings", places.len(), "rooms")),
            })?;
            if !room.is_empty() {
                let said =
                    format!("“{}” was left out, since the room is {}.", short(own), short(&room));
                found
                    .remarks
                    .extend((!own.is_empty() && !room.contains(own.as_str())).then_some(said));
                *own = room;
            }
        }
        if written.periods.is_empty() {
            let own = place(cells.periods.len(), nth).map(|at| &cells.periods[at..=at]);
            written.periods = own.unwrap_or(&cells.periods).to_vec();
        }
    }
    found.periods.extend(cells.periods.iter().filter(|_| counts[1] == 0));
    Ok(found)
}

fn mismatch(count: usize, what: &str, other_count: usize, other: &str) -> String {
    format!(
        "There are {count} {what} here, but {other_count} {other}. Give one for each, or one for all."
    )
}

pub fn lines(text: &str) -> Vec<&str> {
    text.split([';', '\n']).map(str::trim).filter(|line| !line.is_empty()).collect()
}

/// A cell's lines. If it has only one where `count` are wanted, a sign may part it into as many.
fn parts<'a>(text: &'a str, count: usize, signs: &[char]) -> Vec<&'a str> {
    let lines = lines(text);
    let by_sign = signs.iter().map(|sign| Vec::from_iter(text.split(*sign).map(str::trim)));
    by_sign
        .filter(|_| lines.len() == 1 && count > 1)
        .find(|parts| parts.len() == count)
        .unwrap_or(lines)
}

/// Each meeting's days and hours as one text, from their own columns.
fn composed(cells: &MeetingCells) -> Result<Vec<String>, String> {
    let [starts, ends] = [&cells.start, &cells.end].map(|text| {
        Vec::from_iter(
            lines(text)
                .into_iter()
                .flat_map(|line| line.split([',', '|']))
                .map(|time| time_alone(time.trim())),
        )
    });
    let times = if !starts.iter().chain(&ends).any(|time| has_digit(time)) {
        let listed = |line| Hours::listed(line).filter(|all| all.len() > 1).unwrap_or(vec![line]);
        let own = lines(&cells.times).into_iter().flat_map(listed).map(String::from);
        if cells.times.is_empty() { starts } else { own.collect() }
    } else if starts.len() != ends.len() {
        return Err("Each meeting needs both a start and an end.".into());
    } else if starts == ends && Meetings::is_unannounced(&cells.days) {
        Vec::new()
    } else {
        starts.iter().zip(&ends).map(|(start, end)| format!("{start}-{end}")).collect()
    };
    let days = parts(&cells.days, times.len(), &['|', ',', '/', ' ']);
    if days.len() > 1 && times.len() > 1 && days.len() != times.len() {
        return Err(mismatch(times.len(), "times", days.len(), "lines of days"));
    }
    let piece = |nth: usize| {
        let (days, times) = (days.get(nth).or(days.first()), times.get(nth).or(times.first()));
        match [days.copied(), times.map(String::as_str)].map(Option::unwrap_or_default) {
            both if both.into_iter().all(Meetings::is_unannounced) => String::new(),
            both => both.join(" ").trim().to_owned(),
        }
    };
    Ok((0..days.len().max(times.len())).map(piece).collect())
}

/// The rooms in the columns for them, for so many meetings.
fn places(cells: &MeetingCells, meetings: usize) -> Vec<String> {
    let [buildings, rooms] = [&cells.building, &cells.room].map(|text| {
        // A comma parts `Dell 4, Dell 9`, and not `Dell Hall, Room 4`.
        let is_whole = |room: &&str| {
            has_digit(room) && room.contains(char::is_alphabetic) || Meetings::is_unannounced(room)
        };
        let by_comma = parts(text, meetings, &[',', '/']);
        if by_comma.iter().all(is_whole) { by_comma } else { parts(text, meetings, &['|']) }
    });
    let place = |nth: usize| {
        let [building, room] = [&buildings, &rooms]
            .map(|all| all.get(nth).or(all.first()).copied().unwrap_or_default());
        rooms::joined(building, room)
    };
    (0..buildings.len().max(rooms.len())).map(place).collect()
}

/// Colleague runs its meetings together, each beginning with its dates. Others end each with them.
fn parted_at_dates(line: &str) -> Vec<String> {
    let found = dates::among_text(line);
    let are_first = found.first().is_some_and(|(bytes, _)| bytes.start == 0);
    let has_hours =
        |text: &str| Hours::find(&dates::without(text, &dates::among_text(text))).is_some();
    let (mut pieces, mut start) = (Vec::new(), 0);
    for (bytes, _) in found.iter().take(MAX_PIECES) {
        let bracket = usize::from(line[bytes.end..].starts_with(')'));
        let cut = if are_first { bytes.start } else { bytes.end + bracket };
        let is_in_list =
            !are_first && found.iter().any(|(next, _)| (cut..cut + 6).contains(&next.start));
        if !is_in_list && has_hours(&line[start..cut]) && (are_first || has_hours(&line[cut..])) {
            pieces.push(line[start..cut].to_owned());
            start = cut;
        }
    }
    pieces.push(line[start..].to_owned());
    pieces
}

fn trimmed(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || ",|:@".contains(c))
}

struct Reader<'a> {
    conventions: &'a Conventions,
    has_own_columns: bool,
    found: Found,
}

impl Reader<'_> {
    fn piece(&mut self, piece: &str) -> Result<(), String> {
        let dated = dates::among_text(piece);
        let text = dates::without(piece, &dated);
        let (text, periods) =
            (trimmed(&text), Vec::from_iter(dated.into_iter().map(|(_, period)| period)));
        let Some(hours) = Hours::find(text) else { return self.without_hours(text, periods) };
        let (before, after) = (trimmed(&text[..hours.bytes.start]), &text[hours.bytes.end..]);
        if hours.stand_for_none() {
            self.found.periods.extend(periods);
            return Ok(());
        } else if !before.is_empty() && Meetings::is_unannounced(before) {
            self.found
                .remarks
                .push(format!("“{}” has no days, so it gives no meeting.", short(text)));
            self.found.periods.extend(periods);
            return Ok(());
        }
        let (lead, days, after) = self.days_around(before, after);
        let is_type = |word: &&str| word.len() > 2 && (component(word).is_some() || is_exam(word));
        let place =
            Vec::from_iter(lead.split(' ').filter(|word| !is_type(&trimmed(word)))).join(" ");
        let place = trimmed(&place);
        let hours = self.conventions.hours(hours, self.has_own_columns);
        let when = format!("{} {hours}", days.map_or("M".into(), |days| days.to_string()));
        // Before the days there may be a room, as Workday has it.
        let is_room_first = days.is_some()
            && trimmed(after).is_empty()
            && (lead.ends_with('|') || rooms::looks_like_one(place));
        let meetings = if !place.is_empty() && !is_room_first {
            text.parse()?
        } else if has_further_meeting(after) {
            format!("{when}{after}").parse()?
        } else {
            let mut meetings: Meetings = when.parse()?;
            let room =
                rooms::checked(&rooms::joined("", if place.is_empty() { after } else { place }))?;
            meetings.0.iter_mut().for_each(|meeting| meeting.room.clone_from(&room));
            meetings
        };
        let is_exam = words(lead).any(|word| word.len() > 3 && is_exam(word));
        self.add(meetings, days.is_some() || !place.is_empty(), &periods, is_exam);
        Ok(())
    }

    fn add(
        &mut self,
        meetings: Meetings,
        has_days: bool,
        periods: &[Period<WrittenDate>],
        is_exam: bool,
    ) {
        let written =
            |meeting| WrittenMeeting { meeting, has_days, periods: periods.to_vec(), is_exam };
        self.found.meetings.extend(meetings.0.into_iter().map(written));
    }

    /// The days that stand before some hours or else after them, with what is left on either side.
    fn days_around<'t>(
        &mut self,
        before: &'t str,
        after: &'t str,
    ) -> (&'t str, Option<Days>, &'t str) {
        let before =
            trimmed(before.strip_suffix(" from").or(before.strip_suffix(" at")).unwrap_or(before));
        let gaps = |text: &'t str| text.match_indices([' ', '|', ':']).map(|(at, _)| at);
        let read = |text: &str| {
            // STU is a studio, and not three days.
            let is_type = words(text).any(|word| word.len() > 2 && component(word).is_some());
            self.conventions.days(trimmed(text)).filter(|_| !is_type)
        };
        let leading = [0].into_iter().chain(gaps(before).map(|at| at + 1));
        let leading = leading.filter(|at| !before[*at..].starts_with('|'));
        let found = leading.map(|at| (before[..at].trim_end(), read(&before[at..]), after));
        let after = if before.is_empty() { trimmed(after) } else { after };
        let trailing = gaps(after).chain([after.len()]).rev().filter(|_| before.is_empty());
        let mut found = found.chain(trailing.map(|at| ("", read(&after[..at]), &after[at..])));
        let Some((lead, Some((days, note)), rest)) = found.find(|(_, days, _)| days.is_some())
        else {
            return (before, None, after);
        };
        self.found.notes.extend(note);
        (lead, Some(days), rest)
    }

    /// A text in which no hours were found: "TBA", days alone, or the dates or the room of the meeting before it.
    fn without_hours(
        &mut self,
        text: &str,
        periods: Vec<Period<WrittenDate>>,
    ) -> Result<(), String> {
        let is_unscheduled =
            !text.contains(':') && words(text).any(|word| is_among(UNSCHEDULED, word));
        let starts_with_days =
            words(text).next().is_some_and(|word| self.conventions.days(word).is_some());
        let last = self.found.meetings.last_mut().filter(|_| !self.has_own_columns);
        match (text.parse::<Meetings>(), last) {
            // The domain reads more, such as `8h30-10h`.
            (Ok(meetings), _) if !meetings.0.is_empty() => {
                self.add(meetings, true, &periods, false)
            }
            (_, Some(last)) if text.is_empty() && last.periods.is_empty() => last.periods = periods,
            (Ok(_), _) => self.found.periods.extend(periods),
            _ if is_unscheduled
                || words(text).all(|word| word.len() > 2 && component(word).is_some()) =>
            {
                self.found.periods.extend(periods);
            }
            (_, Some(last))
                if last.meeting.room.is_empty()
                    && rooms::looks_like_one(text)
                    && !starts_with_days =>
            {
                last.meeting.room = rooms::checked(&rooms::joined("", text))?;
            }
            _ if !has_digit(text) => {
                self.found
                    .remarks
                    .push(format!("“{}” has no hours, so it gives no meeting.", short(text)));
                self.found.periods.extend(periods);
            }
            (Err(why), _) => return Err(why),
        }
        Ok(())
    }
}

/// Whether the domain finds more than a room in what follows a meeting's hours.
fn has_further_meeting(after: &str) -> bool {
    let read = format!("M 00:00-00:01{after}").parse::<Meetings>();
    read.is_ok_and(|all| all.0.len() > 1 || all.0.iter().any(|meeting| meeting.date().is_some()))
        || after.contains('"')
}
