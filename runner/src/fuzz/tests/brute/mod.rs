//! A second evaluator: the set that each construct denotes, computed straight from the syntax tree.
//!
//! It was written from the manual and the specification, and shares only the parser and the value type with the
//! reference. It has no core formulas, no modes and no plan. A binder tries every value of a finite domain for each of
//! its variables, and the body is computed in full for each choice, with no short cuts.
//!
//! A variable's domain holds one value that no program mentions, and every value that the variable was ever matched
//! against. The whole program is computed again until no domain grows. A grounded program has the same result on any
//! domains that are large enough, so values that turn out not to match do no harm.

mod library;

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use rel_reference::internals::ast::{Binding, Declaration, DeclarationKind, Expr, ExprKind, Head, Name};
use rel_reference::internals::{Span, Tuple, Value};

pub type Set = BTreeSet<Tuple>;
type Judged<T = Rc<Set>> = Result<T, Unjudged>;

/// Why the evaluator has no opinion on a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unjudged {
    /// The domains or the work grew past their bounds.
    TooLarge,
    /// The program uses something that this evaluator does not know.
    UnknownConstruct,
}

const MAX_STEPS: u64 = 1_000_000;

/// The value that no program mentions. A result that holds it is infinite.
pub fn stranger() -> Value {
    Value::symbol("a value that no program mentions")
}

pub fn output(program: &[Declaration]) -> Judged<Set> {
    let mut evaluator = Evaluator::default();
    evaluator.collect(program, None)?;
    loop {
        let size = evaluator.size;
        evaluator.finished.clear();
        let output = evaluator.defined("output")?;
        if evaluator.size == size {
            return Ok(Rc::unwrap_or_clone(output));
        }
    }
}

fn mentions(expression: &Expr, variable: &Name) -> bool {
    matches!(&*expression.kind, ExprKind::Name(name) if name.text == variable.text)
        || expression.children().into_iter().any(|child| mentions(child, variable))
}

#[derive(Clone)]
struct Rule<'a> {
    /// The Symbols that come before the parameters.
    prefix: Tuple,
    parameters: Vec<&'a Binding>,
    body: &'a Expr,
}

