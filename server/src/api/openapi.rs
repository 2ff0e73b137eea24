//! The OpenAPI document, generated from the field descriptions.
//!
//! It is built here because libraries derive schemas from Rust types, while a college adds its own
//! fields at run time.

use registrar_domain::{
    College, Field, FieldType, Filter, Kind, ListQuery, Role, SECTION_GIVES, Shape,
};
use serde_json::{Map, Value as Json, json};

const DECIMAL: &str = r"^\d+\.\d\d$";

/// For a college that has changed nothing.
pub fn document() -> Json {
    document_of(College::plain())
}

pub fn document_of(college: &'static College) -> Json {
    let mut schemas = shared_schemas();
    let mut paths = Map::new();
    for kind in Kind::ALL {
        let (name, shape) = (schema_name(kind), college.shape(kind));
        schemas[&name] = record_schema(shape);
        schemas[format!("New{name}")] = input_schema(shape, true);
        schemas[format!("{name}Changes")] = input_schema(shape, false);
        paths.extend(kind_paths(shape));
    }
    let transcript = operation(
        "getTranscript",
        "A student's transcript",
        vec![id()],
        None,
        (200, Some(reference("Transcript"))),
        &[],
    );
    paths.insert("/api/v1/students/{id}/transcript".into(), json!({ "get": transcript }));
    let (answer, errors) = (|| (200, Some(reference("Registration"))), [409, 413, 422]);
    let registration = json!({
        "get": operation("getRegistration", "A student's sections and waits, in the terms that have not ended", vec![id()], None, answer(), &[]),
        "post": operation("register", "Add, drop, wait and withdraw, all or nothing", vec![id(), key(), overriding()], Some("RegistrationChanges".into()), answer(), &errors),
    });
    paths.insert("/api/v1/students/{id}/registration".into(), registration);
    let body = || Some("Cancellation".into());
    let preview = operation(
        "previewCancellation",
        "What cancelling a section would do",
        vec![id(), overriding()],
        body(),
        (200, Some(reference("CancellationPreview"))),
        &[409, 413],
    );
    paths.insert("/api/v1/sections/{id}/cancel/preview".into(), json!({ "post": preview }));
    let cancel = operation(
        "cancelSection",
        "Close a section, and move or drop its students and its queue",
        vec![id(), key(), overriding()],
        body(),
        (200, Some(reference("Cancelled"))),
        &[409, 412, 413, 422],
    );
    paths.insert("/api/v1/sections/{id}/cancel".into(), json!({ "post": cancel }));
    json!({
        "openapi": "3.1.0",
        "info": { "title": "Registrar", "version": "1" },
        "security": [{ "token": [] }],
        "paths": paths,
        "components": { "securitySchemes": { "token": { "type": "http", "scheme": "bearer" } }, "schemas": schemas },
    })
}

fn schema_name(kind: Kind) -> String {
    let (first, rest) = kind.singular().split_at(1);
    first.to_uppercase() + rest
}

fn reference(name: &str) -> Json {
    json!({ "$ref": format!("#/components/schemas/{name}") })
}

fn parameter(name: &str, place: &str, required: bool, schema: Json, description: &str) -> Json {
    json!({ "name": name, "in": place, "required": required, "schema": schema, "description": description })
}

fn id() -> Json {
    parameter(
        "id",
        "path",
        true,
        json!({ "type": "integer", "minimum": 1, "examples": [1] }),
        "The record's id",
    )
}

fn key() -> Json {
    parameter(
        "Idempotency-Key",
        "header",
        false,
        json!({ "type": "string", "maxLength": 150 }),
        "Makes a retry apply once",
    )
}

fn overriding() -> Json {
    parameter(
        "override",
        "query",
        false,
        json!({ "type": "string", "maxLength": 200 }),
        "A reason to override the rules of registration",
    )
}

