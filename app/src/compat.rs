//! Names that earlier releases exported. Each goes on working.

#[deprecated = "use `SeatUpdate`"]
pub type Counted = crate::server_fns::registration::SeatUpdate;

#[cfg(feature = "ssr")]
pub use on_the_server::*;

#[cfg(feature = "ssr")]
mod on_the_server {

    use leptos::prelude::*;
    use registrar_domain::{ImportOptions, Params};
    use registrar_store::Upload;

    use crate::{
        pages::returned_form::ReturnedForm,
        server_fns::import::posted::posted_step,
        ui::widgets::{Alert, TextField},
    };

    #[deprecated = "use `ReturnedForm`"]
    pub type Again = ReturnedForm;

    #[deprecated = "use `plain::PostedState`"]
    pub type Kept = crate::server_fns::posted::PostedState;

    #[deprecated = "use the `options` of `posted_step`"]
    pub fn posted_options(upload: &Upload, form: &Params) -> ImportOptions {
        posted_step(upload, form).options
    }

    impl ReturnedForm {
        #[deprecated = "show `message` in a view of your own"]
        pub fn banner(&self) -> AnyView {
            self.message.clone().map(|text| view! { <Alert text /> }).into_any()
        }

        /// A required input. Passwords are never sent back.
        #[deprecated = "give an input of your own its value from `posted`"]
        pub fn input(
            &self,
            label: &'static str,
            name: &'static str,
            autocomplete: &'static str,
        ) -> AnyView {
            let value = if autocomplete.ends_with("password") { "" } else { self.posted.of(name) };
            view! { <TextField label name autocomplete value /> }.into_any()
        }
    }
}
