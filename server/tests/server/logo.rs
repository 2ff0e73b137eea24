//! The college's name and logo: where they show, and how a logo gets there.

use registrar_store::{Settings, testing::TestDatabase};

use crate::{
    app::{Answer, TestApp},
    process::run,
};

/// The start of a GIF file of 16 by `height` pixels, which is all that is looked at.
fn gif(height: u16) -> Vec<u8> {
    [b"GIF89a", &[16, 0][..], &height.to_le_bytes(), &[0; 20]].concat()
}

/// Sends the form of a page that showed the logo `was`.
async fn send(app: &TestApp, was: &str, input: &str, content: &[u8]) -> Answer {
    let start = format!(
        "--b\r\nContent-Disposition: form-data; name=was\r\n\r\n{was}\r\n\
         --b\r\nContent-Disposition: form-data; name={input}; filename=logo.png\r\n\r\n"
    );
    let request = app
        .request("POST", "/settings/logo")
        .header("content-type", "multipart/form-data; boundary=b");
    app.send(request, [start.as_bytes(), content, b"\r\n--b--\r\n"].concat()).await
}

fn logo(app: &TestApp) -> &'static str {
    app.store.college().setting("logo")
}

#[tokio::test(flavor = "multi_thread")]
async fn the_name_and_logo_are_on_home_transcripts_and_sign_in_and_in_the_tab() {
    let mut app = TestApp::new().await;
    app.store.set("name", "Elm </title> & Oak").await;
    assert_eq!(send(&app, "", "file", &gif(16)).await.status, 303);
    let address = format!("/logo/{}", logo(&app));
    let expect_both = |page: Answer, title: &str| {
        page.says(&format!("<title>{title} · Elm &lt;/title> &amp; Oak</title>"))
            .says("Elm &lt;/title&gt; &amp; Oak<")
            .says(&format!("src=\"{address}\""))
            .says(&format!("href=\"{address}\""));
    };
    expect_both(app.get("/").await, "Home");
    expect_both(app.get("/students/1/transcript").await, "Transcript");
    app.cookie.clear();
    expect_both(app.get("/sign-in").await, "Sign in");

    let image = app.get(&address).await;
    assert_eq!(image.header("content-type"), "image/gif", "by its content, not its name");
    assert!(image.header("cache-control").contains("immutable"));
    assert!(image.header("content-security-policy").starts_with("default-src 'none'"));
    for nowhere in ["/logo/other", "/logo/%00"] {
        assert_eq!(app.get(nowhere).await.status, 404);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_file_that_is_no_image_or_is_too_large_is_refused_with_the_reason() {
    let app = TestApp::new().await;
    for (file, status, why) in [
        (b"<svg xmlns='http://www.w3.org/2000/svg'></svg>".to_vec(), 400, "not a PNG"),
        (Vec::new(), 400, "not a PNG"),
        (gif(0), 400, "not a PNG"),
        (gif(5_001), 413, "5,000 pixels"),
        ([gif(16), vec![0; 5 << 20]].concat(), 413, "can be at most 1 MB"),
    ] {
        assert_eq!(send(&app, "", "file", &file).await.says(why).status, status);
    }
    assert_eq!(logo(&app), "");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_logo_is_not_replaced_unseen_and_its_removal_can_be_undone() {
    let app = TestApp::new().await;
    send(&app, "", "file", &gif(1)).await;
    let first = logo(&app);
    let late = send(&app, "", "file", &gif(2)).await;
    assert_eq!(late.says("Someone else has changed the logo").says(first).status, 409);

    send(&app, first, "remove", b"yes").await;
    assert_eq!(logo(&app), "");
    let removal = app.store.amendments(1).await.unwrap().remove(0);
    assert_eq!(removal.what, "Removed the logo.");
    app.store.undo(removal.batch).await.unwrap();
    assert_eq!(logo(&app), first);
}

#[tokio::test(flavor = "multi_thread")]
async fn a_logo_from_the_command_line_goes_into_backups_and_not_into_workbooks() {
    let database = TestDatabase::new().await;
    let file = |name| database.folder.path().join(name).display().to_string();
    std::fs::write(file("crest.gif"), gif(16)).unwrap();
    run(&database, "seed").ok();
    run(&database, "settings logo=crest.gif").fails_with(1, "--logo");
    assert!(run(&database, "settings --logo crest.gif name=Elm").ok().contains("\nlogo="));
    run(&database, "backup backup.db").ok();
    run(&database, "export all --output all.xlsx").ok();

    let restored = TestDatabase::new().await;
    run(&restored, &format!("restore {}", file("backup.db"))).ok();
    let store = restored.open(Settings::default()).await;
    assert_eq!(store.image(store.college().setting("logo")).await.unwrap().1, gif(16));

    run(&TestDatabase::new().await, &format!("import all {}", file("all.xlsx"))).ok();
}
