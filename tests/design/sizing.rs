//! What depends on a sized key follows it, or is refused by name.

use crate::{assert_close, edited, pitfall, read};
use wythe::{Case, Options, Present, Sizing, Units};

fn size(text: &str, key: &str, among: &[&str]) -> wythe::Result<Sizing> {
    wythe::size(&read(text), key, among, &Options::default())
}

#[track_caller]
fn assert_refused(text: &str, key: &str, words: [&str; 2]) {
    let error = size(text, key, &[]).unwrap_err().to_string();
    assert!(words.iter().all(|word| error.contains(word)), "{error}");
}

/// At 5.01 m, N_Rd meets 1.35 × (60 + 6.3) + 30 kN; the limit of 27 would allow 5.04 m.
#[test]
fn an_effective_size_must_be_a_share() {
    let text = pitfall("size-effective-height");
    assert_refused(&text, "height", ["effective_height", "\"0.75h\""]);
    let following = size(&edited(&text, "\"2.25 m\"", "'0.75h'"), "height", &[]).unwrap();
    assert_close(following.value.unwrap(), 5010.0, 2e-3);
    let cavity = edited(&text, "effective_height = \"2.25 m\"", "effective_thickness = '175 mm'");
    assert_refused(&cavity, "thickness", ["effective_thickness", "\"1.25t\""]);
}

#[test]
fn a_bars_cover_and_a_load_on_the_parapet_must_follow_too() {
    let text = pitfall("parapet-pressure");
    assert_refused(&text, "height", ["patch.from", "\"h\""]);
    let off_centre = edited(&text, "size =", "offset = '-1.3125 in', size =");
    assert_refused(&off_centre, "thickness", ["bars.offset", "\"-t/2 + 2.5 in\""]);
}

/// At 20 kN/m³, 215 mm has M_Ed = 1.35 kNm against (0.3/2.3 + 0.03) MPa × 7.70e6 mm³.
#[test]
fn a_weight_per_face_area_follows_the_thickness() {
    let thick = pitfall("size-face-weight");
    let thin = edited(&edited(&thick, "440 mm", "102 mm"), "8.8 kN/m2", "2.04 kN/m2");
    for text in [thick, thin] {
        let found = size(&text, "thickness", &["102mm", "215mm", "328mm", "440mm"]).unwrap();
        assert_eq!(found.value, Some(328.0));
        assert!(found.stopped_by.as_ref().unwrap().contains("1.092"));
        assert!(found.summary(Units::Si).contains("wall.weight = 6.56 kPa"));
    }
}

#[test]
fn the_least_strength_is_one_that_the_standard_allows() {
    let found = size(Case::template("us-block").unwrap(), "strength", &[]).unwrap();
    assert!(found.summary(Units::Us).contains("With strength = 1500 psi,"));
    assert_eq!(found.value, Some(10.3422));
}

#[test]
fn a_modulus_that_stays_is_named() {
    let text = edited(&pitfall("size-effective-height"), "\"1000 fk\"", "'5 GPa'");
    assert!(size(&text, "strength", &[]).unwrap().warnings[0].contains("\"1000 f\""));
}

#[test]
fn a_chosen_combination_changes_no_size() {
    let case = read(&pitfall("one-combination")).under("9").unwrap();
    let found = wythe::size(&case, "thickness", &["115 mm", "140 mm"], &Options::default()).unwrap();
    assert_eq!(found.value, Some(140.0));
    assert_eq!(found.check.unwrap().shown_combination.unwrap(), "1 Above + 1 Floor");
}

#[test]
fn a_load_on_the_parapet_cannot_follow_its_height() {
    assert_refused(&pitfall("parapet-pressure"), "parapet", ["patch.to", "on the parapet"]);
}

/// The name of an action changes no wall, so the answer is that of the template itself.
#[test]
fn an_action_that_is_named_like_a_table_does_not_take_its_keys() {
    let text = edited(Case::template("eurocode").unwrap(), "\"Above\"", "'Wall'");
    let found = size(&text, "wall.thickness", &["90 mm", "140 mm"]).unwrap();
    assert_eq!(found.value, Some(140.0));
    assert!(!found.choices[0].passes);
    assert_refused(
        &text,
        "Floor.thickness",
        ["Floor.thickness", "not a key of that action"],
    );
    assert!(size(&text, "Wall.axial", &["60 kN/m"]).unwrap().value.is_some());
}
