//! Which column is read as what. It is chosen for the whole header at once, from the names and the
//! first values, and what is chosen by hand overrules it.

use std::collections::BTreeMap;

use registrar_domain::{
    Field, FieldType, Kind, Shape, Value, is_custom,
    text::{is_digits, listed},
};

use crate::{
    Audience, Error, Result,
    dates::DateReadings,
    headers::{
        CustomNames, Meaning, Rank, comparable, is_own_word, may_count_rows, recognise,
        renamed_field, same_header, targets_in,
    },
    non_record_rows::{is_deleted, tells_roles},
    row::{Cell, Row},
    schedule,
};

pub const ADDRESS: [&str; 6] = ["street", "street_2", "city", "state", "zip_code", "country"];

#[derive(Clone, Debug)]
pub struct Column {
    pub index: usize,
    /// `Column 3` where the file has none.
    pub header: String,
    pub examples: Vec<String>,
    /// A field's key, or another of [`crate::targets`]. `None` leaves the column out.
    pub key: Option<&'static str>,
}

impl Column {
    /// By its header, or as `#3`.
    pub fn is_called(&self, name: &str) -> bool {
        same_header(name, &self.header) || name == format!("#{}", self.index + 1)
    }
}

#[derive(Default)]
pub struct Chosen {
    pub columns: Vec<Column>,
    /// By index: the order in which a row's several phones, emails or addresses are looked at.
    pub turns: BTreeMap<usize, usize>,
    pub notes: Vec<String>,
    pub ties: Vec<Tie>,
    /// The places and keys of the columns that won over others, each with a note on that.
    preferred: Vec<(usize, &'static str, String)>,
}

/// Columns that could equally be one thing.
pub struct Tie {
    pub indexes: Vec<usize>,
    /// Which they are, and what they could be.
    said: String,
    /// The flag that takes the first.
    flag: String,
}

impl Tie {
    pub fn question(&self, audience: Audience) -> String {
        let or_flag = audience.or_with(&format!("{} for the first", self.flag));
        format!("{} Choose one: under Columns{or_flag}.", self.said)
    }
}

struct Candidate {
    at: usize,
    /// Whether its values speak against it, and its name's rank.
    merit: (bool, Rank),
    values: Vec<String>,
}

/// `rows` are the first below the header.
pub fn choose(
    shape @ Shape { kind, .. }: Shape,
    mut columns: Vec<Column>,
    rows: &[Row],
    map: &[(String, String)],
) -> Result<Chosen> {
    let mut settled = by_hand(shape, &mut columns, map)?;
    // An id means something only in Registrar's own exports, which have a version beside it.
    let find = |name| columns.iter().position(|column| comparable(&column.header) == name);
    if let (Some(id), Some(version)) = (find("id"), find("version")) {
        for (at, key) in [(id, "id"), (version, "version")] {
            if !settled.contains(&at) && columns.iter().all(|column| column.key != Some(key)) {
                columns[at].key = Some(key);
                settled.push(at);
            }
        }
    }
    let is_export = columns.iter().any(|column| column.key == Some("id"));
    let custom_names = CustomNames::of(shape);
    let mut rivals: BTreeMap<&str, Vec<Candidate>> = BTreeMap::new();
    let mut by_former_label = Vec::new();
    for (at, column) in columns.iter().enumerate().filter(|(at, _)| !settled.contains(at)) {
        let values = values_of(column, rows);
        let custom = custom_names.recognise(&column.header, is_export);
        let renamed = || {
            let field = renamed_field(shape, &column.header).filter(|_| !is_export)?;
            by_former_label.push(at);
            Some(field)
        };
        let Some(Meaning { key, rank }) =
            custom.or_else(|| meaning(shape, &column.header, &values, is_export)).or_else(renamed)
        else {
            continue;
        };
        if columns.iter().all(|other| other.key != Some(key)) {
            let is_unlikely = !fits(shape, key, &values)
                || may_count_rows(&column.header) && counts_rows(&values);
            rivals.entry(key).or_default().push(Candidate {
                at,
                merit: (is_unlikely, rank),
                values,
            });
        }
    }
    // A whole name is not needed beside its parts, nor parts beside a whole name that was chosen.
    let is_taken = |key| columns.iter().any(|column| column.key == Some(key));
    let has_parts =
        ["last_name", "first_name"].map(|part| rivals.contains_key(part) || is_taken(part));
    if is_taken("name") {
        rivals.retain(|key, _| !["last_name", "first_name"].contains(key));
    } else if has_parts != [false; 2] && rivals.contains_key("name") {
        let key = if has_parts[0] { "last_name" } else { "first_name" };
        let part = columns.iter().find(|column| column.key == Some(key));
        let part = part.or_else(|| Some(&columns[rivals.get(key)?.first()?.at]));
        let part = part.map(|column| values_of(column, rows)).unwrap_or_default();
        name_beside_a_part(&mut rivals, has_parts, &part);
    }

    let mut chosen = Chosen { columns, ..Chosen::default() };
    for (key, mut candidates) in rivals {
        candidates.sort_by_key(|candidate| candidate.merit);
        // A status that neither fits nor marks rows as deleted is no rival to ask about.
        if let Some(field) = kind.field(key).filter(|_| key == "status" && candidates.len() > 1) {
            let is_known = |value: &String| is_plainly_of(shape, field, value) || is_deleted(value);
            let is_rival = |one: &Candidate| {
                one.values.iter().all(String::is_empty)
                    || one.values.iter().filter(|value| !value.is_empty()).any(is_known)
            };
            candidates.retain(is_rival);
        }
        if kind == Kind::Contacts && (["phone", "email"].contains(&key) || ADDRESS.contains(&key)) {
            chosen.take_in_turn(key, candidates);
        } else if kind == Kind::Sections && schedule::may_repeat(key) {
            chosen.take_best_of_each(shape, key, candidates);
        } else {
            chosen.take_best(shape, key, &candidates);
        }
    }
    if kind == Kind::Sections && !is_export {
        schedule::complete(&mut chosen.columns, rows, |at| !settled.contains(&at));
    }
    chosen.note_preferred();
    chosen.note_shadowed(shape);
    chosen.note_renamed(shape, &by_former_label);
    Ok(chosen)
}

fn values_of(column: &Column, rows: &[Row]) -> Vec<String> {
    rows.iter().map(|row| row.shown(column.index).chars().take(100).collect()).collect()
}

/// "Name" beside "Surname" is the first name, and beside "First name" the last, unless it holds both.
fn name_beside_a_part(
    rivals: &mut BTreeMap<&str, Vec<Candidate>>,
    has_parts: [bool; 2],
    part: &[String],
) {
    let names = rivals.remove("name").unwrap_or_default();
    let values = || {
        names
            .iter()
            .flat_map(|name| name.values.iter().zip(part))
            .filter(|(value, _)| !value.is_empty())
    };
    let is_whole = |(value, part): &(&String, &String)| {
        value.contains([' ', ',']) && value.to_lowercase().contains(&part.to_lowercase())
    };
    let are_whole = values().filter(is_whole).count() * 2 > values().count();
    match has_parts {
        [true, true] => {}
        _ if are_whole => {
            rivals.retain(|key, _| !["last_name", "first_name"].contains(key));
            rivals.insert("name", names);
        }
        [has_last, _] => {
            drop(rivals.insert(if has_last { "first_name" } else { "last_name" }, names))
        }
    }
}

/// What a header means over these values: "Student" and "Course" may hold numbers or names.
fn meaning(
    shape @ Shape { kind, .. }: Shape,
    header: &str,
    values: &[String],
    is_export: bool,
) -> Option<Meaning> {
    // Elsewhere a section's "title" is its course's, as it was before there was such a field.
    if let Some(field) = kind.field(header).filter(|_| is_export && kind.is_later(header)) {
        return field.editable.then(|| Meaning::certain(field.key));
    }
    let found = match kind {
        Kind::Sections if !is_export => schedule::meaning(header, values)?,
        _ => recognise(kind, header)?,
    };
    let filled = || values.iter().filter(|value| !value.is_empty());
    let most = |test: fn(&str) -> bool| {
        filled().filter(|value| test(value)).count() * 2 > filled().count()
    };
    let is_code = |value: &str| {
        value.contains(|c: char| c.is_ascii_digit())
            && value.split(' ').all(|word| word.len() < 6 || !word.chars().all(char::is_alphabetic))
    };
    let as_if = |header| recognise(kind, header);
    match (found.key, kind) {
        ("name", Kind::Enrollments)
            if is_own_word(kind, header)
                && (is_export || !most(|value| value.contains([' ', ','])) || most(is_code)) =>
        {
            as_if("student number")
        }
        ("name", Kind::Students | Kind::Instructors)
            if is_own_word(kind, header) && most(is_code) =>
        {
            as_if("number")
        }
        ("title", Kind::Courses) if is_own_word(kind, header) && most(is_code) => as_if("code"),
        ("course", _)
            if comparable(header) == "course"
                && !is_export
                && most(|value| {
                    value.contains(|c: char| c.is_lowercase())
                        && !value.contains(|c: char| c.is_ascii_digit())
                }) =>
        {
            as_if("course title")
        }
        // A subject that is spelled out is no part of a number, but may be a department.
        ("subject", _)
            if !most(|value| {
                value.len() <= 4 || value.len() <= 8 && !value.contains(char::is_lowercase)
            }) =>
        {
            as_if("category")
        }
        // "Grade 1" is no likelier than "Grade 2".
        ("grade", _) => Some(Meaning { rank: found.rank.with_any_qualifier(), ..found }),
        ("year", _) if !most(|value| value.len() == 4) => None,
        ("role", _) if !tells_roles(kind, header, values) => None,
        // A status that does not fit still tells which rows are deleted.
        (key, _)
            if key != "status"
                && !(is_export && header == key)
                && kind.declared().in_files.only_if_all_fit.contains(&key) =>
        {
            let field = kind.field(key)?;
            (filled().count() == 0 || filled().any(|value| is_plainly_of(shape, field, value)))
                .then_some(found)
        }
        _ => Some(found),
    }
}

/// "No", "No holds" or a balance of "0.00" under "Hold" would be taken for the text of one.
pub fn is_plainly_of(shape: Shape, field: &Field, text: &str) -> bool {
    let is_flag = || {
        Field::new("", "", FieldType::YesNo).parse(text).is_ok()
            || !text.contains(char::is_alphabetic)
            || ["none", "n/a", "clear", "ok", "nohold", "noholds"]
                .iter()
                .any(|word| comparable(word) == comparable(text))
    };
    // Whether a code names a section that exists, only the store can tell.
    match field.key {
        "section" => text.chars().count() <= 30,
        _ if matches!(field.ty, FieldType::Date | FieldType::Moment) => {
            let date = DateReadings::of(&Cell::text(text), false);
            // Its reader knows what to say of a spreadsheet's count of days.
            let is_serial = field.ty == FieldType::Date && text.len() == 5 && is_digits(text);
            is_serial || date.day_first.or(date.month_first).is_some()
        }
        _ => {
            shape.college.check(field, &Value::text(text)).is_ok()
                && !(field.style().is_some() && is_flag())
        }
    }
}

/// Whether a column has values, most of which its field could take.
fn fits(shape: Shape, key: &str, values: &[String]) -> bool {
    let is_fit = |value: &&String| match shape.field(key).map(|field| field.ty) {
        Some(FieldType::Grade) => shape.college.grading.scale.read(value).is_ok(),
        Some(FieldType::Date | FieldType::Money | FieldType::Credits) => {
            value.contains(|c: char| c.is_ascii_digit())
        }
        _ => key != "email" || value.contains('@'),
    };
    let filled = || values.iter().filter(|value| !value.is_empty());
    filled().filter(is_fit).count() * 2 > filled().count()
}

fn counts_rows(values: &[String]) -> bool {
    let numbers = values.iter().filter_map(|value| {
        value.trim_end_matches('.').parse::<u64>().ok().filter(|_| !value.starts_with("00"))
    });
    let numbers: Vec<u64> = numbers.collect();
    numbers.first().is_some_and(|first| *first <= 1)
        && numbers.windows(2).all(|pair| pair[1] == pair[0] + 1 || pair[1] == 1)
}

impl Chosen {
    fn take_best(&mut self, shape: Shape, key: &'static str, candidates: &[Candidate]) {
        let Some(best) = candidates.first() else { return };
        let label = targets_in(shape)
            .into_iter()
            .find(|(other, _)| *other == key)
            .map_or(key, |(_, label)| label);
        let differing = candidates[1..].iter().filter(|other| {
            other.values != best.values && other.values.iter().any(|value| !value.is_empty())
        });
        let header = |candidate: &Candidate| &self.columns[candidate.at].header;
        let quoted = |candidate: &Candidate| {
            let is_twice =
                candidates.iter().filter(|other| header(other) == header(candidate)).count() > 1;
            let place = format!(" (column {})", self.columns[candidate.at].index + 1);
            format!("“{}”{}", header(candidate), if is_twice { &place } else { "" })
        };
        let is_empty = |candidate: &Candidate| candidate.values.iter().all(String::is_empty);
        // A better name over no values may mean that there are none yet.
        let passed = candidates
            .iter()
            .find(|other| other.merit.1 < best.merit.1 && is_empty(other) && !is_empty(best));
        let is_stand_in = ["grade", "email"].contains(&key) || may_count_rows(header(best));
        let tied = differing.clone().filter(|other| other.merit == best.merit);
        let tied: Vec<&Candidate> = tied.chain(passed.filter(|_| is_stand_in)).collect();
        if !tied.is_empty() {
            let tied = [&[best], &tied[..]].concat();
            let (all, first) = (
                listed(&Vec::from_iter(tied.iter().copied().map(quoted))),
                self.columns[best.at].index + 1,
            );
            return self.ties.push(Tie {
                indexes: tied.iter().map(|tied| self.columns[tied.at].index).collect(),
                said: format!("{all} could each be read as {label}."),
                flag: format!("--map '#{first}={key}'"),
            });
        }
        let others: Vec<String> = differing.chain(passed).map(quoted).collect();
        if !others.is_empty() {
            let said =
                format!("{} was read as {label}, rather than {}.", quoted(best), listed(&others));
            self.preferred.push((best.at, key, said));
        } else if ["number", "student"].contains(&key)
            && best.merit.0
            && counts_rows(&best.values)
            && best.values.len() > 1
            && comparable(&self.columns[best.at].header) != "number"
        {
            self.notes.push(format!(
                "{} was read as {label}, though it may only count the rows. If so, leave it out.",
                quoted(best)
            ));
        }
        self.columns[best.at].key = Some(key);
    }

