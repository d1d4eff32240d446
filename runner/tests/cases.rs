//! One test for each file in `cases/`.

use std::path::Path;

use relspec::Reference;
use relspec::internals::{Colour, Judge, Selection, Suite, Totals, decode, summary};

fn file(path: &Path, bytes: Vec<u8>) -> datatest_stable::Result<()> {
    let mut suite = Suite::from_inputs(&[decode(&path.strip_prefix("..")?.to_string_lossy(), &bytes)?])?;
    suite.select(&Selection::default())?;
    suite.require_expectations()?;
    let (judge, mut reference) = (Judge::default(), Reference::default());
    let records: Vec<_> = suite.cases.iter().map(|case| judge.check(&mut reference, case)).collect();
    // A returned error would be shown with its line breaks escaped.
    assert!(Totals::of(&records).failed == 0, "\n{}", summary(&records, Colour(false)));
    Ok(())
}

datatest_stable::harness! {
    { test = file, root = "../cases", pattern = r"\.(ya?ml|md)$" },
}