fn kind_paths(shape @ Shape { kind, .. }: Shape) -> Vec<(String, Json)> {
    let (name, text) = (schema_name(kind), || json!({ "type": "string" }));
    let record = || Some(reference(&name));
    let reason = |is_asked: bool| Vec::from_iter(is_asked.then(overriding));
    let takes_seats = !kind.declared().on_pages.taking_seats.is_empty();
    let tag = || {
        parameter(
            "If-Match",
            "header",
            true,
            json!({ "type": "string", "examples": ["\"1\""] }),
            "The record's ETag, a list of them, or `*` for any version",
        )
    };
    let cascade =
        parameter("cascade", "query", false, json!({ "type": "boolean" }), "Lets grades go along");
    let paging = || {
        vec![
            parameter(
                "size",
                "query",
                false,
                json!({ "type": "integer", "minimum": 1, "maximum": ListQuery::MAX_SIZE, "default": ListQuery::DEFAULT_SIZE }),
                "Rows per page",
            ),
            parameter("cursor", "query", false, text(), "From the previous answer, or `last`"),
        ]
    };
    let mut listing = paging();
    let sortable: Vec<&str> =
        shape.fields().iter().filter(|field| field.sortable).map(|field| field.key).collect();
    let sort =
        json!({ "type": "string", "pattern": format!("^-?({0})(,-?({0}))*$", sortable.join("|")) });
    listing.push(parameter(
        "q",
        "query",
        false,
        text(),
        "Every word is a substring of some searchable field",
    ));
    listing.push(parameter(
        "sort",
        "query",
        false,
        sort,
        "Fields, separated by commas; `-` descends",
    ));
    listing.extend(shape.fields().iter().flat_map(|field| filters(shape.college, field)));

    let write = [409, 413, 422];
    let one = json!({
        "get": operation(&format!("get{name}"), "Read one", vec![id()], None, (200, record()), &[]),
        "patch": operation(&format!("update{name}"), "Change the fields sent", [vec![id(), tag(), key()], reason(takes_seats)].concat(), Some(format!("{name}Changes")), (200, record()), &[&write[..], &[412, 428]].concat()),
        "delete": operation(&format!("delete{name}"), "Delete, with all that goes along", vec![id(), tag(), key(), cascade], None, (204, None), &[409, 412, 422, 428]),
    });
    let all = json!({
        "get": operation(&format!("list{}", kind.title()), "List", listing, None, (200, Some(page_of(&name))), &[]),
        "post": operation(&format!("create{name}"), "Add one", [vec![key()], reason(takes_seats)].concat(), Some(format!("New{name}")), (201, record()), &write),
    });
    let related = (kind == Kind::Students).then(|| {
        parameter(
            "related",
            "query",
            false,
            json!({ "type": "boolean" }),
            "With the changes of their enrollments",
        )
    });
    let history = operation(
        &format!("get{name}History"),
        "Its changes, newest first",
        [vec![id()], paging(), Vec::from_iter(related)].concat(),
        None,
        (200, Some(page_of("Change"))),
        &[],
    );
    let merge = kind.is_person().then(|| {
        let merge = operation(
            &format!("merge{name}"),
            "Take in another record of the same person",
            [vec![id(), tag(), key()], reason(kind == Kind::Students)].concat(),
            Some("Merge".into()),
            (200, record()),
            &[409, 412, 413, 422, 428],
        );
        (format!("/api/v1/{kind}/{{id}}/merge"), json!({ "post": merge }))
    });
    let paths = [
        (format!("/api/v1/{kind}"), all),
        (format!("/api/v1/{kind}/{{id}}"), one),
        (format!("/api/v1/{kind}/{{id}}/history"), json!({ "get": history })),
    ];
    paths.into_iter().chain(merge).collect()
}

fn filters(college: &College, field: &Field) -> Vec<Json> {
    let filter = |suffix: &str, schema: Json, description| {
        parameter(&format!("{}{suffix}", field.key), "query", false, schema, description)
    };
    let value = match field.ty {
        FieldType::HeadCount => return Vec::new(),
        FieldType::Reference { .. } | FieldType::Set { .. } => {
            json!({ "type": "integer", "minimum": 1 })
        }
        FieldType::Date => json!({ "type": "string", "format": "date" }),
        FieldType::YesNo => json!({ "type": "boolean" }),
        _ => json!({ "type": "string" }),
    };
    let mut filters =
        vec![filter("", value.clone(), "Text contains this; anything else equals it")];
    if field.in_record {
        filters.push(filter(
            ".empty",
            json!({ "type": "boolean" }),
            "Whether the field has no value",
        ));
        filters.extend(field.target().map(|_| {
            filter(".q", json!({ "type": "string" }), "A search that finds the linked record")
        }));
    }
    if field.has_whole_value() {
        let several = json!({ "type": "array", "items": value });
        filters.extend([
            filter(".is", several.clone(), "The whole value is one of these"),
            filter(".not", several, "The whole value is none of these"),
        ]);
    }
    if Filter::takes_range(college, field) {
        filters
            .extend([filter(".from", value.clone(), "At least"), filter(".to", value, "At most")]);
    }
    filters
}

