//! How the change log spells actions, values and the keys of undos.

use std::collections::BTreeMap;

use registrar_domain::{
    BatchId, Field, FieldType, Kind, Role, Shape, TextStyle, Value, Values, WriteKey, is_custom,
    registration::{OVERRIDDEN, OVERRIDE},
};

use crate::{Result, database::clock};

/// In place of a kind, for a row that is a settings change. Its sides are query strings.
pub const COLLEGE: &str = "college";

pub const UNDO_PREFIX: &str = "undo:";

/// What a write is for.
#[derive(Clone, Copy, Debug)]
pub struct Action {
    /// As the log spells it.
    pub name: &'static str,
    /// Who may start it. Roles outside the office are checked further, edit by edit.
    pub needs: Option<fn(Role) -> bool>,
}

impl Action {
    pub const SAVE: Self = Self::new("save", Role::changes_something);
    pub const BULK: Self = Self::new("bulk", Role::changes_something);
    pub const UNDO: Self = Self::new("undo", Role::changes_something);
    pub const DELETE: Self = Self::new("delete", Role::adds_something);
    pub const MERGE: Self = Self::new("merge", Role::edits);
    pub const SEED: Self = Self::new("seed", Role::edits);
    pub const IMPORT: Self = Self::new("import", Role::edits);
    pub const COPY: Self = Self::new("copy", Role::edits);
    pub const CANCEL: Self = Self::new("cancel", Role::edits);
    pub const REGISTER: Self = Self::new("register", Role::registers);
    /// Nobody starts it: it follows the write that made a seat free, in the same transaction.
    pub const WAITLIST: Self = Self::new("waitlist", |_| false);
    pub const ERASE: Self = Self::new("erase", Role::administers);
    pub const CHECK: Self = Self::new("check", Role::administers);
    pub const SETTINGS: Self = Self::new("settings", Role::administers);
    // These leave nothing in the log.
    /// Restoring a backup, which brings its own log, and renewing what is derived from records.
    pub const UPKEEP: Self = Self::new("upkeep", Role::administers);
    pub const ACCOUNTS: Self = Self::new("accounts", Role::administers);
    /// On what is the caller's own, such as a sign-in; the operation checks that itself.
    pub const OWN: Self = Self { name: "own", needs: None };

    const fn new(name: &'static str, needs: fn(Role) -> bool) -> Self {
        Self { name, needs: Some(needs) }
    }
}

/// The key of a write that takes back `batch`, or a `part` of it. It is how the log ties the two.
pub fn undo_key(batch: BatchId, part: Option<&str>) -> WriteKey {
    let part = part.map(|part| format!(":{part}")).unwrap_or_default();
    WriteKey(format!("{UNDO_PREFIX}{}{part}", batch.0))
}

/// The batch that the write with this key took back, if it did.
pub fn undone_by(key: &str) -> Option<BatchId> {
    key.strip_prefix(UNDO_PREFIX)?.split(':').next()?.parse().ok().map(BatchId)
}

/// Values as the log keeps them: a JSON object of field keys to plain text, links as ids and empty
/// as `""`. This is a stored format, so it does not follow the Rust types.
pub fn encode(kind: Kind, values: &Values) -> String {
    let is_held = |key| {
        is_custom(key)
            || [OVERRIDE, OVERRIDDEN].contains(&key)
            || kind.field(key).is_some_and(|field| field.editable)
    };
    let held = values.iter().filter(|(key, _)| is_held(key));
    let texts: BTreeMap<_, _> = held.map(|(key, value)| (key, value.to_exact())).collect();
    serde_json::to_string(&texts).unwrap_or_default()
}

/// A value that no longer fits its field, or whose field `shape` lacks, stays text.
pub fn decode(shape: Shape, json: &str) -> Result<Values> {
    let texts: BTreeMap<String, String> = serde_json::from_str(json)?;
    let value = |(key, text): (String, String)| {
        let field =
            shape.any_field(&key).filter(|field| !(field.is_custom() && is_damaged(field, &text)));
        // Meetings are stored in one spelling, which need not be read as it would be if it were typed.
        let field = field.filter(|field| field.style() != Some(TextStyle::Meetings));
        let typed = field.and_then(|field| shape.college.parse_stored(field, &text).ok());
        (key, typed.unwrap_or_else(|| Value::text(text)))
    };
    let mut values = texts.into_iter().map(value).collect();
    clock::zone_all(shape.college, &mut values);
    Ok(values)
}

/// Whether a custom field would take a text only without its line breaks, or the zeros that lead it.
pub fn is_damaged(field: &Field, text: &str) -> bool {
    let is_padded = text.starts_with('+')
        || text.starts_with('0') && text[1..].starts_with(|c: char| c.is_ascii_digit());
    text.contains('\n') && field.style() != Some(TextStyle::Long)
        || is_padded && field.ty == FieldType::Number
}
