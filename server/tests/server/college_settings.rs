//! Settings at the server's entry points: the time zone, the decimal mark, class levels and own fields.

use registrar_domain::{Id, Kind};
use registrar_store::testing::TestDatabase;

use crate::{
    app::TestApp,
    process::{command, finish, run},
};

/// Imports a term whose registration opens at `typed`, and exports it, both with a variable set.
fn opening(database: &TestDatabase, (name, value): (&str, &str), typed: &str) -> String {
    let file =
        format!("name,start_date,end_date,registration_opens\nT,2027-01-11,2027-05-01,{typed}\n");
    std::fs::write(database.folder.path().join("terms.csv"), file).unwrap();
    let run = |args: &[&str]| {
        let mut command = command(database, args);
        command.env(name, value);
        finish(command).ok()
    };
    run(&["import", "terms", "terms.csv"]);
    run(&["export", "terms"])
}

/// A zone's file (RFC 8536, version 1) for clocks that never change.
fn unchanging_zone(hours: i32) -> Vec<u8> {
    let counts = [0_u32, 0, 0, 0, 1, 4].map(u32::to_be_bytes).concat();
    [b"TZif", &[0; 16][..], &counts, &(hours * 3_600).to_be_bytes(), &[0, 0], b"XST\0"].concat()
}

#[tokio::test(flavor = "multi_thread")]
async fn the_systems_zone_rules_come_first_and_the_built_in_ones_fill_in() {
    // No release of the rules puts Vancouver three hours behind.
    for (zone, offset) in [("America/Vancouver", "-03:00"), ("Asia/Kolkata", "+05:30")] {
        let database = TestDatabase::new().await;
        let rules = database.folder.path().join("zoneinfo");
        std::fs::create_dir_all(rules.join("America")).unwrap();
        std::fs::write(rules.join("America/Vancouver"), unchanging_zone(-3)).unwrap();
        run(&database, &format!("settings time_zone={zone}")).ok();
        let file = opening(&database, ("TZDIR", rules.to_str().unwrap()), "2027-01-04 09:00");
        assert!(file.contains(&format!("2027-01-04T09:00:00{offset}")), "{file}");
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn the_repeated_hour_reads_the_same_in_the_servers_own_zone() {
    let file = opening(&TestDatabase::new().await, ("TZ", "America/Chicago"), "2024-11-03 01:30");
    assert!(file.contains("2024-11-03T01:30:00-05:00"), "{file}");
}

#[tokio::test(flavor = "multi_thread")]
async fn decimal_commas_are_read_in_forms_and_filters_and_change_no_export() {
    let app = TestApp::new().await;
    app.store.set("departments.custom_area", "label=Area&type=number").await;
    run(&app.database, "settings decimal_mark=dot").fails_with(1, "point or comma");
    assert!(run(&app.database, "settings decimal_mark=comma").ok().contains("decimal_mark=comma"));

    let path = "/departments/1/edit";
    app.post(path, &app.fill(path, "custom_area=1.250").await).await.says("1,250 or 1250");
    let form = app.fill(path, "custom_area=12,125&budget=1.250").await;
    assert_eq!(app.post(path, &form).await.status, 303);
    let stored = app.store.get(Kind::Departments, Id(1)).await.unwrap().values;
    assert_eq!(
        ["custom_area", "budget"].map(|key| stored.of(key).to_input()),
        ["12.125", "1250.00"]
    );

    app.get("/departments/1").await.says("12,125").says("$1.250,00");
    app.get("/departments?custom_area.to=12,126").await.says("$1.250,00");
    let file = run(&app.database, "export departments").ok();
    assert!(file.contains(",1250.00,") && file.contains(",12.125"), "{file}");
}

#[tokio::test(flavor = "multi_thread")]
async fn class_levels_are_a_column_only_once_the_college_has_set_them() {
    let app = TestApp::new().await;
    let has_column =
        async || app.get("/students").await.text.contains("data-field=\"class_level\"");
    assert!(!has_column().await);
    run(&app.database, "settings class_levels=Junior").fails_with(1, "like Junior 60");
    app.store.set("class_levels", "Novice 0; Adept 9").await;
    assert!(has_column().await);
    app.get("/students?class_level=Adept").await.says("Alexander");
    app.get("/settings").await.says("Novice 0; Adept 9");
    app.get("/api/v1/openapi.json").await.says("class_level").says("/api/v1/permits");
    assert!(run(&app.database, "export students").ok().contains(",Adept"));
}

#[tokio::test(flavor = "multi_thread")]
async fn a_command_moves_an_own_fields_values_unless_it_is_a_dry_run() {
    let app = TestApp::new().await;
    app.store.set("courses.custom_description", "label=Description&type=text").await;
    let course = app.store.get(Kind::Courses, Id(1)).await.unwrap();
    app.store.change(&course, "custom_description=Atoms").await;
    let description = async || app.store.reload(&course).await.values.of("description").to_string();
    let command = "field move courses custom_description";
    assert!(run(&app.database, &format!("{command} --dry-run")).ok().contains("of 1 course"));
    assert_eq!(description().await, "");
    run(&app.database, command).ok();
    assert_eq!(description().await, "Atoms");
    run(&app.database, command).fails_with(1, "no field custom_description");
}
