//! The bar above a grid: search, the name order, and the filters that no column shows.

mod chips;
mod export;

use leptos::prelude::*;
use registrar_domain::{Enrollment, Field, FieldType, Kind};

use self::{chips::Chips, export::ExportMenu};
use super::{
    filters::{self, FilterInput, SelectFilter, TextFilter},
    list::List,
    menus::{ColumnsMenu, TermMenu, ViewsMenu},
    preferences::Preferences,
    rows::Rows,
};
use crate::{client::dom::focus, ui::widgets::Hidden};

#[component]
pub fn Toolbar(rows: Rows, preferences: Preferences) -> impl IntoView {
    let list @ List { kind, address, .. } = rows.list;
    let optional = Memo::new(move |_| {
        Vec::from_iter(preferences.offered.get().into_iter().filter(|field| may_be_blank(field)))
    });
    let has_names = preferences.offered.get_untracked().iter().any(|field| {
        field.ty == FieldType::FullName || field.target().is_some_and(Kind::is_person)
    });
    let has_terms = kind.fields().iter().any(Field::is_of_term)
        && list.role.reads(kind, "term")
        && list.listing.read_value().fixed.get(Enrollment::TERM).is_none();
    let has_views = list.listing.read_value().from.is_empty();

    // The parameters whose controls are in sight. The others have a chip.
    let in_sight = Signal::derive(move || {
        let own = ["q", "size", "cursor"].into_iter().chain(has_names.then_some("names"));
        let names = |field| filters::names(list.college.get(), field);
        let columns = preferences.columns.get().into_iter().flat_map(names);
        Vec::from_iter(columns.chain(own.map(String::from)))
    });
    // The form carries along those that have no control at all.
    let carried = {
        let blanks =
            optional.get_untracked().into_iter().map(|field| format!("{}.empty", field.key));
        let controlled = Vec::from_iter(blanks.chain(in_sight.get_untracked()));
        let all = address.all.get_untracked();
        all.keep(|name| controlled.iter().all(|own| address.name(own) != name))
    };
    let hidden = |(name, value): (&str, &str)| view! { <Hidden name value=value.to_owned() /> };
    let names = [("", "Last, First"), ("first", "First Last")];
    let focus_search = move |_| focus(format!("#{} [type=search]", list.id("form")));
    view! {
        <form
            class="toolbar"
            id=list.id("form")
            role="search"
            aria-label=kind.title()
            on:submit=|event| event.prevent_default()
        >
            {carried.iter().map(hidden).collect_view()}
            <TextFilter
                list
                name="q"
                label=format!("Search {}", list.plural())
                placeholder="Search"
                holds=FilterInput::Search
            />
            <button class="plain-only">"Apply"</button>
            <a
                class="button quiet"
                class:absent=move || !address.is_filtered()
                href=move || address.without_filters()
                data-noscroll
                on:click=focus_search
            >
                "Clear"
            </a>
            <Chips rows in_sight />
            <Show when=move || has_terms>
                <TermMenu address />
            </Show>
            <Show when=move || !optional.read().is_empty()>
                <BlanksMenu list fields=optional />
            </Show>
            <Show when=move || has_names>
                <SelectFilter list name="names" label="Name order" choices=names />
            </Show>
            <Show when=move || has_views>
                <ViewsMenu preferences busy=rows.busy />
            </Show>
            <ColumnsMenu preferences />
            <ExportMenu list />
        </form>
    }
}

fn may_be_blank(field: &Field) -> bool {
    // Grades have "No grade" in their filter.
    field.in_record
        && !field.is_figure()
        && (!field.required || field.is_custom())
        && !field.filled_in
        && !matches!(field.ty, FieldType::FullName | FieldType::Grade)
}

#[component]
fn BlanksMenu(list: List, fields: Memo<Vec<&'static Field>>) -> impl IntoView {
    let choices = [("", "Any"), ("true", "Blank"), ("false", "Filled in")];
    let line = move |field: &'static Field| {
        let name = format!("{}.empty", field.key);
        let label = format!("{}: blank or filled in", field.label);
        view! { <label>{field.label} <SelectFilter list name label choices /></label> }
    };
    view! {
        <details class="menu" name="menu">
            <summary>"Blanks"</summary>
            <div class="popup">
                <For each=move || fields.get() key=|field| (field.key, field.label) children=line />
            </div>
        </details>
    }
}
