//! Any bytes, read as a YAML case file, give cases or an error that can be shown.
#![no_main]

use relspec::internals::{Suite, decode};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Err(error) = decode("spec/fuzzed.yaml", bytes).and_then(|input| Suite::from_inputs(&[input])) {
        assert!(!error.to_string().is_empty());
    }
});