    /// A schedule may have a set of columns for each meeting: numbered, or just given again. Any of its
    /// statuses may say that a section is cancelled.
    fn take_best_of_each(&mut self, shape: Shape, key: &'static str, candidates: Vec<Candidate>) {
        let mut sets: BTreeMap<_, Vec<Candidate>> = BTreeMap::new();
        for candidate in candidates {
            let header = &self.columns[candidate.at].header;
            let again = self.columns[..candidate.at].iter().filter(|other| other.header == *header);
            let set = if key == "status" || schedule::nth(header) == schedule::LAB_MEETING {
                (0, candidate.at)
            } else {
                (schedule::nth(header), again.count())
            };
            sets.entry(set).or_default().push(candidate);
        }
        sets.values().for_each(|candidates| self.take_best(shape, key, candidates));
    }

    /// A schedule's values may have overruled the choice since.
    fn note_preferred(&mut self) {
        let standing =
            self.preferred.drain(..).filter(|(at, key, _)| self.columns[*at].key == Some(key));
        self.notes.extend(standing.map(|(.., said)| said));
    }

    /// A custom field wins a header, which may leave a declared field without its column.
    fn note_shadowed(&mut self, shape: Shape) {
        let is_taken = |key| self.columns.iter().any(|column| column.key == Some(key));
        let note = |column: &Column| {
            column.key.filter(|key| is_custom(key) && *key != column.header)?;
            let other = shape.kind.field(recognise(shape.kind, &column.header)?.key)?;
            (other.editable && !is_taken(other.key)).then(|| {
                format!(
                    "“{}” was read as your own field of that name, and not as the built-in field {}.",
                    column.header, other.label
                )
            })
        };
        self.notes.extend(Vec::from_iter(self.columns.iter().filter_map(note)));
    }

