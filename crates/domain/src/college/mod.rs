//! What one college has made of Registrar: its settings, its grading and its own fields.
//!
//! A [`College`] is a value that a database gives, and is handed to whatever needs it. It is never
//! freed, so that its fields are the same `&'static Field`s as the declared ones, and can be copied
//! into any closure. Colleges share all that they have in common: see `kept`.

mod built_in;
mod checks;
mod class_levels;
mod custom;
mod kept;
mod notation;
mod settings;
mod settings_change;
mod shape;

use std::{
    fmt,
    sync::{LazyLock, OnceLock},
};

pub use class_levels::{ClassLevel, ClassLevels};
pub(crate) use custom::key_in_words;
pub use custom::{CustomField, CustomType, is_custom};
pub use kept::CustomFields;
use kept::{Definition, Kept, KindFields};
pub(crate) use notation::Notation;
pub use settings_change::{Part, SettingsChange};
pub use shape::Shape;

use crate::{
    Credits, DateOrder, DecimalMark, Grade, Grading, Kind, Money, Params, Retakes, Role, Scale,
    Student,
};

pub struct College {
    /// Rises with every change.
    pub revision: i64,
    /// Each part that is not as by default, with its text: `currency`, `students.custom_major`, or
    /// `students.first_name` if that is optional. This is a stored format.
    pub definition: Params,
    pub grading: Grading,
    pub class_levels: ClassLevels,
    pub date_order: Option<DateOrder>,
    pub custom: &'static CustomFields,
    fields: [&'static KindFields; Kind::ALL.len()],
    /// As instructors see it, and as anyone else outside the office does.
    views: [OnceLock<&'static Self>; 2],
}

impl College {
    /// The first of [`Self::settings`].
    pub const SETTINGS: [(&str, &str); 7] = [
        ("name", ""),
        ("address", ""),
        ("currency", "USD"),
        ("time_zone", ""),
        ("date_order", ""),
        ("retakes", "latest"),
        ("grading_scale", "letters"),
    ];

    /// The key of each setting, with its default.
    pub fn settings() -> impl Iterator<Item = (&'static str, &'static str)> {
        Self::SETTINGS.into_iter().chain([
            ("decimal_mark", ""),
            ("clock", "24"),
            ("logo", ""),
            ("class_levels", ClassLevels::DEFAULT),
        ])
    }

    /// One that has changed nothing.
    pub fn plain() -> &'static Self {
        static PLAIN: LazyLock<&College> = LazyLock::new(|| College::of(0, Params::default()));
        *PLAIN
    }

    /// The same revision and definition give the same college again.
    pub fn of(revision: i64, definition: Params) -> &'static Self {
        static KEPT: Kept<College> = Kept::new();
        KEPT.of(
            (revision, definition),
            |one, (revision, definition)| {
                one.revision == *revision && one.definition == *definition
            },
            |(revision, definition)| Self::new(revision, definition),
        )
    }

    fn new(revision: i64, mut definition: Params) -> Self {
        let mut own = Vec::new();
        definition.borrow_from(|part, text| {
            let (kind, key) = part.split_once('.').filter(|(_, key)| CustomField::is_key(key))?;
            let kept = Definition::of(kind.parse().ok()?, key, text);
            own.push(kept);
            Some(kept.text.as_str())
        });
        let class_levels: ClassLevels = definition.of("class_levels").parse().unwrap_or_default();
        let fields = Kind::ALL.map(|kind| {
            let has_levels = kind.field(Student::CLASS_LEVEL).is_some();
            let levels = if has_levels { class_levels.alternatives() } else { &[] };
            let keys = kind.fields().iter().map(|field| field.key);
            let optional = keys.filter(|key| definition.get(&format!("{kind}.{key}")).is_some());
            let own = own.iter().copied().filter(|one| one.custom.kind == kind);
            KindFields::of(kind, optional.collect(), levels, own.collect())
        });
        let grading = Grading {
            scale: definition.of("grading_scale").parse().unwrap_or_else(|_| Scale::letters()),
            retakes: Retakes::named(definition.of("retakes")).unwrap_or_default(),
        };
        let (date_order, views) = (definition.of("date_order").parse().ok(), Default::default());
        let custom = CustomFields::of(&own);
        Self { revision, definition, grading, class_levels, date_order, custom, fields, views }
    }

    pub fn shape(&'static self, kind: Kind) -> Shape {
        Shape { kind, college: self }
    }

    /// One of [`Self::settings`].
    pub fn setting(&self, key: &str) -> &str {
        self.definition.get(key).or_else(|| settings::default(key)).unwrap_or_default()
    }

    /// Where the logo is served. The setting is the image's digest, so the address changes with it.
    pub fn logo_path(&self) -> Option<String> {
        self.definition.get("logo").map(|digest| format!("/logo/{digest}"))
    }

    /// `None` where the college has not said which it writes.
    pub fn decimal_mark(&self) -> Option<DecimalMark> {
        DecimalMark::named(self.definition.of("decimal_mark"))
    }

    /// A number that is written like `1,234.5`, with the college's decimal mark.
    pub fn number(&self, number: &str) -> String {
        self.decimal_mark().unwrap_or(DecimalMark::Point).written(number)
    }

    /// A mark has the college's decimal mark, and a symbol such as "N.A." stays as it is.
    pub fn grade(&self, grade: Grade) -> String {
        let text = grade.text();
        if text.starts_with(|c: char| c.is_ascii_digit()) { self.number(text) } else { text.into() }
    }

    /// "1 credit", "1.5 credits".
    pub fn credits(&self, credits: Credits) -> String {
        let noun = if credits == Credits(100) { "credit" } else { "credits" };
        format!("{} {noun}", self.number(&credits.to_string()))
    }

    /// Less the custom fields that are kept from a role, or from someone who has none.
    pub fn seen_by(&'static self, role: Option<Role>) -> &'static Self {
        if self.custom.is_empty() || role.is_some_and(Role::sees_everything) {
            return self;
        }
        self.views[usize::from(role != Some(Role::Instructor))].get_or_init(|| {
            let is_seen = |one: &CustomField| {
                role.is_some_and(|role| self.shape(one.kind).reads(role, &one.key))
            };
            let keeps =
                |part: &str| self.custom.iter().all(|one| one.part() != part || is_seen(one));
            Self::of(self.revision, self.definition.clone().keep(keeps))
        })
    }

    pub fn money(&self, amount: Money) -> String {
        let sign = match self.setting("currency") {
            "USD" => "$",
            "EUR" => "€",
            "GBP" => "£",
            "JPY" => "¥",
            "INR" => "₹",
            code => &format!("{code}\u{a0}"),
        };
        self.number(&amount.to_string()).replace('$', sign)
    }
}

impl PartialEq for College {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || self.definition == other.definition
    }
}

impl fmt::Debug for College {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "College({})", self.definition)
    }
}
