//! The constants that are written with digits: integers, floats, Dates and DateTimes.

use std::borrow::Cow;
use std::ops::Range;

use jiff::civil::{Date, Time};

use super::{Reader, Result};
use crate::diagnostic::{Code, Diagnostic};
use crate::syntax::ast::{Expr, ExprKind};
use crate::syntax::grammar::Pair;
use crate::value::Value;

/// In milliseconds. A time zone can move a literal out of these years.
const YEARS_0_TO_9999: Range<i64> = -62_167_219_200_000..253_402_300_800_000;

impl Reader {
    /// Rule: `const.int`, `const.digit-separator`
    pub(super) fn integer(&self, pair: &Pair) -> ExprKind {
        let text = pair.as_str();
        let feature = match without_separators(text).parse() {
            Ok(number) => return ExprKind::Constant(Value::Int(number)),
            Err(_) if text.starts_with("0x") => "a hexadecimal literal (an unsigned integer)",
            Err(_) if text.starts_with("0o") => "an octal literal (an unsigned integer)",
            Err(_) => "an integer literal of more than 64 bits (Int128)",
        };
        ExprKind::UnsupportedLiteral { text: text.into(), feature }
    }

    /// Rule: `const.float`, `const.float-range`
    pub(super) fn float(&self, pair: &Pair) -> Result<ExprKind> {
        match without_separators(pair.as_str()).parse::<f64>() {
            Ok(number) if number.is_finite() => Ok(ExprKind::Constant(Value::float(number))),
            _ => Err(self.error(pair, "this number is too large for a Float")),
        }
    }

    /// A Date or a DateTime.
    ///
    /// Rule: `const.date`, `const.date-invalid`, `const.datetime`, `const.datetime-invalid`
    pub(super) fn moment(&self, pair: &Pair) -> ExprKind {
        let text = pair.as_str();
        let (value, kind) = match text.split_once('T') {
            None => (date(text).map(Value::Date), "Date"),
            Some((day, time)) => (milliseconds(day, time).map(Value::DateTime), "DateTime"),
        };
        if matches!(value, Some(Value::DateTime(instant)) if !YEARS_0_TO_9999.contains(&instant)) {
            return ExprKind::UnsupportedLiteral { text: text.into(), feature: "distant dates" };
        }
        value.map(ExprKind::Constant).unwrap_or_else(|| {
            let warning = Diagnostic::warning(Code::InvalidDate, format!("there is no {kind} `{text}`"));
            self.warnings.borrow_mut().push(warning.label(self.span(pair), "this is the empty relation"));
            ExprKind::InvalidDate(text.into())
        })
    }
}

/// The least Int has no positive counterpart, so its digits are an over-long literal until the `-` is seen.
///
/// Rule: `const.least-int`
pub(super) fn is_least_int_negated(expr: &Expr) -> bool {
    matches!(&*expr.kind, ExprKind::UnsupportedLiteral { text, .. }
        if without_separators(text).parse() == Ok(i64::MIN.unsigned_abs()))
}

fn without_separators(text: &str) -> Cow<'_, str> {
    if text.contains('_') { text.replace('_', "").into() } else { text.into() }
}

fn date(text: &str) -> Option<Date> {
    Date::new(text[..4].parse().ok()?, text[5..7].parse().ok()?, text[8..].parse().ok()?).ok()
}

/// Since the start of 1970 in UTC. `time` is `hh:mm:ss`, then perhaps `.mmm`, then the zone.
///
/// Rule: `const.datetime-offset`, `const.datetime-milliseconds`
fn milliseconds(day: &str, time: &str) -> Option<i64> {
    let (clock, zone) = time.split_at(time.find(['Z', '+', '-'])?);
    let thousandths: i32 = clock.get(9..).map_or(Some(0), |digits| digits.parse().ok())?;
    let field = |text: &str, at: usize| text[at..at + 2].parse::<i8>().ok();
    let clock = Time::new(field(clock, 0)?, field(clock, 3)?, field(clock, 6)?, thousandths * 1_000_000).ok()?;
    let shift = if zone == "Z" { Time::MIN } else { Time::new(field(zone, 1)?, field(zone, 4)?, 0, 0).ok()? };
    let shift = shift.duration_since(Time::MIN);
    let local = date(day)?.to_datetime(clock).duration_since(crate::value::EPOCH);
    i64::try_from((if zone.starts_with('-') { local + shift } else { local - shift }).as_millis()).ok()
}
