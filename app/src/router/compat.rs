//! `/fn/render` for pages that are components. A tab that was opened before an upgrade still asks for
//! them as HTML, in which their forms work as they do without JavaScript.

use futures::StreamExt;
use leptos::prelude::*;
use leptos_router::{components::Router, location::RequestUrl};
use registrar_domain::{Account, Error};

use crate::{
    pages::request::At,
    routes::PageView,
    ui::{heading::HeadingElsewhere, server_html::ServerHtml},
};

pub async fn as_html(
    page: PageView,
    at: At,
    address: &str,
    account: Option<Account>,
) -> Result<ServerHtml, Error> {
    provide_context(RequestUrl::new(address));
    account.into_iter().for_each(provide_context);
    let heading = HeadingElsewhere::provide();
    super::provide_contexts();
    let page = view! { <Router>{page(at)}</Router> };
    let html = page.to_html_stream_in_order().collect().await;
    let (title, crumbs) = heading.taken().ok_or(Error::NotFound)?;
    Ok(ServerHtml { title, crumbs, html })
}
