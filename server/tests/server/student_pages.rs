//! Registration, Home, the timetable and the transcript as a student meets them, without JavaScript.

use registrar_domain::{Id, Kind, Role};

use crate::app::{Answer, TestApp};

const PAGE: &str = "/registration?term=1";

/// The sample's second student is signed in, and registration for term 1 is open. `records` are added first.
async fn college(records: &[(Kind, &str)]) -> TestApp {
    let mut app = TestApp::new().await;
    let term =
        "name=Fall&start_date=2999-09-01&end_date=2999-12-20&registration_opens=2020-01-01 09:00";
    app.store.add(Kind::Terms, term).await;
    for (kind, fields) in records {
        let term = if *kind == Kind::Sections { "&term=1" } else { "" };
        app.store.overriding("Test").add(*kind, &format!("{fields}{term}")).await;
    }
    app.become_new(Role::Student).await;
    app
}

impl TestApp {
    async fn edit(&self, kind: Kind, id: i64, fields: &str) {
        self.store.change(&self.store.get(kind, Id(id)).await.unwrap(), fields).await;
    }

    async fn close_registration(&self) {
        self.edit(
            Kind::Terms,
            1,
            "registration_closes=2020-02-01 09:00&withdraw_by=2999-11-01 17:00",
        )
        .await;
    }

    /// Presses the button of `page` that has this name for a screen reader.
    async fn press(&self, page: &Answer, label: &str) -> Answer {
        let label = format!("aria-label=\"{label}\"");
        let mut tags = page.says(&label).text.split("<button").skip(1);
        let tag = tags.find(|tag| tag.contains(&label)).unwrap();
        let attribute = |name: &str| {
            tag.split(&format!(" {name}=\"")).nth(1).unwrap().split('"').next().unwrap()
        };
        self.post(PAGE, &page.form("").with(attribute("name"), attribute("value"))).await
    }

    async fn submit_picks(&self, page: &Answer, typed: &str) -> Answer {
        let answer = self.post(PAGE, &page.form(&format!("register=&{typed}"))).await;
        assert_eq!(answer.header("location"), PAGE, "{}", answer.text);
        self.get(PAGE).await
    }

    /// The student's sections, their labs included.
    async fn seats(&self) -> Vec<i64> {
        let (_, student) = self.store.registration_of(Id(2), &[]).await.unwrap();
        student.taken.iter().flat_map(|taken| taken.seats()).map(|id| id.0).collect()
    }
}

impl Answer {
    #[track_caller]
    fn omits(&self, unwanted: &str) -> &Self {
        assert!(!self.text.contains(unwanted), "“{unwanted}” in {}", self.text);
        self
    }

    /// The sections that the catalogue lists.
    fn found(&self) -> Vec<i64> {
        let items = self.text.split("id=\"found-").skip(1);
        items.map(|rest| rest.split('"').next().unwrap().parse().unwrap()).collect()
    }
}

/// Section 1 is a lecture, with the labs 2 to 4. Lab 2 meets when section 5 does, and lab 4 is full.
const WITH_LABS: [(Kind, &str); 5] = [
    (Kind::Sections, "course=4&code=A&meetings=M 09:00-09:50"),
    (Kind::Sections, "course=4&code=L1&component=lab&meetings=T 13:00-15:50"),
    (Kind::Sections, "course=4&code=L2&component=lab&meetings=W 13:00-15:50 Quarry"),
    (Kind::Sections, "course=4&code=L3&component=lab&meetings=R 13:00-15:50&capacity=0"),
    (Kind::Sections, "course=5&code=A&meetings=T 14:00-14:50"),
];

#[tokio::test(flavor = "multi_thread")]
async fn a_lecture_offers_the_labs_that_fit_first_and_a_lab_is_swapped_for_another() {
    let app = college(&WITH_LABS).await;
    let page = app.get(PAGE).await;
    assert_eq!(page.says("Taken with a lab.").found(), [1, 5]);
    let page = app.press(&page, "Add: 2042 section A").await;
    let page = app.press(&page, "Add: 3141 section A").await;
    let (fitting, clashing) =
        page.says("Choose a lab").text.split_once("does not fit the week").unwrap();
    assert!(
        fitting.contains("Lab L2") && !fitting.contains("Lab L1") && clashing.contains("Lab L1")
    );

    let page = app.press(&page, "Choose: 2042 lab L2").await;
    let page = app.submit_picks(page.says("2 changes not yet submitted"), "").await;
    assert_eq!(app.seats().await, [1, 3, 5]);
    app.get("/timetable").await.says("2042 lab L2").says("Quarry");

    let page = app.press(&page, "Drop: 3141 section A").await;
    app.submit_picks(&app.press(&page, "Switch: 2042 lab L1").await, "").await;
    assert_eq!(app.seats().await, [1, 2]);
}

