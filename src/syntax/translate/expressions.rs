//! The rewrites of expressions. Each is applied to a node whose children are modern already.

use super::{Result, check_bindings, refusal, symbol};
use crate::source::Span;
use crate::syntax::ast::{Binding, Bindings, Expr, ExprKind, Name};
use crate::syntax::operators::Operator;

/// A condition is written twice, so each `if` inside another's condition doubles the text.
const MOST_CONDITIONS_IN_CONDITIONS: u32 = 8;

pub struct Translator {
    /// A name that the program does not use, for a run of columns.
    pub rest: Name,
}

impl Translator {
    /// `conditions` counts the conditions of `if` that `expr` stands in.
    pub fn expression(&self, expr: &mut Expr, conditions: u32) -> Result<()> {
        let is_conditional = matches!(*expr.kind, ExprKind::If { .. });
        if is_conditional && conditions >= MOST_CONDITIONS_IN_CONDITIONS {
            return Err(refusal("an `if` in the conditions of so many others", expr.span));
        }
        for (position, child) in expr.children_mut().into_iter().enumerate() {
            self.expression(child, conditions + u32::from(is_conditional && position == 0))?;
        }
        if let Some(bindings) = expr.bindings() {
            check_bindings(&bindings.list)?;
        }
        *expr = Expr { span: expr.span, ..self.rewrite(*take(expr).kind) };
        Ok(())
    }

    fn rewrite(&self, kind: ExprKind) -> Expr {
        match kind {
            ExprKind::Qualified { name, path } => made(ExprKind::PartialApply {
                target: made(ExprKind::Name(name)),
                arguments: path.iter().map(symbol).collect(),
            }),
            ExprKind::Apply { target, arguments } => applied(target, arguments),
            ExprKind::PartialApply { target, arguments } => {
                let (target, arguments) = joined(target, arguments);
                made(ExprKind::PartialApply { target, arguments })
            }
            ExprKind::Product(mut factors) => {
                let values = factors.iter().rposition(|factor| !is_formula(factor)).map_or(0, |last| last + 1);
                let conditions = factors.split_off(values);
                if factors.is_empty() {
                    all_of(conditions)
                } else {
                    filtered(list(factors, ExprKind::Product), conditions)
                }
            }
            ExprKind::Union(branches) if branches.iter().all(is_formula) => made(ExprKind::Or(branches)),
            ExprKind::Implies(premise, conclusion) => implication(premise, conclusion),
            ExprKind::Comparison { first, rest } => comparisons(first, rest),
            ExprKind::If { condition, then, otherwise } => {
                let branches = [(then, condition.clone()), (otherwise, made(ExprKind::Not(condition)))];
                match branches.iter().all(|(branch, _)| is_formula(branch)) {
                    true => made(ExprKind::Or(branches.map(|(branch, test)| all_of(vec![test, branch])).into())),
                    false => made(ExprKind::Union(branches.map(|(branch, test)| filtered(branch, vec![test])).into())),
                }
            }
            ExprKind::Abstraction { bindings, body } => abstraction(bindings, body),
            ExprKind::From { bindings, body } => self.projection(bindings, body),
            ExprKind::Exists(operand) => match *operand.kind {
                ExprKind::Abstraction { bindings, body } if is_formula(&body) => exists(bindings, body),
                ExprKind::Abstraction { bindings, body } => exists(bindings, not_empty(body)),
                // A negation is never pushed through `exists`, so even this one must stay.
                _ if is_formula(&operand) => exists(plain(Vec::new()), operand),
                _ => not_empty(operand),
            },
            ExprKind::Forall { bindings: Bindings { list, condition: Some(condition) }, body } => {
                made(ExprKind::Forall { bindings: plain(list), body: implication(condition, body) })
            }
            kind => made(kind),
        }
    }

    /// `E from B`
    fn projection(&self, bindings: Bindings, body: Expr) -> Expr {
        let is_one_column = |binding: &Binding| matches!(binding, Binding::Variable { .. } | Binding::Constant(_));
        if is_formula(&body) {
            exists(bindings, body)
        } else if bindings.list.iter().all(is_one_column) {
            let arguments = vec![made(ExprKind::Wildcard); bindings.list.len()];
            made(ExprKind::PartialApply { target: abstraction(bindings, body), arguments })
        } else {
            abstraction(plain(vec![Binding::Varargs(self.rest.clone())]), exists(bindings, self.applied_to_rest(body)))
        }
    }

    pub fn applied_to_rest(&self, target: Expr) -> Expr {
        applied(target, vec![made(ExprKind::Varargs(self.rest.clone()))])
    }
}

/// Whether its form alone makes it a formula. `{}` is left out, because it also fits where no formula does.
pub fn is_formula(expr: &Expr) -> bool {
    use ExprKind::*;
    matches!(
        *expr.kind,
        Boolean(true) | Apply { .. } | Comparison { .. } | And(_) | Or(_) | Not(_) | Implies(..) | Iff(..) | Xor(..)
    ) || matches!(*expr.kind, Exists(_) | Forall { .. } | Formula(_))
}

