//! The library relations that the second evaluator knows, each as a function from whole sets to a set.

use std::cmp::Ordering;
use std::rc::Rc;

use rel_reference::internals::ast::{Expr, ExprKind};
use rel_reference::internals::{Tuple, Value};

use super::{Judged, Set, Unjudged};

pub fn truth(holds: bool) -> Set {
    holds.then(Tuple::new).into_iter().collect()
}

pub fn unary(set: &Set) -> impl Iterator<Item = &Value> {
    set.iter().filter(|tuple| tuple.len() == 1).flatten()
}

pub fn product(left: &Set, right: &Set) -> Set {
    left.iter().flat_map(|a| right.iter().map(move |b| [&a[..], b].concat())).collect()
}

/// The library relation behind an operator.
pub fn behind(operator: &str) -> &str {
    const NAMES: &str = "+ add - subtract * multiply / divide ÷ trunc_divide % remainder ^ power = eq != neq < lt \
        <= lt_eq > gt >= gt_eq ∪ union ∩ intersect × cart ⊆ subset <: prefix_join :> suffix_join <++ left_override \
        ++> right_override";
    let mut words = NAMES.split_whitespace();
    words.find(|word| *word == operator).and(words.next()).unwrap_or(operator)
}

/// How many leading arguments a library relation needs.
pub fn inputs(name: &str) -> Option<usize> {
    Some(match name {
        "count" | "sum" | "product" | "min" | "max" | "mean" | "average" | "argmin" | "argmax" | "first" | "second"
        | "last" | "transpose" | "empty" | "sort" | "reverse_sort" | "abs" | "num_chars" | "uppercase" | "string"
        | "char" | "Int" | "Float" | "String" | "Number" | "Char" => 1,
        "add" | "subtract" | "multiply" | "floor_divide" | "modulo" | "minimum" | "maximum" | "concat" | "union"
        | "intersect" | "diff" | "equal" | "subset" | "disjoint" | "top" | "bottom" | "contains" | "starts_with"
        | "ends_with" | "eq" | "neq" | "lt" | "lt_eq" | "gt" | "gt_eq" => 2,
        "range" | "substring" => 3,
        _ => return None,
    })
}

pub fn call(name: &str, arguments: &[Rc<Set>]) -> Judged<Set> {
    let sets: Vec<&Set> = arguments.iter().map(|set| &**set).collect();
    if let Some(set) = on_whole_relations(name, &sets) {
        return Ok(set);
    }
    let columns = sets.iter().map(|set| unary(set).map(|value| vec![value.clone()]).collect());
    let choices = columns.fold(truth(true), |left, right| product(&left, &right));
    let results: Option<Vec<Set>> = choices.iter().map(|values| on_values(name, values)).collect();
    Ok(results.ok_or(Unjudged::UnknownConstruct)?.into_iter().flatten().collect())
}

pub fn interpolate(pieces: &[Rc<Set>]) -> Set {
    let mut texts = vec![String::new()];
    for piece in pieces {
        texts =
            texts.iter().flat_map(|start| unary(piece).filter_map(text).map(move |t| format!("{start}{t}"))).collect();
    }
    texts.iter().map(|text| vec![Value::string(text)]).collect()
}

/// Reads `E + 2`, `2 + E` and `E - 2` as `E` and what is added to it.
pub fn shifted(expression: &Expr) -> (&Expr, i64) {
    let ExprKind::Infix { operator, left, right } = &*expression.kind else { return (expression, 0) };
    match (&*left.kind, operator.name(), &*right.kind) {
        (_, "+", ExprKind::Constant(Value::Int(shift))) => (left, *shift),
        (ExprKind::Constant(Value::Int(shift)), "+", _) => (right, *shift),
        (_, "-", ExprKind::Constant(Value::Int(shift))) => (left, -shift),
        _ => (expression, 0),
    }
}

pub fn unshift(values: &[Value], shift: i64) -> Tuple {
    match values {
        [Value::Int(number)] => vec![Value::Int(number.wrapping_sub(shift))],
        _ => values.to_vec(),
    }
}

