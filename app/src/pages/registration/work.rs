//! The registration page's unit of work, and its operations, which all go through one busy guard.

use leptos::prelude::*;
use registrar_domain::{
    Credits, Error, Id, Role,
    registration::{Registered, RegistrationRequest},
};
use serde::{Deserialize, Serialize};

use super::{picking::Pick, preview::RegistrationPreview};
use crate::{
    client::{
        alarm::set_alarm, busy::BusyGuard, changes::Changes, draft::Draft, leave::LeaveGuard,
        location::replace_address, me::Me,
    },
    server_fns::{
        Failure,
        banner::BannerText,
        notice::Notice,
        registration::{
            RegistrationData, RegistrationQuery, SeatUpdate, open_registration, register,
        },
    },
    ui::notice::Notices,
};

const SAVED: &str = "The registration is saved.";
const NO_ANSWER: &str = "No answer came, so the registration may or may not be saved. It is safe to try again: \
    nothing is done twice.";
const NOT_SAVED: &str = "The registration has not been saved. Submit it to try again.";

/// All that the page starts from, which a plain post hands back to it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Opened {
    #[serde(rename = "board")]
    pub data: RegistrationData,
    pub looking: RegistrationQuery,
    pub request: RegistrationRequest,
    pub reason: String,
    pub banner: Option<BannerText>,
    /// Who would get a seat that the picks give up.
    pub waitlist_moves: Option<String>,
}

#[derive(Clone, Copy)]
pub struct RegistrationWork {
    data: RwSignal<RegistrationData>,
    request: RwSignal<RegistrationRequest>,
    pub preview: Memo<RegistrationPreview>,
    pub looking: RwSignal<RegistrationQuery>,
    /// How many were saved.
    pub saved: RwSignal<u32>,
    pub banner: RwSignal<Option<BannerText>>,
    pub busy: BusyGuard,
    /// What was submitted last, if no answer came.
    unanswered: StoredValue<Option<RegistrationRequest>>,
    /// Whether that is what the banner says.
    has_failed_to_read: StoredValue<bool>,
    /// What the live stream has said since the last read began, which may be newer than its answer.
    heard: StoredValue<SeatUpdate>,
    draft: Draft,
    notices: Notices,
}

/// The notice, or else why nothing was registered.
pub fn conclude(
    data: &RegistrationData,
    registered: Registered,
    role: Role,
) -> Result<Notice, String> {
    match registered {
        Registered::Done(batch) => Ok(Notice::new(SAVED, batch.filter(|_| role.edits()))),
        Registered::Refused(all) => {
            let lines = data.snapshot.with_remedies(&data.student, &all).into_iter();
            let lines = lines.map(|(detail, remedy)| format!("\n{detail} {remedy}"));
            Err(format!("Nothing was changed.{}", String::from_iter(lines)))
        }
        Registered::KeyReused => {
            Err("An earlier attempt got through after all. Submit again for what is still picked."
                .into())
        }
    }
}

