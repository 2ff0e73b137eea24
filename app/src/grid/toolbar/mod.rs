//! The bar above a grid: search, the name order, and the filters that no column shows.

use leptos::prelude::*;
use registrar_domain::{
    Field, FieldType, Filter, Kind, ListQuery, Params, Test, Value, text::shortened,
};

use super::{
    Grid, filters,
    menus::{Menu, menu},
};
use crate::{
    client::dom::focus,
    ui::{views::CollectAny, widgets::hidden},
};

pub fn toolbar(grid: Grid) -> AnyView {
    let address = grid.address;
    let optional = Memo::new(move |_| {
        Vec::from_iter(grid.offered().into_iter().filter(|field| may_be_blank(field)))
    });
    let has_names = untrack(|| grid.offered()).iter().any(|field| {
        field.ty == FieldType::FullName || field.target().is_some_and(Kind::is_person)
    });

    let has_terms = grid.kind.fields().iter().any(Field::is_of_term)
        && grid.role.reads(grid.kind, "term")
        && grid.listing.read_value().fixed.get("term").is_none();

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
        others.iter().map(|(name, value)| hidden(name, value)).collect_any()
    });
    let chips = move || {
        let shown = in_columns();
        let unseen = address.own.get().keep(|name| shown.iter().all(|shown| shown != name));
        let is_first =
            |(at, name): &(usize, &str)| unseen.iter().take(*at).all(|(other, _)| other != *name);
        let names = unseen.iter().map(|(name, _)| name).enumerate().filter(is_first);
        names.filter_map(|(_, name)| chip(grid, name, &unseen)).collect_any()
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
            {filters::text_box(
                grid,
                "q",
                filters::BoxFor::Search,
                format!("Search {}", grid.kind),
                "Search",
            )}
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
            {has_terms.then(|| menu(grid, Menu::Term))}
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
            {grid.listing.read_value().from.is_empty().then(|| menu(grid, Menu::Views))}
            {menu(grid, Menu::Columns)}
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
                {["csv", "xlsx", "json"].map(link).collect_any()}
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
            <div class="popup">{fields.iter().map(row).collect_any()}</div>
        </details>
    }
    .into_any()
}

/// For all the values that the parameter `name` has.
fn chip(grid: Grid, name: &str, params: &Params) -> Option<AnyView> {
    let (shape, mut wanted, mut lead) = (grid.shape(), Vec::new(), String::new());
    for text in params.all(name) {
        let Filter { field, test } = Filter::of(shape, name, text).ok()?;
        lead = format!("{}: {}", field.label, if name.ends_with(".not") { "not " } else { "" });
        wanted.push(match (test, grid.filtering_link(field, text)) {
            (Test::Empty(is_blank), _) if text != Filter::NO_GRADE => {
                if is_blank { "blank" } else { "filled in" }.into()
            }
            (_, Some(link)) => link.name.to_string(),
            _ => shape.shown(field, &Value::text(text)),
        });
    }
    let text = shortened(&(lead + &wanted.join(", ")), 60);
    let (remove, href) = (format!("Remove the filter {text}"), grid.address.with(name, ""));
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