#[tokio::test(flavor = "multi_thread")]
async fn waiting_for_a_full_lab_is_waiting_for_its_lecture_too() {
    let app = college(&WITH_LABS).await;
    let page = app.press(&app.get(PAGE).await, "Add: 2042 section A").await;
    let page = app.submit_picks(&app.press(&page, "Wait: 2042 lab L3").await, "").await;
    page.says("Waiting, number 1 in line");
    assert_eq!(app.seats().await, [0; 0]);
    app.get("/timetable").await.says("2042 lab L3").says("Waitlist, number 1");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_switch_of_lectures_takes_the_lab_along() {
    let app = college(&WITH_LABS).await;
    app.store.add(Kind::Sections, "course=4&term=1&code=B").await;
    app.store.add(Kind::Enrollments, "student=2&section=1&linked_sections=3").await;
    app.submit_picks(&app.press(&app.get(PAGE).await, "Switch: 2042 section B").await, "").await;
    assert_eq!(app.seats().await, [6, 3]);
}

#[tokio::test(flavor = "multi_thread")]
async fn credits_are_chosen_in_their_range_and_the_line_has_the_enrollments_own() {
    let app = college(&[(Kind::Sections, "course=4&code=A")]).await;
    app.edit(Kind::Courses, 4, "credits=1&max_credits=4").await;
    let page = app.press(app.get(PAGE).await.says("1 to 4 credits"), "Add: 2042 section A").await;
    // The section stands in both lists, and one of its two controls is changed.
    let page = app.submit_picks(page.says("· 1 credit<"), "credits.1=1&credits.1=3").await;
    app.submit_picks(page.says("· 3 credits"), "credits.1=2&credits.1=3").await.says("· 2 credits");
}

#[tokio::test(flavor = "multi_thread")]
async fn an_enrollment_without_a_section_is_listed_and_picking_one_seats_it() {
    let app = college(&[
        (Kind::Sections, "course=4&code=A"),
        (Kind::Sections, "course=5&code=A"),
        (Kind::Enrollments, "student=2&course=4&term=1&credits=1"),
    ])
    .await;
    let page = app.get(PAGE).await;
    let page = app.press(page.says("with no section"), "Find a section: 2042 Literature").await;
    assert_eq!(page.found(), [1]);
    let page = app.submit_picks(&app.press(&page, "Choose: 2042 section A").await, "").await;
    page.omits("with no section").says("· 1 credit<");
    assert_eq!(app.seats().await, [1]);
}

#[tokio::test(flavor = "multi_thread")]
async fn every_match_is_reached_and_the_filters_narrow_all_of_them() {
    let app = college(&[]).await;
    for code in 1..=46 {
        let more = match code {
            44 => "meetings=F 08:00-08:50",
            45 => "meetings=F 14:00-14:50&capacity=0",
            46 => "meetings=F 15:00-15:50",
            _ => "meetings=M 14:00-14:50",
        };
        app.store.add(Kind::Sections, &format!("course=4&term=1&code={code:02}&{more}")).await;
    }
    let first = app.get(&format!("{PAGE}&q=lit")).await;
    let second =
        app.post(PAGE, &first.says("1 to 40 of 46 sections").form("q=lit&offset=40")).await;
    assert_eq!(second.found(), [41, 42, 43, 44, 45, 46]);
    assert_eq!(app.press(&second, "Add: 2042 section 41").await.found(), second.found());
    for (filter, found) in [
        ("day=Friday", &[44, 45, 46][..]),
        ("until=09:00", &[44]),
        ("day=Friday&from=12:00&open=yes", &[46]),
    ] {
        assert_eq!(app.get(&format!("{PAGE}&{filter}")).await.found(), found, "{filter}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn open_seats_are_those_that_the_group_and_the_labs_leave() {
    let app = college(&[
        (Kind::Sections, "course=4&code=A&cross_list=X&cross_list_capacity=1"),
        (Kind::Sections, "course=5&code=A&cross_list=X"),
        (Kind::Sections, "course=6&code=A"),
        (Kind::Sections, "course=6&code=Q7&component=lab&capacity=0"),
        (Kind::Sections, "course=7&code=A&cancelled=yes"),
        (Kind::Sections, "course=7&code=B"),
        (Kind::Sections, "course=1&code=L&component=lab"),
        (Kind::Enrollments, "student=8&section=1"),
    ])
    .await;
    let page = app.get(PAGE).await;
    page.says("Meets together with 3141 section A.").says("Cancelled").omits("Add: 4041 section A");
    assert_eq!(app.get(&format!("{PAGE}&open=yes")).await.found(), [7, 6]);
    assert_eq!(app.get(&format!("{PAGE}&q=Q7")).await.found(), [3]);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_catalogue_describes_a_course_and_a_refusal_says_what_would_lift_it() {
    let app = college(&[
        (Kind::Sections, "course=7&code=A"),
        (Kind::Sections, "course=4&code=A&needs_consent=yes"),
    ])
    .await;
    let about = "description=Money <b>and</b> banks.&prerequisites=4022&prerequisite_note=Some algebra helps.";
    app.edit(Kind::Courses, 7, about).await;
    let page = app.get(PAGE).await;
    page.says("Money &lt;b&gt;and").says("Prerequisites: 4022. Some algebra helps.");
    let refused =
        app.post(PAGE, &app.press(&page, "Add: 2042 section A").await.form("register=")).await;
    let (_, banner) = refused.text.split_once("Nothing was changed.").unwrap();
    assert!(banner.split('<').next().unwrap().ends_with("The instructor can give a permit."));

    app.store.add(Kind::Permits, "student=2&section=2").await;
    app.get("/").await.says("You have a permit for");
    app.submit_picks(&refused, "").await;
    assert_eq!(app.seats().await, [2]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_withdrawal_is_explained_and_leaves_a_w_and_a_free_hour() {
    let app = college(&[
        (Kind::Sections, "course=4&code=A&meetings=M 09:00-09:50 Dell"),
        (Kind::Enrollments, "student=2&section=1"),
    ])
    .await;
    app.close_registration().await;
    app.get("/").await.says("Withdraw from a course");
    let page = app.get(PAGE).await;
    page.says("Withdraw by 2999-11-01 17:00.").omits("Drop: 2042");
    let page = app.press(&page, "Withdraw: 2042 section A").await;
    app.submit_picks(page.says("A W earns no credit"), "").await.says(">Withdrawn<");
    app.get("/timetable").await.says("There are no sections");
    app.get("/").await.says("Withdrawn · 4 credits").omits("Your week");
}

#[tokio::test(flavor = "multi_thread")]
async fn once_registration_has_closed_a_wait_is_over_and_can_be_left() {
    let app = college(&[
        (Kind::Sections, "course=4&code=A&capacity=0"),
        (Kind::Waits, "student=2&section=1"),
    ])
    .await;
    app.close_registration().await;
    for path in ["/", "/students/2", PAGE] {
        app.get(path).await.says("this wait is over").omits("number 1");
    }
    let page = app.press(&app.get(PAGE).await, "Leave the list: 2042 section A").await;
    app.submit_picks(&page, "").await.omits("this wait is over");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_section_that_is_moved_onto_another_clashes_on_home_and_the_timetable() {
    let app = college(&[
        (Kind::Sections, "course=4&code=A&meetings=M 09:00-09:50&end_date=2999-10-15"),
        (Kind::Sections, "course=5&code=A&meetings=M 09:00-09:50&start_date=2999-10-20"),
        (Kind::Enrollments, "student=2&section=1"),
        (Kind::Enrollments, "student=2&section=2"),
    ])
    .await;
    app.get("/timetable").await.says("until 2999-10-15").omits("at the same time");
    app.edit(Kind::Sections, 2, "start_date=2999-10-01").await;
    for path in ["/", "/timetable"] {
        app.get(path).await.says(">clash<").says("meets at the same time");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn checking_a_course_names_the_labs_that_the_student_would_get() {
    let app = college(&WITH_LABS).await;
    app.store.add(Kind::Enrollments, "student=2&section=5").await;
    app.get("/students/2?check=2042").await.says("Can be added, with lab L2.");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_class_level_is_named_only_where_it_says_when_to_register() {
    let app = college(&[]).await;
    app.get("/").await.omits("Class level");
    let early = "registration_opens=2999-04-03 08:00&early_registration=Senior 2020-01-01 08:00; Freshman 2999-04-02 08:00";
    app.edit(Kind::Terms, 1, early).await;
    app.get("/").await.says("Class level");
    app.get(PAGE).await.says("opens on 2999-04-02 08:00").says("Freshman");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_transcript_has_each_topic_by_its_title_and_a_retake_as_in_progress() {
    let app = college(&[
        (Kind::Sections, "course=4&code=A&title=Ghost Stories"),
        (Kind::Sections, "course=4&code=B&title=Travel Diaries"),
        (Kind::Sections, "course=6&code=A"),
        (Kind::Sections, "course=6&code=B"),
    ])
    .await;
    app.edit(Kind::Courses, 4, "repeatable=yes").await;
    for section in [1, 2] {
        app.store.add(Kind::Enrollments, &format!("student=2&section={section}")).await;
    }
    let transcript = app.get("/students/2/transcript").await;
    transcript.says("2042 Ghost Stories").says("2042 Travel Diaries").omits("In progress");

    app.store.add(Kind::Enrollments, "student=2&section=3&grade=W").await;
    app.store.add(Kind::Enrollments, "student=2&section=4").await;
    let transcript = app.get("/students/2/transcript").await;
    assert_eq!(transcript.says("In progress").text.matches("Repeated, not counted").count(), 1);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_grades_symbol_keeps_its_full_stops_where_decimals_have_a_comma() {
    let app = college(&[]).await;
    app.store
        .set(
            "grading_scale",
            "A 4 attempted earned; B 3 attempted earned; C 2 attempted earned; N.A.",
        )
        .await;
    app.store.set("decimal_mark", "comma").await;
    app.store.add(Kind::Enrollments, "student=2&course=4&term=1&grade=N.A.").await;
    app.store.add(Kind::Enrollments, "student=2&course=6&grade=N.A.").await;
    for path in ["/", "/students/2", "/students/2/transcript"] {
        app.get(path).await.says(">N.A.<").omits("N,A,");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_office_is_told_beforehand_who_gets_the_seat_that_it_drops() {
    let mut app = college(&[
        (Kind::Sections, "course=4&code=A&capacity=1"),
        (Kind::Enrollments, "student=2&section=1"),
        (Kind::Waits, "student=7&section=1"),
    ])
    .await;
    app.press(&app.get(PAGE).await, "Drop: 2042 section A").await.omits("Norman");
    app.become_new(Role::Editor).await;
    let path = "/students/2/registration";
    app.post(path, &app.fill(path, "wish=drop 1").await).await.says("Laura Norman gets a seat");
    assert_eq!(app.seats().await, [1]);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_withdrawal_warns_of_the_later_course_that_needs_it() {
    let app =
        college(&[(Kind::Sections, "course=6&code=A"), (Kind::Enrollments, "student=2&section=1")])
            .await;
    app.edit(Kind::Courses, 7, "prerequisites=4022").await;
    app.edit(Kind::Terms, 1, "end_date=2999-11-15").await;
    app.store.add(Kind::Terms, "name=Winter&start_date=2999-11-20&end_date=2999-12-30").await;
    app.store.add(Kind::Sections, "course=7&term=2&code=A").await;
    app.store.add(Kind::Enrollments, "student=2&section=2").await;
    app.close_registration().await;
    let page = app.press(&app.get(PAGE).await, "Withdraw: 4022 section A").await;
    page.says("4041 section A in Winter needs 4022, and a W does not count.");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_chosen_lab_that_is_cancelled_stays_in_view_until_another_is_chosen() {
    let app = college(&WITH_LABS).await;
    let page = app.press(&app.get(PAGE).await, "Add: 2042 section A").await;
    let page = app.press(&page, "Choose: 2042 lab L2").await;
    app.edit(Kind::Sections, 3, "cancelled=yes").await;
    let page = app.post(PAGE, &page.form("find=")).await;
    let page = app.press(page.says("2042 lab L2 is cancelled."), "Choose: 2042 lab L1").await;
    app.submit_picks(&page, "").await;
    assert_eq!(app.seats().await, [1, 2]);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_timetable_lists_a_course_that_has_no_section() {
    let app = college(&[(Kind::Enrollments, "student=2&course=4&term=1")]).await;
    app.get("/timetable").await.says(">2042 Literature<").says("No section");
}
