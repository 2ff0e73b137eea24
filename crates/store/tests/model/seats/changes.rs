//! The office changes something that the rules look at. Only the waitlists may answer it.

use registrar_domain::{Edit, Kind, Outcome, Record};
use registrar_store::testing::input;

use super::{
    game::Game,
    oracle::{Seat, State},
};

/// The single meetings are on a Monday of each half of the first term.
pub const MEETINGS: [&str; 7] = [
    "",
    "M 09:00-10:00",
    "M 09:00-10:00",
    "M 10:00-11:00",
    "M 09:00-11:00",
    "T 09:00-10:00; M 09:00-10:00 on 2997-02-06",
    "M 09:00-10:00 on 2997-04-17",
];
/// In the first term. The last has a weekend in common with the first half, but no Monday.
const DATES: [&str; 4] = [
    "start_date=&end_date=",
    "start_date=&end_date=2997-03-12",
    "start_date=2997-03-13&end_date=",
    "start_date=2997-03-11&end_date=2997-05-01",
];
pub const EARLY_FOR_JUNIORS: &str = "registration_opens=2980-01-01 00:00\
    &registration_closes=2990-01-01 00:00&early_registration=Junior 2001-01-01 00:00";
const WINDOWS: [&str; 5] = [
    "registration_opens=&registration_closes=2990-01-01 00:00",
    "registration_opens=&registration_closes=2990-01-01 00:00",
    "registration_opens=2980-01-01 00:00&registration_closes=2990-01-01 00:00\
     &early_registration=Senior 2001-01-01 00:00; Junior 2970-01-01 00:00",
    EARLY_FOR_JUNIORS,
    "registration_opens=&early_registration=&registration_closes=2001-01-01 00:00\
     &withdraw_by=2995-01-01 00:00",
];
const DEADLINES: [&str; 5] = [
    "add_by=&withdraw_by=",
    "add_by=&withdraw_by=",
    "add_by=2990-01-01 00:00&withdraw_by=",
    "add_by=2001-01-01 00:00&withdraw_by=2995-01-01 00:00",
    "add_by=2001-01-01 00:00&withdraw_by=2002-01-01 00:00",
];
const CROSS_LISTS: [&str; 4] = [
    "cross_list=&cross_list_capacity=",
    "cross_list=X&cross_list_capacity=",
    "cross_list=X&cross_list_capacity=2",
    "cross_list=X&cross_list_capacity=4",
];
/// `ONE` and `OTHER` stand for the numbers of two other courses.
const PREREQUISITES: [&str; 13] = [
    "",
    "",
    "",
    "",
    "ONE",
    "ONE or OTHER",
    "ONE with C",
    "ONE concurrently",
    "ONE concurrently and OTHER",
    "Junior standing",
    "6 credits",
    "consent",
    "ONE or consent",
];

