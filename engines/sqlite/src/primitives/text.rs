//! Strings. SQLite counts characters from 1, as Rel does.

use crate::cell::Cell;

/// Any value as text.
pub fn string(x: &Cell) -> Cell {
    let text = format!(
        "CASE WHEN {} THEN CAST({x} AS TEXT) ELSE decline('the text of a ' || {}) END",
        x.is_any(&["String", "Symbol", "Char", "Int", "Date"]),
        x.kind
    );
    Cell::of("String", text)
}

pub fn num_chars(s: &Cell) -> Cell {
    Cell::of("Int", format!("length({s})")).when(s.is("String"))
}

pub fn char_at(s: &Cell, position: &Cell) -> Cell {
    let is_inside = format!("{} AND {} AND {position} BETWEEN 1 AND length({s})", s.is("String"), position.is("Int"));
    Cell::of("Char", format!("substr({s}, {position}, 1)")).when(is_inside)
}

/// Rel clips positions to the string, where SQLite counts a negative one from the end.
pub fn substring(s: &Cell, first: &Cell, last: &Cell) -> Cell {
    let start = format!("min(max({first}, 1), length({s}) + 1)");
    let prefix = format!("substr({s}, 1, min(max({last}, 0), length({s})))");
    let fits = format!("{} AND {} AND {}", s.is("String"), first.is("Int"), last.is("Int"));
    Cell::of("String", format!("substr({prefix}, {start})")).when(fits)
}

/// A condition on a String and on a part, which is a String or a Char.
pub fn search(s: &Cell, part: &Cell, condition: &str) -> String {
    format!("{} AND {} AND {condition}", s.is("String"), part.is_any(&["String", "Char"]))
}
