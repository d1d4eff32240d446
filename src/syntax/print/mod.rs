//! Syntax tree to text, with only the brackets that the grammar needs.

mod declarations;
mod expressions;

use super::ast::{Declaration, Expr, Name};
use super::words::is_identifier;
use crate::source::Dialect;
use crate::value::Value;

/// Writes one declaration a line. Parsing the text gives the same tree, spans apart. The one exception is a bare
/// expression that could pass for the rest of the declaration before it, which becomes a definition of `output`.
pub fn print_classic(declarations: &[Declaration]) -> String {
    print(declarations, Dialect::Classic)
}

/// Writes an expression as it would stand after `def name =`.
pub fn print_classic_expr(expr: &Expr) -> String {
    let mut printer = Printer { text: String::new(), dialect: Dialect::Classic };
    printer.expression(expr);
    printer.text
}

/// For the modern dialect, the tree must hold only what that dialect can say.
pub(super) fn print(declarations: &[Declaration], dialect: Dialect) -> String {
    let mut printer = Printer { text: String::new(), dialect };
    printer.declarations(declarations, 0);
    printer.text
}

struct Printer {
    text: String,
    dialect: Dialect,
}

impl Printer {
    fn is_modern(&self) -> bool {
        self.dialect == Dialect::Modern
    }

    fn put(&mut self, text: &str) {
        self.text.push_str(text);
    }

    fn list<T>(&mut self, items: impl IntoIterator<Item = T>, separator: &str, mut each: impl FnMut(&mut Self, T)) {
        for (position, item) in items.into_iter().enumerate() {
            self.put(if position == 0 { "" } else { separator });
            each(self, item);
        }
    }

    fn between(&mut self, open: &str, close: &str, inside: impl FnOnce(&mut Self)) {
        self.put(open);
        inside(self);
        self.put(close);
    }

    fn path(&mut self, path: &[Name]) {
        path.iter().for_each(|part| self.symbol(&part.text));
    }

    fn symbol(&mut self, text: &str) {
        self.put(&if is_identifier(text) { format!(":{text}") } else { Value::symbol(text).to_string() });
    }
}
