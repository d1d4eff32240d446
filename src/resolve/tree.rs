//! The resolved program: every name is bound, and modules, types and sugar are gone.

use std::rc::Rc;

use super::lengths::Lengths;
use crate::primitives::{Primitive, Reducer};
use crate::source::Span;
use crate::value::{Relation, Value};

/// A position in `Resolved::definitions`.
pub type DefinitionId = usize;
/// A position in `Resolved::locals`.
pub type LocalId = usize;

#[derive(Default)]
pub struct Resolved {
    /// The user's definitions, then those of the library that they need.
    pub definitions: Vec<Definition>,
    pub locals: Vec<Local>,
    pub output: Vec<DefinitionId>,
    pub constraints: Vec<Constraint>,
}

/// The rules of one name that have the same Symbols and relation parameters in their heads.
pub struct Definition {
    /// The qualified name, for messages.
    pub name: String,
    pub span: Span,
    /// For each leading column, the Symbol that every rule has there.
    pub key: Vec<Option<Value>>,
    /// The definition is the union of these.
    pub rules: Vec<Expr>,
    pub inline: bool,
    pub outline: bool,
    pub on_demand: bool,
    /// Bit `i` is set if argument `i` is a whole relation. A first-order definition has none.
    pub relation_parameters: u64,
    pub lengths: Lengths,
}

impl Definition {
    /// Whether some tuple could start with `columns`, of which only the constants are known.
    pub fn may_match<'v>(&self, columns: impl Iterator<Item = Option<&'v Value>>) -> bool {
        self.key.iter().zip(columns).all(|pair| match pair {
            (Some(symbol), Some(given @ Value::Symbol(_))) => symbol == given,
            _ => true,
        })
    }
}

pub struct Constraint {
    /// Words for messages, such as "the constraint `positive`".
    pub title: String,
    pub span: Span,
    /// The names of the columns of `violations`, where the user gave them.
    pub columns: Vec<String>,
    pub violations: Expr,
}