fn on_whole_relations(name: &str, sets: &[&Set]) -> Option<Set> {
    let column = |set: &Set, pick: fn(&Tuple) -> Option<&Value>| -> Set {
        set.iter().filter_map(pick).map(|value| vec![value.clone()]).collect()
    };
    let fold = |set: &Set, step: &str| -> Set {
        let mut values = set.iter().filter_map(|tuple| tuple.last().cloned());
        let total = values.next().and_then(|first| values.try_fold(first, |a, b| arithmetic(step, &a, &b)));
        total.map(|total| vec![total]).into_iter().collect()
    };
    let ranked = |tuples: &mut dyn Iterator<Item = &Tuple>| -> Set {
        (1..).zip(tuples).map(|(rank, tuple)| [&[Value::Int(rank)], &tuple[..]].concat()).collect()
    };
    let via = |name: &str, sets: &[&Set]| on_whole_relations(name, sets);
    let key = |tuple: &Tuple| tuple.split_last().map(|(_, key)| key.to_vec());
    Some(match (name, sets) {
        ("sum", [r]) => fold(r, "add"),
        ("product", [r]) => fold(r, "multiply"),
        ("min", [r]) => fold(r, "minimum"),
        ("max", [r]) => fold(r, "maximum"),
        ("count", [r]) => fold(&product(r, &Set::from([vec![Value::Int(1)]])), "add"),
        ("mean" | "average", [r]) => call("divide", &[via("sum", sets)?.into(), via("count", &[r])?.into()]).ok()?,
        ("argmin" | "argmax", [r]) => via("dot_join", &[r, &via(&name[3..], sets)?])?,
        ("first", [r]) => column(r, |tuple| tuple.first()),
        ("second", [r]) => column(r, |tuple| tuple.get(1)),
        ("last", [r]) => column(r, |tuple| tuple.last()),
        ("transpose", [r]) => r.iter().filter(|t| t.len() == 2).map(|t| vec![t[1].clone(), t[0].clone()]).collect(),
        ("empty", [r]) => truth(r.is_empty()),
        ("sort", [r]) => ranked(&mut r.iter()),
        ("reverse_sort", [r]) => ranked(&mut r.iter().rev()),
        ("top" | "bottom", [limit, r]) => {
            let all = via(if name == "top" { "sort" } else { "reverse_sort" }, &[r])?;
            all.into_iter().filter(|row| unary(limit).any(|k| order(&row[0], k).is_some_and(Ordering::is_le))).collect()
        }
        ("union", [r, s]) => *r | *s,
        ("intersect", [r, s]) => *r & *s,
        ("diff", [r, s]) => *r - *s,
        ("cart", [r, s]) => product(r, s),
        ("equal", [r, s]) => truth(r == s),
        ("subset", [r, s]) => truth(r.is_subset(s)),
        ("disjoint", [r, s]) => truth(r.is_disjoint(s)),
        ("dot_join", [r, s]) => (r.iter().flat_map(|a| s.iter().map(move |b| (a, b))))
            .filter(|(a, b)| !a.is_empty() && a.last() == b.first())
            .map(|(a, b)| [&a[..a.len() - 1], &b[1..]].concat())
            .collect(),
        ("prefix_join", [r, s]) => s.iter().filter(|t| r.iter().any(|start| t.starts_with(start))).cloned().collect(),
        ("suffix_join", [r, s]) => r.iter().filter(|t| s.iter().any(|end| t.ends_with(end))).cloned().collect(),
        ("left_override", [r, s]) | ("right_override", [s, r]) => {
            r.iter().chain(s.iter().filter(|t| r.iter().all(|taken| key(taken) != key(t)))).cloned().collect()
        }
        _ => return None,
    })
}

