//! Checking input against the declarations: the same functions run in the browser and the store.

use crate::{
    Alternative, ByField, College, Credits, Date, DateOrder, Enrollment, Field, FieldType, Gpa,
    Kind, Link, Moment, Money, Section, Shape, Term, TextStyle, Value, Values,
    decimal::hundredths,
    is_custom,
    registration::{EarlyRegistration, Meetings},
    text,
};

/// A message for each field that is at fault.
pub type Problems = ByField<String>;

/// The fields that a record's section fills in, and that must agree with it.
pub const SECTION_GIVES: [&str; 2] = [Section::COURSE, Section::TERM];

const MAX_COUNT: i64 = 1_000_000;
/// A term holds several courses.
const MAX_TERM_CREDITS: Credits = Credits(99_900);

impl Field {
    /// As [`College::parse`], under the default settings.
    pub fn parse(&self, input: &str) -> Result<Value, String> {
        College::plain().parse(self, input)
    }

    /// As [`College::check`], under the default settings.
    pub fn check(&self, input: &Value) -> Result<Value, String> {
        College::plain().check(self, input)
    }

    /// Reads a date and a time. A deadline may be a date alone, and then lasts all of that day.
    pub fn moment(&self, typed: &str, order: Option<DateOrder>) -> Result<Moment, String> {
        let is_deadline = [Section::ADD_BY, Section::WITHDRAW_BY].contains(&self.key);
        match Date::typed(typed, order) {
            Ok(date) if is_deadline => Ok(Moment::last_minute_of(date)),
            _ => Moment::typed(typed, order),
        }
    }

    fn wrong_type(&self) -> String {
        match self.target() {
            Some(kind) => format!("Choose one of the {kind} from the list."),
            None => format!("{} cannot hold a value of this type.", self.label),
        }
    }
}

impl College {
    /// As [`Self::parse`], for what a person has typed: numbers go by the college's decimal mark.
    pub fn parse_typed(&self, field: &Field, typed: &str) -> Result<Value, String> {
        self.parse(field, &self.plain_text(field, typed)?)
    }

    /// As [`Self::parse`], for a stored value whose field may have held text then. A stored number has
    /// no comma, so one that has was typed, and goes by the college's decimal mark.
    pub fn parse_stored(&self, field: &Field, text: &str) -> Result<Value, String> {
        self.parse_typed(field, text).or_else(|_| self.parse(field, text))
    }

    /// As [`Self::check`], for what a person has typed.
    pub fn check_typed(&self, field: &Field, input: &Value) -> Result<Value, String> {
        self.check(field, &self.plain_input(field, input)?)
    }

    /// A value as an input holds it, which [`Self::parse_typed`] reads back.
    pub fn input(&self, value: &Value) -> String {
        match value {
            Value::Number(_) | Value::Money(_) | Value::Credits(_) | Value::Gpa(_) => {
                self.number(&value.to_input())
            }
            Value::Date(date) => self.date(*date),
            Value::Moment(moment) => self.moment(*moment),
            _ => value.to_input(),
        }
    }

    pub(crate) fn plain_input(&self, field: &Field, input: &Value) -> Result<Value, String> {
        match input {
            Value::Text(typed) => self.plain_text(field, typed).map(Value::Text),
            other => Ok(other.clone()),
        }
    }

    pub(crate) fn plain_text(&self, field: &Field, typed: &str) -> Result<String, String> {
        self.decimal_mark().map_or_else(|| Ok(typed.into()), |mark| mark.plain(field, typed))
    }

