//! Sheets of sections: each is read as its college meant it, or stops at the row that cannot be read.

use registrar_domain::{Kind::*, *};
use registrar_store::{Format, testing::input};

use super::{base, empty, fixture, with_sections};
use crate::{College, says};

/// These fields of the sections that a file adds to [`base`]. Importing it again changes nothing.
async fn read(file: &str, keys: &str) -> Vec<String> {
    let (college, file) =
        (base().await, if file.contains('\n') { file.into() } else { fixture(file) });
    college.takes(Sections, &file, "term=Fall 2031").await;
    let again = college.import(Sections, &file, "term=Fall 2031").await.unwrap();
    assert_eq!((again.new, again.changed, again.faults), (0, 0, vec![]), "{file}");
    college.all(Sections, keys).await
}

async fn holding(file: &str) -> College {
    let college = base().await;
    college.takes(Sections, &fixture(file), "").await;
    college
}

/// Sections and students are counted from 1, in the order of their files.
async fn enrolls(college: &College, student: i64, sections: &str) -> bool {
    let values = input(Enrollments, &format!("student={student}&section={sections}"));
    matches!(college.store.submit(vec![Edit::add(Enrollments, values)]).await, Outcome::Saved(_))
}

#[tokio::test]
async fn meetings_are_read_whatever_their_columns_and_wording() {
    for (file, meetings) in [
        ("meetings-in-one-cell.csv", &["MW 09:00-09:50 Dell 4; F 14:00-15:50 Dell 9"][..]),
        (
            "day-codes.csv",
            &["T 09:00-09:50", "R 09:00-09:50", "U 14:00-17:00", "MTWRF 11:00-11:50"],
        ),
        ("afternoon-as-night.csv", &["MW 14:00-15:15", "TR 13:30-14:45", "W 19:00-21:40 Dell 4"]),
        ("rooms-of-meetings.csv", &["MW 09:00-09:50 Dell 4; F 13:00-15:50 Quarry Lab"]),
        ("dates-as-room.csv", &["TR 13:00-14:15 Dell 4"]),
        ("second-meeting-columns.csv", &["MW 09:00-09:50; F 13:00-15:50"]),
        ("weekday-letter-columns.csv", &["MWF 09:00-10:00", "TR 13:00-14:30"]),
        (
            "meeting-wording.csv",
            &["TR 16:00-17:15", "MWF 09:00-09:50 Dell 4", "MTWRF 08:00-08:50", "TR 10:30-12:00"],
        ),
    ] {
        assert_eq!(read(file, "meetings").await, meetings, "{file}");
    }
}

#[tokio::test]
async fn each_systems_cell_of_meetings_is_read() {
    let cells = [
        ("Dell 4 | Mon Wed | 9:00 a.m. - 9:50 a.m.", "MW 09:00-09:50 Dell 4"),
        (
            "2031-08-25 - 2031-12-12 | Tue Thu | 2:00 p.m. - 3:30 p.m. | Dell 4",
            "TR 14:00-15:30 Dell 4",
        ),
        (
            "08/25/2031-12/12/2031 Lecture Monday, Wednesday 09:00AM - 09:50AM, Dell, Room 4 \
            08/25/2031-12/12/2031 Lab Friday 01:00PM - 03:50PM, Room to be Announced",
            "MW 09:00-09:50 Dell, Room 4; F 13:00-15:50",
        ),
        ("08/25/2031-12/12/2031 Online Days to be Announced, Times to be Announced", ""),
        (
            "M/W 9:00 AM - 9:50 AM\n8/25/2031 - 12/12/2031\nDell 4 (Lecture)",
            "MW 09:00-09:50 Dell 4",
        ),
        ("DELL 4 LEC MW 09:00AM 09:50AM", "MW 09:00-09:50 DELL 4"),
        (
            "MWF 9:00-9:50 AM; Main Campus, Dell Hall, 4",
            "MWF 09:00-09:50 Main Campus, Dell Hall, 4",
        ),
        ("noon-1:15 TTh Weeks Hall 2", "TR 12:00-13:15 \"Weeks Hall 2\""),
        ("M-W-F 0800-0850 TBA", "MWF 08:00-08:50"),
        ("MW 9-10; T 6pm-8pm (10/14/2031)", "MW 09:00-10:00; T 18:00-20:00 on 2031-10-14"),
        ("T 18:00-20:00 Hall on 2031-10-07", "T 18:00-20:00 Hall on 2031-10-07"),
        ("LEC Wed, Fri01:00PM - 02:20PMDELL, Room 4", "WF 13:00-14:20 DELL, Room 4"),
        ("Online - Asynchronous", ""),
    ];
    let rows =
        cells.iter().zip(1..).map(|((cell, _), code)| format!("GEO 210,{code},\"{cell}\"\n"));
    let file = format!("Course,Section,Meetings\n{}", String::from_iter(rows));
    assert_eq!(
        read(&file, "meetings start_date").await,
        cells.map(|(_, stored)| format!("{stored}|"))
    );
}

