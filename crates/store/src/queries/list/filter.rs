//! A list's search and filters, as conditions on its table.

use registrar_domain::{
    College, Field, FieldType, Filter, Id, Kind, ListQuery, Role, Shape, Student, Test, Value,
    Values,
};

use crate::{
    Actor, Result,
    mapping::{
        Cell, Comparison, Condition, Select, Slot,
        keys::{fold, words},
        related::{self, Members},
        standings, table,
    },
    queries::access,
};

/// Includes what the actor's role confines them to.
pub fn conditions(
    actor: &Actor,
    college: &'static College,
    query: &ListQuery,
) -> Result<Vec<Condition>> {
    with_standings(actor, college, query, None)
}

/// As [`conditions`], for trying a few rows: each one's standing is looked up, rather than the whole term's.
pub fn conditions_for_few(
    actor: &Actor,
    college: &'static College,
    query: &ListQuery,
) -> Result<Vec<Condition>> {
    with_standings(actor, college, query, Some(standings::is_of_student_at_hand()))
}

fn with_standings(
    actor: &Actor,
    college: &'static College,
    query: &ListQuery,
    among: Option<Condition>,
) -> Result<Vec<Condition>> {
    let shape = college.shape(query.kind);
    let own = query.filters.iter().filter(|filter| !is_on_standings(query, filter));
    let standing = Some(on_standings(query)).filter(|all| !all.is_empty());
    let standing = standing.map(|mut all| {
        all.extend(among);
        Condition::InSubquery(Slot::Id, standings::select(Select::of([Slot::Id], all)))
    });
    let filters = own.flat_map(|filter| of_filter(shape, filter)).chain(standing);
    Ok(access::list_scope(actor, shape, query)?
        .into_iter()
        .chain(search(shape, Some(actor.role()?), &query.search))
        .chain(filters)
        .chain(query.ids.as_ref().map(|ids| Condition::ids(Slot::Id, ids)))
        .collect())
}

pub fn is_on_standings(query: &ListQuery, filter: &Filter) -> bool {
    query.kind == Kind::Students && !filter.field.in_record
}

/// The filters that are about a term, as conditions on the table of standings.
pub fn on_standings(query: &ListQuery) -> Vec<Condition> {
    let conditions = |Filter { field, test }: &Filter| match test {
        Test::Equals(Value::Link(term)) => {
            vec![Condition::ids(Slot::Value(Student::TERM), &[term.id])]
        }
        _ => on_key(Slot::Standing(field.key, Id(0)), field, test, figure),
    };
    query
        .filters
        .iter()
        .filter(|filter| is_on_standings(query, filter))
        .flat_map(conditions)
        .collect()
}

fn figure(value: &Value) -> Cell {
    if value.is_empty() { Cell::Int(-1) } else { Cell::of(value) }
}

/// Folded texts that a match must have in what a search looks at.
pub fn required_texts(shape: Shape, query: &ListQuery) -> Vec<String> {
    let of_filters = query.filters.iter().flat_map(|Filter { field, test }| match test {
        _ if field.is_custom() => Vec::new(),
        Test::Contains(text) | Test::Finds(text)
            if field.ty == FieldType::FullName || field.searchable && field.target().is_some() =>
        {
            words(text)
        }
        Test::Contains(text) if field.searchable => vec![fold(text)],
        _ => Vec::new(),
    });
    let mut searched =
        if has_custom_search(shape, query) { Vec::new() } else { words(&query.search) };
    if !table(query.kind).has(Slot::Search) {
        // On its way to a linked record each word is split again, and folding may have made commas.
        searched = words(&searched.join(" "));
    }
    searched.into_iter().chain(of_filters).collect()
}

/// Whether a search also looks at custom fields, whose text no index has.
pub fn has_custom_search(shape: Shape, query: &ListQuery) -> bool {
    !query.search.is_empty()
        && shape.fields().iter().any(|field| field.is_custom() && field.searchable)
}

