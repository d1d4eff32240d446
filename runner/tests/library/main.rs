//! The standard library against its specification, and its primitives against awkward values.

mod primitives;
mod specified;
