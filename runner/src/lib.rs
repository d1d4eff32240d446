//! The relspec harness: it reads cases, runs them on an [`Engine`], and judges the answers.

mod bless;
mod case;
mod cli;
mod compare;
mod console;
mod coverage;
mod engine;
mod error;
mod features;
mod fuzz;
mod input;
mod judge;
mod outside;
mod parallel;
mod progress;
mod protocol;
mod record;
mod reference;
mod report;
mod scalar;
mod suite_tests;
mod terminal;
mod tuples;

pub use engine::{Answer, Dialect, Engine, Request};
pub use protocol::serve;
pub use reference::Reference;
pub use suite_tests::SuiteTests;

/// The harness's own parts, for the binary, the tests and the other packages of this workspace. Not public API: any
/// release may change them.
#[doc(hidden)]
pub mod internals {
    pub use crate::case::*;
    pub use crate::cli::main;
    pub use crate::console::*;
    pub use crate::coverage::Coverage;
    pub use crate::error::Error;
    pub use crate::input::{Input, decode, read};
    pub use crate::judge::*;
    pub use crate::parallel::*;
    pub use crate::record::*;
    pub use crate::suite_tests::{exact_file, trial, trials};
    pub use crate::terminal::Colour;
    pub use crate::tuples::{Difference, ReadError, TupleSet};
}