/// Each word is in the record's own text, in that of a record that it is found through, or in a custom
/// field that `role` sees.
fn search(shape @ Shape { kind, .. }: Shape, role: Option<Role>, text: &str) -> Vec<Condition> {
    let word = |word: String| {
        let through = kind.fields().iter().filter(|field| field.searchable);
        let mut places: Vec<_> =
            through.filter_map(|field| linked_to_found(kind, field, &word)).collect();
        if table(kind).has(Slot::Search) {
            places.push(Condition::Contains(Slot::Search, word.clone()));
        }
        places.extend(role.into_iter().flat_map(|role| in_custom_fields(shape, role, &word)));
        Condition::Any(places)
    };
    words(text).into_iter().map(word).collect()
}

fn in_custom_fields(shape: Shape, role: Role, word: &str) -> Vec<Condition> {
    let seen = shape.custom_fields().iter().filter(|field| shape.reads(role, field.key));
    let mut texts: Vec<Slot> = seen
        .clone()
        .filter(|field| field.style().is_some())
        .map(|field| Slot::Folded(field.key))
        .collect();
    if role.sees_everything() && texts.len() > 1 {
        texts = vec![Slot::CustomSearch];
    }
    let chosen = |field: &Field| {
        let key = Slot::Order(field.key);
        let found = field.alternatives().iter().filter(|one| fold(one.text).contains(word));
        let cells =
            found.map(|one| key.cell(shape, &Values::from([(field.key, Value::text(one.text))])));
        Some(Vec::from_iter(cells))
            .filter(|cells| !cells.is_empty())
            .map(|cells| Condition::one_of(key, cells))
    };
    texts
        .into_iter()
        .map(|slot| Condition::Contains(slot, word.into()))
        .chain(seen.filter_map(chosen))
        .collect()
}

/// `field` links to a record that a search for `text` finds.
pub fn linked_to_found(kind: Kind, field: &Field, text: &str) -> Option<Condition> {
    let (target, copy) = (field.target()?, Slot::LinkedSearch(field.key));
    if table(kind).has(copy) {
        let in_copy = |word| Condition::Contains(copy, word);
        return Some(Condition::All(words(text).into_iter().map(in_copy).collect()));
    }
    let found = table(target).select(Select::of([Slot::Id], search(target.into(), None, text)));
    Some(if field.is_set() {
        related::having(kind, field.key, Members::Selected(found))
    } else {
        Condition::InSubquery(Slot::Value(field.key), found)
    })
}

fn of_filter(
    shape @ Shape { kind, .. }: Shape,
    filter @ Filter { field, test }: &Filter,
) -> Vec<Condition> {
    let all_of = |test: Test| Condition::All(of_filter(shape, &Filter { field, test }));
    match test {
        Test::AnyOf(tests) => {
            return vec![Condition::Any(tests.iter().cloned().map(all_of).collect())];
        }
        Test::Except(ids) => return vec![Condition::ids(Slot::Id, ids).negated_if(true)],
        // To SQL, a NULL neither equals a value nor differs from it.
        Test::Not(value) => {
            let differs = all_of(Test::Equals(value.clone())).negated_if(true);
            return vec![Condition::Any(vec![differs, all_of(Test::Empty(true))])];
        }
        _ => {}
    }
    let key = Slot::sorting(kind, field, Default::default());
    let cell = |value: &Value| key.cell(shape, &Values::from([(field.key, value.clone())]));
    let is_on_key = matches!(key, Slot::Order(_))
        && (field.is_custom() || field.ty == FieldType::Moment || key.source(kind) != key);
    let compare = |comparison, cell| Condition::Compare(key, comparison, cell);
    // Marks are ranked from the highest down, and only they have ranks below zero.
    if let Test::From(least @ Value::Grade(_)) = test {
        vec![compare(Comparison::AtMost, cell(least))]
    } else if let Test::To(most @ Value::Grade(_)) = test {
        vec![compare(Comparison::AtLeast, cell(most)), compare(Comparison::Below, Cell::Int(0))]
    } else if field.key == Student::CLASS_LEVEL {
        let rank = |level: &Value| shape.college.class_levels.rank_named(level.as_str());
        on_key(key, field, test, |level| Cell::Int(rank(level).unwrap_or(-1)))
    } else if field.is_figure() {
        on_key(key, field, test, figure)
    } else if is_on_key && field.target().is_none() {
        on_key(key, shape.field(field.key).unwrap_or(field), test, cell)
    } else {
        vec![condition(kind, filter)]
    }
}