    /// The field may have been renamed just to make room for another.
    fn note_renamed(&mut self, shape: Shape, places: &[usize]) {
        for Column { header, key, .. } in places.iter().map(|at| &self.columns[*at]) {
            let label = key.and_then(|key| shape.field(key)).map(|field| field.label);
            self.notes.extend(label.map(|label| {
                format!("“{header}” was read as {label}, since that field was called so before.")
            }));
        }
    }

    /// A contact has one of each, and an address book has a column for every sort.
    fn take_in_turn(&mut self, key: &'static str, mut candidates: Vec<Candidate>) {
        candidates.sort_by_key(|candidate| candidate.merit.1);
        let is_address = ADDRESS.contains(&key);
        if is_address {
            candidates.dedup_by_key(|candidate| candidate.merit.1.qualifier);
        }
        for (turn, candidate) in candidates.iter().enumerate() {
            let column = &mut self.columns[candidate.at];
            column.key = Some(key);
            self.turns
                .insert(column.index, if is_address { candidate.merit.1.qualifier } else { turn });
        }
    }
}

/// Gives the positions of the columns that the map settles.
fn by_hand(
    shape @ Shape { kind, .. }: Shape,
    columns: &mut [Column],
    map: &[(String, String)],
) -> Result<Vec<usize>> {
    let keys: Vec<&'static str> = targets_in(shape).into_iter().map(|(key, _)| key).collect();
    let mut settled = Vec::new();
    for (header, key) in map {
        let all =
            || columns.iter().map(|column| column.header.as_str()).collect::<Vec<_>>().join(", ");
        let at = columns.iter().position(|column| column.is_called(header)).ok_or_else(|| {
            Error(format!("The file has no column “{header}”. It has: {}.", all()))
        })?;
        let known = keys.iter().copied().find(|known| known == key);
        columns[at].key = None;
        if known.is_none() && !key.is_empty() {
            return Err(Error(format!(
                "{} have no field “{key}”. They have: {}.",
                kind.title(),
                keys.join(", ")
            )));
        } else if known.is_some()
            && columns.iter().any(|column| column.key == known)
            && !(kind == Kind::Sections && schedule::may_repeat(key))
        {
            return Err(Error(format!("Two columns are mapped to {key}.")));
        }
        columns[at].key = known;
        settled.push(at);
    }
    Ok(settled)
}