#[tokio::test]
async fn a_rows_days_hours_and_rooms_are_paired_and_a_remark_is_no_room() {
    let rows = [
        ("MW/F,9-10/2-4,Dell 4/Dell 9", "MW 09:00-10:00 Dell 4; F 14:00-16:00 Dell 9"),
        ("MW F,9:00-9:50 14:00-15:00,", "MW 09:00-09:50; F 14:00-15:00"),
        ("\"TBA, MW\",\"TBA, 9:00-9:50\",\"TBA, Dell 4\"", "MW 09:00-09:50 Dell 4"),
        ("MW,9:00-9:50 honors,Dell\u{a0}4", "MW 09:00-09:50 Dell 4"),
        ("T,7pm-12am,see instructor", "T 19:00-24:00"),
    ];
    let lines = rows.iter().zip(1..).map(|((cells, _), code)| format!("GEO 210,{code},{cells}\n"));
    let file = format!("Course,Section,Days,Time,Room\n{}", String::from_iter(lines));
    assert_eq!(read(&file, "meetings").await, rows.map(|(_, stored)| stored));
}

#[tokio::test]
async fn a_departments_own_sheet_has_headings_and_tells_labs_by_their_titles() {
    let file = "\
Course,Course Number,Sect#,Course Name,Enr Cap,Days,Time Start,Time End
,,,SCIENCES,,,,
GEO,110,600,Rocks,20,TR,4:30 AM,5:50 PM
GEO,110,60L1,Rocks Lab,10,N/A,N/A,N/A
GEO,110,,Rocks Recitation 1,By approval,Ask the office,,
";
    assert_eq!(
        read(file, "code component title capacity meetings").await,
        ["600|main||20|TR 04:30-17:50", "60L1|lab||10|", "1|discussion|||"]
    );
    let said = base().await.takes(Sections, file, "term=Fall 2031").await;
    says(
        &said,
        &[
            "Row 2 was left out",
            "Row 3: “TR 04:30-17:50” starts at night",
            "Row 5: “Ask the office”",
        ],
    );
}

#[tokio::test]
async fn columns_are_known_by_their_values_where_their_headers_mislead() {
    for (file, expected) in [
        (
            "section_id,class_id,class_location,class_time,recitation,Final Exam\n\
            1,GEO 110,Dell 4,MW 1:00 - 1:55 pm,Dell 9 T 10:00 - 10:55,Tue 8:30-10:30 (2031-12-09)\n",
            "1|MW 13:00-13:55 Dell 4; T 10:00-10:55 Dell 9; T 08:30-10:30 on 2031-12-09",
        ),
        (
            "Name,SEM\nGEO*110*01 (6573) Rocks,\"SEM Wed, Fri 01:00PM - 02:20PM\"\n",
            "01|WF 13:00-14:20",
        ),
        (
            "Term,Term Desc,Course,Section,Days,Word Days,Meeting Times\n203180,Fall 2031,Rocks (GEO 110),A,135,MWF,9:00-9:50\n",
            "A|MWF 09:00-09:50",
        ),
        (
            "Course,Section,Day,Time,Room\nGEO 110,A,TUESDAY,9-10,SUN:Dell 4; TUE:Dell 9\n",
            "A|T 09:00-10:00 Dell 9",
        ),
    ] {
        assert_eq!(read(file, "code meetings").await, [expected]);
    }
}

#[tokio::test]
async fn jenzabars_null_is_a_blank() {
    let file = "\
CRS_CDE,CRS_CAPACITY,MONDAY_CDE,TUESDAY_CDE,BEGIN_TIM,END_TIM,BLDG_CDE,ROOM_CDE,END_DTE
GEO  110  01,20,M,NULL,1900-01-01 09:00:00.000,1900-01-01 09:50:00.000,DELL,4,2031-10-12 00:00:00.000
GEO  110  02,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL
";
    assert_eq!(
        read(file, "code capacity meetings end_date").await,
        ["01|20|M 09:00-09:50 DELL 4|2031-10-12", "02|||"]
    );
}

