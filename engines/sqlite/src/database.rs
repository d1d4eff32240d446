//! The connection to SQLite: temporary tables, constants as parameters, and the budget.

use std::cell::RefCell;
use std::collections::HashMap;
use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rel_reference::internals::{Tuple, Value};
use rusqlite::functions::FunctionFlags;
use rusqlite::limits::Limit;
use rusqlite::types::Value as Stored;
use rusqlite::{CachedStatement, Connection, Error, ErrorCode};
use rustix::time::{ClockId, Secs, clock_gettime};

use crate::cell::{self, Cell};
use crate::{Result, Stop};

/// The work that one program may do, in instructions of SQLite's virtual machine.
const MOST_WORK: u64 = 40_000_000;
/// What each byte of a statement counts as, for compiling it.
const WORK_PER_BYTE: u64 = 3;
const WORK_BETWEEN_CHECKS: u16 = 1000;
/// One instruction can take long on a large string, so work alone does not bound the time. These are seconds of the
/// processor, which a busy machine does not use up.
const MOST_SECONDS: Secs = 6;
const MOST_ROW_BYTES: i32 = 8 << 20;
/// 256 MiB.
const MOST_PAGES: u32 = 65_536;
/// Keeps a query within SQLite's own limits on columns and on the depth of an expression.
const MOST_VALUES_IN_A_ROW: usize = 200;

/// What the SQL function `decline` puts in front of its argument.
const DECLINED: &str = "declined: ";

/// The database of one program.
pub struct Database {
    connection: Connection,
    /// The value of the parameter `:cN` is at position N.
    constants: RefCell<Vec<Stored>>,
    constant_numbers: RefCell<HashMap<Value, usize>>,
    /// The width of the table `tN` is at position N, while nothing uses that table. With tables used again, the
    /// rounds of a recursion run the same few statements.
    spare_tables: RefCell<Vec<Option<usize>>>,
    budget: Arc<Budget>,
    trace: bool,
}

struct Budget {
    work: AtomicU64,
    deadline: Secs,
}

impl Budget {
    fn is_spent_after(&self, work: u64) -> bool {
        self.work.fetch_add(work, Ordering::Relaxed) > MOST_WORK || processor_seconds() > self.deadline
    }
}

fn processor_seconds() -> Secs {
    clock_gettime(ClockId::ProcessCPUTime).tv_sec
}

/// A temporary table that holds a set of rows.
pub struct Table<'d> {
    database: &'d Database,
    number: usize,
    width: usize,
    pub name: String,
    pub rows: usize,
}

impl Database {
    pub fn open(trace: bool) -> Result<Database> {
        let mut connection = Connection::open_in_memory()?;
        connection.execute_batch(&format!(
            "PRAGMA temp_store = MEMORY; PRAGMA temp.journal_mode = OFF; PRAGMA temp.max_page_count = {MOST_PAGES}; BEGIN"
        ))?;
        connection.set_limit(Limit::SQLITE_LIMIT_LENGTH, MOST_ROW_BYTES)?;
        connection.set_prepared_statement_cache_capacity(256);
        // SQL's way out, where SQLite would compute something other than Rel's value.
        connection.create_scalar_function("decline", 1, FunctionFlags::SQLITE_UTF8, |call| {
            Err::<i64, _>(Error::UserFunctionError(format!("{DECLINED}{}", call.get::<String>(0)?).into()))
        })?;
        let budget = Arc::new(Budget { work: AtomicU64::new(0), deadline: processor_seconds() + MOST_SECONDS });
        let watched = Arc::clone(&budget);
        connection.progress_handler(
            WORK_BETWEEN_CHECKS.into(),
            Some(move || watched.is_spent_after(WORK_BETWEEN_CHECKS.into())),
        )?;
        let (constants, constant_numbers, spare_tables) = Default::default();
        Ok(Database { connection, constants, constant_numbers, spare_tables, budget, trace })
    }

    pub fn spend(&self, work: u64) -> Result<()> {
        if self.budget.is_spent_after(work) { Err(Stop::Limit("work")) } else { Ok(()) }
    }

