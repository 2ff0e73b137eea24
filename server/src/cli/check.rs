//! `registrar check`.

use anyhow::{Result, ensure};
use registrar_store::Store;

use super::Target;

pub async fn run(target: &Target) -> Result<()> {
    let checked = match Store::check_backup(&target.location, target.settings.clone()).await? {
        Some(checked) => {
            println!("This is a backup. It stays as it is, and what follows was done to a copy.");
            checked
        }
        None => target.open_as_is().await?.check_up().await?,
    };
    checked.problems.iter().chain(&checked.mended).for_each(|line| println!("{line}"));
    println!("Renewed the search and sort keys of {} records.", checked.renewed);
    if checked.lingers {
        println!(
            "While a backup or another program reads the database, its files may still hold the data of erased people. Check again afterwards."
        );
    }
    if checked.problems.is_empty() && checked.mended.is_empty() {
        println!("Nothing else was wrong.");
    }
    ensure!(checked.problems.is_empty(), "the database has the problems listed above");
    Ok(())
}
