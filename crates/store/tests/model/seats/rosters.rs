//! A roster file whose rows say who has dropped and who has withdrawn.

use registrar_domain::{Id, ImportOptions, Kind};
use registrar_store::{testing::import_of, whole::ImportChoices};

use super::{
    game::Game,
    oracle::{Seat, State},
};

impl Game<'_> {
    /// Under the headers `student,course,term,section`.
    pub fn roster_row(&self, student: Id, section: Id) -> String {
        let catalogue = &self.state.catalogue;
        let values = &catalogue.records[&(Kind::Sections, section)].values;
        let [course, term, code] = ["course", "term", "code"].map(|key| values.of(key));
        format!("{},{course},{term},{code}", catalogue.text(Kind::Students, student, "number"))
    }

    pub async fn import_drops(&mut self) -> Option<State> {
        let (mut file, mut after) =
            ("student,course,term,section,Status\n".to_owned(), self.state.clone());
        let (is_applied, mut students) = (self.random.u8(..4) > 0, Vec::new());
        for _ in 0..3 {
            let Some(seat) = self.any_seat(|seat| !students.contains(&seat.student)) else { break };
            let status = self.pick(&["Dropped", "Withdrawn", "Enrolled"]);
            students.push(seat.student);
            file += &format!("{},{status}\n", self.roster_row(seat.student, seat.main()?));
            if !is_applied || status == "Enrolled" {
                continue;
            } else if !seat.grade.is_empty() {
                self.coverage.note("a file leaves a grade");
                continue;
            }
            let rest = after.without(Some(&seat));
            let is_let_down = |other: &Seat| {
                other.grade.is_empty()
                    && after.has_prerequisites(other)
                    && !rest.has_prerequisites(other)
            };
            if status == "Withdrawn" {
                self.coverage.note("a file withdraws");
                after = rest;
                after.enter(Seat { grade: "W".into(), ..seat });
            } else if !rest.seats_of(seat.student).any(is_let_down) {
                self.coverage.note("a file drops");
                after = rest;
            }
        }
        println!("import, with drops: {is_applied}, {file:?}");
        students.first()?;
        let (path, mut choices) =
            (self.database.folder.path().join("roster.csv"), ImportChoices::default());
        choices.apply_drops = is_applied;
        std::fs::write(&path, file).unwrap();
        // The file's word holds, also for an enrollment that somebody has edited or added anew.
        let options =
            ImportOptions { skip_faulty: true, overwrite: true, ..ImportOptions::default() };
        let job = || import_of(Kind::Enrollments, &path, options.clone()).into();
        let (_, fingerprint) = self.store.plan_import_with(job(), &choices).await.unwrap();
        let report = self.store.import_with(job(), &choices, Some(fingerprint)).await.unwrap();
        println!("{:?}", report.faults);
        Some(after)
    }
}
