//! The college's clocks, and the calendar file that spells them out. The dates are past ones, which
//! no later release of the zones' rules changes.

use registrar_domain::{
    registration::{TermState, Window},
    *,
};
use registrar_store::{Store, record_json};

use crate::{campus::Campus, empty};

#[tokio::test(flavor = "multi_thread")]
async fn a_repeated_time_is_the_first_and_a_skipped_one_is_later() {
    let campus = Campus::new().await;
    campus.store.set("time_zone", "America/Chicago").await;
    for (typed, stored) in [
        ("2024-11-03 01:30", "2024-11-03T01:30:00-05:00"),
        ("2024-11-03T01:30:00-06:00", "2024-11-03T01:30:00-06:00"),
        ("2024-03-10 02:30", "2024-03-10T03:30:00-05:00"),
    ] {
        let term = campus.set(Kind::Terms, 1, &format!("registration_opens={typed}")).await;
        assert_eq!(record_json(&term)["registration_opens"], stored);
    }
    let term = campus.set(Kind::Terms, 1, "registration_closes=9999-12-31 23:59").await;
    assert_eq!(record_json(&term)["registration_closes"], "9999-12-31T23:59:00-06:00");
}

/// The lines of the zone in the calendar of a term.
#[expect(deprecated, reason = "only the released timetable can be made by hand")]
async fn spelled_out(store: &Store, zone: &str, start: &str, end: &str) -> String {
    store.set("time_zone", zone).await;
    let term_state = TermState {
        term: Link::to(Id(1)),
        start: start.parse().unwrap(),
        end: end.parse().unwrap(),
        has_ended: false,
        window: Window::Closed,
        max_credits: None,
    };
    let timetable = registrar_store::Timetable {
        kind: Kind::Students,
        person: Link::to(Id(1)),
        terms: vec![(term_state, vec![])],
    };
    let file = store.calendar(&timetable).replace("\r\n", " ");
    file.split("VTIMEZONE").nth(1).unwrap().trim_end_matches("END:").trim().into()
}

#[tokio::test(flavor = "multi_thread")]
async fn a_calendar_has_both_yearly_rules_where_they_hold() {
    let (_database, store) = empty().await;
    assert_eq!(
        spelled_out(&store, "America/New_York", "2023-09-01", "2023-12-20").await,
        "TZID:America/New_York \
         BEGIN:DAYLIGHT DTSTART:20220313T020000 TZOFFSETFROM:-0500 TZOFFSETTO:-0400 \
         RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=2SU END:DAYLIGHT \
         BEGIN:STANDARD DTSTART:20221106T020000 TZOFFSETFROM:-0400 TZOFFSETTO:-0500 \
         RRULE:FREQ=YEARLY;BYMONTH=11;BYDAY=1SU END:STANDARD"
    );
    for (zone, start, end, rules) in [
        (
            "Europe/Paris",
            "2022-09-01",
            "2024-06-30",
            ["3;BYDAY=-1SU END:DAY", "10;BYDAY=-1SU END:STA"],
        ),
        (
            "Europe/Dublin",
            "2023-06-01",
            "2023-07-31",
            ["3;BYDAY=-1SU END:DAY", "10;BYDAY=-1SU END:STA"],
        ),
        (
            "Australia/Sydney",
            "2023-09-01",
            "2023-12-20",
            ["10;BYDAY=1SU END:DAY", "4;BYDAY=1SU END:STA"],
        ),
    ] {
        let lines = spelled_out(&store, zone, start, end).await;
        assert!(rules.iter().all(|rule| lines.contains(rule)), "{lines}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn a_calendar_has_no_yearly_rule_that_the_clocks_do_not_follow() {
    let (_database, store) = empty().await;
    assert_eq!(
        spelled_out(&store, "Asia/Kolkata", "2023-09-01", "2023-12-20").await,
        "TZID:Asia/Kolkata \
         BEGIN:STANDARD DTSTART:20230830T053000 TZOFFSETFROM:+0530 TZOFFSETTO:+0530 END:STANDARD"
    );
    // Mexico gave up summer time in 2022, and Morocco's follows Ramadan.
    for (zone, start, end, change) in [
        ("America/Mexico_City", "2022-09-01", "2023-06-30", "DTSTART:20221030T020000"),
        ("Africa/Casablanca", "2023-01-10", "2024-06-30", "DTSTART:20240310T030000"),
    ] {
        let lines = spelled_out(&store, zone, start, end).await;
        assert!(lines.contains(change) && !lines.contains("RRULE"), "{lines}");
    }
}
