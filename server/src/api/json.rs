//! The API's JSON, in and out. Records themselves are written by [`registrar_store::record_json`].

use axum::{
    http::header,
    response::{IntoResponse, Response},
};
use registrar_domain::{
    Change, Field, FieldType, Id, Line, Link, Problems, Shape, TermRecord, Transcript,
    TranscriptTotals, Value, Values,
};
use registrar_store::values_json;
use serde_json::{Value as Json, json};

use super::Problem;

pub fn respond(body: &Json) -> Response {
    ([(header::CONTENT_TYPE, "application/json")], body.to_string()).into_response()
}

/// Only checks JSON types. The rules, and which fields can be written, are the store's to check.
pub fn read_values(shape: Shape, body: &[u8]) -> Result<Values, Problem> {
    let object: serde_json::Map<String, Json> = serde_json::from_slice(body)
        .map_err(|error| Problem::new(400, format!("The body must be a JSON object: {error}.")))?;
    let (mut values, mut problems) = (Values::new(), Problems::new());
    for (key, json) in object {
        // The store tells a blank from a value even in a field that it does not know.
        let unknown =
            || Ok(if json.is_null() { Value::Empty } else { Value::text(json.to_string()) });
        let field = shape.any_field(&key).filter(|field| field.editable);
        match field.map_or_else(unknown, |field| read_value(field, &json)) {
            Ok(value) => values.set(key, value),
            Err(expected) => problems.set(key, format!("This must be {expected}.")),
        }
    }
    if problems.is_empty() { Ok(values) } else { Err(Problem::of_fields(422, &problems)) }
}

fn read_value(field: &Field, json: &Json) -> Result<Value, &'static str> {
    let link = |json: &Json| json.as_i64().map(|id| Link::to(Id(id)));
    match json {
        Json::Null => Ok(Value::Empty),
        _ if field.is_set() => json
            .as_array()
            .and_then(|ids| ids.iter().map(link).collect::<Option<Vec<_>>>())
            .map(Value::set)
            .ok_or("an array of ids"),
        _ if field.target().is_some() => link(json).map(Value::Link).ok_or("an id"),
        _ if field.ty == FieldType::YesNo => {
            json.as_bool().map(Value::YesNo).ok_or("true or false")
        }
        Json::String(text) => Ok(Value::text(text)),
        Json::Number(number) if field.is_number() || field.ty == FieldType::Grade => {
            Ok(Value::text(number.to_string()))
        }
        _ => Err("a string"),
    }
}

/// The record that a merge takes in.
pub fn read_other(body: &[u8]) -> Result<Id, Problem> {
    let object = serde_json::from_slice::<serde_json::Map<String, Json>>(body).ok();
    let from =
        object.filter(|object| object.len() == 1).and_then(|object| object.get("from")?.as_i64());
    from.map(Id).ok_or_else(|| Problem::new(400, r#"The body must be {"from": ID}."#))
}

pub fn change(change: &Change) -> Json {
    let side =
        |values: &Option<Values>| values.as_ref().map(|values| values_json(change.kind, values));
    json!({
        "kind": change.kind, "id": change.record, "version": change.version, "action": change.verb(), "user": change.who, "at": change.at, "batch": change.batch,
        "old": side(&change.old), "new": side(&change.new),
    })
}

pub fn transcript(student: Id, transcript: &Transcript) -> Json {
    let figures = |figures: &TranscriptTotals| json!({ "credits_attempted": figures.attempted.plain(), "credits_earned": figures.earned.plain(), "gpa": figures.gpa.map(|gpa| gpa.to_string()) });
    let line = |Line { attempt, repeated, counted }: &Line| {
        json!({
            "id": attempt.id, "course": attempt.course.id, "course_name": attempt.course.name.main,
            "credits": attempt.credits.plain(), "grade": attempt.grade, "repeated": repeated, "counted": counted,
        })
    };
    let term = |record: &TermRecord| {
        let mut term = figures(&record.figures);
        term["term"] = json!(record.term.as_ref().map(|term| term.id));
        term["name"] = json!(record.term.as_ref().map(|term| &term.name.main));
        term["cumulative"] = figures(&record.cumulative);
        term["enrollments"] = record.lines.iter().map(line).collect();
        term
    };
    let mut all = figures(&transcript.cumulative);
    all["student"] = json!(student);
    all["terms"] = transcript.terms.iter().map(term).collect();
    all
}
