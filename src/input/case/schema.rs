//! The JSON Schema of a case file, generated from the keys and kinds that the reader itself uses.

use super::project::{PROJECT_KEYS, ProjectKey};
use crate::input::keys::{ACTION_LOADS, FLAG, Key, Kind, LISTS, SUPPORTS, TABLES};
use serde_json::{Map, Value, json};

pub(super) fn schema() -> Value {
    let mut root = json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Wythe case file",
        "type": "object",
        "additionalProperties": false,
        "properties": { "title": { "type": "string" } },
    });
    for name in TABLES {
        root["properties"][name] = table(name);
    }
    for name in LISTS {
        let list = json!({ "type": "array", "items": table(name) });
        match name.split_once('.') {
            Some((outer, inner)) => root["properties"][outer]["properties"][inner] = list,
            None => root["properties"][name] = list,
        }
    }
    let mut action = table("actions");
    for name in ACTION_LOADS.iter().map(|key| key.spec().name).chain(["line", "patch"]) {
        action["properties"][name] = root["properties"]["load"]["properties"][name].clone();
    }
    action["properties"]["name"] = json!({ "type": "string" });
    action["properties"]["exclusive"] = json!({
        "type": "string",
        "description": "Actions that share this word never act together.",
    });
    let properties = json!({
        "name": { "type": "string" },
        "service": { "type": "boolean", "description": "For deflection only; default false." },
        "factors": { "type": "object", "additionalProperties": { "type": "number" } },
    });
    let combination = json!({ "type": "object", "additionalProperties": false, "properties": properties });
    let number = json!({ "type": "number" });
    let properties = json!({
        "key": { "type": "string" },
        "distribution": { "enum": crate::input::Distribution::NAMES },
        "cov": number,
        "mean": number,
        "correlation": { "type": "object", "additionalProperties": number },
    });
    let random = json!({ "type": "object", "additionalProperties": false, "properties": properties });
    for (name, items) in [("actions", action), ("random", random), ("combinations", combination)] {
        root["properties"][name] = json!({ "type": "array", "items": items });
    }
    root["properties"]["project"] = project();
    root
}

fn project() -> Value {
    let property = |key: &ProjectKey| {
        (
            key.name.to_owned(),
            json!({ "type": ["string", "number"], "description": key.about }),
        )
    };
    let properties: Map<String, Value> = PROJECT_KEYS.iter().map(property).collect();
    json!({ "type": "object", "additionalProperties": false, "properties": properties })
}

fn table(name: &str) -> Value {
    let properties: Map<String, Value> = Key::of(name)
        .map(|key| (key.spec().name.to_owned(), property(key)))
        .collect();
    json!({ "type": "object", "additionalProperties": false, "properties": properties })
}

fn property(key: Key) -> Value {
    let (spec, quantity) = (key.spec(), json!({ "type": ["string", "number"] }));
    let mut property = match spec.kind {
        Kind::Amount(_) => quantity,
        FLAG => json!({ "type": "boolean" }),
        Kind::Word(_, words) => json!({ "enum": words }),
        Kind::Support => json!({ "anyOf": [{ "enum": SUPPORTS }, quantity] }),
        Kind::Points => {
            json!({ "type": "array", "items": { "type": "array", "items": quantity, "minItems": 2, "maxItems": 2 } })
        }
    };
    property["description"] = spec.about.into();
    property
}
