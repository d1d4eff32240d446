//! Definitions: `output`, tables, derived and recursive relations, and those that are inlined.

use rel_reference::internals::Value;
use rel_reference::internals::ast::{Binding, Declaration, DeclarationKind, Expr, ExprKind, Head};

use super::{Generator, Mode, Typed, Variable};
use crate::fuzz::build::{self, and, apply, call, int, node, partial, product, union};
use crate::fuzz::kinds::{INT, Kinds, LONG_RANGE, fits};
use crate::fuzz::tree::mentions;

impl Generator<'_> {
    pub(super) fn define_output(&mut self) {
        let depth = self.pick(&[1, 1, 1, 2, 2, 2, 3]);
        let count = self.pick(&[1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 3, 0]);
        let columns = self.columns(count);
        let mut bodies = match self.below(100) {
            0..12 => return self.define_with("output", Self::function_table),
            12..32 => return self.define_with("output", Self::truth_table),
            _ => vec![self.relation(&columns, depth)],
        };
        match self.below(40) {
            0..4 => bodies.push(self.relation(&columns, 1)),
            4..8 if self.may("mixed-arity") => {
                let count = self.below(3);
                let columns = self.columns(count);
                bodies.push(self.relation(&columns, 1));
            }
            8 if self.may("range") => {
                let long = || call("range", vec![int(1), int(LONG_RANGE), int(1)]);
                bodies[0] = product(vec![long(), bodies[0].clone(), long()]);
            }
            _ => {}
        }
        self.define("output", bodies);
    }

    fn define_with(&mut self, name: &str, make: fn(&mut Self) -> Expr) {
        let body = make(self);
        self.define(name, vec![body]);
    }

    /// The name of a new relation with no tuples.
    pub(super) fn empty_relation(&mut self) -> Expr {
        let name = self.fresh_relation();
        self.define(&name, vec![build::boolean(false)]);
        build::name(&name)
    }

    /// Defines `name` as the union of `bodies`, in one rule or in several.
    pub(super) fn define(&mut self, name: &str, mut bodies: Vec<Expr>) {
        if !self.may("several-rules") || self.chance(20) {
            bodies = vec![union(bodies)];
        }
        for body in bodies {
            let rule = self.rule(name, body);
            self.declarations.push(rule);
        }
    }

    /// Most often moves an abstraction's bindings, or the leading constant of a product, into the head.
    fn rule(&mut self, name: &str, body: Expr) -> Declaration {
        let is_constant = |factor: &Expr| matches!(*factor.kind, ExprKind::Constant(_));
        let (parameters, body) = match *body.kind {
            ExprKind::Abstraction { bindings, body } if bindings.condition.is_none() && self.chance(80) => {
                (bindings.list, body)
            }
            ExprKind::Product(mut factors) if is_constant(&factors[0]) && self.chance(50) => {
                (vec![Binding::Constant(factors.remove(0))], product(factors))
            }
            kind => (Vec::new(), node(kind)),
        };
        build::rule(build::head(name), parameters, body)
    }

    /// A relation parameter, or a defined relation, which may be a module's member.
    pub(super) fn named(&mut self, columns: &[Kinds], depth: u32) -> Expr {
        match self.parameter.clone() {
            Some(parameter) if fits(&parameter.columns, columns) && self.chance(85) => parameter.relation,
            _ if self.chance(3) && self.may("symbols") => self.member(columns),
            _ => self.plain_name(columns, depth),
        }
    }

    pub(super) fn plain_name(&mut self, columns: &[Kinds], depth: u32) -> Expr {
        let known = self.relations.iter().filter(|known| fits(&known.columns, columns));
        let known: Vec<Expr> = known.map(|known| known.relation.clone()).collect();
        if depth == 0 && !known.is_empty() && (known.len() > 1 || self.chance(55)) {
            return self.pick(&known);
        }
        let bodies = self.at_top_level(|this| match (depth.checked_sub(1), this.below(100)) {
            (None, 0..2) if this.mode == Mode::Grounded => vec![build::boolean(false)],
            (None, 2..8) => vec![this.tuple_of_constants(columns), this.literal(columns)],
            (None, _) => vec![this.literal(columns)],
            (Some(lesser), 0..30) => vec![this.relation(columns, depth), this.relation(columns, lesser)],
            (Some(lesser), 30..35) => (0..3).map(|_| this.relation(columns, lesser)).collect(),
            (Some(_), _) => vec![this.relation(columns, depth)],
        });
        let name = self.fresh_relation();
        self.define(&name, bodies);
        self.remember(&name, columns)
    }

    fn remember(&mut self, name: &str, columns: &[Kinds]) -> Expr {
        self.relations.push(Typed { relation: build::name(name), columns: columns.to_vec() });
        build::name(name)
    }

    fn tuple_of_constants(&mut self, columns: &[Kinds]) -> Expr {
        product(columns.iter().map(|kinds| self.constant(*kinds)).collect())
    }

    /// A relation with these columns that also has longer or shorter tuples.
    pub(super) fn mixed(&mut self, columns: &[Kinds]) -> Expr {
        let mut other = columns.to_vec();
        if other.len() > 1 && self.chance(50) {
            other.truncate(other.len() - 1)
        } else {
            other.push(self.column())
        }
        let mut bodies = vec![self.literal(columns), self.literal(&other)];
        self.shuffle(&mut bodies);
        let name = self.fresh_relation();
        self.define(&name, bodies);
        build::name(&name)
    }

    /// `M:p`, beside a sibling `M:q` that it must not be confused with.
    fn member(&mut self, columns: &[Kinds]) -> Expr {
        let module = self.fresh_relation();
        let members = ["p", "q"].map(|member| (member, self.literal(columns)));
        if self.chance(50) && self.may("modules") {
            let members = members.map(|(member, body)| build::definition(build::head(member), body)).into();
            self.declarations.push(build::declaration(DeclarationKind::Module { head: build::head(&module), members }));
        } else {
            self.declarations.extend(members.map(|(member, body)| {
                build::definition(Head { path: vec![build::identifier(member)], ..build::head(&module) }, body)
            }));
        }
        let path = vec![build::identifier(self.pick(&["p", "q"]))];
        node(ExprKind::Qualified { name: build::identifier(&module), path })
    }

    /// A monotone recursion, of one relation or of two that use each other.
    pub(super) fn recursion(&mut self, columns: &[Kinds], depth: u32) -> Expr {
        self.at_top_level(|this| {
            let base =
                if this.chance(50) { this.tuple_of_constants(columns) } else { this.relation(columns, depth / 2) };
            let name = this.fresh_relation();
            let mut step = this.step(&name, columns);
            if this.chance(25) {
                let other = this.fresh_relation();
                let back = if this.chance(50) { this.step(&other, columns) } else { build::name(&other) };
                this.define(&other, vec![std::mem::replace(&mut step, back)]);
            }
            this.define(&name, vec![base, step]);
            this.remember(&name, columns)
        })
    }

    /// The tuples of `source`, with the last value moved on by one step.
    fn step(&mut self, source: &str, columns: &[Kinds]) -> Expr {
        let variables: Vec<Variable> = columns.iter().map(|kinds| self.fresh_variable(*kinds)).collect();
        let (keys, to) = (&variables[..columns.len() - 1], &variables[columns.len() - 1]);
        let from = self.fresh_variable(to.kinds);
        let known = apply(build::name(source), keys.iter().chain([&from]).map(Variable::expression).collect());
        let mut conjuncts = vec![known];
        if to.kinds == INT && self.chance(35) && self.may("add lt eq") {
            let bound = int(self.pick(&[4, 5, 6, 8, 12, 12, 25]));
            let next = call("add", vec![from.expression(), int(1)]);
            conjuncts.extend([call("lt", vec![from.expression(), bound]), call("eq", vec![to.expression(), next])]);
        } else {
            let is_nonlinear = columns == [to.kinds; 2] && self.chance(25);
            let edges = if is_nonlinear { build::name(source) } else { self.edges(to.kinds) };
            if self.chance(35) && self.may("composition") {
                return node(ExprKind::Compose(build::name(source), edges));
            }
            conjuncts.push(apply(edges, vec![from.expression(), to.expression()]));
        }
        if self.chance(15) {
            conjuncts.push(self.scoped(|this| {
                this.scope.extend(variables.iter().cloned());
                this.formula(0)
            }));
        }
        let body = self.quantify(vec![build::variable(&from.name, None)], and(conjuncts));
        build::abstraction(variables.iter().map(|variable| build::variable(&variable.name, None)).collect(), body)
    }

    /// A graph. Over Ints it is often a long path, so that a recursion needs many rounds.
    fn edges(&mut self, kinds: Kinds) -> Expr {
        if !INT.within(kinds) || self.chance(30) {
            return self.plain_name(&[kinds; 2], 0);
        }
        let Value::Int(start) = self.value(INT) else { return self.plain_name(&[kinds; 2], 0) };
        let end = start + self.pick(&[3, 4, 5, 7]);
        let mut path: Vec<Expr> = (start..end).map(|at| product(vec![int(at), int(at + 1)])).collect();
        if self.chance(30) {
            path.push(product(vec![int(end), int(start)]));
        }
        let name = self.fresh_relation();
        self.define(&name, vec![union(path)]);
        build::name(&name)
    }

    /// A call of a definition that is infinite on its own, because only its callers ground its parameter.
    pub(super) fn inlined_call(&mut self, columns: &[Kinds], depth: u32) -> Expr {
        let kinds = self.column();
        let parameter = self.fresh_variable(kinds);
        let list = vec![build::variable(&parameter.name, None)];
        let body = self.at_top_level(|this| {
            this.scope.push(parameter.clone());
            let body = this.relation(columns, depth.max(1));
            if mentions(&body, &parameter.name) {
                return body;
            }
            product(vec![body, apply(this.named(&[kinds], 0), vec![parameter.expression()])])
        });
        let name = self.fresh_relation();
        let definition = build::rule(build::head(&name), list, body);
        let is_annotated = self.chance(60);
        self.declarations.push(if is_annotated { build::inline(definition) } else { definition });
        let argument = self.operand(kinds, 0).unwrap_or_else(|| self.scalar(kinds));
        (if columns.is_empty() { apply } else { partial })(build::name(&name), vec![argument])
    }

    pub(super) fn higher_order_call(&mut self, columns: &[Kinds], depth: u32) -> Expr {
        let (name, parameter) = (self.fresh_relation(), self.fresh_relation());
        let body = self.at_top_level(|this| {
            this.parameter = Some(Typed { relation: build::name(&parameter), columns: columns.to_vec() });
            this.relation(columns, depth.max(1))
        });
        let brackets = vec![Binding::Relation { name: build::identifier(&parameter), domain: None }];
        self.declarations.push(build::inline(build::definition(Head { brackets, ..build::head(&name) }, body)));
        partial(build::name(&name), vec![self.relation(columns, depth)])
    }
}
