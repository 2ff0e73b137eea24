//! Registering without JavaScript. Each button posts the picks so far, and gets the page back.

use registrar_domain::{
    Error, Params,
    registration::{OVERRIDE, Request},
};

use super::{
    listings::WISHES,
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
    let mut request: Request = carried(form, "request")?;
    let pressed = form.of("wish").split_once(' ').and_then(|(word, section)| {
        Some((section.parse().ok()?, WISHES.iter().find(|(_, own)| *own == word)?.0))
    });
    let query = RegistrationQuery {
        student: at.id,
        term: form.get("term").or(form.get("shown")).and_then(|term| term.parse().ok()),
        search: form.of("q").into(),
        picked: pressed
            .iter()
            .map(|(section, _)| *section)
            .chain(request.wishes.iter().map(|(section, _)| *section))
            .collect(),
    };
    let data = RegistrationData::open(store, &query).await?;
    pressed.into_iter().for_each(|(section, wish)| data.pick(&mut request, section, wish));
    let (mut banner, mut error) = (None, None);
    if form.get("register").is_some() {
        match store.register(data.student.student.id, request.clone()).await.map_err(Error::from) {
            Ok(registered) => match conclude(registered, store.actor().role()?) {
                Ok(notice) => {
                    let path = at.id.map_or("/registration".into(), |id| {
                        format!("/students/{id}/registration")
                    });
                    return Ok(Posted::Redirect(
                        Params::default().with("term", form.of("shown")).at(&path),
                        Some(notice),
                    ));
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
    let opened =
        Opened { data, search: query.search, request, reason: form.of(OVERRIDE).into(), banner };
    Ok(Posted::again(opened, error.as_ref()))
}
