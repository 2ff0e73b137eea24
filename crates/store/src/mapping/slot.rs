//! What a column holds, and how that is worked out from a record's values.

use registrar_domain::{
    Field, FieldType, Id, Kind, NameOrder, Person, Shape, TextStyle, Value, Values, is_custom,
};

use super::{
    Cell,
    keys::{self, fold, fold_whole, natural},
};
use crate::database::clock;

/// Records without a grade sort after those with one.
const NO_GRADE_RANK: i64 = 99;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Id,
    Version,
    /// The field with this key, as entered.
    Value(&'static str),
    /// Its folded text, for filters, and for sorting where there is no `Order`.
    Folded(&'static str),
    /// Its sort key. A reference keeps that of its target's name, so that one index serves the sort.
    Order(&'static str),
    /// Its sort key when first names come first.
    GivenOrder(&'static str),
    /// All of the record's own searchable text, folded.
    Search,
    /// The same of its custom fields, but for the removed ones.
    CustomSearch,
    /// Not a column: as much of a long text's `Folded` as it is sorted by.
    Start(&'static str),
    /// A copy of the `Search` of the record that the reference with this key links to.
    LinkedSearch(&'static str),
    /// Not a column: a course's enrollments in this term, or in all.
    HeadCount(Option<Id>),
    /// Not a column: the student's figure with this key, in this term.
    Standing(&'static str, Id),
    /// Not a column: an `Order` that is computed, under a name. Only by a name does a database see that
    /// a subquery's rows are in the order that the query around it asks for.
    Named(&'static str),
    /// Not a column: fixed SQL for a select list.
    Literal(&'static str),
}

impl Slot {
    pub const COUNT: Self = Self::Literal("count(*)");

    /// The column that it is worked out from, which may be itself.
    pub fn source(self, kind: Kind) -> Self {
        match self {
            Self::Order(key) if is_computed_order(kind, key) => Self::Value(key),
            Self::Start(key) => Self::Folded(key),
            _ => self,
        }
    }

    /// This slot's cell for a record with `values`, whose links must carry their names. What has
    /// to be read from another record is left to [`crate::mapping::related::cells`].
    pub fn cell(self, shape: impl Into<Shape>, values: &Values) -> Cell {
        let shape @ Shape { kind, .. } = shape.into();
        match self {
            Self::Value(key) => match values.of(key) {
                value @ Value::YesNo(_) if is_custom(key) => Cell::Text(value.to_input()),
                value => Cell::of(value),
            },
            Self::Folded(key) => Cell::Text(folded(shape, key, values)),
            Self::Order(key) => order(shape, key, values, NameOrder::LastFirst),
            Self::GivenOrder(key) => order(shape, key, values, NameOrder::FirstLast),
            Self::CustomSearch => {
                let fields = shape
                    .fields()
                    .iter()
                    .filter(|field| field.is_custom() && field.style().is_some());
                let texts = fields.map(|field| folded(shape, field.key, values));
                Cell::Text(Vec::from_iter(texts.filter(|text| !text.is_empty())).join("\n"))
            }
            Self::Search => {
                let fields = kind.fields().iter().filter(|field| field.searchable);
                let texts: Vec<_> =
                    fields.map(|field| fold(values.of(field.key).as_str())).collect();
                // No search word holds a line break, so none matches across two fields.
                Cell::Text(texts.join("\n"))
            }
            Self::Id
            | Self::Version
            | Self::Start(_)
            | Self::LinkedSearch(_)
            | Self::Standing(..)
            | Self::HeadCount(_)
            | Self::Named(_)
            | Self::Literal(_) => Cell::Null,
        }
    }

    /// Whether a change of the fields in `changes` calls for writing this slot.
    pub fn follows(self, kind: Kind, changes: &Values) -> bool {
        let changed = |key: &str| match kind.field(key).map(|field| field.ty) {
            Some(FieldType::FullName) => {
                changes.has(Person::LAST_NAME) || changes.has(Person::FIRST_NAME)
            }
            _ => changes.has(key),
        };
        match self {
            Self::Value(key)
            | Self::Folded(key)
            | Self::Order(key)
            | Self::GivenOrder(key)
            | Self::LinkedSearch(key) => changed(key),
            Self::Search => {
                kind.fields().iter().any(|field| field.searchable && changed(field.key))
            }
            Self::CustomSearch => changes.iter().any(|(key, _)| is_custom(key)),
            Self::Start(_)
            | Self::Id
            | Self::Version
            | Self::Standing(..)
            | Self::HeadCount(_)
            | Self::Named(_)
            | Self::Literal(_) => false,
        }
    }
}

/// A date or an amount that may be blank has its sort key worked out by the database.
pub fn is_computed_order(kind: Kind, key: &str) -> bool {
    let is_limit =
        |field: &Field| field.editable && field.is_number() && !field.required && !field.filled_in;
    let is_optional_date = |field: &Field| field.ty == FieldType::Date && !field.required;
    kind.field(key).is_some_and(|field| {
        is_limit(field) || is_optional_date(field) || field.is_ranged() && kind.may_be_optional(key)
    })
}

fn folded(shape: Shape, key: &str, values: &Values) -> String {
    let text = values.of(key).as_str();
    let is_long = shape.any_field(key).and_then(Field::style) == Some(TextStyle::Long);
    if is_long { fold_whole(&text.replace('\n', " ")) } else { fold(text) }
}

fn order(
    shape @ Shape { kind, college }: Shape,
    key: &str,
    values: &Values,
    names: NameOrder,
) -> Cell {
    let field = shape.any_field(key);
    let target = field.and_then(|field| field.target());
    match (field.map(|field| field.ty), values.of(key)) {
        (Some(FieldType::FullName), _) => Cell::Text(keys::person(&kind.name_of(values), names)),
        (_, Value::Empty) if is_custom(key) => Cell::Text(String::new()),
        (_, Value::Number(number)) => Cell::Text(number.sort_key()),
        (Some(FieldType::Choice(choices)), Value::Text(text)) => {
            Cell::Text(format!("{:04}", choices.iter().take_while(|one| one.text != text).count()))
        }
        (Some(FieldType::Date), Value::Empty) => Cell::Text(super::NO_DATE.to_string()),
        (
            Some(FieldType::Money | FieldType::Credits | FieldType::Count | FieldType::Moment),
            Value::Empty,
        ) => Cell::Int(-1),
        (_, value @ (Value::Date(_) | Value::Money(_) | Value::Credits(_) | Value::Count(_))) => {
            Cell::of(value)
        }
        (_, Value::Moment(moment)) => Cell::Int(clock::zoned(college, *moment).instant()),
        (_, Value::Link(link)) if target == Some(Kind::Sections) => {
            Cell::Text(natural(&fold(&link.name.given)))
        }
        (_, Value::Grade(grade)) => Cell::Int(college.grading.scale.rank(*grade)),
        (Some(FieldType::Grade), _) => Cell::Int(NO_GRADE_RANK),
        (_, Value::Link(link)) if target.is_some_and(Kind::is_person) => {
            Cell::Text(keys::person(&link.name, names))
        }
        (_, other) => Cell::Text(natural(&fold(&other.to_string()))),
    }
}
