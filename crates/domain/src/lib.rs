//! Registrar's records and rules. There is no I/O here, so the browser and the server run the same
//! code: a field is checked, a conflict merged and a list's address read in exactly one way.

pub mod academic_calendar;
mod academic_record;
mod account;
mod bulk;
mod busy;
mod catalogue;
mod catalogue_search;
mod college;
mod commit;
mod compat;
mod date;
mod decimal;
mod decimal_mark;
mod declaration;
mod deletion;
pub mod duplicates;
pub mod enrollment_credits;
pub mod enrollment_dates;
mod error;
mod field;
mod field_groups;
mod grade;
mod grade_bands;
mod grading_deadline;
mod grant;
mod history;
mod import;
mod kind;
mod kinds;
mod list;
mod live;
mod merge;
mod missing_grades;
mod moment;
mod name;
mod next_deadline;
mod number;
mod overview;
mod params;
mod pending_edit;
mod record;
pub mod registration;
mod remedies;
pub mod rescaling;
mod rules;
mod scale;
pub mod schedule;
pub mod section_links;
pub mod spreadsheet;
mod student_summary;
#[cfg(test)]
mod testing;
pub mod text;
mod time_of_day;
mod tracked;
mod transcript;
mod typed;
mod unit_of_work;
mod value;
mod words;

pub use academic_record::AcademicRecord;
pub use account::{Account, Role, SOMEONE_ELSE, SharedView, Token};
pub use bulk::{Bulk, BulkChange, BulkOutcome, BulkPreview, Factor, Selection};
pub use busy::{Busy, Turn};
pub use catalogue::Catalogue;
pub use catalogue_search::{CatalogueFilter, CataloguePage, CourseNotes};
pub use college::{
    ClassLevel, ClassLevels, College, CustomField, CustomFields, CustomType, Part, SettingsChange,
    Shape, is_custom,
};
pub use commit::{
    BatchId, Commit, ConflictCheck, Edit, Outcome, Reason, Refusal, Reply, Saved, SavedRecord,
    WriteKey,
};
pub use compat::*;
pub use date::Date;
pub use decimal::{Credits, Money, grouped};
pub use decimal_mark::DecimalMark;
pub use declaration::{
    Declaration, Description, FieldGroup, InFiles, Naming, OnPages, PlaceWords, Related, Shortcut,
    Signs, Synonyms, Width, Words,
};
pub use deletion::{Deleted, Deletion, Effect, Impact, Preview};
pub use error::{Error, Result};
pub use field::{Alternative, Field, FieldType, OnDelete, TextStyle};
pub use grade::Grade;
pub use grant::{Grant, GrantScope};
pub use history::{Change, History, Removal, Undone};
pub use import::{
    AmbiguousDates, DateOrder, ImportOptions, ImportReport, ImportRow, Layout, RowFault,
};
pub use kinds::Kind;
pub use list::{Choice, Choices, Filter, ListQuery, Listed, Page, Sort, Test};
pub use live::{ChangeSummary, LatestRecord, OwnChange};
pub use merge::{ConflictPolicy, Verdict, judge};
pub use missing_grades::{GradesDue, MissingGrades, UngradedRoster};
pub use moment::Moment;
pub use name::{Link, Name, NameOrder};
pub use number::{Number, sum_and_average};
pub use overview::{Bar, Chart, Overview, Roster, TermProgress, ToDoItem};
pub use params::Params;
pub use pending_edit::PendingEdit;
pub use record::{Base, Id, Record, Version};
pub use rules::{Problems, SECTION_GIVES};
pub use scale::{GradeValue, Marks, Scale, figure};
pub use student_summary::{CurrentCourse, CurrentWait, HeldSection, StudentSummary, TermCourses};
pub use time_of_day::TimeOfDay;
pub use tracked::{Mark, State, Tracked};
pub use transcript::{
    Attempt, Gpa, Grading, Line, Retakes, TermRecord, Transcript, TranscriptTotals,
};
pub use typed::{
    Component, Course, Department, Enrollment, Instructor, Permit, Person, Section, Student,
    StudentStatus, Term, WaitlistEntry,
};
pub use unit_of_work::UnitOfWork;
pub use value::{ByField, Value, Values};
