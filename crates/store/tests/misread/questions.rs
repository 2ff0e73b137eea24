//! What a file leaves open is asked, for one kind and for a whole workbook, and the answer is obeyed.

use registrar_store::whole::{Namesakes, Report, Workbooks};

use super::*;

impl College {
    /// `file` is a fixture's name, or else its content.
    fn books(&self, file: &str) -> Workbooks {
        let fixture = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/misread/files").join(file);
        match file.contains('\n') {
            true => self.database.workbooks(&[("list.csv", file)]),
            false => self.database.workbooks(&[(file, std::fs::read(fixture).unwrap())]),
        }
    }

    /// Imports just what its preview showed.
    async fn whole(&self, books: &Workbooks, choices: &ImportChoices) -> Report {
        let preview = self.store.preview_whole_with(books.clone(), choices).await.unwrap();
        let accepted = Some(preview.fingerprint);
        let report = self.store.import_whole_with(books.clone(), choices, accepted).await.unwrap();
        assert!(!report.is_overtaken);
        report
    }

    async fn takes_whole(&self, file: &str) -> Report {
        let report = self.whole(&self.books(file), &ImportChoices::default()).await;
        assert!(report.written, "{report:?}");
        report
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn people_with_no_number_and_stored_names_are_the_same_or_others_as_answered() {
    let college = college().await;
    college.takes_whole("nonum.xlsx").await;
    let (books, mut choices) = (college.books("nonum2.xlsx"), ImportChoices::default());
    let asked = college.whole(&books, &choices).await;
    assert_eq!((asked.written, asked.questions.namesake_rows), (false, 2));
    says(&asked.questions.namesakes["Abbott, Amy"].stored, &["amy@x.edu"]);

    choices.namesakes = Some(Namesakes::Same);
    choices.namesakes_by_name.insert("Baker, Bo".into(), Namesakes::Others);
    assert!(college.whole(&books, &choices).await.written);
    assert_eq!(
        college.new_students("first_name email custom_phone").await,
        ["Amy|amy.abbott@x.edu|555-0100", "Bo||555-0101", "Bo||555-0199"]
    );
    assert_eq!(college.takes_whole("nonum2.xlsx").await.batch, None);
}

#[tokio::test(flavor = "multi_thread")]
async fn of_several_namesakes_the_same_person_is_the_one_who_shares_a_detail() {
    let college = college().await;
    college.takes(Contacts, "Last,First,Phone\nAho,Bo,555 01\nAho,Bo,555 02\n", "").await;
    let moved = |phone| format!("Last,First,Phone,City\nAho,Bo,{phone},Ayr\n");
    college.stops(Contacts, &moved("555 02"), "", &["1 flagged", "--namesakes same"]).await;
    college.stops(Contacts, &moved("555 03"), "namesakes=same", &["Several contacts"]).await;
    college.takes(Contacts, &moved("555 02"), "namesakes=same").await;
    assert_eq!(college.all(Contacts, "phone city").await, ["555 01|", "555 02|Ayr"]);
}
