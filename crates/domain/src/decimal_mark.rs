//! The mark that a college writes before decimals. Most numbers show which mark they use; this
//! settles the rest, such as `12,125`.

use crate::{Field, FieldType};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    /// As the setting has it.
    pub(crate) fn named(name: &str) -> Option<Self> {
        match name {
            "point" => Some(Self::Point),
            "comma" => Some(Self::Comma),
            _ => None,
        }
    }

    /// What was typed into `field` under this mark, as [`crate::College::parse`] is to read it.
    ///
    /// Beside decimal commas, `1.250` is over a thousand as money. Another number is refused, since
    /// many who write commas still type the point of their keypad.
    pub(crate) fn plain(self, field: &Field, typed: &str) -> Result<String, String> {
        let digits = typed.trim_matches(|c: char| !c.is_ascii_digit() && c != '.' && c != ',');
        let doubtful = digits.split_once(['.', ',']).filter(|(whole, rest)| {
            matches!(whole.as_bytes(), [b'1'..=b'9', ..])
                && (whole.len() <= 3 && rest.len() == 3)
                && whole.bytes().chain(rest.bytes()).all(|byte| byte.is_ascii_digit())
        });
        let Some((whole, rest)) = doubtful.filter(|_| self == Self::Comma && field.is_number())
        else {
            return Ok(typed.into());
        };
        match field.ty {
            _ if digits.contains(',') => Ok(typed.replace(digits, &format!("{whole}.{rest}"))),
            FieldType::Money => Ok(typed.replace(digits, &format!("{whole}{rest}"))),
            FieldType::Number => {
                Err(format!("Write {whole},{rest} or {whole}{rest}, whichever is meant."))
            }
            _ => Ok(typed.into()),
        }
    }

    /// A number that is written like `1,234.5`, under this mark.
    pub(crate) fn written(self, number: &str) -> String {
        let swapped = |c| match (self, c) {
            (Self::Comma, '.') => ',',
            (Self::Comma, ',') => '.',
            _ => c,
        };
        number.chars().map(swapped).collect()
    }
}

#[cfg(test)]
mod tests {
    use crate::{
        College, Kind, ListQuery, Params, Shape, Test, Tracked, UnitOfWork, Value, Values, WriteKey,
    };

    fn departments(mark: &str) -> Shape {
        let parts = [("decimal_mark", mark), ("departments.custom_area", "label=Area&type=number")];
        College::of(1, Params::from_iter(parts).keep_filled()).shape(Kind::Departments)
    }

    fn typed(shape: Shape, key: &str, text: &str) -> Result<String, String> {
        let read = shape.college.check_typed(shape.field(key).unwrap(), &Value::text(text));
        read.map(|value| value.to_input())
    }

    #[test]
    fn a_comma_before_three_digits_goes_by_the_college() {
        for (mark, read) in [("", "12125"), ("point", "12125"), ("comma", "12.125")] {
            assert_eq!(typed(departments(mark), "custom_area", "12,125").unwrap(), read);
        }
        let french = departments("comma");
        for (key, text, read) in [
            ("custom_area", " -9,875 ", "-9.875"),
            ("custom_area", "1.234,567", "1234.567"),
            ("custom_area", "1 234,567", "1234.567"),
            ("custom_area", "1.234.567", "1234567"),
            ("custom_area", "0.125", "0.125"),
            ("custom_area", "1.5", "1.5"),
            ("budget", "1.250 €", "1250.00"),
            ("budget", "1.250,5", "1250.50"),
            ("name", "12,125", "12,125"),
        ] {
            assert_eq!(typed(french, key, text).unwrap(), read, "{text}");
        }
        assert!(typed(french, "budget", "12,125").unwrap_err().contains("two decimals"));
        assert!(typed(french, "custom_area", "1.250").unwrap_err().contains("1,250 or 1250"));
        assert_eq!(typed(french.of(Kind::Courses), "credits", "1,5").unwrap(), "1.5");
    }

    #[test]
    fn what_is_shown_reads_back_the_same_and_so_does_what_is_stored() {
        for shape in ["", "point", "comma"].map(departments) {
            for (key, text) in [
                ("custom_area", "12.125"),
                ("custom_area", "-1234.500"),
                ("custom_area", "12125"),
                ("budget", "1250.00"),
                ("budget", "1234567.50"),
            ] {
                let (college, field) = (shape.college, shape.field(key).unwrap());
                let value = college.parse(field, text).unwrap();
                assert_eq!(college.reread(field, &value).to_input(), text);
                assert_eq!(typed(shape, key, &college.input(&value)).unwrap(), text);
                assert_eq!(typed(shape, key, &shape.shown(field, &value)).unwrap(), text);
            }
        }
    }

    #[test]
    fn a_mark_is_shown_with_the_colleges_comma() {
        let parts = [("decimal_mark", "comma"), ("grading_scale", "0-20")];
        let shape = College::of(1, Params::from_iter(parts)).shape(Kind::Enrollments);
        assert_eq!(typed(shape, "grade", "12,5").unwrap(), "12.5");
        let field = shape.field("grade").unwrap();
        assert_eq!(shape.shown(field, &shape.college.parse(field, "12.5").unwrap()), "12,5");
    }

    #[test]
    fn text_in_a_field_that_has_become_a_number_goes_by_the_college() {
        let shape = departments("comma");
        let area = shape.field("custom_area").unwrap();
        for text in ["12,125", "12.125"] {
            assert_eq!(shape.college.reread(area, &Value::text(text)).to_input(), "12.125");
        }
    }

    #[test]
    fn a_form_sends_the_number_that_was_meant() {
        let shape = departments("comma");
        let area = shape.field("custom_area").unwrap();
        let stored = Values::from([("custom_area", area.parse("12.125").unwrap())]);
        let base = crate::Base { id: crate::Id(1), version: crate::Version(1) };
        let row = Tracked::new(Kind::Departments, Some(base), stored);
        let mut unit = UnitOfWork::new(WriteKey("key".into()), vec![row]);
        unit.follow(shape.college);
        let row = &mut unit.rows[0];
        row.set(area, Value::text("12,125"));
        assert!(!row.has_input());
        row.set(area, Value::text("1.250"));
        assert!(row.edit().is_none() && row.problems.has("custom_area"));
        row.set(area, Value::text("9,875"));
        assert_eq!(row.edit().unwrap().values.of("custom_area").to_input(), "9.875");
    }

    #[test]
    fn a_filter_goes_by_the_college_unless_a_program_asks() {
        let shape = departments("comma");
        let from = |text| Test::From(shape.field("custom_area").unwrap().parse(text).unwrap());
        let params = |text| Params::from_iter([("custom_area.from", text)]);
        for text in ["12,125", "12.125"] {
            assert_eq!(
                ListQuery::of(shape, &params(text)).unwrap().filters[0].test,
                from("12.125")
            );
        }
        let exact = ListQuery::exact(shape, &params("12,125")).unwrap();
        assert_eq!(exact.filters[0].test, from("12125"));
    }
}