    /// A constant of the program. It is always a parameter, so nothing that a user wrote is ever read as SQL.
    pub fn constant(&self, value: &Value) -> Result<Cell> {
        let (mut constants, mut numbers) = (self.constants.borrow_mut(), self.constant_numbers.borrow_mut());
        if !numbers.contains_key(value) {
            constants.push(cell::encode(value)?);
            numbers.insert(value.clone(), constants.len() - 1);
        }
        Ok(Cell::of(value.type_name(), format_args!(":c{}", numbers[value])))
    }

    /// An empty table for rows of `width` values. Its columns have no declared type, so SQLite converts nothing.
    pub fn table(&self, width: usize) -> Result<Table<'_>> {
        check_width(width)?;
        let mut spare = self.spare_tables.borrow_mut();
        let number = spare.iter().position(|each| *each == Some(width)).unwrap_or(spare.len());
        let name = format!("t{number}");
        if number == spare.len() {
            let columns = cell::column_names(width);
            self.execute(&format!("CREATE TEMP TABLE {name}({columns}, UNIQUE({columns}))"))?;
            spare.push(None);
        } else {
            self.execute(&format!("DELETE FROM {name}"))?;
            spare[number] = None;
        }
        Ok(Table { database: self, number, width, name, rows: 0 })
    }

    fn execute(&self, sql: &str) -> Result<usize> {
        Ok(self.prepare(sql)?.raw_execute()?)
    }

    fn prepare(&self, sql: &str) -> Result<CachedStatement<'_>> {
        self.spend(WORK_PER_BYTE * sql.len() as u64)?;
        if self.trace {
            // A trace that nobody reads is no reason to stop.
            writeln!(io::stderr(), "{sql};").ok();
        }
        let mut statement = self.connection.prepare_cached(sql)?;
        for index in 1..=statement.parameter_count() {
            let number =
                statement.parameter_name(index).and_then(|name| name.strip_prefix(":c")?.parse::<usize>().ok());
            let number = number.expect("`constant` makes every parameter");
            statement.raw_bind_parameter(index, &self.constants.borrow()[number])?;
        }
        Ok(statement)
    }
}

pub fn check_width(width: usize) -> Result<()> {
    if width > MOST_VALUES_IN_A_ROW { Err(Stop::Limit("room in one row")) } else { Ok(()) }
}

impl Table<'_> {
    /// Adds the rows of a query, less those that are already there.
    pub fn insert(&mut self, query: &str) -> Result<()> {
        self.rows += self.database.execute(&format!("INSERT OR IGNORE INTO {} {query}", self.name))?;
        Ok(())
    }

    pub fn has_same_rows(&self, other: &Table) -> Result<bool> {
        let extra = format!("SELECT * FROM {} EXCEPT SELECT * FROM {}", self.name, other.name);
        Ok(self.rows == other.rows && self.database.prepare(&extra)?.raw_query().next()?.is_none())
    }

    pub fn tuples(&self) -> Result<Vec<Tuple>> {
        let mut statement = self.database.prepare(&format!("SELECT * FROM {}", self.name))?;
        let (mut rows, mut tuples) = (statement.raw_query(), Vec::new());
        while let Some(row) = rows.next()? {
            let value = |position| cell::decode(&row.get::<_, String>(2 * position)?, &row.get(2 * position + 1)?);
            tuples.push((0..self.width).map(value).collect::<Result<_>>()?);
        }
        Ok(tuples)
    }
}

impl Drop for Table<'_> {
    fn drop(&mut self) {
        self.database.spare_tables.borrow_mut()[self.number] = Some(self.width);
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Stop {
        match (error.sqlite_error_code(), error.to_string().strip_prefix(DECLINED)) {
            (_, Some(what)) => Stop::Unsupported(what.into()),
            (Some(ErrorCode::OperationInterrupted), _) => Stop::Limit("work"),
            (Some(ErrorCode::DiskFull | ErrorCode::OutOfMemory), _) => Stop::Limit("memory"),
            (Some(ErrorCode::TooBig), _) => Stop::Limit("room in one row"),
            _ => Stop::Broken(format!("SQLite failed: {error}")),
        }
    }
}