/// For a field whose sort key tells its values apart, and is lowest where it is blank. That key has
/// the index.
fn on_key(key: Slot, field: &Field, test: &Test, cell: impl Fn(&Value) -> Cell) -> Vec<Condition> {
    let compare = |comparison, value| Condition::Compare(key, comparison, cell(value));
    let is_filled = compare(Comparison::Above, &Value::Empty);
    let bound = match test {
        Test::Empty(true) => return vec![compare(Comparison::Equal, &Value::Empty)],
        Test::Equals(value) => compare(Comparison::Equal, value),
        Test::From(least) => compare(Comparison::AtLeast, least),
        Test::To(most) => compare(Comparison::AtMost, most),
        _ => return vec![is_filled],
    };
    // A lone condition is counted in its index, so the second is added only where it makes a difference.
    let reaches_blanks = matches!(bound, Condition::Compare(_, _, Cell::Int(..0)))
        || matches!(test, Test::To(_)) && (!field.required || field.is_custom());
    [bound].into_iter().chain(reaches_blanks.then_some(is_filled)).collect()
}

/// Folded as the key of a text of several lines is.
fn one_line(text: &str) -> String {
    fold(&text.replace('\n', " "))
}

fn condition(kind: Kind, Filter { field, test }: &Filter) -> Condition {
    let value = Slot::Value(field.key);
    match (test, field.ty) {
        (Test::Equals(Value::Link(link)), _) if !field.in_record => related::through(kind, link.id),
        (Test::Contains(text), FieldType::FullName) => {
            let in_name = |word| Condition::Contains(Slot::Order(field.key), word);
            Condition::All(words(text).into_iter().map(in_name).collect())
        }
        (Test::Contains(text), _) => Condition::Contains(Slot::Folded(field.key), one_line(text)),
        (Test::Finds(text), _) => {
            Condition::Any(linked_to_found(kind, field, text).into_iter().collect())
        }
        (Test::Equals(members), FieldType::Set { .. }) => {
            related::having(kind, field.key, Members::OneOf(members.ids()))
        }
        // A lab's roster is those who have it beside their lecture.
        (Test::Equals(section), FieldType::Reference { to: Kind::Sections, .. }) => {
            related::in_sections(kind, &section.ids())
        }
        (Test::MeetsWith(section), _) => {
            Condition::Any(Vec::from_iter(section.id().map(|id| related::meeting_with(kind, id))))
        }
        (Test::Equals(wanted), FieldType::Text { .. }) => {
            Condition::equals(Slot::Folded(field.key), Cell::Text(one_line(wanted.as_str())))
        }
        (Test::AnyOf(_) | Test::Not(_) | Test::Except(_), _) => {
            unreachable!("`of_filter` deals with these")
        }
        (Test::Equals(wanted), _) => Condition::equals(value, Cell::of(wanted)),
        (Test::From(least), _) => Condition::Compare(value, Comparison::AtLeast, Cell::of(least)),
        (Test::To(most), _) => Condition::Compare(value, Comparison::AtMost, Cell::of(most)),
        (Test::Empty(empty), FieldType::Set { .. }) => {
            related::having(kind, field.key, Members::Any).negated_if(*empty)
        }
        (Test::Empty(empty), FieldType::Text { .. } | FieldType::FullName) => {
            let key = Slot::sorting(kind, field, Default::default());
            let comparison = if *empty { Comparison::Equal } else { Comparison::Above };
            Condition::Compare(key, comparison, Cell::Text(String::new()))
        }
        (Test::Empty(empty), _) => Condition::IsNull(value).negated_if(!empty),
    }
}
