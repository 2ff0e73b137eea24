//! Opening the form that enrolls several students in a course.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{Field, FieldType, Id, Kind, Listed, Record};
use serde::{Deserialize, Serialize};

use super::{Failure, form::Form};

/// The form's one row holds the course, the term and this, and becomes a row for each student.
pub static STUDENTS: Field =
    Field::new("students", "Students", FieldType::Set { of: Kind::Students });

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct EnrollmentForm {
    pub course: Record,
    pub form: Form,
    /// What is left of a pasted list, and why each line of it is.
    #[serde(default)]
    pub unfound: Vec<(String, String)>,
}

#[server(prefix = "/fn", endpoint = "open_enrolling", input = Json)]
pub async fn open_enrolling(
    course: Id,
    #[server(default)] presets: String,
) -> Result<EnrollmentForm, Failure> {
    let store = &super::store()?;
    let course = store.get(Kind::Courses, course).await?;
    let presets = registrar_domain::Params::parse(&presets)
        .with("course", course.id)
        .with("from", course.path());
    let mut form = Form::open(store, Kind::Enrollments, None, &presets).await?;
    form.fill_pickers(store, [&STUDENTS].into_iter(), &presets).await?;
    Ok(EnrollmentForm { course, form, unfound: Vec::new() })
}

#[server(prefix = "/fn", endpoint = "find_listed", input = Json)]
pub async fn find_listed(text: String) -> Result<Listed, Failure> {
    Ok(super::store()?.find_listed(Kind::Students, &text).await?)
}
