//! The bar above a grid: search, the name order, and the filters that no column shows.

use leptos::prelude::*;
use registrar_domain::{Field, FieldType, Filter, Kind, ListQuery, Params, Test};

use super::{Grid, filters, preferences};
use crate::{client::dom::focus, ui::widgets::hidden};

pub fn toolbar(grid: Grid) -> AnyView {
    let address = grid.address;
    let optional = Memo::new(move |_| {
        Vec::from_iter(grid.offered().into_iter().filter(|field| may_be_blank(field)))
    });
    let has_names = untrack(|| grid.offered()).iter().any(|field| {
        field.ty == FieldType::FullName || field.target().is_some_and(Kind::is_person)
    });

    // The parameters that have a control. The form carries the others along in hidden inputs.
    let in_columns = move || {
        let own = ["q", "size", "cursor"]
            .into_iter()
            .chain(has_names.then_some("names"))
            .map(String::from);
        grid.columns.get().into_iter().flat_map(filters::names).chain(own).collect::<Vec<_>>()
    };
    let carried = untrack(|| {
        let controlled: Vec<String> = optional
            .read()
            .iter()
            .map(|field| format!("{}.empty", field.key))
            .chain(in_columns())
            .collect();
        let others =
            address.all.get().keep(|name| controlled.iter().all(|own| address.name(own) != name));
        others.iter().map(|(name, value)| hidden(name, value)).collect_view()
    });
    let chips = move || {
        let shown = in_columns();
        let unseen = address.own.get().keep(|name| shown.iter().all(|shown| shown != name));
        unseen.iter().filter_map(|(name, value)| chip(grid, name, value)).collect_view()
    };
    let clear = move |_| {
        let search = format!("#{} [type=search]", grid.id("form"));
        focus(search);
    };
    view! {
        <form
            class="toolbar"
            id=grid.id("form")
            role="search"
            aria-label=grid.kind.title()
            on:submit=|event| event.prevent_default()
        >
            {carried}
            {filters::text_box(grid, "q", "search", format!("Search {}", grid.kind), "Search")}
            <button class="plain-only">"Apply"</button>
            <a
                class="button quiet"
                class:absent=move || !address.is_filtered()
                href=move || address.without_filters()
                data-noscroll
                on:click=clear
            >
                "Clear"
            </a>
            <div class="chips">{chips}</div>
            {super::terms::terms_menu(grid)}
            {move || {
                Some(optional.get())
                    .filter(|all| !all.is_empty())
                    .map(|all| untrack(|| blanks_menu(grid, &all)))
            }}
            {has_names
                .then(|| filters::select(
                    grid,
                    "names",
                    "Name order".into(),
                    vec![("", "Last, First"), ("first", "First Last")],
                ))}
            {grid.listing.read_value().from.is_empty().then(|| preferences::views_menu(grid))}
            {preferences::columns_menu(grid)}
            {export_menu(grid)}
        </form>
    }
    .into_any()
}

fn export_menu(grid: Grid) -> AnyView {
    let links = move |label: &'static str, params: Params| {
        let link = |format: &'static str| {
            let href = params.clone().with("format", format).at(&format!("/{}/export", grid.kind));
            view! {
                <a href=href download>
                    {format.to_ascii_uppercase()}
                </a>
            }
        };
        view! {
            <p class="formats">
                <span>{label}</span>
                {["csv", "xlsx", "json"].map(link)}
            </p>
        }
    };
    let listed = move || {
        links("This list", Params::parse(&grid.query.read()).keep(|name| !ListQuery::pages(name)))
    };
    view! {
        <details class="menu" name="menu">
            <summary>"Export"</summary>
            <div class="popup">{listed}{links("Everything", Params::default())}</div>
        </details>
    }
    .into_any()
}

fn may_be_blank(field: &Field) -> bool {
    // Grades have "No grade" in their filter.
    field.in_record
        && !field.is_figure()
        && (!field.required || field.is_custom())
        && !field.filled_in
        && !matches!(field.ty, FieldType::FullName | FieldType::Grade)
}

fn blanks_menu(grid: Grid, fields: &[&'static Field]) -> AnyView {
    let row = |field: &&'static Field| {
        let choices = vec![("", "Any"), ("true", "Blank"), ("false", "Filled in")];
        let select = filters::select(
            grid,
            &format!("{}.empty", field.key),
            format!("{}: blank or filled in", field.label),
            choices,
        );
        view! { <label>{field.label}{select}</label> }
    };
    view! {
        <details class="menu" name="menu">
            <summary>"Blanks"</summary>
            <div class="popup">{fields.iter().map(row).collect_view()}</div>
        </details>
    }
    .into_any()
}

fn chip(grid: Grid, name: &str, value: &str) -> Option<AnyView> {
    let Filter { field, test } = Filter::of(grid.shape(), name, value).ok()?;
    let wanted = match test {
        Test::Empty(true) => "blank".into(),
        Test::Empty(false) => "filled in".into(),
        Test::Equals(value) => {
            grid.shape().shown(field, grid.page.read().filtered_by.get(field.key).unwrap_or(&value))
        }
        Test::Not(_) => format!("not {value}"),
        _ => value.into(),
    };
    let text = format!("{}: {wanted}", field.label);
    let remove = format!("Remove the filter {text}");
    let (own, all) =
        (grid.address.name(name), grid.address.all.get().with(&grid.address.name("cursor"), ""));
    // Of a parameter that is repeated, only this value goes.
    let others: Params = all.iter().filter(|other| *other != (own.as_str(), value)).collect();
    let href = if others.get(&own).is_some() {
        grid.address.at(others)
    } else {
        grid.address.with(name, "")
    };
    Some(
        view! {
            <a class="chip" href=href aria-label=remove data-noscroll>
                {text}
                " ×"
            </a>
        }
        .into_any(),
    )
}
