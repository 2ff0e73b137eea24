//! The registration page's unit of work, and its operations, which all go through one busy guard.

use leptos::prelude::*;
use registrar_domain::{
    Id, Role,
    registration::{Refused, Registered, RegistrationAction, Request},
};
use serde::{Deserialize, Serialize};

use super::preview::RegistrationPreview;
use crate::{
    client::{busy::BusyGuard, changes::Changes, draft::Draft, leave::LeaveGuard, me::Me},
    server_fns::{
        banner::BannerText,
        notice::Notice,
        registration::{
            RegistrationData, RegistrationQuery, SeatUpdate, open_registration, register,
        },
    },
    ui::notice::Notices,
};

/// All that the page starts from, which a plain post hands back to it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Opened {
    #[serde(rename = "board")]
    pub data: RegistrationData,
    pub search: String,
    pub request: Request,
    pub reason: String,
    pub banner: Option<BannerText>,
}

#[derive(Clone, Copy)]
pub struct RegistrationWork {
    data: RwSignal<RegistrationData>,
    pub request: RwSignal<Request>,
    pub preview: Memo<RegistrationPreview>,
    pub search: RwSignal<String>,
    /// How many were saved.
    pub saved: RwSignal<u32>,
    pub banner: RwSignal<Option<BannerText>>,
    pub busy: BusyGuard,
    term: StoredValue<Option<Id>>,
    /// What the live stream has said since the last read began, which may be newer than its answer.
    heard: StoredValue<SeatUpdate>,
    draft: Draft,
    notices: Notices,
}

/// The notice, or else why nothing was registered.
pub fn conclude(registered: Registered, role: Role) -> Result<Notice, String> {
    match registered {
        Registered::Done(batch) => {
            Ok(Notice::new("The registration is saved.", batch.filter(|_| role.edits())))
        }
        Registered::Refused(all) => {
            Err(format!("Nothing was changed. {}", Refused::in_words(&all)))
        }
        Registered::KeyReused => {
            Err("An earlier attempt got through after all. Submit again for what is still picked."
                .into())
        }
    }
}

impl RegistrationWork {
    pub fn new(Opened { data, search, request, banner, .. }: Opened) -> Self {
        let (term, is_in_person) = (StoredValue::new(data.term), !Me::role().edits());
        let (data, request) = (RwSignal::new(data), RwSignal::new(request));
        let work = Self {
            data,
            request,
            preview: Memo::new(move |_| {
                RegistrationPreview::of(data.get(), request.get(), is_in_person)
            }),
            search: RwSignal::new(search),
            saved: RwSignal::new(0),
            banner: RwSignal::new(banner),
            busy: BusyGuard::new(),
            term,
            heard: StoredValue::default(),
            draft: Draft::new("registration"),
            notices: Notices::here(),
        };
        let has_picks = move || !request.read().wishes.is_empty();
        LeaveGuard::protect(Signal::derive(has_picks));
        let unsaved = move || {
            serde_json::to_string(&*request.read()).ok().filter(|_| has_picks()).unwrap_or_default()
        };
        work.draft.keep_text(unsaved, move |json| {
            serde_json::from_slice(json.as_bytes()).into_iter().for_each(|left| request.set(left));
            work.read();
        });
        let changes = Changes::here();
        changes.watch(move |_| work.read());
        changes.read_messages(Callback::new(move |json: String| work.hear(&json)));
        work
    }

    fn hear(self, json: &str) {
        let counted: SeatUpdate = serde_json::from_slice(json.as_bytes()).unwrap_or_default();
        if counted != SeatUpdate::default() {
            self.data.write().take_in(&counted);
            if untrack(|| self.busy.is_reading()) {
                let mut heard = self.heard.write_value();
                heard.seats.extend(counted.seats);
                heard.places.extend(counted.places);
            }
        }
    }

    pub fn show_term(self, term: Id) {
        self.term.set_value(Some(term));
        self.read();
    }

    pub fn pick(self, section: Id, wish: Option<RegistrationAction>) {
        self.banner.set(None);
        self.data.read_untracked().pick(&mut self.request.write(), section, wish);
    }

    pub fn read(self) {
        let read = async move {
            self.heard.set_value(SeatUpdate::default());
            let query = RegistrationQuery {
                student: Some(self.data.read_untracked().student.student.id),
                term: self.term.get_value(),
                search: self.search.get_untracked(),
                picked: self
                    .request
                    .read_untracked()
                    .wishes
                    .iter()
                    .map(|(section, _)| *section)
                    .collect(),
            };
            (query.picked.clone(), open_registration(query).await)
        };
        self.busy.read(read, move |(asked, answer)| match answer {
            Ok(data) => self.show(data, &asked),
            Err(failure) => {
                self.banner.set(Some(BannerText::failed("show the sections", failure.0)))
            }
        });
    }

    fn show(self, mut data: RegistrationData, asked: &[Id]) {
        let before = self.data.get_untracked();
        for (section, _) in &self.request.read_untracked().wishes {
            // It was picked while the answer was on its way.
            let missed = before
                .snapshot
                .offer(*section)
                .filter(|_| !asked.contains(section) && data.snapshot.offer(*section).is_none());
            missed.into_iter().for_each(|listing| data.snapshot.put(listing.clone()));
        }
        data.take_in(&self.heard.read_value());
        let got = before.student.places.iter().filter(|place| data.student.is_in(place.section));
        for listing in got.filter_map(|place| data.snapshot.offer(place.section)) {
            self.notices.show(Notice::new(
                format!("The wait is over: enrolled in {}.", listing.name()),
                None,
            ));
        }
        data.prune(&mut self.request.write());
        self.data.set(data);
    }

    /// The function of the form's action. A `reason` overrides the rules of registration.
    pub fn submit(self, reason: String) -> impl Future<Output = ()> {
        let (student, role) = (self.data.read_untracked().student.student.id, Me::role());
        self.notices.clear();
        let picks = serde_json::to_string(&*self.request.read_untracked()).unwrap_or_default();
        let picks = self.draft.sending_text(picks);
        async move {
            let Some(sent) = self.request.try_get_untracked() else { return picks.strand() };
            let concluded = register(student, sent.clone(), reason)
                .await
                .map_err(|failure| BannerText::failed("register", failure.0));
            let concluded = concluded.and_then(|reply| {
                self.request.try_update(|request| request.key = reply.next_key);
                Ok(conclude(reply.outcome, role)?)
            });
            match concluded {
                Ok(notice) => {
                    self.request.try_update(|request| {
                        request.wishes.retain(|wish| !sent.wishes.contains(wish))
                    });
                    self.banner.try_set(None);
                    self.saved.try_update(|count| *count += 1);
                    self.notices.show(notice);
                }
                Err(_) if self.banner.is_disposed() => picks.strand(),
                Err(why) => self.banner.set(Some(why)),
            }
            self.read();
        }
    }
}
