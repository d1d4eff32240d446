//! Text to syntax tree, and back.

pub mod ast;
pub mod operators;

use crate::diagnostic::{Code, Diagnostic};
use crate::limits::Limits;
use crate::source::Dialect;

/// What the parser made of one source.
#[derive(Debug, Default)]
pub struct Parsed {
    /// The declarations that parsed. After an error the parser goes on at the next declaration.
    pub declarations: Vec<ast::Declaration>,
    pub diagnostics: Vec<Diagnostic>,
}

/// Parses `text`. Spans carry `source` as their source number. No tree is deeper than `limits.depth`.
pub fn parse(_text: &str, _source: u32, _dialect: Dialect, _limits: &Limits) -> Parsed {
    Parsed { declarations: Vec::new(), diagnostics: vec![Diagnostic::error(Code::Unsupported, "parsing")] }
}

/// Writes declarations in the modern dialect, or says why one has no modern spelling.
pub fn translate_to_modern(_declarations: &[ast::Declaration]) -> Result<String, Diagnostic> {
    Err(Diagnostic::error(Code::Unsupported, "translation"))
}
