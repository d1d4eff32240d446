//! An example Rel engine: it compiles first-order programs to SQL, and SQLite runs them.
//!
//! This file is the whole adapter. It implements [`Engine`] and hands that to [`relspec::serve`], which speaks the
//! long-lived protocol. The other files are the engine, which yours would replace:
//!
//! - `program` fills a set of tables for each definition, in rounds where it is recursive.
//! - `steps` compiles each step of a rule's plan, with the help of `primitives` and `aggregates`.
//! - `select` builds a query, `cell` says how a Rel value is stored, and `database` is the connection.
//!
//! Parsing, names and grounding come from the reference. Nothing of its evaluator or its primitives is used.

mod aggregates;
mod cell;
mod database;
mod primitives;
mod program;
mod select;
mod steps;

use std::process::ExitCode;

use rel_reference::internals::{Printed, with_plans};
use rel_reference::{Limits, Program};
use relspec::{Answer, Engine, Request};

const USAGE: &str = "\
Usage: relspec-sqlite [--trace]

A Rel engine on SQLite. It answers JSON Lines requests on standard input, as in
`relspec diff --engine relspec-sqlite`. With --trace it writes each SQL statement to standard error.";

/// A program that inlines to more than this would run out of work, so the front end may give up on it early.
const MOST_FORMULAS: u64 = 100_000;

/// Why a program that the front end accepted has no result.
#[derive(Debug)]
enum Stop {
    /// It uses this, which the engine lacks.
    Unsupported(String),
    /// It needs more of this than the engine allows.
    Limit(&'static str),
    /// It violates the constraint of this name.
    Violated(String),
    /// The engine has a bug.
    Broken(String),
}

type Result<T> = std::result::Result<T, Stop>;

struct Sqlite {
    trace: bool,
}

impl Engine for Sqlite {
    fn run(&mut self, request: &Request) -> Answer {
        let mut limits = Limits::default();
        limits.size = MOST_FORMULAS;
        let program = Program::from_text(request.program).with_dialect(request.dialect).with_limits(limits);
        let outcome = with_plans(&program, |planned| program::output(planned, self.trace));
        if let Some(error) = outcome.error() {
            return Answer::rejected(error.code().as_str(), program.render(error, false));
        }
        match outcome.value.expect("a program with no error has plans") {
            Ok(tuples) => Answer::output(tuples.iter().map(|row| format!("{}\n", Printed(row))).collect::<String>()),
            Err(Stop::Violated(constraint)) => Answer::rejected("integrity", format!("{constraint} is violated")),
            // These two codes decline a program: the harness skips it, where a guess would fail.
            Err(Stop::Unsupported(what)) => Answer::rejected("unsupported", format!("the SQLite engine lacks {what}")),
            Err(Stop::Limit(what)) => Answer::rejected("limit", format!("the program needs too much {what}")),
            // A fault fails the case. Reporting a bug as `unsupported` would hide it.
            Err(Stop::Broken(message)) => Answer::fault(message),
        }
    }
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let served = match &arguments[..] {
        [] => relspec::serve(&mut Sqlite { trace: false }),
        [flag] if flag == "--trace" => relspec::serve(&mut Sqlite { trace: true }),
        [flag] if flag == "--help" || flag == "-h" => {
            println!("{USAGE}");
            Ok(())
        }
        _ => Err(std::io::Error::other(format!("unexpected arguments {arguments:?}\n\n{USAGE}"))),
    };
    served.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    )
}
