//! Names that earlier releases exported are still where they were.

#![cfg(feature = "ssr")]
#![expect(deprecated)]

use std::any::TypeId;

use leptos::prelude::*;
use registrar_app::{Again, Counted, SeatUpdate, plain, posted_options};
use registrar_domain::{ImportOptions, Params};
use registrar_store::Upload;

#[test]
fn the_old_names_still_work() {
    assert_eq!(TypeId::of::<Counted>(), TypeId::of::<SeatUpdate>());
    assert_eq!(TypeId::of::<plain::Kept>(), TypeId::of::<plain::PostedState>());
    let _: fn(&Upload, &Params) -> ImportOptions = posted_options;

    let posted = Params::parse("name=ana&password=sesame");
    let form = Again { posted, message: Some("Try again.".into()) };
    Owner::new().with(|| {
        assert!(form.banner().to_html().contains("Try again."));
        assert!(form.input("Name", "name", "username").to_html().contains("value=\"ana\""));
        assert!(
            !form.input("Password", "password", "current-password").to_html().contains("sesame")
        );
    });
}
