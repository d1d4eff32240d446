//! Sets of rows, and the `SELECT` statements that make one from others.
//!
//! A SQL table has one width. A Rel relation may hold tuples of several lengths, and a variable such as `x...` stands
//! for a run of any number of values. So a row is a list of runs, and a set keeps a table for each list of lengths.
//! Most sets have just one.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use rel_reference::internals::{Term, Tuple, Var};

use crate::Result;
use crate::cell::{self, Cell};
use crate::database::{Database, Table, check_width};

pub type Run = Vec<Cell>;

/// A row of a relation is one run, its tuple. A row of assignments has a run for each variable.
#[derive(Default)]
pub struct Rows<'d>(BTreeMap<Vec<usize>, Table<'d>>);

/// The `FROM` and `WHERE` of a query, and the values that it gives to variables.
#[derive(Clone)]
pub struct Select<'d> {
    database: &'d Database,
    sources: Vec<String>,
    conditions: Vec<String>,
    bound: BTreeMap<Var, Run>,
}

impl<'d> Rows<'d> {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The name of each table, with its columns as runs.
    pub fn tables(&self) -> impl Iterator<Item = (&str, Vec<Run>)> {
        self.0.iter().map(|(lengths, table)| (table.name.as_str(), columns(&table.name, lengths.iter().copied())))
    }

    /// Adds `row` for each result of the query.
    pub fn insert(&mut self, select: &Select<'d>, row: &[Run]) -> Result<()> {
        let cells = row.concat();
        let query = select.sql(&cell::listed(&cells));
        match self.0.entry(row.iter().map(Vec::len).collect()) {
            Entry::Occupied(mut entry) => entry.get_mut().insert(&query)?,
            Entry::Vacant(entry) => {
                let mut table = select.database.table(cells.len())?;
                table.insert(&query)?;
                if table.rows > 0 {
                    entry.insert(table);
                }
            }
        }
        Ok(())
    }

    pub fn is_same(&self, other: &Rows) -> Result<bool> {
        let mut pairs = self.0.values().zip(other.0.values());
        pairs.try_fold(self.0.keys().eq(other.0.keys()), |same, (a, b)| Ok(same && a.has_same_rows(b)?))
    }

    pub fn tuples(&self) -> Result<Vec<Tuple>> {
        Ok(self.0.values().map(Table::tuples).collect::<Result<Vec<_>>>()?.concat())
    }
}

/// The columns of a table, cut into runs of these lengths.
pub fn columns(table: &str, lengths: impl Iterator<Item = usize>) -> Vec<Run> {
    let mut cells = (0..).map(|position| Cell::column(table, position));
    lengths.map(|length| cells.by_ref().take(length).collect()).collect()
}

impl<'d> Select<'d> {
    /// The query with one result, which binds nothing.
    pub fn new(database: &'d Database) -> Self {
        Select { database, sources: Vec::new(), conditions: Vec::new(), bound: BTreeMap::new() }
    }

    /// A query to nest in this one. It sees the same variables.
    pub fn nested(&self) -> Self {
        Select { bound: self.bound.clone(), ..Select::new(self.database) }
    }

    pub fn with_source(mut self, source: impl Into<String>) -> Self {
        self.sources.push(source.into());
        self
    }

    pub fn filter(mut self, condition: impl Into<String>) -> Self {
        self.conditions.push(condition.into());
        self
    }

    pub fn bind(mut self, variables: &[Var], runs: Vec<Run>) -> Self {
        self.bound.extend(variables.iter().copied().zip(runs));
        self
    }

    /// The values of variables that are bound.
    pub fn runs(&self, variables: &[Var]) -> Vec<Run> {
        variables.iter().map(|var| self.bound[var].clone()).collect()
    }

    /// The tuple that the terms spell. Their variables are bound.
    pub fn tuple(&self, terms: &[Term]) -> Result<Run> {
        let runs = terms.iter().map(|term| Ok(self.known(term)?.expect("the plan has grounded the variable")));
        Ok(runs.collect::<Result<Vec<_>>>()?.concat())
    }

    fn known(&self, term: &Term) -> Result<Option<Run>> {
        Ok(match term {
            Term::Constant(value) => Some(vec![self.database.constant(value)?]),
            Term::Var(var) => self.bound.get(var).cloned(),
        })
    }

    /// Joins with a set of rows, whose runs must match the patterns in turn.
    pub fn join(&self, rows: &Rows, patterns: &[&[Term]]) -> Result<Vec<Self>> {
        let mut joined = Vec::new();
        for (table, runs) in rows.tables() {
            let mut selects = vec![self.clone().with_source(table)];
            for (pattern, run) in patterns.iter().zip(&runs) {
                selects = flat_map(selects, |select| select.matching(pattern, run))?;
            }
            joined.extend(selects);
        }
        Ok(joined)
    }

    /// Makes the terms spell `tuple`: a known term must equal its columns, and a new variable is bound to them.
    /// That gives no query if the lengths cannot agree, and one for each way to share the columns among runs.
    pub fn matching(mut self, terms: &[Term], mut tuple: &[Cell]) -> Result<Vec<Self>> {
        const WORK: u64 = 100;
        self.database.spend(WORK)?;
        check_width(self.conditions.len().max(tuple.len()))?;
        for (done, term) in terms.iter().enumerate() {
            let known = self.known(term)?;
            if let (Term::Var(var @ Var { run: true, .. }), None) = (term, &known) {
                let later = &terms[done + 1..];
                let singles = later.iter().filter(|term| !term.is_run()).count();
                let longest = tuple.len().saturating_sub(singles);
                let shortest = if singles == later.len() { longest } else { 0 };
                return flat_map(shortest..=longest, |length| {
                    self.clone().bind(&[*var], vec![tuple[..length].to_vec()]).matching(later, &tuple[length..])
                });
            }
            let Some(columns) = tuple.split_off(..known.as_ref().map_or(1, Vec::len)) else { return Ok(Vec::new()) };
            match known {
                Some(known) => self.conditions.extend(columns.iter().zip(&known).map(|(a, b)| a.equals(b))),
                None => self = self.bind(term.var().as_slice(), vec![columns.to_vec()]),
            }
        }
        Ok(if tuple.is_empty() { vec![self] } else { Vec::new() })
    }

    pub fn sql(&self, results: &str) -> String {
        let clause = |keyword: &str, items: &[String], separator: &str| match items {
            [] => String::new(),
            _ => format!(" {keyword} {}", items.join(separator)),
        };
        format!("SELECT {results}{}{}", clause("FROM", &self.sources, ", "), clause("WHERE", &self.conditions, " AND "))
    }
}

/// `Iterator::flat_map` for a function that can fail.
pub fn flat_map<A, B>(items: impl IntoIterator<Item = A>, function: impl FnMut(A) -> Result<Vec<B>>) -> Result<Vec<B>> {
    Ok(items.into_iter().map(function).collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
}
