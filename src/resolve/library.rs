//! Finds names in the standard library. Its Rel text is parsed once, and only if a program needs it.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::{Expr, Kind, LIBRARY, Resolver};
use crate::limits::Limits;
use crate::primitives::{Primitive, Reducer};
use crate::source::{Dialect, Span};
use crate::syntax::ast::{Declaration, DeclarationKind};
use crate::value::Value;
use crate::{library, syntax};

static DECLARATIONS: LazyLock<FxHashMap<String, Vec<Declaration>>> = LazyLock::new(|| {
    let mut by_name: FxHashMap<String, Vec<Declaration>> = FxHashMap::default();
    for text in library::FILES {
        let parsed = syntax::parse(text, Span::HIDDEN_SOURCE, Dialect::Classic, &Limits::default());
        assert!(parsed.diagnostics.is_empty(), "the library parses: {:?}", parsed.diagnostics);
        for declaration in parsed.declarations {
            let DeclarationKind::Definition { head, .. } = &declaration.kind else {
                panic!("the library holds only definitions");
            };
            by_name.entry(head.name.text.clone()).or_default().push(declaration);
        }
    }
    by_name
});

impl Resolver<'_> {
    pub(super) fn library_relation(&mut self, name: &str, span: Span) -> Option<Expr> {
        let kind = if let Some(primitive) = Primitive::named(name) {
            Kind::Primitive(primitive)
        } else if let Some(reducer) = Reducer::named(name) {
            Kind::Reducer(reducer)
        } else if name == "arity" {
            Kind::Arity
        } else {
            let global = (LIBRARY, name.to_owned());
            if !self.globals.contains_key(&global) {
                DECLARATIONS.get(name)?.iter().for_each(|declaration| self.declare(declaration, LIBRARY));
            }
            Kind::Defined(self.globals[&global].clone())
        };
        Some(Expr::new(kind, span))
    }

    /// The form of a library function that takes these inputs, where it has several.
    /// Rule: `lib.forms`
    pub(super) fn library_form(&mut self, function: Expr, inputs: &[Expr]) -> Expr {
        // A Symbol picks a mode, so the input that the mode applies to is still to come.
        if inputs.iter().any(Expr::is_run) || matches!(inputs.last().and_then(Expr::constant), Some(Value::Symbol(_))) {
            return function;
        }
        let Kind::Defined(ids) = &*function.kind else { return function };
        let definition =
            ids.first().map(|id| &self.program.definitions[*id]).filter(|definition| definition.span.is_hidden());
        match definition.and_then(|definition| library::overload(&definition.name, inputs.len())) {
            Some(form) => self.builtin(form, function.span),
            None => function,
        }
    }

    /// A library relation that the language itself refers to.
    pub(super) fn builtin(&mut self, name: &str, span: Span) -> Expr {
        self.library_relation(name, span).unwrap_or_else(|| panic!("the library defines `{name}`"))
    }
}
