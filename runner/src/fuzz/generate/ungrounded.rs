//! Programs whose one fault is a variable that nothing grounds.
//!
//! The rest of the program is grounded, and so plain that no part of it is false for its text alone.
//! The stray variable either has infinitely many values, or stands where the
//! manual says that it is not grounded, so no engine may accept the program by being clever.

use rel_reference::internals::ast::{Binding, Expr, ExprKind};

use super::binders::Binder;
use super::{Generator, Variable};
use crate::fuzz::build::{self, and, apply, call, int, node, not};
use crate::fuzz::kinds::INT;

impl Generator<'_> {
    pub(super) fn define_ungrounded_output(&mut self) {
        let columns = self.some_columns();
        let Binder { mut list, mut conjuncts } = self.binder(&columns, 0);
        let stray = self.fresh_variable(INT);
        let binding = build::variable(&stray.name, None);
        let fault = match self.below(10) {
            0 if self.may("forall negation") => {
                let body = self.finite_atom(&stray);
                node(ExprKind::Forall { bindings: build::bindings(vec![binding]), body })
            }
            1 | 2 => {
                let loose = self.loose(&stray);
                self.quantify(vec![binding], loose)
            }
            3 | 4 => {
                list.push(binding);
                self.loose_through_definition(&stray)
            }
            _ => {
                let place = self.below(list.len() + 1);
                list.insert(place, binding);
                self.loose(&stray)
            }
        };
        let place = self.below(conjuncts.len() + 1);
        conjuncts.insert(place, fault);
        self.define("output", vec![build::abstraction(list, and(conjuncts))]);
    }

    fn finite_atom(&mut self, variable: &Variable) -> Expr {
        apply(self.plain_name(&[INT], 0), vec![variable.expression()])
    }

    fn loose_through_definition(&mut self, stray: &Variable) -> Expr {
        let parameter = self.fresh_variable(INT);
        let body = self.at_top_level(|this| this.loose(&parameter));
        let name = self.fresh_relation();
        self.define(&name, vec![build::abstraction(vec![build::variable(&parameter.name, None)], body)]);
        apply(build::name(&name), vec![stray.expression()])
    }

    /// A formula that does not ground `stray`.
    fn loose(&mut self, stray: &Variable) -> Expr {
        let (loose, known) = (stray.expression(), self.scalar(INT));
        let is_int = apply(build::name("Int"), vec![loose.clone()]);
        match self.below(10) {
            0 | 1 if self.may("negation") => not(self.finite_atom(stray)),
            2 if self.may("Int lt") => {
                and(vec![is_int, call("lt", vec![int(0), loose.clone()]), call("lt", vec![loose, int(4)])])
            }
            3 if self.may("Int") => is_int,
            4 if self.may("multiply eq") => call("eq", vec![call("multiply", vec![loose.clone(), loose]), known]),
            5 if self.may("disjunction") => build::or(vec![self.finite_atom(stray), self.loose(stray)]),
            6 if self.may("eq") => {
                let (other, binding) = self.second_stray();
                build::exists(binding, call("eq", vec![loose, other]))
            }
            7 if self.may("add eq") => {
                let (other, binding) = self.second_stray();
                build::exists(binding, call("eq", vec![call("add", vec![loose, other]), known]))
            }
            _ => match self.pick(&["neq", "lt", "lt_eq", "gt", "gt_eq"]) {
                comparison if self.may(comparison) => call(comparison, vec![loose, known]),
                _ => apply(self.plain_name(&[INT], 0), vec![known]),
            },
        }
    }

    fn second_stray(&mut self) -> (Expr, Vec<Binding>) {
        let other = self.fresh_variable(INT);
        (other.expression(), vec![build::variable(&other.name, None)])
    }
}
