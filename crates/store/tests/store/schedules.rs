//! Importing a schedule as colleges publish it.

use registrar_domain::*;

use crate::{campus::Campus, column, empty};

const PUBLISHED: &str = "\
Year,Term,Subject,Number,Name,Credit Hours,CRN,Section,Type,Start Time,End Time,Days of Week,Room,Building,Instructors
2999,Fall,C,1,Topic,3 hours.,30107,AL1,Lecture,09:00 AM,09:50 AM,MWF,2,Hall,\"Park, H\"
2999,Fall,C,2,Topic,3 hours.,30108,ONL,Online,ARRANGED,,n.a.,,,Staff
2999,Fall,C,1,Topic,3 hours.,30107,AL1,Lab,02:00 PM,03:50 PM,R,,,\"Okafor, C;Park, H\"
2999,Fall,C,3,Topic,3 hours.,30109,B,Lecture,12:30 PM,01:45 PM,TR,TBA,TBA,
";
const MEETINGS: [&str; 3] = ["MWF 09:00-09:50 Hall 2; R 14:00-15:50", "", "TR 12:30-13:45"];

async fn staffed() -> Campus {
    let campus = Campus::new().await;
    for name in ["last_name=Park&first_name=Helen", "last_name=Okafor&first_name=Chidi"] {
        campus.store.add(Kind::Instructors, &format!("{name}&hire_date=2000-01-01")).await;
    }
    campus
}

#[tokio::test]
async fn a_sections_rows_become_its_meetings_however_far_apart() {
    let Campus { store, database: _kept, .. } = staffed().await;
    let report = store.imported(Kind::Sections, PUBLISHED, Default::default()).await;
    assert_eq!((report.new, &report.faults[..]), (3, &[][..]));
    assert_eq!(column(&store, Kind::Sections, "", "meetings").await, MEETINGS);
    assert_eq!(
        column(&store, Kind::Sections, "", "instructors").await,
        ["Park, Helen; Okafor, Chidi", "", ""]
    );
    assert_eq!(store.imported(Kind::Sections, PUBLISHED, Default::default()).await.unchanged, 3);
}

#[tokio::test]
async fn a_row_that_names_no_section_goes_on_from_the_one_above_and_a_wrong_one_is_named() {
    let campus = staffed().await;
    let options = || ImportOptions {
        fixed: vec![("term".into(), "Fall 2999".into())],
        skip_faulty: true,
        ..Default::default()
    };
    let file = "Subj,Crse,Sec,Days,Time,Cap,Instructor,Location\n\
        C,1,001,MW,10:00 am-11:15 am,30,Helen Park (P),Main 1\n,,,F,1:00 pm-2:50 pm,,TBA,Lab 3\n\
        C,2,001,TBA,TBA,0,TBA,TBA\n\
        C,3,001,M,9:00-10:00,20,,\nC,3,001,W,9:00-10:00,25,,\n\
        C,4,001,,9:00-10:00,20,,\nC,4,002,M,11:00-10:00,20,,";
    let report = campus.store.imported(Kind::Sections, file, options()).await;
    let faults =
        Vec::from_iter(report.faults.iter().map(|fault| (fault.row, fault.reason.as_str())));
    assert_eq!(
        faults,
        [
            (6, "Row 5 has “20” for the same section."),
            (7, "This meeting has a time, but no days."),
            (8, "“M 11:00-10:00” must end after it starts.")
        ]
    );
    assert_eq!(
        column(&campus.store, Kind::Sections, "", "meetings").await,
        ["MW 10:00-11:15 Main 1; F 13:00-14:50 Lab 3", ""]
    );
    assert_eq!(column(&campus.store, Kind::Sections, "", "capacity").await, ["30", "0"]);
}

#[tokio::test]
async fn a_schedule_alone_brings_its_courses_and_its_term_to_an_empty_college() {
    let (database, store) = empty().await;
    let unstaffed = String::from_iter(
        PUBLISHED.lines().map(|line| line.split(',').take(14).collect::<Vec<_>>().join(",") + "\n"),
    );
    let report = store
        .imported_whole(&database.workbooks(&[("2999-fa.csv", unstaffed.replace("2999", "2031"))]))
        .await;
    assert!(
        report.written,
        "{:?}",
        Vec::from_iter(report.sheets.iter().map(|sheet| (
            sheet.kind,
            &sheet.stopped,
            &sheet.problems
        )))
    );
    assert_eq!(column(&store, Kind::Courses, "", "number").await, ["C 1", "C 2", "C 3"]);
    assert_eq!(column(&store, Kind::Sections, "", "meetings").await, MEETINGS);
}

#[tokio::test]
async fn a_roster_whose_sections_are_not_there_imports_as_it_always_has() {
    let campus = Campus::new().await;
    let file = "Student number,Course,Term,Section,Days,Time\n1,C 1,Fall 2999,A,M,9:00-10:00\n2,C 2,Fall 2999,A,M,9:00-10:00";
    let report = campus.store.imported(Kind::Enrollments, file, Default::default()).await;
    assert_eq!((report.new, report.left_out[0].as_str()), (2, "Section"));
    assert!(report.notes.concat().contains("row 2 has “A” there"), "{:?}", report.notes);
    let report =
        campus.store.imported_whole(&campus.database.workbooks(&[("fall.csv", file)])).await;
    assert_eq!((report.written, report.sheets[0].kind), (true, Some(Kind::Enrollments)));
    assert_eq!(column(&campus.store, Kind::Enrollments, "", "section").await, ["", ""]);

    let by_hand =
        ImportOptions { map: vec![("Section".into(), "section".into())], ..Default::default() };
    assert_eq!(campus.store.imported(Kind::Enrollments, file, by_hand).await.faults[0].row, 2);
}

