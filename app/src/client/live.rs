//! The browser's end of the live stream.
//!
//! A browser allows six connections to a host, so its tabs share one stream. The tab that holds it
//! passes every message on; when that tab falls silent or closes, another takes over.

use std::{
    sync::atomic::{AtomicBool, Ordering::Relaxed},
    time::Duration,
};

use leptos::{ev, prelude::*, task::spawn_local};
use registrar_domain::ChangeSummary;
use wasm_bindgen::JsCast;
use web_sys::{BroadcastChannel, Event, EventSource, EventTarget, MessageEvent, js_sys};

use super::{
    changes::{ChangeSource, Changes},
    dom::{listen, status_of},
    me::Me,
};

pub const CHANNEL: &str = "registrar";
/// Said on the channel by a tab in which the user has signed in again, and then sent to the window.
pub const SIGNED_IN: &str = "registrar:signed-in";
/// Said on the channel by the tab in which the user has signed out.
pub const SIGNED_OUT: &str = "out";
const STREAM: &str = "/live";
/// The server speaks at least every five seconds.
const SILENCE_MS: f64 = 13_000.0;
const RETRY_MS: f64 = 2_000.0;

static IS_OFFLINE: AtomicBool = AtomicBool::new(false);

/// How far the change log had come when the server began to render this page.
#[derive(Clone, Copy)]
pub struct LogPosition(pub i64);

/// Why no news is coming.
#[derive(Clone, Copy, PartialEq)]
pub enum Outage {
    /// The stream has ended, and the next attempt will tell why.
    Unexplained,
    Unreachable,
    SignedOut,
    /// The server is busy, or its database does not answer.
    Refused,
}

impl Outage {
    /// As tabs tell it to one another.
    const NAMES: [(Self, &str); 4] = [
        (Self::Unexplained, "unexplained"),
        (Self::Unreachable, "unreachable"),
        (Self::SignedOut, "signed-out"),
        (Self::Refused, "refused"),
    ];

    fn announcement(self) -> String {
        let found = Self::NAMES.iter().find(|(outage, _)| *outage == self);
        format!("lost {}", found.map_or("", |(_, name)| name))
    }

    fn named(name: &str) -> Self {
        let found = Self::NAMES.iter().find(|(_, own)| *own == name);
        found.map_or(Self::Unreachable, |(outage, _)| *outage)
    }

    fn of_status(status: Option<u16>) -> Self {
        match status {
            Some(200) => Self::Unexplained,
            Some(401) => Self::SignedOut,
            Some(429 | 503) => Self::Refused,
            _ => Self::Unreachable,
        }
    }
}

#[derive(Clone, Copy)]
struct Link {
    changes: Changes,
    outage: RwSignal<Option<Outage>>,
    /// Of two tabs that both hold a stream, the one with the lower number keeps it.
    tab: f64,
    position: StoredValue<i64>,
    /// When to open a stream here, unless something is heard first.
    deadline: StoredValue<f64>,
    source: StoredValue<Option<EventSource>, LocalStorage>,
    channel: StoredValue<BroadcastChannel, LocalStorage>,
}

/// Connects. The signal says why, while it cannot.
pub fn connect() -> Signal<Option<Outage>> {
    let position =
        SharedValue::new(|| use_context::<LogPosition>().map_or(0, |position| position.0))
            .into_inner();
    let (changes, outage) = (Changes::here(), RwSignal::new(None));
    // Signing in again is announced as a write is.
    changes.after_own(move || {
        if outage.get_untracked() == Some(Outage::SignedOut) {
            outage.set(Some(Outage::Unexplained));
        }
    });
    Effect::new(move || {
        let Ok(channel) = BroadcastChannel::new(CHANNEL) else { return };
        let (position, deadline) =
            (StoredValue::new(position), StoredValue::new(js_sys::Date::now() + 150.0));
        let (source, channel) = (StoredValue::new_local(None), StoredValue::new_local(channel));
        Link { changes, outage, tab: js_sys::Math::random(), position, deadline, source, channel }
            .start();
    });
    Effect::new(move || IS_OFFLINE.store(outage.get().is_some(), Relaxed));
    outage.into()
}

pub fn is_offline() -> bool {
    IS_OFFLINE.load(Relaxed)
}

