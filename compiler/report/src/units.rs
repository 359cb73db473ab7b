//! Numbers as people read them.

use std::time::Duration;

/// `1,234,567`.
pub fn count(number: usize) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", count(number / 1000), number % 1000) }
}

pub(crate) fn time(duration: Duration) -> String {
    match milliseconds(duration) {
        ms if ms < 10.0 => format!("{ms:.2} ms"),
        ms if ms < 1000.0 => format!("{ms:.0} ms"),
        ms => format!("{:.2} s", ms / 1000.0),
    }
}

pub(crate) fn milliseconds(duration: Duration) -> f64 {
    duration.as_nanos() as f64 / 1e6
}

/// In percent of `before`. Growth from nothing has no such measure.
pub(crate) fn change(before: f64, after: f64) -> Option<f64> {
    if before == after { Some(0.0) } else { (before != 0.0).then(|| (after - before) / before * 100.0) }
}

/// A fraction in percent. It is rounded down, so that only the whole shows as `100.0%`.
pub(crate) fn share(fraction: f64) -> String {
    format!("{:.1}%", (fraction * 1000.0 + 1e-9).floor() / 10.0)
}
