//! The days on which a student enrolled and withdrew. Each is today, unless it is given.

use crate::{Date, Enrollment, Grade, PendingEdit, Value};

/// The fields that an edit makes today's, if its term has not ended.
pub fn days_due(edit: &PendingEdit) -> Vec<&'static str> {
    let withdraws = edit.changes.of(Enrollment::GRADE).grade().is_some_and(Grade::is_withdrawal);
    let due =
        [(Enrollment::ENROLLED_ON, edit.stored.is_none()), (Enrollment::WITHDRAWN_ON, withdraws)];
    let is_blank = |key: &&str| edit.value(key).is_empty();
    due.into_iter().filter_map(|(key, is_due)| is_due.then_some(key)).filter(is_blank).collect()
}

pub fn fill_in_days(edit: &mut PendingEdit, today: Date) {
    for key in days_due(edit) {
        edit.changes.set(key, Value::Date(today));
    }
}

/// An enrollment that loses its W loses the day of it too, unless the edit gives one.
pub fn forget_withdrawal(edit: &mut PendingEdit) {
    let stored = edit.stored.and_then(|stored| stored.values.of(Enrollment::GRADE).grade());
    if stored.is_some_and(Grade::is_withdrawal)
        && !edit.value(Enrollment::GRADE).grade().is_some_and(Grade::is_withdrawal)
        && !edit.changes.has(Enrollment::WITHDRAWN_ON)
        && !edit.value(Enrollment::WITHDRAWN_ON).is_empty()
    {
        edit.changes.set(Enrollment::WITHDRAWN_ON, Value::Empty);
    }
}
