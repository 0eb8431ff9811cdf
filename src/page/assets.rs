//! The page's own files.

pub(super) struct File {
    pub path: &'static str,
    pub text: &'static str,
}

impl File {
    pub fn media_type(&self) -> &'static str {
        match self.path.rsplit('.').next() {
            Some("js") => "text/javascript; charset=utf-8",
            Some("css") => "text/css; charset=utf-8",
            _ => "text/html; charset=utf-8",
        }
    }
}

/// Each of `web/private/` by its name there.
macro_rules! files {
    ($($name:literal),+ $(,)?) => {
        &[
            File { path: "/", text: include_str!("web/page.html") },
            File { path: "/page.css", text: include_str!("web/page.css") },
            File { path: "/page.js", text: include_str!("web/page.js") },
            $(File { path: concat!("/private/", $name), text: include_str!(concat!("web/private/", $name)) }),+
        ]
    };
}

pub(super) const FILES: &[File] = files![
    "analysis.js",
    "answers.js",
    "case.js",
    "case-file.js",
    "comparison.js",
    "curves.js",
    "design.js",
    "draft.js",
    "files.js",
    "form.js",
    "header.js",
    "history.js",
    "html.js",
    "parts.js",
    "reminders.js",
    "schedule.js",
    "server.js",
    "sizes.js",
    "state.js",
    "steps.js",
    "verdict.js",
    "vendor/htm.js",
    "vendor/preact.js",
];
