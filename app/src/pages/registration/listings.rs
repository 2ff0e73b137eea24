//! A list of main sections, each with its particulars, its labs and its credits.

use leptos::prelude::*;
use registrar_domain::Id;

use super::{
    credits::CreditChoice,
    particulars::{Description, Particulars},
    parts::PartChoices,
    row::{Place, SectionRow},
    work::RegistrationWork,
};

#[component]
pub fn SectionList(
    work: RegistrationWork,
    sections: Memo<Vec<Id>>,
    /// Tells the list from the other, which may have the same sections.
    list: &'static str,
    /// Whether it says what the courses are about.
    #[prop(optional)]
    describes: bool,
) -> impl IntoView {
    let item = move |main| {
        let place = Place { list, main };
        view! {
            <li id=place.anchor()>
                <SectionRow work section=main place>
                    <Particulars work section=main />
                    {describes.then(|| view! { <Description work section=main /> })}
                </SectionRow>
                <CreditChoice work main />
                <PartChoices work place />
            </li>
        }
    };
    view! {
        <ul class="offers">
            <For each=move || sections.get() key=|section| *section children=item />
        </ul>
    }
}
