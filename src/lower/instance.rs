//! Recursive higher-order definitions. Copying one into itself would never end, so the inner use refers to a node:
//! the definition's instance for those arguments.

use super::expression::only_terms;
use super::scope::{Argument, Scope};
use super::{Formula, Lowerer, Lowering, NodeRole, Origin, Predicate, Recipe, Term, Var};
use crate::resolve::{DefinitionId, Expr, Kind};
use crate::value::Value;

/// An argument with its variables left out. Uses whose arguments have the same outlines share an instance.
#[derive(PartialEq, Eq, Hash)]
pub enum Outline {
    Constant(Value),
    /// The variable that is this extra column of the instance.
    Column(usize),
    /// A piece of the program, known by its address, and what its locals stand for.
    Expr(*const Expr, Vec<Outline>),
}

/// The variables that a use's arguments mention, and those that stand for them in the instance.
#[derive(Default)]
struct Captured {
    outside: Vec<Var>,
    inside: Vec<Var>,
}

impl<'p> Lowerer<'p> {
    /// Rule: `higher-order.recursive`, `higher-order.instance`, `higher-order.growing`
    pub(super) fn instance(
        &mut self,
        id: DefinitionId,
        mut tuple: Vec<Argument<'p>>,
        at: &Origin,
    ) -> Lowering<Formula> {
        let definition = &self.program.definitions[id];
        let to_last_relation = (u64::BITS - definition.relation_parameters.leading_zeros()) as usize;
        let rest =
            tuple.split_off(tuple.iter().take(to_last_relation).take_while(|argument| !argument.is_run()).count());
        let mut captured = Captured::default();
        let general = tuple.iter().map(|argument| self.generalise(argument, &mut captured, 0));
        let (arguments, outlines): (Vec<_>, Vec<_>) = general.collect::<Lowering<_>>()?;

        let key = (id, outlines);
        let node = self.node_of.get(&key).copied().unwrap_or_else(|| {
            let scope = Scope::of_use(id, Origin { within: None, ..at.clone() });
            let node = self.add_node(
                NodeRole::Instance(id),
                Recipe { rules: &definition.rules, scope, columns: captured.inside, arguments },
            );
            self.node_of.insert(key, node);
            node
        });
        self.with_terms(rest, 0, at, |this, rest| {
            let (mut variables, mut conjuncts) = (Vec::new(), Vec::new());
            let columns = this.delimit(&captured.outside, at, &mut variables, &mut conjuncts);
            conjuncts.push(Formula::atom(Predicate::Node(node), [columns, only_terms(rest)].concat(), at));
            Ok(Formula::exists(variables, conjuncts))
        })
    }

    fn generalise(
        &mut self,
        argument: &Argument<'p>,
        captured: &mut Captured,
        depth: u64,
    ) -> Lowering<(Argument<'p>, Outline)> {
        self.supply.grow(1)?;
        self.supply.check_depth(depth)?;
        Ok(match argument {
            Argument::Term(Term::Constant(value)) => (argument.clone(), Outline::Constant(value.clone())),
            Argument::Term(Term::Var(var)) => {
                let column = captured.outside.iter().position(|seen| seen == var).unwrap_or_else(|| {
                    captured.outside.push(*var);
                    captured.inside.push(self.supply.fresh(var.run, self.supply.aliases(*var).to_vec()));
                    captured.inside.len() - 1
                });
                (Argument::Term(Term::Var(captured.inside[column])), Outline::Column(column))
            }
            Argument::Expr(expr, scope) => {
                let mut mentioned = Vec::new();
                expr.visit(&mut |part| {
                    mentioned.extend(if let Kind::Local(local, _) = *part.kind { Some(local) } else { None })
                });
                let (mut general, mut outlines) = (scope.without_locals(), Vec::new());
                for (local, meaning) in scope.locals().filter(|(local, _)| mentioned.contains(local)) {
                    let (meaning, outline) = self.generalise(meaning, captured, depth + 1)?;
                    general.bind(local, meaning);
                    outlines.push(outline);
                }
                (Argument::Expr(expr, general), Outline::Expr(*expr, outlines))
            }
        })
    }

    /// One column for each variable. A run is packed into one value, so that it is clear where it ends.
    pub(super) fn delimit(
        &mut self,
        captured: &[Var],
        at: &Origin,
        variables: &mut Vec<Var>,
        conjuncts: &mut Vec<Formula>,
    ) -> Vec<Term> {
        let column = |var: &Var| {
            if !var.run {
                return Term::Var(*var);
            }
            let packed = self.supply.fresh(false, Vec::new());
            variables.push(packed);
            conjuncts.push(Formula::atom(Predicate::Construct, super::terms(&[*var, packed]), at));
            Term::Var(packed)
        };
        captured.iter().map(column).collect()
    }
}