#[tokio::test]
async fn what_cannot_be_read_is_named_with_its_row() {
    let college = base().await;
    for (cells, reason) in [
        ("MX,9:00-9:50,,", "is not like MWF"),
        ("MW,period 3,,", "is not like MWF"),
        ("MW,9:00-9:50,Dell Hall odd weeks,", "does not look like a room"),
        ("MW,9:00-9:50,8/25-10/15,", "does not look like a room"),
        ("\"M\nW\nF\",\"9:00-9:50\n1:00-1:50\",,", "2 times here, but 3"),
        ("MW,9:00-9:50,,soon", "not a date"),
        ("M,9:00-9:50,,2031-10-07", "is not on M"),
        ("S,9:00-9:50,,10/11/2031", "the day or the month first"),
    ] {
        let file = format!("Course,Section,Days,Time,Room,Dates\nGEO 210,A,{cells}\n");
        college.stops(Sections, &file, "term=Fall 2031", &["row 2", reason]).await;
    }
}

#[tokio::test]
async fn banners_rows_give_dates_without_a_year_exams_and_codes() {
    let file = "\
CRN,Subj,Crse,Sec,Schedule Type,Meeting Type,Days,Begin Time,End Time,Date (MM/DD),Bldg,Room,Cap,XL Cap
101,GEO,110,0,LEC,CLAS,MW,630,720,08/25-10/15,MAR,12,30,0
101,GEO,110,0,LEC,EXAM,R,1800,2000,10/16-10/16,Gym,,0,0
101,GEO,110,0,LEC,EXAM,F,1800,2000,08/25-10/15,,,0,0
102,GEO,110,0,REC,CLAS,F,1300,1350,08/25-12/12,TBA,TBA,15,0
";
    assert_eq!(
        read(file, "code component meetings start_date end_date capacity cross_list_capacity")
            .await,
        [
            "101|main|MW 06:30-07:20 \"MAR 12\"; R 18:00-20:00 Gym on 2031-10-16|2031-08-25|2031-10-15|30|",
            "102|discussion|F 13:00-13:50|||15|"
        ]
    );
    says(&base().await.takes(Sections, file, "term=Fall 2031").await, &["examination in row 4"]);
}

#[tokio::test]
async fn peoplesofts_columns_give_consent_instructors_and_the_lectures_of_labs() {
    let file = "\
Subject,Catalog,Section,Component,Assoc,Class Stat,Consent,Cap Enrl,Pat,Mtg Start,Mtg End,Last,First Name
GEO,110,L1,LAB,2,A,N,12,TTH,01.00.00.000000 PM,03.50.00.000000 PM,Staff,
GEO,110,1,LEC,1,A,I,24,MW,1/1/1900 9:00:00 AM,1/1/1900 9:50:00 AM,Brant,Odalys
GEO,110,1,LEC,1,A,I,24,MW,1/1/1900 9:00:00 AM,1/1/1900 9:50:00 AM,Vesper,Teun
GEO,110,2,LEC,2,A,No Special Consent Required,24,ARR,12:00 AM,12:00 AM,,
GEO,110,3,LEC,3,X,N,24,F,0.375,0.5,,
GEO,110,L2,LAB,9999,A,N,12,F,0.375,0.5,,
";
    let college = base().await;
    college.takes(Sections, file, "term=Fall 2031").await;
    assert_eq!(
        read(file, "code meetings instructors").await,
        [
            "L1|TR 13:00-15:50|",
            "1|MW 09:00-09:50|Brant, Odalys; Vesper, Teun",
            "2||",
            "L2|F 09:00-12:00|"
        ]
    );
    let rules = async |college: &College| {
        let mut all = college.store.all(Sections, 50).await;
        all.sort_by_key(|section| section.values.of("code").to_string());
        let mains = |section: &Record| {
            Vec::from_iter(
                section.values.of("goes_with").links().iter().map(|main| main.name.given.clone()),
            )
        };
        Vec::from_iter(
            all.iter().map(|section| {
                (section.values.of("needs_consent").is_yes(), mains(section).concat())
            }),
        )
    };
    let expected = [(true, ""), (false, ""), (false, "2"), (false, "")]
        .map(|(consent, mains)| (consent, mains.to_owned()));
    assert_eq!(rules(&college).await, expected);

    let exported = college.store.exported(Sections, Format::Csv).await;
    assert_eq!(college.store.imported(Sections, exported, Default::default()).await.unchanged, 4);
    let other = empty().await;
    let books = other.database.workbooks(&[("all.xlsx", college.store.exported_whole().await)]);
    assert!(other.store.imported_whole(&books).await.written);
    assert_eq!(rules(&other).await, expected);
    let file = "Course,Section,Goes with\nGEO 110,L2,\"1, 7\"\n";
    college.stops(Sections, file, "term=Fall 2031", &["row 2", "no section “7”"]).await;
}