/// A variable or a relation parameter.
pub struct Local {
    /// Empty for one that the user did not write.
    pub name: Rc<str>,
    pub span: Span,
    /// The text in which the name is visible.
    pub scope: Span,
    pub kind: LocalKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LocalKind {
    Column,
    Run,
    Relation,
}

#[derive(Clone)]
pub struct Expr {
    pub kind: Box<Kind>,
    pub span: Span,
}

#[derive(Clone)]
pub enum Kind {
    Constant(Value),
    /// A relation written out in constants.
    Table(Rc<Relation>),
    /// No tuples, but of these lengths: an invalid date, or a stand-in for something in error.
    Empty(Lengths),
    Local(LocalId, LocalKind),
    /// `_` or `_...`: a variable of its own, quantified where it stands.
    Anonymous(LocalId, LocalKind),
    /// The union of these definitions.
    Defined(Vec<DefinitionId>),
    Primitive(&'static Primitive),
    Reducer(&'static Reducer),
    /// The library's `arity`.
    Arity,
    /// The tuples `(parts..., value)` in which `value` is made of `parts`.
    Construct,
    /// `target[arguments]`
    Apply(Expr, Vec<Expr>),
    /// The empty tuple, if the operand has it. The operand must be able to.
    Formula(Expr, Role),
    /// The operand where only its unary tuples count. It must be able to have some.
    Unary(Expr, Role),
    Product(Vec<Expr>),
    Union(Vec<Expr>),
    Compose(Expr, Expr),
    Not(Expr),
    Iff(Expr, Expr),
    Xor(Expr, Expr),
    Exists(Expr),
    If(Expr, Expr, Expr),
    /// The binders' columns, then the body's.
    Abstraction(Bound, Expr),
    /// The body's columns alone.
    From(Bound, Expr),
}

/// Why an expression must have a certain arity.
#[derive(Clone, Copy)]
pub enum Role {
    /// It is a full application. One that cannot fit is false, with a warning.
    Application,
    /// It stands in the place that these words name. One that cannot fit is an error.
    Required(&'static str),
    /// The resolver put it there, so it needs no check.
    Implied,
}

/// A binding list. Domains have become conditions.
#[derive(Clone, Default)]
pub struct Bound {
    pub binders: Vec<Expr>,
    pub conditions: Vec<Expr>,
}

impl Expr {
    pub fn new(kind: Kind, span: Span) -> Expr {
        Expr { kind: Box::new(kind), span }
    }

    pub fn truth(span: Span) -> Expr {
        Expr::new(Kind::Product(Vec::new()), span)
    }

    pub fn symbol(name: &str, span: Span) -> Expr {
        Expr::new(Kind::Constant(Value::symbol(name)), span)
    }

    /// Wraps the expression in a node with the same span.
    pub fn wrap(self, kind: impl FnOnce(Expr) -> Kind) -> Expr {
        let span = self.span;
        Expr::new(kind(self), span)
    }

    pub fn formula(self, role: Role) -> Expr {
        self.wrap(|operand| Kind::Formula(operand, role))
    }

    pub fn constant(&self) -> Option<&Value> {
        match &*self.kind {
            Kind::Constant(value) => Some(value),
            _ => None,
        }
    }

    /// Whether, as an argument or a binder, this stands for any number of columns.
    pub fn is_run(&self) -> bool {
        matches!(*self.kind, Kind::Local(_, LocalKind::Run) | Kind::Anonymous(_, LocalKind::Run))
    }

    pub fn is_relation_parameter(&self) -> bool {
        matches!(*self.kind, Kind::Local(_, LocalKind::Relation))
    }

    /// Calls `visitor` on this expression and on all below it.
    pub fn visit<'e>(&'e self, visitor: &mut impl FnMut(&'e Expr)) {
        visitor(self);
        let mut below = |child: &'e Expr| child.visit(visitor);
        match &*self.kind {
            Kind::Formula(operand, _) | Kind::Unary(operand, _) | Kind::Not(operand) | Kind::Exists(operand) => {
                below(operand)
            }
            Kind::Apply(target, arguments) => std::iter::once(target).chain(arguments).for_each(below),
            Kind::Product(items) | Kind::Union(items) => items.iter().for_each(below),
            Kind::Compose(a, b) | Kind::Iff(a, b) | Kind::Xor(a, b) => [a, b].into_iter().for_each(below),
            Kind::If(a, b, c) => [a, b, c].into_iter().for_each(below),
            Kind::Abstraction(bound, body) | Kind::From(bound, body) => {
                bound.conditions.iter().chain([body]).for_each(below)
            }
            _ => {}
        }
    }

    /// Which arguments the expression takes as whole relations, one bit each.
    /// `parameter` is the answer for a relation parameter, whose value is not known here.
    pub fn relation_parameters(&self, definitions: &[Definition], parameter: u64) -> u64 {
        let of = |expr: &Expr| expr.relation_parameters(definitions, parameter);
        let shift = |count: usize| u32::try_from(count).unwrap_or(u32::MAX);
        match &*self.kind {
            Kind::Reducer(_) | Kind::Arity => 1,
            Kind::Local(_, LocalKind::Relation) => parameter,
            Kind::Defined(ids) => ids.iter().fold(0, |all, id| all | definitions[*id].relation_parameters),
            Kind::Apply(target, arguments) => of(target).unbounded_shr(shift(arguments.len())),
            Kind::Union(branches) => branches.iter().fold(0, |all, branch| all | of(branch)),
            Kind::If(_, then, otherwise) => of(then) | of(otherwise),
            Kind::From(_, body) => of(body),
            Kind::Abstraction(bound, body) => bound.binders.iter().rev().fold(of(body), |later, binder| {
                if binder.is_run() { 0 } else { later << 1 | u64::from(binder.is_relation_parameter()) }
            }),
            _ => 0,
        }
    }
}
