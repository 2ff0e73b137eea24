//! Lists as a browser without JavaScript has them: the way back to one, and the words of its filters.

use registrar_domain::{Params, Role};

use crate::app::{TestApp, unescape};

/// Opens a list, and keeps the cookie that comes with it in place of any earlier one.
async fn leave_list_at(app: &mut TestApp, address: &str) {
    let answer = app.get(address).await;
    let cookie = answer.header("set-cookie");
    assert!(cookie.contains("HttpOnly") && cookie.len() < 2_200, "{cookie}");
    let first = |cookies: &str| cookies.split(';').next().unwrap().to_owned();
    app.cookie = format!("{}; {}", first(&app.cookie), first(cookie));
}

/// Where the first crumb of a page leads.
async fn way_back(app: &TestApp, path: &str) -> String {
    let page = app.get(path).await.text;
    let crumb = page.split('<').find(|tag| tag.contains("class=\"crumb\"")).unwrap();
    unescape(crumb.split("href=\"").nth(1).unwrap().split('"').next().unwrap())
}

#[tokio::test(flavor = "multi_thread")]
async fn a_crumb_leads_to_its_list_as_that_was_left() {
    let mut app = TestApp::new().await;
    leave_list_at(&mut app, "/contacts?q=street&city=&sort=city,-name&cursor=last").await;
    leave_list_at(&mut app, "/students?q=%C3%A9+a").await;
    for path in ["/contacts/1", "/contacts/1/edit", "/contacts/new"] {
        assert_eq!(way_back(&app, path).await, "/contacts?q=street&sort=city,-name&cursor=last");
    }
    assert_eq!(way_back(&app, "/students/1").await, "/students?q=%C3%A9+a");
    assert_eq!(way_back(&app, "/students/1/transcript").await, "/students?q=%C3%A9+a");
    let deleted = app.post("/contacts/1/delete", &app.fill("/contacts/1/delete", "").await).await;
    assert_eq!(deleted.header("location"), "/contacts?q=street&sort=city,-name&cursor=last");

    leave_list_at(&mut app, "/students").await;
    assert_eq!(way_back(&app, "/students/1").await, "/students");
}

#[tokio::test(flavor = "multi_thread")]
async fn long_searches_push_the_oldest_list_out_of_the_cookie() {
    let (mut app, search) = (TestApp::new().await, Params::default().with("q", "山".repeat(100)));
    leave_list_at(&mut app, &search.at("/contacts")).await;
    leave_list_at(&mut app, &search.at("/students")).await;
    assert_eq!(way_back(&app, "/contacts/1").await, "/contacts");
    assert_eq!(way_back(&app, "/students/1").await, search.at("/students"));
}

#[tokio::test(flavor = "multi_thread")]
async fn search_words_go_at_sign_out_and_never_reach_the_next_user() {
    let mut app = TestApp::new().await;
    leave_list_at(&mut app, "/students?q=secretive").await;
    let lists = app.cookie.split_once("; ").unwrap().1.to_owned();
    let signed_out = app.post("/sign-out", &Params::default()).await;
    let mut cookies = signed_out.headers.get_all("set-cookie").iter();
    assert!(cookies.any(|cookie| cookie.as_bytes().starts_with(b"registrar_lists=;")));

    app.become_new(Role::Editor).await;
    app.cookie = format!("{}; {lists}", app.cookie);
    assert!(!app.get("/students/1").await.says("Alexander").text.contains("secretive"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_chip_says_which_ends_a_range_has() {
    let app = TestApp::new().await;
    app.store.set("date_order", "dmy").await;
    for (address, chip) in [
        ("/students?credits_earned.to=29", "Credits earned: at most 29"),
        ("/students?credits_earned.from=3", "Credits earned: at least 3"),
        ("/students?credits_earned.to=29&credits_earned.from=3", "Credits earned: from 3 to 29"),
        ("/students?enrollment_date=2020-04-03", "Enrollment date: 03/04/2020"),
    ] {
        let page = app.get(address).await;
        assert_eq!(page.says(chip).text.matches("Remove the filter").count(), 1, "{address}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_form_for_a_new_row_starts_with_the_lists_filter() {
    let app = TestApp::new().await;
    app.get("/students?status=On+leave").await.says("/students/new?status=On+leave");
}
