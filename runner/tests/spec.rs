//! One test for each example in `spec/`, named `spec/FILE::NAME`.

use std::error::Error;
use std::process::ExitCode;
use std::sync::Arc;

use libtest_mimic::Arguments;
use relspec::Reference;
use relspec::internals::{Judge, Suite, exact_file, trial};

fn main() -> Result<ExitCode, Box<dyn Error>> {
    // From the root, ids and rerun commands are the same as those of `relspec check spec`.
    std::env::set_current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))?;
    let arguments = Arguments::from_args();
    let suite =
        Suite::load(&[exact_file(&arguments).filter(|file| file.starts_with("spec/")).unwrap_or("spec").into()])?;
    suite.require_expectations()?;
    let judge = Arc::new(Judge::default());
    let test = |case| trial(case, Arc::clone(&judge), Arc::new(|| Box::new(Reference::default())));
    Ok(libtest_mimic::run(&arguments, suite.cases.into_iter().map(test).collect()).exit_code())
}
