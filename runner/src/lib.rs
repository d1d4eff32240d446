//! The relspec harness: it reads cases, runs them on an [`Engine`], and judges the answers.

mod engine;

pub use engine::{Answer, Dialect, Engine, Request};
