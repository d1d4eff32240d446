//! Any text, in either dialect, gives a tree or diagnostics that can be shown. A classic tree survives printing, and
//! its translation parses.
#![no_main]

use rel_reference::internals::ast::{Declaration, DeclarationKind};
use rel_reference::internals::{erase_spans, parse, print_classic, translate_to_modern};
use rel_reference::{Dialect, Limits, Program, Severity};

/// Small, so that short inputs reach the limit too.
const DEPTH: u64 = 30;
/// Printing adds brackets, and translating adds levels.
const DEPTH_OF_PRINTED_TEXT: u64 = 10 * DEPTH;

fn limits(depth: u64) -> Limits {
    let mut limits = Limits::default();
    limits.depth = depth;
    limits
}

fn tree(text: &str, dialect: Dialect, depth: u64) -> Option<Vec<Declaration>> {
    let mut parsed = parse(text, 0, dialect, &limits(depth));
    if let Some(last) = parsed.diagnostics.last() {
        assert!(!Program::from_text(text).render(last, false).is_empty());
    }
    erase_spans(&mut parsed.declarations);
    parsed
        .diagnostics
        .iter()
        .all(|diagnostic| diagnostic.severity() == Severity::Warning)
        .then_some(parsed.declarations)
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    tree(text, Dialect::Modern, DEPTH);
    if let Some(read) = tree(text, Dialect::Classic, DEPTH) {
        let printed = print_classic(&read);
        let again = tree(&printed, Dialect::Classic, DEPTH_OF_PRINTED_TEXT).expect(&printed);
        assert_eq!(again.len(), read.len(), "{printed}");
        for (before, after) in read.iter().zip(&again) {
            match before.kind {
                // A bare expression may be printed as a definition of `output`.
                DeclarationKind::Query(_) => assert_eq!(before.expressions(), after.expressions(), "{printed}"),
                _ => assert_eq!(before, after, "{printed}"),
            }
        }
        if let Ok(modern) = translate_to_modern(&read) {
            assert!(tree(&modern, Dialect::Modern, DEPTH_OF_PRINTED_TEXT).is_some(), "{modern}");
        }
    }
});