#[tokio::test]
async fn the_schedules_of_other_systems_are_read() {
    for (file, meetings) in [
        (
            "Term,Section Name,Short Title,Bldg,Room,Days,Start Time,End Time\nFall 2999,C-1-01,Topic,SCI,1,T TH,01:00PM,02:15PM",
            "TR 13:00-14:15 SCI 1",
        ),
        (
            "TERM_DESC,SUBJ_CODE,CRSE_NUMB,SEQ_NUMB,MAX_ENRL,MON_DAY,TUE_DAY,WED_DAY,BEGIN_TIME,END_TIME,BLDG_CODE,ROOM_CODE\nFall 2999,C,1,01,9,M,,W,0900,0950,SCI,1",
            "MW 09:00-09:50 SCI 1",
        ),
        (
            "Term,Subject,Catalog,Section,Cap Enrl,Pat,Mtg Start,Mtg End,Facil ID\nFall 2999,C,1,01,9,MW,09:00,09:50,SCI1",
            "MW 09:00-09:50 SCI1",
        ),
        ("Term,Course,Section,Pat,Mtg Start,Mtg End\nFall 2999,C 1,01,ARR,00:00,00:00", ""),
        (
            "Term,Course,Section,Days & Times,Room\nFall 2999,C 1,01,MoWe 9:00AM - 9:50AM,Science 1",
            "MW 09:00-09:50 Science 1",
        ),
        (
            "Term,Course,Section,Days,Start,End,Status\nFall 2999,C 1,01,F,01:00,01:50,Closed\nFall 2999,C 1,02,F,2:00,2:50,Cancelled",
            "F 13:00-13:50",
        ),
    ] {
        let campus = Campus::new().await;
        let report = campus.store.imported(Kind::Sections, file, Default::default()).await;
        assert_eq!(report.faults, [], "{file}");
        assert!(report.left_out.iter().all(|header| header == "Status"), "{file}");
        assert_eq!(column(&campus.store, Kind::Sections, "", "meetings").await, [meetings]);
        assert_eq!(column(&campus.store, Kind::Sections, "course=1", "code").await, ["01"]);
    }
}

#[tokio::test]
async fn a_cell_may_hold_several_meetings_but_nothing_that_is_not_understood() {
    let campus = Campus::new().await;
    let file = "Course,Term,Section,Meetings
C 1,Fall 2999,A,\"MW 9:00-9:50 Studio, F 10:00-10:50 Studio\"
C 2,Fall 2999,A,\"MW 9:00-9:50 Studio\nF 10:00-10:50 Studio\"
C 3,Fall 2999,A,TU 10:30-11:45
C 4,Fall 2999,A,M 9:00-9:50 odd weeks";
    let options = ImportOptions { skip_faulty: true, ..Default::default() };
    let report = campus.store.imported(Kind::Sections, file, options).await;
    let [fault] = &report.faults[..] else { panic!("{report:?}") };
    assert!(fault.reason.starts_with("“odd weeks” does not look like a room"), "{fault:?}");
    let two = "MW 09:00-09:50 Studio; F 10:00-10:50 Studio";
    assert_eq!(
        column(&campus.store, Kind::Sections, "", "meetings").await,
        [two, two, "T 10:30-11:45"]
    );
}

#[tokio::test]
async fn meetings_that_an_earlier_release_stored_stay_as_they_are() {
    let campus = Campus::new().await;
    let (store, stored) =
        (&campus.store, "TU 10:30-11:45 odd weeks; M 09:00-09:50 Studio, F 10:00-10:50");
    let (section, sunday) =
        (campus.section(1, "A", "").await, campus.section(2, "A", "meetings=U 11:00-12:00").await);
    let update = format!("UPDATE sections SET meetings = '{stored}' WHERE id = 1");
    campus.database.outsider().await.run(&update).await.unwrap();
    campus.enroll(1, &section).await;
    assert!(campus.try_to_enroll(1, &sunday).await.overridable().unwrap().contains("same time"));

    // As a program does that sends back all that it has read.
    campus.set(Kind::Sections, 1, &format!("capacity=9&meetings={stored}")).await;
    campus.set(Kind::Sections, 1, "meetings=T 10:30-11:45").await;
    store.undo(crate::last_batch(store).await).await.unwrap();
    crate::delete(store, &campus.get(Kind::Courses, 1).await).await;
    store.undo(crate::last_batch(store).await).await.unwrap();
    let next = store.add(Kind::Terms, "name=Next&start_date=2999-12-21&end_date=2999-12-31").await;
    store.copy_sections(campus.term.id, next.id, registrar_store::new_key()).await.unwrap();
    assert_eq!(column(store, Kind::Sections, "course=1", "meetings").await, [stored, stored]);

    let exported = store.exported(Kind::Sections, registrar_store::Format::Csv).await;
    assert_eq!(store.imported(Kind::Sections, exported, Default::default()).await.unchanged, 4);
    let (database, other) = empty().await;
    let books = database.workbooks(&[("all.xlsx", store.exported_whole().await)]);
    assert!(other.imported_whole(&books).await.written);
    let moved = column(&other, Kind::Sections, "", "meetings").await;
    assert_eq!(moved.iter().filter(|meetings| *meetings == stored).count(), 2);
}
