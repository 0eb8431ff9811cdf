//! Links between the pages, down to their headings.

use std::path::Path;

/// The targets on the `page` at `path` that do not exist.
pub fn broken<'a>(path: &Path, page: &'a str) -> Vec<&'a str> {
    let targets = page.split("](").skip(1).filter_map(|rest| rest.split(')').next());
    targets
        .filter(|target| !target.starts_with("http") && !exists(path, target))
        .collect()
}

fn exists(from: &Path, target: &str) -> bool {
    let (file, wanted) = target.split_once('#').unwrap_or((target, ""));
    let path = if file.is_empty() {
        from.to_owned()
    } else {
        from.with_file_name(file)
    };
    if wanted.is_empty() {
        return path.exists();
    }
    let page = std::fs::read_to_string(path).unwrap_or_default();
    let mut headings = page.lines().filter(|line| line.starts_with('#'));
    headings.any(|heading| anchor(heading) == wanted)
}

/// The anchor that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    words.replace(|letter: char| !letter.is_alphanumeric() && !"-_".contains(letter), "")
}
