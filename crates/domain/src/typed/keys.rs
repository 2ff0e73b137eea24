//! The keys that code reads in the kinds which have no rules of their own, and so no typed record.

/// What students, instructors and contacts have in common. A contact has no number.
#[non_exhaustive]
pub struct Person;

impl Person {
    pub const NAME: &str = "name";
    pub const LAST_NAME: &str = "last_name";
    pub const FIRST_NAME: &str = "first_name";
    pub const NUMBER: &str = "number";
    pub const EMAIL: &str = "email";
}

#[non_exhaustive]
pub struct Instructor;

impl Instructor {
    pub const OFFICE: &str = "office";
    pub const COURSES: &str = "courses";
}

#[non_exhaustive]
pub struct Department;

impl Department {
    pub const BUDGET: &str = "budget";
}