fn operation(
    id: &str,
    summary: &str,
    parameters: Vec<Json>,
    body: Option<String>,
    (status, schema): (u16, Option<Json>),
    errors: &[u16],
) -> Json {
    let mut success = json!({ "description": summary });
    if let Some(schema) = schema {
        success["content"] = json!({ "application/json": { "schema": schema } });
    }
    let problem = |status: &u16| {
        let description = axum::http::StatusCode::from_u16(*status)
            .ok()
            .and_then(|status| status.canonical_reason());
        (
            status.to_string(),
            json!({ "description": description, "content": { "application/problem+json": { "schema": reference("Problem") } } }),
        )
    };
    let responses: Map<_, _> = [400, 401, 403, 404, 503]
        .iter()
        .chain(errors)
        .map(problem)
        .chain([(status.to_string(), success)])
        .collect();
    let mut operation = json!({ "operationId": id, "summary": summary, "parameters": parameters, "responses": responses });
    if let Some(body) = body {
        operation["requestBody"] = json!({ "required": true, "content": { "application/json": { "schema": reference(&body) } } });
    }
    operation
}

fn object(properties: Json, required: &[&str]) -> Json {
    json!({ "type": "object", "properties": properties, "required": required })
}

/// An object that always has all of its properties.
fn complete(properties: Json) -> Json {
    let keys: Vec<&str> =
        properties.as_object().into_iter().flatten().map(|(key, _)| key.as_str()).collect();
    object(properties.clone(), &keys)
}

fn page_of(item: &str) -> Json {
    let cursor = json!({ "type": ["string", "null"] });
    complete(
        json!({ "items": { "type": "array", "items": reference(item) }, "total": { "type": "integer" }, "next": cursor, "previous": cursor }),
    )
}

fn field_schema(college: &College, field: &Field, as_input: bool) -> Json {
    let mut schema = match field.ty {
        FieldType::Text { max_chars, .. } => json!({ "type": ["string"], "maxLength": max_chars }),
        FieldType::Date => json!({ "type": ["string"], "format": "date" }),
        FieldType::Money | FieldType::Credits if as_input => {
            json!({ "type": ["string", "number"], "examples": ["3.00"] })
        }
        FieldType::Grade if college.grading.scale.range.is_some() => {
            json!({ "type": ["string"], "examples": ["P"] })
        }
        FieldType::Grade => {
            json!({ "type": ["string"], "enum": Vec::from_iter(college.grading.scale.grades()) })
        }
        FieldType::Choice(choices) => {
            json!({ "type": ["string"], "enum": Vec::from_iter(choices.iter().map(|one| one.text)) })
        }
        FieldType::YesNo => json!({ "type": ["boolean"] }),
        FieldType::Count => json!({ "type": ["integer"], "minimum": 0 }),
        FieldType::Moment => json!({ "type": ["string"], "format": "date-time" }),
        FieldType::Number if as_input => {
            json!({ "type": ["string", "number"], "examples": ["1.5"] })
        }
        FieldType::Number => json!({ "type": ["string"], "pattern": r"^-?\d+(\.\d+)?$" }),
        FieldType::Reference { .. } => json!({ "type": ["integer"], "examples": [1] }),
        FieldType::Set { .. } => json!({ "type": ["array"], "items": { "type": "integer" } }),
        _ => json!({ "type": ["string"], "pattern": DECIMAL }),
    };
    // A record from before a custom field was required has none.
    let is_always_there = field.required && !field.is_custom()
        || field.filled_in
        || field.is_set()
        || field.is_figure() && field.ty != FieldType::Gpa;
    if !(if as_input { field.required } else { is_always_there }) {
        schema["type"].as_array_mut().into_iter().for_each(|types| types.push(json!("null")));
        schema
            .get_mut("enum")
            .and_then(Json::as_array_mut)
            .into_iter()
            .for_each(|all| all.push(Json::Null));
    }
    if field.is_figure() {
        schema["readOnly"] = json!(true);
    }
    schema["description"] = json!(format!("{}. {}", field.label, field.hint).trim_end());
    schema
}

/// A write may hold the figures too, which it leaves as they are.
fn properties(shape: Shape, as_input: bool) -> Json {
    let fields = shape.fields().iter().filter(|field| field.editable || field.is_figure());
    Json::Object(
        fields
            .map(|field| (field.key.into(), field_schema(shape.college, field, as_input)))
            .collect(),
    )
}

fn record_schema(shape @ Shape { kind, .. }: Shape) -> Json {
    let mut properties = properties(shape, false);
    properties["id"] = json!({ "type": "integer" });
    properties["version"] = json!({ "type": "integer" });
    let always = kind
        .editable_fields()
        .filter(|field| {
            Role::ALL.iter().all(|role| !role.sees(kind) || role.reads(kind, field.key))
        })
        .map(|field| field.key);
    object(properties, &always.chain(["id", "version"]).collect::<Vec<_>>())
}

