//! Finds names in the standard library. A definition in Rel is parsed once, and only if a program needs it.

use std::sync::{LazyLock, OnceLock};

use rustc_hash::FxHashMap;

use super::{Expr, Kind, LIBRARY, Resolver};
use crate::limits::Limits;
use crate::primitives::{Primitive, Reducer};
use crate::source::{Dialect, Span};
use crate::syntax::ast::Declaration;
use crate::value::Value;
use crate::{library, syntax};

/// The text of a name's definitions, and their trees once some program has needed them.
type Written = (String, OnceLock<Vec<Declaration>>);

static DEFINITIONS: LazyLock<FxHashMap<&str, Written>> =
    LazyLock::new(|| library::definitions().into_iter().map(|(name, text)| (name, (text, OnceLock::new()))).collect());

fn declarations(name: &str) -> Option<&'static [Declaration]> {
    let (text, parsed) = DEFINITIONS.get(name)?;
    Some(parsed.get_or_init(|| {
        let parsed = syntax::parse(text, Span::HIDDEN_SOURCE, Dialect::Classic, &Limits::default());
        assert!(parsed.diagnostics.is_empty(), "the library's `{name}` parses: {:?}", parsed.diagnostics);
        parsed.declarations
    }))
}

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
                declarations(name)?.iter().for_each(|declaration| self.declare(declaration, LIBRARY));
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
