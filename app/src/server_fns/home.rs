//! What Home shows to the office, to an instructor and to a student.

use leptos::{prelude::*, server_fn::codec::Json};
use registrar_domain::{
    Date, Link, MissingGrades, Overview, StudentSummary, ToDoItem,
    registration::{LapsedPrerequisite, SectionListing, TermState},
};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::{
        prerequisites::lapsed_prerequisites, reports::teaching, store, summaries::with_permits,
    },
    registrar_domain::{Error, Kind, Role, registration::Window},
};

use super::Failure;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OfficeHome {
    pub overview: Overview,
    pub to_do: Vec<ToDoItem>,
    pub missing_grades: Vec<MissingGrades>,
    /// The first of them, and how many there are.
    pub lapses: (Vec<LapsedPrerequisite>, usize),
    pub has_sample: bool,
    pub is_demo: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct InstructorHome {
    pub instructor: Link,
    pub today: Option<Date>,
    /// Those that have not ended, with the instructor's sections.
    pub terms: Vec<(TermState, Vec<SectionListing>)>,
    /// Those of their courses that none of these sections is of.
    pub other_courses: Vec<Link>,
    pub missing_grades: Vec<MissingGrades>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StudentHome {
    pub today: Option<Date>,
    pub student: Link,
    pub summary: StudentSummary,
    /// The terms whose registration is open or has a day to open on, the earliest first.
    pub registering: Vec<TermState>,
    /// Until time alone changes any of this.
    pub seconds_to_next_deadline: Option<i64>,
}

#[server(name = GetOfficeHome, prefix = "/fn", endpoint = "office_home", input = Json)]
pub async fn office_home() -> Result<OfficeHome, Failure> {
    let store = store()?;
    store.actor().must(Role::sees_everything)?;
    Ok(OfficeHome {
        overview: store.overview().await?,
        to_do: store.chores().await?,
        missing_grades: store.missing_grades().await?,
        lapses: lapsed_prerequisites(None).await?,
        has_sample: store.has_sample().await?,
        is_demo: store.is_demo(),
    })
}

/// `None` if the account's instructor has been deleted.
#[server(name = GetInstructorHome, prefix = "/fn", endpoint = "instructor_home", input = Json)]
pub async fn instructor_home() -> Result<Option<InstructorHome>, Failure> {
    let store = store()?;
    store.actor().must(|role| role == Role::Instructor)?;
    let Some(me) = store.actor().account().and_then(|me| Some(me.instructor.as_ref()?.id)) else {
        return Ok(None);
    };
    let Some((instructor, mut other_courses)) = teaching(me).await? else { return Ok(None) };
    let terms = store.current_sections(Kind::Instructors, me).await?;
    other_courses.retain(|course| {
        terms.iter().flat_map(|(_, sections)| sections).all(|section| section.course != course.id)
    });
    let missing_grades = store.missing_grades().await?;
    Ok(Some(InstructorHome {
        instructor,
        today: store.today(),
        terms,
        other_courses,
        missing_grades,
    }))
}

/// `None` if the account's student has been deleted.
#[server(name = GetStudentHome, prefix = "/fn", endpoint = "student_home", input = Json)]
pub async fn student_home() -> Result<Option<StudentHome>, Failure> {
    let store = store()?;
    store.actor().must(|role| role == Role::Student)?;
    let Some(student) = store.own_student().await? else { return Ok(None) };
    let (snapshot, registrant) = match with_permits(&store, student).await.map_err(Error::from) {
        Err(Error::NotFound) => return Ok(None),
        found => found?,
    };
    let (_, transcript) = store.transcript(student).await?;
    let terms = snapshot.terms_to_register_in().into_iter();
    Ok(Some(StudentHome {
        today: store.today(),
        summary: StudentSummary::new(&snapshot, &registrant, transcript),
        student: registrant.student,
        seconds_to_next_deadline: snapshot.seconds_to_next_deadline(),
        registering: terms.filter(|term| term.window != Window::Closed).cloned().collect(),
    }))
}
