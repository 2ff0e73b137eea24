//! Prerequisites in the words of printed catalogues.

use registrar_domain::Kind::*;

use super::{base, empty, fixture};
use crate::says;

#[tokio::test(flavor = "multi_thread")]
async fn a_standing_costs_no_other_row_its_prerequisites() {
    let college = empty().await;
    let name = "prerequisites-dropped.csv";
    let books = college.database.workbooks(&[(name, fixture(name))]);
    assert!(college.store.imported_whole(&books).await.written);
    assert_eq!(college.all(Courses, "prerequisites").await, ["", "POT 100", "Senior standing"]);
    assert!(college.store.shape(Courses).custom_fields().is_empty());
}

#[tokio::test(flavor = "multi_thread")]
async fn stops_commas_and_bare_numbers_are_read_whether_or_not_the_column_is_mapped() {
    for how in ["department=College", "department=College&#4=prerequisites"] {
        let college = base().await;
        college.takes(Courses, &fixture("prerequisite-wording.csv"), how).await;
        assert_eq!(
            college.after(9, Courses, "prerequisites").await,
            ["POT 100", "POT 110 and POT 200", "POT 110 or POT 200"]
        );
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_minimum_grade_and_a_concurrent_course_are_read() {
    let college = base().await;
    for (file, read) in
        [("minimum-grade.csv", "GEO 110 with C"), ("taken-together.csv", "GEO 110 concurrently")]
    {
        college.takes(Courses, &fixture(file), "#2=prerequisites").await;
        assert_eq!(college.all(Courses, "prerequisites").await[1], read);
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_cell_that_cannot_be_read_is_a_note_until_it_can() {
    let college = base().await;
    let file = "Number,Prerequisites\nGEO 210,GEO 110 or ART 100\nMUS 220,MUS 120; an audition\nLIT 350,LIT 150.\n";
    let said = college.takes(Courses, file, "").await;
    says(&said, &["prerequisites of 2 courses could not be read", "Row 3: “MUS 120; an audition”"]);
    let all = college.all(Courses, "prerequisites prerequisite_note").await;
    assert_eq!(
        [&all[1], &all[4], &all[6]],
        ["|GEO 110 or ART 100", "|MUS 120; an audition", "LIT 150|"]
    );

    college.store.add(Courses, "number=ART 100&title=Line&credits=3&department=1").await;
    says(&college.takes(Courses, file, "").await, &["1 changed, 2 unchanged"]);
    let all = college.all(Courses, "prerequisites prerequisite_note").await;
    assert_eq!(all[1], "GEO 110 or ART 100|");
}

#[tokio::test(flavor = "multi_thread")]
async fn corequisites_have_a_column_of_their_own_and_may_need_each_other() {
    let college = base().await;
    let file =
        "Number,Prerequisites,Co-requisites\nGEO 210,GEO 110,ENV 210\nENV 210,None,GEO 210\n";
    college.takes(Courses, file, "").await;
    assert_eq!(
        college.all(Courses, "prerequisites").await[1..3],
        ["GEO 110 and ENV 210 concurrently", "GEO 210 concurrently"]
    );
}
