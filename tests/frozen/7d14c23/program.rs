//! The manual's program of release 7d14c23. It must build and run unchanged, so do not edit it.

use wythe::{Case, Format, Options, Present, Units};

#[test]
fn program() -> wythe::Result<()> {
    let case = Case::open("cases/wind.toml")?;
    let capacity = wythe::capacity(case.wall(), &Options::default())?;
    println!("{} times the wind, by {}", capacity.lateral_factor, capacity.mode);

    let files = wythe::profile(&[case], &Options::default())?.files(Units::Si, Format::Svg)?;
    wythe::save(&files, "target/figures".as_ref(), &[])?;
    assert!(capacity.stands && files.len() == 2);
    Ok(())
}
