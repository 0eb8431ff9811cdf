use super::quantity::number::Marks;
use super::quantity::{Basis, Dimension, Quantity};
use super::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn read(dimension: Dimension, text: &str) -> Result<Quantity, crate::InputError> {
    dimension.read(text, Marks::PLAIN, Quantity::BARE)
}

#[test]
fn quantities_as_people_write_them() {
    use Dimension::{Area, Energy, Force, Length, Moment, Pressure, Spring, Strain, Stress, UnitWeight};
    let spellings: [(Dimension, f64, &[&str]); 18] = [
        (
            Length,
            3250.0,
            &[
                "3250",
                "3.25 m",
                "3,25m",
                "325 CM",
                "３．２５ｍ",
                "3 250 mm",
                "3\u{202f}250",
                "3'250",
                "3.250,0 mm",
                "3,250.0",
                "3.25e3",
                "+3.250 m",
            ],
        ),
        (Length, -40.0, &["−40 mm", "- 40", "–4\u{a0}cm"]),
        (
            Length,
            3200.4,
            &["10 ft 6 in", "10'-6\"", "10′ 6″", "10' 6", "10.5 ft", "126 in", "10’6”"],
        ),
        (
            Length,
            193.675,
            &["7.625 in", "7 5/8 in", "7-5/8\"", "7⅝ in", "0' 7 5/8\""],
        ),
        (
            Stress,
            5.0,
            &["5 MPa", "5 N/mm²", "5 n/mm^2", "5000 kN/m2", "0.005 GPa", "0,005 GPa"],
        ),
        (Stress, 13.789_514_6, &["2000 psi", "2 ksi", "2,000.0 psi", "2,000 psi"]),
        (Pressure, 9.576_051_8e-4, &["20 psf", "20 lb/ft²"]),
        (Force, 35_585.772_9, &["8 kip", "8000 lbf"]),
        (Force, 1_234_567.0, &["1,234,567", "1.234.567 N", "1 234,567 kN"]),
        (UnitWeight, 18e-6, &["18 kN/m3", "18 kN/m³"]),
        (UnitWeight, 18.850_496e-6, &["120 pcf"]),
        (Spring, 5e8, &["500 kNm/rad", "500 kN·m/rad", "500 kN-m/rad"]),
        (Spring, 1.355_817_9e6, &["1 kip-ft/rad", "12 kip*in/rad"]),
        (UnitWeight, 17.651_97e-6, &["1800 kg/m3", "1.8 t/m³"]),
        (Moment, 1.355_817_9e6, &["1 k-ft", "12,000 lb·in", "1.3558179 kNm"]),
        (Area, 399.9992, &["0.62 in2", "0.62 in²"]),
        (Energy, 0.02, &["0.02 N/mm", "20 N/m", "20 J/m²"]),
        (Strain, 0.0035, &["0.0035", "3.5 ‰", "0,35 %"]),
    ];
    for (dimension, expected, texts) in spellings {
        for text in texts {
            let found = read(dimension, text).unwrap_or_else(|error| panic!("{error}"));
            assert!((found.number / expected - 1.0).abs() < 1e-7, "{text}: {found:?}");
        }
    }
}

#[test]
fn shares_and_loads_per_length() {
    let shares = [
        ("t/6", 1.0 / 6.0),
        ("-t/12", -1.0 / 12.0),
        ("0.05t", 0.05),
        ("0,05 * T", 0.05),
        ("2t/3", 2.0 / 3.0),
        ("t", 1.0),
    ];
    for (text, number) in shares {
        assert_eq!(
            read(Dimension::Length, text).unwrap(),
            Quantity::new(number, Basis::Thickness),
            "{text}"
        );
    }
    assert_eq!(
        read(Dimension::Length, "h / 450").unwrap(),
        Quantity::new(1.0 / 450.0, Basis::Height)
    );
    assert_eq!(
        read(Dimension::Force, "200 kN/m").unwrap(),
        Quantity::new(200.0, Basis::Length)
    );
    assert_eq!(
        read(Dimension::Force, "1.05 k/ft").unwrap(),
        read(Dimension::Force, "1.05 klf").unwrap()
    );
    for text in ["t/2 - 80 mm", "0.5t−8cm", "-80 mm + t/2"] {
        assert_eq!(
            read(Dimension::Length, text).unwrap(),
            Quantity {
                number: 0.5,
                basis: Basis::Thickness,
                offset: -80.0
            }
        );
    }
}

#[test]
fn what_is_wrong_or_ambiguous_is_refused() {
    for text in [
        "",
        "m",
        "3 kN",
        "t/0",
        "nan",
        "inf",
        "1e999",
        "1,2,3",
        "1.2.3",
        "3 m 5",
        "--3",
        "3-4",
        "3 4",
        "t/6 mm",
        "3 mm 4 in",
        "0.1-t",
        "t/2 - 80",
        "t/2 + h/450",
        "7,625 in",
    ] {
        assert!(read(Dimension::Length, text).is_err(), "{text}");
    }
    let error = read(Dimension::Length, "3,250 m").unwrap_err();
    assert!(
        error.cause().contains("ambiguous") && error.fix().contains("3250 or 3.2500"),
        "{error}"
    );
}

