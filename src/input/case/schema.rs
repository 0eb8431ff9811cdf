//! The JSON Schema of a case file, generated from the keys and kinds that the reader itself uses.

use super::actions::ACTION_LISTS;
use super::project::PROJECT_KEYS;
use crate::input::draft::Distribution;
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
        let list = list_of(table(name));
        match name.split_once('.') {
            Some((outer, inner)) => root["properties"][outer]["properties"][inner] = list,
            None => root["properties"][name] = list,
        }
    }
    root["properties"]["actions"] = list_of(action(&root["properties"]["load"]));
    root["properties"]["random"] = list_of(random());
    root["properties"]["combinations"] = list_of(combination());
    root["properties"]["project"] = project();
    root
}

/// A table with these `properties` and no others.
fn object(properties: Value) -> Value {
    json!({ "type": "object", "additionalProperties": false, "properties": properties })
}

fn list_of(items: Value) -> Value {
    json!({ "type": "array", "items": items })
}

/// An action has keys of its own, and some from the schema of `load`.
fn action(load: &Value) -> Value {
    let mut action = table("actions");
    let properties = &mut action["properties"];
    for name in ACTION_LOADS.iter().map(|key| key.spec().name).chain(ACTION_LISTS) {
        properties[name] = load["properties"][name].clone();
    }
    properties["name"] = json!({ "type": "string" });
    properties["exclusive"] = json!({
        "type": "string",
        "description": "Actions that share this word never act together.",
    });
    action
}

fn combination() -> Value {
    object(json!({
        "name": { "type": "string" },
        "service": { "type": "boolean", "description": "For deflection only; default false." },
        "factors": { "type": "object", "additionalProperties": { "type": "number" } },
    }))
}

fn random() -> Value {
    object(json!({
        "key": { "type": "string" },
        "distribution": { "enum": Distribution::NAMES },
        "cov": { "type": "number" },
        "mean": { "type": "number" },
        "correlation": { "type": "object", "additionalProperties": { "type": "number" } },
    }))
}

fn project() -> Value {
    let mut properties = Map::new();
    for key in PROJECT_KEYS {
        let property = json!({ "type": ["string", "number"], "description": key.about });
        properties.insert(key.name.to_owned(), property);
    }
    object(properties.into())
}

fn table(name: &str) -> Value {
    let mut properties = Map::new();
    for key in Key::of(name) {
        properties.insert(key.spec().name.to_owned(), property(key));
    }
    object(properties.into())
}

fn property(key: Key) -> Value {
    let spec = key.spec();
    let quantity = json!({ "type": ["string", "number"] });
    let mut property = match spec.kind {
        Kind::Amount(_) => quantity,
        FLAG => json!({ "type": "boolean" }),
        Kind::Word(_, words) => json!({ "enum": words }),
        Kind::Support => json!({ "anyOf": [{ "enum": SUPPORTS }, quantity] }),
        Kind::Points => list_of(json!({ "type": "array", "items": quantity, "minItems": 2, "maxItems": 2 })),
    };
    property["description"] = spec.about.into();
    property
}
