//! Names that earlier releases exported are still where they were.

#![expect(deprecated)]

use std::any::TypeId;

use registrar_domain::{registration::*, *};

#[test]
fn the_old_names_still_work() {
    assert_eq!(TypeId::of::<Amendment>(), TypeId::of::<SettingsChange>());
    assert_eq!(TypeId::of::<Candidate>(), TypeId::of::<Registrant>());
    assert_eq!(TypeId::of::<Chore>(), TypeId::of::<ToDoItem>());
    assert_eq!(TypeId::of::<Desk>(), TypeId::of::<RegistrationSnapshot>());
    assert_eq!(TypeId::of::<Figures>(), TypeId::of::<TranscriptTotals>());
    assert_eq!(TypeId::of::<Latest>(), TypeId::of::<LatestRecord>());
    assert_eq!(TypeId::of::<News>(), TypeId::of::<ChangeSummary>());
    assert_eq!(TypeId::of::<Offer>(), TypeId::of::<SectionListing>());
    assert_eq!(TypeId::of::<Period>(), TypeId::of::<TermState>());
    assert_eq!(TypeId::of::<Place>(), TypeId::of::<WaitlistPosition>());
    assert_eq!(TypeId::of::<Taken>(), TypeId::of::<CourseTaken>());
    assert_eq!(TypeId::of::<Worth>(), TypeId::of::<GradeValue>());
    assert_eq!(TypeId::of::<Needs<Id>>(), TypeId::of::<Prerequisites<Id>>());

    use registrar_domain::{Judged::ByField, Reach::All, registration::Wish::Add};
    assert!(matches!(
        (ByField, All, Add),
        (ConflictCheck::ByField, GrantScope::All, RegistrationAction::Add)
    ));

    let budget = Kind::Departments.field("budget").unwrap();
    assert!(Role::Editor.sees_field(budget));
}