fn input_schema(shape: Shape, adding: bool) -> Json {
    let is_implied = |key| shape.field("section").is_some() && SECTION_GIVES.contains(&key);
    let required = shape
        .editable_fields()
        .filter(|field| adding && field.required && !is_implied(field.key))
        .map(|field| field.key);
    let mut schema = object(properties(shape, true), &required.collect::<Vec<_>>());
    schema["additionalProperties"] = json!(false);
    schema
}

fn shared_schemas() -> Json {
    let of = |types: &str| json!({ "type": types.split(' ').collect::<Vec<_>>() });
    let (decimal, list) = (
        json!({ "type": "string", "pattern": DECIMAL }),
        |items| json!({ "type": "array", "items": items }),
    );
    let figures = complete(
        json!({ "credits_attempted": decimal, "credits_earned": decimal, "gpa": { "type": ["string", "null"], "pattern": DECIMAL } }),
    );
    let enrollment = complete(json!({
        "id": of("integer"), "course": of("integer"), "course_name": of("string"), "credits": decimal,
        "grade": of("string null"), "repeated": of("boolean"), "counted": of("boolean"),
    }));
    let with_figures =
        |properties| json!({ "allOf": [reference("Figures"), complete(properties)] });
    let term = with_figures(
        json!({ "term": of("integer null"), "name": of("string null"), "cumulative": reference("Figures"), "enrollments": list(enrollment) }),
    );
    json!({
        "Figures": figures,
        "Registration": complete(json!({ "enrolled": list(of("integer")), "waiting": list(json!({ "type": "object", "required": ["section", "position"], "properties": {
            "section": of("integer"), "position": of("integer"), "linked_sections": list(of("integer")), "credits": of("string"),
        } })) })),
        "RegistrationChanges": { "type": "object", "additionalProperties": false, "properties": {
            "add": list(of("integer")), "drop": list(of("integer")), "wait": list(of("integer")), "withdraw": list(of("integer")),
            "credits": { "type": "object", "additionalProperties": of("string") }, "override": of("string"),
        } },
        "Cancellation": { "type": "object", "additionalProperties": false, "required": ["move_to"], "properties": {
            "move_to": of("integer null"), "override": of("string"), "fingerprint": of("string"),
        } },
        "CancellationPreview": complete(json!({
            "students": list(reference("Displaced")), "queue": list(reference("Displaced")), "also_cancelled": list(of("integer")),
            "waitlist_moves": list(reference("WaitlistMove")), "fingerprint": of("string"),
        })),
        "Cancelled": complete(json!({
            "section": reference("Section"), "moved": list(of("integer")), "waiting": list(of("integer")), "dropped": list(of("integer")),
            "graded": list(of("integer")), "queue": list(of("integer")), "waitlist_moves": list(reference("WaitlistMove")),
        })),
        "Displaced": complete(json!({
            "student": of("integer"), "name": of("string"), "fate": { "enum": ["moved", "waits", "dropped", "stays"] },
            "sections": list(of("integer")), "refusals": list(of("object")), "ended_waits": list(of("integer")), "unmet": list(of("object")),
        })),
        "WaitlistMove": complete(json!({ "student": of("integer"), "place": of("string") })),
        "Merge": { "type": "object", "properties": { "from": { "type": "integer", "examples": [2] } }, "required": ["from"], "additionalProperties": false },
        "Transcript": with_figures(json!({ "student": of("integer"), "terms": list(term) })),
        "Change": complete(json!({
            "kind": of("string"), "id": of("integer"), "version": of("integer"), "batch": of("integer"), "user": of("string"), "at": { "type": "string", "format": "date-time" },
            "action": { "enum": ["added", "changed", "deleted", "restored", "erased"] }, "old": of("object null"), "new": of("object null"),
        })),
        "Problem": object(
            json!({
                "type": of("string"), "title": of("string"), "status": of("integer"), "detail": of("string"),
                "errors": { "type": "object", "additionalProperties": of("string") }, "current": of("object"),
                "refusals": list(complete(json!({
                    "section": of("integer"), "detail": of("string"),
                    "rule": { "enum": ["full", "prerequisite", "clash", "credits", "hold", "status", "duplicate", "closed", "graded", "component", "consent", "cancelled", "waitlist"] },
                }))),
            }),
            &["type", "title", "status", "detail"],
        ),
    })
}
