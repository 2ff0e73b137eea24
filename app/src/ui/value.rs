//! Showing one field of a record: links to other records, to mail and to phones.

use leptos::{either::Either, prelude::*};
use registrar_domain::{
    Choice, Field, FieldType, Kind, Link, NameOrder, Record, Shape, TextStyle, Value,
};

/// A plain function rather than a component, since a grid calls it for each cell of a borrowed record.
pub fn show(shape: Shape, record: &Record, field: &Field, names: NameOrder) -> AnyView {
    let value = record.values.of(field.key);
    match (value, field.target(), field.style()) {
        _ if field.ty == FieldType::FullName => record.name().written(names).into_any(),
        (Value::Empty, ..) if field.ty == FieldType::Grade => {
            view! { <span class="muted">"No grade"</span> }.into_any()
        }
        (Value::Link(link), Some(kind), _) => linked(record, kind, link, names),
        (Value::Set(links), Some(kind), _) => {
            let mut links: Vec<&Link> = links.iter().collect();
            links.sort_unstable_by_key(|link| (&link.name.main, link.id));
            let links = links
                .into_iter()
                .map(|link| anchor(kind.record_path(link.id), link.name.written(names)));
            view! { <span class="links">{links.collect_view()}</span> }.into_any()
        }
        (Value::Text(address), _, Some(TextStyle::Email)) => {
            // Escaped, so that an address cannot smuggle in a subject or other recipients.
            let escaped: String = form_urlencoded::byte_serialize(address.as_bytes()).collect();
            anchor(format!("mailto:{}", escaped.replace("%40", "@")), address.clone())
        }
        (Value::Text(phone), _, Some(TextStyle::Phone)) if !dialled(phone).is_empty() => {
            anchor(format!("tel:{}", dialled(phone)), phone.clone())
        }
        _ => shape.shown(field, value).into_any(),
    }
}

/// One of `kind` that `record` links to, with its number where such links show one.
pub fn linked(record: &Record, kind: Kind, link: &Link, names: NameOrder) -> AnyView {
    let name = anchor(kind.record_path(link.id), link.name.written(names));
    if !kind.declared().on_pages.links_show_number {
        return name;
    }
    match record.number_of(link.id) {
        "" => name,
        number => view! {
            {name}
            <span class="muted">{format!(" {number}")}</span>
        }
        .into_any(),
    }
}

fn anchor(href: String, text: String) -> AnyView {
    view! { <a href=href>{text}</a> }.into_any()
}

/// The digits up to any extension.
fn dialled(phone: &str) -> String {
    let number = phone.chars().skip_while(|c| c.is_alphabetic()).take_while(|c| !c.is_alphabetic());
    number.filter(|c| c.is_ascii_digit() || *c == '+').collect()
}

/// The fields of a record, as a list of labels and values.
#[component]
pub fn FieldList(
    shape: Shape,
    record: Record,
    /// In this order. By default, all.
    #[prop(optional)]
    fields: Option<Vec<&'static Field>>,
    /// The fields that differ from this stand out.
    #[prop(default = None)]
    before: Option<Record>,
) -> impl IntoView {
    let (record, before) = (&record, before.as_ref());
    let entry = |field: &'static Field| {
        let blank = record.values.of(field.key).is_empty() && field.ty != FieldType::Grade;
        let value = match blank {
            true => Either::Left(view! { <span class="muted">"—"</span> }),
            false => Either::Right(show(shape, record, field, NameOrder::default())),
        };
        // Two names for one animation, so that it starts again with each version.
        let flash = before
            .filter(|before| before.copied(field) != record.copied(field))
            .map(|_| if record.version.0 % 2 == 0 { "fresh" } else { "again" });
        view! {
            <div
                data-field=field.key
                data-flash=flash
                class=(field.style() == Some(TextStyle::Long)).then_some("long")
            >
                <dt>{field.label}</dt>
                <dd>{value}</dd>
            </div>
        }
    };
    let fields = fields.unwrap_or_else(|| shape.fields().iter().collect());
    let fields = fields.into_iter().filter(|field| record.values.has(field.key));
    view! { <dl class="fields">{fields.map(entry).collect_view()}</dl> }
}

pub fn choice_label(choice: &Choice) -> String {
    match choice.detail.as_str() {
        "" => choice.link.name.to_string(),
        detail => format!("{} ({detail})", choice.link.name),
    }
}
