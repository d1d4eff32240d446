//! Follows a plan. Each step is a join on the variables that are already known.

use rustc_hash::FxHashMap;

use super::pattern::{Emit, Pattern};
use super::stored::Collector;
use super::table::{Lists, Table, positions};
use super::{Evaluation, Evaluator};
use crate::ground::{Action, Plan, Rule, Step};
use crate::lower::{self, Term, Var};
use crate::primitives::{Reducer, Solver};
use crate::value::{Relation, Tuple, Value, weight};

/// What starting a step costs, whatever its data, in units of about one tuple.
const STEP_OVERHEAD: u64 = 16;
const BYTES_READ_PER_STEP: u64 = 32;

impl<'a> Evaluator<'a> {
    /// The assignments to `wanted` that extend one of `input` and pass every step.
    pub(super) fn follow(&mut self, plan: &Plan, input: &Table<'a>, wanted: &[Var]) -> Evaluation<Table<'a>> {
        let mut last_use: FxHashMap<Var, usize> = FxHashMap::default();
        for (position, step) in plan.iter().enumerate() {
            last_use.extend(step.needs.iter().map(|var| (*var, position)));
        }
        last_use.extend(wanted.iter().map(|var| (*var, plan.len())));

        // Dropping a variable after its last use merges the assignments that differ only there.
        let used: Vec<Var> = input.columns.iter().copied().filter(|var| last_use.contains_key(var)).collect();
        let mut current = if used.len() < input.columns.len() { Some(input.project(&used)?.0) } else { None };
        for (position, step) in plan.iter().enumerate() {
            let table = current.as_ref().unwrap_or(input);
            if table.len() == 0 {
                return Ok(Table::new(wanted.to_vec(), self.budget));
            }
            let live = table
                .columns
                .iter()
                .chain(&step.grounds)
                .filter(|var| last_use.get(var).is_some_and(|last| *last > position));
            let kept = if position + 1 == plan.len() { wanted.to_vec() } else { live.copied().collect() };
            let place = |error: crate::Diagnostic| {
                step.origin.iter().fold(error, |error, origin| error.at(origin.visible().span))
            };
            current = Some(self.join(step, table, kept).map_err(place)?);
        }
        current.filter(|_| !plan.is_empty()).map_or_else(|| Ok(input.project(wanted)?.0), Ok)
    }

    /// Rule: `apply.join`
    fn join(&mut self, step: &Step, input: &Table<'a>, kept: Vec<Var>) -> Evaluation<Table<'a>> {
        self.budget.spend(STEP_OVERHEAD + input.columns.len() as u64)?;
        let (keys, key_of_row) = input.project(&step.needs)?;
        let mut extensions = Lists::new(keys.len(), step.grounds.len(), self.budget);
        self.solve(step, &keys, &mut |found| {
            let (key, new) = found.split_at(step.needs.len());
            keys.find(key).map_or(Ok(()), |key| extensions.push(key, new))
        })?;
        let sources = positions(&kept, &[&input.columns[..], &step.grounds].concat());
        let (mut output, mut joined) = (Table::new(kept, self.budget), Vec::new());
        for (row, key) in input.rows().zip(key_of_row) {
            for new in extensions.of(key) {
                joined.clear();
                joined.extend(sources.iter().map(|at| row.get(*at).unwrap_or_else(|| &new[at - row.len()]).clone()));
                output.insert(&joined)?;
            }
        }
        Ok(output)
    }

    /// Emits assignments to the step's needs and grounds that satisfy it: at least all those that extend one of `keys`.
    fn solve(&mut self, step: &Step, keys: &Table<'a>, emit: Emit) -> Evaluation<()> {
        let budget = self.budget;
        let columns = [&step.needs[..], &step.grounds].concat();
        let pattern = |terms: &[Term]| Pattern::new(terms, &columns, step.needs.len());
        let scan = |relation: &Relation, terms: &[Term], emit: Emit| {
            let (pattern, mut row) = (Pattern::new(terms, &columns, 0), vec![Value::Missing; columns.len()]);
            relation.tuples().iter().try_for_each(|tuple| pattern.each_match(tuple, &mut row, budget, emit))
        };
        // For each key, hands the inputs' values to `function`, and matches the outputs with each tuple that it gives.
        let compute =
            |inputs: &[Term], outputs: &[Term], emit: Emit, function: &dyn Fn(Tuple, Emit) -> Evaluation<()>| {
                let (inputs, outputs, mut row) =
                    (pattern(inputs), pattern(outputs), vec![Value::Missing; columns.len()]);
                keys.rows().try_for_each(|key| {
                    row[..key.len()].clone_from_slice(key);
                    let values = inputs.tuple(key);
                    budget.spend(weight(&values) / BYTES_READ_PER_STEP)?;
                    function(values, &mut |tuple| outputs.each_match(tuple, &mut row, budget, emit))
                })
            };
        match &step.action {
            Action::Scan(node, terms) => scan(&self.relations[*node].relation, terms, emit),
            Action::ScanTable(table, terms) => scan(table, terms, emit),
            Action::Ask { demand, inputs, terms } => {
                scan(&self.ask(*demand, &pattern(inputs), keys)?.relation, terms, emit)
            }
            Action::Union(plans) => {
                plans.iter().try_for_each(|plan| self.follow(plan, keys, &columns)?.rows().try_for_each(&mut *emit))
            }
            Action::Unless(plan) => {
                let satisfied = self.follow(plan, keys, &step.needs)?;
                keys.rows().filter(|key| satisfied.find(key).is_none()).try_for_each(emit)
            }
            Action::Reduce { reducer, argument, group, result } => {
                self.reduce(reducer, argument, group, result, keys, &columns, emit)
            }
            Action::Solve { mode, inputs, outputs, .. } => {
                compute(inputs, outputs, emit, &|values, give| match mode.solver {
                    Solver::Test(test) if test(&values)? => give(&[]),
                    Solver::Test(_) => Ok(()),
                    Solver::Function(function) => function(&values)?.map_or(Ok(()), |value| give(&[value])),
                    Solver::Many(solutions) => solutions(&values)?.try_for_each(|tuple| give(&tuple)),
                })
            }
            Action::Match { known, pattern } => compute(known, pattern, emit, &|values, give| give(&values)),
            Action::Construct { parts, whole } => compute(parts, std::slice::from_ref(whole), emit, &|values, give| {
                give(&[Value::Constructed(values.into())])
            }),
            Action::Deconstruct { whole, parts } => {
                compute(std::slice::from_ref(whole), parts, emit, &|values, give| match &values[0] {
                    Value::Constructed(parts) => give(parts),
                    _ => Ok(()),
                })
            }
        }
    }

    /// A group exists only through its tuples, so an empty one gives nothing.
    /// Rule: `aggregate.group`, `aggregate.set`, `aggregate.empty`, `aggregate.empty-group`
    #[expect(clippy::too_many_arguments, reason = "the four parts of the action, and where its answers go")]
    fn reduce(
        &mut self,
        reducer: &Reducer,
        argument: &Rule,
        group: &[Var],
        result: &[Term],
        keys: &Table<'a>,
        columns: &[Var],
        emit: Emit,
    ) -> Evaluation<()> {
        let own = lower::variables(&argument.head).filter(|var| !group.contains(var));
        let table = self.follow(&argument.plan, keys, &distinct(group.iter().copied().chain(own)))?;
        let head = Pattern::new(&argument.head, &table.columns, table.columns.len());

        // Matching wants the variables that are set, which are the group's, in front.
        let matched = distinct(group.iter().chain(columns).copied());
        let (pattern, order) = (Pattern::new(result, &matched, group.len()), positions(columns, &matched));
        let mut row = vec![Value::Missing; matched.len()];
        for members in table.sorted_rows().chunk_by(|a, b| a[..group.len()] == b[..group.len()]) {
            let mut tuples = Collector::new(self.budget);
            members.iter().try_for_each(|member| tuples.add(head.tuple(member)))?;
            row[..group.len()].clone_from_slice(&members[0][..group.len()]);
            for tuple in (reducer.run)(tuples.finish().relation.tuples())? {
                pattern.each_match(&tuple, &mut row, self.budget, &mut |row| {
                    emit(&order.iter().map(|at| row[*at].clone()).collect::<Tuple>())
                })?;
            }
        }
        Ok(())
    }

    /// Adds the head tuples of a rule to `tuples`.
    pub(super) fn apply(&mut self, rule: &Rule, input: &Table<'a>, tuples: &mut Collector<'a>) -> Evaluation<()> {
        let table = self.follow(&rule.plan, input, &distinct(lower::variables(&rule.head)))?;
        let head = Pattern::new(&rule.head, &table.columns, table.columns.len());
        // Tuples that are made in order lie in order in memory, which makes every later scan quicker.
        table.sorted_rows().into_iter().try_for_each(|row| tuples.add(head.tuple(row)))
    }
}

fn distinct(variables: impl Iterator<Item = Var>) -> Vec<Var> {
    variables.collect::<indexmap::IndexSet<Var, rustc_hash::FxBuildHasher>>().into_iter().collect()
}
