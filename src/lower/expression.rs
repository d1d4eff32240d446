//! The meaning of each kind of expression.

use std::rc::Rc;

use super::scope::{Argument, Scope, arguments};
use super::{Alias, Clause, Formula, Lowerer, Lowering, Negation, Origin, Predicate, Term, Var, terms};
use crate::primitives::{Reducer, Shape};
use crate::resolve::{Arities, Expr, Kind, Lengths, LocalKind};
use crate::value::{Tuple, Value};

impl<'p> Lowerer<'p> {
    /// The formula that says: `tuple` belongs to `expr`.
    /// Rule: `ground.core`
    pub(super) fn member(&mut self, expr: &'p Expr, scope: &Scope<'p>, tuple: Vec<Argument<'p>>) -> Lowering<Formula> {
        self.member_at(expr, scope, tuple, &scope.origin(expr.span))
    }

    fn member_at(
        &mut self,
        expr: &'p Expr,
        scope: &Scope<'p>,
        tuple: Vec<Argument<'p>>,
        at: &Origin,
    ) -> Lowering<Formula> {
        self.supply.grow(1 + tuple.len() / super::TERMS_PER_FORMULA)?;
        self.supply.descend()?;
        let formula = match &*expr.kind {
            Kind::Local(local, _) => self.member_of(scope.meaning(*local), tuple, at),
            Kind::Defined(definitions) => self.defined(definitions, tuple, at),
            Kind::Apply(target, own) => self.application(target, own, scope, tuple, at),
            Kind::Unary(operand, _) => self.member_at(operand, scope, tuple, at),
            Kind::Abstraction(bound, body) => self.abstraction(bound, body, scope, tuple, at),
            Kind::From(bound, body) => self.from(bound, body, scope, tuple),
            Kind::Union(_) | Kind::If(..) => self.alternatives(expr, scope, tuple, at),
            Kind::Reducer(_) | Kind::Arity => self.of_whole_relation(expr, tuple, at),
            _ => self.with_terms(tuple, 0, at, |this, tuple| this.first_order(expr, scope, only_terms(tuple), at)),
        };
        self.supply.ascend();
        formula
    }

    /// Rule: `apply.scalar`, `higher-order.substitution`
    pub(super) fn member_of(
        &mut self,
        relation: Argument<'p>,
        tuple: Vec<Argument<'p>>,
        at: &Origin,
    ) -> Lowering<Formula> {
        match relation {
            Argument::Expr(expr, scope) => self.member(expr, &scope, tuple),
            Argument::Term(term) => {
                self.with_terms(tuple, 0, at, |_, tuple| Ok(Formula::same(only_terms(tuple), vec![term], at)))
            }
        }
    }

