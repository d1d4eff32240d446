//! Turns pest's pairs into the syntax tree, and rejects what the grammar lets through only to stay linear.

mod bindings;
mod declarations;
mod numbers;
mod operands;
mod precedence;
mod run;
mod strings;

use std::cell::{Cell, RefCell};

use super::ast::{Expr, ExprKind};
use super::grammar::{Pair, Rule};
use super::{syntax_error, too_deep};
use crate::diagnostic::Diagnostic;
use crate::source::{Dialect, Span};

type Result<T> = std::result::Result<T, Diagnostic>;

/// Reads the pairs of one item.
pub struct Reader {
    /// Where the item is. pest counts from its start.
    item: Span,
    dialect: Dialect,
    depth_limit: u64,
    /// How many modules stand around the item.
    modules: u64,
    /// How deep the reader has recursed for operators, which no bracket shows.
    recursion: Cell<u64>,
    /// The height of the tallest expression finished inside the current call of `measured`.
    tallest: Cell<u64>,
    warnings: RefCell<Vec<Diagnostic>>,
}

/// An expression with what the tree does not keep about it.
struct Node {
    expr: Expr,
    /// Its span with its brackets.
    outer: Span,
    height: u64,
    /// The rule of its outermost operator or binder, unless it is an atom or in brackets.
    top: Option<Rule>,
}

impl Reader {
    pub fn new(item: Span, dialect: Dialect, depth_limit: u64, modules: u64) -> Reader {
        let (recursion, tallest, warnings) = Default::default();
        Reader { item, dialect, depth_limit, modules, recursion, tallest, warnings }
    }

    pub fn into_warnings(self) -> Vec<Diagnostic> {
        self.warnings.into_inner()
    }

    pub fn span(&self, pair: &Pair) -> Span {
        let span = pair.as_span();
        Span { start: self.item.start + span.start() as u32, end: self.item.start + span.end() as u32, ..self.item }
    }

    fn error(&self, pair: &Pair, message: impl Into<String>) -> Diagnostic {
        syntax_error(message, self.span(pair))
    }

    fn is_modern(&self) -> bool {
        self.dialect == Dialect::Modern
    }

    /// Makes a node whose tallest child has the height `below`. No tree is ever built deeper than the limit.
    fn node(&self, kind: ExprKind, span: Span, below: u64, top: Option<Rule>) -> Result<Node> {
        self.check_depth(self.modules + below, span)?;
        Ok(Node { expr: Expr::new(kind, span), outer: span, height: below + 1, top })
    }

    fn check_depth(&self, depth: u64, span: Span) -> Result<()> {
        if depth < self.depth_limit { Ok(()) } else { Err(too_deep(self.depth_limit, span)) }
    }

    /// Makes a node a child of what is being measured.
    fn finish(&self, node: Node) -> Expr {
        self.tallest.set(self.tallest.get().max(node.height));
        node.expr
    }

    /// Also gives the height of the tallest expression that `read` finishes.
    fn measured<T>(&self, read: impl FnOnce() -> Result<T>) -> Result<(T, u64)> {
        let outside = self.tallest.replace(0);
        let value = read();
        let height = self.tallest.replace(outside);
        Ok((value?, height))
    }

    /// Runs `read`, which recurses `levels` deep, unless that is too deep.
    fn descend<T>(&self, levels: u64, span: Span, read: impl FnOnce() -> Result<T>) -> Result<T> {
        let outside = self.recursion.get();
        self.check_depth(outside + levels, span)?;
        self.recursion.set(outside + levels);
        let value = read();
        self.recursion.set(outside);
        value
    }
}

/// The next child of a pair, where the grammar guarantees one.
fn child<'t>(children: &mut impl Iterator<Item = Pair<'t>>) -> Pair<'t> {
    children.next().expect("the grammar gives this rule another child")
}

/// Marks a place where the modern dialect needs a formula.
fn formula(expr: Expr) -> Expr {
    let span = expr.span;
    Expr::new(ExprKind::Formula(expr), span)
}
