//! The case files to start from.

#[derive(Clone, Copy, serde::Serialize)]
pub(crate) struct Template {
    pub name: &'static str,
    pub about: &'static str,
    pub text: &'static str,
}

pub(crate) const TEMPLATES: [Template; 8] = [
    Template {
        name: "wall",
        about: "A wall without a standard",
        text: include_str!("templates/wall.toml"),
    },
    Template {
        name: "eurocode",
        about: "Loadbearing wall, Eurocode 6",
        text: include_str!("templates/eurocode.toml"),
    },
    Template {
        name: "us-block",
        about: "Reinforced block wall, TMS 402",
        text: include_str!("templates/us-block.toml"),
    },
    Template {
        name: "basement",
        about: "Basement wall, Eurocode 6",
        text: include_str!("templates/basement.toml"),
    },
    Template {
        name: "garden",
        about: "Free-standing wall, Eurocode 6",
        text: include_str!("templates/garden.toml"),
    },
    Template {
        name: "panel",
        about: "Wind panel, Eurocode 6",
        text: include_str!("templates/panel.toml"),
    },
    Template {
        name: "reinforced-basement",
        about: "Reinforced basement wall, TMS 402",
        text: include_str!("templates/reinforced-basement.toml"),
    },
    Template {
        name: "reliability",
        about: "A wall with scatter, for reliability",
        text: include_str!("templates/reliability.toml"),
    },
];