    /// Reads text as a field's type, without asking whether the value is allowed. Numbers are read
    /// as programs and the history write them, whatever the college's decimal mark.
    pub fn parse(&self, field: &Field, input: &str) -> Result<Value, String> {
        let has_lines = matches!(field.style(), Some(TextStyle::Long | TextStyle::Meetings));
        let input = if has_lines { text::clean_lines(input) } else { text::clean(input) };
        if input.is_empty() {
            return Ok(Value::Empty);
        }
        let link = |id: &str| id.parse().map(Link::to).map_err(|_| field.wrong_type());
        match field.ty {
            FieldType::Text { style: TextStyle::Meetings, max_chars }
                if input.len() <= 4 * max_chars =>
            {
                Meetings::typed(&input, self.date_order)
                    .map(|meetings| Value::text(meetings.to_string()))
            }
            FieldType::Text { max_chars, .. }
                if field.key == Term::EARLY_REGISTRATION && input.len() <= 4 * max_chars =>
            {
                EarlyRegistration::typed(&input, self).map(|early| Value::text(early.to_string()))
            }
            FieldType::Text { .. } | FieldType::FullName | FieldType::HeadCount => {
                Ok(Value::Text(input))
            }
            FieldType::Date => Date::typed(&input, self.date_order).map(Value::Date),
            FieldType::Money => {
                input.replace(self.setting("currency"), "").parse().map(Value::Money)
            }
            FieldType::Credits => input.parse().map(Value::Credits),
            FieldType::Grade => self.grading.scale.read(&input).map(Value::Grade),
            FieldType::Number => input.parse().map(Value::Number),
            FieldType::Count => {
                let count = input.strip_suffix(".0").unwrap_or(&input).parse();
                count.map(Value::Count).map_err(|_| "Enter a whole number.".into())
            }
            FieldType::Moment => field.moment(&input, self.date_order).map(Value::Moment),
            FieldType::Gpa => hundredths(&input, "3.5").map(|gpa| Value::Gpa(Gpa(gpa))),
            FieldType::YesNo => yes_or_no(&input).map(Value::YesNo),
            FieldType::Choice(alternatives) => choose(alternatives, &input).map(Value::text),
            FieldType::Reference { .. } => link(&input).map(Value::Link),
            FieldType::Set { .. } => {
                input.split(',').map(link).collect::<Result<Vec<_>, _>>().map(Value::set)
            }
        }
    }

    /// Turns any input into the value to store, or says what is wrong with it.
    pub fn check(&self, field: &Field, input: &Value) -> Result<Value, String> {
        let value = match input {
            // Text left in a picker is a search that found nothing, not an id.
            Value::Text(typed) if field.target().is_none() => self.parse(field, typed)?,
            Value::Set(links) => Value::set(links.iter().cloned()),
            Value::Grade(grade) if field.ty == FieldType::Grade => {
                self.parse(field, grade.text())?
            }
            other => self.reread(field, other),
        };
        let most = if field.key == Term::MAX_CREDITS { MAX_TERM_CREDITS } else { Credits::MAX };
        match (&value, field.ty) {
            (Value::Empty, _) if field.required => Err(format!("{} is required.", field.label)),
            (Value::Text(text), FieldType::Text { max_chars, style }) => {
                check_text(text, max_chars, style).map(|()| value)
            }
            (Value::Money(Money(..0)), FieldType::Money) => {
                Err(format!("{} cannot be negative.", field.label))
            }
            (Value::Money(money), FieldType::Money) if *money > Money::MAX => {
                Err(format!("{} can be at most {}.", field.label, Money::MAX))
            }
            (Value::Credits(credits), FieldType::Credits)
                if !(Credits(0)..=most).contains(credits) =>
            {
                Err(format!("{} must be from 0 to {most}.", field.label))
            }
            (Value::Count(count), FieldType::Count) if !(0..=MAX_COUNT).contains(count) => {
                Err(format!("{} must be from 0 to {MAX_COUNT}.", field.label))
            }
            (Value::Empty, _)
            | (Value::Date(_), FieldType::Date)
            | (Value::Money(_), FieldType::Money)
            | (Value::Credits(_), FieldType::Credits)
            | (Value::Grade(_), FieldType::Grade)
            | (Value::Number(_), FieldType::Number)
            | (Value::Count(_), FieldType::Count)
            | (Value::Moment(_), FieldType::Moment)
            | (Value::YesNo(_), FieldType::YesNo)
            | (Value::Text(_), FieldType::Choice(_))
            | (Value::Link(_), FieldType::Reference { .. })
            | (Value::Set(_), FieldType::Set { .. }) => Ok(value),
            _ => Err(field.wrong_type()),
        }
    }

    /// A value from before a change of its field's type or choices, as it would be written now.
    pub fn reread(&self, field: &Field, value: &Value) -> Value {
        let is_open_to_change = field.is_custom() && field.target().is_none();
        let now = is_open_to_change.then(|| self.parse_stored(field, &value.to_input()).ok());
        now.flatten().unwrap_or_else(|| value.clone())
    }
}

