//! The menu, and the way from each page into the manual.

use std::collections::BTreeSet;

use registrar_domain::{Kind, Role};

use crate::{
    access::PAGES,
    app::{Answer, TestApp},
};

fn help_link(page: &Answer) -> String {
    let (_, rest) = page.text.split_once("href=\"/help").unwrap();
    format!("/help{}", rest.split('"').next().unwrap())
}

/// The texts of the menu, in their order.
fn menu(page: &Answer) -> String {
    let (_, rest) = page.text.split_once("aria-label=\"Main\"").unwrap();
    let tags = rest.split("</nav>").next().unwrap().split('<');
    let texts = tags.filter_map(|tag| Some(tag.split_once('>')?.1.trim()));
    Vec::from_iter(texts.filter(|text| !text.is_empty())).join(", ")
}

#[tokio::test(flavor = "multi_thread")]
async fn help_leads_from_every_page_to_a_part_that_the_manual_has() {
    let mut app = TestApp::new().await;
    let mut links = BTreeSet::new();
    for role in [Role::Editor, Role::Instructor, Role::Student] {
        app.become_new(role).await;
        for (route, _) in PAGES {
            let paths = Kind::ALL.map(|kind| route.replace("{kind}", kind.slug()));
            for path in BTreeSet::from(paths) {
                links.insert(help_link(&app.get(&path.replace("{id}", "2")).await));
            }
        }
    }
    app.cookie.clear();
    for link in links {
        let (path, anchor) = link.split_once('#').unwrap_or((&link, "main"));
        let page = app.get(path).await;
        assert!(page.status == 200 && page.text.contains(&format!("id=\"{anchor}\"")), "{link}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn help_goes_by_the_page_and_the_role() {
    let mut app = TestApp::new().await;
    let path = "/students/2/transcript";
    assert_eq!(help_link(&app.get(path).await), "/help/using/students#transcripts");
    assert_eq!(help_link(&app.get("/nowhere").await), "/help");
    app.become_new(Role::Student).await;
    assert_eq!(help_link(&app.get(path).await), "/help/using/for-students#your-grades");
}

#[tokio::test(flavor = "multi_thread")]
async fn the_manual_has_its_contents_and_images_and_nothing_else_is_served() {
    let app = TestApp::new().await;
    app.get("/help").await.says("href=\"/help/running/backups\"").says("Help · Registrar</title>");
    assert_eq!(app.get("/help/images/student.png").await.header("content-type"), "image/png");
    for path in ["/help/nothing", "/help/README.md", "/help/images", "/help/../README.md"] {
        assert_eq!(app.get(path).await.says("no such page").status, 404);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_menu_is_grouped_by_work_and_has_no_empty_group() {
    let mut app = TestApp::new().await;
    let office = menu(&app.get("/").await);
    assert!(office.starts_with("Home, People, Students, Instructors, Contacts, Courses and"));
    assert!(office.contains("Grades, Enrollments") && office.contains("Administration, Import"));
    // Permits are reached from their sections.
    let is_placed = |kind: Kind| office.contains(kind.title()) == (kind != Kind::Permits);
    assert!(Kind::ALL.into_iter().all(is_placed), "{office}");
    app.become_new(Role::Student).await;
    assert_eq!(
        menu(&app.get("/").await),
        "Home, Registration, Timetable, People, Instructors, \
         Courses and schedule, Courses, Sections, Terms, Departments"
    );
}

#[tokio::test(flavor = "multi_thread")]
async fn the_sign_in_page_says_whom_to_ask_and_shows_no_command() {
    let mut app = TestApp::new().await;
    app.cookie.clear();
    assert!(!app.get("/sign-in").await.says("Ask the registrar").text.contains("<code"));
}
