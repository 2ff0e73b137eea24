//! The filter below each column's title.

use leptos::{either::EitherOf6, prelude::*};
use registrar_domain::{Field, FieldType};

use crate::{
    grid::{
        filters::{DateRange, SelectFilter, TextFilter, choices, names},
        list::List,
        menus::TicksMenu,
        rows::Rows,
    },
    ui::widgets::Options,
};

#[component]
pub fn ColumnFilter(rows: Rows, field: &'static Field) -> impl IntoView {
    let (list, label) = (rows.list, format!("Filter by {}", field.in_sentence()));
    let mut names = names(list.college.now(), field).into_iter();
    let name = names.next()?;
    Some(match (names.next(), choices(list.college.now(), field)) {
        (Some(to), _) if field.ty == FieldType::Date => {
            EitherOf6::A(view! { <DateRange list from=name to label /> })
        }
        (Some(to), None) => EitherOf6::B(view! { <Range list from=name to label /> }),
        (Some(to), Some(choices)) => EitherOf6::C(view! {
            <div class="several">
                <Range list from=name to label />
                <TicksMenu rows field />
            </div>
            <PlainTicks list field choices />
        }),
        (None, Some(all)) => {
            let any = (String::new(), "Any".to_owned());
            let choices = Vec::from_iter([any].into_iter().chain(all.clone()));
            EitherOf6::D(view! {
                <div class="several">
                    <SelectFilter list name label choices />
                    <TicksMenu rows field />
                </div>
                <PlainTicks list field choices=all />
            })
        }
        (None, None) if field.target().is_some() => EitherOf6::E(view! {
            <div class="several">
                <TextFilter list name label />
                <TicksMenu rows field />
            </div>
        }),
        (None, None) => EitherOf6::F(view! { <TextFilter list name label /> }),
    })
}

#[component]
fn Range(list: List, from: String, to: String, label: String) -> impl IntoView {
    view! {
        <div class="range">
            <TextFilter list name=from label=format!("{label}: from") placeholder="from" />
            <TextFilter list name=to label=format!("{label}: to") placeholder="to" />
        </div>
    }
}

/// Stands for [`TicksMenu`] without JavaScript. With it, a browser reads a `<noscript>` as text, which
/// could not be hydrated, so the server writes the content as HTML.
#[component]
fn PlainTicks(list: List, field: &'static Field, choices: Vec<(String, String)>) -> impl IntoView {
    let select = |way: &str, words: &'static str| {
        let name = list.address.name(&format!("{}.{way}", field.key));
        view! {
            <label>
                {words} <select multiple form=list.id("form") name=name>
                    <Options pairs=choices.clone() />
                </select>
            </label>
        }
    };
    let menu = || {
        view! {
            <details class="menu" name="menu">
                <summary>"Several"</summary>
                <div class="popup">
                    {select("is", "Only these")}{select("not", "All but these")}
                </div>
            </details>
        }
    };
    let html = if cfg!(feature = "ssr") { menu().to_html() } else { String::new() };
    view! { <noscript inner_html=html></noscript> }
}
