//! Registering without JavaScript. Each button posts the picks so far, and gets the page back.

use registrar_domain::{
    Error, Params,
    registration::{OVERRIDE, RegistrationRequest},
};

use super::{
    credits::control_name,
    picking::Pick,
    preview::RegistrationPreview,
    waitlist_moves::{REASON, intended},
    work::{Opened, conclude},
};
use crate::{
    pages::request::Post,
    server_fns::{
        banner::BannerText,
        posted::{Posted, carried},
        registration::{RegistrationData, RegistrationQuery},
    },
};

pub async fn post(Post { store, at, form, .. }: Post<'_>) -> Result<Posted, Error> {
    let mut request: RegistrationRequest = carried(form, "request")?;
    let role = store.actor().role()?;
    let pressed = form.of("wish").parse::<Pick>().ok();
    let mut looking = RegistrationQuery::of(at.id, form);
    looking.term = looking.term.or(form.of("shown").parse().ok());
    if pressed.is_some() || form.get("register").is_some() {
        looking.offset = form.of("shown_offset").parse().unwrap_or_default();
    }
    looking.picked = pressed.iter().map(|pick| pick.main).chain(request.sections()).collect();
    let data = RegistrationData::open(store, &looking).await?;
    take_credits(&data, &mut request, form);
    pressed.into_iter().for_each(|pick| data.pick(&mut request, pick));
    let (mut banner, mut error) = (None, None);
    if form.get("register").is_some() {
        let registered = store.submit_registration(data.student.student.id, request.clone()).await;
        match registered.map_err(Error::from) {
            Ok(registered) => match conclude(&data, registered, role) {
                Ok(notice) => {
                    let path = at.id.map_or("/registration".into(), |id| {
                        format!("/students/{id}/registration")
                    });
                    return Ok(Posted::Redirect(looking.to_params().at(&path), Some(notice)));
                }
                Err(why) => (banner, request.key) = (Some(why.into()), data.key.clone()),
            },
            Err(failed) => {
                (banner, error) =
                    (Some(BannerText::failed("register", failed.clone())), Some(failed))
            }
        }
    }
    data.prune(&mut request);
    let preview = RegistrationPreview::of(data.clone(), request.clone(), !role.edits());
    let waitlist_moves = match intended(&preview) {
        Some(write) => write.waitlist_moves(&store.overriding(REASON)).await,
        None => None,
    };
    let reason = form.of(OVERRIDE).into();
    let opened = Opened { data, looking, request, reason, banner, waitlist_moves };
    Ok(Posted::again(opened, error.as_ref()))
}

/// A section may stand in both lists, so the control that counts is the one that was changed.
fn take_credits(data: &RegistrationData, request: &mut RegistrationRequest, form: &Params) {
    let shown = RegistrationPreview::of(data.clone(), request.clone(), true);
    for listing in data.snapshot.offers() {
        let name = control_name(listing.id());
        let mut posted = form.all(&name).filter_map(|text| text.parse().ok());
        if let Some(changed) = posted.find(|credits| Some(*credits) != shown.credits(listing)) {
            data.pick_credits(request, listing.id(), changed);
        }
    }
}