/// The tuples that follow these inputs in a first-order library relation, or `None` if the name is unknown.
fn on_values(name: &str, inputs: &[Value]) -> Option<Set> {
    use Value::{Char, Float, Int, String};
    let one = |value: Option<Value>| -> Set { value.map(|value| vec![value]).into_iter().collect() };
    Some(match (name, inputs) {
        ("eq", [a, b]) => truth(a == b),
        ("neq", [a, b]) => truth(a != b),
        ("lt", [a, b]) | ("gt", [b, a]) => truth(order(a, b).is_some_and(Ordering::is_lt)),
        ("lt_eq", [a, b]) | ("gt_eq", [b, a]) => truth(order(a, b).is_some_and(Ordering::is_le)),
        ("Int" | "Float" | "String" | "Char", [a]) => truth(a.type_name() == name),
        ("Number", [a]) => truth(number(a).is_some()),
        ("negate", [Int(a)]) => one(a.checked_neg().map(Int)),
        ("negate", [Float(a)]) => one(Some(Value::float(-a.get()))),
        ("abs", [Int(a)]) => one(a.checked_abs().map(Int)),
        ("abs", [Float(a)]) => one(Some(Value::float(a.get().abs()))),
        ("num_chars", [String(s)]) => one(Some(Int(s.chars().count() as i64))),
        ("uppercase", [String(s)]) => one(Some(Value::string(&s.to_uppercase()))),
        ("string", [a]) => one(text(a).map(|text| Value::string(&text))),
        ("char", [String(s)]) => (1..).zip(s.chars()).map(|(at, c)| vec![Int(at), Char(c)]).collect(),
        ("concat", [a, b]) => one(text(a).zip(text(b)).map(|(a, b)| Value::string(&(a + &b)))),
        ("contains", [String(s), String(part)]) => truth(s.contains(&**part)),
        ("starts_with", [String(s), String(part)]) => truth(s.starts_with(&**part)),
        ("ends_with", [String(s), String(part)]) => truth(s.ends_with(&**part)),
        ("substring", [String(s), Int(from), Int(to)]) => {
            let kept = (1..).zip(s.chars()).filter(|(at, _)| (from..=to).contains(&at)).map(|(_, c)| c);
            one(Some(Value::string(&kept.collect::<std::string::String>())))
        }
        ("range", [Int(low), Int(high), Int(step @ 1..)]) => {
            (*low..=*high).step_by(*step as usize).map(|n| vec![Int(n)]).collect()
        }
        ("negate" | "abs" | "num_chars" | "uppercase" | "char" | "substring" | "range", _) => Set::new(),
        ("contains" | "starts_with" | "ends_with", _) => Set::new(),
        (
            "add" | "subtract" | "multiply" | "divide" | "trunc_divide" | "floor_divide" | "remainder" | "modulo"
            | "power" | "minimum" | "maximum",
            [a, b],
        ) => one(arithmetic(name, a, b)),
        _ => return None,
    })
}

/// An Int result that overflows gives no value here. Generated programs meet one only on values that do not match.
fn arithmetic(name: &str, left: &Value, right: &Value) -> Option<Value> {
    if let "minimum" | "maximum" = name {
        return Some(if order(left, right)?.is_le() == (name == "minimum") { left } else { right }.clone());
    }
    if let (&Value::Int(a), &Value::Int(b), true) = (left, right, name != "divide") {
        let floor = || a.checked_div(b).map(|quotient| quotient - i64::from(a % b != 0 && (a < 0) != (b < 0)));
        return Some(Value::Int(match name {
            "add" => a.checked_add(b)?,
            "subtract" => a.checked_sub(b)?,
            "multiply" => a.checked_mul(b)?,
            "trunc_divide" => a.checked_div(b)?,
            "remainder" => a.checked_rem(b)?,
            "floor_divide" => floor()?,
            "modulo" => a.checked_sub(floor()?.checked_mul(b)?)?,
            _ => a.checked_pow(b.try_into().ok()?)?,
        }));
    }
    let (a, b) = (number(left)?, number(right)?);
    Some(Value::float(match name {
        "add" => a + b,
        "subtract" => a - b,
        "multiply" => a * b,
        "divide" => a / b,
        _ => return None,
    }))
}

fn order(left: &Value, right: &Value) -> Option<Ordering> {
    match (left, right) {
        (Value::Int(a), Value::Int(b)) => Some(a.cmp(b)),
        (Value::String(a), Value::String(b)) => Some(a.chars().cmp(b.chars())),
        _ => number(left)?.partial_cmp(&number(right)?),
    }
}

fn number(value: &Value) -> Option<f64> {
    match value {
        Value::Int(number) => Some(*number as f64),
        Value::Float(number) => Some(number.get()),
        _ => None,
    }
}

fn text(value: &Value) -> Option<String> {
    match value {
        Value::Int(number) => Some(number.to_string()),
        Value::String(text) => Some(text.to_string()),
        Value::Char(character) => Some(character.to_string()),
        _ => None,
    }
}