    /// Replaces each argument that is an expression by a fresh variable that belongs to it.
    /// The arguments whose bits are set in `relations` are left as they are.
    /// Rule: `apply.expression-argument`, `apply.relation-argument`, `apply.unary-part`
    pub(super) fn with_terms(
        &mut self,
        mut tuple: Vec<Argument<'p>>,
        relations: u64,
        at: &Origin,
        body: impl FnOnce(&mut Self, Vec<Argument<'p>>) -> Lowering<Formula>,
    ) -> Lowering<Formula> {
        let (mut variables, mut conjuncts) = (Vec::new(), Vec::new());
        for (position, argument) in (0..).zip(&mut tuple) {
            if let Argument::Expr(expr, _) = argument
                && relations.unbounded_shr(position) & 1 == 0
            {
                let var = self.supply.fresh(false, vec![Alias::ValueOf(expr.span)]);
                let expr = std::mem::replace(argument, Argument::Term(Term::Var(var)));
                conjuncts.push(self.member_of(expr, arguments([Term::Var(var)]), at)?);
                variables.push(var);
            }
        }
        conjuncts.push(body(self, tuple)?);
        Ok(Formula::exists(variables, conjuncts))
    }

    /// Rule: `const.singleton`, `apply.any-expression`
    fn first_order(&mut self, expr: &'p Expr, scope: &Scope<'p>, tuple: Vec<Term>, at: &Origin) -> Lowering<Formula> {
        Ok(match &*expr.kind {
            Kind::Constant(value) => Formula::same(tuple, vec![Term::Constant(value.clone())], at),
            Kind::Table(table) => Formula::atom(Predicate::Table(table.clone()), tuple, at),
            Kind::Empty(_) => Formula::FALSE,
            Kind::Primitive(primitive) => Formula::atom(Predicate::Primitive(primitive), tuple, at),
            Kind::Construct => Formula::atom(Predicate::Construct, tuple, at),
            Kind::Anonymous(local, kind) => {
                let anything = self.supply.fresh(*kind == LocalKind::Run, vec![Alias::Local(*local)]);
                Formula::exists(vec![anything], vec![Formula::same(tuple, terms(&[anything]), at)])
            }
            Kind::Product(factors) => self.product(factors, scope, tuple, at)?,
            Kind::Compose(left, right) => self.composition(left, right, scope, tuple, at)?,
            _ if tuple.is_empty() => self.logic(expr, scope)?,
            _ => Formula::And(vec![Formula::same(tuple, Vec::new(), at), self.logic(expr, scope)?]),
        })
    }

    /// Rule: `logic.not`, `logic.exists`, `logic.iff`, `logic.xor`, `ground.iff`
    fn logic(&mut self, expr: &'p Expr, scope: &Scope<'p>) -> Lowering<Formula> {
        Ok(match &*expr.kind {
            Kind::Formula(operand, _) => self.holds(operand, scope)?,
            Kind::Not(operand) => self.holds(operand, scope)?.negated(Negation::Open),
            Kind::Exists(operand) => {
                let tuple = self.supply.run();
                Formula::exists(vec![tuple], vec![self.member(operand, scope, arguments([Term::Var(tuple)]))?])
            }
            Kind::Iff(a, b) | Kind::Xor(a, b) => {
                let mut never = |one, other| {
                    let without = [self.holds(one, scope)?, self.holds(other, scope)?.negated(Negation::Open)];
                    Lowering::Ok(Formula::And(without.into()).negated(Negation::Sealed))
                };
                let equivalence = Formula::And(vec![never(a, b)?, never(b, a)?]);
                if matches!(*expr.kind, Kind::Iff(..)) { equivalence } else { equivalence.negated(Negation::Sealed) }
            }
            _ => unreachable!("`member_at` and `first_order` lower every other kind"),
        })
    }

    /// A formula holds if it has the empty tuple.
    /// Rule: `logic.constants`, `apply.full`
    pub(super) fn holds(&mut self, formula: &'p Expr, scope: &Scope<'p>) -> Lowering<Formula> {
        self.member(formula, scope, Vec::new())
    }

    /// `tuple` belongs to `target[own]` if `own` followed by `tuple` belongs to `target`.
    /// Rule: `apply.partial`, `apply.wildcard`, `varargs.relation-argument`
    fn application(
        &mut self,
        target: &'p Expr,
        own: &'p [Expr],
        scope: &Scope<'p>,
        tuple: Vec<Argument<'p>>,
        at: &Origin,
    ) -> Lowering<Formula> {
        let mut anonymous = Vec::new();
        let relations =
            if own.iter().any(Expr::is_run) { target.relation_parameters(&self.program.definitions, 0) } else { 0 };
        let argument = |(position, expr): (u32, &'p Expr)| match &*expr.kind {
            // For a relation parameter, varargs are the relation of their one tuple.
            _ if expr.is_run() && relations.unbounded_shr(position) & 1 == 1 => Argument::Expr(expr, scope.clone()),
            Kind::Anonymous(local, LocalKind::Run) => {
                anonymous.push(self.supply.fresh(true, vec![Alias::Local(*local)]));
                Argument::Term(Term::Var(anonymous[anonymous.len() - 1]))
            }
            _ => argument(expr, scope),
        };
        let whole = (0..).zip(own).map(argument).chain(tuple).collect();
        let formula = self.member_at(target, scope, whole, at)?;
        Ok(Formula::exists(anonymous, vec![formula]))
    }

    /// Rule: `union.set`, `logic.or`, `if.meaning`
    fn alternatives(
        &mut self,
        expr: &'p Expr,
        scope: &Scope<'p>,
        tuple: Vec<Argument<'p>>,
        at: &Origin,
    ) -> Lowering<Formula> {
        // The branches share their arguments' values, or nested uses would double in size at each level.
        let shared = tuple.iter().all(|argument| argument.term().is_some());
        let relations = if shared { 0 } else { expr.relation_parameters(&self.program.definitions, u64::MAX) };
        self.with_terms(tuple, relations, at, |this, tuple| {
            let mut branch = |branch: &'p Expr| this.member(branch, scope, tuple.clone());
            Ok(Formula::Or(match &*expr.kind {
                Kind::If(condition, then, otherwise) => {
                    let (then, otherwise) = (branch(then)?, branch(otherwise)?);
                    let (holds, fails) =
                        (this.holds(condition, scope)?, this.holds(condition, scope)?.negated(Negation::Open));
                    vec![Formula::And(vec![holds, then]), Formula::And(vec![fails, otherwise])]
                }
                Kind::Union(branches) => branches.iter().map(branch).collect::<Lowering<_>>()?,
                _ => unreachable!("only `if` and a union have alternatives"),
            }))
        })
    }

    /// The tuple is a tuple of each factor, one after another.
    /// Rule: `product.concatenate`, `product.conjunction`, `logic.and`
    fn product(&mut self, factors: &'p [Expr], scope: &Scope<'p>, tuple: Vec<Term>, at: &Origin) -> Lowering<Formula> {
        let (mut runs, mut pieces, mut conjuncts): (Vec<Var>, _, _) = (Vec::new(), Vec::new(), Vec::new());
        for factor in factors {
            match argument(factor, scope) {
                Argument::Term(term) => pieces.push(term),
                _ if matches!(*factor.kind, Kind::Formula(..)) => conjuncts.push(self.holds(factor, scope)?),
                factor => {
                    let run = self.supply.run();
                    conjuncts.push(self.member_of(factor, arguments([Term::Var(run)]), at)?);
                    runs.push(run);
                    pieces.push(Term::Var(run));
                }
            }
        }
        conjuncts.push(Formula::same(tuple, pieces, at));
        Ok(Formula::exists(runs, conjuncts))
    }

    /// The last column of `left` meets the first of `right`, and both are dropped.
    /// Rule: `compose.join`, `higher-order.missing-argument`
    fn composition(
        &mut self,
        left: &'p Expr,
        right: &'p Expr,
        scope: &Scope<'p>,
        tuple: Vec<Term>,
        at: &Origin,
    ) -> Lowering<Formula> {
        let (front, joint, back) = (self.supply.run(), self.supply.fresh(false, Vec::new()), self.supply.run());
        if right.relation_parameters(&self.program.definitions, 0) & 1 == 1 {
            return Ok(Formula::atom(Predicate::MissingArgument, tuple, &scope.origin(right.span)));
        }
        let conjuncts = vec![
            self.member(left, scope, arguments(terms(&[front, joint])))?,
            self.member(right, scope, arguments(terms(&[joint, back])))?,
            Formula::same(tuple, terms(&[front, back]), at),
        ];
        Ok(Formula::exists(vec![front, joint, back], conjuncts))
    }

    /// Rule: `aggregate.result`, `higher-order.missing-argument`
    fn of_whole_relation(&mut self, primitive: &Expr, mut tuple: Vec<Argument<'p>>, at: &Origin) -> Lowering<Formula> {
        if tuple.first().is_none_or(Argument::is_run) {
            return self.missing_argument(tuple, at);
        }
        let relation = tuple.remove(0);
        self.with_terms(tuple, 0, at, |this, result| {
            let result = only_terms(result);
            let reducer = match *primitive.kind {
                Kind::Reducer(reducer) => reducer,
                _ => match this.lengths(&relation)? {
                    lengths if lengths.is_bounded() => {
                        let table = lengths.iter().map(length_tuple).collect();
                        return Ok(Formula::atom(Predicate::Table(Rc::new(table)), result, at));
                    }
                    _ => &LENGTHS_FOUND,
                },
            };
            let row = this.supply.run();
            let body = this.member_of(relation, arguments([Term::Var(row)]), at)?;
            let argument = Box::new(Clause { variables: vec![row], head: terms(&[row]), body });
            Ok(Formula::Reduce { reducer, argument, result, origin: at.clone() })
        })
    }

    pub(super) fn missing_argument(&mut self, tuple: Vec<Argument<'p>>, at: &Origin) -> Lowering<Formula> {
        self.with_terms(tuple, 0, at, |_, tuple| {
            // With no run to fill the parameter, there are too few arguments, and that is false as for any relation.
            let terms = only_terms(tuple);
            Ok(if terms.iter().any(Term::is_run) {
                Formula::atom(Predicate::MissingArgument, terms, at)
            } else {
                Formula::FALSE
            })
        })
    }

    /// The lengths that the text allows for a relation's tuples.
    /// Rule: `lib.arity`
    fn lengths(&mut self, relation: &Argument<'p>) -> Lowering<Lengths> {
        self.supply.grow(1)?;
        Ok(match relation {
            Argument::Term(term) if term.is_run() => Lengths::ANY,
            Argument::Term(_) => Lengths::exactly(1),
            Argument::Expr(expr, scope) => {
                let parameters = scope.locals().map(|(local, meaning)| Ok((local, self.lengths(meaning)?)));
                let parameters: Vec<_> = parameters.collect::<Lowering<_>>()?;
                Arities::new(self.program).of(expr, &parameters)
            }
        })
    }
}

/// `arity[R]` where the text sets no bound: the lengths that the tuples turn out to have.
static LENGTHS_FOUND: Reducer = Reducer {
    name: "arity",
    shape: Shape::Fixed(1),
    run: |tuples| Ok(tuples.iter().map(|tuple| length_tuple(tuple.len())).collect()),
};

fn length_tuple(length: usize) -> Tuple {
    vec![Value::Int(length as i64)]
}

fn argument<'p>(expr: &'p Expr, scope: &Scope<'p>) -> Argument<'p> {
    match &*expr.kind {
        Kind::Constant(value) => Argument::Term(Term::Constant(value.clone())),
        Kind::Local(local, _) => scope.meaning(*local),
        _ => Argument::Expr(expr, scope.clone()),
    }
}

/// The terms of a tuple that `with_terms` has been through.
pub fn only_terms(tuple: Vec<Argument>) -> Vec<Term> {
    tuple.iter().map(|argument| argument.term().expect("no argument is still an expression").clone()).collect()
}