fn yes_or_no(text: &str) -> Result<bool, String> {
    match text::caseless(text).as_str() {
        "yes" | "y" | "true" | "1" | "x" | "✓" => Ok(true),
        "no" | "n" | "false" | "0" => Ok(false),
        // As people and their spreadsheets write them in French, German, Spanish, Italian and Portuguese.
        "oui" | "ja" | "sí" | "si" | "sì" | "sim" => Ok(true),
        "vrai" | "wahr" | "verdadero" | "vero" | "verdadeiro" => Ok(true),
        "non" | "nein" | "não" | "faux" | "falsch" | "falso" => Ok(false),
        _ => Err("Enter Yes or No.".into()),
    }
}

fn choose(alternatives: &[Alternative], typed: &str) -> Result<&'static str, String> {
    let typed = text::caseless(typed);
    let is_meant = |one: &&Alternative| {
        [one.text, one.label].iter().chain(one.former).any(|name| text::caseless(name) == typed)
    };
    alternatives.iter().find(is_meant).map(|one| one.text).ok_or_else(|| {
        let labels = Vec::from_iter(alternatives.iter().map(|one| one.label)).join(", ");
        format!("Choose one of: {}.", text::shortened(&labels, 200))
    })
}

fn check_text(text: &str, max_chars: usize, style: TextStyle) -> Result<(), String> {
    let length = text.chars().count();
    let is_email = || {
        let parts = text.rsplit_once('@');
        parts.is_some_and(|(name, host)| !name.is_empty() && !host.is_empty())
            && !text.contains(char::is_whitespace)
    };
    if length > max_chars {
        Err(format!("Use at most {max_chars} characters; this has {length}."))
    } else if text.contains(|c: char| c.is_control() && c != '\n') {
        Err("Remove the invisible control characters.".into())
    } else if text.contains(char::REPLACEMENT_CHARACTER) {
        Err("A character here was lost to a wrong encoding. Type it again, or save the file as UTF-8.".into())
    } else if style == TextStyle::Email && !is_email() {
        Err("Enter an address like name@example.edu.".into())
    } else {
        Ok(())
    }
}

impl Kind {
    /// As [`Shape::check`], for a college that has changed nothing.
    pub fn check(self, stored: Option<&Values>, changes: &Values) -> Result<Values, Problems> {
        Shape::from(self).check(stored, changes)
    }

    /// Whether a college can do without this required field.
    pub fn may_be_optional(self, key: &str) -> bool {
        self.declared().may_be_optional.contains(&key)
    }
}

impl Shape {
    /// Checks `changes` to a record that holds `stored`, or to a new one, and returns them typed.
    /// Nothing but an editable field gets through.
    pub fn check(self, stored: Option<&Values>, changes: &Values) -> Result<Values, Problems> {
        self.check_as(stored, changes, false)
    }

    /// As [`Self::check`], for old values that go back: a field may have become required since.
    pub fn check_old(self, stored: Option<&Values>, changes: &Values) -> Result<Values, Problems> {
        self.check_as(stored, changes, true)
    }

