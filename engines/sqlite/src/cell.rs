//! How a Rel value lives in SQL.
//!
//! SQLite holds `1` equal to `1.0` and has one type of text, while Rel tells `1` from `1.0` and `"a"` from `:a` and
//! `'a'`. So a value takes two columns: the name of its type, and SQLite's nearest value. No column is ever NULL.
//! SQLite has no NaN and does not tell `-0.0` from `0.0`, so a program that meets either is declined.

use std::fmt;

use rel_reference::internals::Value;
use rusqlite::types::Value as Stored;

use crate::{Result, Stop};

/// One Rel value, as two SQL expressions. It displays as the second.
#[derive(Clone, Debug)]
pub struct Cell {
    pub kind: String,
    pub value: String,
}

impl fmt::Display for Cell {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.value)
    }
}

impl Cell {
    /// A value whose type is known before the query runs.
    pub fn of(kind: &'static str, value: impl fmt::Display) -> Cell {
        Cell { kind: format!("'{kind}'"), value: value.to_string() }
    }

    /// The value at a position, from 0, of a table's rows.
    pub fn column(table: &str, position: usize) -> Cell {
        Cell { kind: format!("{table}.k{position}"), value: format!("{table}.v{position}") }
    }

    /// This value where the condition holds, and NULL elsewhere.
    pub fn when(self, condition: impl fmt::Display) -> Cell {
        Cell { value: format!("CASE WHEN {condition} THEN {self} END"), ..self }
    }

    pub fn is(&self, kind: &'static str) -> String {
        format!("{} = '{kind}'", self.kind)
    }

    pub fn is_any(&self, kinds: &[&'static str]) -> String {
        format!("{} IN ('{}')", self.kind, kinds.join("', '"))
    }

    pub fn is_number(&self) -> String {
        self.is_any(&["Int", "Float"])
    }

    /// Rel's `=`.
    pub fn equals(&self, other: &Cell) -> String {
        format!("({}, {self}) = ({}, {other})", self.kind, other.kind)
    }

    /// Terms for `ORDER BY` that give Rel's order of all values. SQLite compares an INTEGER with a REAL exactly, and
    /// text by its UTF-8 bytes, as Rel does. An Int comes before the Float of the same size.
    pub fn sort_key(&self) -> String {
        let ranks = "WHEN 'Symbol' THEN 1 WHEN 'Char' THEN 2 WHEN 'Int' THEN 3 WHEN 'Float' THEN 3 WHEN 'String' THEN 4 \
                     WHEN 'Date' THEN 5 WHEN 'DateTime' THEN 6 WHEN 'Boolean' THEN 7 WHEN 'Missing' THEN 8 ELSE 0";
        format!("CASE {} {ranks} END, {self}, {}", self.kind, self.is("Float"))
    }
}

/// The columns of a table that holds `width` values in a row. SQL has no table without columns.
pub fn column_names(width: usize) -> String {
    let names: Vec<_> = (0..width).map(|position| format!("k{position}, v{position}")).collect();
    if names.is_empty() { "unit".into() } else { names.join(", ") }
}

/// The expressions that fill those columns.
pub fn listed(cells: &[Cell]) -> String {
    let pairs: Vec<_> = cells.iter().map(|cell| format!("{}, {cell}", cell.kind)).collect();
    if pairs.is_empty() { "'unit'".into() } else { pairs.join(", ") }
}

/// What to store beside the name of the value's type.
pub fn encode(value: &Value) -> Result<Stored> {
    let lacks = |what: &str| Err(Stop::Unsupported(what.into()));
    let text = match value {
        Value::Int(number) | Value::DateTime(number) => return Ok(Stored::Integer(*number)),
        Value::Float(number) if number.get().is_nan() => return lacks("NaN"),
        Value::Float(number) if number.get().to_bits() == (-0.0_f64).to_bits() => return lacks("-0.0"),
        Value::Float(number) => return Ok(Stored::Real(number.get())),
        Value::Boolean(truth) => return Ok(Stored::Integer((*truth).into())),
        Value::Missing => return Ok(Stored::Integer(0)),
        Value::String(text) | Value::Symbol(text) => text.to_string(),
        Value::Char(character) => character.to_string(),
        // With four digits to the year, the order of the texts is that of the dates.
        Value::Date(date) if date.year() >= 0 => date.to_string(),
        other => return lacks(&format!("the value {other}")),
    };
    // SQLite's functions on text stop at a NUL.
    if text.contains('\0') { lacks("text with a NUL character") } else { Ok(Stored::Text(text)) }
}

pub fn decode(kind: &str, stored: &Stored) -> Result<Value> {
    let value = match (kind, stored) {
        ("Int", Stored::Integer(number)) => Some(Value::Int(*number)),
        ("Float", Stored::Real(number)) => Some(Value::float(*number)),
        ("String", Stored::Text(text)) => Some(Value::string(text)),
        ("Symbol", Stored::Text(text)) => Some(Value::symbol(text)),
        ("Char", Stored::Text(text)) => text.parse().ok().map(Value::Char),
        ("Date", Stored::Text(text)) => text.parse().ok().map(Value::Date),
        ("DateTime", Stored::Integer(milliseconds)) => Some(Value::DateTime(*milliseconds)),
        ("Boolean", Stored::Integer(truth)) => Some(Value::Boolean(*truth != 0)),
        ("Missing", _) => Some(Value::Missing),
        _ => None,
    };
    value.ok_or_else(|| Stop::Broken(format!("SQLite gave {stored:?} for a value of type {kind}")))
}