#[tokio::test]
async fn a_sheet_that_is_typed_by_hand_may_leave_out_what_repeats() {
    let file = "\
Course,Section,Day 1,Day 2,Time,Room
GEO 110,A,Mon,Wed,9-10,Dell 4
,B,Tue,,\"\"\"\",\"\"\"\"
LIT 150,A,Fri,,CANCELLED,
,,Mon,,2-3,Dell 9
,B,Thu,,2-3,
";
    assert_eq!(
        read(file, "course code meetings").await,
        [
            "GEO 110 Rocks|A|M 09:00-10:00 Dell 4; W 09:00-10:00 Dell 4",
            "GEO 110 Rocks|B|T 09:00-10:00 Dell 4",
            "LIT 150 Short Fiction|B|R 14:00-15:00"
        ]
    );
    let file = "Course,Days,Time\nGEO 110,M,9-10\nGEO 110,T,9-10\nLIT 150,W,9-10\n";
    assert_eq!(read(file, "code").await, ["1", "2", "1"]);
}

#[tokio::test]
async fn a_meeting_that_lasts_for_part_of_its_section_keeps_its_dates_or_is_named() {
    let file = "\
Course,Section,Meetings,Start Date,End Date
GEO 110,A,M 9:00-9:50,2031-09-01,2031-12-01
GEO 110,A,F 9:00-9:50,2031-09-01,2031-09-14
GEO 110,A,W 9:00-9:50,2031-09-01,2031-11-01
";
    let meetings =
        "M 09:00-09:50; W 09:00-09:50; F 09:00-09:50 on 2031-09-05; F 09:00-09:50 on 2031-09-12";
    assert_eq!(read(file, "meetings end_date").await, [format!("{meetings}|2031-12-01")]);
    let said = base().await.takes(Sections, file, "term=Fall 2031").await;
    says(&said, &["Row 2: “W 09:00-09:50” is held on only some dates"]);
}

#[tokio::test]
async fn a_cancelled_section_is_left_out() {
    assert_eq!(read("cancelled-section.csv", "code").await, ["A"]);
}

#[tokio::test]
async fn a_code_that_has_lost_its_zeros_finds_its_section() {
    let college = with_sections().await;
    says(&college.takes(Sections, &fixture("section-lost-zeros.csv"), "").await, &["“01”"]);
    assert_eq!(college.all(Sections, "code capacity").await, ["01|3", "02|25", "001|20", "002|2"]);
}

#[tokio::test]
async fn the_limit_on_enrollment_wins_over_the_rooms_capacity() {
    assert_eq!(read("room-capacity.csv", "capacity").await, ["24"]);
    let file =
        "Course Listing,Section,Enrolled/Capacity\nGEO 210 - Rivers,GEO 210-A - Rivers,7/24\n";
    assert_eq!(read(file, "code capacity title").await, ["A|24|"]);
}

#[tokio::test]
async fn instructors_are_found_among_ids_shares_and_line_breaks() {
    assert_eq!(
        read("instructor-cell.csv", "instructors").await,
        ["Brant, Odalys", "Vesper, Teun; Oakes, Mirela"]
    );
}

#[tokio::test]
async fn a_section_with_no_code_goes_by_its_crn() {
    assert_eq!(read("no-section-code.csv", "code").await, ["A", "30112", "30113"]);
}

#[tokio::test]
async fn half_term_sections_at_one_hour_can_both_be_taken() {
    let college = holding("own-dates.csv").await;
    assert!(enrolls(&college, 1, "1").await && enrolls(&college, 1, "2").await);
}

#[tokio::test]
async fn a_lecture_is_taken_with_its_lab() {
    let college = holding("lecture-and-lab.csv").await;
    assert!(!enrolls(&college, 1, "2").await);
    assert!(enrolls(&college, 1, "1&linked_sections=2").await);
}

