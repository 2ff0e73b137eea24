//! Names that earlier releases exported are still where they were.

#![expect(deprecated)]

use std::any::TypeId;

use registrar_domain::{registration::*, *};

#[test]
fn the_old_names_still_work() {
    assert_eq!(TypeId::of::<Amendment>(), TypeId::of::<SettingsChange>());
    assert_eq!(TypeId::of::<Chore>(), TypeId::of::<ToDoItem>());
    assert_eq!(TypeId::of::<Figures>(), TypeId::of::<TranscriptTotals>());
    assert_eq!(TypeId::of::<Latest>(), TypeId::of::<LatestRecord>());
    assert_eq!(TypeId::of::<News>(), TypeId::of::<ChangeSummary>());
    assert_eq!(TypeId::of::<Period>(), TypeId::of::<TermState>());
    assert_eq!(TypeId::of::<Place>(), TypeId::of::<WaitlistPosition>());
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

#[test]
fn the_released_structs_are_still_built_field_by_field_and_held_to_the_rules() {
    let (term, section) = (Id(1), Id(10));
    let [start, end] = ["2030-09-01", "2030-12-20"].map(|date| date.parse().unwrap());
    let mut desk = Desk::default();
    desk.periods.push(Period {
        term: Link::to(term),
        start,
        end,
        has_ended: false,
        window: Window::Open(None),
        max_credits: None,
    });
    desk.put(Offer {
        code: "A".into(),
        course: Id(2),
        number: "CS 2".into(),
        title: "Computing".into(),
        credits: Credits(300),
        needs: Needs::Course(Link::to(Id(1))),
        term,
        meetings: Meetings::default(),
        instructors: Vec::new(),
        seats: Seats { section, capacity: Some(1), enrolled: 0, waiting: 0 },
    });
    let (credits, progress) = (Credits(300), Progress::Earned);
    let mut student = Candidate {
        student: Link::to(Id(1)),
        hold: String::new(),
        is_active: true,
        taken: vec![Taken {
            id: None,
            course: Id(1),
            term: None,
            section: None,
            credits,
            progress,
        }],
        places: Vec::new(),
    };
    let mut other = Candidate { taken: Vec::new(), ..student.clone() };
    let request = Request { key: WriteKey::default(), wishes: vec![(section, Wish::Add)] };

    let entered = Step::Enter(desk.offers()[0].taken());
    assert_eq!(desk.try_out(&mut student, &request, true), (vec![entered], vec![]));
    assert!(student.is_in(section) && desk.offers()[0].seats.is_full());
    let refused = desk.promote(&mut other, section).unwrap_err();
    assert_eq!(
        Vec::from_iter(refused.iter().map(|one| one.rule)),
        [Rule::Full, Rule::Prerequisite]
    );
}
