//! Printed transcripts.

use registrar_domain::Kind;

use crate::app::TestApp;

#[tokio::test(flavor = "multi_thread")]
async fn eight_courses_fit_one_page_even_in_eight_terms() {
    let app = TestApp::new().await;
    app.store.set("name", "Elm Valley Community College").await;
    app.store.set("address", "1 Elm Street\nSpringfield").await;
    for year in 2010..2018 {
        let term = format!("name=Fall {year}&start_date={year}-09-01&end_date={year}-12-20");
        let term = app.store.add(Kind::Terms, &term).await.id;
        let course =
            format!("number=HIST {year}&title=Modern World History&credits=3&department=1");
        let course = app.store.add(Kind::Courses, &course).await.id;
        let enrollment = format!("student=8&course={course}&term={term}&grade=B");
        app.store.add(Kind::Enrollments, &enrollment).await;
    }
    app.get("/students/8/transcript").await.says("Fall 2017").says("Page 1 of 1");
}

#[tokio::test(flavor = "multi_thread")]
async fn dates_and_numbers_are_as_the_college_writes_them() {
    let app = TestApp::new().await;
    app.store.set("date_order", "dmy").await;
    app.store.set("decimal_mark", "comma").await;
    let today = app.store.college().date(app.store.today().unwrap());
    app.get("/students/1/transcript").await.says(&today).says("GPA 3,").says("3,7");
}
