//! An engine written in Rust, with the suite as its `cargo test`: `cargo test --example own_engine`.
//!
//! This one knows a single form of program, `def output = 1; 2; 3`, and declines every other.

use relspec::{Answer, Dialect, Engine, Request, SuiteTests};

struct IntegerLists;

impl Engine for IntegerLists {
    fn run(&mut self, request: &Request) -> Answer {
        let tuple = |item: &str| item.trim().parse::<i64>().ok().map(|number| format!("({number})\n"));
        let list = request.program.trim().strip_prefix("def output = ").filter(|_| request.dialect == Dialect::Classic);
        match list.and_then(|list| list.split(';').map(tuple).collect::<Option<String>>()) {
            Some(tuples) => Answer::output(tuples),
            None => Answer::rejected("unsupported", "only lists of integers"),
        }
    }
}

fn main() -> std::process::ExitCode {
    SuiteTests::new(|| IntegerLists).filter("spec/constants.md").run()
}