#[test]
fn lists_and_ranges() {
    assert_eq!(parse_list("0:0.3:0.1").unwrap(), [0.0, 0.1, 0.2, 0.3]);
    assert_eq!(parse_list("-1/4, 2").unwrap(), [-0.25, 2.0]);
    assert_eq!(parse_forces("0,100kN").unwrap(), [0.0, 1e5]);
    for text in ["", "0:1", "1:0:0.1", "0:1:0", "0:1:1e-9", "0,1,0,2", "0,05", "a"] {
        assert!(parse_list(text).is_err(), "{text}");
    }
    assert!(parse_forces("100").is_err());
}

const TABLE: &str = "\
id,height [m],thickness,strength (MPa),modulus,eccentricity,top
A,3,175,5,5000,t/6,fixed
\"B\",2.5,7 in,5,5 GPa,-20,
";

const CASE: &str = include_str!("../../tests/reference/section-us-slender-wall.toml");

/// `text` with some of its bytes replaced.
fn mangled(text: &'static str) -> impl Strategy<Value = Vec<u8>> {
    let byte = prop_oneof![
        any::<u8>(),
        proptest::sample::select(b"0123456789,;.\"'\n\r -/[]()=te".to_vec())
    ];
    proptest::collection::vec((0..text.len(), byte), 0..6).prop_map(move |edits| {
        let mut bytes = text.as_bytes().to_vec();
        for (at, byte) in edits {
            bytes[at] = byte;
        }
        bytes
    })
}

/// A wall as it is typed.
struct TypedWall {
    height: String,
    thickness: String,
    strength: String,
    modulus: String,
    axial: String,
    pressure: String,
}

impl TypedWall {
    /// Numbers in N and mm, into which all its values go.
    fn results(&self) -> [f64; 4] {
        let Self {
            height,
            thickness,
            strength,
            modulus,
            axial,
            pressure,
        } = self;
        let text = format!(
            "wall = {{ height = '{height}', thickness = '{thickness}' }}
             masonry = {{ strength = '{strength}', modulus = '{modulus}' }}
             load = {{ axial = '{axial}', pressure = '{pressure}' }}"
        );
        let wall = Case::from_toml(&text, "case").unwrap().wall;
        [
            wall.lambda(),
            wall.squash_load(),
            wall.given.axial.unwrap(),
            wall.given.pressure,
        ]
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_is_a_finite_quantity_or_a_message(text in "[-+0-9.,/ '\"ethmftin*²−⅝é]{0,14}|\\PC{0,12}") {
        for dimension in [Dimension::Length, Dimension::Force, Dimension::Spring, Dimension::Number] {
            match read(dimension, &text) {
                Ok(found) => prop_assert!(found.number.is_finite()),
                Err(error) => prop_assert!(!error.fix().is_empty()),
            }
        }
    }

    #[test]
    fn a_mangled_case_is_a_wall_or_a_placed_message(bytes in mangled(CASE)) {
        match Case::from_toml(&String::from_utf8_lossy(&bytes), "case") {
            Ok(case) => prop_assert!(case.wall().lambda().is_finite()),
            Err(error) => {
                prop_assert!(error.place().starts_with("case"));
                prop_assert!(error.excerpt().is_none_or(|(text, span)| text.get(span).is_some()));
            }
        }
    }

    #[test]
    fn a_mangled_table_is_walls_or_placed_messages(bytes in prop_oneof![mangled(TABLE), any::<Vec<u8>>()]) {
        match Table::from_reader(std::io::Cursor::new(bytes), "table") {
            Ok(Table { reader, rows, .. }) => for row in rows.flatten() {
                match reader.read(&row) {
                    Ok(entry) => prop_assert!(entry.is_none_or(|entry| entry.wall.lambda().is_finite())),
                    Err(error) => prop_assert!(error.place().starts_with("table, row")),
                }
            },
            Err(error) => prop_assert!(error.to_string().starts_with("table")),
        }
    }

    #[test]
    fn us_and_si_spellings_of_a_wall_agree(
        feet in 6.0..20.0,
        inches in 5.0..12.0,
        psi in 1000.0..4000.0,
        kip in 2.0..30.0,
        psf in 1.0..30.0,
    ) {
        let us = TypedWall {
            height: format!("{feet} ft"),
            thickness: format!("{inches} in"),
            strength: format!("{psi} psi"),
            modulus: format!("{} ksi", 0.9 * psi),
            axial: format!("{kip} kip"),
            pressure: format!("{psf} psf"),
        };
        let si = TypedWall {
            height: format!("{} m", 0.3048 * feet),
            thickness: format!("{} mm", 25.4 * inches),
            strength: format!("{} MPa", 0.006_894_757_3 * psi),
            modulus: format!("{} GPa", 0.006_205_281_6 * psi),
            axial: format!("{} kN", 4.448_221_6 * kip),
            pressure: format!("{} kPa", 0.047_880_259 * psf),
        };
        for (us, si) in us.results().into_iter().zip(si.results()) {
            prop_assert!((us / si - 1.0).abs() < 1e-7);
        }
    }
}

#[test]
fn the_keys_of_a_table_stand_together() {
    use super::keys::{KEYS, Key};
    for table in KEYS.iter().map(|key| key.spec().table) {
        assert!(Key::of(table).eq(Key::listed(table).iter().copied()), "{table}");
    }
}
