//! The parser on its own: the trees that it builds, its messages, and its limits.

mod messages;
mod nesting;
mod trees;

use rel_reference::internals::ast::Declaration;
use rel_reference::internals::{erase_spans, parse};
use rel_reference::{Dialect, Limits, Severity};

/// The tree of a program that must parse, without its spans.
fn tree(text: &str, dialect: Dialect) -> Vec<Declaration> {
    let mut parsed = parse(text, 0, dialect, &Limits::default());
    let error = parsed.diagnostics.iter().find(|diagnostic| diagnostic.severity() == Severity::Error);
    assert_eq!(error, None, "in {text}");
    erase_spans(&mut parsed.declarations);
    parsed.declarations
}