    fn check_as(
        self,
        stored: Option<&Values>,
        changes: &Values,
        are_old: bool,
    ) -> Result<Values, Problems> {
        let mut problems = Problems::new();
        for (key, value) in changes.iter() {
            match self.any_field(key) {
                // A program may send back all that it has read.
                Some(field) if field.editable || field.is_figure() => {}
                None if is_custom(key) && value.is_empty() => {}
                None if key != "id" && key != "version" => {
                    problems
                        .set(key.to_owned(), format!("{} have no such field.", self.kind.title()));
                }
                _ => problems.set(key.to_owned(), "This field cannot be written.".into()),
            }
        }
        let mut checked = Values::new();
        for field in self.held_fields().filter(|field| stored.is_none() || changes.has(field.key)) {
            let stays_blank = stored.is_some_and(|stored| stored.of(field.key).is_empty());
            let is_implied = stored.is_none()
                && SECTION_GIVES.contains(&field.key)
                && !changes.of(Enrollment::SECTION).is_empty();
            let is_excused = is_implied || field.is_custom() && (are_old || stays_blank);
            let asked = Field { required: field.required && !is_excused, ..*field };
            match self.college.check(&asked, changes.of(field.key)) {
                Ok(Value::Empty) => checked.set(field.key, field.default_value()),
                Ok(value) => checked.set(field.key, value),
                Err(problem) => problems.set(field.key, problem),
            }
        }
        let rule = self.kind.describe().rule;
        let broken = stored.map_or_else(|| rule(&checked), |stored| rule(&stored.with(&checked)));
        if let Some((key, message)) = broken.filter(|_| problems.is_empty()) {
            problems.set(key, message.into());
        }
        if problems.is_empty() { Ok(checked) } else { Err(problems) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(kind: Kind, key: &str, typed: &str) -> Result<Value, String> {
        kind.field(key).unwrap().check(&Value::Text(typed.into()))
    }

    #[test]
    fn any_script_and_spelling_is_a_name() {
        for name in ["de la Cruz", "O'Neil", "Núñez", "李", &"李".repeat(50)] {
            assert_eq!(check(Kind::Students, "last_name", name), Ok(Value::text(name)));
        }
    }

    #[test]
    fn names_are_trimmed_and_composed_before_they_are_counted() {
        let decomposed = format!("  {} ", "n\u{303}".repeat(50));
        assert_eq!(
            check(Kind::Students, "last_name", &decomposed),
            Ok(Value::text("ñ".repeat(50)))
        );
        for refused in [" \u{200b} ", "a\0b", &"x".repeat(51)] {
            assert!(check(Kind::Students, "last_name", refused).is_err(), "{refused:?}");
        }
    }

    #[test]
    fn numbers_and_dates_keep_to_their_ranges() {
        assert!(check(Kind::Courses, "credits", "30").is_ok());
        for (kind, key, typed) in [
            (Kind::Courses, "credits", "30.01"),
            (Kind::Courses, "credits", "-1"),
            (Kind::Departments, "budget", "-0.01"),
            (Kind::Departments, "budget", "1,000,000,000,000"),
            (Kind::Departments, "start_date", "2023-02-29"),
            (Kind::Departments, "start_date", "0024-01-01"),
            (Kind::Departments, "administrator", "12"),
            (Kind::Enrollments, "grade", "E"),
            (Kind::Contacts, "email", "nobody"),
        ] {
            assert!(check(kind, key, typed).is_err(), "{key} = {typed}");
        }
    }

    #[test]
    fn only_declared_editable_fields_get_through() {
        for key in ["id", "version", "name", "is_admin"] {
            let changes = Values::from([(key, Value::text("1"))]);
            assert!(Kind::Students.check(Some(&Values::new()), &changes).unwrap_err().has(key));
        }
    }

    #[test]
    fn dates_and_money_follow_the_college() {
        let shape =
            |settings| College::of(1, crate::Params::parse(settings)).shape(Kind::Departments);
        let read = |shape: Shape, key, typed| {
            let field = shape.field(key).unwrap();
            let value = shape.college.parse(field, typed).ok()?;
            Some(value.date().map_or_else(|| shape.shown(field, &value), |date| date.to_string()))
        };
        let (swiss, american) = (shape("date_order=dmy&currency=CHF"), shape("date_order=mdy"));
        assert_eq!(read(swiss, "start_date", "3.4.2024").unwrap(), "2024-04-03");
        assert_eq!(read(american, "start_date", "03/04/2024").unwrap(), "2024-03-04");
        assert_eq!(read(swiss, "start_date", "2024-03-04").unwrap(), "2024-03-04");
        assert_eq!(read(swiss, "start_date", "3/4/24"), None);
        assert_eq!(read(shape(""), "start_date", "03/04/2024"), None);
        assert_eq!(read(shape(""), "start_date", "9/15/2024").unwrap(), "2024-09-15");
        assert_eq!(read(swiss, "start_date", "9/15/2024"), None);
        assert_eq!(read(swiss, "budget", "CHF 1'200").unwrap(), "CHF\u{a0}1,200.00");
        assert_eq!(read(shape("currency=EUR"), "budget", "5").unwrap(), "€5.00");
    }

    #[test]
    fn a_rule_over_two_fields_sees_the_stored_one() {
        let stored = Values::from([("start_date", Value::Date("2024-09-01".parse().unwrap()))]);
        let changes = Values::from([("end_date", Value::text("2024-09-01"))]);
        assert!(Kind::Terms.check(Some(&stored), &changes).unwrap_err().has("end_date"));
    }
}
