//! Time. It is stored as UTC, and shown in the server's zone (`TZ`), which is taken as the college's.

use chrono::{Local, NaiveDate, NaiveDateTime, Utc};

pub fn now() -> NaiveDateTime {
    Utc::now().naive_utc()
}

pub fn today() -> NaiveDate {
    Local::now().date_naive()
}
