//! Saying what a write waits for, once it has waited a while.

use std::{
    sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed},
    time::Duration,
};

use leptos::{prelude::*, task::spawn_local};

use super::dom::each_element;
use crate::server_fns::account;

/// How many of this tab's writes are on their way.
static WRITES: AtomicU32 = AtomicU32::new(0);
static IS_ASKING: AtomicBool = AtomicBool::new(false);

/// Does `write`, and asks every so often what holds it up.
pub async fn explained(write: impl Future<Output = ()>) {
    let timer = set_interval_with_handle(ask, Duration::from_millis(700));
    WRITES.fetch_add(1, Relaxed);
    write.await;
    timer.iter().for_each(|timer| timer.clear());
    if WRITES.fetch_sub(1, Relaxed) == 1 {
        say("");
    }
}

pub fn is_any_on_its_way() -> bool {
    WRITES.load(Relaxed) > 0
}

fn ask() {
    if IS_ASKING.swap(true, Relaxed) {
        return;
    }
    spawn_local(async {
        if let Ok(Some(what)) = account::hold_up().await
            && is_any_on_its_way()
        {
            say(&format!("Your change is waiting for {what}."));
        }
        IS_ASKING.store(false, Relaxed);
    });
}

/// The layout has the place for it, whichever page is open by then.
fn say(text: &str) {
    each_element(".held-up", |place| {
        if place.text_content().unwrap_or_default() != text {
            place.set_text_content(Some(text));
        }
        Ok(())
    });
}