#[derive(Default)]
struct Evaluator<'a> {
    rules: BTreeMap<&'a str, Vec<Rc<Rule<'a>>>>,
    /// The values to try for each variable, by the place of its binder. Each is a tuple, so that runs fit too.
    domains: BTreeMap<Span, Set>,
    /// How many values the domains hold together.
    size: usize,
    /// What the variables and relation parameters in scope stand for, innermost last.
    scope: Vec<(&'a Name, Rc<Set>)>,
    /// The recursions under way, each with its value so far and whether that was read.
    assumed: Vec<(&'a str, Rc<Set>, bool)>,
    finished: BTreeMap<&'a str, Rc<Set>>,
    steps: u64,
}

impl<'a> Evaluator<'a> {
    fn collect(&mut self, declarations: &'a [Declaration], module: Option<&'a Head>) -> Judged<()> {
        for declaration in declarations {
            match &declaration.kind {
                DeclarationKind::Module { head, members } if module.is_none() => self.collect(members, Some(head))?,
                DeclarationKind::Definition { head, body } => {
                    let names: Vec<&Name> =
                        module.map(|module| &module.name).into_iter().chain([&head.name]).chain(&head.path).collect();
                    let prefix = names[1..].iter().map(|name| Value::symbol(&name.text)).collect();
                    let parameters = head.brackets.iter().chain(head.parentheses.iter().flatten()).collect();
                    self.rules.entry(&names[0].text).or_default().push(Rc::new(Rule { prefix, parameters, body }));
                }
                _ => return Err(Unjudged::UnknownConstruct),
            }
        }
        Ok(())
    }

    /// The least set that the rules of `name` reproduce.
    fn defined(&mut self, name: &'a str) -> Judged {
        if let Some(set) = self.finished.get(name) {
            return Ok(set.clone());
        }
        if let Some((_, so_far, read)) = self.assumed.iter_mut().find(|entry| entry.0 == name) {
            *read = true;
            return Ok(so_far.clone());
        }
        let mut set = Rc::default();
        loop {
            let size = self.size;
            self.assumed.push((name, Rc::clone(&set), false));
            let next = Rc::new(self.rules_of(name, &[])?);
            let (_, _, read) = self.assumed.pop().expect("pushed above");
            let settled = !read || (next == set && size == self.size);
            set = next;
            if settled {
                break;
            }
        }
        // A value that may rest on an outer recursion's guess is not final.
        if self.assumed.iter().all(|(_, _, read)| !read) {
            self.finished.insert(name, set.clone());
        }
        Ok(set)
    }

    /// The union of a name's rules, with `relations` for their relation parameters.
    fn rules_of(&mut self, name: &str, relations: &[Rc<Set>]) -> Judged<Set> {
        let outer = std::mem::take(&mut self.scope);
        let mut set = Set::new();
        for rule in self.rules.get(name).cloned().unwrap_or_default() {
            for (parameter, relation) in rule.parameters.iter().zip(relations) {
                let Binding::Relation { name, .. } = parameter else { return Err(Unjudged::UnknownConstruct) };
                self.scope.push((name, relation.clone()));
            }
            self.each_assignment(&rule.parameters[relations.len()..], None, &rule.prefix, &mut |this, values| {
                set.extend(this.meaning(rule.body)?.iter().map(|rest| [values, rest].concat()));
                Ok(())
            })?;
            self.scope.clear();
        }
        self.scope = outer;
        Ok(set)
    }

    /// Calls `visit` for every choice of values that the bindings and their condition allow.
    fn each_assignment(
        &mut self,
        bindings: &[&'a Binding],
        condition: Option<&'a Expr>,
        chosen: &[Value],
        visit: &mut dyn FnMut(&mut Self, &[Value]) -> Judged<()>,
    ) -> Judged<()> {
        let Some((first, rest)) = bindings.split_first() else {
            let allowed = condition.map_or(Ok(true), |condition| self.holds(condition))?;
            return if allowed { visit(self, chosen) } else { Ok(()) };
        };
        let (name, values) = match first {
            Binding::Constant(constant) => (None, self.meaning(constant)?),
            Binding::Variable { name, domain: Some(domain) } => {
                (Some(name), Rc::new(library::unary(&*self.meaning(domain)?).map(|v| vec![v.clone()]).collect()))
            }
            Binding::Variable { name, domain: None } | Binding::Varargs(name) => {
                let domain = self.domains.entry(name.span).or_default();
                (Some(name), Rc::new(domain.iter().cloned().chain([vec![stranger()]]).collect()))
            }
            Binding::Relation { .. } => return Err(Unjudged::UnknownConstruct),
        };
        for value in values.iter() {
            let depth = self.scope.len();
            self.scope.extend(name.map(|name| (name, Rc::new(Set::from([value.clone()])))));
            self.each_assignment(rest, condition, &[chosen, value].concat(), visit)?;
            self.scope.truncate(depth);
        }
        Ok(())
    }

    fn holds(&mut self, formula: &'a Expr) -> Judged<bool> {
        Ok(self.meaning(formula)?.contains(&Tuple::new()))
    }

    fn meanings(&mut self, expressions: &'a [Expr]) -> Judged<Vec<Rc<Set>>> {
        expressions.iter().map(|expression| self.meaning(expression)).collect()
    }

    fn variable(&self, name: &Name) -> Option<&(&'a Name, Rc<Set>)> {
        self.scope.iter().rfind(|(binder, _)| binder.text == name.text)
    }

    fn meaning(&mut self, expression: &'a Expr) -> Judged {
        use ExprKind::*;
        use library::{product, truth};
        let set = match &*expression.kind {
            Constant(value) => Set::from([vec![value.clone()]]),
            Boolean(value) => truth(*value),
            Name(name) | Varargs(name) => match self.variable(name) {
                Some((_, set)) => return Ok(set.clone()),
                None if self.rules.contains_key(&*name.text) => return self.defined(&name.text),
                None => return Err(Unjudged::UnknownConstruct),
            },
            Qualified { name, path } => {
                let prefix: Tuple = path.iter().map(|part| Value::symbol(&part.text)).collect();
                self.defined(&name.text)?.iter().filter_map(|t| t.strip_prefix(&*prefix)).map(Vec::from).collect()
            }
            Interpolation(pieces) => library::interpolate(&self.meanings(pieces)?),
            Apply { target, arguments } => truth(self.apply(target, arguments)?.contains(&Tuple::new())),
            PartialApply { target, arguments } => self.apply(target, arguments)?,
            Compose(left, right) => library::call("dot_join", &[self.meaning(left)?, self.meaning(right)?])?,
            Negate(operand) => library::call("negate", &[self.meaning(operand)?])?,
            Infix { operator, left, right } => {
                library::call(library::behind(operator.name()), &[self.meaning(left)?, self.meaning(right)?])?
            }
            Comparison { first, rest } => {
                let (mut left, mut all) = (first, true);
                for (operator, right) in rest {
                    let sides = [self.meaning(left)?, self.meaning(right)?];
                    if operator.name() == "=" {
                        self.offer(left, right, sides[1].iter().filter(|tuple| tuple.len() == 1).map(Vec::as_slice));
                        self.offer(right, left, sides[0].iter().filter(|tuple| tuple.len() == 1).map(Vec::as_slice));
                    }
                    all &= !library::call(library::behind(operator.name()), &sides)?.is_empty();
                    left = right;
                }
                truth(all)
            }
            Product(parts) => self.meanings(parts)?.iter().fold(truth(true), |left, right| product(&left, right)),
            Union(parts) => self.meanings(parts)?.iter().flat_map(|part| part.iter().cloned()).collect(),
            And(parts) => truth(self.meanings(parts)?.iter().all(|part| part.contains(&Tuple::new()))),
            Or(parts) => truth(self.meanings(parts)?.iter().any(|part| part.contains(&Tuple::new()))),
            Not(operand) => truth(!self.holds(operand)?),
            Implies(left, right) => truth(!self.holds(left)? | self.holds(right)?),
            Iff(left, right) => truth(self.holds(left)? == self.holds(right)?),
            Xor(left, right) => truth(self.holds(left)? != self.holds(right)?),
            Exists(operand) => truth(!self.meaning(operand)?.is_empty()),
            If { condition, then, otherwise } => {
                let branches = (self.meaning(then)?, self.meaning(otherwise)?);
                return Ok(if self.holds(condition)? { branches.0 } else { branches.1 });
            }
            Forall { bindings, body } | Abstraction { bindings, body } | From { bindings, body } => {
                let (mut set, mut all) = (Set::new(), true);
                let list: Vec<&Binding> = bindings.list.iter().collect();
                let keeps_columns = matches!(*expression.kind, Abstraction { .. });
                self.each_assignment(&list, bindings.condition.as_ref(), &[], &mut |this, values| {
                    let body = this.meaning(body)?;
                    all &= body.contains(&Tuple::new());
                    set.extend(body.iter().map(|rest| [if keeps_columns { values } else { &[] }, rest].concat()));
                    Ok(())
                })?;
                if matches!(*expression.kind, Forall { .. }) { truth(all) } else { set }
            }
            _ => return Err(Unjudged::UnknownConstruct),
        };
        self.steps += 1 + set.len() as u64;
        if self.steps > MAX_STEPS { Err(Unjudged::TooLarge) } else { Ok(Rc::new(set)) }
    }

    /// `target[arguments]`: what is left of the tuples that start with a match for the arguments.
    fn apply(&mut self, target: &'a Expr, arguments: &'a [Expr]) -> Judged<Set> {
        let (whole, arguments) = self.applied(target, arguments)?;
        let mut rests: Vec<&[Value]> = whole.iter().map(Vec::as_slice).collect();
        // Where each argument could start, whether or not the earlier ones match.
        let mut places = rests.clone();
        for argument in arguments {
            let is_run = matches!(*argument.kind, ExprKind::Varargs(_));
            let wanted = match *argument.kind {
                ExprKind::Wildcard => None,
                _ => Some(self.meaning(argument)?),
            };
            let splits = |rests: &[&'_ [Value]]| -> Vec<(usize, usize)> {
                let lengths = |rest: &[Value]| if is_run { 0..=rest.len() } else { 1..=rest.len().min(1) };
                rests.iter().enumerate().flat_map(|(at, rest)| lengths(rest).map(move |n| (at, n))).collect()
            };
            self.offer(argument, target, splits(&places).into_iter().map(|(at, length)| &places[at][..length]));
            places = splits(&places).into_iter().map(|(at, length)| &places[at][length..]).collect();
            rests = (splits(&rests).into_iter().map(|(at, length)| rests[at].split_at(length)))
                .filter(|(start, _)| wanted.as_ref().is_none_or(|wanted| wanted.contains(*start)))
                .map(|(_, rest)| rest)
                .collect();
            self.steps += places.len() as u64;
        }
        Ok(rests.into_iter().map(Vec::from).collect())
    }

    /// The set that `target` denotes once it has taken its whole-relation arguments or inputs, and the other arguments.
    fn applied(&mut self, target: &'a Expr, arguments: &'a [Expr]) -> Judged<(Rc<Set>, &'a [Expr])> {
        match &*target.kind {
            ExprKind::Name(name) if self.variable(name).is_some() => {
                if let [argument] = arguments
                    && !matches!(*argument.kind, ExprKind::Wildcard)
                {
                    let values = self.meaning(argument)?;
                    self.offer(target, argument, values.iter().filter(|tuple| tuple.len() == 1).map(Vec::as_slice));
                }
            }
            ExprKind::Name(name) => {
                let Some(rules) = self.rules.get(&*name.text).cloned() else {
                    let inputs = library::inputs(&name.text).and_then(|count| arguments.split_at_checked(count));
                    let (inputs, rest) = inputs.ok_or(Unjudged::UnknownConstruct)?;
                    return Ok((Rc::new(library::call(&name.text, &self.meanings(inputs)?)?), rest));
                };
                let relations =
                    rules[0].parameters.iter().take_while(|p| matches!(p, Binding::Relation { .. })).count();
                let (whole, rest) = arguments.split_at_checked(relations).ok_or(Unjudged::UnknownConstruct)?;
                for rule in &rules {
                    self.pass(rest, &rule.parameters[relations..])?;
                }
                if relations > 0 {
                    let whole = self.meanings(whole)?;
                    return Ok((Rc::new(self.rules_of(&name.text, &whole)?), rest));
                }
            }
            ExprKind::Abstraction { bindings, .. } => {
                self.pass(arguments, &bindings.list.iter().collect::<Vec<_>>())?
            }
            _ => {}
        }
        Ok((self.meaning(target)?, arguments))
    }

    /// An infinite relation must be computed for the values that it is applied to.
    fn pass(&mut self, arguments: &'a [Expr], parameters: &[&'a Binding]) -> Judged<()> {
        for (argument, parameter) in arguments.iter().zip(parameters) {
            if let Binding::Variable { name, domain: None } = parameter
                && !matches!(*argument.kind, ExprKind::Wildcard)
            {
                let values = self.meaning(argument)?;
                self.widen(name.span, values.iter().filter(|tuple| tuple.len() == 1).map(Vec::as_slice));
            }
        }
        Ok(())
    }

    /// Notes that `expression` was matched against `values` of `source`, so that a variable in it will try what could match.
    /// Values that were computed from that same variable are left out: `x = x + 1` would widen its domain for ever.
    fn offer<'v>(&mut self, expression: &'a Expr, source: &Expr, values: impl Iterator<Item = &'v [Value]>) {
        let (variable, shift) = library::shifted(expression);
        if let ExprKind::Name(name) | ExprKind::Varargs(name) = &*variable.kind
            && let Some((binder, _)) = self.variable(name)
            && !mentions(source, name)
        {
            let unshifted: Vec<Tuple> = values.map(|value| library::unshift(value, shift)).collect();
            self.widen(binder.span, unshifted.iter().map(Vec::as_slice));
        }
    }

    fn widen<'v>(&mut self, binder: Span, values: impl Iterator<Item = &'v [Value]>) {
        let domain = self.domains.entry(binder).or_default();
        for value in values {
            if !domain.contains(value) {
                self.size += usize::from(domain.insert(value.to_vec()));
            }
        }
    }
}