impl Link {
    fn start(self) {
        on_text(&self.channel.get_value(), "message", move |text| self.hear_tab(&text));
        self.pass_on("hello");
        set_interval(move || self.tick(), Duration::from_millis(200));
        window_event_listener(ev::pagehide, move |_| self.give_up("bye"));
        window_event_listener(ev::offline, move |_| self.lost(Outage::Unreachable));
        window_event_listener(ev::online, move |_| self.wait(0.0));
    }

    fn tick(self) {
        if js_sys::Date::now() < self.deadline.get_value() {
            return;
        } else if self.source.read_value().is_some() {
            return self.lost(Outage::Unreachable);
        }
        let Ok(source) = EventSource::new(STREAM) else { return };
        for name in ["message", "refresh"] {
            on_text(&source, name, move |json| {
                self.pass_on(&format!("{} {json}", self.tab));
                self.hear(&json);
            });
        }
        on_text(&source, "error", move |_| self.failed());
        self.source.set_value(Some(source));
        self.wait(SILENCE_MS);
    }

    fn hear_tab(self, text: &str) {
        match text.split_once(' ').unwrap_or((text, "")) {
            ("hello", _) if self.source.read_value().is_some() => {
                let at = self.position.get_value();
                self.pass_on(&format!(r#"{} {{"from":{at},"to":{at},"changed":[]}}"#, self.tab));
            }
            ("hello", _) => {}
            (SIGNED_OUT, _) => Me::go_to_sign_in(),
            (SIGNED_IN, _) => {
                drop(Event::new(SIGNED_IN).map(|event| window().dispatch_event(&event)))
            }
            ("lost", why) => self.outage.set(Some(Outage::named(why))),
            ("bye", _) => self.wait(self.tab * 600.0),
            (tab, json) => {
                if js_sys::parse_float(tab) < self.tab {
                    self.give_up("hello");
                }
                self.hear(json);
            }
        }
    }

    fn hear(self, json: &str) {
        let Ok(news) = serde_json::from_slice::<ChangeSummary>(json.as_bytes()) else { return };
        let (at, was_offline) = (self.position.get_value(), self.outage.get_untracked().is_some());
        self.wait(SILENCE_MS);
        self.position.set_value(at.max(news.to));
        self.outage.set(None);
        // After an outage, reads and saves that failed meanwhile are due again too.
        let news = if news.from > at || was_offline {
            ChangeSummary::everything(at, news.to)
        } else {
            news
        };
        self.changes.relay(json);
        if !news.changed.is_empty() {
            self.changes.tell(&ChangeSource::Live(news));
        }
    }

    /// An `EventSource` does not say what went wrong, only whether the server refused it.
    fn failed(self) {
        let state = self.source.read_value().as_ref().map(EventSource::ready_state);
        let before = self.outage.get_untracked();
        if state != Some(EventSource::CLOSED) {
            // The server ends a stream when its sign-in ends, as well as when it stops.
            return self.lost(before.map_or(Outage::Unexplained, |_| Outage::Unreachable));
        }
        self.lost(before.unwrap_or(Outage::Unexplained));
        spawn_local(async move {
            let why = Outage::of_status(status_of(STREAM).await);
            // News may have come meanwhile.
            if self.outage.get_untracked().is_some() {
                self.pass_on(&why.announcement());
                self.outage.set(Some(why));
            }
        });
    }

    fn lost(self, why: Outage) {
        self.give_up(&why.announcement());
        self.outage.set(Some(why));
        self.wait(RETRY_MS);
    }

    fn give_up(self, saying: &str) {
        if let Some(source) = self.source.write_value().take() {
            source.close();
            self.pass_on(saying);
        }
    }

    fn wait(self, milliseconds: f64) {
        self.deadline.set_value(js_sys::Date::now() + milliseconds);
    }

    fn pass_on(self, text: &str) {
        drop(self.channel.read_value().post_message(&text.into()));
    }
}

/// Hands `heard` the text of each event called `name`.
fn on_text(target: &EventTarget, name: &str, heard: impl Fn(String) + 'static) {
    listen(target, name, move |event| {
        let text = event.dyn_ref::<MessageEvent>().and_then(|message| message.data().as_string());
        heard(text.unwrap_or_default());
    });
}