pub fn take(expr: &mut Expr) -> Expr {
    std::mem::replace(expr, made(ExprKind::Wildcard))
}

/// `conditions and body`, which needs each of them to be a formula.
pub fn conjunction(mut conditions: Vec<Expr>, body: Expr) -> Expr {
    if conditions.is_empty() || *body.kind != ExprKind::Boolean(true) {
        conditions.push(body);
    }
    all_of(conditions)
}

/// Turns `x in {1; 2}` into `x` and the condition `{1; 2}(x)`, because some engines take only a name as a domain.
pub fn lift_literal_domains(list: &mut [Binding]) -> Vec<Expr> {
    let is_scalar = |expr: &Expr| match &*expr.kind {
        ExprKind::Negate(inner) => matches!(*inner.kind, ExprKind::Constant(_)),
        kind => matches!(kind, ExprKind::Constant(_)),
    };
    let is_literal = |domain: &mut Expr| match &*domain.kind {
        ExprKind::Union(members) => members.iter().all(is_scalar),
        _ => is_scalar(domain),
    };
    let lift = |binding: &mut Binding| match binding {
        Binding::Variable { name, domain } if name.text != "_" => {
            Some(applied(domain.take_if(is_literal)?, vec![made(ExprKind::Name(name.clone()))]))
        }
        _ => None,
    };
    list.iter_mut().filter_map(lift).collect()
}

fn made(kind: ExprKind) -> Expr {
    Expr::new(kind, Span::NONE)
}

fn plain(list: Vec<Binding>) -> Bindings {
    Bindings { list, condition: None }
}

fn list(mut items: Vec<Expr>, kind: fn(Vec<Expr>) -> ExprKind) -> Expr {
    if items.len() == 1 { items.remove(0) } else { made(kind(items)) }
}

fn all_of(formulas: Vec<Expr>) -> Expr {
    let conjuncts = |formula: Expr| match *formula.kind {
        ExprKind::Formula(inner) => vec![inner],
        ExprKind::And(inner) => inner,
        _ => vec![formula],
    };
    list(formulas.into_iter().flat_map(conjuncts).collect(), ExprKind::And)
}

fn implication(premise: Expr, conclusion: Expr) -> Expr {
    made(ExprKind::Or(vec![made(ExprKind::Not(premise)), conclusion]))
}

/// `expr where conditions`
fn filtered(expr: Expr, conditions: Vec<Expr>) -> Expr {
    if conditions.is_empty() {
        expr
    } else {
        made(ExprKind::Product(vec![expr, made(ExprKind::Formula(all_of(conditions)))]))
    }
}

/// `r[a][b]` is `r[a, b]`.
fn joined(target: Expr, later: Vec<Expr>) -> (Expr, Vec<Expr>) {
    match *target.kind {
        ExprKind::PartialApply { target, arguments } => (target, arguments.into_iter().chain(later).collect()),
        _ => (target, later),
    }
}

fn applied(target: Expr, arguments: Vec<Expr>) -> Expr {
    let (target, arguments) = joined(target, arguments);
    made(ExprKind::Apply { target, arguments })
}

/// `expr(_...)`
fn not_empty(expr: Expr) -> Expr {
    applied(expr, vec![made(ExprKind::Varargs(Name { text: "_".into(), span: Span::NONE }))])
}

/// `(B): F` or `[B]: E`, with the `where` part of the bindings moved into the body.
fn abstraction(Bindings { mut list, condition }: Bindings, body: Expr) -> Expr {
    let body = if is_formula(&body) {
        let conditions = lift_literal_domains(&mut list).into_iter().chain(condition).collect();
        made(ExprKind::Formula(conjunction(conditions, body)))
    } else {
        filtered(body, condition.into_iter().collect())
    };
    made(ExprKind::Abstraction { bindings: plain(list), body })
}

fn exists(bindings: Bindings, formula: Expr) -> Expr {
    made(ExprKind::Exists(abstraction(bindings, formula)))
}

/// `a < b < c` is `a < b and b < c`, where `b` is short enough to be written twice.
fn comparisons(first: Expr, rest: Vec<(&'static Operator, Expr)>) -> Expr {
    if !rest.iter().rev().skip(1).all(|(_, middle)| middle.children().iter().all(|part| part.children().is_empty())) {
        return made(ExprKind::Comparison { first, rest });
    }
    let (mut links, mut before, count) = (Vec::new(), first, rest.len());
    for (operator, after) in rest {
        let next = if links.len() + 1 < count { after.clone() } else { made(ExprKind::Wildcard) };
        links.push(made(ExprKind::Comparison {
            first: std::mem::replace(&mut before, next),
            rest: vec![(operator, after)],
        }));
    }
    list(links, ExprKind::And)
}