impl Game<'_> {
    pub async fn change(&mut self) -> Option<State> {
        let changes = self.draw_change()?;
        let mut after = self.state.clone();
        let mut edits = Vec::new();
        for (record, fields) in &changes {
            println!("change {} {}: {fields}", record.kind, record.id);
            edits.push(Edit::change(record, input(record.kind, fields)));
        }
        let (record, fields) = &changes[0];
        match self.store.submit(edits).await {
            Outcome::Saved(saved) if record.kind == Kind::Enrollments => {
                let (old, new) = (Seat::of(record), Seat::of(&saved.records[0].record));
                after = after.without(Some(&old));
                // To lose a W is to get a seat, and to get one is to leave the course.
                if old.is_withdrawn() != new.is_withdrawn() {
                    after.end_waits(&new);
                }
                after.put(new);
            }
            Outcome::Saved(_) => {}
            stopped => {
                let is_seat_asked =
                    record.kind == Kind::Enrollments && Seat::of(record).is_withdrawn();
                let may_stop = ["prerequisites=", "goes_with=", "cancelled=", "cross_list="];
                let may_stop = may_stop.iter().any(|key| fields.starts_with(key));
                assert!(is_seat_asked || may_stop, "{stopped:?}");
            }
        }
        self.step.sets_prerequisites = record.kind == Kind::Courses;
        Some(after)
    }

    /// Records, each with its new values.
    fn draw_change(&mut self) -> Option<Vec<(Record, String)>> {
        let catalogue = self.state.catalogue.clone();
        let has_no_parts = |section: &Record| {
            catalogue.siblings(section.id).all(|other| catalogue.stands_alone(other.id))
        };
        let is_early = |section: &Record| section.values.of("term").to_input() == "1";
        let (record, key, texts): (_, _, &[&str]) = match self.random.u8(..32) {
            0..3 => (self.any(Kind::Sections), "capacity=", &["0", "1", "1", ""]),
            3..5 => (self.any(Kind::Sections), "capacity=", &["2", "3", "4"]),
            5..7 => (self.any(Kind::Sections), "meetings=", &MEETINGS),
            7..10 => (self.any_such(Kind::Sections, is_early), "", &DATES),
            10..12 => (self.any_such(Kind::Sections, has_no_parts), "", &DEADLINES),
            12 => (self.any_such(Kind::Sections, has_no_parts), "", &CROSS_LISTS),
            13 => (self.any(Kind::Sections), "needs_consent=", &["Yes", "No"]),
            14 => (self.any(Kind::Sections), "cancelled=", &["Yes", "No"]),
            15 => {
                let is_cancelled = |section: &Record| catalogue.sections[&section.id].is_cancelled;
                (self.any_such(Kind::Sections, is_cancelled), "cancelled=", &["No"])
            }
            16 => return self.draw_pairing(),
            17 => (self.any(Kind::Students), "hold=", &["", "", "Fees"]),
            18 => (self.any(Kind::Students), "status=", &["active", "active", "on_leave"]),
            19 => (self.any(Kind::Terms), "max_credits=", &["", "4", "7"]),
            20..23 => (self.any(Kind::Terms), "", &WINDOWS),
            23..27 => return self.draw_prerequisites(),
            _ => (self.any(Kind::Enrollments), "grade=", &["A", "C", "D", "P", "F", "W", "", ""]),
        };
        Some(vec![(record?, format!("{key}{}", self.pick(texts)))])
    }

    fn draw_pairing(&mut self) -> Option<Vec<(Record, String)>> {
        let catalogue = self.state.catalogue.clone();
        let part = self.any_such(Kind::Sections, |section| !catalogue.stands_alone(section.id))?;
        let mains = catalogue.siblings(part.id).filter(|main| main.is_main() && self.random.bool());
        let mains = Vec::from_iter(mains.map(|main| main.id.to_string()));
        Some(vec![(part, format!("goes_with={}", mains.join(",")))])
    }

    fn draw_prerequisites(&mut self) -> Option<Vec<(Record, String)>> {
        let course = self.any(Kind::Courses)?;
        let one = self.any_such(Kind::Courses, |one| one.id != course.id)?;
        let other =
            self.any_such(Kind::Courses, |other| ![course.id, one.id].contains(&other.id))?;
        let [own, first, second] =
            [&course, &one, &other].map(|it| it.values.of("number").to_string());
        if self.random.u8(..8) == 0 {
            let needing = |number| format!("prerequisites={number} concurrently");
            return Some(vec![(course, needing(first)), (one, needing(own))]);
        }
        let text = self.pick(&PREREQUISITES).replace("ONE", &first).replace("OTHER", &second);
        Some(vec![(course, format!("prerequisites={text}"))])
    }

    /// Gives each part of some wait one seat more than are taken, in its section and in its group.
    pub async fn make_room(&mut self) -> Option<State> {
        let (pick, catalogue) =
            (self.one_of(self.state.queue.clone())?.pick, &self.state.catalogue);
        let mut edits = Vec::new();
        for id in pick.sections() {
            let (group, shared) = catalogue.group(id);
            let mut fields = format!("capacity={}", self.state.count(&[id]) + 1);
            if shared == self.state.section(id).cross_list_capacity && group.len() > 1 {
                fields += &format!("&cross_list_capacity={}", self.state.count(&group) + 1);
            }
            println!("change sections {id}: {fields}");
            let record = &catalogue.records[&(Kind::Sections, id)];
            edits.push(Edit::change(record, input(Kind::Sections, &fields)));
        }
        assert!(matches!(self.store.submit(edits).await, Outcome::Saved(_)));
        Some(self.state.clone())
    }

    /// Mostly to someone who waits.
    pub async fn give_permit(&mut self) -> Option<State> {
        let wait = self.any(Kind::Waits).filter(|_| self.random.bool());
        let ids =
            wait.and_then(|it| it.values.of("student").id().zip(it.values.of("section").id()));
        let (student, section) =
            ids.or(Some((self.any(Kind::Students)?.id, self.any(Kind::Sections)?.id)))?;
        let [first, second] = [(); 2].map(|()| self.pick(&["Yes", "No"]));
        let fields = format!(
            "student={student}&section={section}&without_prerequisites={first}&over_capacity={second}"
        );
        println!("permit {fields}");
        let edit = Edit::add(Kind::Permits, input(Kind::Permits, &fields));
        let is_saved = matches!(self.store.submit(vec![edit]).await, Outcome::Saved(_));
        assert_eq!(is_saved, self.state.catalogue.permit(student, section).is_none());
        Some(self.state.clone())
    }
}
