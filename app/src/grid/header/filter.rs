//! The filter below each column's title.

use leptos::{either::EitherOf5, prelude::*};
use registrar_domain::{Field, FieldType, text::lower};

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
    let (list, label) = (rows.list, format!("Filter by {}", lower(field.label)));
    let mut names = names(field).into_iter();
    let name = names.next()?;
    Some(match (names.next(), choices(list.college.now(), field)) {
        (Some(to), _) if field.ty == FieldType::Date => {
            EitherOf5::A(view! { <DateRange list from=name to label /> })
        }
        (Some(to), _) => EitherOf5::B(view! {
            <div class="range">
                <TextFilter list name label=format!("{label}: from") placeholder="from" />
                <TextFilter list name=to label=format!("{label}: to") placeholder="to" />
            </div>
        }),
        (None, Some(all)) => {
            let any = (String::new(), "Any".to_owned());
            let choices = Vec::from_iter([any].into_iter().chain(all.clone()));
            EitherOf5::C(view! {
                <div class="several">
                    <SelectFilter list name label choices />
                    <TicksMenu rows field />
                </div>
                <PlainTicks list field choices=all />
            })
        }
        (None, None) if field.target().is_some() => EitherOf5::D(view! {
            <div class="several">
                <TextFilter list name label />
                <TicksMenu rows field />
            </div>
        }),
        (None, None) => EitherOf5::E(view! { <TextFilter list name label /> }),
    })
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