impl RegistrationWork {
    pub fn new(Opened { data, mut looking, request, banner, .. }: Opened) -> Self {
        // The term that was opened stays, even once another would be the default.
        (looking.student, looking.term) = (Some(data.student.student.id), data.term);
        let is_in_person = !Me::role().edits();
        let (data, request) = (RwSignal::new(data), RwSignal::new(request));
        let work = Self {
            data,
            request,
            preview: Memo::new(move |_| {
                RegistrationPreview::of(data.get(), request.get(), is_in_person)
            }),
            looking: RwSignal::new(looking),
            saved: RwSignal::new(0),
            banner: RwSignal::new(banner),
            busy: BusyGuard::new(),
            unanswered: StoredValue::new(None),
            has_failed_to_read: StoredValue::new(false),
            heard: StoredValue::default(),
            draft: Draft::new("registration"),
            notices: Notices::here(),
        };
        let has_picks = move || has_picks(&request.read());
        LeaveGuard::protect(Signal::derive(has_picks));
        let unsaved = move || {
            serde_json::to_string(&*request.read()).ok().filter(|_| has_picks()).unwrap_or_default()
        };
        work.draft.keep_text(unsaved, move |json| {
            serde_json::from_slice(json.as_bytes()).into_iter().for_each(|left| request.set(left));
            work.read();
        });
        // Seats that are heard of change the data too, and must not put the alarm off.
        let clock = Memo::new(move |_| {
            let snapshot = &data.read().snapshot;
            (snapshot.now(), snapshot.seconds_to_next_deadline())
        });
        set_alarm(move || clock.get().1, move || work.read());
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

    /// Changes what the catalogue shows, from its first page. The address follows, so a reload shows the same.
    pub fn look(self, change: impl FnOnce(&mut RegistrationQuery)) {
        self.looking.update(|looking| {
            looking.offset = 0;
            change(looking);
        });
        let path = window().location().pathname().unwrap_or_default();
        replace_address(&self.looking.read_untracked().to_params().at(&path));
        self.read();
    }

    pub fn pick(self, pick: Pick) {
        self.banner.set(None);
        self.data.read_untracked().pick(&mut self.request.write(), pick);
    }

    pub fn pick_credits(self, main: Id, credits: Credits) {
        self.banner.set(None);
        self.data.read_untracked().pick_credits(&mut self.request.write(), main, credits);
    }

    fn read(self) {
        let read = async move {
            self.heard.set_value(SeatUpdate::default());
            let picked = self.request.read_untracked().sections();
            let query = RegistrationQuery { picked, ..self.looking.get_untracked() };
            (query.picked.clone(), open_registration(query).await)
        };
        self.busy.read(read, move |(asked, answer)| match answer {
            Ok(data) => self.show(data, &asked),
            // The banner says what matters more: that the registration may have gone through.
            Err(_) if self.unanswered.read_value().is_some() => {}
            Err(failure) => {
                self.has_failed_to_read.set_value(true);
                self.banner.set(Some(BannerText::failed("show the sections", failure.0)))
            }
        });
    }

    fn show(self, mut data: RegistrationData, asked: &[Id]) {
        let before = self.data.get_untracked();
        // These were picked while the answer was on its way, which may lack them and their labs.
        let late = self.request.read_untracked().sections();
        let late = late.iter().filter(|section| !asked.contains(section));
        for course in late.filter_map(|section| Some(before.snapshot.offer(*section)?.course)) {
            for listing in before.snapshot.offers().iter().filter(|one| one.course == course) {
                if data.snapshot.offer(listing.id()).is_none() {
                    data.snapshot.put(listing.clone());
                }
            }
        }
        data.take_in(&self.heard.read_value());
        self.tell_of_served_waits(&before, &data);
        if std::mem::take(&mut *self.has_failed_to_read.write_value()) {
            self.banner.set(None);
        }
        self.settle_unanswered(&data);
        data.prune(&mut self.request.write());
        self.data.set(data);
    }

    fn tell_of_served_waits(self, before: &RegistrationData, now: &RegistrationData) {
        for wait in &before.student.waits {
            let all = Vec::from_iter(wait.sections());
            let new = all.iter().find(|section| !before.student.is_in(**section));
            let new = new.and_then(|section| now.snapshot.offer(*section));
            if let Some(listing) = new.filter(|_| all.iter().all(|one| now.student.is_in(*one))) {
                let words = format!("The wait is over: enrolled in {}.", listing.name());
                self.notices.show(Notice::new(words, None));
            }
        }
    }

    /// What is stored tells whether a registration got through whose answer did not.
    fn settle_unanswered(self, data: &RegistrationData) {
        let Some(mut left) = self.unanswered.get_value() else { return };
        data.prune(&mut left);
        if has_picks(&left) {
            // It stays unanswered, since it may be on its way even now. A new pick has cleared the banner.
            return self.banner.update(|banner| *banner = banner.take().map(|_| NOT_SAVED.into()));
        }
        self.request.write().key = data.key.clone();
        self.report_saved(Notice::new(SAVED, None));
    }

    fn report_saved(self, notice: Notice) {
        self.unanswered.try_set_value(None);
        self.banner.try_set(None);
        self.saved.try_update(|count| *count += 1);
        self.notices.show(notice);
    }

    /// The function of the form's action. A `reason` overrides the rules of registration.
    pub fn submit(self, reason: String) -> impl Future<Output = ()> {
        let (data, role) = (self.data.get_untracked(), Me::role());
        self.notices.clear();
        let picks = serde_json::to_string(&*self.request.read_untracked()).unwrap_or_default();
        let picks = self.draft.sending_text(picks);
        async move {
            let Some(sent) = self.request.try_get_untracked() else { return picks.strand() };
            self.unanswered.set_value(None);
            self.has_failed_to_read.set_value(false);
            let concluded = match register(data.student.student.id, sent.clone(), reason).await {
                Ok(reply) => {
                    self.request.try_update(|request| request.key = reply.next_key);
                    conclude(&data, reply.outcome, role).map_err(BannerText::from)
                }
                Err(Failure(Error::Unavailable | Error::Unfinished)) => {
                    self.unanswered.try_set_value(Some(sent.clone()));
                    Err(NO_ANSWER.into())
                }
                Err(Failure(error)) => Err(BannerText::failed("register", error)),
            };
            match concluded {
                Ok(notice) => {
                    self.request.try_update(|request| {
                        request.wishes.retain(|wish| !sent.wishes.contains(wish));
                        request.credits.retain(|credits| !sent.credits.contains(credits));
                    });
                    self.report_saved(notice);
                }
                Err(_) if self.banner.is_disposed() => picks.strand(),
                Err(why) => self.banner.set(Some(why)),
            }
            self.read();
        }
    }
}

fn has_picks(request: &RegistrationRequest) -> bool {
    !(request.wishes.is_empty() && request.credits.is_empty())
}