#[tokio::test]
async fn two_topics_keep_their_titles_and_can_both_be_taken() {
    let college = holding("two-topics.csv").await;
    assert_eq!(college.all(Sections, "title").await, ["Ghost Stories", "Travel Diaries"]);
    assert!(enrolls(&college, 1, "1").await && enrolls(&college, 1, "2").await);
    let file = "Course,Section,Title\nLIT 350,A,Short Fiction\nLIT 350,B,Topics in Writing\nGEO 110,A,Rocks\n";
    assert_eq!(read(file, "title").await, ["Short Fiction", "", ""]);
}

#[tokio::test]
async fn cross_listed_sections_share_their_seats() {
    let college = holding("shared-seats.csv").await;
    assert!(enrolls(&college, 1, "1").await);
    assert!(!enrolls(&college, 2, "2").await);
}

#[tokio::test]
async fn a_groups_label_and_limit_are_found_however_their_headers_are_shortened() {
    for headers in [
        "XLst Grp,XLst Max",
        "X-List Group ID,XList Max Enrl",
        "Comb Sect Code,Combined Section Cap",
    ] {
        let file = format!(
            "Course,Section,Cap,{headers},XLst Wait Cap\nGEO 210,1,3,A7,2,9\nENV 210,1,3,A7,2,9\n"
        );
        assert_eq!(
            read(&file, "capacity cross_list cross_list_capacity").await,
            ["3|A7|2"; 2],
            "{headers}"
        );
    }
}

#[tokio::test]
async fn a_cross_listing_may_be_a_label_a_list_or_a_mark() {
    let listed = "ENV 210-2 / GEO 210-1";
    for (header, [geo, env], label) in [
        ("XLST Group", ["A7", "A7"], "A7"),
        ("Cross-listings", ["Also ENV 210-02", "See GEO 210-01"], ""),
        ("Crosslisted With", ["ENV 210", ""], listed),
        ("Cross-listed", ["22", "11"], listed),
        ("Comb Sect", ["C", "C"], listed),
    ] {
        let file = format!(
            "CRN,Course,Section,Meetings,{header}\n11,GEO 210,1,M 9-10 Dell 4,{geo}\n\
            22,ENV 210,2,M 9-10 Dell 4,{env}\n33,ENV 210,1,T 9-10 Dell 4,\n"
        );
        let labels = read(&file, "cross_list").await;
        assert_eq!(labels[1..], [labels[0].as_str(), ""], "{header}");
        assert!(!labels[0].is_empty() && labels[0].contains(label), "{labels:?}");
    }
}

#[tokio::test]
async fn a_calendar_follows_dates_single_meetings_labs_and_topics() {
    let college = base().await;
    let file = "\
Course,Section,Type,Topic,Meetings,Start Date,End Date,Instructor,Cross-list
GEO 110,A,Lecture,Lava,W 09:00-09:50; T 18:00-20:00 Hall on 2031-12-16,2031-10-20,2031-12-10,,
GEO 110,L1,Lab,,F 13:00-15:50,,,,
GEO 210,A,Lecture,,M 09:00-09:50,,,Odalys Brant,R
ENV 210,A,Lecture,,M 09:00-09:50,,,Odalys Brant,R
";
    college.takes(Sections, file, "term=Fall 2031").await;
    // Timetables leave out the terms that have ended.
    let store = &college.store;
    store.change(&store.find(Terms, "2031").await, "end_date=2999-01-01").await;
    let events = async |kind| {
        let calendar = store.calendar_of(&store.timetable_of(kind, Id(1)).await.unwrap());
        Vec::from_iter(calendar.split("BEGIN:VEVENT").skip(1).map(String::from))
    };
    assert!(enrolls(&college, 1, "1&linked_sections=2").await && enrolls(&college, 1, "3").await);
    store.change(&store.get(Enrollments, Id(2)).await.unwrap(), "grade=W").await;
    let [lab, weekly, single] = &{
        let mut all = events(Students).await;
        all.sort_by_key(|event| !event.contains("(lab)"));
        all
    }[..] else {
        panic!()
    };
    says(lab, &[":20310829T130000", "SUMMARY:GEO 110 Rocks (lab)"]);
    says(weekly, &[":20311022T090000", "BYDAY=WE;UNTIL=2031121", "SUMMARY:GEO 110 Lava"]);
    says(single, &[":20311216T180000", "LOCATION:Hall\r"]);
    assert!(!single.contains("RRULE"));
    let [taught] = &events(Instructors).await[..] else { panic!() };
    says(taught, &["SUMMARY:ENV 210 / GEO 210 Rivers"]);
}
