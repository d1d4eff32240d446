//! Aggregates and sorting, with window functions. A group exists only through its tuples, so an empty one gives no
//! row, where a SQL aggregate would give 0 or NULL.

use rel_reference::internals::{Term, Var};

use crate::cell::{self, Cell};
use crate::primitives::{arithmetic, comparison};
use crate::select::{Rows, Run, Select, columns};
use crate::{Result, Stop};

/// The type of what fills up a short tuple. It sorts before every value.
const PADDING: &str = "Padding";

/// Applies the aggregate `name` to the `head` tuples of each group. A row of the result is the values of `group`,
/// followed by a tuple that the aggregate gives.
pub fn reduce<'d>(name: &str, members: &[Select<'d>], group: &[Var], head: &[Term]) -> Result<Rows<'d>> {
    let mut reduced = Rows::default();
    let Some(blank) = members.first().map(Select::nested) else { return Ok(reduced) };
    let tuples: Vec<Run> = members.iter().map(|select| select.tuple(head)).collect::<Result<_>>()?;
    let longest = tuples.iter().map(Vec::len).max().unwrap_or_default();
    let is_one_arity = tuples.iter().all(|tuple| tuple.len() == longest);

    // The tuples of a group must be in one table, and there they are a set, so a repeated one counts once.
    let mut padded = Rows::default();
    for (select, mut tuple) in members.iter().zip(tuples) {
        let last = tuple.last().cloned().unwrap_or(Cell::of(PADDING, 0));
        tuple.resize(longest, Cell::of(PADDING, 0));
        padded.insert(select, &[select.runs(group), vec![tuple, vec![last]]].concat())?;
    }
    for (table, runs) in padded.tables() {
        let [key @ .., tuple, last] = &runs[..] else { unreachable!("that is the row above") };
        let groups = Groups { blank: &blank, table, key, tuple, last: &last[0] };
        let all = blank.clone().with_source(table);
        let ranked = |rank: Cell| groups.row([vec![rank], tuple.clone()].concat());
        match name {
            "count" => reduced.insert(&all, &groups.row(vec![groups.size()])),
            "sum" => groups.fold(Cell::is_number, arithmetic::add, &mut reduced),
            "product" => groups.fold(Cell::is_number, arithmetic::multiply, &mut reduced),
            "min" => groups.fold(comparison::has_extremes, comparison::minimum, &mut reduced),
            "max" => groups.fold(comparison::has_extremes, comparison::maximum, &mut reduced),
            "sort" | "enumerate" if is_one_arity => reduced.insert(&all, &ranked(groups.rank())),
            "reverse_sort" if is_one_arity => {
                reduced.insert(&all, &ranked(Cell::of("Int", format!("{} + 1 - {}", groups.size(), groups.rank()))))
            }
            "sort" | "enumerate" | "reverse_sort" => Err(Stop::Unsupported("sorting of mixed arities".into())),
            _ => Err(Stop::Unsupported(format!("the primitive `{name}`"))),
        }?;
    }
    Ok(reduced)
}

/// A table of tuples, each with the key of its group and its last value.
struct Groups<'a, 'd> {
    blank: &'a Select<'d>,
    table: &'a str,
    key: &'a [Run],
    tuple: &'a [Cell],
    last: &'a Cell,
}

impl<'d> Groups<'_, 'd> {
    fn row(&self, rest: Run) -> Vec<Run> {
        [self.key, &[rest]].concat()
    }

    fn size(&self) -> Cell {
        Cell::of("Int", format!("count(*) OVER (PARTITION BY {})", cell::listed(&self.key.concat())))
    }

    /// A tuple's position in its group, from 1.
    fn rank(&self) -> Cell {
        let order: Vec<String> = self.tuple.iter().map(Cell::sort_key).collect();
        let order = if order.is_empty() { String::new() } else { format!(" ORDER BY {}", order.join(", ")) };
        Cell::of("Int", format!("row_number() OVER (PARTITION BY {}{order})", cell::listed(&self.key.concat())))
    }

    /// Combines the last values of each group in the order of their tuples, with a recursive CTE. SQLite's own `sum`
    /// rounds differently, and its `min` and `max` put all types in one order.
    fn fold(&self, admits: fn(&Cell) -> String, combine: fn(&Cell, &Cell) -> Cell, into: &mut Rows<'d>) -> Result<()> {
        let mut numbered = Rows::default();
        let valued = self.blank.clone().with_source(self.table).filter(format!("NOT {}", self.last.is(PADDING)));
        numbered.insert(&valued, &self.row(vec![self.rank(), self.size(), self.last.clone()]))?;
        let Some((table, runs)) = numbered.tables().next() else { return Ok(()) };

        // A row of `fold` is one of `numbered`, with the total so far in place of the last value.
        let folded = columns("fold", runs.iter().map(Vec::len));
        let (next, so_far) = (runs.concat(), folded.concat());
        let ([key @ .., rank, size, value], [folded_key @ .., done, count, total]) = (&next[..], &so_far[..]) else {
            unreachable!("that is the row above")
        };
        let with_total = |total: Cell| cell::listed(&[key, &[rank.clone(), size.clone(), total]].concat());
        let follows = cell::listed(&[folded_key, &[Cell::of("Int", format!("{done} + 1"))]].concat());
        let fold = format!(
            "(WITH RECURSIVE fold({names}) AS (\
                SELECT {first} FROM {table} WHERE {rank} = 1 UNION ALL \
                SELECT {later} FROM fold CROSS JOIN {table} WHERE {total} NOTNULL AND ({place}) = ({follows})\
             ) SELECT * FROM fold) AS fold",
            names = cell::column_names(next.len()),
            first = with_total(value.clone().when(admits(value))),
            later = with_total(combine(total, value)),
            place = cell::listed(&next[..=key.len()]),
        );
        let whole = self.blank.clone().with_source(fold).filter(format!("{done} = {count} AND {total} NOTNULL"));
        into.insert(&whole, &[&folded[..self.key.len()], &[vec![total.clone()]]].concat())
    }
}
