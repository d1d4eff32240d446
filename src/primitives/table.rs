//! Every primitive with its modes.

use super::{Primitive, Reducer};

pub static PRIMITIVES: &[Primitive] = &[];

pub static REDUCERS: &[Reducer] = &[];
